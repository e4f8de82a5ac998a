"""`status`, `get` and `watch`."""

import asyncio
import json

import pytest

from simulator import Boland, Panel, Projector


async def test_status_shows_values_and_what_each_takes(cli, plug):
    result = await cli("status", await plug(Boland(state={"sharpness": -3})))
    assert result.lines[0] == "Boland SVX-1920"
    assert {
        "power on on, off",
        "sharpness -3 -12 to 12",
        "backlight 64 0 to 86",
        "color_temperature 6500k 9500k, 8000k, 6500k, 5000k, user",
        "freeze - on, off",
        "operating_hours 1234.0",
    } <= set(result.lines)
    assert "gamma" not in result.out


async def test_status_all_lists_actions_too(cli, plug):
    port = await plug(Boland())
    lines = (await cli("status", port, "--all")).lines
    assert {"frame_rate 60.0", "pip_swap - no value"} <= set(lines)
    assert "factory_reset - no value; needs --yes" in lines
    assert port.device.writes == []


@pytest.mark.parametrize("device", [lambda: Projector("W1070"), lambda: Panel("signage"), Boland])
async def test_status_as_json(cli, plug, device):
    port = await plug(device())
    status = (await cli("status", port, "-a", "--json")).json
    assert status["family"] == port.device.family
    assert (status["values"]["power"], status["values"]["source"]) == (True, "HDMI 1")
    assert status["takes"]["brightness"] == {"minimum": 0, "maximum": 100}
    assert "HDMI 1" in status["takes"]["source"]["options"]
    assert port.device.writes == []


async def test_status_leaves_out_what_a_display_lacks(cli, plug):
    values = (await cli("status", await plug(Projector("W1070")), "--json")).json["values"]
    assert "lamp_hours" in values
    assert "lamp_2_hours" not in values


async def test_status_in_standby_has_power_only(cli, plug):
    result = await cli("status", await plug(Projector("W1070", on=False)), "--json")
    assert (result.code, result.json["values"]) == (0, {"power": False})


async def test_status_waits_out_a_warm_up(cli, plug):
    port = await plug(Projector("W1070", on=False, warm_up=40))
    await cli("set", port, "power", "on")
    assert (await cli("status", port, "--json")).json["values"]["source"] == "HDMI 1"


async def test_status_goes_on_after_a_lost_setting_and_ends_with_the_display(cli, plug):
    port = await plug(Boland())

    async def when_asked(request, act):
        start = len(port.device.log)
        while request not in (entry.data for entry in port.device.log[start:]):  # noqa: ASYNC110
            await asyncio.sleep(0.01)
        act()

    lose = when_asked(b"\x80m?", lambda: port.faults.once("drop_request", 3))
    result, _ = await asyncio.gather(cli("status", port, "--json"), lose)
    assert (result.json["values"]["brightness"], result.json["values"]["contrast"]) == (None, 50)

    pull = when_asked(b"\x80m?", lambda: setattr(port.faults, "silent", True))
    result, _ = await asyncio.gather(cli("status", port), pull)
    assert result.code == 3


async def test_get_takes_names_in_any_case(cli, plug):
    port = await plug(Boland())
    assert (await cli("GET", port, " Color-Temperature")).out == "6500k\n"
    assert (await cli("get", port, "INPUT", "mute")).lines[-2:] == ["source HDMI 1", "mute off"]
    result = await cli("get", port, "power", "firmware", "volume", "--json")
    assert result.json == {"power": True, "firmware": "V0.34.70", "volume": 15}


async def test_get_reads_reports(cli, plug):
    port = await plug(Panel("signage"))
    assert len((await cli("get", port, "timers", "--json")).json["timers"]["timers"]) == 7
    assert (await cli("get", port, "timers")).lines[6].startswith("timer: 7; enabled: off; days: -")
    assert "dhcp: " in (await cli("get", port, "network settings")).out


async def test_watch_prints_each_change_once_and_outlives_a_fault(cli, plug, capsys):
    port = await plug(Boland())
    watching = asyncio.create_task(cli("watch", port, "volume", "power", "--json"))
    for change in (
        lambda: None,
        lambda: port.device.remote(volume=9, brightness=0x90),
        port.unplug,
        port.plug,
        port.device.press_power,
    ):
        change()
        await asyncio.sleep(30)
    watching.cancel()
    await asyncio.wait([watching])

    events = [json.loads(line) for line in capsys.readouterr().out.splitlines()]
    assert [(event["setting"], event["value"]) for event in events] == [
        ("power_state", "on"),
        ("volume", 15),
        ("volume", 9),
        ("power_state", "unreachable"),
        ("power_state", "on"),
        ("power_state", "cooling_down"),
        ("power_state", "off"),
    ]


async def test_watch_covers_the_everyday_settings(cli, plug, capsys):
    port = await plug(Projector("W1070"))
    with pytest.raises(TimeoutError):
        await asyncio.wait_for(cli("watch", port), 60)
    shown = [line.split(maxsplit=2)[1:] for line in capsys.readouterr().out.splitlines()]
    assert ["source", "HDMI 1"] in shown
    assert ["lamp_hours", "427"] in shown
