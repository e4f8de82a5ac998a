"""Both ways to install give a working integration, with the checkout out of reach."""

import json
from pathlib import Path
import shutil
import subprocess
import tomllib
import zipfile

import pytest

from script.harness import DOMAIN, INTEGRATION, ROOT, run_home_assistant
from script.harness.config import write_configuration
from script.harness.process import PYTHON, available_port
from simulator import Projector, PtyPort
from tests.e2e.helpers import complaints, expect_state

pytestmark = pytest.mark.timeout(400)

VERSION = json.loads((INTEGRATION / "manifest.json").read_text())["version"]


def run(*command):
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


def package(folder):
    return Path(run(ROOT / "script/package", "--output", folder, "--tag", f"v{VERSION}"))


@pytest.fixture
def installed_by_marketplace(tmp_path):
    config_dir = tmp_path / "config"
    write_configuration(config_dir, available_port())
    installer = Path(__file__).with_name("marketplace_install.py")
    run(PYTHON, "-I", installer, config_dir, ROOT, package(tmp_path))
    return config_dir


@pytest.fixture
def copied_from_clone(tmp_path):
    folder = INTEGRATION.relative_to(ROOT)
    run("git", "clone", "--quiet", ROOT, tmp_path / "clone")
    shutil.copytree(tmp_path / "clone" / folder, tmp_path / "config" / folder)
    return tmp_path / "config"


@pytest.fixture(params=["installed_by_marketplace", "copied_from_clone"])
def config_dir(request):
    return request.getfixturevalue(request.param)


@pytest.mark.isolated
@pytest.mark.needs("git")
async def test_installed_copy_controls_a_display(config_dir):
    async with PtyPort(Projector("W1070")) as port, run_home_assistant(config_dir) as api:
        entry_id = await api.add_display(device=port.path)
        player = await api.entity_id(entry_id, "media_player")
        await expect_state(api, player, "HDMI 1", "source")

        await api.call("media_player.select_source", player, source="HDMI 2")

        assert port.device.state["source"] == "hdmi2"
        sensor = await api.state(await api.entity_id(entry_id, "power_state"))
        assert sensor["attributes"]["friendly_name"].endswith("Power state")
        icon = await api.download(f"/api/brands/integration/{DOMAIN}/icon.png")
        assert icon == (INTEGRATION / "brand/icon.png").read_bytes()
        assert await complaints(api) == []


def test_zip_holds_the_integration_and_its_licence(tmp_path):
    files = (path for path in INTEGRATION.rglob("*") if path.is_file())
    names = {str(path.relative_to(INTEGRATION)) for path in files if path.suffix != ".pyc"}
    with zipfile.ZipFile(package(tmp_path)) as archive:
        assert set(archive.namelist()) == names - {"brand/icon.svg"} | {"LICENSE"}


def test_tag_must_name_the_version(tmp_path):
    with pytest.raises(AssertionError, match=f"tag is v0.0.1, but manifest.json says {VERSION}"):
        run(ROOT / "script/package", "--output", tmp_path, "--tag", "v0.0.1")
    assert not any(tmp_path.iterdir())


def test_wheel_and_integration_have_one_version():
    assert tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"] == VERSION
