"""`set` and `send`."""

import pytest

from simulator import Boland, Chain, Panel, Projector


@pytest.mark.parametrize(
    "words",
    [
        ["source", "sdi", "2", "sharpness", "-3", "hotkey_1", "volume"],
        ["SOURCE=SDI 2", "Sharpness=-3", "hotkey-1=Volume"],
        ["input", "=", "sdi2", "sharpness=", "-3", "hotkey1", "=volume"],
    ],
)
async def test_set_takes_words_as_people_type_them(cli, plug, words):
    port = await plug(Boland())
    result = await cli("set", port, *words)
    assert result.lines == ["source: SDI 2", "sharpness: -3", "hotkey_1: volume"]
    assert port.device.writes == [b"\x98E2", b"\x8aFD", b"\xa011"]


async def test_set_reports_what_the_display_rounded_to(cli, plug):
    result = await cli("set", await plug(Boland()), "menu_timeout", "2", "--json")
    assert result.json == {"done": [{"setting": "menu_timeout", "value": 5}]}


async def test_settings_wait_for_the_warm_up(cli, plug):
    port = await plug(Projector("W1070", on=False, warm_up=90))
    result = await cli("set", port, "power", "on", "source", "hdmi2", "volume", "7")
    assert result.lines == ["power: on", "source: HDMI 2", "volume: 7"]
    assert (port.device.state["source"], port.device.state["volume"]) == ("hdmi2", 7)


@pytest.mark.parametrize(("options", "phase"), [([], "warming"), (["--wait"], "on")])
async def test_power_on_returns_on_acceptance_unless_told_to_wait(cli, plug, options, phase):
    port = await plug(Projector("W1070", on=False, warm_up=30))
    assert (await cli("set", port, "power", "ON", *options)).code == 0
    assert port.device.phase == phase


@pytest.mark.parametrize("words", [["--wait"], ["mute", "on"]])
async def test_a_display_that_never_gets_ready_is_not_a_success(cli, plug, words):
    port = await plug(Projector("W1070", on=False, warm_up=1000))
    assert (await cli("set", port, "power", "on", *words)).code == 4


async def test_power_off_can_wait_out_the_cool_down(cli, plug):
    port = await plug(Projector("W1070", cool_down=30, cool_down_answer="silent"))
    assert (await cli("set", port, "power", "off", "--wait")).code == 0
    assert port.device.phase == "off"


async def test_a_projector_that_asks_before_going_off_goes_off(cli, plug):
    port = await plug(Projector("W1070", off_twice=True, cool_down=20))
    assert (await cli("set", port, "power", "off")).code == 0
    assert port.device.phase == "cooling"


@pytest.mark.parametrize("options", [["--family", "panel"], ["--command-set", "panel_rp552"]])
async def test_a_panel_that_is_silent_in_standby_is_switched_on(cli, plug, options):
    port = await plug(Panel("rp552", on=False, standby_silent=True))
    assert (await cli("set", port, "power", "on", *options)).code == 0
    assert port.device.phase == "on"


async def test_a_missing_panel_is_not_taken_for_a_sleeping_one(cli, plug):
    port = await plug(Panel("rp552", dead=True))
    assert (await cli("set", port, "power", "on", "--command-set", "panel_rp552")).code == 3


async def test_only_the_panel_with_the_id_is_set(cli, plug):
    port = await plug(Chain([Panel("rp552", display_id=n) for n in (1, 2)]))
    assert (await cli("set", port, "volume", "33", "--id", "2")).code == 0
    assert (port.device[1].writes, port.device[2].state["volume"]) == ([], 33)


async def test_keys_and_actions(cli, plug):
    port = await plug(Boland())
    result = await cli("set", port, "key", "Menu", "key=close menu", "auto_adjust")
    assert result.lines == ["key: menu", "key: close_menu", "auto_adjust: done"]
    assert port.device.keys == ["menu", "menu_off", "auto_adjust"]


@pytest.mark.parametrize(
    "words", [["set", "volume", "3", "factory_reset"], ["send", "CE"], ["send", "0xcf"]]
)
async def test_what_cannot_be_undone_needs_yes(cli, plug, words):
    port = await plug(Boland())
    result = await cli(words[0], port, *words[1:])
    assert (result.code, port.device.writes) == (2, [])
    assert "--yes" in result.err

    assert (await cli(words[0], port, *words[1:], "-y")).code == 0
    assert port.device.hazards == ["factory_reset"]


async def test_a_panel_is_given_another_id(cli, plug):
    port = await plug(Panel("signage"))
    assert (await cli("set", port, "id", "12")).code == 2
    assert (await cli("set", port, "id", "12", "--yes")).lines == ["display_id: 12"]
    assert (await cli("get", port, "power", "--id", "12")).out == "on\n"


async def test_a_projector_is_given_another_speed(cli, plug):
    port = await plug(Projector("W1070"))
    assert (await cli("set", port, "baud", "9600", "--yes")).lines == ["baud_rate: 9600"]
    assert port.device.baud_rate == 9600


@pytest.mark.parametrize(
    ("device", "words", "reply"),
    [
        (lambda: Projector("W1070"), ["*POW=?#"], "POW=ON"),
        (lambda: Panel("rp552", state={"volume": 7}), ["g", "66"], "007"),
        (Boland, ["81", "3f"], "80"),
    ],
)
async def test_send_prints_the_reply(cli, plug, device, words, reply):
    port = await plug(device())
    assert (await cli("send", port, *words)).out == f"{reply}\n"
    result = await cli("send", port, *words, "--json")
    assert result.json == {"command": " ".join(words), "reply": reply}
