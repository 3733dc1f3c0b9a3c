"""`flat_plate.solve`: varying properties, worked answers, what is left out, and bad input."""

import doctest
import warnings

import numpy as np
import pytest
from scipy import integrate

from turbheat import InputError, RangeWarning, flat_plate, fluids, plate
from turbheat.base.solutions import quietly
from turbheat.flat_plate import solving
from turbheat.solvers.developing.plate import plate_layer

OIL = {"fluid": "engine_oil", "temperature": 293.15, "t_wall": 373.15, "velocity": 3, "length": 0.5}
AIR = {"fluid": "air", "temperature": 293.15, "t_wall": 333.15, "velocity": 20, "length": 1}
WATER = AIR | {"fluid": "water", "velocity": 3}


def solve(case, **changes):
    with quietly():
        return flat_plate.solve(**case | changes)


def says(case, **changes):
    return " ".join(solve(case, **changes).warnings)


def by_collocation(key, t_free, t_wall):
    """q_w, τ_w and δ_t at x = 1 m and u_∞ = 1 m/s, from the layer's equations in y itself, with no transformation.

    With s = y/√x and the mass flow F(s) = ∫ ρu ds: (μ u′)′ + F u′/2 = 0, and (λ T′)′ + c_p F T′/2 = 0.
    """
    stream = fluids.properties(key, t_free)
    unit = np.sqrt(stream.mu / stream.rho)

    def slopes(_, state):
        mass, u, shear, theta, flux = state
        here = fluids.properties(key, t_wall + np.clip(theta, 0, 1) * (t_free - t_wall))
        du, dtheta = shear * stream.mu / here.mu, flux * stream.k / here.k
        carried = stream.pr * here.cp / stream.cp
        return [u * here.rho / stream.rho, du, -mass * du / 2, dtheta, -carried * mass * dtheta / 2]

    s, thin = 20 * np.linspace(0, 1, 200) ** 3, 0.35 * np.cbrt(stream.pr)
    guess = [
        3 * np.log(np.cosh(s / 3)),
        np.tanh(s / 3),
        np.exp(-s / 3) / 3,
        np.tanh(thin * s),
        thin * np.exp(-thin * s),
    ]
    found = integrate.solve_bvp(
        slopes, lambda a, b: [a[0], a[1], a[3], b[1] - 1, b[3] - 1], s, guess, tol=1e-3, max_nodes=20_000
    )
    assert found.success
    fine = np.geomspace(1e-3, 20, 4000)
    edge = fine[np.argmax(found.sol(fine)[3] >= 0.99)] * unit
    return found.y[4, 0] * stream.k * (t_wall - t_free) / unit, found.y[2, 0] * stream.mu / unit, edge


@pytest.mark.parametrize(
    ("key", "t_free", "t_wall"),
    [
        ("engine_oil", 293.15, 373.15),
        ("engine_oil", 373.15, 293.15),
        ("engine_oil", 425, 275),
        ("glycerin", 360, 290),
        ("water", 283.15, 363.15),
        ("water", 363.15, 283.15),
        ("solar_salt", 560, 850),
    ],
)
def test_a_laminar_liquid_against_scipys_similarity_solution(key, t_free, t_wall):
    found = solve(
        {"fluid": key, "temperature": t_free, "t_wall": t_wall, "velocity": 1, "length": 1}, re_transition=1e8
    )
    flux, shear, edge = by_collocation(key, t_free, t_wall)
    assert (found.heat_flux_end, found.shear_stress) == pytest.approx((flux, shear), rel=0.005)
    assert (found.heat_rate, found.drag) == pytest.approx((2 * flux, 2 * shear), rel=0.005)
    assert found.delta_thermal == pytest.approx(edge, rel=0.02)


@pytest.mark.parametrize(("t_free", "t_wall"), [(293.15, 900), (900, 293.15)])
def test_the_film_temperature_serves_a_gas(t_free, t_wall):
    found = solve(AIR, temperature=t_free, t_wall=t_wall, velocity=1)
    assert (found.heat_flux_end, found.shear_stress) == pytest.approx(
        by_collocation("air", t_free, t_wall)[:2], rel=0.03
    )
    assert found.heat_rate == solve(AIR, temperature=t_free, t_wall=t_wall, velocity=1, model="hand").heat_rate


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"heat_rate": 19_790, "drag": 60.4}),
        ({"temperature": 373.15, "t_wall": 293.15}, {"heat_rate": -6610, "drag": 9.37}),
    ],
)
def test_oil_against_a_separate_similarity_solution(changes, expected):
    found = solve(OIL, **changes)
    assert {name: getattr(found, name) for name in expected} == pytest.approx(expected, rel=0.01)


def test_a_turbulent_liquid_has_whitakers_factor_on_the_streams_properties():
    stream, wall = fluids.properties("water", 293.15), fluids.properties("water", 333.15)
    nu = plate.log_law(stream.rho * 3 / stream.mu, stream.pr) * (stream.mu / wall.mu) ** 0.25
    assert solve(WATER).alpha == pytest.approx(nu * stream.k)


@pytest.mark.parametrize("wall", ["temperature", "flux"])
def test_a_liquid_metal_follows_the_marched_layer(wall):
    re, pr = np.geomspace(3e5, 1e9, 9)[:, None], np.array([0.004, 0.025, 0.1, 0.45])
    with quietly():
        turbulent = flat_plate.solve_layer(re=re, pr=pr, wall=wall, re_transition=1e3)
        laminar = flat_plate.solve_layer(re=2e5, pr=pr, wall=wall)
    assert turbulent.nu == pytest.approx(plate_layer(re, pr, wall).nu, rel=0.12)
    assert laminar.nu == pytest.approx(plate_layer(2e5, pr, wall, re_transition=1e10).nu, rel=0.03)


def test_a_turbulent_metal_is_warned_of_with_the_spread_and_a_laminar_one_is_not():
    with pytest.warns(RangeWarning, match="No measurements .* Churchill's law gives 402"):
        assert 153 < flat_plate.solve_layer(re=1e7, pr=0.005).nu < 176  # the span of separately marched layers
    laminar = flat_plate.solve_layer(re=2e5, pr=0.025)
    assert (laminar.nu, laminar.warnings) == (pytest.approx(34.9, rel=0.02), ())
    with pytest.warns(RangeWarning, match="% above that of the recommended law"):
        flat_plate.solve_layer(re=1e7, pr=0.005, law="churchill")


def test_lienhards_law_has_a_value_for_a_metal_though_it_is_outside_its_range():
    with pytest.warns(RangeWarning):
        found = flat_plate.solve_layer(re=np.array([2e3, 1e5]), pr=0.005, law="lienhard")
    assert found.nu_mean == pytest.approx(0.664 * np.sqrt([2e3, 1e5]) * np.cbrt(0.005), rel=1e-3)


def test_incroperas_problem_7_2():
    oil = fluids.Properties(rho=864, cp=1081 * 0.14 / (864 * 86.1e-6), k=0.14, mu=864 * 86.1e-6)
    found = flat_plate.solve(fluid=oil, temperature=373.15, t_wall=293.15, velocity=0.1, length=1)
    assert (found.delta_thermal, found.heat_flux_end, found.shear_stress) == pytest.approx(
        (0.0143, -1300, 0.0842), rel=0.005
    )


def test_radiation_adds_to_convection():
    bare, grey = solve(AIR), solve(AIR, emissivity=0.8)
    assert grey.heat_radiation == pytest.approx(0.8 * 5.670374e-8 * (333.15**4 - 293.15**4))
    assert (grey.heat_rate, bare.heat_radiation) == (pytest.approx(bare.heat_rate + grey.heat_radiation), None)


HOT_OIL = {"fluid": "oil", "temperature": 303.15, "t_wall": 423.15, "velocity": 4, "length": 1}


@pytest.mark.parametrize(
    ("words", "case", "within", "past"),
    [
        ("too much across the layer", OIL | {"model": "hand"}, {"t_wall": 303.15}, {"t_wall": 313.15}),
        ("The regime is in doubt", HOT_OIL, {"velocity": 2}, {}),
        ("The regime is in doubt", HOT_OIL | {"model": "hand"}, {"velocity": 2}, {}),
        ("Whitaker's viscosity factor holds", WATER | {"temperature": 278.15}, {}, {"t_wall": 363.15}),
        ("recovery temperature", AIR | {"t_wall": 303.15}, {"velocity": 45}, {"velocity": 50}),
        ("recovery temperature", OIL | {"t_wall": 294.15}, {"velocity": 2}, {"velocity": 4}),
        ("at its mean temperature", OIL | {"wall": "flux"}, {"t_wall": 300}, {"t_wall": 320}),
        ("Buoyancy", AIR, {"velocity": 4}, {"velocity": 3}),
        ("Buoyancy", OIL, {"velocity": 0.7}, {"velocity": 0.3}),
        ("Mach", AIR | {"t_wall": 500}, {"velocity": 100}, {"velocity": 110}),
        ("boils", WATER, {"t_wall": 372}, {"t_wall": 375}),
        ("not thin", OIL, {"length": 0.05}, {"length": 0.02}),
    ],
)
def test_each_guard_on_both_sides(words, case, within, past):
    assert words not in says(case, **within)
    assert words in says(case, **past)


def test_the_heat_on_the_recovery_temperature_is_estimated():
    # 1141 W, worked separately with T_r = T + Pr^(1/3) u²/(2 c_p).
    assert "about 1.1 kW" in says(AIR, velocity=100, t_wall=303.15)


def test_the_laminar_recovery_factor_is_pohlhausens():
    """r = 2 Pr ∫ g^Pr ∫ g^(2 − Pr) dη dη for g = f″ of Blasius's layer, which is the ODE below."""

    def slopes(_, y, pr):
        f, u, shear, gradient, _ = y
        return [u, shear, -f * shear / 2, 2 * pr * shear**2 - pr * f * gradient / 2, gradient]

    for pr in (0.7, 7, 100, 3000):
        exact = integrate.solve_ivp(slopes, (0, 12), [0, 0, 0.332057, 0, 0], "LSODA", args=(pr,), rtol=1e-6).y[4, -1]
        found = solve(AIR, fluid=fluids.Properties(1000, 2000, 2000 * 0.1 / pr, 0.1), velocity=2)
        assert (found.t_recovery - 293.15) * 2 * 2000 / 2**2 == pytest.approx(exact, rel=0.04)


def test_warnings_are_raised_and_kept():
    with pytest.warns(RangeWarning, match="Buoyancy"):
        assert len(flat_plate.solve(**AIR | {"velocity": 1}).warnings) == 1
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert len(repr(flat_plate.solve(**AIR)).splitlines()) < 30


@pytest.mark.parametrize("case", [AIR | {"emissivity": 0.5}, WATER])
def test_arrays_give_what_single_cases_give(case):
    case, speeds, fluxes = case | {"t_wall": None}, np.array([[0.3], [9]]), np.array([-200, 0, 900])
    many = solve(case, velocity=speeds, heat_flux=fluxes)
    assert many.along.t_wall.shape[:2] == many.drag.shape == (2, 3)
    for row, column in np.ndindex(2, 3):
        one = solve(case, velocity=speeds[row, 0], heat_flux=fluxes[column])
        assert isinstance(one.t_wall_peak, float)
        assert many.along.t_wall[row, column] == pytest.approx(one.along.t_wall, abs=1e-4)
        assert (one.along.x[-1], one.along.alpha[-1]) == pytest.approx((1, one.alpha))


def test_a_law_may_be_given_as_itself_and_then_takes_the_film_temperature():
    assert solve(WATER, law=plate.textbook).t_props == pytest.approx(313.15)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"t_wall": None}, "t_wall"),
        ({"power": 5}, "power"),
        ({"temperature": 20}, "temperature"),
        ({"t_wall": 3000}, "t_wall"),
        ({"velocity": "fast"}, "velocity"),
        ({"velocity": None}, "velocity"),
        ({"pressure": [1e5, "high"]}, "pressure"),
        ({"sides": 1.5}, "sides"),
        ({"law": plate.laminar}, "law"),
        ({"model": "exact"}, "model"),
        ({"fluid": "water", "emissivity": 0.5}, "emissivity"),
        ({"length": [1, 2], "width": [1, 2, 3]}, None),
    ],
)
def test_bad_input_is_named(changes, name):
    with pytest.raises(InputError) as caught:
        solve(AIR, **changes)
    assert caught.value.name == name


def test_the_docstrings_examples():
    assert doctest.testmod(solving) == (0, 3)
