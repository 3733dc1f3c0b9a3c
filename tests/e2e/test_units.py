"""The menus of units, US customary, and what a program gets through the released hooks."""

import pytest
from playwright.sync_api import expect

from tests.e2e.steps import address, box, choose, click, enter, entry, example, native, shown, unit_menu
from tests.hosting import follow, settle

FILL = """text => {
  const box = document.querySelector(".param-diameter input");
  box.value = text;
  for (const type of ["input", "change"]) box.dispatchEvent(new Event(type, { bubbles: true }));
}"""


def pick(page, name, unit):
    unit_menu(page, name).select_option(unit)
    settle(page)


def test_a_box_starts_in_its_usual_unit_and_the_link_keeps_it(page):
    follow(page, "?view=tube")
    assert entry(page, "diameter") == ("40", "mm")
    enter(page, "diameter", "25")
    assert shown(page) == native("tube", diameter=0.025)
    page.wait_for_url("**diameter=25+mm**")


def test_the_menu_names_a_number_just_typed_and_converts_any_other(page):
    follow(page, "?view=tube")
    before = shown(page)
    pick(page, "diameter", "in")
    assert (entry(page, "diameter"), shown(page)) == (("1.5748", "in"), pytest.approx(before, rel=1e-9))
    enter(page, "diameter", "3")
    pick(page, "diameter", "cm")
    assert (entry(page, "diameter"), shown(page)) == (("3", "cm"), native("tube", diameter=0.03))


def test_a_typed_unit_moves_to_the_menu_and_comes_back_from_the_link(page):
    follow(page, "?view=tube")
    enter(page, "t_in", "70 F")
    enter(page, "diameter", "3/4 in")
    assert (entry(page, "t_in"), entry(page, "diameter")) == (("70", "°F"), ("3/4 in", "in"))
    page.wait_for_url("**diameter=3/4+in**")
    link = "?" + page.url.partition("?")[2]
    follow(page, "?view=pipe")
    follow(page, link)
    assert (entry(page, "t_in"), entry(page, "diameter")) == (("70", "°F"), ("3/4", "in"))
    assert shown(page) == native("tube", t_in="70 F", diameter=0.01905)


def test_a_flow_typed_in_gpm_becomes_a_volume_flow(page):
    follow(page, "?view=pipe&fluid=water&flow=2")
    enter(page, "flow", "10 gpm")
    expect(page.locator(".param-volume_flow input")).to_be_focused()
    enter(page, "temperature", "20")
    assert entry(page, "volume_flow") == ("10", "gpm")
    assert shown(page) == native("pipe", fluid="water", volume_flow="10 gpm", temperature=20)


def test_us_customary_switches_boxes_results_and_working_but_not_the_case(page):
    follow(page, "?view=tube&t_out=50&diameter=40 mm")
    before = shown(page)
    choose(page, "units", "us")
    assert (shown(page), entry(page, "t_out"), entry(page, "diameter")) == (before, ("122", "°F"), ("1.5748", "in"))
    expect(page.locator("[data-result=t_out]")).to_have_text("122.0 °F")
    expect(page.locator("#working")).to_contain_text("Btu/(h·ft²·°F)")
    enter(page, "t_in", "68")
    assert shown(page) == native("tube", t_out=50, t_in=20)
    choose(page, "units", "si")
    assert (entry(page, "t_in"), entry(page, "diameter")) == (("20", "°C"), ("40", "mm"))


def test_us_units_start_from_round_numbers_and_stay_through_examples_views_and_defaults(page):
    follow(page, "?view=tube")
    click(page, "#defaults")  # which forgets what earlier tests have left to carry
    choose(page, "units", "us")
    rounded = [("1.5", "in"), ("4.5", "lb/s"), ("85", "°F")]
    assert [entry(page, name) for name in ("diameter", "flow", "t_in")] == rounded
    enter(page, "length", "1,000")
    assert shown(page) == native("tube", diameter="1.5 in", flow="4.5 lb/s", t_in="85 F", t_wall="195 F", length=304.8)
    choose(page, "wall", "outside")
    assert entry(page, "t_outside") == ("50", "°F")
    example(page, 0)
    assert [entry(page, name)[1] for name in ("diameter", "t_in")] == ["in", "°F"]
    click(page, "#defaults")
    assert [entry(page, name) for name in ("diameter", "flow", "t_in")] == rounded
    click(page, "[data-view=exchanger]")
    assert entry(page, "diameter") == ("0.75", "in")
    choose(page, "units", "si")
    assert shown(page) == native("exchanger")


def test_a_stored_link_opens_in_si_and_so_a_program_reads_and_fills_it_as_before(page):
    follow(page, "?view=tube&diameter=0.04&t_in=30")
    assert entry(page, "diameter") == ("0.04", "m")
    enter(page, "diameter", "0.03")
    assert shown(page) == native("tube", diameter=0.03)
    page.wait_for_url("**diameter=0.03&**")
    assert [page.locator(hook).count() for hook in (".param-diameter input", ".param-diameter select")] == [1, 0]


def test_a_script_s_bare_number_is_si_until_it_uses_the_menu(page):
    follow(page, "?view=tube")
    page.evaluate(FILL, "0.03")
    settle(page)
    assert (entry(page, "diameter"), shown(page)) == (("0.03", "m"), native("tube", diameter=0.03))
    pick(page, "diameter", "mm")
    page.evaluate(FILL, "25")
    settle(page)
    assert shown(page) == native("tube", diameter=0.025)


def test_an_error_names_the_input_by_its_label_and_loses_nothing(page):
    follow(page, "?view=tube&t_out=50")
    enter(page, "t_out", "95")
    expect(page.locator("#why-t_out")).to_contain_text("outlet temperature")
    assert "t_out" not in page.inner_text("main")
    assert (box(page, "t_out"), address(page)["t_out"]) == ("95", "50")
