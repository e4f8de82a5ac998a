"""The worked examples of the panel guides, byte for byte."""

import pytest

from custom_components.display_rs232.client import COMMAND_SETS, Setting
from custom_components.display_rs232.client.panel import raw
from custom_components.display_rs232.client.protocol import Outcome
from tests.client.panel.wire import answer, decode, encode

ACCEPTED, REFUSED = Outcome.OK, Outcome.REFUSED


def rows(guides, setting):
    return [COMMAND_SETS[f"panel_{guide}"].rows[Setting(setting)] for guide in guides.split()]


# fmt: off
WRITES = [
    # These two guides sign every acknowledgement 01.
    ("signage bar", 2, "brightness", 76, "38 30 32 73 24 30 37 36 0D", "34 30 31 2B 0D", ACCEPTED),
    ("signage bar", 2, "brightness", 176, "38 30 32 73 24 31 37 36 0D", "34 30 31 2D 0D", REFUSED),
    ("generic rp552", 2, "brightness", 76, "38 30 32 73 24 30 37 36 0D", "34 30 32 2B 0D",
     ACCEPTED),
    ("generic rp552", 2, "brightness", 176, "38 30 32 73 24 31 37 36 0D", "34 30 32 2D 0D",
     REFUSED),
    ("interactive", 1, "brightness", 76, "38 30 31 73 24 30 37 36 0D", "34 30 31 2B 0D", ACCEPTED),
    ("interactive", 1, "brightness", 176, "38 30 31 73 24 31 37 36 0D", "34 30 31 2D 0D", REFUSED),
    # Corrected: the guide calls this valid, and prints 2D.
    ("interactive", 1, "balance", 50, "38 30 31 73 39 30 35 30 0D", "34 30 31 2B 0D", ACCEPTED),
    ("interactive", 1, "balance", 115, "38 30 31 73 39 31 31 35 0D", "34 30 31 2D 0D", REFUSED),
    # Corrected: the guide prints 82, which is chroma.
    ("rp552", 1, "backlight", 1, "38 30 31 73 84 30 30 31 0D", "34 30 31 2B 0D", ACCEPTED),
    ("rp652", 1, "mute", True, "38 30 31 73 36 30 30 31 0D", "34 30 31 2B 0D", ACCEPTED),
]

ITEM = "44 30 31 67 20 {} 00 00 00 00 00 00 00 00 00 00 00 00 00 00 0D"
READS = [
    ("signage bar generic rp552", 5, "brightness", "38 30 35 67 62 30 30 30 0D",
     "38 30 35 72 62 30 36 37 0D", 67),
    ("interactive", 1, "brightness", "38 30 31 67 62 30 30 30 0D",
     "38 30 31 72 62 30 36 37 0D", 67),
    ("interactive", 1, "balance", "38 30 31 67 39 30 30 30 0D", "38 30 31 72 39 30 33 32 0D", 32),
    ("signage bar", 7, "backlight_sensor", "39 30 37 67 6F 30 30 30 30 0D",
     "39 30 37 72 6F 31 37 38 36 0D", 1786),
    ("signage bar", 7, "ambient_light", "39 30 37 67 70 30 30 30 30 0D",
     "39 30 37 72 70 31 35 36 38 0D", 1568),
    ("bar", 7, "temperature", "39 30 37 67 71 30 30 30 30 0D",
     "39 30 37 72 71 2B 30 37 35 0D", 75),
    ("signage generic", 1, "temperature", "3A 30 31 67 71 01 00 00 00 00 0D",
     "3A 30 31 72 71 01 2B 30 30 35 0D", 5),
    ("signage generic", 1, "keypad_temperature", "3A 30 31 67 71 02 00 00 00 00 0D",
     "3A 30 31 72 71 02 2D 30 31 35 0D", -15),
    ("signage bar generic", 7, "operating_hours", "3A 30 37 67 76 30 30 30 30 30 0D",
     "3A 30 37 72 76 32 31 33 35 36 0D", 21356),
    # Corrected: both requests are printed with length 38. The replies are as printed.
    ("interactive", 1, "operating_hours", "3A 30 31 67 76 30 30 30 30 30 0D",
     "38 30 31 72 76 30 31 37 38 36 0D", 1786),
    ("interactive", 1, "co2", "3A 30 31 67 AB 30 30 30 30 30 0D",
     "38 30 31 72 AB 30 30 37 38 36 0D", 786),
    # Corrected: the guide writes 500 as 05000.
    ("generic", 1, "ambient_light", "3A 30 31 67 70 30 30 30 30 30 0D",
     "3A 30 31 72 70 30 30 35 30 30 0D", 500),
    ("interactive rp652", 1, "brand", ITEM.format("01"),
     "44 30 31 72 20 01 42 45 4E 51 00 00 00 00 00 00 00 00 00 00 0D", "BENQ"),
    ("interactive", 1, "model", ITEM.format("02"),
     "44 30 31 72 20 02 52 50 37 35 30 4B 00 00 00 00 00 00 00 00 0D", "RP750K"),
    ("interactive", 1, "firmware", ITEM.format("04"),
     "44 30 31 72 20 04 32 30 31 39 31 31 32 32 31 32 35 39 35 31 0D", "20191122125951"),
    ("interactive rp552 rp652", 1, "serial_number", ITEM.format("06"),
     "44 30 31 72 20 06 45 49 50 33 46 30 30 30 35 32 30 32 45 00 0D", "EIP3F0005202E"),
    ("rp652", 1, "model", ITEM.format("02"),
     "44 30 31 72 20 02 52 50 37 39 30 00 00 00 00 00 00 00 00 00 0D", "RP790"),
    # As printed, with length 40.
    ("rp652", 1, "firmware", ITEM.format("04"),
     "40 30 31 72 20 04 31 2E 30 2E 35 00 00 00 00 00 00 00 00 00 0D", "1.0.5"),
    # Corrected: the requests are printed with the wrong number of zeros. Replies are as printed.
    ("rp552", 1, "brand", ITEM.format("01"),
     "44 30 31 72 20 01 42 45 4E 51 00 00 00 00 00 00 00 00 0D", "BENQ"),
    ("rp552", 1, "model", ITEM.format("02"),
     "44 30 31 72 20 02 52 50 35 35 32 00 00 00 00 00 00 00 0D", "RP552"),
    ("rp552", 1, "firmware", ITEM.format("04"),
     "40 30 31 72 20 04 31 2E 30 2E 35 00 00 00 00 00 00 00 0D", "1.0.5"),
    # Corrected: the guide's example uses code DC, and leaves the item out of the reply.
    ("generic", 1, "factory_model", ITEM.format("03"),
     "44 30 31 72 20 03 51 69 73 64 61 00 00 00 00 00 00 00 00 00 0D", "Qisda"),
    # Corrected: the guides' example numbers the scaler's firmware 03.
    ("signage bar generic", 1, "firmware", ITEM.format("04"),
     "44 30 31 72 20 04 31 2E 30 32 00 00 00 00 00 00 00 00 00 00 0D", "1.02"),
    ("signage interactive bar rp552 generic", 1, "mac",
     "3E 30 31 67 E1 06 00 00 00 00 00 00 00 00 0D",
     "3E 30 31 72 E1 06 00 22 64 7E 2C 82 00 00 0D", "00:22:64:7e:2c:82"),
]
# fmt: on


@pytest.mark.parametrize(
    ("guides", "display_id", "setting", "value", "sent", "reply", "outcome"), WRITES
)
def test_write(guides, display_id, setting, value, sent, reply, outcome):
    for row in rows(guides, setting):
        request = row.command(value)
        assert encode(request, display_id) == bytes.fromhex(sent)
        assert answer(request, bytes.fromhex(reply), display_id).outcome is outcome


@pytest.mark.parametrize(("guides", "display_id", "setting", "sent", "reply", "value"), READS)
def test_read(guides, display_id, setting, sent, reply, value):
    for row in rows(guides, setting):
        assert encode(row.query(), display_id) == bytes.fromhex(sent)
        assert decode(row, bytes.fromhex(reply), display_id) == value


def test_write_to_all():
    for row in rows("signage bar generic rp552", "brightness"):
        assert encode(row.command(76), 99) == bytes.fromhex("38 39 39 73 24 30 37 36 0D")


def test_codes_that_are_in_no_table_can_be_typed():
    assert encode(raw.parse_request("s 27 32"), 3) == bytes.fromhex("38 30 33 73 27 30 33 32 0D")
    request = raw.parse_request("g D7")
    assert encode(request, 7) == bytes.fromhex("38 30 37 67 D7 30 30 30 0D")
    assert answer(request, bytes.fromhex("34 30 31 2D 0D"), 7).outcome is REFUSED


@pytest.mark.parametrize(
    ("setting", "reply"),
    [
        ("operating_hours", b":01rv2135\r"),
        ("brightness", b"801rb0670\r"),
        ("signal", b'801r"002\r'),
        ("mute", b"801rg002\r"),
        ("model", b"D01r \x02              \r"),
        ("mac", b">01r\xe1\x06\x00\x00\x00\x00\x00\x00\x00\x00\r"),
    ],
)
def test_a_value_of_the_wrong_form_is_no_value(setting, reply):
    (row,) = rows("generic", setting)
    with pytest.raises(ValueError):  # noqa: PT011 - nobody sees its message
        decode(row, reply)
