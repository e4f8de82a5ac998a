"""The simulator's ports, faults, replay and command line."""

import asyncio
import json
import os
from pathlib import Path
import socket
import subprocess
import sys

from hypothesis import given, settings, strategies as st
import pytest

from simulator import Boland, Panel, Projector, PtyPort, Replay, TcpPort, WakeListener, create

from .client import ask, connect

VOLUME, VOLUME_IS = b"801gf000\r", b"801rf020\r"
SIMULATOR = [sys.executable, "-m", "simulator"]
ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("kind", [PtyPort, TcpPort])
async def test_a_reply_takes_the_wire_time_and_the_latency(virtual_time, kind):
    async with kind(Panel(latency=0.02)) as port, connect(port) as exchange:
        # 18 bytes at 9600 baud are 18.75 ms.
        assert await exchange(VOLUME, wait=0.0387) == b""
        assert await exchange(b"", wait=0.0001) == VOLUME_IS


async def test_deaf_at_the_wrong_baud_rate(virtual_time):
    async with PtyPort(Boland()) as port, connect(port, 9600) as exchange:
        assert await exchange(b"\xc8?") == b""
        assert port.device.wrong_baud_bytes == 2


async def test_a_change_of_baud_rate(virtual_time):
    async with PtyPort(Projector(echo="none")) as port:
        async with connect(port) as exchange:
            assert await exchange(b"\r*baud=14400#\r") == b">*BAUD=14400#\r\n"
            assert await exchange(b"\r*baud=?#\r") == b""
        async with connect(port, 14400) as exchange:
            assert await exchange(b"\r*baud=?#\r") == b">*BAUD=14400#\r\n"


async def test_the_idle_marker(virtual_time):
    async with PtyPort(Projector("W1070")) as port, connect(port) as exchange:
        assert await exchange(b"\r", wait=4) == b">\x00"
        assert await exchange(b"", wait=2) == b"\r\n\x00"


async def test_unplugging(virtual_time):
    async with PtyPort(Panel()) as port:
        async with connect(port) as exchange:
            port.unplug()
            with pytest.raises((OSError, EOFError)):
                await exchange(VOLUME)
        assert not os.path.lexists(port.path)  # noqa: ASYNC240
        port.plug()
        async with connect(port) as exchange:
            assert await exchange(VOLUME) == VOLUME_IS


@pytest.mark.parametrize(
    ("fault", "first", "second", "heard"),
    [
        ("drop_request", b"", VOLUME_IS, 1),
        ("drop_reply", b"", VOLUME_IS, 2),
        ("late", b"", VOLUME_IS * 2, 2),
        ("doubled", VOLUME_IS * 2, VOLUME_IS, 2),
        ("merged", b"", VOLUME_IS * 2, 2),
        ("unsolicited", b"801rg000\r" + VOLUME_IS, VOLUME_IS, 2),
        ("noise", b"\x01mo\x00\x00\xdc" + VOLUME_IS, VOLUME_IS, 2),
        ("garbled", b"\x01mo\x00\x00\xdc", VOLUME_IS, 2),
    ],
)
async def test_faults(virtual_time, fault, first, second, heard):
    async with TcpPort(Panel()) as port, connect(port) as exchange:
        port.faults.once(fault)
        assert [await exchange(VOLUME), await exchange(VOLUME)] == [first, second]
        assert port.device.request_count == heard


async def test_a_split_reply(virtual_time):
    async with TcpPort(Panel()) as port, connect(port) as exchange:
        port.faults.always("split")
        head, tail = await exchange(VOLUME, wait=0.05), await exchange(b"")
        assert VOLUME_IS not in (head, tail)
        assert head + tail == VOLUME_IS


async def test_unasked_reports_and_crossed_replies(virtual_time):
    panel = Panel(unasked_reports=True, crosses_replies=True)
    async with TcpPort(panel) as port, connect(port) as one, connect(port) as other:
        assert [await one(VOLUME), await other(b"")] == [b"", VOLUME_IS]
        panel.remote(volume=7)
        assert await one(b"") == b"801rf007\r"


async def test_the_own_port_dies_in_standby_until_wake_on_lan(virtual_time):
    panel = Panel("signage", warm_up=15, state={"mac_address": "00:22:64:7E:2C:82"})
    async with TcpPort(panel) as port, WakeListener([panel]) as listener:
        async with connect(port) as exchange:
            with pytest.raises(EOFError, match=r"401\+"):
                await exchange(b"801s!002\r")
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            packet = b"\xff" * 6 + bytes.fromhex("0022647E2C82") * 16
            sender.sendto(packet, (listener.host, listener.port))
        await asyncio.sleep(14)
        with pytest.raises(ConnectionRefusedError):
            await asyncio.open_connection(port.host, port.port)
        await asyncio.sleep(2)
        async with connect(port) as exchange:
            assert await exchange(b"801gl000\r") == b"801rl003\r"


async def test_a_bridge_outlasts_standby_but_not_its_own_power(virtual_time):
    async with TcpPort(Panel(on=False), bridge=True) as port, connect(port) as exchange:
        assert await exchange(b"801gl000\r") == b"801rl000\r"
        port.power_off()
        assert await exchange(b"801gl000\r") == b""
        port.power_on()
        with pytest.raises(ConnectionResetError):
            await exchange(b"801gl000\r")


async def test_half_open_and_reset(virtual_time):
    async with TcpPort(Panel()) as port, connect(port) as old:
        assert await old(VOLUME) == VOLUME_IS
        port.half_open()
        async with connect(port) as new:
            assert [await old(VOLUME), await new(VOLUME), port.clients] == [b"", VOLUME_IS, 1]
            port.reset_connections()
            with pytest.raises(ConnectionResetError):
                await new(b"")


async def test_replay():
    replies = [b"801rf001\r", b"", b"801rf002\r"]
    exchanges = [{"time": 1.0, "sent": VOLUME.hex(), "received": data.hex()} for data in replies]
    replay = Replay({"data": {"family": "panel", "exchanges": exchanges}})
    assert ask(replay, b"801gl000\r") == b""
    assert [ask(replay, VOLUME[:4], VOLUME[4:]) for _ in range(4)] == [*replies, replies[-1]]
    with pytest.raises(ValueError, match=r"need data\.family"):
        Replay({"data": {}})


@pytest.mark.parametrize(
    ("name", "sent", "received"),
    [
        ("EVERYTHING", b"\r*modelname=?#\r", b"*MODELNAME=EVERYTHING#\r\n"),
        ("generic", b"801g$000\r", b"801r$000\r"),
        # Garbage can switch acknowledgements off, so C1 31 comes first.
        ("SVX-1920", b"\xc11\xcb1", b"\xcb141721"),
    ],
)
@settings(max_examples=50)
@given(garbage=st.lists(st.binary(max_size=40), max_size=5))
def test_a_device_answers_after_any_garbage(name, sent, received, garbage):
    async def answers():
        return ask(create(name), *garbage, sent)

    loop = asyncio.new_event_loop()
    try:
        assert loop.run_until_complete(answers()).endswith(received)
    finally:
        loop.close()


def test_the_command_line():
    command = [*SIMULATOR, "w1070,on=false", "rp552*2+bar@bridge", "--json"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, text=True, **pipes) as process:

        def request(**fields):
            print(json.dumps(fields), file=process.stdin, flush=True)
            return json.loads(process.stdout.readline())

        try:
            projector, chain = json.loads(process.stdout.readline())["devices"]
            assert chain["display_ids"] == [1, 2, 3]
            assert request(action="press_power")["phase"] == "warming"
            assert request(index=1, display_id=3, remote={"volume": 7})["state"]["volume"] == 7
            with socket.create_connection((chain["host"], chain["port"]), timeout=30) as client:
                client.sendall(b"803gf000\r")
                assert client.recv(100) == b"803rf007\r"
            assert request(index=2) == {"error": "index must be 0 to 1, not 2"}
        finally:
            process.terminate()
    assert process.returncode == 0
    assert not Path(projector["path"]).parent.exists()


@pytest.mark.parametrize(
    ("argument", "error"),
    [("W9", "no device is called 'W9'"), ("W700+bar", "only panels"), ("bar@tcp:x", "a port must")],
)
def test_the_command_line_names_a_mistake(argument, error):
    result = subprocess.run(
        [*SIMULATOR, argument], cwd=ROOT, capture_output=True, text=True, check=False
    )
    assert result.returncode == 2
    assert error in result.stderr
