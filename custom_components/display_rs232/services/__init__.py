"""The integration's actions. All of them target a display's media player."""

from homeassistant.core import HomeAssistant, callback

from . import broadcast, displays


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register every action."""
    displays.async_register(hass)
    broadcast.async_register(hass)
