"""The action that switches a whole chain at once."""

import asyncio
from typing import Any

from homeassistant.components.media_player import DOMAIN as MEDIA_PLAYER_DOMAIN
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv, service
import voluptuous as vol

from ..client import Display, Setting, broadcast
from ..client.chain import common_requests
from ..const import DOMAIN
from ..media_player import DisplayMediaPlayer

FIELDS: dict[Any, Any] = {
    vol.Optional("power"): cv.boolean,
    vol.Optional("source"): cv.string,
    vol.Optional("volume_level"): cv.small_float,
    vol.Optional("mute"): cv.boolean,
}


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the action."""
    service.async_register_batched_platform_entity_service(
        hass,
        DOMAIN,
        "broadcast",
        entity_domain=MEDIA_PLAYER_DOMAIN,
        func=_async_broadcast,
        schema=vol.All(
            cv.make_entity_service_schema(FIELDS),
            cv.has_at_least_one_key(*(str(field) for field in FIELDS)),
        ),
    )


async def _async_broadcast(players: list[DisplayMediaPlayer], call: ServiceCall) -> None:
    """Send to each line that has one of the targets on it, once."""
    by_line = {player.coordinator.config_entry.entry_id: player for player in players}
    # Every line is checked before anything is sent to any.
    plans = [(player, _plan(player, call)) for player in by_line.values()]
    outcomes = await asyncio.gather(*(_async_send(player, values) for player, values in plans))
    if failures := [failure for outcome in outcomes for failure in outcome]:
        raise HomeAssistantError(
            translation_domain=DOMAIN,
            translation_key="broadcast_incomplete",
            translation_placeholders={"failures": "; ".join(failures)},
        )


def _chain(player: DisplayMediaPlayer) -> dict[Display, str]:
    coordinators = player.coordinator.config_entry.runtime_data.coordinators
    return {coordinator.display: coordinator.name for coordinator in coordinators}


def _plan(player: DisplayMediaPlayer, call: ServiceCall) -> dict[Setting, object]:
    data = call.data
    values: dict[Setting, object] = {}
    if "power" in data:
        values[Setting.POWER] = data["power"]
    if "source" in data:
        values[Setting.SOURCE] = player.source_names.original(data["source"])
    if "volume_level" in data:
        values[Setting.VOLUME] = player.wire_volume(data["volume_level"])
    if "mute" in data:
        values[Setting.MUTE] = data["mute"]
    with player.coordinator.translate_errors():
        common_requests(list(_chain(player)), values)
    return values


async def _async_send(player: DisplayMediaPlayer, values: dict[Setting, object]) -> list[str]:
    chain = _chain(player)
    with player.coordinator.translate_errors():
        failures = await broadcast(list(chain), values)
    return [f"{chain[display]}: {error}" for display, error in failures.items()]
