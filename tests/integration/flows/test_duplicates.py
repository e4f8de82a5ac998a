"""One display is never added twice."""

import asyncio

from homeassistant.data_entry_flow import FlowResultType
import pytest

from custom_components.display_rs232.const import DOMAIN
from simulator import Boland, Panel, Projector
from tests.integration.flows.helpers import accept, chain


def assert_known(result, display):
    assert (result["type"], result["reason"]) == (FlowResultType.ABORT, "already_configured")
    assert result["description_placeholders"] == {"title": display.entry.title}


async def test_a_serial_port_by_another_path(rig, tmp_path):
    display = await rig.add(Boland())
    (tmp_path / "alias").symlink_to(display.port.path)
    assert_known(await rig.start_flow("serial", {"device": str(tmp_path / "alias")}), display)


@pytest.mark.parametrize("typed", ["{}", "http://{}/", "{}:8000"])
async def test_a_host_however_it_is_typed(rig, host, typed):
    display = await rig.add(await rig.network(Projector("W1070"), host=host, port=8000))
    assert_known(await rig.start_flow("network", {"host": typed.format(host)}), display)
    assert display.port.connection_count == 2  # detection, and the entry


async def test_ports_of_one_bridge_are_separate_lines_with_separate_titles(rig):
    ports = [await rig.network(Boland(), bridge=True) for _ in range(3)]
    assert [(await rig.add(port, settle=0)).entry.title for port in ports] == [
        "Boland SVX-1920",
        "Boland SVX-1920 (127.0.0.1)",
        f"Boland SVX-1920 (127.0.0.1:{ports[2].port})",
    ]


@pytest.mark.parametrize("device", [Projector, Panel])
@pytest.mark.parametrize("loaded", [True, False])
async def test_a_display_by_another_route(rig, hass, device, loaded):
    display = await rig.add(device())
    if not loaded:
        await hass.config_entries.async_unload(display.entry.entry_id)
    assert_known(await rig.detect(await rig.network(device())), display)
    assert (await rig.detect(await rig.network(device(unit=2))))["step_id"] == "confirm"


async def test_a_panel_that_is_part_of_a_chain(rig):
    display = await rig.add(chain(1, 2), display_ids="1-2")
    assert_known(await rig.detect(await rig.network(Panel("signage", unit=2))), display)


async def test_a_port_changed_on_the_last_form(rig):
    display = await rig.add(await rig.network(Boland(), bridge=True))
    form = await rig.detect(await rig.network(Boland(), bridge=True))
    assert_known(await accept(rig, form, port=display.port.port), display)


@pytest.mark.parametrize("same_port", [True, False])
async def test_two_flows_at_once(rig, hass, same_port):
    if same_port:
        ports = [await rig.serial(Boland())] * 2
    else:
        ports = [await rig.serial(Panel()), await rig.network(Panel())]
    forms = [await rig.detect(port) for port in ports]
    results = await asyncio.gather(*(accept(rig, form) for form in forms))
    assert sorted(result["type"] for result in results) == ["abort", "create_entry"]
    assert len(hass.config_entries.async_entries(DOMAIN)) == 1
