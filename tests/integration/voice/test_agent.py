"""Living beside a user's own sentences, and failing soft when Assist's insides change."""

import asyncio
from unittest.mock import patch

from homeassistant.components.conversation import agent_manager, const, default_agent
from homeassistant.core import CoreState
from homeassistant.setup import async_setup_component
import pytest

from simulator import Projector
from tests.integration.voice.home import Home

WARNING = "Assist did not take the sentences"


async def test_configured_sentences_and_ours_survive_a_reload(hass, projector):
    def config(sentence):
        return {"conversation": {"intents": {"HassGetCurrentTime": [sentence]}}}

    home = Home(hass)
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "conversation", config("ring the bell"))
    await home.say("ring the bell")
    await home.say("blank the projector")

    with patch("homeassistant.config.load_yaml_config_file", return_value=config("bang the gong")):
        await hass.services.async_call("conversation", "reload", blocking=True)
    await home.fail("ring the bell")
    await home.say("bang the gong")
    await home.say("switch the projector to HDMI 2")
    assert projector.device.state["source"] == "hdmi2"


async def test_a_users_own_trigger_comes_first(home, hass, projector):
    automation = {
        "triggers": {"trigger": "conversation", "command": "blank the projector"},
        "actions": {"set_conversation_response": "Mine"},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    assert await home.say("blank the projector") == "Mine"
    assert not projector.device.writes


async def test_other_languages_keep_working(home, projector):
    await home.say("schalte BenQ W1070 aus", language="de")
    await asyncio.sleep(90)
    assert projector.device.phase == "off"


@pytest.mark.parametrize(
    ("owner", "name"),
    [
        (const, "IntentSource"),
        (agent_manager.AgentManager, "subscribe_intents"),
        (default_agent.DefaultAgent, "async_reload"),
    ],
)
async def test_a_changed_agent_costs_one_warning(home, rig, caplog, monkeypatch, owner, name):
    monkeypatch.delattr(owner, name)
    projector = await rig.add(Projector("W1070"))
    home.update_device(projector, name_by_user="Beamer")
    await home.say("mute the beamer")
    await asyncio.sleep(5)
    assert projector.device.state["mute"] == "on"
    assert caplog.text.count(WARNING) == 1


async def test_a_template_that_does_not_parse_never_reaches_the_agent(home, rig, caplog):
    with patch("custom_components.display_rs232.voice.sentences.BLANK", ["blank (<display>"]):
        await rig.add(Projector("W1070"))
        await home.say("what time is it")
    assert WARNING in caplog.text


async def test_sentences_wait_until_home_assistant_has_started(home, hass, rig):
    hass.set_state(CoreState.not_running)
    await rig.add(Projector("W1070"))
    await home.fail("blank the projector")
    await hass.async_start()
    await home.say("blank the projector")
