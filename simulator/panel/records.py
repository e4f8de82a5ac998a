"""A panel's binary values: model info, timers, network settings and the like."""

from ipaddress import IPv4Address

from ..device import State
from .behaviour import PanelBehaviour
from .command_sets import LAST_SOURCE
from .rows import CommandSet, span

TEXT_SIZE = 14
RECORD_SIZE = 9
TIMERS = span(1, 7)

INFO = {
    1: "customer",
    2: "model",
    3: "maker_model",
    4: "firmware",
    5: "lan_firmware",
    6: "serial_number",
}
ADDRESSES = {
    1: "ip_address",
    2: "subnet_mask",
    3: "gateway",
    4: "primary_dns",
    5: "secondary_dns",
}
# The address ends in 13, so that its packet holds a CR.
NETWORK_DEFAULTS: State = {
    "dhcp": 1,
    "ip_address": "192.0.2.13",
    "subnet_mask": "255.255.255.0",
    "gateway": "192.0.2.254",
    "primary_dns": "192.0.2.1",
    "secondary_dns": "192.0.2.2",
}
THERMAL = {1: "temperature", 2: "keypad_temperature"}
# Source code: the capability bit without which the panel refuses it.
OPTIONAL_SOURCES = {8: 0, 9: 3, 2: 4, 10: 5, 11: 6, 6: 7, 3: 8, 5: 9}
EVERY_CAPABILITY = 0x0FFF


def unused_timer(number: int, commands: CommandSet) -> list[int]:
    """Return flags and number, days, on time, off time and source of an idle timer."""
    null = 0xFF if commands.null_timers else 0
    return [number, 0, null, null, null, null, LAST_SOURCE]


def _selector(value: bytes, size: int) -> int | None:
    """Return the first byte of a query whose other bytes are rightly zero."""
    return value[0] if len(value) == size and not any(value[1:]) else None


def read_info(
    value: bytes, state: State, commands: CommandSet, habits: PanelBehaviour
) -> bytes | None:
    """Answer get 20."""
    item = _selector(value, 1 + TEXT_SIZE)
    if item is None or item not in commands.info or INFO[item] in habits.lacks:
        return None
    fill = b" " if habits.padding == "space" else b"\x00"
    if habits.padding == "full" and INFO[item].endswith(("firmware", "number")):
        fill = b"0"
    text: bytes = state[INFO[item]].encode()
    return value[:1] + text[:TEXT_SIZE].ljust(TEXT_SIZE, fill)


def read_thermal(value: bytes, state: State, habits: PanelBehaviour) -> bytes | None:
    """Answer get 71, in either form."""
    if value == b"0000" and habits.thermal_form in ("short", "both"):
        return b"%+04d" % state["temperature"]
    board = _selector(value, 5)
    if board in THERMAL and habits.thermal_form in ("long", "both"):
        return value[:1] + b"%+04d" % state[THERMAL[board]]
    return None


def read_network(value: bytes, state: State, commands: CommandSet) -> bytes | None:
    """Answer get E1."""
    item = _selector(value, RECORD_SIZE)
    if item is None or item not in commands.network_items:
        return None
    if item == 0:
        body = bytes([state["dhcp"]])
    elif item in ADDRESSES:
        body = IPv4Address(state[ADDRESSES[item]]).packed
    else:
        body = bytes.fromhex(state["mac_address"].replace(":", ""))
    return (value[:1] + body).ljust(RECORD_SIZE, b"\x00")


def read_timer(value: bytes, state: State) -> bytes | None:
    """Answer get E0."""
    timer = state.get(f"timer_{_selector(value, RECORD_SIZE)}")
    return bytes(timer).ljust(RECORD_SIZE, b"\x00") if timer else None


def write_timer(value: bytes, state: State, commands: CommandSet) -> bool:
    """Carry out set E0, and return whether it was valid."""
    if len(value) != RECORD_SIZE:
        return False
    flags, _, on_hour, on_minute, off_hour, off_minute, source, *reserved = value
    number = flags & 0x0F
    if (
        number not in TIMERS
        or flags & 0x80
        or any(reserved)
        or max(on_hour, off_hour) > 23
        or max(on_minute, off_minute) > 59
        or source not in commands.timer_sources
    ):
        return False
    clears = commands.null_timers and not any(value[1:6]) and source in (0, LAST_SOURCE)
    state[f"timer_{number}"] = unused_timer(number, commands) if clears else list(value[:7])
    return True
