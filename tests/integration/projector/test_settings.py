"""A projector's settings, options and ranges are found by asking."""

import asyncio
import logging

from homeassistant.exceptions import HomeAssistantError
import pytest

from simulator import Projector

# The everyday entities of a projector that has them all but a second lamp and a thermometer.
EVERYDAY = {
    *("media_player", "remote", "power_state", "picture_mode", "brightness", "contrast"),
    *("sharpness", "saturation", "aspect_ratio", "color_temperature", "lamp_mode", "blank"),
    *("freeze", "lamp_hours"),
}


def enabled(projector):
    return {key for key, entity in projector.entities.items() if not entity.disabled}


def reads_of(device, key):
    return sum(request.data == f"\r*{key}=?#\r".encode() for request in device.log)


@pytest.mark.parametrize("answer", ["unsupported", "illegal", "blocked", "silent"])
async def test_only_what_it_has_becomes_an_entity_and_nothing_is_logged(rig, caplog, answer):
    projector = await rig.add(Projector("W1090", missing_answer=answer), settle=300)
    assert enabled(projector) == EVERYDAY
    assert projector.entities.keys() - EVERYDAY == {
        *("auto_adjust", "auto_source", "baud_rate", "brilliant_color", "direct_power_on"),
        *("high_altitude", "position", "three_d", "three_d_invert"),
    }
    assert projector.state() == "on"
    ours = [record for record in caplog.records if "custom_components.display" in record.name]
    # Listening for beacons is switched off in these tests, and says so.
    ours = [record for record in ours if "AMX beacon" not in record.message]
    assert [record.message for record in ours if record.levelno >= logging.INFO] == []


@pytest.mark.parametrize(
    ("model", "has", "lacks"),
    [
        ("MS612ST", {"lamp_2_hours", "audio_source", "microphone_volume"}, {"gamma", "trigger"}),
        ("PU9730", {"lamp_2_hours", "active_lamps", "keystone", "trigger"}, {"audio_source"}),
        ("W700", {"lamp_hours"}, {"lamp_2_hours"}),
        ("TK700STi", {"lamp_hours", "temperature"}, {"lamp_2_hours"}),
        ("HT3550", {"gamma"}, {"position"}),
        ("HT2050A", {"vertical_keystone"}, {"horizontal_keystone", "saturation", "tint"}),
        ("W1100", {"brightness"}, {"color_temperature", "three_d", "three_d_invert"}),
        ("W4000i", {"three_d"}, {"three_d_invert"}),
    ],
)
async def test_models_as_their_owners_report_them(rig, model, has, lacks):
    projector = await rig.add(Projector(model))
    assert projector.entities.keys() & (has | lacks) == has


async def test_a_projector_that_will_not_name_itself(rig):
    projector = await rig.add(Projector("W1000"))
    assert projector.device_entry.model is None
    assert enabled(projector) == EVERYDAY


@pytest.mark.parametrize("answer", ["unsupported", "blocked"])
async def test_a_setting_that_needs_a_signal_appears_when_there_is_one(rig, answer):
    device = Projector(
        "W1090", missing_answer=answer, signal_keys=["appmod", "color"], state={"signal": 0}
    )
    projector = await rig.add(device)
    assert enabled(projector) == EVERYDAY - {"picture_mode", "saturation"}

    device.remote(signal=1)
    await asyncio.sleep(90)
    assert enabled(projector) == EVERYDAY
    assert (projector.state("picture_mode"), projector.state("saturation")) == ("dynamic", "50")

    device.remote(signal=0)
    await asyncio.sleep(60)
    assert projector.state("saturation") == "50"


async def test_what_it_lacks_or_ignores_is_not_asked_for_again(rig):
    projector = await rig.add(Projector("HT2050A"))
    projector.device.log.clear()
    await asyncio.sleep(300)
    assert reads_of(projector.device, "hkeystone") == reads_of(projector.device, "fan1") == 0
    assert reads_of(projector.device, "bri") > 0


async def test_options_come_from_the_model(rig):
    projector = await rig.add(Projector("X3000i"))
    assert projector.attributes()["source_list"] == ["HDMI 1", "HDMI 2", "Smart System"]
    assert projector.attributes("color_temperature")["options"] == ["warm", "normal", "cool"]


async def test_a_reported_value_joins_the_options_for_good(rig):
    device = Projector(command_set="everything")
    projector = await rig.add(device)
    assert "golf" not in projector.attributes("picture_mode")["options"]
    device.remote(picture_mode="golf", source="sdi", lamp_mode="turbo")
    await asyncio.sleep(60)
    assert (projector.state("picture_mode"), projector.state("lamp_mode")) == ("golf", "turbo")

    device.remote(picture_mode="game", source="hdmi", lamp_mode="eco")
    await projector.reload()
    assert "SDI" in projector.attributes()["source_list"]
    assert "turbo" in projector.attributes("lamp_mode")["options"]
    await projector.call("select_option", "picture_mode", option="golf")
    assert device.state["picture_mode"] == "golf"


async def test_a_model_with_its_own_spelling(rig):
    projector = await rig.add(Projector("W1110"))
    await projector.enable("menu_position")
    assert projector.state("menu_position") == "center"
    for option, token in (("top_left", "tl"), ("center", "cen")):
        await projector.call("select_option", "menu_position", option=option)
        assert projector.device.state["menu_position"] == token


@pytest.mark.parametrize(
    ("model", "maximum"), [("TH530", 10), ("SH915", 10), ("W1090", 20), ("V7050i", 50)]
)
async def test_volume_range_of_a_model(rig, model, maximum):
    projector = await rig.add(Projector(model, ranges={"volume": (0, maximum)}), settle=10)
    assert projector.attributes()["volume_level"] == 5 / maximum
    for level, volume in ((1, maximum), (0.5, maximum // 2), (0, 0)):
        await projector.call("volume_set", volume_level=level)
        assert projector.device.state["volume"] == volume


async def test_a_higher_reading_widens_the_volume_range(rig):
    projector = await rig.add(Projector("MODERN", ranges={"volume": (0, 50)}), settle=10)
    projector.device.remote(volume=40)
    await asyncio.sleep(5)
    assert projector.attributes()["volume_level"] == 1
    await projector.call("volume_set", volume_level=0.25)
    assert projector.device.state["volume"] == 10


async def test_the_user_can_give_the_volume_range(rig):
    projector = await rig.add(Projector("MODERN", ranges={"volume": (0, 30)}), settle=10)
    await projector.set_options(volume_maximum=30)
    await projector.call("volume_set", volume_level=1)
    assert projector.device.state["volume"] == 30


async def test_keystone_steps_through_zero(rig):
    projector = await rig.add(Projector("PU9730", state={"keystone": 2}))
    await projector.enable("keystone")
    await projector.call("set_value", "keystone", value=-3)
    assert (projector.device.state["keystone"], projector.state("keystone")) == (-3, "-3")


async def test_a_volume_range_that_is_shorter_than_thought_names_the_cause(rig):
    device = Projector("W1090", ranges={"volume": (0, 10)}, limit_blocks=True)
    projector = await rig.add(device, settle=10)
    with pytest.raises(HomeAssistantError, match="cannot do that now"):
        await projector.call("volume_set", volume_level=1)
    assert device.state["volume"] == 10
    assert projector.attributes()["volume_level"] == 0.5


async def test_levels_follow_the_picture_mode_that_keeps_them(rig):
    projector = await rig.add(Projector("MODERN", picture_memory=True, state={"brightness": 70}))
    await projector.call("select_option", "picture_mode", option="cinema")
    await asyncio.sleep(3)
    assert projector.state("brightness") == "50"


async def test_the_p_series_keeps_its_source_while_blank(rig):
    projector = await rig.add(Projector("PU9730"))
    assert "volume_level" not in projector.attributes()
    await projector.call("turn_on", "blank")
    with pytest.raises(HomeAssistantError, match="cannot do that now"):
        await projector.call("select_source", source="HDBaseT")
    await projector.call("turn_off", "blank")
    await projector.call("select_source", source="HDBaseT")
    assert projector.device.state["source"] == "hdbaset"
