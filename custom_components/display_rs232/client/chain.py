"""One command to every panel of a chain at once."""

import asyncio
from collections.abc import Sequence

from .display import Display
from .errors import CodesDifferError, DisplayError, UnknownOptionError, UnsupportedError
from .protocol import Request
from .settings import PowerState, Setting


def common_request(displays: Sequence[Display], setting: Setting, value: object) -> Request:
    """Return the packet that means the same to every panel, or refuse."""
    if displays[0].driver.broadcast_id is None:
        raise UnsupportedError(setting="a chain")
    requests: list[Request | None] = []
    unknown = []
    for display in displays:
        try:
            requests.append(display.broadcast_request(setting, value))
        except UnknownOptionError as error:
            unknown.append(error)
            requests.append(None)
    if len(unknown) == len(displays):
        raise unknown[0]
    first = requests[0]
    if first is None or any(other is None or other.body != first.body for other in requests):
        raise CodesDifferError(setting=setting)
    return first


async def broadcast(
    displays: Sequence[Display], setting: Setting, value: object
) -> dict[Display, DisplayError]:
    """Send a value to all the displays of one line, check each, and return those that failed."""
    request = common_request(displays, setting, value)
    driver = displays[0].driver
    assert driver.broadcast_id is not None
    if setting is not Setting.POWER:
        # A read is held during a warm-up, so this waits until the slowest panel is ready.
        warming = [display for display in displays if display.state.power is PowerState.WARMING_UP]
        await asyncio.gather(*(display.get(setting) for display in warming), return_exceptions=True)
    await driver.channel.line.broadcast(request, driver.broadcast_id)
    checks = [display.follow_broadcast(setting, value) for display in displays]
    failures = {}
    for display, outcome in zip(
        displays, await asyncio.gather(*checks, return_exceptions=True), strict=True
    ):
        if isinstance(outcome, DisplayError):
            failures[display] = outcome
        elif isinstance(outcome, BaseException):
            raise outcome
    return failures
