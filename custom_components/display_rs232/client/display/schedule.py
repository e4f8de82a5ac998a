"""What to read next while a display is on."""

from collections import Counter, deque
from collections.abc import Iterable
from math import inf

from ..settings import CONSTANT, DEPENDENTS, ESSENTIAL, EVERYDAY, FACTS, Setting
from .features import Features

# Between a poll and whatever came before it. One owner lost messages below 100 ms.
POLL_GAP = 0.1
# Silence holds the line for over a second, so it is not invited again for this long.
IGNORE_TIME = 600


class Schedule:
    """Rounds of the essential settings and one other, with reads that are due in between."""

    def __init__(self, features: Features, interval: float) -> None:
        self._features = features
        self._interval = interval
        # Where the rest of a round must follow its power read closely.
        self.bunched = False
        self._watched: Counter[Setting] = Counter()
        self._due: dict[Setting, None] = {}
        self._round: deque[Setting] = deque()
        self._others: deque[Setting] = deque()
        self._question_turn = 0
        self._ignored: dict[Setting, float] = {}
        self._round_start = self._slot = self._spacing = 0.0
        self._last_was_due = False
        self._facts_asked = False

    @property
    def surveying(self) -> bool:
        """Whether rows that the display may have are still waiting to be asked for."""
        return any(setting in self._due for setting in self._features.candidates)

    def watch(self, setting: Setting) -> None:
        """Keep a setting up to date."""
        self._watched[setting] += 1

    def unwatch(self, setting: Setting) -> None:
        """Undo one `watch`."""
        self._watched -= Counter([setting])
        if setting not in self._watched and setting not in FACTS:
            self._due.pop(setting, None)

    def is_watched(self, setting: Setting) -> bool:
        """Return whether anyone wants a setting kept up to date."""
        return setting in self._watched

    def restart(self, now: float, *, survey: bool) -> None:
        """Read everything afresh: the display has just become ready."""
        self._round.clear()
        self._ignored.clear()
        self._round_start = now - self._interval
        facts = () if self._facts_asked else FACTS
        self._facts_asked = True
        candidates = self._features.candidates
        everyday = [setting for setting in (*self._watched, *candidates) if setting in EVERYDAY]
        self.make_due(setting for setting in ESSENTIAL if setting in everyday)
        self.make_due([*facts[:1], *everyday, *facts, *self._watched])
        if survey:
            self.make_due(candidates)

    def make_due(self, settings: Iterable[Setting]) -> None:
        """Read settings once, soon."""
        self._due.update((setting, None) for setting in settings if setting is not Setting.POWER)

    def refresh(self) -> None:
        """Make due all that is watched: anything may have changed."""
        self.make_due(setting for setting in (*FACTS, *self._watched) if setting not in CONSTANT)

    def changed(self, setting: Setting) -> None:
        """Make due what depends on a setting."""
        self.make_due(
            dependent
            for dependent in DEPENDENTS.get(setting, ())
            if dependent in self._watched or self._is_open_question(dependent)
        )

    def written(self, setting: Setting) -> None:
        """Give a setting the next turn among the others, to see that it holds."""
        if setting not in ESSENTIAL and setting in self._watched:
            self._others = deque(dict.fromkeys([setting, *self._others]))

    def ignore(self, setting: Setting) -> None:
        """Stop asking, for a while, for a row that has only ever drawn silence."""
        self._ignored[setting] = self._round_start + IGNORE_TIME

    def heed(self, setting: Setting) -> None:
        """Undo `ignore`."""
        self._ignored.pop(setting, None)

    def peek(self, now: float, free_at: float) -> tuple[float, Setting]:
        """Return the next read and its time. It stays the next until it is `done`."""
        if not self._round:
            self._plan_round(now)
        while self._due and not self._can_read(due := next(iter(self._due))):
            del self._due[due]
        earliest = free_at + POLL_GAP
        in_bunch = self.bunched and self._round[0] is not Setting.POWER
        # When both are ready they alternate, so that neither starves on a slow line.
        if (
            self._due
            and not in_bunch
            and (self._slot > max(now, earliest) or not self._last_was_due)
        ):
            return earliest, due
        return (now if in_bunch else max(self._slot, earliest)), self._round[0]

    def done(self, setting: Setting) -> None:
        """Move on from a read, whatever came of it."""
        self._last_was_due = setting in self._due
        if self._last_was_due:
            del self._due[setting]
        elif self._round and self._round[0] is setting:
            self._round.popleft()
            self._slot += self._spacing

    def _plan_round(self, now: float) -> None:
        self._round.append(Setting.POWER)
        self._round.extend(setting for setting in ESSENTIAL[1:] if self._is_polled(setting))
        if other := self._next_other():
            self._round.append(other)
        self._slot = self._round_start = max(self._round_start + self._interval, now)
        self._spacing = 0 if self.bunched else self._interval / len(self._round)

    def _next_other(self) -> Setting | None:
        if not self._others:
            self._others.extend(
                setting
                for setting in self._watched
                if setting not in ESSENTIAL and setting not in CONSTANT
            )
            # A refusal may depend on the signal, so the open questions go round with them.
            self._others.extend(self._next_questions())
        while self._others:
            setting = self._others.popleft()
            if self._is_polled(setting) or self._is_open_question(setting):
                return setting
        return None

    def _next_questions(self) -> list[Setting]:
        """Return the everyday rows that the display may have, and one of the others in turn."""
        questions = [key for key in self._features.candidates if not self._is_ignored(key)]
        rare = [setting for setting in questions if setting not in EVERYDAY]
        self._question_turn += 1
        chosen = [rare[self._question_turn % len(rare)]] if rare else []
        return [setting for setting in questions if setting in EVERYDAY] + chosen

    def _is_polled(self, setting: Setting) -> bool:
        row = self._features.rows.get(setting)
        wanted = setting in self._watched and (
            setting in ESSENTIAL or not self._is_ignored(setting)
        )
        return wanted and row is not None and row.query() is not None

    def _is_open_question(self, setting: Setting) -> bool:
        return setting in self._features.candidates and not self._is_ignored(setting)

    def _is_ignored(self, setting: Setting) -> bool:
        return self._round_start < self._ignored.get(setting, -inf)

    def _can_read(self, setting: Setting) -> bool:
        row = self._features.rows.get(setting)
        return row.query() is not None if row else setting in self._features.candidates
