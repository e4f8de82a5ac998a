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
from ..settings import PowerState, Setting
from .contact import Contact, Waker
from .features import Features
from .power import HOLD_LIMIT, Power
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

_STANDBY = (PowerState.OFF, PowerState.COOLING_DOWN)


class Worker:
    """Holds a display's parts together, and decides at each step what happens next."""

    def __init__(self, driver: Driver, wake: Waker | None, publish: Callable[[], None]) -> None:
        self._driver = driver
        self._channel = driver.channel
        self._publish = publish
        self._loop = asyncio.get_running_loop()
        self._last_state: PowerState | None = None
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
            self._fail_unreachable()
        elif before in _STANDBY and state not in _STANDBY:
            self.reader.reset_transient()
        if state is PowerState.ON:
            surveyed = Trait.SURVEYED in self._driver.learned.traits
            self.schedule.restart(self._loop.time(), survey=not surveyed)

    def _fail_unreachable(self) -> None:
        channel = self._channel
        self.wishes.fail(channel.last_error or NoReplyError(address=channel.line.address))

    async def _step(self) -> None:
        wishes, power, now = self.wishes, self.power, self._loop.time()
        if not wishes:
            return await self._poll(inf)
        wishes.drop_abandoned()
        if power.state is None:
            return await self._reach()
        if switch := wishes.power:
            return await self._pursue(switch)

        in_standby = power.state in _STANDBY
        limit = (wishes.expire_in_standby(now) if in_standby else None) or inf
        quiet = in_standby and now < power.transition.quiet_until
        held = quiet or power.state is PowerState.WARMING_UP
        if held or not (wish := wishes.next(in_standby=in_standby)):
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
            self._fail_unreachable()

    async def _pursue(self, wish: Wish) -> None:
        now, on = self._loop.time(), bool(wish.value)
        deadline = wish.created + HOLD_LIMIT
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
        if len(wish.callers) > callers:
            # The answer may be older than the latest call.
            wish.not_before = 0
            return None
        if not on and wish is self.wishes.power:
            self.wishes.drop_for_off()
        self._follow_power()
        self._publish()
        self.wishes.finish(wish)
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
        # A call that joins meanwhile may want another value, or be newer than the answer.
        callers = len(wish.callers)
        # A procedure runs to its end, lest it leave something half set.
        if wish.setting:
            self._channel.is_unwanted = lambda: wish.abandoned
        try:
            if wish.job:
                return self.wishes.finish(wish, await wish.job())
            assert wish.setting is not None
            await self.writer.write(wish.setting, wish)
        except DisplayError as error:
            now = self._loop.time()
            may_pass = isinstance(error, RefusedError) and not isinstance(
                error, UnknownCommandError
            )
            if may_pass and not wish.job and now < self.power.settle_until:
                wish.not_before = now + SETTLE_RETRY_PAUSE
            elif len(wish.callers) == callers:
                self.wishes.finish(wish, error=error)
            return None
        self.schedule.written(wish.setting)
        if wish.setting is Setting.SOURCE:
            settled = self._loop.time() + SOURCE_SETTLE_TIME
            self.power.settle_until = max(self.power.settle_until, settled)
        if len(wish.callers) == callers:
            self.wishes.finish(wish)
        return None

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
