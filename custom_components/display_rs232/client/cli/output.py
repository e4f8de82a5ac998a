"""Results go to standard output; progress, the trace and errors to standard error."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
import json
import logging
import time
from typing import Any

from rich import box
from rich.console import Console
from rich.progress import BarColumn, Progress, SpinnerColumn, TimeElapsedColumn
from rich.table import Column, Table
from typing_extensions import override

from ..line import history


def spell(value: object) -> str:
    """Write a value as `set` takes it."""
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, Mapping):
        if len(value) == 1:
            return spell(*value.values())
        return "\n".join(f"{key}: {spell(item)}" for key, item in value.items())
    if isinstance(value, list):
        separator = "\n" if any(isinstance(item, Mapping) for item in value) else ", "
        return separator.join(spell(item).replace("\n", "; ") for item in value) or "-"
    return "-" if value is None else str(value)


class Output:
    """Prints each result once: for a person, or as JSON."""

    def __init__(self, *, as_json: bool) -> None:
        self._as_json = as_json
        # What a display says is never markup.
        plain: dict[str, Any] = {"markup": False, "emoji": False, "highlight": False}
        self._out, self._err = Console(**plain), Console(stderr=True, **plain)

    def data(self, document: Mapping[str, Any]) -> None:
        """Print one line of JSON, if that was asked for."""
        if self._as_json:
            self._out.print(json.dumps(document), soft_wrap=True)

    def text(self, line: str, style: str | None = None) -> None:
        """Print a line for a person."""
        if not self._as_json:
            self._out.print(line, style=style, soft_wrap=True)

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """Print a table for a person. A narrow window folds a cell, and never cuts it short."""
        if self._as_json:
            return
        columns = (Column(header, overflow="fold") for header in headers)
        table = Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for row in rows:
            table.add_row(*map(spell, row))
        self._out.print(table)

    def aside(self, line: str, style: str | None = None) -> None:
        """Print what is not a result."""
        self._err.print(line, style=style, soft_wrap=True)

    @contextmanager
    def working(self, title: str) -> Iterator[Callable[[float], None]]:
        """Show in a terminal that work goes on. The function that it gives takes the share done."""
        if not self._err.is_interactive:
            yield lambda _: None
            return
        columns = (SpinnerColumn("line"), "{task.description}", BarColumn(20), TimeElapsedColumn())
        with Progress(*columns, console=self._err, transient=True, redirect_stdout=False) as bar:
            task = bar.add_task(title, total=None)
            yield lambda share: bar.update(task, total=1, completed=share)

    @contextmanager
    def tracing(self, *, enabled: bool) -> Iterator[None]:
        """Show the bytes of every line, which includes those that detection opens."""
        logger, handler = logging.getLogger(history.__name__), _Trace(self)
        level = logger.level
        if enabled:
            logger.addHandler(handler)
            logger.setLevel(logging.DEBUG)
        try:
            yield
        finally:
            logger.removeHandler(handler)
            logger.setLevel(level)


class _Trace(logging.Handler):
    def __init__(self, output: Output) -> None:
        super().__init__()
        self._output = output
        self._start = time.monotonic()

    @override
    def emit(self, record: logging.LogRecord) -> None:
        match record.args:
            case (_, direction, bytes(data)):
                arrow, style = (">", "cyan") if direction == "sent" else ("<", "green")
                text = "".join(chr(byte) if 0x20 <= byte < 0x7F else "." for byte in data)
                seconds = time.monotonic() - self._start
                self._output.aside(
                    f"{seconds:7.3f} {arrow} {data.hex(' ').upper():<35}  {text}", style
                )
