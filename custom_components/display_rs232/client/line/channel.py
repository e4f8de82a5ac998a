"""One display's share of a line: pacing, retries, and whether it answers."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from math import inf
from typing import TypeVar

from ..errors import (
    BlockedError,
    ConnectionLostError,
    NoReplyError,
    PortError,
    RefusedError,
    UnknownCommandError,
    UnreachableError,
)
from ..learned import Learned
from ..protocol import Outcome, Reply, Request
from .line import Line
from .pacing import Pacing
from .turns import Priority, WithdrawnError

T = TypeVar("T")

# The slowest reply reported from the field takes a little over 0.8 s.
REPLY_TIMEOUT = 1.5
# The least wait for a row that the display may simply ignore.
GUESS_TIMEOUT = 0.4
COMMAND_ATTEMPTS = 3
# Between attempts on a port that would not open.
PORT_RETRY_PAUSE = 0.8
# How long after a lost write or a stray reply an acknowledgement may belong to another request.
DOUBT_TIME = 5
# Room for a doubled reply to arrive, before a request that it could be taken to answer.
DRAIN_TIME = 0.06

_REFUSALS = {
    Outcome.REFUSED: RefusedError,
    Outcome.BLOCKED: BlockedError,
    Outcome.UNKNOWN_COMMAND: UnknownCommandError,
}


class Channel:
    """Used by one task at a time, which sets `commanding` while it acts for a user."""

    def __init__(self, line: Line, display_id: int, learned: Learned) -> None:
        self.line = line
        self.display_id = display_id
        self.commanding = False
        # Asked before each request of a command, which stops once nobody wants it.
        self.is_unwanted: Callable[[], bool] | None = None
        # Questions in a row that went unanswered, and those for which the port would not open.
        self.misses = 0
        self.port_failures = 0
        self.last_error: UnreachableError = NoReplyError(address=line.address)
        # Until then, a lost request says nothing about the gap that the display needs.
        self.busy_until = -inf
        self.free_at = -inf
        # Told of reports that nobody asked for.
        self.on_report: Callable[[Reply], None] | None = None
        self._loop = asyncio.get_running_loop()
        self._pacing = Pacing(learned)
        self._last_request: Request | None = None
        self._answering = False
        self._doubt_until = self._late_until = -inf
        # The topics of reads whose replies may still come: at most one for each row.
        self._unanswered_reads: set[bytes] = set()
        self._timeout = REPLY_TIMEOUT
        self._interrupted = False
        self._sleeper: asyncio.Future[None] | None = None
        line.listeners[display_id] = self._hear_stray

    @property
    def doubtful(self) -> bool:
        """Whether an acknowledgement needs a read to back it."""
        return bool(self._unanswered_reads) or self._loop.time() < self._doubt_until

    @contextmanager
    def hurried(self, seconds: float) -> Iterator[None]:
        """Wait less long for replies, unless they have been seen to come late."""
        if self._loop.time() >= self._late_until:
            self._timeout = max(seconds, min(REPLY_TIMEOUT, 2 * self.line.reply_time))
        try:
            yield
        finally:
            self._timeout = REPLY_TIMEOUT

    def readdress(self, display_id: int) -> None:
        """Follow the display to another ID."""
        self.line.listeners[display_id] = self.line.listeners.pop(self.display_id)
        self.display_id = display_id

    def interrupt(self) -> None:
        """End any pause, and withdraw polls until `resume`: there is something better to do."""
        self._interrupted = True
        self.line.withdraw(self.display_id)
        self._wake()

    def resume(self) -> None:
        """Allow polls again."""
        self._interrupted = False

    async def pause(self, until: float) -> None:
        """Sleep until a loop time, or until interrupted."""
        if self._interrupted:
            return
        self._sleeper = self._loop.create_future()
        timer = self._loop.call_at(until, self._wake)
        try:
            await self._sleeper
        finally:
            timer.cancel()

    async def send(self, request: Request) -> Reply:
        """Send, once only, what must not happen twice: a step, a toggle, a key."""
        return await self.ask(request, attempts=1)

    async def ask(self, request: Request, *, attempts: int | None = None) -> Reply:
        """Send what may be repeated, until it is answered."""
        return await self.read(request, lambda reply: reply, attempts=attempts)

    async def read(
        self,
        request: Request,
        parse: Callable[[Reply], T],
        *,
        attempts: int | None = None,
        guess: bool = False,
    ) -> T:
        """Ask until a reply makes sense. Silence to a `guess` is cheap, and no miss."""
        if attempts is None:
            attempts = COMMAND_ATTEMPTS if self.commanding else 1 if self.misses else 2
        within = request.timeout or self._timeout
        if guess:
            within = min(within, max(GUESS_TIMEOUT, 4 * self.line.reply_time))
        misses = self.misses
        while True:
            attempts -= 1
            try:
                reply = await self._exchange(request, within)
            except UnreachableError as error:
                closed = isinstance(error, PortError)
                if attempts <= 0 or (closed and not self._retry_port(error)):
                    self.misses += closed or not guess
                    self.port_failures = self.port_failures + 1 if closed else 0
                    self.last_error = error
                    raise
                if closed and not isinstance(error, ConnectionLostError):
                    await asyncio.sleep(PORT_RETRY_PAUSE)
                continue
            if refusal := _REFUSALS.get(reply.outcome):
                raise refusal
            try:
                return parse(reply)
            except ValueError as error:
                self.line.history.counters["garbled_replies"] += 1
                if attempts <= 0:
                    self.misses = misses + (not guess)
                    self.last_error = NoReplyError(address=self.line.address)
                    raise self.last_error from error

    def _retry_port(self, error: UnreachableError) -> bool:
        return self.commanding or isinstance(error, ConnectionLostError)

    async def _exchange(self, request: Request, within: float) -> Reply:
        asked_again, self._last_request = request.reading and request == self._last_request, request
        drain = DRAIN_TIME if asked_again or self.doubtful else 0
        gap = max(self._pacing.pause_before(request), drain)
        if (wait := self.free_at + gap - self._loop.time()) > 0:
            await (asyncio.sleep(wait) if self.commanding else self.pause(self.free_at + gap))
        if self.is_unwanted and self.is_unwanted():
            raise WithdrawnError
        if self.commanding:
            priority = Priority.COMMAND
        elif self._interrupted:
            raise WithdrawnError
        else:
            never_asked = self.free_at == -inf
            priority = Priority.POLL if self._answering or never_asked else Priority.PROBE

        started = self._loop.time()
        pause = started - self.free_at
        try:
            reply = await self.line.exchange(
                request,
                self.display_id,
                within=within,
                priority=priority,
                answering=self._answering,
            )
        except NoReplyError:
            self.free_at = started
            self._answering = False
            if request.reading:
                self._unanswered_reads.add(request.topic)
            else:
                self._doubt_until = self._loop.time() + DOUBT_TIME
            self._pacing.lost(request, inf if started < self.busy_until else pause)
            raise
        self.free_at = self._loop.time()
        self._pacing.answered(request, pause, self.free_at)
        if request.reading and reply.outcome is Outcome.OK:
            # Replies come in order. Only one to the same question may still be on its way.
            self._unanswered_reads &= {request.topic}
        self._answering = True
        self.misses = self.port_failures = 0
        return reply

    def _hear_stray(self, reply: Reply) -> None:
        self._doubt_until = self._late_until = self._loop.time() + DOUBT_TIME
        if reply.topic:
            self._answering = True
            self.misses = 0
            if self.on_report:
                self.on_report(reply)

    def _wake(self) -> None:
        if self._sleeper and not self._sleeper.done():
            self._sleeper.set_result(None)
