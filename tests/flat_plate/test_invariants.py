"""What holds for every plate, over seeded random cases."""

import csv
from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate

from turbheat import flat_plate, fluids
from turbheat.base.solutions import quietly
from turbheat.cases import compute
from turbheat.flat_plate.layer import LAWS, RECOMMENDED, Layer
from turbheat.flat_plate.solution import local_values

every_law = pytest.mark.parametrize("law", [RECOMMENDED, *LAWS])
every_fluid = pytest.mark.parametrize("key", fluids.FLUIDS)
both_walls = pytest.mark.parametrize("wall", ["temperature", "flux"])


def spread(rng, low, high, size=None):
    return np.exp(rng.uniform(np.log(low), np.log(high), size))


def layers(law, wall, count):
    rng = np.random.default_rng(1)
    for index in range(count):
        pr = spread(rng, 0.004 if law in (RECOMMENDED, "churchill", "low_prandtl") else 0.65, 300)
        turn, unheated = spread(rng, 5e4, 2e6), rng.uniform(0, 0.9) * (index % 2)
        yield Layer(turn * spread(rng, 0.3, 100), pr, turn, wall, law, unheated)


def solve(plate, **changes):
    with quietly():
        return flat_plate.solve(**plate | changes)


def plates(key, wall, count):
    rng, (low, high, *_) = np.random.default_rng(2), fluids.FLUIDS[key].span()
    for index in range(count):
        t_free, length = low + (high - low) * rng.uniform(0.2, 0.8), spread(rng, 0.1, 5)
        yield {
            "fluid": key,
            "temperature": t_free,
            "t_wall": t_free + rng.uniform(-1, 1) * min(20, (high - low) / 5),
            "velocity": spread(rng, 0.5, 10),
            "length": length,
            "width": spread(rng, 0.1, 5),
            "sides": index % 2 + 1,
            "unheated": length * rng.uniform(0, 0.8) * (index % 3 == 0),
            "emissivity": 0.8 * (fluids.FLUIDS[key].gas and index == 1),
            "wall": wall,
        }


def integral(function, layer):
    """By SciPy, over the heated part."""
    start = layer.unheated
    points = [x for x in layer.transition * np.array([0.3, 1, 3]) if start < x < 1] or None
    return integrate.quad(lambda x: float(function(x)), start, 1, points=points, epsrel=1e-6, limit=200)[0]


@every_law
@both_walls
def test_the_mean_is_the_integral_of_the_local(law, wall):
    for layer in layers(law, wall, 4):
        heated = 1 - layer.unheated
        if wall == "flux":
            expected = heated / integral(lambda x, layer=layer: 1 / layer.alpha(x), layer)
        elif layer.main_law.name == "churchill":  # whose 0.45 has no integral from the edge, and is added once
            whole = replace(layer, unheated=0.0)
            excess = integral(lambda x, a=layer, b=whole: a.alpha(x) * (1 - 0.45 / b.nu(x)), layer)
            expected = excess / heated + 0.45
        else:
            expected = integral(layer.alpha, layer) / heated
        assert layer.nu_mean == pytest.approx(expected, rel=1e-4 if layer.gradual or layer.unheated else 1e-6)


@every_law
@both_walls
def test_more_speed_gives_more_heat_and_only_the_local_value_jumps(law, wall):
    for layer in layers(law, wall, 4):
        faster = replace(layer, re=layer.re_transition * np.geomspace(0.1, 10, 1000))  # in steps of 0.46 %
        mean, drag = np.diff(np.log(faster.nu_mean)), np.diff(np.log(faster.friction_mean * faster.re**2))
        assert 0 < mean.min() <= mean.max() < 0.1 and 0 < drag.min() <= drag.max() < 0.03
        edge = replace(layer, re=layer.re_transition * np.array([1 - 1e-9, 1 + 1e-9]))
        assert edge.nu_mean[0] == pytest.approx(edge.nu_mean[1], rel=1e-6)
        assert np.count_nonzero(np.abs(np.diff(np.log(faster.nu(1.0)))) > 0.03) == (0 if layer.gradual else 1)


@both_walls
@pytest.mark.parametrize("re", [1e4, 4e5, 6e5, 1e8])
def test_the_recommendation_has_no_jump_in_pr(re, wall):
    for pr in (0.5, 0.6):
        layer = Layer(re, pr * np.array([1 - 1e-9, 1 + 1e-9]), 5e5, wall)
        for value in (layer.nu(1.0), layer.nu_mean):
            assert value[0] == pytest.approx(value[1], rel=1e-6)


@every_law
@both_walls
def test_an_unheated_start_vanishes_smoothly(law, wall):
    layer = Layer(2e6, 0.71, 5e5, wall, law, np.array([0, 1e-12]))
    assert layer.nu_mean[1] == pytest.approx(replace(layer, unheated=0.0).nu_mean, rel=1e-4)


@every_fluid
@both_walls
def test_more_speed_or_length_never_gives_less_heat(key, wall):
    for plate in plates(key, wall, 2):
        for name in ("velocity", "length"):
            solution = solve(plate, **{name: plate[name] * np.geomspace(1, 10, 60)})
            assert (np.diff(np.abs(solution.heat_rate)) > 0).all() and (np.diff(solution.drag) > 0).all()


@every_fluid
@both_walls
def test_a_power_returns_the_wall_temperature_that_gave_it_and_the_energy_balances(key, wall):
    for plate in plates(key, wall, 2):
        found = solve(plate, t_wall=None, power=solve(plate).heat_rate)
        assert found.t_wall_mean == pytest.approx(plate["t_wall"], abs=1e-3)
        heated = plate["sides"] * plate["width"] * (plate["length"] - plate["unheated"])
        assert found.heat_rate == pytest.approx(found.heat_flux * heated)
        if wall == "flux":
            x = np.linspace(found.layer.unheated, 1, 4001)
            local, t_free = local_values(found.balance, (x[1:] + x[:-1]) / 2), plate["temperature"]
            walls, radiated = (
                local["t_wall"] - t_free,
                plate["emissivity"] * 5.670374e-8 * (local["t_wall"] ** 4 - t_free**4),
            )
            assert local["alpha"] * walls + radiated == pytest.approx(found.heat_flux, rel=1e-4)
            assert radiated.mean() * heated == pytest.approx(found.heat_radiation or 0, rel=2e-3)
            assert walls.mean() == pytest.approx(found.t_wall_mean - t_free, rel=2e-3)
            assert np.abs(walls).max() == pytest.approx(abs(found.t_wall_peak - t_free), rel=5e-3)


def test_of_two_walls_that_draw_the_same_flux_the_nearer_is_found():
    # A colder film thickens the oil until its layer is laminar, and then draws less.
    plate = {"fluid": "engine_oil", "temperature": 393.15, "velocity": 10, "length": 2, "wall": "flux", "model": "hand"}
    walls = np.linspace(392, 253, 400)
    drawn = -solve(plate, t_wall=walls).heat_flux
    top = np.argmax(np.diff(drawn) < 0)
    assert top > 0 and drawn[top:].min() < 0.9 * drawn[top]
    for share in (0.9, 0.99):
        assert solve(plate, heat_flux=-share * drawn[top]).t_wall_mean > walls[top]


@pytest.mark.parametrize("column", ["t_wall", "heat_flux"])
def test_a_batch_gives_what_single_cases_give(run, tmp_path, column):
    rng = np.random.default_rng(3)
    rows = [
        {"fluid": fluid, "temperature": 30, "velocity": spread(rng, 0.5, 20), "length": spread(rng, 0.3, 3)}
        | {"unheated": 0.2 * (index % 2), "width": 0.5, "sides": 2, column: rng.uniform(40, 80)}
        for fluid in ("air", "water", "mercury", "engine_oil")
        for index in range(5)
    ]
    lines = [",".join(rows[0]), *(",".join(map(str, row.values())) for row in rows)]
    (path := tmp_path / "plates.csv").write_text("\n".join(lines))
    for row, found in zip(rows, csv.DictReader(run("batch plate", path).stdout.splitlines()), strict=True):
        single = compute("plate", **row)
        assert found["method"] == single["method"]
        assert set(found["out_of_range"].split()) == {
            n for n, each in single["results"].items() if not each["in_range"]
        }
        for name in ("alpha", "heat_rate", "drag", "t_wall_mean", "t_wall_end", "t_wall_peak"):
            assert float(found[name]) == pytest.approx(single["results"][name]["value"], rel=1e-5)
