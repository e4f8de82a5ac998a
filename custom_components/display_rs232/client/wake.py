"""Wake-on-LAN."""

import asyncio
from collections.abc import Iterable
import logging

from wakeonlan import BROADCAST_IP, send_magic_packet

_LOGGER = logging.getLogger(__name__)


async def wake_on_lan(mac: str, broadcast_addresses: Iterable[str] = (BROADCAST_IP,)) -> None:
    """Send a magic packet on each network. One that is down does not stop the others."""

    def send() -> None:
        for address in broadcast_addresses:
            try:
                send_magic_packet(mac, ip_address=address)
            except OSError as error:
                _LOGGER.debug("No Wake-on-LAN to %s: %s", address, error)

    await asyncio.get_running_loop().run_in_executor(None, send)
