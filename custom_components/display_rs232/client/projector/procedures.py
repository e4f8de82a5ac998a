"""Projector commands that take or give more than one value."""

from collections.abc import Collection
from contextlib import suppress

from ..driver import Driver
from ..errors import IgnoredError, NeedsSerialError, RefusedError, UnreachableError
from ..kinds import check_option, check_range
from ..settings import Setting, Value
from .codec import request

BAUD_RATES = (115200, 9600, 57600, 38400, 19200, 14400, 4800, 2400)
P_SERIES_BAUD_RATES = tuple(rate for rate in BAUD_RATES if rate >= 9600)
LENS_MEMORIES = 10


async def load_lens_memory(driver: Driver, *, memory: int) -> None:
    """Move the lens to a stored position."""
    await driver.channel.ask(request(f"lensload=m{_memory(memory)}"))


async def save_lens_memory(driver: Driver, *, memory: int) -> None:
    """Store the lens's position."""
    await driver.channel.ask(request(f"lenssave=m{_memory(memory)}"))


async def center_lens(driver: Driver) -> None:
    """Move the lens to the middle of its travel."""
    await driver.channel.ask(request("lensreset=center"))


def _memory(memory: int) -> int:
    return check_range("memory", memory, 1, LENS_MEMORIES)


async def get_error_report(driver: Driver) -> dict[str, list[str]]:
    """Return the last errors as the projector words them, since no guide gives their format."""
    reply = await driver.channel.send(request("error=report"))
    return {"report": reply.payload.decode("ascii").splitlines()}


async def set_baud_rate(rates: Collection[int], driver: Driver, *, baud_rate: int) -> None:
    """Change the projector's speed, and the line's with it if the projector has moved."""
    rate = int(check_option("baud_rate", baud_rate, [str(rate) for rate in sorted(rates)]))
    line = driver.channel.line
    if line.address.host and not driver.on_own_network_port:
        raise NeedsSerialError(setting=Setting.SET_BAUD_RATE)
    before = line.baud_rate
    # The confirmation may be sent at the new speed.
    with suppress(UnreachableError):
        await driver.channel.send(request(f"baud={rate}"))
    actual: Value | None = None
    try:
        actual = await _find_speed(driver, rate, before)
    finally:
        if actual != rate:
            line.retune(before)
    if actual != rate:
        raise IgnoredError(setting=Setting.BAUD_RATE, value=rate, actual=actual)


async def _find_speed(driver: Driver, new: int, old: int) -> Value:
    with suppress(UnreachableError):
        return await _read_speed(driver, new)
    return await _read_speed(driver, old)


async def _read_speed(driver: Driver, rate: int) -> Value:
    driver.channel.line.retune(rate)
    try:
        return await driver.read(Setting.BAUD_RATE)
    except RefusedError:
        # On a serial line, even a refusal can only be read at the right speed.
        if driver.on_own_network_port:
            raise
        return rate
