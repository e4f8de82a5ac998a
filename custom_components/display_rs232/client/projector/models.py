"""What single models are known to have, from their owners' reports.

A model needs no row here: it then gets the options of BenQ's guide, plus any that it reports.
"""

from dataclasses import dataclass, field, replace

from ..settings import Setting


@dataclass(frozen=True, kw_only=True)
class Model:
    """Where one model departs from the guide. Options are tokens, separated by spaces."""

    options: dict[Setting, str] = field(default_factory=dict)
    # The model's own token for one of the table's.
    spellings: dict[Setting, dict[str, str]] = field(default_factory=dict)
    # Rows that cannot be read, so that asking would not show them to be missing.
    lacks: tuple[Setting, ...] = ()
    volume_maximum: int | None = None
    quiet_times: tuple[float, float] = (0, 0)


def _model(
    sour: str,
    appmod: str,
    asp: str,
    *,
    ct: str = "warm normal cool native",
    lampm: str = "lnor eco seco",
    three_d: str = "off auto tb fs fp sbs",
    eye_swap: bool = True,
    audiosour: str = "",
) -> Model:
    options = {
        Setting.SOURCE: sour,
        Setting.PICTURE_MODE: appmod,
        Setting.ASPECT_RATIO: asp,
        Setting.COLOR_TEMPERATURE: ct,
        Setting.LAMP_MODE: lampm,
        Setting.THREE_D: three_d,
        Setting.AUDIO_SOURCE: audiosour,
    }
    return Model(
        options={setting: tokens for setting, tokens in options.items() if tokens},
        lacks=() if eye_swap else (Setting.THREE_D_INVERT,),
    )


_NO_NATIVE = "warm normal cool"
_CUSTOM_LAMP = "lnor eco seco custom"
_W4000I_MODES = "bright brightcine filmmaker cine user1 isfday isfnight threed hdr+ hlg"
_OFFICE_MODES = "dynamic preset srgb cine user1 user2"

MODELS = {
    "W1100": _model(
        "hdmi hdmi2 rgb vid svid",
        "preset cine user1 user2 dynamic",
        "4:3 16:9 auto real",
        ct="",
        lampm="lnor eco",
        three_d="",
    ),
    "MW519": _model(
        "hdmi rgb rgb2 svid vid",
        _OFFICE_MODES,
        "4:3 16:9 16:10 auto real",
        ct=_NO_NATIVE,
        audiosour="off rgb rgb2 vid hdmi",
    ),
    "MS521P": _model(
        "hdmi rgb rgb2 svid vid",
        _OFFICE_MODES,
        "4:3 16:9 16:10 auto real",
        ct=_NO_NATIVE,
        lampm="lnor eco seco seco2",
        audiosour="off rgb hdmi",
    ),
    "W1110": replace(
        _model(
            "hdmi hdmi2 rgb vid ypbr",
            "bright vivid cine game user1 user2",
            "4:3 16:9 auto lbox wide",
        ),
        spellings={Setting.MENU_POSITION: {"center": "cen"}},
    ),
    # The HT2050A calls itself W1120.
    **dict.fromkeys(
        ("HT2050A", "W1120"), Model(options={Setting.SOURCE: "hdmi hdmi2 hdmi3 rgb vid ypbr"})
    ),
    "TK800M": _model(
        "hdmi hdmi2 rgb", "bright cine football user1 user2 isfday isfnight", "4:3 16:9 auto real"
    ),
    "TH585": _model(
        "hdmi hdmi2 rgb",
        "bright livingroom game cine football user1 user2 threed",
        "4:3 16:9 16:10 auto real",
        lampm="lnor eco seco seco2",
    ),
    "X3000I": _model(
        "hdmi hdmi2 smartsystem",
        "bright livingroom game cine sport user1 threed",
        "4:3 16:9 2.4:1 auto",
        ct=_NO_NATIVE,
        lampm=_CUSTOM_LAMP,
    ),
    "W4000I": _model(
        "hdmi hdmi2 hdmi3 usbreader",
        f"{_W4000I_MODES} hdr10",
        "4:3 16:9 2.4 auto",
        ct=_NO_NATIVE,
        lampm=_CUSTOM_LAMP,
        eye_swap=False,
    ),
    "HT4550I": _model(
        "hdmi hdmi2 hdmi3 usbreader",
        _W4000I_MODES,
        "4:3 16:9 2.4 auto",
        ct=_NO_NATIVE,
        lampm=_CUSTOM_LAMP,
        eye_swap=False,
    ),
    "W4100I": _model(
        "hdmi hdmi2 hdmi3 hdmi4 usbreader",
        "aicine bright brightcine filmmaker filmmakerhdr hdraicine user1 isfday isfnight threed"
        " hlg hdr10",
        "4:3 16:9 2.4 auto",
        # It refuses seco.
        lampm="lnor eco",
    ),
    "W6000L": _model(
        "hdmi hdmi2 usbreader",
        "dynamic bright cine isfday isfnight threed hdr hlg",
        "4:3 16:9 2.35 auto",
        lampm="lnor eco custom",
    ),
    "W2700": _model(
        "hdmi hdmi2 usbreader",
        "bright vivid cine d.cinema user1 isfday isfnight threed silence hdr10 hlg",
        "4:3 16:9 auto real",
        three_d="auto tb fp sbs",
    ),
    "W5700": _model(
        "hdmi hdmi2 usbreader",
        "bright vivid cine user1 dci-p3",
        "4:3 16:9 auto",
        three_d="off auto tb fp sbs",
        eye_swap=False,
    ),
    "TH530": Model(volume_maximum=10),
    "SH915": Model(volume_maximum=10),
    "V7050I": Model(volume_maximum=50),
    # Anything but a power read in a transition can crash its port until the mains is pulled.
    "TH685": Model(quiet_times=(30, 60)),
}
