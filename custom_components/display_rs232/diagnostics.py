"""Diagnostics, which the simulator can replay."""

from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.const import CONF_DEVICE, CONF_HOST
from homeassistant.core import HomeAssistant

from .client import Setting
from .client.redaction import redact
from .const import CONF_FAMILY
from .coordinator import DisplayConfigEntry, DisplayCoordinator

PRIVATE_FACTS = (Setting.MAC, Setting.SERIAL_NUMBER)
# A by-id path holds the adapter's serial number, and an ESPHome URL may hold a key.
TO_REDACT = {CONF_DEVICE, CONF_HOST, *PRIVATE_FACTS}


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: DisplayConfigEntry
) -> dict[str, Any]:
    """Return what was learned, the counters, and the last exchanges as bytes."""
    line, coordinators = entry.runtime_data.line, entry.runtime_data.coordinators
    private = [
        str(facts[setting])
        for facts in (coordinator.data.learned.facts for coordinator in coordinators)
        for setting in PRIVATE_FACTS
        if setting in facts
    ]
    exchanges = line.history.exchanges
    sent = redact([exchange.sent for exchange in exchanges], private)
    received = redact([exchange.received for exchange in exchanges], private)
    return async_redact_data(
        {
            "family": entry.data[CONF_FAMILY],
            "entry": {"data": dict(entry.data), "options": dict(entry.options)},
            "displays": [_describe(coordinator) for coordinator in coordinators],
            "counters": dict(line.history.counters),
            "reply_time": round(line.reply_time, 3),
            "exchanges": [
                {
                    "time": round(exchange.time - exchanges[0].time, 3),
                    "sent": request.hex(" "),
                    "received": reply.hex(" "),
                }
                for exchange, request, reply in zip(exchanges, sent, received, strict=True)
            ],
        },
        TO_REDACT,
    )


def _describe(coordinator: DisplayCoordinator) -> dict[str, Any]:
    display, state = coordinator.display, coordinator.data
    return {
        "id": display.display_id,
        "command_set": display.features.command_set.name,
        "available": state.available,
        # Its message would name the address.
        "last_error": None if state.available else display.last_error.key,
        "power": state.power and state.power.value,
        "values": {setting.value: value for setting, value in sorted(state.values.items())},
        "learned": state.learned.as_dict(),
    }
