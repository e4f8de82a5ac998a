"""Requests and replies as bytes, with no line in between."""

from custom_components.display_rs232.client.panel.codec import PanelCodec


def encode(request, display_id=1):
    return request and PanelCodec().encode(request, display_id)


def answer(request, data, display_id=1):
    """Return the one reply that some bytes give to a request."""
    codec = PanelCodec()
    codec.encode(request, display_id)
    (reply,) = codec.feed(data)
    assert not reply.stray
    return reply


def decode(row, data, display_id=1):
    return row.parse(answer(row.query(), data, display_id).payload)
