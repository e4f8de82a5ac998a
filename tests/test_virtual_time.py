"""The virtual clock skips waits, and never overtakes real work."""

import asyncio
from contextlib import ExitStack, closing
import os
import socket
import threading
import time

from homeassistant.core import Context, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.script import Script
from homeassistant.helpers.storage import Store
import pytest
import serialx

ROUNDS = 500
# Any jump at all, while a reply is under way, runs into this timeout.
INSTANT = 1e-6


async def echo(reader, writer):
    with closing(writer):
        while (data := await reader.read(4096)) not in (b"", b"bye"):
            writer.write(data)


@pytest.fixture
async def echo_address():
    async with await asyncio.start_server(echo, "127.0.0.1", 0) as server:
        yield server.sockets[0].getsockname()
        server.close_clients()


@pytest.fixture
async def echo_terminal():
    loop = asyncio.get_running_loop()
    master, slave = os.openpty()
    loop.add_reader(master, lambda: os.write(master, os.read(master, 4096)))
    yield os.ttyname(slave)
    loop.remove_reader(master)
    os.close(master)
    os.close(slave)


async def test_sleep_takes_exactly_its_virtual_time(virtual_time):
    await asyncio.sleep(7 * 24 * 3600)
    assert virtual_time.elapsed == 7 * 24 * 3600


@pytest.mark.parametrize("over_tcp", [False, True], ids=["terminal", "tcp"])
async def test_replies_beat_any_timeout(virtual_time, echo_terminal, echo_address, over_tcp):
    url = "socket://{}:{}".format(*echo_address) if over_tcp else echo_terminal
    reader, writer = await serialx.open_serial_connection(url, baudrate=9600)
    for number in range(ROUNDS):
        message = b"%d\n" % number
        async with asyncio.timeout(INSTANT):
            writer.write(message)
            assert await reader.readline() == message
        await asyncio.sleep(1)
    writer.close()
    await writer.wait_closed()


async def test_connects_and_closes_beat_any_timeout(virtual_time, echo_address):
    for _ in range(ROUNDS):
        async with asyncio.timeout(INSTANT):
            reader, writer = await asyncio.open_connection(*echo_address)
            writer.write(b"bye")
            assert await reader.read() == b""
            writer.close()
    assert virtual_time.elapsed == 0


async def test_bytes_that_the_kernel_holds_back_beat_any_timeout(virtual_time):
    """A corked socket keeps a short write for 200 ms of real time."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        reader, writer = await asyncio.open_connection(*listener.getsockname())
        with listener.accept()[0] as far, closing(writer):
            far.setsockopt(socket.IPPROTO_TCP, socket.TCP_CORK, 1)
            far.send(b"late\n")
            async with asyncio.timeout(INSTANT):
                assert await reader.readline() == b"late\n"


async def test_silence_times_out(virtual_time):
    with socket.create_server(("127.0.0.1", 0)) as never_accepts:
        reader, writer = await asyncio.open_connection(*never_accepts.getsockname())
        writer.write(b"anyone?")
        with closing(writer), pytest.raises(TimeoutError):
            await asyncio.wait_for(reader.read(1), 3600)
    assert virtual_time.elapsed == 3600


async def test_unanswered_connect_times_out(virtual_time):
    with ExitStack() as stack:
        listener = stack.enter_context(socket.create_server(("127.0.0.1", 0), backlog=0))
        _, fills_backlog = await asyncio.open_connection(*listener.getsockname())
        stack.callback(fills_backlog.close)
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(asyncio.open_connection(*listener.getsockname()), 3600)
    assert virtual_time.elapsed == 3600


async def test_executor_jobs_beat_any_timeout(virtual_time):
    async with asyncio.timeout(INSTANT):
        await asyncio.to_thread(time.sleep, 0.05)
        for _ in range(ROUNDS):
            await asyncio.to_thread(int)
    assert virtual_time.elapsed == 0


async def test_abandoned_executor_job_is_waited_for(virtual_time):
    started, finished = threading.Event(), threading.Event()

    def job():
        started.set()
        time.sleep(0.05)
        finished.set()

    future = asyncio.get_running_loop().run_in_executor(None, job)
    started.wait()
    future.cancel()
    await asyncio.sleep(1)
    assert finished.is_set()


async def test_home_assistant_follows_the_clock(hass, hass_storage, virtual_time):
    called_at = []
    async_call_later(hass, 30, callback(lambda _: called_at.append(virtual_time.elapsed)))
    Store(hass, 1, "delayed").async_delay_save(lambda: {"at": virtual_time.elapsed}, 60)
    script = Script(hass, cv.SCRIPT_SCHEMA([{"delay": 90}]), "Wait", "test")

    await script.async_run(context=Context())

    assert called_at == [30]
    assert hass_storage["delayed"]["data"] == {"at": 60}
    assert virtual_time.elapsed == 90
