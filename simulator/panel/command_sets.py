"""The six panel guides, each in the order of its set table.

A row is `Row(key, set code, get code, values, starting value)`. Starting values are
made up. Model info (20), power (21, 6C), the thermal sensor (71), timers (E0) and
network settings (E1) are not plain numbers, and are described below the rows.
"""

from .rows import CommandSet, Power, Row, span

PERCENT = span(0, 100)
OFF_ON = (0, 1)

SIGNAL = Row("signal", None, 0x22, default=1)
CONTRAST = Row("contrast", 0x23, 0x61, PERCENT, 50)
BRIGHTNESS = Row("brightness", 0x24, 0x62, PERCENT, 50)
VOLUME = Row("volume", 0x35, 0x66, PERCENT, 20)
MUTE = Row("mute", 0x36, 0x67, OFF_ON)
TONE = (
    Row("treble", 0x37, 0x37, PERCENT, 50),
    Row("bass", 0x38, 0x38, PERCENT, 50),
    Row("balance", 0x39, 0x39, PERCENT, 50),
)
# 000 locks, 001 unlocks.
LOCKS = (
    Row("remote_control", 0x42, 0x68, OFF_ON, 1),
    Row("keypad_and_remote_control", 0x43, 0x69, OFF_ON, 1),
    Row("keypad_control", 0x45, 0x73, OFF_ON, 1),
)
BACKLIGHT = Row("backlight", 0x84, 0xB4, PERCENT, 80)
YEAR = Row("year", 0x98, 0xC8, span(0, 99), 24)
# The 31st, so that setting the month first can fail.
CLOCK = (
    Row("month", 0x99, 0xC9, span(1, 12), 1),
    Row("day", 0x9A, 0xCA, span(1, 31), 31),
    Row("hour", 0x9B, 0xCB, span(0, 23), 12),
    Row("minute", 0x9C, 0xCC, span(0, 59)),
)
OPERATING_HOURS = Row("operating_hours", None, 0x76, default=21356, digits=5)
# These two appear only in the worked examples of the signage and bar guides.
LIGHT_SENSORS = (
    Row("backlight_sensor", None, 0x6F, default=1786, digits=4),
    Row("ambient_light", None, 0x70, default=1568, digits=4),
)

AUTO_ADJUST = {(0x8F, 0): "auto_adjust"}
VOLUME_STEPS = {(0x35, 200): "volume_down", (0x35, 300): "volume_up"}
NAVIGATION = {
    (0x40, 0): "volume_up",
    (0x40, 1): "volume_down",
    (0x40, 10): "up",
    (0x40, 11): "down",
    (0x40, 12): "left",
    (0x40, 13): "right",
    (0x40, 14): "ok",
    (0x40, 20): "menu",
    (0x40, 21): "source",
    (0x40, 22): "back",
}
ANDROID_KEYS = {(0x40, 40): "x_sign", (0x40, 43): "settings"}
PICTURE_KEYS = {(0x40, 31): "blank", (0x40, 32): "freeze"}

LAST_SOURCE = 0xFF
# Only the get table lists FF; that a write takes it back is inferred.
CLASSIC_TIMER_SOURCES = (*span(0, 0x0B), LAST_SOURCE)


def source(*values: int) -> Row:
    """Return the source row, starting on code 001, which is an HDMI input in all."""
    return Row("source", 0x22, 0x6A, values, 1)


SIGNAGE = CommandSet(
    # The guide names no model.
    model="SIGNAGE55",
    rows=(
        source(0, 1, 2, 6, 7, 9, 101, 102, 104, 105, 106),
        CONTRAST,
        BRIGHTNESS,
        Row("sharpness", 0x25, 0x63, PERCENT, 50),
        Row("aspect_ratio", 0x31, 0x77, span(0, 5)),
        Row("language", 0x32, 0x78, set(span(0, 22)) - {5, 18}),
        VOLUME,
        MUTE,
        *TONE,
        Row("display_id", 0x3D, 0x75, span(1, 98), 1),
        Row("remote_control", 0x42, 0x68, span(0, 6), 1),
        Row("keypad_and_remote_control", 0x43, 0x69, OFF_ON, 1),
        Row("keypad_control", 0x45, 0x73, span(0, 4), 1),
        # 100 is "on (auto)", which reads back as 091.
        Row("pixel_shift", 0x47, 0x72, (*span(0, 91), 100)),
        Row("picture_mode", 0x81, 0xB1, span(0, 3)),
        # The set table says 0-100 for these two, and the get table 0-50.
        Row("saturation", 0x82, 0xB2, PERCENT, 25),
        Row("tint", 0x83, 0xB3, PERCENT, 25),
        Row("color_temperature", 0x86, 0xB6, span(0, 9), 3),
        Row("audio_source", 0x88, 0x88, (0, 2, 4)),
        Row("pip_mode", 0x8A, 0xBA, span(0, 3)),
        Row("pip_size", 0x8D, None, span(0, 2)),
        Row("pip_position", 0x8E, 0xBF, span(0, 3)),
        Row("vga_clock", 0x90, 0xC0, PERCENT, 50),
        Row("vga_phase", 0x91, 0xC1, PERCENT, 50),
        Row("horizontal_position", 0x92, 0xC2, PERCENT, 50),
        Row("vertical_position", 0x93, 0xC3, PERCENT, 50),
        Row("overscan", 0x97, 0xC7, OFF_ON),
        YEAR,
        *CLOCK,
        Row("rotation", 0x9F, 0xCF, OFF_ON),
        Row("wall_columns", 0xA4, 0xD4, span(1, 15), 1),
        Row("wall_rows", 0xA5, 0xD5, span(1, 10), 1),
        Row("wall_position", 0xA6, 0xD6, span(1, 150), 1),
        Row("frame_compensation", 0xA8, 0xD8, OFF_ON),
        Row("power_save", 0xA9, 0xD9, span(0, 3)),
        Row("switch_on_state", 0xAB, 0xDA, span(0, 2), 2),
        Row("wall_led", 0xAE, 0xAE, OFF_ON),
        Row("power_on_delay", 0xAF, 0xAF, span(0, 255)),
        Row("wake_on_lan", 0xF0, 0xF0, OFF_ON, 1),
        SIGNAL,
        OPERATING_HOURS,
        # The set table has no backlight.
        Row("backlight", None, 0xB4, default=80),
        *LIGHT_SENSORS,
        # The worked examples give tint these codes.
        Row("tint", 0x27, 0x65, span(0, 50), 25),
    ),
    power={
        0: Power.PICTURE_OFF,
        1: Power.PICTURE_ON,
        2: Power.STANDBY,
        3: Power.SYSTEM_ON,
    },
    power_reads={Power.STANDBY: 2, Power.ON: 3},
    keys={
        (0x40, 0): "volume_up",
        (0x40, 1): "volume_down",
        (0x40, 2): "mute",
        (0x40, 10): "up",
        (0x40, 11): "down",
        (0x40, 20): "menu",
        (0x40, 21): "source",
        **AUTO_ADJUST,
    },
    resets={0x26: "picture_reset", 0x3B: "sound_reset", 0x7E: "factory_reset"},
    timer_sources=(0, 1, 2, 6, 7, 9, 0x65, 0x68, 0x69, 0x6A, LAST_SOURCE),
    network_items=span(0, 7),
    behaviour={"ack_style": "01", "thermal_form": "both"},
)

INTERACTIVE = CommandSet(
    model="IL5501",
    rows=(
        source(0, 1, 2, 21, 6, 101, 102, 120),
        CONTRAST,
        BRIGHTNESS,
        Row("sharpness", 0x25, 0x63, PERCENT, 50),
        Row("aspect_ratio", 0x31, 0x77, span(0, 2)),
        Row("language", 0x32, 0x78, set(span(0, 27)) - {18}),
        VOLUME,
        MUTE,
        *TONE,
        *LOCKS,
        Row("saturation", 0x82, 0xB2, PERCENT, 50),
        BACKLIGHT,
        Row("dynamic_contrast", 0x85, 0xB5, OFF_ON),
        Row("color_temperature", 0x86, 0xB6, span(0, 9), 2),
        Row("year", 0x98, 0xC8, span(0, 37), 24),
        *CLOCK,
        Row("power_save", 0xA9, 0xD9, span(0, 2)),
        Row("switch_on_state", 0xAB, 0xDA, span(0, 2), 2),
        Row("wake_on_lan", 0xF0, 0xF0, OFF_ON, 1),
        Row("noise_reduction", 0xF1, 0xF1, OFF_ON),
        SIGNAL,
        OPERATING_HOURS,
        # The set table has no hue.
        Row("tint", None, 0xB3, default=50),
        # Only in a worked example.
        Row("co2", None, 0xAB, default=786, digits=5),
    ),
    power={0: Power.PICTURE_OFF, 1: Power.ON, 2: Power.STANDBY, 3: Power.REBOOT},
    power_reads={Power.PICTURE_OFF: 0, Power.ON: 1},
    keys=NAVIGATION | ANDROID_KEYS | AUTO_ADJUST,
    timer_sources=(0, 1, 2, 0x15, 6, 0x65, 0x66, 0x78, LAST_SOURCE),
    null_timers=True,
    network_items=span(0, 7),
    behaviour={"standby_silent": True},
)

BAR = CommandSet(
    model="BH3801",
    rows=(
        source(1, 101),
        CONTRAST,
        BRIGHTNESS,
        Row("sharpness", 0x25, 0x63, PERCENT, 50),
        Row("aspect_ratio", 0x31, 0x77, (0, 2)),
        Row("language", 0x32, 0x78, set(span(0, 25)) - {18}),
        Row("sound_mode", 0x33, 0x65, span(1, 5), 1),
        VOLUME,
        MUTE,
        *TONE,
        *LOCKS,
        Row("pixel_shift", 0x47, 0x72, OFF_ON),
        Row("picture_mode", 0x81, 0xB1, span(0, 3)),
        BACKLIGHT,
        Row("dynamic_contrast", 0x85, 0xB5, OFF_ON),
        Row("color_temperature", 0x86, 0xB6, span(0, 2), 1),
        YEAR,
        *CLOCK,
        Row("power_save", 0xA9, 0xD9, span(0, 2)),
        SIGNAL,
        OPERATING_HOURS,
        Row("wake_on_lan", None, 0xD8, default=1),
        *LIGHT_SENSORS,
    ),
    power={0: Power.PICTURE_OFF, 1: Power.ON, 2: Power.STANDBY, 3: Power.REBOOT},
    power_reads={Power.PICTURE_OFF: 0, Power.ON: 1, Power.STANDBY: 2},
    keys=NAVIGATION | ANDROID_KEYS,
    timer_sources=CLASSIC_TIMER_SOURCES,
    network_items=span(0, 7),
    # The thermal sensor is only in a worked example.
    behaviour={"ack_style": "01", "thermal_form": "short"},
)

RP552 = CommandSet(
    model="RP552",
    rows=(
        # 051, TV, can be read but not chosen.
        source(0, 1, 2, 3, 21, 22, 31, 32, 101, 103),
        CONTRAST,
        BRIGHTNESS,
        Row("sharpness", 0x25, 0x63, span(0, 20), 10),
        Row("aspect_ratio", 0x31, 0x77, span(0, 2)),
        Row("language", 0x32, 0x78, span(0, 20)),
        Row("sound_mode", 0x33, 0x65, span(0, 4), 1),
        VOLUME,
        MUTE,
        *TONE,
        *LOCKS,
        Row("pixel_shift", 0x47, 0x72, OFF_ON),
        Row("saturation", 0x82, 0xB2, span(0, 50), 25),
        # The example beside this row misprints 84 as 82.
        BACKLIGHT,
        Row("color_temperature", 0x86, 0xB6, span(0, 2), 1),
        YEAR,
        *CLOCK,
        SIGNAL,
    ),
    power={0: Power.PICTURE_OFF, 1: Power.ON, 2: Power.STANDBY},
    power_reads={Power.ON: 1, Power.STANDBY: 2},
    keys=NAVIGATION | PICTURE_KEYS | AUTO_ADJUST,
    timer_sources=CLASSIC_TIMER_SOURCES,
    network_items=span(0, 6),
    takes_no_id=True,
)

RP652 = CommandSet(
    model="RP652",
    rows=(
        source(0, 1, 2, 3, 4, 21, 22, 23, 101, 102),
        Row("aspect_ratio", 0x31, None, span(0, 4)),
        Row("language", 0x32, 0x78, span(0, 20)),
        Row("volume", None, 0x66, default=20),
        # The guide lists only 001; Extron's module also sends 000.
        MUTE,
        SIGNAL,
    ),
    # The guide leaves 003, and all four reads, unlabelled. Freeze is Extron's
    # meaning; that it toggles, and that reads mirror writes, is inferred.
    power={0: Power.PICTURE_OFF, 1: Power.ON, 2: Power.STANDBY, 3: Power.FREEZE},
    power_reads={Power.PICTURE_OFF: 0, Power.ON: 1, Power.STANDBY: 2, Power.FREEZE: 3},
    keys={
        (0x22, 200): "home",
        (0x22, 201): "source",
        **VOLUME_STEPS,
        **NAVIGATION,
        **PICTURE_KEYS,
    },
    resets={0x7E: "factory_reset"},
    behaviour={"baud_rate": 38400},
)

GENERIC = CommandSet(
    model="TL650",
    rows=(
        source(*span(0, 11)),
        CONTRAST,
        BRIGHTNESS,
        Row("sharpness", 0x25, 0x63, span(0, 20), 10),
        Row("aspect_ratio", 0x31, 0x77, span(0, 3)),
        Row("language", 0x32, 0x78, span(0, 20)),
        Row("sound_mode", 0x33, 0x65, span(0, 2), 1),
        VOLUME,
        MUTE,
        *TONE,
        Row("surround", 0x3A, 0x3A, OFF_ON),
        Row("display_id", 0x3D, 0x75, span(1, 98), 1),
        # 003, pass-through slave, stops the panel from answering.
        Row("remote_control", 0x42, 0x68, span(0, 3), 1),
        Row("keypad_and_remote_control", 0x43, 0x69, OFF_ON, 1),
        Row("keypad_control", 0x45, 0x73, OFF_ON, 1),
        Row("pixel_shift", 0x47, 0x72, OFF_ON),
        Row("info_box", 0x5B, 0x5D, OFF_ON, 1),
        Row("picture_mode", 0x81, 0xB1, span(0, 3)),
        Row("saturation", 0x82, 0xB2, span(0, 50), 25),
        Row("tint", 0x83, 0xB3, span(0, 50), 25),
        BACKLIGHT,
        Row("dynamic_contrast", 0x85, 0xB5, OFF_ON),
        Row("color_temperature", 0x86, 0xB6, span(0, 3), 1),
        # The get table prints "s" for this row and for rotation.
        Row("audio_source", 0x88, 0x88, span(0, 6)),
        Row("speaker", 0x89, 0xB9, span(0, 2)),
        Row("pip_mode", 0x8A, 0xBA, span(0, 2)),
        # Only 0 and 1 while the mode is PIP.
        Row("pip_size", 0x8D, 0xBD, span(0, 14)),
        Row("pip_position", 0x8E, 0xBF, span(0, 3)),
        Row("vga_clock", 0x90, 0xC0, PERCENT, 50),
        Row("vga_phase", 0x91, 0xC1, span(0, 31), 15),
        Row("horizontal_position", 0x92, 0xC2, span(0, 60), 30),
        Row("vertical_position", 0x93, 0xC3, span(0, 60), 30),
        Row("light_sensor", 0x94, 0xC4, OFF_ON),
        Row("auto_search", 0x96, 0xC6, OFF_ON),
        Row("overscan", 0x97, 0xC7, span(0, 2)),
        YEAR,
        *CLOCK,
        Row("touch", 0x9E, 0x9E, OFF_ON, 1),
        Row("rotation", 0x9F, 0xCF, OFF_ON),
        Row("wall_columns", 0xA4, 0xD4, span(1, 10), 1),
        Row("wall_rows", 0xA5, 0xD5, span(1, 10), 1),
        Row("wall_column", 0xA6, 0xD6, span(1, 10), 1),
        Row("wall_row", 0xA7, 0xD7, span(1, 10), 1),
        Row("frame_compensation", 0xA8, 0xD8, OFF_ON),
        Row("power_save", 0xA9, 0xD9, span(0, 2)),
        Row("auto_adjustment", 0xAA, 0xDA, OFF_ON),
        Row("wall_led", 0xAE, 0xAE, OFF_ON),
        Row("power_on_delay", 0xAF, 0xAF, OFF_ON),
        Row("pip_active_picture", 0xBE, 0xBE, OFF_ON),
        SIGNAL,
        Row("signal_format", None, 0x23, default=1),
        Row("av_timing", None, 0x24),
        Row("supply_5v", None, 0x6D, default=49),
        Row("supply_12v", None, 0x6E, default=122),
        # The guide's example writes 500 as 05000; its range, 00000-2000, is followed.
        Row("ambient_light", None, 0x70, default=500, digits=5),
        OPERATING_HOURS,
        Row("temperature_alert", None, 0xDB, default=5),
    ),
    power={0: Power.STANDBY, 1: Power.ON},
    power_reads={Power.STANDBY: 0, Power.ON: 1},
    keys=AUTO_ADJUST,
    resets={0x26: "picture_reset", 0x3B: "sound_reset", 0x7E: "factory_reset"},
    info=span(1, 6),
    timer_sources=CLASSIC_TIMER_SOURCES,
    network_items=span(0, 6),
    capability=True,
    takes_no_id=True,
    behaviour={"thermal_form": "long"},
)
