"""Projector commands that take or give more than one value."""

from ..driver import Driver
from ..errors import NeedsSerialError, UnreachableError
from ..kinds import check_option, check_range
from ..settings import Setting
from .codec import request

BAUD_RATES = (115200, 9600, 57600, 38400, 19200, 14400, 4800, 2400)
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


async def set_baud_rate(driver: Driver, *, baud_rate: int) -> None:
    """Change the projector's speed, and the line's with it."""
    rates = [str(rate) for rate in sorted(BAUD_RATES)]
    rate = int(check_option("baud_rate", baud_rate, rates))
    line = driver.channel.line
    if line.address.host and not driver.on_own_network_port:
        raise NeedsSerialError(setting=Setting.SET_BAUD_RATE)
    before = line.baud_rate
    try:
        await driver.channel.send(request(f"baud={rate}"))
    except UnreachableError:
        # The confirmation may have been sent at the new speed.
        line.retune(rate)
        try:
            await driver.read_power()
        except UnreachableError:
            line.retune(before)
            raise
    else:
        line.retune(rate)
