"""The hooks that release 0.2 promised to pages and scripts, with the numbers that it gave."""

import pytest

from tests.e2e.steps import enter, shown
from tests.hosting import follow
from tests.release.pins import CASES, COMMANDS, differences, subject

VIEWS = [key for key, entry in COMMANDS.items() if "inputs" in entry]


@pytest.mark.parametrize("key", VIEWS)
def test_a_stored_link_shows_its_results_and_inputs_under_their_hooks(page, key):
    follow(page, CASES[f"{key}?"]["link"])
    assert page.locator("html[data-state=live][data-drawn]:not([data-busy]):not([data-stale])").count() == 1
    results = shown(page)
    assert results
    assert differences(f"{key}?", results).keys() & results.keys() == set()
    assert page.locator("[data-result]:not([data-in-range])").count() == 0
    for name, options in COMMANDS[key]["inputs"].items():
        assert page.locator(f".param-{name} {'select' if options else 'input'}").count(), name
    assert page.locator("svg[data-drawing]").count() == (subject(key) not in ("lab", "validation"))


def test_a_unit_s_menu_and_a_bad_input(page):
    follow(page, "?view=tube&diameter=32+mm")
    assert page.input_value("[data-unit-of=diameter]") == "mm"
    enter(page, "diameter", "-1")
    assert page.locator("html[data-stale]").count() == 1
