"""Voice assistants."""

from homeassistant.core import HomeAssistant, callback


@callback
def async_setup_voice(hass: HomeAssistant) -> None:
    """Teach the assistants what they do not know of displays."""
