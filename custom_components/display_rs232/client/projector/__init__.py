"""BenQ projectors: text commands such as `*pow=on#`."""

from .driver import ProjectorDriver

__all__ = ["ProjectorDriver"]
