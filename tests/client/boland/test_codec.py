"""Finding the reply in whatever arrives."""

from itertools import pairwise

from hypothesis import given, strategies as st
import pytest

from custom_components.display_rs232.client.boland.codec import BolandCodec, ask, press, tell
from custom_components.display_rs232.client.protocol import BUFFER_LIMIT, Outcome, Reply

BRIGHTNESS, RATE = ask(b"\x81?", 2), ask(b"\xba", 3, open_ended=True)
EXCHANGES = st.sampled_from(
    [
        (BRIGHTNESS, b"80"),
        (RATE, b"258"),
        (ask(b"\xb7", 3), b"780"),
        (ask(b"\xa1?", 5), b"009A4"),
        (tell(b"\x98A1", b"A1"), b"A1"),
        (tell(b"\xf0S01Hi\n", b"1"), b"1"),
        (tell(b"\xca31", b"1", open_ended=True), b"1"),
        (press(0xF7), b"\xf7"),
    ]
)
CUTS = st.lists(st.integers(0, 40), max_size=6)
# Random bytes seldom come near a reply, so pieces of replies are mixed in.
ANYTHING = st.lists(
    st.binary(max_size=8)
    | st.sampled_from([b"\x81?", b"\xba", b"\xf7", b"\x98A1", b"80", b"A" * 600]),
    max_size=8,
).map(b"".join)
# With no checksum, noise that begins like a digit cannot be told from one.
NOISE = st.builds(
    bytes.__add__, st.sampled_from([b"\x00", b"\x01", b"\xff"]), st.binary(max_size=12)
)


def opened(request):
    codec = BolandCodec()
    assert codec.encode(request, 1) == request.body
    return codec


def answers(codec, data, cuts=()):
    replies = []
    for start, end in pairwise([0, *sorted(cuts), None]):
        replies += codec.feed(data[start:end])
        assert codec.buffered <= BUFFER_LIMIT
    return [reply for reply in replies + codec.flush() if not reply.stray]


def test_a_reply_of_known_length_ends_with_its_last_byte():
    codec = opened(BRIGHTNESS)
    assert codec.quiet_time is None
    assert [codec.feed(bytes([byte])) for byte in b"\x81?80"] == [
        [],
        [],
        [],
        [Reply(payload=b"80")],
    ]


def test_a_reply_of_unknown_length_ends_when_the_line_is_quiet():
    codec = opened(RATE)
    assert codec.feed(b"\xba258") + codec.feed(b"p") == []
    assert codec.quiet_time > 0
    assert codec.flush() == [Reply(payload=b"258p")]
    assert (codec.quiet_time, codec.buffered) == (None, 0)


@pytest.mark.parametrize(
    ("value", "outcome"), [(b"4E", Outcome.OK), (b"4e", Outcome.OK), (b"80", Outcome.UNSURE)]
)
def test_a_write_is_confirmed_by_its_own_value(value, outcome):
    (reply,) = opened(tell(b"\x814E", b"4E")).feed(b"\x814E" + value)
    assert reply.outcome is outcome


def test_a_late_reply_to_another_request_is_passed_over():
    late = b"\x8170" + b"70" + b"\x82a?1C"
    assert answers(opened(BRIGHTNESS), late + b"\x81?80") == [Reply(payload=b"80")]


def test_with_no_request_open_a_reply_is_stray():
    codec = opened(BRIGHTNESS)
    codec.feed(b"\x81?8")
    codec.abandon()
    assert codec.feed(b"0") + codec.flush() == []
    assert codec.feed(b"\x81?80") == [Reply(stray=True)]


@given(EXCHANGES, ANYTHING, CUTS, EXCHANGES, CUTS)
def test_after_any_bytes_the_next_good_reply_is_read(first, data, cuts, second, second_cuts):
    codec = opened(first[0])
    assert len(answers(codec, data, cuts)) <= 1
    request, value = second
    codec.encode(request, 1)
    assert answers(codec, request.body + value, second_cuts) == [Reply(payload=value)]


@given(EXCHANGES, ANYTHING, NOISE, CUTS)
def test_noise_around_a_reply_does_not_change_it(exchange, before, after, cuts):
    request, value = exchange
    before, after = (noise.replace(request.body[:1], b"") for noise in (before, after))
    data = before + request.body + value + after
    assert answers(opened(request), data, cuts) == [Reply(payload=value)]


@given(EXCHANGES, st.integers(min_value=0), NOISE | st.just(b""), CUTS)
def test_a_truncated_reply_gives_no_value_and_does_not_spoil_the_next(
    exchange, length, noise, cuts
):
    request, value = exchange
    whole = request.body + value
    broken = whole[: length % len(whole)] + noise.replace(request.body[:1], b"")
    assert answers(opened(request), broken, cuts) == []
    assert answers(opened(request), broken + whole, cuts) == [Reply(payload=value)]
