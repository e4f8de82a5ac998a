"""Each way in which projectors listen and answer, from detection to a changed setting."""

import asyncio
import re

from homeassistant.exceptions import HomeAssistantError
import pytest

from simulator import Projector

HABITS = {
    "documented": {},
    "no prompt": {"prompt": "never"},
    "no echo": {"echo": "none", "reply_style": "no_line_end"},
    "empty line for an echo": {"echo": "blank"},
    "doubled echo, padding": {"echo": "doubled", "reply_style": "padded"},
    "damaged echo": {"echo": "damaged"},
    "inline echo": {"echo": "inline", "value_only_keys": ["modelname"]},
    "CR only": {"reply_style": "cr_only"},
    "no star": {"reply_style": "no_star"},
    "no delimiters": {"reply_style": "bare"},
    "nothing but the reply": {"reply_style": "bare", "echo": "none", "prompt": "never"},
    "idle marker": {"idle_marker": "crlf"},
    "idle marker with a NUL": {"idle_marker": "crlf_nul"},
    "deaf to garbage": {"refuses_garbage": False},
}


async def assert_works(projector, source="HDMI 2", token="hdmi2"):
    device = projector.device
    assert projector.state() == "on"
    assert projector.state("brightness") == "50"
    await projector.call("select_source", source=source)
    await projector.call("volume_set", volume_level=0.4)
    await projector.call("set_value", "brightness", value=53)
    await projector.call("turn_on", "blank")
    await projector.call("send_command", "remote", command="up")
    wanted = {"source": token, "volume": 8, "brightness": 53, "blank": "on"}
    assert {key: device.state[key] for key in wanted} == wanted
    assert device.keys == ["up"]

    device.remote(source="hdmi", volume=15)
    await asyncio.sleep(5)
    assert projector.attributes()["source"] == "HDMI 1"
    assert projector.attributes()["volume_level"] == 0.75
    assert device.hazards == []


@pytest.mark.parametrize("habits", HABITS.values(), ids=HABITS)
async def test_reply_style(rig, habits):
    projector = await rig.add(Projector("W1090", **habits))
    assert projector.device_entry.model == "W1090"
    await assert_works(projector)


@pytest.mark.parametrize(
    ("model", "name"),
    [("W1070", "W1070/W1250"), ("W700", "W700"), ("W1100", "W1100"), ("MW519", "MW519")],
)
async def test_model_behind_a_bridge(rig, model, name):
    """A bridge passes on the probes for other families, which draw complaints."""
    projector = await rig.add(await rig.network(Projector(model), bridge=True))
    assert projector.device_entry.model == name
    await assert_works(projector, "VGA", "rgb")


async def test_network_port_with_no_echo_and_an_untidy_mac(rig):
    device = Projector("W4000i", state={"mac_address": "00:17:CA:01:2B:03"})
    projector = await rig.add(await rig.network(device))
    assert projector.device_entry.connections == {("mac", "00:17:ca:01:2b:03")}
    await assert_works(projector)


@pytest.mark.parametrize("baud_rate", [2400, 4800, 9600, 14400, 19200, 38400, 57600])
async def test_detection_finds_each_speed(rig, baud_rate):
    projector = await rig.add(Projector(baud_rate=baud_rate), settle=5)
    assert projector.entry.data["baud_rate"] == baud_rate
    assert projector.state() == "on"


@pytest.mark.parametrize("model", ["W2700", "W5700", "W4100i", "W1110", "W700"])
async def test_added_in_standby(rig, model):
    """They prompt only in standby, mind a lone CR, lose a byte, drop the star, or are slow."""
    projector = await rig.add(Projector(model, on=False, warm_up=5), settle=5)
    device = projector.device
    assert projector.state() == "off"
    assert device.writes == []
    device.log.clear()

    await projector.call("turn_on")
    await asyncio.sleep(60)
    assert projector.device_entry.model == model
    await assert_works(projector)
    frames = {request.data for request in device.log}
    assert [data for data in frames if not re.fullmatch(rb"\r\*[a-z0-9=?+-]+#\r", data)] == []


@pytest.mark.parametrize("style", ["wrapped", "plain", "title", "spaced", "first"])
async def test_refusal_style(rig, style):
    projector = await rig.add(Projector("W1090", refusal_style=style, missing_answer="unsupported"))
    projector.device.blocked_keys = ["blank"]
    with pytest.raises(HomeAssistantError, match="cannot do that now"):
        await projector.call("turn_on", "blank")
    with pytest.raises(HomeAssistantError, match="does not have that command"):
        await projector.call("select_source", source="SDI")
    assert (projector.state(), projector.state("blank")) == ("on", "off")
    assert projector.attributes()["source"] == "HDMI 1"
