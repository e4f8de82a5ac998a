"""Fixtures for the tests of the flows."""

import pytest

from tests.hosts import hosts  # noqa: F401


@pytest.fixture
def host(hosts):  # noqa: F811
    """An address on which ports 8000 and 4660 are free."""
    return hosts[0]
