"""Commands that a user types."""

from contextlib import suppress
import re

from hypothesis import given, strategies as st
import pytest

from custom_components.display_rs232.client.errors import InputError, InvalidCommandError
from custom_components.display_rs232.client.panel.raw import parse_request
from tests.client.panel.wire import encode

# Anything that a panel might obey, with an ID or without, wherever it began to listen.
COMMAND = re.compile(rb"(?=[4-D]\d\d[sg]|5.\d{3}\r)", re.DOTALL)


@pytest.mark.parametrize(
    ("typed", "sent"),
    [
        ("g 62", b"801gb000\r"),
        ("  GET 0x62 ", b"801gb000\r"),
        ("s24076", b"801s$076\r"),
        ("set 24, 76\n", b"801s$076\r"),
        ("s 8F", b"801s\x8f000\r"),
        ("s 24 0x30 0x37 0x36", b"801s$076\r"),
        ("g 76 00000", b":01gv00000\r"),
        ("g 71 01 00 00 00 00", b":01gq\x01\x00\x00\x00\x00\r"),
        ("s E0 71 0D 0D 0D 0D 0D 01 00 00", b">01s\xe0\x71\r\r\r\r\r\x01\x00\x00\r"),
    ],
)
def test_typed_command(typed, sent):
    assert encode(parse_request(typed)) == sent


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "brightness",
        "s 24 076\rs 7E 000",
        "s 24 076\ns 7E 000",
        "s 24 076; s 7E 000",
        "s 24 ٠٧٦",
        "s 24 123456",
        "s 0D 000",
        "s 24 30 0D 30",
        "g 20" + " 00" * 16,
        # A factory reset inside the value: with an ID, without one, and in a false timer.
        "s 24 38 30 31 73 7E 30 30 30",
        "s 35 7E 30 30 30",
        "s E0 0D 35 7E 30 30 30 0D 00 00",
    ],
)
def test_not_one_command(typed):
    with pytest.raises(InvalidCommandError):
        parse_request(typed)


telling_bytes = st.sampled_from(b"\r\r\x00\x00\x01\x17\xe0~!sg0001358")
binary_commands = st.builds(
    lambda kind, data: f"{kind} {bytes(data).hex(' ')}",
    st.sampled_from(["s", "g", "s e0"]),
    st.lists(telling_bytes, min_size=4, max_size=16),
)
timers = st.builds(
    lambda data: f"s e0 {bytes(data).hex(' ')} 00 00",
    st.lists(telling_bytes, min_size=7, max_size=7),
)


@given(st.text() | binary_commands | timers)
def test_no_text_makes_a_second_command(typed):
    with suppress(InputError):
        frame = encode(parse_request(typed))
        assert [match.start() for match in COMMAND.finditer(frame)] == [0]
        assert frame.count(b"\r") == 1 or frame.startswith(b">01s\xe0")
        assert frame[0] - ord("0") == len(frame) - 1
