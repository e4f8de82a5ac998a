"""Giving a platform its entities, as a display turns out to have their settings."""

import asyncio
from collections.abc import Callable, Mapping

from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import (
    AddConfigEntryEntitiesCallback,
    async_get_current_platform,
)

from .client import Setting
from .client.kinds import Row
from .client.settings import ESSENTIAL
from .const import DOMAIN
from .coordinator import DisplayConfigEntry, DisplayCoordinator
from .entity import unique_id_of

# The media player and the device itself show these.
SHOWN_ELSEWHERE = frozenset(
    {
        *ESSENTIAL,
        Setting.MODEL,
        Setting.BOARD,
        Setting.SERIAL_NUMBER,
        Setting.MAC,
        Setting.CAPABILITIES,
    }
)


async def async_add_setting_entities(
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    fits: Callable[[Setting, Row], bool],
    create: Callable[[DisplayCoordinator, Setting], Entity],
) -> None:
    """Add an entity for each row that fits a platform, now and as more are learned."""
    platform = async_get_current_platform()
    registry = er.async_get(platform.hass)

    def is_disabled(coordinator: DisplayCoordinator, setting: Setting) -> bool:
        unique_id = unique_id_of(coordinator, setting)
        entity_id = registry.async_get_entity_id(platform.domain, DOMAIN, unique_id)
        return entity_id is not None and registry.entities[entity_id].disabled

    @callback
    def follow(coordinator: DisplayCoordinator) -> None:
        added = set(SHOWN_ELSEWHERE)
        seen: Mapping[Setting, Row] | None = None

        @callback
        def add_new() -> None:
            nonlocal seen
            if (rows := coordinator.display.features.rows) is seen:
                return
            seen = rows
            if new := [key for key, row in rows.items() if key not in added and fits(key, row)]:
                added.update(new)
                # Most are disabled, and would be built only to be dropped. Enabling one reloads.
                async_add_entities(
                    create(coordinator, key) for key in new if not is_disabled(coordinator, key)
                )

        add_new()
        entry.async_on_unload(coordinator.async_add_listener(add_new))

    for coordinator in entry.runtime_data.coordinators:
        # A display has dozens of entities, so a chain's all at once would stall the event loop.
        await asyncio.sleep(0)
        follow(coordinator)
