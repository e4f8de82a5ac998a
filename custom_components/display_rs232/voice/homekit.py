"""The keys of the remote in Apple's Control Center."""

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..client import PowerState
from ..client.settings import Key
from ..const import LOGGER
from ..media_player import async_get_players

# Spelled out, because importing it would need HomeKit's libraries on every installation.
EVENT_KEY_PRESSED = "homekit_tv_remote_key_pressed"

KEYS = {
    "arrow_up": Key.UP,
    "arrow_down": Key.DOWN,
    "arrow_left": Key.LEFT,
    "arrow_right": Key.RIGHT,
    "select": Key.OK,
    "back": Key.BACK,
    "exit": Key.CLOSE_MENU,
    # That remote has no menu key.
    "information": Key.MENU,
}


@callback
def async_follow_remote_keys(hass: HomeAssistant) -> None:
    """Press the keys that HomeKit passes on for a display."""

    async def press(event: Event) -> None:
        player = async_get_players(hass).get(event.data.get(ATTR_ENTITY_ID, ""))
        key = KEYS.get(event.data.get("key_name", ""))
        # Keys held through a warm-up would walk a menu that nobody could see.
        if not player or not key or player.coordinator.data.power is not PowerState.ON:
            return
        try:
            with player.coordinator.translate_errors():
                await player.display.press(key)
        except HomeAssistantError as error:
            LOGGER.warning("A key from HomeKit was not pressed: %s", error)

    hass.bus.async_listen(EVENT_KEY_PRESSED, press)
