"""One port, and each display's share of it."""

from .channel import Channel
from .line import Line
from .turns import WithdrawnError

__all__ = ["Channel", "Line", "WithdrawnError"]
