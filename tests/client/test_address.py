"""Ports, hosts and display IDs, as people type them."""

from hypothesis import given, strategies as st
import pytest

from custom_components.display_rs232.client import Address, format_display_ids, parse_display_ids
from custom_components.display_rs232.client.errors import (
    InvalidAddressError,
    InvalidDisplayIdsError,
)


@pytest.mark.parametrize(
    ("typed", "host", "port"),
    [
        (" 192.0.2.5 ", "192.0.2.5", None),
        ("192.000.002.010", "192.0.2.10", None),
        ("192. 0. 2. 5 : 23", "192.0.2.5", 23),
        ("192.0.2.5 4999", "192.0.2.5", 4999),
        ('"Projector.LAN"', "projector.lan", None),
        ("HTTP://Projector.lan:8080/index.html", "projector.lan", None),
        ("socket://bridge:6638", "bridge", 6638),
        ("telnet://bridge", "bridge", 23),
        ("telnet://bridge:2000", "bridge", 2000),
        ("2001:DB8:0::1", "2001:db8::1", None),
        ("[2001:db8::1]", "2001:db8::1", None),
        ("[2001:db8::1]:4660", "2001:db8::1", 4660),
        ("fe80::1%eth0", "fe80::1%eth0", None),
    ],
)
def test_hosts(typed, host, port):
    address = Address.parse(typed)
    assert address == Address(host=host, port=port) == Address.parse(address.url)
    assert address.is_remote


@pytest.mark.parametrize(
    ("typed", "device", "is_remote"),
    [
        (" /dev/ttyUSB0\n", "/dev/ttyUSB0", False),
        ("COM3", "COM3", False),
        ("RFC2217://Bridge : 2217/?ign_set_control", "rfc2217://bridge:2217", True),
        ("rfc2217://[::1]", "rfc2217://[::1]:23", True),
        (
            "esphome://node/?port_name=A+B&key=a+b=",
            "esphome://node/?port_name=A+B&key=a%2Bb=",
            True,
        ),
    ],
)
def test_serial_ports(typed, device, is_remote):
    address = Address.parse(typed)
    assert (address, address.is_remote) == (Address(device=device), is_remote)


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "192.0.2",
        "192.0.2.256",
        "a b",
        "host:0",
        "host:65536",
        "host:x",
        "[::1",
        "://x",
        "x://",
        "a..b",
        "a" * 64,
    ],
)
def test_nonsense_is_refused(typed):
    with pytest.raises(InvalidAddressError):
        Address.parse(typed)


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("esphome://node/?key=SE+CRET=", "esphome://node/"),
        ("esphome://node/?noise_psk=SE+CRET=&port_name=A", "esphome://node/?port_name=A"),
        ("esphome://node/?port_name=A&password=SE+CRET=", "esphome://node/?port_name=A"),
        ("esphome://me:SE+CRET=@node/A", "esphome://node/A"),
    ],
)
def test_secrets_are_never_shown(typed, shown):
    address = Address.parse(typed)
    assert (str(address), repr(address)) == (shown, f"Address({shown!r})")
    assert address.without_secrets(f"no {address.url}") == f"no {shown}"
    assert "CRET" not in address.without_secrets("bad key `me:SE+CRET=`")


@given(st.text(alphabet="ab1.:/[]%@ ?=\u00e9\x00", max_size=16))
def test_any_text_is_an_address_or_is_refused(text):
    try:
        address = Address.parse(text)
    except InvalidAddressError as error:
        assert error.details  # noqa: PT017
    else:
        assert Address.parse(address.url) == address


@pytest.mark.parametrize(
    ("typed", "ids"),
    [
        ("", []),
        ("1-4, 7", [1, 2, 3, 4, 7]),
        ("03 ; 1 1,", [1, 3]),
        ("98 \u2013 97", [97, 98]),
        ("1..2", [1, 2]),
    ],
)
def test_display_ids(typed, ids):
    assert parse_display_ids(typed) == ids


@pytest.mark.parametrize("typed", ["0", "99", "1-", "-1", "one", "1.5", "1-1000"])
def test_bad_display_ids(typed):
    with pytest.raises(InvalidDisplayIdsError):
        parse_display_ids(typed)


@given(st.sets(st.integers(1, 98)).map(sorted))
def test_display_ids_are_read_as_they_are_written(ids):
    assert parse_display_ids(format_display_ids(ids)) == ids
