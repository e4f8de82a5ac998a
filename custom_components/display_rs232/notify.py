"""Text on the screen."""

from typing import override

from homeassistant.components.notify import NotifyEntity, NotifyEntityFeature
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .client import Setting
from .coordinator import DisplayConfigEntry, DisplayCoordinator
from .entity import DisplayEntity

# A call may be held for a whole warm-up, and the client does its own queueing.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a notifier for each display that can show text."""
    async_add_entities(
        DisplayNotifier(coordinator)
        for coordinator in entry.runtime_data.coordinators
        if Setting.SHOW_TEXT in coordinator.display.features.rows
    )


class DisplayNotifier(DisplayEntity, NotifyEntity):
    """Shows a message until the next one. An empty message clears the screen."""

    _attr_translation_key = "on_screen_text"
    _attr_supported_features = NotifyEntityFeature.TITLE

    def __init__(self, coordinator: DisplayCoordinator) -> None:
        super().__init__(coordinator, "on_screen_text")

    @override
    async def async_send_message(self, message: str, title: str | None = None) -> None:
        with self.coordinator.translate_errors():
            await self.display.perform(Setting.SHOW_TEXT, message=f"{title or ''}\n{message}")
