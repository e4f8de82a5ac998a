"""A bare client, so that the simulator is checked without the integration."""

import asyncio
from contextlib import asynccontextmanager

import serialx


def ask(device, *requests, network=False):
    """Return all that a device answers to these bytes, with no port between."""
    framer = device.new_framer()
    replies = [
        device.handle(request, network=network)
        for data in requests
        for request in framer.feed(data)
    ]
    return b"".join(reply.data for reply in replies if reply)


@asynccontextmanager
async def connect(port, baud_rate=None):
    """Yield a function that sends bytes and returns all that comes within `wait` seconds."""
    if hasattr(port, "path"):
        reader, writer = await serialx.open_serial_connection(
            port.path, baudrate=baud_rate or port.device.baud_rate
        )
    else:
        reader, writer = await asyncio.open_connection(port.host, port.port)

    async def exchange(data, wait=1):
        writer.write(data)
        received = b""
        try:
            async with asyncio.timeout(wait):
                while chunk := await reader.read(4096):
                    received += chunk
        except TimeoutError:
            return received
        raise EOFError(received)

    try:
        yield exchange
    finally:
        writer.close()
        await asyncio.sleep(0.01)
