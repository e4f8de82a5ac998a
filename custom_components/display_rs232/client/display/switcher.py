"""Getting a display to accept a power command, whatever phase it is in."""

import asyncio

from ..driver import Driver
from ..errors import ConnectionLostError, NoReplyError
from ..settings import OFF_OR_COOLING, ON_OR_WARMING, PowerState
from .contact import Answer, Contact
from .power import FALSE_ON, Power
from .wishes import Wish

# Seconds between attempts. Each refusal adds as much again, up to the longest: some projectors
# block power-on until the line has been quiet for a while.
RETRY_PAUSE = 1
REFUSAL_PAUSE = 2
LONGEST_PAUSE = 8
# Of off, by a display that has not just started.
MAX_REFUSALS = 3


class Switcher:
    """Makes one attempt at a time, so that a newer wish can take over between them."""

    def __init__(self, driver: Driver, contact: Contact, power: Power) -> None:
        self._driver = driver
        self._contact = contact
        self._power = power
        self._loop = asyncio.get_running_loop()
        self._wish: Wish | None = None
        # The last command may have arrived, so read before sending another.
        self._look_first = False
        self._refusals = 0

    def can_try(self, *, on: bool) -> bool:
        """Return whether an attempt could succeed now. If not, polling will get it there."""
        state, transition = self._power.state, self._power.transition
        if state is PowerState.WARMING_UP:
            return on and transition.accepted
        if state is PowerState.ON:
            return True
        if state is None:
            return False
        if not on:
            return state is PowerState.OFF or transition.accepted
        answers = state is PowerState.OFF or not self._driver.channel.misses
        says_off = transition.seen_off and not transition.says_on
        return answers and says_off and self._loop.time() >= transition.quiet_until

    async def attempt(self, wish: Wish) -> bool:
        """Return whether the display has accepted the wish, or is there already."""
        if wish is not self._wish:
            self._wish, self._look_first, self._refusals = wish, False, 0
        state, refusals = self._power.state, self._refusals
        done = await (self._switch_on(wish) if wish.value else self._switch_off(wish))
        if self._power.state is state:
            refused = self._refusals > refusals
            pause = min(REFUSAL_PAUSE * self._refusals, LONGEST_PAUSE) if refused else RETRY_PAUSE
            wish.not_before = self._loop.time() + pause
        return done

    def follow_broadcast(self, *, on: bool) -> None:
        """Begin the transition that a command to the whole chain has caused, unconfirmed."""
        state = self._power.state
        if on and state in OFF_OR_COOLING:
            self._driver.switched(on=True)
            self._power.warm_up(commanded=True, accepted=False)
        elif not on and state in ON_OR_WARMING:
            self._driver.switched(on=False)
            self._power.cool_down(commanded=True, accepted=False)

    async def _switch_on(self, wish: Wish) -> bool:
        power, contact = self._power, self._contact
        if power.state is PowerState.WARMING_UP:
            # From now on it is insisted on, even if the remote control began it.
            power.transition.commanded = True
            return True
        if power.state is PowerState.ON or self._look_first:
            return await self._is_on(wish)

        # No query first: it makes some projectors block the command.
        known_dead = self._driver.channel.port_failures > 0 and contact.is_asleep(Answer.CLOSED)
        answer = Answer.CLOSED if known_dead else await contact.tell(on=True)
        if answer is Answer.ON:
            power.warm_up(commanded=True)
        elif answer is Answer.REFUSED:
            self._refusals += 1
        elif contact.is_asleep(answer):
            power.warm_up(commanded=True, accepted=False)
            await contact.wake()
        else:
            self._look_first = True
        return answer is Answer.ON

    async def _switch_off(self, wish: Wish) -> bool:
        power = self._power
        if power.state is PowerState.COOLING_DOWN and not power.transition.seen_off:
            return True
        if power.state is not PowerState.ON or self._look_first:
            return await self._is_off(wish)

        was_answering = not self._driver.channel.misses
        answer = await self._contact.tell(on=False)
        # A panel's port can close before standby is acknowledged; one merely reset reopens.
        if answer is Answer.CLOSED and self._was_cut_off and await self._contact.ask() is answer:
            self._driver.switched(on=False)
            answer = Answer.OFF
        if answer is Answer.OFF:
            power.cool_down(commanded=True)
            return True
        self._look_first = True
        self._refusals += answer is Answer.REFUSED
        if answer is Answer.SILENT and was_answering and self._driver.silent_in_standby:
            # It may have obeyed without a word, and must then stay available to be started.
            self._driver.in_standby = self._driver.off_is_standby
        if self._refusals >= MAX_REFUSALS and not power.just_started:
            raise self._contact.refusal
        return False

    async def _is_on(self, wish: Wish) -> bool:
        power = self._power
        answer = await self._look(on=True)
        self._look_first &= answer.missed and not self._contact.is_asleep(answer)
        if answer is not Answer.ON:
            # The query may block the next command, just as a refusal shows.
            self._refusals += not answer.missed and power.state is PowerState.OFF
            return False
        # A projector goes on saying on for a while after the remote control has switched it off.
        may_lie = self._driver.cool_down_limit and self._loop.time() < wish.created + FALSE_ON
        if power.state is PowerState.ON and may_lie and not any(power.quiet_times):
            return await self._contact.is_ready(thorough=True)
        return power.state in ON_OR_WARMING

    async def _is_off(self, wish: Wish) -> bool:
        power, driver = self._power, self._driver
        answer = await self._look(on=False)
        self._look_first = answer.missed
        if answer is Answer.SILENT and power.fell_silent_at >= wish.created:
            # It is shown as asleep, but nothing says that it is.
            raise NoReplyError(address=driver.channel.line.address)
        if answer is Answer.ON or power.state not in OFF_OR_COOLING:
            return False
        if answer is Answer.OFF and not driver.in_standby and not driver.can_report(on=False):
            # Its picture is only believed to be off.
            return await self._contact.tell(on=False) is Answer.OFF
        return not answer.missed or power.excuses(answer)

    async def _look(self, *, on: bool) -> Answer:
        """Read power, and again if the answer would end the wish but may be a late one."""
        answer = await self._power.poll()
        confirms = not answer.missed and (answer is Answer.ON) == on
        return await self._power.poll() if confirms and self._driver.channel.doubtful else answer

    @property
    def _was_cut_off(self) -> bool:
        channel = self._driver.channel
        lost = isinstance(channel.last_error, ConnectionLostError)
        return lost and self._driver.silent_in_standby and channel.line.address.is_remote
