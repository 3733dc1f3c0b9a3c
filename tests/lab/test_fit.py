import numpy as np
import pytest
from scipy import optimize, stats

from turbheat import InputError
from turbheat.lab import fit

RANDOM = np.random.default_rng(3)
RE, PR = np.geomspace(1e4, 1e6, 12), RANDOM.uniform(0.7, 10, 12)
NOISE = np.exp(RANDOM.normal(0, 0.03, 12))


@pytest.mark.parametrize("freedom", [1, 2, 5, 30, 4998])
def test_student_quantile_agrees_with_scipy(freedom):
    assert fit.student_quantile(freedom) == pytest.approx(stats.t.ppf(0.975, freedom), rel=1e-8)


def test_constants_and_intervals_agree_with_scipy():
    nu = 0.023 * RE**0.8 * PR**0.4 * NOISE
    values, covariance = optimize.curve_fit(lambda _, c, m, n: c + m * np.log(RE) + n * np.log(PR), RE, np.log(nu))
    margins = stats.t.ppf(0.975, 9) * np.sqrt(np.diag(covariance))
    found = fit.fit_power_law(RE, PR, nu, held_n=0.3)
    expected = np.column_stack([values, values - margins, values + margins])
    assert np.array([np.log(found.c), found.m, found.n]) == pytest.approx(expected, rel=1e-5)
    assert not found.held


@pytest.mark.parametrize("pr", [0.71 * NOISE**0.2, (RE / 1e4) ** 0.3], ids=["barely varies", "follows Re"])
def test_n_is_held_where_the_data_cannot_give_it(pr):
    found = fit.fit_power_law(RE, pr, 0.02 * RE**0.75 * pr**0.4, held_n=0.4)
    assert found.held
    assert (found.c.value, found.m.value, found.n.value) == pytest.approx((0.02, 0.75, 0.4))


@pytest.mark.parametrize("re", [RE[:2], np.full(5, 1e4)])
def test_too_little_to_fit(re):
    with pytest.raises(InputError, match="three runs"):
        fit.fit_power_law(re, np.ones_like(re), re, 0.4)


def test_the_law_in_pe_agrees_with_scipy():
    pe = np.geomspace(100, 1e4, 12)
    nu = (5 + 0.025 * pe**0.8) * NOISE
    values, covariance = optimize.curve_fit(lambda x, a, b, c: a + b * x**c, pe, nu, (5, 0.02, 0.8), sigma=nu)
    margins = stats.t.ppf(0.975, 9) * np.sqrt(np.diag(covariance))
    found = fit.fit_peclet_law(pe, nu)
    expected = np.column_stack([values, values - margins, values + margins])
    assert np.array([found.a, found.b, found.c]) == pytest.approx(expected, rel=1e-4)


def test_c_is_held_for_three_points():
    pe = np.array([200, 900, 4000])
    found = fit.fit_peclet_law(pe, 7 + 0.025 * pe**0.8)
    assert (found.held, found.a.value, found.b.value) == (True, pytest.approx(7), pytest.approx(0.025))


def test_a_straight_line_agrees_with_scipy():
    expected = stats.linregress(PR, NOISE)
    intercept, slope = fit.straight_line(PR, NOISE)
    assert (intercept.value, slope.value) == pytest.approx((expected.intercept, expected.slope))
    assert slope.high - slope.value == pytest.approx(stats.t.ppf(0.975, 10) * expected.stderr)
