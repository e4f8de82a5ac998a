"""`detect` and `scan`."""

import threading
from types import SimpleNamespace
from unittest.mock import patch

import pytest

from simulator import Boland, Chain, Panel, Projector


@pytest.mark.parametrize(
    ("device", "family", "baud_rate", "model", "command_set"),
    [
        (lambda: Projector("MS612ST"), "projector", 115200, "MS612ST", "projector"),
        (lambda: Panel(model="RP652"), "panel", 38400, "RP652", "panel_rp652"),
        (lambda: Boland("DT-1920", baud_rate=9600), "boland", 9600, "DT-1920", "boland_newer"),
    ],
)
async def test_detect_only_reads(cli, plug, device, family, baud_rate, model, command_set):
    port = await plug(device())
    result = await cli("detect", port, "--json")
    (display,) = result.json["displays"]
    assert (result.code, result.err) == (0, "")
    assert (result.json["family"], result.json["baud_rate"]) == (family, baud_rate)
    assert (display["id"], display["model"], display["command_set"]) == (1, model, command_set)
    assert port.device.writes == []


async def test_detect_prints_options_that_work(cli, plug):
    port = await plug(Panel("rp552", display_id=7))
    result = await cli("detect", port, "--id", "7")
    assert result.lines[0] == f"BenQ panel on {port.url} at 9600 baud"
    assert "Command set panel_rp552" in result.lines
    options = result.lines[-1].removeprefix("Quicker next time: ").split()
    assert options == [port.url, "--family", "panel", "--baud", "9600", "--id", "7"]
    assert (await cli("get", *options, "power")).out == "on\n"


@pytest.mark.parametrize("form", ["{}:{}", "socket://{}:{}", " TCP://{}:{} "])
async def test_a_host_or_a_url_has_no_speed(cli, plug, form):
    port = await plug(Panel("signage"), tcp=True)
    result = await cli("detect", form.format(port.host, port.port))
    assert result.lines[0] == f"BenQ panel on {port.host}:{port.port}"
    assert "--baud" not in result.out


async def test_a_silent_monitor_is_told_to_answer_only_when_asked(cli, plug):
    port = await plug(Boland(acknowledgements=False))
    silent = await cli("detect", port, "--family", "boland")
    assert (silent.code, port.device.writes) == (3, [])
    assert "--enable-replies" in silent.err

    assert "Model SVX-1920" in (await cli("detect", port, "--enable-replies")).lines
    assert port.device.writes == [b"\xc1\x31"]


async def test_scan_lists_a_chain(cli, plug):
    port = await plug(Chain([Panel("rp552", display_id=3), Panel("generic", display_id=98)]))
    found = (await cli("scan", port, "--json")).json["displays"]
    assert [(row["id"], row["command_set"]) for row in found] == [
        (3, "panel_rp552"),
        (98, "panel_generic"),
    ]
    lines = (await cli("scan", port, "--baud", "9600")).lines
    assert [line.split()[:3] for line in lines[-2:]] == [
        ["3", "RP552", "panel_rp552"],
        ["98", "TL650", "panel_generic"],
    ]


async def test_scan_without_an_address_lists_serial_ports(cli):
    adapter = SimpleNamespace(device="COM3", manufacturer="FTDI", product=None)
    with patch("serialx.async_list_serial_ports", return_value=[adapter]):
        assert (await cli("scan")).lines[-1] == "COM3 FTDI -"
        assert (await cli("scan", "--json")).json["ports"][0]["port"] == "COM3"
    with patch("serialx.async_list_serial_ports", return_value=[]):
        assert (await cli("scan")).out.startswith("No serial ports.")


async def test_trace_shows_detection_and_stays_out_of_the_result(cli, plug):
    port = await plug(Boland())
    result = await cli("get", port, "brightness", "--trace", "--json")
    trace = [" ".join(line.split()[1:]) for line in result.err.splitlines()]
    assert result.json == {"brightness": 50}
    assert trace[:2] == ["> C8 3F .?", "< C8 3F 31 .?1"]
    assert trace[-2:] == ["> 81 3F .?", "< 81 3F 38 30 .?80"]
    assert (await cli("get", port, "brightness")).err == ""


async def test_progress_is_shown_in_a_terminal_and_only_on_stderr(cli, plug, monkeypatch):
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    monkeypatch.setenv("TTY_INTERACTIVE", "1")
    monkeypatch.setenv("TERM", "xterm")
    result = await cli("status", await plug(Boland()), "--json")
    assert "Looking for a display" in result.err
    assert result.json["model"] == "SVX-1920"
    for thread in threading.enumerate():
        # The bar's thread is told to end, and not waited for.
        if type(thread).__module__.startswith("rich"):
            thread.join()


async def test_a_command_set_skips_detection(cli, plug):
    port = await plug(Panel(model="RP652"))
    result = await cli("get", port, "power", "--command-set", "Panel RP652")
    assert (result.out, port.device.wrong_baud_bytes) == ("on\n", 0)


async def test_a_command_set_brings_its_tcp_port(cli, plug, host):
    await plug(Panel("signage"), tcp=True, host=host, port=4660)
    assert (await cli("get", host, "power", "--command-set", "panel_signage")).out == "on\n"
