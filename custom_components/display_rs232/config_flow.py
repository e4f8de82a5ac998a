"""Adding and reconfiguring a line."""

import asyncio
from collections.abc import AsyncGenerator, Mapping
from contextlib import asynccontextmanager
from dataclasses import replace
from typing import Any, override

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_MODEL, CONF_PORT
from homeassistant.core import HomeAssistant, callback

from .client import (
    FAMILIES,
    Address,
    Detection,
    DisplayError,
    Learned,
    Setting,
    detect,
    enable_acknowledgements,
    format_display_ids,
    parse_display_ids,
)
from .client.errors import InvalidDisplayIdsError
from .const import CONF_BAUD_RATE, CONF_DISPLAY_IDS, CONF_FAMILY, DOMAIN
from .entry_data import address_data, address_of, displays_of, driver_of
from .flows import forms, identity
from .flows.draft import Draft, FormError
from .flows.options import DisplayOptionsFlow

CONNECTIONS = ["serial", "network"]


class DisplayConfigFlow(ConfigFlow, domain=DOMAIN):
    """Asks for a port or a host, detects the rest, and shows it for confirmation."""

    VERSION = 1

    _connection: str
    _address: Address
    _display_ids: list[int]
    _draft: Draft

    def __init__(self) -> None:
        self._input: Mapping[str, Any] = {}
        self._detection: asyncio.Task[Detection] | None = None
        self._error: DisplayError | None = None

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: ConfigEntry) -> DisplayOptionsFlow:
        return DisplayOptionsFlow()

    @override
    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        return self.async_show_menu(step_id="user", menu_options=CONNECTIONS)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go through set-up again, starting from what the entry has."""
        entry = self._get_reconfigure_entry()
        ids = [data["id"] for data in displays_of(entry)]
        self._input = {
            **address_data(address_of(entry.data)),
            CONF_FAMILY: entry.data[CONF_FAMILY],
            CONF_DISPLAY_IDS: format_display_ids(ids) if driver_of(entry).broadcast_id else None,
        }
        return self.async_show_menu(step_id="reconfigure", menu_options=CONNECTIONS)

    async def async_step_serial(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for a serial port."""
        return await self._async_ask("serial", user_input)

    async def async_step_network(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for a host."""
        return await self._async_ask("network", user_input)

    async def async_step_detect(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Find out what is there."""
        if self._detection is None:
            self._detection = self.hass.async_create_task(self._async_detect(), eager_start=False)
        if not self._detection.done():
            return self.async_show_progress(
                step_id="detect",
                progress_action="detect",
                progress_task=self._detection,
                description_placeholders={"address": str(self._address)},
            )
        detection, self._detection = self._detection, None
        try:
            self._draft = self._with_known_displays(Draft.from_detection(detection.result()))
        except DisplayError as error:
            self._error = error
            return self.async_show_progress_done(next_step_id="failed")
        return self.async_show_progress_done(next_step_id="detected")

    async def async_step_failed(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Go back to the form, saying what went wrong and what to try."""
        assert self._error is not None
        return self._show_connection_form({"base": self._error.key}, self._error.details)

    async def async_step_detected(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer what answered, unless it has been added before by another route."""
        for learned in self._draft.learned.values():
            if entry := identity.async_find_display(self._other_entries, learned):
                return self._abort_as_known(entry)
        return await self._async_review(
            "confirm_chain" if self._draft.is_chain else "confirm", None
        )

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show one display."""
        return await self._async_review("confirm", user_input)

    async def async_step_confirm_chain(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show a chain."""
        return await self._async_review("confirm_chain", user_input)

    async def async_step_manual(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask what is there, since it does not say."""
        return await self._async_review("manual", user_input)

    async def async_step_acknowledgements(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer to make a silent Boland monitor answer."""
        errors, details = {}, {}
        if user_input is not None:
            try:
                if user_input[forms.FIELD_ACKNOWLEDGEMENTS]:
                    async with _async_unloaded(self.hass, self._entry):
                        await enable_acknowledgements(
                            self._draft.address, self._draft.entry_data()[CONF_BAUD_RATE]
                        )
                return await self._async_finish()
            except DisplayError as error:
                errors, details = {"base": error.key}, error.details
        return self.async_show_form(
            step_id="acknowledgements",
            data_schema=forms.ACKNOWLEDGEMENTS_FORM,
            errors=errors,
            description_placeholders=details,
        )

    @property
    def _entry(self) -> ConfigEntry | None:
        """The entry that is being reconfigured."""
        return self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None

    @property
    def _other_entries(self) -> list[ConfigEntry]:
        entries = self._async_current_entries(include_ignore=False)
        return [entry for entry in entries if entry is not self._entry]

    async def _async_ask(self, step_id: str, user_input: dict[str, Any] | None) -> ConfigFlowResult:
        self._connection = step_id
        if user_input is None:
            return self._show_connection_form({}, {})
        self._input = user_input
        field = CONF_DEVICE if step_id == "serial" else CONF_HOST
        try:
            address = _parse_address(user_input)
            self._display_ids = parse_display_ids(user_input.get(CONF_DISPLAY_IDS, ""))
        except DisplayError as error:
            field = CONF_DISPLAY_IDS if isinstance(error, InvalidDisplayIdsError) else field
            return self._show_connection_form({field: error.key}, error.details)

        self._address = await identity.async_stable_address(self.hass, address)
        if entry := await identity.async_find_port(self.hass, self._other_entries, self._address):
            return self._abort_as_known(entry)
        if not user_input.get(forms.FIELD_MANUAL):
            return await self.async_step_detect()
        default = "panel" if self._display_ids else "projector"
        draft = Draft(
            address=self._address,
            family=FAMILIES[user_input.get(CONF_FAMILY, default)],
            baud_rate=None,
            learned={display_id: Learned() for display_id in self._display_ids or [1]},
        )
        self._draft = self._with_known_displays(draft)
        return await self.async_step_manual()

    def _show_connection_form(
        self, errors: dict[str, str], details: Mapping[str, str]
    ) -> ConfigFlowResult:
        offer_manual = self._error is not None or self._entry is not None
        form = forms.connection_form(self._connection, offer_manual=offer_manual)
        return self.async_show_form(
            step_id=self._connection,
            data_schema=self.add_suggested_values_to_schema(form, self._input),
            errors=errors,
            description_placeholders=details,
        )

    async def _async_detect(self) -> Detection:
        async with _async_unloaded(self.hass, self._entry):
            return await detect(
                self._address,
                display_ids=self._display_ids,
                scan=self._input.get(forms.FIELD_SCAN, False),
                family=FAMILIES.get(self._input.get(CONF_FAMILY, "")),
                progress=self.async_update_progress,
            )

    def _with_known_displays(self, draft: Draft) -> Draft:
        if (entry := self._entry) is None:
            return draft
        known = identity.async_learned(entry)
        return replace(
            draft, displays=identity.match_displays(displays_of(entry), known, draft.learned)
        )

    async def _async_review(
        self, step_id: str, user_input: dict[str, Any] | None
    ) -> ConfigFlowResult:
        draft, errors, details = self._draft, {}, {}
        if user_input is not None:
            try:
                self._draft = draft.corrected(user_input)
            except FormError as error:
                errors = error.errors
            except InvalidDisplayIdsError as error:
                errors, details = {forms.FIELD_COMMAND_SET_IDS: error.key}, error.details
            else:
                picked_by_hand = self._draft.family is not draft.family or not draft.answered
                if picked_by_hand and self._draft.family is FAMILIES["boland"]:
                    return await self.async_step_acknowledgements()
                return await self._async_finish()

        first = min(draft.learned)
        form = forms.details_form(
            draft.address, chain=draft.is_chain, command_set=draft.command_set(first)
        )
        suggested = {
            CONF_MODEL: draft.model(first),
            CONF_PORT: draft.address.port,
            CONF_BAUD_RATE: draft.baud_rate and str(draft.baud_rate),
        }
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(form, user_input or suggested),
            errors=errors,
            description_placeholders={
                "address": str(draft.address),
                "displays": draft.summary(),
                **details,
            },
            last_step=True,
        )

    async def _async_finish(self) -> ConfigFlowResult:
        draft = self._draft
        # The port may have been changed on the last form, or added by another flow meanwhile.
        if other := await identity.async_find_port(self.hass, self._other_entries, draft.address):
            return self._abort_as_known(other)
        mac = None if draft.is_chain else draft.learned[min(draft.learned)].facts.get(Setting.MAC)
        if (entry := self._entry) is None:
            if mac:
                await self.async_set_unique_id(str(mac), raise_on_progress=False)
                self._abort_if_unique_id_configured()
            return self.async_create_entry(title=draft.title, data=draft.entry_data())
        _forget_replaced_displays(entry, draft)
        return self.async_update_reload_and_abort(
            entry, unique_id=str(mac) if mac else entry.unique_id, data=draft.entry_data()
        )

    def _abort_as_known(self, entry: ConfigEntry) -> ConfigFlowResult:
        return self.async_abort(
            reason="already_configured", description_placeholders={"title": entry.title}
        )


def _parse_address(user_input: Mapping[str, Any]) -> Address:
    if CONF_DEVICE in user_input:
        text = user_input[CONF_DEVICE].strip()
        if text.startswith(("tty", "dev/")):
            text = f"/dev/{text.removeprefix('dev/')}"
        return Address.parse(text)
    address = Address.parse(user_input[CONF_HOST])
    if address.host and not address.port and CONF_PORT in user_input:
        return replace(address, port=int(user_input[CONF_PORT]))
    return address


@asynccontextmanager
async def _async_unloaded(hass: HomeAssistant, entry: ConfigEntry | None) -> AsyncGenerator[None]:
    """Have a loaded entry let go of its port for a while: a port takes one client."""
    if entry is None or entry.state is not ConfigEntryState.LOADED:
        yield
        return
    await hass.config_entries.async_unload(entry.entry_id)
    try:
        yield
    finally:
        await asyncio.shield(hass.config_entries.async_reload(entry.entry_id))


def _forget_replaced_displays(entry: ConfigEntry, draft: Draft) -> None:
    """Start afresh where another model has taken a display's place."""
    if entry.state is not ConfigEntryState.LOADED:
        return
    models = {
        data["uid"]: draft.family.model_name(draft.learned[display_id])
        for display_id, data in draft.displays.items()
    }
    for coordinator in entry.runtime_data.coordinators:
        before = coordinator.display.driver.model_name(coordinator.data.learned)
        if before and models.get(coordinator.uid) not in (None, before):
            coordinator.display.forget()
