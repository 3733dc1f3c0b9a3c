"""The figures of developed flow must not be able to teach the wrong thing."""

from urllib.parse import parse_qsl

import numpy as np
import pytest

from tests.drawings import Picture
from turbheat import solvers
from turbheat.cases import solve
from turbheat.cases.views import VIEWS
from turbheat.inputs.declared import Choice
from turbheat.report.svg.parts import colour


def plot(view, name, **inputs):
    return next(each for each in solve(view, **inputs).every_plot() if each.name == name)


def points_of(figure):
    return [each for each in figure.curves if each.style == "points"]


def test_the_summed_share_leads():
    assert [each.name for each in solve("pipe").plots()[:2]] == ["cumulative", "resistance"]


@pytest.mark.parametrize("axis", ["log", "linear"])
@pytest.mark.parametrize(("re", "pr"), [(5e4, 0.71), (5e3, 1), (1e7, 200), (1e5, 0.025), (1000, 7)])
def test_area_is_share_on_the_axis_in_use(re, pr, axis):
    case = solve("pipe", re=re, pr=pr, axis=axis)
    figure = next(each for each in case.plots() if each.name == "resistance")
    along = np.log10 if figure.x.log else lambda y: 100 * np.asarray(y)
    assert axis == "linear" or figure.curves[0].y.max() < figure.y.limits[1]
    for curve in figure.curves:
        assert np.trapezoid(curve.y, along(curve.x)) == pytest.approx(100, abs=1.5)
    full, edge = figure.curves[0], case.value("conduction_thickness")
    within = np.linspace(along(full.x[0]), along(edge), 500)
    area = np.trapezoid(np.interp(within, along(full.x), full.y), within)
    assert area == pytest.approx(100 * case.value("conduction_share"), abs=1)


def test_davletshin_s_figure_is_his():
    """His integrand is 0.54 at the wall, and his table has the sublayer's edge at 5.8e-2 and 7.5e-5."""
    figure = plot("pipe", "davletshin")
    assert "Davletshin's figure 1" in figure.title and "area is not the share" in figure.summary
    for curve, edge in zip(figure.curves, (5.8e-2, 7.5e-5), strict=False):
        assert (curve.y[0], curve.x[np.diff(curve.y).argmin()]) == pytest.approx((0.54, edge), rel=0.01)


def test_four_fluids_at_one_re():
    case = solve("pipe", re=5e4, compare="fluids")
    *fluids, edges = case.plots()[0].curves
    assert [each.label.partition(":")[0] for each in fluids] == ["Mercury", "Air", "Water", "Oil"]
    assert np.all(np.diff(edges.x) < 0) and edges.y[-1] > edges.y[1]
    for each, x, y in zip(fluids, edges.x, edges.y, strict=True):
        assert np.interp(x, each.x, each.y) == pytest.approx(y, abs=0.2)
    assert fluids[1].label.endswith(f"holds {case.text('conduction_share')}")
    table = next(each for each in case.tables() if each.name == "fluids")
    assert table.rows[1][4] == case.text("conduction_share") and not table.folded


def test_a_layer_that_fills_the_pipe_is_no_headline():
    for inputs, says in (({"re": 1000, "pr": 200}, "laminar"), ({"re": 2e4, "pr": 0.005}, "conducts better")):
        case = solve("pipe", **inputs)
        assert [name for name, each in case.results.items() if each.place == "headline"] == ["nu", "half_thickness"]
        assert says in case.meaning()


def test_a_laminar_drawing_shows_a_parabola():
    outline = Picture("pipe", re=1000, pr=7).marked("pen-curve")[0].get("d").split("M")[1]
    x, y = np.array(outline.split(), float).reshape(-1, 2).T
    radius = (y - y.mean()) / (np.ptp(y) / 2)
    assert (x - x[0]) / np.ptp(x) == pytest.approx(1 - radius**2, abs=0.005)


@pytest.mark.parametrize("re", [1000, 1e5])
def test_the_wall_layer_s_wall_is_hot(re):
    assert Picture("wall", re=re).root.find(".//{*}linearGradient")[0].get("stop-color") == colour(1)


@pytest.mark.parametrize(
    ("view", "name", "published", "elsewhere", "curve", "within"),
    [
        ("pipe", "velocity", {"re": 2.4e5}, {"re": 4e5}, "Full solution", 0.05),
        ("pipe", "temperature", {"re": 82_500, "pr": 1}, {"re": 82_500, "pr": 7}, "Heated as in the simulation", 0.03),
        ("wall", "velocity", {"re": 1.03e6}, {"re": 1e5}, "Full solution", 0.03),
        ("wall", "temperature", {"re": 285_000, "pr": 1}, {"re": 6e4, "pr": 1}, "Full solution", 0.03),
        ("metal", "psi", {"re": 5300, "pr": 0.025}, {"re": 5300, "pr": 0.01}, "Fitted to simulations", 0.28),
        ("metal", "psi", {"re": 13_000, "pr": 0.025}, {}, "Fitted to simulations", 0.28),
    ],
)
def test_points_stand_only_beside_a_curve_for_their_own_flow(view, name, published, elsewhere, curve, within):
    there, bare = plot(view, name, **published), plot(view, name, **elsewhere)
    (points,), line = points_of(there), next(each for each in there.curves if each.label == curve)
    assert np.interp(points.x, line.x, line.y) == pytest.approx(points.y, rel=within)
    assert not points_of(bare) and "no published points" in bare.summary


@pytest.mark.parametrize(("view", "title"), [("pipe", "Beside a"), ("wall", "Beside"), ("metal", "Simulated")])
def test_the_examples_of_published_flows_open_on_their_points(view, title):
    examples = [each for each in VIEWS[view].examples if each.title.startswith(title)]
    assert examples and all(points_of(solve(view, **dict(parse_qsl(each.inputs))).plots()[0]) for each in examples)


def test_both_simulations_of_psi_have_curves_of_their_own():
    """Kawamura et al.'s ψ is from 0.33 to 0.56 in the slower flow."""
    figure = plot("metal", "simulated", re=1e6)
    slow, fast = points_of(figure)
    assert (slow.y.min(), slow.y.max()) == pytest.approx((0.33, 0.56), abs=0.006) and fast.y.mean() > slow.y.mean()
    assert {each.label.partition(", ")[2] for each in figure.curves} == {"Re = 5300", "Re = 13\u202f000"}


@pytest.mark.parametrize(("label", "prandtl"), [("Kays", "kays"), ("Aoki", "aoki"), ("Cheng–Tak", "cheng_tak")])
def test_each_psi_and_what_it_does_to_nu(label, prandtl):
    case = solve("metal", re=1e5, pr=0.02, wall="temperature")
    psi, effect = (next(each for each in figure.curves if each.label == label) for figure in case.plots()[:2])
    exact, unity = (solvers.lyon_integral(1e5, 0.02, prandtl=each, wall="temperature") for each in (prandtl, "unity"))
    assert psi.y[5:] == pytest.approx(np.interp(psi.x[5:], exact.y, 1 / exact.prandtl_t), rel=0.01)
    assert np.interp(2000, effect.x, effect.y) == pytest.approx(exact.nu / unity.nu, rel=0.02)
    assert case.value(f"nu_integral_{prandtl}") == pytest.approx(exact.nu)


def test_the_table_of_methods_leads_with_the_recommended_nu_of_a_metal():
    case = solve("pipe", re=1e5, pr=0.01)
    first, *rest = next(each for each in case.tables() if each.name == "methods").rows
    assert first[1].value == case.value("nu") and "Lyon's integral in full" in [row[0] for row in rest]


def test_retired_closures_are_accepted_and_not_offered():
    choice = next(each for each in VIEWS["pipe"].inputs if each.name == "eddy_viscosity")
    assert isinstance(choice, Choice) and choice.parse("musker_fitted") == "musker_fitted"
    assert "musker_fitted" not in choice.allowed and "musker_calibrated" not in choice.allowed
