"""Each blueprint, imported into Home Assistant and run against a simulated display."""

import asyncio
from pathlib import Path
import shutil

from homeassistant.core import CoreState
from homeassistant.helpers import selector
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.yaml import load_yaml_dict
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events, async_mock_service

from simulator import Chain, Panel, Projector

ROOT = Path(__file__).parents[2]
BLUEPRINTS = sorted((ROOT / "blueprints").rglob("*.yaml"))
PLAYER = "media_player.streamer"
MINUTE = 60


@pytest.fixture
async def automate(rig, hass, tmp_path, caplog):
    """Return a function that makes an automation from a blueprint, as Home Assistant starts."""
    hass.config.config_dir = str(tmp_path)
    shutil.copytree(ROOT / "blueprints", tmp_path / "blueprints")

    async def create(name, **inputs):
        blueprint = {"path": f"display_rs232/{name}.yaml", "input": inputs}
        config = {"automation": {"alias": "Test", "use_blueprint": blueprint}}
        hass.set_state(CoreState.not_running)
        assert await async_setup_component(hass, "automation", config)
        await hass.async_start()
        await asyncio.sleep(1)
        assert hass.states.get("automation.test").state == "on"

    yield create
    if hass.states.get("automation.test"):
        await hass.services.async_call(
            "automation", "turn_off", {"entity_id": "all"}, blocking=True
        )
    # A template that names an undefined variable only warns.
    assert not [r for r in caplog.get_records("call") if "Template variable" in r.getMessage()]


@pytest.fixture
async def clock(rig, freezer):
    """The date and time of day, which virtual time alone leaves as they are."""

    class Clock:
        def set(self, text):
            freezer.move_to(dt_util.parse_datetime(text).replace(tzinfo=dt_util.DEFAULT_TIME_ZONE))

        async def run(self, seconds):
            for _ in range(seconds):
                freezer.tick()
                await asyncio.sleep(1)

    return Clock()


def fire(name):
    """Return actions that fire an event, with the blueprint's message if it has one."""
    return [{"event": name, "event_data": {"message": "{{ message | default }}"}}]


async def become(hass, entity_id, state, wait):
    hass.states.async_set(entity_id, state)
    await asyncio.sleep(wait)


@pytest.mark.parametrize("path", BLUEPRINTS, ids=lambda path: path.stem)
def test_blueprint_is_documented_and_has_selectors(path):
    blueprint = load_yaml_dict(path)["blueprint"]
    assert blueprint["source_url"].endswith(f"/main/{path.relative_to(ROOT)}")
    assert blueprint["source_url"] in (ROOT / "docs" / "scenes-and-voice.md").read_text()
    for entry in blueprint["input"].values():
        for field in entry.get("input", {"": entry}).values():
            assert field["name"]
            assert selector.validate_selector(field["selector"])


class TestMovieNight:
    @pytest.fixture
    async def projector(self, hass, rig, automate):
        projector = await rig.add(Projector("W1070"))
        await projector.call("turn_off")
        await become(hass, PLAYER, "idle", 90)
        await become(hass, "input_boolean.evening", "on", 0)
        await automate(
            "movie_night",
            player=PLAYER,
            display=projector.entity_id(),
            source="HDMI 2",
            off_delay={"minutes": 2},
            picture_mode_entity=projector.entity_id("picture_mode"),
            picture_mode="User 2",
            only_if=[{"condition": "state", "entity_id": "input_boolean.evening", "state": "on"}],
            at_start=fire("start"),
            at_end=fire("end"),
        )
        return projector

    async def test_a_whole_evening(self, hass, projector):
        starts, ends = (async_capture_events(hass, name) for name in ("start", "end"))
        device = projector.device
        await become(hass, PLAYER, "playing", 5)
        assert (device.phase, len(starts)) == ("warming", 1)
        await asyncio.sleep(MINUTE)
        assert (device.state["source"], device.state["picture_mode"]) == ("hdmi2", "user2")

        for state, wait in (("paused", 200), ("idle", 100), ("playing", 50), ("off", 100)):
            await become(hass, PLAYER, state, wait)
            assert device.phase == "on"
        await asyncio.sleep(2 * MINUTE)
        assert (device.phase, len(starts), len(ends)) == ("off", 1, 1)

    async def test_conditions_keep_it_off(self, hass, projector):
        await become(hass, "input_boolean.evening", "off", 0)
        await become(hass, PLAYER, "playing", MINUTE)
        assert projector.device.phase == "off"

    async def test_another_source_stays_on(self, hass, projector):
        await become(hass, PLAYER, "playing", MINUTE)
        projector.device.remote(source="rgb")
        await become(hass, PLAYER, "idle", 4 * MINUTE)
        assert projector.device.phase == "on"

    async def test_off_by_hand_ends_the_evening(self, hass, projector):
        ends = async_capture_events(hass, "end")
        await become(hass, PLAYER, "playing", MINUTE)
        await become(hass, PLAYER, "paused", 1)
        projector.device.press_power()
        await asyncio.sleep(90)
        assert len(ends) == 1
        await become(hass, PLAYER, "playing", MINUTE)
        assert projector.device.phase == "on"

    async def test_with_no_optional_input(self, hass, rig, automate):
        panel = await rig.add(Panel("signage"))
        await panel.call("turn_off")
        await automate("movie_night", player=PLAYER, display=panel.entity_id())
        await become(hass, PLAYER, "playing", 1)
        await become(hass, PLAYER, "idle", 9 * MINUTE)
        assert panel.device.lit
        await asyncio.sleep(2 * MINUTE)
        assert not panel.device.lit


class TestOpeningHours:
    MONDAY, SATURDAY, SUNDAY = "2027-01-04", "2027-01-09", "2027-01-10"

    @pytest.fixture
    async def panels(self, rig):
        chain = Chain([Panel("signage", display_id=n) for n in (1, 2)])
        first = await rig.add(chain, display_ids="1-2")
        return [first, first.panel(2)]

    @pytest.fixture
    def hours(self, automate, panels):
        displays = [panel.entity_id() for panel in panels]
        return lambda **inputs: automate("opening_hours", displays=displays, **inputs)

    @staticmethod
    def lit(panels):
        return [panel.device.lit for panel in panels]

    async def test_a_day(self, clock, panels, hours):
        clock.set(f"{self.MONDAY} 07:59:00")
        await hours(closes="08:02:00", source="HDMI 2")
        await clock.run(50)
        assert self.lit(panels) == [False, False]
        await clock.run(MINUTE)
        assert self.lit(panels) == [True, True]
        assert [panel.attributes()["source"] for panel in panels] == ["HDMI 2", "HDMI 2"]
        await clock.run(90)
        assert self.lit(panels) == [False, False]

    @pytest.mark.parametrize(
        ("now", "closes", "is_open"),
        [
            (f"{MONDAY} 12:00", "18:00:00", True),
            (f"{MONDAY} 19:00", "18:00:00", False),
            (f"{SATURDAY} 12:00", "18:00:00", False),
            (f"{SATURDAY} 01:00", "02:00:00", True),
            (f"{SATURDAY} 03:00", "02:00:00", False),
            (f"{MONDAY} 01:00", "02:00:00", False),
        ],
    )
    async def test_a_restart_catches_up(self, clock, panels, hours, now, closes, is_open):
        await panels[0].call("turn_off")
        clock.set(now)
        await hours(closes=closes)
        await clock.run(MINUTE)
        assert self.lit(panels) == [is_open, is_open]

    async def test_a_closed_day_leaves_them_alone_at_opening_time(self, clock, panels, hours):
        clock.set(f"{self.SUNDAY} 07:59:00")
        await hours()
        await clock.run(20)
        await panels[0].call("turn_on")
        await clock.run(MINUTE)
        assert self.lit(panels) == [True, False]

    async def test_a_holiday(self, hass, clock, panels, hours):
        clock.set(f"{self.MONDAY} 12:00")
        await become(hass, "calendar.holidays", "on", 0)
        await hours(closed_when=["calendar.holidays"])
        await clock.run(30)
        assert self.lit(panels) == [False, False]
        await become(hass, "calendar.holidays", "off", 30)
        assert self.lit(panels) == [True, True]

    async def test_a_power_cut(self, clock, panels, hours):
        clock.set(f"{self.MONDAY} 12:00")
        await hours()
        await panels[1].call("turn_off")
        panels[0].device.dead = True
        await clock.run(200)
        assert panels[0].state() == "unavailable"
        panels[0].device.pull_mains()
        await clock.run(MINUTE)
        assert self.lit(panels) == [True, False]


class TestOffWhenIdle:
    @pytest.fixture
    async def panel(self, hass, rig, automate):
        panel = await rig.add(Panel("signage"))
        hass.states.async_set("binary_sensor.room", "off")
        hass.states.async_set(PLAYER, "unavailable")
        await automate(
            "off_when_idle",
            display=panel.entity_id(),
            signs_of_use=["binary_sensor.room", PLAYER],
            idle_time={"minutes": 2},
        )
        return panel

    async def test_idle_from_the_start_and_after_each_switch_on(self, panel):
        for _ in range(2):
            await asyncio.sleep(100)
            assert panel.device.lit
            await asyncio.sleep(40)
            assert not panel.device.lit
            await panel.call("turn_on")

    @pytest.mark.parametrize(
        ("entity_id", "state"),
        [("binary_sensor.room", "on"), ("binary_sensor.room", "unavailable"), (PLAYER, "playing")],
    )
    async def test_use_starts_the_wait_again(self, hass, panel, entity_id, state):
        await become(hass, entity_id, state, 200)
        await become(hass, entity_id, "off", 100)
        await become(hass, entity_id, state, 1)
        await become(hass, entity_id, "off", 100)
        assert panel.device.lit
        await asyncio.sleep(30)
        assert not panel.device.lit


async def test_lamp_reminder(hass, rig, automate, clock):
    projector = await rig.add(Projector("W1070", state={"lamp_hours": 2999}))
    events = async_capture_events(hass, "reminded")
    shown = async_mock_service(hass, "persistent_notification", "create")
    dismissed = async_mock_service(hass, "persistent_notification", "dismiss")
    clock.set("2027-01-09 17:55")
    await automate(
        "lamp_reminder", lamp_hours=projector.entity_id("lamp_hours"), also=fire("reminded")
    )
    assert not shown

    projector.device.remote(lamp_hours=3001)
    await clock.run(2 * MINUTE)
    assert len(shown) == 1
    assert "has run for 3001 h" in shown[0].data["message"]
    assert [event.data["message"] for event in events] == [shown[0].data["message"]]

    await projector.reload(settle=0)
    await clock.run(2 * MINUTE)
    assert len(shown) == 1
    await clock.run(2 * MINUTE)
    assert len(shown) == 2

    projector.device.remote(lamp_hours=0)
    await clock.run(2 * MINUTE)
    assert [call.data["notification_id"] for call in dismissed] == [
        shown[0].data["notification_id"]
    ]


async def test_too_hot(hass, rig, automate):
    panel = await rig.add(Panel("signage"))
    device = panel.device
    events = async_capture_events(hass, "warned")
    shown = async_mock_service(hass, "persistent_notification", "create")
    await automate(
        "too_hot",
        display=panel.entity_id(),
        temperature=panel.entity_id("temperature"),
        also=fire("warned"),
    )
    for temperature, wait in ((75, MINUTE), (70, 3 * MINUTE)):
        device.remote(temperature=temperature)
        await asyncio.sleep(wait)
        assert device.lit

    device.remote(temperature=75)
    await asyncio.sleep(3 * MINUTE)
    assert not device.lit
    message = "BenQ SIGNAGE55 is too hot at 75 °C, and was switched off."
    assert [each.data["message"] for each in (*shown, *events)] == [message, message]

    # Still hot, and then cooled down, with the sensor showing its old value at first.
    for temperature, stays_on in ((75, False), (40, True)):
        device.remote(temperature=temperature)
        await panel.call("turn_on")
        await asyncio.sleep(3 * MINUTE)
        assert device.lit is stays_on
