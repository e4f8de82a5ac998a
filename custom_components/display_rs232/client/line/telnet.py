"""Just enough Telnet to get binary data through a bridge that speaks it."""

import re

_IAC = b"\xff"
_WILL, _DO = b"\xfb", b"\xfd"
_BINARY = b"\x00"
_SUBNEGOTIATION_LIMIT = 64

_GREETING = re.compile(rb"\xff[\xfb-\xfe]")
_COMMAND = re.compile(
    rb"\xff(?:[\xfb-\xfe].|\xfa.{0,%d}?\xff\xf0|[^\xfa-\xfe])" % _SUBNEGOTIATION_LIMIT, re.DOTALL
)


class Telnet:
    """Passes bytes through unchanged, unless the other end opens with a Telnet negotiation."""

    def __init__(self) -> None:
        self._active: bool | None = None
        self._held = b""

    def send(self, data: bytes) -> bytes:
        """Return the bytes to write for some data."""
        return data.replace(_IAC, _IAC * 2) if self._active else data

    def receive(self, chunk: bytes) -> tuple[bytes, bytes]:
        """Return the data in what was read, and the bytes to write in answer."""
        if self._active is False:
            return chunk, b""
        chunk, self._held = self._held + chunk, b""
        answer = b""
        if self._active is None:
            if chunk == _IAC:
                self._held = chunk
                return b"", b""
            self._active = bool(_GREETING.match(chunk))
            if not self._active:
                return chunk, b""
            answer = _IAC + _DO + _BINARY + _IAC + _WILL + _BINARY

        data = b""
        while (start := chunk.find(_IAC)) >= 0:
            data += chunk[:start]
            if not (command := _COMMAND.match(chunk, start)):
                if len(chunk) - start <= _SUBNEGOTIATION_LIMIT:
                    self._held = chunk[start:]
                return data, answer
            if command[0] == _IAC * 2:
                data += _IAC
            chunk = chunk[command.end() :]
        return data + chunk, answer
