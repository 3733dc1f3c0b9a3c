"""A later visit starts from a snapshot of Python's memory, and falls back unseen where that is no good."""

import pytest

from tests.e2e.conftest import FOLDER, watched
from tests.e2e.steps import enter, native, shown
from tests.hosting import Host, follow, kept, settle
from turbheat.cases.views import VIEWS

TYPED = "123456.75"
# Replaces the stored snapshot by what `change` makes of its bytes and headers.
_CHANGE = """async (change) => {
  const cache = await caches.open((await caches.keys()).find((name) => name.includes("snapshot")));
  const [entry] = await cache.keys(), old = await cache.match(entry);
  const parts = { bytes: new Uint8Array(await old.arrayBuffer()), headers: new Headers(old.headers) };
  window.holds = (text) => new TextDecoder("latin1").decode(parts.bytes).includes(text);
  await eval(change)(parts);
  await cache.put(entry, new Response(parts.bytes, { headers: parts.headers }));
}"""
_SIZES = """async () => {
  const names = (await caches.keys()).filter((name) => name.includes("snapshot"));
  const entries = (await Promise.all(names.map(async (name) => (await caches.open(name)).matchAll()))).flat();
  return Promise.all(entries.map(async (entry) => (await entry.blob()).size));
}"""
_FAULTS = {
    "damaged": "({ bytes }) => { bytes[bytes.length >> 1] ^= 1 }",
    "another build's": "({ headers }) => headers.set('owner', 'another')",
}


def started(page, link="?view=pipe&re=2e5"):
    """How Python starts on a visit that gives the right answer and shows no failure on the way."""
    page.goto(page.site + link)
    settle(page)
    assert shown(page) == native("pipe", re=2e5)
    return page.get_attribute("html", "data-start")


@pytest.fixture(scope="module")
def _visited(root, browser):
    with Host(root) as host:
        page = watched(browser.new_context())
        page.site = host.address + FOLDER
        assert started(page) == "plain"
        enter(page, "re", TYPED)
        yield page
        page.context.close()


@pytest.fixture
def visited(_visited):
    """A browser that has made a snapshot. Each test leaves it so."""
    kept(_visited)
    yield _visited
    assert _visited.faults == []


def test_it_holds_nothing_that_was_entered(visited):
    visited.evaluate(_CHANGE, "() => {}")
    assert visited.evaluate("holds('turbheat.cases.tube.view')")
    assert not visited.evaluate("text => holds(text)", TYPED)


def test_every_view_gives_the_same_numbers_after_it(visited):
    assert started(visited) == "snapshot"
    for view in VIEWS:
        follow(visited, f"?view={view}")
        found, expected = shown(visited), native(view).expected  # which also has results that no table shows
        assert len(found) > 3
        assert found == pytest.approx({name: expected[name] for name in found}, rel=1e-7)


def test_a_frame_starts_from_it(visited):
    course = visited.context.new_page()
    course.goto(f"{visited.site}course.html")
    frame = course.wait_for_selector("iframe").content_frame()
    enter(frame, "re", "1e5")
    assert frame.get_attribute("html", "data-start") == "snapshot"
    assert shown(frame) == native("pipe", re=1e5, pr=0.71)
    course.close()


@pytest.mark.parametrize("fault", _FAULTS)
def test_a_bad_one_is_passed_over_and_replaced(visited, fault):
    visited.evaluate(_CHANGE, _FAULTS[fault])
    assert started(visited) == "plain"
    kept(visited)
    assert [size > 1e7 for size in visited.evaluate(_SIZES)] == [True]
    assert started(visited) == "snapshot"


def test_a_whole_one_that_fails_gives_way_unseen_and_is_not_made_again(host, site, fresh):
    page = fresh(service_workers="block")
    page.site = f"{host.site}index.html"
    host.faults["index.html"] = (site / "index.html").read_bytes().replace(b"!== tableLength", b"=== tableLength")
    page.add_init_script(
        """new MutationObserver(() => (window.failed ||= document.documentElement.dataset.state === "failed"))
        .observe(document, { subtree: true, attributeFilter: ["data-state"] })"""
    )
    started(page)
    kept(page)
    assert page.evaluate(_SIZES)[0] > 1e7
    assert (started(page), page.evaluate("window.failed")) == ("plain", False)
    kept(page)
    assert page.evaluate(_SIZES) == [0]
