"""Panels for which no BenQ guide was found. Their codes come from other makers' control drivers."""

from dataclasses import replace

from ..kinds import CommandSet
from ..settings import Setting, Source
from . import common, timers
from .common import Rows, asked_for, languages, sources
from .rows import Choice, Level, Power, ProvedProcedure, Toggle
from .tables import RP552, RP552_SOURCES

_SECOND_HAND = "from another maker's driver"


def _widest(write: int, read: int) -> Level:
    return Level(write=write, read=read, inferred="the range, which is the widest in any guide")


def _if_it_has(proof: Setting, *settings: Setting) -> Rows:
    return {setting: replace(common.USUAL[setting], needs=proof) for setting in settings}


# What means the same in every guide that has it, so that a harmless read is proof enough.
_AGREED: Rows = (
    asked_for(
        common.USUAL
        | {
            Setting.SHARPNESS: _widest(0x25, 0x63),
            Setting.SATURATION: _widest(0x82, 0xB2),
            Setting.LANGUAGE: languages(code for code in range(21) if code not in (5, 18)),
            Setting.TEMPERATURE: common.TEMPERATURE,
            Setting.OPERATING_HOURS: common.OPERATING_HOURS,
            Setting.DYNAMIC_CONTRAST: common.DYNAMIC_CONTRAST,
            Setting.WAKE_ON_LAN: common.WAKE_ON_LAN,
            Setting.GET_CLOCK: ProvedProcedure(
                run=timers.get_clock, codes="gC8-gCC", proof=timers.CLOCK_PROOF
            ),
            Setting.GET_TIMERS: ProvedProcedure(
                run=timers.get_timers, codes="gE0", proof=timers.TIMER_PROOF
            ),
        }
    )
    | _if_it_has(Setting.GET_CLOCK, Setting.SET_CLOCK)
    | _if_it_has(Setting.GET_TIMERS, Setting.SET_TIMER, Setting.CLEAR_TIMER)
    | _if_it_has(Setting.MAC, Setting.GET_NETWORK_SETTINGS)
)
_SOUND: Rows = {setting: common.USUAL[setting] for setting in (Setting.VOLUME, Setting.MUTE)}

_HDMI = {1: Source.HDMI_1, 2: Source.HDMI_2, 21: Source.HDMI_3, 22: Source.HDMI_4}
_ANALOG = {0: Source.VGA, 4: Source.COMPONENT, 3: Source.COMPOSITE}
_DIGITAL = {7: Source.DISPLAYPORT, 6: Source.DVI}

UNLISTED = CommandSet(
    name="panel",
    title="Other BenQ panel",
    baud_rate=9600,
    rows=_AGREED
    | _SOUND
    | {
        Setting.POWER: Power(
            standby=0,
            reports_picture_off=False,
            note="000 is one kind of off or the other on every panel. 002 and 003 are never sent.",
        ),
        Setting.SOURCE: Choice(
            write=0x22,
            read=0x6A,
            options=_HDMI | _DIGITAL | _ANALOG | {101: Source.ANDROID},
            offered=(1, 2, 7, 6, 0, 101),
            inferred="the names, which are those that the guides share",
        ),
        Setting.VOLUME: replace(common.VOLUME, steps=common.STEPPED_VOLUME.steps),
    },
    keys=common.NAVIGATION,
)


def _further(models: str, baud_rate: int, rows: Rows) -> CommandSet:
    names = tuple(models.split())
    return CommandSet(
        name=f"panel_{names[0].lower()}",
        title=f"BenQ {names[0]} group",
        models=names,
        baud_rate=baud_rate,
        rows=_AGREED
        | {
            key: replace(row, inferred=row.inferred or _SECOND_HAND)
            for key, row in (_SOUND | rows).items()
        },
        keys=common.NAVIGATION,
    )


def _toggling_mute(value: int) -> Toggle:
    return Toggle(write=0x36, read=0x67, inverts=value, inferred="that it toggles")


_RP553K: Rows = {
    Setting.POWER: Power(),
    Setting.VOLUME: common.STEPPED_VOLUME,
    Setting.MUTE: _toggling_mute(2),
    Setting.SOURCE: sources(_HDMI | {0: Source.VGA, 101: Source.ANDROID, 102: Source.OPS}),
}
_FREEZE_BY_POWER: Rows = {
    Setting.FREEZE: Toggle(write=0x21, inverts=3, inferred="that power 003 toggles it")
}

FURTHER_MODELS = (
    _further(
        "RP654K RP704K RP860K",
        9600,
        {
            Setting.POWER: RP552.rows[Setting.POWER],
            Setting.BLANK: common.BLANK,
            Setting.SOURCE: sources(RP552_SOURCES | {7: Source.DISPLAYPORT}, reported_only=(51,)),
        },
    ),
    _further("RP553K RP653K", 38400, _RP553K | _FREEZE_BY_POWER),
    _further(
        "RM5501K RM7501K RM8601K",
        9600,
        _RP553K
        | {Setting.POWER: Power(note="Standby works by serial only. The baud rate is not known.")},
    ),
    _further(
        "ST430K ST550K ST650K",
        9600,
        _FREEZE_BY_POWER
        | {
            Setting.POWER: Power(picture_off=None, standby=0),
            Setting.VOLUME: common.STEPPED_VOLUME,
            Setting.MUTE: _toggling_mute(0),
            Setting.SOURCE: sources(
                {code: _HDMI[code] for code in (1, 2, 21)} | _ANALOG | {101: Source.ANDROID}
            ),
        },
    ),
    _further(
        "ST4301K ST5501K",
        9600,
        {
            Setting.POWER: Power(),
            Setting.SOURCE: sources(
                {1: Source.HDMI_1, 2: Source.HDMI_2}
                | _DIGITAL
                | {0: Source.VGA, 101: Source.ANDROID}
            ),
        },
    ),
    _further(
        "RM6503 RM7503 RM8603",
        115200,
        {
            Setting.POWER: Power(note="The baud rate is not confirmed."),
            Setting.REBOOT: common.REBOOT,
            Setting.SOURCE: sources(
                {
                    1: Source.HDMI,
                    2: Source.HDMI_1,
                    21: Source.HDMI_2,
                    7: Source.DISPLAYPORT,
                    51: Source.USB_C,
                    0: Source.VGA,
                    101: Source.ANDROID,
                    102: Source.OPS,
                    107: Source.EZWRITE,
                    108: Source.WIRELESS,
                }
            ),
        },
    ),
)
