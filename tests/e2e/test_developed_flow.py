from playwright.sync_api import expect

from tests.e2e.steps import address, choose, plotted
from tests.hosting import follow, settle


def test_one_click_compares_four_fluids_at_the_same_re(page):
    follow(page, "?view=pipe&re=2e5")
    page.get_by_role("link", name="Compare a metal").click()
    settle(page)
    assert (address(page)["re"], list(plotted(page, "resistance"))) == ("2e5", ["Mercury", "Air", "Water", "Oil"])
    expect(page.locator("[data-table=fluids]")).to_be_visible()


def test_a_retired_closure_is_in_its_menu_only_while_a_link_has_it(page):
    follow(page, "?view=pipe&eddy_viscosity=musker_fitted")
    offered = page.locator(".param-eddy_viscosity option[data-retired]:not([hidden])")
    expect(offered).to_have_count(1)
    assert address(page)["eddy_viscosity"] == offered.get_attribute("value") == "musker_fitted"
    choose(page, "eddy_viscosity", "cess")
    expect(offered).to_have_count(0)
