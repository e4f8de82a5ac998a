"""The `display-rs232` command. The integration imports neither it nor its libraries."""

from .app import main

__all__ = ["main"]
