"""`tube.solve` as a library: its units, its arrays, its warnings and its refusals."""

import doctest
import math
import warnings

import numpy as np
import pytest

import turbheat
from tests.tube.marching import marched
from turbheat import InputError, RangeWarning, tube
from turbheat.fluids import Properties
from turbheat.tube import problem, solving

pytestmark = pytest.mark.filterwarnings("ignore::turbheat.RangeWarning")
WATER = {"fluid": "water", "flow": 2, "diameter": 0.04, "length": 4, "t_in": 303.15, "t_wall": 363.15}
NUMBERS = ("t_out", "heat_rate", "alpha", "pressure_drop", "length", "flow", "t_wall_out", "t_wall_mean", "friction")


def test_a_tube_in_kelvin_against_scipy_and_coolprop():
    r = tube.solve(**WATER)
    t_out, _, alpha, drop = marched("water", 2, 0.04, 4, 30, (0, 99.9), is_gas=False, t_wall=90)
    assert (r.t_out - 303.15, r.alpha, r.pressure_drop) == pytest.approx((t_out - 30, alpha, drop), rel=5e-3)
    assert {type(getattr(r, name)) for name in NUMBERS} == {float}
    assert (r.along.x[0], r.along.x[-1], r.along.t_bulk[0], r.along.t_bulk[-1]) == (0, 4, 303.15, r.t_out)
    assert r.along.pressure_drop[-1] == r.pressure_drop
    assert np.trapezoid(r.along.heat_flux, r.along.x) * math.pi * 0.04 == pytest.approx(r.heat_rate, rel=5e-3)
    assert (r.u_overall, r.alpha_measured, r.warnings) == (None, None, ())
    assert len(repr(r).splitlines()) < 24


@pytest.mark.parametrize("fluid", ["water", "air"])
def test_a_dozen_cells_are_good_to_a_tenth_of_a_per_cent_in_turbulent_flow(fluid):
    flow, length, t_wall = np.random.default_rng(2).uniform((0.5, 1, 325), (2, 10, 365), (50, 3)).T
    given = WATER | {
        "fluid": fluid,
        "flow": flow * (1 if fluid == "water" else 0.02),
        "length": length,
        "t_wall": t_wall,
    }
    few, many = (tube.solve(**given, cells=cells) for cells in (12, 400))
    assert few.along.x.shape == (50, 14)
    for name in ("heat_rate", "alpha", "pressure_drop"):
        assert getattr(few, name) == pytest.approx(getattr(many, name), rel=1e-3)


def test_the_docstring_s_example():
    assert doctest.testmod(solving) == (0, 2)


def test_it_takes_the_library_s_own_fluid_and_law():
    r = tube.solve(
        **WATER | {"fluid": Properties(1000, 4200, 0.6, 1e-3)}, method=turbheat.pipe.colburn, entrance="none"
    )
    assert r.nu == pytest.approx(0.023 * (8 / (math.pi * 0.04e-3)) ** 0.8 * 7 ** (1 / 3))
    assert r.method == "colburn"


def test_a_neutral_option_changes_nothing_and_a_misspelt_one_is_refused():
    assert tube.solve(**WATER, method="recommended", inlet="handbook").t_out == tube.solve(**WATER).t_out
    with pytest.raises(TypeError, match="roughnes"):
        tube.what_if(**WATER, roughnes=1e-3)


def test_each_warning_is_raised_too():
    with pytest.warns(RangeWarning) as raised:
        r = tube.solve(**WATER | {"t_wall": 400})
    assert [str(each.message) for each in raised] == list(r.warnings)
    assert "Water boils at 99.97 °C (373.12 K)" in r.warnings[0]


@pytest.mark.parametrize("model", ["along", "hand"])
@pytest.mark.parametrize(
    "posed",
    [
        {},
        {"length": None, "t_out": 320},
        {"flow": None, "t_out": 325, "length": np.array([0.5, 1, 4, 7])},
        {"t_wall": None, "t_outside": 280, "emissivity": 0.9, "pipe_size": "DN40", "diameter": None},
        {"t_wall": None, "heat_flux": 2e3, "flux_shape": "sine"},
        {"t_in": np.array([[300], [400]]), "t_wall": 350},  # the second is pressurised
        {"pressure": np.array([[1e5], [5e5]]), "t_wall": 380},
    ],
    ids=lambda posed: " ".join(posed),
)
def test_a_case_in_an_array_is_what_it_is_alone(model, posed, monkeypatch):
    monkeypatch.setattr(problem, "GROUP", 3)
    given = WATER | {"flow": np.array([0.02, 0.07, 0.5, 200]), "model": model} | posed
    many = tube.solve(**given)
    shape = np.shape(many.t_out)
    said = [each for source in (*many.validity.values(), *many.guards) for each in source.messages(shape)]
    for flat, index in enumerate(np.ndindex(shape)):
        one = tube.solve(**{k: np.broadcast_to(v, shape)[index] if np.ndim(v) else v for k, v in given.items()})
        assert [getattr(many, name)[index] for name in NUMBERS] == pytest.approx(
            [getattr(one, name) for name in NUMBERS], rel=1e-6
        )
        assert (many.method[index], many.along.t_bulk[index][-1]) == (one.method, many.t_out[index])
        alone = {text for source in (*one.validity.values(), *one.guards) for _, text in source.messages(())}
        assert {text for case, text in said if case == flat} == alone


def test_an_impossible_case_is_refused_by_solve_and_is_a_gap_in_what_if():
    given = WATER | {"t_wall": None, "heat_flux": np.array([1e5, 1e7, 2e5])}
    with pytest.raises(InputError, match="Water boils") as refusal:
        tube.solve(**given)
    assert refusal.value.name == "heat_flux"
    with warnings.catch_warnings(action="error"):
        heat = tube.what_if(**given).heat_rate
    assert heat == pytest.approx(np.array([1e5, np.nan, 2e5]) * math.pi * 0.16, rel=1e-4, nan_ok=True)


@pytest.mark.parametrize(
    ("changes", "name", "says"),
    [
        ({"t_wall": None}, "wall", "Say what heats the tube"),
        ({"flow": None}, "flow", "Too little is given: flow is missing"),
        ({"flow": None, "length": None, "t_out": 320}, "flow", "flow and length are missing"),
        ({"pressure_drop": 1e3}, "pressure_drop", "Too much is given"),
        ({"length": None, "t_out": 320, "pressure_drop": 1e3}, "pressure_drop", "Give t_out or pressure_drop, not"),
        ({"t_in": 30}, "t_in", r"freezes.*\(30 K\)"),
        ({"flow": -1}, "flow", "from 1e-9"),
        ({"flow": "2"}, "flow", "not the text"),
        ({"flow": [1, np.nan]}, "flow", "not nan"),
        ({"flow": [1, 2], "length": [1, 2, 3]}, None, "broadcast"),
        ({"velocity": 1}, "velocity", "Give flow or velocity, not both"),
        ({"heat_flux": 1}, "heat_flux", "Give t_wall or heat_flux, not both"),
        ({"wall": "none"}, "t_wall", "applies only where wall is temperature"),
        ({"diameter": None, "width": 0.1}, "height", "With width, give height"),
        ({"wall_thickness": 0.002}, "wall_material", "give wall_material or wall_k"),
        ({"alpha_inside": 50, "method": "mikheev"}, "method", "Give alpha_inside or method"),
        ({"t_in": None}, "t_in", "Give t_in"),
        (
            {"t_wall": None, "t_outside": 280, "insulation_material": "foam"},
            "insulation_thickness",
            "With insulation_m",
        ),
        ({"diameter": None, "pipe_size": "DN40", "wall_material": "pvc"}, "wall_thickness", "With wall_material"),
        ({"inlet": "sharp", "entrance": "none"}, "inlet", "applies only where entrance is not none"),
        (
            {"t_wall": None, "flux_shape": "sine", "t_out": 320, "t_wall_out": 330},
            "flux_shape",
            "no flux at the outlet",
        ),
        ({"cells": 2.5}, "cells", "a whole number"),
        ({"model": "exact"}, "model", "one of along, hand"),
        ({"method": "magic"}, "method", "one of recommended"),
        ({"diameter": None, "pipe_size": "2 in sch 7"}, "pipe_size", "schedule"),
        ({"t_wall": None, "t_outside": 280, "outside_fluid": "lava"}, "outside_fluid", "outside_fluid must be"),
    ],
)
def test_nothing_is_filled_in_and_bad_input_is_named(changes, name, says):
    with pytest.raises(InputError, match=says) as refusal:
        tube.solve(**WATER | changes)
    assert refusal.value.name == name
