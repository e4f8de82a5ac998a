"""Getting a value onto a display: outright, by steps, or by toggling."""

import asyncio
from contextlib import suppress

from ..driver import Driver
from ..errors import BlockedError, IgnoredError, NoReplyError, RefusedError, UnreachableError
from ..kinds import Level, Row
from ..protocol import Outcome, Request
from ..settings import Setting, Value
from .features import Features
from .reader import Reader
from .wishes import Wish

# How often something is tried that leaves the display as it was.
ATTEMPTS = 3
# Passes of stepping and reading back, whatever each achieves.
MAX_PASSES = 60
# Before a value that did not hold is sent again.
RETRY_PAUSE = 0.4


class Writer:
    """Never repeats a step or a toggle blind: it reads, then corrects."""

    def __init__(self, driver: Driver, features: Features, reader: Reader) -> None:
        self._driver = driver
        self._channel = driver.channel
        self._learned = driver.learned
        self._features = features
        self._reader = reader

    async def write(self, setting: Setting, wish: Wish) -> None:
        """Apply a wish."""
        row, value = self._features.row(setting), wish.value
        if wish.broadcast:
            wish.broadcast = False
            if await self._reader.read(setting) == value:
                return
        if flip := row.flip():
            await self._toggle(setting, row, flip, value)
            return

        can_step, only_steps = row.step(up=True) is not None, self._learned.stepping.get(setting)
        if only_steps or row.command(value) is None:
            await self._ramp(setting, row, wish)
            return
        on_trial = can_step and only_steps is None
        try:
            await self._assign(setting, row, value, on_trial=on_trial)
        except (RefusedError, NoReplyError) as error:
            if not on_trial or self._channel.misses:
                raise
            # "Block item" may have passed in the meantime, so it says nothing of the model.
            if await self._ramp(setting, row, wish) and not isinstance(error, BlockedError):
                self._learned.stepping[setting] = True

    async def nudge(self, setting: Setting, *, up: bool) -> None:
        """Move a level by one."""
        row = self._features.row(setting)
        before = self._reader.values.get(setting)
        if before is None or self._channel.doubtful:
            before = await self._read_back(setting)
        low, high = self._features.limits(setting)
        target = int(before) + (1 if up else -1)
        step = row.step(up=up)
        # Only a reading can show that a guessed range is too short.
        unbounded = isinstance(row, Level) and row.guessed_range
        if up and target > high and unbounded and step and not self._driver.options.volume_maximum:
            await self._channel.send(step)
            await self._read_back(setting)
        elif target > high if up else target < low:
            return
        elif step is None:
            await self._assign(setting, row, target, on_trial=False)
        else:
            await self._step_once(setting, step, int(before), target)

    async def _step_once(self, setting: Setting, step: Request, before: int, target: int) -> None:
        for attempts_left in reversed(range(ATTEMPTS)):
            with suppress(UnreachableError):
                reply = await self._channel.send(step)
                if reply.outcome is Outcome.OK and not self._channel.doubtful:
                    self._reader.note(setting, target)
                    return
            if await self._read_back(setting) != before:
                return
            if not attempts_left:
                raise IgnoredError(setting=setting, value=target, actual=before)

    async def _assign(self, setting: Setting, row: Row, value: Value, *, on_trial: bool) -> None:
        request = self._driver.command(setting, value)
        for attempts_left in reversed(range(1 if on_trial else ATTEMPTS)):
            try:
                reply = await self._channel.ask(request, attempts=2 if on_trial else None)
            except NoReplyError:
                # It may be only the acknowledgement that was lost.
                if row.query() and await self._read_back(setting, attempts=1) == value:
                    return
                raise
            except RefusedError:
                if not self._channel.doubtful or not attempts_left:
                    raise
                continue

            confirmed = reply.outcome is Outcome.OK
            if row.query() is None or (confirmed and not on_trial and not self._channel.doubtful):
                if not confirmed and row.query() is None and request.size:
                    raise RefusedError
                self._reader.note(setting, value)
                return
            if (actual := await self._check(setting, value, confirmed=confirmed)) == value:
                if on_trial:
                    self._learned.stepping[setting] = False
                return
            if isinstance(row, Level) and row.rounds:
                return
            if not attempts_left:
                raise IgnoredError(setting=setting, value=value, actual=actual)
            await asyncio.sleep(RETRY_PAUSE)

    async def _check(self, setting: Setting, value: Value, *, confirmed: bool) -> Value:
        try:
            return await self._read_back(setting)
        except RefusedError:
            # A source cannot be read while it is being changed.
            if not confirmed:
                raise
            self._reader.note(setting, value)
            return value

    async def _ramp(self, setting: Setting, row: Row, wish: Wish) -> bool:
        """Step to a target that may move meanwhile, and return whether the level changed."""
        first = actual = int(await self._read_back(setting))
        stride, failures = 1, 0
        for _ in range(MAX_PASSES):
            if abs(int(wish.value) - actual) * 2 <= stride:
                return actual != first
            start = expected = actual
            refusal = None
            try:
                while abs(gap := int(wish.value) - expected) * 2 > stride:
                    step = row.step(up=gap > 0)
                    assert step is not None
                    await self._channel.send(step)
                    expected += stride if gap > 0 else -stride
            except RefusedError as error:
                refusal = error
            except UnreachableError:
                pass
            actual = int(await self._read_back(setting))

            steps, moved = (expected - start) // stride, actual - start
            if abs(steps) > 1 and moved % steps == 0 and moved // steps > 1:
                stride = moved // steps
            failures = 0 if moved or actual == wish.value else failures + 1
            if failures >= ATTEMPTS or (failures and refusal and not self._channel.doubtful):
                raise refusal or IgnoredError(setting=setting, value=wish.value, actual=actual)
        raise IgnoredError(setting=setting, value=wish.value, actual=actual)

    async def _toggle(self, setting: Setting, row: Row, flip: Request, value: Value) -> None:
        if row.query() is None:
            if self._reader.values.get(setting, False) != value:
                await self._channel.send(flip)
            self._reader.note(setting, value)
            return
        for attempt in range(ATTEMPTS + 1):
            if (actual := await self._read_back(setting)) == value:
                return
            if attempt:
                # A slow display must not be toggled back.
                await asyncio.sleep(RETRY_PAUSE)
                if await self._read_back(setting) == value:
                    return
            if attempt < ATTEMPTS:
                with suppress(UnreachableError):
                    await self._channel.send(flip)
        raise IgnoredError(setting=setting, value=value, actual=actual)

    async def _read_back(self, setting: Setting, *, attempts: int | None = None) -> Value:
        if self._channel.doubtful:
            # Replies come in order, so any late one is in before this other question's.
            with suppress(RefusedError):
                await self._driver.read(Setting.POWER, attempts=attempts)
        return await self._reader.read(setting, attempts=attempts)
