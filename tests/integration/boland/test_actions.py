"""The actions that a Boland monitor has."""

import asyncio

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
import pytest

from simulator import Boland

IDENTITY = {"green": [1, 0, 0], "blue": [0, 1, 0], "red": [0, 0, 1]}


@pytest.fixture
async def monitor(rig):
    return await rig.add(Boland())


def held(monitor, prefix):
    """What the monitor holds under the keys that begin alike."""
    return {
        key.removeprefix(prefix): value
        for key, value in monitor.device.state.items()
        if key.startswith(prefix)
    }


async def test_gamma_curve(monitor):
    await monitor.action("set_gamma_curve", points={"17": 20, "255": 250})
    await monitor.action("set_gamma_curve", color=" Red", points={17: 30})
    curves = held(monitor, "gamma_curve_")
    assert {color: curve[17] for color, curve in curves.items()} == {
        "red": 30,
        "green": 20,
        "blue": 20,
    }
    points = (await monitor.action("get_gamma_curve", color="red", response=True))["points"]
    assert (len(points), points["0"], points["17"], points["255"]) == (16, 0, 30, 250)

    await monitor.action("set_gamma_curve", linear=True, points={1: 2})
    result = await monitor.action("get_gamma_curve", color="blue", indexes="1, 17", response=True)
    assert result == {"points": {"1": 2, "17": 17}}


async def test_color_matrix(monitor):
    matrix = {"green": [1.5, -0.5, 0], "blue": [0, 1, 0], "red": [0.25, 0, 1]}
    await monitor.action("set_color_matrix", **matrix)
    assert list(held(monitor, "matrix_").values()) == [6144, -2048, 0, 0, 4096, 0, 1024, 0, 4096]
    assert await monitor.action("get_color_matrix", response=True) == matrix

    await monitor.enable("color_matrix")
    await monitor.call("select_option", "color_matrix", option="rec_709")
    assert await monitor.action("get_color_matrix", response=True) == IDENTITY


async def test_color_matrix_select_follows_the_action(monitor):
    await monitor.enable("color_matrix")
    await monitor.action("set_color_matrix", matrix="REC 601", **IDENTITY)
    await asyncio.sleep(1)
    assert (monitor.device.state["color_matrix"], monitor.state("color_matrix")) == ("1", "rec_601")


async def test_mark(monitor):
    await monitor.action("show_mark", mark=4, x=255, y=16, transparency=15)
    assert held(monitor, "mark_") == {
        "horizontal_position": 255,
        "vertical_position": 16,
        "transparency": 15,
    }
    assert monitor.device.state["mark"] == "~"
    await monitor.action("clear_mark")
    assert monitor.device.state["mark"] == ""


async def test_text_layout_changes_only_what_is_given(monitor):
    await monitor.action("set_text_layout", x=1, y=2, width=1920, left_offset=1023, transparency=3)
    await monitor.action("set_text_layout", y=0)
    assert held(monitor, "text_").items() >= {
        ("horizontal_position", 1),
        ("vertical_position", 0),
        ("width", 1920),
        ("left_offset", 1023),
        ("transparency", 3),
    }


async def test_source_seek(monitor):
    await monitor.action("set_source_seek", source="sdi 2", enabled=False)
    assert [name for name, on in held(monitor, "auto_seek_").items() if not on] == ["sdi_2"]
    assert monitor.attributes()["source"] == "HDMI 1"
    await monitor.action("set_source_seek", source="SDI 2", enabled=True)
    assert all(held(monitor, "auto_seek_").values())


async def test_wrong_input_is_refused_before_anything_is_sent(monitor):
    for name, data, said in (
        ("set_gamma_curve", {"linear": True, "points": {0: 1, 256: 0}}, "0 to 255, not 256"),
        ("set_gamma_curve", {"points": {0: 1, 1: -1}}, "0 to 255, not -1"),
        ("set_gamma_curve", {"linear": True, "color": "cyan"}, "red, green, blue, all"),
        ("set_color_matrix", {**IDENTITY, "red": [0, 0, 1.6]}, "-0.5 to 1.5, not 1.6"),
        ("set_color_matrix", {**IDENTITY, "red": [0, 0, "nan"]}, "-0.5 to 1.5, not nan"),
        ("set_color_matrix", {**IDENTITY, "matrix": "p3"}, "bypass, rec_601"),
        ("show_mark", {"x": 1, "mark": 5}, "1 to 4, not 5"),
        ("show_mark", {"x": 1, "transparency": 16}, "0 to 15, not 16"),
        ("set_text_layout", {"x": 1, "width": 479}, "480 to 1920, not 479"),
        ("set_source_seek", {"source": "HD Component", "enabled": True}, "HDMI 1, DVI"),
        ("reset", {"what": "picture", "confirm": True}, "does not have"),
        ("send_command", {"command": "81 3F CE", "confirm": True}, "not a single command"),
    ):
        with pytest.raises(ServiceValidationError, match=said):
            await monitor.action(name, **data)
    assert monitor.device.writes == []


@pytest.mark.parametrize(
    ("name", "data", "hazard"),
    [
        ("reset", {"what": "factory"}, "factory_reset"),
        ("reset", {"what": "operating_hours"}, "run_time_overwrite"),
        ("save_calibration", {}, "save_calibration"),
        ("send_command", {"command": "CE"}, "factory_reset"),
        ("send_command", {"command": "0xcf"}, "factory_reset"),
        ("send_command", {"command": "D7"}, "save_calibration"),
        ("send_command", {"command": "A1 30 30 30 31 30"}, "run_time_overwrite"),
    ],
)
async def test_what_cannot_be_undone_needs_confirming_and_is_sent_once(monitor, name, data, hazard):
    with pytest.raises(ServiceValidationError) as error:
        await monitor.action(name, **data)
    assert (error.value.translation_key, monitor.device.writes) == ("unconfirmed", [])

    await monitor.action(name, confirm=True, **data)
    assert monitor.device.hazards == [hazard]

    monitor.port.faults.always("drop_reply")
    with pytest.raises(HomeAssistantError):
        await monitor.action(name, confirm=True, **data)
    assert monitor.device.hazards == [hazard] * 2


async def test_entities_follow_a_reset(monitor):
    await monitor.call("set_value", "brightness", value=10)
    await monitor.action("reset", what="factory", confirm=True)
    await monitor.action("reset", what="operating_hours", confirm=True)
    await asyncio.sleep(5)
    assert (monitor.state("brightness"), float(monitor.state("operating_hours"))) == ("50", 0)


async def test_factory_reset_restores_the_backlight_range(rig):
    monitor = await rig.add(Boland(state={"backlight_frequency": 440, "backlight": 1}))
    assert monitor.attributes("backlight")["max"] == 0x20
    await monitor.action("reset", what="factory", confirm=True)
    await asyncio.sleep(10)
    assert monitor.attributes("backlight")["max"] == 0x56


async def test_factory_reset_forgets_assumed_values(monitor):
    await monitor.call("turn_on", "freeze")
    await monitor.action("reset", what="factory", confirm=True)
    await asyncio.sleep(10)
    assert monitor.device.state["freeze"] == 0
    assert monitor.state("freeze") in ("off", "unknown")


async def test_an_action_that_the_monitor_fails_is_an_error(monitor):
    await monitor.enable("pip_swap")
    with pytest.raises(HomeAssistantError, match="refused"):
        await monitor.call("press", "pip_swap")


async def test_send_command_returns_the_value_and_entities_follow(monitor):
    for command, reply in (("81 2B", "81"), ("C9", "H100"), ("F7", "F7"), ("E1 53", "1")):
        result = await monitor.action("send_command", command=command, response=True)
        assert result == {"reply": reply}
    await asyncio.sleep(5)
    assert monitor.state("brightness") == "51"


@pytest.mark.parametrize("echoes", [True, False])
async def test_send_command_that_the_monitor_lacks_is_no_success(rig, echoes):
    monitor = await rig.add(Boland(echoes_unknown=echoes))
    with pytest.raises(HomeAssistantError):
        await monitor.action("send_command", command="DD")
    await asyncio.sleep(10)
    assert monitor.state() == "on"
