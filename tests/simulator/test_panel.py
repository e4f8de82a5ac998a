"""The simulated panels, held to BenQ's guides."""

import asyncio

import pytest

from simulator import PANEL_MODELS, Chain, Panel

from .client import ask

pytestmark = pytest.mark.usefixtures("virtual_time")


@pytest.mark.parametrize(
    ("command_set", "display_id", "state", "sent", "received"),
    [
        ("signage", 2, {}, "38 3032 73 24 303736 0D", "34 3031 2B 0D"),
        ("signage", 2, {}, "38 3032 73 24 313736 0D", "34 3031 2D 0D"),
        ("signage", 7, {}, "38 3037 67 D7 303030 0D", "34 3031 2D 0D"),
        ("signage", 7, {}, "39 3037 67 6F 30303030 0D", "39 3037 72 6F 31373836 0D"),
        ("bar", 7, {"temperature": 75}, "39 3037 67 71 30303030 0D", "39 3037 72 71 2B303735 0D"),
        ("bar", 7, {}, "3A 3037 67 76 3030303030 0D", "3A 3037 72 76 3231333536 0D"),
        ("rp552", 2, {}, "38 3032 73 24 303736 0D", "34 3032 2B 0D"),
        ("rp552", 1, {}, "38 3031 73 25 303231 0D", "34 3031 2D 0D"),
        ("rp652", 1, {}, "38 3031 73 35 333030 0D", "34 3031 2B 0D"),
        ("rp652", 1, {}, "38 3031 73 35 303530 0D", "34 3031 2D 0D"),
        (
            "rp652",
            1,
            {},
            "44 3031 67 20 02 0000000000000000000000000000 0D",
            "44 3031 72 20 02 5250363532000000000000000000 0D",
        ),
        ("generic", 5, {"brightness": 67}, "38 3035 67 62 303030 0D", "38 3035 72 62 303637 0D"),
        (
            "generic",
            1,
            {"keypad_temperature": -15},
            "3A 3031 67 71 0200000000 0D",
            "3A 3031 72 71 022D303135 0D",
        ),
        (
            "interactive",
            1,
            {"ip_address": "192.168.11.113"},
            "3E 3031 67 E1 010000000000000000 0D",
            "3E 3031 72 E1 01C0A80B7100000000 0D",
        ),
    ],
)
async def test_examples_of_the_guides(command_set, display_id, state, sent, received):
    panel = Panel(command_set, display_id=display_id, state=state)
    assert ask(panel, bytes.fromhex(sent)) == bytes.fromhex(received)


@pytest.mark.parametrize("model", PANEL_MODELS)
async def test_every_model_reports_its_source(model):
    assert ask(Panel(model=model), b"801gj000\r") == b"801rj001\r"


@pytest.mark.parametrize(
    ("command_set", "code", "phase", "lit", "read", "hazards"),
    [
        ("signage", b"000", "on", False, b"801rl003\r", []),
        ("signage", b"003", "on", True, b"801rl003\r", []),
        ("interactive", b"002", "off", False, b"", []),
        ("bar", b"003", "warming", False, b"", ["reboot"]),
        ("rp552", b"000", "on", False, b"801rl001\r", []),
        ("rp652", b"003", "on", True, b"801rl003\r", []),
        ("generic", b"000", "off", False, b"801rl000\r", []),
    ],
)
async def test_power_codes_differ(command_set, code, phase, lit, read, hazards):
    panel = Panel(command_set)
    assert ask(panel, b"801s!%b\r" % code) == b"401+\r"
    assert (panel.phase, panel.lit, panel.hazards) == (phase, lit, hazards)
    assert ask(panel, b"801gl000\r") == read


async def test_a_timer_may_hold_a_carriage_return_and_arrive_bytewise():
    panel = Panel("generic")
    timer = bytes.fromhex("71 02 0D0D 1700 00 0000")
    assert ask(panel, *(bytes([byte]) for byte in b">01s\xe0" + timer + b"\r")) == b"401+\r"
    assert ask(panel, b">01g\xe0\x01" + bytes(8) + b"\r") == b">01r\xe0" + timer + b"\r"


async def test_the_clock_refuses_an_impossible_date():
    requests = (b"801s\x99002\r", b"801s\x9a029\r", b"801s\x99002\r", b"801s\x98013\r")
    assert ask(Panel("generic"), *requests) == b"401-\r401+\r401+\r401-\r"


@pytest.mark.parametrize(
    ("behaviour", "sent", "received"),
    [
        ({"ack_style": "bare"}, b"802s$050\r", b"+\r"),
        ({"long_refusal": True}, b"802s$176\r", b"802-$176\r"),
        ({"reports_power": True}, b"802s!001\r", b"802rl001\r"),
        ({"closes_before_ack": True}, b"802s!002\r", b""),
        ({"on": False, "standby_silent": True}, b"802gl000\r", b""),
        ({"padding": "space"}, b"D02g \x01" + bytes(14) + b"\r", b"D02r \x01BENQ          \r"),
    ],
)
async def test_behaviours(behaviour, sent, received):
    assert ask(Panel("rp552", display_id=2, **behaviour), sent) == received


async def test_replies_are_lost_after_an_input_change():
    panel = Panel("rp552", after_input_change="lost")
    assert ask(panel, b'801s"002\r', b"801gj000\r") == b"401+\r"
    await asyncio.sleep(1.5)
    assert ask(panel, b"801gj000\r") == b"801rj002\r"


async def test_a_chain():
    chain = Chain([Panel("generic"), Panel("bar", display_id=2), Panel(display_id=3, dead=True)])
    assert ask(chain, b"899s$076\r", b"803gb000\r", b"804gb000\r") == b""
    assert [panel.state["brightness"] for panel in chain] == [76, 76, 50]
    assert ask(chain, b"801s=007\r", b"801gb000\r", b"807gb000\r") == b"401+\r807rb076\r"
    assert ask(chain, b"801gb000\r", network=True) == b"801rb076\r"
    assert ask(chain, b"5$010\r") == b""
    assert [panel.state["brightness"] for panel in chain] == [10, 76, 50]
