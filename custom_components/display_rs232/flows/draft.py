"""A config entry in the making: what was detected, with the user's corrections."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self

from homeassistant.const import CONF_MODEL, CONF_PORT
from homeassistant.util.ulid import ulid_now

from ..client import (
    COMMAND_SETS,
    Address,
    Detection,
    Driver,
    Learned,
    Options,
    family_of,
    format_display_ids,
    parse_display_ids,
)
from ..client.learned import Trait
from ..const import CONF_BAUD_RATE, CONF_COMMAND_SET, CONF_DISPLAYS, CONF_FAMILY
from ..entry_data import DisplayData, address_data
from .forms import AUTOMATIC, FIELD_COMMAND_SET_IDS


class FormError(Exception):
    """What is wrong with one field of a form."""

    def __init__(self, field_name: str, key: str) -> None:
        super().__init__(key)
        self.errors = {field_name: key}


@dataclass(frozen=True, kw_only=True)
class Draft:
    """Everything that an entry will hold."""

    address: Address
    family: type[Driver]
    # None leaves it to the command set.
    baud_rate: int | None
    learned: Mapping[int, Learned]
    answered: frozenset[int] = frozenset()
    # By ID: the displays that an entry has already, and then those that it is to have.
    displays: Mapping[int, DisplayData] = field(default_factory=dict)

    @classmethod
    def from_detection(cls, found: Detection) -> Self:
        """Start from what answered."""
        return cls(
            address=found.address,
            family=found.family,
            baud_rate=found.baud_rate,
            learned=found.displays,
            answered=found.answered,
        )

    @property
    def is_chain(self) -> bool:
        """Whether it has more than one display."""
        return len(self.learned) > 1

    @property
    def title(self) -> str:
        """What to call the entry, and with it the devices."""
        model = None if self.is_chain else self.model(min(self.learned))
        return f"{self.family.manufacturer} {model or self.family.noun}"

    def model(self, display_id: int) -> str | None:
        """Return a display's model, as corrected or else as it says."""
        data = self.displays.get(display_id)
        return (data and data["model"]) or self.family.model_name(self.learned[display_id])

    def command_set(self, display_id: int) -> str:
        """Return the name of the command set that a display would get."""
        data = self.displays.get(display_id)
        options = (
            Options(command_set=data["command_set"], model=data["model"]) if data else Options()
        )
        return self.family.select_command_set(self.learned[display_id], options).name

    def summary(self) -> str:
        """List the displays by model, in a way that needs no translation."""
        ids: dict[str, list[int]] = {}
        for display_id in self.learned:
            name = self.model(display_id) or self.family.manufacturer
            ids.setdefault(name if display_id in self.answered else "?", []).append(display_id)
        if not self.is_chain:
            return f"**{self.title}**"
        return "\n".join(f"- ID {format_display_ids(found)}: {name}" for name, found in ids.items())

    def corrected(self, form: Mapping[str, Any]) -> Self:
        """Apply the form of details."""
        chosen = form.get(CONF_COMMAND_SET)
        family = family_of(chosen) if chosen in COMMAND_SETS else self.family
        if self.is_chain and family.broadcast_id is None:
            raise FormError(CONF_COMMAND_SET, "no_chain")
        address = self.address
        if address.host:
            if not (port := form.get(CONF_PORT) or address.port or family.tcp_port):
                raise FormError(CONF_PORT, "port_needed")
            address = replace(address, port=int(port))
        usual = COMMAND_SETS[chosen].baud_rate if chosen in COMMAND_SETS else family.baud_rates[0]

        learned = {
            display_id: known if family is self.family else Learned()
            for display_id, known in self.learned.items()
        }
        if not self.answered and family.silent_in_standby:
            # Else a panel that was added asleep would be unavailable, and could not be woken.
            learned = {key: Learned(traits={Trait.SILENT_IN_STANDBY}) for key in learned}
        draft = replace(
            self,
            address=address,
            family=family,
            baud_rate=int(form.get(CONF_BAUD_RATE) or self.baud_rate or usual),
            learned=learned,
        )
        only = parse_display_ids(form.get(FIELD_COMMAND_SET_IDS, "")) or list(learned)
        displays = {
            display_id: draft.display_data(display_id, form, chosen if display_id in only else None)
            for display_id in learned
        }
        return replace(draft, displays=displays)

    def entry_data(self) -> dict[str, Any]:
        """Return the entry's data."""
        return {
            **address_data(self.address),
            CONF_FAMILY: self.family.family,
            CONF_BAUD_RATE: self.baud_rate,
            CONF_DISPLAYS: list(self.displays.values()),
        }

    def display_data(
        self, display_id: int, form: Mapping[str, Any], chosen: str | None
    ) -> DisplayData:
        """Return one display as it is stored, with the command set chosen for it, if any."""
        learned, before = self.learned[display_id], self.displays.get(display_id)
        model = before["model"] if before and self.is_chain else form.get(CONF_MODEL, "").strip()
        # What merely agrees with the display is not stored, so that it can still follow it.
        if model == self.family.model_name(learned):
            model = None
        if chosen is None:
            chosen = before["command_set"] if before else None
        elif chosen == AUTOMATIC or (
            display_id in self.answered
            and chosen == self.family.select_command_set(learned, Options()).name
        ):
            chosen = None
        return DisplayData(
            uid=before["uid"] if before else ulid_now(),
            id=display_id,
            command_set=chosen,
            model=model or None,
            detected=learned.as_dict(),
        )
