"""The demo's dashboard: one column of tiles for each display."""

from .api import Api, Json

URL_PATH = "demo-displays"
FULL_WIDTH: Json = {"grid_options": {"columns": "full"}}

# The control that a tile offers, by the domain of its entity.
FEATURES: dict[str, list[Json]] = {
    "media_player": [
        {"type": "media-player-source"},
        {"type": "media-player-volume-slider"},
    ],
    "number": [{"type": "numeric-input", "style": "slider"}],
    "select": [{"type": "select-options"}],
}


async def create_dashboard(api: Api, columns: dict[str, list[str]]) -> None:
    """Show these entity IDs under these headings, on the page that opens after logging in."""
    sections = [_section(heading, entity_ids) for heading, entity_ids in columns.items()]
    view = {"title": "Displays", "type": "sections", "max_columns": 3, "sections": sections}
    await api.command(
        "lovelace/dashboards/create", url_path=URL_PATH, title="Displays", icon="mdi:projector"
    )
    await api.command("lovelace/config/save", url_path=URL_PATH, config={"views": [view]})
    await api.command("frontend/set_system_data", key="core", value={"default_panel": URL_PATH})


def _section(heading: str, entity_ids: list[str]) -> Json:
    tiles = [_tile(entity_id) for entity_id in entity_ids]
    halves = [tile for tile in tiles if "grid_options" not in tile]
    if len(halves) % 2:
        halves[-1] |= FULL_WIDTH
    return {"type": "grid", "cards": [{"type": "heading", "heading": heading}, *tiles]}


def _tile(entity_id: str) -> Json:
    domain = entity_id.partition(".")[0]
    tile: Json = {"type": "tile", "entity": entity_id}
    if features := FEATURES.get(domain):
        tile |= {"features": features} | FULL_WIDTH
    if domain == "media_player":
        return tile | {"icon_tap_action": {"action": "toggle"}}
    # The heading already names the display.
    return tile | {"name": {"type": "entity"}, "features_position": "inline"}
