"""Power phases, with every behaviour that owners have reported."""

import asyncio
from itertools import pairwise

from homeassistant.exceptions import HomeAssistantError
import pytest

from simulator import Boland, Chain, Panel, Projector

from .helpers import FAMILIES, REST, in_standby, now, record, start, until

PROJECTORS = {
    "as_documented": {},
    "query_blocks_on": {"standby_blocks_query": True, "query_blocks_on": 5},
    "query_blocked_for_long": {"standby_blocks_query": True, "standby_block_time": 600},
    "slow_standby": {"standby_latency": 1.0},
    "model_blocked": {"standby_blocks_model": True},
    "first_byte_lost": {"standby_loses_first_byte": True},
    "silent_boot": {"warm_up": 90, "warm_up_answer": "silent"},
    "refusing_boot": {"warm_up_answer": "refuse_all"},
    "cooling_says_on": {"cool_down_answer": "on"},
    "cooling_flickers": {"cool_down_answer": "flicker", "cool_down": 45},
    "cooling_flickers_slowly": {"cool_down_answer": "flicker", "cool_down": 120},
    "cooling_refuses": {"cool_down_answer": "refuse", "cool_down": 120},
    "cooling_is_silent": {"cool_down_answer": "silent", "cool_down": 120},
    "cooling_ignores_on": {"on_while_cooling": "ignore", "cool_down": 100},
    "cooling_flickers_and_ignores_on": {
        "cool_down_answer": "flicker",
        "on_while_cooling": "ignore",
    },
    "off_twice": {"off_twice": True},
    "slow_port": {"min_gap": 0.7},
    "fragile": {"model": "TH685"},
}
PANELS = {
    "signs_01": {"ack_style": "01", "display_id": 2},
    "bare_acknowledgement": {"ack_style": "bare"},
    "long_refusal": {"long_refusal": True, "warm_up_answer": "refuse"},
    "reports_power": {"reports_power": True},
    "replies_lost_after_input": {"after_input_change": "lost"},
    "replies_garbled_after_input": {"after_input_change": "garbled"},
    "unasked_reports": {"unasked_reports": True},
    "padded_with_spaces": {"padding": "space"},
    "text_fills_all": {"padding": "full"},
    "silent_standby": {"standby_silent": True},
    "slow_shutdown": {"cool_down": 20},
    **{
        name: {"command_set": name}
        for name in ("signage", "interactive", "rp552", "rp652", "generic")
    },
}
BEHAVIOURS = {
    **{f"projector-{name}": (Projector, options) for name, options in PROJECTORS.items()},
    **{
        f"panel-{name}": (Panel, {"command_set": "bar"} | options)
        for name, options in PANELS.items()
    },
    "boland": (Boland, {}),
    "boland-slow": (Boland, {"warm_up": 8, "cool_down": 4}),
}


@pytest.fixture(params=BEHAVIOURS)
async def added(request, rig):
    family, options = BEHAVIOURS[request.param]
    device = family(**options)
    added = await rig.add(device, display_ids=str(options.get("display_id", "")), settle=70)
    assert added.state("power_state") == "on"
    yield added
    assert device.hazards == []


async def test_off_then_on(added):
    player, phases = record(added), record(added, "power_state")

    await added.call("turn_off")
    await asyncio.sleep(REST)
    assert added.device.phase == "off"
    await added.call("turn_on")
    await added.call("select_source", source=added.attributes()["source_list"][1])
    await added.call("volume_set", volume_level=0.3)
    await asyncio.sleep(10)

    assert added.device.phase == "on"
    assert added.attributes()["source"] == added.attributes()["source_list"][1]
    assert added.attributes()["volume_level"] == 0.3
    assert player == ["on", "off", "on"]
    assert phases == ["on", "cooling_down", "off", "warming_up", "on"]


@pytest.mark.parametrize("delay", [0, 3, 30])
async def test_on_while_cooling(added, delay):
    player = record(added)

    await added.call("turn_off")
    await asyncio.sleep(delay)
    await added.call("turn_on")
    await asyncio.sleep(2 * REST)

    assert (added.device.phase, added.state("power_state")) == ("on", "on")
    assert player == ["on", "off", "on"]


async def test_off_while_warming(added):
    await added.call("turn_off")
    await asyncio.sleep(REST)
    player = record(added)

    on = await start(added.call("turn_on"))
    await until(lambda: added.device.phase != "off", 30)
    await asyncio.sleep(2)
    await asyncio.gather(added.call("turn_off"), on)
    await asyncio.sleep(REST)

    assert (added.device.phase, added.state("power_state")) == ("off", "off")
    assert player == ["off", "on", "off"]


async def test_off_on_off_in_a_second(added):
    player = record(added)

    calls = []
    for service in ("turn_off", "turn_on", "turn_off"):
        calls.append(await start(added.call(service)))
        await asyncio.sleep(0.4)
    await asyncio.gather(*calls)
    await asyncio.sleep(2 * REST)

    assert (added.device.phase, added.state("power_state")) == ("off", "off")
    assert player == ["on", "off"]


async def test_asking_for_the_present_state_changes_nothing(added):
    await added.call("turn_on")
    await added.call("turn_off")
    await asyncio.sleep(REST)
    added.device.log.clear()

    await added.call("turn_off")

    assert (added.device.phase, added.device.writes) == ("off", [])


@pytest.mark.parametrize("answer", ["off", "refuse", "flicker"])
async def test_phases_follow_the_remote_control(rig, answer):
    added = await rig.add(Projector(cool_down_answer=answer))
    phases = record(added, "power_state")

    added.device.press_power()
    await until(lambda: added.state() == "off", 4)
    await asyncio.sleep(REST)
    added.device.press_power()
    await until(lambda: added.state() == "on", 3.2)
    await asyncio.sleep(40)

    assert phases == ["on", "cooling_down", "off", "warming_up", "on"]
    assert added.device.writes == []


@pytest.mark.parametrize("warm_up", [0, 60])
async def test_remote_control_restarts_it_soon_after_off(rig, warm_up):
    added = await rig.add(Projector(cool_down=5, warm_up=warm_up))
    await added.call("turn_off")
    await asyncio.sleep(20)

    added.device.press_power()

    await until(lambda: added.state("power_state") == "on", warm_up + 4)
    assert added.device.phase == "on"


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(("on", "service"), [(True, "turn_on"), (False, "turn_off")])
async def test_command_just_after_the_remote_control_is_not_lost(rig, family, on, service):
    device = FAMILIES[family]()
    added = await (rig.add(device) if on else in_standby(rig, device))

    device.press_power()
    await asyncio.sleep(0 if on else device.warm_up * isinstance(device, Panel))
    await added.call(service)
    await asyncio.sleep(REST)

    assert device.phase == ("on" if on else "off")


async def test_only_power_is_asked_in_standby_and_one_more_read_in_a_transition(rig):
    added = await in_standby(rig, Projector("W700", warm_up=40))
    log = added.device.log
    log.clear()
    added.device.clicks = 0
    await asyncio.sleep(60)
    assert {request.data for request in log} == {b"\r*pow=?#\r"}
    assert 0 < added.device.clicks <= 20

    log.clear()
    await added.call("turn_on")
    await asyncio.sleep(39)

    others = [request for request in log if b"pow" not in request.data]
    assert others
    assert not any(request.write for request in others)
    assert min(b.time - a.time for a, b in pairwise(others)) >= 1.99


async def test_fragile_projector_survives_starts_that_were_not_ours(rig):
    added = await in_standby(rig, Projector("TH685", warm_up=20))

    added.device.press_power()
    await asyncio.sleep(5)
    await added.reload(settle=0)
    await added.call("set_value", "brightness", value=55)

    assert (added.device.state["brightness"], added.device.hazards) == (55, [])


@pytest.mark.parametrize("moment", [0.3, 0.7, 1.1, 1.5])
async def test_fragile_projector_is_asked_first_whether_it_is_still_on(rig, moment):
    added = await rig.add(Projector("TH685"), settle=90)
    log = added.device.log
    await until(lambda: b"pow" in log[-1].data or b"sour" in log[-1].data, 3)
    await asyncio.sleep(moment)

    added.device.press_power()
    with pytest.raises(HomeAssistantError, match="is off"):
        await added.call("set_value", "brightness", value=55)
    await asyncio.sleep(REST)

    assert added.device.hazards == []


async def test_lost_power_on_acknowledgement_is_checked_before_it_is_repeated(rig):
    added = await in_standby(rig, Projector("TH685"))
    await asyncio.sleep(0.5)
    added.device.log.clear()

    added.port.faults.once("drop_reply")
    await added.call("turn_on")

    assert added.device.writes == [b"\r*pow=on#\r"]


async def test_projector_that_stays_on_is_shown_on_again(rig):
    added = await rig.add(Projector(off_twice=True, off_twice_window=0))

    await added.call("turn_off")
    await asyncio.sleep(40)

    assert (added.device.phase, added.state()) == ("on", "on")


async def test_refused_power_off_raises(rig):
    added = await rig.add(Panel("generic"))
    added.device.press_power()
    added.device.warm_up, added.device.warm_up_answer = 100, "refuse"
    added.device.press_power()

    with pytest.raises(HomeAssistantError, match="refused"):
        await added.call("turn_off")


async def test_silent_panel_is_still_off_after_a_restart_and_can_be_started(rig):
    added = await in_standby(rig, Panel("interactive", standby_silent=True))

    await added.reload()
    assert added.state() == "off"
    await added.call("turn_on")
    await until(lambda: added.state("power_state") == "on", 15)

    added.device.press_power()
    await until(lambda: added.state() == "off", 10)


async def test_silent_panel_is_off_again_when_its_adapter_is_back(rig):
    added = await in_standby(rig, Panel("interactive", standby_silent=True))
    added.port.unplug()
    await until(lambda: added.state() == "unavailable", 20)

    added.port.plug()

    await until(lambda: added.state() == "off", 12)


async def test_signage_that_was_never_seen_on_is_not_sent_power_003(rig):
    added = await rig.add(Panel("signage", on=False))

    with pytest.raises(HomeAssistantError, match=r"still off .* Android signage"):
        await added.call("turn_on")

    assert set(added.device.writes) == {b"801s!001\r"}


async def test_dead_panel_that_was_asleep_does_not_report_success(rig):
    added = await in_standby(rig, Panel("interactive", standby_silent=True))
    added.device.dead = True

    began = now()
    with pytest.raises(HomeAssistantError, match="did not wake"):
        await added.call("turn_on")
    await asyncio.sleep(5)

    assert now() - began < 160
    assert added.state() == "off"


@pytest.mark.parametrize(
    ("command_set", "off", "on"),
    [
        ("signage", b"002", b"003"),
        ("interactive", b"002", b"001"),
        ("bar", b"002", b"001"),
        ("rp552", b"002", b"001"),
        ("rp652", b"002", b"001"),
        ("generic", b"000", b"001"),
    ],
)
async def test_panel_on_a_serial_port_goes_to_standby(rig, command_set, off, on):
    added = await in_standby(rig, Panel(command_set, warm_up=2))
    await added.call("turn_on")

    assert added.device.writes == [b"801s!%s\r" % off, b"801s!%s\r" % on]


@pytest.mark.parametrize("command_set", ["signage", "interactive", "bar", "rp552", "rp652"])
async def test_networked_panel_only_turns_its_picture_off(rig, command_set):
    added = await in_standby(rig, await rig.network(Panel(command_set)))
    assert (added.device.phase, added.device.lit) == ("on", False)

    await added.reload()
    assert added.state() == "off"
    await added.call("turn_on")
    await asyncio.sleep(1)

    assert (added.device.lit, added.state("power_state")) == (True, "on")
    assert added.device.writes == [b"801s!000\r", b"801s!001\r"]


async def test_acknowledgements_signed_01_in_a_chain(rig):
    panels = [Panel("generic", display_id=n, ack_style="01") for n in (1, 2)]
    first = await rig.add(Chain(panels), display_ids="1-2")

    await first.panel(2).call("turn_off")
    await asyncio.sleep(5)

    assert [panel.phase for panel in panels] == ["on", "off"]
    assert (first.state(), first.panel(2).state()) == ("on", "off")
