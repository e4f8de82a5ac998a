"""What each release stored still opens, whole. The files in stored/ are never edited."""

import asyncio
from copy import deepcopy
import json
from pathlib import Path

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.display_rs232.client import Learned
from custom_components.display_rs232.const import DOMAIN
from simulator import Projector

SAMPLES = {
    path.stem: json.loads(path.read_text())
    for path in sorted(Path(__file__).with_name("stored").glob("*.json"))
}


async def restore(hass, hass_storage, sample, **data):
    """Put a sample where Home Assistant would have left it, and load it."""
    sample = deepcopy(sample)
    sample["entry"]["data"] |= data
    entry = MockConfigEntry(domain=DOMAIN, **sample["entry"])
    entry.add_to_hass(hass)
    hass_storage[sample["learned"]["key"]] = sample["learned"]
    for entity in sample["entities"]:
        domain, _, object_id = entity["entity_id"].partition(".")
        er.async_get(hass).async_get_or_create(
            domain, DOMAIN, entity["unique_id"], config_entry=entry, suggested_object_id=object_id
        )
    assert await hass.config_entries.async_setup(entry.entry_id)
    return entry


@pytest.mark.parametrize("name", SAMPLES)
async def test_opens_with_its_displays_away(rig, hass, hass_storage, name):
    sample = SAMPLES[name]
    away = {}
    if "port" in sample["entry"]["data"]:
        bridge = await rig.network(Projector(dead=True), bridge=True)
        away = {"port": bridge.port}

    entry = await restore(hass, hass_storage, sample, **away)

    assert entry.state is ConfigEntryState.LOADED
    assert (entry.data, entry.options) == (
        sample["entry"]["data"] | away,
        sample["entry"]["options"],
    )
    learned = {c.uid: c.data.learned.as_dict() for c in entry.runtime_data.coordinators}
    assert learned == sample["learned"]["data"]["displays"]
    # All were enabled above, so each must have been claimed by an entity.
    for entity in sample["entities"]:
        assert not hass.states.get(entity["entity_id"]).attributes.get("restored"), entity


async def test_first_release_controls_its_projector(rig, hass, hass_storage):
    port = await rig.serial(Projector("W4100i", min_gap=0.15, ranges={"volume": (0, 50)}))
    await restore(hass, hass_storage, SAMPLES["1.0.0-projector"], device=port.path)
    await asyncio.sleep(10)
    player = {"entity_id": "media_player.benq_w4100i"}

    await hass.services.async_call(
        "media_player", "volume_set", player | {"volume_level": 0.5}, True
    )
    await hass.services.async_call(
        "media_player", "select_source", player | {"source": "Console"}, True
    )

    state = hass.states.get(player["entity_id"])
    assert (port.device.state["volume"], state.attributes["source"]) == (25, "Xbox")
    assert state.attributes["source_list"] == ["Xbox", "HDMI 2", "HDMI 3", "HDMI 4"]


async def test_removing_an_entry_deletes_what_was_learned(rig, hass, hass_storage):
    added = await rig.add(Projector())
    key = f"{DOMAIN}.{added.entry.entry_id}"
    assert key in hass_storage

    await hass.config_entries.async_remove(added.entry.entry_id)

    assert key not in hass_storage


def test_what_a_later_release_learned_does_not_stop_this_one():
    stored = {"facts": {"model": "W1070", "aroma": 1}, "present": ["aroma"], "traits": ["hums"]}

    assert Learned.from_dict(stored).as_dict()["facts"] == {"model": "W1070"}
