"""A Boland monitor's gamma curve, colour matrix and source seeking."""

from collections.abc import Mapping, Sequence

from ..driver import Driver
from ..errors import OutOfRangeError
from ..kinds import Choice, check_option, check_range
from ..settings import Setting, Source
from .codec import ask, tell
from .overlay import confirm
from .rows import from_hex, to_hex

COLORS = ("red", "green", "blue", "all")
# In the order of the sub-commands; each row weighs green, blue and red.
MATRIX_ROWS = ("green", "blue", "red")

_GAMMA, _GROUP, _SEEK = b"\xbf", b"\xee", b"\x99"
_FIRST_COEFFICIENT = 0x50
_UNITY = 4096
_LOWEST, _HIGHEST = -0.5, 1.5


def _gamma_point(index: int, color: str, colors: Sequence[str]) -> bytes:
    channel = colors.index(check_option("color", color, list(colors)))
    return _GAMMA + to_hex(check_range("index", index, 0, 0xFF), 2) + to_hex(channel, 1)


async def get_gamma_curve(
    driver: Driver, *, color: str, indexes: Sequence[int] = range(0, 0x100, 0x11)
) -> dict[str, dict[str, int]]:
    """Read points of the user's gamma curve: sixteen evenly spaced ones, unless given."""
    requests = {index: ask(_gamma_point(index, color, COLORS[:3]) + b"?", 2) for index in indexes}
    return {
        "points": {
            str(index): await driver.channel.read(request, lambda reply: from_hex(reply.payload))
            for index, request in requests.items()
        }
    }


async def set_gamma_curve(
    driver: Driver,
    *,
    color: str = "all",
    points: Mapping[int, int] | None = None,
    linear: bool = False,
) -> None:
    """Write points of the user's gamma curve, after making all three colours linear if asked."""
    check_option("color", color, list(COLORS))
    requests = [tell(_GAMMA + b"R", b"1")] if linear else []
    for index, value in (points or {}).items():
        digits = to_hex(check_range("value", value, 0, 0xFF), 2)
        requests.append(tell(_gamma_point(index, color, COLORS) + digits, digits))
    await confirm(driver, requests)


def _coefficient(row: str, column: int) -> bytes:
    return _GROUP + bytes([_FIRST_COEFFICIENT + 3 * MATRIX_ROWS.index(row) + column])


async def get_color_matrix(driver: Driver) -> dict[str, list[float]]:
    """Read the matrix that is selected."""

    async def read(row: str, column: int) -> float:
        raw = await driver.channel.read(
            ask(_coefficient(row, column) + b"?", 4),
            lambda reply: from_hex(reply.payload, signed=True),
        )
        return round(raw / _UNITY, 4)

    return {row: [await read(row, column) for column in range(3)] for row in MATRIX_ROWS}


async def set_color_matrix(
    driver: Driver,
    *,
    green: Sequence[float],
    blue: Sequence[float],
    red: Sequence[float],
    matrix: str = "custom",
) -> None:
    """Select a matrix and write all of it."""
    name = check_option("matrix", matrix, _choice(driver, Setting.COLOR_MATRIX).names)
    requests = [driver.command(Setting.COLOR_MATRIX, name)]
    for row, weights in zip(MATRIX_ROWS, (green, blue, red), strict=True):
        check_range(f"The length of {row}", len(weights), 3, 3)
        for column, weight in enumerate(weights):
            if not _LOWEST <= weight <= _HIGHEST:
                raise OutOfRangeError(setting=row, value=weight, minimum=_LOWEST, maximum=_HIGHEST)
            digits = to_hex(round(weight * _UNITY), 4)
            requests.append(tell(_coefficient(row, column) + digits, digits))
    await confirm(driver, requests)


async def set_source_seek(driver: Driver, *, source: str, enabled: bool) -> None:
    """Say whether the monitor may switch to an input by itself when it finds a signal there."""
    # The guide's list for this command lacks one input.
    sources = _choice(driver, Setting.SOURCE)
    names = [name for name in sources.names if name != Source.HD_COMPONENT]
    code = str(sources.code(check_option("source", source, names))).encode("ascii")
    digit = b"1" if enabled else b"0"
    await confirm(driver, [tell(_SEEK + code + digit, digit, open_ended=True)])


def _choice(driver: Driver, setting: Setting) -> Choice:
    row = driver.row(setting)
    assert isinstance(row, Choice)
    return row
