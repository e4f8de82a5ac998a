"""Faults on the line."""

import asyncio
from itertools import product

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component
import psutil
import pytest

from custom_components.display_rs232.const import DOMAIN
from simulator import Fault, Projector

from .helpers import FAMILIES, in_standby, now, our_log, record, start, until

SILENCES = ("cable_pulled", "half_open")


@pytest.fixture(params=FAMILIES)
def device(request):
    return FAMILIES[request.param]()


async def test_connection_reset_between_commands_is_invisible(rig, device, caplog):
    added = await rig.add(await rig.network(device, bridge=True))
    player = record(added)
    caplog.clear()

    for step, wait in enumerate((0, 0.01, 0.5, 3, 0), start=1):
        added.port.reset_connections()
        await asyncio.sleep(wait)
        await added.call("set_value", "brightness", value=50 + step)
        assert added.state("brightness") == str(50 + step)

    assert (player, our_log(caplog)) == (["on"], [])


@pytest.mark.parametrize(
    ("family", "fault", "on"),
    [
        (family, fault, on)
        for family, fault, on in product(
            FAMILIES, ("unplugged", "bridge_off", *SILENCES), (True, False)
        )
        # A panel that falls silent in standby is off.
        if on or family != "panel" or fault not in SILENCES
    ],
)
async def test_outage(rig, family, fault, on, caplog):
    device = FAMILIES[family]()
    port = await (
        rig.serial(device)
        if fault in ("unplugged", "cable_pulled")
        else rig.network(device, bridge=True)
    )
    added = await (rig.add(port) if on else in_standby(rig, port))
    runtime_data, player = added.entry.runtime_data, record(added)
    caplog.clear()

    def silence():
        port.faults.silent = True

    def half_open():
        port.half_open()
        silence()

    cut, mend = {
        "unplugged": lambda: (port.unplug, port.plug),
        "bridge_off": lambda: (port.power_off, port.power_on),
        "cable_pulled": lambda: (silence, port.faults.clear),
        "half_open": lambda: (half_open, lambda: (port.half_open(), port.faults.clear())),
    }[fault]()
    cut()
    await until(lambda: added.state() == "unavailable", 20)
    assert added.state("brightness") == "unavailable"
    await asyncio.sleep(301)
    mend()
    await until(lambda: added.state() != "unavailable", 12)

    assert player == (["on", "unavailable", "on"] if on else ["off", "unavailable", "off"])
    assert [level for level, _ in our_log(caplog)] == ["ERROR", "INFO"]
    assert added.entry.runtime_data is runtime_data


async def test_half_open_connection_is_replaced_for_a_command(rig, device):
    added = await rig.add(await rig.network(device, bridge=True))
    await added.call("set_value", "brightness", value=51)

    added.port.half_open()
    await added.call("set_value", "brightness", value=53)

    assert (added.state("brightness"), added.port.connection_count > 1) == ("53", True)


@pytest.mark.parametrize(
    ("service", "data"),
    [
        ("turn_on", {}),
        ("turn_off", {}),
        ("volume_up", {}),
        ("volume_set", {"volume_level": 0.9}),
        ("select_source", {"source": "VGA"}),
    ],
)
async def test_command_to_a_silent_display_raises(rig, device, service, data):
    added = await rig.add(device)
    added.port.faults.silent = True

    began = now()
    with pytest.raises(HomeAssistantError, match="does not answer"):
        await added.call(service, **data)

    assert now() - began < 12


async def test_power_on_to_a_silent_projector_raises(rig):
    added = await in_standby(rig, Projector())
    added.port.faults.silent = True

    with pytest.raises(HomeAssistantError, match="does not answer"):
        await added.call("turn_on")


async def test_unplugging_fails_what_is_held(rig):
    added = await in_standby(rig, Projector())
    await added.call("turn_on")
    held = await start(added.call("set_value", "brightness", value=10))

    added.port.unplug()

    async with asyncio.timeout(20):
        with pytest.raises(HomeAssistantError, match="does not exist"):
            await held


async def test_entry_loads_with_its_entities_while_unplugged(rig, device):
    added = await rig.add(device)
    added.port.unplug()

    await added.reload(settle=0)
    with pytest.raises(HomeAssistantError, match="does not exist"):
        await added.call("turn_on")

    await until(lambda: added.state("brightness") == "unavailable", 20)
    assert not added.attributes("brightness").get("restored")


@pytest.mark.parametrize("fault", list(Fault))
async def test_faults_never_give_a_wrong_value(rig, device, fault):
    added = await rig.add(device)
    watched = [
        record(added, "brightness"),
        record(added, "contrast"),
        record(added, attribute="source"),
        record(added, attribute="volume_level"),
        record(added),
    ]
    added.port.faults.late_by, added.port.faults.split_gap = 1.7, 0.3

    added.port.faults.randomly(1, **{fault: 0.1})
    await asyncio.sleep(400)

    assert added.port.faults.struck[fault] > 20
    assert [len(values) for values in watched] == [1] * len(watched)


@pytest.mark.parametrize("how", ["unload", "stop"])
@pytest.mark.parametrize("moment", ["warming", "cooling", "stepping", "silent"])
@pytest.mark.parametrize("connection", ["serial", "network"])
async def test_ending_fails_held_calls_and_leaves_nothing_open(rig, hass, how, moment, connection):
    port = await getattr(rig, connection)(Projector())
    assert await async_setup_component(hass, DOMAIN, {})
    await asyncio.sleep(1)
    process = psutil.Process()
    tasks, descriptors = asyncio.all_tasks(), process.num_fds()
    added = await (in_standby(rig, port) if moment == "warming" else rig.add(port))
    if moment == "cooling":
        await added.call("turn_off")
    calls = [] if moment in ("stepping", "silent") else [await start(added.call("turn_on"))]
    port.faults.silent = moment == "silent"
    calls.append(await start(added.call("set_value", "brightness", value=100)))
    await asyncio.sleep(0.6)

    if how == "unload":
        assert await hass.config_entries.async_unload(added.entry.entry_id)
    else:
        hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    for call in calls[moment == "warming" :]:
        with pytest.raises(HomeAssistantError, match="before the command was carried out"):
            await call
    await asyncio.sleep(1)

    assert asyncio.all_tasks() <= tasks
    assert process.num_fds() <= descriptors
