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

        only_steps = self._learned.stepping.get(setting) or row.command(value) is None
        on_trial = row.step(up=True) is not None and setting not in self._learned.stepping
        if only_steps or on_trial:
            await self._read_back(setting)
        if only_steps:
            await self._ramp(setting, row, wish)
            return
        try:
            await self._assign(setting, row, value, on_trial=on_trial, verify=wish.verify)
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
            await self._assign(setting, row, target)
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

    async def _assign(
        self,
        setting: Setting,
        row: Row,
        value: Value,
        *,
        on_trial: bool = False,
        verify: bool = False,
    ) -> None:
        """Set a value outright. `on_trial`, the display may turn out only to step."""
        before = self._reader.values.get(setting)
        for attempts_left in reversed(range(2 if on_trial else ATTEMPTS)):
            try:
                await self._assign_once(
                    setting,
                    row,
                    value,
                    tries=1 if on_trial else ATTEMPTS,
                    verify=verify or on_trial,
                )
            except NoReplyError:
                if not (on_trial and attempts_left and not self._channel.misses):
                    raise
            except IgnoredError:
                if not attempts_left:
                    raise
                await asyncio.sleep(RETRY_PAUSE)
            except RefusedError:
                # In doubt, the refusal may have been meant for an earlier request.
                if not (attempts_left and self._channel.doubtful):
                    raise
            else:
                break
        if on_trial and before != value:
            self._learned.stepping[setting] = False

    async def _assign_once(
        self, setting: Setting, row: Row, value: Value, *, tries: int, verify: bool
    ) -> None:
        request = self._driver.command(setting, value)
        try:
            reply = await self._channel.ask(request, attempts=tries)
        except NoReplyError:
            # It may be only the acknowledgement that was lost.
            if row.query() and await self._read_back(setting, attempts=1) == value:
                return
            raise
        confirmed = reply.outcome is Outcome.OK
        if row.query() and (verify or not confirmed or self._channel.doubtful):
            actual = await self._check(setting, value, confirmed=confirmed)
            if actual != value and not (isinstance(row, Level) and row.rounds):
                raise IgnoredError(setting=setting, value=value, actual=actual)
        elif not confirmed and request.size:
            raise RefusedError
        else:
            self._reader.note(setting, value)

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
        """Step from the level just read to a target that may move. Return whether it changed."""
        first = actual = int(self._reader.values[setting])
        stride, failures, target = 1, 0, wish.value
        for _ in range(MAX_PASSES):
            # A newer target queues anew, so that a stream of them holds nothing else up.
            if abs(int(wish.value) - actual) * 2 <= stride or wish.value != target:
                return actual != first
            start = expected = actual
            refusal, all_counted = None, False
            try:
                for _ in range(abs(int(target) - start)):
                    if abs(gap := int(wish.value) - expected) * 2 <= stride:
                        break
                    step = row.step(up=gap > 0)
                    assert step is not None
                    await self._channel.send(step)
                    expected += stride if gap > 0 else -stride
                all_counted = True
            except RefusedError as error:
                refusal = error
            except UnreachableError:
                pass
            actual = int(await self._read_back(setting))
            if actual != expected and not refusal:
                # Steps may still be taking effect.
                await asyncio.sleep(RETRY_PAUSE)
                actual = int(await self._read_back(setting))

            steps, moved = (expected - start) // stride, actual - start
            # A step that took effect unacknowledged would pass for a longer stride.
            if all_counted and steps and moved % steps == 0 and moved // steps > 1:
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
