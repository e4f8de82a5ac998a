"""Holding a conversation with the projector codec, and with the driver above it."""

from types import SimpleNamespace

from custom_components.display_rs232.client import Address, Learned, Options
from custom_components.display_rs232.client.line import Channel
from custom_components.display_rs232.client.projector import ProjectorDriver
from custom_components.display_rs232.client.projector.codec import ProjectorCodec, request


def exchange(codec, command, *chunks):
    """Send a command, let the chunks arrive and the line fall quiet; return the answer or None."""
    codec.encode(request(command) if isinstance(command, str) else command, 1)
    replies = [reply for chunk in chunks for reply in codec.feed(chunk)] + codec.flush()
    codec.abandon()
    answers = [reply for reply in replies if not reply.stray]
    assert len(answers) <= 1
    return answers[0] if answers else None


def cuts(data):
    """Yield the data whole, in two at every byte, and byte by byte."""
    yield [data]
    for at in range(1, len(data)):
        yield [data[:at], data[at:]]
    yield [bytes([byte]) for byte in data]


def acquainted(reply=b">*pow=?#\r\r\n*POW=ON#\r\n", command="pow=?"):
    """Return a codec that has had one answer, as it has from the first poll on."""
    codec = ProjectorCodec()
    assert exchange(codec, command, reply)
    return codec


def frame(command):
    return ProjectorCodec().encode(command, 1)


class ScriptedLine(SimpleNamespace):
    """A line that answers with the bytes that a document prints, and keeps what it is sent."""

    def __init__(self, replies):
        address = Address(device="/dev/ttyUSB0")
        super().__init__(address=address, baud_rate=115200, listeners={}, sent=[])
        self._replies = iter(replies)

    async def exchange(self, command, display_id, **_):
        self.sent.append(frame(command))
        return exchange(ProjectorCodec(), command, next(self._replies))

    def retune(self, baud_rate):
        self.baud_rate = baud_rate


def scripted_driver(*replies, **options):
    learned = Learned()
    return ProjectorDriver(Channel(ScriptedLine(replies), 1, learned), learned, Options(**options))
