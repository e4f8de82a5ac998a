"""Start-up while every display is off or unplugged."""

import asyncio
from contextlib import AsyncExitStack
from pathlib import Path

from script.harness import Instance, run_home_assistant
from simulator import Boland, Panel, Projector, PtyPort, TcpPort

from .home import AnyPort, Report, add, prepare, settle
from .results import Row, duration

LIMIT = 0.1


async def measure(folder: Path) -> list[Row]:
    """Let Home Assistant learn twelve displays, then start it again without them."""
    off, unplugged = _ports(unit=1), _ports(unit=3)
    ports = [*off, *unplugged]
    async with AsyncExitStack() as stack:
        for port in ports:
            await stack.enter_async_context(port)
        async with run_home_assistant(prepare(folder)) as home:
            entries = await asyncio.gather(*(add(home, p, family=p.device.family) for p in ports))
            await settle(port.device for port in ports)
            before = await _entities(home, entries)
        for port in off:
            port.device.pull_mains()
        for port in unplugged:
            await port.close()
        async with run_home_assistant(folder) as home:
            present = before & await _entities(home, entries)
            each = (await Report.fetch(home, len(ports))).loading.length / len(ports)
    return [
        Row(
            measure=f"Start-up with {len(ports)} displays off or unplugged, for each entry",
            integration=f"{duration(each)}; {len(present)} of {len(before)} entities",
            target=f"< {LIMIT} s; all",
            met=each < LIMIT and present == before,
        )
    ]


def _ports(unit: int) -> list[AnyPort]:
    return [
        PtyPort(Projector(unit=unit)),
        PtyPort(Panel(model="PH460", unit=unit)),
        PtyPort(Boland()),
        TcpPort(Projector(unit=unit + 1)),
        TcpPort(Panel(model="PH460", unit=unit + 1)),
        TcpPort(Boland(), bridge=True),
    ]


async def _entities(home: Instance, entries: list[str]) -> set[str]:
    """Return the entities that the entries provide, and not the registry's stand-ins for them."""
    rows = await home.command("config/entity_registry/list")
    states = await home.get("/api/states")
    provided = {state["entity_id"] for state in states if "restored" not in state["attributes"]}
    return {row["entity_id"] for row in rows if row["config_entry_id"] in entries} & provided
