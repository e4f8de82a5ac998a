"""A display's own network port, or a serial bridge in front of it.

Plain sockets rather than a server object, so that the port opens and closes at once,
with no task to await and no executor.
"""

import asyncio
from contextlib import suppress
from enum import Enum, auto
import socket
import struct
from typing import override

from .device import now
from .endpoint import Endpoint
from .port import Port

READ_SIZE = 4096
RESET_ON_CLOSE = struct.pack("ii", 1, 0)
LAST_REPLY_GRACE = 0.001


class _Link(Enum):
    LIVE = auto()
    HALF_OPEN = auto()  # silent for good
    UNPOWERED = auto()  # silent; reset at its next use once the power is back


class TcpPort[DeviceT: Endpoint](Port[DeviceT, socket.socket]):
    """A listening socket that keeps its number while it is down."""

    def __init__(
        self,
        device: DeviceT,
        host: str = "127.0.0.1",
        port: int = 0,
        bridge: bool = False,
        *,
        max_clients: int = 16,
    ) -> None:
        """Prepare the port; with `port` 0, `start` picks a free one."""
        super().__init__(device)
        self.host = host
        self.port = port
        self.bridge = bridge
        self.max_clients = max_clients
        self.connection_count = 0
        self.listening = False
        self._powered = True
        self._listener: socket.socket | None = None
        self._links: dict[socket.socket, _Link] = {}
        self._follow_timer: asyncio.Handle | None = None

    @property
    def url(self) -> str:
        """Return what a serial library opens."""
        host = f"[{self.host}]" if ":" in self.host else self.host
        return f"socket://{host}:{self.port}"

    @property
    def clients(self) -> int:
        """Return the number of working connections."""
        return len(self._live())

    def reset_connections(self) -> None:
        """Reset every working connection; new ones are still accepted."""
        for client in self._live():
            self._drop(client, reset=True)

    def half_open(self) -> None:
        """Make the present connections silent for good; new ones work."""
        self._links = dict.fromkeys(self._links, _Link.HALF_OPEN)

    def power_off(self) -> None:
        """Cut the power: connections go silent, and new ones are refused."""
        self._powered = False
        self._links.update(dict.fromkeys(self._live(), _Link.UNPOWERED))
        self._discard()
        self._follow_device()

    def power_on(self) -> None:
        """Restore the power: an old connection is reset when it is next used."""
        self._powered = True
        self._follow_device()

    @override
    def device_changed(self) -> None:
        """Follow the device, once the reply that it is making has been queued."""
        if self._follow_timer:
            self._follow_timer.cancel()
        self._follow_timer = asyncio.get_running_loop().call_soon(self._follow_device)

    def _live(self) -> list[socket.socket]:
        return [client for client, link in self._links.items() if link is _Link.LIVE]

    @override
    def _open(self) -> None:
        self._bind()
        self._follow_device()

    @override
    def _shut(self) -> None:
        if self._follow_timer:
            self._follow_timer.cancel()
        for client in list(self._links):
            self._drop(client)
        self._unbind()

    def _bind(self) -> None:
        """Hold the number; until `listen`, a connection to it is refused."""
        listener = socket.socket(socket.AF_INET6 if ":" in self.host else socket.AF_INET)
        try:
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            listener.bind((self.host, self.port))
        except OSError:
            listener.close()
            raise
        listener.setblocking(False)
        self.port = listener.getsockname()[1]
        self._listener = listener

    def _unbind(self) -> None:
        if self._listener:
            asyncio.get_running_loop().remove_reader(self._listener)
            self._listener.close()
        self._listener = None
        self.listening = False

    def _follow_device(self) -> None:
        """Listen exactly while there is something to connect to."""
        if self._listener is None:
            return
        loop = asyncio.get_running_loop()
        if self._follow_timer:
            self._follow_timer.cancel()
        wanted = self._powered and (self.bridge or self.device.network_up)
        again = None if self.bridge else self.device.phase_ends
        if wanted and not self.listening:
            self._listener.listen()
            loop.add_reader(self._listener, self._accept, self._listener)
            self.listening = True
        elif self.listening and not wanted:
            if self._outbox:
                again = max(self._free_at, now()) + LAST_REPLY_GRACE
            else:
                for client in self._live():
                    self._drop(client)
                self._unbind()
                self._bind()
        if again is not None:
            self._follow_timer = loop.call_at(again, self._follow_device)

    def _accept(self, listener: socket.socket) -> None:
        try:
            client, _ = listener.accept()
        except BlockingIOError, ConnectionError:
            return
        self.connection_count += 1
        if self.clients >= self.max_clients:
            client.close()
            return
        client.setblocking(False)
        client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._links[client] = _Link.LIVE
        asyncio.get_running_loop().add_reader(client, self._read, client)

    def _drop(self, client: socket.socket, *, reset: bool = False) -> None:
        del self._links[client]
        asyncio.get_running_loop().remove_reader(client)
        if reset:
            client.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, RESET_ON_CLOSE)
        client.close()

    def _read(self, client: socket.socket) -> None:
        try:
            data = client.recv(READ_SIZE)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        link = self._links[client]
        if not data:
            self._drop(client)
        elif link is _Link.UNPOWERED and self._powered:
            self._drop(client, reset=True)
        elif link is _Link.LIVE and (self.bridge or self.device.network_up):
            self._receive(data, client, network=not self.bridge)

    @override
    def _send(self, data: bytes, client: socket.socket | None) -> None:
        receivers = self._live()
        if self.device.crosses_replies and len(receivers) > 1:
            receivers = [other for other in receivers if other is not client]
        elif client in receivers:
            receivers = [client]
        elif client and not self.bridge:
            # Only a bridge hands a late reply to whoever has connected since.
            return
        for receiver in receivers:
            # A full buffer loses the reply; a broken connection is found by reading.
            with suppress(OSError):
                receiver.send(data)
