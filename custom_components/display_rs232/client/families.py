"""The families, and their command sets by name."""

from .boland import BolandDriver
from .driver import Driver
from .kinds import CommandSet
from .panel import PanelDriver
from .projector import ProjectorDriver

FAMILIES: dict[str, type[Driver]] = {
    driver.family: driver for driver in (ProjectorDriver, PanelDriver, BolandDriver)
}

COMMAND_SETS: dict[str, CommandSet] = {
    name: known for driver in FAMILIES.values() for name, known in driver.command_sets.items()
}


def family_of(command_set: str) -> type[Driver]:
    """Return the family that has a command set."""
    return next(driver for driver in FAMILIES.values() if command_set in driver.command_sets)
