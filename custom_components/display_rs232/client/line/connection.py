"""One open port, with the system's errors turned into ours."""

import asyncio
from collections.abc import Callable
import errno
import socket
from typing import Self

import serialx
from serialx.common import UnknownUriScheme
from typing_extensions import override

from ..address import Address
from ..errors import (
    ConnectionLostError,
    PortBusyError,
    PortDeniedError,
    PortError,
    PortMissingError,
    PortRefusedError,
    UnknownHostError,
)
from .telnet import Telnet

CONNECT_TIMEOUT = 4
CLOSE_TIMEOUT = 5


class Connection(asyncio.Protocol):
    """Calls back with what arrives, until it is lost or closed."""

    _transport: serialx.BaseSerialTransport

    def __init__(
        self, address: Address, on_data: Callable[[bytes], None], on_lost: Callable[[], None]
    ) -> None:
        self._address = address
        self._on_data = on_data
        self._on_lost = on_lost
        self._telnet = Telnet() if address.host else None
        self._unsent = b""
        self._usable = False
        self._ended = False

    @property
    def usable(self) -> bool:
        """Whether it can be written to."""
        return self._usable and not self._ended

    async def open(self, baud_rate: int) -> Self:
        """Open the port."""
        try:
            async with asyncio.timeout(CONNECT_TIMEOUT):
                self._transport, _ = await serialx.create_serial_connection(
                    asyncio.get_running_loop(), lambda: self, self._address.url, baud_rate
                )
        # Each of serialx's back ends has errors of its own: termios, ESPHome, RFC 2217.
        except Exception as error:
            self._ended = True
            raise _explain(self._address, error) from error
        self._usable = True
        return self

    def write(self, data: bytes) -> None:
        """Send bytes in one write."""
        if self._telnet:
            data, self._unsent = self._unsent + self._telnet.send(data), b""
        if not self.usable:
            raise ConnectionLostError(address=self._address)
        try:
            self._transport.write(data)
        except (OSError, serialx.SerialException) as error:
            self.abort()
            raise ConnectionLostError(address=self._address) from error

    def abort(self) -> None:
        """Start closing, and call back no more."""
        self._ended = True
        if self._usable and not self._transport.is_closing():
            self._transport.abort()

    async def close(self) -> None:
        """Close the port, and wait until another can open it."""
        self.abort()
        if self._usable:
            await asyncio.wait(
                [asyncio.ensure_future(self._transport.wait_closed())], timeout=CLOSE_TIMEOUT
            )

    @override
    def data_received(self, data: bytes) -> None:
        if self._telnet:
            data, answer = self._telnet.receive(data)
            self._unsent += answer
        if data and not self._ended:
            self._on_data(data)

    @override
    def connection_lost(self, exc: Exception | None) -> None:
        if not self._ended:
            self._ended = True
            self._on_lost()


def _explain(address: Address, error: Exception) -> PortError:
    if isinstance(error, socket.gaierror):
        return UnknownHostError(address=address)
    code = error.errno if isinstance(error, OSError) else None
    if code == errno.ECONNREFUSED:
        return PortRefusedError(address=address)
    if code == errno.EBUSY:
        return PortBusyError(address=address)
    if not address.is_remote:
        if code in (errno.ENOENT, errno.ENODEV, errno.ENXIO):
            return PortMissingError(address=address)
        if code in (errno.EACCES, errno.EPERM):
            return PortDeniedError(address=address)
    reason = "timed out" if isinstance(error, TimeoutError) else str(error)
    if isinstance(error, UnknownUriScheme) and address.url.startswith("esphome:"):
        reason = "the Python package aioesphomeapi is not installed"
    return PortError(address=address, reason=address.without_secrets(reason).rstrip("."))
