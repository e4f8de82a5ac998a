"""Finding panels' packets in whatever arrives."""

from itertools import pairwise

from hypothesis import given, strategies as st
import pytest

from custom_components.display_rs232.client.panel.codec import PanelCodec, get, put
from custom_components.display_rs232.client.panel.rows import text
from custom_components.display_rs232.client.protocol import BUFFER_LIMIT, Outcome

ID = 2
BRIGHTNESS, SET_BRIGHTNESS = get(0x62), put(0x24, 76, reported_at=0x62)
MODEL, FIRMWARE = get(0x20, b"\x02" + bytes(14)), get(0x20, b"\x04" + bytes(14))
TIMER, ADDRESS = get(0xE0, b"\x01" + bytes(8)), get(0xE1, b"\x01" + bytes(8))

# A request, and a report that answers it. The value lies between the code and the last CR.
REPORTS = [
    (BRIGHTNESS, b"802rb067\r"),
    (get(0x76, b"00000"), b":02rv21356\r"),
    (get(0x71, b"0000"), b"902rq+075\r"),
    (get(0x71, b"\x02" + bytes(4)), b":02rq\x02-015\r"),
    (get(0x21), b"802r!\r\r\x00\r"),
    (MODEL, b"D02r \x02RP552" + bytes(9) + b"\r"),
    (MODEL, b"D02r \x02RP552         \r"),
    (MODEL, b";02r \x02RP552\r"),
    (FIRMWARE, b"D02r \x0420191122125951\r"),
    (FIRMWARE, b"D02r \x04V801-2019-1122\r"),
    # The guides' own wrong length.
    (FIRMWARE, b"@02r \x041.0.5" + bytes(9) + b"\r"),
    # 13:13 to 13:13; 13:43 to 13:45, which holds both bare acknowledgements; 192.168.13.13.
    (TIMER, b">02r\xe0\x71\r\r\r\r\r\x01\x00\x00\r"),
    (TIMER, b">02r\xe0\x71\x80\r+\r-\x01\x00\x00\r"),
    (ADDRESS, b">02r\xe1\x01\xc0\xa8\r\r\x00\x00\x00\x00\r"),
    # 56.48.49.114 spells the start of a packet.
    (ADDRESS, b">02r\xe1\x01801r\x00\x00\x00\x00\r"),
]
ACKNOWLEDGEMENTS = [
    (SET_BRIGHTNESS, b"402+\r", Outcome.OK),
    (SET_BRIGHTNESS, b"401+\r", Outcome.OK),
    (SET_BRIGHTNESS, b"+\r", Outcome.OK),
    (SET_BRIGHTNESS, b"402-\r", Outcome.REFUSED),
    (SET_BRIGHTNESS, b"-\r", Outcome.REFUSED),
    (SET_BRIGHTNESS, b"802-$076\r", Outcome.REFUSED),
    (BRIGHTNESS, b"401-\r", Outcome.REFUSED),
    (BRIGHTNESS, b"802-b000\r", Outcome.REFUSED),
    (SET_BRIGHTNESS, b"802rb076\r", Outcome.OK),
    (put(0x21, 1), b"802rl001\r", Outcome.OK),
]
PACKETS = [case[1] for case in (*REPORTS, *ACKNOWLEDGEMENTS)]

# Random bytes seldom look like a packet, so most noise is made of pieces of packets.
pieces = st.builds(
    lambda packet, start, end: packet[start:end],
    st.sampled_from(PACKETS),
    st.sampled_from([0, 0, 1, 3, 5]),
    st.integers(0, 22),
)
noise = st.lists(pieces | st.binary(max_size=8) | st.binary(min_size=600), max_size=8).map(b"".join)
cuts = st.lists(st.integers(0, 80), max_size=6)


def asking(request):
    codec = PanelCodec()
    codec.encode(request, ID)
    return codec


def split(data, places):
    edges = [0, *sorted(places), len(data)]
    return [data[start:end] for start, end in pairwise(edges)]


def splits(data):
    yield from (split(data, [place]) for place in range(len(data)))
    yield split(data, range(len(data)))


def hear(codec, chunks):
    return [reply for chunk in chunks for reply in codec.feed(chunk)]


def answers(replies):
    return [reply.payload for reply in replies if not reply.stray]


@pytest.mark.parametrize(("request_", "packet"), REPORTS)
def test_report_split_anywhere(request_, packet):
    for chunks in splits(packet):
        codec = asking(request_)
        (reply,) = hear(codec, chunks)
        assert (reply.payload, reply.stray, codec.buffered) == (packet[5:-1], False, 0)


@pytest.mark.parametrize(("request_", "packet", "outcome"), ACKNOWLEDGEMENTS)
def test_acknowledgement_split_anywhere(request_, packet, outcome):
    for chunks in splits(packet):
        (reply,) = hear(asking(request_), chunks)
        assert (reply.outcome, reply.stray) == (outcome, False)


@pytest.mark.parametrize("padded", [b"RP552\x00\x00", b"RP552  ", b" RP552 \x00", b"RP552\x00old"])
def test_padding_is_stripped(padded):
    assert text(b"\x02" + padded) == "RP552"


@pytest.mark.parametrize(
    ("request_", "other"),
    [
        (BRIGHTNESS, b"802rf020\r"),
        (BRIGHTNESS, b"803rb020\r"),
        (BRIGHTNESS, b"402+\r"),
        (BRIGHTNESS, b"403-\r"),
        (SET_BRIGHTNESS, b"403+\r"),
        (SET_BRIGHTNESS, b"802rb050\r"),
        (MODEL, b"D02r \x04" + b"1.0.5".ljust(14) + b"\r"),
        (TIMER, b">02r\xe0\x72" + bytes(8) + b"\r"),
        (ADDRESS, b">02r\xe1\x02" + bytes(8) + b"\r"),
        (get(0x71, b"\x01" + bytes(4)), b":02rq\x02-015\r"),
    ],
)
def test_a_late_or_unasked_reply_leaves_the_request_open(request_, other):
    for chunks in splits(other + b"402-\r"):
        assert [reply.stray for reply in hear(asking(request_), chunks)] == [True, False]


@pytest.mark.parametrize(("request_", "packet"), [case[:2] for case in REPORTS + ACKNOWLEDGEMENTS])
def test_a_doubled_reply_answers_once(request_, packet):
    assert [reply.stray for reply in asking(request_).feed(packet * 2)] == [False, True]


def test_an_abandoned_request_is_not_answered():
    codec = asking(BRIGHTNESS)
    codec.abandon()
    assert [reply.stray for reply in codec.feed(b"802rb067\r")] == [True]


@pytest.mark.parametrize("late", [b"403+\r", b">03r\xe0\x71\x80\r+\r-\x01\x00\x00\r"])
def test_the_end_of_another_panels_late_packet_is_no_acknowledgement(late):
    for head, tail in (split(late, [place]) for place in range(len(late))):
        codec = PanelCodec()
        codec.feed(head)
        codec.encode(SET_BRIGHTNESS, ID)
        assert answers(codec.feed(tail)) == []


@pytest.mark.parametrize(("request_", "packet"), REPORTS)
def test_a_truncated_reply_takes_no_value_from_the_next(request_, packet):
    for length in range(len(packet) - 1):
        for following in PACKETS:
            codec = asking(request_)
            heard = codec.feed(packet[:length] + following) + codec.flush()
            values = [reply.payload for reply in heard if reply.topic]
            assert values == ([following[5:-1]] if following[3:4] == b"r" else []), length


@given(noise, cuts, st.sampled_from(REPORTS))
def test_any_bytes_are_survived(data, places, case):
    request, packet = case
    codec = asking(SET_BRIGHTNESS)
    for chunk in split(data, places):
        codec.feed(chunk)
        assert codec.buffered <= BUFFER_LIMIT
    codec.flush()
    codec.encode(request, ID)
    assert answers(codec.feed(packet)) == [packet[5:-1]]


@given(noise, cuts)
def test_a_reply_is_found_behind_any_bytes(data, places):
    codec = asking(get(0x66))
    heard = hear(codec, split(data + b"802rf042\r", places)) + codec.flush()
    assert heard[-1].payload == b"042"


@given(st.lists(st.sampled_from(PACKETS), max_size=6), cuts)
def test_merged_replies_are_all_read(packets, places):
    whole = hear(asking(TIMER), packets)
    assert len(whole) == len(packets)
    assert hear(asking(TIMER), split(b"".join(packets), places)) == whole


@given(st.lists(st.tuples(st.sampled_from(PACKETS), st.integers(0, 30)), max_size=6), cuts)
def test_no_value_is_made_up_from_truncated_replies(parts, places):
    data = b"".join(packet[:length] for packet, length in parts)
    codec = asking(TIMER)
    heard = hear(codec, split(data, places)) + codec.flush()
    assert {reply.payload for reply in heard if reply.topic} <= {p[5:-1] for p, _ in parts}
