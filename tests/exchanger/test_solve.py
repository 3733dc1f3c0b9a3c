"""The public `exchanger.solve`: its tasks, its arrays and its refusals."""

import doctest
import math
import warnings

import ht
import numpy as np
import pytest

from turbheat import InputError, RangeWarning, exchanger, pipe
from turbheat.cases import compute
from turbheat.fluids import FLUIDS, Properties

WATER = {"fluid": "water", "t_in": 293.15, "diameter": 0.02}
WATER |= {"outer_fluid": "water", "outer_t_in": 353.15, "outer_diameter": 0.035}
FLOWS = WATER | {"flow": 0.2, "outer_flow": 0.3}
NUMBERS = ("length", "t_out", "outer_t_out", "heat_rate", "u_overall", "flow", "outer_flow", "outer_pressure_drop")


def solved(**arguments):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RangeWarning)
        return exchanger.solve(**arguments)


def numbers(solution):
    return {name: getattr(solution, name) for name in NUMBERS}


def test_the_docstring_s_example():
    assert doctest.testmod(exchanger.solving) == (0, 2)


def test_the_view_gives_the_library_s_numbers():
    found, shown = exchanger.solve(**FLOWS, length=6), compute("exchanger")["results"]
    assert found.warnings == ()
    assert len(repr(found).splitlines()) < 30
    for name, result in shown.items():
        value = getattr(found, name)
        assert type(value) is float
        assert value - (273.15 if name.endswith("t_out") else 0) == pytest.approx(result["value"], rel=1e-9)


@pytest.mark.parametrize("arrangement", ["counter", "parallel"])
def test_the_profiles_join_the_ends_and_add_up_to_the_heat(arrangement):
    found = solved(**FLOWS, length=6, arrangement=arrangement)
    along, outer_ends = found.along, [353.15, found.outer_t_out][:: -1 if arrangement == "counter" else 1]
    assert along.x[[0, -1]] == pytest.approx([0, 6])
    assert along.t_bulk[[0, -1]] == pytest.approx([293.15, found.t_out])
    assert along.outer_t_bulk[[0, -1]] == pytest.approx(outer_ends)
    assert np.all((along.t_bulk < along.t_wall) & (along.t_wall < along.outer_t_bulk))
    assert np.trapezoid(along.heat_flux, along.x) * math.pi * 0.02 == pytest.approx(found.heat_rate, rel=3e-3)


@pytest.mark.parametrize("model", ["along", "hand"])
def test_every_argument_broadcasts(model):
    arrays = {"flow": [[0.1], [0.3]], "outer_pressure": [1e5, 2e5, 9e5], "length": [1, 3, 9]}
    cp = np.array([2000, 3000, 4000])
    many = solved(**FLOWS | arrays | {"fluid": Properties(900, cp, 0.2, 1e-3)}, model=model)
    assert many.area.shape == many.along.t_wall.shape[:-1] == (2, 3)
    for index in np.ndindex(2, 3):
        case = {name: np.broadcast_to(each, (2, 3))[index] for name, each in arrays.items()}
        one = solved(**FLOWS | case | {"fluid": Properties(900, cp[index[1]], 0.2, 1e-3)}, model=model)
        assert {name: each[index] for name, each in numbers(many).items()} == pytest.approx(numbers(one), rel=3e-3)


def test_a_case_without_an_answer_is_nan_among_others():
    with pytest.warns(RangeWarning, match="Some cases have no answer") as raised:
        found = exchanger.solve(**FLOWS, t_out=[323.15, 360, 280])
    assert found.length[0] == pytest.approx(solved(**FLOWS, t_out=323.15).length, rel=1e-3)
    assert np.isnan(found.length[1:]).all()
    assert len(raised) == 1


def test_water_that_enters_above_its_boiling_point_does_not_change_the_other_cases():
    case = FLOWS | {"flow": 0.02, "outer_fluid": "air", "outer_t_in": 900, "outer_flow": 0.02, "length": 5}
    with pytest.raises(InputError, match="Water boils"):
        solved(**case)
    both, hot = solved(**case | {"t_in": [293.15, 380]}), solved(**case | {"t_in": 380})
    assert np.isnan(both.t_out[0])
    assert both.heat_rate[1] == pytest.approx(hot.heat_rate, rel=3e-3)


@pytest.mark.parametrize("seed", range(8))
def test_four_temperatures_and_one_flow_return_the_rated_exchanger(seed):
    random = np.random.default_rng(seed)
    case = WATER | {"fluid": random.choice(["water", "oil", "ethylene_glycol"]), "length": random.uniform(1, 10)}
    case |= {"flow": random.uniform(0.03, 0.5), "outer_flow": random.uniform(0.1, 1), "outer_fouling": 1e-4}
    case |= {"arrangement": random.choice(["counter", "parallel"]), "model": random.choice(["along", "hand"])}
    rated = solved(**case)
    for unknown in ("flow", "outer_flow"):
        sized = solved(**case | {unknown: None, "length": None}, t_out=rated.t_out, outer_t_out=rated.outer_t_out)
        assert numbers(sized) == pytest.approx(numbers(rated), rel=1e-3)


def test_a_given_u_against_ht():
    """Water heated from 20 to 80 °C by 2 kg/s of geothermal water at 160 °C, with U = 640 W/(m²·K)."""
    cold, hot = Properties(1000, 4180, 0.6, 1e-3), Properties(900, 4310, 0.68, 2e-4)
    streams = {"fluid": cold, "flow": 1.2, "outer_fluid": hot, "outer_flow": 2, "outer_t_in": 433.15}
    found = solved(**WATER | streams | {"diameter": 0.015}, t_out=353.15, u_overall=640)
    expected = ht.effectiveness_NTU_method(2, 1.2, 4310, 4180, "counterflow", Thi=433.15, Tci=293.15, Tco=353.15)
    assert found.length == pytest.approx(expected["UA"] / (640 * math.pi * 0.015), rel=1e-6)
    assert (found.u_overall, found.outer_t_out) == pytest.approx((640, expected["Tho"]))


def test_fouling_outside_counts_on_its_own_face():
    case = FLOWS | {"length": 6, "wall_thickness": 0.002, "wall_k": 50}
    outside, inside = solved(**case, outer_fouling=6e-4), solved(**case, fouling=6e-4 * 20 / 24)
    assert outside.heat_rate == pytest.approx(inside.heat_rate, rel=1e-6)
    assert outside.resistances["outer_fouling"] == pytest.approx(5e-4)


def test_the_hand_model_is_the_textbook_s():
    """Dittus and Boelter on both sides, with each stream's Re and Pr at its mean temperature."""
    found = solved(**FLOWS, length=6, model="hand", method=pipe.dittus_boelter, entrance="none")
    k, outer_k = FLUIDS["water"].properties([(293.15 + found.t_out) / 2, (353.15 + found.outer_t_out) / 2], 101325).k
    inner = ht.turbulent_Dittus_Boelter(found.re, found.pr, heating=True) * k / 0.02
    outer = ht.turbulent_Dittus_Boelter(found.outer_re, found.outer_pr, heating=False) * outer_k / 0.015
    assert found.u_overall == pytest.approx(1 / (1 / inner + 1 / outer), rel=1e-6)


@pytest.mark.parametrize(
    ("case", "method"),
    [
        ({"outer_fluid": "engine_oil"}, "dittus_boelter"),
        ({"fluid": "mercury", "flow": 2}, "lyon"),
        ({"fluid": "engine_oil"}, "sieder_tate_laminar"),
    ],
)
def test_the_annulus_does_not_take_a_law_that_is_not_for_it(case, method):
    case = FLOWS | case | {"length": 3, "method": method}
    same, own, forced = (solved(**case, outer_method=each).outer_alpha for each in ("same", "recommended", method))
    assert same == pytest.approx(own, rel=1e-6)
    assert forced != pytest.approx(own, rel=0.05)


def test_nothing_jumps_where_the_annulus_takes_up_the_inner_law():
    found = solved(**FLOWS | {"outer_flow": np.linspace(0.03, 0.12, 60)}, length=3, method="dittus_boelter")
    assert found.outer_re[0] < 2300 < 4000 < found.outer_re[-1]
    assert np.all(np.diff(found.heat_rate) > 0)
    assert np.diff(np.log(found.heat_rate)).max() < 0.15


def test_a_stream_that_would_boil_is_refused_with_the_nearest_that_is_possible():
    case = FLOWS | {"outer_fluid": "oil", "outer_t_in": 500, "flow": 0.05}
    for known, past, field in (("length", 30, "length"), ("outer_t_out", 440, "t_out")):
        with pytest.raises(InputError, match=r"Water boils at 99\.97 °C") as refusal:
            solved(**case, **{known: past})
        nearest = float(np.ravel(refusal.value.message.fields["nearest"].fields[field])[0])
        just_short = nearest * 0.9999 if known == "length" else nearest + 0.001
        assert solved(**case, **{known: just_short}).t_out == pytest.approx(373.12, abs=0.03)


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (FLOWS, "Give length to rate it, or t_out or outer_t_out"),
        (WATER | {"flow": 0.2, "length": 1}, "Give outer_flow, outer_volume_flow or outer_velocity"),
        (FLOWS | {"length": 1, "velocity": 1}, "Give only one of flow and velocity"),
        (FLOWS | {"t_out": 300, "outer_t_out": 340}, "give just one of flow and outer_flow"),
        (WATER | {"flow": 1, "t_out": 300, "outer_t_out": 360}, "outer_t_out must lie between t_in and outer_t_in"),
        (WATER | {"flow": 1, "t_out": 360, "outer_t_out": 340}, "In counterflow, t_out must be from 20 to 80 °C"),
        (WATER | {"flow": 1, "t_out": 300, "outer_t_out": 290}, "outer_t_out must be from 20 to 80 °C"),
        (WATER | {"flow": 1, "t_out": 340, "outer_t_out": 333.15, "arrangement": "parallel"}, "from 20 to 60 °C"),
        (FLOWS | {"length": 1, "outer_t_in": 80}, r"outer_t_in must be a number from .* K"),
        (FLOWS | {"length": "1 m"}, "length must be a number"),
        (FLOWS | {"length": 1, "t_in": None}, "t_in must be a number"),
        (FLOWS | {"length": 1, "fouling": None}, "fouling must be a number"),
        (FLOWS | {"length": [1, 2], "outer_pressure": [1e5, 2e5, 3e5]}, "broadcast"),
        (FLOWS | {"length": 1, "outer_fluid": "tea"}, "outer_fluid must be one of"),
        (FLOWS | {"length": 1, "outer_method": "guess"}, "outer_method must be one of"),
        (FLOWS | {"length": 1, "arrangement": "cross"}, "arrangement must be one of counter, parallel"),
        (FLOWS | {"length": 1, "wall_thickness": 1e-3}, "give wall_material or wall_k too"),
        (FLOWS | {"length": 1, "u_overall": 500, "fouling": 1e-4}, "includes the fouling"),
    ],
)
def test_what_is_impossible_is_refused(arguments, says):
    with pytest.raises(InputError, match=says):
        exchanger.solve(**arguments)


def says(solution, words):
    return any(words in each for each in solution.warnings)


def test_conduction_along_the_wall_is_warned_of_with_its_size():
    """Between like streams at a large NTU, the exact ε is 1 − Λ/(1 + 2Λ), where Λ = λ_w A_w/(C L)."""
    gas, area = Properties(1, 1000, 0.2, 2e-5), math.pi * (0.002**2 - 0.001**2)
    case = {"fluid": gas, "outer_fluid": gas, "flow": 1e-5, "outer_flow": 1e-5, "t_in": 300, "outer_t_in": 310}
    case |= {"diameter": 0.002, "outer_diameter": 0.005, "length": 1, "wall_thickness": 0.001}
    assert not says(solved(**case, wall_k=0.1 * 0.01 / area), "Conduction along the wall")
    assert says(solved(**case, wall_k=0.5 * 0.01 / area), "would take about 25 % off the heat rate")
    assert not says(solved(**case, wall_k=0.5 * 0.01 / area, arrangement="parallel"), "Conduction along the wall")


@pytest.mark.parametrize(("outer_flow", "is_warned"), [(0.01, True), (0.1, False)])
def test_radiation_across_an_annulus_of_hot_gas(outer_flow, is_warned):
    found = solved(**FLOWS | {"outer_fluid": "air", "outer_t_in": 700, "outer_flow": outer_flow}, length=1)
    assert says(found, "Radiation across the annulus") == is_warned


@pytest.mark.parametrize(("fluid", "is_warned"), [("water", False), ("engine_oil", True)])
def test_the_hand_model_warns_where_it_is_a_fifth_off(fluid, is_warned):
    assert says(solved(**FLOWS | {"fluid": fluid}, length=6, model="hand"), "The textbook's method") == is_warned


@pytest.mark.parametrize("wall", [{"wall_material": "pvc"}, {"wall_k": 0.17}])
def test_a_wall_of_no_stated_thickness_is_refused_and_not_left_out(wall):
    inner = {"fluid": "water", "flow": 0.2, "t_in": 293.15, "diameter": 0.02}
    outer = {"outer_fluid": "water", "outer_flow": 0.3, "outer_t_in": 353.15, "outer_diameter": 0.035}
    with pytest.raises(InputError, match="give wall_thickness too"):
        exchanger.solve(**inner, **outer, length=5, **wall)
