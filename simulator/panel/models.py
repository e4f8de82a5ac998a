"""Which panel speaks which command set, and the models that have no guide.

Those are known from control-system drivers, for power, volume, mute and source only.
They get those, and the rows on which all six guides agree. That their power reads
mirror their writes, and that 000 only darkens the picture, is inferred.
"""

from collections.abc import Mapping
from dataclasses import replace

from .command_sets import (
    BAR,
    GENERIC,
    INTERACTIVE,
    MUTE,
    RP552,
    RP652,
    SIGNAGE,
    SIGNAL,
    VOLUME,
    VOLUME_STEPS,
    source,
)
from .rows import CommandSet, Power, Row, span

_AGREED = (SIGNAL, Row("language", 0x32, 0x78, set(span(0, 20)) - {5, 18}))
_STEPPED = (Row("volume", None, 0x66, default=20), Row("mute", None, 0x67))
_POWER = {0: Power.PICTURE_OFF, 1: Power.ON, 2: Power.STANDBY}
_POWER_READS = {Power.PICTURE_OFF: 0, Power.ON: 1, Power.STANDBY: 2}

RP654K = replace(
    RP552,
    model="RP654K",
    rows=(source(*RP552.setters[0x22].values, 7), *RP552.rows[1:]),
)
RP553K = CommandSet(
    model="RP553K",
    rows=(source(0, 1, 2, 21, 22, 101, 102), *_STEPPED, *_AGREED),
    power=_POWER | {3: Power.FREEZE},
    power_reads=_POWER_READS,
    keys=VOLUME_STEPS | {(0x36, 2): "mute"},
    behaviour={"baud_rate": 38400},
)
# Its baud rate is not known.
RM5501K = replace(RP553K, model="RM5501K", power=_POWER, standby_by_serial_only=True, behaviour={})
ST430K = CommandSet(
    model="ST430K",
    rows=(source(0, 1, 2, 21, 3, 4, 101), *_STEPPED, *_AGREED),
    power={0: Power.PICTURE_OFF, 1: Power.ON, 3: Power.FREEZE},
    power_reads={Power.PICTURE_OFF: 0, Power.STANDBY: 0, Power.ON: 1},
    keys=VOLUME_STEPS | {(0x36, 0): "mute"},
)
ST4301K = CommandSet(
    model="ST4301K",
    rows=(source(0, 1, 2, 6, 7, 101), VOLUME, MUTE, *_AGREED),
    power=_POWER,
    power_reads=_POWER_READS,
)
RM6503 = CommandSet(
    model="RM6503",
    rows=(source(0, 1, 2, 21, 7, 51, 101, 102, 107, 108), VOLUME, MUTE, *_AGREED),
    power=_POWER | {3: Power.REBOOT},
    power_reads=_POWER_READS,
    behaviour={"baud_rate": 115200},
)

COMMAND_SETS: Mapping[str, CommandSet] = {
    "signage": SIGNAGE,
    "interactive": INTERACTIVE,
    "bar": BAR,
    "rp552": RP552,
    "rp652": RP652,
    "generic": GENERIC,
    "rp654k": RP654K,
    "rp553k": RP553K,
    "rm5501k": RM5501K,
    "st430k": ST430K,
    "st4301k": ST4301K,
    "rm6503": RM6503,
}

MODELS: Mapping[str, str] = {
    model: command_set
    for command_set, models in {
        "signage": SIGNAGE.model,
        "interactive": "IL4301 IL5501",
        "bar": "BH2401 BH2801 BH3501 BH3801 BH2801N BH3801N BH3801D BH2401T BH3501T",
        "rp552": "RP552 RP552H RP840G RP653 RP703 RP750 RP750K",
        "rp652": "RP652 RP702 RP790S RP705H",
        "generic": "PH460 TL650",
        "rp654k": "RP654K RP704K RP860K",
        "rp553k": "RP553K RP653K",
        "rm5501k": "RM5501K RM7501K RM8601K",
        "st430k": "ST430K ST550K ST650K",
        "st4301k": "ST4301K ST5501K",
        "rm6503": "RM6503 RM7503 RM8603",
    }.items()
    for model in models.split()
}

# As in the guide's own example.
REPORTED_NAMES = {"RP790S": "RP790"}
