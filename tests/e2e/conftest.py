"""The built site, with the real runtime, in a subfolder of a plain host."""

import os

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.hosting import Host, follow, kept, launch_options, settle

FOLDER = "courses/heat%20transfer/"
# How the shared page's Python starts: "snapshot" or "plain". That of a fresh page starts plainly.
START = os.environ.get("TURBHEAT_TEST_START", "snapshot")
expect.set_options(timeout=30_000)  # ms: other tests share the cores


@pytest.fixture(scope="session")
def root(site):
    return site.parents[1]


@pytest.fixture
def host(root):
    with Host(root) as running:
        running.site = running.address + FOLDER
        yield running


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(**launch_options())


def watched(context):
    """A page whose `faults` list its console errors and its requests to other hosts."""
    page = context.new_page()
    page.faults = []
    page.on("console", lambda message: message.type == "error" and page.faults.append(message.text))
    page.on("pageerror", lambda error: page.faults.append(str(error)))
    own = ("http://127.0.0.1:", "blob:", "data:", "file:")
    context.on("request", lambda request: request.url.startswith(own) or page.faults.append(request.url))
    return page


@pytest.fixture
def fresh(browser):
    """Opens pages as a first-time visitor. A test that expects faults clears them."""
    pages = []

    def open_page(**options):
        pages.append(watched(browser.new_context(**{"viewport": {"width": 1366, "height": 768}} | options)))
        return pages[-1]

    yield open_page
    faults = [fault for page in pages for fault in page.faults]
    for page in pages:
        page.context.close()
    assert faults == []


@pytest.fixture(scope="session")
def _running(root, browser):
    with Host(root) as running:
        permissions = ["clipboard-read", "clipboard-write"]
        page = watched(browser.new_context(permissions=permissions))
        page.host = running
        page.goto(running.address + FOLDER)
        if START == "snapshot":
            kept(page)
            page.reload()
        settle(page)
        assert page.get_attribute("html", "data-start") == START
        yield page


@pytest.fixture
def page(_running):
    """One live page that most tests share, since Python takes seconds to start. It begins on the pipe view."""
    _running.set_viewport_size({"width": 1366, "height": 768})
    _running.emulate_media(media="screen", color_scheme="light")
    _running.keyboard.press("Escape")
    settle(_running)
    follow(_running, "?view=pipe")
    _running.dispatch_event("#defaults", "click")  # so that the tabs forget the cases of earlier tests
    settle(_running)
    _running.evaluate("scrollTo(0, 0)")
    yield _running
    faults, _running.faults[:] = list(_running.faults), []
    assert faults == []
