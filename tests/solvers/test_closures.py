"""The closures against the checks printed with them, and the default pair against simulations and experiments."""

import runpy
from pathlib import Path

import numpy as np
import pytest
from latex2mathml.converter import convert
from scipy.integrate import quad
from scipy.interpolate import PchipInterpolator

from turbheat import eddy, friction, pipe
from turbheat.solvers import lyon_integral, published, reference, sources
from turbheat.solvers.closures import FITTED, NUSSELT_PRANDTL, NUSSELT_VISCOSITY, PRANDTLS, VISCOSITIES
from turbheat.solvers.lyon import lyon_friction, lyon_nusselt


@pytest.mark.parametrize("closure", [*VISCOSITIES.values(), *PRANDTLS.values()], ids=lambda closure: closure.title)
def test_the_record_can_be_shown(closure):
    assert closure.note and closure.source.citation
    assert all("\\" not in convert(line) for line in closure.equation)


@pytest.mark.parametrize(
    ("key", "re", "pr", "pe_t", "expected"),
    [
        # Evaluated separately from the published formulas.
        ("kays_crawford", 1e5, 1, 1, 1.21058),
        ("aoki", 1e5, 0.02, 1, 1.50265),
        ("cheng_tak", 1e5, 0.02, 1, 3.075),
        ("cheng_tak", 1e4, 0.02, 1, 4.12),
        ("kays", 1e5, 1, 2, 1.2),
        # The limits at the wall and in the core.
        ("kays_crawford", 1e5, 1, 0, 1.7),
        ("kays_crawford", 1e5, 1, 1e15, 0.85),
        ("steiner_irrenfried", 1e5, 1, 0, 0.85 + 0.166),
        ("steiner_irrenfried", 1e5, 50, 1e15, 0.85),
    ],
)
def test_prandtl_numbers(key, re, pr, pe_t, expected):
    assert PRANDTLS[key].formula(re, pr, 0.5, pe_t) == pytest.approx(expected, rel=2e-4)


def test_feingold_is_the_reciprocal_of_psi():
    result = lyon_integral(1e5, 0.02, prandtl="feingold")
    assert result.prandtl_t == pytest.approx(1 / eddy.feingold.estimate(1e5, 0.02, result.y).value, rel=1e-3)


def test_cess_in_its_usual_form():
    y, re_tau = np.linspace(0.01, 1, 9), 1000
    inner = 0.426 * re_tau / 3 * (2 * y - y**2) * (3 - 4 * y + 2 * y**2) * (1 - np.exp(-y * re_tau / 25.4))
    assert VISCOSITIES["cess"].formula(y, re_tau) == pytest.approx(0.5 * np.sqrt(1 + inner**2) - 0.5)


def test_reichardt_in_the_core():
    s = np.linspace(0, 0.9, 9)
    core = 0.4 * 1e7 / 6 * (1 - s**2) * (1 + 2 * s**2)
    assert VISCOSITIES["reichardt"].formula(1 - s, 1e7) == pytest.approx(core, rel=1e-4)


@pytest.mark.parametrize("y_plus", [5, 30, 300])
def test_the_calibrated_musker_stays_near_muskers_law_of_the_wall(y_plus):
    musker = (
        5.424 * np.arctan((2 * y_plus - 8.15) / 16.7)
        + np.log10((y_plus + 10.6) ** 9.6 / (y_plus**2 - 8.15 * y_plus + 86) ** 2)
        - 3.52
    )
    ours = quad(lambda p: 1 / (1 + VISCOSITIES["musker_calibrated"].formula(p / 1e6, 1e6)), 0, y_plus)[0]
    assert ours == pytest.approx(musker, rel=0.025)


BOTH_PAIRS = pytest.mark.parametrize("pair", [(), (NUSSELT_VISCOSITY, NUSSELT_PRANDTL)], ids=["default", "for Nu"])


def errors(points, pair):
    return np.array([lyon_integral(each.re, each.pr, *pair, wall=each.wall).nu / each.nu - 1 for each in points])


@BOTH_PAIRS
def test_the_simulations_of_pirozzoli_and_wei(pair):
    points = [point for point in reference.HEAT if point.source is sources.PIROZZOLI_WEI]
    found, unseen = errors(points, pair), errors([point for point in points if not point.calibration], pair)
    assert (len(found), len(unseen)) == (79, 10)
    assert np.abs(found).max() < 0.022 and np.sqrt(np.mean(found**2)) < 0.011
    assert np.abs(unseen).max() < (0.015 if pair else 0.02)


@pytest.mark.parametrize(
    ("source", "pair", "within"),
    [
        (sources.IRRENFRIED_2020, (), 0.02),
        (sources.DIPPREY_SABERSKY_1963, (), 0.037),
        (sources.IRRENFRIED_2020, (NUSSELT_VISCOSITY, NUSSELT_PRANDTL), 0.015),
        (sources.DIPPREY_SABERSKY_1963, (NUSSELT_VISCOSITY, NUSSELT_PRANDTL), 0.035),
    ],
)
def test_liquids_that_the_fit_never_saw(source, pair, within):
    points = [point for point in reference.HEAT if point.source is source]
    assert not any(point.calibration for point in points)
    assert np.abs(errors(points, pair)).max() < within


@pytest.mark.parametrize("point", reference.FRICTION, ids=lambda point: str(point.re))
def test_friction_of_the_simulations_and_the_princeton_pipe(point):
    assert lyon_friction(point.re) == pytest.approx(point.friction, rel=0.024)


@pytest.mark.filterwarnings("ignore::turbheat.RangeWarning")  # the fastest flow is at Re = 1.03e7
@pytest.mark.parametrize("profile", published.VELOCITY, ids=lambda profile: str(profile.re))
def test_published_velocities_from_three_per_cent_of_the_radius_to_the_axis(profile):
    found, core = lyon_integral(profile.re, 1), profile.y >= 0.03
    assert np.interp(profile.y[core], found.y, found.velocity) == pytest.approx(profile.velocity[core], rel=0.03)


@pytest.mark.parametrize("profile", published.TEMPERATURE, ids=lambda profile: str(profile.re))
def test_the_temperature_fits_of_pirozzoli(profile):
    """T⁺ of the mixed mean is 2 Pr Re_τ/Nu."""
    found = lyon_integral(profile.re, 1, wall="source")
    t_plus = np.interp(profile.y, found.y, found.temperature) * 2 * found.re_tau / found.nu
    assert np.sqrt(np.mean((t_plus / profile.t_plus - 1) ** 2)) < 0.02


@pytest.mark.parametrize("profile", published.PRANDTL, ids=lambda profile: str(profile.re))
def test_psi_in_kawamuras_channels(profile):
    found = lyon_integral(profile.re, profile.pr)
    assert found.re_tau == pytest.approx(profile.re_tau, rel=0.01)
    assert np.sqrt(np.mean((profile.prandtl_t / np.interp(profile.y, found.y, found.prandtl_t) - 1) ** 2)) < 0.14


def test_friction_follows_colebrook():
    re = np.geomspace(4e3, 1e7, 30)
    assert lyon_friction(re) == pytest.approx(friction.colebrook.estimate(re, 0).value, rel=0.025)


@pytest.mark.parametrize("re", [5300, 44_000])
@pytest.mark.parametrize("wall", ["flux", "temperature", "source"])
def test_between_the_simulated_prandtl_numbers(re, wall):
    logs = np.log([(point.pr, point.nu) for point in reference.HEAT if (point.re, point.wall) == (re, wall)])
    pr = np.geomspace(0.00625, 16, 50)
    expected = np.exp(PchipInterpolator(*logs.T)(np.log(pr)))
    assert lyon_integral(re, pr, wall=wall).nu == pytest.approx(expected, rel=0.025)


@pytest.mark.parametrize("wall", ["flux", "temperature"])
def test_near_gnielinski_where_there_are_no_simulations(wall):
    re, pr = np.geomspace(4e3, 5e6, 15)[:, None], np.geomspace(0.5, 1000, 12)
    assert lyon_nusselt(re, pr, wall=wall) == pytest.approx(pipe.gnielinski(re, pr), rel=0.11)
    assert lyon_integral(re, pr, wall=wall).nu == pytest.approx(pipe.gnielinski(re, pr), rel=0.12)


def test_the_script_finds_the_constants_from_the_calibration_points_alone(monkeypatch):
    for module, name in (
        (reference, "HEAT"),
        (published, "VELOCITY"),
        (published, "TEMPERATURE"),
        (published, "PRANDTL"),
    ):
        monkeypatch.setattr(module, name, [each for each in getattr(module, name) if each.calibration])
    calibrate = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "calibrate.py"))["calibrate"]
    assert calibrate() == pytest.approx(FITTED, rel=6e-3)  # one in the last of three figures


def test_the_first_release_s_closures_keep_their_numbers():
    """As that release's manual prints them."""
    result = lyon_integral(5e4, 0.71, "musker_calibrated", "steiner_calibrated")
    assert (round(result.nu, 1), round(result.friction, 5)) == (110.6, 0.02063)


def test_the_second_release_s_closures_keep_their_numbers():
    """As that release's manual prints them."""
    result = lyon_integral(5e4, 0.71, "musker_fitted", "kays_fitted")
    assert (round(result.nu, 1), round(result.friction, 5)) == (106.2, 0.02075)


def test_nu_is_smooth_and_rising_in_pr():
    pr = np.geomspace(0.004, 1000, 300)
    slope = np.diff(np.log(lyon_nusselt(np.array([[4e3], [1e5], [1e7]]), pr))) / np.log(pr[1] / pr[0])
    assert np.all((slope > 0) & (slope < 1))
    assert np.abs(np.diff(slope)).max() < 0.02
