"""Boland's command reference, in its order, and how other boards differ.

A row is found by its leading bytes. `forms` lists what it takes besides a value:
"?" to read, "+" and "-" to step, "r" to reset. Where the reference gives no range or
default, they are made up.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any


@dataclass(frozen=True, slots=True)
class Number:
    """Hexadecimal digits; two's complement where the range goes below zero."""

    key: str
    width: int
    values: Sequence[int]
    default: int
    forms: str = "?+-r"


@dataclass(frozen=True, slots=True)
class Choice:
    """One of some codes, all of the same width."""

    key: str
    codes: str
    default: str
    forms: str = "?r"

    @property
    def width(self) -> int:
        """Return the number of characters in a code."""
        return len(self.default)


@dataclass(frozen=True, slots=True)
class Special:
    """A command with logic of its own; a width of None runs to a line feed."""

    name: str
    width: int | None = 0
    forms: str = ""
    write: bool = True


type Command = Number | Choice | Special


def _span(low: int, high: int) -> range:
    return range(low, high + 1)


def _toggle(key: str, default: int = 0, forms: str = "?r") -> Number:
    return Number(key, 1, (0, 1), default, forms)


def _query(name: str, width: int = 0) -> Special:
    return Special(name, width, write=False)


BYTE = _span(0, 0xFF)
SOURCES = {
    "A1": "vga",
    "B1": "composite",
    "B2": "composite_2",
    "C1": "s_video",
    "C2": "s_video_2",
    "D1": "component",
    "D2": "component_2",
    "E1": "sdi",
    "E2": "sdi_2",
    "F1": "dvi",
    "H1": "hdmi",
}
HOT_KEYS = "1 2 3 4 5 7 8 9 B D E G H I"
MATRIX = tuple(f"matrix_{row}_{column}" for row in ("green", "blue", "red") for column in range(3))
MATRIX_ONE = 0x1000
KEYS = {0xF7: "menu", 0xFA: "down", 0xFB: "up", 0xFC: "right", 0xFD: "left"}

# The top of the backlight's range, by PWM frequency. The reference's cells slip at
# 120 to 260 Hz; those follow the other rows, which are close to 13800 / frequency.
BACKLIGHT_TOP_DA = 0x16
BACKLIGHT_TOPS = {
    100: 0x8A,
    120: 0x73,
    140: 0x63,
    160: 0x56,
    180: 0x4D,
    200: 0x45,
    220: 0x3E,
    240: 0x39,
    260: 0x35,
    280: 0x31,
    300: 0x2E,
    320: 0x2B,
    340: 0x28,
    360: 0x26,
    380: 0x24,
    400: 0x22,
    420: 0x20,
    440: 0x20,
}

DOCUMENTED: Mapping[bytes, Command] = {
    **{bytes([code]): Special("key") for code in KEYS},
    b"\x80A": Number("volume", 2, _span(0, 0x1E), 0x0F),
    b"\x80M": _toggle("mute", 1),  # 0 is muted
    b"\x81": Number("brightness", 2, _span(0x4E, 0xB2), 0x80),
    b"\x82A": Number("contrast", 2, _span(0x1C, 0xE4), 0x80),
    b"\x83": Number("saturation", 2, _span(0x01, 0xFF), 0x80),
    b"\x84": Number("tint", 2, _span(0x53, 0x9F), 0x79),
    b"\x85": Number("vga_phase", 2, BYTE, 0x10, "?+-"),
    b"\x86": Number("horizontal_position", 4, _span(0, 0xFFFF), 0x80, "?+-"),
    b"\x87": Number("vertical_position", 4, _span(0, 0xFFFF), 0x20, "?+-"),
    b"\x8a": Number("sharpness", 2, _span(-12, 12), 0),
    b"\x8b": Number("vga_clock", 4, _span(0, 0xFFFF), 0x780, "?+-"),
    b"\x8c": Choice("aspect_ratio", "0 1 2 9 A B C D", "1"),
    # The command column says three digits, though the range is printed with two.
    b"\x90": Number("menu_horizontal_position", 3, BYTE, 0x80),
    b"\x91": Number("menu_vertical_position", 3, BYTE, 0x80),
    b"\x92": _toggle("menu_transparency", 1, "?+-r"),  # 0 is on
    b"\x93": Number("menu_timeout", 2, (0, *_span(5, 0x3C)), 0x0A),
    b"\x95": Choice("language", "0 2 3 6 8", "0"),
    # G1, HD component, is only in the summary near the end.
    b"\x98": Choice("source", " ".join([*SOURCES, "G1"]), "H1", "?+-r"),
    # Inferred for 99 and CA: the reply's value is the one digit.
    **{
        b"\x99" + code.encode(): _toggle(f"auto_seek_{name}", 1, "?O")
        for code, name in SOURCES.items()
    },
    b"\x9a": Choice("pip_mode", "0 1 2 3", "0"),
    b"\x9b": Choice("video_system", "0 1 2 3", "0", "?rS"),
    b"\x9d": Choice("gamma", " ".join("0123456789ABCDEFGHIJKL"), "2"),
    b"\x9f": _toggle("auto_power_off", 1),
    b"\xa01": Choice("hot_key_1", HOT_KEYS, "1"),
    b"\xa02": Choice("hot_key_2", HOT_KEYS, "5"),
    b"\xa1": Number("operating_half_hours", 5, _span(0, 0xFFFFF), 2468, "?r"),
    b"\xa2": Number("pip_brightness", 2, _span(0x4E, 0xB2), 0x80),
    b"\xa3": Number("pip_contrast", 2, _span(0x1C, 0xE4), 0x80),
    b"\xa4": Number("pip_horizontal_position", 3, _span(0, 0x64), 0x55),
    b"\xa5": Number("pip_vertical_position", 3, _span(0, 0x64), 0x14),
    b"\xa6": Number("pip_size", 2, (*_span(0, 0x12), 0x19, 0x1A), 0, "?r"),
    b"\xa7": Choice("pip_source", " ".join(SOURCES), "A1"),
    b"\xa8": Number("zoom", 4, _span(0, 0xA3), 0),
    b"\xa9": Number("zoom_horizontal_position", 4, _span(-0x8000, 0x7FFF), 0),
    b"\xaa": Number("zoom_vertical_position", 4, _span(-0x8000, 0x7FFF), 0),
    b"\xad": Number("horizontal_size", 3, _span(0, 0xF0), 0),
    b"\xb0": Number("vertical_size", 3, _span(0, 0xF0), 0),
    b"\xb1": Number("horizontal_pan", 3, _span(-0x78, 0x78), 0),
    b"\xb2": Number("vertical_pan", 3, _span(-0x78, 0x78), 0),
    b"\xb3": Choice("color_temperature", "0 1 2 3 4", "2"),
    b"\xb4": Number("red_gain", 2, _span(0x9C, 0xFF), 0xEC),
    b"\xb5": Number("green_gain", 2, _span(0x9C, 0xFF), 0xEC),
    b"\xb6": Number("blue_gain", 2, _span(0x9C, 0xFF), 0xEC),
    b"\xb7": _query("width"),
    b"\xb8": _query("height"),
    b"\xb9": _query("line_rate"),
    b"\xba": _query("frame_rate"),
    b"\xbb": _query("menu"),
    b"\xbd": Special("menu_off"),
    b"\xbf": Special("gamma_curve", 5, "r"),
    b"\xe0": Number("backlight", 2, _span(0, 0x8A), 0x40),
    b"\xe1": _toggle("backlight_on", 1, "?rS"),
    b"\xe2": Choice("monochrome", "0 1 2 3 4 5 6", "0"),
    b"\xe3": Special("pip_swap"),
    b"\xe5": _toggle("backlight_analog"),
    b"\xe6": Number("backlight_frequency", 3, tuple(BACKLIGHT_TOPS), 160),
    b"\xe7": _toggle("backlight_invert"),
    b"\xe8": Number("red_offset", 2, BYTE, 0x80),
    b"\xe9": Number("green_offset", 2, BYTE, 0x80),
    b"\xea": Number("blue_offset", 2, BYTE, 0x80),
    b"\xed": Number("pip_transparency", 2, _span(0, 0x0F), 0x0F),
    b"\xee\x41": _toggle("pip_auto_off", 0, "?"),
    # The reference gives none of these a query.
    b"\xee\x42": _toggle("screen_marker", 0, ""),
    b"\xee\x43": _toggle("center_marker", 0, ""),
    b"\xee\x44": Choice("aspect_marker_ratio", "0 1", "0", ""),
    b"\xee\x45": Choice("marker_transparency", "0 1 2 3", "0", ""),
    b"\xee\x46": Number("safe_area", 2, _span(0x50, 0x63), 0x5F, ""),
    b"\xee\x48": _toggle("remote_lock", 0, ""),
    b"\xee\x4b": _toggle("safe_area_marker", 0, ""),
    b"\xee\x4c": _toggle("aspect_marker", 0, ""),
    b"\xee\x4e": Choice("color_matrix", "0 1 2 3", "0", ""),
    **{
        bytes([0xEE, 0x50 + index]): Number(
            key, 4, _span(-0x800, 0x1800), 0 if index % 4 else MATRIX_ONE
        )
        for index, key in enumerate(MATRIX)
    },
    b"\xef": Choice("custom_sizing", "0 1 2", "2", "?"),
    b"\xf1S": Special("mark", 1),
    b"\xf1C": Special("clear_mark"),
    b"\xf1H": Number("mark_horizontal_position", 2, BYTE, 0, ""),
    b"\xf1V": Number("mark_vertical_position", 2, BYTE, 0, ""),
    b"\xf1B": Number("mark_transparency", 1, _span(0, 0xF), 0, ""),
    b"\xc1": Special("acknowledge", 1),
    b"\xc3": Special("auto_adjust"),
    b"\xc4": _query("available", 1),
    b"\xc5": Special("auto_calibrate"),
    b"\xc6": _toggle("freeze", 0, ""),
    b"\xc8": Special("power", 1),
    b"\xc9": _query("inputs"),
    b"\xca3": _toggle("deinterlace_afm", 1),
    b"\xca4": _toggle("deinterlace_tnr", 1),
    b"\xca5": _toggle("deinterlace_madi", 1),
    b"\xca7": _toggle("deinterlace_dcdi", 1),
    b"\xcb0": _query("firmware"),
    b"\xcb1": _query("board_number"),
    b"\xce": Special("factory_reset"),
    b"\xcf": Special("factory_reset"),  # from the board maker's manuals
    b"\xd9": Choice("wide_screen_mode", "0 1 2", "0"),
    b"\xd7": Special("save_calibration"),
    b"\xf0S": Special("text", None),
    b"\xf0C": Special("clear_text", 2),
    b"\xf0H": Number("text_horizontal_position", 2, BYTE, 0, ""),
    b"\xf0V": Number("text_vertical_position", 2, BYTE, 0, ""),
    b"\xf0O": Number("text_left_offset", 3, _span(0, 0x3FF), 0, ""),
    b"\xf0B": Number("text_transparency", 1, _span(0, 0xF), 0, ""),
    # The row gives both 1E0-780 and, as copied from the offset's row, 000-3FF.
    b"\xf0X": Number("text_width", 3, _span(0x1E0, 0x780), 0x280, ""),
}

_PERCENT = _span(0, 0x64)
NEWER: Mapping[bytes, Command] = {
    **DOCUMENTED,
    b"\x80A": Number("volume", 2, _PERCENT, 0x32),
    b"\x81": Number("brightness", 2, _PERCENT, 0x32),
    b"\x82A": Number("contrast", 2, _PERCENT, 0x32),
    b"\xe0": Number("backlight", 2, _PERCENT, 0x50),
    b"\x98": Choice("source", "A1 E1 E2 F1 H1 H2 H3 P1", "H1", "?+-r"),
    b"\xa7": Choice("pip_source", "A1 E1 E2 F1 H1 H2 H3 P1", "A1"),
    # Inferred: each of its inputs can be sought.
    b"\x99H2": _toggle("auto_seek_hdmi_2", 1, "?O"),
    b"\x99H3": _toggle("auto_seek_hdmi_3", 1, "?O"),
    b"\x99P1": _toggle("auto_seek_displayport", 1, "?O"),
    b"\xc4": _query("available", 2),
}

# After these codes, the letter may be in either case.
_EITHER_CASE = frozenset({0x80, 0x82, 0xF0, 0xF1})


@dataclass(frozen=True)
class Board:
    """A controller board: its number, its table and its habits."""

    number: str
    commands: Mapping[bytes, Command]
    backlight_follows_frequency: bool = False
    behaviour: Mapping[str, Any] = field(default_factory=dict)

    @cached_property
    def stems(self) -> Collection[bytes]:
        """Return the bytes that begin a row's code without completing it."""
        return {code[:size] for code in self.commands for size in range(1, len(code))}

    def find(self, request: bytes) -> tuple[Command, bytes] | None:
        """Return the row that a request begins with, and what follows its code."""
        folded = request[:3].upper() if request[0] in _EITHER_CASE else request
        for size in (1, 2, 3):
            if row := self.commands.get(folded[:size]):
                return row, request[size:]
        return None


_SVX_1920 = Board("41721", DOCUMENTED, backlight_follows_frequency=True)

# Which newer board reports how many inputs is inferred, and so is all of the vp
# series but its power command.
BOARDS: Mapping[str, Board] = {
    "SVX-1920": _SVX_1920,
    "SVX-4096-VW": Board("41759", NEWER, behaviour={"input_pairs": 4}),
    "DT-1920": Board("41766", NEWER, behaviour={"input_pairs": 1}),
    "VP": replace(
        _SVX_1920,
        commands={
            **{code: row for code, row in DOCUMENTED.items() if code != b"\xc8"},
            b"\xe1": Special("power", 1),
        },
    ),
}
