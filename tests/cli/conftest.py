"""The command line in this process, against simulated displays, in virtual time."""

import asyncio
from contextlib import AsyncExitStack
from dataclasses import dataclass
import json
from unittest.mock import patch

import pytest

from custom_components.display_rs232.client.cli import main
from simulator import PtyPort, TcpPort


@dataclass
class Result:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def lines(self):
        """The output without the padding of its tables."""
        return [" ".join(line.split()) for line in self.out.splitlines()]


@pytest.fixture
def cli(virtual_time, capsys, monkeypatch):
    """Run a command line, in which a simulator's port can stand for its address."""
    monkeypatch.setenv("COLUMNS", "200")
    monkeypatch.setenv("TTY_COMPATIBLE", "0")

    async def run(*words):
        arguments = [getattr(word, "url", word) for word in words]
        # The command would start a loop of its own; the simulator and the clock are on this one.
        started = []
        with (
            patch("asyncio.run", lambda work: started.append(work) or 0),
            pytest.raises(SystemExit) as ending,
        ):
            main(arguments)
        code = await started[0] if started else ending.value.code
        return Result(code, *capsys.readouterr())

    return run


@pytest.fixture
async def plug(virtual_time):
    """Put a device on a serial port, or with `tcp=True` on a network port."""
    async with AsyncExitStack() as stack:

        async def start(device, *, tcp=False, **options):
            return await stack.enter_async_context((TcpPort if tcp else PtyPort)(device, **options))

        yield start
        # Lets a port see that its client has gone.
        await asyncio.sleep(1)
