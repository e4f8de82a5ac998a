"""Write docs/commands.md from the client's tables: python -m script.commands."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from custom_components.display_rs232.client import FAMILIES, Key, Setting
from custom_components.display_rs232.client.kinds import (
    Action,
    Choice,
    CommandSet,
    Flag,
    Level,
    Procedure,
    Row,
    Toggle,
)
from custom_components.display_rs232.client.protocol import Request

PAGE = Path(__file__).parent.parent / "docs" / "commands.md"

INTRODUCTION = """\
# Commands

<!-- Generated from the tables by `python -m script.commands`. Do not edit. -->

Every setting of every command set. A setting's name is its entity's key, its action's name, or what
the command line's `get` and `set` take. The codes are the manufacturer's: a projector's key, a
panel's set (`s`) and get (`g`) code, or a Boland monitor's command bytes.

| Mark | Meaning |
|---|---|
| ? | The display has it only once it has answered a read. |
| assumed | It cannot be read, so the last value written is shown. |
| confirm | It cannot be undone: it needs an administrator and a confirmation. |
| inferred | No document states it. Nothing here has been tried on a real display. |

A projector's options are those of the guide; a known model has its own list, and any value that a
display reports is added.
"""


def table(header: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    """Return a Markdown table."""
    names = list(header)
    lines = [names, ["---"] * len(names), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def describe_values(row: Row) -> str:
    """Say what kind a row is, and which values it takes."""
    if isinstance(row, Action | Procedure):
        return "action, confirm" if row.destructive else "action"
    if isinstance(row, Level):
        values = f"{row.minimum} to {row.maximum}"
    elif isinstance(row, Choice):
        values = ", ".join(row.names)
    else:
        values = "on, off" if isinstance(row, Toggle | Flag) else "reading"
    if isinstance(row, Choice | Flag) and not row.writable:
        return f"reading: {values}"
    return values if row.query() else f"{values} (assumed)"


def remarks(row: Row) -> str:
    """Return what is inferred or corrected in a row."""
    return " ".join(filter(None, (row.inferred and f"Inferred: {row.inferred}.", row.note)))


def cell(row: Row | None) -> str:
    """Return a row's codes."""
    return f"`{row.notation}`{' ?' if row.optional else ''}" if row else ""


def spell(request: Request, family: str) -> str:
    """Write a key press as the manufacturer would."""
    body = request.body
    if family == "boland":
        return f"`{body.hex(' ').upper()}`"
    return f"`s{body[1]:02X} {body[2:].decode()}`" if family == "panel" else f"`{body.decode()}`"


def overview(command_sets: list[CommandSet]) -> str:
    """Return the settings by command set."""
    return table(
        ["Setting", *(f"[{known.name}](#{known.name})" for known in command_sets)],
        (
            [setting.value, *(cell(known.rows.get(setting)) for known in command_sets)]
            for setting in Setting
            if any(setting in known.rows for known in command_sets)
        ),
    )


def details(known: CommandSet, family: str) -> Iterator[str]:
    """Yield the section on one command set."""
    models = f" Models: {', '.join(known.models)}." if known.models else ""
    yield f"### {known.name}"
    yield f"{known.title}, usually at {known.baud_rate} baud.{models}"
    yield table(
        ["Setting", "Codes", "Values", "Remarks"],
        (
            [setting.value, cell(row), describe_values(row), remarks(row)]
            for setting in Setting
            if (row := known.rows.get(setting))
        ),
    )
    if keys := [f"{key} {spell(known.keys[key], family)}" for key in Key if key in known.keys]:
        yield f"Keys: {', '.join(keys)}. {known.keys_note}".strip()
    if known.left_out:
        yield table(["Left out", "Why"], known.left_out.items())


def render() -> str:
    """Return the whole page."""
    parts = [INTRODUCTION.strip()]
    for name, family in FAMILIES.items():
        command_sets = list(family.command_sets.values())
        parts += [f"## {family.manufacturer} {family.noun}s", overview(command_sets)]
        parts += [part for known in command_sets for part in details(known, name)]
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(render(), encoding="utf-8")
