"""Boland monitors: a command byte and hexadecimal digits, with nothing to end them."""

from .driver import BolandDriver

__all__ = ["BolandDriver"]
