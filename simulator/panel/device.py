"""A BenQ flat panel."""

from calendar import monthrange
from collections.abc import Mapping
import math
from typing import Any, Literal, override

from ..device import Device, State, mac_address, now, record, serial_number
from ..endpoint import Framer, Reply
from . import records
from .behaviour import PanelBehaviour
from .models import COMMAND_SETS, MODELS, REPORTED_NAMES
from .rows import Power, Row
from .wire import BROADCAST_ID, HEADER_SIZE, NETWORK_ID, Packet, PanelFramer, build, parse

GET_INFO = 0x20
GET_CAPABILITY = 0x21
SET_POWER = 0x21
GET_POWER = 0x6C
GET_THERMAL = 0x71
TIMER = 0xE0
GET_NETWORK = 0xE1

CLOCK = ("year", "month", "day", "hour", "minute")
RESET_KEYS = {
    "picture_reset": (
        *("brightness", "contrast", "sharpness", "saturation", "tint", "backlight"),
        *("picture_mode", "color_temperature"),
    ),
    "sound_reset": ("treble", "bass", "balance", "surround", "sound_mode"),
}
PIP = 1
PASS_THROUGH_SLAVE = 3
PIXEL_SHIFT_ON, PIXEL_SHIFT_AUTO = 100, 91
BENQ = "80:65:E9"


class Panel(PanelBehaviour, Device):
    """A panel; `state` holds the numbers on the wire.

    `phase` is the system's. The other kind of off, which only darkens the picture,
    leaves it "on" and sets `state["blank"]`; `lit` covers both.
    """

    family = "panel"

    def __init__(
        self,
        command_set: str | None = None,
        model: str | None = None,
        display_id: int = 1,
        *,
        on: bool = True,
        unit: int | None = None,
        state: Mapping[str, Any] | None = None,
        **behaviour: Any,
    ) -> None:
        """Build a panel; either of `command_set` and `model` implies the other."""
        name = (command_set or MODELS.get((model or "").upper(), "generic")).lower()
        if name not in COMMAND_SETS:
            raise ValueError(
                f"command_set must be one of {', '.join(COMMAND_SETS)}, not {command_set!r}"
            )
        if display_id not in range(1, BROADCAST_ID):
            raise ValueError(f"display_id must be 1 to 98, not {display_id!r}")
        self.command_set = name
        self.commands = COMMAND_SETS[name]
        model = self.commands.model if model is None else model
        PanelBehaviour.__init__(self, **{**self.commands.behaviour, **behaviour})
        defaults = self._factory_state(model, display_id if unit is None else unit)
        defaults["display_id"] = display_id
        Device.__init__(self, model, defaults, state, on=on)
        self._input_settles_at = -math.inf

    def _factory_state(self, model: str, unit: int) -> State:
        commands = self.commands
        state: State = {row.key: row.default for row in commands.rows}
        if commands.timer_sources:
            for number in records.TIMERS:
                state[f"timer_{number}"] = records.unused_timer(number, commands)
        if commands.network_items:
            state |= records.NETWORK_DEFAULTS
        if commands.capability:
            state["capability"] = records.EVERY_CAPABILITY
        return state | {
            "blank": 0,
            "freeze": 0,
            "temperature": 41,
            "keypad_temperature": 29,
            "customer": "BENQ",
            "model": REPORTED_NAMES.get(model, model),
            "maker_model": "SIMULATED",
            "firmware": "1.0.5",
            "lan_firmware": "1.0.2",
            "serial_number": serial_number(model, unit),
            "mac_address": mac_address(BENQ, model, unit),
        }

    @property
    def display_id(self) -> int:
        """Return the ID to which it answers on a serial line."""
        return int(self.state["display_id"])

    @property
    def lit(self) -> bool:
        """Return whether it shows a picture."""
        return self.phase == "on" and not self.state["blank"]

    @property
    @override
    def network_up(self) -> bool:
        """Return whether its own network port is alive, which needs Android up."""
        return not self.standby_closes_port or self.phase == "on"

    @override
    def new_framer(self) -> Framer:
        return PanelFramer()

    @override
    def press_power(self) -> None:
        """Press the remote's power key, which first lights a dark picture."""
        if self.phase == "on" and self.state["blank"]:
            self.state["blank"] = 0
        else:
            super().press_power()
        self._announce(GET_POWER)

    @override
    def remote(self, **changes: Any) -> None:
        super().remote(**changes)
        for code, row in self.commands.getters.items():
            if row.key in changes:
                self._announce(code)

    @override
    def unsolicited(self, request: bytes) -> bytes:
        packet = parse(request)
        about_volume = packet is not None and packet.code in (0x35, 0x66)
        display_id = (packet and packet.display_id) or self.display_id
        return self._report(display_id, 0x67 if about_volume else 0x66)

    @override
    def handle(self, request: bytes, *, network: bool = False) -> Reply | None:
        """Act on a request, unless it is addressed to another panel."""
        packet = parse(request)
        own_id = NETWORK_ID if network else self.display_id
        if packet and packet.display_id not in (own_id, BROADCAST_ID, None):
            return None
        return super().handle(request, network=network)

    @override
    def _classify(self, request: bytes) -> Literal["read", "write", "garbage"]:
        if (packet := parse(request)) is None:
            return "garbage"
        return "write" if packet.write else "read"

    @override
    def _answer(self, request: bytes, *, network: bool) -> Reply | None:
        own_id = NETWORK_ID if network else self.display_id
        phase = self.phase
        silent = (phase == "warming" and self.warm_up_answer == "silent") or (
            phase in ("off", "cooling") and self.standby_silent
        )
        changing_input = now() < self._input_settles_at
        packet = parse(request)
        if self._is_slave() or (packet is None and not self.refuses_garbage):
            return None
        if packet is None:
            data = self._acknowledge(own_id, b"-")
        elif packet.display_id is None and not self.commands.takes_no_id:
            return None
        else:
            data = self._run(packet, own_id, network=network)
            if packet.display_id != own_id:
                return None
        if self.closes_before_ack and phase == "on" and not self._switched_on:
            return None
        if silent or (changing_input and self.after_input_change == "lost"):
            return None
        if changing_input and self.after_input_change == "garbled":
            data = bytes(byte ^ 0x80 for byte in data)
        return Reply(data, self.latency)

    def _is_slave(self) -> bool:
        return self.command_set == "generic" and self.state["remote_control"] == PASS_THROUGH_SLAVE

    def _run(self, packet: Packet, own_id: int, *, network: bool) -> bytes:
        code = packet.code
        length_right = packet.stated_length == HEADER_SIZE + len(packet.value) or (
            # As the interactive guide prints its five-digit examples.
            self.command_set == "interactive"
            and (packet.stated_length, packet.value) == (8, b"00000")
        )
        if length_right and packet.write:
            if self._set(code, packet.value, network=network):
                if code == SET_POWER and self.reports_power:
                    return build(own_id, b"r", bytes([GET_POWER]) + packet.value)
                return self._acknowledge(own_id, b"+")
        elif length_right and (value := self._get(code, packet.value)) is not None:
            data = build(own_id, b"r", bytes([code]) + value)
            if self.misprinted_lengths and code == GET_INFO and value[0] == 4:
                return b"\x40" + data[1:]
            if self.misprinted_lengths and len(value) == 5 and value.isdigit():
                return b"\x38" + data[1:]
            return data
        if self.long_refusal:
            digits = packet.value[:3] if packet.value[:3].isdigit() else b""
            return build(own_id, b"-", bytes([code]) + digits.rjust(3, b"0"))
        return self._acknowledge(own_id, b"-")

    def _acknowledge(self, own_id: int, sign: bytes) -> bytes:
        if self.ack_style == "bare":
            return sign + b"\r"
        return build(own_id if self.ack_style == "id" else 1, sign)

    def _report(self, display_id: int, code: int) -> bytes:
        row = self.commands.getters.get(code)
        value = self._get(code, b"0" * (row.digits if row else 3))
        return b"" if value is None else build(display_id, b"r", bytes([code]) + value)

    def _announce(self, code: int) -> None:
        if self.unasked_reports and self._watcher and not self.dead:
            self._watcher.inject(self._report(self.display_id, code))

    def _available(self, row: Row) -> bool:
        return row.key not in self.lacks and (self.clock_enabled or row.key not in CLOCK)

    def _get(self, code: int, value: bytes) -> bytes | None:
        """Return the value of a report, or None to refuse."""
        state, commands = self.state, self.commands
        if code == GET_POWER:
            return self._power_status() if value == b"000" else None
        if code == GET_INFO and (self.phase == "on" or self.standby_gives_model):
            return records.read_info(value, state, commands, self)
        if self.phase != "on":
            return None
        if (row := commands.getters.get(code)) and self._available(row):
            if value != b"0" * row.digits:
                return None
            return b"%0*d" % (row.digits, state[row.key])
        if code == GET_THERMAL and "temperature" not in self.lacks:
            return records.read_thermal(value, state, self)
        if code == TIMER:
            return records.read_timer(value, state)
        if code == GET_NETWORK:
            return records.read_network(value, state, commands)
        if code == GET_CAPABILITY and commands.capability and value == b"000":
            return int(state["capability"]).to_bytes(3, "little")
        return None

    def _power_status(self) -> bytes | None:
        reads = self.commands.power_reads
        if not self._switched_on:
            code = reads.get(Power.STANDBY)
        elif self.state["blank"] and Power.PICTURE_OFF in reads:
            code = reads[Power.PICTURE_OFF]
        elif self.state["freeze"] and Power.FREEZE in reads:
            code = reads[Power.FREEZE]
        else:
            code = reads[Power.ON]
        return None if code is None else b"%03d" % code

    def _set(self, code: int, value: bytes, *, network: bool) -> bool:
        """Carry out a set command, and return whether it was valid."""
        commands = self.commands
        if code == TIMER and self.phase == "on":
            return records.write_timer(value, self.state, commands)
        if len(value) != 3 or not value.isdigit():
            return False
        number = int(value)
        if code == SET_POWER:
            return self._set_power(commands.power.get(number), network=network)
        if self.phase != "on":
            return False
        if key := commands.keys.get((code, number)):
            self._press(key)
            return True
        if reset := commands.resets.get(code):
            settings = {row.key for row in commands.setters.values()}
            # Inferred: a factory reset spares the ID and the clock.
            self._reset(reset, RESET_KEYS.get(reset, settings - {"display_id", *CLOCK}))
            return True
        row = commands.setters.get(code)
        if row is None or not (self._available(row) and self._allows(row, number)):
            return False
        if row.key == "display_id":
            record(self.hazards, "display_id_change")
        if row.key == "pixel_shift" and number == PIXEL_SHIFT_ON:
            number = PIXEL_SHIFT_AUTO
        self._store(row.key, number)
        if self._is_slave():
            record(self.hazards, "pass_through_slave")
        return True

    def _allows(self, row: Row, number: int) -> bool:
        state = self.state
        if number not in row.values:
            return False
        if row.key in ("year", "month", "day"):
            date = state | {row.key: number}
            return bool(date["day"] <= monthrange(2000 + date["year"], date["month"])[1])
        if self.commands.capability and row.key == "source":
            bit = records.OPTIONAL_SOURCES.get(number)
            return bit is None or bool(state["capability"] >> bit & 1)
        if self.command_set == "generic" and row.key == "pip_size":
            return state["pip_mode"] != PIP or number <= 1
        return True

    def _set_power(self, action: Power | None, *, network: bool) -> bool:
        phase = self.phase
        wakes = action in (Power.ON, Power.SYSTEM_ON) or (
            action is Power.PICTURE_ON and self.picture_on_wakes
        )
        if phase == "off" and wakes:
            self._switch(on=True)
            return True
        if phase != "on":
            # Asking for where it is already going is no error.
            return wakes if phase == "warming" else action is Power.STANDBY
        match action:
            case None:
                return False
            case Power.STANDBY if network and self.commands.standby_by_serial_only:
                return False
            case Power.STANDBY:
                self._switch(on=False)
            case Power.REBOOT:
                record(self.hazards, "reboot")
                self._switch(on=True)
            case Power.FREEZE:
                self._press("freeze")
            case Power.PICTURE_OFF:
                self.state["blank"] = 1
            case Power.ON | Power.PICTURE_ON:
                self.state["blank"] = 0
        return True

    def _press(self, key: str) -> None:
        record(self.keys, key)
        if key in ("volume_up", "volume_down"):
            volume = self.state["volume"] + (1 if key == "volume_up" else -1)
            self.state["volume"] = min(max(volume, 0), 100)
        elif key in ("mute", "blank", "freeze"):
            self.state[key] ^= 1

    @override
    def _store(self, key: str, value: Any) -> None:
        glitches = self.after_input_change != "normal"
        if glitches and key == "source" and value != self.state[key]:
            self._input_settles_at = now() + self.input_change_time
        super()._store(key, value)

    @override
    def _switch(self, *, on: bool) -> None:
        self.state["blank"] = self.state["freeze"] = 0
        super()._switch(on=on)
