"""Calls that wait for the display."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field, replace
from typing import Any

from ..errors import BusyError, DisplayOffError
from ..settings import DEPENDENTS, Setting, Value

MAX_WAITING = 256
# A scene calls all its entities at once, so its power command may be a little behind.
STANDBY_GRACE = 2

_FIRST = tuple(DEPENDENTS)


@dataclass(eq=False, kw_only=True)
class Wish:
    """Either a value for a setting, which a newer one replaces, or a job to run once."""

    created: float
    setting: Setting | None = None
    value: Value = False
    job: Callable[[], Awaitable[Any]] | None = None
    in_standby: bool = False
    # It has been sent to the whole chain already, and needs checking.
    broadcast: bool = False
    # It must be read back, since the display may only seem ready.
    verify: bool = False
    not_before: float = 0
    callers: list[asyncio.Future[Any]] = field(default_factory=list)

    @property
    def abandoned(self) -> bool:
        """Whether nobody waits for it any more."""
        return all(caller.done() for caller in self.callers)


def _rank(wish: Wish) -> int:
    # Some projectors take no source while they are blank.
    if wish.setting is Setting.BLANK and not wish.value:
        return -1
    return _FIRST.index(wish.setting) if wish.setting in _FIRST else len(_FIRST)


class Wishes:
    """The last wish wins, for power and for each setting."""

    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self.power: Wish | None = None
        self._others: list[Wish] = []
        self._off_at: float | None = None

    def __bool__(self) -> bool:
        return bool(self.power or self._others)

    def pending(self, setting: Setting) -> Wish | None:
        """Return the wish for a setting's value that is not yet fulfilled."""
        return next((w for w in self._others if w.setting is setting and not w.job), None)

    def switch(self, *, on: bool) -> asyncio.Future[Any]:
        """Wish for a power state."""
        if self.power and self.power.value != on:
            self.finish(self.power)
        now = self._loop.time()
        self.power = self.power or Wish(created=now, setting=Setting.POWER, value=on)
        self._off_at = None if on else now
        if not on:
            self.drop_for_off()
        return self._join(self.power)

    def set(
        self, setting: Setting, value: Value, *, broadcast: bool = False
    ) -> asyncio.Future[Any]:
        """Wish for a value. Those who wished for an older one share its outcome."""
        if not (wish := self.pending(setting)):
            return self.add(
                Wish(created=self._loop.time(), setting=setting, value=value, broadcast=broadcast)
            )
        caller = self._join(wish)
        wish.value, wish.created = value, self._loop.time()
        return caller

    def add(self, wish: Wish) -> asyncio.Future[Any]:
        """Queue a wish."""
        caller = self._join(wish)
        self._others.append(wish)
        return caller

    def next(self, now: float, *, in_standby: bool) -> Wish | None:
        """Return what to do first: the source, then the picture mode, then the rest in order.

        A wish that waits for another try holds up only what depends on it. If all wait, the one
        whose turn comes first is returned.
        """
        wishes = [wish for wish in self._others if wish.in_standby or not in_standby]
        waiting = [wish for wish in wishes if now < wish.not_before]
        behind = {
            key for wish in waiting if wish.setting for key in DEPENDENTS.get(wish.setting, ())
        }
        if ready := [wish for wish in wishes if wish not in waiting and wish.setting not in behind]:
            return min(ready, key=_rank)
        return min(waiting, key=lambda wish: wish.not_before, default=None)

    def release(self, wish: Wish, callers: int) -> None:
        """Tell a wish's first callers that it is done. For any who joined since, it queues anew."""
        done, wish.callers = wish.callers[:callers], wish.callers[callers:]
        self.finish(replace(wish, callers=done))
        if not wish.callers:
            self.finish(wish)
        elif wish in self._others:
            self._others.remove(wish)
            self._others.append(wish)
        wish.not_before = 0

    def finish(self, wish: Wish, result: object = None, error: Exception | None = None) -> None:
        """Take a wish off the queue, and tell its callers."""
        if wish is self.power:
            self.power = None
        elif wish in self._others:
            self._others.remove(wish)
        for caller in wish.callers:
            if not caller.done():
                if error:
                    caller.set_exception(error)
                else:
                    caller.set_result(result)

    def fail(self, error: Exception, *, keep_off: bool = False) -> None:
        """End every wish with an error, but for a wish to switch off if asked."""
        for wish in list(self._others):
            self.finish(wish, error=error)
        if self.power and (self.power.value or not keep_off):
            self.finish(self.power, error=error)

    def drop_for_off(self) -> None:
        """End the wishes that make no sense for a display that is being switched off."""
        for wish in [wish for wish in self._others if not wish.in_standby]:
            self.finish(wish, error=None if wish.setting else DisplayOffError())

    def drop_abandoned(self) -> None:
        """Forget the wishes of callers that were cancelled."""
        for wish in [self.power, *self._others]:
            if wish and wish.abandoned:
                self.finish(wish)

    def expire_in_standby(self, now: float) -> float | None:
        """End the wishes that no power command came for, and return when the next one ends."""
        deadlines = []
        for wish in [wish for wish in self._others if not wish.in_standby]:
            if now < wish.created + STANDBY_GRACE:
                deadlines.append(wish.created + STANDBY_GRACE)
                continue
            with_off = self._off_at is not None and wish.created - self._off_at <= STANDBY_GRACE
            self.finish(wish, error=None if with_off and wish.setting else DisplayOffError())
        return min(deadlines, default=None)

    def _join(self, wish: Wish) -> asyncio.Future[Any]:
        waiting = sum(len(other.callers) for other in (self.power, *self._others) if other)
        # Power has a share of its own, so that a flood of settings cannot keep it out.
        if (len(wish.callers) if wish is self.power else waiting) >= MAX_WAITING:
            raise BusyError(limit=MAX_WAITING)
        wish.callers.append(caller := self._loop.create_future())
        return caller
