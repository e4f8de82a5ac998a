"""Waiting on a real Home Assistant, in real time."""

from contextlib import suppress

from script.harness import DOMAIN, ApiError, eventually

UNTESTED_NOTICE = "has not been tested by Home Assistant"


async def expect(read, expected):
    """Wait until `await read()` gives the expected value, or fail with the last one."""
    last = None

    async def matches():
        nonlocal last
        with suppress(ApiError):  # an entity is registered a moment before it has a state
            last = await read()
        return last == expected

    with suppress(TimeoutError):
        await eventually(matches, repr(expected))
    assert last == expected


async def expect_state(api, entity_id, expected, attribute=None):
    """Wait for an entity's state, or one attribute; a number is compared as a number."""

    async def read():
        state = await api.state(entity_id)
        if attribute:
            return state["attributes"].get(attribute)
        if not isinstance(expected, str):
            with suppress(ValueError):
                return float(state["state"])
        return state["state"]

    await expect(read, expected)


async def complaints(api):
    """Return the warnings and errors in the log that come from the integration or name it."""
    entries = await api.command("system_log/list")
    return [
        entry for entry in entries if DOMAIN in str(entry) and UNTESTED_NOTICE not in str(entry)
    ]
