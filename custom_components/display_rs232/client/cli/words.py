"""Settings and values, taken as people type them."""

from collections.abc import Sequence
from difflib import get_close_matches

from ..settings import Setting, squeeze
from .failures import UsageError

# A key of the remote control is pressed as if it were a setting.
KEY = "key"
# A setting, or None for a key, and its value as typed.
Change = tuple[Setting | None, str]

_ALIASES = {"input": Setting.SOURCE, "id": Setting.DISPLAY_ID, "baud": Setting.BAUD_RATE} | {
    setting.removeprefix("get_"): setting for setting in Setting if setting.startswith("get_")
}
_NAMES = _ALIASES | {setting.value: setting for setting in Setting}
_SQUEEZED = {squeeze(name): setting for name, setting in _NAMES.items()}


def parse_setting(word: str) -> Setting:
    """Return the setting that a word names, in any case and spacing."""
    if setting := _SQUEEZED.get(squeeze(word)):
        return setting
    alike = get_close_matches(word.lower(), _NAMES)
    advice = f"Did you mean {' or '.join(alike)}?" if alike else "status --all lists them."
    raise UsageError(problem=f"{word!r} is not a setting. {advice}")


def parse_changes(words: Sequence[str]) -> list[Change]:
    """Split `source hdmi 2 volume=7` into settings and values."""
    changes: list[tuple[Setting | None, list[str]]] = []
    for word in words:
        if word.startswith("--"):
            raise UsageError(problem=f"No such option: {word}")
        name, equals, value = word.partition("=")
        is_key = squeeze(name) == KEY
        # A value can be a setting's name too, as in `hotkey_1 volume`.
        is_next = changes and changes[-1][1] and (is_key or squeeze(name) in _SQUEEZED)
        if not changes or is_next or (equals and name):
            changes.append((None if is_key else parse_setting(name), [value] if value else []))
        elif text := value or name:
            changes[-1][1].append(text)
    return [(setting, " ".join(value).strip()) for setting, value in changes]
