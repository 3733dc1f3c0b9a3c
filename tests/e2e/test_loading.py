"""Downloads that fail, use offline, and updates."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect

from tests.e2e.conftest import FOLDER
from tests.e2e.steps import native, shown
from tests.hosting import Host, settle
from turbheat.bundle import build_site, contents

_NEW_BUILD = b"\nIS_NEW = True"
_IS_NEW = "pyodide.runPython('import turbheat.page.content as module; module.IS_NEW')"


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


def visit(page, url):
    page.goto(url)
    settle(page)
    page.wait_for_function("navigator.serviceWorker.controller")


def test_after_one_visit_any_link_works_offline_and_only_the_page_is_checked(root, fresh):
    page = fresh()
    with Host(root) as host:
        visit(page, host.address + FOLDER)
        manifest = page.context.new_cdp_session(page).send("Page.getAppManifest")
        assert (manifest["errors"], json.loads(manifest["data"])["display"]) == ([], "standalone")
        assert not any(name in path for name in contents.EXTRAS for path, _ in host.requests)
        page.get_by_role("button", name=re.compile(r"Store .* offline \(\d MB\)")).click()
        expect(page.locator("footer")).to_contain_text("Everything is stored", timeout=30_000)
        host.requests.clear()
        visit(page, f"{host.address}{FOLDER}?view=wall")
        assert not any("assets" in path for path, _ in host.requests)
        host.faults[""] = 503  # for connections that stay open
    page.context.set_offline(True)
    page.goto(f"{host.address}{FOLDER}index.html?view=entrance&fluid=air&graetz=on")
    page.wait_for_selector("[data-result=ratio_graetz]")
    assert shown(page) == native("entrance", fluid="air", graetz="on")


def test_a_host_that_refuses_a_type_of_file_still_gives_use_offline(root, fresh):
    page = fresh()
    with Host(root) as host:
        host.faults["manifest"] = 404
        visit(page, host.address + FOLDER)
        page.faults.clear()
        host.faults[""] = 503
    page.context.set_offline(True)
    page.goto(f"{host.address}{FOLDER}?view=wall")
    settle(page)
    assert shown(page) == native("wall")
    page.faults[:] = [fault for fault in page.faults if "anifest" not in fault and "Failed to load" not in fault]


def test_a_new_build_arrives_whole_within_one_reload(root, tmp_path, fresh, monkeypatch):
    shutil.copytree(root / "courses" / "heat transfer", tmp_path / "site")
    page, files = fresh(), contents.own_files()
    with Host(tmp_path / "site") as host:
        visit(page, host.address)
        files["turbheat/page/content.py"] += _NEW_BUILD
        monkeypatch.setattr(contents, "own_files", lambda: files)
        build_site(tmp_path / "site", check=False)
        page.reload()
        settle(page)
        assert page.workers[0].evaluate(_IS_NEW)

        names = [path.name for path in (tmp_path / "site" / "assets").iterdir()]
        published = sorted(name for name in names if not name.startswith(tuple(contents.EXTRAS)))
        stored = """async () => (await (await caches.open((await caches.keys())[0])).keys())
            .map(({ url }) => url.split("/assets/")[1]).filter(Boolean).sort()"""
        for _ in range(100):
            if page.evaluate(stored) != published:
                page.wait_for_timeout(200)
        assert page.evaluate(stored) == published
        host.faults[""] = 503
        page.reload()
        settle(page)
        assert page.workers[0].evaluate(_IS_NEW)
