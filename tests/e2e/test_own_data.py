"""A laboratory's table is corrected in place and outlives a reload; and a visitor's points go on a plot."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.e2e.steps import enter, shown
from tests.e2e.test_tables import assert_accessible
from tests.hosting import follow, settle

RUNS = "Flow (kg/h),T in,T out,T wall\n360,20,44,70\n540,20,330,70\n720,20,41.5,70"


@pytest.fixture
def tidy(page):
    yield page
    follow(page, "?view=lab")
    for card in ("own", "points"):
        if page.is_visible(f"#{card}-clear"):
            page.click(f"#{card}-clear")
            expect(page.locator(f"#{card}-clear")).to_be_hidden()
    assert page.evaluate("Object.keys(sessionStorage).filter(key => / (own|points)$/.test(key))") == []


def paste(page, card, text):
    page.evaluate("id => document.getElementById(id).open = true", card)
    if not page.is_visible(f"#{card}-text"):
        page.click(f"#{card}-paste")
    page.fill(f"#{card}-text", text)
    page.click(f"#{card}-use")


def test_a_typing_error_is_mended_in_place_and_nothing_is_lost(tidy):
    page, status = tidy, tidy.locator("#own-status")
    follow(page, "?view=lab")
    paste(page, "own", RUNS)
    page.select_option("#own [name=fluid]", "water")
    for name, text in (("diameter", "12"), ("length", "1.5")):  # in mm and m, as in the other views
        page.fill(f"#own [name={name}]", text)
        page.keyboard.press("Enter")
    expect(status).to_contain_text("Line 3 (run 2) is left out")
    expect(status.locator(".warning")).to_have_count(1)
    expect(page.locator("#own tr.fault th")).to_have_text("3 (2)Left out")
    assert_accessible(page)

    page.get_by_label("T out, line 3").fill("42.5")
    page.keyboard.press("Enter")
    expect(status).to_contain_text("3 of 3 rows")
    expect(page.get_by_label("T out, line 4")).to_be_focused()
    expect(page.locator("[data-table=runs]")).to_contain_text("6628")

    page.reload()
    expect(status).to_contain_text("3 of 3 rows", timeout=180_000)
    settle(page)
    expect(page.locator("#own [name=diameter]")).to_have_value("12")
    expect(page.get_by_label("T out, line 3")).to_have_value("42.5")
    assert shown(page)["alpha"] == pytest.approx(4833, abs=1)

    paste(page, "own", RUNS + "\n900,20,40.7,70")
    expect(status).to_contain_text("4 of 4 rows")


def test_a_question_is_answered_by_a_menu(tidy):
    page, status = tidy, tidy.locator("#own-status")
    follow(page, "?view=lab")
    rig = "Fluid,air\nDiameter,10,mm\nLength,70,mm\n"
    paste(page, "own", rig + "Velocity (m/s),Power (W),Surface temperature,Air temperature\n2,12,401.15,293.15")
    expect(status).to_contain_text("Which rig is it?")
    page.select_option("#own [name=rig]", "crossflow")
    expect(status).to_contain_text("looks like kelvin")
    page.select_option("#own [name=temperatures]", "K")
    expect(status).to_contain_text("1 of 1 rows")
    settle(page)
    assert shown(page)["nu"] == pytest.approx(16.95, abs=0.01)
    follow(page, "?view=pipe")
    expect(page.locator("[data-plot] .legend", has_text="Your measurements")).to_have_count(0)


def test_points_go_on_a_plot_and_into_its_export(tidy):
    page = tidy
    follow(page, "?view=wall&pr=0.71")
    paste(page, "points", "y+\tU+\tT+\n1\t1\t0.71\n30\t13.4\t11.2\n100\t16.6\t14.3")
    page.select_option("#points [name=plot]", "temperature")
    expect(page.locator("#points-status")).to_contain_text("Choose the columns")
    page.select_option("#points [name=x]", label="y+")
    page.select_option("#points [name=y]", label="T+")
    card = page.locator("[data-plot=temperature]")
    expect(card.locator(".legend")).to_contain_text("Your points")
    expect(page.locator("#points-deviations")).to_contain_text("3 of 3")
    before = page.inner_text("#points-deviations")
    assert_accessible(page)
    enter(page, "pr", "2")
    expect(page.locator("#points-deviations")).not_to_have_text(before, use_inner_text=True)
    with page.expect_download() as download:
        card.locator("[data-tool=csv]").click()
    assert "Your points,30.0,11.2" in Path(download.value.path()).read_text(encoding="utf-8-sig")
    assert "11.2" not in page.url

    follow(page, "?view=pipe")
    expect(page.locator("#points-status")).to_contain_text("Choose the plot")
    follow(page, "?view=wall")
    expect(card.locator(".legend")).to_contain_text("Your points")
