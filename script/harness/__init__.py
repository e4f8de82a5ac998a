"""Run the newest real Home Assistant, for the demo, the end-to-end tests and the benchmark."""

from .api import Api, ApiError, eventually
from .config import DOMAIN, INTEGRATION, ROOT, link_integration
from .process import PASSWORD, USERNAME, Instance, run_home_assistant

__all__ = [
    "DOMAIN",
    "INTEGRATION",
    "PASSWORD",
    "ROOT",
    "USERNAME",
    "Api",
    "ApiError",
    "Instance",
    "eventually",
    "link_integration",
    "run_home_assistant",
]
