"""What may import what."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
INTEGRATION = ROOT / "custom_components" / "display_rs232"


def imports(paths):
    """Return every dotted part of every module that some files import."""
    parts = set()
    for path in paths:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                parts.update((node.module or "").split("."))
            elif isinstance(node, ast.Import):
                parts.update(part for alias in node.names for part in alias.name.split("."))
    assert parts
    return parts


@pytest.mark.parametrize(
    ("folder", "pattern", "forbidden"),
    [
        (INTEGRATION / "client", "**/*.py", {"homeassistant", "simulator"}),
        (INTEGRATION / "client" / "display", "*.py", {"projector", "panel", "boland"}),
        (INTEGRATION / "client" / "line", "*.py", {"projector", "panel", "boland"}),
        (INTEGRATION, "*.py", {"projector", "panel", "boland", "cli", "typer", "rich"}),
        (ROOT / "simulator", "**/*.py", {"custom_components", "display_rs232", "homeassistant"}),
    ],
)
def test_layers(folder, pattern, forbidden):
    assert imports(folder.glob(pattern)) & forbidden == set()
