"""A clock for the event loop that skips the waiting, while the I/O stays real.

Under the `virtual_time` fixture, `loop.time()` stands still as long as there is anything to do,
and then jumps to the next timer. "Anything" includes executor jobs and whatever the kernel has yet
to deliver on pseudo-terminals and loopback TCP, so a timeout never overtakes a reply however busy
the machine is.

Only the loop's clock is virtual: `time.monotonic()` and the date are not. Other processes are not
waited for, so a test that starts one runs in real time.
"""

import asyncio
from collections.abc import AsyncIterator
import concurrent.futures
from contextlib import closing
import select
import selectors
import time
from unittest.mock import patch

import pytest

from tests.loopback import Loopback

# Always the same start, so that timers round and tie the same way in every run.
EPOCH = float(2**20)
# Real seconds between looks at the kernel, and until work that never ends fails the test.
RECHECK_INTERVAL = 0.001
STALL_LIMIT = 60

type Events = list[tuple[selectors.SelectorKey, int]]


class VirtualClock:
    """The time of one event loop, and the wait for I/O that moves it."""

    def __init__(self, loop: asyncio.AbstractEventLoop, selector: selectors.BaseSelector) -> None:
        self._loop = loop
        self._watched = selector.get_map()
        self._real_select = selector.select
        self._real_wrap_future = asyncio.futures.wrap_future
        self._loopback = Loopback()
        self._jobs: set[asyncio.Future | concurrent.futures.Future] = set()
        self._now = EPOCH

    @property
    def elapsed(self) -> float:
        """Virtual seconds since the test began."""
        return self._now - EPOCH

    def time(self) -> float:
        """Stand in for `loop.time`."""
        return self._now

    def wrap_future(self, job, *, loop=None):
        """Stand in for the function through which every executor job passes."""
        result = self._real_wrap_future(job, loop=loop)
        if loop is self._loop:
            # Both: a job ends before its result arrives, and outlives a cancelled one.
            self._jobs.update((job, result))
        return result

    def select(self, timeout: float | None = None) -> Events:
        """Stand in for the selector's wait, whose `timeout` is the time to the next timer."""
        if timeout is None or timeout <= 0:
            return self._real_select(timeout)
        give_up = time.monotonic() + STALL_LIMIT
        while cause := self._unfinished_work():
            if events := self._real_select(RECHECK_INTERVAL):
                return events
            if time.monotonic() > give_up:
                raise RuntimeError(f"Virtual time has waited {STALL_LIMIT} s for {cause}")
        arrived = self._flush_terminals()
        if not (events := self._real_select(0)) and not arrived:
            self._now += timeout
        return events

    def close(self) -> None:
        """Release the clock's socket."""
        self._loopback.close()

    def _unfinished_work(self) -> str | None:
        self._jobs = {job for job in self._jobs if not job.done()}
        if self._jobs:
            return "an executor job"
        if any(self._loopback.is_due(key.fd, key.events) for key in self._watched.values()):
            return "a TCP segment"
        return None

    def _flush_terminals(self) -> bool:
        """Have every byte written to a pseudo-terminal arrive at its other end.

        A kernel thread carries those bytes when it gets a turn. epoll only reports what that
        thread has done, whereas poll() on an empty terminal waits for it to finish. Return
        whether there is anything to read, which poll() can see a moment before epoll is told.
        """
        poller = select.poll()
        for key in self._watched.values():
            if key.events & selectors.EVENT_READ:
                poller.register(key.fd, select.POLLIN)
        return any(happened & select.POLLIN for _, happened in poller.poll(0))


@pytest.fixture
async def virtual_time(
    configure_event_loop, enable_event_loop_debug
) -> AsyncIterator[VirtualClock]:
    """Run the test's loop on a virtual clock."""
    loop = asyncio.get_running_loop()
    selector = loop._selector  # noqa: SLF001 - asyncio has no public way into its wait
    # Debug mode records a stack for every callback, which would take most of the real time.
    loop.set_debug(False)
    with (
        closing(VirtualClock(loop, selector)) as clock,
        patch.object(selector, "select", clock.select),
        patch.object(asyncio.futures, "wrap_future", clock.wrap_future),
    ):
        # Never restored: on a stopped clock, a timer left behind is still there to be reported.
        loop.time = clock.time
        yield clock
