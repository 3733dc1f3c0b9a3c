"""The `entrance` view, and `turbheat.developing` behind it."""

import doctest
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.drawings import Picture, random_cases
from turbheat import InputError, RangeWarning, developed, developing, entrance, solvers
from turbheat.cases import compute, solve
from turbheat.cases.entrance.drawing import ARROW, ISOTHERMS, PIPE, RADIUS
from turbheat.solvers.developing import pipe
from turbheat.solvers.developing.factors import INLETS

CUSTOM = {"fluid": "custom", "rho": 1000, "cp": 4000, "k": 0.5, "mu": 0.001}
SODIUM = {"fluid": "sodium", "temperature": 400}
both_walls = pytest.mark.parametrize("wall", ["temperature", "flux"])


def values(**inputs):
    return {name: each["value"] for name, each in compute("entrance", **inputs)["results"].items()}


def warnings(**inputs):
    return [note.text for note in solve("entrance", **inputs).notes if note.warning]


def plot(name, **inputs):
    return next(each for each in solve("entrance", **inputs).every_plot() if each.name == name)


@both_walls
@pytest.mark.parametrize(
    ("re", "pr", "x", "more"),
    [
        (5e4, 0.71, 1, {}),
        (1000, 7, 20, {}),
        (1e5, 0.01, 5, {"inlet": "developed"}),
        (5e4, 0.71, 2, {"re_transition": 1e5}),
    ],
)
def test_the_headline_is_the_solver_s(re, pr, x, more, wall):
    case = solve("entrance", re=re, pr=pr, x=x, wall=wall, **more)
    marched = solvers.developing_flow(re, pr, [x, case.value("developed_at"), 1e6], wall, **more)
    headlines = [name for name, each in case.results.items() if each.place == "headline"]
    assert headlines == ["factor", "developed_at", "mean_factor"]
    assert case.value("factor") == pytest.approx(marched.nu[0] / marched.nu_developed, rel=0.004)
    assert case.value("mean_factor") == pytest.approx(marched.nu_mean[0] / marched.nu_developed, rel=0.002)
    assert abs(marched.nu[1] / marched.nu_developed - 1) == pytest.approx(0.05, abs=0.003)
    for name in ("friction", "friction_apparent"):  # the developed f is Colebrook's, which the solver's is close to
        assert case.value(name) == pytest.approx(getattr(marched, name)[0], rel=0.02)


@both_walls
@pytest.mark.parametrize(
    ("inputs", "x", "within"),
    [(SODIUM, 2, 0.05), (SODIUM, 10, 0.05), *((CUSTOM | {"velocity": 0.025}, x, 0.003) for x in (2, 30, 3000))],
)
def test_after_a_long_pipe_alpha_is_graetz_s(inputs, x, within, wall):
    found = values(**inputs, x=x, wall=wall, inlet="developed")
    exact = solvers.graetz(found["re"], found["pr"], x, wall).nu
    assert found["alpha"] == pytest.approx(exact * found.get("k", CUSTOM["k"]) / 0.04, rel=within)


@pytest.mark.parametrize(("wall", "length"), [("temperature", 0.0335), ("flux", 0.0431)])
def test_a_laminar_thermal_entrance_has_shah_and_london_s_length(wall, length):
    assert values(re=1000, pr=7, wall=wall, inlet="developed")["developed_at"] == pytest.approx(
        7000 * length, rel=0.005
    )


def test_the_factor_falls_with_pr_and_re_where_farakhov_and_laptev_s_does_not():
    by_pr = [values(pr=pr) for pr in (0.71, 5, 100)]
    by_re = [values(re=re) for re in (1e4, 5e4, 1e6)]
    for found in (by_pr, by_re):
        assert np.all(np.diff([each["factor"] for each in found]) < -0.05)
    assert len({each["ratio"] for each in by_pr}) == 1
    assert np.all(np.diff([each["ratio"] for each in by_re]) > 0.1)


def test_a_short_laminar_tube_loses_the_pressure_that_shah_gives():
    found = values(**CUSTOM, velocity=1, diameter=0.002, x=20)
    assert found["pressure_drop"] == pytest.approx(entrance.apparent_friction(2000, 20) * 20 * 1000 / 2, rel=0.02)
    assert values(**CUSTOM, velocity=1, diameter=0.002, x=20, inlet="developed")["pressure_drop"] == pytest.approx(320)


def test_an_edge_takes_its_fit_and_gives_no_friction():
    found = values(inlet="sharp", x=10)
    assert found["mean_factor"] == pytest.approx(1 + 2.4254 / 10**0.676)
    assert "friction" not in found


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ({"inlet": "sharp", "x": 1}, "x/d ≥ 3"),
        ({"inlet": "elbow", "x": 5, "pr": 7}, "0.6 ≤ Pr ≤ 1"),
        ({"inlet": "bend_90", "x": 5, "re": 1000}, "are for turbulent flow"),
        ({"x": 0.2}, "x/d ≥ 0.5"),
        ({"re": 90, "pr": 100, "x": 1}, "the boundary layer is not thin"),
    ],
)
def test_what_is_outside_a_model_is_a_warning(inputs, says):
    assert any(says in text for text in warnings(**inputs))


@pytest.mark.parametrize(
    "inputs", [{"pr": 0.2}, {"re": 5000}, {"re": 5e6}, {"inlet": "sharp", "x": 3}, {"re": 110, "pr": 100, "x": 1}]
)
def test_another_model_s_range_puts_nothing_in_doubt(inputs):
    assert warnings(**inputs) == []


def test_a_turbulent_answer_says_beside_it_how_little_it_is_checked():
    assert any(note.beside_answer and "only one experiment" in note.text for note in solve("entrance").notes)
    assert "The flow is laminar" in solve("entrance", re=1000).notes[0].text


@pytest.mark.parametrize("more", [{"inlet": "developed"}, {"inlet": "sharp"}, {}, {"re_transition": 1e4}])
@pytest.mark.parametrize("re", [2300, 4000])
def test_nothing_jumps_between_regimes(re, more):
    slower, faster = (values(re=re * step, x=5, **more) for step in (1 - 1e-9, 1 + 1e-9))
    for name in {"factor", "mean_factor", "friction_apparent"} & set(slower):
        assert slower[name] == pytest.approx(faster[name], rel=1e-5)


def test_boelter_s_points_stand_only_beside_their_own_case():
    def points(**inputs):
        return [each for each in plot("local", **inputs).curves if each.key == "measured"]

    bars, run = points(re=55570)
    assert run.y[0] == pytest.approx(17 / 11)  # his readings at 1 and at 17 diameters
    assert bars.y[:2] == pytest.approx([16 / 11, 18 / 11])
    for other in ({"re": 1e5}, {"pr": 7}, {"wall": "flux"}, {"inlet": "sharp"}, {"reference": "mean"}):
        assert not points(**{"re": 55570} | other)


def test_every_plot_holds_its_case_and_its_first_curve():
    for case in random_cases("entrance", 25):
        for each in case.every_plot():
            (low, high), first = each.y.limits, each.curves[0]
            assert np.all(np.isfinite(first.y)), (each.name, case.values)
            for mark in (one for one in each.curves if one.style == "current"):
                assert low <= mark.y <= high, (each.name, case.values)


def test_the_mark_lies_on_the_main_curve():
    for name in ("local", "mean", "friction", "pressure", "reynolds", "axis_velocity", "friction_velocity"):
        first, *_, mark = plot(name, re=3e4, x=3, reference="mean").curves
        assert np.interp(mark.x, first.x, first.y) == pytest.approx(mark.y, rel=0.003), name


def test_a_laminar_profile_is_drawn_as_a_parabola():
    x, y = map(np.array, Picture("entrance", re=1000, inlet="developed").points("curve", -1))
    assert x - x[0] == pytest.approx(2 * ARROW * (1 - ((y - PIPE.middle[1]) / RADIUS) ** 2), abs=0.3)


def test_the_drawing_s_isotherms_and_mark_are_where_they_are_computed():
    picture = Picture("entrance", re=5e4, x=10)
    outlines = ElementTree.fromstring(picture.case.drawing()).findall("{*}defs/{*}path")
    depths = [(PIPE.bottom - float(re.search(r"([\d.]+)[HV]", each.get("d"))[1])) / RADIUS for each in outlines]
    at_end = solvers.developing_flow(5e4, 0.71, 30)
    assert depths == pytest.approx(np.interp(ISOTHERMS, at_end.temperature[::-1], at_end.y[::-1]), abs=0.03)
    assert picture.points("probe")[0][0] == pytest.approx(PIPE.left + PIPE.width / 3, abs=0.1)


def test_the_core_is_seen_to_lengthen_with_re():
    slow, fast = (max(Picture("entrance", re=re).points("edge")[0]) for re in (1e4, 1e6))
    assert fast > slow + 60


def test_the_library_broadcasts_and_is_what_the_view_shows():
    flow = developed.solve(fluid="water", temperature=313.15, diameter=0.04, velocity=[[1], [2]], wall="temperature")
    with pytest.warns(RangeWarning, match="x/d ≥ 0.5"):
        found = developing.solve(flow, x=[0.1, 5, 50])
    shown = values(fluid="water", temperature=40, diameter=0.04, velocity=2, x=5)
    for name in ("factor", "mean_factor", "developed_at", "alpha", "alpha_mean", "friction", "pressure_drop"):
        assert getattr(found, name)[1, 1] == pytest.approx(shown[name], rel=1e-9)


def test_more_length_never_gives_less_heat_or_less_pressure_drop():
    random, x = np.random.default_rng(2), np.geomspace(0.01, 1e6, 300)
    re, pr = np.exp(random.uniform(np.log([[10], [0.004]]), np.log([[1e7], [1e4]]), (2, 40)))[:, :, None]
    for inlet in INLETS:
        along = developing.Entrance(re, pr, "flux", inlet)
        assert np.all(np.diff(x * along.heat(x).mean) > 0)
        assert np.all(np.diff(along.pressure(x)[0]) > 0)
        assert along.heat(along.length()).local == pytest.approx(1.05, abs=1e-4)


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        ({"flow": 5e4}, "flow must be what developed.solve gives"),
        ({"x": -1}, "x must be a number"),
        ({"inlet": "round"}, "inlet must be one of uniform, developed, sharp"),
        ({"inlet": "sharp", "re_transition": 1e5}, "re_transition needs inlet to be uniform"),
    ],
)
def test_the_library_names_bad_input(arguments, says):
    with pytest.raises(InputError, match=says):
        developing.solve(**{"flow": developed.solve(re=5e4, pr=0.7), "x": 1} | arguments)


@pytest.mark.parametrize("module", [developing, pipe])
def test_the_examples_in_the_docstrings_are_true(module):
    failed, attempted = doctest.testmod(module)
    assert attempted and not failed


def test_at_re_2300_the_field_is_laminar_as_the_answer_is():
    assert developing.Entrance(2300.0, 0.7, "flux", "developed").fields(5).axis_velocity == pytest.approx(2, rel=1e-3)
