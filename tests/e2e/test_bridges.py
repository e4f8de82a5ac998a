"""Displays behind Debian's ser2net, and behind a stand-in for an ESPHome serial proxy."""

import asyncio
import base64
from contextlib import asynccontextmanager
import logging

import psutil
import pytest

from script.harness import eventually
from script.harness.process import available_port
from simulator import Boland, Panel, Projector
from tests.e2e.esphome_node import EsphomeNode
from tests.e2e.helpers import expect
from tests.integration import conftest
from tests.integration.flows.helpers import accept
from tests.integration.rig import Added

rig, no_multicast = conftest.rig, conftest.no_multicast

ACCEPTERS = {"raw": "tcp", "telnet": "telnet,tcp", "rfc2217": "telnet(rfc2217),tcp"}
# A panel reports it in binary, where FF is Telnet's escape and 0D ends a packet.
MAC = "80:65:e9:ff:0d:ff"
DEVICES = {
    "projector": (lambda: Projector("W1070"), "HDMI 2", "hdmi2"),
    "panel": (lambda: Panel("signage", state={"mac_address": MAC.upper()}), "VGA", 0),
    "boland": (Boland, "DVI", "F1"),
}


@asynccontextmanager
async def ser2net(port, mode):
    """Put a bridge in front of a serial port, and give its TCP port."""
    number = available_port()
    # With RFC 2217 it is for the client to set the right speed.
    speed = 1200 if mode == "rfc2217" else port.device.baud_rate
    lines = (
        "connection: &display",
        f"  accepter: {ACCEPTERS[mode]},127.0.0.1,{number}",
        f"  connector: serialdev,{port.path},{speed}n81,local",
    )
    process = await asyncio.create_subprocess_exec("ser2net", "-n", "-u", "-Y", "#".join(lines))

    async def listening():
        return any(
            each.laddr.port == number for each in psutil.Process(process.pid).net_connections()
        )

    try:
        await eventually(listening, "ser2net")
        yield number
    finally:
        process.kill()
        await process.wait()


async def add(rig, port, connection, fields):
    form = await rig.start_flow(connection, fields)
    assert form["step_id"] == "confirm", form
    result = await accept(rig, form)
    return Added(
        rig.hass, result["result"], port, port.device, result["data"]["displays"][0]["uid"]
    )


async def expect_source(display, source):
    async def read():
        return display.attributes().get("source")

    await expect(read, source)


async def check_control(display, family):
    _, source, code = DEVICES[family]
    assert display.entry.data["family"] == family
    await display.call("select_source", source=source)
    assert (display.device.state["source"], display.device.hazards) == (code, [])
    await expect_source(display, source)
    if family == "panel":
        assert display.entry.unique_id == MAC


@pytest.mark.needs("ser2net")
class TestSer2net:
    @pytest.fixture
    def virtual_time(self):
        """Real time, since the virtual clock does not wait for another process."""

    @pytest.mark.parametrize("mode", ACCEPTERS)
    @pytest.mark.parametrize("family", DEVICES)
    async def test_each_family_in_each_mode(self, rig, family, mode):
        port = await rig.serial(DEVICES[family][0]())
        async with ser2net(port, mode) as number:
            if mode == "rfc2217":
                display = await add(
                    rig, port, "serial", {"device": f"rfc2217://127.0.0.1:{number}"}
                )
                assert display.entry.data["baud_rate"] == port.device.baud_rate
            else:
                display = await add(rig, port, "network", {"host": "127.0.0.1", "port": number})
            await check_control(display, family)
        if family == "boland":
            assert port.device.wrong_baud_bytes == 0

    async def test_an_rfc2217_url_for_a_raw_port_says_why_it_fails(self, rig):
        async with ser2net(await rig.serial(Projector()), "raw") as number:
            form = await rig.start_flow("serial", {"device": f"rfc2217://127.0.0.1:{number}"})
        assert form["errors"] == {"base": "cannot_connect"}
        assert "RFC 2217" in form["description_placeholders"]["reason"]

    @pytest.mark.parametrize("mode", ACCEPTERS)
    async def test_a_bridge_that_has_a_client_says_so(self, rig, mode):
        async with ser2net(await rig.serial(Projector()), mode) as number:
            _, other = await asyncio.open_connection("127.0.0.1", number)
            scheme = "rfc2217" if mode == "rfc2217" else "socket"
            fields = {"device": f"{scheme}://127.0.0.1:{number}", "family": "boland"}
            form = await rig.start_flow("serial", fields)
            other.close()
        assert form["errors"] == {"base": "connection_lost"}


class TestEsphome:
    @pytest.mark.parametrize("family", DEVICES)
    async def test_each_family_and_a_reconnection(self, rig, family):
        async with EsphomeNode(DEVICES[family][0]()) as node:
            display = await add(rig, node, "serial", {"device": node.url})
            assert display.entry.data["baud_rate"] == node.device.baud_rate
            await asyncio.sleep(10)
            node.disconnect()
            await check_control(display, family)
            await rig.hass.config_entries.async_unload(display.entry.entry_id)
            assert node.subscriber is None

    async def test_ports_of_one_node_are_told_apart(self, rig):
        async with EsphomeNode(Boland()) as node:
            await add(rig, node, "serial", {"device": node.url})
            await asyncio.sleep(5)

            async def try_adding(url):
                result = await rig.start_flow("serial", {"device": url})
                return result.get("reason") or result["errors"]["base"]

            assert await try_adding(f"{node.url}&password=x") == "already_configured"
            assert await try_adding(node.url.replace("Display", "Other")) == "no_reply"
            assert await try_adding(node.url.replace("?port_name=", "")) == "port_busy"

    async def test_a_password_is_in_no_title_form_or_log(self, rig, caplog):
        caplog.set_level(logging.DEBUG, "custom_components")
        caplog.set_level(logging.DEBUG, "serialx")
        async with EsphomeNode(Projector()) as node:
            form = await rig.start_flow("serial", {"device": f"{node.url}&password=hunter2"})
            result = await accept(rig, form)
            await asyncio.sleep(10)
        await asyncio.sleep(60)
        assert "Cannot connect" in caplog.text
        ours = [r.getMessage() for r in caplog.records if r.name.startswith(("custom_", "serialx"))]
        assert "hunter2" not in str([ours, form["description_placeholders"], result["title"]])

    @pytest.mark.parametrize(
        "key", [base64.b64encode(b"\xfb\xef\xbe" + b"secret" * 5)[:43].decode() + "=", "c2VjcmV0"]
    )
    async def test_a_wrong_key_is_not_repeated(self, rig, key):
        async with EsphomeNode(Projector()) as node:
            form = await rig.start_flow("serial", {"device": f"{node.url}&key={key}"})
        assert form["errors"] == {"base": "cannot_connect"}
        assert "c2VjcmV0" not in str(form["description_placeholders"])

    async def test_a_port_from_the_picker_waits_for_esphome(self, rig):
        form = await rig.start_flow("serial", {"device": "esphome-hass://esphome/1?port_name=A"})
        assert form["description_placeholders"]["reason"] == "ESPHome has not loaded yet"
