"""Print what the harness's Home Assistant would install as it starts, one requirement a line.

It runs with --skip-pip, so that it also starts without a network. script/setup runs this file
with that Home Assistant's interpreter, and installs the answer beforehand.
"""

from collections.abc import Iterable
import json
from pathlib import Path
from typing import Any

from homeassistant import bootstrap, components
from homeassistant.requirements import DISCOVERY_INTEGRATIONS

CUSTOM_COMPONENTS = Path(__file__).resolve().parents[2] / "custom_components"
# Ours, those in the harness's configuration.yaml, and those that the frontend's pages import.
DOMAINS = ("display_rs232", "config", "frontend", "history", "logbook", "usb", "dhcp")


def read_manifest(domain: str) -> dict[str, Any]:
    """Return the manifest of a built-in integration, or of ours."""
    path = CUSTOM_COMPONENTS / domain / "manifest.json"
    if not path.parent.exists():
        path = Path(components.__file__).parent / domain / "manifest.json"
    manifest: dict[str, Any] = json.loads(path.read_text())
    return manifest


def requirements(domains: Iterable[str]) -> set[str]:
    """Return the requirements of these integrations and of all that they depend on."""
    found: set[str] = set()
    seen: set[str] = set()
    waiting = set(domains)
    while waiting:
        seen.add(domain := waiting.pop())
        manifest = read_manifest(domain)
        found.update(manifest.get("requirements", []))
        waiting.update(manifest.get("dependencies", []), manifest.get("after_dependencies", []))
        waiting.update(
            discovery
            for discovery, keys in DISCOVERY_INTEGRATIONS.items()
            if any(key in manifest for key in keys)
        )
        waiting -= seen
    return found


if __name__ == "__main__":
    defaults = bootstrap.CORE_INTEGRATIONS | bootstrap.DEFAULT_INTEGRATIONS
    print(*sorted(requirements([*defaults, *DOMAINS])), sep="\n")
