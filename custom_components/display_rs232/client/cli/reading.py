"""The commands that read: `status`, `get` and `watch`."""

import asyncio
from collections.abc import Sequence
from datetime import datetime
from typing import Annotated, Any

import typer

from ..display import Display, DisplayState
from ..errors import NoReplyError, RefusedError, UnsupportedError, WriteOnlyError
from ..kinds import Action, Choice, Level, Procedure
from ..settings import EVERYDAY, PowerState, Setting
from .failures import ProcedureError
from .output import Output, spell
from .target import AddressArgument, Target, until
from .words import parse_setting

_SETTINGS = typer.Argument(metavar="SETTING", help="Such as source, volume or lamp_hours.")
# The procedures that only read, and need no arguments.
_REPORTS = {setting for setting in Setting if setting.startswith("get_")} - {
    Setting.GET_GAMMA_CURVE
}


async def status(
    target: Target,
    output: Output,
    address: AddressArgument,
    *,
    everything: Annotated[
        bool, typer.Option("--all", "-a", help="Every setting, not only the everyday ones.")
    ] = False,
) -> None:
    """Show the settings, their values, and what each can be set to."""
    async with target.connect(address, output) as display:
        driver = display.driver
        output.text(f"{driver.manufacturer} {display.model or driver.noun}\n", "bold")
        with output.working("It is on; waiting until it takes commands"):
            await until(display, lambda state: state.power is not PowerState.WARMING_UP)
        values: dict[Setting, Any] = {Setting.POWER: display.state.is_on}
        if display.state.power is PowerState.ON:
            with output.working("Reading") as progress:
                await target.learn_limits(display)
                wanted = _wanted(display, everything=everything)
                for done, setting in enumerate(wanted):
                    progress(done / len(wanted))
                    values |= await _try_reading(display, setting)
        takes = {setting: _takes(display, setting) for setting in values}
    about = {"family": driver.family, "model": display.model, "id": display.display_id}
    output.data({**about, "command_set": driver.command_set.name, "values": values, "takes": takes})
    output.table(
        ("Setting", "Value", "Takes"),
        ((setting, value, _spell_takes(takes[setting])) for setting, value in values.items()),
    )


async def get(
    target: Target, output: Output, address: AddressArgument, names: Annotated[list[str], _SETTINGS]
) -> None:
    """Read settings. A single one is printed bare, for scripts."""
    settings = [parse_setting(name) for name in names]
    async with target.connect(address, output) as display:
        with output.working("Reading"):
            values = {
                setting.removeprefix("get_"): await _read(display, setting) for setting in settings
            }
    output.data(values)
    if len(values) == 1:
        output.text(spell(*values.values()))
    else:
        output.table(("Setting", "Value"), values.items())


async def watch(
    target: Target,
    output: Output,
    address: AddressArgument,
    names: Annotated[list[str] | None, _SETTINGS] = None,
) -> None:
    """Print each change until Ctrl-C: of the everyday settings, or of those named."""
    named = [parse_setting(name) for name in names or ()]
    async with target.connect(address, output) as display:
        for setting in set(named) - {Setting.POWER}:
            if not display.features.row(setting).query():
                raise WriteOnlyError(setting=setting)
        settings = named or sorted(EVERYDAY)
        changed = asyncio.Event()
        display.subscribe(lambda _: changed.set())
        display.watch(settings)
        output.aside("Watching. Ctrl-C ends it.", "dim")
        shown: dict[str, object] = {}
        while True:
            now = datetime.now().astimezone()
            for name, value in _snapshot(display.state, settings).items():
                if shown.get(name) != value:
                    shown[name] = value
                    stamp = now.isoformat(timespec="seconds")
                    output.data({"time": stamp, "setting": name, "value": value})
                    output.text(f"{now:%H:%M:%S}  {name:<18} {spell(value)}")
            await changed.wait()
            changed.clear()


def _snapshot(state: DisplayState, settings: Sequence[Setting]) -> dict[str, object]:
    values = {key.value: state.values[key] for key in settings if key in state.values}
    return {"power_state": state.power or "unreachable", **values}


async def _read(display: Display, setting: Setting) -> Any:
    if setting is Setting.POWER:
        return display.state.is_on
    if setting in _REPORTS:
        return await display.perform(setting)
    if isinstance(display.features.row(setting), Procedure):
        raise ProcedureError(setting=setting)
    # Detection has read some of them, and in standby nothing more could be.
    facts = display.state.learned.facts
    return facts[setting] if setting in facts else await display.get(setting)


def _wanted(display: Display, *, everything: bool) -> list[Setting]:
    features = display.features
    return [
        setting
        for setting in Setting
        if (setting in features.rows or setting in features.candidates)
        and (everything or setting in EVERYDAY)
        and not isinstance(features.row(setting), Procedure)
    ]


async def _try_reading(display: Display, setting: Setting) -> dict[Setting, Any]:
    """Return a setting's value, None if it has none to give, or nothing if it is not there."""
    try:
        has_value = setting is Setting.POWER or display.features.row(setting).query()
        return {setting: await _read(display, setting) if has_value else None}
    except NoReplyError:
        # Some displays ignore what they lack; one that ignores this too has gone.
        await display.get(Setting.POWER)
        if display.driver.channel.misses:
            raise
    except (RefusedError, UnsupportedError):
        pass
    return {setting: None} if setting in display.features.rows else {}


def _takes(display: Display, setting: Setting) -> dict[str, Any]:
    row = display.features.command_set.rows[setting]
    if isinstance(row, Action):
        return {"action": True, "destructive": row.destructive}
    if not row.writable:
        return {}
    if isinstance(row, Level):
        return dict(zip(("minimum", "maximum"), display.features.limits(setting), strict=True))
    is_choice = isinstance(row, Choice)
    return {"options": display.features.options(setting) if is_choice else ["on", "off"]}


def _spell_takes(takes: dict[str, Any]) -> str:
    if "action" in takes:
        return "no value; needs --yes" if takes["destructive"] else "no value"
    if "minimum" in takes:
        return "{minimum} to {maximum}".format(**takes)
    return ", ".join(takes.get("options", ()))
