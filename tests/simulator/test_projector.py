"""The simulated projector, held to BenQ's guides and to owners' logs."""

import asyncio

import pytest

from simulator import PROJECTOR_PROFILES, Projector

from .client import ask

pytestmark = pytest.mark.usefixtures("virtual_time")


def say(projector, command):
    """Return the answer to a command, without its echo."""
    return ask(projector, f"\r*{command}#\r".encode()).decode().split("\r\r\n")[-1].strip()


@pytest.mark.parametrize(
    ("sent", "received"),
    [
        ("0D2A706F773D6F6E230D", "3E2A706F773D6F6E230D0D0A2A504F573D4F4E230D0A"),
        ("0D2A766F6C3D2B230D", "3E2A766F6C3D2B230D0D0A2A564F4C3D2B230D0A"),
        ("0D2A766F6C3D3F230D", "3E2A766F6C3D3F230D0D0A2A564F4C3D35230D0A"),
        ("0D2A7A6F6F6D49230D", "3E2A7A6F6F6D49230D0D0A2A5A4F4F4D49230D0A"),
        (
            "0D2A6C616D706D203D7365636F230D",
            "3E2A6C616D706D203D7365636F230D0D0A2A4C414D504D3D5345434F230D0A",
        ),
        ("0D", "3E00"),
    ],
)
async def test_examples_of_the_guide(sent, received):
    assert ask(Projector(), bytes.fromhex(sent)) == bytes.fromhex(received)


@pytest.mark.parametrize(
    ("model", "sent", "received"),
    [
        ("W4000i", b"\r*pow=?#\r", b"*POW=ON#"),
        ("W1100", b"\r*bri=?#\r", b">*bri=?#\r\n\r\n*bri=?#\r\n\r\n*bri= 50"),
        ("W700", b"\r*modelname=?#\r", b">*modelname=?#W700"),
        ("W700", b"\r*ltim2=?#\r", b">*ltim2=?#*LTIM=427#"),
        ("MW519", b"\r*modelname=?#\r", b">*modelname=?#\r\r\nMODELNAME=MW519"),
        ("HT2050A", b"\r*hkeystone=?#\r", b""),
        (
            "W1070",
            b"\xc8?\r*pow=?#\r",
            b">\xc8?\r\r\n*Illegal format#\r\n>*pow=?#\r\r\n*POW=ON#\r\n",
        ),
    ],
)
async def test_replies_from_the_field(model, sent, received):
    assert ask(Projector(model), sent) == received


@pytest.mark.parametrize(
    ("model", "command", "answer"),
    [
        ("MS612ST", "vol=15", "*Illegal format#"),
        ("MODERN", "vol=15", "*VOL=15#"),
        ("MODERN", "vol=21", "*Block item#"),
        ("MS612ST", "menu=?", "*Unsupported item#"),
        ("PU9730", "vol=?", "*Unsupported item#"),
        ("PU9730", "sour=hdmi2", "*Unsupported item#"),
        ("PU9730", "sour=hdbaset", "*SOUR=HDBASET#"),
        ("PU9730", "lst=up", "*LST=UP#"),
        ("W1070", "modelname=?", "*MODELNAME=W1070/W1250#"),
    ],
)
async def test_a_model_has_only_its_own_rows(model, command, answer):
    assert say(Projector(model), command) == answer


@pytest.mark.parametrize("model", PROJECTOR_PROFILES)
async def test_every_model_switches_off(model):
    projector = Projector(model)
    say(projector, "pow=off")
    assert projector.phase == "cooling"
    assert projector.writes == [b"\r*pow=off#\r"]


async def test_a_query_in_standby_blocks_power_on():
    projector = Projector("W4100i", on=False)
    assert b"Illegal format" in ask(projector, b"*pow=on#\r")
    assert [say(projector, "pow=?"), say(projector, "pow=on")] == ["*Block item#"] * 2
    await asyncio.sleep(3)
    assert [say(projector, "pow=on"), say(projector, "pow=?")] == ["*POW=ON#", ""]
    await asyncio.sleep(60)
    assert say(projector, "sour=?") == "*SOUR=HDMI#"


@pytest.mark.parametrize(
    ("kind", "answers"),
    [
        ("off", ["*POW=OFF#"] * 3),
        ("on", ["*POW=ON#", "*POW=OFF#", "*POW=OFF#"]),
        ("flicker", ["*POW=OFF#", "*POW=ON#", "*POW=OFF#"]),
        ("refuse", ["*Block item#"] * 3),
        ("silent", [""] * 3),
    ],
)
async def test_cool_down(kind, answers):
    projector = Projector(cool_down=60, cool_down_answer=kind)
    projector.press_power()
    for answer in answers:
        assert say(projector, "pow=?") == answer
        await asyncio.sleep(25)
    assert say(projector, "pow=?") == "*POW=OFF#"


async def test_acknowledged_but_not_done():
    projector = Projector(off_twice=True, on_while_cooling="ignore")
    assert (say(projector, "pow=off"), projector.phase) == ("*POW=OFF#", "on")
    assert (say(projector, "pow=off"), projector.phase) == ("*POW=OFF#", "cooling")
    assert (say(projector, "pow=on"), projector.phase) == ("*POW=ON#", "cooling")


async def test_the_fragile_port_crashes_until_the_mains_is_pulled():
    projector = Projector("TH685", on=False)
    say(projector, "pow=on")
    assert [say(projector, c) for c in ("pow=?", "sour=?", "pow=?")] == ["*POW=ON#", "", ""]
    assert projector.hazards == ["crash"]
    projector.pull_mains()
    assert say(projector, "pow=?") == "*POW=OFF#"


async def test_commands_that_come_too_soon_are_lost():
    projector = Projector(min_gap=0.15)
    assert [say(projector, "vol=+"), say(projector, "vol=+")] == ["*VOL=+#", ""]
    await asyncio.sleep(0.15)
    assert say(projector, "vol=?") == "*VOL=6#"


async def test_a_misspelt_behaviour_or_key_is_refused():
    with pytest.raises(ValueError, match="echo must be one of"):
        Projector(echo="twice")
    with pytest.raises(ValueError, match="PU9730 has no volume"):
        Projector("PU9730").remote(volume=3)
    with pytest.raises(TypeError, match="mute takes a value like 'off'"):
        Projector().remote(mute=True)
