"""What a family must know beyond its tables."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import ClassVar

from .errors import UnsupportedError, WriteOnlyError
from .kinds import Action, CommandSet, Row
from .learned import Learned
from .line import Channel
from .protocol import Codec, Reply, Request
from .settings import OffMode, Setting, Value


@dataclass(frozen=True, kw_only=True)
class Options:
    """What the user has said about a display. None leaves it to what is learned."""

    command_set: str | None = None
    model: str | None = None
    volume_maximum: int | None = None
    off_mode: OffMode | None = None
    poll_interval: float = 2
    quiet_time: float | None = None


class Driver(ABC):
    """Speaks one family's protocol to one display. The class itself describes the family."""

    family: ClassVar[str]
    manufacturer: ClassVar[str]
    # What to call a display whose model is not known.
    noun: ClassVar[str]
    # Whether it throws its picture on a wall, and is not a screen.
    projects: ClassVar[bool] = False
    codec: ClassVar[type[Codec]]
    command_sets: ClassVar[Mapping[str, CommandSet]]
    # Commonest first.
    baud_rates: ClassVar[tuple[int, ...]]
    tcp_port: ClassVar[int | None] = None
    # The ID that all displays of a chain obey, in a family that has chains.
    broadcast_id: ClassVar[int | None] = None
    # Harmless reads that are answered only when the display takes commands.
    ready_probes: ClassVar[tuple[Setting, ...]] = (Setting.SOURCE,)
    # For how long after off its answers about power cannot be trusted.
    cool_down_limit: ClassVar[float] = 0
    silent_in_standby: ClassVar[bool] = False
    has_off_modes: ClassVar[bool] = False

    def __init__(self, channel: Channel, learned: Learned, options: Options) -> None:
        self.channel = channel
        self.learned = learned
        self.options = options
        # Off in the deep way, in which a port may die.
        self.in_standby = False
        # Dark by the blank switch, which is not off, whatever a panel then reports.
        self.blanked = False
        # The settings that a procedure has made commands for, and so has set if it succeeds.
        self.commanded: dict[Setting, Value] = {}
        self.command_set = self.select_command_set(learned, options)

    @classmethod
    def model_name(cls, learned: Learned) -> str | None:
        """Return what the display calls itself, if it has said."""
        model = learned.facts.get(Setting.MODEL)
        return None if model is None else str(model)

    @classmethod
    def select_command_set(cls, learned: Learned, options: Options) -> CommandSet:
        """Return the table for a display, fitted to what is known of it."""
        model = str(options.model or learned.facts.get(Setting.MODEL, "")).strip().upper()
        chosen = cls.command_sets.get(options.command_set or "")
        return cls._fit(chosen or cls._recognize(model, learned), model, learned)

    @classmethod
    @abstractmethod
    def _recognize(cls, model: str, learned: Learned) -> CommandSet:
        """Return the command set that a model has."""

    @classmethod
    @abstractmethod
    def _fit(cls, command_set: CommandSet, model: str, learned: Learned) -> CommandSet:
        """Narrow a command set's options and ranges to one display's."""

    @abstractmethod
    def raw_request(self, text: str) -> Request:
        """Turn a user's text into exactly one command."""

    @abstractmethod
    def raw_reply(self, reply: Reply) -> str:
        """Write a reply as the manufacturer's guide would."""

    @property
    def on_own_network_port(self) -> bool:
        """Whether the line ends at the display's network port, and not at a bridge."""
        return self.tcp_port is not None and self.channel.line.address.port == self.tcp_port

    @property
    def off_is_standby(self) -> bool:
        """Whether switching it off puts it in standby, and does not just darken it."""
        return True

    def row(self, setting: Setting) -> Row:
        """Return a setting's row."""
        if (row := self.command_set.rows.get(setting)) is None:
            raise UnsupportedError(setting=setting)
        return row

    def command(self, setting: Setting, value: Value | None = None) -> Request:
        """Return the request that sets a value outright, or does an action."""
        if (request := self.row(setting).command(value)) is None:
            raise UnsupportedError(setting=setting)
        if value is not None:
            self.commanded[setting] = value
        return request

    def is_destructive(self, request: Request) -> bool:
        """Return whether a raw command is one that cannot be undone."""
        return any(
            isinstance(row, Action)
            and row.destructive
            and self.command(setting).body == request.body
            for setting, row in self.command_set.rows.items()
        )

    async def read(
        self, setting: Setting, *, attempts: int | None = None, guess: bool = False
    ) -> Value:
        """Read a setting from the display."""
        row = self.row(setting)
        if (query := row.query()) is None:
            raise WriteOnlyError(setting=setting)
        return await self.channel.read(
            query, lambda reply: row.parse(reply.payload), attempts=attempts, guess=guess
        )

    async def read_power(self, *, attempts: int | None = None) -> bool:
        """Ask whether the display is on."""
        on = bool(await self.read(Setting.POWER, attempts=attempts))
        self.in_standby = not on
        return on

    def power_request(self, *, on: bool) -> Request:
        """Return the request that switches the display from where it is now."""
        return self.command(Setting.POWER, on)

    def can_report(self, *, on: bool) -> bool:
        """Return whether a read could show that `power_request` has been obeyed."""
        return True

    def switched(self, *, on: bool) -> None:
        """Note that `power_request` has reached the display."""
        self.in_standby = not on and self.off_is_standby


def match_model(model: str, known: Iterable[str]) -> str | None:
    """Return the longest known name that a model's begins with: RP750 for RP750K, not RP7501K."""
    fits = (
        name
        for name in known
        if model.startswith(name) and not model[len(name) : len(name) + 1].isdigit()
    )
    return max(fits, key=len, default=None)
