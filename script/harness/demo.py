"""Start the newest Home Assistant with a simulated projector, panel and monitor."""

import argparse
import asyncio
from contextlib import suppress
import errno
from pathlib import Path
import signal
import sys
from tempfile import TemporaryDirectory

from homeassistant.const import RESTART_EXIT_CODE

from simulator import Boland, Panel, Projector, PtyPort, TcpPort

from .api import Api
from .config import link_integration
from .dashboard import create_dashboard
from .process import PASSWORD, USERNAME, Instance, run_home_assistant

# Shorter than a real lamp's, but long enough to watch.
TRANSITION = 10

COMMON_TILES = ("media_player", "brightness", "contrast")
PROJECTOR_TILES = ("picture_mode", "lamp_mode", "power_state", "freeze", "blank", "lamp_hours")
PANEL_TILES = ("backlight", "picture_mode", "power_state", "temperature", "operating_hours")
MONITOR_TILES = ("backlight", "color_temperature", "power_state", "freeze", "operating_hours")


async def add_display(api: Api, tiles: tuple[str, ...], **address: object) -> list[str]:
    """Add a display through the config flow, and return the entities for its tiles."""
    entry_id = await api.add_display(**address)
    return [await api.entity_id(entry_id, key) for key in COMMON_TILES + tiles]


async def serve(instance: Instance, config_dir: Path) -> int:
    """Say how to log in, and return Home Assistant's exit code when it ends."""
    print(
        f"\nOpen {instance.url} and log in as {USERNAME} with the password {PASSWORD}.\n"
        f"The log is {config_dir / 'home-assistant.log'}.\n"
        "Ctrl-C stops everything and keeps nothing.",
        flush=True,
    )
    return await instance.process.wait()


async def run_demo(config_dir: Path, port: int) -> int:
    """Run the displays and Home Assistant until one is stopped."""
    task = asyncio.current_task()
    assert task
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(stop, task.cancel)

    link_integration(config_dir)
    lamp = Projector("TH585", warm_up=TRANSITION, cool_down=TRANSITION)
    async with (
        PtyPort(lamp, config_dir / "projector") as projector,
        # Behind a bridge: its own network port would need Wake-on-LAN, on the real network.
        TcpPort(Panel(model="PH460"), bridge=True) as panel,
        PtyPort(Boland(), config_dir / "monitor") as monitor,
    ):
        print("Starting Home Assistant", flush=True)
        async with run_home_assistant(config_dir, port) as instance:
            print("Detecting the displays", flush=True)
            columns = await asyncio.gather(
                add_display(instance, PROJECTOR_TILES, device=projector.path),
                add_display(instance, PANEL_TILES, host=panel.host, port=panel.port),
                add_display(instance, MONITOR_TILES, device=monitor.path),
            )
            headings = ("Projector", "Flat panel", "Monitor")
            await create_dashboard(instance, dict(zip(headings, columns, strict=True)))
            exit_code = await serve(instance, config_dir)
        while exit_code == RESTART_EXIT_CODE:
            async with run_home_assistant(config_dir, instance.port) as instance:
                exit_code = await serve(instance, config_dir)
    return exit_code


def port_number(text: str) -> int:
    """Parse the --port option."""
    if not (text.strip().isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from 0 to 65535")
    return int(text)


def main() -> None:
    """Run the demo in a folder that is removed afterwards."""
    parser = argparse.ArgumentParser(prog="script/demo", description=__doc__)
    parser.add_argument("--port", type=port_number, default=8123, help="default: 8123; 0: any")
    port = parser.parse_args().port
    with TemporaryDirectory(prefix="display-demo-") as folder, suppress(asyncio.CancelledError):
        try:
            sys.exit(asyncio.run(run_demo(Path(folder), port)))
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                raise
            sys.exit(f"Port {port} is in use. Choose another with --port.")


if __name__ == "__main__":
    main()
