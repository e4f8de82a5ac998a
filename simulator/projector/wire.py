"""A projector's bytes: cutting requests apart, and dressing answers up."""

from dataclasses import dataclass
from enum import Enum
import re

from .behaviour import ProjectorBehaviour

LINE_LIMIT = 256
# The guide prints some commands with spaces, as in "* lampm =eco#".
_COMMAND = re.compile(rb"\r?\* *(\w+) *(?:= *([^\s#*]+) *)?#\r")


class Refusal(Enum):
    """The three ways of saying no."""

    ILLEGAL = "Illegal format"
    UNSUPPORTED = "Unsupported item"
    BLOCKED = "Block item"


@dataclass(frozen=True, slots=True)
class Answer:
    """A key and its value; a key press has no value."""

    word: str
    value: str = ""


class ProjectorFramer:
    """Ends a request at CR, keeping the CR that leads a command with that command."""

    def __init__(self) -> None:
        """Start with nothing held."""
        self._buffer = b""

    def feed(self, data: bytes) -> list[bytes]:
        """Return the requests, and the runs of garbage, that these bytes end."""
        buffer = self._buffer + data
        requests = []
        while (end := buffer.find(b"\r", int(buffer.startswith(b"\r*")))) >= 0:
            leads_next = buffer[end + 1 : end + 2] == b"*"
            if not leads_next or buffer[end - 1 : end] == b"#":
                end += 1
            requests.append(buffer[:end])
            buffer = buffer[end:]
        self._buffer = buffer[-LINE_LIMIT:]
        return requests


def parse(request: bytes) -> tuple[str, str] | None:
    """Return a well-formed command's key and argument, in lower case."""
    if match := _COMMAND.fullmatch(request.lower()):
        return match[1].decode(), (match[2] or b"").decode("latin-1")
    return None


def answer_text(answer: Answer, habits: ProjectorBehaviour, *, standby: bool) -> str:
    """Return an answer as this projector writes it."""
    if answer.word in habits.value_only_keys:
        return answer.value
    if answer.word == "error" and habits.error_report_style == "lines":
        return answer.value.replace(";", "\r\n") + "\r\n"
    if habits.reply_style == "padded":
        return f"*{answer.word}= {answer.value}" if answer.value else f"*{answer.word}"
    body = answer.word.upper() + (f"={answer.value}" if answer.value else "")
    if habits.reply_style == "bare":
        return body
    starless = habits.reply_style == "no_star" or (standby and habits.standby_drops_star)
    return f"{'' if starless else '*'}{body}#{_line_end(habits)}"


def render(
    request: bytes,
    outcome: Answer | Refusal,
    habits: ProjectorBehaviour,
    *,
    standby: bool,
) -> bytes:
    """Return the prompt, the echo and the answer."""
    line = request.strip(b"\r")
    echo = {
        "normal": line + b"\r\r\n",
        "none": b"",
        "blank": b"\r\n",
        "doubled": (line + b"\r\n\r\n") * 2,
        "damaged": line[2:] + b"\r\r\n",
        "inline": line,
    }[habits.echo]
    lead = prompt(habits, standby=standby) + echo
    if isinstance(outcome, Answer):
        return lead + answer_text(outcome, habits, standby=standby).encode()
    text = {
        "plain": outcome.value,
        "title": f"*{outcome.value.title()}#",
        "spaced": f"* {outcome.value.lower()} #",
    }.get(habits.refusal_style, f"*{outcome.value}#")
    refusal = (text + _line_end(habits)).encode()
    return refusal + lead if habits.refusal_style == "first" else lead + refusal


def prompt(habits: ProjectorBehaviour, *, standby: bool) -> bytes:
    """Return the prompt, if this projector gives one now."""
    given = habits.prompt == "always" or (habits.prompt == "standby" and standby)
    return b">" if given else b""


def _line_end(habits: ProjectorBehaviour) -> str:
    return {"no_line_end": "", "cr_only": "\r"}.get(habits.reply_style, "\r\n")
