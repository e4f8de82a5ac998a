"""An installer's actions on one panel."""

import asyncio

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
import pytest

from simulator import Chain, Panel

WALL = {"columns": 4, "rows": 3, "column": 2, "row": 3}


@pytest.mark.parametrize(
    ("guide", "fields", "sent"),
    [
        ("signage", {}, [b"801s\xa4004\r", b"801s\xa5003\r", b"801s\xa6010\r"]),
        (
            "generic",
            {"frame_compensation": True},
            [
                b"801s\xa4004\r",
                b"801s\xa5003\r",
                b"801s\xa6002\r",
                b"801s\xa7003\r",
                b"801s\xa8001\r",
            ],
        ),
    ],
)
async def test_video_wall(rig, guide, fields, sent):
    added = await rig.add(Panel(guide))
    await added.enable("wall_columns")
    await added.action("set_video_wall", **WALL, **fields)
    assert added.device.writes == sent
    await asyncio.sleep(10)
    assert added.state("wall_columns") == "4"


@pytest.mark.parametrize(
    ("guide", "fields", "message"),
    [
        ("signage", {"columns": 16}, "columns must be a number from 1 to 15"),
        ("generic", {"columns": 11}, "columns must be a number from 1 to 10"),
        ("generic", {"column": 5}, "column must be a number from 1 to 4"),
        ("generic", {"row": 0}, "row must be a number from 1 to 3"),
        ("bar", {}, "does not have set_video_wall"),
    ],
)
async def test_a_wrong_video_wall_is_not_sent(rig, guide, fields, message):
    added = await rig.add(Panel(guide))
    with pytest.raises(ServiceValidationError, match=message):
        await added.action("set_video_wall", **WALL | fields)
    assert added.device.writes == []


@pytest.mark.parametrize(
    ("guide", "macs"), [("interactive", ["mac", "ethernet_mac"]), ("rp552", ["mac"])]
)
async def test_network_settings(rig, guide, macs):
    addresses = {
        "ip_address": "192.168.11.13",
        "subnet_mask": "255.255.255.0",
        "gateway": "192.168.11.254",
        "primary_dns": "168.95.1.1",
        "secondary_dns": "168.95.192.1",
    }
    added = await rig.add(Panel(guide, state=addresses | {"mac_address": "02:00:01:00:14:0D"}))
    assert await added.action("get_network_settings", response=True) == {
        "dhcp": True,
        **addresses,
        **dict.fromkeys(macs, "02:00:01:00:14:0d"),
    }
    asked = [request.data for request in added.device.log]
    assert bytes.fromhex("3E 30 31 67 E1 05 00 00 00 00 00 00 00 00 0D") in asked


@pytest.mark.parametrize(
    ("what", "sent", "brightness"),
    [
        ("picture", b"801s&000\r", "50"),
        ("sound", b"801s;000\r", "7"),
        ("factory", b"801s~000\r", "50"),
    ],
)
async def test_reset(rig, what, sent, brightness):
    added = await rig.add(Panel("generic", state={"brightness": 7}))
    with pytest.raises(ServiceValidationError, match="confirm"):
        await added.action("reset", what=what)
    await added.action("reset", what=what, confirm=True)
    await asyncio.sleep(5)
    assert added.device.writes == [sent]
    assert added.state("brightness") == brightness


@pytest.mark.parametrize("reports_power", [False, True])
async def test_reboot_holds_what_follows(rig, reports_power):
    added = await rig.add(Panel("bar", warm_up=40, reports_power=reports_power))
    await added.action("reboot", confirm=True)
    assert (added.state(), added.state("power_state")) == ("on", "warming_up")
    await added.call("volume_set", volume_level=0.33)
    assert (added.device.hazards, added.device.state["volume"]) == (["reboot"], 33)


@pytest.mark.parametrize("guide", ["signage", "rp552", "rp652", "generic", "rp553k", "st430k"])
async def test_reboot_is_not_sent_where_003_means_something_else(rig, guide):
    added = await rig.add(Panel(guide))
    with pytest.raises(ServiceValidationError, match="does not have reboot"):
        await added.action("reboot", confirm=True)
    assert added.device.writes == []


@pytest.mark.parametrize("fault", [None, "drop_reply"])
async def test_the_entry_follows_a_new_id(rig, fault):
    added = await rig.add(Panel("generic"))
    device_id, entity_id = added.device_entry.id, added.entity_id()
    await added.call("volume_set", volume_level=0.1)
    if fault:
        added.port.faults.once(fault)
    await added.action("set_display_id", display_id=42, confirm=True)
    assert [data["id"] for data in added.entry.data["displays"]] == [42]

    await added.call("volume_set", volume_level=0.2)
    await added.reload()
    await added.call("volume_set", volume_level=0.3)
    assert added.device.writes[1:] == [b"801s=042\r", b"842s5020\r", b"842s5030\r"]
    assert (added.device_entry.id, added.entity_id()) == (device_id, entity_id)


async def test_the_entry_stays_if_the_panel_did_not_move(rig):
    added = await rig.add(Panel("generic"))
    await added.action("set_display_id", display_id=1, confirm=True)
    added.port.faults.silent = True
    with pytest.raises(HomeAssistantError, match="does not answer"):
        await added.action("set_display_id", display_id=42, confirm=True)
    added.port.faults.clear()
    await asyncio.sleep(10)
    await added.call("volume_set", volume_level=0.2)
    assert added.device.writes == [b"801s5020\r"]
    assert [data["id"] for data in added.entry.data["displays"]] == [1]


@pytest.mark.parametrize(
    ("display_id", "message"),
    [(2, "already has ID 2"), (3, "already has ID 3"), (99, "from 1 to 98")],
)
async def test_an_id_that_is_not_free_is_not_sent(rig, display_id, message):
    # Panel 2 is set up but dead, and panel 3 is alive but not set up.
    chain = Chain(Panel("generic", display_id=n, dead=n == 2) for n in (1, 2, 3))
    added = await rig.add(chain, display_ids="1-2")
    with pytest.raises(ServiceValidationError, match=message):
        await added.action("set_display_id", display_id=display_id, confirm=True)
    assert added.device.writes == []


async def test_the_id_cannot_be_changed_over_the_panels_own_network_port(rig, host):
    added = await rig.add(await rig.network(Panel("signage"), host=host, port=4660))
    with pytest.raises(ServiceValidationError, match="serial connection"):
        await added.action("set_display_id", display_id=2, confirm=True)
    assert added.device.writes == []


async def test_send_command(rig):
    added = await rig.add(Panel("signage", display_id=5), display_ids="5")

    async def send(command):
        return (await added.action("send_command", command=command, response=True))["reply"]

    assert await send("s 24 76") == "+"
    assert await send("g 62") == "076"
    assert await send("g 71 0000") == "+041"
    assert await send("s E0 71 02 0D 0D 17 00 01 00 00") == "+"
    assert await send("g E0 01 00 00 00 00 00 00 00 00") == "71 02 0D 0D 17 00 01 00 00"
    with pytest.raises(HomeAssistantError, match="refused"):
        await send("s 24 176")
    with pytest.raises(ServiceValidationError, match="not a single command"):
        await send("s 24 010\rs 7E 000")
    with pytest.raises(ServiceValidationError, match="set_display_id"):
        await send("s 3D 002")
    await asyncio.sleep(5)
    assert added.state("brightness") == "76"
    assert [write[:5] for write in added.device.writes] == [b"805s$", b">05s\xe0", b"805s$"]


@pytest.mark.parametrize(
    ("panel", "guarded", "free"),
    [
        (("signage",), ["s 26", "s 3B 001", "s 7E 999"], ["s 21 003", "s 42 003"]),
        (("generic",), ["s 42 003", "s 21 003"], ["s 42 002", "s 21 001"]),
        (("bar",), ["s 21 3", "s 21 0003", "s 21 30 30 33"], ["g 6C"]),
        (("rp553k",), ["s 21 004"], ["s 21 003"]),
        (("bar", "XY9000"), ["s 21 003", "s 42 003"], ["s 21 001"]),
    ],
)
async def test_raw_commands_that_need_confirming(rig, panel, guarded, free):
    added = await rig.add(Panel(*panel))
    for command in guarded:
        with pytest.raises(ServiceValidationError, match="confirm"):
            await added.action("send_command", command=command)
    assert added.device.writes == []
    for command in free:
        await added.action("send_command", command=command)
    assert added.device.hazards == []
