# Home Assistant serves this name from probatio, so those are the types that it expects.
from probatio import *  # noqa: F403
