"""What a view hands to the page: links to other cases, bars, and numbers with the digits that they earn."""

from urllib.parse import parse_qsl

import pytest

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
