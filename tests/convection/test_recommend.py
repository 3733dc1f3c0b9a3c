"""The recommended Nu of developed flow, and what is said of its accuracy."""

import numpy as np
import pytest

from turbheat import pipe
from turbheat.convection.evidence import errors
from turbheat.convection.recommend import LAWS, developed, recommend, recommended
from turbheat.report.trust import accuracy, beyond_the_points, metal_scatter, reason, trust
from turbheat.solvers import lyon_integral

both_walls = pytest.mark.parametrize("wall", ["temperature", "flux"])
PR = np.array([1e-4, 0.004, 0.02, 0.1, 0.49, 0.5, 7, 2000, 2200, 2500, 1e6])[:, None]


@pytest.mark.parametrize(
    ("re", "pr", "name", "inside"),
    [
        (1000, 7, "laminar", True),
        (1000, 0.001, "laminar", True),
        (3000, 7, "transition", True),
        (3000, 0.01, "lyon_transition", True),
        (3000, 5000, "gnielinski_petukhov", True),
        (5e4, 0.5, "gnielinski", True),
        (5e4, 0.49, "lyon_integral", True),
        (1e5, 0.005, "lyon_integral", True),
        (1e5, 2200, "gnielinski_petukhov", True),
        (1e5, 5000, "petukhov", True),
        (6e6, 100, "gnielinski", False),
        (1e5, 0.001, "lyon_integral", False),
    ],
)
def test_the_recommendation_suits_the_regime(re, pr, name, inside):
    assert recommend(re, pr, "flux") == name
    assert recommended(re, pr, "flux").in_range == inside
    assert (reason(name) == "") == (re == 3000 and pr < 2000)


@both_walls
def test_the_named_law_gives_the_same_number(wall):
    re = np.array([1e-3, 2300, 2301, 3999, 4000, 4001, 1e5, 5e6, 1e7, 1e10])
    found = recommended(re, PR, wall)
    assert developed(re, PR, wall) == pytest.approx(found.value, rel=1e-12)
    assert found.in_range[1:, re <= 5e6].all() and not found.in_range[:, -1].any()


@both_walls
def test_nu_neither_jumps_nor_falls_as_re_rises(wall):
    seams = np.array([2300, 4000, 1e4, 1e6, 5e6, 1e7])
    assert developed(seams * (1 + 1e-12), PR, wall) == pytest.approx(developed(seams, PR, wall), rel=1e-6)
    nu = developed(np.geomspace(1e-3, 1e10, 400), PR, wall)
    assert np.isfinite(nu).all() and (np.diff(nu) >= 0).all()


@both_walls
def test_nu_neither_jumps_nor_falls_where_gnielinski_hands_over(wall):
    nu = developed(np.array([[3000], [4000], [1e5], [5e6]]), np.linspace(1900, 2600, 701), wall)
    assert np.diff(np.log(nu)).min() > 0 and np.diff(np.log(nu)).max() < 1e-3


def test_a_wall_temperature_never_gives_more_than_a_flux():
    re = np.geomspace(100, 1e10, 60)
    assert (developed(re, PR, "temperature") <= developed(re, PR, "flux")).all()


@both_walls
def test_a_metal_gets_the_solver_at_its_wall_condition(wall):
    assert developed(1e5, 0.01, wall) == pytest.approx(
        lyon_integral(1e5, 0.01, "musker_fitted", "kays_fitted", wall=wall).nu
    )


def test_the_error_of_a_law_is_over_the_points_that_it_is_meant_for():
    """Skupinski's law holds at a flux, for Pr ≤ 0.05 and Pe ≥ 100: nine points of Pirozzoli and Wei."""
    re = np.array([5300, *[44_000] * 3, *[82_500] * 3, 133_000, 133_000])
    pr = np.array([0.025, *[0.00625, 0.0125, 0.025] * 2, 0.00625, 0.0125])
    by_hand = pipe.skupinski(re, pr) / [6.466, 7.349, 8.677, 11.64, 8.395, 10.96, 16.01, 9.836, 13.69] - 1
    score = errors("skupinski").score()
    assert (score.count, score.mean, score.rms) == pytest.approx((9, by_hand.mean(), np.mean(by_hand**2) ** 0.5))
    assert accuracy("skupinski", 0.01).startswith(f"{100 * score.rms:.1f}")


@pytest.mark.parametrize(
    ("name", "pr", "says"),
    [
        ("gnielinski", 0.7, "published points for gases"),
        ("gnielinski", 5, "published points for liquids"),
        ("gnielinski", 500, "no reference points for viscous liquids"),
        ("gnielinski", 0.01, "no reference points for liquid metals"),
        ("transition", 5, "no reference points"),
        ("lyon_integral", 0.01, "it was fitted to 27."),
        ("laminar", 5, "exact"),
    ],
)
def test_how_far_to_trust_a_law(name, pr, says):
    assert name in LAWS and says in trust(name, pr)


def test_a_flow_past_the_reference_points_is_told_so():
    assert "end at Re = 1.33e5" in beyond_the_points(1e6, 0.01)
    assert beyond_the_points(1e5, 0.01) == beyond_the_points(1e6, 500) == ""


def test_real_rigs_are_mentioned_for_turbulent_metals_alone():
    assert f"Nu = {4.82 + 0.0185 * 1000**0.827:.1f} here." in metal_scatter(1e5, 0.01)
    assert "outside its range" in metal_scatter(5e6, 0.01)
    assert metal_scatter(1e5, 0.7) == metal_scatter(1000, 0.01) == ""
