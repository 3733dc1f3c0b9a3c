"""Pinned cases, the two models, and the two notations."""

import re

import pytest
from playwright.sync_api import expect

from tests.e2e.steps import PLOT, address, choose, click, enter, example, native, plotted, shown
from tests.e2e.test_access import violations
from tests.hosting import follow, settle


def names(page):
    return page.locator("#pins input").evaluate_all("all => all.map(each => each.value)")


def test_three_cases_are_pinned_named_drawn_and_kept_in_the_link(page):
    follow(page, "?view=tube")
    before = plotted(page, "temperature")["Bulk"]
    click(page, "#pin")
    expect(page.locator("#pin")).to_be_disabled()
    choose(page, "fluid", "ethylene_glycol")
    assert names(page) == ["Water"]
    assert plotted(page, "temperature")["Water: Bulk"] == before
    page.fill("[name=pin1]", "<b>Mine; 1")
    page.press("[name=pin1]", "Enter")
    settle(page)
    for length in ("6", "8"):
        click(page, "#pin")
        enter(page, "length", length)
    expect(page.locator("#pin")).to_be_disabled()
    assert shown(page) == native("tube", fluid="ethylene_glycol", length=8)
    assert violations(page) == []

    page.wait_for_url("**length=8&**")
    link, table = page.url[page.url.index("?") :], page.inner_text("#pins")
    follow(page, "?view=pipe")
    expect(page.locator("#pins")).to_be_hidden()
    follow(page, link)
    assert (page.inner_text("#pins"), names(page)[0]) == (table, "<b>Mine, 1")
    click(page, "[data-unpin=pin2]")
    click(page, "[data-pin=pin1] a")
    assert (shown(page), len(names(page))) == (native("tube"), 2)
    example(page, 0)
    assert len(names(page)) == 2


def test_a_released_link_s_pinned_case_is_still_drawn_and_can_be_changed(page):
    expect(page.locator(".group:has(.param-pin_re)")).to_be_hidden()
    follow(page, "?view=pipe&re=1e6&pin_re=5e4&pin_pr=0.71")
    assert any(label.endswith("Re = 5e4") for label in plotted(page, "resistance"))
    expect(page.locator(".param-pin_re input")).to_be_editable()


@pytest.mark.parametrize("query", ["tube&t_out=75&t_wall=100", "exchanger", "plate&fluid=water"])
def test_the_switch_chooses_the_model(page, query):
    expect(page.locator("#model")).to_be_hidden()
    follow(page, f"?view={query}")
    detailed = shown(page)
    click(page, "#model :text('Textbook')")
    expect(page.locator("#model [aria-pressed=true]")).to_have_text("Textbook")
    page.wait_for_url("**model=hand**")
    assert shown(page) != detailed
    click(page, "#model :text('Detailed')")
    assert shown(page) == detailed


def test_a_law_in_the_table_of_laws_is_one_click_from_becoming_the_case(page):
    follow(page, "?view=tube&t_out=75&t_wall=100")
    click(page, "#details > summary")
    page.locator("#tables a[href*='method=dittus_boelter']").first.click()
    settle(page)
    page.click("#details > summary")
    assert address(page).items() >= {"method": "dittus_boelter", "t_out": "75"}.items()


def test_h_and_k_stand_for_alpha_and_lambda_everywhere_and_go_along(page):
    follow(page, "?view=tube")
    before = shown(page)
    click(page, "#notation [value=h]")
    assert shown(page) == before
    assert page.evaluate(f"({PLOT})('alpha').left[0].axis_label").startswith("h")
    for view in ("pipe", "tube"):
        click(page, f"[data-view={view}]")
        example(page, 0)
        assert address(page)["notation"] == "h"
        expect(page.locator("main")).not_to_contain_text(re.compile("[αᾱ]|λ(?!n)"))  # λ_n is an eigenvalue
    click(page, "#notation [value='']")
    assert "α" in page.text_content("#headlines")
