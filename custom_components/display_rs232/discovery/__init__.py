"""Displays that announce themselves on the network, by DHCP or by the AMX beacon."""

from .beacon import async_listen_for_beacons
from .sighting import Sighting, async_follow, async_probe

__all__ = ["Sighting", "async_follow", "async_listen_for_beacons", "async_probe"]
