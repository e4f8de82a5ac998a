"""A serial port, played by a pseudo-terminal."""

import asyncio
from contextlib import suppress
import fcntl
import os
from pathlib import Path
import struct
import sys
import tempfile
import termios
import tty
from typing import override

from .endpoint import Endpoint
from .port import Port

# Linux's struct termios2, which ends with the output speed as a plain number.
TCGETS2 = 0x802C542A
TERMIOS2 = struct.Struct("40xI")
READ_SIZE = 4096


def _baud_rate(descriptor: int) -> int:
    """Return the speed that the other end has chosen."""
    if sys.platform == "linux":
        settings = fcntl.ioctl(descriptor, TCGETS2, bytes(TERMIOS2.size))
        speed = TERMIOS2.unpack(settings)[0]
    else:
        speed = termios.tcgetattr(descriptor)[tty.OSPEED]
    return int(speed)


class PtyPort[DeviceT: Endpoint](Port[DeviceT, None]):
    """A pseudo-terminal behind a link that survives unplugging, as in /dev/serial."""

    def __init__(self, device: DeviceT, link: str | os.PathLike[str] | None = None) -> None:
        """Prepare the port; without `link` it gets a temporary directory."""
        super().__init__(device)
        self._link = Path(link) if link else None
        self._directory: Path | None = None
        self._ends: tuple[int, int] | None = None

    @property
    def path(self) -> str:
        """Return the path to open."""
        if self._link is None:
            raise RuntimeError("the port has no path until it is started")
        return str(self._link)

    @property
    def url(self) -> str:
        """Return what a serial library opens."""
        return self.path

    def plug(self) -> None:
        """Plug the adapter in: a new terminal appears at the same path."""
        if self._ends:
            return
        link = Path(self.path)
        if link.is_symlink():
            link.unlink()
        # Our end would read as hung up between clients unless theirs stayed open.
        ours, theirs = os.openpty()
        try:
            link.symlink_to(os.ttyname(theirs))
        except OSError:
            os.close(ours)
            os.close(theirs)
            raise
        tty.setraw(theirs)
        os.set_blocking(ours, False)
        self._ends = ours, theirs
        asyncio.get_running_loop().add_reader(ours, self._read, ours)

    def unplug(self) -> None:
        """Pull the adapter out: the path goes, and a client's handle fails."""
        if not self._ends:
            return
        self._discard()
        asyncio.get_running_loop().remove_reader(self._ends[0])
        Path(self.path).unlink(missing_ok=True)
        for descriptor in self._ends:
            os.close(descriptor)
        self._ends = None

    @override
    def _open(self) -> None:
        if self._link is None:
            self._directory = Path(tempfile.mkdtemp(prefix="display-"))
            self._link = self._directory / "tty"
        elif self._directory:
            self._directory.mkdir(mode=0o700, exist_ok=True)
        self.plug()

    @override
    def _shut(self) -> None:
        self.unplug()
        if self._directory:
            with suppress(FileNotFoundError):
                self._directory.rmdir()

    def _read(self, descriptor: int) -> None:
        try:
            data = os.read(descriptor, READ_SIZE)
        except BlockingIOError:
            return
        if _baud_rate(descriptor) == self.device.baud_rate:
            self._receive(data)
        elif not self.faults.silent:
            self.device.mishear(data)

    @override
    def _send(self, data: bytes, client: None) -> None:
        if self._ends:
            # A serial line does not wait for a reader.
            with suppress(BlockingIOError):
                os.write(self._ends[0], data)
