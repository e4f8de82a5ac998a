"""The kinds of row, in Boland's terms: a command and hexadecimal digits."""

from collections.abc import Callable
from dataclasses import dataclass
import re
from typing import Any

from typing_extensions import override

from .. import kinds
from ..protocol import Request
from ..settings import Value
from .codec import ask, tell


def from_hex(payload: bytes, *, signed: bool = False) -> int:
    """Read hexadecimal digits, in two's complement if signed."""
    if not re.fullmatch(rb"[0-9A-Fa-f]+", payload):
        raise ValueError(payload)
    number, span = int(payload, 16), 1 << 4 * len(payload)
    return number - span if signed and number >= span // 2 else number


def matching(pattern: bytes, payload: bytes) -> str:
    """Return the start of a value if it has a known form. With no checksum, form is all we have."""
    if not (match := re.match(pattern, payload)):
        raise ValueError(payload)
    return match[0].decode("ascii")


def to_hex(number: int, size: int) -> bytes:
    """Write a number as so many hexadecimal digits, in two's complement if negative."""
    return b"%0*X" % (size, number % (1 << 4 * size))


@dataclass(frozen=True, kw_only=True)
class _Coded(kinds.Row):
    # The command byte, and any letter that follows it.
    code_bytes: bytes
    # The number of characters in the value.
    size: int = 1
    readable: bool = True
    # How much comes back is not known, so a reply ends when the line falls quiet.
    open_ended: bool = False

    @property
    @override
    def notation(self) -> str:
        return self.code_bytes.hex(" ").upper()

    @override
    def query(self) -> Request | None:
        return ask(self.code_bytes + b"?", self.size) if self.readable else None

    def _put(self, value: bytes) -> Request:
        return tell(self.code_bytes + value, value, open_ended=self.open_ended)


@dataclass(frozen=True, kw_only=True)
class Level(_Coded, kinds.Level):
    """A level, shown as the monitor's own menu shows it."""

    size: int = 2
    # What the minimum and the maximum are on the wire, where that differs.
    wire: tuple[int, int] | None = None

    @override
    def parse(self, payload: bytes) -> Value:
        if self.wire is None:
            return from_hex(payload, signed=self.minimum < 0)
        return _scale(from_hex(payload), self.wire, (self.minimum, self.maximum))

    @override
    def command(self, value: Any) -> Request | None:
        if self.wire:
            value = _scale(value, (self.minimum, self.maximum), self.wire)
        return self._put(to_hex(value, self.size))


def _scale(value: int, source: tuple[int, int], target: tuple[int, int]) -> int:
    return round(
        target[0] + (value - source[0]) * (target[1] - target[0]) / (source[1] - source[0])
    )


@dataclass(frozen=True, kw_only=True)
class Choice(_Coded, kinds.Choice):
    """A choice of characters. Ones that the table lacks are their own name."""

    @override
    def parse(self, payload: bytes) -> Value:
        token = payload.decode("ascii").upper()
        if token in self.options:
            return str(self.options[token])
        # The unknown size 13 (hexadecimal) must not pass for the size that is named 13.
        if not token.isalnum() or self.code(token):
            raise ValueError(payload)
        return token

    @override
    def command(self, value: Any) -> Request | None:
        return self._put((self.code(value) or value).encode("ascii"))


@dataclass(frozen=True, kw_only=True)
class Status(Choice):
    """A choice that can only be read, and is asked for with a letter of its own."""

    @override
    def query(self) -> Request | None:
        return ask(self.code_bytes, self.size)

    @override
    def command(self, value: Any) -> Request | None:
        return None


@dataclass(frozen=True, kw_only=True)
class Toggle(_Coded, kinds.Toggle):
    """On or off."""

    on: bytes = b"1"
    off: bytes = b"0"

    @override
    def parse(self, payload: bytes) -> Value:
        return bool((self.off, self.on).index(payload))

    @override
    def command(self, value: Any) -> Request | None:
        return self._put(self.on if value else self.off)


@dataclass(frozen=True, kw_only=True)
class _Enquiry(_Coded):
    convert: Callable[[bytes], Value] = from_hex

    @override
    def query(self) -> Request | None:
        return ask(self.code_bytes, self.size, open_ended=self.open_ended)

    @override
    def parse(self, payload: bytes) -> Value:
        return self.convert(payload)


@dataclass(frozen=True, kw_only=True)
class Reading(_Enquiry, kinds.Reading):
    """A number or a text."""


@dataclass(frozen=True, kw_only=True)
class Flag(_Enquiry, kinds.Flag):
    """A yes or no."""


@dataclass(frozen=True, kw_only=True)
class Action(_Coded, kinds.Action):
    """A command that answers 1 when it has worked."""

    readable: bool = False
    done: bytes = b"1"
    # The guide does not say how long these take, so the wait is generous.
    timeout: float = 10

    @override
    def command(self, value: Any) -> Request | None:
        return tell(self.code_bytes, self.done, timeout=self.timeout)
