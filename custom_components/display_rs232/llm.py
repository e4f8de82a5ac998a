"""The intents, as tools for language-model agents."""

from collections import defaultdict

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er, intent
from homeassistant.helpers.llm import LLM_API_ASSIST, IntentTool, LLMContext, ToolAnnotations

from .const import DOMAIN
from .media_player import async_get_players
from .voice.intents import HANDLERS

ANNOTATIONS = ToolAnnotations(destructive=False, idempotent=True, open_world=False)


@callback
def async_get_tools(hass: HomeAssistant, llm_context: LLMContext, api_id: str) -> LLMTools | None:
    """Return the tools and what each display offers, if a display is exposed."""
    if api_id != LLM_API_ASSIST or not llm_context.assistant:
        return None

    # The panels of a wall are alike, and share a line of the prompt.
    alike = defaultdict(list)
    for entity_id, player in async_get_players(hass).items():
        state = hass.states.get(entity_id)
        if state and async_should_expose(hass, llm_context.assistant, entity_id):
            entry = er.async_get(hass).async_get(entity_id)
            names = intent.async_get_entity_aliases(hass, entry, state=state)
            offer = (
                f"{player.display.driver.noun}; sources: {', '.join(player.source_list)};"
                f" picture modes: {', '.join(player.picture_modes) or 'none'}"
            )
            alike[offer].append(next(iter(names), entity_id))
    if not alike:
        return None

    lines = (f"- {', '.join(names)}: {offer}" for offer, names in alike.items())
    return LLMTools(
        tools=[
            IntentTool(
                f"{DOMAIN}__{handler.intent_type}",
                handler,
                title=handler.title,
                integration=DOMAIN,
                annotations=ANNOTATIONS,
            )
            for handler in HANDLERS
        ],
        prompt="\n".join([f"The {DOMAIN} tools work on these media players only:", *lines]),
    )
