"""A driver whose line is a list of bytes."""

import pytest

from custom_components.display_rs232.client import FAMILIES, Learned, Options


class Script:
    """Stands in for a channel. It holds each request to printed bytes, and gives printed replies.

    The simulator cannot serve here: the point is to meet the guide with no other reading between.
    """

    def __init__(self):
        self.exchanges = []

    def play(self, *exchanges):
        self.exchanges = [tuple(map(bytes.fromhex, exchange)) for exchange in exchanges]

    async def ask(self, request):
        sent, received = self.exchanges.pop(0)
        codec = FAMILIES["boland"].codec()
        assert codec.encode(request, 1) == sent
        (reply,) = codec.feed(received) + codec.flush()
        return reply

    async def read(self, request, parse, **_):
        return parse(await self.ask(request))


@pytest.fixture
def script():
    script = Script()
    yield script
    assert script.exchanges == []


@pytest.fixture
def driver(script):
    """A driver with the guide's own table."""
    return FAMILIES["boland"](script, Learned(), Options())
