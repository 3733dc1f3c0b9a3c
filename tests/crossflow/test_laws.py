"""The laws of bodies in cross-flow, against independent evaluations and the `ht` and `fluids` packages."""

import fluids as fluids_package
import ht
import numpy as np
import pytest

from turbheat import bank, outside, sphere

DEEP = {"re": 1e4, "pr": 0.7, "across": 2, "along": 2, "rows": 20}
STAGGERED = DEEP | {"layout": "staggered"}
LOSS = {"re": 1e4, "across": 2, "along": 2, "rows": 20}


@pytest.mark.parametrize(
    ("law", "arguments", "expected"),
    [
        (outside.hilpert, {"re": 1e4, "pr": 0.7}, 50.807),
        (outside.zukauskas, {"re": 1e4, "pr": 7, "prandtl_ratio": 7 / 4}, 154.319),
        (outside.whitaker, {"re": 1e4, "pr": 1, "viscosity_ratio": 4}, (40 + 27.8495) * 2**0.5),
        (outside.square, {"re": 1e4, "pr": 0.7}, 61.238),
        (outside.square_cengel, {"re": 1e4, "pr": 0.7}, 41.83),
        (outside.front, {"re": 1e4, "pr": 0.7, "angle": 40}, 90.165),
        (outside.drag, {"re": [1e4, 5e5, 3.5e6]}, [1.06083, 0.280453, 0.625764]),
        (sphere.whitaker, {"re": 1e4, "pr": 0.71}, 61.163),
        (sphere.ranz_marshall, {"re": 100, "pr": 0.7}, 7.32742),
        (sphere.mcadams, {"re": 1e4, "pr": 0.7}, 92.9398),
        (bank.zukauskas, DEEP, 78.632),
        (bank.zukauskas, STAGGERED, 77.322),
        (bank.zukauskas, DEEP | {"re": 500, "rows": 3}, 0.86 * 0.51 * 500**0.5 * 0.7**0.36),
        (bank.grimison, DEEP, 0.229 * 1e4**0.632),
        (bank.grimison, STAGGERED | {"rows": 1}, 0.68 * 0.482 * 1e4**0.556),
        (bank.grimison, DEEP | {"along": 2.5, "rows": 9}, 0.99 * (0.229 * 0.374 * 1e4 ** (0.632 + 0.581)) ** 0.5),
        (bank.gnielinski, DEEP, 79.859),
        (bank.gnielinski, STAGGERED, 78.394),
        (bank.friction, LOSS, 0.223641),
        (bank.friction, LOSS | {"layout": "staggered"}, 0.356363),
    ],
)
def test_a_law_against_an_independent_evaluation(law, arguments, expected):
    assert law(**arguments) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("re", [2, 20, 300, 1e4, 9e4, 8e5])
def test_against_the_ht_and_fluids_packages(re):
    for pr in (0.7, 50):
        assert outside.zukauskas(re, pr, 2) == pytest.approx(ht.Nu_cylinder_Zukauskas(re, pr, pr / 2))
    assert sphere.drag(re) == pytest.approx(fluids_package.Morrison(re))


def test_the_cylinders_laws_agree_in_air_and_hilperts_bands_join():
    re = np.geomspace(10, 4e5, 200)
    for law in (outside.hilpert, outside.zukauskas):
        assert law(re, 0.71) == pytest.approx(outside.churchill_bernstein(re, 0.71), rel=0.35)  # at the top
    assert np.abs(np.diff(np.log(outside.hilpert(np.geomspace(0.4, 4e5, 5000), 0.71)))).max() < 0.02


@pytest.mark.parametrize("layout", ["inline", "staggered"])
def test_grimisons_table_stays_near_gnielinskis_law(layout):
    across, along = np.meshgrid([1.25, 1.5, 2, 3], [1.25, 1.5, 2, 3])
    case = DEEP | {"across": across, "along": along, "layout": layout}
    assert bank.grimison(**case) == pytest.approx(bank.gnielinski(**case), rel=0.35)  # at the closest pitch


def test_the_narrowest_gap_of_a_flat_staggered_bank_is_the_diagonal():
    assert bank.speed_ratio(2, 1, "staggered") == pytest.approx(1 + 2**0.5)
    assert bank.speed_ratio(2, 2, "staggered") == bank.speed_ratio(2, 1.1, "inline") == 2


@pytest.mark.parametrize(("layout", "along"), [("inline", 1.5), ("staggered", 1.3)])
def test_the_pressure_drop_against_zukauskass_charts(layout, along):
    charts = ht.dP_Zukauskas(Re=1e4, n=10, ST=1.5, SL=along, D=1, rho=2, Vmax=1)
    assert 10 * bank.friction(1e4, 1.5, along, 10, layout) == pytest.approx(charts, rel=0.15)
