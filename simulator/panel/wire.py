"""A panel's packets: length, ID, type, code, value, CR."""

import re
from typing import NamedTuple

BROADCAST_ID = 99
NETWORK_ID = 1
PACKET_LIMIT = 64
CR = 0x0D
HEADER_SIZE = 5
# Values of these codes are bytes rather than digits, and may hold a CR.
BINARY_CODES = frozenset({0x20, 0x71, 0xE0, 0xE1})

_HEADER = re.compile(rb"[\x34-\x44][0-9]{2}[sg]")
_WITHOUT_ID = re.compile(rb"5(.)([0-9]{3})\r", re.DOTALL)


class Packet(NamedTuple):
    """A request; `display_id` is None in the form that has none."""

    display_id: int | None
    write: bool
    code: int
    value: bytes
    stated_length: int


class PanelFramer:
    """Ends a request at its stated length where it is binary, and else at CR."""

    def __init__(self) -> None:
        """Start with nothing held."""
        self._buffer = b""

    def feed(self, data: bytes) -> list[bytes]:
        """Return the requests, and the runs of garbage, that these bytes end."""
        buffer = self._buffer + data
        requests = []
        while (end := buffer.find(CR)) >= 0:
            if header := _HEADER.search(buffer, 0, end):
                buffer, end = buffer[header.start() :], end - header.start()
                if buffer[4] in BINARY_CODES:
                    stated = buffer[0] - 0x30
                    if len(buffer) <= stated:
                        break
                    if buffer[stated] == CR:
                        end = stated
            requests.append(buffer[: end + 1])
            buffer = buffer[end + 1 :]
        self._buffer = buffer[-PACKET_LIMIT:]
        return requests


def parse(request: bytes) -> Packet | None:
    """Return a request's fields, unless it is garbage."""
    if len(request) > HEADER_SIZE and _HEADER.match(request):
        return Packet(
            int(request[1:3]),
            request[3:4] == b"s",
            request[4],
            request[HEADER_SIZE:-1],
            request[0] - 0x30,
        )
    if match := _WITHOUT_ID.fullmatch(request):
        return Packet(None, True, match[1][0], match[2], HEADER_SIZE + 3)
    return None


def build(display_id: int, kind: bytes, body: bytes = b"") -> bytes:
    """Return a packet with the right length byte."""
    return b"%c%02d%b%b\r" % (0x34 + len(body), display_id, kind, body)
