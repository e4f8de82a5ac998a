"""The kinds of row, in the projector's `key=value` terms."""

from collections.abc import Callable
from dataclasses import dataclass
import re
from typing import Any

from typing_extensions import override

from .. import kinds
from ..protocol import Request
from ..settings import Value
from .codec import request

_TOKEN = re.compile(r"[a-z0-9][a-z0-9.:+_-]{0,23}")


def _token(payload: bytes) -> str:
    return payload.decode("ascii").replace(" ", "").lower()


def text(payload: bytes) -> str:
    """Read a name or a version."""
    return payload.decode("ascii")


def number(payload: bytes) -> int | float:
    """Read a measurement, with or without a unit behind it."""
    if not (match := re.fullmatch(r"([+-]?\d{1,6}(\.\d+)?)(c|h|hours?|rpm)?", _token(payload))):
        raise ValueError(payload)
    return float(match[1]) if match[2] else int(match[1])


def mac(payload: bytes) -> str:
    """Read a MAC address, whose leading zeros may be missing."""
    parts = re.split(r"[:-]", _token(payload))
    return kinds.parse_mac(bytes.fromhex("".join(part.zfill(2) for part in parts)))


@dataclass(frozen=True, kw_only=True)
class _Keyed(kinds.Row):
    key: str
    # Models differ too much for any table to say what one has.
    optional: bool = True

    @property
    @override
    def notation(self) -> str:
        return self.key

    @override
    def query(self) -> Request | None:
        return request(f"{self.key}=?")


@dataclass(frozen=True, kw_only=True)
class Level(_Keyed, kinds.Level):
    """A level, which older models move only by `+` and `-`."""

    guessed_range: bool = True
    absolute: bool = True
    steps: bool = True

    @override
    def parse(self, payload: bytes) -> Value:
        if not re.fullmatch(r"[+-]?\d{1,4}", token := _token(payload)):
            raise ValueError(payload)
        return int(token)

    @override
    def command(self, value: Any) -> Request | None:
        # Nothing shows how a negative value is written, and `-5` might be read as one step down.
        return request(f"{self.key}={value}") if self.absolute and value >= 0 else None

    @override
    def step(self, *, up: bool) -> Request | None:
        return request(f"{self.key}={'+' if up else '-'}") if self.steps else None


@dataclass(frozen=True, kw_only=True)
class Choice(_Keyed, kinds.Choice):
    """A choice of tokens. One that the table lacks is its own name."""

    @override
    def parse(self, payload: bytes) -> Value:
        if not _TOKEN.fullmatch(token := _token(payload)):
            raise ValueError(payload)
        return str(self.options.get(token, token))

    @override
    def command(self, value: Any) -> Request | None:
        return request(f"{self.key}={self.code(value) or value}")


@dataclass(frozen=True, kw_only=True)
class Toggle(_Keyed, kinds.Toggle):
    """On or off."""

    on: str = "on"
    off: str = "off"
    readable: bool = True

    @override
    def query(self) -> Request | None:
        return super().query() if self.readable else None

    @override
    def parse(self, payload: bytes) -> Value:
        return bool((self.off, self.on).index(_token(payload)))

    @override
    def command(self, value: Any) -> Request | None:
        return request(f"{self.key}={self.on if value else self.off}")


@dataclass(frozen=True, kw_only=True)
class Reading(_Keyed, kinds.Reading):
    """A number or a text."""

    convert: Callable[[bytes], Value] = number

    @override
    def parse(self, payload: bytes) -> Value:
        return self.convert(payload)


@dataclass(frozen=True, kw_only=True)
class Action(kinds.Action):
    """A whole command."""

    text: str

    @property
    @override
    def notation(self) -> str:
        return self.text

    @override
    def command(self, value: Any) -> Request | None:
        return request(self.text)
