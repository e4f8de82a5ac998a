"""Repair issues."""

import asyncio
import fcntl
import os

from homeassistant.helpers import issue_registry as ir

from custom_components.display_rs232.const import DOMAIN
from simulator import Chain, Panel, Projector


def issues(hass):
    return [i.translation_key for i in ir.async_get(hass).issues.values() if i.domain == DOMAIN]


async def test_port_that_has_gone_is_one_issue_until_it_is_back(rig, hass):
    chain = Chain([Panel("generic", display_id=number) for number in (1, 2, 3)])
    added = await rig.add(chain, display_ids="1-3")

    added.port.unplug()
    await asyncio.sleep(20)
    assert issues(hass) == ["port_missing"]

    added.port.plug()
    await asyncio.sleep(12)
    assert issues(hass) == []


async def test_port_that_is_taken(rig, hass):
    added = await rig.add(Projector())
    await hass.config_entries.async_unload(added.entry.entry_id)
    descriptor = os.open(added.port.path, os.O_RDWR | os.O_NOCTTY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        await added.reload()
        assert issues(hass) == ["port_busy"]

        await hass.config_entries.async_remove(added.entry.entry_id)
        assert issues(hass) == []
    finally:
        os.close(descriptor)


async def test_silent_display_is_no_issue(rig, hass):
    added = await rig.add(Projector())

    added.port.faults.silent = True
    await asyncio.sleep(30)

    assert (added.state(), issues(hass)) == ("unavailable", [])


async def test_wake_on_lan_off_until_it_is_turned_on_at_the_panel(rig, hass, host):
    device = Panel("bar", state={"wake_on_lan": 0})
    await rig.add(await rig.network(device, host=host, port=4660))
    assert issues(hass) == ["wake_on_lan_off"]

    device.remote(wake_on_lan=1)
    await asyncio.sleep(40)

    assert issues(hass) == []


async def test_wake_on_lan_does_not_matter_behind_a_bridge(rig, hass):
    await rig.add(await rig.network(Panel("bar", state={"wake_on_lan": 0}), bridge=True))

    assert issues(hass) == []
