"""What differs from one Boland board to the next."""

import asyncio

from homeassistant.exceptions import ServiceValidationError
import pytest

from simulator import Boland


async def test_the_guides_board_shows_odd_ranges_as_its_menu_does(rig):
    monitor = await rig.add(Boland(state={"brightness": 0x4E, "sharpness": -12}))
    assert (monitor.device_entry.model, monitor.device_entry.sw_version) == ("SVX-1920", "V0.34.70")
    assert (monitor.state("brightness"), monitor.state("sharpness")) == ("0", "-12")
    assert monitor.attributes()["volume_level"] == 0.5

    await monitor.call("set_value", "brightness", value=100)
    await monitor.call("set_value", "sharpness", value=-1)
    await monitor.call("volume_mute", is_volume_muted=True)
    assert monitor.device.writes == [b"\x81B2", b"\x8aFF", b"\x80m0"]


@pytest.mark.parametrize(("board", "baud_rate"), [("SVX-4096-VW", 9600), ("DT-1920", 2400)])
async def test_a_newer_board_has_percentages_and_more_inputs(rig, board, baud_rate):
    monitor = await rig.add(Boland(board, baud_rate=baud_rate), settle=90)
    assert monitor.device_entry.model == board
    assert (monitor.state("brightness"), monitor.state("signal")) == ("50", "on")
    assert monitor.attributes("backlight")["max"] == 100
    assert "Composite" not in monitor.attributes()["source_list"]

    await monitor.call("select_source", source="DisplayPort")
    await monitor.call("volume_set", volume_level=1)
    await monitor.call("set_value", "brightness", value=0)
    await monitor.action("set_source_seek", source="HDMI 3", enabled=False)
    assert monitor.device.writes == [b"\x98P1", b"\x80a64", b"\x8100", b"\x99H30"]


async def test_an_unknown_board_is_named_by_its_number(rig):
    monitor = await rig.add(Boland("DT-1920", state={"board_number": "41799"}))
    assert (monitor.device_entry.model, monitor.state("brightness")) == ("Board 41799", "50")


@pytest.mark.parametrize("on", [True, False])
async def test_the_vp_series_is_switched_by_its_backlight(rig, on):
    monitor = await rig.add(Boland("VP", on=on))
    assert "blank" not in monitor.entities
    for expected in (not on, on):
        await monitor.call("turn_on" if expected else "turn_off")
        await asyncio.sleep(10)
        await monitor.reload()
        assert monitor.state() == monitor.device.phase == ("on" if expected else "off")
    assert sorted(monitor.device.writes) == [b"\xe10", b"\xe11"]


async def test_backlight_range_follows_frequency_and_dimming(rig):
    monitor = await rig.add(Boland())
    assert monitor.attributes("backlight")["max"] == 0x56
    await monitor.enable("backlight_frequency", "backlight_dimming")

    for key, option, maximum in (
        ("backlight_frequency", "100", 0x8A),
        ("backlight_frequency", "440", 0x20),
        ("backlight_dimming", "analog", 0x16),
    ):
        before = monitor.device.state["backlight"]
        await monitor.call("select_option", key, option=option)
        await asyncio.sleep(1)
        assert monitor.attributes("backlight")["max"] == maximum
        assert monitor.state("backlight") == str(min(before, maximum))

        await monitor.call("set_value", "backlight", value=maximum)
        assert monitor.device.state["backlight"] == maximum
        with pytest.raises(ServiceValidationError):
            await monitor.call("set_value", "backlight", value=maximum + 1)
        await asyncio.sleep(5)


@pytest.mark.parametrize("scan_letter", [True, False])
async def test_the_signal_is_measured(rig, scan_letter):
    monitor = await rig.add(Boland(scan_letter=scan_letter, state={"frame_rate": 599}))
    keys = ("signal", "horizontal_resolution", "vertical_resolution", "line_rate", "frame_rate")
    await monitor.enable(*keys)
    assert [monitor.state(key) for key in keys] == ["on", "1920", "1080", "67.5", "59.9"]

    monitor.device.remote(signal=0)
    await asyncio.sleep(60)
    assert monitor.state("signal") == "off"
