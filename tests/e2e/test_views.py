import math
import re

import pytest
from playwright.sync_api import expect

from tests.e2e.steps import address, box, choose, enter, entry, example, native, plotted, shown, unfold, x_range
from tests.hosting import follow
from turbheat.cases.views import VIEWS
from turbheat.page import lessons


@pytest.mark.parametrize("view", VIEWS)
def test_each_preset_agrees_with_the_native_core(page, view):
    follow(page, f"?view={view}")
    for preset in VIEWS[view].examples:
        example(page, VIEWS[view].examples.index(preset))
        case = lessons.solved(view, preset)
        cells = {getattr(cell, "name", "") for table in case.tables() for row in table.rows for cell in row}
        placed = {name: float(e.value) for name, e in case.results.items() if e.place != "table" or name in cells}
        assert shown(page) == pytest.approx({name: v for name, v in placed.items() if math.isfinite(v)}, rel=1e-7)
        assert page.locator(".plot:visible canvas").count() >= len(case.plots())


@pytest.mark.parametrize(
    ("view", "plot", "name"),
    [
        ("pipe", "cumulative", "re"),
        ("entrance", "local", "re"),
        ("metal", "psi", "pr"),
        ("wall", "temperature", "pr"),
        ("plate", "local", "pr"),
        ("tube", "alpha", "flow"),
    ],
)
def test_an_edit_changes_the_plot_s_data(page, view, plot, name):
    follow(page, f"?view={view}")
    unfold(page, plot)
    before = plotted(page, plot)
    enter(page, name, str(1.5 * float(box(page, name))))
    assert plotted(page, plot) != before


def test_the_curve_is_the_core_s(page):
    enter(page, "re", "1e5")
    enter(page, "pr", "1")
    unfold(page, "cumulative")
    curve = plotted(page, "cumulative")["Davletshin"]
    assert pytest.approx(51.25, abs=0.01) in curve  # at the sublayer's edge
    assert curve[-1] == pytest.approx(100, abs=0.01)


def test_an_edit_keeps_the_figure_and_its_zoom(page):
    whole, area = x_range(page, "cumulative"), page.locator("[data-plot=cumulative] .stage").bounding_box()
    page.mouse.move(area["x"] + 150, area["y"] + 40)
    page.mouse.down()
    page.mouse.move(area["x"] + 300, area["y"] + 180, steps=5)
    page.mouse.up()
    zoomed = x_range(page, "cumulative")
    assert whole[1] < zoomed[1] < zoomed[2] < whole[2]
    enter(page, "re", "2e5")
    assert x_range(page, "cumulative") == zoomed
    page.click("[data-plot=cumulative] [data-tool=reset]")
    enter(page, "re", "5e4")
    assert x_range(page, "cumulative") == whole


def test_hovering_gives_values(page):
    page.locator("[data-plot=cumulative] .stage").hover(position={"x": 300, "y": 120})
    expect(page.locator(".bk-tooltip-content")).to_contain_text("Davletshin: ")
    value = re.search(r"Davletshin: ([\d.]+)", page.locator(".bk-tooltip-content").inner_text())[1]
    assert pytest.approx(float(value), rel=1e-3) in plotted(page, "cumulative")["Davletshin"]


@pytest.mark.parametrize(
    "bad", ["abc", "", "NaN", "Infinity", "0", "-1", "1e308", "50,000", "<img src=x onerror=alert(1)>"]
)
def test_bad_input_keeps_the_text_and_marks_the_last_good_results(page, bad):
    good, curves = shown(page), plotted(page, "resistance")
    enter(page, "re", bad)
    expect(page.locator("#why-re")).to_contain_text("ambiguous" if "," in bad else "from 0.001 to 1e10")
    expect(page.locator("#faults")).to_contain_text("last good inputs")
    assert (box(page, "re"), shown(page), plotted(page, "resistance"), address(page)["re"]) == (
        bad,
        good,
        curves,
        "5e4",
    )
    assert page.locator("main img").count() == 0
    enter(page, "re", "1e4")
    expect(page.locator("#faults")).to_be_empty()


def test_a_value_outside_its_range_is_flagged_with_the_reason(page):
    follow(page, "?view=tube&method=dittus_boelter")
    enter(page, "flow", "0,1")
    expect(page.locator(".headline:has([data-result=t_out])")).to_contain_text("outside its range")
    expect(page.locator("#notes .warning").first).to_contain_text("Dittus–Boelter holds for Re ≥ 1e4; here Re = ")


def test_axes_follow_the_case_after_a_change_of_view_or_units(page):
    follow(page, "?view=tube&length=9")
    follow(page, "?view=wall")
    follow(page, "?view=tube&length=2")
    assert x_range(page, "alpha")[2] == pytest.approx(2, rel=0.03)
    for units in ("us", "si"):
        choose(page, "units", units)
    enter(page, "length", "5")
    assert x_range(page, "alpha")[2] == pytest.approx(5, rel=0.03)


def test_a_choice_keeps_the_case_on_show(page):
    follow(page, "?view=tube&flow=0.5&t_in=60&t_wall=10")
    before = shown(page)
    choose(page, "find", "length")
    assert shown(page) == pytest.approx(before, rel=1e-3)


def test_a_new_fluid_gets_temperatures_that_suit_it_unless_they_were_typed(page):
    follow(page, "?view=tube")
    choose(page, "fluid", "sodium")
    assert shown(page) == native("tube", fluid="sodium", t_in=200, t_wall=260)
    enter(page, "t_in", "150")
    choose(page, "fluid", "lead")
    assert box(page, "t_in") == "150"
    expect(page.locator("#why-t_in")).to_contain_text("Lead freezes")


def test_the_linear_axis_and_a_locked_input_s_choice(page):
    page.click(".group:has(.param-axis) summary")
    choose(page, "axis", "linear")
    assert x_range(page, "resistance")[1:] == [0, 1]
    follow(page, "?view=tube&lock=flow")
    expect(page.locator(".param-given select")).to_be_disabled()


@pytest.mark.parametrize("view", VIEWS)
def test_the_form_shows_just_the_inputs_that_apply(page, view):
    for preset in VIEWS[view].examples:
        follow(page, f"?view={view}&plots=none&{preset.inputs}")
        values = lessons.solved(view, preset).values
        on_show = page.locator(".field:not([hidden])").evaluate_all("all => all.map(e => e.dataset.input)")
        assert set(on_show) == {each.name for each in VIEWS[view].inputs if each.applies(values)}


def test_only_an_input_that_applies_can_be_swept(page):
    follow(page, "?view=tube&sweep=t_wall")
    expect(page.locator(".param-sweep [value=heat_flux]")).to_be_disabled()
    choose(page, "wall", "flux")
    assert shown(page).keys() >= {"t_out"}
    expect(page.locator(".param-sweep select")).to_have_value("none")


def test_a_sweep_s_range_is_in_the_unit_of_the_input_that_is_swept(page):
    follow(page, "?view=tube&diameter=40 mm")
    page.click("#to-sweep")
    expect(page.locator(".param-sweep select")).to_be_focused()
    choose(page, "sweep", "diameter")
    expect(page.locator("[data-plot=sweep] .stage")).to_be_in_viewport(ratio=1)
    enter(page, "sweep_from", "20")
    enter(page, "sweep_to", "3 in")
    assert x_range(page, "sweep")[1:] == pytest.approx([0.02, 0.0762], abs=0.002)
    page.wait_for_url("**sweep_from=20+mm&sweep_to=3+in**")
    link = page.url[page.url.index("?") :]
    follow(page, "?view=pipe")
    follow(page, link)
    assert [entry(page, name) for name in ("sweep_from", "sweep_to")] == [("20", "mm"), ("3", "in")]
    choose(page, "sweep", "t_in")
    assert (entry(page, "sweep_to"), page.locator("html[data-stale]").count()) == (("", "°C"), 0)
