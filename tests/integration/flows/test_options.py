"""Each option has its effect."""

import asyncio

from homeassistant.data_entry_flow import FlowResultType
import pytest

from simulator import Boland, Panel, Projector
from tests.integration.flows.helpers import prefilled


async def open_options(display):
    return await display.hass.config_entries.options.async_init(display.entry.entry_id)


@pytest.mark.parametrize("device", [Projector, Panel, Boland])
async def test_the_form_keeps_what_was_set(rig, hass, device):
    display = await rig.add(device())
    await display.set_options(source_names={"VGA": "PC"}, hidden_sources=["HDMI 1"], quiet_time=0)
    before = dict(display.entry.options)
    form = await open_options(display)
    assert ("off_mode" in form["data_schema"].schema) == (device is Panel)
    result = await hass.config_entries.options.async_configure(form["flow_id"], prefilled(form))
    assert result["type"] is FlowResultType.CREATE_ENTRY
    assert display.entry.options.items() >= (before | {"former_source_names": {}}).items()


async def test_a_renamed_source_answers_to_every_name_it_has_had(rig):
    display = await rig.add(Projector("W1070"))
    await display.set_options(
        source_names={"HDMI 2": " Apple  TV ", "HDMI 1": "HDMI 1", "VGA": " "}
    )
    assert display.entry.options["source_names"] == {"HDMI 2": "Apple TV"}
    await display.set_options(source_names={"HDMI 2": "電視盒"})
    assert {"電視盒", "HDMI 2", "Apple TV"} & set(display.attributes()["source_list"]) == {"電視盒"}
    for name in ("電視盒", "Apple TV", "HDMI 2"):
        await display.call("select_source", source="HDMI 1")
        await display.call("select_source", source=name)
        assert (display.device.state["source"], display.attributes()["source"]) == (
            "hdmi2",
            "電視盒",
        )


async def test_a_name_moves_to_another_source(rig):
    display = await rig.add(Projector("W1070"))
    await display.set_options(source_names={"HDMI 1": "Console"})
    await display.set_options(source_names={"HDMI 2": "console"})
    await display.call("select_source", source="Console")
    assert display.device.state["source"] == "hdmi2"


@pytest.mark.parametrize("names", [{"HDMI 1": "hdmi2"}, {"HDMI 1": "TV", "HDMI 2": "tv"}])
async def test_a_name_cannot_mean_two_sources(rig, names):
    display = await rig.add(Projector("W1070"))
    form = await display.set_options(source_names=names)
    assert (form["errors"], prefilled(form)["source_names"]) == ({"base": "name_in_use"}, names)


async def test_a_hidden_source_is_not_listed_and_still_works(rig):
    display = await rig.add(Projector("W1070"))
    await display.set_options(hidden_sources=["HDMI 2"])
    assert "HDMI 2" not in display.attributes()["source_list"]
    await display.call("select_source", source="HDMI 2")
    assert display.device.state["source"] == "hdmi2"


@pytest.mark.parametrize("device", [Projector, Panel])
async def test_volume_maximum(rig, device):
    display = await rig.add(device(state={"volume": 2}))
    await display.set_options(volume_maximum=8)
    assert display.attributes()["volume_level"] == 0.25
    await display.call("volume_set", volume_level=1)
    assert display.device.state["volume"] == 8


@pytest.mark.parametrize(
    ("medium", "off_mode", "phase"), [("serial", "picture", "on"), ("network", "standby", "off")]
)
async def test_kind_of_off(rig, medium, off_mode, phase):
    display = await rig.add(await getattr(rig, medium)(Panel("signage")))
    await display.set_options(off_mode=off_mode)
    await display.call("turn_off")
    await asyncio.sleep(30)
    assert (display.state(), display.device.lit, display.device.phase) == ("off", False, phase)


async def test_poll_interval(rig):
    display = await rig.add(Projector())
    await display.set_options(poll_interval=30)
    await asyncio.sleep(120)
    display.device.log.clear()
    await asyncio.sleep(300)
    assert sum(b"pow=?" in request.data for request in display.device.log) == pytest.approx(
        10, abs=1
    )


@pytest.mark.parametrize(("options", "survives"), [({}, False), ({"quiet_time": 35}, True)])
async def test_quiet_time_saves_a_fragile_projector(rig, options, survives):
    display = await rig.add(Projector(fragile=True, on=False))
    await display.set_options(**options)
    await display.call("turn_on")
    await asyncio.sleep(120)
    assert display.device.dead is not survives


async def test_learning_again_finds_what_new_firmware_has(rig):
    display = await rig.add(Projector(illegal_keys=["freeze"]))
    display.device.illegal_keys = []
    await display.reload()
    assert "freeze" not in display.entities
    await display.set_options(relearn=True)
    await asyncio.sleep(60)
    assert display.state("freeze") == "off"
    assert "relearn" not in display.entry.options


async def test_an_entry_that_is_not_loaded_has_no_options(rig, hass):
    display = await rig.add(Boland(), settle=0)
    await hass.config_entries.async_unload(display.entry.entry_id)
    assert (await open_options(display))["reason"] == "not_loaded"
