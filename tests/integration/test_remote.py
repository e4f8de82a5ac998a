"""The remote entity."""

import asyncio
from itertools import pairwise

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
import pytest

from simulator import Boland, Panel, Projector

from .command_sets import DOCUMENTED

NAVIGATION = ["menu", "up", "down", "left", "right", "ok", "back"]


@pytest.mark.parametrize(
    ("make", "wire"),
    [
        (
            lambda: Projector("EVERYTHING"),
            [b"\r*%s#\r" % key for key in b"menu=on up down left right enter back".split()],
        ),
        (
            lambda: Panel("interactive"),
            [b"801s@%s\r" % code for code in b"020 010 011 012 013 014 022".split()],
        ),
        (Boland, [b"\xf7", b"\xfb", b"\xfa", b"\xfd", b"\xfc", b"\xfc", b"\xbd"]),
    ],
)
async def test_same_names_on_every_family(rig, make, wire):
    added = await rig.add(make())

    await added.call("send_command", "remote", command=[name.upper() for name in NAVIGATION])

    assert added.device.writes == wire


@pytest.mark.parametrize("name", sorted(DOCUMENTED.keys() - {"panel_generic"}))
async def test_every_listed_key_is_accepted(rig, name):
    added = await rig.add(DOCUMENTED[name]())
    keys = added.attributes("remote")["keys"]

    await added.call("send_command", "remote", command=keys)

    assert len(added.device.writes) == len(keys)


async def test_repeats_and_delay(rig):
    added = await rig.add(Projector("PU9730"))

    await added.call(
        "send_command", "remote", command=["lens up", "focus_plus"], num_repeats=2, delay_secs=1.5
    )

    presses = [request for request in added.device.log if request.write]
    assert [press.data for press in presses] == [b"\r*lst=up#\r", b"\r*focus=+#\r"] * 2
    assert all(1.5 <= b.time - a.time < 1.6 for a, b in pairwise(presses))


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"command": ["menu", "eject"]}, "eject is not one of .*menu"),
        ({"command": "up", "num_repeats": 1000}, "num_repeats must be"),
        ({"command": "up", "delay_secs": 1000}, "delay_secs must be"),
    ],
)
async def test_mistake_presses_nothing(rig, data, message):
    added = await rig.add(Projector())

    with pytest.raises(ServiceValidationError, match=message):
        await added.call("send_command", "remote", **data)

    assert added.device.writes == []


async def test_unacknowledged_key_is_not_pressed_again(rig):
    added = await rig.add(Projector())
    added.port.faults.always("drop_reply")

    with pytest.raises(HomeAssistantError, match="does not answer"):
        await added.call("send_command", "remote", command="down")

    assert added.device.keys == ["down"]


async def test_remote_switches_the_display(rig):
    added = await rig.add(Boland())

    await added.call("turn_off", "remote")
    assert (added.device.phase, added.state("remote")) == ("off", "off")
    with pytest.raises(HomeAssistantError, match="is off"):
        await added.call("send_command", "remote", command="menu")

    await added.call("turn_on", "remote")
    await asyncio.sleep(1)
    assert (added.device.phase, added.state("remote")) == ("on", "on")
