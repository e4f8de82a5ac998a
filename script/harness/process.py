"""Start a `hass` process, log in to it, and stop it again."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path
import socket

import aiohttp

from .api import Api
from .config import ROOT, write_configuration

PYTHON = ROOT / ".venv-newest" / "bin" / "python"
USERNAME = PASSWORD = "demo"  # noqa: S105 - a throwaway instance on loopback

START_LIMIT = 180
STOP_LIMIT = 30
POLL_INTERVAL = 0.2
LOG_TAIL = 4000


class Instance(Api):
    """A running Home Assistant: its owner's API, and its process."""

    def __init__(
        self, http: aiohttp.ClientSession, port: int, process: asyncio.subprocess.Process
    ) -> None:
        super().__init__(http, f"http://127.0.0.1:{port}")
        self.port = port
        self.process = process


@asynccontextmanager
async def run_home_assistant(
    config_dir: Path, port: int = 0, python: Path = PYTHON
) -> AsyncIterator[Instance]:
    """Run Home Assistant on loopback, by default on a free port, and log in as its owner.

    The folder may be new or one that an earlier run left. The log is `home-assistant.log` in it.
    """
    port = available_port(port)
    await asyncio.to_thread(write_configuration, config_dir, port)
    output = config_dir / "output.log"
    async with _process(python, config_dir, output) as process, aiohttp.ClientSession() as http:
        api = Instance(http, port, process)
        try:
            async with asyncio.timeout(START_LIMIT):
                while not await _is_serving(http, api.url):
                    if process.returncode is not None:
                        raise _did_not_start(f"it exited with {process.returncode}", output)
                    await asyncio.sleep(POLL_INTERVAL)
                await api.log_in(USERNAME, PASSWORD)
                while (config := await api.get("/api/config"))["state"] != "RUNNING":  # noqa: ASYNC110
                    await asyncio.sleep(POLL_INTERVAL)
        except TimeoutError:
            raise _did_not_start(f"it took over {START_LIMIT} s", output) from None
        if config["recovery_mode"]:
            raise _did_not_start("it fell back on recovery mode", output)
        yield api


@asynccontextmanager
async def _process(
    python: Path, config_dir: Path, output: Path
) -> AsyncIterator[asyncio.subprocess.Process]:
    if not await asyncio.to_thread(python.exists):
        raise FileNotFoundError(f"{python} is missing: run script/setup")
    with await asyncio.to_thread(output.open, "w") as file:
        # Isolated mode keeps the checkout off its path: it sees only what the folder holds.
        process = await asyncio.create_subprocess_exec(
            *(python, "-I", "-m", "homeassistant", "--skip-pip", "--config", config_dir),
            cwd=config_dir,
            stdin=asyncio.subprocess.DEVNULL,
            stdout=file,
            stderr=file,
        )
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            process.terminate()
        try:
            await asyncio.wait_for(process.wait(), STOP_LIMIT)
        except TimeoutError:
            process.kill()
            await process.wait()
            raise RuntimeError(f"Home Assistant did not stop within {STOP_LIMIT} s") from None


def available_port(port: int = 0) -> int:
    """Return this port, or for 0 any, after proving that it is free."""
    with socket.create_server(("127.0.0.1", port)) as probe:
        return int(probe.getsockname()[1])


async def _is_serving(http: aiohttp.ClientSession, url: str) -> bool:
    """Tell whether the frontend is up, which waits for logging in and onboarding to be."""
    with suppress(aiohttp.ClientConnectionError):
        async with http.get(f"{url}/manifest.json") as response:
            return response.ok
    return False


def _did_not_start(reason: str, output: Path) -> RuntimeError:
    return RuntimeError(f"Home Assistant did not start: {reason}\n{output.read_text()[-LOG_TAIL:]}")
