"""One command, and ten volume steps, while the display is being polled."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from script.harness import Instance, run_home_assistant
from simulator import Boland, Device, Panel, Projector, PtyPort

from .home import Sample, Span, add_player, mute, pauses, prepare, settle, time_actions, writes
from .library import run_library, time_library
from .results import NOTHING, Row, against_wire, duration
from .wire import Wire, open_wire

COMMANDS = 100
RAMPS = 10
STEPS = 10
WIRE_SAMPLES = 20
# The simulated projector's volume starts at 5 of 20.
LOW, HIGH, TOP = 5, 5 + STEPS, 20


async def measure(folder: Path) -> list[Row]:
    """Time the integration and the library, then replay what the integration sent on the wire."""
    async with (
        PtyPort(Projector()) as projector,
        PtyPort(Panel(model="PH460")) as panel,
        PtyPort(Boland()) as monitor,
    ):
        ports: dict[str, PtyPort[Any]] = {"projector": projector, "panel": panel, "Boland": monitor}
        async with run_home_assistant(prepare(folder)) as home:
            entities = await asyncio.gather(*(add_player(home, port) for port in ports.values()))
            await settle(port.device for port in ports.values())
            library = asyncio.create_task(_time_library())
            commands = await asyncio.gather(*(_time_commands(home, player) for player in entities))
            stepped, jumped = await _time_ramps(home, entities[0])
            library_commands, library_stepped, library_jumped = await library

        rows = []
        for (name, port), spans in zip(ports.items(), commands, strict=True):
            async with open_wire(port) as wire:
                compared = library_commands if port is projector else []
                rows += await _command_rows(name, port.device, spans, wire, compared)
        async with open_wire(projector) as wire:
            for how, spans, compared in (
                ("ten `volume_up` or `volume_down`", stepped, library_stepped),
                ("one `volume_set`", jumped, library_jumped),
            ):
                bare = [await wire.time(writes(span, projector.device, STEPS)) for span in spans]
                ours = median(span.length for span in spans)
                measure = f"Ten volume steps as {how}, median"
                rows.append(against_wire(measure, ours, median(bare), 1.5, median(compared)))
    return rows


async def _time_commands(home: Instance, player: str) -> list[Span]:
    samples = [mute(pause, player, muted=n % 2 == 0) for n, pause in enumerate(pauses(COMMANDS))]
    return await time_actions(home, samples)


async def _time_ramps(home: Instance, player: str) -> tuple[list[Span], list[Span]]:
    def jump(pause: float, volume: int) -> Sample:
        return Sample(pause, "volume_set", {"entity_id": player, "volume_level": volume / TOP})

    # The first `volume_set` finds out that this model only steps.
    await time_actions(home, [jump(0, HIGH), jump(0, LOW)])
    turns = list(enumerate(pauses(RAMPS)))
    steps = [
        Sample(pause, "volume_down" if n % 2 else "volume_up", {"entity_id": player}, STEPS)
        for n, pause in turns
    ]
    jumps = [jump(pause, LOW if n % 2 else HIGH) for n, pause in turns]
    return await time_actions(home, steps), await time_actions(home, jumps)


async def _time_library() -> tuple[list[float], list[float], list[float]]:
    async with run_library(Projector()) as client:
        commands = [
            await time_library(pause, client.unmute if n % 2 else client.mute)
            for n, pause in enumerate(pauses(COMMANDS))
        ]
        turns = list(enumerate(pauses(RAMPS)))
        stepped = [
            await time_library(pause, client.volume_down if n % 2 else client.volume_up, STEPS)
            for n, pause in turns
        ]
        # It learns to step only from `Unsupported item`, and this model says `Illegal format`.
        client._use_volume_increments = True  # noqa: SLF001
        jumped = [
            await time_library(pause, partial(client.volume_level, LOW if n % 2 else HIGH))
            for n, pause in turns
        ]
    return commands, stepped, jumped


async def _command_rows(
    name: str, device: Device, spans: list[Span], wire: Wire, library: list[float]
) -> list[Row]:
    ours = [span.length for span in spans]
    sent = [writes(span, device) for span in spans][:WIRE_SAMPLES]
    heard = Span(spans[0].start, spans[-1].end).heard(device)
    poll = await _slowest(wire, {request.data for request in heard if not request.write})
    alone = [await wire.time(command) for command in sent]
    behind_poll = max([await wire.time([poll, *command]) for command in sent])
    return [
        against_wire(
            f"One command, median: {name}",
            median(ours),
            median(alone),
            1.3,
            median(library) if library else None,
        ),
        Row(
            measure=f"One command, worst case: {name}",
            integration=duration(max(ours)),
            wire=duration(behind_poll),
            library=duration(max(library)) if library else NOTHING,
            target="≤ one poll, plus its own",
            met=max(ours) <= behind_poll,
        ),
    ]


async def _slowest(wire: Wire, requests: Iterable[bytes]) -> bytes:
    lengths = {}
    for request in sorted(requests):
        # A question that draws silence is no exchange to hide behind.
        with suppress(TimeoutError):
            lengths[request] = min([await wire.time([request]) for _ in range(2)])
    return max(lengths, key=lengths.__getitem__)
