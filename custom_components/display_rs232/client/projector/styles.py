"""Telling a projector's way of writing values from damage on the line."""

from typing import NamedTuple

# More keys than any projector has; users' raw commands could add others without end.
MAX_KEYS = 256


class Style(NamedTuple):
    """How a value was written."""

    ends_in_hash: bool
    lower_case: bool


DOCUMENTED = Style(ends_in_hash=True, lower_case=False)


class Styles:
    """Remembers the style in which each key is answered.

    A reply that is cut short lacks its `#`, and a damaged echo is in lower case, but some models
    write every value so. A value in a new style counts once a later request draws it again.
    """

    def __init__(self) -> None:
        self._by_key: dict[bytes, Style] = {}
        self._doubted: dict[bytes, tuple[bytes, int]] = {}

    def usual(self, key: bytes) -> set[Style]:
        """Return the style of a key or, before its first value, those of all the others."""
        return {self._by_key[key]} if key in self._by_key else set(self._by_key.values())

    def knows(self, key: bytes) -> bool:
        """Return whether a key has had a value."""
        return key in self._by_key

    def fits(self, key: bytes, style: Style) -> bool:
        """Return whether nothing seen so far speaks against a style."""
        return style == DOCUMENTED or not self._by_key or style in self.usual(key)

    def repeats(self, key: bytes, value: bytes, request_number: int) -> bool:
        """Note a doubtful value, and return whether an earlier request drew the same."""
        before, drawn_by = self._doubted.get(key, (None, request_number))
        if before == value and drawn_by != request_number:
            return True
        if key in self._doubted or len(self._doubted) < MAX_KEYS:
            self._doubted[key] = (value, request_number)
        return False

    def learn(self, key: bytes, style: Style) -> None:
        """Note the style of a value that was believed."""
        self._doubted.pop(key, None)
        if key in self._by_key or len(self._by_key) < MAX_KEYS:
            self._by_key[key] = style
