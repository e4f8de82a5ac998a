"""BenQ flat panels: addressed packets such as `801s!001`."""

from .driver import PanelDriver

__all__ = ["PanelDriver"]
