"""Diagnostics, and replaying them."""

import asyncio
import json

from homeassistant.helpers.json import json_bytes
import pytest

from custom_components.display_rs232.diagnostics import async_get_config_entry_diagnostics
from simulator import Boland, Panel, Projector, Replay


async def download(added):
    data = await async_get_config_entry_diagnostics(added.hass, added.entry)
    return json.loads(json_bytes({"data": data}))


def received(diagnostics):
    return b"".join(bytes.fromhex(item["received"]) for item in diagnostics["data"]["exchanges"])


async def test_contents(rig, snapshot):
    added = await rig.add(await rig.network(Panel("rp652")), settle=120)

    data = (await download(added))["data"]

    assert len(data["exchanges"]) == 200
    assert data["exchanges"][0]["time"] == 0
    assert {"sent": "38 30 31 67 6c 30 30 30 0d", "received": "38 30 31 72 6c 30 30 31 0d"} in [
        {key: item[key] for key in ("sent", "received")} for item in data["exchanges"]
    ]
    assert data["counters"]["requests"] > 200
    assert data["displays"] == snapshot


@pytest.mark.parametrize("fault", [None, "split", "merged", "late"])
@pytest.mark.parametrize(
    "make", [lambda: Projector("EVERYTHING", untidy_mac=True), lambda: Panel("interactive")]
)
async def test_addresses_and_serial_numbers_are_redacted(rig, make, fault):
    added = await rig.add(await rig.network(make()))
    await added.reload(settle=0)
    if fault:
        added.port.faults.randomly(2, **{fault: 0.3})
    await asyncio.sleep(25)
    added.port.faults.clear()
    if added.device.family == "panel":
        await added.action("get_network_settings", response=True)
    state = added.device.state
    mac, serial = state["mac_address"], state["serial_number"]

    diagnostics = await download(added)

    text, stream = json.dumps(diagnostics).upper(), received(diagnostics)
    assert b"MACADDR=" in stream or b"r\xe1\x01\x00\x00\x00\x00" in stream
    for secret in (mac[-8:], serial, added.port.host):
        assert secret.upper() not in text
        assert secret.upper().encode() not in stream.upper()
    assert bytes.fromhex(mac.replace(":", ""))[3:] not in stream


async def test_serial_port_is_redacted_even_in_an_error(rig):
    added = await rig.add(Boland())
    added.port.unplug()
    await asyncio.sleep(10)

    diagnostics = await download(added)

    assert diagnostics["data"]["displays"][0]["last_error"] == "port_missing"
    assert added.port.path not in json.dumps(diagnostics)


@pytest.mark.parametrize("make", [lambda: Projector("W1100"), lambda: Panel("generic"), Boland])
async def test_simulator_replays_a_report(rig, hass, make, tmp_path):
    device = make()
    device.remote(brightness=79)
    reported = await rig.add(device, settle=15)
    brightness, source = reported.state("brightness"), reported.attributes()["source"]
    report = tmp_path / "report.json"
    report.write_text(json.dumps(await download(reported)))
    await hass.config_entries.async_remove(reported.entry.entry_id)

    replayed = await rig.add(await rig.network(Replay.from_file(report)), settle=60)

    assert (replayed.state("brightness"), replayed.attributes()["source"]) == (brightness, source)
