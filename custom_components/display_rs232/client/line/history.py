"""The recent traffic of a line, for diagnostics."""

from collections import Counter, deque
from dataclasses import dataclass
import logging

from ..protocol import BUFFER_LIMIT

# The command line's --trace reads these records by their arguments.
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

    @property
    def exchanges(self) -> list[Exchange]:
        """The last exchanges, oldest first."""
        return [Exchange(*fields) for fields in self._exchanges]

    def sent(self, time: float, data: bytes) -> None:
        """Begin an exchange."""
        self._exchanges.append((time, data, b""))
        self.counters["requests"] += 1
        _LOGGER.debug("%s %s %r", self._name, "sent", data)

    def received(self, time: float, data: bytes) -> None:
        """Add to the latest exchange."""
        began, sent, before = self._exchanges.pop() if self._exchanges else (time, b"", b"")
        self._exchanges.append((began, sent, (before + data)[:BUFFER_LIMIT]))
        _LOGGER.debug("%s %s %r", self._name, "received", data)
