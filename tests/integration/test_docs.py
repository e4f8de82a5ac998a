"""The manual's examples run, and its links lead somewhere."""

import asyncio
from pathlib import Path
import re

from homeassistant.components.automation.config import async_validate_config_item
from homeassistant.core import Context
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.helpers.script import Script
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import parse_yaml
import pytest

from simulator import Boland, Chain, Panel, Projector

ROOT = Path(__file__).parents[2]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), ROOT / "simulator" / "README.md"])
EXAMPLES = {
    f"{page.stem}-{number}": example
    for page in PAGES
    for number, example in enumerate(re.findall(r"```yaml\n(.*?)```", page.read_text(), re.DOTALL))
}


@pytest.fixture
async def displays(rig, hass):
    """A projector, a chain and a monitor, under the names that the manual uses."""
    chain = Chain([Panel("signage", display_id=number) for number in (1, 2)])
    named = {
        "projector": await rig.add(Projector("EVERYTHING")),
        "panel": await rig.add(chain, display_ids="1-2"),
        "monitor": await rig.add(Boland()),
    }
    for name, added in named.items():
        for key, entity in added.entities.items():
            new_id = f"{entity.domain}.{name}_{key}".removesuffix("_media_player")
            er.async_get(hass).async_update_entity(entity.entity_id, new_entity_id=new_id)
    await asyncio.sleep(5)
    return named.values()


@pytest.mark.parametrize("name", EXAMPLES)
async def test_example(hass, displays, name):
    config = parse_yaml(EXAMPLES[name])
    for entity_id in re.findall(r"\b[a-z_]+\.(?:projector|panel|monitor)\w*", EXAMPLES[name]):
        assert hass.states.get(entity_id), entity_id
    if "triggers" in config:
        await async_validate_config_item(hass, "example", config)
        return
    if "scene" in config:
        assert await async_setup_component(hass, "scene", config)
        await hass.async_block_till_done()
        config = {
            "action": "scene.turn_on",
            "target": {"entity_id": hass.states.async_entity_ids("scene")},
        }
    before = sum(len(added.device.writes) for added in displays)

    script = Script(hass, cv.SCRIPT_SCHEMA(config), name, "script")
    result = await script.async_run(context=Context())

    wrote = sum(len(added.device.writes) for added in displays) > before
    assert wrote or result.variables["result"]


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text()):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link
