"""Intents for what Home Assistant has none for: source, picture mode and blank."""

from typing import Any, override

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import Platform
from homeassistant.core import State
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv, intent
import voluptuous as vol

from ..client import Setting
from ..client.errors import UnknownOptionError
from ..media_player import DisplayMediaPlayer, async_get_players
from .spoken import sound

INTENT_SELECT_SOURCE = "DisplaySelectSource"
INTENT_SET_PICTURE_MODE = "DisplaySetPictureMode"
INTENT_BLANK = "DisplayBlank"
INTENT_UNBLANK = "DisplayUnblank"

_TARGET_SLOTS = ("name", "area", "floor", "preferred_area_id", "preferred_floor_id")
_DISPLAY = "a BenQ or Boland projector, panel or monitor"


class DisplayIntent(intent.IntentHandler):
    """Changes one setting of one display, whose media player must be exposed."""

    platforms = {Platform.MEDIA_PLAYER}
    title: str
    setting: Setting
    # The slot that holds the value, if there is a choice.
    slot: str | None = None

    @property
    @override
    def slot_schema(self) -> dict[Any, Any]:
        value = {vol.Required(self.slot): intent.non_empty_string} if self.slot else {}
        return {**value, **{vol.Optional(slot): cv.string for slot in _TARGET_SLOTS}}

    def choose(self, player: DisplayMediaPlayer, said: str) -> tuple[object, str]:
        """Return the value to write, and what can be said of the display once it has it."""
        raise NotImplementedError

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        validated = self.async_validate_slots(intent_obj.slots)
        slots = {name: slot["value"] for name, slot in validated.items()}
        player, state = _match(intent_obj, slots)
        response = intent_obj.create_response()
        try:
            await _check_permission(intent_obj, state.entity_id)
            with player.coordinator.translate_errors():
                value, outcome = self.choose(player, slots.get(self.slot or "", ""))
            player.async_set_context(intent_obj.context)
            is_done = await player.async_start(player.display.set(self.setting, value))
        except HomeAssistantError as error:
            # Raising it would be spoken as "an unexpected error", without the cause.
            response.async_set_error(intent.IntentResponseErrorCode.FAILED_TO_HANDLE, str(error))
            return response

        response.async_set_speech(
            f"{state.name} is {outcome}"
            if is_done
            else f"{state.name} will be {outcome} as soon as it is ready"
        )
        target = intent.IntentResponseTarget(
            type=intent.IntentResponseTargetType.ENTITY, name=state.name, id=state.entity_id
        )
        response.async_set_results([target])
        return response


class SelectSource(DisplayIntent):
    """Takes a source that is not hidden, by its new name or its own."""

    intent_type = INTENT_SELECT_SOURCE
    title = "Select display source"
    description = f"Switches {_DISPLAY} to another source (input)"
    setting = Setting.SOURCE
    slot = "source"

    @override
    def choose(self, player: DisplayMediaPlayer, said: str) -> tuple[object, str]:
        names = player.source_names
        sources = {name: names.original(name) for name in player.source_list}
        for name, source in sources.items():
            if sound(said) in (sound(name), sound(source)):
                return source, f"switched to {name}"
        raise UnknownOptionError(setting="source", value=said, options=", ".join(sources))


class SetPictureMode(DisplayIntent):
    """Takes one of the display's picture modes."""

    intent_type = INTENT_SET_PICTURE_MODE
    title = "Set display picture mode"
    description = f"Sets the picture mode of {_DISPLAY}"
    setting = Setting.PICTURE_MODE
    slot = "mode"

    @override
    def choose(self, player: DisplayMediaPlayer, said: str) -> tuple[object, str]:
        player.display.features.row(self.setting)
        modes = {mode.replace("_", " "): mode for mode in player.picture_modes}
        for name, mode in modes.items():
            if sound(said) in (sound(name), sound(f"{name} mode")):
                return mode, f"set to {name} mode"
        raise UnknownOptionError(setting="picture mode", value=said, options=", ".join(modes))


class Blank(DisplayIntent):
    """Hides the picture."""

    intent_type = INTENT_BLANK
    title = "Blank display"
    description = f"Hides the picture of {_DISPLAY}, which stays on"
    setting = Setting.BLANK

    @override
    def choose(self, player: DisplayMediaPlayer, said: str) -> tuple[object, str]:
        return True, "blanked"


class Unblank(DisplayIntent):
    """Brings the picture back."""

    intent_type = INTENT_UNBLANK
    title = "Unblank display"
    description = f"Brings back the picture of {_DISPLAY} that was blanked"
    setting = Setting.BLANK

    @override
    def choose(self, player: DisplayMediaPlayer, said: str) -> tuple[object, str]:
        return False, "showing its picture"


HANDLERS = (SelectSource(), SetPictureMode(), Blank(), Unblank())


def _match(intent_obj: intent.Intent, slots: dict[str, str]) -> tuple[DisplayMediaPlayer, State]:
    hass = intent_obj.hass
    players = async_get_players(hass)
    constraints = intent.MatchTargetsConstraints(
        name=slots.get("name"),
        area_name=slots.get("area"),
        floor_name=slots.get("floor"),
        domains={Platform.MEDIA_PLAYER},
        assistant=intent_obj.assistant,
        single_target=True,
    )
    preferences = intent.MatchTargetsPreferences(
        area_id=slots.get("preferred_area_id"), floor_id=slots.get("preferred_floor_id")
    )
    # Given no states, the matcher would look at every media player.
    if states := [state for entity_id in players if (state := hass.states.get(entity_id))]:
        result = intent.async_match_targets(hass, constraints, preferences, states)
    else:
        result = intent.MatchTargetsResult(False, intent.MatchFailedReason.DOMAIN)
    if not result.is_match:
        raise intent.MatchFailedError(result, constraints, preferences)
    return players[result.states[0].entity_id], result.states[0]


async def _check_permission(intent_obj: intent.Intent, entity_id: str) -> None:
    """Check what an action would. None is used, as the setting may have no entity yet."""
    if user_id := intent_obj.context.user_id:
        user = await intent_obj.hass.auth.async_get_user(user_id)
        if not user or not user.permissions.check_entity(entity_id, POLICY_CONTROL):
            raise Unauthorized(intent_obj.context, entity_id=entity_id, permission=POLICY_CONTROL)
