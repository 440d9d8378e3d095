"""A real Chromium on a real venue. Any page error, or any request that leaves it, fails a test."""

import os
import shutil
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.venues import venue_in_thread

TIMEOUT_MS = 30_000
NO_NETWORK = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-pings",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


class Console:
    """The page, with its parts found as a user finds them: by role and name."""

    def __init__(self, page, venue):
        self.page, self.venue = page, venue
        self.dialog = page.get_by_role("dialog")
        self.banner = page.locator("#trouble")

    def open(self, fragment=""):
        self.page.goto(f"{self.venue.url}/{fragment}")
        return self

    def view(self, name):
        self.page.get_by_role("navigation").get_by_role("link", name=name, exact=True).click()

    def panel(self, name):
        return self.page.get_by_role("region", name=name, exact=True)

    def rows(self, panel):
        return self.panel(panel).locator("tbody tr")

    def fact(self, panel, name):
        return self.panel(panel).locator(f'dt:text-is("{name}") + dd')

    def press(self, name, within=None):
        (within or self.page).get_by_role("button", name=name, exact=True).click()

    def fill(self, within, values):
        for label, value in values.items():
            control = within.get_by_label(label, exact=True)
            if value is True:
                control.check()
            elif control.evaluate("control => control.tagName") == "SELECT":
                control.select_option(label=value)
            else:
                control.fill(value)

    def answer(self, confirm, values=None):
        self.fill(self.dialog, values or {})
        self.press(confirm, self.dialog)
        expect(self.dialog).to_have_count(0)

    def jump(self, phase):
        self.page.get_by_title(f"Jump to {phase}", exact=True).click()
        expect(self.page.locator(".now strong")).to_have_text(phase)

    def download(self, name, within=None):
        with self.page.expect_download() as started:
            self.press(name, within)
        return started.value.suggested_filename, started.value.path().read_text("utf-8-sig")

    def whole_refresh(self):
        """Wait until a round that began after this call has ended."""
        for _ in range(2):
            with self.page.expect_response("**/api/status"):
                self.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")


# Not for the whole run: Playwright keeps an event loop going, and other tests start their own.
@pytest.fixture(scope="module")
def browser():
    chromium = os.environ.get("EXCHANGE_SIM_CHROMIUM") or shutil.which("chromium")
    if not chromium:
        pytest.skip("no browser: install chromium, or set EXCHANGE_SIM_CHROMIUM to one")
    expect.set_options(timeout=TIMEOUT_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=NO_NETWORK)


@pytest.fixture
def start(browser):
    """Starts a venue with these settings, and gives a console that is not yet open."""
    problems = []

    def start(**settings):
        venue = stack.enter_context(venue_in_thread(**settings))
        page = stack.enter_context(browser.new_page(viewport={"width": 1500, "height": 900}))
        page.set_default_timeout(TIMEOUT_MS)

        def on_request(request):
            if not request.url.removeprefix("blob:").startswith(f"{venue.url}/"):
                problems.append(f"a request left the venue: {request.url}")

        def on_console(message):
            # Chromium logs each refusal by the API, and those are the console's to show.
            if message.type == "error" and "/api/" not in message.location["url"]:
                problems.append(message.text)

        page.on("request", on_request)
        page.on("console", on_console)
        page.on("pageerror", lambda error: problems.append(error.stack))
        return Console(page, venue)

    with ExitStack() as stack:
        yield start
    assert problems == []
