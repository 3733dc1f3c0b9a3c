"""Tubes in which one set of properties, or a careless join of two laws, gives a wrong number that looks right."""

import math

import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from turbheat import solvers
from turbheat.cases import compute, solve

both_models = pytest.mark.parametrize("model", ["along", "hand"])


def tube(**inputs):
    return {name: result["value"] for name, result in compute("tube", **inputs)["results"].items()}


def warnings(**inputs):
    return " ".join(note.text for note in solve("tube", **inputs).notes if note.warning)


def at(re, pr, diameter=0.02):
    """A custom fluid and its flow."""
    return {
        "rho": 1000,
        "cp": 600 * pr,
        "k": 0.6,
        "mu": 0.001,
        "diameter": diameter,
        "flow": re * math.pi * diameter / 4e3,
    }


@both_models
def test_more_oil_takes_more_heat_through_the_transition(model):
    oil = {"fluid": "oil", "diameter": "20 mm", "length": 2, "t_in": 60, "t_wall": 100, "model": model}
    heats = [tube(**oil, flow=flow)["heat_rate"] for flow in np.linspace(0.35, 0.9, 12)]
    assert heats == sorted(heats)
    assert "transitional, so α and f are uncertain" in warnings(**oil, flow=0.56)


@both_models
def test_the_transition_is_interpolated_once_between_two_means(model):
    laminar = ht.laminar_entry_thermal_Hausen(2300, 7, 100, 1)
    if model == "along":
        laminar = solvers.graetz(2299.9, 7, 100).nu_mean
    turbulent = ht.turbulent_Gnielinski(4000, 7, (0.79 * math.log(4000) - 1.64) ** -2) * (1 + 100 ** (-2 / 3))
    expected = laminar + (turbulent - laminar) * 700 / 1700
    assert tube(**at(3000, 7), length=2, model=model)["nu"] == pytest.approx(expected, rel=1e-3)


def test_a_chosen_turbulent_law_takes_no_laminar_entrance_factor():
    assert tube(**at(2500, 100), length=2, method="gnielinski")["entrance_factor"] == pytest.approx(1 + 100 ** (-2 / 3))


@both_models
def test_a_wall_that_freezes_is_told(model):
    cooled = {"flow": 0.04, "diameter": 0.01, "length": 4, "t_in": 90, "heat_flux": -85000}
    assert "Water freezes at 0 °C" in warnings(**cooled, model=model)


def test_a_wall_that_boils_before_the_outlet_is_told():
    """The wall is hottest where laminar flow ends."""
    inputs = {"flow": 0.016, "diameter": 0.01, "length": 2.1, "t_in": 5, "heat_flux": 6e4, "wall_correction": "none"}
    assert tube(**inputs)["t_wall_out"] < 99
    assert "Water boils at 99.97 °C" in warnings(**inputs)
    assert [zone.label for zone in solve("tube", **inputs).plots()[0].zones] == ["boils at the wall"]


def test_a_wall_at_100_degrees_is_not_shaded_as_boiling():
    assert solve("tube", t_wall=100).plots()[0].zones == []


def test_a_heated_gas_pays_for_its_acceleration():
    air = {"fluid": "air", "flow": 0.01, "diameter": 0.025, "length": 1, "t_in": 20, "t_wall": 400}
    along, by_hand = tube(**air), tube(**air, model="hand", wall_correction="standard")
    volumes = [1 / PropsSI("D", "T", t + 273.15, "P", 101325, "air") for t in (20, along["t_out"])]
    acceleration = (0.01 / (math.pi * 0.025**2 / 4)) ** 2 * (volumes[1] - volumes[0])
    assert along["pressure_drop"] == pytest.approx(by_hand["pressure_drop"] + acceleration, rel=0.03)
    assert "the pressure drop is" in warnings(**air, model="hand")
    assert "speeds up" in solve("tube", **air).steps()[-1][1]


@both_models
def test_the_length_for_an_outlet_gives_that_outlet_where_the_hand_balance_has_several_roots(model):
    oil = {"fluid": "oil", "flow": 0.037, "diameter": 0.008, "t_in": 91, "t_wall": 213, "model": model}
    assert tube(**oil, length=tube(**oil, t_out=118)["length"])["t_out"] == pytest.approx(118, abs=0.01)


def test_several_roots_of_the_hand_balance_are_told_and_the_first_is_taken():
    """Cold, this oil is laminar and takes little heat; were it hot, it would be turbulent and take enough to be so."""
    oil = {"fluid": "oil", "flow": 0.1, "diameter": 0.02, "length": 60, "t_in": 30, "t_wall": 300, "model": "hand"}
    assert "several outlet temperatures" in warnings(**oil)
    assert tube(**oil)["re"] < 2300


def test_sieder_and_tate_s_law_has_its_own_factor():
    oil = {"fluid": "oil", "velocity": 3, "diameter": 0.025, "length": 2, "t_in": 150, "t_wall": 20}
    found = tube(**oil, method="sieder_tate")
    at_wall = PropsSI("V", "T", 293.15, "P", 101325, "INCOMP::T66")
    expected = ht.turbulent_Sieder_Tate(found["re"], found["pr"], found["mu"], at_wall) * (1 + 80 ** (-2 / 3))
    assert found["nu"] == pytest.approx(expected, rel=1e-3)
    assert tube(**oil, method="sieder_tate", wall_correction="standard")["nu"] == found["nu"]
    assert "no correction for the wall's temperature" in warnings(**oil, method="gnielinski")


@both_models
def test_roughness_raises_alpha(model):
    water = {"flow": 21.5, "diameter": 0.12, "t_in": 50, "t_wall": 90, "length": 3, "model": model}
    rough, smooth = tube(**water, roughness="260 µm"), tube(**water)
    by_dipprey = ht.turbulent_Dipprey_Sabersky(rough["re"], rough["pr"], rough["friction"], 260e-6 / 0.12)
    by_gnielinski = ht.turbulent_Gnielinski(rough["re"], rough["pr"], (0.79 * math.log(rough["re"]) - 1.64) ** -2)
    assert rough["alpha"] / smooth["alpha"] == pytest.approx(by_dipprey / by_gnielinski, rel=0.1)


@both_models
def test_sodium_has_no_jump_and_never_more_nu_at_a_wall_temperature(model):
    sodium = {"fluid": "sodium", "diameter": 0.1, "length": 3, "t_in": 400, "model": model}
    before, after = (tube(**sodium, t_wall=380, flow=flow) for flow in (21.9, 22))
    assert 1 < after["heat_rate"] / before["heat_rate"] < 22 / 21.9
    for flow in (0.03, 0.07, 1, 22, 150):
        assert tube(**sodium, t_wall=399.9, flow=flow)["nu"] < tube(**sodium, heat_flux=-10, flow=flow)["nu"]


@both_models
@pytest.mark.parametrize("wall", [{"t_wall": 450}, {"heat_flux": 1e6}])
def test_a_liquid_metal_s_entrance_is_graetz_s(model, wall):
    found = tube(fluid="sodium", velocity=4, diameter=0.025, length=0.25, t_in=400, model=model, **wall)
    exact = solvers.graetz(found["re"], found["pr"], 10, "flux" if "heat_flux" in wall else "temperature")
    assert found["entrance_factor"] == pytest.approx(exact.nu_mean / exact.nu_developed, rel=0.05)


def test_buoyancy_is_told_where_it_matters_and_not_elsewhere():
    assert "Buoyancy is left out" in warnings(flow=0.01, diameter=0.02, length=1, t_in=20, t_wall=60)
    # Water at 300 K, Re = 5000 and 20 kW/m² in 20 mm: Gr/Re² is only 0.02, but Jackson's number is 1e-6.
    assert "If the tube is vertical" in warnings(flow=0.067, diameter=0.02, length=1, t_in=25, heat_flux=2e4)
    assert warnings() == ""


def test_the_textbook_s_answer_is_warned_of_where_the_detailed_one_is_far_from_it():
    oil = {"fluid": "engine_oil", "velocity": 2, "diameter": 0.3, "length": 200, "t_in": 20, "t_wall": 0}
    along, said = solve("tube", **oil), warnings(**oil, model="hand")
    assert "the textbook's method has no correction for the wall's temperature" in said
    assert f"the pressure drop is {along.value('pressure_drop') / 1e3:.3g} kPa" in said
    assert "textbook" not in warnings(**oil)


def test_a_textbook_s_tube_gets_no_warning():
    assert warnings(method="dittus_boelter", t_props=40, entrance="none") == warnings(t_wall=100) == ""


def test_a_default_flux_and_a_default_share_of_glycol_are_named():
    answer = compute("tube", fluid="ethylene glycol", flow=0.2, diameter=0.03, t_in=15, t_out=60, wall="flux")
    assert {"heat_flux", "fraction"} <= set(answer["assumed"])
    assert "heat flux 100 kW/m²" in answer["notes"][-1]


def test_a_warning_and_the_results_give_one_wall_temperature():
    case = solve("tube", flow=0.01, diameter=0.06, t_in=20, t_out=80, heat_flux=2000, method="recommended")
    assert any(f"the wall reaches {case.text('t_wall_out')}" in note.text for note in case.notes)


@pytest.mark.parametrize(
    ("inputs", "model", "correction"),
    [
        ({}, "along", "standard"),
        ({"method": "recommended"}, "hand", "none"),
        ({"t_props": 40}, "hand", "none"),
        ({"model": "along", "method": "mikheev"}, "along", "standard"),
        ({**at(1e4, 5), "method": "petukhov", "mu_wall": 5e-4}, "hand", "standard"),
    ],
)
def test_the_model_follows_from_the_other_inputs(inputs, model, correction):
    assert compute("tube", **inputs)["inputs"].items() >= {"model": model, "wall_correction": correction}.items()
