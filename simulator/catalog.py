"""Every device that can be asked for by name."""

from typing import Any

from .boland.commands import BOARDS
from .boland.device import Boland
from .device import Device
from .panel.device import Panel
from .panel.models import COMMAND_SETS, MODELS
from .projector.device import Projector
from .projector.models import PROFILES

NAMES = {
    "projector": list(PROFILES),
    "panel": [*(n for n in COMMAND_SETS if n.upper() not in MODELS), *MODELS],
    "boland": list(BOARDS),
}


def family_of(name: str) -> str:
    """Return the family of a name, in any case; a family's own name counts."""
    for family, names in NAMES.items():
        if name.strip().lower() in (family, *map(str.lower, names)):
            return family
    raise ValueError(f"no device is called {name!r}; --list shows the names")


def create(name: str, /, **keywords: Any) -> Device:
    """Build a device by model, command set, board or family."""
    family = family_of(name)
    name = name.strip()
    if name.lower() == family:
        classes = {"projector": Projector, "panel": Panel, "boland": Boland}
        device: Device = classes[family](**keywords)
        return device
    if family == "projector":
        return Projector(name, **keywords)
    if family == "boland":
        return Boland(name, **keywords)
    if name.upper() in MODELS:
        return Panel(MODELS[name.upper()], **{"model": name.upper(), **keywords})
    return Panel(name, **keywords)
