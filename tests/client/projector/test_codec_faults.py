"""Whatever the line does to replies, the codec survives and gives no wrong value."""

from hypothesis import given, strategies as st
import pytest

from custom_components.display_rs232.client.projector.codec import ProjectorCodec, request
from custom_components.display_rs232.client.projector.styles import MAX_KEYS
from custom_components.display_rs232.client.protocol import BUFFER_LIMIT, Outcome, Reply
from tests.client.projector.talk import acquainted, exchange

# Keys and values that begin or end alike, so that a piece of one could pass for another.
TRUTH = {
    "vol": b"15",
    "micvol": b"7",
    "gain": b"200",
    "rgain": b"100",
    "ltim": b"427",
    "ltim2": b"13",
    "sour": b"HDMI2",
    "audiosour": b"RGB2",
    "modelname": b"W1070",
}
FRAGMENTS = [*b"* # > = ? \r \n \x00 POW pow VOL ON 5 W700 error=report Block item".split(b" ")]

commands = st.sampled_from(["pow=?", "vol=?", "vol=+", "modelname=?", "up", "error=report"])
anything = st.lists(
    st.binary(max_size=20)
    | st.sampled_from([*FRAGMENTS, b"Illegal format", b"A" * 300, b" " * 300]),
    max_size=12,
).map(b"".join)
noise = st.binary(max_size=6).map(lambda data: b"\xdc" + data.replace(b"#", b"") + b"\x01")
keys = st.sampled_from(sorted(TRUTH))


def reply_to(key, echo=True):
    lead = f">*{key}=?#\r\r\n".encode() if echo else b""
    return lead + b"*" + key.upper().encode() + b"=" + TRUTH[key] + b"#\r\n"


@st.composite
def split(draw, data):
    places = sorted(draw(st.sets(st.integers(0, len(data)), max_size=6)))
    return [data[a:b] for a, b in zip([0, *places], [*places, len(data)], strict=True)]


@given(st.lists(anything | commands | st.sampled_from([None, ...]), max_size=20), st.data())
def test_any_bytes_leave_it_bounded_and_able_to_read_on(events, data):
    codec = ProjectorCodec()
    for event in events:
        if isinstance(event, str):
            codec.encode(request(event), 1)
        elif event is None:
            codec.flush()
        elif event is ...:
            codec.abandon()
        else:
            for chunk in data.draw(split(event)):
                codec.feed(chunk)
                assert codec.buffered <= BUFFER_LIMIT
    chunks = data.draw(split(reply_to("vol", echo=data.draw(st.booleans()))))
    assert exchange(codec, "vol=?", *chunks) == Reply(topic=b"vol", payload=b"15")


@given(commands, anything, st.data())
def test_where_bytes_are_split_makes_no_difference(command, received, data):
    whole = exchange(ProjectorCodec(), command, received)
    assert exchange(ProjectorCodec(), command, *data.draw(split(received))) == whole


@given(st.lists(keys, min_size=1, max_size=12), st.booleans(), st.data())
def test_late_doubled_merged_and_truncated_replies_and_noise_give_no_wrong_value(asked, echo, data):
    codec, under_way, truncations = acquainted(), b"", set()
    for key in asked:
        reply = reply_to(key, echo)
        at = data.draw(st.integers(0, len(reply)))
        now, later = data.draw(
            st.sampled_from(
                [
                    (reply, b""),
                    (b"", reply),
                    (reply[:at], reply[at:]),
                    (reply * 2, b""),
                    (reply, reply),
                    (reply[:at], b""),
                    (reply[:at] + data.draw(noise) + reply[at:], b""),
                    (reply_to(data.draw(keys), echo=False) + reply, b""),
                ]
            )
        )
        if now == reply[:at] and (key, at) in truncations:
            # The same cut twice is what a model that leaves out the `#` looks like.
            now, later = reply, b""
        truncations.add((key, at))
        answer = exchange(codec, f"{key}=?", *data.draw(split(under_way + now)))
        under_way = later
        assert answer in (None, Reply(topic=key.encode(), payload=TRUTH[key]))


@pytest.mark.parametrize("key", TRUTH)
def test_the_first_reply_for_a_key_cut_off_anywhere_gives_no_value(key):
    reply = reply_to(key)
    for at in range(reply.rindex(b"#")):
        codec = acquainted()
        assert exchange(codec, f"{key}=?", reply[:at]) is None
        assert exchange(codec, f"{key}=?", reply).payload == TRUTH[key]


def test_replies_cut_off_in_different_places_do_not_back_each_other():
    codec = acquainted()
    for cut in (b"*LTIM=4", b"*LTIM=42", b"*LTIM=4*LTIM=4"):
        assert exchange(codec, "ltim=?", cut) is None


def test_a_complaint_about_garbage_does_not_stand_in_for_a_cut_reply():
    assert exchange(acquainted(), "ltim=?", b"*Illegal format#\r\n*LTIM=4") is None


def test_the_late_end_of_a_key_is_not_another_key():
    codec = acquainted()
    assert exchange(codec, "micvol=?", b"*MIC") is None
    assert exchange(codec, "vol=?", b"VOL=7#\r\n*VOL=15#\r\n").payload == b"15"


def test_a_copy_held_from_before_a_request_does_not_answer_it():
    codec = acquainted(b"VOL=5", "vol=?")
    codec.feed(b">*vol=?#\r\r\nVOL=5")
    assert exchange(codec, "vol=?", b">*vol=?#\r\r\nVOL=6").payload == b"6"


def test_a_damaged_echo_is_no_value():
    # One bit turns ? into 7.
    assert exchange(acquainted(), "bri=?", b">*bri=7#\r\r\n*BRI=50#\r\n").payload == b"50"


@pytest.mark.parametrize("answer", [b"*BRI=51#", b"*bri= 51", b"*bri=51#"])
@pytest.mark.parametrize("echo", [b">*bri=60#\r\n\r\n*bri=60#\r\n", b">*bri=6"])
def test_the_late_echo_of_a_write_is_no_value(answer, echo):
    reply = b">*bri=?#\r\n" + answer
    codec = acquainted(reply, "bri=?")
    assert exchange(codec, "bri=60") is None
    assert exchange(codec, "bri=?", echo, reply).payload == b"51"


def test_a_late_confirmation_of_another_value_does_not_hide_the_refusal():
    answer = exchange(acquainted(), "sour=dp", b"*SOUR=HDMI#\r\n>*sour=dp#\r\r\n*Block item#")
    assert answer.outcome is Outcome.BLOCKED


def test_the_end_of_an_overlong_line_is_no_reply():
    assert exchange(acquainted(), "vol=?", b"X" * (BUFFER_LIMIT + 1), b"VOL=7#") is None


def test_it_goes_on_reading_after_more_keys_than_it_remembers():
    codec = acquainted()
    for number in range(MAX_KEYS + 1):
        assert exchange(codec, f"a{number}=?", b"*A%d=1" % number) is None
        assert exchange(codec, f"b{number}=?", b"*B%d=1#" % number).payload == b"1"
