"""Displays, and the real conversation agent to speak to them through."""

from homeassistant.setup import async_setup_component
import pytest

from simulator import Panel, Projector
from tests.integration.voice.home import Home


@pytest.fixture
async def home(rig, hass):
    """A home with Assist."""
    assert await async_setup_component(hass, "homeassistant", {})
    assert await async_setup_component(hass, "conversation", {})
    return Home(hass)


@pytest.fixture
async def projector(rig):
    """A projector that is on, and has a name without the word "projector" in it."""
    added = await rig.add(Projector("W1070"))
    Home(rig.hass).update_device(added, name_by_user="BenQ W1070")
    return added


@pytest.fixture(params=["projector", "panel"])
async def television(request, rig):
    """Each device class, with the simulator's values for HDMI 2, half volume and muted."""
    if request.param == "projector":
        device, wanted = Projector("W1070"), {"source": "hdmi2", "volume": 10, "mute": "on"}
    else:
        device, wanted = Panel("signage"), {"source": 2, "volume": 50, "mute": 1}
    assert not wanted.items() & {key: device.state[key] for key in wanted}.items()
    return await rig.add(device), wanted
