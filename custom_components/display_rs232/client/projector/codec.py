"""The projector protocol as bytes.

Real projectors drop, double and damage the echo, and leave out any delimiter. So the input is cut
at every delimiter, and each piece is judged by itself.
"""

from collections import deque
import re

from ..protocol import BUFFER_LIMIT, Outcome, Reply, Request

_DELIMITER = re.compile(rb"[*#>\r\n]")
_PADDING = b" \t\x00"
_PRINTABLE = re.compile(rb"[ -~\t\x00]*")
_KEY = re.compile(rb"[a-z0-9]{2,24}")
_BARE_MODEL = re.compile(rb"[A-Z][A-Za-z0-9/+.-]*\d[A-Za-z0-9/+.-]*")
_REFUSALS = {b"blockitem": Outcome.BLOCKED, b"unsupporteditem": Outcome.UNKNOWN_COMMAND}
_ILLEGAL = b"illegalformat"

# Seconds of quiet after which no better answer is coming. The long one applies where a reply may
# still be on its way: the rest of a split one, or the real one behind a complaint about garbage.
SHORT_QUIET = 0.1
LONG_QUIET = 1.0


def request(text: str) -> Request:
    """Make the request for `key=value`, `key=?` or a lone `key`."""
    body = text.encode("ascii")
    key, _, value = body.partition(b"=")
    if body == b"error=report":
        # Its format is not published, and in power saving it takes "N seconds".
        return Request(body=body, topic=key, reading=True, open_ended=True, timeout=10)
    return Request(body=body, topic=key, reading=value == b"?", expected=value)


class ProjectorCodec:
    """Reads every kind of reply that owners have logged."""

    def __init__(self) -> None:
        self._buffer = b""
        self._request: Request | None = None
        self._echoed = False
        # What answers the open request if nothing better comes.
        self._fallback: Reply | None = None
        self._recent_writes: deque[bytes] = deque(maxlen=4)
        # For each key that we have asked about: did its last value end in `#`?
        self._ends_in_hash: dict[bytes, bool] = {}
        self._answers_in_lower_case = False
        self._in_step = False
        self._overflowed = False

    @property
    def buffered(self) -> int:
        """The number of bytes held."""
        return len(self._buffer)

    @property
    def quiet_time(self) -> float | None:
        """After how many seconds without bytes `flush` has something to give."""
        if self._request is None:
            return None
        if self._buffer.strip(_PADDING):
            known_open = self._ends_in_hash.get(self._request.topic) is False
            return SHORT_QUIET if known_open else LONG_QUIET
        if self._fallback:
            return SHORT_QUIET if self._in_step and not self._request.open_ended else LONG_QUIET
        return None

    def encode(self, request: Request, display_id: int) -> bytes:
        """Frame a request. The first CR ends any garbage, and is what a sleeping port loses."""
        self.abandon()
        self._request = request
        if not request.reading:
            self._recent_writes.append(request.body)
        return b"\r*" + request.body + b"#\r"

    def abandon(self) -> None:
        """Close the open request unanswered."""
        if self._request:
            self._in_step = False
        self._request = self._fallback = None
        self._echoed = False

    def feed(self, data: bytes) -> list[Reply]:
        """Take bytes, split anywhere."""
        replies = []
        buffer, start = self._buffer + data, 0
        for delimiter in _DELIMITER.finditer(buffer):
            piece, start = buffer[start : delimiter.start()], delimiter.end()
            if self._overflowed:
                self._overflowed = False
            elif piece and (reply := self._judge(piece, whole=delimiter[0] == b"#")):
                replies.append(reply)
        self._buffer = buffer[start:]
        if len(self._buffer) > BUFFER_LIMIT:
            self._buffer, self._overflowed = b"", True
        return replies

    def flush(self) -> list[Reply]:
        """Take what is held as complete."""
        replies = self.feed(b"\r")
        if self._fallback:
            replies.append(self._answer(self._fallback))
        return replies

    def _judge(self, piece: bytes, *, whole: bool) -> Reply | None:
        squeezed = piece.translate(None, _PADDING).lower()
        for text, outcome in _REFUSALS.items():
            if text in squeezed:
                refusal = Reply(outcome=outcome, stray=self._request is None)
                return self._answer(refusal) if self._request else refusal
        if _ILLEGAL in squeezed:
            if self._request:
                self._fallback = Reply(outcome=Outcome.UNKNOWN_COMMAND)
            return None
        if not squeezed or not _PRINTABLE.fullmatch(piece):
            return None
        if self._request and self._request.open_ended:
            self._collect(self._request, piece.replace(b"\x00", b"").strip())
            return None
        return self._judge_value(piece, squeezed, whole=whole)

    def _judge_value(self, piece: bytes, squeezed: bytes, *, whole: bool) -> Reply | None:
        key, equals, value = squeezed.partition(b"=")
        spelled_key, _, spelled_value = piece.replace(b"\x00", b"").partition(b"=")
        lower_case = spelled_key == spelled_key.lower()
        request = self._request

        if request is None or key != request.topic:
            if not equals:
                return self._judge_bare(spelled_key.strip(), whole=whole)
            if lower_case or value in (b"", b"?") or not _KEY.fullmatch(key):
                return None
            return Reply(topic=key, payload=spelled_value.strip(), stray=True)

        if not request.reading:
            return self._judge_confirmation(request, value, lower_case=lower_case)
        if value == b"?":
            self._echoed = True
        late_echo = lower_case and squeezed in self._recent_writes
        if value in (b"", b"?", b"+", b"-") or (late_echo and not self._answers_in_lower_case):
            return None
        # A value that has always ended in `#`, and now does not, was cut short.
        cut_short = not whole and self._ends_in_hash.get(key, False)
        if len(self._ends_in_hash) < BUFFER_LIMIT:
            self._ends_in_hash[key] = whole
        if cut_short:
            del self._ends_in_hash[key]
            return None
        self._answers_in_lower_case |= lower_case
        return self._answer(Reply(topic=key, payload=spelled_value.strip()))

    def _judge_confirmation(
        self, request: Request, value: bytes, *, lower_case: bool
    ) -> Reply | None:
        reply = Reply(topic=request.topic, payload=value.upper())
        if not lower_case and value == request.expected:
            return self._answer(reply)
        # Another value may be the level reached or a late reply, and lower case may be the echo.
        if value != b"?" and (not lower_case or self._answers_in_lower_case):
            self._fallback = Reply(outcome=Outcome.UNSURE, topic=reply.topic, payload=reply.payload)
        return None

    def _judge_bare(self, text: bytes, *, whole: bool) -> Reply | None:
        """Take a value with no key only where noise could not pass for one."""
        if self._request is None or not self._echoed:
            return None
        if self._request.topic == b"modelname":
            plausible = bool(_BARE_MODEL.fullmatch(text))
        else:
            plausible = whole and text in (b"ON", b"OFF")
        return self._answer(Reply(topic=self._request.topic, payload=text)) if plausible else None

    def _collect(self, request: Request, line: bytes) -> None:
        if line != request.body:
            before = self._fallback.payload + b"\n" if self._fallback else b""
            text = (before + line).lstrip()[: BUFFER_LIMIT * 8]
            self._fallback = Reply(topic=request.topic, payload=text)

    def _answer(self, reply: Reply) -> Reply:
        self.abandon()
        self._in_step = True
        return reply
