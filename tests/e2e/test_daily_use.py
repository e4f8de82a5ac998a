"""Scenes, chains, actions and upkeep, in the newest Home Assistant running as a process."""

import pytest

from script.harness import DOMAIN, ApiError, link_integration, run_home_assistant
from simulator import Boland, Chain, Panel, Projector, PtyPort
from tests.e2e.helpers import complaints, expect, expect_state

pytestmark = [pytest.mark.isolated, pytest.mark.timeout(400)]


@pytest.fixture
async def api(tmp_path):
    link_integration(tmp_path)
    async with run_home_assistant(tmp_path) as api:
        yield api


async def respond(api, action, entity_id, **data):
    result = await api.command(
        "call_service",
        domain=DOMAIN,
        service=action,
        service_data={"entity_id": entity_id, **data},
        return_response=True,
    )
    return result["response"][entity_id]


async def test_projector_through_a_scene_and_an_outage(api):
    projector = Projector("W1070", on=False, warm_up=5, cool_down=4)
    async with PtyPort(projector) as port:
        entry = await api.add_display(device=port.path)
        player = await api.entity_id(entry, "media_player")
        await api.call("media_player.turn_on", player)
        brightness = await api.entity_id(entry, "brightness")
        mode = await api.entity_id(entry, "picture_mode")
        await expect_state(api, mode, "dynamic")

        # The scene arrives while it is still cooling down.
        await api.call("media_player.turn_off", player)
        scene = {
            player: {"state": "on", "source": "HDMI 2", "volume_level": 0.4},
            mode: "cinema",
            brightness: "57",
        }
        await api.command(
            "call_service", domain="scene", service="apply", service_data={"entities": scene}
        )
        wanted = {"source": "hdmi2", "volume": 8, "picture_mode": "cine", "brightness": 57}
        assert wanted.items() <= projector.state.items()

        await api.call("remote.send_command", await api.entity_id(entry, "remote"), command="down")
        assert projector.keys == ["down"]
        assert await respond(api, "send_command", player, command="ltim=?") == {"reply": "LTIM=427"}
        diagnostics = await api.get(f"/api/diagnostics/config_entry/{entry}")
        assert diagnostics["data"]["exchanges"]
        assert await complaints(api) == []

        async def issues():
            listed = (await api.command("repairs/list_issues"))["issues"]
            return [issue["translation_key"] for issue in listed if issue["domain"] == DOMAIN]

        port.unplug()
        await expect_state(api, player, "unavailable")
        assert await issues() == ["port_missing"]
        port.plug()
        await expect_state(api, player, "on")
        await expect(issues, [])


async def test_chain_and_monitor_actions(api):
    panels = [Panel("generic", display_id=1), Panel("rp552", display_id=3)]
    monitor = Boland()
    async with PtyPort(Chain(panels)) as chain, PtyPort(monitor) as port:
        entry = await api.add_display(device=chain.path, display_ids="1, 3")
        player = await api.entity_id(entry, "media_player")
        await expect_state(api, player, "on")

        await api.call(f"{DOMAIN}.broadcast", player, source="HDMI 2", volume_level=0.35)
        assert [(panel.state["source"], panel.state["volume"]) for panel in panels] == [(2, 35)] * 2
        await api.call(f"{DOMAIN}.set_timer", player, timer=2, on_time="13:13", days=["mon"])
        timer = (await respond(api, "get_timers", player))["timers"][1]
        assert (timer["on_time"], timer["days"]) == ("13:13", ["mon"])

        entry = await api.add_display(device=port.path)
        player = await api.entity_id(entry, "media_player")
        await api.call("notify.send_message", await api.entity_id(entry, "notify"), message="Café")
        assert b"\xf0S01Cafe\n" in monitor.writes
        with pytest.raises(ApiError, match="Set confirm to true"):
            await api.call(f"{DOMAIN}.reset", player, what="factory")
        assert monitor.hazards == []

        described = (await api.command("get_services"))[DOMAIN]
        assert "selector" in described["set_timer"]["fields"]["days"]
