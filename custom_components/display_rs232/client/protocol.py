"""What passes between a line and the codec of any family."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import Protocol

# No reply of any family comes near this; a codec drops what it has held beyond it.
BUFFER_LIMIT = 512


@dataclass(frozen=True, slots=True, kw_only=True)
class Request:
    """One command, before framing and addressing."""

    body: bytes
    # What a reply names when it is about this.
    topic: bytes = b""
    reading: bool = False
    # The value that confirms a write.
    expected: bytes | None = None
    # The length of the value, in a protocol that does not end its replies.
    size: int = 0
    # The reply ends only when the line falls quiet.
    open_ended: bool = False
    # Seconds, for a command that works before it answers.
    timeout: float | None = None


class Outcome(Enum):
    """What a reply amounts to."""

    OK = auto()
    # A write drew an answer that does not confirm its value.
    UNSURE = auto()
    REFUSED = auto()
    BLOCKED = auto()
    UNKNOWN_COMMAND = auto()


@dataclass(frozen=True, slots=True, kw_only=True)
class Reply:
    """One message from a display."""

    outcome: Outcome = Outcome.OK
    payload: bytes = b""
    topic: bytes = b""
    display_id: int | None = None
    # Late, doubled or unasked: it does not answer the open request.
    stray: bool = False


class Codec(Protocol):
    """Turns requests into bytes and bytes into replies, with no I/O and no clock."""

    @property
    def buffered(self) -> int:
        """The number of bytes held, at most `BUFFER_LIMIT`."""

    @property
    def quiet_time(self) -> float | None:
        """After how many seconds without bytes `flush` has something to give."""

    def encode(self, request: Request, display_id: int) -> bytes:
        """Frame a request, which is the open one from now on."""

    def feed(self, data: bytes) -> list[Reply]:
        """Take bytes, split anywhere. At most one reply answers the open request, and closes it."""

    def flush(self) -> list[Reply]:
        """Make what can be made of the bytes held, since no more are coming."""

    def abandon(self) -> None:
        """Close the open request unanswered."""
