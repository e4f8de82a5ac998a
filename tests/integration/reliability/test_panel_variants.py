"""Panels that take a reported behaviour in another form."""

import asyncio
from contextlib import suppress

from homeassistant.exceptions import HomeAssistantError
import pytest

from simulator import Boland, Chain, Panel

from .helpers import REST, apply_scene, in_standby, now, record, until


@pytest.mark.parametrize("command_set", ["signage", "rp552"])
async def test_off_darkens_a_panel_that_the_remote_control_lit_again(rig, command_set):
    added = await rig.add(await rig.network(Panel(command_set)))
    await added.call("turn_off")
    await asyncio.sleep(REST)
    added.device.press_power()
    await asyncio.sleep(REST)
    assert added.device.lit
    await added.call("turn_off")
    await asyncio.sleep(10)
    assert not added.device.lit


@pytest.mark.parametrize("silent", [False, True])
async def test_standby_is_not_acknowledged_on_serial(rig, silent):
    added = await rig.add(Panel("bar", closes_before_ack=True, standby_silent=silent))
    with suppress(HomeAssistantError):
        await added.call("turn_off")
    await asyncio.sleep(REST)
    shown = added.state()
    await added.call("turn_on")
    await asyncio.sleep(REST)
    assert (shown, added.device.phase) == ("off", "on")


class Boots(Panel):
    def _power_status(self):
        return b"002" if self.phase == "warming" else super()._power_status()


@pytest.mark.parametrize("command_set", ["signage", "interactive", "rp652"])
async def test_stays_in_002_while_booting(rig, command_set):
    added = await in_standby(rig, Boots(command_set, warm_up=40, warm_up_answer="refuse"))
    player = record(added)
    await apply_scene(added, {"media_player": {"state": "on", "source": "HDMI 2"}})
    assert (player, added.device.hazards, added.attributes()["source"]) == (
        ["off", "on"],
        [],
        "HDMI 2",
    )


class Ignores(Panel):
    def _answer(self, request, *, network):
        reply = super()._answer(request, network=network)
        return None if reply and reply.data.endswith(b"-\r") else reply


@pytest.mark.parametrize("kind", [Panel, Ignores])
async def test_panel_lacks_rows_of_its_table(rig, kind):
    port = await rig.network(kind("signage", lacks=("sharpness", "saturation", "backlight")))
    added = await rig.add(port, settle=120)
    connections, worst = port.connection_count, 0
    for volume in range(30, 70):
        port.device.remote(volume=volume)
        worst = max(
            worst, await until(lambda v=volume: added.attributes()["volume_level"] == v / 100, 30)
        )
        await asyncio.sleep(0.7)
    unknown = [
        k for k, e in added.entities.items() if not e.disabled and added.state(k) == "unknown"
    ]
    assert (
        round(worst, 1) if worst > 2.5 else "in time",
        port.connection_count - connections,
        unknown,
    ) == ("in time", 0, [])


class Lags(Panel):
    """Acknowledges at once, and acts a little later."""

    lag = 0.0
    heard = None

    def _press(self, key):
        def press():
            super(Lags, self)._press(key)
            self.heard.append(self.state["volume"])

        asyncio.get_running_loop().call_later(self.lag, press)

    def _store(self, key, value):
        asyncio.get_running_loop().call_later(self.lag, super()._store, key, value)


@pytest.mark.parametrize("lag", [0.1, 0.3])
@pytest.mark.parametrize("target", [22, 30])
async def test_steps_take_effect_a_little_after_their_acknowledgement(rig, lag, target):
    device = Lags(model="RP553K", state={"volume": 20})
    added = await rig.add(device)
    device.lag, device.heard = lag, []
    await added.call("volume_set", volume_level=target / 100)
    await asyncio.sleep(5)
    assert (device.state["volume"], max(device.heard), len(device.heard)) == (
        target,
        target,
        target - 20,
    )


@pytest.mark.parametrize("wait", [0, 1, 2])
async def test_write_just_after_the_remote_control_switched_it_on(rig, wait):
    added = await in_standby(rig, Boland())
    await asyncio.sleep(wait)
    added.device.press_power()
    await added.call("volume_mute", is_volume_muted=True)
    assert added.device.state["mute"] == 0


async def test_lost_reply_after_an_input_change_is_not_haste(rig):
    added = await rig.add(Panel("interactive", after_input_change="lost"))
    for index in range(6):
        await added.call("select_source", source=f"HDMI {2 - index % 2}")
        await added.call("volume_set", volume_level=0.3 + index / 100)
        await asyncio.sleep(30)
    assert added.entry.runtime_data.coordinators[0].data.learned.gap == 0


async def test_action_on_a_chain_whose_cable_was_just_pulled_ends_in_time(rig, hass):
    port = await rig.serial(Chain([Panel("bar", display_id=n) for n in range(1, 41)]))
    added = await rig.add(port, display_ids="1-40", settle=60)
    port.faults.silent = True
    started = now()
    with pytest.raises(HomeAssistantError):
        await hass.services.async_call(
            "media_player", "volume_set", {"entity_id": "all", "volume_level": 0.4}, blocking=True
        )
    assert now() - started < 150, added.state()
