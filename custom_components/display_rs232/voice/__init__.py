"""What voice assistants do not know of displays by themselves."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.start import async_at_started
from homeassistant.setup import async_when_setup

from .homekit import async_follow_remote_keys
from .teacher import async_teach_assist


@callback
def async_setup_voice(hass: HomeAssistant) -> None:
    """Give Assist its sentences whenever it is loaded, and listen for HomeKit's keys."""

    async def teach_once_started(hass: HomeAssistant, _component: str) -> None:
        # Until then every entry that loads would change them.
        async_at_started(hass, async_teach_assist)

    async_when_setup(hass, "conversation", teach_once_started)
    async_follow_remote_keys(hass)
