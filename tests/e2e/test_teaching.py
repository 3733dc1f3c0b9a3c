"""What makes the page teach: a steady picture, legends, lessons, the lecture hall, and a case that goes along."""

import io

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.e2e.steps import PLOT, address, box, choose, click, enter, entry, frames, native, plotted, shown
from tests.e2e.test_access import violations
from tests.hosting import follow, settle
from turbheat.cases import compute
from turbheat.cases.views import VIEWS

# The release's heights in px at 1366 × 768, before anything was unfolded.
RELEASED = {
    "pipe": 4223,
    "entrance": 2887,
    "metal": 3444,
    "wall": 2146,
    "plate": 3670,
    "tube": 2686,
    "validation": 4222,
}
SPARED = str.maketrans("[]", "()", " _\u00a0")  # what typesetting may change
CUT_OFF = """[...document.querySelectorAll("header nav, .headline .name, #meaning, #summary")]
  .filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.textContent)"""
PLACES = "[...document.querySelectorAll('.stage, .sheet')].map(each => each.getBoundingClientRect().top)"


@pytest.mark.parametrize("view", RELEASED)
def test_a_view_is_at_most_two_thirds_as_tall_as_in_the_release(page, view):
    page.evaluate("document.querySelectorAll('.fold').forEach(each => each.open = false)")
    follow(page, "?view=wall" if view == "pipe" else "?view=pipe")
    follow(page, f"?view={view}")
    assert page.evaluate("document.body.offsetHeight") <= 2 / 3 * RELEASED[view]


@pytest.mark.parametrize("view", VIEWS)
def test_the_first_screen_has_the_answer_and_its_meaning_and_the_rest_is_in_a_few_folds(page, view):
    follow(page, f"?view={view}")
    assert len({link.bounding_box()["y"] for link in page.locator("[data-view]").all()}) == 1
    expect(page.locator("[data-view]").last).to_be_in_viewport(ratio=1)
    expect(page.locator("#meaning")).to_be_in_viewport(ratio=1)
    expect(page.locator("#meaning")).not_to_be_empty()
    expect(page.locator("#other-notes:visible, #assumed:visible")).to_have_count(0)
    assert page.locator("#answer > .fold:visible").count() <= 4
    assert page.evaluate(CUT_OFF) == []


def test_every_warning_is_whole_and_in_sight(page):
    follow(page, "?view=tube&method=dittus_boelter&flow=0.05&t_wall=150&length=0.5")
    warnings = page.locator("#notes .warning")
    assert (
        warnings.count()
        == len(compute("tube", method="dittus_boelter", flow=0.05, t_wall=150, length=0.5)["warnings"])
        > 1
    )
    last, plots = warnings.last.bounding_box(), page.locator("#plots").bounding_box()
    assert last["y"] + last["height"] < plots["y"]


def test_what_is_folded_waits_until_a_drag_is_over(page):
    follow(page, "?view=pipe&fluid=water")
    track = page.locator("[data-input=velocity] [type=range]").bounding_box()
    page.mouse.move(track["x"] + 0.9 * track["width"], track["y"] + 12)
    page.mouse.down()
    settle(page)
    expect(page.locator("#tables > *, #working li")).to_have_count(0)
    page.mouse.up()
    settle(page)
    assert shown(page) == native("pipe", fluid="water", velocity=box(page, "velocity"))
    expect(page.locator("#working ol")).to_contain_text(f"× {box(page, 'velocity')} ×")


def test_a_fluid_gives_alpha_first_with_its_defaults_and_working_a_click_away(page):
    follow(page, "?view=pipe&fluid=water")
    expect(page.locator(".headline [data-result]").first).to_have_attribute("data-result", "alpha")
    for name in ("re", "pr"):
        expect(page.locator(f".companions [data-result={name}]")).to_be_visible()
    expect(page.locator("#notes .warning")).to_have_count(0)
    page.click("#to-records")
    expect(page.locator("#assumed")).to_be_in_viewport()
    expect(page.locator("#assumed")).to_contain_text("d = 40 mm")
    page.click("#to-working")
    expect(page.locator("#working .fraction").first).to_be_in_viewport()
    for fold in ("#records", "#working"):
        page.click(f"{fold} > summary")


def test_without_a_fluid_the_place_of_alpha_asks_for_one(page):
    page.click("#choose-fluid")
    page.keyboard.press("Escape")
    expect(page.locator(".param-fluid select")).to_be_focused()
    choose(page, "fluid", "water")
    expect(page.locator(".headline [data-result=alpha]")).to_be_visible()
    expect(page.locator("#choose-fluid")).to_have_count(0)


@pytest.mark.parametrize("query", ["plate&law=textbook", "tube&wall=outside", "exchanger&t_out=50&units=us"])
def test_typesetting_loses_no_sign_and_stresses_no_remark(page, query):
    follow(page, f"?view={query}")
    plain = page.text_content("#working ol")
    page.click("#working summary")
    expect(page.locator("#working .fraction").first).to_be_visible()
    typeset, sides = page.text_content("#working ol"), page.locator("#working .side").all_text_contents()
    page.click("#working summary")
    assert typeset.translate(SPARED) == plain.translate(SPARED)
    assert [side for side in sides if side.startswith(("at ", "by "))] == []


def test_a_resistance_s_bar_is_as_long_as_its_share(page):
    follow(page, "?view=tube&wall=outside&wall_thickness=2 mm&insulation_thickness=30 mm")
    rows = page.locator("[data-table=resistances] tbody tr")
    shares = [float(text.split()[0]) for text in rows.locator("td:nth-child(3)").all_text_contents()]
    widths = rows.locator(".bar").evaluate_all("all => all.map(each => parseFloat(each.style.width))")
    assert min(shares) == 0
    assert widths == pytest.approx(shares, abs=0.7)


def test_a_narrow_layout_leaves_no_specks_beside_a_plot(page):
    follow(page, "?view=tube")
    for width in (60, 1366):
        page.set_viewport_size({"width": width, "height": 768})
        page.evaluate(
            "async () => { for (let count = 0; count < 10; count++) await new Promise(requestAnimationFrame) }"
        )
    area = page.locator(".stage:visible").first.bounding_box()
    edge = Image.open(io.BytesIO(page.screenshot(clip=area | {"x": area["x"] - 1, "width": 4})))
    assert [colour for _, colour in edge.convert("RGB").getcolors(10**4)] == [(255, 255, 255)]


def test_a_short_logarithmic_axis_has_fewer_ticks_where_their_labels_are_long(page):
    ticks = f"""ends => {{
      const plot = ({PLOT})("ratio");
      return plot.below[0].ticker.get_ticks(...ends, plot.x_range, NaN).major;
    }}"""
    assert page.evaluate(ticks, [1.1e4, 4.2e4]) == [2e4, 3e4, 4e4]
    assert page.evaluate(ticks, [11, 42]) == [15, 20, 25, 30, 35, 40]


def test_a_symbol_explains_itself_on_hover_and_on_focus(page):
    page.hover("[data-input=pr] var")
    expect(page.get_by_role("tooltip")).to_contain_text("Prandtl number")
    page.focus(".headline var")
    expect(page.get_by_role("tooltip")).to_contain_text("Nusselt number")
    page.keyboard.press("Escape")
    expect(page.locator("#tip")).to_be_hidden()


def test_a_drag_moves_the_drawing_but_neither_the_axes_nor_the_layout(page):
    track = page.locator("[data-input=re] [type=range]").bounding_box()
    before, places, drawing = frames(page), page.evaluate(PLACES), page.inner_html("#drawing .sheet")
    page.mouse.move(track["x"] + 0.42 * track["width"], track["y"] + 12)
    page.mouse.down()
    for share in (0.02, 1):  # laminar, and then past the laws' ranges with a warning
        page.mouse.move(track["x"] + share * track["width"], track["y"] + 12, steps=4)
        settle(page)
        assert (frames(page), page.evaluate(PLACES)) == (before, places)
    assert page.inner_html("#drawing .sheet") != drawing
    page.mouse.up()
    settle(page)


def test_a_held_axis_makes_room_when_the_drag_ends(page):
    follow(page, "?view=tube")
    page.focus("[data-input=length] [type=range]")
    page.keyboard.press("End")
    settle(page)
    assert frames(page)[0][1] >= 100


def test_the_legend_turns_a_curve_off_and_on(page):
    toggle = "[data-plot=resistance] [data-curve=Davletshin]"
    click(page, toggle)
    enter(page, "re", "1e5")
    assert "Davletshin" not in plotted(page, "resistance")
    page.press(toggle, "Enter")
    settle(page)
    assert "Davletshin" in plotted(page, "resistance")
    expect(page.locator(toggle)).to_be_focused()


def test_a_lesson_stands_by_its_figure_and_its_example_moves_nothing(page):
    lesson = page.locator("#plots .lesson").last
    lesson.locator("summary").click()
    link, before = lesson.locator("a").last, shown(page)
    link.scroll_into_view_if_needed()
    place = link.bounding_box()["y"]
    link.click()
    settle(page)
    assert shown(page) != before
    assert link.bounding_box()["y"] == pytest.approx(place, abs=1)
    lesson.locator("summary").click()


def test_a_lesson_that_opens_does_not_move_the_drawing(page):
    follow(page, "?view=tube")
    drawing, before = page.locator("[data-drawing]"), page.locator("[data-drawing]").bounding_box()
    for card in ("#drawing", "[data-plot=temperature]"):
        page.locator(f"{card} .lesson summary").first.click()
        assert drawing.bounding_box() == before


def test_the_lecture_hall_is_a_link_with_one_figure_and_its_sliders(page):
    click(page, "[data-plot=resistance] [data-tool=hall]")
    assert address(page)["hall"] == "resistance"
    expect(page.locator("#plots > :visible")).to_have_count(1)
    expect(page.locator(".field:visible")).to_have_count(2)
    assert page.locator(".stage:visible").bounding_box()["width"] > 900
    assert page.evaluate("document.documentElement.scrollHeight") == 768
    assert violations(page) == []
    page.keyboard.press("Escape")
    settle(page)
    assert "hall" not in address(page)
    follow(page, "?view=plate&hall=drawing")
    assert page.locator("[data-drawing]").bounding_box()["height"] > 400


def test_the_hall_has_a_folded_slider_only_if_the_link_has_moved_it(page):
    follow(page, "?view=tube&wall=outside&insulation_thickness=30 mm&hall=drawing")
    expect(page.locator(".group .field:visible")).to_have_attribute("data-input", "insulation_thickness")
    expect(page.locator("[data-input=insulation_thickness] [type=range]")).to_be_in_viewport(ratio=1)


def test_on_a_laptop_the_answer_stays_in_sight_of_the_lower_plots(page):
    page.locator("#records").scroll_into_view_if_needed()
    assert page.evaluate("scrollY") > 500
    expect(page.locator("[data-result=nu]")).to_be_in_viewport(ratio=1)


def test_the_tube_s_first_problem_has_no_more_boxes_than_in_the_release(page):
    follow(page, "?view=wall")
    follow(page, "?view=tube")
    assert 0 < page.locator(".field:visible").count() <= 11


def test_the_case_goes_along_to_another_view_until_the_defaults_are_asked_for(page):
    choose(page, "fluid", "air")
    enter(page, "diameter", "25")
    enter(page, "velocity", "12")
    for view in ("validation", "tube"):
        click(page, f"[data-view={view}]")
    enter(page, "length", "2")
    assert (entry(page, "diameter"), box(page, "velocity")) == (("25", "mm"), "12")
    assert shown(page) == native("tube", fluid="air", diameter=0.025, velocity=12, t_in=40, length=2)
    click(page, "#defaults")
    assert shown(page) == native("tube")
    click(page, "[data-view=pipe]")
    assert shown(page) == native("pipe")
