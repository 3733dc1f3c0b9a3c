"""The plate view: right values, ranges, refusals and the worked solution."""

from urllib.parse import parse_qsl

import pytest

from tests.cases.calculator import arithmetic_checked
from turbheat import InputError, fluids, plate
from turbheat.cases import compute, solve
from turbheat.cases.plate.view import PlateCase

HOLMAN = {"fluid": "custom", "rho": 1.128, "cp": 1007, "k": 0.02723, "mu": 1.906e-5, "temperature": 20}
HOLMAN |= {"t_wall": 60, "velocity": 35, "length": 0.75, "law": "textbook"}


def values(**inputs):
    return {name: result["value"] for name, result in compute("plate", **inputs)["results"].items()}


def holding(**inputs):
    return {name for name, result in compute("plate", **inputs)["results"].items() if result["in_range"]}


def warnings(**inputs):
    return " ".join(note.text for note in solve("plate", **inputs).notes if note.warning)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"re": 1e6, "pr": 7, "law": "log_law"}, {"nu": 5201.99, "nu_mixed_mean": 3192.44}),
        ({"re": 1e6, "pr": 7, "law": "power_law"}, {"nu_mean": 3192.44}),
        ({"re": 1e4, "pr": 8}, {"nu": 66.4, "nu_mean": 132.8, "friction": 0.00664, "thickness": 0.0492}),
    ],
)
def test_results_against_an_independent_evaluation(inputs, expected):
    found = values(**inputs)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-5)


def test_holmans_example_5_9():
    found = values(**HOLMAN)
    assert (found["nu_mean"], found["heat_rate"]) == pytest.approx((2175, 2370), rel=0.01)


def test_the_textbook_law_gives_the_textbooks_means():
    found = values(re=2e6, pr=8, law="textbook")
    assert found["nu_mean"] == pytest.approx((0.037 * 2e6**0.8 - 871) * 2, rel=2e-4)
    assert found["friction_mean"] == pytest.approx(0.074 / 2e6**0.2 - 1742 / 2e6, rel=2e-4)


def test_width_and_sides_multiply_the_heat_and_the_drag():
    one, wide = values(**HOLMAN), values(**HOLMAN, width="150 cm", sides=2)
    assert (wide["heat_rate"], wide["drag"]) == pytest.approx((3 * one["heat_rate"], 3 * one["drag"]))
    assert values(**HOLMAN, sides="both") == values(**HOLMAN, sides=2.0)


def test_churchills_law_at_a_flux_meets_the_turbulent_one():
    assert values(re=5e6, pr=0.71, wall="flux")["nu_churchill"] == pytest.approx(5950, rel=0.005)


def test_churchills_laws_do_not_hold_for_an_oil():
    assert values(re=1e6, pr=500)["nu"] == pytest.approx(24_500, rel=0.005)  # the two log laws, by hand
    assert {"nu", "nu_churchill", "nu_churchill_mean"} & holding(re=1e6, pr=500) == {"nu"}


def test_a_liquid_at_high_re_follows_the_measurements():
    water = {"fluid": "water", "temperature": 20, "t_wall": 30, "velocity": 4, "length": 2}
    found = values(**water, model="hand")
    assert found["nu"] == pytest.approx(34_000, rel=0.025)
    assert found["nu"] == pytest.approx(found["nu_lienhard"], rel=0.03)
    assert not warnings(**water)
    assert "% below that of the recommended law" in warnings(**water, law="power_law")


@pytest.mark.parametrize(
    ("inputs", "method"),
    [
        ({"re": 1e5}, "laminar"),
        ({}, "log_law"),
        ({"pr": 0.01}, "low_prandtl"),
        ({"re": 1e5, "pr": 0.01}, "laminar_any"),
    ],
)
def test_the_recommendation_holds(inputs, method):
    assert compute("plate", **inputs)["method"] == method
    assert {"nu", "nu_mean"} <= holding(**inputs)
    assert values(**inputs)["nu"] == pytest.approx(values(**inputs)[f"nu_{method}"])


def test_each_result_has_the_range_of_the_law_that_applies():
    assert {"nu", "nu_mean", "nu_mixed_mean", "nu_laminar"} <= holding(re=4e4, pr=2962, law="power_law")
    assert "alpha" in holding(fluid="air", t_wall=300, velocity=30)
    assert "nu_laminar" not in holding(re=2e6)
    assert "nu_log_law" not in holding(re=4e5)
    assert "nu_mean" not in holding(re=2e7, re_transition=1e7)  # no layer stays laminar so long
    assert "nu" not in holding(fluid="mercury", unheated=0.5)


@pytest.mark.parametrize(("re_transition", "factors"), [(1e8, (1.35116, 1.09551)), (1e3, (1.08903, 1.01087))])
def test_an_unheated_half_against_the_closed_forms(re_transition, factors):
    found = values(**HOLMAN, re_transition=re_transition, unheated=0.375)
    local, power = (found["nu_laminar"], 0.5) if re_transition > 1e6 else (found["nu_textbook"], 0.8)
    whole = values(**HOLMAN, re_transition=re_transition)["nu"]
    assert found["nu"] / whole == pytest.approx(factors[0], rel=1e-5)
    # Just past x₀ a turbulent layer is given at least the laminar value, which the closed form is not.
    assert found["nu_mean"] / (whole / power) == pytest.approx(factors[1], rel=1e-5 if power == 0.5 else 1e-3)
    assert local == pytest.approx(found["nu"])


def test_a_laminar_wall_at_a_flux_rises_as_the_root_of_the_distance():
    inputs = {name: value for name, value in HOLMAN.items() if name != "t_wall"} | {"velocity": 5}
    found = values(**inputs, heat_flux="0.3 kW/m²")
    rise = 300 * 0.75 / (0.02723 * plate.laminar(found["re"], found["pr"], "flux"))
    assert (found["t_wall_end"], found["t_wall_mean"]) == pytest.approx((20 + rise, 20 + rise * 2 / 3))
    assert found["heat_rate"] == pytest.approx(225)


def test_the_wall_is_hottest_ahead_of_the_transition_and_is_checked_there():
    heater = {"fluid": "water", "temperature": 20, "velocity": 1, "length": 1, "heat_flux": 1e5, "model": "hand"}
    found = values(**heater)
    laminar = plate.laminar(5e5, found["pr"], "flux") * found["k"] / found["transition_distance"]
    assert found["t_wall_peak"] == pytest.approx(20 + 1e5 / laminar)
    assert found["t_wall_end"] < found["t_wall_mean"] < 100 < found["t_wall_peak"]
    assert "Water boils" in warnings(**heater)


def test_a_mean_that_needs_a_wall_below_absolute_zero_is_warned_of():
    cooler = {"fluid": "air", "temperature": 500, "t_wall": -90, "wall": "flux", "velocity": 10}
    assert values(**cooler)["t_wall_end"] is None
    assert "comes to the end of its range" in warnings(**cooler)


def test_buoyancy_is_warned_of():
    air = fluids.properties("air", [312.15, 314.15])
    richardson = 9.80665 * (air.rho[0] / air.rho[1] - 1) / 2 * 40 / 0.2**2
    assert f"Gr/Re² = {richardson:.0f}" in warnings(fluid="air", velocity=0.2)
    assert not warnings(fluid="air", velocity=20)


def test_radiation_that_is_left_out_is_sized():
    def notes(**inputs):
        return " ".join(compute("plate", fluid="air", **inputs)["notes"])

    share = 5.670374e-8 * (333.15**4 - 293.15**4) / values(fluid="air", velocity=20)["heat_flux"]
    assert f"would add {100 * share:.0f} % to the heat" in notes(velocity=20)
    assert "Radiation" not in notes(velocity=40) + notes(velocity=20, emissivity=0)


@pytest.mark.parametrize("example", PlateCase.examples)
def test_no_example_is_in_doubt(example):
    assert not warnings(**dict(parse_qsl(example.inputs)))


def test_a_thick_layer_is_warned_of():
    assert "Pe = 50" in warnings(re=1e4, pr=0.005)


@pytest.mark.parametrize(
    ("inputs", "name", "says"),
    [
        ({"t_wall": 50, "heat_flux": 50}, "heat_flux", "t_wall or heat_flux, not both"),
        ({"power": 1e6}, "power", "at most about .* kW here"),
        ({"fluid": "water", "emissivity": 0.9}, "emissivity", "applies only where fluid is"),
        ({"law": "textbook", "model": "along"}, "model", "must be hand where law is textbook"),
        ({"unheated": 1}, "unheated", "shorter than the length"),
        ({"sides": 3}, "sides", "one of 1, 2"),
        ({"heat_flux": 1e6}, "heat_flux", "at most about"),
        ({"heat_flux": -1e4}, "heat_flux", "at most about [-−]"),
        ({"fluid": "mercury", "heat_flux": 1e4, "law": "log_law", "re_transition": 1e3}, "law", "no meaningful value"),
        ({"fluid": "custom", "rho": 1, "cp": 1e3, "k": 0.03, "mu": 2e-5, "heat_flux": -1e4}, "heat_flux", "absolute"),
    ],
)
def test_refusals(inputs, name, says):
    with pytest.raises(InputError, match=says) as caught:
        compute("plate", **{"fluid": "air"} | inputs)
    assert caught.value.name == name


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"law": "textbook"},
        {"velocity": 3, "sides": 2},
        {"heat_flux": 800},
        {"velocity": 3, "heat_flux": -90},
        {"unheated": 0.3},
        {"power": 800, "wall": "temperature"},
        {"emissivity": 0.8},
        {"fluid": "mercury", "velocity": 1},
        {"fluid": "water", "velocity": 3},
        {"fluid": "engine_oil", "velocity": 3},
        {"unheated": 0.3, "velocity": 3},
        {"unheated": 0.3, "velocity": 3, "wall": "flux"},
    ],
)
def test_a_calculator_agrees_with_the_worked_solution(inputs, units):
    case = solve("plate", **{"fluid": "air", "velocity": 20} | inputs, units=units)
    assert arithmetic_checked(case.steps()) >= 10
    last = "heat_rate" if "t_wall" in case.values else "t_wall_peak"
    assert " ".join(case.results[last].shown(units)) in case.steps()[-1][1]
