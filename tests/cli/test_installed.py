"""The command as an installer gets it: in a clean environment, as a process, in real time.

Installing is offline, from the cache that `script/setup` fills.
"""

import asyncio
from asyncio.subprocess import PIPE
from contextlib import asynccontextmanager
import os
from pathlib import Path
import shutil
import signal
import subprocess
import sys
import tomllib
from zipfile import ZipFile

import pytest

from simulator import Boland, PtyPort

ROOT = Path(__file__).parents[2]
INTEGRATION = Path("custom_components/display_rs232")
UV = (sys.executable, "-m", "uv", "--offline", "--no-config", "--quiet")

pytestmark = pytest.mark.needs("git")


def run(*command, cwd=None):
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the files as they are now, committed or not."""
    path = tmp_path_factory.mktemp("repository")
    shutil.copytree(ROOT / INTEGRATION, path / INTEGRATION)
    for file in filter(Path.is_file, ROOT.iterdir()):
        if file.name != ".git":
            shutil.copy(file, path)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    run("git", "init", cwd=path)
    run("git", "add", ".", cwd=path)
    run("git", *identity, "commit", "--no-gpg-sign", "--message", "Test", cwd=path)
    return path


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    path = tmp_path_factory.mktemp("dist")
    run(*UV, "build", "--python", sys.executable, "--out-dir", path, repository)
    (built,) = path.glob("*.whl")
    return built


@pytest.fixture(scope="module", params=["wheel", "git"])
def scripts(request, wheel, repository, tmp_path_factory):
    """The folder of programs of a new environment, with nothing but the package in it."""
    path = tmp_path_factory.mktemp("environment")
    source = wheel if request.param == "wheel" else f"git+{repository.as_uri()}"
    run(*UV, "venv", "--no-project", "--python", sys.executable, path)
    run(*UV, "pip", "install", "--python", path, source)
    return path / "bin"


@asynccontextmanager
async def started(scripts, *words, stderr=PIPE):
    process = await asyncio.create_subprocess_exec(
        scripts / "display-rs232",
        *words,
        cwd=scripts,
        env={"TERM": "xterm", "LANG": "C.UTF-8"},
        stdout=PIPE,
        stderr=stderr,
        # A test run in the background inherits an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        yield process
    finally:
        if process.returncode is None:
            process.kill()
        await process.wait()


def test_the_wheel_is_the_typed_client_alone(wheel):
    with ZipFile(wheel) as archive:
        names = archive.namelist()
    assert {"display_rs232/py.typed", "display_rs232/cli/__init__.py"} <= set(names)
    assert not [name for name in names if name.endswith(("manifest.json", "config_flow.py"))]


def test_it_needs_no_home_assistant_and_the_client_needs_no_typer(scripts):
    code = (
        "import importlib.util, sys, display_rs232;"
        "print(importlib.util.find_spec('homeassistant'), {'typer', 'rich'} & set(sys.modules))"
    )
    assert run(scripts / "python", "-I", "-c", code) == "None set()\n"
    version = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    assert run(scripts / "display-rs232", "--version") == f"display-rs232 {version}\n"


async def test_it_controls_a_display_with_progress_on_the_terminal(scripts):
    terminal, stderr = os.openpty()
    try:
        async with (
            PtyPort(Boland()) as port,
            started(scripts, "set", port.path, "brightness", "70", stderr=stderr) as process,
        ):
            out, _ = await process.communicate()
        os.set_blocking(terminal, False)
        assert b"Looking for a display" in os.read(terminal, 4096)
    finally:
        os.close(terminal)
        os.close(stderr)
    assert (process.returncode, out) == (0, b"brightness: 70\n")
    assert port.device.state["brightness"] == 0x94


async def test_ctrl_c_ends_it_without_a_traceback(scripts):
    async with PtyPort(Boland()) as port, started(scripts, "watch", port.path) as process:
        assert b"power_state" in await process.stdout.readline()
        process.send_signal(signal.SIGINT)
        _, err = await process.communicate()
    assert (process.returncode, err) == (130, b"Watching. Ctrl-C ends it.\n")


async def test_the_exit_code_reaches_the_shell(scripts, tmp_path):
    async with started(scripts, "status", tmp_path / "tty") as process:
        await process.communicate()
    assert process.returncode == 3
