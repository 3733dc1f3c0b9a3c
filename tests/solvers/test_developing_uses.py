"""What is built on the marching solver: the flat plate, varying properties, and the table for inner loops."""

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

from turbheat import entrance
from turbheat.solvers import developing_flow
from turbheat.solvers.developing import factors
from turbheat.solvers.developing.plate import plate_layer
from turbheat.solvers.developing.varying import varying_flow

pytestmark = pytest.mark.filterwarnings("ignore::turbheat.RangeWarning")
both_walls = pytest.mark.parametrize("wall", ["temperature", "flux"])
both_inlets = pytest.mark.parametrize("inlet", ["uniform", "developed"])


def test_a_laminar_plate_is_blasius_s_and_pohlhausen_s():
    """Nu/√Re is 0.33206 at Pr = 1, and tends to 0.3387 Pr^(1/3), or under a flux to 0.4637 Pr^(1/3)."""
    re = np.array([1e4, 1e6])
    found = plate_layer(re, np.array([[1], [1000]]), re_transition=1e7)
    assert found.friction[0] * np.sqrt(re) == pytest.approx(0.66412, rel=1e-3)
    assert found.friction_mean == pytest.approx(2 * found.friction, rel=1e-3)
    assert found.nu / np.sqrt(re) == pytest.approx(np.array([[0.33206] * 2, [3.387] * 2]), rel=2e-3)
    assert found.nu_mean == pytest.approx(2 * found.nu, rel=2e-3)
    flux = plate_layer(1e6, 1000, "flux", 1e7)
    assert (flux.nu, flux.nu_mean) == pytest.approx((4637, 1.5 * 4637), rel=2e-3)


def test_a_turbulent_plate_has_the_friction_that_was_measured():
    """Wieghardt (1951) at 17.8 m/s, with ν = 15 mm²/s, to which THICKNESS is fitted; and Schultz-Grunow (1940), to
    which it is not. Both were digitised, in hkroeger/insightcae and (CC BY 4.0) atrettel/sheardata on GitHub."""
    x, wieghardt = np.array([0.386, 1.087, 1.995, 2.886, 3.818, 5.012]), [3.90, 3.35, 3.10, 2.86, 2.70, 2.60]
    assert 1000 * plate_layer(x * 17.8 / 15e-6, 1).friction == pytest.approx(wieghardt, rel=0.03)
    re, schultz_grunow = np.array([1.652, 2.421, 3.927, 5.954, 8.661, 15.4]), [3.302, 3.076, 2.802, 2.612, 2.485, 2.251]
    assert 1000 * plate_layer(re * 1e6, 1).friction == pytest.approx(schultz_grunow, rel=0.04)


@both_walls
@both_inlets
def test_properties_that_do_not_vary_change_nothing(wall, inlet):
    x = np.geomspace(0.1, 1e4, 6)
    found, exact = varying_flow(100, 50, x, lambda t: (1, 1, 1), wall, inlet), developing_flow(100, 50, x, wall, inlet)
    for name in ("nu", "t_bulk", "t_wall", "friction_apparent"):
        assert getattr(found, name) == pytest.approx(getattr(exact, name), rel=2e-3)


@pytest.mark.parametrize("ratio", [1 / 30, 30])
def test_a_thin_layer_of_varying_viscosity_is_leveque_s_similarity_solution(ratio):
    """At the core's shear stress, f″ = 1/μ and T″ + f T′ = 0."""

    def wall_gradient(ratio):
        eta = np.linspace(0, 15, 3000)
        t = np.exp(-eta)
        for _ in range(60):
            f = cumulative_trapezoid(cumulative_trapezoid(ratio**-t, eta, initial=0), eta, initial=0)
            rise = cumulative_trapezoid(np.exp(-cumulative_trapezoid(f, eta, initial=0)), eta, initial=0)
            t = (t + 1 - rise / rise[-1]) / 2
        return 1 / rise[-1]

    def gain(pr):
        return (
            varying_flow(1, pr, 0.003, lambda t: (1, ratio**t, 1)).nu
            / varying_flow(1, pr, 0.003, lambda t: (1, 1, 1)).nu
        )

    thin, twice_as_thick = gain(1e6), gain(1e6 / 8)  # to extrapolate to a layer of no thickness and no inertia
    assert 2 * thin - twice_as_thick == pytest.approx(wall_gradient(ratio) / wall_gradient(1), rel=0.005)


def test_far_downstream_the_fluid_has_the_wall_s_properties():
    x = np.array([2000, 4000])
    found = varying_flow(100, 1, x, lambda t: (1 / (1 + t), 1 + 2 * t, 1 + t / 2))
    assert found.nu == pytest.approx(3.657 * 1.5, rel=2e-3)
    assert np.diff(found.friction_apparent * x) / 2000 == pytest.approx(64 / 100 * 3 * 2, rel=2e-3)  # μ/ρ


@both_walls
@both_inlets
@pytest.mark.parametrize(
    ("heat", "friction", "reynolds"),
    [
        (factors.laminar_factors, factors.laminar_friction, (10, 2299)),
        (factors.turbulent_factors, factors.turbulent_friction, (4e3, 1e7)),
    ],
)
def test_the_table_is_the_solver_s(heat, friction, reynolds, wall, inlet):
    """If this fails after a change of the solver or of a closure, run scripts/make_entrance_factors.py."""
    random, x = np.random.default_rng(4), np.geomspace(0.5, 1e6, 60)
    re, pr = (np.exp(random.uniform(*np.log(ends), (8, 1))) for ends in (reynolds, (0.004, 1e4)))
    solved, table = developing_flow(re, pr, x, wall, inlet), heat(re, pr, x, wall, inlet)
    assert table.local == pytest.approx(solved.nu / solved.nu_developed, rel=0.005)
    assert table.mean == pytest.approx(solved.nu_mean / solved.nu_developed, rel=0.002)
    if inlet == "uniform":
        assert friction(re, x).mean == pytest.approx(solved.friction_apparent / solved.friction[:, -1:], rel=0.001)
        assert friction(re, x, "shear").local == pytest.approx(solved.friction / solved.friction[:, -1:], rel=0.005)


@pytest.mark.parametrize("inlet", factors.INLETS)
@pytest.mark.parametrize(("heat", "re"), [(factors.laminar_factors, 900), (factors.turbulent_factors, 3e4)])
def test_a_local_factor_is_the_slope_of_the_mean_s_total_at_any_distance(heat, re, inlet):
    x = np.geomspace(1e-6, 1e9, 200)
    slope = entrance.local_from_mean(lambda x: heat(re, 0.7, x, "flux", inlet).mean, x)
    assert heat(re, 0.7, x, "flux", inlet).local == pytest.approx(slope, rel=1e-5)
    assert slope.min() > 0.9


@pytest.mark.parametrize(
    ("inlet", "means"),
    [
        ("sharp", (1.51143, 1.1723)),
        ("bend_180", (1.19472, 1.06311)),
        ("bend_90", (1.24711, 1.08979)),
        ("elbow", (1.49014, 1.18245)),
    ],
)
def test_shaped_inlets_follow_bhatti_and_shah_at_10_and_50_diameters(inlet, means):
    assert factors.turbulent_factors(5e4, 0.7, np.array([10, 50]), "flux", inlet).mean == pytest.approx(means, rel=1e-5)
