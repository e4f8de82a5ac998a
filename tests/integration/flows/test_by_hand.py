"""Adding a display that does not answer."""

import asyncio

import pytest

from simulator import Boland, Panel, Projector
from tests.integration.flows.helpers import accept, by_hand, chain, created, ids_of, prefilled


async def test_it_is_offered_only_after_a_failure(rig):
    form = await rig.start_flow("serial", {"device": "/none", "display_ids": "x"})
    assert "manual" not in form["data_schema"].schema
    assert "manual" in (await accept(rig, form, display_ids=None))["data_schema"].schema


async def test_as_it_comes_it_is_a_projector_at_the_usual_speed(rig):
    port = await rig.serial(Projector(dead=True))
    result = await accept(rig, await by_hand(rig, port))
    port.device.dead = False
    display = await created(rig, result, port)
    assert (display.entry.title, display.state()) == ("BenQ projector", "on")


@pytest.mark.parametrize("correction", [{"command_set": "panel_rp652"}, {"model": "rp652"}])
async def test_a_sleeping_panel_gets_its_usual_speed_and_can_be_woken(rig, correction):
    port = await rig.serial(Panel("rp652", on=False, standby_silent=True))
    form = await by_hand(rig, port, family="panel")
    display = await created(rig, await accept(rig, form, **correction), port)
    assert (display.entry.data["baud_rate"], display.state()) == (38400, "off")
    await display.call("turn_on")
    await asyncio.sleep(30)
    assert (port.device.phase, display.state()) == ("on", "on")


async def test_a_host_gets_the_usual_port_of_what_is_chosen(rig, host):
    form = await accept(rig, await rig.start_flow("network", {"host": host}), manual=True)
    form = await accept(rig, form, command_set="boland")
    assert form["errors"] == {"port": "port_needed"}
    result = await accept(rig, form, command_set="panel_signage")
    assert (result["data"]["family"], result["data"]["port"]) == ("panel", 4660)


async def test_display_ids_make_it_a_chain_of_panels(rig):
    port = await rig.serial(chain(2, 3))
    port.faults.silent = True
    result = await accept(rig, await by_hand(rig, port, display_ids="2-3"))
    port.faults.clear()
    display = await created(rig, result, port)
    assert ids_of(display.entry) == [2, 3]
    assert [display.panel(id_).state() for id_ in (2, 3)] == ["on", "on"]


async def test_a_silent_boland_monitor_is_made_to_answer(rig):
    port = await rig.serial(Boland(acknowledgements=False))
    form = await accept(rig, await by_hand(rig, port, family="boland"))
    assert (form["step_id"], prefilled(form)) == ("acknowledgements", {"acknowledgements": True})
    assert port.device.writes == []

    port.unplug()
    form = await accept(rig, form)
    assert form["errors"] == {"base": "port_missing"}
    port.plug()
    display = await created(rig, await accept(rig, form), port)
    assert (port.device.writes, port.device.hazards) == ([b"\xc11"], [])
    assert display.state() == "on"


async def test_acknowledgements_can_be_declined(rig):
    port = await rig.serial(Boland(acknowledgements=False))
    form = await accept(rig, await by_hand(rig, port, family="boland"))
    display = await created(rig, await accept(rig, form, acknowledgements=False), port)
    assert (port.device.writes, display.state()) == ([], "unavailable")
