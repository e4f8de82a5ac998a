"""The panels' clock and their seven on/off timers."""

from collections.abc import Callable, Container, Iterable
from datetime import datetime, time
from typing import Any

from ..driver import Driver
from ..kinds import check_option, check_range
from ..protocol import Reply
from ..settings import Setting
from .codec import TIMER, get, put
from .procedures import store
from .rows import Choice, digits, item

TIMERS = 7
# In the order of their bits.
DAYS = ("sun", "mon", "tue", "wed", "thu", "fri", "sat")

_EVERY_DAY = 0x80
_ENABLED, _SWITCHES_ON, _SWITCHES_OFF = 0x40, 0x20, 0x10
_LAST_SOURCE = 0xFF
_SET_YEAR, _SET_MONTH, _SET_DAY, _SET_HOUR, _SET_MINUTE = range(0x98, 0x9D)
_GET_YEAR, _GET_MONTH, _GET_DAY, _GET_HOUR, _GET_MINUTE = range(0xC8, 0xCD)

# One harmless read of each, which a panel without them refuses.
CLOCK_PROOF = get(_GET_YEAR)
TIMER_PROOF = get(TIMER, item(1, 9))


async def set_clock(
    driver: Driver, *, clock: Callable[[], datetime], last_year: int = 2099
) -> None:
    """Set the clock, by way of no date that is invalid."""
    now = clock()
    year = check_range("year", now.year, 2000, last_year) - 2000
    for code, value in (
        # From minute 0 nothing can roll over while the rest is set, and every month has a day 1.
        (_SET_MINUTE, 0),
        (_SET_DAY, 1),
        (_SET_YEAR, year),
        (_SET_MONTH, now.month),
        (_SET_DAY, now.day),
        (_SET_HOUR, now.hour),
        (_SET_MINUTE, now.minute),
    ):
        await store(driver, put(code, value))


async def get_clock(driver: Driver) -> dict[str, str]:
    """Read the clock, which has no time zone."""

    async def read(*codes: int) -> list[int]:
        return [
            await driver.channel.read(get(code), lambda reply: digits(reply.payload))
            for code in codes
        ]

    fields = (_GET_YEAR, _GET_MONTH, _GET_DAY, _GET_HOUR, _GET_MINUTE)
    minute_before, *values = await read(_GET_MINUTE, *fields)
    if values[-1] < minute_before:
        # The hour turned between the reads.
        values = await read(*fields)
    year, month, day, hour, minute = values
    return {"time": f"{2000 + year}-{month:02}-{day:02} {hour:02}:{minute:02}"}


async def get_timers(driver: Driver) -> dict[str, list[dict[str, Any]]]:
    """Read all the timers."""

    def parse(reply: Reply) -> dict[str, Any]:
        flags, days, on_hour, on_minute, off_hour, off_minute, source = reply.payload[:7]
        return {
            "timer": flags & 0x0F,
            "enabled": bool(flags & _ENABLED),
            "days": [day for bit, day in enumerate(DAYS) if days & (1 << bit | _EVERY_DAY)],
            "on_time": _time(on_hour, on_minute) if flags & _SWITCHES_ON else None,
            "off_time": _time(off_hour, off_minute) if flags & _SWITCHES_OFF else None,
            "source": None if source == _LAST_SOURCE else _sources(driver).parse(b"%03d" % source),
        }

    numbers = range(1, TIMERS + 1)
    return {"timers": [await driver.channel.read(get(TIMER, item(n, 9)), parse) for n in numbers]}


async def set_timer(
    driver: Driver,
    *,
    timer: int,
    days: Iterable[str] = DAYS,
    on_time: time | None = None,
    off_time: time | None = None,
    source: str | None = None,
    enabled: bool = True,
    source_codes: Container[int],
    can_keep_source: bool,
) -> None:
    """Set one timer. With no source it keeps the last one if it can, else takes the present one."""
    flags = check_range("timer", timer, 1, TIMERS)
    flags |= _ENABLED * enabled | _SWITCHES_ON * bool(on_time) | _SWITCHES_OFF * bool(off_time)
    chosen = {DAYS.index(check_option("days", day.strip()[:3], list(DAYS))) for day in days}
    day_bits = _EVERY_DAY if len(chosen) == len(DAYS) else sum(1 << bit for bit in chosen)
    on, off = on_time or time(), off_time or time()
    sources = _sources(driver)
    codes = {name: code for name in sources.names if (code := sources.code(name)) in source_codes}
    if source is not None:
        code = codes[check_option("source", source, list(codes))]
    elif can_keep_source:
        code = _LAST_SOURCE
    else:
        code = codes.get(str(await driver.read(Setting.SOURCE)), _LAST_SOURCE)
    assert code is not None
    value = bytes([flags, day_bits, on.hour, on.minute, off.hour, off.minute, code, 0, 0])
    await store(driver, put(TIMER, value))


async def clear_timer(driver: Driver, *, timer: int) -> None:
    """Disable one timer and empty it."""
    await store(driver, put(TIMER, item(check_range("timer", timer, 1, TIMERS), 9)))


def _sources(driver: Driver) -> Choice:
    row = driver.row(Setting.SOURCE)
    assert isinstance(row, Choice)
    return row


def _time(hour: int, minute: int) -> str | None:
    # FF stands for a time that was never set.
    return f"{hour:02}:{minute:02}" if hour < 24 and minute < 60 else None
