"""On-screen text."""

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
import pytest

from simulator import Boland


async def show(monitor, message, **data):
    await monitor.call("send_message", "on_screen_text", message=message, **data)
    return [monitor.device.state[f"text_{line}"] for line in (1, 2, 3, 4)]


async def test_a_message_is_wrapped_replaced_and_cleared(rig):
    monitor = await rig.add(Boland())
    message = "The stream from the main hall begins in five minutes, so please take your seats."
    assert await show(monitor, message, title="Studio B") == [
        "Studio B",
        "The stream from the main hall",
        "begins in five minutes, so please",
        "take your seats.",
    ]
    assert await show(monitor, "On air") == ["On air", "", "", ""]
    assert await show(monitor, "") == ["", "", "", ""]


async def test_accents_are_spelled_out_and_never_reset_the_monitor(rig):
    monitor = await rig.add(Boland())
    # In Latin-1 the first two are CE and CF, the factory resets; in UTF-8 Greek begins with them.
    assert (await show(monitor, "ÎÏ Ærø, Größe"))[0] == "II AEro, Grosse"
    with pytest.raises(ServiceValidationError, match="'Ω'"):
        await show(monitor, "75 Ω")
    assert monitor.device.hazards == []


@pytest.mark.parametrize("message", ["x" * 137, "1\n2\n3\n4\n5"])
async def test_a_message_that_cannot_fit_changes_nothing(rig, message):
    monitor = await rig.add(Boland())
    with pytest.raises(ServiceValidationError, match=r"needs 5 lines.*4 of 34"):
        await show(monitor, message)
    assert monitor.device.writes == []


async def test_a_lost_line_is_sent_again(rig):
    monitor = await rig.add(Boland())
    monitor.port.faults.once("drop_request", 2)
    assert (await show(monitor, "one\ntwo"))[:2] == ["one", "two"]


async def test_a_message_in_standby_says_that_the_monitor_is_off(rig):
    monitor = await rig.add(Boland(on=False))
    with pytest.raises(HomeAssistantError, match="is off"):
        await show(monitor, "Hello")
