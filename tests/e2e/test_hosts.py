"""Use offline, storage that is refused, updates, and a host that withdraws the site."""

import json
import shutil

import pytest
from playwright.sync_api import expect

from tests.e2e.steps import native, shown
from tests.hosting import Host, follow, kept, settle
from turbheat.bundle import build_site, contents

_IS_NEW = "pyodide.runPython('import turbheat.page.content as module; module.IS_NEW')"
_STORED = """async () => {
  const entries = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
  return entries.flat().map(({ url }) => url.split("/").pop());
}"""


def visit(page, url):
    page.goto(url)
    settle(page)
    expect(page.locator("#offline")).to_have_text("Stored for use offline.")


def deploy_a_change(folder, monkeypatch):
    files = contents.own_files()
    files["turbheat/page/content.py"] += b"\nIS_NEW = True"
    monkeypatch.setattr(contents, "own_files", lambda: files)
    build_site(folder, check=False)


def test_after_one_visit_any_link_works_offline_and_only_the_page_is_checked(host, fresh):
    page = fresh()
    visit(page, host.site)
    manifest = page.context.new_cdp_session(page).send("Page.getAppManifest")
    assert (manifest["errors"], json.loads(manifest["data"])["display"]) == ([], "standalone")
    assert any(name.startswith("workbook-") for name in page.evaluate(_STORED))
    host.requests.clear()
    visit(page, f"{host.site}?view=wall")
    assert not any("assets" in path for path, _ in host.requests)
    host.faults[""] = 503  # for connections that stay open
    page.context.set_offline(True)
    visit(page, f"{host.site}index.html?view=entrance&fluid=air&graetz=on")
    assert shown(page) == native("entrance", fluid="air", graetz="on")


def test_a_host_that_refuses_a_type_of_file_or_is_out_of_order_still_gives_the_page(host, fresh):
    page, host.faults["manifest"] = fresh(), 404
    visit(page, host.site)
    host.faults[""] = 503
    visit(page, f"{host.site}?view=wall")
    assert shown(page) == native("wall")
    page.faults[:] = [fault for fault in page.faults if "anifest" not in fault and "Failed to load" not in fault]


def test_with_too_little_storage_it_works_and_does_not_claim_to_be_stored(host, fresh):
    page = fresh()
    quota = {"origin": host.address.rstrip("/"), "quotaSize": 3e6}
    page.context.new_cdp_session(page).send("Storage.overrideQuotaForOrigin", quota)
    page.goto(f"{host.site}?view=wall")
    kept(page)
    expect(page.locator("#offline")).to_contain_text("Not stored")
    assert "snapshot" not in page.evaluate(_STORED)
    follow(page, "?view=tube")
    assert shown(page) == native("tube")


@pytest.mark.parametrize("status", [404, 410])
def test_a_withdrawn_site_says_so_and_leaves_nothing_stored(host, fresh, status):
    page = fresh()
    visit(page, host.site)
    host.faults[""] = status
    assert page.goto(f"{host.site}?view=wall").status == status
    expect(page.locator("h1")).to_have_text("This site has been withdrawn")
    assert page.evaluate(_STORED) == page.evaluate("navigator.serviceWorker.getRegistrations()") == []
    page.faults.clear()


def test_a_new_build_arrives_whole_within_one_reload(site, tmp_path, fresh, monkeypatch):
    page = fresh()
    with Host(shutil.copytree(site, tmp_path / "site")) as host:
        visit(page, host.address)
        kept(page)
        deploy_a_change(tmp_path / "site", monkeypatch)
        visit(page, host.address)
        assert page.get_attribute("html", "data-start") == "plain"
        assert page.workers[0].evaluate(_IS_NEW)
        published = {path.name for path in (tmp_path / "site" / "assets").iterdir()}
        stored = {name for name in page.evaluate(_STORED) if name.endswith(".bin")}
        assert {name for name in published if not name.startswith("view-")} <= stored <= published
        host.faults[""] = 503
        visit(page, host.address)
        assert page.workers[0].evaluate(_IS_NEW)


def test_a_page_that_a_cache_kept_past_a_deployment_renews_itself(site, tmp_path, fresh, monkeypatch):
    """As on GitHub Pages, where a page may be kept for ten minutes and a deployment removes the old assets."""
    page = fresh(service_workers="block")
    with Host(shutil.copytree(site, tmp_path / "site")) as host:
        host.headers["Cache-Control"] = "max-age=600"
        host.hold("assets/")
        page.goto(link := f"{host.address}?view=pipe&re=2e5")
        page.goto("about:blank")
        deploy_a_change(tmp_path / "site", monkeypatch)
        host.release()
        page.goto(link)
        page.wait_for_selector("html[data-state=live]", timeout=90_000)
        assert any("404" in fault for fault in page.faults)  # the old page was used first
        assert page.workers[0].evaluate(_IS_NEW)
        assert shown(page) == native("pipe", re=2e5)
        page.faults.clear()
