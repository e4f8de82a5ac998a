"""A real Home Assistant with the probe in it, and what all measurements ask of it."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from random import Random
import time
from typing import Any, NamedTuple, Self

from script.harness import Instance, eventually, link_integration
from script.harness.config import CONFIGURATION
from simulator import Device, PtyPort, Request, TcpPort

from .results import require

PROBE = "benchmark_probe"
SEED = 232
# A display that has been asked nothing new for this long has been asked for all that it may have.
SETTLED_AFTER = 3
SETTLE_LIMIT = 120
# Polls are 0.4 s apart, so these pauses put a command anywhere between two, or in one.
PAUSES = (0.1, 0.5)

type AnyPort = PtyPort[Any] | TcpPort[Any]


@dataclass(frozen=True)
class Sample:
    """A media player's action to time, after a pause."""

    pause: float
    action: str
    data: dict[str, Any] = field(default_factory=dict)
    repeat: int = 1


class Span(NamedTuple):
    """From an action's call to its return."""

    start: float
    end: float

    @property
    def length(self) -> float:
        """In seconds."""
        return self.end - self.start

    def heard(self, device: Device) -> list[Request]:
        """Return the requests that reached a device meanwhile."""
        return [request for request in device.log if self.start <= request.time <= self.end]


class Stall(NamedTuple):
    """How late a timer ran, and how much of that was Python collecting garbage."""

    end: float
    length: float
    collecting: float


@dataclass(frozen=True)
class Report:
    """What the probe has noted since Home Assistant started."""

    stalls: list[Stall]
    # From when the first entry began to load until the last had.
    loading: Span

    @classmethod
    async def fetch(cls, home: Instance, entries: int) -> Self:
        """Ask the probe, which must have seen so many entries load."""
        noted = await home.command("benchmark/report")
        began, loaded = noted["began"].values(), noted["loaded"].values()
        require(len(began) == len(loaded) == entries, f"{len(loaded)} of {entries} entries loaded")
        return cls([Stall(*stall) for stall in noted["stalls"]], Span(min(began), max(loaded)))

    def stalls_within(self, span: Span) -> list[Stall]:
        """Return the stalls that overlap a time."""
        return [s for s in self.stalls if s.end > span.start and s.end - s.length < span.end]


def prepare(folder: Path) -> Path:
    """Make a configuration folder that has the integration and the probe."""
    link_integration(folder)
    (folder / "custom_components" / PROBE).symlink_to(Path(__file__).parent / "probe")
    (folder / "configuration.yaml").write_text(f"{CONFIGURATION}{PROBE}:\n")
    return folder


def seeded() -> Random:
    """Return the same random numbers on every run."""
    return Random(SEED)  # noqa: S311


def pauses(count: int, limits: tuple[float, float] = PAUSES) -> list[float]:
    """Return pauses that spread samples over the phases of a round of polls."""
    random = seeded()
    return [random.uniform(*limits) for _ in range(count)]


async def add(home: Instance, port: AnyPort, **fields: Any) -> str:
    """Add what is at a port through the config flow, and return the entry's ID."""
    if isinstance(port, PtyPort):
        return await home.add_display(device=port.path, **fields)
    return await home.add_display(host=port.host, port=port.port, **fields)


async def add_player(home: Instance, port: AnyPort) -> str:
    """Add one display, and return its media player."""
    return await home.entity_id(await add(home, port), "media_player")


async def players(home: Instance) -> dict[str, dict[str, Any]]:
    """Return the state of every media player."""
    states = await home.get("/api/states")
    return {s["entity_id"]: s for s in states if s["entity_id"].startswith("media_player.")}


async def settle(devices: Iterable[Device]) -> None:
    """Wait until displays are only being polled."""
    waiting = list(devices)

    def is_settled(device: Device) -> bool:
        first_asked = {request.data: request.time for request in reversed(device.log)}
        return bool(first_asked) and max(first_asked.values()) < time.monotonic() - SETTLED_AFTER

    async def all_settled() -> bool:
        while waiting and is_settled(waiting[-1]):
            waiting.pop()
        return not waiting

    await eventually(all_settled, "the displays to have been asked everything", SETTLE_LIMIT)


async def time_actions(home: Instance, samples: Sequence[Sample]) -> list[Span]:
    """Have the probe call actions, so that no API lies between the stopwatch and the call."""
    spans = await home.command("benchmark/time", samples=[asdict(sample) for sample in samples])
    return [Span(*span) for span in spans]


def mute(pause: float, entity_id: str | list[str], *, muted: bool) -> Sample:
    """Return the command that stands for all: every family has it, as one exchange."""
    return Sample(pause, "volume_mute", {"entity_id": entity_id, "is_volume_muted": muted})


def writes(span: Span, device: Device, count: int = 1) -> list[bytes]:
    """Return the writes that an action made, which must be so many."""
    written = [request.data for request in span.heard(device) if request.write]
    require(len(written) == count, f"{device} was sent {written}, not {count} write(s)")
    return written
