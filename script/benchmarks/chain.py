"""A command on the longest chain, whose polls never leave the line idle."""

from pathlib import Path
from statistics import median

from script.harness import eventually, run_home_assistant
from simulator import Chain, Panel, PtyPort

from .home import add, mute, pauses, players, prepare, time_actions, writes
from .results import Row, against_wire, require
from .wire import open_wire

PANELS = 98
EVERY = 2
MEET_LIMIT = 120


async def measure(folder: Path) -> list[Row]:
    """Mute every other panel, while the first readings of all are still being fetched."""
    chain = Chain(Panel(model="PH460", display_id=n + 1) for n in range(PANELS))
    async with PtyPort(chain) as port:
        async with run_home_assistant(prepare(folder)) as home:
            await add(home, port, display_ids=f"1-{PANELS}", family="panel")

            async def all_on() -> list[str]:
                states = await players(home)
                on = [player for player, state in states.items() if state["state"] == "on"]
                return on if len(on) == PANELS else []

            chosen = (await eventually(all_on, "the whole chain to answer", MEET_LIMIT))[::EVERY]
            samples = zip(pauses(len(chosen)), chosen, strict=True)
            spans = await time_actions(home, [mute(*sample, muted=True) for sample in samples])

        muted = [panel for panel in chain if panel.state["mute"]]
        require(len(muted) == len(spans), f"{len(muted)} of {len(spans)} panels were muted")
        commands = [
            writes(span, panel)
            for span in spans
            for panel in muted
            if any(request.write for request in span.heard(panel))
        ]
        async with open_wire(port) as wire:
            bare = median([await wire.time(command) for command in commands])
    worst = max(span.length for span in spans)
    return [against_wire(f"One command on a chain of {PANELS}, worst case", worst, bare, 3)]
