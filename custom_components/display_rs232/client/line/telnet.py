"""Just enough Telnet to get binary data through a bridge, and RFC 2217 to set its speed.

serialx has an RFC 2217 client, but it waits for an answer about modem lines that Debian 12's
ser2net never gives, and displays use no modem lines.
"""

import re

_IAC = b"\xff"
_WILL, _DO = b"\xfb", b"\xfd"
_BEGIN, _END = _IAC + b"\xfa", _IAC + b"\xf0"
_BINARY, _COM_PORT = b"\x00", b"\x2c"
_BINARY_BOTH_WAYS = _IAC + _DO + _BINARY + _IAC + _WILL + _BINARY
_SET_SPEED, _SPEED_IS_SET = b"\x01", b"\x65"
# Eight data bits, no parity, one stop bit, no flow control.
_FRAMING = (b"\x02\x08", b"\x03\x01", b"\x04\x01", b"\x05\x01")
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
        self._settings: list[bytes] = []
        self.speed_is_set = False

    def ask_for_speed(self, baud_rate: int) -> bytes:
        """Return the bytes that open RFC 2217. The settings follow when the bridge agrees."""
        self._active = True
        self._settings = [*_FRAMING, _SET_SPEED + baud_rate.to_bytes(4, "big")]
        return _BINARY_BOTH_WAYS + _IAC + _WILL + _COM_PORT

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
            answer = _BINARY_BOTH_WAYS

        data = b""
        while (start := chunk.find(_IAC)) >= 0:
            data += chunk[:start]
            if not (command := _COMMAND.match(chunk, start)):
                if len(chunk) - start <= _SUBNEGOTIATION_LIMIT:
                    self._held = chunk[start:]
                return data, answer
            if command[0] == _IAC * 2:
                data += _IAC
            answer += self._obey(command[0])
            chunk = chunk[command.end() :]
        return data + chunk, answer

    def _obey(self, command: bytes) -> bytes:
        self.speed_is_set |= command.startswith(_BEGIN + _COM_PORT + _SPEED_IS_SET)
        if command != _IAC + _DO + _COM_PORT:
            return b""
        settings, self._settings = self._settings, []
        return b"".join(_BEGIN + _COM_PORT + self.send(each) + _END for each in settings)
