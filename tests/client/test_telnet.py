"""Binary data through a bridge that speaks Telnet."""

from hypothesis import given, strategies as st

from custom_components.display_rs232.client.line.telnet import Telnet

# Will suppress go-ahead, will echo, do binary; then a subnegotiation and a no-op.
GREETING = b"\xff\xfb\x03\xff\xfb\x01\xff\xfd\x00\xff\xfa\x2c\x6b\x00\xff\xf0\xff\xf1"
BINARY_BOTH_WAYS = b"\xff\xfd\x00\xff\xfb\x00"
DATA = st.lists(st.sampled_from(b"\xff\xfb\xfa\xf0\r\n\x00A"), max_size=20).map(bytes)


def receive(telnet, stream, size):
    pieces = [telnet.receive(stream[at : at + size]) for at in range(0, len(stream), size)]
    return b"".join(data for data, _ in pieces), b"".join(answer for _, answer in pieces)


@given(DATA, st.integers(1, 50))
def test_after_a_greeting_data_survives_however_it_is_cut(data, size):
    telnet, escaped = Telnet(), data.replace(b"\xff", b"\xff\xff")
    assert receive(telnet, GREETING + escaped, size) == (data, BINARY_BOTH_WAYS)
    assert telnet.send(data) == escaped


@given(st.sampled_from([b"8", b"\xff\x00"]), DATA, st.integers(1, 50))
def test_without_a_greeting_nothing_is_touched(first, data, size):
    telnet = Telnet()
    assert receive(telnet, first + data, size) == (first + data, b"")
    assert telnet.send(data) == data


def test_an_endless_subnegotiation_is_dropped():
    telnet = Telnet()
    telnet.receive(GREETING + b"\xff\xfa" + b"x" * 1000)
    assert telnet.receive(b"401+\r") == (b"401+\r", b"")


@given(st.integers(1, 50))
def test_the_speed_is_sent_once_the_bridge_agrees_to_rfc_2217(size):
    telnet = Telnet()
    assert telnet.ask_for_speed(115200) == BINARY_BOTH_WAYS + b"\xff\xfb\x2c"
    assert receive(telnet, GREETING, size) == (b"", b"")
    _, settings = receive(telnet, b"\xff\xfd\x2c" * 2, size)
    assert settings.count(b"\xff\xfa\x2c\x01\x00\x01\xc2\x00\xff\xf0") == 1
    assert not telnet.speed_is_set
    receive(telnet, b"\xff\xfa\x2c\x65\x00\x01\xc2\x00\xff\xf0", size)
    assert telnet.speed_is_set
