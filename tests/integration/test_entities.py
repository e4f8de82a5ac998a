"""Which entities each command set gives, and that every one of them works."""

import asyncio
from copy import deepcopy

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.setup import async_setup_component
import pytest

from custom_components.display_rs232.client import COMMAND_SETS
from simulator import Panel, Projector

from .command_sets import DOCUMENTED, EVERY

SHOWN = (
    "options",
    "min",
    "max",
    "device_class",
    "state_class",
    "unit_of_measurement",
    "source_list",
    "assumed_state",
    "keys",
)


def test_every_command_set_is_simulated():
    assert EVERY.keys() == COMMAND_SETS.keys()


@pytest.mark.parametrize("name", EVERY)
async def test_entities(rig, name, snapshot):
    """Keys, states and options are what users' automations depend on."""
    added = await rig.add(EVERY[name]())
    enabled = {key for key, entity in added.entities.items() if not entity.disabled}
    await added.enable()

    def describe(key, entity):
        attributes = added.attributes(key)
        details = [f"{name}={attributes[name]}" for name in SHOWN if name in attributes]
        place = [entity.entity_category or "primary", "enabled" if key in enabled else "disabled"]
        return " ".join([f"{entity.entity_id} ({key}) = {added.state(key)}", *place, *details])

    assert added.entry.runtime_data.coordinators[0].display.features.command_set.name == name
    assert sorted(describe(key, entity) for key, entity in added.entities.items()) == snapshot


@pytest.mark.parametrize("name", EVERY)
async def test_only_what_cannot_be_read_is_unknown(rig, name):
    added = await rig.add(EVERY[name]())
    await added.enable()

    unknown = {
        key
        for key, entity in added.entities.items()
        if added.state(key) in ("unknown", "unavailable")
        and entity.domain not in ("button", "notify")
    }

    assert {key for key in unknown if not added.attributes(key).get("assumed_state")} == set()


def writes_of(added, key, guessed):
    """Return the calls that take an entity through its values, each with the state to expect."""
    attributes, domain = added.attributes(key), added.entities[key].domain
    if domain == "number":
        middle = max(attributes["min"], attributes["max"] // 2)
        near = int(added.state(key)) if guessed else None
        values = (
            (near + (1 if near < attributes["max"] else -1), near)
            if guessed
            else (attributes["max"], middle, attributes["min"])
        )
        return [("set_value", {"value": value}, str(int(value))) for value in dict.fromkeys(values)]
    if domain == "select":
        return [("select_option", {"option": option}, option) for option in attributes["options"]]
    return [("turn_on", {}, "on"), ("turn_off", {}, "off")] if domain == "switch" else []


@pytest.mark.parametrize("name", EVERY)
async def test_every_setting_is_written_and_read_back(rig, hass, name):
    assert await async_setup_component(hass, "homeassistant", {})
    added = await rig.add(EVERY[name]())
    await added.enable()
    failures = []
    # Where no document gives the ranges, a level is only moved a little.
    guessed = (name not in DOCUMENTED and "panel" in name) or added.device.family == "projector"

    for key in sorted(added.entities):
        seen = []
        for service, data, expected in writes_of(added, key, guessed):
            try:
                await added.call(service, key, **data)
            except HomeAssistantError as error:
                failures.append((key, data, str(error)))
                continue
            # The setting just written is the next that is read.
            await asyncio.sleep(4.5)
            seen.append(deepcopy(added.device.state))
            if added.state(key) != expected:
                failures.append((key, expected, added.state(key)))
        if any(state in seen[:index] for index, state in enumerate(seen)):
            failures.append((key, "two values left the device the same"))

    assert failures == []
    assert added.device.hazards == []


# An unlisted panel is offered sources that it may not have.
@pytest.mark.parametrize("name", [name for name in EVERY if name != "panel"])
async def test_every_source_is_selected_and_read_back(rig, name):
    added = await rig.add(EVERY[name]())
    codes = []

    for source in added.attributes()["source_list"]:
        await added.call("select_source", source=f" {source.lower().replace(' ', '')} ")
        await asyncio.sleep(3)
        assert added.attributes()["source"] == source
        codes.append(added.device.state["source"])

    assert len(set(codes)) == len(codes) > 1


@pytest.mark.parametrize("name", DOCUMENTED)
async def test_every_button_is_pressed(rig, name):
    added = await rig.add(DOCUMENTED[name]())
    await added.enable()
    if name == "boland":
        await added.call("select_source", source="VGA")
        await added.call("select_option", "pip_mode", option="pip")

    for key, entity in sorted(added.entities.items()):
        if entity.domain == "button":
            added.device.log.clear()
            await added.call("press", key)
            assert added.device.writes

    assert added.device.hazards == []


async def test_projector_page_shows_about_a_dozen_controls(rig):
    added = await rig.add(Projector("EVERYTHING"))

    primary = [e for e in added.entities.values() if not e.disabled and not e.entity_category]

    assert 10 <= len(primary) <= 14 < len(added.entities)


@pytest.mark.parametrize(
    ("service", "key", "data", "message"),
    [
        ("set_value", "sharpness", {"value": 21}, "outside valid range"),
        ("select_option", "aspect_ratio", {"option": "21_9"}, "not valid"),
        ("select_source", "media_player", {"source": "Betamax"}, "Betamax is not one of .*HDMI 1"),
        ("select_source", "media_player", {"source": "TV"}, "TV is not one of"),
    ],
)
async def test_wrong_value_is_refused_before_anything_is_sent(rig, service, key, data, message):
    added = await rig.add(Panel("rp552"))

    with pytest.raises(ServiceValidationError, match=message):
        await added.call(service, key, **data)

    assert added.device.writes == []


async def test_update_entity_reads_at_once(rig, hass):
    assert await async_setup_component(hass, "homeassistant", {})
    added = await rig.add(Projector())
    await added.set_options(poll_interval=300)
    target = {"entity_id": added.entity_id("lamp_hours")}

    added.device.remote(lamp_hours=500)
    await hass.services.async_call("homeassistant", "update_entity", target, blocking=True)
    await asyncio.sleep(4)
    assert added.state("lamp_hours") == "500"

    added.port.unplug()
    await asyncio.sleep(400)
    await hass.services.async_call("homeassistant", "update_entity", target, blocking=True)
    assert added.state("lamp_hours") == "unavailable"


async def test_change_of_picture_mode_makes_its_settings_due(rig):
    added = await rig.add(Projector("MODERN", picture_memory=True))
    await added.call("set_value", "brightness", value=70)

    await added.call("select_option", "picture_mode", option="cinema")
    await asyncio.sleep(2)

    assert added.state("brightness") == "50"


async def test_assumed_blank_does_not_outlast_a_start(rig):
    added = await rig.add(Panel("rp652", warm_up=1))
    await added.call("turn_on", "freeze")
    await added.call("turn_on", "freeze")
    assert added.device.keys == ["freeze"]

    await added.call("turn_off")
    await added.call("turn_on")

    assert added.state("freeze") == "off"
