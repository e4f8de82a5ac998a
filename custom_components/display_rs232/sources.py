"""The names that a user has given to sources."""

from collections.abc import Iterable, Mapping
from typing import Any

from .client.settings import squeeze
from .const import CONF_FORMER_SOURCE_NAMES, CONF_HIDDEN_SOURCES, CONF_SOURCE_NAMES


class SourceNames:
    """Shows sources under their new names, and takes every name that they have had."""

    def __init__(self, options: Mapping[str, Any]) -> None:
        self._names: Mapping[str, str] = options.get(CONF_SOURCE_NAMES, {})
        self._hidden = set(options.get(CONF_HIDDEN_SOURCES, ()))
        former: Mapping[str, str] = options.get(CONF_FORMER_SOURCE_NAMES, {})
        self._originals = {squeeze(name): source for name, source in former.items()} | {
            squeeze(name): source for source, name in self._names.items()
        }

    def shown(self, source: str) -> str:
        """Return what to call a source."""
        return self._names.get(source, source)

    def listed(self, sources: Iterable[str]) -> list[str]:
        """Return the names of the sources that are not hidden."""
        return [self.shown(source) for source in sources if source not in self._hidden]

    def original(self, name: str) -> str:
        """Return the client's name for a source."""
        return self._originals.get(squeeze(name), name)
