"""What a port needs from whatever is plugged into it."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Protocol


@dataclass(frozen=True, slots=True)
class Reply:
    """An answer, and how long the device thinks before it starts to send it."""

    data: bytes
    latency: float
    # Sent after so many seconds, unless another request comes first.
    when_idle: tuple[float, bytes] | None = None


class Framer(Protocol):
    """Cuts a byte stream into requests, holding a bounded remainder."""

    def feed(self, data: bytes) -> list[bytes]:
        """Return the requests, and the runs of garbage, that these bytes end."""


class Watcher(Protocol):
    """A port, as its device sees it."""

    def device_changed(self) -> None:
        """Take note that the device's network port may have opened or closed."""

    def inject(self, data: bytes) -> None:
        """Send bytes that nobody asked for."""


class Endpoint(ABC):
    """One device, or a chain of them."""

    baud_rate: int
    crosses_replies: bool = False

    @abstractmethod
    def new_framer(self) -> Framer:
        """Return a framer for this protocol."""

    @abstractmethod
    def handle(self, request: bytes, *, network: bool = False) -> Reply | None:
        """Act on one request; `network` means the display's own network port."""

    @abstractmethod
    def mishear(self, data: bytes) -> None:
        """Take bytes that were sent at the wrong baud rate."""

    @abstractmethod
    def unsolicited(self, request: bytes) -> bytes:
        """Return a true report that does not answer this request."""

    @abstractmethod
    def wake(self, packet: bytes) -> bool:
        """Take a Wake-on-LAN packet, and return whether it switched anything on."""

    @abstractmethod
    def watch(self, watcher: Watcher | None) -> None:
        """Plug into a port, or with None out of it."""

    @property
    @abstractmethod
    def network_up(self) -> bool:
        """Return whether the display's own network port is alive."""

    @property
    @abstractmethod
    def phase_ends(self) -> float | None:
        """Return the loop time at which the running warm-up or cool-down ends."""
