"""A phone, a narrow frame, 200 % zoom, and the keyboard."""

import pytest
from playwright.sync_api import expect

from tests.e2e.steps import box, click, enter, plotted
from tests.hosting import follow, settle

PHONE, ZOOMED = {"width": 390, "height": 844}, {"width": 683, "height": 384}  # a laptop's window at 200 %


def test_on_a_phone_the_answer_stays_in_sight(page):
    page.set_viewport_size(PHONE | {"height": 400})  # what a keyboard leaves
    follow(page, "?view=tube")
    enter(page, "length", "9")
    assert page.evaluate("scrollY") > 100
    expect(page.locator("[data-result=t_out]")).to_be_in_viewport(ratio=1)
    assert page.locator(".param-length input").bounding_box()["y"] > page.locator("#headlines").bounding_box()["height"]


@pytest.mark.parametrize("window", [PHONE, ZOOMED], ids=["phone", "zoomed"])
def test_a_slider_and_its_plot_are_in_sight_together(page, window):
    page.set_viewport_size(window)
    follow(page, "?view=tube")
    stage, before = page.locator("[data-plot=temperature] .stage"), plotted(page, "temperature")
    stage.evaluate("stage => stage.scrollIntoView({ block: 'center' })")
    page.select_option("#dock select", "length")
    page.press("#dock input", "End")
    settle(page)
    assert (box(page, "length"), page.inner_text("#dock output")) == ("100", "100 m")
    assert plotted(page, "temperature") != before
    plot, dock, answer = (each.bounding_box() for each in (stage, page.locator("#dock"), page.locator("#headlines")))
    assert max(0, answer["y"] + answer["height"]) <= plot["y"]
    assert plot["y"] + plot["height"] <= dock["y"] <= window["height"] - dock["height"] + 1
    assert page.evaluate("document.documentElement.scrollWidth") == window["width"]


def test_a_phone_has_a_way_to_the_working(page):
    page.set_viewport_size(PHONE)
    follow(page, "?view=tube")
    click(page, "#to-working")
    expect(page.locator("#working li").first).to_be_in_viewport()
    page.click("#working > summary")


def test_in_a_narrow_frame_each_figure_is_right_under_the_sliders(page):
    page.set_viewport_size(PHONE)
    follow(page, "?view=tube&embed=1&inputs=flow,length&plots=drawing,temperature,alpha&results=none")
    expect(page.locator("[data-result]:visible, #meaning:visible")).to_have_count(0)
    slider = page.locator("[data-input=length] [type=range]").bounding_box()
    for figure in page.locator("#plots figure:visible").all():
        assert 0 < figure.bounding_box()["y"] - slider["y"] < 60
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def test_a_frame_with_no_results_keeps_only_its_warnings(page):
    follow(page, "?view=pipe&embed=1&results=none")
    expect(page.locator("#remarks")).to_be_hidden()
    follow(page, "?view=pipe&re=3000&embed=1&results=none")
    expect(page.locator("#notes .warning").first).to_be_visible()


def test_the_keyboard_reaches_the_inputs_at_once(page):
    assert page.evaluate("document.querySelector('a[href], button, input, select').id") == "to-inputs"
    page.press("#to-inputs", "Enter")
    expect(page.locator(".param-fluid select")).to_be_focused()
    page.press("[data-view=tube]", "Enter")
    settle(page)
    expect(page.locator(".field:visible :is(input, select)").first).to_be_focused()
