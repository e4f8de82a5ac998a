"""Control of BenQ projectors, BenQ flat panels and Boland monitors. It needs no Home Assistant.

found = await detect(Address.parse("/dev/ttyUSB0"))
async with Line(found.address, found.baud_rate, found.family.codec()) as line:
    display = Display(line, found.family, learned=found.displays[1])
    task = asyncio.create_task(display.run())
    await display.switch(on=True)
    await display.set(Setting.SOURCE, "HDMI 2")
    task.cancel()
"""

from .address import Address, format_display_ids, parse_display_ids
from .chain import broadcast
from .detection import Detection, detect, enable_acknowledgements
from .display import Display, DisplayState
from .driver import Driver, Options
from .errors import DisplayError, InputError, RefusedError, UnreachableError
from .families import COMMAND_SETS, FAMILIES, family_of
from .learned import Learned
from .line import Line
from .settings import Key, OffMode, PowerState, Setting, Source, Value
from .wake import wake_on_lan

__all__ = [
    "COMMAND_SETS",
    "FAMILIES",
    "Address",
    "Detection",
    "Display",
    "DisplayError",
    "DisplayState",
    "Driver",
    "InputError",
    "Key",
    "Learned",
    "Line",
    "OffMode",
    "Options",
    "PowerState",
    "RefusedError",
    "Setting",
    "Source",
    "UnreachableError",
    "Value",
    "broadcast",
    "detect",
    "enable_acknowledgements",
    "family_of",
    "format_display_ids",
    "parse_display_ids",
    "wake_on_lan",
]
