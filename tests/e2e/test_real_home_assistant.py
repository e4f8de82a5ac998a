"""The main job, done in the newest Home Assistant running as a process of its own."""

import asyncio
from dataclasses import dataclass

import pytest

from script.harness import link_integration, run_home_assistant
from simulator import Boland, Panel, Projector, PtyPort, TcpPort, WakeListener
from tests.e2e.helpers import complaints, expect, expect_state

pytestmark = [pytest.mark.isolated, pytest.mark.timeout(400)]

WAKE_ON_LAN_PORT = 9


@dataclass
class Display:
    """A simulated display, and what each step should come to on it."""

    port: PtyPort | TcpPort
    source: str
    # The simulator's values after choosing that source, half volume and brightness 60.
    state: dict
    sensors: dict
    entry_id: str = ""

    @property
    def address(self):
        if isinstance(self.port, PtyPort):
            return {"device": self.port.path}
        return {"host": self.port.host, "port": self.port.port}


@pytest.fixture
async def displays():
    projector = Projector("W1070", warm_up=3, cool_down=3, state={"lamp_hours": 1234})
    panel = Panel(model="PH460", warm_up=3, state={"temperature": 37, "operating_hours": 4321})
    monitor = Boland(state={"volume": 3, "operating_half_hours": 2 * 567})
    async with (
        PtyPort(projector) as first,
        TcpPort(panel) as second,
        PtyPort(monitor) as third,
        # The panel's network port dies in standby, so only a broadcast can switch it on again.
        WakeListener([panel], "0.0.0.0", WAKE_ON_LAN_PORT),
    ):
        yield [
            Display(
                first,
                "HDMI 2",
                {"source": "hdmi2", "volume": 10, "brightness": 60},
                {"lamp_hours": 1234},
            ),
            Display(
                second,
                "VGA",
                {"source": 0, "volume": 50, "brightness": 60},
                {"temperature": 37, "operating_hours": 4321},
            ),
            Display(
                third,
                "DVI",
                {"source": "F1", "volume": 15, "brightness": 0x4E + 60},
                {"operating_hours": 567},
            ),
        ]


def is_lit(device):
    return device.lit if isinstance(device, Panel) else device.phase == "on"


async def add_and_control(api, display):
    device = display.port.device
    assert all(device.state[key] != value for key, value in display.state.items())

    display.entry_id = await api.add_display(**display.address)
    assert device.writes == []
    player, brightness, power_state = [
        await api.entity_id(display.entry_id, key)
        for key in ("media_player", "brightness", "power_state")
    ]
    await expect_state(api, power_state, "on")
    for key, value in display.sensors.items():
        await expect_state(api, await api.entity_id(display.entry_id, key), value)

    await api.call("media_player.select_source", player, source=display.source)
    await api.call("media_player.volume_set", player, volume_level=0.5)
    await api.call("number.set_value", brightness, value=60)
    assert {key: device.state[key] for key in display.state} == display.state
    await expect_state(api, player, display.source, "source")
    await expect_state(api, player, 0.5, "volume_level")
    await expect_state(api, brightness, 60)

    async def lit():
        return is_lit(device)

    for state in ("off", "on"):
        await api.call(f"media_player.turn_{state}", player)
        await expect(lit, state == "on")
        await expect_state(api, player, state)
        await expect_state(api, power_state, state)
    assert device.hazards == []


async def test_each_family_is_added_controlled_and_kept(displays, tmp_path):
    link_integration(tmp_path)

    async with run_home_assistant(tmp_path) as api:
        async with asyncio.TaskGroup() as together:
            for display in displays:
                together.create_task(add_and_control(api, display))
        assert await complaints(api) == []
    assert api.process.returncode == 0

    async with run_home_assistant(tmp_path) as api:
        for display in displays:
            player = await api.entity_id(display.entry_id, "media_player")
            await expect_state(api, player, display.source, "source")
        assert await complaints(api) == []
