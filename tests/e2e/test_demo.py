"""The demo, as a newcomer meets it."""

import asyncio
from contextlib import suppress
import os
import re
import signal
import sys

from playwright.async_api import expect
import pytest

from script.harness import ROOT
from script.harness.browser import open_frontend

pytestmark = [pytest.mark.isolated, pytest.mark.needs("chromium"), pytest.mark.timeout(400)]

PAGE_LIMIT_MS = 90_000


@pytest.fixture
async def demo(tmp_path):
    """What script/demo runs once it has set up, in a process group as a terminal would."""
    process = await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", "script.harness.demo", "--port", "0"),
        cwd=ROOT,
        env=os.environ | {"TMPDIR": str(tmp_path)},
        stdout=asyncio.subprocess.PIPE,
        process_group=0,
    )
    yield process
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    await process.wait()


async def test_dashboard_works_and_ctrl_c_leaves_nothing(demo, tmp_path):
    greeting = (await demo.stdout.readuntil(b"Ctrl-C")).decode()

    async with open_frontend(re.search(r"http://127\.0\.0\.1:\d+", greeting)[0]) as page:
        tiles = page.locator("hui-tile-card")
        await expect(tiles.filter(has_text="Power state")).to_have_count(3, timeout=PAGE_LIMIT_MS)
        without_value = tiles.filter(has_text=re.compile("Unknown|Unavailable"))
        await expect(without_value).to_have_count(0, timeout=PAGE_LIMIT_MS)
        await expect(page.locator("hui-error-card, hui-warning")).to_have_count(0)

    os.killpg(demo.pid, signal.SIGINT)
    assert await demo.wait() == 0
    with pytest.raises(ProcessLookupError):
        os.killpg(demo.pid, 0)
    assert not list(tmp_path.iterdir())
