"""Speaking to Assist, and arranging the home around a display."""

from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar, device_registry as dr, entity_registry as er


class Home:
    def __init__(self, hass):
        self.hass = hass

    async def hear(self, text, *, context=None, **options):
        """Return the agent's response. A command that is held does not hold this up."""
        await self.hass.async_block_till_done()
        result = await conversation.async_converse(
            self.hass, text, None, context or Context(), **options
        )
        return result.response

    async def say(self, text, **options):
        """Return the answer to a sentence that must succeed."""
        response = await self.hear(text, **options)
        assert response.error_code is None, speech(response)
        return speech(response)

    async def fail(self, text, **options):
        """Return the answer to a sentence that must fail."""
        response = await self.hear(text, **options)
        assert response.error_code is not None, speech(response)
        return speech(response)

    def area(self, name):
        return ar.async_get(self.hass).async_get_or_create(name).id

    def update_device(self, added, **changes):
        dr.async_get(self.hass).async_update_device(added.device_entry.id, **changes)

    def update_entity(self, entity_id, **changes):
        er.async_get(self.hass).async_update_entity(entity_id, **changes)

    def expose(self, entity_id, exposed):
        async_expose_entity(self.hass, "conversation", entity_id, exposed)

    def add_other(self, domain, name, area=None, **attributes):
        """Add an entity of another integration."""
        registry = er.async_get(self.hass)
        entry = registry.async_get_or_create(domain, "other", name, original_name=name)
        if area:
            self.update_entity(entry.entity_id, area_id=self.area(area))
        self.hass.states.async_set(entry.entity_id, "on", {"friendly_name": name, **attributes})
        return entry.entity_id


def speech(response):
    return response.speech["plain"]["speech"]
