"""Taking addresses and serial numbers out of recorded traffic, leaving it fit to replay."""

from collections.abc import Iterable, Sequence
import re

# Each has one group, which is what is private. Text is masked with 0, and binary with NUL.
_TEXT = (
    re.compile(rb"(?:macaddr|serialnumber|\bsn) *= *([^?#*\r\n]+)", re.IGNORECASE),
    re.compile(rb"((?:[0-9a-f]{1,2}[:-]){5}[0-9a-f]{1,2})", re.IGNORECASE),
    re.compile(rb"((?:\d{1,3}\.){3}\d{1,3})"),
    # A panel's serial number.
    re.compile(rb"r \x06([^\r]*)"),
)
# A panel's network settings.
_BINARY = re.compile(rb"r\xe1[\x01-\x07](.{1,6})", re.DOTALL)
_ALPHANUMERIC = re.compile(rb"[0-9A-Za-z]")


def redact(chunks: Sequence[bytes], known: Iterable[str]) -> list[bytes]:
    """Mask what looks private, and values that are `known` to be, keeping every length.

    The chunks are taken as one stream, since a late reply can straddle two exchanges.
    """
    original = b"".join(chunks)
    stream = bytearray(original)
    text, binary = list(_TEXT), [_BINARY]
    for value in known:
        text.append(re.compile(b"(%s)" % re.escape(value.encode()), re.IGNORECASE))
        if re.fullmatch(r"([0-9a-f]{2}:){5}[0-9a-f]{2}", value):
            binary.append(re.compile(b"(%s)" % re.escape(bytes.fromhex(value.replace(":", "")))))
    for pattern in (*text, *binary):
        for match in pattern.finditer(original):
            masked = (
                bytes(len(match[1])) if pattern in binary else _ALPHANUMERIC.sub(b"0", match[1])
            )
            stream[match.start(1) : match.end(1)] = masked

    redacted, start = [], 0
    for chunk in chunks:
        redacted.append(bytes(stream[start : start + len(chunk)]))
        start += len(chunk)
    return redacted
