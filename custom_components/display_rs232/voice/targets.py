"""Which words can only mean one display, among all the media players of a home."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.media_player import MediaPlayerDeviceClass
from homeassistant.const import ATTR_DEVICE_CLASS, Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import area_registry as ar, entity_registry as er, intent

from ..media_player import DisplayMediaPlayer, async_get_players
from .spoken import sound, template, words

ASSIST = "conversation"
PROJECTOR = MediaPlayerDeviceClass.PROJECTOR.value
# Not "TV" or "screen": most homes have another device that goes by those words.
FLAT_NOUNS = ("display", "monitor", "panel")


@dataclass(frozen=True, kw_only=True)
class Target:
    """The templates that mean one display."""

    player: DisplayMediaPlayer
    phrases: list[str]
    # Those among them that say "projector", which Assist's own sentences do not understand.
    projector_phrases: list[str]
    # If set, they mean it only when heard by a satellite in the area of this name.
    heard_in: str | None = None


@dataclass(frozen=True, kw_only=True)
class _Candidate:
    """Any media player, as something that a sentence may be meant for."""

    player: DisplayMediaPlayer | None
    is_exposed: bool
    area: ar.AreaEntry | None
    names: list[str]
    # What it may be called without being named so.
    kinds: set[str]


class _Scope:
    """How many media players of a home, or of an area, answer to each name and noun."""

    def __init__(self) -> None:
        self.names: Counter[str] = Counter()
        self.kinds: Counter[str] = Counter()

    def add(self, candidate: _Candidate) -> None:
        # Assist passes over a name that is not exposed, but a noun must never be a guess.
        if candidate.is_exposed:
            self.names.update(set(map(sound, candidate.names)))
        self.kinds.update(candidate.kinds)

    def unrivalled(self, candidate: _Candidate) -> list[str]:
        return [
            *(name for name in candidate.names if self.names[sound(name)] == 1),
            *(noun for noun in _nouns(candidate.player) if self.kinds[noun] == 1),
        ]


@callback
def async_find_targets(hass: HomeAssistant) -> list[Target]:
    """Return the ways to address each display that is exposed to Assist."""
    players = async_get_players(hass)
    candidates = [
        _describe(hass, state, players.get(state.entity_id))
        for state in hass.states.async_all(Platform.MEDIA_PLAYER)
    ]
    home = _Scope()
    areas: dict[str, _Scope] = defaultdict(_Scope)
    for candidate in candidates:
        home.add(candidate)
        if candidate.area:
            areas[candidate.area.id].add(candidate)
    return [
        target
        for candidate in candidates
        for target in _targets(candidate, home, areas)
        if target.phrases
    ]


def _nouns(player: DisplayMediaPlayer | None) -> tuple[str, ...]:
    if player is None:
        return ()
    return (PROJECTOR,) if player.display.driver.projects else FLAT_NOUNS


def _describe(hass: HomeAssistant, state: State, player: DisplayMediaPlayer | None) -> _Candidate:
    entry = er.async_get(hass).async_get(state.entity_id)
    area_id = entry and er.async_get_effective_area_id(hass, entry)
    names = _audible(intent.async_get_entity_aliases(hass, entry, state=state))
    return _Candidate(
        player=player,
        is_exposed=async_should_expose(hass, ASSIST, state.entity_id),
        area=ar.async_get(hass).async_get_area(area_id) if area_id else None,
        names=names,
        kinds={
            state.attributes.get(ATTR_DEVICE_CLASS, ""),
            *(word for name in names for word in words(name)),
            *_nouns(player),
        },
    )


def _audible(names: Iterable[str]) -> list[str]:
    return [name for name in names if sound(name)]


def _targets(own: _Candidate, home: _Scope, areas: dict[str, _Scope]) -> Iterator[Target]:
    if not (player := own.player) or not own.is_exposed:
        return

    def target(phrases: list[tuple[str, str]], heard_in: str | None = None) -> Target:
        return Target(
            player=player,
            phrases=[phrase for _, phrase in phrases],
            projector_phrases=[phrase for called, phrase in phrases if called == PROJECTOR],
            heard_in=heard_in,
        )

    in_home = home.unrivalled(own)
    anywhere = [(called, template(called)) for called in in_home]
    if area := own.area:
        in_area = areas[area.id].unrivalled(own)
        for place in _audible([area.name, *sorted(area.aliases)]):
            for called in in_area:
                anywhere.append((called, f"{template(called)} in [the] {template(place)}"))
                # "The den projector" may be somebody's name.
                if not home.names[sound(f"{place} {called}")]:
                    anywhere.append((called, f"{template(place)} {template(called)}"))
        yield target([(c, template(c)) for c in in_area if c not in in_home], area.name)
    yield target(anywhere)
