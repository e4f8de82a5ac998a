"""What has been found out about one display, in a form that can be stored."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Any, Self

from .settings import Setting, Value


class Trait(StrEnum):
    """Something seen of a display that no read reports."""

    # Every optional row has been asked for at least once.
    SURVEYED = auto()
    SILENT_IN_STANDBY = auto()
    PORT_CLOSES_IN_STANDBY = auto()
    # A panel that has reported power 003.
    REPORTS_SYSTEM_ON = auto()
    # A panel whose picture we turned off, and which reports on all the same.
    PICTURE_OFF = auto()
    # A Boland monitor that answers only for its backlight when asked about power.
    BACKLIGHT_IS_POWER = auto()


@dataclass
class Learned:
    """Lets a display load with all its settings while it sleeps."""

    facts: dict[Setting, Value] = field(default_factory=dict)
    present: set[Setting] = field(default_factory=set)
    absent: set[Setting] = field(default_factory=set)
    # Options and limits that the display has reported, beyond those of its table.
    options: dict[Setting, list[str]] = field(default_factory=dict)
    ranges: dict[Setting, tuple[int, int]] = field(default_factory=dict)
    # True for a level that only steps, False for one that took an absolute value.
    stepping: dict[Setting, bool] = field(default_factory=dict)
    # Seconds that the display needs between commands.
    gap: float = 0
    traits: set[Trait] = field(default_factory=set)

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON types, in a stable order."""
        return {
            "facts": {key.value: value for key, value in self.facts.items()},
            "present": sorted(key.value for key in self.present),
            "absent": sorted(key.value for key in self.absent),
            "options": {key.value: list(names) for key, names in self.options.items()},
            "ranges": {key.value: list(limits) for key, limits in self.ranges.items()},
            "stepping": {key.value: steps for key, steps in self.stepping.items()},
            "gap": self.gap,
            "traits": sorted(trait.value for trait in self.traits),
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Read what `as_dict` wrote. A later release's settings are passed over."""
        settings = {setting.value: setting for setting in Setting}

        def by_setting(name: str) -> dict[Setting, Any]:
            return {settings[k]: v for k, v in data.get(name, {}).items() if k in settings}

        return cls(
            facts=by_setting("facts"),
            present={settings[key] for key in data.get("present", ()) if key in settings},
            absent={settings[key] for key in data.get("absent", ()) if key in settings},
            options={key: list(names) for key, names in by_setting("options").items()},
            ranges={key: (low, high) for key, (low, high) in by_setting("ranges").items()},
            stepping=by_setting("stepping"),
            gap=data.get("gap", 0),
            traits={trait for trait in Trait if trait in data.get("traits", ())},
        )

    def forget(self) -> None:
        """Drop all that can be asked again, and keep what decides how it is switched on."""
        self.present &= {*self.facts, Setting.TEMPERATURE}
        self.traits &= {Trait.REPORTS_SYSTEM_ON, Trait.PICTURE_OFF, Trait.BACKLIGHT_IS_POWER}
        self.gap = 0
        for collection in (self.absent, self.options, self.ranges, self.stepping):
            collection.clear()

    def copy(self) -> Self:
        """Return an equal object that shares nothing with this one."""
        return self.from_dict(self.as_dict())
