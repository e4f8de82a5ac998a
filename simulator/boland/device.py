"""A Boland monitor."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
import re
from typing import Any, Literal, override

from ..device import Behaviour, Device, State, record
from ..endpoint import Framer, Reply
from .commands import (
    BACKLIGHT_TOP_DA,
    BACKLIGHT_TOPS,
    BOARDS,
    KEYS,
    MATRIX,
    Board,
    Choice,
    Number,
    Special,
)
from .wire import BolandFramer, is_complete

CHANNELS = ("red", "green", "blue")
CURVES = tuple(f"gamma_curve_{channel}" for channel in CHANNELS)
WHITE_BALANCE = tuple(f"{c}_{kind}" for c in CHANNELS for kind in ("gain", "offset"))
TEXT_LINES = tuple(f"text_{line}" for line in range(1, 5))
MARKS = "!@`~"
RUN_TIME = "operating_half_hours"
NO_INPUT = "00"
# Besides "?": the status of the backlight or video, and whether an input is valid.
STATUS_FORMS = ("S", "O")

_HEX = re.compile(r"[0-9A-F]+")
_TEXT = re.compile(r"0([1-4])([ -~]{0,34})\n")
_CURVE_POINT = re.compile(r"([0-9A-F]{2})(?:([0-2])\?|([0-3])([0-9A-F]{2}))")


@dataclass(kw_only=True, eq=False, repr=False)
class BolandBehaviour(Behaviour):
    """Constructor keywords of a monitor, and attributes to change at any time."""

    baud_rate: int = 2400
    # Without them it obeys in silence, until C1 31.
    acknowledgements: bool = True
    # No error reply is documented: what it lacks gets silence, or only the echo.
    echoes_unknown: bool = False
    # How many inputs C9 reports.
    input_pairs: int = 2
    # Whether BA ends in p or i.
    scan_letter: bool = True


def classify(board: Board, request: bytes) -> Literal["read", "write", "garbage"]:
    """Return what kind of request this is."""
    found = board.find(request)
    if found is None or not is_complete(board, request):
        return "garbage"
    row, argument = found
    if isinstance(row, Special):
        reads = not row.write or argument.endswith(b"?")
    else:
        reads = argument.decode().upper() in ("?", *STATUS_FORMS)
    return "read" if reads else "write"


class Boland(BolandBehaviour, Device):
    """A monitor; `state` holds numbers for levels and switches, and codes as text.

    A value out of range changes nothing, and the reply carries the old one. That is
    inferred, as is obeying every command in standby, where its processor is awake.
    """

    family = "boland"

    def __init__(
        self,
        board: str = "SVX-1920",
        *,
        on: bool = True,
        state: Mapping[str, Any] | None = None,
        **behaviour: Any,
    ) -> None:
        """Build a monitor around one of the known boards."""
        if board.upper() not in BOARDS:
            raise ValueError(f"board must be one of {', '.join(BOARDS)}, not {board!r}")
        self.board = BOARDS[board.upper()]
        BolandBehaviour.__init__(self, **{**self.board.behaviour, **behaviour})
        self._settings: State = {
            **{
                row.key: row.default
                for row in self.board.commands.values()
                if not isinstance(row, Special)
            },
            **{curve: list(range(256)) for curve in CURVES},
            **dict.fromkeys((*TEXT_LINES, "mark"), ""),
            "menu": 0,
        }
        readings = {
            "signal": 1,
            "width": 1920,
            "height": 1080,
            "line_rate": 675,  # hundreds of hertz
            "frame_rate": 600,  # tenths of a hertz, though the reference says hertz
            "scan": "p",
            "firmware": "V0.34.70",
            "board_number": self.board.number,
        }
        Device.__init__(self, board.upper(), self._settings | readings, state, on=on)

    @override
    def new_framer(self) -> Framer:
        return BolandFramer(self.board)

    @override
    def unsolicited(self, request: bytes) -> bytes:
        if request.startswith(b"\x98"):
            return b"\x81?%02X" % self.state["brightness"]
        return b"\x98?" + str(self.state["source"]).encode()

    @override
    def _classify(self, request: bytes) -> Literal["read", "write", "garbage"]:
        return classify(self.board, request)

    @override
    def _answer(self, request: bytes, *, network: bool) -> Reply | None:
        acknowledged = self.acknowledgements
        value = None
        if (found := self.board.find(request)) and is_complete(self.board, request):
            row, argument = found[0], found[1].decode()
            if isinstance(row, Special) and row.name == "power":
                value = self._power(argument)
            elif self.phase_ends is not None:
                return None
            elif isinstance(row, Special):
                value = self._special(row.name, argument, request[0])
            else:
                value = self._setting(row, argument.upper())
        if not (acknowledged or self.acknowledgements):
            return None
        if value is None and not self.echoes_unknown:
            return None
        return Reply(request + (value or "").encode("latin-1"), self.latency)

    def _power(self, argument: str) -> str | None:
        if argument not in ("0", "1", "?"):
            return None
        if argument != "?" and self.phase == ("off" if argument == "1" else "on"):
            self._switch(on=argument == "1")
        return str(int(self._switched_on))

    def _has_signal(self) -> bool:
        return bool(self.state["signal"]) and self.phase == "on"

    def _values(self, row: Number | Choice) -> Sequence[int | str]:
        if isinstance(row, Choice):
            return row.codes.split()
        if row.key == "backlight":
            return range(self._backlight_top() + 1)
        return row.values

    def _backlight_top(self) -> int:
        if not self.board.backlight_follows_frequency:
            return 0x64
        if self.state["backlight_analog"]:
            return BACKLIGHT_TOP_DA
        return BACKLIGHT_TOPS[self.state["backlight_frequency"]]

    def _setting(self, row: Number | Choice, argument: str) -> str | None:
        """Read, step, reset or set a row, and return its value."""
        if argument in ("?", "+", "-", "R", *STATUS_FORMS):
            if argument not in row.forms.upper():
                return None
            if argument in STATUS_FORMS:
                return self._status(row)
        if argument != "?":
            value = self._wanted(row, argument)
            if value is None:
                return None
            if row.key == RUN_TIME:
                record(self.hazards, "run_time_overwrite")
            if value in self._values(row):
                self._store(row.key, value)
        if isinstance(row, Choice):
            return str(self.state[row.key])
        return f"{self.state[row.key] % 16**row.width:0{row.width}X}"

    def _wanted(self, row: Number | Choice, argument: str) -> int | str | None:
        """Return the value that an argument asks for, in range or not."""
        values = self._values(row)
        if argument == "R":
            return 0 if row.key == RUN_TIME else row.default
        if argument in ("+", "-"):
            current = self.state[row.key]
            index = values.index(current) if current in values else 0
            index += int(f"{argument}1")
            if isinstance(row, Choice):
                return values[index % len(values)]
            return values[min(max(index, 0), len(values) - 1)]
        if isinstance(row, Choice):
            return argument
        if not _HEX.fullmatch(argument):
            return None
        number = int(argument, 16)
        if row.values[0] < 0 and number >= 16**row.width // 2:
            number -= 16**row.width
        if row.key == "menu_timeout":
            return next((step for step in row.values if step >= number), row.values[-1])
        return number

    def _status(self, row: Number | Choice) -> str:
        if row.key == "backlight_on":
            return str(int(self.state[row.key] and self.phase == "on"))
        if row.key == "video_system":
            # Set to auto, it finds NTSC.
            found = self._has_signal() and self.state["source"][0] in "BCD"
            return max(str(self.state[row.key]), "1") if found else "0"
        shown = self.board.commands.get(b"\x99" + self.state["source"].encode())
        return str(int(self._has_signal() and shown is row))

    def _special(self, name: str, argument: str, code: int) -> str | None:
        """Carry out a command that is not a plain setting, and return its value."""
        state = self.state
        match name:
            case "key":
                record(self.keys, KEYS[code])
                if KEYS[code] == "menu":
                    state["menu"] ^= 1
                return chr(code)
            case "menu_off":
                record(self.keys, name)
                state["menu"] = 0
            case "auto_adjust" | "auto_calibrate":
                record(self.keys, name)
                return str(int(self._has_signal()))
            case "pip_swap":
                if state["pip_mode"] == "0" and not state["pip_size"]:
                    return "0"
                main, inset = state["source"], state["pip_source"]
                state.update(source=inset, pip_source=main)
            case "gamma_curve":
                return self._gamma_curve(argument.upper())
            case "mark" | "clear_mark" | "text" | "clear_text":
                return self._overlay(name, argument)
            case "acknowledge" if argument in ("0", "1"):
                self.acknowledgements = argument == "1"
                return argument
            case "factory_reset":
                self._reset(name, self._settings.keys() - {RUN_TIME})
            case "save_calibration":
                record(self.hazards, name)
            case _:
                return self._query(name, argument)
        return "1"

    def _overlay(self, name: str, argument: str) -> str | None:
        state = self.state
        match name:
            case "mark" if argument in MARKS:
                state["mark"] = argument
            case "clear_mark":
                state["mark"] = ""
            case "text" if line := _TEXT.fullmatch(argument):
                state[f"text_{line[1]}"] = line[2]
            case "clear_text" if argument in ("01", "02", "03", "04"):
                state[f"text_{argument[1]}"] = ""
                return argument
            case _:
                return None
        return "1"

    def _query(self, name: str, argument: str) -> str | None:
        state = self.state
        match name:
            case "width" | "height" | "line_rate" | "frame_rate":
                digits = f"{state[name] if self._has_signal() else 0:03X}"
                scanned = name == "frame_rate" and self.scan_letter
                return digits + (str(state["scan"]) if scanned else "")
            case "menu" | "firmware" | "board_number":
                return str(state[name])
            case "inputs":
                main = state["source"] if self._has_signal() else NO_INPUT
                shown = self._has_signal() and state["pip_mode"] != "0"
                pairs = [main, state["pip_source"] if shown else NO_INPUT]
                return "".join([*pairs, NO_INPUT, NO_INPUT][: self.input_pairs])
            case "available" if _HEX.fullmatch(argument.upper()):
                # The older board's one digit cannot name any command.
                codes = {code[0] for code in self.board.commands}
                return str(int(int(argument, 16) in codes))
        return None

    def _gamma_curve(self, argument: str) -> str | None:
        if argument == "R":
            self.state.update({curve: list(range(256)) for curve in CURVES})
            return "1"
        if (point := _CURVE_POINT.fullmatch(argument)) is None:
            return None
        index = int(point[1], 16)
        if point[2]:
            return f"{self.state[CURVES[int(point[2])]][index]:02X}"
        for curve in CURVES if point[3] == "3" else [CURVES[int(point[3])]]:
            self.state[curve][index] = int(point[4], 16)
        return point[4]

    @override
    def _store(self, key: str, value: Any) -> None:
        if key == "color_temperature":
            self._change_bank(key, value, WHITE_BALANCE)
        elif key == "color_matrix":
            self._change_bank(key, value, MATRIX)
        super()._store(key, value)
        if key in ("backlight_analog", "backlight_frequency"):
            self.state["backlight"] = min(self.state["backlight"], self._backlight_top())
