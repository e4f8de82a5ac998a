"""Requests in JSON lines, by which another process inspects and disturbs the devices."""

from collections.abc import Sequence
import json
from typing import Any

from .arguments import AnyPort
from .device import Device
from .panel.chain import Chain
from .panel.device import Panel
from .pty_port import PtyPort
from .tcp_port import TcpPort

LINE_LIMIT = 65536
DEVICE_ACTIONS = ("press_power", "pull_mains")
PORT_ACTIONS = ("unplug", "plug", "reset_connections", "half_open", "power_off", "power_on")
FIELDS = ("index", "display_id", "remote", "action", "fault", "count", "silent", "log")


def describe(index: int, port: AnyPort) -> dict[str, Any]:
    """Return what is on a port, and where to reach it."""
    devices = list(port.device) if isinstance(port.device, Chain) else [port.device]
    description = {
        "index": index,
        "family": port.device.family,
        "model": "+".join(dict.fromkeys(device.model for device in devices)),
        "baud_rate": port.device.baud_rate,
        "url": port.url,
    }
    if ids := [device.display_id for device in devices if isinstance(device, Panel)]:
        description["display_ids"] = ids
    if isinstance(port, PtyPort):
        return description | {"path": port.path}
    return description | {"host": port.host, "port": port.port, "bridge": port.bridge}


def respond(ports: Sequence[AnyPort], line: bytes) -> dict[str, Any]:
    """Carry out one request, and return the device's condition or an error."""
    if len(line) > LINE_LIMIT:
        return {"error": f"a request may have at most {LINE_LIMIT} bytes"}
    try:
        return _carry_out(ports, json.loads(line))
    except (KeyError, OSError, TypeError, ValueError) as error:
        return {"error": str(error)}


def _carry_out(ports: Sequence[AnyPort], request: object) -> dict[str, Any]:
    if not isinstance(request, dict) or request.keys() - set(FIELDS):
        raise ValueError(f"a request is an object with any of {', '.join(FIELDS)}")
    index = request.get("index", 0)
    if index not in range(len(ports)):
        raise ValueError(f"index must be 0 to {len(ports) - 1}, not {index!r}")
    port = ports[index]
    device = _pick(port, request.get("display_id"))
    if "remote" in request:
        device.remote(**request["remote"])
    if (action := request.get("action")) in DEVICE_ACTIONS:
        getattr(device, action)()
    elif action in PORT_ACTIONS and hasattr(port, action):
        getattr(port, action)()
    elif action is not None:
        known = [*DEVICE_ACTIONS, *(name for name in PORT_ACTIONS if hasattr(port, name))]
        raise ValueError(f"action must be one of {', '.join(known)}, not {action!r}")
    if "fault" in request:
        port.faults.once(request["fault"], request.get("count", 1))
    if "silent" in request:
        port.faults.silent = bool(request["silent"])
    return _condition(port, device, request.get("log", 0))


def _pick(port: AnyPort, display_id: int | None) -> Device:
    if not isinstance(port.device, Chain):
        return port.device
    return port.device.panels[0] if display_id is None else port.device[display_id]


def _condition(port: AnyPort, device: Device, log_size: int) -> dict[str, Any]:
    condition: dict[str, Any] = {
        "phase": device.phase,
        "state": device.state,
        "keys": device.keys,
        "hazards": device.hazards,
        "request_count": device.request_count,
        "wrong_baud_bytes": device.wrong_baud_bytes,
    }
    if isinstance(port, TcpPort):
        condition["clients"] = port.clients
    if log_size > 0:
        condition["log"] = [
            {"time": entry.time, "data": entry.data.hex(), "write": entry.write, "lost": entry.lost}
            for entry in device.log[-log_size:]
        ]
    return condition
