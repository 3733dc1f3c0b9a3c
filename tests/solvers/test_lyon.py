import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

from turbheat import InputError, RangeWarning
from turbheat.solvers import lyon_integral
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY, PRANDTLS, VISCOSITIES
from turbheat.solvers.lyon import lyon_friction, lyon_nusselt

PAIRS = [(viscosity, prandtl) for viscosity in VISCOSITIES for prandtl in PRANDTLS]
RE, PR = np.geomspace(4e3, 1e7, 5)[:, None], np.geomspace(0.004, 1000, 6)


def adaptive(re, pr, viscosity, prandtl):
    """Nu and f by SciPy's adaptive rules and a bracketed root. Only the closures are shared with the solver."""
    nu_t, pr_t = VISCOSITIES[viscosity].formula, PRANDTLS[prandtl].formula

    def reynolds(re_tau):
        points = np.geomspace(1 / re_tau, 0.5, 8)
        return 2 * re_tau**2 * quad(lambda y: (1 - y) ** 3 / (1 + nu_t(y, re_tau)), 0, 1, points=points)[0]

    re_tau = brentq(lambda re_tau: reynolds(re_tau) - re, 50, 1e6, rtol=1e-9)

    def slopes(log_y, state):
        y = np.exp(log_y)
        velocity, outside, _ = state
        pe_t = pr * nu_t(y, re_tau)
        conductivity = 1 + pe_t / pr_t(np.array(re), np.array(pr), y, pe_t)
        shear = 2 * re_tau**2 / re * (1 - y) / (1 + nu_t(y, re_tau))
        return [y * shear, y * velocity * (1 - y), y * 2 * (0.5 - outside) ** 2 / (conductivity * (1 - y))]

    end = solve_ivp(slopes, np.log([1e-11, 0.999]), [0, 0, 0], rtol=1e-8, atol=1e-13).y[:, -1]
    return 1 / end[2], 32 * (re_tau / re) ** 2


@pytest.mark.parametrize(
    "case",
    [
        *((re, pr, DEFAULT_VISCOSITY, DEFAULT_PRANDTL) for re in (4e3, 1e5, 1e7) for pr in (0.004, 1, 1000)),
        (5e4, 7, "cess", "kays_crawford"),
        (1e6, 0.02, "reichardt", "kays"),
        (1e5, 0.02, "cess", "feingold"),
    ],
)
def test_against_adaptive_quadrature(case):
    result = lyon_integral(*case)
    assert (result.nu, result.friction) == pytest.approx(adaptive(*case), rel=3e-4)


@pytest.mark.parametrize(("viscosity", "prandtl"), PAIRS)
def test_grid_convergence(viscosity, prandtl):
    fine = lyon_integral(RE, PR, viscosity, prandtl, nodes=200).nu
    assert lyon_nusselt(RE, PR, viscosity, prandtl) == pytest.approx(fine, rel=1e-3)


@pytest.mark.parametrize("prandtl", PRANDTLS)
def test_laminar_below_2300(prandtl):
    re = np.array([1e-3, 100, 2299])
    with pytest.warns(RangeWarning):
        result = lyon_integral(re, 7, prandtl=prandtl)
    assert result.nu == pytest.approx(48 / 11, rel=1e-9)
    assert result.friction == pytest.approx(64 / re)
    assert np.isnan(result.prandtl_t).all()


def test_without_eddies_the_profiles_are_the_laminar_ones():
    result = lyon_integral(1e5, 1, viscosity="laminar")
    r = 1 - result.y
    assert (result.nu, result.friction) == pytest.approx((48 / 11, 64 / 1e5))
    assert result.velocity == pytest.approx(2 * (1 - r**2), abs=1e-5)
    assert result.temperature == pytest.approx(6 / 11 * (3 - 4 * r**2 + r**4), abs=1e-5)
    assert result.resistance == pytest.approx(2 * r**3 * (1 - r**2 / 2) ** 2, abs=1e-5)


@pytest.mark.parametrize(("wall", "exact"), [("flux", 48 / 11), ("temperature", 2.70436442**2 / 2), ("source", 6)])
def test_the_laminar_limit_of_each_heating(wall, exact):
    """Graetz's first eigenvalue gives the second; a source makes the temperature a parabola, like the velocity."""
    assert lyon_integral(1e5, 1, viscosity="laminar", wall=wall).nu == pytest.approx(exact, rel=1e-6)


def test_a_source_at_pr_1_is_the_reynolds_analogy():
    """With Pr_t = 1 too, the temperature obeys the velocity's equation, and Nu = (f/8) Re over the mean of U²."""
    result = lyon_integral(1e5, 1, prandtl="unity", wall="source", nodes=400)
    mean_square = np.trapezoid(2 * (1 - result.y) * result.velocity**2, result.y)
    assert result.nu == pytest.approx(result.friction / 8 * 1e5 / mean_square, rel=3e-4)


@pytest.mark.parametrize("wall", ["flux", "temperature", "source"])
def test_the_profiles_integrate_to_what_they_should(wall):
    result = lyon_integral(RE, PR, wall=wall)
    y, area = result.y, 2 * (1 - result.y)
    assert y.shape[:2] == result.nu.shape == result.friction.shape == result.re_tau.shape == (5, 6)
    assert np.all(np.diff(y) > 0) and np.all(y[..., -1] == 1)
    assert np.all(result.conductivity_ratio[..., 0] < 1e-6)
    assert np.trapezoid(result.resistance, y) == pytest.approx(1 / result.nu, rel=3e-3)
    assert np.trapezoid(area * result.velocity, y) == pytest.approx(1, rel=3e-3)
    assert np.trapezoid(area * result.velocity * result.temperature, y) == pytest.approx(1, rel=3e-3)
    assert result.conductivity_ratio == pytest.approx(PR[:, None] * result.eddy_viscosity / result.prandtl_t)


def test_the_profiles_outlive_a_change_to_the_input():
    re = np.array([1e5])
    result = lyon_integral(re, 1)
    re[:] = 1e6
    assert result.velocity[0] == pytest.approx(lyon_integral(1e5, 1).velocity)


@pytest.mark.parametrize(("viscosity", "prandtl"), PAIRS)
def test_a_value_everywhere_in_the_glossarys_limits(viscosity, prandtl):
    re, pr = np.array([[1e-3], [2300], [1e10]]), np.array([1e-4, 1, 1e6])
    assert np.all(lyon_nusselt.estimate(re, pr, viscosity, prandtl).value > 4.36)
    assert np.all(lyon_friction.estimate(re, viscosity).value > 0)


def test_shapes():
    result = lyon_integral(1e5, 1)
    assert {type(result.nu), type(result.friction), type(result.re_tau)} == {float}
    assert lyon_integral([], 1).nu.shape == (0,)
    re = np.geomspace(4e3, 1e7, 1001)  # several chunks
    assert lyon_nusselt(re, 1)[::100] == pytest.approx([lyon_nusselt(one, 1) for one in re[::100]], rel=1e-10)


@pytest.mark.parametrize(
    "bad",
    [
        {"re": -1},
        {"pr": np.nan},
        {"viscosity": "default"},
        {"prandtl": 0.85},
        {"nodes": 2},
        {"nodes": 40.5},
        {"wall": "hot"},
    ],
    ids=str,
)
def test_impossible_input_is_named(bad):
    with pytest.raises(InputError) as error:
        lyon_integral(**{"re": 1e5, "pr": 1, **bad})
    assert error.value.name in bad


@pytest.mark.parametrize(("re", "pr"), [(3000, 1), (2e7, 1), (1e5, 0.003), (1e5, 2000)])
def test_a_warning_outside_the_range_points_at_the_caller(re, pr):
    with pytest.warns(RangeWarning) as caught:
        lyon_integral(re, pr)
    assert [warning.filename for warning in caught] == [__file__]


@settings(derandomize=True, deadline=None, max_examples=50)
@given(st.floats(3.61, 6.99), st.floats(-2.39, 3))
def test_nu_rises_with_re_and_arrays_agree_with_scalars(log_re, log_pr):
    re, pr = 10**log_re, 10**log_pr
    low, high = lyon_nusselt([re, 1.01 * re], pr, DEFAULT_VISCOSITY, DEFAULT_PRANDTL)
    assert 48 / 11 < low < high < np.inf
    assert lyon_integral(re, pr).nu == pytest.approx(low, rel=1e-10)


def test_scipy_stays_unloaded():
    code = "import sys, turbheat.solvers as s; s.lyon_integral(1e5, 1, wall='temperature').velocity"
    code += "; sys.exit('scipy' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)
