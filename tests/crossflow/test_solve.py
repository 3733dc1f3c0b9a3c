"""`crossflow.solve`: worked answers, what is left out, and bad input."""

import doctest

import numpy as np
import pytest
from scipy import integrate

from turbheat import InputError, RangeWarning, crossflow, fluids, outside
from turbheat.base.solutions import quietly
from turbheat.crossflow import solving

CYLINDER = {
    "body": "cylinder",
    "fluid": "air",
    "temperature": 293.15,
    "t_wall": 353.15,
    "velocity": 10,
    "diameter": 0.025,
}
SPHERE = CYLINDER | {"body": "sphere", "diameter": 0.01}
BALL = SPHERE | {"solid": "copper", "t_end": 303.15}
BANK = CYLINDER | {
    "body": "bank",
    "layout": "inline",
    "pitch_across": 0.05,
    "pitch_along": 0.05,
    "rows": 10,
    "columns": 8,
}
STEADY_AIR = fluids.Properties(rho=1.2, cp=1007, k=0.026, mu=1.8e-5)


def solve(case, **changes):
    with quietly():
        return crossflow.solve(**case | changes)


def test_duttas_example_4_3():
    found = solve(CYLINDER, temperature=300.15, diameter=0.724e-3, t_wall=None, power=180.8, law="churchill_bernstein")
    assert found.t_wall - 273.15 == pytest.approx(231, rel=0.015)


def test_duttas_example_4_4():
    air = fluids.Properties(rho=1.248, cp=1005, k=0.026, mu=1.69e-5)
    found = solve(SPHERE, fluid=air, temperature=298.15, t_wall=273.15, velocity=2, diameter=0.04, law="whitaker")
    assert (found.re, found.alpha, found.heat_rate) == pytest.approx((5908, 28.9, -3.63), rel=0.005)


def test_geankopliss_example_4_6_3():
    air = fluids.Properties(rho=1.137, cp=0.705 * 0.027 / 1.9e-5, k=0.027, mu=1.9e-5)
    tubes = {
        "diameter": 0.0254,
        "pitch_across": 0.0381,
        "pitch_along": 0.0381,
        "rows": 4,
        "columns": 10,
        "length": 0.305,
    }
    case = BANK | tubes | {"temperature": 288.75, "t_wall": 330.35, "velocity": 7.62, "law": "grimison"}
    found = solve(case, fluid=air)
    assert (found.alpha, found.heat_rate) == pytest.approx((154.7, 5852), rel=0.015)
    assert solve(case).t_out - 273.15 == pytest.approx(21.0, rel=0.015)  # real air has the density ahead of the bank


def test_a_banks_outlet_and_pressure_drop_by_hand():
    found = solve(BANK, fluid=STEADY_AIR, velocity=3.6, law="zukauskas")
    alpha = 0.97 * 0.27 * 12_000**0.63 * STEADY_AIR.pr**0.36 * 0.026 / 0.025
    assert found.t_out == pytest.approx(353.15 - 60 * np.exp(-np.pi * 10 * alpha / (1.2 * 3.6 * 2 * 1007)))
    found = solve(BANK, fluid=STEADY_AIR, velocity=3)  # Re = 1e4, at which an independent evaluation has ξ = 0.223641
    assert found.pressure_drop == pytest.approx(10 * 0.223641 * 1.2 * 6**2 / 2, rel=1e-5)
    assert found.drag == pytest.approx(found.pressure_drop * 8 * 0.05)


def test_a_creeping_sphere_has_stokess_drag_and_conducts():
    found = solve(SPHERE, fluid=STEADY_AIR, velocity=1e-3, diameter=1e-4)
    assert (found.drag, found.nu) == pytest.approx((3 * np.pi * 1.8e-5 * 1e-4 * 1e-3, 2), rel=0.02)


def test_the_viscosity_at_the_wall_of_a_custom_fluid():
    plain, hot = (solve(CYLINDER, fluid=STEADY_AIR, law=outside.zukauskas, mu_wall=mu) for mu in (None, 3.6e-5))
    assert hot.alpha / plain.alpha == pytest.approx(0.5**0.25)


@pytest.mark.parametrize(("body", "depth"), [("sphere", 0.01 / 6), ("cylinder", 0.01 / 4), ("square", 0.01 / 4)])
def test_with_constant_properties_a_body_cools_exponentially(body, depth):
    found = solve(BALL, body=body, fluid=STEADY_AIR)
    tau = 8933 * 385 * depth / found.alpha
    assert (found.time, found.time_constant, found.biot) == pytest.approx(
        (tau * np.log(6), tau, found.alpha * depth / 401)
    )


@pytest.mark.parametrize(
    "changes", [{"t_wall": 1100, "t_end": 400}, {"t_surroundings": 900, "t_wall": 300, "t_end": 450}]
)
def test_a_radiating_body_against_scipys_integration_in_time(changes):
    case = BALL | {"emissivity": 0.9} | changes
    found, steady = solve(case), case | {"t_end": None, "solid": None}
    heat_capacity = 8933 * 385 * np.pi * 0.01**3 / 6
    path = integrate.solve_ivp(
        lambda _, t: -solve(steady, t_wall=t[0]).heat_rate / heat_capacity, (0, found.time), [case["t_wall"]], rtol=1e-6
    )
    assert path.y[0, -1] == pytest.approx(case["t_end"], abs=0.02)
    assert (found.cooling.time[0], found.cooling.t_wall[-1]) == pytest.approx((0, case["t_end"]))


def test_an_unheated_thermocouple_reads_between_the_gas_and_the_walls():
    found = solve(SPHERE, temperature=800, t_wall=None, power=0, emissivity=0.6, t_surroundings=400)
    assert 400 < found.t_wall < 800
    assert found.alpha * (800 - found.t_wall) == pytest.approx(0.6 * 5.670374e-8 * (found.t_wall**4 - 400**4))


OIL = {"fluid": "engine_oil", "velocity": 1}
JUMPY = BANK | {"fluid": STEADY_AIR, "law": "zukauskas", "velocity": None}


@pytest.mark.parametrize(
    ("words", "case", "within", "past"),
    [
        ("Buoyancy", CYLINDER, {"velocity": 0.7}, {"velocity": 0.6}),
        ("Mach", BANK | {"rows": 5}, {"velocity": 45}, {"velocity": 55}),
        ("recovery temperature", CYLINDER | {"t_wall": 303.15}, {"velocity": 45}, {"velocity": 55}),
        ("boils", CYLINDER | {"fluid": "water", "velocity": 1}, {"t_wall": 372}, {"t_wall": 375}),
        ("Its ends", CYLINDER, {"length": 0.13}, {"length": 0.12}),
        (
            "mean free path",
            CYLINDER | {"diameter": 5e-6},
            {"velocity": 30},
            {"diameter": 1e-6, "velocity": 60, "t_wall": 600},
        ),
        ("too much across the layer", CYLINDER | OIL, {"t_wall": 303}, {"t_wall": 333}),
        ("viscosity at the wall", BANK | OIL, {"t_wall": 298}, {"t_wall": 308}),
        (
            "Biot",
            BALL | {"solid": "stainless_steel", "fluid": "water"},
            {"diameter": 1e-3, "velocity": 0.07},
            {"velocity": 1},
        ),
        ("viscosity at the wall", CYLINDER | OIL, {"velocity": 5}, {"velocity": 3}),
        ("specific heat is that at", BALL, {"t_wall": 680}, {"t_wall": 720}),
        ("Grimison's table", BANK | {"law": "grimison"}, {"pitch_along": 0.03125}, {"pitch_along": 0.03}),
        ("staggered rows", BANK | {"layout": "staggered"}, {"pitch_along": 0.02}, {"pitch_along": 0.018}),
        ("jumps at Re = 1000", JUMPY, {"power": 3700}, {"power": 4500}),
        ("Whitaker holds for", SPHERE, {}, {"t_wall": 700}),
    ],
)
def test_each_guard_on_both_sides(words, case, within, past):
    assert words not in " ".join(solve(case, **within).warnings)
    assert words in " ".join(solve(case, **past).warnings)


def test_warnings_are_raised_and_the_repr_fits_a_screen():
    with pytest.warns(RangeWarning, match="Buoyancy"):
        assert len(repr(crossflow.solve(**CYLINDER | {"velocity": 0.1})).splitlines()) < 25


@pytest.mark.parametrize(
    ("case", "changes", "name", "says"),
    [
        (CYLINDER, {"t_wall": None}, "t_wall", "Give two of"),
        (CYLINDER, {"power": 5}, "velocity", "Give two of"),
        (CYLINDER, {"t_wall": None, "power": 5, "heat_flux": 5}, "power", "not both"),
        (CYLINDER, {"body": "cube"}, "body", "one of cylinder"),
        (CYLINDER, {"law": "grimison"}, "law", "For a cylinder"),
        (CYLINDER, {"rows": 3}, "rows", "does not apply to a cylinder"),
        (CYLINDER, {"temperature": 20}, "temperature", "must be a number from"),
        (CYLINDER, {"t_wall": None, "power": 1e6}, "power", "at most about .* kW"),
        (CYLINDER, {"velocity": None, "power": 0.1}, "power", "nearest possible is about 1.\\d+ W"),
        (CYLINDER, {"velocity": None, "power": -50}, "power", "No velocity"),
        (CYLINDER, {"velocity": None, "power": 5, "t_wall": 293.15}, "t_wall", "no heat flows"),
        (CYLINDER, {"fluid": "water", "emissivity": 0.9}, "emissivity", "only in a gas"),
        (CYLINDER, {"mu_wall": 1e-5}, "mu_wall", "given by its properties"),
        (CYLINDER, {"t_surroundings": 250}, "t_surroundings", "give emissivity too"),
        (CYLINDER, {"diameter": None}, "diameter", "must be a number"),
        (SPHERE, {"length": 1}, "length", "does not apply to a sphere"),
        (SPHERE, {"t_end": 300}, "solid_rho", "The time needs solid"),
        (BALL, {"t_end": 293.15}, "t_end", "only approaches"),
        (BALL, {"t_end": 360}, "t_end", "must lie between"),
        (BALL, {"solid_k": 3}, "solid_k", "not named"),
        (BANK, {"rows": None}, "rows", "A bank needs rows"),
        (BANK, {"rows": 2.5}, "rows", "whole number"),
        (BANK, {"pitch_across": 0.02}, "pitch_across", "must be from 0.0253 to 0.25 m|25.3 to 250 mm"),
        (BANK, {"layout": "staggered", "pitch_across": 0.03, "pitch_along": 0.015}, "pitch_along", "tubes touch"),
        (BANK, {"emissivity": 0.9}, "emissivity", "does not apply to a bank"),
        (BANK, {"fluid": "water", "velocity": 1e-3, "t_wall": 420}, "t_wall", "Water boils"),
    ],
)
def test_refusals(case, changes, name, says):
    with pytest.raises(InputError, match=says) as caught:
        solve(case, **changes)
    assert caught.value.name == name


def test_the_docstrings_example():
    assert doctest.testmod(solving) == (0, 2)
