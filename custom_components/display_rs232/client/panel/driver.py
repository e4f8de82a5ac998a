"""What panels need beyond their tables: two kinds of off, and two forms of the thermal query."""

from dataclasses import replace
import re

from typing_extensions import override

from ..driver import Driver, match_model
from ..errors import InvalidCommandError, NoReplyError, RefusedError
from ..kinds import CommandSet
from ..learned import Learned, Trait
from ..protocol import Reply, Request
from ..settings import OffMode, Setting, Value
from . import tables
from .codec import MAX_VALUE_LENGTH, THERMAL, PanelCodec, get, put
from .further_models import FURTHER_MODELS, UNLISTED
from .rows import Choice, Power, degrees, item

COMMAND_SETS = {
    command_set.name: command_set
    for command_set in (
        tables.SIGNAGE,
        tables.INTERACTIVE,
        tables.BAR,
        tables.RP552,
        tables.RP652,
        tables.GENERIC,
        *FURTHER_MODELS,
        UNLISTED,
    )
}
_BY_MODEL = {model: known for known in COMMAND_SETS.values() for model in known.models}

_PICTURE_OFF, _ON, _STANDBY, _SYSTEM_ON = range(4)
_THERMAL_FORMS = (get(THERMAL, item(1, 5)), get(THERMAL, b"0000"))
# Picture reset, sound reset, ID and factory reset: their value does not matter, or cuts us off.
_DESTRUCTIVE_CODES = (0x26, 0x3B, 0x3D, 0x7E)
_RAW = re.compile(
    r"(?P<kind>set|get|s|g) ?(?:0x)?(?P<code>[0-9a-f]{2})"
    rf"(?: ?(?P<digits>\d{{1,5}})|(?P<binary>(?: (?:0x)?[0-9a-f]{{2}}){{3,{MAX_VALUE_LENGTH}}}))?"
)


class PanelDriver(Driver):
    """A BenQ flat panel, alone or in a chain."""

    family = "panel"
    manufacturer = "BenQ"
    noun = "panel"
    codec = PanelCodec
    command_sets = COMMAND_SETS
    baud_rates = (9600, 38400, 115200)
    tcp_port = 4660
    broadcast_id = 99
    silent_in_standby = True
    has_off_modes = True

    _thermal_form: Request | None = None

    @classmethod
    @override
    def _recognize(cls, model: str, learned: Learned) -> CommandSet:
        if name := match_model(model, _BY_MODEL):
            return _BY_MODEL[name]
        is_signage = (
            Trait.REPORTS_SYSTEM_ON in learned.traits and Setting.TEMPERATURE in learned.present
        )
        return tables.SIGNAGE if is_signage else UNLISTED

    @classmethod
    @override
    def _fit(cls, command_set: CommandSet, model: str, learned: Learned) -> CommandSet:
        source = command_set.rows[Setting.SOURCE]
        flags = learned.facts.get(Setting.CAPABILITIES)
        if Setting.CAPABILITIES not in command_set.rows or flags is None:
            return command_set
        bits = int.from_bytes(bytes.fromhex(str(flags)), "little")
        # With reserved bits set, the reply was not a set of flags.
        if bits & 0xF000 or not isinstance(source, Choice):
            return command_set
        lacking = {code for bit, code in tables.OPTIONAL_SOURCES.items() if not bits >> bit & 1}
        offered = tuple(code for code in source.options if code not in lacking)
        rows = {**command_set.rows, Setting.SOURCE: replace(source, offered=offered)}
        return replace(command_set, rows=rows)

    @override
    async def read(
        self, setting: Setting, *, attempts: int | None = None, guess: bool = False
    ) -> Value:
        if setting is not Setting.TEMPERATURE:
            return await super().read(setting, attempts=attempts, guess=guess)

        async def ask(form: Request) -> int:
            value = await self.channel.read(
                form, lambda reply: degrees(reply.payload), attempts=attempts, guess=guess
            )
            self._thermal_form = form
            return value

        if self._thermal_form:
            return await ask(self._thermal_form)
        # One guide prints both forms, so the table's is only the first to try.
        first, second = sorted(_THERMAL_FORMS, key=lambda form: form != self.row(setting).query())
        try:
            return await ask(first)
        except (RefusedError, NoReplyError):
            return await ask(second)

    @override
    async def read_power(self, *, attempts: int | None = None) -> bool:
        code = await self.read(Setting.POWER, attempts=attempts)
        traits = self.learned.traits
        if code == _SYSTEM_ON:
            traits.add(Trait.REPORTS_SYSTEM_ON)
        self.in_standby = code in (_STANDBY, self._power.standby)
        if code in (_PICTURE_OFF, _STANDBY):
            traits.discard(Trait.PICTURE_OFF)
            return False
        return Trait.PICTURE_OFF not in traits

    @override
    def power_request(self, *, on: bool) -> Request:
        if not on:
            return self.command(Setting.POWER, self._off_code)
        return self.command(Setting.POWER, self._power.start if self.in_standby else _ON)

    @override
    def switched(self, *, on: bool) -> None:
        power = self._power
        self.in_standby = not on and self._off_code == power.standby
        if on or self.in_standby or power.reports_picture_off:
            self.learned.traits.discard(Trait.PICTURE_OFF)
        else:
            self.learned.traits.add(Trait.PICTURE_OFF)

    @property
    def _power(self) -> Power:
        row = self.row(Setting.POWER)
        assert isinstance(row, Power)
        return row

    @property
    def _off_code(self) -> int:
        # The network port is dead in standby, whereas the serial one still takes power-on.
        default = OffMode.PICTURE if self.channel.line.address.host else OffMode.STANDBY
        codes = [self._power.picture_off, self._power.standby]
        if (self.options.off_mode or default) is OffMode.STANDBY:
            codes.reverse()
        return next(code for code in codes if code is not None)

    @override
    def raw_request(self, text: str) -> Request:
        match = _RAW.fullmatch(re.sub(r"[ ,]+", " ", text.strip().lower()))
        if match:
            code = int(match["code"], 16)
            value = bytes.fromhex((match["binary"] or "").replace("0x", ""))
            value = value or (match["digits"] or "").zfill(3).encode("ascii")
        # A CR ends the packet early, and what follows it would be read as another.
        if not match or ord("\r") in (code, *value):
            raise InvalidCommandError(command=repr(text), example="g 62 or s 24 076")
        if match["kind"].startswith("g"):
            return replace(get(code, value), open_ended=True)
        return put(code, value)

    @override
    def raw_reply(self, reply: Reply) -> str:
        if not reply.payload:
            return "+"
        is_text = re.fullmatch(rb"[ -~]+", reply.payload)
        return reply.payload.decode("ascii") if is_text else reply.payload.hex(" ").upper()

    @override
    def is_destructive(self, request: Request) -> bool:
        may_reboot = request.body == put(0x21, _SYSTEM_ON).body and self.command_set is UNLISTED
        return not request.reading and (
            may_reboot or request.body[1] in _DESTRUCTIVE_CODES or super().is_destructive(request)
        )
