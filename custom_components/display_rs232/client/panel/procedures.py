"""The panels' network settings, video wall and ID."""

from contextlib import suppress
from ipaddress import IPv4Address

from ..address import MAX_DISPLAY_ID
from ..driver import Driver
from ..errors import IdInUseError, NeedsSerialError, NoReplyError, RefusedError, UnreachableError
from ..kinds import Level, check_range
from ..protocol import Request
from ..settings import Setting, Value
from .codec import GET_POWER, NETWORK, SET_ID, get, put
from .rows import item, mac

_ADDRESSES = ("ip_address", "subnet_mask", "gateway", "primary_dns", "secondary_dns")
_MACS = {6: "mac", 7: "ethernet_mac"}
# Seconds for a panel to speak up for an ID that is about to be given to another.
_CLAIM_TIMEOUT = 0.5


async def store(driver: Driver, request: Request) -> None:
    """Send one write of a procedure, and again if the acknowledgement may have been another's."""
    channel = driver.channel
    await channel.ask(request)
    if channel.doubtful:
        # Replies come in order, so any late one is in before this question's.
        await channel.ask(get(GET_POWER))
        await channel.ask(request)


async def get_network_settings(driver: Driver) -> dict[str, Value]:
    """Read the addresses. No guide has a command that sets them."""

    async def read(number: int) -> bytes:
        return (await driver.channel.ask(get(NETWORK, item(number, 9)))).payload

    settings: dict[str, Value] = {"dhcp": bool((await read(0))[1])}
    for number, name in enumerate(_ADDRESSES, start=1):
        settings[name] = str(IPv4Address((await read(number))[1:5]))
    for number, name in _MACS.items():
        # Older panels have one MAC address only, and a port that is unused may have none.
        with suppress(RefusedError, ValueError):
            settings[name] = mac(await read(number))
    return settings


async def set_video_wall(
    driver: Driver,
    *,
    columns: int,
    rows: int,
    column: int,
    row: int,
    frame_compensation: bool | None = None,
) -> None:
    """Say how large the wall is and where in it this panel hangs, counting from the top left."""

    def check(setting: Setting, name: str, value: int) -> int:
        level = driver.row(setting)
        assert isinstance(level, Level)
        return check_range(name, value, level.minimum, level.maximum)

    columns = check(Setting.WALL_COLUMNS, "columns", columns)
    rows = check(Setting.WALL_ROWS, "rows", rows)
    column = check_range("column", column, 1, columns)
    row = check_range("row", row, 1, rows)
    values: dict[Setting, Value] = {Setting.WALL_COLUMNS: columns, Setting.WALL_ROWS: rows}
    if Setting.WALL_POSITION in driver.command_set.rows:
        values[Setting.WALL_POSITION] = (row - 1) * columns + column
    else:
        values |= {Setting.WALL_COLUMN: column, Setting.WALL_ROW: row}
    if frame_compensation is not None:
        values[Setting.FRAME_COMPENSATION] = frame_compensation
    for setting, value in values.items():
        await store(driver, driver.command(setting, value))


async def set_display_id(driver: Driver, *, display_id: int) -> None:
    """Give the panel another ID, and follow it there."""
    new = check_range("display_id", display_id, 1, MAX_DISPLAY_ID)
    channel, old = driver.channel, driver.channel.display_id
    if new == old:
        return
    if driver.on_own_network_port:
        raise NeedsSerialError(setting=Setting.SET_DISPLAY_ID)
    if new in channel.line.listeners or await _answers(driver, new):
        raise IdInUseError(display_id=new)
    try:
        await channel.send(put(SET_ID, new))
    except NoReplyError:
        # The acknowledgement may have been signed with the new ID.
        channel.readdress(new)
        try:
            await driver.read_power()
        except UnreachableError:
            channel.readdress(old)
            raise
    else:
        channel.readdress(new)


async def _answers(driver: Driver, display_id: int) -> bool:
    """Return whether a panel that was never set up has an ID."""
    try:
        await driver.channel.line.exchange(get(GET_POWER), display_id, within=_CLAIM_TIMEOUT)
    except NoReplyError:
        return False
    return True
