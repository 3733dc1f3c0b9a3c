"""What waits while a slider is held."""

from tests.e2e.steps import address, enter, plotted
from tests.hosting import settle


def test_a_plot_out_of_sight_waits_for_the_release_and_is_then_right(page):
    first, last = "cumulative", "resistance"
    assert page.locator(f"[data-plot={last}] .stage").bounding_box()["y"] > page.viewport_size["height"]
    before = {name: plotted(page, name) for name in (first, last)}
    slider = page.locator("[data-input=re] [type=range]")
    slider.evaluate("slider => { slider.value = 170; slider.dispatchEvent(new Event('input', { bubbles: true })) }")
    settle(page)
    assert [plotted(page, name) == old for name, old in before.items()] == [False, True]
    slider.dispatch_event("change")
    settle(page)
    released = plotted(page, last)
    assert released != before[last]
    page.wait_for_function("new URLSearchParams(location.search).get('re') > 1e5")
    dragged_to = address(page)["re"]
    enter(page, "re", "1e4")
    enter(page, "re", dragged_to)
    assert plotted(page, last) == released
