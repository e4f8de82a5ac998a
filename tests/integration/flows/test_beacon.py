"""Projectors that multicast the AMX beacon."""

import asyncio
import socket
from unittest.mock import patch

from homeassistant.components import network
import psutil
import pytest

from custom_components.display_rs232.const import DOMAIN
from custom_components.display_rs232.discovery import beacon
from custom_components.display_rs232.discovery.beacon import MAX_SENDERS, REPEAT_AFTER
from simulator import Boland, Projector
from tests.integration.flows.helpers import accept, created

GROUP = "239.255.250.250"
BEACON = "AMXB<-UUID={}><-SDKClass=VideoProjector><-Make=BenQ><-Model=W1070><-Revision=1.0.0>\r"


def listeners():
    return sum(each.laddr == (GROUP, 9131) for each in psutil.Process().net_connections("udp4"))


@pytest.fixture
async def announce(host):
    """Multicast from the projector's address, to a port that no other test process listens on."""
    adapters = [{"enabled": True, "ipv4": [{"address": "127.0.0.1"}]}]
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender:
        sender.bind((host, 0))
        sender.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_IF, socket.inet_aton("127.0.0.1"))

        async def send(text, wait=2):
            sender.sendto(text.encode("latin-1"), (GROUP, beacon.PORT))
            await asyncio.sleep(wait)

        with (
            patch.object(network, "async_get_loaded_adapters", return_value=adapters),
            patch.object(beacon, "PORT", sender.getsockname()[1]),
        ):
            yield send


@pytest.fixture
async def projector(rig, host):
    return await rig.network(Projector("W1070"), host=host, port=8000)


async def open_flow(hass):
    return await hass.config_entries.flow.async_init(DOMAIN, context={"source": "user"})


def offers(hass):
    return hass.config_entries.flow.async_progress_by_handler(
        DOMAIN, match_context={"source": "integration_discovery"}
    )


async def test_other_tests_do_not_listen(rig):
    await rig.add(Boland(), settle=0)
    assert listeners() == 0


@pytest.mark.isolated
class TestInThePrivateNetwork:
    @pytest.mark.parametrize("uuid", ["8065E9010203", "80:65:e9:01:02:03", " 80-65-E9-01-02-03"])
    async def test_a_projector_is_offered_while_a_flow_is_open(
        self, rig, hass, announce, projector, uuid
    ):
        await open_flow(hass)
        await announce(BEACON.format(uuid))
        (offer,) = offers(hass)
        form = await hass.config_entries.flow.async_configure(offer["flow_id"])
        display = await created(rig, await accept(rig, form), projector)
        assert (display.entry.unique_id, display.state()) == ("80:65:e9:01:02:03", "on")

    async def test_other_beacons_are_passed_over(self, rig, hass, announce, projector):
        await open_flow(hass)
        good = BEACON.format("8065E9010203")
        for text in (
            "",
            "\xff" * 1400,
            good[1:],
            good.replace("BenQ", "Other"),
            BEACON.format("x"),
        ):
            await announce(text)
        assert projector.connection_count == 0

    async def test_a_repeated_beacon_is_acted_on_only_now_and_then(
        self, rig, hass, announce, projector
    ):
        await open_flow(hass)
        await announce(BEACON.format("8065E9010203"))
        hass.config_entries.flow.async_abort(offers(hass)[0]["flow_id"])
        await announce(BEACON.format("8065E9010203"), wait=REPEAT_AFTER)
        assert offers(hass) == []
        await announce(BEACON.format("8065E9010203"))
        assert (len(offers(hass)), projector.connection_count) == (1, 2)

    async def test_the_number_of_senders_is_limited(self, rig, hass, announce):
        await open_flow(hass)
        with patch("homeassistant.helpers.discovery_flow.async_create_flow") as create_flow:
            for number in range(MAX_SENDERS + 10):
                await announce(BEACON.format(f"8065E9{number:06X}"), wait=0.01)
        assert create_flow.call_count == MAX_SENDERS

    async def test_one_socket_lasts_as_long_as_an_entry_or_a_flow(self, rig, hass):
        flow = await open_flow(hass)
        display = await rig.add(Boland(), settle=0)
        assert listeners() == 1
        hass.config_entries.flow.async_abort(flow["flow_id"])
        assert listeners() == 1
        await hass.config_entries.async_unload(display.entry.entry_id)
        assert listeners() == 0

    async def test_a_port_that_is_taken_only_costs_the_beacon(self, rig, announce, caplog):
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as other:
            other.bind((GROUP, beacon.PORT))
            assert (await rig.add(Boland())).state() == "on"
        assert "will not be found by their AMX beacon" in caplog.text
