"""Each term that a tube's models leave out is warned of on one side of its threshold, and not on the other."""

import re
from urllib.parse import parse_qsl

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from turbheat import tube
from turbheat.cases import solve
from turbheat.cases.tube.lessons import EXAMPLES

IN_AIR = {"t_outside": 20, "emissivity": 0.9}
OIL_LINE = {"fluid": "engine_oil", "diameter": 0.025, "length": 100, "t_in": 30, "t_outside": 20, "alpha_outside": 10}
CO2_LINE = {"fluid": "CO2", "pressure": "50 bar", "diameter": 0.025, "length": 50, "t_in": 40, **IN_AIR}
BARE = {"flow": 0.05, "diameter": 0.012, "length": 100, "t_in": 95, "t_outside": 10, "emissivity": 0.9}
LOOP = {"fluid": "MEG", "flow": 1, "diameter": 0.03, "length": 5, "t_in": 0, "outside_fluid": "water"}
SLOW = {"flow": 0.01, "diameter": 0.01, "length": 6, "t_in": 20}
HOT = {"pressure": "3 bar", "flow": 0.2, "diameter": 0.01, "t_in": 60, "length": 25}
MICRO = {"fluid": "air", "flow": 1e-5, "diameter": 0.001, "length": 0.05, "heat_flux": 1e3, "wall_thickness": 2e-4}
STEAM = {"find": "condensate", "t_outside": 20}


def warnings(**inputs):
    return " ".join(note.text for note in solve("tube", **inputs).notes if note.warning)


def number_after(words, text):
    return float(re.search(words + r" ([\d.]+)", text)[1])


@pytest.mark.parametrize(
    ("says", "inputs", "name", "quiet", "warned"),
    [
        ("free convection would make", SLOW, "heat_flux", 20, 4000),
        ("at which the liquid boils", HOT, "heat_flux", 4e4, 6.5e4),
        ("this flow cannot pass", HOT | {"heat_flux": 1e4}, "length", 25, 50),
        ("Water boils at", {}, "t_wall", 99, 101),
        ("Viscous heating", OIL_LINE, "velocity", 0.1, 2),
        ("Joule–Thomson", CO2_LINE, "flow", 0.1, 1),
        ("Mach", {"fluid": "air", "length": 0.5, "t_wall": 40}, "velocity", 90, 120),
        ("conduction along the pipe", {"fluid": "sodium", "t_in": 400, "t_wall": 410}, "flow", 0.2, 0.15),
        ("Conduction along the wall", MICRO, "wall_material", "glass", "copper"),
        ("entrance effect is large", {"entrance": "none"}, "length", 0.44, 0.36),
        ("no correction for the wall", {"fluid": "oil", "t_in": 100, "model": "hand"}, "t_wall", 140, 20),
        ("Radiation is left out", {"t_in": 90, "t_outside": 20}, "outside_velocity", 10, 0),
        ("buoyancy and the cross-flow", {"t_in": 90, "t_outside": 20, "emissivity": 0.05}, "outside_velocity", 2, 0.3),
        ("greatest density", LOOP | {"t_in": 2}, "t_outside", 3, 8.4),
        ("Outside, water freezes", LOOP | {"t_outside": 10}, "t_in", 1, -8),
        (
            "serves up to",
            {"fluid": "oil", **IN_AIR, "insulation_thickness": 0.03, "insulation_material": "foam"},
            "t_in",
            90,
            320,
        ),
        ("film of condensate", STEAM, "alpha_outside", 400, 700),
        (
            "cannot really be measured",
            {"length": 4, "t_out": 30.5, "flow": 2, "diameter": 0.04, "t_outside": 90},
            "alpha_outside",
            5000,
            200,
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_both_sides(says, inputs, name, quiet, warned):
    assert says not in warnings(**inputs | {name: quiet})
    assert says in warnings(**inputs | {name: warned})


def test_buoyancy_in_a_slow_heated_tube_is_sized():
    """Laws for developed mixed convection give a Nu near 11 at the outlet, for 4.58; they differ by a quarter."""
    assert number_after("α about", warnings(**SLOW, heat_flux=4000)) == pytest.approx(11 / 4.58, rel=0.25)


def test_boiling_is_checked_at_the_outlet_s_pressure():
    case = solve("tube", **HOT, heat_flux=6.5e4)
    boiling = PropsSI("T", "P", 3e5 - case.value("pressure_drop"), "Q", 0, "water") - 273.15
    assert number_after("boils at", warnings(**HOT, heat_flux=6.5e4)) == pytest.approx(boiling, abs=0.2)


@pytest.mark.parametrize(("inputs", "t_out"), [(OIL_LINE | {"velocity": 2}, 31.57), (CO2_LINE | {"flow": 1}, 35.9)])
def test_the_outlet_with_what_the_pressure_drop_does_is_estimated(inputs, t_out):
    """By marching the enthalpy and the pressure together."""
    assert number_after("outlet to about", warnings(**inputs)) == pytest.approx(t_out, abs=0.5)


def test_hot_wool_conducts_more():
    """ASTM C547's conductivities give 11.5 to 12.2 kW, and that of cold wool 7.8."""
    line = {"fluid": "steam", "pressure": "40 bar", "flow": 2, "diameter": 0.1, "length": 100, "t_in": 370, **IN_AIR}
    assert solve("tube", **line, insulation_thickness=0.1).value("heat_loss") == pytest.approx(11.5e3, rel=0.015)


@pytest.mark.parametrize("model", ["along", "hand"])
def test_a_tube_s_own_outlet_measures_its_own_alpha(model):
    forward = solve("tube", **BARE, model=model)
    posed = BARE | {"t_out": forward.value("t_out"), "model": model}
    assert solve("tube", **posed).value("alpha_measured") == pytest.approx(forward.value("alpha"), rel=1e-3)
    assert "only 0.4 % of the resistance, so its α cannot really be measured" in warnings(**posed)


@pytest.mark.filterwarnings("ignore::turbheat.RangeWarning")
@pytest.mark.parametrize("model", ["along", "hand"])
def test_a_loop_in_water_near_its_greatest_density_has_an_answer_with_no_jump(model):
    t_in, t_outside = 273.15 + np.array([[-4], [-2], [0], [2]]), 273.15 + np.arange(5, 14.1, 0.25)
    heat = tube.solve(**LOOP | {"t_in": t_in}, t_outside=t_outside, model=model).heat_rate
    assert np.abs(np.diff(np.log(heat))).max() < 0.15  # with β at the film temperature alone, the heat halves


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda each: each.title)
def test_the_examples_have_no_warning(example):
    assert warnings(**dict(parse_qsl(example.inputs))) == ""


@pytest.mark.parametrize(
    ("posed", "drop", "heat"),
    [
        ({"flow": 0.3, "diameter": 0.02, "length": 2, "t_in": 60, "t_wall": 25}, 18.2e3, -467),
        ({"velocity": 2, "diameter": 0.3, "length": 200, "t_in": 20, "t_wall": 0}, 137e3, -45.3e3),  # Çengel 8.3
    ],
)
def test_laminar_oil_against_marching_over_the_radius(posed, drop, heat):
    case = solve("tube", fluid="engine_oil", **posed)
    assert (case.value("pressure_drop"), case.value("heat_rate")) == pytest.approx((drop, heat), rel=0.05)
    assert "no single factor allows for the wall's temperature" in case.steps()[-1][1]
    assert "Solved in detail along the tube" in warnings(fluid="engine_oil", **posed, model="hand")


@pytest.mark.parametrize("wall", [{"t_wall": 21}, {"wall": "none"}], ids=str)
def test_a_developing_velocity_is_in_the_pressure_drop_if_asked_for_and_else_sized(wall):
    """771 Pa by Shah's apparent friction, and 320 Pa by Hagen and Poiseuille."""
    short = {"velocity": 1, "diameter": 0.002, "length": 0.04, "t_in": 20, **wall}
    assert solve("tube", **short, entrance="combined").value("pressure_drop") == pytest.approx(771, rel=0.03)
    by_hand = solve("tube", **short, entrance="combined", model="hand")
    assert by_hand.value("pressure_drop") == pytest.approx(320, rel=0.01)
    assert "the velocity profile changes" in warnings(**short, entrance="combined", model="hand")
    (note,) = [note.text for note in solve("tube", **short).notes if note.beside_answer]
    assert number_after("about", note) == pytest.approx(771 - 320, rel=0.05)
    assert not any(note.beside_answer for note in solve("tube", **short | {"length": 4}).notes)
