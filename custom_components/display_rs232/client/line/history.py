"""The recent traffic of a line, for diagnostics."""

from collections import Counter, deque
from collections.abc import Callable
from dataclasses import dataclass
import logging

from ..protocol import BUFFER_LIMIT

_LOGGER = logging.getLogger(__name__)

HISTORY_LENGTH = 200


@dataclass(frozen=True, slots=True)
class Exchange:
    """A request, and every byte that came before the next one."""

    time: float
    sent: bytes
    received: bytes


class History:
    """The last exchanges as bytes, and running totals."""

    def __init__(self, name: str) -> None:
        self._name = name
        # Plain tuples, which the garbage collector stops following. As objects, those of
        # hundreds of lines would keep setting off its longest pauses.
        self._exchanges: deque[tuple[float, bytes, bytes]] = deque(maxlen=HISTORY_LENGTH)
        self.counters: Counter[str] = Counter()
        # Called with "sent" or "received", and the bytes.
        self.trace: Callable[[str, bytes], None] | None = None

    @property
    def exchanges(self) -> list[Exchange]:
        """The last exchanges, oldest first."""
        return [Exchange(*fields) for fields in self._exchanges]

    def sent(self, time: float, data: bytes) -> None:
        """Begin an exchange."""
        self._exchanges.append((time, data, b""))
        self.counters["requests"] += 1
        self._show("sent", data)

    def received(self, time: float, data: bytes) -> None:
        """Add to the latest exchange."""
        began, sent, before = self._exchanges.pop() if self._exchanges else (time, b"", b"")
        self._exchanges.append((began, sent, (before + data)[:BUFFER_LIMIT]))
        self._show("received", data)

    def _show(self, direction: str, data: bytes) -> None:
        _LOGGER.debug("%s %s %r", self._name, direction, data)
        if self.trace:
            self.trace(direction, data)
