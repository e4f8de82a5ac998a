"""Cutting a Boland monitor's requests apart, though nothing ends them."""

from .commands import Board, Special

FIRST_CODE = 0x80
REQUEST_LIMIT = 380  # the reference's limit for one transmission
SHORT_FORMS = b"?+-rR"


class BolandFramer:
    """Ends a request when its row has all its bytes, or another code begins."""

    def __init__(self, board: Board) -> None:
        """Start with nothing held."""
        self._board = board
        self._buffer = b""

    def feed(self, data: bytes) -> list[bytes]:
        """Return the requests, and the runs of garbage, that these bytes end."""
        requests = []
        for byte in data:
            # Inferred: a code always starts afresh, even in place of an argument.
            if self._buffer and (byte >= FIRST_CODE or len(self._buffer) >= REQUEST_LIMIT):
                requests.append(self._take())
            self._buffer += bytes([byte])
            if is_complete(self._board, self._buffer):
                requests.append(self._take())
        if self._buffer and not (
            self._buffer in self._board.stems or self._board.find(self._buffer)
        ):
            requests.append(self._take())
        return requests

    def _take(self) -> bytes:
        request, self._buffer = self._buffer, b""
        return request


def is_complete(board: Board, request: bytes) -> bool:
    """Return whether these bytes are a row's code and the whole of its argument."""
    if (found := board.find(request)) is None:
        return False
    row, argument = found
    if row.width is None:
        return argument.endswith(b"\n")
    if len(argument) == 1 and argument in SHORT_FORMS:
        return True
    if isinstance(row, Special) and row.name == "gamma_curve":
        return len(argument) == row.width or argument.endswith(b"?")
    return len(argument) == row.width
