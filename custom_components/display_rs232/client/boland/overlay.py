"""What a Boland monitor can draw over the picture: text and a mark."""

import re
import textwrap
import unicodedata

from ..driver import Driver
from ..errors import RefusedError, TextTooLongError, UnprintableTextError
from ..kinds import check_range
from ..protocol import Outcome, Request
from .codec import tell
from .rows import to_hex

LINES = 4
WIDTH = 34
MARKS = ("!", "@", "`", "~")

_TEXT, _MARK = b"\xf0", b"\xf1"
# What Unicode does not take apart into a Latin letter and an accent.
_SPELLINGS = str.maketrans(
    dict(zip("øØđĐðÐłŁħĦı", "oOdDdDlLhHi", strict=True))
    | dict.fromkeys("\u2018\u2019\u201a\u2032", "'")
    | dict.fromkeys("\u201c\u201d\u201e«»", '"')
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212•·", "-")
    | {"ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "þ": "th", "Þ": "Th"}
    | {"€": "EUR", "£": "GBP", "°": "", "¡": "!", "¿": "?", "\u00d7": "x", "\u2044": "/"}
    | {"ẞ": "SS", "©": "(c)", "®": "(R)"}
)
# Accents that are left over, and invisible hints such as a soft hyphen.
_UNSEEN = ("Mn", "Cf")


def _spell(char: str) -> str:
    """Return a character in ASCII, or as it is if it has no such spelling."""
    parts = unicodedata.normalize("NFKD", char)
    # Only a letter may lose its mark: the sign for "not equal" is a marked "=".
    if char.isalpha() or unicodedata.category(char) in _UNSEEN:
        parts = "".join(part for part in parts if unicodedata.category(part) not in _UNSEEN)
    spelled = parts.translate(_SPELLINGS)
    return spelled if spelled.isascii() else char


def lay_out(message: str) -> list[str]:
    """Spell a message in ASCII and wrap it. Any other byte could be read as a command."""
    # A fraction or a power must not become more digits of the number before it.
    message = re.sub(r"(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", message)
    message = re.sub(r"(?<=[0-9])(?=[¹²³⁰⁴-⁻])", "^", message)
    spelled = "".join(map(_spell, unicodedata.normalize("NFC", message)))
    paragraphs = [" ".join(line.split()) for line in spelled.strip().splitlines()]
    if strange := {char for line in paragraphs for char in line if not " " <= char <= "~"}:
        raise UnprintableTextError(characters=", ".join(repr(char) for char in sorted(strange)))
    lines = [line for text in paragraphs for line in textwrap.wrap(text, WIDTH) or [""]]
    if len(lines) > LINES:
        raise TextTooLongError(needed=len(lines), lines=LINES, width=WIDTH)
    return lines


async def confirm(driver: Driver, requests: list[Request]) -> None:
    """Send requests, each of which must be answered with its expected value."""
    for request in requests:
        if (await driver.channel.ask(request)).outcome is not Outcome.OK:
            raise RefusedError


async def show_text(driver: Driver, *, message: str) -> None:
    """Replace the text on the screen. An empty message clears it."""
    requests = []
    for index, line in enumerate((lay_out(message) + [""] * LINES)[:LINES], start=1):
        number = to_hex(index, 2)
        if line:
            requests.append(tell(_TEXT + b"S" + number + line.encode("ascii") + b"\n", b"1"))
        else:
            requests.append(tell(_TEXT + b"C" + number, number))
    await confirm(driver, requests)


def _layout(command: bytes, *fields: tuple[str, bytes, int | None, int, int]) -> list[Request]:
    requests = []
    for name, letter, value, size, maximum in fields:
        if value is not None:
            digits = to_hex(check_range(name, value, 0, maximum), size)
            requests.append(tell(command + letter + digits, digits))
    return requests


async def set_text_layout(
    driver: Driver,
    *,
    x: int | None = None,
    y: int | None = None,
    width: int | None = None,
    left_offset: int | None = None,
    transparency: int | None = None,
) -> None:
    """Place the text window. The offset and the transparency apply to the next text."""
    if width is not None:
        check_range("width", width, 0x1E0, 0x780)
    requests = _layout(
        _TEXT,
        ("x", b"H", x, 2, 0xFF),
        ("y", b"V", y, 2, 0xFF),
        ("width", b"X", width, 3, 0x780),
        ("left_offset", b"O", left_offset, 3, 0x3FF),
        ("transparency", b"B", transparency, 1, 0xF),
    )
    await confirm(driver, requests)


async def show_mark(
    driver: Driver,
    *,
    mark: int = 1,
    x: int | None = None,
    y: int | None = None,
    transparency: int | None = None,
) -> None:
    """Show one of the four marks."""
    symbol = MARKS[check_range("mark", mark, 1, len(MARKS)) - 1].encode("ascii")
    requests = _layout(
        _MARK,
        ("x", b"H", x, 2, 0xFF),
        ("y", b"V", y, 2, 0xFF),
        ("transparency", b"B", transparency, 1, 0xF),
    )
    await confirm(driver, [*requests, tell(_MARK + b"S" + symbol, b"1")])


async def clear_mark(driver: Driver) -> None:
    """Take the mark off the screen."""
    await confirm(driver, [tell(_MARK + b"C", b"1")])
