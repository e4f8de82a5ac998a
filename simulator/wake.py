"""Wake-on-LAN over UDP."""

import asyncio
from collections.abc import Iterable
import socket
from typing import Self

from .device import record
from .endpoint import Endpoint

READ_SIZE = 1024


class WakeListener:
    """Hands each datagram to every device, as a network would."""

    def __init__(self, devices: Iterable[Endpoint], host: str = "127.0.0.1", port: int = 0) -> None:
        """Prepare the listener; with `port` 0, `start` picks a free one."""
        self.devices = list(devices)
        self.host = host
        self.port = port
        self.packets: list[bytes] = []
        self._socket: socket.socket | None = None

    async def __aenter__(self) -> Self:
        """Start listening."""
        await self.start()
        return self

    async def __aexit__(self, *_: object) -> None:
        """Stop listening."""
        await self.close()

    async def start(self) -> None:
        """Start listening."""
        listener = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        try:
            listener.bind((self.host, self.port))
        except OSError:
            listener.close()
            raise
        listener.setblocking(False)
        self.port = listener.getsockname()[1]
        self._socket = listener
        asyncio.get_running_loop().add_reader(listener, self._read, listener)

    async def close(self) -> None:
        """Stop listening."""
        if self._socket:
            asyncio.get_running_loop().remove_reader(self._socket)
            self._socket.close()
            self._socket = None

    def _read(self, listener: socket.socket) -> None:
        try:
            packet = listener.recv(READ_SIZE)
        except BlockingIOError:
            return
        record(self.packets, packet)
        for device in self.devices:
            device.wake(packet)
