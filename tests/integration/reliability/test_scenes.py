"""Scenes and held writes."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from simulator import Boland, Panel, Projector

from .helpers import FAMILIES, apply_scene, in_standby, now, record, start

MOVIE = {
    "brightness": "62",
    "picture_mode": "cinema",
    "media_player": {"state": "on", "source": "HDMI 2", "volume_level": 0.6},
}


@pytest.mark.parametrize("warm_up", [4.26, 5, 5.7, 6.4, 90])
@pytest.mark.parametrize("answer", ["refuse", "power_only", "refuse_all", "silent"])
@pytest.mark.parametrize("model", ["MS612ST", "MODERN"])
async def test_scene_from_standby_on_a_projector(rig, model, answer, warm_up):
    device = Projector(model, warm_up=warm_up, warm_up_answer=answer, picture_memory=True)
    added = await in_standby(rig, device)
    player = record(added)

    began = now()
    await apply_scene(added, MOVIE)

    assert warm_up <= now() - began <= warm_up + 3
    wanted = {"source": "hdmi2", "volume": 12, "picture_mode": "cine", "brightness": 62}
    assert wanted.items() <= device.state.items()
    assert player == ["off", "on"]
    assert (added.state("brightness"), added.state("picture_mode")) == ("62", "cinema")


@pytest.mark.parametrize("warm_up", [4.26, 5, 5.7, 6.4, 90])
@pytest.mark.parametrize("answer", ["silent", "refuse"])
@pytest.mark.parametrize("silent", [False, True])
@pytest.mark.parametrize("command_set", ["signage", "generic"])
async def test_scene_from_standby_on_a_panel(rig, command_set, silent, answer, warm_up):
    device = Panel(command_set, warm_up=warm_up, warm_up_answer=answer, standby_silent=silent)
    added = await in_standby(rig, device)
    player = record(added)

    began = now()
    await apply_scene(added, MOVIE)

    assert now() - began <= warm_up + 3
    wanted = {"source": 2, "volume": 60, "picture_mode": 2, "brightness": 62}
    assert wanted.items() <= device.state.items()
    assert player == ["off", "on"]


@pytest.mark.parametrize("warm_up", [0, 5, 90])
async def test_scene_from_standby_on_a_monitor(rig, warm_up):
    device = Boland(warm_up=warm_up)
    added = await in_standby(rig, device)

    began = now()
    player = {"state": "on", "source": "DVI", "volume_level": 0.6}
    await apply_scene(added, {"brightness": "62", "media_player": player})

    assert now() - began <= warm_up + 3
    assert {"source": "F1", "volume": 18, "brightness": 0x4E + 62}.items() <= device.state.items()


async def test_source_goes_first_then_picture_mode(rig):
    device = Projector("MODERN", warm_up=5)
    added = await in_standby(rig, device)
    device.log.clear()

    await apply_scene(added, MOVIE)

    keys = [write.strip(b"\r*").partition(b"=")[0] for write in device.writes]
    assert keys[:3] == [b"pow", b"sour", b"appmod"]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("on", [True, False])
async def test_scene_that_turns_off_raises_nothing(rig, family, on):
    device = FAMILIES[family]()
    added = await (rig.add(device) if on else in_standby(rig, device))

    await apply_scene(added, {"brightness": "20", "media_player": "off", "contrast": "70"})
    await asyncio.sleep(90)

    assert (device.phase, added.state()) == ("off", "off")


@pytest.mark.parametrize("family", FAMILIES)
async def test_write_in_standby_says_that_the_display_is_off(rig, family):
    added = await in_standby(rig, FAMILIES[family]())
    added.device.log.clear()

    began = now()
    with pytest.raises(HomeAssistantError, match="is off") as error:
        await added.call("set_value", "brightness", value=20)

    assert now() - began == pytest.approx(2, abs=0.2)
    assert error.value.translation_key == "display_off"
    assert added.device.writes == []
    assert added.state("brightness") == "50"


async def test_power_command_within_two_seconds_holds_a_write(rig):
    added = await in_standby(rig, Projector())

    write = await start(added.call("set_value", "brightness", value=55))
    await asyncio.sleep(1.9)
    await added.call("turn_on")
    await write

    assert added.device.state["brightness"] == 55


async def test_last_held_value_wins(rig):
    added = await in_standby(rig, Projector("MODERN"))
    await added.call("turn_on")

    await asyncio.gather(*(added.call("set_value", "brightness", value=v) for v in (10, 90, 33)))

    assert [write for write in added.device.writes if b"bri" in write] == [b"\r*bri=33#\r"]


async def test_cancelled_call_is_not_applied(rig):
    added = await in_standby(rig, Projector("MODERN"))
    await added.call("turn_on")

    (await start(added.call("set_value", "brightness", value=10))).cancel()
    await asyncio.sleep(60)

    assert added.device.state["brightness"] == 50


async def test_held_write_fails_after_the_limit(rig):
    added = await in_standby(rig, Projector(warm_up=1000))
    await added.call("turn_on")

    began = now()
    with pytest.raises(HomeAssistantError, match="not ready within 150 seconds"):
        await added.call("set_value", "brightness", value=10)

    assert 150 <= now() - began <= 153


async def test_scene_outlasts_a_long_cool_down_and_a_long_warm_up(rig):
    added = await rig.add(Projector(cool_down=120, warm_up=90))
    await added.call("turn_off")

    await apply_scene(added, MOVIE)

    assert (added.device.phase, added.device.state["brightness"]) == ("on", 62)


async def test_write_waits_for_a_new_source_to_lock(rig):
    added = await rig.add(Projector("MODERN"))
    await added.call("select_source", source="HDMI 2")
    added.device.remote(signal=0)

    write = await start(added.call("select_option", "picture_mode", option="cinema"))
    await asyncio.sleep(2)
    added.device.remote(signal=1)
    await write

    assert added.device.state["picture_mode"] == "cine"


async def test_projector_added_in_standby_learns_at_its_first_start(rig):
    added = await rig.add(Projector("W1070", on=False))
    runtime_data = added.entry.runtime_data
    assert added.device_entry.model is None
    assert "brightness" not in added.entities

    await apply_scene(added, {"media_player": MOVIE["media_player"]})
    await asyncio.sleep(15)

    assert added.device.state["volume"] == 12
    assert added.device_entry.model == "W1070/W1250"
    assert (added.state("brightness"), added.state("lamp_hours")) == ("50", "427")
    assert added.entry.runtime_data is runtime_data


async def test_settings_keep_their_values_in_standby_and_across_a_reload(rig):
    added = await in_standby(rig, Projector())
    added.device.log.clear()

    await added.reload()

    assert (added.state("brightness"), added.state("lamp_hours")) == ("50", "427")
    assert {request.data for request in added.device.log} == {b"\r*pow=?#\r"}


async def test_too_many_waiting_calls_are_refused_but_power_gets_through(rig):
    added = await in_standby(rig, Projector("MODERN"))
    await added.call("turn_on")
    held = [await start(added.call("set_value", "contrast", value=40)) for _ in range(256)]

    with pytest.raises(HomeAssistantError, match="256 commands are already waiting"):
        await added.call("set_value", "brightness", value=10)

    await added.call("turn_off")
    await asyncio.gather(*held)
    assert added.device.phase == "cooling"
