"""The recent traffic of a line, for diagnostics."""

from collections import Counter, deque
from collections.abc import Callable
from dataclasses import dataclass
import logging

from ..protocol import BUFFER_LIMIT

_LOGGER = logging.getLogger(__name__)

HISTORY_LENGTH = 200


@dataclass(slots=True)
class Exchange:
    """A request, and every byte that came before the next one."""

    time: float
    sent: bytes
    received: bytes = b""


class History:
    """The last exchanges as bytes, and running totals."""

    def __init__(self, name: str) -> None:
        self._name = name
        self.exchanges: deque[Exchange] = deque(maxlen=HISTORY_LENGTH)
        self.counters: Counter[str] = Counter()
        # Called with "sent" or "received", and the bytes.
        self.trace: Callable[[str, bytes], None] | None = None

    def sent(self, time: float, data: bytes) -> None:
        """Begin an exchange."""
        self.exchanges.append(Exchange(time, data))
        self.counters["requests"] += 1
        self._show("sent", data)

    def received(self, time: float, data: bytes) -> None:
        """Add to the latest exchange."""
        if not self.exchanges:
            self.exchanges.append(Exchange(time, b""))
        latest = self.exchanges[-1]
        latest.received = (latest.received + data)[:BUFFER_LIMIT]
        self._show("received", data)

    def _show(self, direction: str, data: bytes) -> None:
        _LOGGER.debug("%s %s %r", self._name, direction, data)
        if self.trace:
            self.trace(direction, data)
