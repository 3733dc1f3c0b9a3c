import math
from urllib.parse import parse_qsl

import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from tests.cases.calculator import arithmetic_checked
from turbheat import InputError
from turbheat.cases import compute, solve
from turbheat.cases.exchanger.view import ExchangerCase
from turbheat.exchanger import balances as double_pipe
from turbheat.report.steps.working import parts_of

LIQUID = {"rho": 1000, "cp": 4200, "k": 0.6, "mu": 0.001}
CUSTOM = (
    LIQUID | {f"outer_{name}": value for name, value in LIQUID.items()} | {"diameter": 0.02, "outer_diameter": 0.04}
)
arrangements = pytest.mark.parametrize("arrangement", ["counter", "parallel"])


def exchanger(**inputs):
    return {name: result["value"] for name, result in compute("exchanger", **inputs)["results"].items()}


@arrangements
@pytest.mark.parametrize("outer_flow", [0.5, 0.8, 0.8 + 1e-9, 2])
@pytest.mark.parametrize("length", [0.5, 20, 3000])
def test_constant_properties_against_ht(arrangement, outer_flow, length):
    wall = {"wall_thickness": 0.001, "wall_material": "stainless", "fouling": 2e-4}
    found = exchanger(
        **CUSTOM, **wall, flow=0.8, outer_flow=outer_flow, length=length, arrangement=arrangement, entrance="none"
    )
    re = 4 * 0.8 / (math.pi * 0.02 * 0.001)
    inner = ht.turbulent_Gnielinski(re, 7, (0.79 * math.log(re) - 1.64) ** -2) * 0.6 / 0.02
    u = 1 / (1 / inner + 2e-4 + 0.01 * math.log(1.1) / 17 + 1 / (1.1 * found["outer_alpha"]))
    least, most = sorted([0.8 * 4200, outer_flow * 4200])
    ntu = u * math.pi * 0.02 * length / least
    kind = "counterflow" if arrangement == "counter" else "parallel"
    effectiveness = ht.effectiveness_from_NTU(ntu, round(least / most, 6), kind)
    expected = {"alpha": inner, "u_overall": u, "ntu": ntu, "effectiveness": effectiveness}
    expected |= {"heat_rate": 60 * least * effectiveness, "lmtd": 60 * effectiveness / ntu}
    expected |= {"outer_re": 4 * outer_flow / (math.pi * 0.062 * 0.001)}
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-5)


def test_it_is_the_tube_when_the_annulus_hardly_resists():
    stirred = {"outer_rho": 1e4, "outer_cp": 1e6, "outer_k": 1e4, "outer_mu": 0.01, "outer_flow": 500}
    inner = {"fluid": "oil", "flow": 0.1, "diameter": 0.02, "length": 30, "t_in": 70}
    found, tube = exchanger(**inner, **stirred, outer_t_in=200), compute("tube", **inner, t_wall=200)["results"]
    for name in ("heat_rate", "alpha", "pressure_drop"):
        assert found[name] == pytest.approx(tube[name]["value"], rel=2e-3)


def random_exchanger(seed):
    random = np.random.default_rng(seed)
    flows = {"water": 0.2, "air": 0.005, "oil": 0.3, "ethylene_glycol": 0.3, "engine_oil": 0.2, "mercury": 1}
    fluid, outer = random.choice(list(flows), 2)
    t_in, outer_t_in = random.permutation([random.uniform(10, 40), random.uniform(60, 95)])
    return {
        "fluid": fluid,
        "outer_fluid": outer,
        "flow": flows[fluid] * 10 ** random.uniform(-1, 0.7),
        "outer_flow": flows[outer] * 10 ** random.uniform(-0.7, 1),
        "t_in": t_in,
        "outer_t_in": outer_t_in,
        "length": 10 ** random.uniform(-0.3, 0.9),
        "arrangement": random.choice(["counter", "parallel"]),
    }


@pytest.mark.parametrize("seed", range(30))
def test_invariants(seed, monkeypatch):
    inputs = random_exchanger(seed)
    found = exchanger(**inputs)
    names = {"water": "Water", "air": "Air", "oil": "INCOMP::T66", "ethylene_glycol": "INCOMP::MEG[0.3]"}
    for side, sign in (("", 1), ("outer_", -1)):
        if name := names.get(inputs[f"{side}fluid"]):
            kelvin = np.linspace(inputs[f"{side}t_in"], found[f"{side}t_out"], 50) + 273.15
            gained = inputs[f"{side}flow"] * np.trapezoid(PropsSI("C", "T", kelvin, "P", 101325, name), kelvin)
            assert sign * gained == pytest.approx(found["heat_rate"], rel=3e-3)
    for more in ("length", "flow", "outer_flow"):
        assert abs(exchanger(**inputs | {more: 1.3 * inputs[more]})["heat_rate"]) > abs(found["heat_rate"])
    parallel, counter = (
        exchanger(**inputs | {"arrangement": each, "entrance": "none"})["effectiveness"]
        for each in ("parallel", "counter")
    )
    assert parallel < 1.002 * counter  # properties vary, so at a small NTU they may be level
    for outlet in ("t_out", "outer_t_out"):
        sized = exchanger(**inputs | {"length": None, outlet: found[outlet]})
        assert sized == pytest.approx(found, rel=2e-3)
    monkeypatch.setattr(double_pipe, "CELLS", 800)
    assert found == pytest.approx(exchanger(**inputs), rel=1e-3)


@arrangements
def test_equal_inlets_pass_no_heat(arrangement):
    found = exchanger(t_in=50, outer_t_in=50, arrangement=arrangement)
    assert (found["heat_rate"], found["t_out"], found["lmtd"]) == (0, 50, 0)
    assert 0 < found["effectiveness"] < 1


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"t_out": 50},
        {"arrangement": "parallel", "outer_flow": "20 L/min"},
        CUSTOM | {"outer_flow": 0.2, "wall_thickness": 0.001},
    ],
    ids=str,
)
def test_the_worked_solution_s_arithmetic(inputs, units):
    assert arithmetic_checked(solve("exchanger", **inputs, units=units).steps()) >= 14


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ({"length": 3, "t_out": 50}, "Give length or an outlet, not length and t_out"),
        (
            {"diameter": 0.03, "wall_thickness": 0.003},
            "outer_diameter must be more than the inner pipe's outside diameter, 36 mm",
        ),
        (
            {"t_out": 85},
            "in counterflow, that outlet lies between 20 °C and, however long the pipes, 80 °C",
        ),
        (CUSTOM | {"t_out": 60, "arrangement": "parallel"}, "however long the pipes, 56 °C"),
        ({"outer_t_out": 85}, "outer_t_out cannot be 85 °C"),
        ({"t_out": 30, "outer_t_in": 20}, "t_in and outer_t_in are the same"),
        (
            {"outer_fluid": "oil", "outer_t_in": 300, "flow": 0.02},
            "Water boils at 99.97 °C, which it reaches in the inner",
        ),
        ({"outer_fluid": "sodium"}, "outer_t_in must be a number from 97.85"),
        ({"outer_rho": 1000}, "outer_cp is missing"),
    ],
)
def test_what_is_impossible_gets_one_message(inputs, says):
    with pytest.raises(InputError, match=says):
        exchanger(**inputs)


def headlines(**inputs):
    return [name for name, each in solve("exchanger", **inputs).results.items() if each.place == "headline"]


def test_a_pressure_drop_is_a_headline_where_it_matters():
    assert headlines() == ["t_out", "outer_t_out", "heat_rate", "u_overall"]
    assert headlines(outer_diameter=0.023) == ["t_out", "outer_t_out", "heat_rate", "outer_pressure_drop"]
    assert headlines(fluid="air", flow=0.03, t_out=50) == ["length", "outer_t_out", "heat_rate", "pressure_drop"]
    assert headlines(flow=0.2, t_out=50, outer_t_out=55) == ["length", "outer_flow", "heat_rate", "u_overall"]


@pytest.mark.parametrize("model", ["along", "hand"])
@pytest.mark.parametrize(
    "inputs",
    [
        {"fluid": "engine_oil", "length": 8},
        {"outer_t_out": 65, "outer_fouling": 2e-4, "wall_thickness": 0.002},
        {"t_out": 50, "outer_t_out": 55, "outer_flow": 0.3},
        {"t_out": 50, "u_overall": 800},
    ],
    ids=str,
)
def test_the_working_ends_at_the_first_headline(inputs, model):
    case = solve("exchanger", **inputs, model=model)
    steps, (name, *_) = case.steps(), headlines(**inputs, model=model)
    assert parts_of(steps[-1])["value"] == " ".join(case.results[name].shown("si"))
    assert (steps[-1][0] == "The detailed answer") == (model == "along")
    assert arithmetic_checked(steps) >= 6


def test_no_example_is_in_doubt():
    for example in ExchangerCase.examples:
        assert compute("exchanger", **dict(parse_qsl(example[1])))["warnings"] == []


def test_what_decides_the_answer_unasked_is_said_beside_it():
    def beside(**inputs):
        return [note.text for note in solve("exchanger", **inputs).notes if note.beside_answer]

    assert beside() == []
    given = {"flow": 0.1, "t_in": 10, "diameter": 0.02, "outer_flow": 1, "outer_diameter": 0.04, "length": 3}
    assert beside(**given) == ["This answer rests on outer_t_in = 80 °C, which you did not give."]
