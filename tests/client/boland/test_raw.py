"""Commands that a user types."""

from hypothesis import given, strategies as st
import pytest

from custom_components.display_rs232.client import InputError, Learned, Options
from custom_components.display_rs232.client.boland import BolandDriver

DRIVER = BolandDriver(None, Learned(), Options())


@pytest.mark.parametrize("text", ["98 41 31", "984131", " 0x98, 0X41,0x31 ", "98\t41 31\n"])
async def test_the_guides_notations(script, text):
    script.play(("98 41 31", "98 41 31 41 31"))
    assert DRIVER.raw_reply(await script.ask(DRIVER.raw_request(text))) == "A1"


@pytest.mark.parametrize(
    ("sent", "received", "reply"), [("F7", "F7 F7", "F7"), ("C3", "C3 30", "0")]
)
async def test_keys_and_actions_answer_in_their_own_way(script, sent, received, reply):
    script.play((sent, received))
    assert DRIVER.raw_reply(await script.ask(DRIVER.raw_request(sent))) == reply


def test_an_echo_alone_is_no_reply():
    codec = DRIVER.codec()
    assert codec.feed(codec.encode(DRIVER.raw_request("81 3F"), 1)) + codec.flush() == []


@pytest.mark.parametrize(
    "text",
    ["", "3F", "81 3", "80x1 3F", "vol=?", "C4 CE", "81 3F CF", "F0 0A 31", "F0" + "41" * 41],
)
def test_anything_but_one_command_is_refused(text):
    with pytest.raises(InputError, match="write it like 81 3F"):
        DRIVER.raw_request(text)


@pytest.mark.parametrize(
    ("text", "destructive", "repeatable"),
    [
        ("CE", True, False),
        ("CF", True, False),
        ("CE 3F", True, False),
        ("D7", True, False),
        ("A1 72", True, False),
        ("A1 30 30 30 30 31", True, False),
        ("C1 30", True, False),
        ("C1 31", False, False),
        ("81 2B", False, False),
        ("F7 3F", False, False),
        ("A1 3F", False, True),
        ("EE 50 3F", False, True),
        ("B7", False, True),
    ],
)
def test_what_needs_confirming_and_what_may_be_sent_again(text, destructive, repeatable):
    request = DRIVER.raw_request(text)
    assert (DRIVER.is_destructive(request), request.reading) == (destructive, repeatable)


ALMOST_TEXT = st.lists(st.integers(0x20, 0x7E) | st.sampled_from([0x0A, 0xCE, 0xCF]), max_size=6)


@given(
    st.text(max_size=20)
    | st.binary(max_size=4).map(bytes.hex)
    | st.builds(
        lambda code, rest: bytes([code, *rest]).hex(" "), st.integers(0x80, 0xFF), ALMOST_TEXT
    )
)
def test_no_raw_command_can_hold_a_second_command_byte(text):
    try:
        body = DRIVER.raw_request(text).body
    except InputError:
        return
    assert body[0] >= 0x80
    assert body[1:].isascii()
