"""A laminar liquid whose viscosity varies, against marching over the radius."""

import math
import warnings

import numpy as np
import pytest

from scripts.fit_viscous_layer import marched
from turbheat import RangeWarning, correction, tube
from turbheat.base.units import kelvin
from turbheat.convection.medium import Medium
from turbheat.fluids import Properties
from turbheat.solvers.developing.varying import varying_flow

# The range of temperatures in °C. The fit has seen none of these cases, and nothing of the last three liquids.
LIQUIDS = {"engine_oil": (2, 155), "glycerin": (2, 98), "oil": (2, 340), "water": (2, 98)}
LIQUIDS |= {"ethylene_glycol": (-12, 98), "ethanol": (-48, 76), "solar_salt": (262, 598)}
DIAMETER = 0.01


def solved(**arguments):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        return tube.solve(**arguments)


def errors(seed, wall, inlet):
    """Of a seeded tube at six lengths: those of the heat, or under a flux of T_w − T_b, and of Δp where it is plain."""
    random = np.random.default_rng([seed, wall == "flux", inlet == "uniform"])
    name = list(LIQUIDS)[seed % len(LIQUIDS)]
    medium = Medium.of(name, None, None)
    while True:
        t_in, far = kelvin(random.uniform(*LIQUIDS[name], 2))
        entering, ratio = medium.near(t_in), medium.near(t_in).mu / medium.near(far).mu
        if 1.3 < max(ratio, 1 / ratio) < 30:
            break
    re = min(1000, 2000 / ratio)
    z = np.geomspace(0.005, 0.2 * entering.pr, 6)  # x/(d Re), as far as Gz = 5
    load = far if wall == "temperature" else (far - t_in) * random.uniform(2, 12)
    if wall == "flux":
        z = np.geomspace(0.005, 0.1 * entering.pr * (far - t_in) / load, 6)
    with np.errstate(all="ignore"):
        exact = marched(medium, t_in, load, wall, inlet, z)
    inside = np.abs(exact.t_wall - t_in) <= abs(far - t_in) + 1e-6
    z, (t_out, t_wall, _, drop) = z[inside], (each[inside] for each in exact)
    heating = {"t_wall": far} if wall == "temperature" else {"heat_flux": load * entering.k / DIAMETER}
    velocity = re * entering.mu / (entering.rho * DIAMETER)
    pipe = {"fluid": name, "velocity": velocity, "diameter": DIAMETER, "length": z * re * DIAMETER, "t_in": t_in}
    if not z.size:
        return np.array([]), np.array([])
    found = solved(**pipe, **heating, inlet=inlet)
    heat = (found.t_out - t_in) / (t_out - t_in)
    if wall == "flux":
        heat = (found.t_wall_out - found.t_out) / (t_wall - t_out)
    dynamic = entering.rho * velocity**2 / 2
    is_plain = drop * dynamic > found.friction_drop / 2  # otherwise it is a small difference, and is warned of
    return heat - 1, (found.pressure_drop / (drop * dynamic) - 1)[is_plain]


@pytest.mark.parametrize("inlet", ["developed", "uniform"])
@pytest.mark.parametrize("wall", ["temperature", "flux"])
def test_seeded_tubes_are_within_5_per_cent(wall, inlet):
    heat, drop = map(np.concatenate, zip(*(errors(seed, wall, inlet) for seed in range(7)), strict=True))
    assert min(len(heat), len(drop)) > 20
    assert np.abs(heat).max() < 0.05
    assert np.abs(drop).max() < 0.05


@pytest.mark.parametrize("ratio", [1 / 30, 1 / 5, 5, 30])
def test_the_factors_against_an_exponential_viscosity(ratio):
    """In a thin layer the bulk has not changed, so the factors are the marched Nu and f over those at a ratio of 1."""
    re, pr, x = 10.0, 1e5, 100.0
    varying, constant = (varying_flow(re, pr, x, lambda t, ratio=each: (1, ratio**-t, 1)) for each in (ratio, 1.0))
    assert correction.viscous_nusselt(re, pr, x, ratio) == pytest.approx(varying.nu / constant.nu, rel=0.05)
    places = x * (np.arange(200) + 0.5) / 200
    mean = correction.viscous_friction(re, pr, places, ratio).mean()
    assert mean == pytest.approx(varying.friction_apparent / constant.friction_apparent, rel=0.05)


@pytest.mark.parametrize("wall", ["temperature", "flux"])
def test_a_hotter_wall_always_gives_more_heat_and_less_friction(wall):
    x, ratios = np.geomspace(0.1, 1e6, 30)[:, None], np.geomspace(1 / 30, 30, 41)
    nusselt, friction = (
        law(100, 1e3, x, ratios, wall=wall) for law in (correction.viscous_nusselt, correction.viscous_friction)
    )
    assert nusselt[:, 20] == pytest.approx(1)
    assert friction[:, 20] == pytest.approx(1)
    assert np.all(np.diff(np.log(nusselt)) > 0)
    assert np.all(np.diff(friction) < 0)


def test_a_custom_liquid_has_the_effect_of_its_viscosity_at_the_wall():
    oil, re = Properties(900, 2000, 0.14, 0.1), 100
    found = solved(
        fluid=oil,
        mu_wall=0.01,
        flow=re * math.pi * DIAMETER * 0.1 / 4,
        diameter=DIAMETER,
        length=0.3,
        t_in=300,
        t_wall=340,
    )
    exact = varying_flow(re, oil.pr, 30.0, lambda t: (1, 10.0**-t, 1))
    assert (found.t_out - 300) / 40 == pytest.approx(exact.t_bulk, rel=0.05)
    assert found.pressure_drop == pytest.approx(exact.friction_apparent * 30 * 450 * found.velocity**2, rel=0.05)


@pytest.mark.parametrize(("t_wall", "is_warned"), [(360, False), (400, True)])
def test_past_the_fitted_ratios_it_warns(t_wall, is_warned):
    found = solved(fluid="engine_oil", flow=0.05, diameter=DIAMETER, length=5, t_in=293, t_wall=t_wall)
    assert any("0.025 ≤ μ/μ_w ≤ 40" in each for each in found.warnings) == is_warned
