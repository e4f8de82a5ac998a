"""Toggles."""

from typing import Any, override

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .client import Setting
from .client.kinds import Row, Toggle
from .client.settings import TRANSIENT
from .coordinator import DisplayConfigEntry, DisplayCoordinator
from .entity import ValueEntity
from .entity_setup import async_add_setting_entities

# A call may be held for a whole warm-up, and the client does its own queueing.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a switch for each toggle."""
    await async_add_setting_entities(entry, async_add_entities, fits, DisplaySwitch)


def fits(setting: Setting, row: Row) -> bool:
    """Return whether a row is a switch."""
    return isinstance(row, Toggle)


class DisplaySwitch(ValueEntity, SwitchEntity):
    """A toggle."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Setting) -> None:
        super().__init__(coordinator, SwitchEntityDescription(key=setting.value))

    @property
    @override
    def is_on(self) -> bool | None:
        # A display is neither blank nor frozen until someone makes it so.
        return (
            None
            if self.last_value is None and self.setting not in TRANSIENT
            else bool(self.last_value)
        )

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_write(True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_write(False)
