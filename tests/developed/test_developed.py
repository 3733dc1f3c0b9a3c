"""The public library of developed flow."""

import doctest

import numpy as np
import pytest

from turbheat import InputError, RangeWarning, developed, eddy, fluids, solvers
from turbheat.base.solutions import quietly

LIQUID = fluids.Properties(rho=1000, cp=4000, k=0.5, mu=0.001)


def warnings_of(**arguments):
    with quietly():
        return " ".join(developed.solve(**arguments).warnings)


def test_the_example_in_the_docstring():
    assert doctest.testmod(developed) == (0, 3)


def test_laminar_flow_is_hagen_and_poiseuille_s():
    found = developed.solve(fluid=LIQUID, diameter=0.01, velocity=0.1)
    assert (found.re, found.pr, found.method) == (pytest.approx(1000), 8, "laminar")
    assert (found.alpha, found.wall_shear) == pytest.approx((48 / 11 * 0.5 / 0.01, 8 * 0.001 * 0.1 / 0.01))
    assert found.neglected.friction_heating == pytest.approx(0.001 * 0.1**2 / 0.5, rel=0.1)  # μ ū²/λ is exact


def test_the_three_speeds_are_one_flow_and_arrays_agree_with_scalars():
    diameter, area = np.array([0.02, 0.05]), np.pi * np.array([0.01, 0.025]) ** 2
    speeds = {"velocity": 2, "volume_flow": 2 * area, "flow": 2000 * area}
    for name, speed in speeds.items():
        found = developed.solve(fluid=LIQUID, diameter=diameter, **{name: speed})
        assert found.re == pytest.approx([4e4, 1e5]) and found.flow == pytest.approx(2000 * area)
    one = developed.solve(re=1e5, pr=8)
    assert isinstance(one.nu, float) and one.alpha is None
    assert (found.nu[1], *(each[1] for each in found.profiles.layer)) == pytest.approx((one.nu, *one.profiles.layer))


@pytest.mark.parametrize(
    ("arguments", "name"),
    [
        ({"re": 1e4}, "pr"),
        ({"re": 1e4, "pr": 1, "fluid": "air"}, "re"),
        ({"re": 1e4, "pr": 1, "diameter": 0.1}, "diameter"),
        ({"re": -1, "pr": 1}, "re"),
        ({"re": 1e4, "pr": 1, "wall": "hot"}, "wall"),
        ({"re": 1e4, "pr": 1, "prandtl": "mine"}, "prandtl"),
        ({"fluid": "water", "diameter": 0.1, "velocity": 1}, "temperature"),
        ({"fluid": "water", "temperature": 40, "diameter": 0.1, "velocity": 1}, "temperature"),
        ({"fluid": LIQUID, "diameter": 0.1}, "velocity"),
        ({"fluid": LIQUID, "diameter": 0.1, "flow": 1, "velocity": 1}, "velocity"),
        ({"fluid": LIQUID, "diameter": float("nan"), "flow": 1}, "diameter"),
    ],
)
def test_bad_input_is_refused_by_name(arguments, name):
    with pytest.raises(InputError) as refusal:
        developed.solve(**arguments)
    assert refusal.value.name == name


def test_a_warning_is_raised_too():
    with pytest.warns(RangeWarning, match="Nu is uncertain"):
        developed.solve(re=3000, pr=7)


WATER, AIR = {"fluid": "water", "temperature": 313.15}, {"fluid": "air", "temperature": 293.15}


@pytest.mark.parametrize(
    ("says", "case", "name", "quiet", "warned"),
    [
        # In water at 40 °C, Gr Pr is 3.8e10 d³ per kelvin: 3e4 at 2 K in 7.3 mm.
        ("Buoyancy", WATER | {"velocity": 0.05}, "diameter", 0.007, 0.0077),
        # Gr/Re² = 9.81 × 3.85e-4 × 2 × 0.2/ū² is 0.1 at 0.123 m/s.
        ("Buoyancy", WATER | {"diameter": 0.2}, "velocity", 0.13, 0.115),
        # Air recovers 0.89 ū²/(2 c_p), which is 2 K at 67 m/s.
        ("Friction alone", AIR | {"diameter": 0.05}, "velocity", 60, 75),
        # Air's mean free path is 66 nm at 1 atm, and so 0.02 of 0.33 mm at 1 kPa.
        ("mean free path", AIR | {"pressure": 1000, "velocity": 1}, "diameter", 3.7e-4, 3e-4),
        ("Mach", AIR | {"diameter": 0.05}, "velocity", 100, 106),
        ("conduction along the pipe", {"pr": 0.01}, "re", 10_100, 9900),
    ],
)
def test_each_neglected_term_is_warned_of_past_its_threshold(says, case, name, quiet, warned):
    assert says not in warnings_of(**case, **{name: quiet})
    assert says in warnings_of(**case, **{name: warned})


def test_where_the_resistance_lies_in_a_simulation():
    """From Pirozzoli et al.'s u, ν_t and Pr_t at Re = 44,000 and Pr = 1."""
    found = developed.solve(re=44_000, pr=1).profiles
    shares = np.interp([5, 12.9, 30], found.y_plus, found.summed_resistance)
    assert shares == pytest.approx([0.244, 0.5, 0.682], abs=0.02)
    assert np.interp(found.layer.half_thickness, found.y, found.summed_resistance) == pytest.approx(0.5, abs=1e-3)


def test_half_of_a_laminar_resistance():
    """Lyon's integral of a parabola is R⁴/2 − R⁶/3 + R⁸/16, which is 11/48 at the wall."""
    r = 1 - developed.solve(re=1000, pr=7).profiles.layer.half_thickness
    assert r**4 / 2 - r**6 / 3 + r**8 / 16 == pytest.approx(11 / 96, rel=1e-3)


def test_wall_units_are_linear_at_the_wall():
    found = solvers.lyon_integral([1e4, 1e6], 7, wall="temperature")
    assert found.u_plus[:, 0] == pytest.approx(found.y_plus[:, 0], rel=1e-3)
    assert found.t_plus[:, 0] == pytest.approx(7 * found.y_plus[:, 0], rel=1e-3)


def test_psi_by_each_model():
    """Aoki's and Cheng and Tak's Pr_t are evaluated separately from the published formulas."""
    y = np.array([0.1, 0.5])
    assert developed.psi(1e5, 0.02, y, "aoki") == pytest.approx([1 / 1.50265] * 2, rel=1e-4)
    assert developed.psi(1e5, 0.02, 0.5, "cheng_tak") == pytest.approx(1 / 3.075, rel=2e-4)
    heat, momentum = developed.eddy_delivery(1e5, 0.02, y)
    assert heat / momentum == pytest.approx(eddy.feingold(1e5, 0.02, y))
    assert developed.nusselt_with_psi([1e5, 1e6], 0.02, "cheng_tak").in_range.tolist() == [True, False]
