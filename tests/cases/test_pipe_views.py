"""The views of flow in a pipe: pipe, entrance, metal and wall."""

import math
import re

import numpy as np
import pytest

from turbheat import pipe, solvers
from turbheat.cases import compute, solve
from turbheat.page.columns import columns

CUSTOM = {"rho": 1000, "cp": 4000, "k": 0.5, "mu": 0.001}
SODIUM = {"fluid": "sodium", "temperature": 400, "diameter": 0.025, "velocity": 4}
VIEWS = ["pipe", "entrance", "metal", "wall"]


def values(view, **inputs):
    return {name: result["value"] for name, result in compute(view, **inputs)["results"].items()}


def warnings(view, **inputs):
    return [note.text for note in solve(view, **inputs).notes if note.warning]


def plot(view, name, **inputs):
    return next(each for each in solve(view, **inputs).every_plot() if each.name == name)


# The reference values of tests/physics/test_papers.py, and of the correlations worked by hand.
@pytest.mark.parametrize(
    ("view", "inputs", "expected"),
    [
        ("pipe", {"re": 5e4, "pr": 0.71}, {"nu_davletshin": 118.553, "sublayer_share": 0.5478, "core_share": 0.4522}),
        ("pipe", {"re": 5e4, "pr": 7, "direction": "cooling"}, {"nu_dittus_boelter": 236.83}),
        ("pipe", {"re": 1000, "pr": 7}, {"nu": 48 / 11, "friction": 0.064, "friction_fanning": 16 / 1000}),
        ("pipe", {"re": 1000, "pr": 7}, {"conduction_thickness": 1, "conduction_share": 1}),
        ("pipe", {"re": 1e5, "pr": 0.005}, {"nu_notter_sleicher": 6.3 + 0.0167 * 1e5**0.85 * 0.005**0.93}),
        ("entrance", {"re": 5e4, "x": 1}, {"ratio": 1.3523, "entrance_length": 22.56, "mean_mikheev": 1.34}),
        ("entrance", {"re": 5e4, "x": 1, "reference": "mean"}, {"ratio": 1.2690}),
        ("entrance", {"re": 1e5, "x": 5e3, "graetz": "on"}, {"ratio_graetz": 1}),
        ("metal", {"re": 1e5, "pr": 0.02, "y": 0.2}, {"psi": 0.77040, "nu_lyon": 7 + 0.025 * 2000**0.8}),
        ("wall", {"y_plus": 0.01, "pr": 7}, {"u_plus": 0.01, "t_plus": 0.07}),
    ],
)
def test_results(view, inputs, expected):
    found = values(view, **inputs)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize("view", ["pipe", "metal"])
@pytest.mark.parametrize(("wall", "simulated"), [("flux", 11.64), ("temperature", 9.944)])
def test_a_metal_gets_the_solver_at_its_wall_condition(view, wall, simulated):
    """Pirozzoli and Wei's points at Re = 44,000 and Pr = 0.025."""
    answer = compute(view, re=44_000, pr=0.025, wall=wall)
    assert (answer["method"], answer["results"]["nu"]["value"]) == ("lyon_integral", pytest.approx(simulated, rel=0.02))
    assert any("scatter by about 20 %" in note and "Nu = 10.9" in note for note in answer["notes"])


def test_chosen_closures_change_the_solver_s_row_and_not_the_recommendation():
    chosen = {"viscosity": "musker_calibrated", "prandtl": "steiner_calibrated"}
    found = values("pipe", re=1e5, pr=0.01, eddy_viscosity=chosen["viscosity"], pr_t=chosen["prandtl"])
    assert found["nu_lyon_integral"] == pytest.approx(solvers.lyon_integral(1e5, 0.01, **chosen).nu)
    assert found["nu"] == pytest.approx(solvers.lyon_integral(1e5, 0.01, "musker_fitted", "kays_fitted").nu)


def test_a_result_outside_its_range_says_why():
    results = compute("pipe", re=100, pr=1)["results"]
    assert (results["nu_davletshin"]["value"], results["nu_davletshin"]["in_range"]) == (None, False)
    assert results["nu_dittus_boelter"]["reason"] == "Dittus–Boelter holds for Re ≥ 1e4; here Re = 100."


def test_a_fluid_stands_in_for_re_and_pr():
    found = values("pipe", **CUSTOM, diameter="50 mm", velocity=2)
    assert (found["re"], found["pr"]) == pytest.approx((1e5, 8))
    assert found["alpha"] == pytest.approx(pipe.gnielinski(1e5, 8) * 0.5 / 0.05)
    assert found["sublayer_depth"] == pytest.approx(0.025 * 100 / (1e5**0.875 * 2))
    assert values("pipe", **CUSTOM, diameter=0.05, flow=1000 * 2 * np.pi * 0.025**2)["re"] == pytest.approx(1e5)


def test_the_wall_view_in_real_units():
    found = values("wall", **CUSTOM, diameter=0.05, velocity=2)
    shear = 2 * (0.017990 / 8) ** 0.5  # Colebrook's f at Re = 1e5
    assert (found["shear_velocity"], found["sublayer_depth"]) == pytest.approx((shear, 7e-6 / shear), rel=1e-4)


@pytest.mark.parametrize("wall", ["flux", "temperature"])
@pytest.mark.parametrize(("re", "pr"), [(5e4, 0.71), (5e3, 1000), (1e7, 0.01), (1e5, 0.025)])
def test_the_conduction_layer_ends_where_eddies_conduct_as_well_as_the_fluid(re, pr, wall):
    fine = solvers.lyon_integral(re, pr, nodes=1000, wall=wall)
    edge = np.interp(1, fine.conductivity_ratio, fine.y)
    y = np.linspace(0, edge, 2000)
    share = np.trapezoid(np.interp(y, fine.y, fine.resistance), y) * fine.nu
    found = values("pipe", re=re, pr=pr, wall=wall)
    assert (found["conduction_thickness"], found["conduction_share"]) == pytest.approx((edge, share), rel=4e-4)


def test_outside_davletshin_s_range_the_share_on_show_is_the_full_solution_s():
    case = solve("pipe", re=5e4, pr=0.01)
    shown = [name for name, each in case.results.items() if each.place != "table"]
    assert "conduction_share" in shown and case.results["conduction_share"].in_range
    assert "sublayer_share" not in shown and not case.results["sublayer_share"].in_range
    assert any("λ_t = λ" in note.text for note in case.notes)


def test_the_lesson_s_hundredfold_eddies():
    assert solvers.lyon_integral(5e4, 0.71).conductivity_ratio.max() == pytest.approx(100, rel=0.1)


@pytest.mark.parametrize(
    ("view", "inputs", "says"),
    [
        *((view, {"re": 3000}, "Nu is uncertain") for view in VIEWS),
        ("pipe", {"re": 8e6}, "Gnielinski holds for 2300 ≤ Re ≤ 5e6"),
        ("metal", {"re": 5000, "pr": 0.005}, "conduction along the pipe"),
        ("wall", {"re": 500}, "past the axis"),
        ("wall", {"re": 1000}, "the flow is laminar"),
    ],
)
def test_what_the_models_leave_out_is_a_warning(view, inputs, says):
    assert any(says in text for text in warnings(view, **inputs))


@pytest.mark.parametrize(
    ("view", "inputs"),
    [
        *((view, SODIUM) for view in VIEWS),
        *((view, {"fluid": "water"}) for view in ("pipe", "entrance", "wall")),
        *((view, {"re": 1000, "pr": 7}) for view in ("pipe", "entrance")),
        ("pipe", {"re": 1e6, "pr": 500}),
        ("wall", {"pr": 500}),
    ],
)
def test_a_correct_case_has_no_warning(view, inputs):
    assert warnings(view, **inputs) == []


@pytest.mark.parametrize(
    ("view", "inputs", "name"),
    [
        ("wall", {"y_plus": 1000}, "u_plus"),
        ("wall", {"y_plus": 5000}, "mixing_length"),
        ("wall", {"re": 1000}, "conduction_thickness"),
        ("wall", {"re": 1000}, "nu_two_layer"),
        ("wall", {"fluid": "water", "diameter": 2, "velocity": 5}, "alpha"),
        ("entrance", {"re": 1000}, "mean_length_factor"),
        ("entrance", {"pr": 0.01}, "mean_mikheev"),
        ("entrance", {"re": 3000, "graetz": "on"}, "ratio_graetz"),
        ("metal", {"pr": 0.7}, "nu_integral_psi"),
    ],
)
def test_what_does_not_hold_is_marked(view, inputs, name):
    assert compute(view, **inputs)["results"][name]["in_range"] is False


@pytest.mark.parametrize("view", VIEWS)
def test_with_a_fluid_alpha_is_first_with_re_and_pr_beside_it(view):
    results = solve(view, **SODIUM).results
    assert next(name for name, each in results.items() if each.place == "headline") == "alpha"
    assert results["re"].place == results["pr"].place == "companion"


SIGNS = {"×": "*", "−": "-", "^": "**", "²": "**2", "[": "(", "]": ")", "√": "sqrt", "π": "pi", "log₁₀": "log10"}
DIGITS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def calculated(text):
    """What a pocket calculator makes of a step's numbers."""
    text = re.sub("×10([⁻⁰¹²³⁴-⁹]+)", lambda power: f"e{power[1].translate(DIGITS)}", text.replace("\u202f", ""))
    text = re.sub(r"ln ([^ ]+)", r"log(\1)", text.replace("ln(", "log("))
    for sign, python in SIGNS.items():
        text = text.replace(sign, python)
    return eval(text, vars(math).copy())


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(
    ("view", "inputs"),
    [
        *((view, SODIUM) for view in VIEWS),
        ("pipe", {"fluid": "water", "flow": 2}),
        ("pipe", {"fluid": "water", "volume_flow": "4 L/min"}),
        ("pipe", {"fluid": "water", "velocity": 0.01}),
        ("pipe", CUSTOM | {"k": 0.0018}),
        ("pipe", CUSTOM | {"k": 0.001}),
    ],
)
def test_a_calculator_agrees_with_each_step(view, inputs, units):
    case = solve(view, **inputs, units=units)
    chains = [text.split(", ")[0].split(" = ") for title, text in case.steps() if title != "Properties"]
    worked = [chain for chain in chains if len(chain) == 4]
    assert len(worked) >= 3
    for *_, numbers, answer in worked:
        assert calculated(numbers) == pytest.approx(calculated(answer.split(" ")[0]), rel=7e-4)
    alpha = next(chain[-1] for chain in chains if chain[0] == "α")
    assert calculated(alpha.split(" ")[0]) == pytest.approx(
        case.results["alpha"].quantity.express(case.value("alpha"), units), rel=6e-4
    )


def test_the_table_has_each_method_s_error_and_keeps_other_fluids_laws_apart():
    holding, others = solve("pipe", re=1e5, pr=7).tables()[:2]
    assert holding.rows[0][0] == "Gnielinski" and all("% rms" in row[3] for row in holding.rows)
    assert {"Skupinski", "Davletshin"} <= {row[0] for row in others.rows}
    assert all(row[3] == "No reference points" for row in solve("pipe", re=1e5, pr=500).tables()[0].rows)


def test_laws_are_drawn_over_the_recommended_one_and_dashed_outside_their_range():
    ratio = plot("pipe", "ratio")
    law = next(each for each in ratio.curves if each.label == "Dittus–Boelter")
    assert law.y[-5] == pytest.approx(pipe.dittus_boelter(law.x[-5], 0.71) / pipe.gnielinski(law.x[-5], 0.71))
    lines = columns(ratio, "si")["lines"]
    parts = {
        dash: x for x, dash, label in zip(lines["xs"], lines["dash"], lines["label"], strict=True) if label == law.label
    }
    assert parts["7 5"].min() < 1e4 <= parts["solid"].min() == parts["7 5"].max()


@pytest.mark.parametrize("view", VIEWS)
def test_no_axis_moves_with_re(view):
    slow, fast = ([(each.x, each.y) for each in solve(view, re=re).every_plot()] for re in (5e4, 3e6))
    assert slow == fast and all(axis.limits for axes in slow for axis in axes)


def test_both_cases_start_at_the_axis_s_start_and_name_their_re():
    found = plot("pipe", "resistance", re=5e3, pr=1, pin_re=1e7, pin_pr=1)
    assert all(each.x[0] <= found.x.limits[0] for each in found.curves)
    assert {each.label.partition(", ")[2] for each in found.curves} == {"Re = 5000", "Re = 1e7"}


def test_no_curve_of_the_family_hides_under_the_case():
    labels = [each.label for each in plot("metal", "psi", re=1e5, family="re").curves]
    assert "Feingold, Re = 1e4" in labels and "Feingold, Re = 1e5" not in labels
