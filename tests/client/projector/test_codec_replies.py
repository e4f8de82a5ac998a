"""Every kind of reply that owners have logged, whole and split at every byte."""

import pytest

from custom_components.display_rs232.client.projector.codec import (
    LONG_QUIET,
    REPORT_LIMIT,
    SHORT_QUIET,
    ProjectorCodec,
    request,
)
from custom_components.display_rs232.client.protocol import Outcome, Reply
from tests.client.projector.talk import acquainted, cuts, exchange

W1100 = b">*bri=?#\r\n\r\n*bri=?#\r\n\r\n*bri= 51"
VALUES = {
    "documented": ("pow=?", b">*pow=?#\r\r\n*POW=ON#\r\n", b"ON"),
    "prompt with a NUL": ("pow=?", b">\x00*pow=?#\r\r\n*POW=ON#\r\n", b"ON"),
    "the guide's short form": ("pow=?", b"> *pow=?#ON#", b"ON"),
    "no echo, no line end": ("pow=?", b"*POW=ON#", b"ON"),
    "empty line for an echo": ("pow=?", b"\r\n*POW=ON#\r\n", b"ON"),
    "damaged echo": ("pow=?", b">ow=?#\r\r\n*POW=ON#\r\n", b"ON"),
    "doubled echo, padding": ("bri=?", W1100, b"51"),
    "CR only": ("pow=?", b"*POW=ON#\r", b"ON"),
    "no star": ("directpower=?", b"DIRECTPOWER=OFF#", b"OFF"),
    "no delimiters": ("modelname=?", b"MODELNAME=MW519", b"MW519"),
    "no key": ("modelname=?", b">*modelname=?#W700", b"W700"),
    "padding everywhere": ("color=?", b"\x00 * COLOR = 50 #\x00", b"50"),
    "two names": ("modelname=?", b"*MODELNAME=W1070/W1250#", b"W1070/W1250"),
    "after noise": ("pow=?", b"\x01mo\x00\x00\xdc*POW=ON#", b"ON"),
    "after the idle marker": ("pow=?", b"\r\n\x00*POW=ON#", b"ON"),
    "after a late reply": ("vol=?", b"pow=?#\r\r\n*POW=OFF#\r\n>*vol=?#\r\r\n*VOL=5#\r\n", b"5"),
    "after a complaint": ("pow=?", b"*Illegal format#\r\n>*pow=?#\r\r\n*POW=ON#\r\n", b"ON"),
}
NO_ANSWERS = {
    "another key": ("ltim2=?", b">*ltim2=?#*LTIM=427#"),
    "a key that ends alike": ("vol=?", b"*MICVOL=5#\r\n"),
    "noise": ("pow=?", b"\x01mo\x00\x00\xdc"),
    "noise in the value": ("bri=?", b"*BRI=5\xdc#"),
    "noise after the echo": ("modelname=?", b">*modelname=?#mo"),
    "idle marker": ("pow=?", b"\r\n"),
    "idle marker with a NUL": ("pow=?", b"\r\n\x00"),
    "echo": ("pow=?", b">*pow=?#\r\r\n"),
    "a value with neither key nor echo": ("pow=?", b"ON#"),
    "a late step": ("vol=?", b"*VOL=+#\r\n"),
    "two replies run together": ("modelname=?", b"MODELNAME=MW5MODELNAME=MW519"),
}
REFUSALS = {
    b"*Block item#": Outcome.BLOCKED,
    b"Block item": Outcome.BLOCKED,
    b"* block  ITEM #\r\n": Outcome.BLOCKED,
    b"*Unsupported Item#": Outcome.UNKNOWN_COMMAND,
    b"Unsupported item\r\n": Outcome.UNKNOWN_COMMAND,
    b"*Illegal format#\r\n": Outcome.UNKNOWN_COMMAND,
    b"Illegal format": Outcome.UNKNOWN_COMMAND,
}


@pytest.mark.parametrize(("command", "reply", "value"), VALUES.values(), ids=VALUES)
def test_value(command, reply, value):
    expected = Reply(topic=request(command).topic, payload=value)
    for chunks in cuts(reply):
        assert exchange(ProjectorCodec(), command, *chunks) == expected


@pytest.mark.parametrize(("command", "reply", "value"), VALUES.values(), ids=VALUES)
def test_value_from_a_projector_that_writes_other_keys_as_documented(command, reply, value):
    codec = acquainted()
    answer = exchange(codec, command, reply) or exchange(codec, command, reply)
    assert answer.payload == value
    assert exchange(codec, command, reply).payload == value


@pytest.mark.parametrize(("command", "reply"), NO_ANSWERS.values(), ids=NO_ANSWERS)
def test_no_answer(command, reply):
    for chunks in cuts(reply):
        assert exchange(ProjectorCodec(), command, *chunks) is None


@pytest.mark.parametrize("command", ["color=?", "vol=15", "up", "error=report"])
@pytest.mark.parametrize(("refusal", "outcome"), REFUSALS.items())
def test_refusal(command, refusal, outcome):
    echo = f">*{command}#\r\r\n".encode()
    for reply in (refusal, echo + refusal, refusal + echo):
        for chunks in cuts(reply):
            assert exchange(ProjectorCodec(), command, *chunks) == Reply(outcome=outcome)


def test_what_nobody_asked_for_is_passed_on_as_stray():
    assert ProjectorCodec().feed(b"pow=?#\r\r\n*POW=OFF#\r\n*Block item#*Illegal format#") == [
        Reply(topic=b"pow", payload=b"OFF", stray=True),
        Reply(outcome=Outcome.BLOCKED, stray=True),
    ]


@pytest.mark.parametrize("command", ["bri=60", "vol=+", "3d=off", "enter", "error=report"])
@pytest.mark.parametrize("earlier", [(), (W1100, "bri=?")], ids=["documented", "lower case"])
def test_an_echo_is_no_acceptance(command, earlier):
    echo = f"*{command}#".encode()
    for reply in (b">" + echo + b"\r\r\n", (echo + b"\r\n\r\n") * 2, echo[2:]):
        for chunks in cuts(reply):
            assert exchange(acquainted(*earlier), command, *chunks) is None


@pytest.mark.parametrize(
    ("earlier", "command", "reply", "outcome"),
    [
        ((), "sour=hdmi2", b"*SOUR=HDMI2#", Outcome.OK),
        ((b"POW=ON",), "sour=hdmi2", b"SOUR=HDMI2", Outcome.OK),
        ((), "sour=hdmi2", b"*SOUR=HDMI#", Outcome.UNSURE),
        # It may be the beginning of HDMI2.
        ((), "sour=hdmi", b"*SOUR=HDMI", Outcome.UNSURE),
        ((), "vol=+", b"*VOL=6#", Outcome.UNSURE),
        ((W1100, "bri=?"), "bri=60", b">*bri=60#\r\n\r\n*bri= 60", Outcome.UNSURE),
    ],
)
def test_only_the_value_written_confirms_a_write(earlier, command, reply, outcome):
    for chunks in cuts(reply):
        assert exchange(acquainted(*earlier), command, *chunks).outcome is outcome


@pytest.mark.parametrize(
    ("earlier", "command", "received", "wait"),
    [
        ((), "pow=?", b"", None),
        ((), "pow=?", b"*POW=O", LONG_QUIET),
        ((), "pp=?", b"*Illegal format#", SHORT_QUIET),
        ((), "error=report", b"*ERROR=NONE#", LONG_QUIET),
        ((b"POW=ON",), "pow=?", b"POW=ON", SHORT_QUIET),
        ((b"POW=ON",), "up", b"UP", SHORT_QUIET),
        ((b"POW=ON",), "modelname=?", b"MODELNAME=MW5", LONG_QUIET),
    ],
)
def test_how_long_more_bytes_are_waited_for(earlier, command, received, wait):
    codec = acquainted(*earlier)
    assert codec.quiet_time is None
    codec.encode(request(command), 1)
    assert codec.feed(received) == []
    assert codec.quiet_time == wait


def test_the_first_complaint_may_be_about_garbage_so_the_real_reply_gets_time():
    codec = ProjectorCodec()
    codec.encode(request("pow=?"), 1)
    codec.feed(b"*Illegal format#\r\n")
    assert codec.quiet_time == LONG_QUIET


@pytest.mark.parametrize(
    ("reply", "report"),
    [
        (b">*error=report#\r\r\n*ERROR=LAMP FAIL,412#\r\n", b"LAMP FAIL,412"),
        (b">*error=report#\r\r\nLAMP FAIL\r\nFan 1=2100\r\n", b"LAMP FAIL\nFan 1=2100"),
        (b">rror=report#\r\r\n*ERROR=NONE#", b"NONE"),
        (b"*POW=ON#\r\n>*error=report#\r\r\n*ERROR=NONE#", b"NONE"),
        (b"*Illegal format#\r\n>*error=report#\r\r\n*ERROR=NONE#", b"NONE"),
    ],
)
def test_error_report(reply, report):
    """No guide gives its format, so these are made up."""
    for chunks in cuts(reply):
        assert exchange(acquainted(), "error=report", *chunks).payload == report


def test_an_endless_error_report_is_cut_off():
    answer = exchange(acquainted(), "error=report", b"FAN LOCK\r\n" * 1000)
    assert len(answer.payload) == REPORT_LIMIT
