"""Scenes, and watching states go by."""

import asyncio
import logging

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.setup import async_setup_component

from simulator import Boland, Panel, Projector

# One display of each family.
FAMILIES = {
    "projector": lambda **options: Projector("MS612ST", **options),
    "panel": lambda **options: Panel("generic", **options),
    "boland": Boland,
}
# Long enough for any projector to cool down and be believed again.
REST = 160


def now():
    return asyncio.get_running_loop().time()


async def until(condition, within):
    """Wait for a condition, and return how many seconds it took."""
    start = now()
    while not condition():
        assert now() - start <= within, f"not so within {within} s"
        await asyncio.sleep(0.05)
    return now() - start


async def in_standby(rig, device_or_port):
    """Add a display that is on, and leave it in standby."""
    added = await rig.add(device_or_port)
    await added.call("turn_off")
    await asyncio.sleep(REST)
    assert added.state("power_state") == "off"
    return added


async def apply_scene(added, states):
    """Apply states, by entity key, as one scene."""
    assert await async_setup_component(added.hass, "scene", {})
    await added.hass.async_block_till_done()
    entities = {added.entity_id(key): state for key, state in states.items()}
    await added.hass.services.async_call("scene", "apply", {"entities": entities}, blocking=True)


def record(added, key="media_player", attribute=None):
    """Return a list that grows with each change of an entity's state, or of one attribute."""
    entity_id = added.entity_id(key)

    def read(state):
        return state.attributes.get(attribute) if attribute else state.state

    seen = [read(added.hass.states.get(entity_id))]

    @callback
    def note(event):
        if event.data["entity_id"] == entity_id and (new := event.data["new_state"]):
            seen.extend({read(new)} - {seen[-1]})

    added.hass.bus.async_listen(EVENT_STATE_CHANGED, note)
    return seen


def our_log(caplog):
    """Return what a user would find of the integration in the log."""
    ours = (entry for entry in caplog.records if entry.name.startswith("custom_components"))
    return [
        (entry.levelname, entry.getMessage()) for entry in ours if entry.levelno >= logging.INFO
    ]


async def start(coroutine):
    """Let a call run until it has to wait."""
    task = asyncio.create_task(coroutine)
    await asyncio.sleep(0.001)
    return task
