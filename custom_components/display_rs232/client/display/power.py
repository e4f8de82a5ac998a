"""The power phases. No display reports warming up or cooling down, so they are kept here."""

import asyncio
from dataclasses import dataclass
from math import inf

from ..driver import Driver
from ..errors import NotReadyError, NotWokenError, StayedOffError
from ..line import WithdrawnError
from ..settings import PowerState
from .contact import Answer, Contact
from .schedule import POLL_GAP

# Seconds, all of them.
HOLD_LIMIT = 150
COOLING_INTERVAL = 2
# A warm-up takes turns between power and the harmless read, so that each is made every 2 seconds.
WARMING_INTERVAL = 1
READY_CHECK_INTERVAL = 1.99
# A little over 3, so that no minute has more than 20 requests.
STANDBY_INTERVAL = 3.05
RECHECK_INTERVAL = 0.8
# The look after off is late enough for off-on-off in a second to send no on.
FIRST_LOOK = {PowerState.WARMING_UP: 0.1, PowerState.COOLING_DOWN: 1.2}
# How long a projector must go on saying off for its cool-down to count as over.
STEADY_OFF = 10
# How long one that accepted off may go on claiming to be on. The longest reported is 13.
FALSE_ON = 20
# Between power-on commands to a display that accepted one and is still off.
RESEND_ON_AFTER = 5
# How long after a start a refusal may only mean that it is not quite ready.
SETTLE_TIME = 15
# The longest boot reported. Some displays answer reads before they obey writes.
BOOT_TIME = 100
# A projector that is ready this soon after on, and then silent, has only now begun to boot.
TOO_SOON, RELAPSE_TIME = 1.5, 8
# The quiet ahead of each repeated on, since a query makes some projectors drop it.
QUIET_BEFORE_RESEND = (0, 4, 8)

MISSES_TO_GIVE_UP = 3
# Some projectors take the first off as a question.
MAX_OFF_RESENDS = 3


@dataclass(kw_only=True)
class Transition:
    """One warm-up or cool-down."""

    since: float
    deadline: float
    quiet_until: float
    commanded: bool
    # The display is known to have the command.
    accepted: bool = True
    seen_off: bool = False
    says_on: bool = False
    # Since when, without a break, it has said off.
    off_since: float | None = None
    resends: int = 0
    resend_is_next: bool = False
    probed_at: float = -inf


class Power:
    """Follows a display through its phases, whoever caused them."""

    def __init__(self, driver: Driver, contact: Contact) -> None:
        self._driver = driver
        self._channel = driver.channel
        self._contact = contact
        self._loop = asyncio.get_running_loop()
        # None until the display has answered, and while it is unavailable.
        self.state: PowerState | None = None
        self.available = True
        self.next_poll = self.polled_at = -inf
        self.confirmed_at = -inf
        self.started_at = -inf
        # When it was last taken from on to off on no evidence but its silence.
        self.fell_silent_at = -inf
        self.settle_until = -inf
        self.transition = _long_past()
        self._refused = False
        self._last_miss: Answer | None = None

    @property
    def quiet_times(self) -> tuple[float, float]:
        """Seconds after on, and after off, in which only power may be read."""
        chosen = self._driver.options.quiet_time
        return self._driver.command_set.quiet_times if chosen is None else (chosen, chosen)

    @property
    def unsure(self) -> bool:
        """Whether a display that was on has to be asked again before anything else."""
        return self._refused or self._channel.misses > 0

    @property
    def may_be_starting(self) -> bool:
        """Whether a display that counts as off says on, and is not believed yet."""
        return self.transition.seen_off and self.transition.says_on

    @property
    def just_started(self) -> bool:
        """Whether it is a projector that may still refuse, or ignore, being switched off."""
        return (
            bool(self._driver.cool_down_limit) and self._loop.time() < self.started_at + HOLD_LIMIT
        )

    async def poll(self) -> Answer:
        """Read power once, and whatever else the phase allows."""
        self.polled_at = started = self._loop.time()
        self.next_poll = started + self._interval()
        try:
            if self.state is PowerState.WARMING_UP:
                with self._channel.hurried(WARMING_INTERVAL - POLL_GAP):
                    return await self._watch_warm_up()
            on = self.state is PowerState.ON
            answer = await self._contact.ask(
                attempts=None if on and not self._channel.commanding else 1
            )
            if on:
                self._watch_on(answer)
            elif self.state is None:
                await self._meet(answer)
            else:
                await self._watch_off(answer)
        except WithdrawnError:
            self.next_poll = started
            raise
        return answer

    def warm_up(self, *, commanded: bool, accepted: bool = True) -> None:
        """Begin a warm-up."""
        self._begin(PowerState.WARMING_UP, self.quiet_times[0], commanded=commanded)
        self.transition.accepted = accepted

    def cool_down(self, *, commanded: bool, accepted: bool = True) -> None:
        """Begin a cool-down."""
        self._contact.off_at = self._loop.time()
        self._driver.blanked = False
        self._begin(PowerState.COOLING_DOWN, self.quiet_times[1], commanded=commanded)
        self.transition.accepted = accepted
        self.transition.seen_off = not commanded

    def excuses(self, answer: Answer) -> bool:
        """Return whether a miss is to be expected of a display that is off or cooling."""
        cooling = self.state is PowerState.COOLING_DOWN
        limit = self.transition.deadline if cooling else self._untrusted_until
        silent_cooling = answer is Answer.SILENT and self._loop.time() < limit
        return silent_cooling or self._contact.is_asleep(answer)

    def overdue_error(self) -> NotReadyError:
        """Say why a call has been held for too long."""
        warming = self.state is PowerState.WARMING_UP
        if self.state is PowerState.OFF or (warming and self.transition.seen_off):
            return StayedOffError(seconds=HOLD_LIMIT)
        asleep = warming and not self.transition.accepted
        return (NotWokenError if asleep else NotReadyError)(seconds=HOLD_LIMIT)

    def count_miss(self, answer: Answer) -> None:
        """Give a display up after enough misses in a row: as asleep, or as unavailable."""
        steady = self.state in (PowerState.ON, None) or answer is Answer.SILENT
        # Silence before a port failed may have been excused, and so does not count.
        if (self._channel.misses if steady else self._channel.port_failures) >= MISSES_TO_GIVE_UP:
            self._give_up(answer)

    @property
    def _untrusted_until(self) -> float:
        return self._contact.off_at + self._driver.cool_down_limit

    def _interval(self) -> float:
        if self.state is PowerState.OFF:
            return max(STANDBY_INTERVAL, self._driver.options.poll_interval)
        if self.state is PowerState.WARMING_UP:
            return WARMING_INTERVAL
        if self.state is PowerState.COOLING_DOWN:
            return COOLING_INTERVAL
        return RECHECK_INTERVAL if self.available else STANDBY_INTERVAL

    def _enter(self, state: PowerState) -> None:
        now = self._loop.time()
        if state is PowerState.ON:
            self._contact.woke()
            self.confirmed_at = now
            if self.state is not None:
                self.started_at, self.settle_until = now, now + SETTLE_TIME
        if state is PowerState.OFF and self.state is not PowerState.COOLING_DOWN:
            self.transition = _long_past()
        self.state, self.available, self._refused = state, True, False
        self.next_poll = now + FIRST_LOOK.get(state, self._interval())

    def _begin(self, state: PowerState, quiet_time: float, *, commanded: bool) -> None:
        now = self._loop.time()
        self.transition = Transition(
            since=now,
            deadline=now + max(HOLD_LIMIT, quiet_time + COOLING_INTERVAL * 2),
            quiet_until=now + quiet_time,
            commanded=commanded,
        )
        self._enter(state)

    def _give_up(self, answer: Answer) -> None:
        if self._contact.is_asleep(answer):
            self._contact.fell_asleep(answer)
            if self.state is PowerState.ON and answer is Answer.SILENT:
                self.fell_silent_at = self._loop.time()
            self.transition.seen_off, self.transition.says_on = True, False
            self._enter(PowerState.OFF)
        else:
            self.state, self.available = None, False

    async def _meet(self, answer: Answer) -> None:
        if answer is Answer.ON:
            # It may have started a moment ago.
            if not self.quiet_times[0] and await self._contact.is_ready(thorough=True):
                self._enter(PowerState.ON)
            else:
                self.warm_up(commanded=False)
        elif not answer.missed:
            self._enter(PowerState.OFF)
        elif self._contact.is_asleep(answer) and (self.available or answer is self._last_miss):
            self._give_up(answer)
        elif self.available:
            self.count_miss(answer)
        # After an outage, one lost reply must not pass for standby.
        self._last_miss = answer if self.state is None else None

    def _watch_on(self, answer: Answer) -> None:
        now = self._loop.time()
        # A projector that will not say is cooling down, unless it is busy or this is a stray.
        refused_twice = self._refused and answer is Answer.REFUSED and now >= self.settle_until
        relapsed = (
            self.started_at < self.transition.since + TOO_SOON
            and now < self.started_at + RELAPSE_TIME
        )
        self._refused = answer is Answer.REFUSED
        if answer is Answer.ON:
            self.confirmed_at = now
        elif answer is Answer.OFF or refused_twice:
            self.cool_down(commanded=False)
        elif answer is Answer.SILENT and relapsed and self.just_started:
            self._enter(PowerState.WARMING_UP)
        elif answer.missed:
            self.count_miss(answer)

    async def _watch_off(self, answer: Answer) -> None:
        transition, now = self.transition, self._loop.time()
        if answer is Answer.ON:
            transition.off_since, transition.says_on = None, True
            await (self._watch_restart() if transition.seen_off else self._insist_on_off())
        elif not answer.missed:
            transition.seen_off = transition.accepted = True
            transition.says_on = False
            transition.off_since = transition.off_since or now
            steady = STEADY_OFF if self._driver.cool_down_limit else 0
            if self.state is PowerState.OFF:
                self._contact.answered_in_standby()
            elif now >= max(transition.off_since + steady, transition.quiet_until):
                self._enter(PowerState.OFF)
        elif self._contact.is_asleep(answer):
            may_be_cooling = self.state is not PowerState.OFF and self._driver.cool_down_limit
            if not may_be_cooling or self._channel.misses >= MISSES_TO_GIVE_UP:
                self._give_up(answer)
        elif not self.excuses(answer):
            self.count_miss(answer)

    async def _insist_on_off(self) -> None:
        """Deal with a display that accepted off and still says on."""
        transition, now = self.transition, self._loop.time()
        if now < transition.quiet_until:
            return
        if transition.resends < MAX_OFF_RESENDS or self.just_started:
            await self._contact.tell(on=False)
            transition.resends += 1
        elif now >= transition.deadline or (
            now >= transition.quiet_until + FALSE_ON and await self._contact.is_ready()
        ):
            self._enter(PowerState.ON)

    async def _watch_restart(self) -> None:
        """Tell a start by remote control from a cool-down that says off, on, off."""
        transition, now = self.transition, self._loop.time()
        if now < transition.quiet_until:
            return
        if now >= self._untrusted_until:
            self.warm_up(commanded=False)
        elif not self.quiet_times[0] and await self._contact.is_ready():
            self._enter(PowerState.ON)

    async def _watch_warm_up(self) -> Answer:
        transition = self.transition
        if transition.resend_is_next:
            transition.resend_is_next = False
            await self._resend_on()
            return Answer.OFF
        probe_is_due = self._loop.time() >= max(
            transition.probed_at + READY_CHECK_INTERVAL, transition.quiet_until
        )
        answer = Answer.ON if transition.says_on and probe_is_due else await self._contact.ask()
        transition.says_on, now = answer is Answer.ON, self._loop.time()
        if answer is Answer.ON:
            await self._probe()
        elif answer is Answer.OFF and not transition.commanded:
            self.cool_down(commanded=False)
        elif answer is Answer.CLOSED and transition.accepted:
            # A display's own network port may drop while it boots.
            if not self._driver.on_own_network_port and not self._contact.is_asleep(answer):
                self.count_miss(answer)
        elif transition.commanded:
            await self._insist_on_on(answer)

        if self.state is PowerState.WARMING_UP and now >= transition.deadline:
            error = self.overdue_error()
            if answer.missed:
                self._give_up(answer)
            else:
                self._enter(PowerState.ON if answer is Answer.ON else PowerState.OFF)
            raise error
        return answer

    async def _probe(self) -> None:
        transition, now = self.transition, self._loop.time()
        if transition.seen_off or not transition.accepted:
            # The warm-up starts only now: what came before was a cool-down, or a wake-up.
            transition.deadline = min(now + HOLD_LIMIT, transition.since + 2 * HOLD_LIMIT)
            transition.quiet_until = now + self.quiet_times[0]
        transition.accepted, transition.seen_off = True, False
        if now < max(transition.quiet_until, transition.probed_at + READY_CHECK_INTERVAL):
            return
        sent_at = max(now, self._channel.free_at + POLL_GAP)
        ready = await self._contact.is_ready()
        transition.probed_at, self.next_poll = sent_at, sent_at + WARMING_INTERVAL
        if ready:
            self._enter(PowerState.ON)

    async def _insist_on_on(self, answer: Answer) -> None:
        """Deal with a display that was told to start and does not say that it has."""
        transition, now = self.transition, self._loop.time()
        transition.seen_off |= answer is Answer.OFF
        if answer is Answer.CLOSED:
            await self._contact.wake()
            return
        # Silence is how a projector boots, and how a panel sleeps.
        if answer is Answer.SILENT and not self._driver.silent_in_standby:
            return
        due = max(self._contact.sent_at + RESEND_ON_AFTER, transition.quiet_until)
        just_woke = not transition.accepted and not answer.missed
        if now < due and not just_woke:
            return
        quiet = QUIET_BEFORE_RESEND[transition.resends :][:1]
        transition.resends += 1
        if self._driver.cool_down_limit and any(quiet):
            transition.resend_is_next, self.next_poll = True, now + quiet[0]
        else:
            await self._resend_on()

    async def _resend_on(self) -> None:
        transition = self.transition
        if await self._contact.tell(on=True) is Answer.ON:
            now = self._loop.time()
            transition.quiet_until = now + self.quiet_times[0]
            if not transition.accepted:
                transition.accepted, self.next_poll = True, now


def _long_past() -> Transition:
    return Transition(since=-inf, deadline=-inf, quiet_until=-inf, commanded=False, seen_off=True)
