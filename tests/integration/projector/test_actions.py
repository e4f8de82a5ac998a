"""The actions that projectors have."""

import asyncio

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
import pytest

from custom_components.display_rs232.client.projector import ProjectorDriver
from simulator import Projector

REPORT = "LAMP FAIL,412,31,58,2100,2050,HDMI;FAN 1 LOCK,97,29,61,0,2080,RGB"


@pytest.fixture
async def projector(rig):
    return await rig.add(Projector("EVERYTHING", state={"brightness": 70}), settle=20)


async def assert_refused_unsent(projector, message, action, **data):
    with pytest.raises(ServiceValidationError, match=message):
        await projector.action(action, **data)
    assert projector.device.writes == []


async def test_lens(projector):
    await projector.action("save_lens_memory", memory=10)
    await projector.action("load_lens_memory", memory=1)
    assert projector.device.state["lens_memory"] == "m1"
    await projector.action("center_lens")
    assert projector.device.hazards == ["lens_save", "lens_reset"]
    assert projector.device.writes[0] == b"\r*lenssave=m10#\r"


async def test_lens_memory_out_of_range(projector):
    await assert_refused_unsent(projector, "from 1 to 10", "load_lens_memory", memory=0)
    await assert_refused_unsent(projector, "from 1 to 10", "save_lens_memory", memory=11)


async def test_a_projector_with_a_fixed_lens_says_so(rig):
    projector = await rig.add(Projector("W1090"), settle=5)
    with pytest.raises(HomeAssistantError, match="does not have that command"):
        await projector.action("center_lens")


@pytest.mark.parametrize("on", [True, False], ids=["on", "standby"])
@pytest.mark.parametrize(
    ("habits", "lines"),
    [
        ({}, [REPORT]),
        ({"error_report_style": "lines"}, REPORT.split(";")),
        ({"echo": "damaged", "reply_style": "bare"}, [REPORT]),
    ],
)
async def test_error_report(rig, on, habits, lines):
    device = Projector(on=on, state={"error_report": REPORT}, **habits)
    projector = await rig.add(device, settle=5)
    assert await projector.action("get_error_report", response=True) == {"report": lines}


@pytest.mark.parametrize(
    ("what", "hazard", "key", "value"),
    [
        ("picture", "picture_reset", "brightness", "50"),
        ("all_pictures", "all_pictures_reset", "brightness", "50"),
        ("lamp_hours", "lamp_hours_reset", "lamp_hours", "0"),
        ("lamp_2_hours", "lamp_2_hours_reset", "lamp_2_hours", "0"),
    ],
)
async def test_reset(projector, what, hazard, key, value):
    await assert_refused_unsent(projector, "cannot be undone", "reset", what=what)
    assert projector.state(key) != value
    await projector.action("reset", what=what, confirm=True)
    await asyncio.sleep(5)
    assert projector.device.hazards == [hazard]
    assert projector.state(key) == value


async def test_resets_that_it_does_not_have(rig):
    projector = await rig.add(Projector("W700"))
    for what in ("factory", "lamp_2_hours"):
        await assert_refused_unsent(projector, "does not have", "reset", what=what, confirm=True)


async def assert_runs_at(projector, baud_rate):
    assert projector.device.baud_rate == projector.entry.data["baud_rate"] == baud_rate
    await projector.call("turn_on", "blank")
    await projector.reload(settle=5)
    await projector.call("turn_off", "blank")


@pytest.mark.parametrize("fault", [None, "drop_reply"])
async def test_the_entry_follows_a_new_baud_rate(projector, fault):
    await assert_refused_unsent(projector, "cannot be undone", "set_baud_rate", baud_rate=9600)
    if fault:
        projector.port.faults.once(fault)
    await projector.action("set_baud_rate", baud_rate=9600, confirm=True)
    assert projector.device.hazards == ["baud_rate_change"]
    await assert_runs_at(projector, 9600)


async def test_the_entry_stays_when_the_projector_misses_the_new_baud_rate(projector):
    projector.port.faults.once("drop_request")
    with pytest.raises(HomeAssistantError, match="stayed at 115200"):
        await projector.action("set_baud_rate", baud_rate=9600, confirm=True)
    await assert_runs_at(projector, 115200)


async def test_the_entry_stays_when_the_projector_refuses_the_new_baud_rate(rig):
    projector = await rig.add(Projector("MODERN"), settle=10)
    with pytest.raises(HomeAssistantError, match="does not have that command"):
        await projector.action("set_baud_rate", baud_rate=2400, confirm=True)
    await assert_runs_at(projector, 115200)


async def test_the_entry_stays_when_the_projector_is_silent_at_both_speeds(projector):
    projector.port.faults.silent = True
    with pytest.raises(HomeAssistantError, match="does not answer"):
        await projector.action("set_baud_rate", baud_rate=9600, confirm=True)
    projector.port.faults.clear()
    await asyncio.sleep(15)
    await assert_runs_at(projector, 115200)


async def change_baud_rate_then_block(projector):
    """Have the projector refuse to say its speed once it has taken a new one."""
    change = asyncio.create_task(projector.action("set_baud_rate", baud_rate=9600, confirm=True))
    async with asyncio.timeout(5):
        while not projector.device.hazards:  # noqa: ASYNC110
            await asyncio.sleep(0.001)
    projector.device.blocked_keys = ["baud"]
    await change


async def test_a_refusal_heard_at_the_new_baud_rate_proves_it(projector):
    await change_baud_rate_then_block(projector)
    await assert_runs_at(projector, 9600)


@pytest.fixture
async def networked(rig, monkeypatch):
    """A projector on its own network port, which here is any that is free."""
    port = await rig.network(Projector())
    monkeypatch.setattr(ProjectorDriver, "tcp_port", port.port)
    return await rig.add(port, settle=10)


async def test_baud_rate_over_its_own_network_port(networked):
    networked.port.faults.once("drop_request")
    with pytest.raises(HomeAssistantError, match="stayed at 115200"):
        await networked.action("set_baud_rate", baud_rate=9600, confirm=True)
    await networked.action("set_baud_rate", baud_rate=9600, confirm=True)
    await assert_runs_at(networked, 9600)


async def test_over_the_network_a_refusal_proves_no_baud_rate(networked):
    with pytest.raises(HomeAssistantError, match="cannot do that now"):
        await change_baud_rate_then_block(networked)


async def test_a_bridge_would_not_follow_a_new_baud_rate(rig):
    projector = await rig.add(await rig.network(Projector(), bridge=True), settle=5)
    await assert_refused_unsent(
        projector, "serial connection", "set_baud_rate", baud_rate=9600, confirm=True
    )


async def test_the_p_series_has_fewer_baud_rates_and_takes_them_in_standby(rig):
    projector = await rig.add(Projector("PU9730", on=False), settle=5)
    await assert_refused_unsent(
        projector, "9600, 14400", "set_baud_rate", baud_rate=4800, confirm=True
    )
    await projector.action("set_baud_rate", baud_rate=19200, confirm=True)
    assert projector.device.baud_rate == projector.entry.data["baud_rate"] == 19200


async def test_send_command_returns_the_reply(projector):
    for command, reply in {
        "rrset=?": "RRSET=0",
        "<CR>*Bri = 61#<CR>": "BRI=61",
        "up": "UP",
        "error=report": f"ERROR={REPORT}",
    }.items():
        response = await projector.action("send_command", response=True, command=command)
        assert response == {"reply": reply}
    await asyncio.sleep(5)
    assert projector.state("brightness") == "61"


async def test_send_command_sends_one_harmless_command_or_none(projector):
    await assert_refused_unsent(projector, "single command", "send_command", command="up#*pow=off")
    await assert_refused_unsent(projector, "cannot be undone", "send_command", command="LTIM=reset")
    await projector.action("send_command", command="LTIM=reset", confirm=True)
    assert projector.device.hazards == ["lamp_hours_reset"]


async def test_send_command_leaves_the_baud_rate_to_the_action_that_follows_it(projector):
    await assert_refused_unsent(
        projector, "set_baud_rate", "send_command", command="*Baud=9600#", confirm=True
    )


async def test_send_command_names_the_cause_and_never_repeats_a_write(projector):
    with pytest.raises(HomeAssistantError, match="does not have that command"):
        await projector.action("send_command", command="warp=9")
    projector.port.faults.once("drop_reply")
    with pytest.raises(HomeAssistantError, match="does not answer"):
        await projector.action("send_command", command="vol=+")
    assert projector.device.state["volume"] == 6
