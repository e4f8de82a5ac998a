"""Repair issues, for what only the user can put right. Each goes away with its cause."""

from collections.abc import Callable

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from .client import Setting
from .client.errors import PortBusyError, PortDeniedError, PortMissingError
from .const import DOMAIN
from .coordinator import DisplayConfigEntry

PORT_ERRORS = (PortMissingError, PortBusyError, PortDeniedError)
WAKE_ON_LAN_OFF = "wake_on_lan_off"


class IssueReporter:
    """Keeps at most one issue for a line, however many displays are on it."""

    def __init__(self, hass: HomeAssistant, entry: DisplayConfigEntry) -> None:
        self._hass = hass
        self._entry = entry
        # A fault of the port reaches every display, and a network port has only one.
        self._coordinator = entry.runtime_data.coordinators[0]
        self._key: str | None = None
        self._unwatch: Callable[[], None] | None = None

    @callback
    def async_start(self) -> None:
        """Report from now until the entry unloads."""
        self._entry.async_on_unload(self._coordinator.async_add_listener(self._async_update))
        self._entry.async_on_unload(lambda: self._async_report(None))
        self._async_update()

    @callback
    def _async_update(self) -> None:
        display, state = self._coordinator.display, self._coordinator.data
        if not state.available and isinstance(display.last_error, PORT_ERRORS):
            self._async_report(display.last_error.key)
        elif (
            display.driver.on_own_network_port
            and state.learned.facts.get(Setting.WAKE_ON_LAN) is False
        ):
            self._async_report(WAKE_ON_LAN_OFF)
        else:
            self._async_report(None)

    @callback
    def _async_report(self, key: str | None) -> None:
        if key == self._key:
            return
        entry = self._entry
        if self._key:
            ir.async_delete_issue(self._hass, DOMAIN, f"{self._key}_{entry.entry_id}")
        if self._unwatch:
            self._unwatch()
        self._key, self._unwatch = key, None
        if key is None:
            return
        if key == WAKE_ON_LAN_OFF:
            # Otherwise it is read once in a run, and the issue would outlive its cause.
            self._unwatch = self._coordinator.display.watch([Setting.WAKE_ON_LAN])
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            f"{key}_{entry.entry_id}",
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING if key == WAKE_ON_LAN_OFF else ir.IssueSeverity.ERROR,
            translation_key=key,
            translation_placeholders={
                "name": entry.title,
                "address": str(entry.runtime_data.line.address),
            },
        )
