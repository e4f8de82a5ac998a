"""Panels that share one port through their loop cables."""

from collections.abc import Iterable, Iterator
from typing import override

from ..endpoint import Endpoint, Framer, Reply, Watcher
from .device import Panel
from .wire import BROADCAST_ID, NETWORK_ID, PanelFramer, parse


class Chain(Endpoint):
    """Several panels on one line, which runs at the first one's baud rate.

    On a display's own network port, the first panel is the one with the network
    cable: it answers as ID 01, and the port dies with it. A dead panel still passes
    the line on. `panels` may be changed at any time.
    """

    family = "panel"

    def __init__(self, panels: Iterable[Panel]) -> None:
        """Join the panels in order."""
        self.panels = list(panels)
        ids = [panel.display_id for panel in self.panels]
        if not ids or len(set(ids)) != len(ids):
            raise ValueError(f"a chain needs panels with different IDs, not {ids}")
        self.baud_rate = self.panels[0].baud_rate
        self.crosses_replies = self.panels[0].crosses_replies

    def __iter__(self) -> Iterator[Panel]:
        """Go through the panels in order."""
        return iter(self.panels)

    def __getitem__(self, display_id: int) -> Panel:
        """Return the panel that has this ID now."""
        for panel in self.panels:
            if panel.display_id == display_id:
                return panel
        raise KeyError(f"the chain has no panel with ID {display_id}")

    @property
    @override
    def network_up(self) -> bool:
        """Return whether the first panel's network port is alive."""
        return self.panels[0].network_up

    @property
    @override
    def phase_ends(self) -> float | None:
        """Return when the first panel's warm-up or cool-down ends."""
        return self.panels[0].phase_ends

    @override
    def new_framer(self) -> Framer:
        return PanelFramer()

    @override
    def handle(self, request: bytes, *, network: bool = False) -> Reply | None:
        """Give a request to the panels that it addresses."""
        replies = [
            reply
            for panel in self._addressed(request, network=network)
            if (reply := panel.handle(request, network=network and panel is self.panels[0]))
        ]
        if not replies:
            return None
        return Reply(b"".join(reply.data for reply in replies), replies[0].latency)

    @override
    def mishear(self, data: bytes) -> None:
        for panel in self.panels:
            panel.mishear(data)

    @override
    def unsolicited(self, request: bytes) -> bytes:
        panels = self._addressed(request, network=False)
        return panels[0].unsolicited(request) if panels else b""

    @override
    def wake(self, packet: bytes) -> bool:
        """Take a Wake-on-LAN packet, and return whether it switched a panel on."""
        return sum(panel.wake(packet) for panel in self.panels) > 0

    @override
    def watch(self, watcher: Watcher | None) -> None:
        for panel in self.panels:
            panel.watch(watcher)

    def _addressed(self, request: bytes, *, network: bool) -> list[Panel]:
        packet = parse(request)
        if packet is None or (network and packet.display_id == NETWORK_ID):
            return self.panels[:1]
        if packet.display_id in (BROADCAST_ID, None):
            return self.panels
        return [p for p in self.panels if p.display_id == packet.display_id]
