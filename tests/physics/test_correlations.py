"""The standard laws against the ht and fluids packages, exact limits, and values worked by hand."""

import fluids
import ht
import numpy as np
import pytest
from scipy import integrate, optimize, special

from turbheat import entrance, friction, pipe, plate, solvers, wall

pytestmark = pytest.mark.filterwarnings("ignore::turbheat.RangeWarning")


@pytest.mark.parametrize(("re", "pr"), [(1e4, 0.7), (1e5, 1.2), (3e6, 120)])
def test_pipe_laws_match_ht(re, pr):
    f = (0.790 * np.log(re) - 1.64) ** -2
    assert pipe.colburn(re, pr) == pytest.approx(ht.turbulent_Colburn(re, pr))
    assert pipe.dittus_boelter(re, pr) == pytest.approx(ht.turbulent_Dittus_Boelter(re, pr))
    assert pipe.dittus_boelter(re, pr, heating=False) == pytest.approx(ht.turbulent_Dittus_Boelter(re, pr, False))
    assert pipe.sieder_tate(re, pr, 2.5) == pytest.approx(ht.turbulent_Sieder_Tate(re, pr, 2.5, 1))
    assert pipe.gnielinski(re, pr) == pytest.approx(ht.turbulent_Gnielinski(re, pr, f))
    assert pipe.gnielinski(re, pr, 0.0185) == pytest.approx(ht.turbulent_Gnielinski(re, pr, 0.0185))
    assert pipe.petukhov(re, pr) == pytest.approx(ht.turbulent_Petukhov_Kirillov_Popov(re, pr, f))
    assert entrance.hausen(1500, pr, 40) == pytest.approx(ht.laminar_entry_thermal_Hausen(1500, pr, 40, 1))


@pytest.mark.parametrize("re", [10, 4e3, 1e5, 1e8])
@pytest.mark.parametrize("roughness", [0, 1e-4, 0.05])
def test_friction_matches_fluids(re, roughness):
    assert friction.colebrook(re, roughness) == pytest.approx(fluids.Colebrook(re, roughness), rel=1e-9)
    assert friction.blasius(re) == pytest.approx(fluids.Blasius(re))
    assert friction.laminar(re) == pytest.approx(fluids.friction_laminar(re))


@pytest.mark.parametrize(
    ("value", "by_hand"),
    [
        # Pe = 1000: Pe^0.8 = 251.189, Pe^0.827 = 302.691, Pe^0.4 = 15.8489; Re^0.85 Pr^0.93 = 17782.8 × 0.0138038.
        (lambda: pipe.lyon(1e5, 0.01), 13.2797),
        (lambda: pipe.lyon(1e5, 0.02, psi=0.5), 13.2797),
        (lambda: pipe.seban_shimazaki(1e5, 0.01), 11.2797),
        (lambda: pipe.skupinski(1e5, 0.01), 10.4198),
        (lambda: pipe.notter_sleicher(1e5, 0.01), 10.3994),
        (lambda: pipe.notter_sleicher(1e5, 0.01, "temperature"), 8.6293),
        (lambda: pipe.lubarsky_kaufman(1e5, 0.01), 9.9056),
        (lambda: pipe.cheng_tak(1e5, 0.01), 9.0214),
        (lambda: pipe.cheng_tak(1e6, 0.01), 3.6 + 0.018 * 1584.89),
        # 10^0.43 = 2.69153, 10^(1/3) = 2.15443, 1e6^0.8 = 63095.7; ln(6e4) = 11.00210, so C_f/2 = 0.00187945.
        (lambda: pipe.mikheev(1e5, 10, 16), 0.021 * 1e4 * 2.69153 * 2),
        (lambda: plate.reynolds(1e6, 1), 1879.45),
        (lambda: plate.colburn(1e6, 10), 1879.45 * 2.15443),
        (lambda: plate.zukauskas(1e6, 10), 1879.45 * 2.69153),
        (lambda: plate.power_law_refined(1e6, 10), 0.032 * 63095.7 * 2.69153),
        (lambda: plate.turbulent_mean(1e6, 10), 0.037 * 63095.7 * 2.69153),
        (lambda: plate.whitaker(1e6, 10, 16), 0.037 * 2.69153 * 53895.7 * 2),
        (lambda: plate.friction_fifth(1e5), 0.00592),
        (lambda: plate.friction_seventh(1e7), 0.0027),
        (lambda: plate.friction_laminar(1e4), 0.00664),
        (lambda: plate.thickness(1e7), 0.016),
        (lambda: plate.thickness_laminar(1e4), 0.0492),
        (lambda: entrance.length_factor(1e5, 8), 1.25),
        (lambda: wall.power_law(128), 17.48),
        (lambda: wall.two_layer(11.6 * np.e), 14.1),
        (lambda: wall.temperature(1000, 1), np.log(1000) / 0.41 + 5.5),
        (lambda: wall.temperature(2, 7), 14),
        (lambda: wall.kader(1e4, 1), 2.12 * np.log(10001) + 2.55**2),
        (lambda: wall.kader(0.01, 7), 0.07),
    ],
)
def test_values_worked_by_hand(value, by_hand):
    assert value() == pytest.approx(by_hand, rel=2e-5)


@pytest.mark.parametrize(("condition", "laminar"), [("temperature", 2.70436**2 / 2), ("flux", 48 / 11)])
def test_transition_joins_laminar_and_turbulent_flow(condition, laminar):
    turbulent = ht.turbulent_Gnielinski(4000, 7, (0.790 * np.log(4000) - 1.64) ** -2)
    expected = [laminar, laminar, (laminar + turbulent) / 2, turbulent]
    assert pipe.transition([100, 2300, 3150, 4000], 7, condition) == pytest.approx(expected, rel=1e-5)


def test_friction_has_no_jump():
    expected = [64 / 2300, 64 / 2300, fluids.Colebrook(4000, 0), fluids.Colebrook(4000, 0)]
    assert friction.darcy([2299.999, 2300.001, 3999.999, 4000.001]) == pytest.approx(expected, rel=1e-5)


def test_mikheev_table_at_and_between_its_nodes():
    assert entrance.mikheev([1e4, 5e4, 1e6, 5e4], [1, 1, 40, 80]) == pytest.approx([1.65, 1.34, 1.01, 1])
    assert entrance.mikheev(np.sqrt(2e8), np.sqrt(2)) == pytest.approx((1.65 + 1.50 + 1.51 + 1.40) / 4)


def test_laminar_flux_law_follows_the_eigenfunction_solution():
    x = np.geomspace(1, 1e4, 9)
    assert entrance.laminar_flux(1000, 5, x) == pytest.approx(solvers.graetz(1000, 5, x, "flux").nu_mean, rel=0.015)


def test_mixed_mean_ahead_of_the_transition_is_the_laminar_mean():
    assert plate.mixed_mean(1e4, 8, 5e5) == pytest.approx(0.664 * 100 * 2)
    assert plate.mixed_mean(1e4, 8, 5e5, "flux") == pytest.approx(0.6795 * 100 * 2)


def test_mixed_mean_at_uniform_flux_averages_the_wall_temperature():
    def excess(re):
        return re / (0.453 * re**0.5 * 7 ** (1 / 3) if re < 5e5 else 0.0296 * re**0.8 * 7**0.43)

    expected = 2e6**2 / integrate.quad(excess, 0, 2e6, points=[5e5])[0]
    assert plate.mixed_mean(2e6, 7, 5e5, "flux") == pytest.approx(expected)


@pytest.mark.parametrize("re", [1e4, 1e8])
def test_churchill_mean_is_close_to_the_integral_of_his_local_law_away_from_the_transition(re):
    integral = integrate.quad(lambda s: plate.churchill(np.exp(s), 0.71, 5e5) - 0.45, -6, np.log(re))[0]
    assert plate.churchill_mean(re, 0.71, 5e5) == pytest.approx(0.45 + integral, rel=0.07)


def test_churchill_mean_near_the_transition_follows_the_formula_in_the_notes():
    phi = 1e6 * 0.71 ** (2 / 3) * (1 + (0.0468 / 0.71) ** (2 / 3)) ** -0.5
    bracket = 1 + (phi / 12500) ** (3 / 5) / (1 + (1.875 * 0.5) ** (7 / 2)) ** (2 / 5)
    assert plate.churchill_mean(1e6, 0.71, 5e5) == pytest.approx(0.45 + 0.6774 * (phi * bracket) ** 0.5)


def test_churchill_has_one_turbulent_asymptote_for_both_walls():
    assert plate.churchill(1e9, 7, 1e5, "flux") == pytest.approx(
        plate.churchill(1e9, 7, 1e5), rel=0.01
    )  # φ differs a little


@pytest.mark.parametrize(("re", "nu"), [(1e5, 93.2627), (3e5, 329.581), (1e6, 1489.21)])
def test_lienhard_against_an_independent_evaluation(re, nu):
    assert plate.lienhard(re, 0.7, 2e5) == pytest.approx(nu, rel=1e-5)


@pytest.mark.parametrize("pr", [0.7, 7, 50, 257])
def test_the_two_log_laws_are_within_8_percent_of_lienhards_turbulent_law(pr):
    re = np.geomspace(5e5, 1e9, 9)
    assert plate.log_law(re, pr) == pytest.approx(plate.lienhard(re, pr, 3e4), rel=0.08)


def test_the_factors_for_an_unheated_start():
    assert plate.unheated_laminar(0.5) == pytest.approx((1 - 0.5**0.75) ** (-1 / 3))
    assert plate.unheated_turbulent(0.5) == pytest.approx((1 - 0.5**0.9) ** (-1 / 9))
    assert plate.unheated_laminar(1) == plate.unheated_laminar(1, "flux") == plate.unheated_turbulent(1) == 1


@pytest.mark.parametrize("heated", [1e-4, 0.1, 0.5, 0.9])
def test_the_factors_at_a_flux_follow_from_those_at_a_temperature(heated):
    # By superposition, a step in the flux raises the wall by an incomplete beta function of the step's kernel.
    laminar = 1 / special.betainc(1 / 3, 4 / 3, 1 - (1 - heated) ** 0.75)
    turbulent = 1 / special.betainc(1 / 9, 10 / 9, 1 - (1 - heated) ** 0.9)
    assert plate.unheated_laminar(heated, "flux") == pytest.approx(laminar, rel=0.03)
    assert plate.unheated_turbulent(heated) == pytest.approx(turbulent, rel=0.02)


@pytest.mark.parametrize("y_plus", [0.5, 5, 12, 30, 300, 1e6])
def test_spalding_and_its_eddy_viscosity_agree_with_a_bracketed_root(y_plus):
    def distance(u):
        z = 0.41 * u
        return u + np.exp(-0.41 * 5.5) * (np.exp(z) - 1 - z - z**2 / 2 - z**3 / 6)

    u = optimize.brentq(lambda u: distance(u) - y_plus, 0, 60)
    slope = (distance(u + 1e-4) - distance(u - 1e-4)) / 2e-4
    assert wall.spalding(y_plus) == pytest.approx(u, rel=1e-9)
    assert wall.eddy_viscosity(y_plus) == pytest.approx(slope - 1, rel=1e-5)


def test_wall_laws_reach_their_limits():
    assert wall.spalding([0, 0.01]) == pytest.approx([0, 0.01])
    assert wall.spalding(1e7) == pytest.approx(wall.log_law(1e7), rel=1e-5)
    assert wall.mixing_length(1e7) == pytest.approx(0.41e7, rel=1e-4)
    assert wall.mixing_length(4e-3) / wall.mixing_length(1e-3) == pytest.approx(8, rel=1e-3)  # y^(3/2)
