"""Fixtures for tests that go through Home Assistant, in virtual time."""

from contextlib import AsyncExitStack

import pytest

from custom_components.display_rs232.const import DOMAIN
from tests.integration.rig import Rig


@pytest.fixture
async def rig(virtual_time, hass):
    """Ports for simulated displays, and a way to add them."""
    async with AsyncExitStack() as stack:
        yield Rig(hass, stack)
        for entry in hass.config_entries.async_loaded_entries(DOMAIN):
            await hass.config_entries.async_unload(entry.entry_id)
