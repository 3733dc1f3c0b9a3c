"""`developing_flow`, against published solutions, exact limits, the other solvers and its own finer grids."""

import subprocess
import sys

import numpy as np
import pytest

from turbheat import InputError, RangeWarning, entrance
from turbheat.solvers import developing_flow, graetz, lyon_integral
from turbheat.solvers.developing import momentum, tridiagonal
from turbheat.solvers.developing.published import LAMINAR

pytestmark = pytest.mark.filterwarnings("ignore::turbheat.RangeWarning")
both_walls = pytest.mark.parametrize("wall", ["temperature", "flux"])
both_inlets = pytest.mark.parametrize("inlet", ["uniform", "developed"])
FLOWS = [(1000, 0.7), (100, 1000), *((re, pr) for re in (4e3, 1e5, 1e7) for pr in (0.004, 0.7, 1000))]
X = np.geomspace(0.5, 300, 15)


@pytest.mark.parametrize("point", LAMINAR, ids=lambda point: f"{point.quantity}-{point.pr}-{point.z}")
def test_the_laminar_entrance_matches_its_table(point):
    assert point.solved() == pytest.approx(point.value, rel=0.002)


@pytest.mark.parametrize(
    ("wall", "mean", "constants"),
    [
        ("temperature", "nu_mean", (5.001, 1.119, 136.0, 0.2978, 0.6628, 2.444, 0.565)),
        ("flux", "nu_mean_difference", (6.562, 1.137, 220.4, 0.2932, 0.5003, 2.53, 0.639)),
    ],
)
def test_laminar_means_follow_bennett_s_fit(wall, mean, constants):
    """Bennett (2020), doi:10.1115/1.4047834, as public programs have it."""
    (a, b, c, e, f, g, h), pr = constants, np.array([[0.7], [5], [100]])
    z = np.geomspace(1e-5, 1, 12) * pr
    fit = ((a * (z / pr) ** -b + c) ** e - f) / np.tanh(g * z ** (1 / 6) * (1 + h * z ** (1 / 3)))
    assert getattr(developing_flow(100, pr, 100 * z, wall), mean) == pytest.approx(fit, rel=0.02)


def test_laminar_friction_follows_shah_and_london():
    x = 1000 * np.geomspace(1e-5, 10, 25)
    found = developing_flow(1000, 1, x)
    assert found.friction_apparent == pytest.approx(entrance.apparent_friction(1000, x), rel=0.02)
    assert (found.friction_apparent[-1] - found.friction[-1]) * x[-1] == pytest.approx(1.25, abs=0.01)  # K(∞)
    assert found.friction[-1] == pytest.approx(0.064, rel=1e-3)
    assert developing_flow(1000, 1, 55).axis_velocity == pytest.approx(0.99 * 2, abs=0.002)


def test_developed_laminar_flow_is_a_parabola():
    found = developing_flow(500, 1, 500)
    assert found.velocity == pytest.approx(2 * found.y * (2 - found.y), abs=2e-3)


@both_walls
@pytest.mark.parametrize(("re", "pr"), FLOWS)
def test_a_developed_inlet_gives_graetz_s_solution(re, pr, wall):
    found, exact = developing_flow(re, pr, X, wall, "developed"), graetz(re, pr, X, wall)
    assert found.nu == pytest.approx(exact.nu, rel=0.01)
    assert found.nu_mean == pytest.approx(exact.nu_mean, rel=0.01)


@both_walls
@pytest.mark.parametrize(("re", "pr"), FLOWS)
def test_far_downstream_it_gives_lyon_s_integral(re, pr, wall):
    found, exact = developing_flow(re, pr, 1e8, wall), lyon_integral(re, pr, wall=wall)
    assert (found.nu, found.nu_mean, found.nu_developed) == pytest.approx([exact.nu] * 3, rel=0.01)
    assert (found.friction, found.friction_apparent) == pytest.approx([exact.friction] * 2, rel=0.01)


def _over_section(values, y):
    return np.trapezoid(values * 2 * (1 - y), y)


@pytest.mark.parametrize("wall", ["temperature", "flux", lambda x: np.sin(np.pi * x / 40)])
@pytest.mark.parametrize(("re", "pr", "re_transition"), [(1000, 5, None), (5e4, 0.01, None), (5e4, 0.7, 1e5)])
def test_the_fields_carry_the_flow_and_the_heat_that_came_through_the_wall(re, pr, re_transition, wall):
    root = np.linspace(1e-3, 1, 600)
    x = 30 * root**2
    found = developing_flow(re, pr, x, wall, re_transition=re_transition)
    entering = 4 / (re * pr) * found.nu * (found.t_wall - found.t_bulk)
    heat = np.trapezoid(entering * 60 * root, root) + entering[0] * x[0]
    assert _over_section(found.velocity, found.y)[50:] == pytest.approx(1, rel=3e-3)
    assert _over_section(found.velocity * found.temperature, found.y)[-1] == pytest.approx(heat, rel=4e-3)
    assert found.t_bulk[-1] == pytest.approx(heat, rel=2e-3)


@pytest.mark.parametrize("re", [1000, 5e4])
def test_the_pressure_pays_for_the_friction_and_the_momentum(re):
    root = np.linspace(1e-3, 1, 600)
    found = developing_flow(re, 1, 20 * root**2)
    friction = np.trapezoid(found.friction * 40 * root, root)
    momentum_flux = _over_section(found.velocity**2, found.y) / _over_section(found.velocity, found.y) ** 2
    assert found.friction_apparent[-1] * 20 == pytest.approx(friction + 2 * (momentum_flux[-1] - 1), rel=0.01)


@pytest.mark.parametrize(("re", "pr", "re_transition"), [(1000, 0.7, None), (1e6, 7, None), (5e4, 0.7, 1e5)])
def test_it_converges_with_the_grid(re, pr, re_transition):
    coarse, usual, fine = (developing_flow(re, pr, X, re_transition=re_transition, fineness=f) for f in (0.5, 1, 3))
    for name in ("nu", "nu_mean", "friction_apparent", "axis_velocity"):
        before, after = (np.abs(getattr(each, name) / getattr(fine, name) - 1).max() for each in (coarse, usual))
        assert after < min(0.006, before / 2.5), name


def test_a_laminar_start_is_the_laminar_flow_until_it_turns():
    """Laminar flow depends on x/(d Re) alone, so a slower one is its reference."""
    x = np.array([0.5, 1, 1.8])
    late, early = developing_flow(5e4, 0.7, [*x, 200], re_transition=1e5), developing_flow(5e4, 0.7, 200)
    assert late.nu[:3] == pytest.approx(developing_flow(500, 0.7, x / 100).nu, rel=0.005)
    assert late.nu[3] == pytest.approx(early.nu, rel=1e-3)


@both_inlets
def test_a_flux_that_is_given_as_a_constant_is_the_uniform_one(inlet):
    given, uniform = (developing_flow(2e4, 0.02, X, wall, inlet) for wall in (lambda x: 3, "flux"))
    assert given.nu == pytest.approx(uniform.nu, rel=0.003)
    assert given.nu_mean == pytest.approx(uniform.nu_mean_difference, rel=0.003)
    assert given.t_wall == pytest.approx(3 * uniform.t_wall, rel=0.003)


def test_a_sine_flux_is_the_sum_of_graetz_s_steps():
    def by_duhamel(x):
        behind = np.geomspace(1e-5, x, 2000)
        return np.trapezoid(
            np.pi / 50 * np.cos(np.pi * (x - behind) / 50) / graetz(5e4, 0.01, behind, "flux").nu, behind
        )

    found = developing_flow(5e4, 0.01, [10, 25, 50], lambda x: np.sin(np.pi * x / 50), "developed")
    assert found.t_wall - found.t_bulk == pytest.approx([by_duhamel(x) for x in (10, 25, 50)], rel=0.005)


def test_heating_that_starts_late_is_graetz_s_problem_from_there():
    found = developing_flow(500, 5, [50, 150, 200], lambda x: np.where(x > 100, 1, 0))
    assert found.t_wall[0] == 0
    assert found.nu[1:] == pytest.approx(graetz(500, 5, [50, 100], "flux").nu, rel=0.005)


def test_over_the_whole_range_it_never_fails():
    random = np.random.default_rng(19)
    for case in range(60):
        re, pr = np.exp(random.uniform(np.log([10, 0.004]), np.log([1e7, 1000])))
        wall, inlet = random.choice(["temperature", "flux"]), "uniform" if case % 4 else "developed"
        re_transition = 10 ** random.uniform(3, 6.69) if case % 4 == 1 else None
        x = np.geomspace(1e-6, 1e9, 90)
        found = developing_flow(re, pr, x, str(wall), inlet, re_transition)
        for values in (found.nu, found.nu_mean, found.nu_mean_difference, found.friction, found.friction_apparent):
            assert np.all((values > 0) & np.isfinite(values))
        assert np.all(np.diff(x * found.nu_mean) > 0)  # a longer pipe gives more heat
        assert np.all(np.diff(x * found.friction_apparent) > 0)
        assert np.all((found.axis_velocity > 0.999) & (found.axis_velocity < 2.002))
        of_wall = found.temperature / found.temperature[:, :1]
        assert np.all((of_wall > -1e-3) & (of_wall < 1.001) & (found.velocity >= 0))
        assert found.nu[-1] == pytest.approx(lyon_integral(re, pr, wall=str(wall)).nu, rel=0.01)


def test_the_velocity_is_solved_once_for_any_x_pr_or_wall(monkeypatch):
    marches, march = [], momentum.march
    monkeypatch.setattr(momentum, "march", lambda *arguments: marches.append(1) or march(*arguments))
    for pr, x, wall in ((0.7, 1, "temperature"), (0.7, 1e4, "temperature"), (900, 1, "flux"), (0.01, 9, np.sqrt)):
        developing_flow(12345.6, pr, x, wall)
    assert len(marches) == 1


def test_arrays_broadcast_and_one_case_gives_floats():
    found = developing_flow([[1000], [1e5]], [0.7, 7, 70], np.reshape([1, 10], (2, 1, 1)))
    one = developing_flow(1e5, 7, 10)
    assert (found.nu.shape, found.nu_developed.shape, found.velocity.shape[:-1]) == ((2, 2, 3), (2, 3), (2, 2, 3))
    assert isinstance(one.nu, float)
    assert found.nu[1, 1, 1] == one.nu
    assert found.temperature[1, 1, 1] == pytest.approx(one.temperature)
    assert developing_flow(1e5, 7, []).nu.shape == (0,)


def test_the_browser_s_elimination_agrees_with_a_dense_solve():
    storage, between, first, second = np.random.default_rng(1).uniform(0.1, 9, (4, 30))
    diagonal = storage + np.append(between[1:], 0) + between
    dense = np.diag(diagonal) - np.diag(between[1:], 1) - np.diag(between[1:], -1)
    exact = np.linalg.solve(dense, np.array([first, second]).T).T
    assert np.array(tridiagonal.thomas(diagonal, between[1:], first, second)) == pytest.approx(exact, rel=1e-12)
    assert np.array(tridiagonal.solve(storage, between, first, second)) == pytest.approx(exact, rel=1e-12)


def test_without_scipy_it_gives_the_same():
    code = (
        "import sys; sys.modules['scipy'] = None; import turbheat.solvers as s; print(s.developing_flow(5e4, 7, 2).nu)"
    )
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert float(printed) == pytest.approx(developing_flow(5e4, 7, 2).nu, rel=1e-9)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"x": 0}, "x must be a number from"),
        ({"inlet": "sharp"}, "inlet must be one of uniform, developed"),
        ({"wall": "hot"}, "wall must be one of"),
        ({"wall": lambda x: np.nan}, "wall must be a number"),
        ({"wall": lambda x: [1, 2]}, "one flux for each x"),
        ({"re_transition": 5}, "re_transition must be a number from 1000 to 5e6"),
        ({"re_transition": 1e5, "inlet": "developed"}, "re_transition needs inlet to be uniform"),
        ({"re_transition": [1e5] * 3, "x": [1, 2]}, "broadcast"),
        ({"fineness": 0}, "fineness must be"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        developing_flow(**{"re": 5e4, "pr": 0.7, "x": 1} | arguments)


def test_it_warns_in_the_transition_and_past_its_range():
    with pytest.warns(RangeWarning, match="taken as turbulent"):
        developing_flow(3000, 0.7, 1)
    with pytest.warns(RangeWarning, match="here Re = 1e8"):
        developing_flow(1e8, 0.7, 1)
