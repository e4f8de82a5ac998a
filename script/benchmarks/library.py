"""PyPI's benqprojector, polling a simulated projector of its own."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
import time
from typing import Any

from benqprojector.benqprojector import BenQProjector, BenQProjectorSerial

from simulator import Projector, PtyPort

from .results import require

# The pause between its rounds, and the settings for which our own entities are enabled.
INTERVAL = 5
WATCHED = "appmod asp blank bri color con ct freeze lampm ltim sharp"


@asynccontextmanager
async def run_library(
    device: Projector, listener: Callable[[str, Any], None] = lambda *_: None
) -> AsyncIterator[BenQProjector]:
    """Connect to a projector and poll it, telling a listener of each change."""
    async with PtyPort(device) as port:
        client: Any = BenQProjectorSerial(port.path, device.baud_rate)
        client.add_listener(listener)
        for command in WATCHED.split():
            client.add_listener(command=command)
        require(await client.connect(interval=INTERVAL), "benqprojector did not connect")
        try:
            yield client
        finally:
            await client.disconnect()


async def time_library(pause: float, call: Callable[[], Awaitable[Any]], repeat: int = 1) -> float:
    """Pause, then return the seconds that some calls take, one after another."""
    await asyncio.sleep(pause)
    start = time.monotonic()
    for _ in range(repeat):
        require(await call(), "a command of benqprojector failed")
    return time.monotonic() - start
