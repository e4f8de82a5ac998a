"""The wire: a client that writes a request, waits for the reply, and does nothing else."""

import asyncio
from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
import time
from typing import Any

import serialx

from simulator import PtyPort, TcpPort

REPLY_LIMIT = 2
READ_SIZE = 4096


class Wire:
    """An open port."""

    def __init__(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        self._reader = reader
        self._writer = writer

    async def time(self, requests: Iterable[bytes]) -> float:
        """Return the seconds that some exchanges take, one after another."""
        start = time.monotonic()
        for request in requests:
            self._writer.write(request)
            # The simulator delivers a reply in one piece, when its last byte would arrive.
            async with asyncio.timeout(REPLY_LIMIT):
                await self._reader.read(READ_SIZE)
        return time.monotonic() - start


@asynccontextmanager
async def open_wire(port: PtyPort[Any] | TcpPort[Any]) -> AsyncIterator[Wire]:
    """Open a simulated device's port, which Home Assistant must have let go of."""
    reader, writer = await serialx.open_serial_connection(port.url, baudrate=port.device.baud_rate)
    try:
        yield Wire(reader, writer)
    finally:
        writer.close()
        await writer.wait_closed()
