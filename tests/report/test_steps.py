"""A law's worked step is written from its own code. A calculator redoes the arithmetic, and the books give the form."""

import re
from urllib.parse import parse_qsl

import pytest

from tests.cases.calculator import arithmetic_checked
from turbheat import friction, pipe, plate
from turbheat.base.arguments import NUMBERS
from turbheat.base.methods import CATALOGUE
from turbheat.cases import solve
from turbheat.cases.views import VIEWS
from turbheat.report.steps.latex import as_latex
from turbheat.report.steps.working import Working, parts_of


def text_of(law, **arguments):
    work = Working("si")
    work.law(law, "Nu", **arguments)
    return work.steps[-1][1]


def test_the_form_is_the_textbook_s():
    """Bergman et al., equations 8.60 and 8.62."""
    cooled = text_of(pipe.dittus_boelter, re=20000, pr=5, heating=False)
    assert cooled.startswith("Nu = 0.023 Re^0.8 Pr^0.3 = 0.023 × (2×10⁴)^0.8 × 5^0.3 = ")
    gnielinski = text_of(pipe.gnielinski, re=5000, pr=5, friction=0.04)
    assert gnielinski.startswith(
        "Nu = (f/8) (Re − 1000) Pr/[1 + 12.7 √(f/8) (Pr^(2/3) − 1)] = (0.04/8) × (5000 − 1000)"
    )


def test_a_law_that_is_called_gets_its_own_step_and_symbol():
    work = Working("si")
    work.law(plate.log_law, "Nu_x", using={"C_f": plate.friction_log}, re=1e6, pr=7)
    assert [text.split(" = ")[0] for _, text in work.steps] == ["C_f", "Nu_x"]
    assert "ln" not in work.steps[1][1]
    assert arithmetic_checked(work.steps) == 2


def test_an_iteration_is_given_by_its_arguments():
    assert text_of(friction.colebrook, re=5000, roughness=0.01).endswith(", at Re = 5000, e/d = 0.01")


def middle(law, name):
    """A value inside the law's range."""
    usual = {"re": 3e4, "pr": 3.0, "x": 12.0, "y_plus": 20.0, "re_transition": 5e5, "re_turbulent": 1e6}.get(name, 0.4)
    low, high = law.valid.get(name, NUMBERS[name][2:4])
    return usual if low < usual < high else 1.5 * low if low and 1.5 * low < high else (low + high) / 2


def test_every_closed_form_in_the_catalogue_adds_up():
    checked = 0
    for law in CATALOGUE.values():
        required = [name for name, each in law.signature.parameters.items() if each.default is each.empty]
        if law.module == "solvers" or not set(required) <= set(NUMBERS):
            continue
        work = Working("si")
        if work.law(law, "Y", **{name: middle(law, name) for name in required}) > 0:
            checked += arithmetic_checked(work.steps)
    assert checked > 50


def test_a_step_keeps_its_parts():
    work = Working("si")
    work.part = "Annulus"
    work.step("Area: wetted", "A = a b = 2 × 3", 6, remark="as given")
    assert work.steps == [("Annulus: Area: wetted", "A = a b = 2 × 3 = 6.000, as given")]
    assert list(parts_of(work.steps[0]).values()) == ["Annulus", "Area: wetted", "A = a b = 2 × 3", "6.000", "as given"]


def test_latex_of_a_step():
    work = Working("si")
    work.step("5 % & more", "ᾱ = V̇ √(f/8) Re_tr^(1/3) x^0.8 = (2×10⁻³)²", 6)
    latex = as_latex(work.steps).replace(r"\,", "").replace(" ", "")
    assert r"\textbf{5$\%$$\&$more.}" in latex
    assert r"\bar{\alpha}&=\dot{V}\sqrt{f/8}\mathrm{Re}_{\mathrm{tr}}^{1/3}x^{0.8}\\&=(2\times10^{-3})^{2}" in latex


@pytest.mark.parametrize("view", VIEWS)
def test_each_view_s_latex_is_balanced_and_has_no_sign_that_latex_lacks(view):
    for example in ("", *(each.inputs for each in VIEWS[view].examples)):
        latex = as_latex(solve(view, **dict(parse_qsl(example))).steps())
        assert latex.count("{") == latex.count("}")
        assert latex.count("$") % 2 == 0
        assert re.findall(r"[^\x00-\u017f–“”]", latex) == []
