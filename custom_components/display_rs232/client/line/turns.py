"""Whose turn it is on a line."""

import asyncio
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

# After a command, polls stand back this long, so that the next of a series finds the line free.
COMMAND_RESERVE = 0.02
# On a line that is never idle, one silent display is asked this often.
PROBE_INTERVAL = 0.5


class Priority(IntEnum):
    """Why a display wants the line."""

    COMMAND = 0
    POLL = 1
    # A poll of a display that has not been answering.
    PROBE = 2


class WithdrawnError(Exception):
    """A poll gave way to a command, or a command is no longer wanted. It never reaches a caller."""


@dataclass(slots=True, eq=False)
class _Ticket:
    display_id: int
    granted: asyncio.Future[None]


class Turns:
    """A lock with priorities. A display holds at most one ticket, which bounds the queues."""

    def __init__(self, on_contention: Callable[[], None]) -> None:
        self._loop = asyncio.get_running_loop()
        self._on_contention = on_contention
        self._queues: tuple[deque[_Ticket], ...] = tuple(deque() for _ in Priority)
        self._holder: Priority | None = None
        self._holder_id = 0
        self._reserved_until = 0.0
        self._next_probe = 0.0
        self._timer: asyncio.TimerHandle | None = None

    def waiting(self, priority: Priority | None = None) -> bool:
        """Return whether anyone waits, or anyone with a given priority."""
        return any(self._queues) if priority is None else bool(self._queues[priority])

    async def take(self, display_id: int, priority: Priority) -> None:
        """Wait for the line."""
        ticket = _Ticket(display_id, self._loop.create_future())
        self._queues[priority].append(ticket)
        if self._holder is None:
            self._grant()
        else:
            self._on_contention()
        try:
            await ticket.granted
        except asyncio.CancelledError:
            if ticket in self._queues[priority]:
                self._queues[priority].remove(ticket)
            elif not ticket.granted.cancelled() and ticket.granted.exception() is None:
                self.release()
            raise

    def release(self) -> None:
        """Pass the line on."""
        if self._holder is Priority.COMMAND:
            self._reserved_until = self._loop.time() + COMMAND_RESERVE
        self._holder = None
        self._grant()

    def withdraw(self, display_id: int) -> None:
        """Take a display's poll out of the queue, if one waits."""
        if self._holder is not None and self._holder_id == display_id:
            # Its command can queue only once this exchange is over, so the line is kept for it.
            self._holder = Priority.COMMAND
        for queue in self._queues[Priority.POLL :]:
            for ticket in [ticket for ticket in queue if ticket.display_id == display_id]:
                queue.remove(ticket)
                if not ticket.granted.done():
                    ticket.granted.set_exception(WithdrawnError())

    def cancel_timer(self) -> None:
        """Leave no timer behind."""
        if self._timer:
            self._timer.cancel()
            self._timer = None

    def _end_reserve(self) -> None:
        self._reserved_until = 0
        self._grant()

    def _grant(self) -> None:
        self.cancel_timer()
        while self._holder is None and self.waiting():
            now = self._loop.time()
            commands, polls, probes = self._queues
            if commands:
                priority = Priority.COMMAND
            elif now < self._reserved_until:
                self._timer = self._loop.call_at(self._reserved_until, self._end_reserve)
                return
            elif probes and (not polls or now >= self._next_probe):
                priority = Priority.PROBE
                self._next_probe = now + PROBE_INTERVAL
            else:
                priority = Priority.POLL
            if not (ticket := self._queues[priority].popleft()).granted.done():
                self._holder, self._holder_id = priority, ticket.display_id
                ticket.granted.set_result(None)
