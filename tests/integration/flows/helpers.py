"""What the tests of the flows share."""

import asyncio

from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers.service_info.dhcp import DhcpServiceInfo

from custom_components.display_rs232.const import DOMAIN
from simulator import Chain, Panel
from tests.integration.rig import SETTLE, Added


def prefilled(form):
    """Return what the frontend submits for a form that is left as it comes."""

    def values(schema):
        for key, field in schema.schema.items():
            if hasattr(field, "options") and hasattr(field, "schema"):
                yield str(key), dict(values(field.schema))
            elif (suggested := (key.description or {}).get("suggested_value")) is not None:
                yield str(key), suggested
            elif callable(key.default):
                yield str(key), key.default()

    return dict(values(form["data_schema"]))


async def accept(rig, form, **changes):
    """Submit a form as it comes, but for some changes."""
    assert form["type"] is FlowResultType.FORM, form
    fields = {key: value for key, value in (prefilled(form) | changes).items() if value is not None}
    return await rig.submit(form, fields)


async def created(rig, result, port):
    """Return the first display of the entry that a flow has made, once it has settled."""
    assert result["type"] is FlowResultType.CREATE_ENTRY, result
    await asyncio.sleep(SETTLE)
    return Added(
        rig.hass, result["result"], port, port.device, result["data"]["displays"][0]["uid"]
    )


async def by_hand(rig, port, **fields):
    """Fail detection, and go on to the form for setting up by hand."""
    form = await rig.detect(port, **fields)
    assert form["errors"], form
    return await accept(rig, form, manual=True)


def chain(*ids, command_set="signage", **options):
    return Chain([Panel(command_set, display_id=id_, unit=id_, **options) for id_ in ids])


def ids_of(entry):
    return [display["id"] for display in entry.data["displays"]]


async def lease(hass, host, mac):
    """Report an address as DHCP discovery does."""
    info = DhcpServiceInfo(ip=host, hostname="", macaddress=mac.replace(":", "").lower())
    return await hass.config_entries.flow.async_init(DOMAIN, context={"source": "dhcp"}, data=info)
