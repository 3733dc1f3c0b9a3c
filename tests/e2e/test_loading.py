"""What is downloaded when, and downloads that fail."""

import re

import pytest
from playwright.sync_api import expect

from tests.e2e.conftest import FOLDER
from tests.e2e.steps import native, shown
from tests.hosting import follow, kept, settle


@pytest.mark.parametrize(("asset", "fault"), [("runtime-", 403), ("panel-", b"<html>Please log in</html>")])
def test_a_failed_download_gives_a_message_and_a_retry(host, fresh, asset, fault):
    host.faults[asset], page = fault, fresh()
    page.goto(f"{host.site}?view=metal&pr=0.01")
    page.wait_for_selector("html[data-state=failed]")
    expect(page.locator("#status")).to_contain_text(re.compile(f"{asset}.* could not be downloaded"))
    host.faults.clear()
    page.faults.clear()
    page.get_by_role("button", name="Try again").click()
    page.wait_for_selector("html[data-state=live]")
    assert shown(page) == native("metal", pr=0.01)


def test_a_file_says_what_to_do(root, fresh):
    page = fresh()
    page.goto(f"{root.as_uri()}/{FOLDER}index.html")
    page.wait_for_selector("html[data-state=failed]")
    expect(page.locator("#status")).to_contain_text("python -m http.server")


def test_a_link_that_names_two_views_opens_the_last(host, fresh):
    page = fresh(service_workers="block")
    page.goto(f"{host.site}?view=pipe&View=wall")
    settle(page)
    assert shown(page) == native("wall")


def test_a_first_visit_loads_its_own_view_and_another_waits_for_the_rest(host, fresh):
    host.faults["assets/rest-"], page = 503, fresh(service_workers="block")
    page.goto(f"{host.site}?view=tube&length=3.5")
    kept(page)
    assert shown(page) == native("tube", length=3.5)
    assert set(re.findall(r"assets/view-(\w+)-", str(host.requests))) == {"tube"}
    follow(page, "?view=wall&pr=3")
    expect(page.locator("#faults")).to_contain_text("could not be downloaded")
    host.faults.clear()
    page.faults.clear()
    follow(page, "?view=wall&pr=4")
    assert shown(page) == native("wall", pr=4)
