"""HomeKit's own accessory is a television, and its remote drives the menu."""

import asyncio
from unittest.mock import Mock

from homeassistant.components.homekit.accessories import HomeDriver, get_accessory
from homeassistant.components.homekit.iidmanager import AccessoryIIDStorage
from pyhap.const import CATEGORY_TELEVISION
import pytest

from simulator import Panel

# The values of HomeKit's RemoteKey characteristic.
UP, DOWN, LEFT, RIGHT, SELECT, BACK, EXIT, PLAY_PAUSE, INFORMATION = *range(4, 12), 15


class Phone:
    """Reads and writes characteristics through the driver, as its HTTP handler does."""

    def __init__(self, driver):
        self.driver, self.accessory = driver, driver.accessory

    def characteristics(self, name):
        services = self.accessory.services
        return [c for s in services for c in s.characteristics if c.display_name == name]

    def inputs(self):
        return {
            service.get_characteristic("ConfiguredName").value: (
                service.get_characteristic("Identifier").value
            )
            for service in self.accessory.services
            if service.display_name == "InputSource"
        }

    def read(self, name):
        return self.characteristics(name)[0].get_value()

    async def write(self, name, value, wait=5):
        iid = self.accessory.iid_manager.get_iid(self.characteristics(name)[0])
        request = {"characteristics": [{"aid": 1, "iid": iid, "value": value}]}
        assert self.driver.set_characteristics(request, ("127.0.0.1", 0)) is None
        await asyncio.sleep(wait)


@pytest.fixture
async def pair(rig, hass, tmp_path):
    """Return a function that makes a display's accessory. Nothing is served or advertised."""
    storage = AccessoryIIDStorage(hass, "entry")
    await storage.async_initialize()
    accessories = []

    async def make(added):
        driver = HomeDriver(
            *(hass, "entry", "Bridge", "Bridge", storage),
            loop=hass.loop,
            address="127.0.0.1",
            persist_file=str(tmp_path / "state"),
            async_zeroconf_instance=Mock(),
        )
        driver.accessory = get_accessory(hass, driver, hass.states.get(added.entity_id()), 1, {})
        driver.accessory.run()
        accessories.append(driver.accessory)
        return Phone(driver)

    yield make
    for accessory in accessories:
        accessory.async_stop()


async def test_it_is_a_television(pair, television):
    added, wanted = television
    phone = await pair(added)
    assert phone.accessory.category == CATEGORY_TELEVISION
    assert len(phone.inputs()) == len(added.attributes()["source_list"])

    await phone.write("Active", 0, wait=90)
    assert added.state() == "off"
    await phone.write("Active", 1, wait=1)
    await phone.write("ActiveIdentifier", phone.inputs()["HDMI 2"], wait=1)
    await phone.write("Mute", True, wait=60)
    volume = added.device.state["volume"]
    await phone.write("VolumeSelector", 0)
    assert (wanted | {"volume": volume + 1}).items() <= added.device.state.items()

    await added.call("select_source", source="VGA")
    assert phone.read("ActiveIdentifier") == phone.inputs()["VGA"]


async def test_keys_drive_the_menu_of_their_own_display(pair, rig, projector):
    other = await rig.add(Panel("signage"))
    phone = await pair(projector)
    for key in (INFORMATION, UP, DOWN, LEFT, RIGHT, SELECT, PLAY_PAUSE, BACK, EXIT):
        await phone.write("RemoteKey", key, wait=0.01)
    await asyncio.sleep(30)
    commands = [write.strip(b"\r*#").decode() for write in projector.device.writes]
    assert commands == ["menu=on", "up", "down", "left", "right", "enter", "back", "menu=off"]
    assert not other.device.writes


async def test_keys_are_not_held_through_a_warm_up(pair, projector):
    phone = await pair(projector)
    await phone.write("Active", 0, wait=90)
    await phone.write("Active", 1)
    await phone.write("RemoteKey", INFORMATION, wait=90)
    assert (projector.device.phase, projector.device.state["menu"]) == ("on", "off")


async def test_a_key_that_the_display_lacks_is_logged(pair, rig, caplog):
    panel = await rig.add(Panel("signage"))
    await (await pair(panel)).write("RemoteKey", EXIT)
    assert "A key from HomeKit was not pressed" in caplog.text
    assert not panel.device.writes
