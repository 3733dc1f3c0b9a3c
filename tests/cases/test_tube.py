import math
import re

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy import integrate

from tests.cases.calculator import arithmetic_checked
from turbheat import InputError
from turbheat.cases import compute, solve

EXERCISE = {"fluid": "water", "flow": 2, "diameter": 0.04, "length": 4, "t_in": 30, "t_wall": 90}
PLAIN = {"method": "dittus_boelter", "entrance": "none"}
# Re = 5e4 and Pr = 7
CUSTOM = {"rho": 1000, "cp": 4200, "k": 0.6, "mu": 0.001, "diameter": 0.02, "flow": 5e4 * math.pi * 0.02 * 0.001 / 4}


def tube(**inputs):
    return {name: result["value"] for name, result in compute("tube", **inputs)["results"].items()}


# The closing exercise of the lecture notes, evaluated independently with Re = 97,532 and Pr = 4.341.
@pytest.mark.parametrize(
    ("method", "t_out", "heat"), [("dittus_boelter", 49.10, 159.6e3), ("gnielinski", 51.62, 180.7e3)]
)
def test_the_exercise(method, t_out, heat):
    found = tube(**EXERCISE, t_props=40, method=method, entrance="none")
    assert found["t_out"] == pytest.approx(t_out, abs=0.05)
    assert (found["heat_rate"], found["re"], found["pr"]) == pytest.approx((heat, 97532, 4.341), rel=0.003)


@pytest.mark.parametrize(
    ("wall", "nu"),
    [({"t_wall": 90}, 287.7), ({"t_wall": 10}, 236.8), ({"heat_flux": 1e4}, 287.7), ({"heat_flux": -1e4}, 236.8)],
)
def test_the_exponent_follows_the_direction_of_heat_flow(wall, nu):
    assert tube(**CUSTOM, **PLAIN, **wall)["nu"] == pytest.approx(nu, abs=0.05)


@pytest.mark.parametrize(
    "inputs",
    [
        {"fluid": "water", "t_in": 80, "t_wall": 20, "flow": 0.05, "diameter": 0.01, "length": 50},
        {
            "fluid": "water",
            "t_in": 150,
            "heat_flux": 1e6,
            "flow": 0.3,
            "diameter": 0.015,
            "length": 4,
            "pressure": 155e5,
        },
        {"fluid": "air", "t_in": 0, "t_wall": 900, "flow": 0.01, "diameter": 0.05, "length": 5},
    ],
)
@pytest.mark.parametrize("model", ["along", "hand"])
def test_the_heat_rate_is_the_change_of_enthalpy(inputs, model):
    found = tube(**inputs, model=model)
    inlet, outlet = (
        PropsSI("H", "T", t + 273.15, "P", inputs.get("pressure", 101325), inputs["fluid"])
        for t in (inputs["t_in"], found["t_out"])
    )
    assert found["heat_rate"] == pytest.approx(inputs["flow"] * (outlet - inlet), rel=2e-3)
    assert found["t_props"] == pytest.approx((inputs["t_in"] + found["t_out"]) / 2)


@pytest.mark.parametrize("length", [50, 1e4])
def test_the_outlet_never_passes_the_wall(length):
    assert 20 <= tube(t_in=80, t_wall=20, flow=0.05, diameter="10 mm", length=length)["t_out"] < 20.01


@pytest.mark.parametrize("wall", [{"t_wall": 90}, {"t_wall": 5}, {"heat_flux": 2e3}])
@pytest.mark.parametrize("flow", [0.01, 0.07, 2], ids=["laminar", "transitional", "turbulent"])
@pytest.mark.parametrize("model", ["along", "hand"])
def test_finding_the_length_undoes_finding_the_outlet(wall, flow, model):
    forward = tube(flow=flow, length=3, model=model, **wall)
    assert tube(flow=flow, t_out=forward["t_out"], model=model, **wall)["length"] == pytest.approx(
        3, rel=1e-7 if model == "hand" else 1e-5
    )


def test_the_plotted_curves_satisfy_the_energy_equation():
    temperatures, alphas = solve("tube", **CUSTOM, length=2, t_wall=90).plots()
    wall, bulk, alpha = (
        each._replace(x=each.x[3:], y=each.y[3:]) for each in (*temperatures.curves[:2], alphas.curves[0])
    )
    gained = integrate.simpson(alpha.y * math.pi * 0.02 * (wall.y - bulk.y), x=alpha.x)
    assert gained == pytest.approx(CUSTOM["flow"] * 4200 * (bulk.y[-1] - bulk.y[0]), rel=1e-3)


def test_laminar_flow_by_hand():
    found = tube(**CUSTOM | {"flow": 0.01}, length=10, heat_flux=1000, entrance="none")
    drop = 128 * 0.001 * 10 * 1e-5 / (math.pi * 0.02**4)  # Hagen–Poiseuille
    assert (found["pressure_drop"], found["pumping_power"]) == pytest.approx((drop, drop * 1e-5))
    assert found["t_wall_out"] - found["t_out"] == pytest.approx(1000 * 0.02 / (0.6 * 48 / 11))


def test_alpha_has_no_jump_through_the_transition():
    flows = np.linspace(2200, 4100, 191) * math.pi * 0.02 * 0.001 / 4
    alphas = np.array([tube(**CUSTOM | {"flow": flow})["alpha"] for flow in flows])
    assert np.abs(np.diff(np.log(alphas))).max() < 0.05


@pytest.mark.parametrize("wall", [{"t_wall": 0}, {"heat_flux": 0}])
def test_no_drive_gives_zero_heat_and_zero_celsius_is_ordinary(wall):
    found = tube(fluid="air", flow=0.02, t_in=0, t_props=0, **wall)
    assert (found["heat_rate"], found["t_out"], found["t_props"]) == (0, 0, 0)
    assert found["rho"] == pytest.approx(1.293, rel=2e-3)


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ({"t_out": 90}, "only approaches the wall's 90 °C"),
        ({"t_out": 20}, "the wall heats the fluid"),
        ({"t_out": 40, "heat_flux": -1e4}, "the wall cools the fluid"),
        ({"t_out": 40, "t_wall": 30}, "stays as it came"),
        ({"t_out": 110, "t_wall": 150}, "boils above 99.9"),
        ({"fluid": "air", "flow": 0.02, "length": 0.1, "heat_flux": -5e4}, "below absolute zero"),
    ],
)
def test_what_cannot_be_reached_says_why(inputs, says):
    with pytest.raises(InputError, match=says):
        tube(**inputs)


def test_freezing_in_the_bulk_says_where_it_starts():
    with pytest.raises(InputError, match="Water freezes at 0 °C") as refusal:
        tube(t_in=10, flow=0.2, diameter="20 mm", length=5, heat_flux="-50 kW/m²")
    where = float(re.search(r"reaches ([\d.]+) m", str(refusal.value))[1])
    assert where == pytest.approx(0.2 * 42.06e3 / (50e3 * math.pi * 0.02), rel=2e-3)  # steam tables: h(10) − h(0)


@pytest.mark.parametrize(("t_wall", "says"), [(130, "Water boils at 99.97 °C"), (-5, "Water freezes at 0 °C")])
def test_a_change_of_phase_at_the_wall_is_a_warning(t_wall, says):
    assert any(note.warning and says in note.text for note in solve("tube", t_wall=t_wall).notes)
    assert not any("boils" in note.text for note in solve("tube", t_wall=t_wall, pressure="5 bar").notes)


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(
    "inputs",
    [
        PLAIN,
        {},
        {"t_out": 60},
        {"heat_flux": -2e4},
        {"heat_flux": 2e4, "t_out": 35},
        {"flow": 0.06, "roughness": 1e-4},
        {"method": "sieder_tate", "velocity": 1},
        {"method": "sieder_tate_laminar", "flow": 0.02},
        {"fluid": "air", "volume_flow": 0.02, "width": 0.05, "power": 300},
        {"core": 0.02, "find": "flow"},
        {"find": "t_wall"},
        {"find": "heat_flux"},
        {"find": "flow", "heat_flux": 1e5},
        {"find": "alpha"},
        {"t_outside": 5, "emissivity": 0.9, "wall_thickness": 0.002, "insulation_thickness": 0.02, "fouling": 2e-4},
    ],
    ids=str,
)
def test_each_worked_step_s_arithmetic_gives_its_answer(inputs, units):
    assert (
        arithmetic_checked(solve("tube", **inputs, units=units, model="hand", wall_correction="standard").steps()) >= 7
    )


@pytest.mark.parametrize("posed", [{"t_out": 75}, {"length": 8}, {"length": 8, "t_out": 75, "flow": None}], ids=str)
def test_the_working_ends_at_the_headline(posed):
    inputs = {"flow": 2, "diameter": 0.04, "t_in": 25, "t_wall": 100, "wall_correction": "standard"} | posed
    along, by_hand = solve("tube", **inputs), solve("tube", **inputs, model="hand")
    answer = next(iter(along.results))
    assert along.steps()[:-1] == by_hand.steps()[:-1]
    assert "Wall correction" in dict(along.steps())
    for case in (along, by_hand):
        assert case.steps()[-1][1].endswith(case.text(answer))
    assert by_hand.text(answer) in along.steps()[-1][1]
    assert "the viscosity changes" in along.steps()[-1][1]


def test_the_working_gives_a_power_in_kilowatts_too():
    """The lecture notes' closing exercise: 180.7 kW by Gnielinski."""
    steps = dict(solve("tube", method="gnielinski", t_props=40, entrance="none").steps())
    assert "W, or 180.7 kW" in steps["Heat rate"]


def test_a_flow_past_the_reference_points_is_told_so():
    said = ["The published points end" in " ".join(compute("tube", flow=flow)["notes"]) for flow in (1, 50)]
    assert said == [False, True]
