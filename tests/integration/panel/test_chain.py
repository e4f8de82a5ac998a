"""Several panels on one port."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
import pytest

from simulator import Chain, Panel

# At 9600 baud, a read of nine bytes each way and the 20 ms that a simulated panel thinks.
EXCHANGE = 18 * 10 / 9600 + 0.02


def chain_of(count, guide="rp552", dead=()):
    return Chain(Panel(guide, display_id=n, dead=n in dead) for n in range(1, count + 1))


async def seconds(awaitable):
    loop = asyncio.get_running_loop()
    start = loop.time()
    await awaitable
    return loop.time() - start


async def command_times(panels, count=300):
    """Time commands that fall at all sorts of moments in the polling."""
    times = []
    for number in range(count):
        await asyncio.sleep(0.137 + number % 41 * 0.0071)
        panel, volume = panels[number * 11 % len(panels)], 30 + number % 61
        times.append(await seconds(panel.call("volume_set", volume_level=volume / 100)))
        assert panel.device.state["volume"] == volume
    return times


def devices(added):
    return dr.async_entries_for_config_entry(dr.async_get(added.hass), added.entry.entry_id)


async def test_mixed_models_get_a_device_each(rig):
    models = {1: "SIGNAGE55", 2: "BH3801", 3: "RP750K", 7: "TL650"}
    chain = Chain(Panel(model=model, display_id=n) for n, model in models.items())
    added = await rig.add(chain, display_ids="1-3, 7")
    assert {n: added.panel(n).device_entry.model for n in models} == models
    assert len(devices(added)) == 4
    assert added.panel(2).attributes()["source_list"] == ["HDMI 1", "Android"]

    await added.panel(3).call("select_source", source="Slot-in PC")
    await added.panel(7).call("turn_off")
    await added.panel(2).call("turn_off")
    chain[1].remote(volume=77)
    await asyncio.sleep(10)
    assert [panel.writes for panel in chain] == [
        [],
        [b"802s!002\r"],
        [b'803s"103\r'],
        [b"807s!000\r"],
    ]
    assert [added.panel(n).state() for n in models] == ["on", "off", "on", "off"]
    assert [added.panel(n).attributes()["volume_level"] for n in (1, 3)] == [0.77, 0.2]


async def test_one_dead_panel_does_not_slow_the_others(rig):
    chain = chain_of(6)
    added = await rig.add(chain, display_ids="1-6")
    living = [added.panel(n) for n in (1, 2, 4, 5, 6)]

    async def requests_in_a_minute():
        before = chain[1].request_count
        await asyncio.sleep(60)
        return chain[1].request_count - before

    usual = await requests_in_a_minute()
    chain[3].dead = True
    assert max(await command_times(living)) <= 3 * EXCHANGE
    assert await requests_in_a_minute() >= usual * 0.97
    assert added.panel(3).state() == "unavailable"
    assert {panel.state() for panel in living} == {"on"}


async def test_a_command_to_a_dead_panel_does_not_hold_up_the_others(rig):
    chain = chain_of(3)
    added = await rig.add(chain, display_ids="1-3")
    chain[2].dead = True
    # Until one question has gone unanswered, a dead panel cannot be told from a slow one.
    await asyncio.sleep(2.5)
    doomed = asyncio.create_task(added.panel(2).call("volume_set", volume_level=0.9))
    times = await command_times([added.panel(1), added.panel(3)])
    with pytest.raises(HomeAssistantError, match=r"BenQ panel 2: .*does not answer"):
        await doomed
    assert max(times) <= 3 * EXCHANGE


async def test_a_panel_that_is_absent_at_start_up_joins(rig):
    chain = chain_of(3, "bar", dead={2})
    added = await rig.add(chain, display_ids="1-3")
    absent = added.panel(2)
    assert [added.panel(n).state() for n in (1, 2, 3)] == ["on", "unavailable", "on"]
    assert "picture_mode" not in absent.entities

    chain[2].dead = False
    await asyncio.sleep(12)
    assert (absent.state(), absent.device_entry.model) == ("on", "BH3801")
    await absent.call("select_option", "picture_mode", option="soft")
    assert chain[2].state["picture_mode"] == 2


@pytest.mark.parametrize("dead", [(), (5, *range(40, 50), 98)], ids=["all alive", "twelve dead"])
async def test_a_command_on_a_chain_of_98_takes_at_most_three_exchanges(rig, dead):
    chain = chain_of(98)
    added = await rig.add(chain, display_ids="1-98", settle=20)
    living = [added.panel(n) for n in range(1, 99) if n not in dead]
    assert {panel.state() for panel in living} == {"on"}
    for number in dead:
        chain[number].dead = True
    # First while their silence is news, and then once they have been given up.
    times = await command_times(living)
    await asyncio.sleep(90 if dead else 0)
    times += await command_times(living)
    assert max(times) <= 3 * EXCHANGE
    assert {panel.state() for panel in living} == {"on"}
    assert all(added.panel(n).state() == "unavailable" for n in dead)


async def test_removing_a_panels_device(rig, hass, hass_ws_client):
    assert await async_setup_component(hass, "config", {})
    chain = chain_of(2)
    first = await rig.add(chain, display_ids="1-2")
    second = first.panel(2)
    client = await hass_ws_client(hass)

    async def remove(added):
        removed = (await client.remove_device(added.device_entry.id))["success"]
        await asyncio.sleep(5)
        return removed

    assert await remove(first)
    assert [device.id for device in devices(second)] == [second.device_entry.id]
    assert first.entities == {}
    asked = chain[1].request_count
    await second.call("volume_set", volume_level=0.4)
    await asyncio.sleep(30)
    assert (chain[1].request_count, chain[2].state["volume"]) == (asked, 40)
    # The last one goes only with its entry.
    assert not await remove(second)
    assert second.state() == "on"
