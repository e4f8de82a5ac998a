"""The tables, held to bytes written out from Boland's guide and the board maker's manuals."""

import pytest

from custom_components.display_rs232.client import COMMAND_SETS, Key, Learned, Options, Setting
from custom_components.display_rs232.client.boland import BolandDriver
from custom_components.display_rs232.client.kinds import Choice, Level, Procedure
from custom_components.display_rs232.client.protocol import Outcome

GUIDE, NEWER, VP = (COMMAND_SETS[name] for name in ("boland", "boland_newer", "boland_vp"))

# The code, then the lowest and the highest value, each with its digits.
LEVELS = {
    "volume": ("80 61", 0, "00", 30, "1E"),
    "brightness": ("81", 0, "4E", 100, "B2"),
    "contrast": ("82 61", 0, "1C", 100, "E4"),
    "saturation": ("83", 0, "01", 100, "FF"),
    "tint": ("84", -38, "53", 38, "9F"),
    "vga_phase": ("85", 0, "00", 255, "FF"),
    "vga_x": ("86", 0, "0000", 4095, "0FFF"),
    "vga_y": ("87", 0, "0000", 4095, "0FFF"),
    "sharpness": ("8A", -12, "F4", 12, "0C"),
    "vga_clock": ("8B", 0, "0000", 4095, "0FFF"),
    "menu_x": ("90", 0, "000", 255, "0FF"),
    "menu_y": ("91", 0, "000", 255, "0FF"),
    "menu_timeout": ("93", 0, "00", 60, "3C"),
    "pip_brightness": ("A2", 0, "4E", 100, "B2"),
    "pip_contrast": ("A3", 0, "1C", 100, "E4"),
    "pip_x": ("A4", 0, "000", 100, "064"),
    "pip_y": ("A5", 0, "000", 100, "064"),
    "zoom": ("A8", 0, "0000", 163, "00A3"),
    "zoom_x": ("A9", -960, "FC40", 960, "03C0"),
    "zoom_y": ("AA", -600, "FDA8", 600, "0258"),
    "horizontal_size": ("AD", 0, "000", 240, "0F0"),
    "vertical_size": ("B0", 0, "000", 240, "0F0"),
    "horizontal_pan": ("B1", -120, "F88", 120, "078"),
    "vertical_pan": ("B2", -120, "F88", 120, "078"),
    "red_gain": ("B4", 0, "9C", 99, "FF"),
    "green_gain": ("B5", 0, "9C", 99, "FF"),
    "blue_gain": ("B6", 0, "9C", 99, "FF"),
    "backlight": ("E0", 0, "00", 138, "8A"),
    "red_offset": ("E8", 0, "00", 255, "FF"),
    "green_offset": ("E9", 0, "00", 255, "FF"),
    "blue_offset": ("EA", 0, "00", 255, "FF"),
    "pip_transparency": ("ED", 6, "0F", 100, "00"),
}

HOTKEYS = (
    "1=volume,2=brightness,3=contrast,4=saturation,5=source,7=zoom,8=freeze,9=pip,B=none,"
    "D=pip_swap,E=aspect_ratio,G=tint,H=backlight,I=auto_adjust"
)
CHOICES = {
    "aspect_ratio": ("8C", "0=1_1,1=full,2=fit,9=4_3,A=16_9,B=16_10,C=2_35_1,D=2_1"),
    "language": ("95", "0=en,2=fr,3=es,6=de,8=zh"),
    "source": (
        "98",
        (
            "A1=VGA,B1=Composite,B2=Composite 2,C1=S-Video,C2=S-Video 2,D1=Component,"
            "D2=Component 2,E1=SDI,E2=SDI 2,F1=DVI,G1=HD Component,H1=HDMI 1"
        ),
    ),
    "pip_mode": ("9A", "0=off,1=pip,2=pbp,3=pbp_tall"),
    "video_system": ("9B", "0=auto,1=ntsc,2=pal,3=secam"),
    "gamma": (
        "9D",
        (
            "0=1_0,1=1_6,2=2_2,3=user,4=1_7,5=1_8,6=1_9,7=2_0,8=2_1,9=2_3,A=2_4,B=2_5,C=2_6,"
            "D=0_6,E=0_7,F=0_8,G=0_9,H=1_1,I=1_2,J=1_3,K=1_4,L=1_5"
        ),
    ),
    "hotkey_1": ("A0 31", HOTKEYS),
    "hotkey_2": ("A0 32", HOTKEYS),
    "pip_size": (
        "A6",
        (
            "00=off,01=1,02=2,03=3,04=4,05=5,06=6,07=7,08=8,09=9,0A=10,0B=11,0C=12,0D=13,0E=14,"
            "0F=15,10=16,11=17,12=18,19=pbp,1A=pbp_tall"
        ),
    ),
    "pip_source": (
        "A7",
        (
            "A1=vga,B1=composite,C1=s_video,D1=component,E1=sdi,F1=dvi,B2=composite_2,C2=s_video_2,"
            "D2=component_2,E2=sdi_2,H1=hdmi_1"
        ),
    ),
    "color_temperature": ("B3", "0=9500k,1=8000k,2=6500k,3=5000k,4=user"),
    "vga_wide_mode": ("D9", "0=normal,1=1280x768,2=1366x768"),
    "monochrome": (
        "E2",
        "0=off,1=blue_only,2=red_only,3=green_only,4=blue_mono,5=red_mono,6=green_mono",
    ),
    "backlight_dimming": ("E5", "0=pwm,1=analog"),
    "backlight_frequency": (
        "E6",
        (
            "064=100,078=120,08C=140,0A0=160,0B4=180,0C8=200,0DC=220,0F0=240,104=260,118=280,"
            "12C=300,140=320,154=340,168=360,17C=380,190=400,1A4=420,1B8=440"
        ),
    ),
    "aspect_marker_ratio": ("EE 44", "0=4_3,1=16_9"),
    "marker_transparency": ("EE 45", "0=0,1=25,2=50,3=95"),
    "safe_area": (
        "EE 46",
        (
            "63=98,62=96,61=94,60=92,5F=90,5E=88,5D=86,5C=84,5B=83,5A=81,59=79,58=77,57=76,56=74,"
            "55=72,54=71,53=69,52=67,51=66,50=64"
        ),
    ),
    "color_matrix": ("EE 4E", "0=bypass,1=rec_601,2=rec_709,3=custom"),
    "overscan": ("EF", "0=on,1=custom,2=off"),
}

# The code, and the digit for on.
TOGGLES = {
    "power": ("C8", "1"),
    "mute": ("80 6D", "0"),
    "menu_transparency": ("92", "0"),
    "auto_power_off": ("9F", "1"),
    "freeze": ("C6", "1"),
    "film_mode": ("CA 33", "1"),
    "noise_reduction": ("CA 34", "1"),
    "motion_adaptive_deinterlacing": ("CA 35", "1"),
    "edge_deinterlacing": ("CA 37", "1"),
    "blank": ("E1", "0"),
    "backlight_invert": ("E7", "1"),
    "pip_auto_off": ("EE 41", "1"),
    "screen_marker": ("EE 42", "1"),
    "center_marker": ("EE 43", "1"),
    "remote_lock": ("EE 48", "1"),
    "safe_area_marker": ("EE 4B", "1"),
    "aspect_marker": ("EE 4C", "1"),
}
# The guide shows no query for these.
WRITE_ONLY = (
    "C6",
    "CA",
    "EE 42",
    "EE 43",
    "EE 44",
    "EE 45",
    "EE 46",
    "EE 48",
    "EE 4B",
    "EE 4C",
    "EE 4E",
)

READINGS = [
    ("operating_hours", "A1 3F", "009A5", 1234.5),
    ("video_standard", "9B 53", "0", "none"),
    ("video_standard", "9B 53", "5", "pal_m"),
    ("video_system", "9B 3F", "9", "pal_n_358"),
    ("horizontal_resolution", "B7", "780", 1920),
    ("vertical_resolution", "B8", "438", 1080),
    ("line_rate", "B9", "2A3", 67.5),
    ("frame_rate", "BA", "258p", 60),
    ("frame_rate", "BA", "257", 59.9),
    ("frame_rate", "BA", "0F0p", 24),
    ("frame_rate", "BA", "03Ci", 60),
    ("menu_open", "BB", "1", True),
    ("menu_open", "BB", "0", False),
    ("signal", "C9", "F100", True),
    ("signal", "C9", "00", False),
    ("signal", "C9", "00A10000", False),
    ("firmware", "CB 30", "V0.34.70", "V0.34.70"),
    ("board", "CB 31", "41721", "41721"),
    # The guide's defaults are the middle of each slider.
    ("brightness", "81 3F", "80", 50),
    ("contrast", "82 61 3F", "80", 50),
    ("saturation", "83 3F", "80", 50),
    ("tint", "84 3F", "79", 0),
    ("volume", "80 61 3F", "1e", 30),
    ("source", "98 3F", "J1", "J1"),
]

ACTIONS = {
    "operating_hours_reset": ("A1 52", "00000", True),
    "auto_adjust": ("C3", "1", False),
    "auto_calibrate": ("C5", "1", False),
    "factory_reset": ("CE", "1", True),
    "save_calibration": ("D7", "1", True),
    "pip_swap": ("E3", "1", False),
}


def exchange(request, value):
    """A request and its reply, which is the request again and then the value."""
    return request, f"{request} {value.encode().hex()}"


async def holds(driver, script, name, code, value, digits):
    """Check that a value is written as these digits, and read from them."""
    setting = Setting(name)
    script.play(exchange(f"{code} {digits.encode().hex()}", digits))
    assert (await script.ask(driver.command(setting, value))).outcome is Outcome.OK
    if code.startswith(WRITE_ONLY):
        assert driver.row(setting).query() is None
    else:
        script.play(exchange(f"{code} 3F", digits))
        assert await driver.read(setting) == value


def test_every_row_is_held_to_bytes():
    held = {*LEVELS, *CHOICES, *TOGGLES, *ACTIONS, *(name for name, *_ in READINGS)}
    assert {name for name, row in GUIDE.rows.items() if not isinstance(row, Procedure)} == held


def test_every_code_in_the_guide_is_reached_or_left_out():
    printed = (
        "80 81 82 83 84 85 86 87 8A 8B 8C 90 91 92 93 95 98 99 9A 9B 9D 9F A0 A1 A2 A3 A4 A5 A6 A7 "
        "A8 A9 AA AD B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 BA BB BD BF C1 C3 C4 C5 C6 C8 C9 CA CB CE D7 D9 "
        "E0 E1 E2 E3 E5 E6 E7 E8 E9 EA ED EE EF F0 F1 F7 FA FB FC FD"
    )
    reached = {row.notation[:2] for row in GUIDE.rows.values()}
    reached |= {request.body.hex().upper() for request in GUIDE.keys.values()}
    assert reached ^ set(printed.split()) == {"C1", "C4"}
    assert {"C1", "C4"} <= GUIDE.left_out.keys()


@pytest.mark.parametrize("name", LEVELS)
async def test_level(driver, script, name):
    code, low, low_digits, high, high_digits = LEVELS[name]
    row = driver.row(Setting(name))
    assert (row.minimum, row.maximum) == (low, high)
    await holds(driver, script, name, code, low, low_digits)
    await holds(driver, script, name, code, high, high_digits)


@pytest.mark.parametrize("name", CHOICES)
async def test_choice(driver, script, name):
    code, listed = CHOICES[name]
    options = dict(option.split("=") for option in listed.split(","))
    assert sorted(driver.row(Setting(name)).names) == sorted(options.values())
    for digits, option in options.items():
        await holds(driver, script, name, code, option, digits)


@pytest.mark.parametrize("name", TOGGLES)
async def test_toggle(driver, script, name):
    code, on = TOGGLES[name]
    for digit in "01":
        await holds(driver, script, name, code, digit == on, digit)


@pytest.mark.parametrize(("name", "query", "digits", "value"), READINGS)
async def test_reading(driver, script, name, query, digits, value):
    script.play(exchange(query, digits))
    assert await driver.read(Setting(name)) == value


@pytest.mark.parametrize("name", ACTIONS)
async def test_action(driver, script, name):
    request, done, destructive = ACTIONS[name]
    script.play(exchange(request, done))
    assert (await script.ask(driver.command(Setting(name)))).outcome is Outcome.OK
    assert driver.row(Setting(name)).destructive is destructive


@pytest.mark.parametrize(
    ("key", "sent", "received"),
    [
        (Key.MENU, "F7", "F7 F7"),
        (Key.DOWN, "FA", "FA FA"),
        (Key.UP, "FB", "FB FB"),
        (Key.RIGHT, "FC", "FC FC"),
        (Key.LEFT, "FD", "FD FD"),
        (Key.CLOSE_MENU, "BD", "BD 31"),
    ],
)
async def test_key(script, key, sent, received):
    script.play((sent, received))
    assert (await script.ask(GUIDE.keys[key])).outcome is Outcome.OK


@pytest.mark.parametrize(
    ("value", "outcome"),
    [("1", Outcome.OK), ("31", Outcome.OK), ("0", Outcome.UNSURE), ("30", Outcome.UNSURE)],
)
async def test_deinterlacing_is_confirmed_in_either_reading_of_the_guide(
    driver, script, value, outcome
):
    script.play(exchange("CA 33 31", value))
    assert (await script.ask(driver.command(Setting.FILM_MODE, True))).outcome is outcome


@pytest.mark.parametrize(
    ("name", "garbage"),
    [
        ("brightness", b"-1"),
        ("brightness", b" 8"),
        ("mute", b"2"),
        ("menu_open", b"A"),
        ("signal", b"mo"),
        ("board", b"4172m"),
        ("firmware", b"V0.34 mo"),
        ("source", b"H?"),
        ("pip_size", b"13"),
    ],
)
def test_a_value_in_the_wrong_form_is_not_believed(name, garbage):
    with pytest.raises(ValueError):  # noqa: PT011 - the line asks again, whatever it says
        GUIDE.rows[Setting(name)].parse(garbage)


@pytest.mark.parametrize("command_set", [GUIDE, NEWER], ids=lambda known: known.name)
def test_every_value_of_every_level_comes_back(command_set):
    for setting, row in command_set.rows.items():
        if isinstance(row, Level) and setting is not Setting.PIP_TRANSPARENCY:
            values = list(range(row.minimum, row.maximum + 1))
            assert [row.parse(row.command(value).expected) for value in values] == values, setting


@pytest.mark.parametrize(
    ("name", "digits"),
    [("brightness", range(0x4E, 0xB3)), ("sharpness", [*range(0xF4, 0x100), *range(0x0D)])],
)
def test_odd_ranges_run_in_order_without_gaps(name, digits):
    row = GUIDE.rows[Setting(name)]
    values = [row.parse(b"%02X" % number) for number in digits]
    assert values == list(range(row.minimum, row.maximum + 1))


def test_transparency_is_within_half_a_percent_of_the_guide():
    row = GUIDE.rows[Setting.PIP_TRANSPARENCY]
    for step in range(16):
        digits = b"0%X" % (15 - step)
        assert row.parse(digits) == pytest.approx(6.25 * (step + 1), abs=0.5)
        assert row.command(row.parse(digits)).expected == digits


@pytest.mark.parametrize(
    ("dimming", "frequency", "maximum"),
    [
        ("analog", "100", 0x16),
        ("pwm", "100", 0x8A),
        ("pwm", "120", 0x73),  # misprinted as 63
        ("pwm", "140", 0x63),
        ("pwm", "160", 0x56),
        ("pwm", "180", 0x4D),
        ("pwm", "200", 0x45),
        ("pwm", "220", 0x3E),
        ("pwm", "240", 0x39),  # misprinted as 35
        ("pwm", "260", 0x35),  # missing
        ("pwm", "280", 0x31),
        ("pwm", "300", 0x2E),
        ("pwm", "320", 0x2B),
        ("pwm", "340", 0x28),
        ("pwm", "360", 0x26),
        ("pwm", "380", 0x24),
        ("pwm", "400", 0x22),
        ("pwm", "420", 0x20),
        ("pwm", "440", 0x20),
        ("pwm", "0D2", 0x8A),  # not in the guide, so the widest
    ],
)
def test_backlight_maximum(dimming, frequency, maximum):
    facts = {Setting.BACKLIGHT_DIMMING: dimming, Setting.BACKLIGHT_FREQUENCY: frequency}
    fitted = BolandDriver.select_command_set(Learned(facts=facts), Options())
    assert fitted.rows[Setting.BACKLIGHT].maximum == maximum


@pytest.mark.parametrize(
    ("command_set", "name", "value", "sent"),
    [
        (NEWER, "volume", 100, "80 61 36 34"),
        (NEWER, "brightness", 0, "81 30 30"),
        (NEWER, "contrast", 100, "82 61 36 34"),
        (NEWER, "backlight", 100, "E0 36 34"),
        (NEWER, "source", "HDMI 3", "98 48 33"),
        (NEWER, "source", "DisplayPort", "98 50 31"),
        (NEWER, "pip_source", "hdmi_2", "A7 48 32"),
        (VP, "power", True, "E1 31"),
        (VP, "power", False, "E1 30"),
    ],
)
def test_other_boards(command_set, name, value, sent):
    row = command_set.rows[Setting(name)]
    assert row.command(value).body == bytes.fromhex(sent)
    assert not isinstance(row, Choice) or value in row.names
