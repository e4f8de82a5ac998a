"""A configuration folder for a Home Assistant that serves this machine only."""

import json
from pathlib import Path

DOMAIN = "display_rs232"
ROOT = Path(__file__).resolve().parents[2]
INTEGRATION = ROOT / "custom_components" / DOMAIN

# script/harness/requirements.py lists what these need installed.
CONFIGURATION = """\
homeassistant:
  name: Displays
  country: GB
config:
frontend:
history:
logbook:
"""


def link_integration(config_dir: Path) -> None:
    """Install the checkout's integration, so that a restart picks up every edit."""
    folder = config_dir / "custom_components"
    folder.mkdir(parents=True, exist_ok=True)
    (folder / DOMAIN).symlink_to(INTEGRATION)


def write_configuration(config_dir: Path, port: int) -> None:
    """Write what a start on this port needs, and keep everything else that is there."""
    (config_dir / ".storage").mkdir(parents=True, exist_ok=True)
    if not (configuration := config_dir / "configuration.yaml").exists():
        configuration.write_text(CONFIGURATION)
    # An address given in YAML is only on trial: after five minutes, a restart reverts it.
    _store(config_dir, "http", 1, {"server_host": ["127.0.0.1"], "server_port": port})
    # Only the owner is left to create, as the other steps set up services on the internet.
    _store(config_dir, "onboarding", 4, {"done": ["core_config", "analytics", "integration"]})


def _store(config_dir: Path, key: str, version: int, data: object) -> None:
    content = json.dumps({"version": version, "key": key, "data": data})
    (config_dir / ".storage" / key).write_text(content)
