"""Look at the real frontend in Chromium."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
import shutil

from playwright.async_api import Page, async_playwright

from .process import PASSWORD, USERNAME


@asynccontextmanager
async def open_frontend(url: str, width: int = 1280, height: int = 800) -> AsyncIterator[Page]:
    """Open a page of the harness's Home Assistant, and log in as a person would."""
    if (chromium := shutil.which("chromium")) is None:
        raise FileNotFoundError("chromium is not on the PATH")
    async with (
        async_playwright() as playwright,
        await playwright.chromium.launch(executable_path=chromium) as browser,
    ):
        # The service worker reloads the page once it is installed, at a moment of its own choosing.
        page = await browser.new_page(
            viewport={"width": width, "height": height}, locale="en-GB", service_workers="block"
        )
        await page.goto(url)
        await page.locator("input[name=username]").fill(USERNAME)
        await page.locator("input[name=password]").fill(PASSWORD)
        await page.keyboard.press("Enter")
        await page.locator("home-assistant-main").wait_for(state="attached")
        yield page
