"""Actions that are safe to have one tap away."""

from typing import override

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .client import Setting
from .client.kinds import Action, Row
from .coordinator import DisplayConfigEntry, DisplayCoordinator
from .entity import SettingEntity
from .entity_setup import async_add_setting_entities

# A call may be held for a whole warm-up, and the client does its own queueing.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a button for each harmless action."""
    await async_add_setting_entities(entry, async_add_entities, fits, DisplayButton)


def fits(setting: Setting, row: Row) -> bool:
    """Return whether a row is a button."""
    return setting is Setting.SET_CLOCK or (isinstance(row, Action) and not row.destructive)


class DisplayButton(SettingEntity, ButtonEntity):
    """An action."""

    def __init__(self, coordinator: DisplayCoordinator, setting: Setting) -> None:
        super().__init__(coordinator, ButtonEntityDescription(key=setting.value))

    @override
    async def async_press(self) -> None:
        # The clock is read when its turn comes, which may be a warm-up later.
        arguments = {"clock": dt_util.now} if self.setting is Setting.SET_CLOCK else {}
        with self.coordinator.translate_errors():
            await self.display.perform(self.setting, confirm=False, **arguments)
