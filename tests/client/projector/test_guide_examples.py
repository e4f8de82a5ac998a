"""The general table against the examples in BenQ's guide.

The guide mixes letter cases in its requests and says that either is taken; we send lower case.
"""

import pytest

from custom_components.display_rs232.client import Setting
from custom_components.display_rs232.client.projector.codec import ProjectorCodec
from custom_components.display_rs232.client.projector.tables import PROJECTOR
from custom_components.display_rs232.client.protocol import Outcome
from tests.client.projector import guide_examples as guide
from tests.client.projector.talk import acquainted, exchange, frame, scripted_driver


def assert_confirmed(command, sent, reply):
    assert frame(command) == sent.lower()
    assert exchange(acquainted(), command, reply).outcome is Outcome.OK


@pytest.mark.parametrize(("setting", "value", "sent", "reply"), guide.WRITES)
def test_write(setting, value, sent, reply):
    command = PROJECTOR.rows[setting].command(value)
    if b"#LAMPM=LNOR*" in reply:
        # The guide swaps the delimiters here, which calls for a read to back it.
        assert frame(command) == sent
        assert exchange(acquainted(), command, reply).outcome is Outcome.UNSURE
    else:
        assert_confirmed(command, sent, reply)


@pytest.mark.parametrize(("setting", "up", "sent", "reply"), guide.STEPS)
def test_step(setting, up, sent, reply):
    assert_confirmed(PROJECTOR.rows[setting].step(up=up), sent, reply)


@pytest.mark.parametrize(("key", "sent", "reply"), guide.KEYS)
def test_key(key, sent, reply):
    assert_confirmed(PROJECTOR.keys[key], sent, reply)


@pytest.mark.parametrize(("setting", "value", "sent", "reply"), guide.READS)
def test_read(setting, value, sent, reply):
    row = PROJECTOR.rows[setting]
    assert frame(row.query()) == sent
    read = row.parse(exchange(acquainted(), row.query(), reply).payload)
    assert (read, type(read)) == (value, type(value))


@pytest.mark.parametrize(("setting", "sent", "reply"), guide.READS_WITHOUT_VALUE)
def test_a_question_mark_is_no_value(setting, sent, reply):
    query = PROJECTOR.rows[setting].query()
    assert frame(query) == sent
    assert exchange(ProjectorCodec(), query, reply) is None


@pytest.mark.parametrize(("rate", "sent", "reply"), guide.BAUD_RATES)
async def test_baud_rate(rate, sent, reply):
    driver = scripted_driver(reply, b"*BAUD=%d#" % rate)
    await PROJECTOR.rows[Setting.SET_BAUD_RATE].run(driver, baud_rate=rate)
    assert driver.channel.line.sent == [sent, b"\r*baud=?#\r"]
    assert driver.channel.line.baud_rate == rate


@pytest.mark.parametrize(
    ("setting", "arguments", "sent"),
    [
        (Setting.GET_ERROR_REPORT, {}, b"\r*error=report#\r"),
        (Setting.LOAD_LENS_MEMORY, {"memory": 1}, b"\r*lensload=m1#\r"),
        (Setting.SAVE_LENS_MEMORY, {"memory": 10}, b"\r*lenssave=m10#\r"),
        (Setting.CENTER_LENS, {}, b"\r*lensreset=center#\r"),
    ],
)
async def test_procedures_that_have_no_example(setting, arguments, sent):
    driver = scripted_driver(sent.upper())
    await PROJECTOR.rows[setting].run(driver, **arguments)
    assert driver.channel.line.sent == [sent]
