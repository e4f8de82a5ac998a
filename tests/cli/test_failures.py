"""Exit codes, and errors that say what to try."""

import pytest

from simulator import Boland, Projector


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["get", "brigtness"], "Did you mean brightness"),
        (["get", "xyzzy"], "status --all"),
        (["get", "lamp_hours"], "does not have lamp_hours"),
        (["get", "freeze"], "no way to report freeze"),
        (["get", "gamma_curve"], "takes several commands"),
        (["watch", "freeze"], "no way to report freeze"),
        (["set", "volume", "3", "brightness", "101"], "from 0 to 100, not 101"),
        (["set", "volume", "3", "source", "scart"], "HDMI 1, DVI"),
        (["set", "volume", "3", "key", "home"], "menu, down"),
        (["set", "volume"], "volume needs a value"),
        (["set", "volume", "3", "--jsno"], "No such option: --jsno"),
        (["set", "signal", "on"], "read but not changed"),
        (["set", "auto_adjust", "on"], "takes no value"),
        (["set", "show_text", "hello"], "takes several commands"),
        (["set", "power", "off", "volume", "3"], "put it last"),
        (["send", "81", "3F", "CE"], "write it like 81 3F"),
        (["status", "--family", "sony"], "projector, panel, boland"),
        (["status", "--family", "boland", "--command-set", "projector"], "boland, boland_newer"),
        (["status", "--id", "2"], "--id is for panels"),
        (["status", "--id", "99"], "--id"),
        (["status", "--baud", "fast"], "--baud"),
        (["scan", "--family", "boland"], "Only panels form a chain"),
        (["detect", "--family", "panel", "--enable-replies"], "is for Boland monitors"),
    ],
)
async def test_wrong_usage_is_2_and_changes_nothing(cli, plug, words, said):
    port = await plug(Boland())
    result = await cli(words[0], port, *words[1:])
    assert (result.code, result.out, port.device.writes) == (2, "", [])
    assert said in result.err


async def test_an_address_that_cannot_be_understood_is_2(cli):
    result = await cli("status", "not an address!")
    assert result.code == 2
    assert "COM3" in result.err


async def test_a_bridge_needs_its_port(cli, plug):
    bridge = await plug(Boland(), tcp=True, bridge=True)
    result = await cli("status", bridge.host, "--command-set", "boland")
    assert (result.code, bridge.connection_count) == (2, 0)
    assert "bridge's port" in result.err


@pytest.mark.parametrize("options", [[], ["--command-set", "boland"]])
async def test_unreachable_is_3(cli, plug, tmp_path, options):
    closed = await plug(Boland(), tcp=True, bridge=True)
    closed.power_off()
    for address, key, hint in (
        (str(tmp_path / "tty"), "port_missing", "display-rs232 scan"),
        (await plug(Boland(dead=True)), "no_reply", "crossed or straight"),
        (closed, "connection_refused", "network control"),
    ):
        result = await cli("status", address, "--json", *options)
        assert (result.code, result.json["error"]) == (3, key)
        assert hint in result.json["hint"]
        assert result.err.startswith(f"Error: {result.json['message']}\n")


async def test_refused_is_4(cli, plug):
    off = await cli("set", await plug(Projector("W1070", on=False)), "volume", "3")
    assert off.code == 4
    assert "power on" in off.err

    assert (await cli("send", await plug(Projector("W1070")), "nonsense=?")).code == 4
    no_inset = await cli("set", await plug(Boland()), "pip_swap")
    assert (no_inset.code, no_inset.err) == (4, "Error: The display refused the command\n")


async def test_help_names_every_command(cli):
    result = await cli("-h")
    assert result.code == 0
    for name in ("detect", "status", "get", "set", "send", "watch", "scan"):
        assert f" {name} " in result.out
        assert "--trace" in (await cli(name, "--help")).out
