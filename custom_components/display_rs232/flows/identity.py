"""Telling whether a port or a display is known already, and which display is which."""

from collections.abc import Iterable, Mapping
import os

from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback

from ..client import Address, Learned, Setting
from ..entry_data import DisplayData, address_of, displays_of, driver_of


async def async_stable_address(hass: HomeAssistant, address: Address) -> Address:
    """Return a serial port by the path that survives replugging, if it has one."""
    if address.device is None or address.is_remote:
        return address
    return Address(device=await hass.async_add_executor_job(usb.get_serial_by_id, address.device))


async def async_find_port(
    hass: HomeAssistant, entries: Iterable[ConfigEntry], address: Address
) -> ConfigEntry | None:
    """Return the entry that has a port already, by whatever path."""
    if address.host:
        for entry in entries:
            known = address_of(entry.data)
            # With no port given, it is the display's own that would be found.
            port = address.port or driver_of(entry).tcp_port
            if (known.host, known.port) == (address.host, port):
                return entry
        return None

    def resolve(port: Address) -> str:
        return str(port) if port.is_remote else os.path.realpath(port.url)

    def find(candidates: list[ConfigEntry]) -> ConfigEntry | None:
        wanted = resolve(address)
        return next(
            (entry for entry in candidates if resolve(address_of(entry.data)) == wanted), None
        )

    return await hass.async_add_executor_job(find, list(entries))


@callback
def async_learned(entry: ConfigEntry) -> dict[str, Learned]:
    """Return what is known of an entry's displays, by uid."""
    if entry.state is ConfigEntryState.LOADED:
        return {c.uid: c.data.learned for c in entry.runtime_data.coordinators}
    return {data["uid"]: Learned.from_dict(data["detected"]) for data in displays_of(entry)}


def marks(learned: Learned) -> set[tuple[Setting, str]]:
    """Return what tells one display from all others. A serial number of zeros does not."""
    return {
        (setting, value)
        for setting in (Setting.MAC, Setting.SERIAL_NUMBER)
        if len(set(value := str(learned.facts.get(setting, "")))) > 1
    }


@callback
def async_find_display(entries: Iterable[ConfigEntry], learned: Learned) -> ConfigEntry | None:
    """Return the entry that has a display already, by its MAC or its serial number."""
    wanted = marks(learned)
    for entry in entries:
        if any(wanted & marks(known) for known in async_learned(entry).values()):
            return entry
    return None


def match_displays(
    old: list[DisplayData], known: Mapping[str, Learned], found: Mapping[int, Learned]
) -> dict[int, DisplayData]:
    """Say which of an entry's displays each ID now is, so that it keeps its entities."""
    matched: dict[int, DisplayData] = {}
    free = list(old)

    def pair(display_id: int, data: DisplayData | None) -> None:
        if data and display_id not in matched:
            matched[display_id] = data
            free.remove(data)

    def is_same(data: DisplayData, display_id: int) -> bool:
        return bool(marks(known[data["uid"]]) & marks(found[display_id]))

    # Marks come before IDs, since two panels may have swapped theirs.
    for display_id in found:
        twins = [data for data in free if is_same(data, display_id)]
        pair(display_id, twins[0] if len(twins) == 1 else None)
    for display_id in found:
        pair(display_id, next((data for data in free if data["id"] == display_id), None))
    # As many new IDs as lost ones are renumbered panels, unless both sides say otherwise.
    new_ids = [display_id for display_id in found if display_id not in matched]
    if len(new_ids) == len(free):
        for display_id, data in zip(new_ids, list(free), strict=True):
            if len(old) == 1 or not (marks(known[data["uid"]]) and marks(found[display_id])):
                pair(display_id, data)
    return matched
