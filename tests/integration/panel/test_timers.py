"""A panel's clock and its on/off timers."""

import asyncio
from datetime import datetime
from unittest.mock import patch

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.util import dt as dt_util
import pytest

from simulator import Panel

EVERY_DAY = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"]
CLOCK = ("year", "month", "day", "hour", "minute")


async def timers(added):
    return (await added.action("get_timers", response=True))["timers"]


async def press_set_clock(added, *local_time):
    now = datetime(*local_time, tzinfo=dt_util.get_default_time_zone())
    with patch("homeassistant.util.dt.now", return_value=now):
        await added.call("press", "set_clock")


@pytest.mark.parametrize("guide", ["signage", "interactive", "bar", "rp552", "generic"])
async def test_set_read_and_clear(rig, guide):
    added = await rig.add(Panel(guide))
    unused = await timers(added)
    assert [timer["timer"] for timer in unused] == [1, 2, 3, 4, 5, 6, 7]

    # The guides' own example values, and then a timer that is all carriage returns.
    await added.action(
        "set_timer", timer=1, days="Monday", on_time="8:30", off_time="23:00", source="hdmi1"
    )
    await added.action(
        "set_timer",
        timer=7,
        days="sun, tue, wed",
        on_time="13:13",
        off_time="13:13",
        source="HDMI 1",
    )
    assert added.device.writes == [
        bytes.fromhex("3E 30 31 73 E0 71 02 08 1E 17 00 01 00 00 0D"),
        bytes.fromhex("3E 30 31 73 E0 77 0D 0D 0D 0D 0D 01 00 00 0D"),
    ]
    first, *middle, last = await timers(added)
    assert first == {
        "timer": 1,
        "enabled": True,
        "days": ["mon"],
        "on_time": "08:30",
        "off_time": "23:00",
        "source": "HDMI 1",
    }
    assert middle == unused[1:6]
    assert (last["days"], last["on_time"]) == (["sun", "tue", "wed"], "13:13")

    await added.action("clear_timer", timer=1)
    cleared = (await timers(added))[0]
    assert cleared | {"source": None} == unused[0]
    assert (cleared["enabled"], cleared["days"], cleared["on_time"]) == (False, [], None)


@pytest.mark.parametrize(
    ("fields", "first_byte"),
    [
        ({"timer": 1, "enabled": False}, 0x01),
        ({"timer": 1}, 0x41),
        ({"timer": 1, "on_time": "00:00"}, 0x61),
        ({"timer": 3, "off_time": "00:00"}, 0x53),
    ],
)
async def test_flags_are_as_in_the_guides(rig, fields, first_byte):
    added = await rig.add(Panel("signage"))
    await added.action("set_timer", **fields)
    assert added.device.writes == [b">01s\xe0%c\x80\x00\x00\x00\x00\xff\x00\x00\r" % first_byte]
    timer = (await timers(added))[fields["timer"] - 1]
    assert (timer["on_time"], timer["off_time"]) == (fields.get("on_time"), fields.get("off_time"))
    assert (timer["days"], timer["source"]) == (EVERY_DAY, None)


@pytest.mark.parametrize(
    ("guide", "present", "asked", "byte"),
    [
        ("signage", 1, "X-Sign", 0x6A),
        ("interactive", 1, "HDMI 3", 0x15),
        ("interactive", 1, "Custom App", 0x78),
        ("interactive", 2, None, 0xFF),
        ("generic", 7, None, 0x07),
        # This guide's timers have no code for Android.
        ("bar", 101, None, 0xFF),
    ],
)
async def test_timer_source(rig, guide, present, asked, byte):
    added = await rig.add(Panel(guide, state={"source": present}))
    await added.action(
        "set_timer", timer=2, on_time="07:00", **({"source": asked} if asked else {})
    )
    assert added.device.state["timer_2"][6] == byte


@pytest.mark.parametrize(
    ("guide", "fields", "message"),
    [
        ("signage", {"timer": 8}, "from 1 to 7"),
        ("signage", {"timer": 1, "days": ["someday"]}, "sun, mon"),
        ("signage", {"timer": 1, "source": "Custom App"}, "not one of the options for source"),
        ("rp552", {"timer": 1, "source": "HDMI 3"}, "HDMI 1, HDMI 2, VGA, Composite"),
        ("rp652", {"timer": 1}, "does not have set_timer"),
    ],
)
async def test_a_wrong_timer_is_not_sent(rig, guide, fields, message):
    added = await rig.add(Panel(guide))
    with pytest.raises(ServiceValidationError, match=message):
        await added.action("set_timer", **fields)
    assert added.device.writes == []


async def test_a_stray_acknowledgement_does_not_confirm_a_lost_timer(rig):
    added = await rig.add(Panel("signage"))
    await added.call("volume_set", volume_level=0.5)
    added.port.faults.once("drop_request")
    asyncio.get_running_loop().call_later(0.01, added.port.inject, b"401+\r401+\r")
    await added.action("set_timer", timer=1, on_time="08:00")
    assert added.port.faults.struck["drop_request"] == 1
    assert added.device.state["timer_1"][:3] == [0x61, 0x80, 8]


@pytest.mark.parametrize(
    ("before", "now"),
    [
        ((24, 1, 31, 12, 0), (2027, 2, 28, 13, 13)),
        ((24, 2, 29, 23, 59), (2027, 12, 31, 0, 0)),
        ((27, 2, 28, 0, 0), (2028, 2, 29, 23, 59)),
    ],
)
async def test_the_clock_button_never_passes_through_an_invalid_date(rig, before, now):
    # The panel refuses an invalid date, which would fail the press.
    added = await rig.add(Panel("generic", state=dict(zip(CLOCK, before, strict=True))))
    await added.enable("set_clock")
    await press_set_clock(added, *now)
    assert tuple(added.device.state[key] for key in CLOCK) == (now[0] - 2000, *now[1:])
    assert await added.action("get_clock", response=True) == {
        "time": "{}-{:02}-{:02} {:02}:{:02}".format(*now)
    }


async def test_a_year_that_the_panel_lacks_leaves_its_clock_alone(rig):
    added = await rig.add(Panel("interactive"))
    await added.enable("set_clock")
    with pytest.raises(ServiceValidationError, match="from 2000 to 2037"):
        await press_set_clock(added, 2038, 1, 1)
    assert added.device.writes == []


async def test_the_year_turning_while_the_clock_is_read(rig):
    panel = Panel("bar", state=dict(zip(CLOCK, (26, 12, 31, 23, 59), strict=True)))
    added = await rig.add(panel)
    reading = asyncio.create_task(added.action("get_clock", response=True))
    while not any(request.data == b"801g\xc9000\r" for request in panel.log):  # noqa: ASYNC110
        await asyncio.sleep(0.01)
    panel.remote(year=27, month=1, day=1, hour=0, minute=0)
    assert await reading == {"time": "2027-01-01 00:00"}


async def test_a_clock_that_is_switched_off_refuses(rig):
    added = await rig.add(Panel("generic", clock_enabled=False))
    with pytest.raises(HomeAssistantError, match="refused"):
        await added.action("get_clock", response=True)
