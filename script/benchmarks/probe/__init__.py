"""A stopwatch inside Home Assistant. Only the benchmark installs it.

Times are the monotonic clock's, which all processes of a machine share.
"""

import asyncio
from collections import deque
import gc
import time
from typing import Any

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import async_response, websocket_command
from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.typing import ConfigType
from homeassistant.util.hass_dict import HassKey

DOMAIN = "benchmark_probe"
MEASURED = "display_rs232"
CONFIG_SCHEMA = cv.empty_config_schema(DOMAIN)
WATCH: HassKey[Watch] = HassKey(DOMAIN)

BEAT = 0.005
SHORTEST_STALL = 0.002
MAX_STALLS = 100_000


class Watch:
    """Notes each time that a timer runs late, and when entries load."""

    def __init__(self, hass: HomeAssistant) -> None:
        # When it ended, its length, and how much of that was garbage collection.
        self.stalls: deque[tuple[float, float, float]] = deque(maxlen=MAX_STALLS)
        self.began: dict[str, float] = {}
        self.loaded: dict[str, float] = {}
        self._loop = hass.loop
        self._collecting = 0.0
        self._collecting_since: float | None = None
        gc.callbacks.append(self._note_collection)
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._note_entry)
        self._beat(time.monotonic())

    def _beat(self, due: float) -> None:
        # Another thread's collection may have let go of the interpreter before saying it is over.
        self._note_collection("stop", {})
        now = time.monotonic()
        if (late := now - due) > SHORTEST_STALL:
            self.stalls.append((now, late, min(self._collecting, late)))
        self._collecting = 0
        self._loop.call_at(now + BEAT, self._beat, now + BEAT)

    def _note_collection(self, phase: str, _: dict[str, int]) -> None:
        now, since = time.monotonic(), self._collecting_since
        self._collecting_since = now if phase == "start" else None
        if since is not None:
            self._collecting += now - since

    @callback
    def _note_entry(self, _: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == MEASURED and entry.state is ConfigEntryState.SETUP_IN_PROGRESS:
            self.began.setdefault(entry.entry_id, time.monotonic())
        elif entry.domain == MEASURED and entry.state is ConfigEntryState.LOADED:
            self.loaded.setdefault(entry.entry_id, time.monotonic())


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Start watching. With no dependencies, this comes before the integration that is measured."""
    hass.data[WATCH] = Watch(hass)
    async_register_command(hass, time_samples)
    async_register_command(hass, report)
    async_register_command(hass, usage)
    return True


@websocket_command({"type": "benchmark/time", "samples": list})
@async_response
async def time_samples(
    hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]
) -> None:
    """Pause, then make a sample's calls one after another, and answer when each began and ended."""
    spans = []
    for sample in message["samples"]:
        await asyncio.sleep(sample["pause"])
        start = time.monotonic()
        for _ in range(sample["repeat"]):
            await hass.services.async_call(
                "media_player", sample["action"], sample["data"], blocking=True
            )
        spans.append((start, time.monotonic()))
    connection.send_result(message["id"], spans)


@websocket_command({"type": "benchmark/report"})
@callback
def report(hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]) -> None:
    """Answer with all that has been noted."""
    watch = hass.data[WATCH]
    noted = {"stalls": list(watch.stalls), "began": watch.began, "loaded": watch.loaded}
    connection.send_result(message["id"], noted)


@websocket_command({"type": "benchmark/usage"})
@callback
def usage(hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]) -> None:
    """Answer with what all threads of the process have used so far."""
    used = {"time": time.monotonic(), "cpu_time": time.process_time()}
    connection.send_result(message["id"], used)
