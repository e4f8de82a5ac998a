"""Projectors that take a reported behaviour in another form."""

import asyncio
from contextlib import suppress

from homeassistant.exceptions import HomeAssistantError
import pytest

from simulator import Projector, PtyPort
from simulator.projector.wire import Answer, Refusal

from .helpers import REST, apply_scene, in_standby, now, record, start, until

SCENE = {"media_player": {"state": "on", "source": "HDMI 2", "volume_level": 0.3}, "contrast": "44"}


class Odd(Projector):
    """`rule(word, argument)` answers first; `...` leaves it to the usual projector."""

    rule = staticmethod(lambda word, argument: ...)

    def obey(self, word, argument):
        """Carry a command out, whatever the phase."""
        return self._command(word, argument)

    @property
    def switched_at(self):
        return self._switched_at

    @property
    def blocks_on(self):
        return now() < self._on_blocked_until

    def _run(self, word, argument):
        outcome = self.rule(word, argument)
        return super()._run(word, argument) if outcome is ... else outcome


def acknowledge(word, argument):
    return Answer(word, argument.upper())


@pytest.mark.parametrize("same_first", [False, True])
async def test_absolute_level_is_acknowledged_and_ignored(rig, same_first):
    device = Odd(state={"volume": 5})
    device.rule = lambda w, a: acknowledge(w, a) if w == "vol" and a.isdigit() else ...
    added = await rig.add(device)
    if same_first:
        await added.call("volume_set", volume_level=0.25)
    await added.call("volume_set", volume_level=0.75)
    assert device.state["volume"] == 15


@pytest.mark.parametrize("writes", ["blocked", "ignored", "silent"])
async def test_reads_are_answered_in_warm_up_and_writes_are_not(rig, writes):
    device = Odd(warm_up=40)

    def rule(w, a):
        if device.phase != "warming" or w == "pow":
            return ...
        if a == "?":
            return device.obey(w, a)
        return {"blocked": Refusal.BLOCKED, "ignored": acknowledge(w, a), "silent": None}[writes]

    added = await in_standby(rig, device)
    device.rule = rule
    await apply_scene(added, SCENE)
    await asyncio.sleep(60)
    assert (device.state["source"], device.state["volume"], device.state["contrast"]) == (
        "hdmi2",
        6,
        44,
    )


async def test_source_that_is_acknowledged_and_ignored_in_warm_up_is_no_success(rig):
    device = Odd(warm_up=10)
    added = await in_standby(rig, device)
    device.rule = lambda w, a: (
        (device.obey(w, a) if a == "?" else acknowledge(w, a))
        if device.phase == "warming" and w != "pow"
        else ...
    )
    await apply_scene(added, {"media_player": {"state": "on", "source": "HDMI 2"}})
    await asyncio.sleep(60)
    assert device.state["source"] == "hdmi2"


async def test_source_is_answered_for_a_second_before_a_silent_boot(rig):
    device = Odd(warm_up=60, warm_up_answer="silent")
    added = await in_standby(rig, device)
    device.rule = lambda w, a: (
        Answer(w, "ON" if w == "pow" else "HDMI")
        if device.phase == "warming"
        and now() < device.switched_at + 1
        and a == "?"
        and w in ("pow", "sour")
        else ...
    )
    player = record(added)
    await apply_scene(added, SCENE)
    await asyncio.sleep(90)
    assert (player, device.state["source"]) == (["off", "on"], "hdmi2")


async def test_off_is_acknowledged_and_ignored_for_a_while_after_a_start(rig):
    device = Odd(warm_up=10)
    added = await in_standby(rig, device)
    device.rule = lambda w, a: (
        acknowledge(w, a) if (w, a) == ("pow", "off") and now() < device.switched_at + 30 else ...
    )
    player = record(added)
    await added.call("turn_on")
    await added.call("turn_off")
    await asyncio.sleep(2 * REST)
    assert (device.phase, player) == ("off", ["off", "on", "off"])


async def test_says_off_throughout_warm_up(rig):
    device = Odd(warm_up=60)
    added = await in_standby(rig, device)
    device.rule = lambda w, a: (
        Answer(w, "OFF") if (w, a, device.phase) == ("pow", "?", "warming") else ...
    )
    player = record(added)
    await apply_scene(added, SCENE)
    assert (player, device.state["contrast"]) == (["off", "on"], 44)


async def test_source_is_answered_while_it_cools_and_says_on(rig):
    device = Odd(cool_down=90, cool_down_answer="on")
    device.rule = lambda w, a: (
        device.obey(w, a) if (w, a) == ("sour", "?") and device.phase in ("cooling", "off") else ...
    )
    added = await rig.add(device)
    player = record(added)
    await added.call("turn_off")
    await asyncio.sleep(REST)
    assert player == ["on", "off"]


async def test_on_just_after_the_remote_control_switched_off_a_w700(rig):
    added = await rig.add(Projector("W700"), settle=70)
    added.device.press_power()
    await asyncio.sleep(5)
    await added.call("turn_on")
    await asyncio.sleep(2 * REST)
    assert added.device.phase == "on"


@pytest.mark.parametrize("form", ["ignored", "silent"])
async def test_query_makes_it_drop_power_on(rig, form):
    device = Odd(query_blocks_on=3.5)
    added = await in_standby(rig, device)
    device.rule = lambda w, a: (
        (acknowledge(w, a) if form == "ignored" else None)
        if (w, a, device.phase) == ("pow", "on", "off") and device.blocks_on
        else ...
    )
    await added.call("turn_on")
    await asyncio.sleep(2 * REST)
    assert device.phase == "on"


async def test_off_on_off_while_it_cools_and_ignores_on(rig):
    device = Projector(on_while_cooling="ignore", cool_down=110, warm_up=60)
    added = await rig.add(device)
    await added.call("turn_off")
    await asyncio.sleep(3)
    await added.call("turn_on")
    await asyncio.sleep(2)
    await added.call("turn_off")
    await asyncio.sleep(2 * REST)
    assert device.phase == "off"


async def test_everything_is_blocked_while_the_source_changes(rig):
    device, busy = Odd(), [0]

    def rule(w, a):
        if now() < busy[0]:
            return Refusal.BLOCKED
        if w == "sour" and a != "?":
            busy[0] = now() + 3
        return ...

    added = await rig.add(device)
    device.rule = rule
    player = record(added)
    await added.call("select_source", source="HDMI 2")
    await asyncio.sleep(20)
    assert player == ["on"]


async def test_one_damaged_request_does_not_cost_the_volume_for_good(rig):
    device, once = Odd(), [True]
    device.rule = lambda w, a: Refusal.ILLEGAL if w == "vol" and once and once.pop() else ...
    added = await rig.add(device)
    await added.call("turn_off")
    await asyncio.sleep(REST)
    await added.call("turn_on")
    await added.reload(120)
    assert "volume_level" in added.attributes()


def stride(device, size, seen):
    def rule(w, a):
        if w == "vol" and a in "+-":
            device.state["volume"] = min(max(device.state["volume"] + int(f"{a}{size}"), 0), 20)
            seen.append(device.state["volume"])
            return Answer(w, a)
        return Refusal.ILLEGAL if w == "vol" and a != "?" else ...

    device.rule = rule


@pytest.mark.parametrize(("level", "nearest"), [(0.15, (2, 4)), (0.55, (10, 12))])
async def test_steps_by_two_end_as_near_as_they_can(rig, level, nearest):
    device, seen = Odd(state={"volume": 2}), []
    stride(device, 2, seen)
    added = await rig.add(device)
    await added.call("volume_set", volume_level=level)
    assert device.state["volume"] in nearest
    assert len(seen) < 15


async def test_step_is_answered_with_the_new_level(rig):
    device = Odd(state={"volume": 2})

    def rule(w, a):
        if w == "vol" and a in "+-":
            device.obey(w, a)
            return device.obey(w, "?")
        return Refusal.ILLEGAL if w == "vol" and a != "?" else ...

    device.rule = rule
    added = await rig.add(device)
    await added.call("volume_set", volume_level=0.2)
    t = now()
    await added.call("volume_set", volume_level=0.7)
    took = now() - t
    await added.call("volume_up")
    assert device.state["volume"] == 15
    assert took < 1.5 * 12 * 0.024, took


async def test_blocked_setting_does_not_hold_up_the_others(rig):
    added = await in_standby(rig, Projector(warm_up=5))
    added.device.state["signal"] = 0
    await added.call("turn_on")
    mode = await start(
        added.call(
            "select_option", "picture_mode", option=added.attributes("picture_mode")["options"][2]
        )
    )
    t = now()
    await added.call("volume_mute", is_volume_muted=True)
    took = now() - t
    with suppress(HomeAssistantError):
        await mode
    assert took < 5 + 3


async def test_scene_unblanks_and_changes_source(rig):
    added = await rig.add(Projector(blank_blocks_source=True))
    await added.call("turn_on", "blank")
    await apply_scene(added, {"media_player": {"state": "on", "source": "HDMI 2"}, "blank": "off"})
    assert added.device.state["source"] == "hdmi2"


@pytest.mark.parametrize("wait", [0, 0.13, 0.31])
async def test_first_scene_on_a_running_projector_keeps_its_order(rig, wait):
    added = await rig.add(Projector(picture_memory=True))
    await asyncio.sleep(wait)
    mode = added.attributes("picture_mode")["options"][2]
    await apply_scene(
        added,
        {
            "contrast": "44",
            "picture_mode": mode,
            "media_player": {"state": "on", "source": "HDMI 2"},
        },
    )
    assert added.device.state["contrast"] == 44, added.device.writes


async def test_unreadable_power_answer_does_not_hang_a_call(rig):
    device = Odd()
    added = await rig.add(device)
    device.rule = lambda w, a: Answer(w, "STANDBY") if (w, a) == ("pow", "?") else ...
    await added.reload(5)
    before = device.request_count
    call = await start(added.call("volume_set", volume_level=0.3))
    await asyncio.sleep(200)
    done, requests = call.done(), device.request_count - before
    call.cancel()
    await asyncio.gather(call, return_exceptions=True)
    assert (done, requests < 300) == (True, True), requests


async def test_short_cool_down_and_restart_by_remote_control(rig):
    added = await rig.add(Projector(cool_down=6, warm_up=30))
    await added.call("turn_off")
    await asyncio.sleep(40)
    added.device.press_power()
    await asyncio.sleep(10)
    await added.call("select_source", source="HDMI 2")
    assert added.device.state["source"] == "hdmi2"


async def test_steady_stream_of_values_returns_and_starves_nothing(rig):
    added = await rig.add(Projector(latency=0.06))
    calls = []
    for index in range(400):
        calls.append(await start(added.call("set_value", "brightness", value=index % 100)))
        if index == 10:
            mute = await start(added.call("volume_mute", is_volume_muted=True))
        if index == 200:
            muted_in_time = mute.done()
        await asyncio.sleep(0.05)
    errors = [e for e in await asyncio.gather(*calls, mute, return_exceptions=True) if e]
    assert (muted_in_time, errors) == (True, [])


@pytest.mark.parametrize("wait", [0, 0.5, 1, 1.5])
async def test_half_open_connection_does_not_teach_stepping(rig, wait):
    port = await rig.network(Projector("MODERN"), bridge=True, max_clients=1)
    added = await rig.add(port)
    await asyncio.sleep(wait)
    port.half_open()
    await added.call("set_value", "brightness", value=70)
    await asyncio.sleep(30)
    before = len(port.device.writes)
    await added.call("set_value", "brightness", value=20)
    assert len(port.device.writes) - before == 1


async def test_blank_is_off_in_standby(rig):
    added = await rig.add(Projector())
    await added.call("turn_on", "blank")
    await added.call("turn_off")
    await asyncio.sleep(REST)
    await apply_scene(added, {"media_player": "on", "blank": "on"})
    await asyncio.sleep(60)
    assert added.device.state["blank"] == "on"


async def test_absolute_level_shows_a_moment_later(rig):
    device = Odd("MODERN", state={"volume": 5})

    def rule(w, a):
        if w == "vol" and a != "?":
            asyncio.get_running_loop().call_later(0.15, device.obey, w, a)
            return acknowledge(w, a)
        return ...

    device.rule = rule
    added = await rig.add(device)
    await added.call("volume_set", volume_level=0.5)
    await asyncio.sleep(5)
    assert device.state["volume"] == 10


class Dripping(PtyPort):
    """Sends each reply a byte at a time."""

    def _queue(self, data, delay, client):
        for index in range(len(data)):
            super()._queue(data[index : index + 1], 0.008 if index else delay, client)


@pytest.mark.parametrize("model", ["MS612ST", "W1100", "MW519", "W700"])
async def test_replies_come_byte_by_byte(rig, model):
    async with Dripping(Projector(model)) as port:
        added = await rig.add(port, settle=90)
        volumes = record(added, attribute="volume_level")
        await added.call("volume_set", volume_level=0.75)
        await asyncio.sleep(10)
    assert (port.device.state["volume"], volumes[1:]) == (15, [0.75])


class Overtaking(PtyPort):
    """Holds one volume reading back, while later replies pass it."""

    delay = None

    def _schedule(self, request, reply, byte_time, client):
        if b"vol=?" in request and self.delay:
            asyncio.get_running_loop().call_later(self.delay, self.inject, reply.data)
            self.delay = None
        else:
            super()._schedule(request, reply, byte_time, client)


@pytest.mark.parametrize("delay", [2.0, 2.05, 4.0])
async def test_one_reply_is_overtaken(rig, delay):
    async with Overtaking(Projector(state={"volume": 5})) as port:
        added = await rig.add(port)
        volumes = record(added, attribute="volume_level")
        port.delay = delay
        await until(lambda: port.delay is None, 5)
        await added.call("volume_set", volume_level=0.75)
        await asyncio.sleep(10)
    assert (port.device.state["volume"], volumes) == (15, [0.25, 0.75])
