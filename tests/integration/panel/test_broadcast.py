"""The action that sends to a whole chain by ID 99."""

import asyncio

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
import pytest

from simulator import Chain, Panel, Projector

ON, STANDBY, HDMI_2 = b"899s!001\r", b"899s!002\r", b'899s"002\r'


async def add_chain(rig, *guides, network=False, **behaviour):
    chain = Chain(Panel(guide, display_id=n, **behaviour) for n, guide in enumerate(guides, 1))
    port = await (rig.network(chain, bridge=True) if network else rig.serial(chain))
    return chain, await rig.add(port, display_ids=f"1-{len(guides)}")


def states(added):
    return [added.panel(panel.display_id).state() for panel in added.port.device]


async def switch_off(added):
    await added.action("broadcast", power=False)
    await asyncio.sleep(15)
    assert set(states(added)) == {"off"}
    for panel in added.port.device:
        assert not panel.lit
        panel.log.clear()


async def test_one_packet_for_each_value_and_then_each_panel_is_read(rig):
    chain, added = await add_chain(rig, "signage", "rp552", "generic")
    await added.action("broadcast", source="hdmi 2", volume_level=0.35, mute=True)
    for panel in chain:
        assert panel.writes == [HDMI_2, b"899s5035\r", b"899s6001\r"]
        last_write = max(request.time for request in panel.log if request.write)
        read = {request.data[3:5] for request in panel.log if request.time > last_write}
        assert {b"gj", b"gf", b"gg"} <= read
        shown = added.panel(panel.display_id).attributes()
        assert (shown["source"], shown["volume_level"]) == ("HDMI 2", 0.35)
        assert shown["is_volume_muted"]


async def test_several_targets_on_one_line_make_one_packet(rig):
    chain, added = await add_chain(rig, "bar", "bar")
    await added.action(
        "broadcast", mute=True, entity_id=[added.panel(n).entity_id() for n in (1, 2)]
    )
    assert chain[1].writes == [b"899s6001\r"]


def miss_the_next_packet(panel):
    panel.dead = True
    asyncio.get_running_loop().call_later(0.09, setattr, panel, "dead", False)


async def test_a_panel_that_missed_it_is_corrected(rig):
    chain, added = await add_chain(rig, "rp552", "rp552", "rp552")
    miss_the_next_packet(chain[2])
    await added.action("broadcast", source="HDMI 2")
    assert [panel.writes for panel in chain] == [[HDMI_2], [HDMI_2, b'802s"002\r'], [HDMI_2]]
    assert {panel.state["source"] for panel in chain} == {2}


@pytest.mark.parametrize("silent", [False, True], ids=["answers in standby", "silent in standby"])
@pytest.mark.parametrize("network", [False, True], ids=["standby", "picture off"])
@pytest.mark.parametrize("guide", ["signage", "bar", "rp552"])
async def test_a_panel_that_missed_a_power_command_is_corrected(rig, guide, network, silent):
    chain, added = await add_chain(rig, guide, guide, network=network, standby_silent=silent)
    miss_the_next_packet(chain[2])
    await switch_off(added)
    miss_the_next_packet(chain[2])
    await added.action("broadcast", power=True)
    await asyncio.sleep(15)
    assert [request.lost for request in chain[2].log if request.data[1:3] == b"99"] == [True]
    assert [panel.lit for panel in chain] == [True, True]
    assert states(added) == ["on", "on"]


@pytest.mark.parametrize("glitch", ["lost", "garbled"])
async def test_replies_that_a_change_of_input_spoils_are_asked_for_again(rig, glitch):
    chain, added = await add_chain(rig, *["rp552"] * 4, after_input_change=glitch)
    await added.action("broadcast", source="HDMI 2")
    assert [panel.writes for panel in chain] == [[HDMI_2]] * 4


async def test_off_ignores_the_other_fields(rig):
    chain, added = await add_chain(rig, "bar", "rp552")
    await added.action("broadcast", power=False, source="HDMI 2")
    assert [panel.writes for panel in chain] == [[STANDBY], [STANDBY]]
    assert states(added) == ["off", "off"]


@pytest.mark.parametrize("booting", ["silent", "refuse"])
async def test_on_and_source_from_standby(rig, booting):
    chain, added = await add_chain(rig, "rp552", "interactive", "rp552", warm_up_answer=booting)
    chain[3].warm_up = 20
    await switch_off(added)
    await added.action("broadcast", power=True, source="HDMI 2")
    for panel in chain:
        assert (panel.lit, panel.state["source"]) == (True, 2)
        assert panel.writes[0] == ON
        assert [write for write in panel.writes if write[4:5] == b'"'] == [HDMI_2]


async def test_signage_that_is_partly_on_already(rig):
    chain, added = await add_chain(rig, "signage", "signage")
    await added.panel(2).call("turn_off")
    await asyncio.sleep(10)
    await added.action("broadcast", power=True, source="HDMI 2")
    assert chain[1].writes == [b"899s!003\r", HDMI_2]
    assert (chain[2].lit, chain[2].state["source"]) == (True, 2)


@pytest.mark.parametrize(
    ("guides", "fields"),
    [
        (("rp552", "generic"), {"power": False}),
        (("rp552", "bar"), {"mute": True, "source": "HDMI 2"}),
        (("rp552", "rm6503"), {"source": "HDMI 1"}),
        (("rp552", "st430k"), {"source": "HDMI 1", "volume_level": 0.5}),
        (("st430k", "st430k"), {"mute": True}),
    ],
)
async def test_it_refuses_where_codes_differ(rig, guides, fields):
    chain, added = await add_chain(rig, *guides, baud_rate=9600)
    with pytest.raises(ServiceValidationError, match="no common code"):
        await added.action("broadcast", **fields)
    assert [panel.writes for panel in chain] == [[], []]


@pytest.mark.parametrize("other", [("bar",), ("bar", "XY9000")], ids=["reboots", "unlisted"])
async def test_003_is_not_sent_to_a_chain_that_is_not_all_signage(rig, other):
    chain = Chain([Panel("signage"), Panel(*other, display_id=2)])
    added = await rig.add(chain, display_ids="1-2")
    await added.call("turn_off")
    with pytest.raises(ServiceValidationError, match="no common code"):
        await added.action("broadcast", power=True)
    assert chain[2].writes == []


async def test_a_source_that_no_panel_has(rig):
    _, added = await add_chain(rig, "bar", "bar")
    with pytest.raises(ServiceValidationError, match="HDMI 1, Android"):
        await added.action("broadcast", source="SCART")


async def test_settings_for_a_chain_in_standby_fail_for_each_panel(rig):
    _, added = await add_chain(rig, "bar", "bar")
    await switch_off(added)
    with pytest.raises(HomeAssistantError, match=r"panel 1: .* is off; BenQ panel 2: .* is off"):
        await added.action("broadcast", mute=True)


async def test_a_projector_has_no_chain(rig):
    added = await rig.add(Projector())
    with pytest.raises(ServiceValidationError, match="does not have a chain"):
        await added.action("broadcast", mute=True)
    assert added.device.writes == []


@pytest.mark.parametrize("dead_for", [0, 30])
async def test_a_dead_panel_is_named(rig, dead_for):
    chain, added = await add_chain(rig, "bar", "bar", "bar")
    chain[2].dead = True
    await asyncio.sleep(dead_for)
    with pytest.raises(HomeAssistantError, match=r"command\. BenQ panel 2: [^;]* does not answer$"):
        await added.action("broadcast", volume_level=0.6)
    assert [panel.state["volume"] for panel in chain] == [60, 20, 60]


async def test_a_panel_that_died_in_standby_does_not_keep_the_wall_waiting(rig):
    chain, added = await add_chain(rig, "interactive", "interactive", "interactive")
    await switch_off(added)
    chain[2].dead = True
    call = asyncio.create_task(added.action("broadcast", power=True, source="HDMI 2"))
    await asyncio.sleep(30)
    assert [panel.state["source"] for panel in chain] == [2, 1, 2]
    with pytest.raises(HomeAssistantError, match=r"command\. BenQ panel 2: (?!.*BenQ)"):
        await call


async def test_an_unplugged_line_names_every_panel(rig):
    _, added = await add_chain(rig, "bar", "bar")
    added.port.unplug()
    await asyncio.sleep(0.01)
    with pytest.raises(HomeAssistantError, match=r"panel 1: .*; BenQ panel 2: "):
        await added.action("broadcast", mute=True)


async def test_unloading_fails_a_broadcast_that_is_held(rig, hass):
    _, added = await add_chain(rig, "rp552", "rp552", warm_up=60)
    await switch_off(added)
    call = asyncio.create_task(added.action("broadcast", power=True, source="HDMI 2"))
    await asyncio.sleep(20)
    assert await hass.config_entries.async_unload(added.entry.entry_id)
    with pytest.raises(HomeAssistantError, match="stopped"):
        await call
