"""Alexa's own request handler sees a television, with the sources whose names it knows."""

import asyncio
from pathlib import Path
import re

from homeassistant.components.alexa import SMART_HOME_SCHEMA
from homeassistant.components.alexa.capabilities import AlexaInputController
from homeassistant.components.alexa.smart_home import AlexaConfig, async_handle_message
import pytest

from custom_components.display_rs232.client.settings import Source, squeeze

DOCS = Path(__file__).parents[3] / "docs" / "scenes-and-voice.md"


@pytest.fixture
async def alexa(rig, hass):
    config = AlexaConfig(hass, SMART_HOME_SCHEMA({}))
    await config.async_initialize()

    async def ask(namespace, name, added=None, **payload):
        header = {"namespace": namespace, "name": name, "messageId": "1", "payloadVersion": "3"}
        directive = {"header": header, "payload": payload}
        if added:
            directive["endpoint"] = {"endpointId": added.entity_id().replace(".", "#")}
        event = (await async_handle_message(hass, config, {"directive": directive}))["event"]
        assert event["header"]["name"] != "ErrorResponse", event["payload"]
        return event["payload"]

    yield ask
    config.async_deinitialize()


async def discover(alexa, added):
    """Return a display's categories, and its capabilities by interface."""
    endpoints = (await alexa("Alexa.Discovery", "Discover"))["endpoints"]
    endpoint = next(e for e in endpoints if e["endpointId"] == added.entity_id().replace(".", "#"))
    return endpoint["displayCategories"], {c["interface"]: c for c in endpoint["capabilities"]}


async def test_it_is_a_television(alexa, television):
    categories, capabilities = await discover(alexa, television[0])
    assert categories == ["TV"]
    assert {"Alexa.PowerController", "Alexa.InputController"} <= capabilities.keys()
    speaker = capabilities["Alexa.Speaker"]["properties"]["supported"]
    assert {each["name"] for each in speaker} == {"volume", "muted"}


async def test_commands_from_standby(alexa, television):
    added, wanted = television
    await alexa("Alexa.PowerController", "TurnOff", added)
    await asyncio.sleep(90)
    assert added.state() == "off"

    await alexa("Alexa.PowerController", "TurnOn", added)
    await alexa("Alexa.InputController", "SelectInput", added, input="HDMI 2")
    await alexa("Alexa.Speaker", "SetVolume", added, volume=50)
    await alexa("Alexa.Speaker", "SetMute", added, mute=True)
    await asyncio.sleep(90)
    assert wanted.items() <= added.device.state.items()


async def test_every_input_offered_can_be_selected_renamed_ones_too(alexa, projector):
    await projector.set_options(source_names={"VGA": "Input 1", "Component": "Xbox"})
    _, capabilities = await discover(alexa, projector)
    selected = {}
    for offered in capabilities["Alexa.InputController"]["inputs"]:
        await alexa("Alexa.InputController", "SelectInput", projector, input=offered["name"])
        await asyncio.sleep(10)
        selected[offered["name"]] = projector.device.state["source"]
    assert selected == {
        "HDMI 1": "hdmi",
        "HDMI 2": "hdmi2",
        "XBOX": "ypbr",
        "INPUT 1": "rgb",
        "COMPOSITE 1": "vid",
    }


@pytest.mark.parametrize(("row", "is_known"), [("Alexa knows", True), ("Alexa drops", False)])
def test_the_manual_says_which_sources_alexa_knows(row, is_known):
    listed = re.search(rf"^\| {row} \| (.*) \|$", DOCS.read_text(), re.MULTILINE)[1]
    assert listed.split(", ") == [
        source
        for source in Source
        if bool(AlexaInputController.get_valid_inputs([source])) is is_known
    ]


def test_alexa_knows_the_names_that_the_manual_suggests():
    advice = re.search(r"a name on the list: (.*?)\. The old", DOCS.read_text(), re.DOTALL)[1]
    names = re.findall(r"`(.+?)`", advice)
    offered = [each["name"] for each in AlexaInputController.get_valid_inputs(names)]
    # Selecting an input only works if Alexa's name for it is the source's, too.
    assert names
    assert list(map(squeeze, offered)) == list(map(squeeze, names))
