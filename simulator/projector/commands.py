"""The projectors' command tables, in the order of BenQ's guides.

No guide gives a range. Volume 0-20, the 0-100 picture levels and a signed keystone
come from owners' reports; the other ranges, and all starting values, are made up.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace


@dataclass(frozen=True, slots=True)
class Choice:
    """A setting that takes one of some tokens, and starts at the first."""

    key: str
    tokens: str
    readable: bool = True


@dataclass(frozen=True, slots=True)
class Level:
    """A number that moves by + and -, or is set outright, or both."""

    key: str
    low: int
    high: int
    default: int
    steps: bool = True
    absolute: bool = False


@dataclass(frozen=True, slots=True)
class Reading:
    """A value that can only be read or, where the guide says so, reset."""

    key: str
    default: int | str
    resettable: bool = False


@dataclass(frozen=True, slots=True)
class Keys:
    """Key presses, by their argument; "" is a command that has none."""

    names: Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Special:
    """A command with logic of its own, and the arguments that it takes."""

    tokens: str = ""


type Command = Choice | Level | Reading | Keys | Special
type Commands = Mapping[str, Command]


def _toggle(key: str) -> Choice:
    return Choice(key, "off on")


def _key(name: str) -> Keys:
    return Keys({"": name})


def pick(commands: Commands, words: str) -> dict[str, Command]:
    """Return only these rows of a table."""
    return {word: commands[word] for word in words.split()}


def with_tokens(commands: Commands, tokens: Mapping[str, str]) -> dict[str, Command]:
    """Return a table with other tokens for some choices; "" removes the row."""
    table = dict(commands)
    for word, replacement in tokens.items():
        if not replacement:
            table.pop(word, None)
        elif isinstance(row := EVERYTHING[word], Choice):
            table[word] = replace(row, tokens=replacement)
    return table


# The guide's summary misprints ypbr as ypr and warmer as warm, and its examples
# misprint ins as rins; the other place is followed each time.
VENDOR: Commands = {
    "pow": Special("on off ?"),
    "sour": Choice(
        "source",
        "hdmi hdmi2 rgb rgb2 ypbr ypbr2 dvia dvid vid svid network usbdisplay usbreader",
    ),
    "mute": _toggle("mute"),
    "vol": Level("volume", 0, 20, 5),
    "micvol": Level("microphone_volume", 0, 20, 5),
    "audiosour": Choice("audio_source", "off rgb rgb2 vid ypbr hdmi hdmi2"),
    "appmod": Choice(
        "picture_mode",
        "dynamic preset srgb bright livingroom game cine std user1 user2 user3 "
        "isfday isfnight threed hibr",
    ),
    "con": Level("contrast", 0, 100, 50),
    "bri": Level("brightness", 0, 100, 50),
    "color": Level("saturation", 0, 100, 50),
    "sharp": Level("sharpness", 0, 31, 7),
    "ct": Choice("color_temperature", "normal warmer warm cool cooler native"),
    "asp": Choice("aspect_ratio", "auto 4:3 16:9 16:10 real lbox wide anam"),
    "zoomi": _key("digital_zoom_in"),
    "zoomo": _key("digital_zoom_out"),
    "auto": _key("auto_adjust"),
    "bc": _toggle("brilliant_color"),
    "pp": Choice("position", "ft re rc fc"),
    "qas": _toggle("auto_search"),
    "directpower": _toggle("direct_power_on"),
    "autopower": _toggle("signal_power_on"),
    "standbynet": Choice("standby_network", "on off"),
    "standbymic": _toggle("standby_microphone"),
    "standbymnt": _toggle("standby_monitor_out"),
    "baud": Special("? 2400 4800 9600 14400 19200 38400 57600 115200"),
    "ltim": Reading("lamp_hours", 427),
    "ltim2": Reading("lamp_2_hours", 213),
    "lampm": Choice("lamp_mode", "lnor eco seco dualbr dualre single singleeco"),
    "modelname": Special("?"),
    "blank": _toggle("blank"),
    "freeze": _toggle("freeze"),
    "menu": Choice("menu", "off on", readable=False),
    "up": _key("up"),
    "down": _key("down"),
    "right": _key("right"),
    "left": _key("left"),
    "enter": _key("ok"),
    "3d": Choice("three_d", "off auto tb fs fp sbs da iv 2d3d nvidia"),
    "rr": Choice("remote_receiver", "fr f r"),
    "ins": _toggle("instant_on"),
    "lpsaver": _toggle("lamp_saver"),
    "prjlogincode": _toggle("login_code"),
    "broadcasting": _toggle("broadcasting"),
    "amxdd": _toggle("amx_discovery"),
    "macaddr": Reading("mac_address", ""),
    "highaltitude": _toggle("high_altitude"),
    "error": Special("report"),
}

# Only the rows marked V.
P_SERIES: Commands = {
    **pick(
        VENDOR,
        "pow con bri color sharp zoomi zoomo auto pp qas directpower modelname blank "
        "freeze up down right left enter highaltitude error",
    ),
    "sour": Choice("source", "hdmi rgb rgb2 ypbr dvid vid svid hdbaset"),
    "appmod": Choice("picture_mode", "preset bright cine"),
    "ct": Choice("color_temperature", "normal warm cool native"),
    "asp": Choice("aspect_ratio", "auto 4:3 16:9 16:10 real 5:4 1.88:1 2.35:1"),
    "standbynet": Choice("standby_network", "standard eco network"),
    "baud": Special("? 9600 14400 19200 38400 57600 115200"),
    "ltim": Reading("lamp_hours", 427, resettable=True),
    "ltim2": Reading("lamp_2_hours", 213, resettable=True),
    "lampm": Choice("lamp_mode", "lnor eco"),
    "lammd": Choice("lamp_selection", "dual num1l num2 single"),
    "menu": _toggle("menu"),
    "3d": Choice("three_d", "off auto tb fs sbs da iv"),
    "trigger": _toggle("trigger"),
    "lst": Keys({way: f"lens_{way}" for way in ("up", "down", "left", "right")}),
    "focus": Keys({"+": "focus_plus", "-": "focus_minus"}),
    "zoom": Keys({"+": "zoom_plus", "-": "zoom_minus"}),
    "keyst": Level("keystone", -40, 40, 0),
}

_LENS_MEMORIES = " ".join(f"m{number}" for number in range(1, 11))

# From later guides and owners' reports. The tokens of primcr and the forms of
# noiserdt have never been seen, so those two only answer a read, with a made-up value.
NEWER: Commands = {
    "vol": Level("volume", 0, 20, 5, absolute=True),
    "con": Level("contrast", 0, 100, 50, absolute=True),
    "bri": Level("brightness", 0, 100, 50, absolute=True),
    "color": Level("saturation", 0, 100, 50, absolute=True),
    "sharp": Level("sharpness", 0, 31, 7, absolute=True),
    "baud": P_SERIES["baud"],
    "menu": _toggle("menu"),
    "menuposition": Choice("menu_position", "center tl tr br bl"),
    "hdr": Choice("hdr", "auto sdr hdr hlg"),
    "gamma": Choice("gamma", "2.2 1.6 1.8 2.0 2.1 2.3 2.4 2.5 2.6 2.8 benq"),
    "primcr": Reading("primary_color", "r"),
    "noiserdt": Reading("noise_reduction", 0),
    "sourmenu": _toggle("source_menu"),
    "qcool": _toggle("quick_cooling"),
    "led": Choice("led", "on off"),
    "3dmode": Choice("three_d_mode", "off"),
    "tint": Level("tint", 0, 100, 50, absolute=True),
    "fleshtone": Level("flesh_tone", -50, 50, 0, absolute=True),
    "vkeystone": Level("vertical_keystone", -40, 40, 0),
    "hkeystone": Level("horizontal_keystone", -40, 40, 0),
    "overscan": Level("overscan", 0, 10, 0),
    **{
        f"cornerfit{short}{axis}": Level(f"corner_{corner}_{axis}", 0, 100, 0)
        for short, corner in (
            ("tl", "top_left"),
            ("tr", "top_right"),
            ("bl", "bottom_left"),
            ("br", "bottom_right"),
        )
        for axis in "xy"
    },
    "lampcustom": Level("custom_light", 0, 100, 75, steps=False, absolute=True),
    "saturation": Level("primary_saturation", 0, 400, 200, absolute=True),
    "gain": Level("primary_gain", 0, 400, 200, absolute=True),
    "hue": Level("primary_hue", 0, 400, 200, absolute=True),
    "rgain": Level("red_gain", 0, 200, 100),
    "ggain": Level("green_gain", 0, 200, 100),
    "bgain": Level("blue_gain", 0, 200, 100),
    "roffset": Level("red_offset", 0, 511, 256),
    "goffset": Level("green_offset", 0, 511, 256),
    "boffset": Level("blue_offset", 0, 511, 256),
    "hdrbri": Level("hdr_brightness", -2, 2, 0),
    "sysfwversion": Reading("firmware", "1.0.4"),
    "scalerfwversion": Reading("scaler_firmware", "1.1.2"),
    "formatfwversion": Reading("format_firmware", "2.0.1"),
    "lanfwversion": Reading("lan_firmware", "1.0.7"),
    "mcufwversion": Reading("mcu_firmware", "0.9.3"),
    "ballastfwversion": Reading("ballast_firmware", "3.2.0"),
    **{f"fan{n}": Reading(f"fan_{n}", 2000 + 100 * n) for n in range(1, 6)},
    "tmp1": Reading("temperature", 38),
    "tmp2": Reading("temperature_2", 47),
    "tmp3": Reading("temperature_3", 55),
    "serialnumber": Reading("serial_number", ""),
    "back": _key("back"),
    "lensload": Special(_LENS_MEMORIES),
    "lenssave": Special(_LENS_MEMORIES),
    "lensreset": Special("center"),
    "rstcurpicsetting": Special(),
    "rstallpicsetting": Special(),
}

# Every key and token of every source. No real projector has them all.
EVERYTHING: Commands = {
    **VENDOR,
    **P_SERIES,
    **NEWER,
    "sour": Choice(
        "source",
        "hdmi hdmi2 hdmi3 hdmi4 rgb rgb2 rgb3 ypbr ypbr2 dvia dvid vid svid network "
        "usbdisplay usbreader wireless dp hdconnect hdbaset sdi smartsystem",
    ),
    "audiosour": Choice("audio_source", "off rgb rgb2 vid ypbr hdmi hdmi2 hdmi3"),
    "appmod": Choice(
        "picture_mode",
        "dynamic preset srgb bright livingroom game cine std user1 user2 user3 "
        "isfday isfnight threed hibr vivid football footballbt dicom thx silence "
        "dci-p3 infographic sport hdr hlg brightcine filmmaker hdr10 hdr+ "
        "filmmakerhdr aicine hdraicine d.cinema user video golf videoconference "
        "dicom-sim",
    ),
    "ct": VENDOR["ct"],
    "asp": Choice(
        "aspect_ratio",
        "auto 4:3 16:9 16:10 real lbox wide anam 5:4 1.88:1 2.35:1 16:6 2.35 "
        "anam2.35 anam16:9 2.4 2.4:1 21:9",
    ),
    "pp": Choice("position", "ft re rc fc uf df"),
    "lampm": Choice(
        "lamp_mode",
        "lnor eco seco seco2 seco3 dualbr dualre single singleeco dimming custom",
    ),
    "3d": Choice("three_d", "off auto tb fs fp sbs da iv 2d3d nvidia on"),
    "rr": Choice("remote_receiver", "fr f r t tf tr on off"),
    "standbynet": Choice("standby_network", "on off standard eco network"),
    "baud": VENDOR["baud"],
    "rrset": Choice("remote_id", "0"),
    "sn": NEWER["serialnumber"],
    "swver": NEWER["sysfwversion"],
    "fwver": NEWER["sysfwversion"],
}

# A recent home projector. Which keys go together is inferred.
MODERN: Commands = with_tokens(
    pick(
        EVERYTHING,
        "pow sour mute vol appmod con bri color sharp ct asp auto bc pp qas "
        "directpower autopower standbynet ltim lampm modelname blank freeze menu up "
        "down right left enter back 3d macaddr highaltitude error trigger "
        "menuposition hdr gamma sourmenu qcool led tint fleshtone vkeystone "
        "hkeystone overscan lampcustom rgain ggain bgain roffset goffset boffset "
        "hdrbri sysfwversion scalerfwversion lanfwversion mcufwversion fan1 fan2 "
        "tmp1 tmp2 serialnumber rstcurpicsetting rstallpicsetting",
    )
    | pick(NEWER, "baud")
    | pick(VENDOR, "ltim pp standbynet"),
    {
        "sour": "hdmi hdmi2 hdmi3 usbreader",
        "appmod": "bright brightcine filmmaker cine user1 hdr10 hlg",
        "ct": "normal warm cool",
        "asp": "auto 4:3 16:9 2.4",
        "lampm": "lnor eco seco custom",
        "3d": "off auto tb fs fp sbs da iv",
    },
)

COMMAND_SETS: Mapping[str, Commands] = {
    "vendor": VENDOR,
    "p_series": P_SERIES,
    "modern": MODERN,
    "everything": EVERYTHING,
}
