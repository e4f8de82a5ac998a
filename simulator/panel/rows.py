"""The shape of a panel's command table."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Any


class Power(Enum):
    """What a power code does, or what a power read reports."""

    ON = auto()  # wakes the system, and lights the picture
    PICTURE_OFF = auto()
    PICTURE_ON = auto()
    STANDBY = auto()
    SYSTEM_ON = auto()
    REBOOT = auto()
    FREEZE = auto()


@dataclass(frozen=True, slots=True)
class Row:
    """A setting: its set and get codes, the values it takes, and the first of them."""

    key: str
    set: int | None
    get: int | None
    values: Collection[int] = ()
    default: int = 0
    digits: int = 3


@dataclass(frozen=True, kw_only=True)
class CommandSet:
    """Everything that one guide describes."""

    model: str
    rows: tuple[Row, ...]
    power: Mapping[int, Power]
    # A state that is missing reads as ON, or in standby is not answered.
    power_reads: Mapping[Power, int]
    # Set code and value: the key that they press.
    keys: Mapping[tuple[int, int], str] = field(default_factory=dict)
    # Set code: the reset that it makes.
    resets: Mapping[int, str] = field(default_factory=dict)
    info: Collection[int] = (1, 2, 4, 5, 6)
    timer_sources: Collection[int] = ()
    # Unused timers read FF, and a write of zeros clears one.
    null_timers: bool = False
    network_items: Collection[int] = ()
    capability: bool = False
    takes_no_id: bool = False
    standby_by_serial_only: bool = False
    behaviour: Mapping[str, Any] = field(default_factory=dict)

    @cached_property
    def setters(self) -> Mapping[int, Row]:
        """Return the rows by set code."""
        return {row.set: row for row in self.rows if row.set is not None}

    @cached_property
    def getters(self) -> Mapping[int, Row]:
        """Return the rows by get code."""
        return {row.get: row for row in self.rows if row.get is not None}


def span(low: int, high: int) -> range:
    """Return the guides' "low ~ high", which includes both."""
    return range(low, high + 1)
