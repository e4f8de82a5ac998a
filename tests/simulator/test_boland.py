"""The simulated monitor, held to Boland's reference and the board maker's manuals."""

import pytest

from simulator import Boland

from .client import ask


@pytest.mark.parametrize(
    ("board", "sent", "value"),
    [
        ("SVX-1920", "98 41 31", "41 31"),
        ("SVX-1920", "F7", "F7"),
        ("SVX-1920", "D7", "31"),
        ("SVX-1920", "F1 53 21", "31"),
        ("SVX-1920", "F1 42 38", "38"),
        ("SVX-1920", "F0 43 30 31", "30 31"),
        ("SVX-1920", "F0 4F 30 36 34", "30 36 34"),
        ("SVX-1920", "F0 58 32 38 30", "32 38 30"),
        ("SVX-1920", "C8 3F", "31"),
        ("SVX-1920", "80 61 3F", "30 46"),
        ("SVX-1920", "8A 2D", "46 46"),
        ("SVX-1920", "81 30 30", "38 30"),
        ("SVX-1920", "C9", "48 31 30 30"),
        ("SVX-1920", "BA", "32 35 38 70"),
        ("SVX-1920", "CB 31", "34 31 37 32 31"),
        ("SVX-4096-VW", "C4 38 31", "31"),
        ("SVX-4096-VW", "81 30 30", "30 30"),
        ("DT-1920", "98 50 31", "50 31"),
        ("vp", "E1 30", "30"),
    ],
)
async def test_a_reply_is_the_request_and_then_the_value(board, sent, value):
    request = bytes.fromhex(sent)
    assert ask(Boland(board), request) == request + bytes.fromhex(value)
    assert ask(Boland(board), *(bytes([b]) for b in request)) == request + bytes.fromhex(value)


async def test_text_curve_and_matrix():
    monitor = Boland()
    assert ask(monitor, b"\xf0S01Send Text\n") == b"\xf0S01Send Text\n1"
    assert ask(monitor, b"\xf0S02" + b"x" * 35 + b"\n") == b""
    assert (monitor.state["text_1"], monitor.state["text_2"]) == ("Send Text", "")
    assert ask(monitor, b"\xbf1037F", b"\xbf102?") == b"\xbf1037F7F\xbf102?7F"
    ask(monitor, b"\xeeN3", b"\xeePF800")
    assert monitor.state["matrix_green_0"] == -2048
    assert ask(monitor, b"\xeeN0", b"\xeeP?") == b"\xeeN00\xeeP?1000"


@pytest.mark.parametrize("request_bytes", [b"\xce", b"\xcf", b"\xc4\xce"])
async def test_one_byte_is_a_factory_reset(request_bytes):
    monitor = Boland(state={"volume": 3})
    ask(monitor, request_bytes)
    assert (monitor.hazards, monitor.state["volume"]) == (["factory_reset"], 15)


async def test_without_acknowledgements_it_obeys_in_silence():
    monitor = Boland(acknowledgements=False)
    assert ask(monitor, b"\x98F1", b"\xc11", b"\x98?") == b"\xc111\x98?F1"
