"""Google Assistant's own request handler sees a television."""

import asyncio

from homeassistant.components.google_assistant import GOOGLE_ASSISTANT_SCHEMA
from homeassistant.components.google_assistant.http import GoogleConfig
from homeassistant.components.google_assistant.smart_home import async_handle_message
from homeassistant.setup import async_setup_component
import pytest


@pytest.fixture
async def google(rig, hass):
    assert await async_setup_component(hass, "homeassistant", {})
    config = GoogleConfig(hass, GOOGLE_ASSISTANT_SCHEMA({"project_id": "home"}))
    await config.async_initialize()

    async def ask(intent, **payload):
        inputs = [{"intent": f"action.devices.{intent}", "payload": payload}]
        message = {"requestId": "1", "inputs": inputs}
        return (await async_handle_message(hass, config, "user", None, message, "cloud"))["payload"]

    yield ask
    config.async_deinitialize()


async def execute(google, added, command, **params):
    execution = [{"command": f"action.devices.commands.{command}", "params": params}]
    commands = [{"devices": [{"id": added.entity_id()}], "execution": execution}]
    assert (await google("EXECUTE", commands=commands))["commands"][0]["status"] == "SUCCESS"


async def test_it_is_a_television(google, television):
    added, _ = television
    device = next(d for d in (await google("SYNC"))["devices"] if d["id"] == added.entity_id())
    assert device["type"] == "action.devices.types.TV"
    traits = {trait.rpartition(".")[2] for trait in device["traits"]}
    assert traits >= {"OnOff", "InputSelector", "Volume"}
    assert device["attributes"]["volumeCanMuteAndUnmute"]
    inputs = [each["key"] for each in device["attributes"]["availableInputs"]]
    assert inputs == added.attributes()["source_list"]


async def test_commands_from_standby(google, television, virtual_time):
    added, wanted = television
    await execute(google, added, "OnOff", on=False)
    await asyncio.sleep(90)
    assert not (await query(google, added))["on"]

    start = virtual_time.elapsed
    await execute(google, added, "OnOff", on=True)
    await execute(google, added, "SetInput", newInput="HDMI 2")
    await execute(google, added, "setVolume", volumeLevel=50)
    await execute(google, added, "mute", mute=True)
    assert virtual_time.elapsed - start < 9
    await asyncio.sleep(90)
    assert wanted.items() <= added.device.state.items()
    shown = {"on": True, "currentInput": "HDMI 2", "currentVolume": 50, "isMuted": True}
    assert shown.items() <= (await query(google, added)).items()


async def query(google, added):
    answer = await google("QUERY", devices=[{"id": added.entity_id()}])
    return answer["devices"][added.entity_id()]
