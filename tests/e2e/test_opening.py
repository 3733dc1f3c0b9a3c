"""What the page shows before Python and before Panel, and the hand-over to the live plots."""

import io

import numpy as np
from PIL import Image
from playwright.sync_api import expect

from tests.conftest import LECTURERS_LINK
from tests.e2e.steps import native, plotted, shown
from tests.hosting import settle

# In each frame after the first drawing: where the first plot is, and whether a painted plot is on show there.
_WATCH = """() => {
  window.seen = new Set();
  const stage = document.querySelector(".plot:not([hidden]) .stage");
  const look = () => {
    const views = [...Bokeh.index.query((view) => view.model.type === "Plot")];
    const holder = (view) => (view.root.el.closest(".sketch, .canvas > [data-root-id]"));
    const painted = views.filter((view) => stage.contains(holder(view)) && view.canvas_view.bbox.width > 100);
    const isOnShow = painted.some((view) => holder(view).checkVisibility({ opacityProperty: true }));
    seen.add(`${isOnShow} ${Math.round(stage.getBoundingClientRect().top)}`);
    requestAnimationFrame(look);
  };
  look();
}"""


def pixels(page):
    picture = page.locator(".plot:visible .stage").first.screenshot(style="#status { display: none }")
    return np.asarray(Image.open(io.BytesIO(picture)).convert("L"), int)


def drawn(host, fresh, link, held="runtime-"):
    """A page that has drawn, and whose host holds back an archive until `host.release()`."""
    host.hold(held)
    page = fresh(service_workers="block")
    page.goto(host.site + link)
    page.wait_for_selector("html[data-drawn][data-state=loading]", timeout=90_000)
    return page


def test_a_prerendered_link_is_drawn_without_python_and_hands_over_unseen(host, fresh):
    page = drawn(host, fresh, LECTURERS_LINK)
    assert sum(size for _, size in host.requests) < 1.5e6
    numbers, curves, before = shown(page), plotted(page, "temperature"), pixels(page)
    assert numbers == native("tube", diameter="32 mm", length=7)
    expect(page.locator("[data-drawing]")).to_be_visible()
    page.evaluate(_WATCH)
    host.release()
    settle(page)
    expect(page.locator(".sketch")).to_have_count(0)
    assert [state.split()[0] for state in page.evaluate("[...seen]")] == ["true"]
    assert shown(page) == native("tube", diameter="32 mm", length=7)
    live = plotted(page, "temperature")
    assert live.keys() == curves.keys()
    for label, values in curves.items():
        np.testing.assert_allclose(live[label], values, rtol=1e-7)
    assert before.std() > 5
    assert (abs(pixels(page) - before) > 40).mean() < 1e-3


def test_an_edit_made_meanwhile_masks_the_old_numbers_and_is_kept(host, fresh):
    page = drawn(host, fresh, "")
    old = plotted(page, "resistance")
    page.fill(".param-re input", "2e5")
    expect(page.locator("[data-result=nu] .number")).to_have_css("opacity", "0")
    expect(page.locator(".plot:visible .stage").first).to_have_css("opacity", "0")
    host.release()
    settle(page)
    assert shown(page) == native("pipe", re=2e5)
    assert plotted(page, "resistance") != old


def test_no_other_link_shows_a_stored_picture_but_it_is_drawn_before_panel(host, fresh):
    page = drawn(host, fresh, LECTURERS_LINK.replace("length=7", "length=7.5"), held="panel-")
    assert not any("pictures/" in path for path, _ in host.requests)
    assert shown(page) == native("tube", diameter="32 mm", length=7.5)
    first = plotted(page, "temperature")
    page.fill(".param-length input", "9")
    page.press(".param-length input", "Enter")
    page.wait_for_selector("html[data-drawn]:not([data-pending])")
    assert shown(page) == native("tube", diameter="32 mm", length=9)
    assert plotted(page, "temperature") != first


def test_the_order_and_the_escaping_of_a_link_do_not_matter_and_examples_open_at_once(host, fresh):
    page = drawn(host, fresh, "?length=7&diameter=32%20mm&view=tube")
    assert shown(page) == native("tube", diameter="32 mm", length=7)
    page.evaluate("document.querySelector('#presets a').click()")
    page.wait_for_function("!location.search.includes('length=7&')")
    page.wait_for_selector("html[data-drawn]:not([data-pending])")
    inputs = page.evaluate("Object.fromEntries(new URLSearchParams(location.search))")
    assert shown(page) == native(inputs.pop("view"), **inputs)
