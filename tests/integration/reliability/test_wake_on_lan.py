"""Networked displays whose port is dead in standby."""

import asyncio
from ipaddress import IPv4Address
from unittest.mock import patch

from homeassistant.exceptions import HomeAssistantError
import pytest

from simulator import Panel, Projector, WakeListener

from .helpers import REST, apply_scene, in_standby, our_log, record, until

pytestmark = pytest.mark.isolated

DISPLAYS = {
    "projector": (lambda **options: Projector("HT4550i", **options), 8000),
    "panel": (lambda **options: Panel("generic", warm_up=15, **options), 4660),
}


@pytest.fixture
async def listener(host):
    """Stands for the networks that Home Assistant broadcasts on."""
    target = "homeassistant.components.network.async_get_ipv4_broadcast_addresses"
    with patch(target, return_value={IPv4Address(host)}):
        async with WakeListener([], host, 9) as listener:
            yield listener


async def serve(rig, listener, kind, *, own_port=True, **options):
    make, port = DISPLAYS[kind]
    listener.devices.append(device := make(**options))
    return await rig.network(device, host=listener.host, port=port if own_port else 0)


@pytest.mark.parametrize("kind", DISPLAYS)
@pytest.mark.parametrize("own_port", [True, False])
async def test_dead_port_is_off_and_a_scene_wakes_it(rig, listener, kind, own_port, caplog):
    added = await rig.add(await serve(rig, listener, kind, own_port=own_port))
    player = record(added)
    await added.call("turn_off")
    await asyncio.sleep(REST)
    assert (added.port.listening, player) == (False, ["on", "off"])

    await added.reload()
    assert added.state() == "off"
    await apply_scene(
        added, {"media_player": {"state": "on", "source": "HDMI 2"}, "contrast": "44"}
    )

    assert (added.device.phase, added.device.state["contrast"]) == ("on", 44)
    assert added.attributes()["source"] == "HDMI 2"
    assert our_log(caplog) == []


@pytest.mark.parametrize("kind", DISPLAYS)
async def test_remote_control_is_followed_through_a_dead_port(rig, listener, kind):
    added = await rig.add(await serve(rig, listener, kind))
    player = record(added)

    added.device.press_power()
    await asyncio.sleep(REST)
    added.device.press_power()
    await asyncio.sleep(60)

    assert player == ["on", "off", "on"]
    assert listener.packets == []


async def test_port_that_closes_before_the_acknowledgement(rig, listener):
    added = await in_standby(rig, await serve(rig, listener, "panel", closes_before_ack=True))

    assert added.device.phase == "off"


async def test_display_that_does_not_wake_raises(rig, listener):
    added = await in_standby(rig, await serve(rig, listener, "panel", wakes_on_lan=False))

    with pytest.raises(HomeAssistantError, match="did not wake"):
        await added.call("turn_on")
    await asyncio.sleep(5)

    assert added.state() == "off"
    assert len(listener.packets) > 1


async def test_panel_with_wake_on_lan_switched_off_is_unavailable(rig, listener):
    device = Panel("signage", state={"wake_on_lan": 0})
    added = await rig.add(await rig.network(device, host=listener.host, port=4660))

    device.press_power()

    await until(lambda: added.state() == "unavailable", 20)


async def test_one_connection_serves_everything(rig, listener):
    port = await serve(rig, listener, "panel", crosses_replies=True)
    added = await rig.add(port)

    await asyncio.gather(added.call("volume_set", volume_level=0.4), added.call("turn_on"))

    assert (port.clients, added.device.state["volume"]) == (1, 40)
