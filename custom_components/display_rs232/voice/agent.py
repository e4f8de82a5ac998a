"""The only code that reaches into Assist, which has no public way to be given sentences.

Ours join those from `conversation:` in `configuration.yaml`, so they rank below a user's own
triggers and sentence files. If a release changes what this relies on, one warning is logged
and all but the sentences keeps working.
"""

from collections.abc import Generator, Iterable
from contextlib import contextmanager
from typing import Any

from homeassistant.core import HomeAssistant, callback

from ..const import DOMAIN, LOGGER
from .sentences import Sentences


class Agent:
    """Home Assistant's own conversation agent."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._sentences = Sentences()
        self._parsed: set[str] = set()
        self._config: dict[str, Any] = {}
        self._has_warned = False
        self._agent: Any = None
        with self._failing_soft():
            from homeassistant.components.conversation import agent_manager  # noqa: PLC0415

            manager = agent_manager.get_agent_manager(hass)
            manager.subscribe_intents(self._async_take_config)
            self._agent = manager.default_agent

    async def async_set_sentences(self, sentences: Sentences) -> None:
        """Replace our sentences."""
        if (sentences.blocks, sentences.lists) == (self._sentences.blocks, self._sentences.lists):
            return
        with self._failing_soft():
            templates = sentences.templates()
            await self._hass.async_add_executor_job(_parse, templates - self._parsed)
            self._parsed = templates
            # A language that is being loaded would otherwise be cached with the old sentences.
            async with self._agent._load_intents_lock:  # noqa: SLF001
                self._sentences = sentences
                self._merge()
                await self._agent.async_reload()

    @callback
    def _async_take_config(self, update: Any) -> None:
        """Join the configured sentences, at the start and after each `conversation.reload`."""
        with self._failing_soft():
            from homeassistant.components.conversation.const import IntentSource  # noqa: PLC0415

            if IntentSource.CONFIG in update:
                self._config = update[IntentSource.CONFIG]
                self._merge()

    def _merge(self) -> None:
        merged = {}
        for name, theirs in self._config["intents"].items():
            if data := [block for block in theirs["data"] if DOMAIN not in block]:
                merged[name] = {**theirs, "data": data}
        for name, blocks in self._sentences.blocks.items():
            ours = [{**block, DOMAIN: True} for block in blocks]
            merged.setdefault(name, {"data": []})["data"].extend(ours)
        lists = self._config.get("lists", {})
        lists = {name: each for name, each in lists.items() if not name.startswith(DOMAIN)}
        # Replaced and not changed, since the agent reads them from another thread.
        self._config.update(intents=merged, lists=lists | self._sentences.lists)

    @contextmanager
    def _failing_soft(self) -> Generator[None]:
        try:
            yield
        except Exception:  # noqa: BLE001 - no release promises what it raises here
            if not self._has_warned:
                self._has_warned = True
                LOGGER.warning(
                    "Assist did not take the sentences for displays. Its built-in sentences and"
                    " language-model agents still work. Please report this",
                    exc_info=True,
                )


def _parse(templates: Iterable[str]) -> None:
    """Raise for a template that does not parse: inside the agent it would break every sentence."""
    from hassil.parse_expression import parse_sentence  # noqa: PLC0415

    for template in templates:
        parse_sentence(template)
