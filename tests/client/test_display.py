"""The client as a library, without Home Assistant."""

import asyncio
from contextlib import AsyncExitStack
import logging

import pytest

from custom_components.display_rs232.client import (
    FAMILIES,
    Address,
    Display,
    Line,
    PowerState,
    Setting,
    errors,
    wake_on_lan,
)
from simulator import Boland, Panel, Projector, PtyPort


@pytest.fixture
async def control(virtual_time):
    """Return a function that gives a running display for a simulated device, and its port."""
    async with AsyncExitStack() as stack:

        async def control(device):
            port = await stack.enter_async_context(PtyPort(device))
            family = FAMILIES[device.family]
            line = Line(Address(device=port.path), device.baud_rate, family.codec())
            display = Display(await stack.enter_async_context(line), family)
            task = asyncio.create_task(display.run())
            stack.push_async_callback(asyncio.wait, [task])
            stack.callback(task.cancel)
            await asyncio.sleep(30)
            return display, port

        yield control


async def test_power_is_a_setting_like_any_other(control):
    display, port = await control(Boland())

    await display.set(Setting.POWER, " OFF ")

    assert (port.device.phase, await display.get(Setting.POWER)) == ("off", False)


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda display: display.set(Setting.BRIGHTNESS, "bright"), errors.OutOfRangeError),
        (lambda display: display.set(Setting.BRIGHTNESS, float("nan")), errors.OutOfRangeError),
        (lambda display: display.set(Setting.MUTE, "perhaps"), errors.UnknownOptionError),
        (lambda display: display.set(Setting.OPERATING_HOURS, 1), errors.ReadOnlyError),
        (lambda display: display.set(Setting.LAMP_MODE, "eco"), errors.UnsupportedError),
        (lambda display: display.get(Setting.FREEZE), errors.WriteOnlyError),
        (lambda display: display.perform(Setting.BRIGHTNESS), errors.UnsupportedError),
    ],
)
async def test_mistake_is_named_and_nothing_is_sent(control, call, error):
    display, port = await control(Boland())

    with pytest.raises(error):
        await call(display)

    assert port.device.writes == []


async def test_calls_after_stop_fail(control):
    display, _ = await control(Boland())

    display.stop()

    with pytest.raises(errors.StoppedError):
        await display.switch(on=False)


async def test_closing_the_line_ends_its_displays(control):
    display, _ = await control(Boland())

    await display.driver.channel.line.close()
    await asyncio.sleep(3)

    with pytest.raises(errors.StoppedError):
        await display.set(Setting.BRIGHTNESS, 10)


async def test_fault_of_our_own_fails_the_call_and_not_the_display(control, caplog):
    display, port = await control(Panel("generic"))

    with pytest.raises(TypeError):
        await display.perform(Setting.CLEAR_TIMER, no_such_argument=1)
    await display.set(Setting.BRIGHTNESS, 10)

    assert port.device.state["brightness"] == 10
    assert "Unexpected error" in caplog.text


@pytest.mark.parametrize(
    ("device", "call"),
    [
        (Projector, lambda display: display.step(Setting.VOLUME, up=True)),
        (lambda: Panel(model="RP553K"), lambda display: display.set(Setting.MUTE, True)),
        (lambda: Panel("bar"), lambda display: display.set(Setting.VOLUME, 77)),
    ],
)
async def test_write_that_is_lost_every_time_raises(control, device, call):
    display, port = await control(device())
    handle = port.device.handle

    def deaf_to_writes(request, **options):
        return handle(request, **options) if b"?" in request or b"g" in request else None

    port.device.handle = deaf_to_writes

    with pytest.raises((errors.IgnoredError, errors.NoReplyError)):
        await call(display)

    assert display.state.available


async def test_level_that_is_reported_only_once_is_not_believed(control):
    display, port = await control(Projector(state={"volume": 5}))
    port.faults.noise = b"*VOL=85#\r\n"
    port.faults.once("garbled")

    with pytest.raises(errors.NoReplyError):
        await display.get(Setting.VOLUME)

    assert display.features.limits(Setting.VOLUME) == (0, 20)


async def test_start_by_remote_control_that_is_undone_before_it_is_ready(control):
    display, port = await control(Projector(on=False, warm_up=60))
    port.device.press_power()
    await asyncio.sleep(10)
    assert display.state.power is PowerState.WARMING_UP

    port.device.pull_mains()
    await asyncio.sleep(20)

    assert (display.state.power, port.device.writes) == (PowerState.OFF, [])


async def test_network_that_cannot_be_sent_on_is_passed_over(monkeypatch, caplog):
    sent = []

    def send(mac, ip_address):
        if ip_address == "down":
            raise OSError("Network is unreachable")
        sent.append((mac, ip_address))

    monkeypatch.setattr("custom_components.display_rs232.client.wake.send_magic_packet", send)
    caplog.set_level(logging.DEBUG)

    await wake_on_lan("80:65:e9:00:00:01", ["down", "up"])

    assert sent == [("80:65:e9:00:00:01", "up")]
    assert "Network is unreachable" in caplog.text
