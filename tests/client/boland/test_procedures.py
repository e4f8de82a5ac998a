"""Text, the mark, the gamma curve and the matrix, held to the guide's examples."""

from hypothesis import given, strategies as st
import pytest

from custom_components.display_rs232.client import InputError, RefusedError, Setting
from custom_components.display_rs232.client.boland.overlay import lay_out


async def perform(driver, name, **arguments):
    return await driver.row(Setting(name)).run(driver, **arguments)


async def test_text(driver, script):
    line = "F0 53 30 31 53 65 6E 64 20 54 65 78 74 0A"
    script.play(
        (line, f"{line} 31"),
        ("F0 43 30 32", "F0 43 30 32 30 32"),
        ("F0 43 30 33", "F0 43 30 33 30 33"),
        ("F0 43 30 34", "F0 43 30 34 30 34"),
    )
    await perform(driver, "show_text", message="Send Text")


async def test_text_layout(driver, script):
    script.play(
        ("F0 48 30 31", "F0 48 30 31 30 31"),
        ("F0 56 30 31", "F0 56 30 31 30 31"),
        ("F0 58 32 38 30", "F0 58 32 38 30 32 38 30"),
        ("F0 4F 30 36 34", "F0 4F 30 36 34 30 36 34"),
        ("F0 42 38", "F0 42 38 38"),
    )
    await perform(driver, "set_text_layout", x=1, y=1, width=640, left_offset=100, transparency=8)


async def test_mark(driver, script):
    script.play(
        ("F1 48 30 31", "F1 48 30 31 30 31"),
        ("F1 56 30 31", "F1 56 30 31 30 31"),
        ("F1 42 38", "F1 42 38 38"),
        ("F1 53 21", "F1 53 21 31"),
        ("F1 53 40", "F1 53 40 31"),
        ("F1 53 60", "F1 53 60 31"),
        ("F1 53 7E", "F1 53 7E 31"),
        ("F1 43", "F1 43 31"),
    )
    await perform(driver, "show_mark", x=1, y=1, transparency=8)
    for mark in (2, 3, 4):
        await perform(driver, "show_mark", mark=mark)
    await perform(driver, "clear_mark")


async def test_gamma_curve(driver, script):
    script.play(
        ("BF 52", "BF 52 31"),
        ("BF 38 30 33 37 46", "BF 38 30 33 37 46 37 46"),
        ("BF 30 41 31 30 42", "BF 30 41 31 30 42 30 42"),
        ("BF 46 46 32 3F", "BF 46 46 32 3F 46 45"),
    )
    await perform(driver, "set_gamma_curve", linear=True, points={128: 127})
    await perform(driver, "set_gamma_curve", color="green", points={10: 11})
    curve = await perform(driver, "get_gamma_curve", color="blue", indexes=[255])
    assert curve == {"points": {"255": 254}}


async def test_color_matrix(driver, script):
    matrix = {"green": [-0.5, 1.5, 0], "blue": [0, 1, 0], "red": [0.1001, 0, 1]}
    coefficients = {
        "EE 50": "46 38 30 30",
        "EE 51": "31 38 30 30",
        "EE 52": "30 30 30 30",
        "EE 53": "30 30 30 30",
        "EE 54": "31 30 30 30",
        "EE 55": "30 30 30 30",
        "EE 56": "30 31 39 41",
        "EE 57": "30 30 30 30",
        "EE 58": "31 30 30 30",
    }.items()
    script.play(
        ("EE 4E 33", "EE 4E 33 33"),
        *((f"{code} {digits}", f"{code} {digits} {digits}") for code, digits in coefficients),
        *((f"{code} 3F", f"{code} 3F {digits}") for code, digits in coefficients),
    )
    await perform(driver, "set_color_matrix", **matrix)
    assert await perform(driver, "get_color_matrix") == matrix


@pytest.mark.parametrize("value", ["30", "42 32 30"])
async def test_source_seek(driver, script, value):
    script.play(("99 42 32 30", f"99 42 32 30 {value}"))
    await perform(driver, "set_source_seek", source="Composite 2", enabled=False)


async def test_an_answer_that_does_not_confirm_is_a_refusal(driver, script):
    script.play(("F1 43", "F1 43 30"))
    with pytest.raises(RefusedError):
        await perform(driver, "clear_mark")


@pytest.mark.parametrize(
    ("message", "lines"),
    [
        ("", []),
        ("x" * 136, ["x" * 34] * 4),
        ("  one\r\n\r\nthree\tand\u00a0so  ", ["one", "", "three and so"]),
        ("Crème brûlée, Łódź, Straße", ["Creme brulee, Lodz, Strasse"]),
        ("e\u0301 x\u0301 Ǿ soft\u00adware", ["e x O software"]),
        ("\u201c21°C\u201d \u2013 5 €\u2026", ['"21C" - 5 EUR...']),
        ("1½ h, ¾, 10³, 5 m²", ["1 1/2 h, 3/4, 10^3, 5 m2"]),
    ],
)
def test_spelling_and_wrapping(message, lines):
    assert lay_out(message) == lines


@pytest.mark.parametrize("char", ["≠", "й", "한", "\x00", "\x7f"])
def test_a_character_without_a_spelling_is_named_as_it_was_typed(char):
    with pytest.raises(InputError) as error:
        lay_out(f"a {char} b")
    assert error.value.details == {"characters": repr(char)}


@given(st.text(max_size=160) | st.text(st.characters(max_codepoint=0x17F), max_size=40))
def test_no_text_can_hold_a_command_byte(message):
    try:
        lines = lay_out(message)
    except InputError:
        return
    assert len(lines) <= 4
    assert all(len(line) <= 34 and line.isascii() and line.isprintable() for line in lines)
