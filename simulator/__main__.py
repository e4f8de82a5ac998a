"""`python -m simulator`: run devices until Ctrl-C or SIGTERM."""

import argparse
import asyncio
from contextlib import AsyncExitStack, suppress
from dataclasses import fields
import json
import os
import resource
import signal
import textwrap

from .arguments import AnyPort, build_parser, build_ports
from .boland.device import BolandBehaviour
from .catalog import NAMES
from .control import LINE_LIMIT, describe, respond
from .panel.behaviour import PanelBehaviour
from .projector.behaviour import ProjectorBehaviour
from .wake import WakeListener

STDIN = 0
# A port holds two descriptors, and a few more while clients come and go.
FILES_PER_PORT = 4
SPARE_FILES = 64


class Console:
    """Answers each line of standard input. Its end does not stop the devices."""

    def __init__(self, ports: list[AnyPort]) -> None:
        self._ports = ports
        self._buffer = b""

    def start(self) -> None:
        """Begin to answer."""
        try:
            asyncio.get_running_loop().add_reader(STDIN, self._read)
        except OSError:
            # A file, or /dev/null, cannot be waited for and need not be.
            while self._read():
                pass

    def _read(self) -> bool:
        data = b""
        with suppress(OSError):
            data = os.read(STDIN, LINE_LIMIT)
        if not data:
            asyncio.get_running_loop().remove_reader(STDIN)
        *lines, rest = (self._buffer + (data or b"\n")).split(b"\n")
        self._buffer = rest[: LINE_LIMIT + 1]
        for line in filter(bytes.strip, lines):
            print(json.dumps(respond(self._ports, line)), flush=True)
        return bool(data)


def _print_names() -> None:
    behaviours = (ProjectorBehaviour, PanelBehaviour, BolandBehaviour)
    for (family, names), behaviour in zip(NAMES.items(), behaviours, strict=True):
        keywords = ["on", "state", *(field.name for field in fields(behaviour))]
        for title, words in ((f"{family} names", names), (f"{family} keywords", keywords)):
            text = f"{title}: {' '.join(words)}"
            print(textwrap.fill(text, 100, subsequent_indent="  ", break_on_hyphens=False))


def _print_places(ports: list[AnyPort], wake_port: int | None, *, as_json: bool) -> None:
    places = [describe(index, port) for index, port in enumerate(ports)]
    if as_json:
        print(json.dumps({"devices": places, "wake_port": wake_port}), flush=True)
        return
    for place in places:
        ids = f", IDs {' '.join(map(str, place['display_ids']))}" if "display_ids" in place else ""
        print("{index}: {family} {model}, {baud_rate} baud{0}: {url}".format(ids, **place))
    if wake_port is not None:
        print(f"Wake-on-LAN: UDP port {wake_port}")
    print("Ctrl-C stops the simulator.", flush=True)


def _allow_open_files(ports: int) -> None:
    """Raise the soft limit, whose usual 1,024 is too few for a fleet."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = ports * FILES_PER_PORT + SPARE_FILES
    if 0 <= soft < wanted:
        resource.setrlimit(
            resource.RLIMIT_NOFILE, (min(wanted, hard) if hard > 0 else wanted, hard)
        )


async def _serve(ports: list[AnyPort], arguments: argparse.Namespace) -> None:
    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    async with AsyncExitStack() as stack:
        for port in ports:
            await stack.enter_async_context(port)
        wake_port = None
        if arguments.wake_port is not None:
            devices = [port.device for port in ports]
            host = arguments.wake_host or arguments.host
            listener = WakeListener(devices, host, arguments.wake_port)
            wake_port = (await stack.enter_async_context(listener)).port
        _print_places(ports, wake_port, as_json=arguments.json)
        Console(ports).start()
        await stop.wait()


def main() -> None:
    """Run the command line."""
    parser = build_parser()
    arguments = parser.parse_intermixed_args()
    if arguments.list:
        _print_names()
        return
    try:
        ports = build_ports(arguments)
    except (OSError, TypeError, ValueError) as error:
        parser.error(str(error))
    _allow_open_files(len(ports))
    try:
        asyncio.run(_serve(ports, arguments))
    except OSError as error:
        parser.exit(1, f"{parser.prog}: cannot open a port: {error}\n")


if __name__ == "__main__":
    main()
