"""A user's text becomes exactly one command, or is refused."""

import re

from hypothesis import given, strategies as st
import pytest

from custom_components.display_rs232.client.errors import InvalidCommandError
from tests.client.projector.talk import frame, scripted_driver

PIECES = [*"*#=?+> \r\n\t\x00\x85\u2028\u212a\u0663", "<CR>", "\\r", "pow", "off", "VOL", "5"]


@pytest.fixture
async def driver():
    return scripted_driver()


@pytest.mark.parametrize(
    ("text", "sent"),
    [
        ("vol=?", b"\r*vol=?#\r"),
        ("<CR>*sour=RGB2#<CR>", b"\r*sour=rgb2#\r"),
        ("<CR>* lampm =eco#<CR>", b"\r*lampm=eco#\r"),
        ("\r*pow=on#\r\n", b"\r*pow=on#\r"),
        ("  Asp = 2.35:1 ", b"\r*asp=2.35:1#\r"),
        ("appmod=hdr+", b"\r*appmod=hdr+#\r"),
        ("*zoomI#", b"\r*zoomi#\r"),
    ],
)
def test_text_is_taken_as_people_type_it(driver, text, sent):
    assert frame(driver.raw_request(text)) == sent


@pytest.mark.parametrize(
    "text",
    [
        *("", "*#", "=on", "vol=", "vol=5=6", "vol=5 6", "vol=\u0663", "x" * 25, "x=" + "y" * 41),
        *("vol=5#*pow=off", "vol=5\r*pow=off#", "vol=5\npow=off", "up<CR>down", "up\x00", "up##"),
    ],
)
def test_anything_but_one_command_is_refused(driver, text):
    with pytest.raises(InvalidCommandError, match="is not a single command"):
        driver.raw_request(text)


def test_no_text_can_end_the_frame_or_start_another(driver):
    @given(st.text() | st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
    def check(text):
        try:
            sent = frame(driver.raw_request(text))
        except InvalidCommandError:
            return
        assert re.fullmatch(rb"\r\*[^*#\x00-\x20\x7f-\xff]+#\r", sent)

    check()


@pytest.mark.parametrize("command_set", ["projector", "projector_p_series"])
@pytest.mark.parametrize(
    ("text", "destructive"),
    [
        *((text, True) for text in ("*LTIM = Reset#", "ltim2=reset", "ltim=0")),
        *((text, True) for text in ("rstcurpicsetting", "rstallpicsetting=?")),
        *((text, False) for text in ("ltim=?", "ltim2=?", "baud=?", "vol=5", "up")),
    ],
)
async def test_what_cannot_be_undone_is_known_in_any_spelling(command_set, text, destructive):
    driver = scripted_driver(command_set=command_set)
    assert driver.is_destructive(driver.raw_request(text)) is destructive
