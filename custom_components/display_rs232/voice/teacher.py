"""Keeps Assist's sentences in step with names, areas, exposure, sources and picture modes."""

import asyncio
from collections.abc import Mapping
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import async_listen_entity_updates
from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_ENTITY_ID, EVENT_STATE_CHANGED, Platform
from homeassistant.core import EventStateChangedData, HomeAssistant, State, callback
from homeassistant.helpers import area_registry as ar, device_registry as dr, entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from ..media_player import SIGNAL_CHOICES_CHANGED
from .agent import Agent
from .sentences import Sentences
from .targets import ASSIST, async_find_targets

# In a fleet each round costs more and changes come more often, so they are gathered for longer.
TARGETS_PER_SECOND_OF_REST = 50


@callback
def async_teach_assist(hass: HomeAssistant) -> None:
    """Give Assist the sentences, now and whenever something that they are made from changes."""
    agent = Agent(hass)
    is_stale = False
    task: asyncio.Task[None] | None = None

    async def teach() -> None:
        nonlocal is_stale
        while is_stale:
            is_stale = False
            targets = async_find_targets(hass)
            await agent.async_set_sentences(Sentences(targets))
            await asyncio.sleep(len(targets) // TARGETS_PER_SECOND_OF_REST)

    @callback
    def schedule(*_: object) -> None:
        """Take a burst of changes as one. Not a debouncer: the next sentence must not miss any."""
        nonlocal is_stale, task
        is_stale = True
        if task is None or task.done():
            task = hass.async_create_task(teach(), f"{DOMAIN} sentences", eager_start=False)

    async_dispatcher_connect(hass, SIGNAL_CHOICES_CHANGED, schedule)
    async_listen_entity_updates(hass, ASSIST, schedule)
    hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, schedule)
    hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, schedule, _has_moved)
    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, schedule, _is_media_player)
    hass.bus.async_listen(EVENT_STATE_CHANGED, schedule, _has_new_identity)
    schedule()


@callback
def _has_moved(data: dr.EventDeviceRegistryUpdatedData) -> bool:
    return data["action"] == "update" and "area_id" in data["changes"]


@callback
def _is_media_player(data: Mapping[str, Any]) -> bool:
    entity_id: str = data[ATTR_ENTITY_ID]
    return entity_id.startswith(f"{Platform.MEDIA_PLAYER}.")


@callback
def _has_new_identity(data: EventStateChangedData) -> bool:
    def identity(state: State | None) -> object:
        return state and (state.name, state.attributes.get(ATTR_DEVICE_CLASS))

    return _is_media_player(data) and identity(data["old_state"]) != identity(data["new_state"])
