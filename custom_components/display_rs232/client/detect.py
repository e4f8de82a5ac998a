"""Finding out what is on a port. It only reads, and works in standby."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from .address import MAX_DISPLAY_ID, Address
from .boland import BolandDriver
from .boland.driver import ENABLE_ACKNOWLEDGEMENTS
from .boland.tables import VP_SERIES
from .driver import Driver, Options
from .errors import (
    ConnectionLostError,
    ForeignDeviceError,
    NoReplyError,
    PortError,
    PortRefusedError,
    RefusedError,
    UnreachableError,
)
from .families import FAMILIES
from .kinds import CommandSet
from .learned import Learned, Trait
from .line import Channel, Line
from .panel import PanelDriver
from .projector import ProjectorDriver
from .protocol import Request
from .settings import Setting

Progress = Callable[[float], None]

# Seconds for a reply: most displays are quick, but one projector takes over 0.8 in standby.
QUICK, PATIENT = 0.3, 1.2
SCAN_TIMEOUT = 0.15
# Before a port that was just closed is opened again: a display may take one client at a time.
REOPEN_PAUSE = 0.1
# Of several IDs, how many are tried at each speed.
MAX_PROBED_IDS = 4

# To a Boland monitor the single byte CE or CF is a factory reset, and traffic at another speed can
# arrive as any byte. So it is ruled out, at both its speeds, before anything faster is sent.
_SERIAL_ORDER: tuple[tuple[type[Driver], int], ...] = tuple(
    dict.fromkeys(
        [
            *((BolandDriver, rate) for rate in BolandDriver.baud_rates),
            (PanelDriver, 9600),
            (ProjectorDriver, 115200),
            (ProjectorDriver, 9600),
            *((PanelDriver, rate) for rate in PanelDriver.baud_rates),
            *((ProjectorDriver, rate) for rate in ProjectorDriver.baud_rates),
        ]
    )
)
_IDENTITY = (Setting.MODEL, Setting.BOARD, Setting.SERIAL_NUMBER, Setting.MAC, Setting.FIRMWARE)


@dataclass(frozen=True, kw_only=True)
class Detection:
    """What answered, and where."""

    address: Address
    family: type[Driver]
    baud_rate: int
    # By display ID. A listed panel that did not answer is here too, with nothing learned.
    displays: dict[int, Learned]
    answered: frozenset[int]

    def command_set(self, display_id: int) -> CommandSet:
        """Return the command set that one of the displays has."""
        return self.family.select_command_set(self.displays[display_id], Options())


@dataclass(frozen=True)
class _Guess:
    address: Address
    family: type[Driver]
    baud_rate: int

    def line(self) -> Line:
        return Line(self.address, self.baud_rate, self.family.codec())


async def detect(
    address: Address,
    *,
    display_ids: Sequence[int] = (),
    scan: bool = False,
    family: type[Driver] | None = None,
    baud_rate: int | None = None,
    progress: Progress = lambda _: None,
) -> Detection:
    """Find the protocol, the speed or TCP port, and the displays. `scan` tries every ID."""
    guesses = [
        guess
        for guess in _guesses(address, baud_rate)
        if family in (None, guess.family) or (scan and guess.family is PanelDriver)
    ]
    search = _Search(display_ids or [1], progress)
    if found := await search.run(guesses, scan=scan):
        return found
    raise search.failure(address)


async def enable_acknowledgements(address: Address, baud_rate: int) -> None:
    """Make a silent Boland monitor answer. This is the one write that set-up can make."""
    async with Line(address, baud_rate, BolandDriver.codec()) as line:
        # The guide does not say whether this command is itself acknowledged.
        with suppress(NoReplyError):
            await line.exchange(ENABLE_ACKNOWLEDGEMENTS, 1, within=PATIENT)


def _guesses(address: Address, baud_rate: int | None) -> list[_Guess]:
    if address.host is None:
        if baud_rate is None:
            return [_Guess(address, family, rate) for family, rate in _SERIAL_ORDER]
        families = dict.fromkeys(family for family, _ in _SERIAL_ORDER)
        return [_Guess(address, family, baud_rate) for family in families]
    # A bridge sets the speed itself, and may have any family behind it.
    owners = [
        _Guess(replace(address, port=family.tcp_port), family, family.baud_rates[0])
        for family in FAMILIES.values()
        if family.tcp_port and address.port in (None, family.tcp_port)
    ]
    ports = [owner.address for owner in owners] or [address]
    bridged = (
        _Guess(port, family, family.baud_rates[0])
        for port in ports
        for family in (BolandDriver, ProjectorDriver, PanelDriver)
    )
    return list(dict.fromkeys([*owners, *bridged]))


class _Search:
    """One run of detection, and what it saw on the way."""

    def __init__(self, display_ids: Sequence[int], progress: Progress) -> None:
        self._ids = list(display_ids)
        self._progress = progress
        self._dead_ports: dict[Address, PortError] = {}
        self._opened = False
        self._heard = b""

    async def run(self, guesses: list[_Guess], *, scan: bool) -> Detection | None:
        # A Boland monitor is asked four times on its one turn, since it must not be missed.
        tries = [(guess, QUICK) for guess in guesses]
        tries += [(guess, PATIENT) for guess in guesses if guess.family is not BolandDriver]
        share = 0.2 if scan else 0.8
        for done, (guess, within) in enumerate(tries):
            self._progress(share * done / len(tries))
            if guess.address in self._dead_ports:
                continue
            if found := await self._try(guess, within, scan=scan, share=share):
                return found
        # With nothing at the first IDs, only a scan at each speed can find the right one.
        for guess in guesses:
            if scan and guess.family is PanelDriver and guess.address not in self._dead_ports:
                async with guess.line() as line:
                    if found := await self._survey(guess, line, scan=True, share=share):
                        return found
        return None

    def failure(self, address: Address) -> UnreachableError:
        if self._heard:
            return ForeignDeviceError(address=address, sample=repr(self._heard[:24])[1:])
        if self._opened or not self._dead_ports:
            return NoReplyError(address=address)
        errors = list(self._dead_ports.values())
        if all(isinstance(error, PortRefusedError) for error in errors):
            return PortRefusedError(address=address)
        return next(error for error in errors if not isinstance(error, PortRefusedError))

    async def _try(
        self, guess: _Guess, within: float, *, scan: bool, share: float
    ) -> Detection | None:
        async with guess.line() as line:
            try:
                for display_id, request, learned in self._probes(guess.family):
                    with suppress(NoReplyError, ConnectionLostError):
                        await line.exchange(request, display_id, within=within)
                        return await self._survey(
                            guess, line, scan=scan, share=share, seen=(display_id, learned)
                        )
            except PortError as error:
                self._dead_ports[guess.address] = error
            finally:
                self._opened |= line.history.counters["connections"] > 0
                self._heard = self._heard or b"".join(
                    exchange.received.strip(b"\x00\r\n") for exchange in line.history.exchanges
                )
        await asyncio.sleep(REOPEN_PAUSE)
        return None

    def _probes(self, family: type[Driver]) -> list[tuple[int, Request, Learned]]:
        def power(command_set: CommandSet) -> Request:
            query = command_set.rows[Setting.POWER].query()
            assert query is not None
            return query

        usual = power(family.select_command_set(Learned(), Options()))
        if family is BolandDriver:
            vp_series = Learned(traits={Trait.BACKLIGHT_IS_POWER})
            return [(1, usual, Learned())] * 3 + [(1, power(VP_SERIES), vp_series)]
        if family is ProjectorDriver:
            return [(1, usual, Learned())]
        # The first packet may be spoiled by what was tried before it, so it goes twice.
        spread = self._ids[:: -(-len(self._ids) // MAX_PROBED_IDS)]
        return [(display_id, usual, Learned()) for display_id in (spread[0], *spread)]

    async def _survey(
        self,
        guess: _Guess,
        line: Line,
        *,
        scan: bool,
        share: float,
        seen: tuple[int, Learned] | None = None,
    ) -> Detection | None:
        """Read the identity of each display on a line whose protocol is known."""
        chained = guess.family.broadcast_id is not None
        scan &= chained
        ids = range(1, MAX_DISPLAY_ID + 1) if scan else self._ids if chained else [1]
        displays: dict[int, Learned] = {}
        answered = set()
        for done, display_id in enumerate(ids):
            self._progress(share + (1 - share) * done / len(ids))
            is_seen = seen is not None and seen[0] == display_id
            learned = seen[1] if seen and is_seen else Learned()
            driver = guess.family(Channel(line, display_id, learned), learned, Options())
            line.listeners.clear()
            if is_seen or await _answers(driver, SCAN_TIMEOUT if scan else QUICK, twice=not scan):
                await _identify(driver)
                answered.add(display_id)
            if display_id in answered or not scan:
                displays[display_id] = learned
        if not answered:
            return None
        return Detection(
            address=guess.address,
            family=guess.family,
            baud_rate=guess.baud_rate,
            displays=displays,
            answered=frozenset(answered),
        )


async def _answers(driver: Driver, within: float, *, twice: bool) -> bool:
    line, query = driver.channel.line, driver.row(Setting.POWER).query()
    assert query is not None
    for _ in range(1 + twice):
        with suppress(NoReplyError, ConnectionLostError):
            timeout = max(within, 2 * line.reply_time)
            await line.exchange(query, driver.channel.display_id, within=timeout)
            return True
    return False


async def _identify(driver: Driver) -> None:
    """Learn what the display will say of itself. In standby that may be nothing."""
    learned = driver.learned
    on = False
    with suppress(RefusedError, UnreachableError):
        on = await driver.read_power(attempts=2)
    for setting in _IDENTITY:
        driver.command_set = driver.select_command_set(learned, driver.options)
        if driver.command_set.quiet_times[0] and on:
            # It is fragile, and may have started a moment ago.
            return
        if setting in driver.command_set.rows:
            with suppress(RefusedError, UnreachableError):
                guess = setting is not Setting.MODEL
                learned.facts[setting] = await driver.read(setting, attempts=2, guess=guess)
                learned.present.add(setting)
    # This is what tells signage from other panels that report power 003.
    if Trait.REPORTS_SYSTEM_ON in learned.traits and Setting.TEMPERATURE in driver.command_set.rows:
        with suppress(RefusedError, UnreachableError):
            await driver.read(Setting.TEMPERATURE, attempts=2, guess=True)
            learned.present.add(Setting.TEMPERATURE)
