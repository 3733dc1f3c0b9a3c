"""What a view hands to the page: links to other cases, bars, and numbers with the digits that they earn."""

from urllib.parse import parse_qsl

import pytest

from tests.page.asking import show
from turbheat.base import units
from turbheat.cases import solve
from turbheat.cases.views import VIEWS, read_link
from turbheat.inputs.links import changed_link
from turbheat.report.results import Bar, CaseLink, Result, cell_text


@pytest.mark.parametrize(
    ("value", "quantity", "text"),
    [
        (8.1264, units.LENGTH, "8.13 m"),
        (97_534, units.NUMBER, "97\u202f500 "),
        (0.4458, units.FRACTION, "45 %"),
        (0.04458, units.FRACTION, "4.5 %"),
        (0.9962, units.FRACTION, "99.6 %"),
        (54.27, units.TEMPERATURE, "54.3 °C"),
        (154.27, units.TEMPERATURE, "154.3 °C"),
    ],
)
def test_a_headline_has_the_digits_that_it_earns(value, quantity, text):
    assert " ".join(Result("", "", "", value, quantity).rounded("si")) == text


def test_a_link_and_a_bar_are_plain_text_on_the_command_line():
    assert cell_text(CaseLink(Result("", "", "", 8.1264, units.LENGTH), {"model": "hand"})) == "8.126 m"
    assert cell_text(Bar(0.5)) == "█" * 10


def test_a_changed_case_keeps_its_units_and_drops_what_no_longer_applies():
    texts = {"diameter": "1 in", "t_wall": "80", "wall": "temperature"}
    link = changed_link(VIEWS["tube"], texts, {"wall": "flux", "heat_flux": 2e4})
    found = dict(parse_qsl(link[1:]))
    assert (found["diameter"], found["heat_flux"], "t_wall" in found) == ("1 in", "2e4", False)
    assert read_link(link).notices == []


def test_an_input_is_stated_in_its_usual_unit():
    assert [solve("tube", diameter=0.025).stated(name) for name in ("diameter", "fluid")] == ["25 mm", "Water"]


def _hooks(data):
    if isinstance(data, dict):
        yield from [data["name"]] if "inRange" in data else _hooks(list(data.values()))
    elif isinstance(data, list):
        for each in data:
            yield from _hooks(each)


@pytest.mark.parametrize("query", [f"{name}&{each.inputs}" for name, view in VIEWS.items() for each in view.examples])
def test_a_result_stands_under_its_hook_once_and_every_link_leads_to_a_case(query):
    reply = show(f"?view={query}&plots=none")
    hooks = list(_hooks([reply["results"], reply["tables"]]))
    assert sorted(hooks) == sorted(set(hooks))
    cells = [cell for table in reply["tables"] for row in table["rows"] for cell in row if isinstance(cell, dict)]
    for link in [*(cell for cell in cells if "link" in cell), *(e for note in reply["notes"] for e in note["links"])]:
        target = read_link(link["link"])
        assert (bool(link["link"]), target.notices) == (True, [])
        assert link["plot"] in ("", "drawing", *target.view.plot_names)
