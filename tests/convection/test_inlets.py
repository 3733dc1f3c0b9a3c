"""A tube's `inlet`: the entrance view's factor, and the pressure that a developing velocity costs."""

import math
import warnings

import numpy as np
import pytest

from turbheat import RangeWarning, entrance, solvers, tube
from turbheat.cases import compute
from turbheat.fluids import Properties
from turbheat.solvers.developing.factors import INLETS

FLUID = Properties(1000, 4000, 0.8, 1e-3)  # Pr = 5


def solved(re, x, **arguments):
    pipe = {"fluid": FLUID, "flow": re * math.pi * 0.01 * 1e-3 / 4, "diameter": 0.01, "length": x * 0.01, "t_in": 300}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        return tube.solve(**pipe | ({} if "heat_flux" in arguments else {"t_wall": 310}) | arguments)


@pytest.mark.parametrize("inlet", INLETS)
@pytest.mark.parametrize("re", [800, 3000, 5e4])
@pytest.mark.parametrize(("wall", "heating"), [("temperature", {}), ("flux", {"heat_flux": 100})])
def test_the_factor_is_the_entrance_view_s(inlet, re, wall, heating):
    shown = compute("entrance", re=re, pr=5, x=12, inlet=inlet, wall=wall)["results"]["mean_factor"]["value"]
    for model in ("along", "hand"):
        assert solved(re, 12, inlet=inlet, model=model, **heating).entrance_factor == pytest.approx(shown, rel=1e-4)


def test_left_out_the_handbook_s_factor_stays():
    assert solved(5e4, 12).entrance_factor == pytest.approx(1 + 12 ** (-2 / 3))


def test_a_shaped_inlet_warns_outside_its_range():
    assert any(
        "Laminar flow is taken to enter at one velocity" in each for each in solved(800, 12, inlet="sharp").warnings
    )
    assert any("here Pr = 5" in each for each in solved(5e4, 12, inlet="sharp").warnings)


@pytest.mark.parametrize("asked", [{"entrance": "combined"}, {"inlet": "uniform"}])
@pytest.mark.parametrize("x", [2, 20, 2000])
def test_a_laminar_pressure_drop_against_shah_s_apparent_friction(asked, x):
    found = solved(2000, x, **asked)
    assert found.pressure_drop == pytest.approx(entrance.apparent_friction(2000, x) * x * 500 * 0.2**2, rel=0.025)


def test_a_turbulent_pressure_drop_against_the_solver():
    marched = solvers.developing_flow(5e4, 5, np.array([10.0, 200.0]))
    gain = solved(5e4, 10, inlet="uniform").pressure_drop / solved(5e4, 10).pressure_drop
    assert gain == pytest.approx(marched.friction_apparent[0] / marched.friction[1], rel=0.01)


@pytest.mark.parametrize("asked", [{}, {"inlet": "developed"}, {"entrance": "combined", "model": "hand"}])
def test_otherwise_the_friction_is_that_of_developed_flow(asked):
    assert solved(2000, 20, **asked).pressure_drop == pytest.approx(64 / 2000 * 20 * 500 * 0.2**2)


def test_between_plates_the_final_loss_is_theirs():
    """K(∞) is 0.67 between parallel plates."""
    slot = {"fluid": FLUID, "velocity": 0.2, "width": 100, "height": 0.005, "length": 20, "t_in": 300, "t_wall": 300}
    developing, developed = (tube.solve(**slot, entrance=each).pressure_drop for each in ("combined", "standard"))
    assert (developing - developed) / (500 * 0.2**2) == pytest.approx(0.67, rel=0.02)
