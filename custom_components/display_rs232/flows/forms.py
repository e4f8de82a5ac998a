"""The config flow's forms."""

from typing import Any

from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_MODEL, CONF_PORT
from homeassistant.helpers.selector import (
    BooleanSelector,
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    SerialPortSelector,
    TextSelector,
)
import voluptuous as vol

from ..client import COMMAND_SETS, FAMILIES, Address
from ..const import CONF_BAUD_RATE, CONF_COMMAND_SET, CONF_DISPLAY_IDS, CONF_FAMILY

AUTOMATIC = "automatic"
FIELD_ACKNOWLEDGEMENTS = "acknowledgements"
FIELD_COMMAND_SET_IDS = "command_set_ids"
FIELD_MANUAL = "manual"
FIELD_SCAN = "scan"

_BAUD_RATES = sorted({rate for family in FAMILIES.values() for rate in family.baud_rates})
_PORT = NumberSelector(NumberSelectorConfig(min=1, max=65535, mode=NumberSelectorMode.BOX))


def dropdown(options: list[str], translation_key: str | None = None) -> SelectSelector:
    """Make a drop-down list."""
    config = SelectSelectorConfig(options=options, mode=SelectSelectorMode.DROPDOWN)
    if translation_key:
        config["translation_key"] = translation_key
    return SelectSelector(config)


def connection_form(step_id: str, *, offer_manual: bool) -> vol.Schema:
    """Ask where the display is."""
    fields: dict[Any, Any] = (
        {vol.Required(CONF_DEVICE): SerialPortSelector()}
        if step_id == "serial"
        else {vol.Required(CONF_HOST): TextSelector(), vol.Optional(CONF_PORT): _PORT}
    )
    fields |= {
        vol.Optional(CONF_FAMILY): dropdown(list(FAMILIES), CONF_FAMILY),
        vol.Optional(CONF_DISPLAY_IDS): TextSelector(),
        vol.Optional(FIELD_SCAN): BooleanSelector(),
    }
    if offer_manual:
        fields[vol.Optional(FIELD_MANUAL)] = BooleanSelector()
    return vol.Schema(fields)


def details_form(address: Address, *, chain: bool, command_set: str | None) -> vol.Schema:
    """Show what was detected, to be corrected. What is left empty stays as it is."""
    command_sets = dropdown(
        [AUTOMATIC, *COMMAND_SETS] if chain else list(COMMAND_SETS), "command_set"
    )
    fields: dict[Any, Any] = (
        {
            vol.Optional(CONF_COMMAND_SET): command_sets,
            vol.Optional(FIELD_COMMAND_SET_IDS): TextSelector(),
        }
        if chain
        else {
            vol.Required(CONF_COMMAND_SET, default=command_set): command_sets,
            vol.Optional(CONF_MODEL): TextSelector(),
        }
    )
    if address.host:
        fields[vol.Optional(CONF_PORT)] = _PORT
    else:
        rates = dropdown([str(rate) for rate in _BAUD_RATES])
        fields[vol.Optional(CONF_BAUD_RATE)] = rates
    return vol.Schema(fields)


ACKNOWLEDGEMENTS_FORM = vol.Schema(
    {vol.Required(FIELD_ACKNOWLEDGEMENTS, default=True): BooleanSelector()}
)
