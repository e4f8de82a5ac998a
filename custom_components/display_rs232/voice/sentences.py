"""The English sentences for displays, in the format of Assist's custom sentences.

Displays are written into the templates and not taken from a list, so a sentence about any other
device does not match even in part, and is answered as if this integration were not there.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from homeassistant.components.media_player.const import (
    INTENT_PLAYER_MUTE,
    INTENT_PLAYER_UNMUTE,
    INTENT_SET_VOLUME,
    INTENT_SET_VOLUME_RELATIVE,
)
from homeassistant.helpers.intent import INTENT_TURN_OFF, INTENT_TURN_ON

from ..client import Setting
from ..client.settings import Source
from ..const import DOMAIN
from .intents import INTENT_BLANK, INTENT_SELECT_SOURCE, INTENT_SET_PICTURE_MODE, INTENT_UNBLANK
from .spoken import sound, template
from .targets import Target

LEVELS = f"{DOMAIN}_levels"

_KNOWN = tuple(Source)

_SET = "(switch|set|change|put|turn)"
_TO = "(to|over to|on|onto|in|into)"
_INPUT = "(input|source)"
_MODE = "(picture mode|picture|mode)"
_PERCENT = "<level>[[ ]%| percent]"

SOURCE = [
    f"{_SET} <display> [{_INPUT}] {_TO} [the] [{_INPUT}] <source> [{_INPUT}]",
    f"{_SET} [the] {_INPUT} (of|on|for) <display> to [the] <source>",
    f"(switch|change) [[the] {_INPUT}] to [the] <source> [{_INPUT}] on <display>",
    f"select [the] [{_INPUT}] <source> [{_INPUT}] on <display>",
]
PICTURE_MODE = [
    f"{_SET} <display> {_TO} [the] <mode> {_MODE}",
    f"{_SET} <display> {_MODE} to <mode> [mode]",
    f"{_SET} [the] {_MODE} (of|on|for) <display> to <mode> [mode]",
    f"(select|switch to|change to) [the] <mode> {_MODE} on <display>",
]
# Without the word "mode", for the modes that do not sound like a source.
BARE_PICTURE_MODE = [f"{_SET} <display> to <mode>"]
BLANK = ["blank <display> [screen|picture]", "(blank|hide) the (picture|image) on <display>"]
UNBLANK = [
    "un[ ]blank <display> [screen|picture]",
    "(un[ ]blank|show) the (picture|image) on <display>",
]

# Assist's own intents, for a projector that is not named so: the intent, its sentences, its slots.
BUILT_IN: list[tuple[str, list[str], dict[str, str]]] = [
    (INTENT_TURN_ON, ["(turn|switch) (on <display>|<display> on)"], {}),
    (INTENT_TURN_OFF, ["(turn|switch) (off <display>|<display> off)"], {}),
    (INTENT_PLAYER_MUTE, ["mute <display>"], {}),
    (INTENT_PLAYER_UNMUTE, ["unmute <display>"], {}),
    (
        INTENT_SET_VOLUME,
        [f"(set|change|turn) (<display> volume|the volume (of|on) <display>) to {_PERCENT}"],
        {},
    ),
    *(
        (
            INTENT_SET_VOLUME_RELATIVE,
            [
                f"[turn] <display> volume {way}",
                f"(turn {way}|{verb}) (<display> volume|the volume (of|on) <display>)",
            ],
            {"volume_step": way},
        )
        for way, verb in (("up", "increase"), ("down", "decrease"))
    ),
]


class Sentences:
    """The blocks of sentences for each intent, and the lists that they refer to."""

    def __init__(self, targets: Iterable[Target] = ()) -> None:
        self.blocks: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self.lists: dict[str, dict[str, Any]] = {LEVELS: {"range": {"from": 0, "to": 100}}}
        self._shared: dict[tuple[str, ...], str] = {}
        for target in targets:
            self._add_own(target)
            self._add_built_in(target)

    def templates(self) -> set[str]:
        """Return every template in use."""
        blocks = [block for blocks in self.blocks.values() for block in blocks]
        return {
            *(sentence for block in blocks for sentence in block["sentences"]),
            *(rule for block in blocks for rule in block["expansion_rules"].values()),
            *(value["in"] for each in self.lists.values() for value in each.get("values", ())),
        }

    def _add_own(self, target: Target) -> None:
        player = target.player
        # With the sources that it lacks or hides too, so that the answer can say what it has.
        sources = (*player.source_list, *player.display.features.options(Setting.SOURCE), *_KNOWN)
        modes = tuple(player.picture_modes)
        taken = set(map(sound, sources))
        bare_modes = tuple(mode for mode in modes if sound(mode) not in taken)
        for intent_type, sentences, slot, names in (
            (INTENT_SELECT_SOURCE, SOURCE, "source", sources),
            (INTENT_SET_PICTURE_MODE, PICTURE_MODE, "mode", modes),
            (INTENT_SET_PICTURE_MODE, BARE_PICTURE_MODE, "mode", bare_modes),
        ):
            if names:
                block = self._add(intent_type, sentences, target, target.phrases)
                block["expansion_rules"][slot] = f"{{{self._share(names)}:{slot}}}"
        self._add(INTENT_BLANK, BLANK, target, target.phrases)
        self._add(INTENT_UNBLANK, UNBLANK, target, target.phrases)

    def _add_built_in(self, target: Target) -> None:
        for intent_type, sentences, slots in BUILT_IN if target.projector_phrases else ():
            block = self._add(intent_type, sentences, target, target.projector_phrases)
            block["expansion_rules"]["level"] = f"{{{LEVELS}:volume_level}}"
            block["slots"].update(slots)

    def _add(
        self, intent_type: str, sentences: list[str], target: Target, phrases: list[str]
    ) -> dict[str, Any]:
        block = {
            "sentences": sentences,
            "expansion_rules": {"display": f"[the|my|our] ({'|'.join(phrases)})"},
            "slots": {"name": target.player.entity_id},
            "requires_context": {"area": target.heard_in} if target.heard_in else {},
        }
        self.blocks[intent_type].append(block)
        return block

    def _share(self, names: tuple[str, ...]) -> str:
        """Return the name of a list, which displays of one model have in common."""
        if names not in self._shared:
            self._shared[names] = f"{DOMAIN}_{len(self._shared)}"
            audible = filter(sound, dict.fromkeys(map(str, names)))
            values = [{"in": template(name), "out": name} for name in audible]
            self.lists[self._shared[names]] = {"values": values}
        return self._shared[names]
