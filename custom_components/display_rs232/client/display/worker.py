"""The one task that talks to a display: wishes first, polls in between."""

import asyncio
from collections.abc import Callable
import logging
from math import inf

from ..driver import Driver
from ..errors import (
    DisplayError,
    NoReplyError,
    NotReadyError,
    RefusedError,
    StoppedError,
    UnknownCommandError,
)
from ..learned import Trait
from ..line import WithdrawnError
from ..protocol import Reply
from ..settings import OFF_OR_COOLING, PowerState, Setting
from .contact import Contact, Waker
from .features import Features
from .power import BOOT_TIME, FALSE_ON, HOLD_LIMIT, Power
from .reader import Reader
from .schedule import POLL_GAP, Schedule
from .switcher import Switcher
from .wishes import Wish, Wishes
from .writer import Writer

_LOGGER = logging.getLogger(__name__)

# Picture settings are refused until the new source's signal has locked.
SOURCE_SETTLE_TIME = 4
SETTLE_RETRY_PAUSE = 0.5
# Lets a scene's source, which it sends only after turn-on returns, go ahead of its other settings.
SCENE_PAUSE = 0.02
# How fresh "on" must be before a fragile display is sent anything else.
FRAGILE_FRESHNESS = 0.25
FAULT_PAUSE = 5
# Before the end of a write's wait in standby.
LAST_LOOK = 1


class Worker:
    """Holds a display's parts together, and decides at each step what happens next."""

    def __init__(self, driver: Driver, wake: Waker | None, publish: Callable[[], None]) -> None:
        self._driver = driver
        self._channel = driver.channel
        self._publish = publish
        self._loop = asyncio.get_running_loop()
        self._last_state: PowerState | None = None
        # Whether a write has been seen to take effect since it started.
        self._has_obeyed = False
        contact = Contact(driver, wake)
        self.features = Features(driver)
        self.schedule = Schedule(self.features, driver.options.poll_interval)
        self.reader = Reader(driver, self.features, self.schedule)
        self.writer = Writer(driver, self.features, self.reader)
        self.power = Power(driver, contact)
        self.switcher = Switcher(driver, contact, self.power)
        self.wishes = Wishes()
        self.stopped = False
        self._channel.on_report = self._hear

    async def run(self) -> None:
        """Work until cancelled."""
        try:
            while not self.stopped:
                self._channel.resume()
                await self._step_safely()
                self._follow_power()
                self._publish()
        finally:
            self.stop()

    def stop(self) -> None:
        """Fail whatever waits, and take no more."""
        self.stopped = True
        self.wishes.fail(StoppedError())
        self._channel.interrupt()

    async def _step_safely(self) -> None:
        try:
            await self._step()
        except WithdrawnError:
            pass
        except StoppedError:
            self.stop()
        except NotReadyError as error:
            self.wishes.fail(error, keep_off=True)
        except Exception as error:
            _LOGGER.exception("Unexpected error on %s", self._channel.line.address)
            self.wishes.fail(error)
            await asyncio.sleep(FAULT_PAUSE)
        finally:
            self._channel.commanding, self._channel.is_unwanted = False, None

    def _follow_power(self) -> None:
        before, state = self._last_state, self.power.state
        self._last_state = state
        if state is before:
            return
        if state is None:
            self.wishes.fail(self._channel.last_error)
        elif before in OFF_OR_COOLING or state in OFF_OR_COOLING:
            self.reader.reset_transient()
        if state is PowerState.ON:
            self._has_obeyed = False
            surveyed = Trait.SURVEYED in self._driver.learned.traits
            self.schedule.restart(self._loop.time(), survey=not surveyed)

    async def _step(self) -> None:
        wishes, power, now = self.wishes, self.power, self._loop.time()
        if not wishes:
            return await self._poll(inf)
        wishes.drop_abandoned()
        if power.state is None:
            return await self._reach()
        if switch := wishes.power:
            return await self._pursue(switch)

        in_standby = power.state in OFF_OR_COOLING
        limit = inf
        if in_standby and not power.may_be_starting:
            limit = wishes.expire_in_standby(now) or inf
            # Before saying that it is off, see that it has not just been switched on.
            if power.polled_at < limit - LAST_LOOK < inf:
                power.next_poll = min(power.next_poll, limit - LAST_LOOK)
        quiet = in_standby and now < power.transition.quiet_until
        held = quiet or power.state is PowerState.WARMING_UP
        if held or not (wish := wishes.next(now, in_standby=in_standby)):
            return await self._poll(limit)
        if now < wish.not_before:
            return await self._poll(wish.not_before)
        self._channel.commanding = True
        if await self._is_safe():
            await self._grant(wish)
        return None

    async def _reach(self) -> None:
        """Try at once, for a caller's sake, a display that has not been answering."""
        self._channel.commanding = True
        await self.power.poll()
        if not self.power.available:
            self.wishes.fail(self._channel.last_error)

    async def _pursue(self, wish: Wish) -> None:
        now, on = self._loop.time(), bool(wish.value)
        deadline = wish.created + HOLD_LIMIT
        if not on:
            # A warm-up that began late is seen through, so that the last wish still wins.
            deadline = max(deadline, self.power.transition.deadline + FALSE_ON)
        can_try = self.switcher.can_try(on=on)
        if now >= deadline:
            return self.wishes.fail(self.power.overdue_error())
        if not can_try:
            return await self._poll(deadline)
        if now < wish.not_before:
            # No poll either: the line must be quiet for the next attempt.
            return await self._channel.pause(min(wish.not_before, deadline))

        self._channel.commanding, callers = True, len(wish.callers)
        try:
            if not await self.switcher.attempt(wish):
                return None
        except (RefusedError, NoReplyError) as error:
            return self.wishes.finish(wish, error=error)
        if not on and wish is self.wishes.power:
            self.wishes.drop_for_off()
        self._follow_power()
        self._publish()
        # The answer may be older than a call that joined meanwhile.
        self.wishes.release(wish, callers)
        if on and self.wishes:
            await asyncio.sleep(SCENE_PAUSE)
        return None

    async def _is_safe(self) -> bool:
        """Check that a fragile display has not just been switched off by remote control."""
        power = self.power

        def is_fresh() -> bool:
            freshness = FRAGILE_FRESHNESS + self._driver.learned.gap
            return self._loop.time() < power.confirmed_at + freshness

        if power.state is not PowerState.ON or not any(power.quiet_times) or is_fresh():
            return True
        await power.poll()
        return power.state is PowerState.ON and is_fresh()

    async def _grant(self, wish: Wish) -> None:
        # A procedure runs to its end, lest it leave something half set.
        if wish.setting:
            self._channel.is_unwanted = lambda: wish.abandoned
        if wish.job is None:
            await self._write(wish)
            return
        try:
            self.wishes.finish(wish, await wish.job())
        except DisplayError as error:
            self.wishes.finish(wish, error=error)

    async def _write(self, wish: Wish) -> None:
        power, setting = self.power, wish.setting
        assert setting is not None
        # A call that joins meanwhile may want another value, or be newer than the answer.
        callers, before = len(wish.callers), self.reader.values.get(setting)
        was_held = wish.created <= power.started_at
        wish.verify = was_held and not self._has_obeyed
        try:
            await self.writer.write(setting, wish)
        except DisplayError as error:
            now = self._loop.time()
            booting = wish.verify and now < power.transition.since + BOOT_TIME
            settling = isinstance(error, RefusedError) and now < power.settle_until
            if (booting or settling) and not isinstance(error, UnknownCommandError):
                wish.not_before = now + SETTLE_RETRY_PAUSE
            elif len(wish.callers) == callers:
                self.wishes.finish(wish, error=error)
            return
        self._has_obeyed |= self.reader.values.get(setting) != before
        self.schedule.written(setting)
        if setting is Setting.SOURCE:
            self._channel.busy_until = self._loop.time() + SOURCE_SETTLE_TIME
            power.settle_until = max(power.settle_until, self._channel.busy_until)
        self.wishes.release(wish, callers)

    async def _poll(self, limit: float) -> None:
        """Make the next read if its time has come, or else wait for that, up to a limit."""
        power, now = self.power, self._loop.time()
        if in_round := power.state is PowerState.ON and not power.unsure:
            self.schedule.bunched = any(power.quiet_times)
            when, setting = self.schedule.peek(now, self._channel.free_at)
        else:
            when, setting = max(power.next_poll, self._channel.free_at + POLL_GAP), Setting.POWER
        if when > now:
            await self._channel.pause(min(when, limit))
            return

        if setting is Setting.POWER:
            await power.poll()
        elif await self._is_safe():
            await self.reader.poll(setting)
        else:
            return
        if in_round:
            self.schedule.done(setting)
            traits = self._driver.learned.traits
            if Trait.SURVEYED not in traits and not self.schedule.surveying:
                traits.add(Trait.SURVEYED)

    def _hear(self, report: Reply) -> None:
        setting = self.reader.hear(report)
        if setting and (self.schedule.is_watched(setting) or setting in self.features.candidates):
            self.schedule.make_due([setting])
