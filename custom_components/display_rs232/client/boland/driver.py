"""What Boland monitors need beyond their tables."""

from dataclasses import replace
import re

from typing_extensions import override

from ..driver import Driver
from ..errors import InvalidCommandError
from ..kinds import Action, CommandSet, Level
from ..learned import Learned, Trait
from ..protocol import Reply, Request
from ..settings import Setting
from . import tables
from .codec import BolandCodec, ask, tell

ENABLE_ACKNOWLEDGEMENTS = tell(b"\xc11", b"1")

# One command byte, then text: a second byte with its top bit set would be a second command, and
# LF may only end a line of on-screen text.
_ONE_COMMAND = re.compile(rb"[\x80-\xff][ -~]{0,40}\n?")
_RESETS = (0xCE, 0xCF, 0xD7)
_GUIDE_BOARD = "41721"


class BolandDriver(Driver):
    """A Boland monitor."""

    family = "boland"
    manufacturer = "Boland"
    noun = "monitor"
    codec = BolandCodec
    command_sets = tables.COMMAND_SETS
    baud_rates = (2400, 9600)

    @classmethod
    @override
    def model_name(cls, learned: Learned) -> str | None:
        """Return the board, since a monitor does not know what it is sold as."""
        board = learned.facts.get(Setting.BOARD)
        return None if board is None else tables.BOARDS.get(str(board), f"Board {board}")

    @classmethod
    @override
    def _recognize(cls, model: str, learned: Learned) -> CommandSet:
        if Trait.BACKLIGHT_IS_POWER in learned.traits:
            return tables.VP_SERIES
        # Inferred: Digital View numbers its boards in the order of their release.
        is_newer = str(learned.facts.get(Setting.BOARD, "")) > _GUIDE_BOARD
        return tables.NEWER_BOARD if is_newer else tables.BOLAND

    @classmethod
    @override
    def _fit(cls, command_set: CommandSet, model: str, learned: Learned) -> CommandSet:
        frequency = str(learned.facts.get(Setting.BACKLIGHT_FREQUENCY))
        maximum = tables.BACKLIGHT_MAXIMA.get(int(frequency)) if frequency.isdigit() else None
        if learned.facts.get(Setting.BACKLIGHT_DIMMING) == "analog":
            maximum = tables.ANALOG_BACKLIGHT_MAXIMUM
        row = command_set.rows[Setting.BACKLIGHT]
        if maximum is None or command_set is tables.NEWER_BOARD or not isinstance(row, Level):
            return command_set
        rows = {**command_set.rows, Setting.BACKLIGHT: replace(row, maximum=maximum)}
        return replace(command_set, rows=rows)

    @override
    def raw_request(self, text: str) -> Request:
        try:
            body = bytes.fromhex(re.sub(r"\b0x|,", " ", text.lower()))
        except ValueError:
            body = b""
        if not _ONE_COMMAND.fullmatch(body):
            raise InvalidCommandError(command=repr(text), example="81 3F or 98 48 31")
        # The table knows which commands answer with their own code, and which work first.
        actions = (row for row in self.command_set.rows.values() if isinstance(row, Action))
        for known in (*self.command_set.keys.values(), *(row.command(None) for row in actions)):
            if known and known.body == body:
                return known
        # An echo alone shows only receipt, so at least one character must follow it.
        return replace(ask(body, 1, open_ended=True), reading=self._only_reads(body))

    def _only_reads(self, body: bytes) -> bool:
        """Return whether a command may be repeated. A key or a reset acts on its first byte."""
        queries = [query.body for row in self.command_set.rows.values() if (query := row.query())]
        return body in queries or (body.endswith(b"?") and body[0] in {q[0] for q in queries})

    @override
    def raw_reply(self, reply: Reply) -> str:
        value = reply.payload
        return value.decode("ascii") if value.isascii() else value.hex().upper()

    @override
    def is_destructive(self, request: Request) -> bool:
        overwrites_hours = request.body[0] == 0xA1 and request.body != b"\xa1?"
        silences = request.body.startswith(b"\xc10")
        return overwrites_hours or silences or request.body[0] in _RESETS
