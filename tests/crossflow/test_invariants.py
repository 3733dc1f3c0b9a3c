"""What holds for every body, over seeded random cases."""

import numpy as np
import pytest
from scipy import integrate

from turbheat import crossflow, fluids
from turbheat.base.solutions import quietly
from turbheat.crossflow.bodies import BODIES

every_body = pytest.mark.parametrize("body", BODIES)
some_fluids = pytest.mark.parametrize("key", ["air", "helium", "water", "engine_oil", "propylene_glycol"])


def solve(case, **changes):
    with quietly():
        return crossflow.solve(**case | changes)


def spread(rng, low, high):
    return np.exp(rng.uniform(np.log(low), np.log(high)))


def cases(body, key, count):
    rng, fluid = np.random.default_rng(4), fluids.FLUIDS[key]
    low, high, *_ = fluid.span(101325 if key == "water" else None)
    for index in range(count):
        t_free, diameter = low + (high - low) * rng.uniform(0.3, 0.7), spread(rng, 0.005, 0.1)
        case = {
            "body": body,
            "fluid": key,
            "temperature": t_free,
            "diameter": diameter,
            "velocity": spread(rng, 0.2, 10),
        }
        case["t_wall"] = t_free + (-1) ** index * rng.uniform(0.02, 0.2) * (high - low)
        if body == "bank":
            case |= {"layout": ["inline", "staggered"][index // 2 % 2], "rows": rng.integers(1, 30), "columns": 5}
            case |= {name: diameter * rng.uniform(1.25, 3) for name in ("pitch_across", "pitch_along")}
        elif fluid.gas:
            case["emissivity"] = rng.uniform(0, 1)
        yield case


@every_body
@some_fluids
def test_more_speed_gives_more_heat_and_nothing_jumps(body, key):
    for case in cases(body, key, 4):
        found = solve(case, velocity=case["velocity"] * np.geomspace(0.01, 100, 1000))  # in steps of 0.93 %
        for value in (found.heat_rate, found.alpha):
            steps = np.diff(np.log(np.abs(value)))
            assert 0 < steps.min() <= steps.max() < 0.012
        assert np.abs(np.diff(np.log(found.drag))).max() < 0.1  # it falls through the crisis


@every_body
@some_fluids
def test_an_inverse_returns_its_input(body, key):
    for case in cases(body, key, 4):
        found = solve(case)
        assert solve(case, t_wall=None, power=found.heat_rate).t_wall == pytest.approx(case["t_wall"], abs=1e-3)
        assert solve(case, velocity=None, heat_flux=found.heat_flux).velocity == pytest.approx(
            case["velocity"], rel=1e-5
        )


@some_fluids
def test_a_banks_heat_is_its_streams_gain_of_enthalpy(key):
    for case in cases("bank", key, 4):
        found, t_in = solve(case), case["temperature"]
        flow = fluids.properties(key, t_in).rho * case["velocity"] * 5 * case["pitch_across"]
        gain = integrate.quad(lambda t: fluids.properties(key, t).cp, t_in, found.t_out, epsrel=1e-5)[0]
        assert found.heat_rate == pytest.approx(flow * gain, rel=1e-4)
        assert found.along.t_bulk[[0, -1]] == pytest.approx([t_in, found.t_out])


@some_fluids
def test_more_rows_give_more_heat_and_lose_more_pressure(key):
    for case in cases("bank", key, 4):
        found = solve(case, rows=np.arange(1, 30))
        assert (np.diff(np.abs(found.heat_rate)) > 0).all() and (np.diff(found.pressure_drop) > 0).all()
        assert (np.abs(found.t_out - case["temperature"]) < abs(case["t_wall"] - case["temperature"])).all()


@every_body
def test_arrays_give_what_single_cases_give(body):
    case = next(cases(body, "air", 1))
    if body != "bank":
        case |= {"solid": "brass", "t_end": case["temperature"] + 5}
    speeds, pressures = np.array([[2], [20]]), [1e5, 2e5, 5e5]
    many = solve(case, velocity=speeds, pressure=pressures)
    for row, column in np.ndindex(2, 3):
        one = solve(case, velocity=speeds[row, 0], pressure=pressures[column])
        for name in ("heat_rate", "drag", "t_out" if body == "bank" else "time"):
            assert isinstance(getattr(one, name), float)
            assert getattr(many, name)[row, column] == pytest.approx(getattr(one, name))
    profile = many.along.t_bulk if body == "bank" else many.cooling.t_wall
    assert profile.shape[:2] == (2, 3)
