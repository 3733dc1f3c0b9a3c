"""Conduction through a wall and its insulation, whose conductivity follows its temperature."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from turbheat.base.units import kelvin
from turbheat.convection.arguments import layer_of
from turbheat.convection.barrier import Barrier
from turbheat.convection.materials import INSULATIONS
from turbheat.convection.sections import Round

PIPE = Round(0.1)
# Mean temperature in °C, and conductivity in mW/(m·K): the ASTM maxima in the ASHRAE Handbook, and Manson's data.
POINTS = {
    "mineral_wool": {93: 43, 204: 61, 316: 91},
    "glass_wool": {24: 33, 149: 49, 316: 89},
    "calcium_silicate": {93: 65, 204: 79, 316: 95},
    "cellular_glass": {-18: 39, 24: 45, 93: 58, 204: 84},
    "foam": {-18: 26, 24: 26, 93: 35},
    "elastomer": {-18: 38, 24: 40},
}


def lagged(insulant, wall="steel"):
    return Barrier(1e-4, (layer_of("wall", 0.005, wall, None), layer_of("insulation", 0.1, insulant, None)))


def warnings_of(barrier, inner, outer=20):
    return " ".join(filter(None, (each.message for each in barrier.guards(PIPE, kelvin(inner), kelvin(outer)))))


@pytest.mark.parametrize("key", INSULATIONS)
def test_conductivities_against_their_sources(key):
    found = {t: 1000 * INSULATIONS[key].mean_k(kelvin(t), kelvin(t)) for t in POINTS[key]}
    assert found == pytest.approx(POINTS[key], rel=0.02)


@pytest.mark.parametrize("key", ["calcium_silicate", "elastomer"])
def test_a_linear_conductivity_against_integration_through_the_layer(key):
    hot, cold, material = kelvin(400), kelvin(40), INSULATIONS[key]

    def surface_after(flux):
        face = hot - flux * (1e-4 + 0.05 * np.log(1.1) / 50)
        slope = lambda r, t: -flux * 0.05 / (r * material.mean_k(t, t))  # noqa: E731
        return solve_ivp(slope, (0.055, 0.155), [face], rtol=1e-9).y[0, -1]

    flux = (hot - cold) / sum(lagged(key).at(PIPE, hot, cold).resistances(PIPE).values())
    assert flux == pytest.approx(brentq(lambda q: surface_after(q) - cold, 0.9 * flux, 1.05 * flux), rel=1e-5)


def test_a_given_conductivity_is_kept():
    barrier = Barrier(0, (layer_of("insulation", 0.1, None, 0.04),))
    assert barrier.at(PIPE, 900, 300).layers[0].k == 0.04
    assert warnings_of(barrier, 900) == ""


@pytest.mark.parametrize(
    ("barrier", "fine", "past", "says"),
    [
        (lagged("foam"), 149, 152, "Polyurethane foam serves up to 150 °C"),
        (lagged("elastomer"), -56, -59, "Elastomeric foam serves down to -57 °C"),
        (lagged("foam", "pvc"), 59, 61, "PVC serves up to 60 °C"),
        (lagged("cellular_glass"), -170, -185, "Cellular glass's conductivity is known from -18 to 204 °C"),
    ],
)
def test_limits_on_both_sides(barrier, fine, past, says):
    assert warnings_of(barrier, fine) == ""
    assert says in warnings_of(barrier, past)


def test_only_the_cases_that_have_the_layer_are_warned_of():
    barrier = Barrier(0, (layer_of("insulation", np.array([[0], [0.05]]), "foam", None),))
    too_hot, *_ = barrier.guards(PIPE, kelvin(np.array([200.0, 100.0])), kelvin(30))
    assert too_hot.applies.tolist() == [False, True]
