"""What all actions share: who may call them, and their descriptions."""

import asyncio
from pathlib import Path

from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.util.yaml import load_yaml_dict
import pytest

from custom_components import display_rs232
from custom_components.display_rs232.const import DOMAIN
from custom_components.display_rs232.services.displays import ACTIONS
from simulator import Boland, Panel, Projector

DESTRUCTIVE = [
    (lambda: Panel("generic"), "reset", {"what": "factory"}),
    (lambda: Panel("generic"), "reset", {"what": "Picture"}),
    (lambda: Projector("PU9730"), "reset", {"what": "lamp hours"}),
    (Boland, "reset", {"what": "operating_hours"}),
    (Boland, "save_calibration", {}),
    (lambda: Panel("bar"), "reboot", {}),
    (lambda: Panel("generic"), "set_display_id", {"display_id": 5}),
    (Projector, "set_baud_rate", {"baud_rate": 9600}),
    (Boland, "send_command", {"command": "CE"}),
]


@pytest.fixture
async def ordinary_user(hass, hass_owner_user):
    user = await hass.auth.async_create_user("Ordinary", group_ids=["system-users"])
    return Context(user_id=user.id)


@pytest.mark.parametrize(("make", "name", "data"), DESTRUCTIVE)
async def test_destructive_action_needs_an_administrator_who_confirms(
    rig, ordinary_user, hass_admin_user, make, name, data
):
    added = await rig.add(make())
    administrator = Context(user_id=hass_admin_user.id)

    with pytest.raises(Unauthorized):
        await added.action(name, context=ordinary_user, confirm=True, **data)
    for confirmation in ({}, {"confirm": False}):
        with pytest.raises(ServiceValidationError, match="Set confirm to true"):
            await added.action(name, context=administrator, **confirmation, **data)
    assert added.device.writes == []

    await added.action(name, context=administrator, confirm=True, **data)
    assert len(added.device.writes) == 1


async def test_send_command_needs_an_administrator_but_reading_timers_does_not(rig, ordinary_user):
    added = await rig.add(Panel("generic"))

    with pytest.raises(Unauthorized):
        await added.action("send_command", context=ordinary_user, command="g 62")

    timers = await added.action("get_timers", context=ordinary_user, response=True)
    assert len(timers["timers"]) == 7


async def test_action_that_a_display_lacks_says_so(rig):
    added = await rig.add(Projector())

    with pytest.raises(ServiceValidationError, match="does not have get_timers"):
        await added.action("get_timers", response=True)


async def test_raw_write_is_reflected_in_the_entities(rig):
    added = await rig.add(Panel("generic"))

    await added.action("send_command", command="s 24 076")
    await asyncio.sleep(3)

    assert added.state("brightness") == "76"


async def test_descriptions_list_the_fields_that_the_actions_take(rig, hass):
    await rig.add(Projector())

    described = load_yaml_dict(Path(display_rs232.__file__).with_name("services.yaml"))

    assert described.keys() == hass.services.async_services_for_domain(DOMAIN).keys()
    for action in ACTIONS:
        fields = described[action.name].get("fields", {})
        assert fields.keys() == {str(key) for key in action.fields}, action.name
        assert all("selector" in field for field in fields.values())
        assert described[action.name]["target"]["entity"]["integration"] == DOMAIN
