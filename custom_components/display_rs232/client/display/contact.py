"""Asking and telling a display about power, and what its silence means."""

import asyncio
from collections.abc import Awaitable, Callable
from enum import Enum, auto
from itertools import count
from math import inf

from ..driver import Driver
from ..errors import PortError, RefusedError, UnreachableError
from ..learned import Trait
from ..settings import Setting
from .schedule import POLL_GAP

# Sends a Wake-on-LAN packet to a MAC address.
Waker = Callable[[str], Awaitable[None]]

# A port that closes within this many seconds of a power-off has closed because of it.
CLOSING_TIME = 150


class Answer(Enum):
    """What came of a power read or command."""

    ON = auto()
    OFF = auto()
    REFUSED = auto()
    SILENT = auto()
    CLOSED = auto()

    @property
    def missed(self) -> bool:
        """Whether nothing came back."""
        return self in (Answer.SILENT, Answer.CLOSED)


class Contact:
    """The exchanges that the power phases are made of. None of them raises for a display's sake."""

    def __init__(self, driver: Driver, wake: Waker | None) -> None:
        self._driver = driver
        self._channel = driver.channel
        self._learned = driver.learned
        self._wake = wake
        self._loop = asyncio.get_running_loop()
        self._probe_turns = count()
        self.sent_at = -inf
        self.off_at = -inf
        self.refusal = RefusedError()

    async def ask(self, *, attempts: int | None = 1) -> Answer:
        """Read the power state."""
        try:
            return Answer.ON if await self._driver.read_power(attempts=attempts) else Answer.OFF
        except (RefusedError, UnreachableError) as error:
            return self._answer_to(error)

    async def tell(self, *, on: bool) -> Answer:
        """Send a power command once."""
        self.sent_at = self._loop.time()
        try:
            await self._channel.send(self._driver.power_request(on=on))
        except (RefusedError, UnreachableError) as error:
            return self._answer_to(error)
        self._driver.switched(on=on)
        return Answer.ON if on else Answer.OFF

    async def is_ready(self, *, thorough: bool = False) -> bool:
        """Make one harmless read, or each if `thorough`, to see whether it takes commands."""
        probes = [probe for probe in self._driver.ready_probes if probe not in self._learned.absent]
        if not thorough:
            probes = [probes[next(self._probe_turns) % len(probes)]]
        for probe in probes:
            await self._channel.pause(self._channel.free_at + POLL_GAP)
            try:
                await self._driver.read(probe, attempts=2 if thorough else 1)
            except (RefusedError, UnreachableError):
                continue
            return True
        return False

    def is_asleep(self, answer: Answer) -> bool:
        """Return whether a miss is what this display does in standby, and no fault."""
        driver, traits = self._driver, self._learned.traits
        if answer is Answer.SILENT:
            return driver.silent_in_standby and (
                driver.in_standby or Trait.SILENT_IN_STANDBY in traits
            )
        if answer is not Answer.CLOSED or not self._can_wake:
            return False
        # On any other port than the display's own, it may be a bridge that has lost power.
        just_off = driver.in_standby and self._loop.time() < self.off_at + CLOSING_TIME
        return driver.on_own_network_port or just_off or Trait.PORT_CLOSES_IN_STANDBY in traits

    def fell_asleep(self, answer: Answer) -> None:
        """Remember how the display sleeps, so as to know it again after a restart."""
        self._driver.in_standby = True
        silent = answer is Answer.SILENT
        self._learned.traits.add(
            Trait.SILENT_IN_STANDBY if silent else Trait.PORT_CLOSES_IN_STANDBY
        )

    def answered_in_standby(self) -> None:
        """Forget a way of sleeping that the display has shown not to be its own."""
        if self._driver.in_standby:
            self._learned.traits.discard(Trait.SILENT_IN_STANDBY)
            if self._loop.time() >= self.off_at + CLOSING_TIME:
                self._learned.traits.discard(Trait.PORT_CLOSES_IN_STANDBY)

    def woke(self) -> None:
        """Take the next closed port for a fault again: behind a bridge, it would be one."""
        self._learned.traits.discard(Trait.PORT_CLOSES_IN_STANDBY)

    async def wake(self) -> None:
        """Send Wake-on-LAN, where it could help."""
        if self._wake and self._can_wake:
            await self._wake(str(self._learned.facts[Setting.MAC]))

    @property
    def _can_wake(self) -> bool:
        facts = self._learned.facts
        return (
            self._wake is not None
            and self._channel.line.address.host is not None
            and Setting.MAC in facts
            and facts.get(Setting.WAKE_ON_LAN) is not False
        )

    def _answer_to(self, error: RefusedError | UnreachableError) -> Answer:
        if isinstance(error, RefusedError):
            self.refusal = error
            return Answer.REFUSED
        return Answer.CLOSED if isinstance(error, PortError) else Answer.SILENT
