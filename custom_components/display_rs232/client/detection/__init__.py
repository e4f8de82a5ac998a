"""Finding out what is on a port. It only reads, and works in standby."""

from .search import Detection, detect, detect_own_port, enable_acknowledgements

__all__ = ["Detection", "detect", "detect_own_port", "enable_acknowledgements"]
