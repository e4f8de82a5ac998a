"""What a display reports as yes or no."""

from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .client import Setting
from .client.kinds import Flag, Row
from .coordinator import DisplayConfigEntry, DisplayCoordinator
from .entity import ValueEntity
from .entity_setup import async_add_setting_entities

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a binary sensor for each flag."""
    await async_add_setting_entities(entry, async_add_entities, fits, DisplayBinarySensor)


def fits(setting: Setting, row: Row) -> bool:
    """Return whether a row is a binary sensor."""
    return isinstance(row, Flag)


class DisplayBinarySensor(ValueEntity, BinarySensorEntity):
    """A flag."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Setting) -> None:
        description = BinarySensorEntityDescription(
            key=setting.value,
            entity_category=EntityCategory.DIAGNOSTIC,
            device_class=BinarySensorDeviceClass.CONNECTIVITY
            if setting is Setting.SIGNAL
            else None,
        )
        super().__init__(coordinator, description)

    @property
    @override
    def is_on(self) -> bool | None:
        return None if self.last_value is None else bool(self.last_value)
