"""What every test shares."""

import os
import shutil

from hypothesis import HealthCheck, settings
import psutil
import pytest
import pytest_socket

# Imported before the Home Assistant plug-in can put a package of its own under this name.
import custom_components  # noqa: F401
from tests.hosts import host, hosts  # noqa: F401
from tests.virtual_time import virtual_time  # noqa: F401

LOOPBACK = ["127.0.0.0/8", "::1"]
PRIVATE_NETWORK = ["192.0.2.0/24", "255.255.255.255"]
PRIVATE_INTERFACES = {"lo", "lan0", "lan1"}

settings.register_profile(
    "repeatable",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("repeatable")


def _cannot_run(reason):
    """Skip on a contributor's machine; fail in CI, where a skip would go unnoticed."""
    if os.environ.get("CI") == "true":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)


def _in_private_network():
    interfaces = psutil.net_if_stats().items()
    return {name for name, stats in interfaces if "up" in stats.flags} == PRIVATE_INTERFACES


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep the private network's tests on one worker, as they share its ports and broadcasts."""
    for item in items:
        if item.get_closest_marker("isolated"):
            item.add_marker(pytest.mark.xdist_group("isolated"))


def pytest_runtest_setup(item):
    """Hold back the tests whose `isolated` or `needs` marker is not met."""
    if item.get_closest_marker("isolated") and not _in_private_network():
        _cannot_run("needs a private network: run it with script/test or under script/isolated")
    for marker in item.iter_markers("needs"):
        for program in marker.args:
            if not shutil.which(program):
                _cannot_run(f"needs {program}: install it with your package manager")


@pytest.fixture(autouse=True)
def local_sockets(request, socket_enabled):
    """Allow real sockets, to addresses on this machine only."""
    private = PRIVATE_NETWORK if request.node.get_closest_marker("isolated") else []
    pytest_socket.socket_allow_hosts(LOOPBACK + private, allow_unix_socket=True)


@pytest.fixture(autouse=True)
def clock_then_home_assistant(request, local_sockets):
    """Start virtual time before anything can set a timer, and let `hass` find the integration."""
    if "virtual_time" in request.fixturenames:
        request.getfixturevalue("virtual_time")
    if "hass" in request.fixturenames:
        request.getfixturevalue("enable_custom_integrations")
