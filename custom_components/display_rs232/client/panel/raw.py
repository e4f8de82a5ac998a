"""Commands that a user types, such as `g 62`, `s 24 076` or `s E0 71 02 08 1E 17 00 01 00 00`."""

from dataclasses import replace
import re

from ..errors import InvalidCommandError, WouldLoseDisplayError
from ..protocol import Reply, Request
from .codec import MAX_VALUE_LENGTH, SET_ID, get, put

_COMMAND = re.compile(
    r"(?P<kind>set|get|s|g) ?(?:0x)?(?P<code>[0-9a-f]{2})"
    r"(?: ?(?P<digits>[0-9]{1,5})"
    rf"|(?P<binary>(?: (?:0x)?[0-9a-f]{{2}}){{3,{MAX_VALUE_LENGTH}}}))?"
)
# The end of a packet, the start of one with an ID, or the whole of one without.
_ANOTHER_PACKET = re.compile(rb"\r|[4-D]\d\d[sg]|5.\d{3}\Z", re.DOTALL)
# A timer for 13:13 must hold CRs, and can: its hours leave no room for a packet between them.
_TIMER = re.compile(rb"s\xe0..(?:[\x00-\x17][\x00-\x3b]){2}.\x00\x00", re.DOTALL)


def parse_request(text: str) -> Request:
    """Turn text into a request that no panel could read as two."""
    if match := _COMMAND.fullmatch(re.sub(r"[ ,]+", " ", text.strip().lower())):
        code = int(match["code"], 16)
        value = bytes.fromhex((match["binary"] or "").replace("0x", ""))
        value = value or (match["digits"] or "").zfill(3).encode("ascii")
        reading = match["kind"].startswith("g")
        if code == SET_ID and not reading:
            raise WouldLoseDisplayError(action="set_display_id")
        request = replace(get(code, value), open_ended=True) if reading else put(code, value)
        if _TIMER.fullmatch(request.body) or not _ANOTHER_PACKET.search(request.body):
            return request
    raise InvalidCommandError(command=repr(text), example="g 62 or s 24 076")


def format_reply(reply: Reply) -> str:
    """Write a value as text if it is text, and else in hexadecimal."""
    if not reply.payload:
        return "+"
    is_text = re.fullmatch(rb"[ -~]+", reply.payload)
    return reply.payload.decode("ascii") if is_text else reply.payload.hex(" ").upper()
