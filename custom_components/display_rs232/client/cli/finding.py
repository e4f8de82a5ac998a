"""The commands that find displays: `detect` and `scan`."""

from dataclasses import replace
from typing import Annotated, Any

import serialx
import typer

from ..address import Address
from ..boland import BolandDriver
from ..detection import Detection, enable_acknowledgements
from ..panel import PanelDriver
from ..settings import Setting
from .failures import UsageError
from .output import Output
from .target import AddressArgument, Target

_IDENTITY = {Setting.SERIAL_NUMBER: "Serial", Setting.MAC: "MAC", Setting.FIRMWARE: "Firmware"}


async def detect_display(
    target: Target,
    output: Output,
    address: AddressArgument,
    *,
    enable_replies: Annotated[
        bool,
        typer.Option("--enable-replies", help="First tell a silent Boland monitor to answer."),
    ] = False,
) -> None:
    """Find the protocol, speed, model and command set. It only reads."""
    where = Address.parse(address)
    if enable_replies:
        if target.family not in (None, BolandDriver):
            raise UsageError(problem="--enable-replies is for Boland monitors")
        target = replace(target, family=BolandDriver)
        assumed = target.assume(where, BolandDriver)
        await enable_acknowledgements(assumed.address, assumed.baud_rate)
    found = await target.search(where, output)
    (display,) = _announce(found, output)
    rows = [("Model", display["model"]), ("Command set", display["command_set"])]
    rows += [(title, display[setting]) for setting, title in _IDENTITY.items()]
    output.table(("Found", "Value"), (row for row in rows if row[1]))

    # A bridge sets the speed itself.
    speed = "" if found.address.host else f" --baud {found.baud_rate}"
    chain = "" if display["id"] == 1 else f" --id {display['id']}"
    output.text(
        f"\nQuicker next time: {found.address} --family {found.family.family}{speed}{chain}"
    )


async def scan(
    target: Target,
    output: Output,
    address: Annotated[
        str | None, typer.Argument(metavar="[ADDRESS]", help="The port or host of a chain.")
    ] = None,
) -> None:
    """List the panels of a chain, or with no address this computer's serial ports."""
    if address is None:
        await _list_ports(output)
        return
    if target.family not in (None, PanelDriver):
        raise UsageError(problem="Only panels form a chain; use detect for any other display")
    displays = _announce(await target.search(Address.parse(address), output, scan=True), output)
    columns = {
        "id": "ID",
        "model": "Model",
        "command_set": "Command set",
        "serial_number": "Serial",
    }
    output.table(list(columns.values()), ([row[key] for key in columns] for row in displays))


def _announce(found: Detection, output: Output) -> list[dict[str, Any]]:
    """Print where the line is and what it speaks, and return the displays that answered."""
    family, baud_rate = found.family, None if found.address.host else found.baud_rate
    displays = [
        {
            "id": display_id,
            "model": family.model_name(learned),
            "command_set": found.command_set(display_id).name,
            **{setting.value: learned.facts.get(setting) for setting in _IDENTITY},
        }
        for display_id, learned in found.displays.items()
        if display_id in found.answered
    ]
    line = {"address": str(found.address), "family": family.family, "baud_rate": baud_rate}
    output.data({**line, "displays": displays})
    speed = f" at {baud_rate} baud" if baud_rate else ""
    output.text(f"{family.manufacturer} {family.noun} on {found.address}{speed}\n", "bold")
    return displays


async def _list_ports(output: Output) -> None:
    ports = [
        {"port": port.device, "manufacturer": port.manufacturer, "product": port.product}
        for port in await serialx.async_list_serial_ports()
    ]
    output.data({"ports": ports})
    if ports:
        output.table(("Port", "Manufacturer", "Product"), (list(port.values()) for port in ports))
    else:
        output.text("No serial ports. Plug the adapter in; it may need its maker's driver.")
