"""Displays that are seen to take an address."""

import asyncio
from fnmatch import fnmatch
from unittest.mock import patch

from homeassistant.data_entry_flow import FlowResultType
from homeassistant.loader import async_get_dhcp
import pytest

from custom_components.display_rs232.const import DOMAIN
from simulator import Boland, Panel, Projector
from tests.integration.flows.helpers import accept, chain, created, lease

MAC = "80:65:e9:01:02:03"


def mac_of(device):
    return device.state["mac_address"].lower()


def offers(hass):
    flows = hass.config_entries.flow.async_progress_by_handler(DOMAIN)
    return [flow["context"]["title_placeholders"]["name"] for flow in flows]


async def ignore(hass, mac):
    data = {"unique_id": mac, "title": "Ignored"}
    await hass.config_entries.flow.async_init(DOMAIN, context={"source": "ignore"}, data=data)


async def move(rig, display, host):
    """Give a display another address."""
    await display.port.close()
    display.port = await rig.network(display.device, host=host, port=display.port.port)


async def test_home_assistant_watches_for_the_prefixes_and_for_known_devices(hass):
    matchers = [matcher for matcher in await async_get_dhcp(hass) if matcher["domain"] == DOMAIN]
    assert {"domain": DOMAIN, "registered_devices": True} in matchers
    for prefix in ("8065E9", "00039D", "0017CA", "001E21", "1CE192", "64E220", "C0C4F9", "D0760C"):
        assert any(fnmatch(f"{prefix}010203", each.get("macaddress", "")) for each in matchers)


@pytest.mark.parametrize(("device", "port_number"), [(Projector, 8000), (Panel, 4660)])
async def test_a_display_is_asked_and_then_offered(rig, hass, host, device, port_number):
    port = await rig.network(device(), host=host, port=port_number)
    form = await lease(hass, host, mac_of(port.device))
    assert offers(hass) == [f"BenQ {port.device.model} ({host})"]
    await asyncio.sleep(1)
    assert (port.device.writes, port.clients) == ([], 0)
    display = await created(rig, await accept(rig, form), port)
    assert (display.state(), display.entry.unique_id) == ("on", mac_of(port.device))


async def test_a_port_that_opens_late_is_waited_for(rig, hass, host):
    port = await rig.network(Panel(), host=host, port=4660)
    port.power_off()
    hass.loop.call_later(50, port.power_on)
    assert (await lease(hass, host, MAC))["step_id"] == "confirm"


async def test_another_product_is_not_offered_and_hears_one_protocol(rig, hass, host):
    port = await rig.network(Projector(), host=host, port=8000)
    port.faults.always("garbled")
    assert (await lease(hass, host, MAC))["reason"] == "not_a_display"
    assert {request.data.strip() for request in port.device.log} == {b"*pow=?#"}


@pytest.mark.parametrize("added_first", [False, True])
async def test_the_mac_that_was_seen_wakes_a_projector_that_tells_none(
    rig, hass, host, added_first
):
    port = await rig.network(Projector("W1070", standby_closes_port=True), host=host, port=8000)
    if added_first:
        display = await rig.add(port)
        assert (await lease(hass, host, MAC))["reason"] == "already_configured"
    else:
        display = await created(rig, await accept(rig, await lease(hass, host, MAC)), port)
    await display.reload()
    assert (display.entry.unique_id, display.device_entry.connections) == (MAC, {("mac", MAC)})
    await display.call("turn_off")
    await asyncio.sleep(200)
    with patch("custom_components.display_rs232.wake_on_lan") as wake:
        wake.side_effect = lambda *_: port.device.press_power()
        await display.call("turn_on")
    assert wake.call_args.args[0] == MAC


@pytest.mark.parametrize("on", [True, False])
async def test_a_display_is_followed_to_its_new_address(rig, hass, hosts, on):
    display = await rig.add(await rig.network(Panel(), host=hosts[0], port=4660))
    if not on:
        display.device.press_power()
        await asyncio.sleep(60)
    await move(rig, display, hosts[1])
    assert (await lease(hass, hosts[1], mac_of(display.device)))["reason"] == "already_configured"
    await asyncio.sleep(30)
    assert (display.entry.data["host"], display.state()) == (hosts[1], "on" if on else "off")


async def test_a_panel_is_followed_by_its_other_interface(rig, hass, hosts):
    display = await rig.add(await rig.network(Panel(), host=hosts[0], port=4660))
    await move(rig, display, hosts[1])
    assert (await lease(hass, hosts[1], MAC))["reason"] == "already_configured"
    await asyncio.sleep(30)
    assert (display.entry.data["host"], display.state()) == (hosts[1], "on")


async def test_a_renewed_lease_disturbs_nothing(rig, hass, host):
    display = await rig.add(await rig.network(Projector(), host=host, port=8000))
    for mac in (mac_of(display.device), MAC):
        assert (await lease(hass, host, mac))["reason"] == "already_configured"
    await asyncio.sleep(10)
    assert (display.port.connection_count, display.entry.unique_id) == (2, mac_of(display.device))


@pytest.mark.parametrize("route", ["serial", "bridge", "chain", "name"])
async def test_other_routes_are_not_followed(rig, hass, hosts, route):
    if route == "serial":
        display = await rig.add(Panel())
    elif route == "chain":
        port = await rig.network(chain(1, 2), host=hosts[0], port=4660, bridge=True)
        display = await rig.add(port, display_ids="1-2")
    else:
        display = await rig.add(await rig.network(Panel(), bridge=True))
    if route == "name":
        named = {**display.entry.data, "host": "panel.invalid", "port": 4660}
        hass.config_entries.async_update_entry(display.entry, data=named)
    before = dict(display.entry.data)
    assert (await lease(hass, hosts[1], mac_of(display.device)))["reason"] == "already_configured"
    assert display.entry.data == before


async def test_a_bridges_mac_is_not_taken_for_the_displays(rig, hass, host):
    display = await rig.add(await rig.network(Boland(), host=host, bridge=True))
    assert (await lease(hass, host, MAC))["reason"] == "already_configured"
    assert (display.entry.unique_id, display.device_entry.connections) == (None, set())


async def test_it_is_offered_once_and_at_its_latest_address(rig, hass, hosts):
    for host in hosts[:2]:
        await rig.network(Projector("W1070"), host=host, port=8000)
    results = await asyncio.gather(lease(hass, hosts[0], MAC), lease(hass, hosts[0], MAC))
    assert {result.get("reason") for result in results} == {None, "already_in_progress"}
    assert (await lease(hass, hosts[0], MAC))["reason"] == "already_in_progress"
    await lease(hass, hosts[1], MAC)
    assert offers(hass) == [f"BenQ W1070/W1250 ({hosts[1]})"]


async def test_adding_it_by_hand_withdraws_the_offer(rig, hass, host):
    port = await rig.network(Projector(), host=host, port=8000)
    await lease(hass, host, mac_of(port.device))
    await rig.add(port)
    assert offers(hass) == []


async def test_a_display_that_is_added_meanwhile_is_not_asked_again(rig, hass, host):
    port = await rig.network(Projector("W1070"), host=host, port=8000)
    port.power_off()
    discovery = hass.async_create_background_task(lease(hass, host, MAC), "lease")
    await asyncio.sleep(5)
    port.power_on()
    await rig.add(port)
    assert ((await discovery)["type"], port.connection_count) == (FlowResultType.ABORT, 2)


async def test_an_ignored_display_is_left_alone_and_can_still_be_added(rig, hass, host):
    port = await rig.network(Projector(), host=host, port=8000)
    mac = mac_of(port.device)
    await lease(hass, host, mac)
    await ignore(hass, mac)
    assert (await lease(hass, host, mac))["reason"] == "already_configured"
    assert (offers(hass), port.connection_count) == ([], 1)
    display = await rig.add(port)
    assert hass.config_entries.async_entries(DOMAIN) == [display.entry]


async def test_an_entry_does_not_take_the_id_of_what_is_ignored(rig, hass, host):
    await ignore(hass, MAC)
    display = await rig.add(await rig.network(Projector("W1070"), host=host, port=8000))
    await lease(hass, host, MAC)
    assert (display.entry.unique_id, display.device_entry.connections) == (None, {("mac", MAC)})
