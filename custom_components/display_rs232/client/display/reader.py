"""The values of one display, and everything that follows from reading one."""

from contextlib import suppress

from ..driver import Driver
from ..errors import NoReplyError, RefusedError, UnknownCommandError, UnreachableError
from ..protocol import Reply
from ..settings import FACTS, TRANSIENT, Setting, Value
from .features import Features
from .schedule import POLL_GAP, Schedule


class Reader:
    """Keeps the last known values."""

    def __init__(self, driver: Driver, features: Features, schedule: Schedule) -> None:
        self._driver = driver
        self._features = features
        self._schedule = schedule
        # Settings of which the display has spoken out of turn, and so can be waited for.
        self._reported: set[Setting] = set()
        self.lacking: set[Setting] = set()
        self.values: dict[Setting, Value] = dict(driver.learned.facts)

    async def read(
        self, setting: Setting, *, attempts: int | None = None, guess: bool = False
    ) -> Value:
        """Read a setting and keep its value."""
        value = await self._driver.read(setting, attempts=attempts, guess=guess)
        # What widens a range or a list stays for good, so it must not be noise.
        is_news = self._features.is_news(setting, value)
        if is_news and await self._driver.read(setting, attempts=attempts) != value:
            raise NoReplyError(address=self._driver.channel.line.address)
        self.note(setting, value)
        return value

    async def poll(self, setting: Setting, *, again: bool = False) -> None:
        """Read a setting for nobody in particular, so that no answer is an error."""
        unproven = setting not in self.values
        guess = (unproven or setting in FACTS) and setting not in self._reported
        try:
            await self.read(setting, guess=guess)
        except (RefusedError, NoReplyError) as error:
            if not unproven:
                return
            if isinstance(error, NoReplyError):
                self._schedule.ignore(setting)
            elif isinstance(error, UnknownCommandError) and not again:
                # It may have been said of a damaged request.
                await self._driver.channel.pause(self._driver.channel.free_at + POLL_GAP)
                await self.poll(setting, again=True)
                return
            if setting in self._features.rows:
                self.lacking.add(setting)
            elif isinstance(error, UnknownCommandError) and not self._driver.channel.doubtful:
                self._features.rule_out(setting)
        except UnreachableError:
            pass

    def note(self, setting: Setting, value: Value) -> None:
        """Keep a value that the display has reported or accepted."""
        if setting not in self._driver.command_set.rows:
            return
        self._features.learn(setting, value)
        self.lacking.discard(setting)
        self._schedule.heed(setting)
        if setting is Setting.BLANK:
            self._driver.blanked = bool(value)
        before, self.values[setting] = self.values.get(setting), value
        if before is not None and before != value:
            self._schedule.changed(setting)

    def hear(self, report: Reply) -> Setting | None:
        """Return the setting that an unasked report says has changed.

        The report may be a late one, so it prompts a read and is not believed itself.
        """
        for setting, row in self._driver.command_set.rows.items():
            if (query := row.query()) and query.topic == report.topic:
                with suppress(ValueError):
                    if row.parse(report.payload) != self.values.get(setting):
                        self._reported.add(setting)
                        return setting
                break
        return None

    def forget_assumed(self) -> None:
        """Drop the values that no read could correct."""
        for setting, row in self._features.rows.items():
            if row.query() is None:
                self.values.pop(setting, None)

    def reset_transient(self) -> None:
        """Forget what does not outlast a start."""
        self.values |= dict.fromkeys(self._features.rows.keys() & TRANSIENT, False)
