"""From a rig's readings to α and Nu, with their uncertainties."""

import math
import re

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from tests.files.by_hand import SIMPLE, check_steps
from turbheat import InputError
from turbheat.files.match.account import account
from turbheat.files.match.overrides import Overrides
from turbheat.files.rig.measurements import Measurements

GROUPS = [(10000, 31), (20000, 54), (40000, 93), (80000, 163)]
READINGS = "fluid,flow,diameter,length,t_in,t_out,t_wall\n" + "".join(
    f"water,{flow},0.012,1.5,20,{t_out},70\n" for flow, t_out in ((0.1, 44), (0.15, 42.5), (0.2, 41.5))
)
BOTH = SIMPLE | {f"outer_{name}": SIMPLE[name] for name in ("rho", "cp", "k", "mu")}
DOUBLE = "flow,t_in,t_out,outer_flow,outer_t_in,outer_t_out\n"


def reduced(text, **values):
    return Measurements.read(text, Overrides(values=values))


def lines(pattern):
    return "".join(pattern.format(*each) + "\n" for each in GROUPS)


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("# Re Pr Nu err\n" + lines("{} 0.7 {} 2"), []),
        ("# made by savetxt\n# Re Pr Nu\n" + lines("{},0.7,{}"), []),
        ("% Re, Pr, Nu\n" + lines("{}  0.7\t{}") + "# the end of run 2", []),
        ('VARIABLES = "Re" "Pr" "Nu"\n' + lines("{} 0.7 {}"), []),
        ("# Re Pr Nu\n" + lines("1 {} 0.7 {}"), []),
        ("Re_i,Pr,Nu_i\n" + lines("{},0.7,{}"), []),
        ("Re,Pr,Nu (experimental),Nu (theory)\n" + lines("{},0.7,{},50"), []),
        ("Run,Re,Pr,Nu\n" + lines("a,{},0.7,{}") + "Mean,37500,0.7,85", []),
        ("run,1,2,3,4\nRe,10000,20000,40000,80000\nPr,0.7,0.7,0.7,0.7\nNu,31,54,93,163", []),
        ("Re,Nu\n" + lines("{},{}"), ["--set", "pr=0.7"]),
        ("Pr = 0.7\nRe,Nu\n" + lines("{},{}"), []),
        (lines("{},{}"), ["--set=pr=0.7", "--column=1=re", "--column=2=nu"]),
        ("Re/1000,Nu\n10,31\n20,54\n40,93\n80,163", ["--set=pr=0.7", "--column=Re/1000=re [1000]"]),
        (
            "雷诺数,10000,20000,40000,80000\n努塞尔数,31,54,93,163",
            ["--set=pr=0.7", "--column=雷诺数=re", "--column=努塞尔数=nu"],
        ),
    ],
)
def test_the_same_points_give_the_same_law(fitted, text, flags):
    m, log_c = np.polyfit(*np.log(GROUPS).T, 1)
    found = fitted(text, *flags)
    assert (found["c"]["value"], found["m"]["value"]) == pytest.approx((math.exp(log_c) / 0.7**0.4, m))


def test_re_and_nu_alone_are_fitted_without_pr_and_say_so(fitted):
    found = fitted("Re,Nu\n" + lines("{},{}"))
    assert found["c"]["value"] == pytest.approx(math.exp(np.polyfit(*np.log(GROUPS).T, 1)[1]))
    assert (found["n"]["value"], found["deviations"]) == (0, {})
    assert "no column Pr" in found["notices"][0]


def test_pe_and_nu_are_compared_with_the_laws_in_pe(fitted):
    found = fitted("Pe,Nu\n" + "".join(f"{pe},{7 + 0.025 * pe**0.8}\n" for pe in (200, 500, 1000, 2000)))
    assert [found["peclet"][name]["value"] for name in "abc"] == pytest.approx([7, 0.025, 0.8])  # Lyon's law
    assert found["deviations"]["lyon"]["mean_size"] == pytest.approx(0, abs=1e-12)
    assert not {"gnielinski", "notter_sleicher"} & found["deviations"].keys()


def test_a_measured_wall_agrees_with_a_reduction_by_coolprop(fitted):
    runs = fitted(READINGS)["runs"]
    for run, (flow, t_out) in zip(runs, ((0.1, 44), (0.15, 42.5), (0.2, 41.5)), strict=True):
        cp, k, mu = (PropsSI(name, "T", 273.15 + (20 + t_out) / 2, "P", 101325, "Water") for name in "CLV")
        alpha = flow * cp * math.log(50 / (70 - t_out)) / (math.pi * 0.012 * 1.5)
        expected = alpha, alpha * 0.012 / k, 4 * flow / (math.pi * 0.012 * mu), mu * cp / k
        assert (run["alpha"], run["nu"], run["re"], run["pr"]) == pytest.approx(expected, rel=1e-3)
    assert [round(run["alpha"]) for run in runs] == [4833, 6628, 8310]


@pytest.mark.parametrize(
    ("text", "values", "alpha"),
    [
        ("flow,t_in,U (V),I (A),Tw1,Tw2\n0.1,20,200,20,44,46", {}, 2000),  # the outlet is 30 °C, and ΔT is 20 K
        ("Flow (L/min),t_in,P (kW),t_wall\n6,20,4,45", {}, 2000),
        ("velocity,temperature,heat_flux,t_wall\n1,25,4e4,45", {}, 2000),
        ("flow,t_in,t_out,power,t_wall\n0.1,20,30,5000,45", {}, 2000),
        ("flow,t_in,t_out,power,t_wall\n0.1,20,30,5000,45", {"heat": "power"}, 2500),
        ("flow,t_in,t_out,t_wall\n0.1,20,30,45", {"wall": "flux"}, 2000),
        ("flow,t_in,t_out,t_wall\n0.1,40,30,20", {}, 4000 * math.log(2)),
        ("Velocity,h\n1,2000", {}, 2000),
    ],
)
def test_a_tube_by_hand(text, values, alpha):
    found = reduced(text, **SIMPLE, **values).runs.values
    assert (found["alpha"][0], found["nu"][0], found["pr"][0]) == pytest.approx((alpha, alpha * 0.04, 8))


def test_a_heater_s_loss_is_given_and_warned_of():
    data = reduced("flow,t_in,t_out,power,t_wall\n0.1,20,30,5000,45", **SIMPLE)
    assert data.runs.values["imbalance"] == pytest.approx([0.2])
    assert data.notices == ["Line 2 (run 1): The two heats differ by 20 %."]


@pytest.mark.parametrize(("arrangement", "difference"), [("counter", 43.2004), ("parallel", 39.7525)])
def test_a_double_pipe_has_the_log_mean_of_the_ht_library(arrangement, difference):
    found = reduced(DOUBLE + "0.1,100,60,0.38,30,40.2", **BOTH, arrangement=arrangement).runs.values
    hot, cold = 400 * 40, 1520 * 10.2
    assert found["u_overall"] == pytest.approx([(hot + cold) / 2 / 0.1 / difference], rel=1e-5)
    assert found["imbalance"] == pytest.approx([2 * (hot - cold) / (hot + cold)])


def counterflow(speeds, outer_flow=1.0, others=2e-4):
    """Runs in which 1/U = others + 3e-4 v^-0.8, by the effectiveness of a counterflow exchanger."""
    rows = []
    for speed in speeds:
        flow = 1000 * speed * math.pi * 1e-4
        ratio, ntu = flow / outer_flow, 0.1 / (others + 3e-4 * speed**-0.8) / (4000 * flow)
        decay = math.exp(-ntu * (1 - ratio))
        fall = 60 * (1 - decay) / (1 - ratio * decay)
        rows.append(f"{flow},80,{80 - fall},{outer_flow},20,{20 + fall * ratio}\n")
    return "".join(rows)


def test_the_wilson_plot_returns_its_constants_from_the_runs_at_one_outer_flow():
    speeds = np.array([0.5, 1, 1.5, 2])
    runs = reduced(DOUBLE + counterflow(speeds) + counterflow([1, 2], 2, 1e-4), **BOTH).runs
    assert (runs.wilson.intercept.value, runs.wilson.slope.value) == pytest.approx((2e-4, 3e-4))
    assert runs.values["u_overall"][[1, 3]] == pytest.approx([2000, 2685.97], rel=1e-5)
    assert runs.values["alpha"] == pytest.approx([*speeds**0.8 / 3e-4, math.nan, math.nan], nan_ok=True)


@pytest.mark.parametrize(("side", "inner"), [({}, 80), ({"hot_side": "outer"}, 20)])
def test_hot_and_cold_go_to_the_side_that_is_said(side, inner):
    header = "Hot flow,T hot in,T hot out,Cold flow,T cold in,T cold out\n"
    data = reduced(header + counterflow([1]), **BOTH, **side)
    assert data.runs.given["t_in"] == [inner]
    assert any(what.startswith("hot_side") for what, _ in account(data.columns, data.plan.used))


INSTRUMENTS = {"u_temperature": "0.05", "u_flow": "1 %", "u_diameter": "0.1 mm", "u_length": "5 mm"}


def test_a_tube_s_error_bars_agree_with_monte_carlo():
    """The sampled reduction is written out here, apart from the product's."""
    stated = INSTRUMENTS | {"u_temperature": "0.2", "u_voltage": "1 %", "u_current": "2 %"}
    text, random = "flow,t_in,t_out,U (V),I (A),Tw1,Tw2,Tw3\n0.1,20,30,200,20,44,45,46", np.random.default_rng(1)

    def sample(value, error):
        return random.normal(value, error, 200_000)

    flow, d, length = sample(0.1, 0.001), sample(0.02, 1e-4), sample(5 / math.pi, 0.005)
    t_in, t_out, wall = sample(20, 0.2), sample(30, 0.2), sum(sample(t, 0.2) for t in (44, 45, 46)) / 3
    power, gained = sample(200, 2) * sample(20, 0.4), flow * 4000 * (t_out - t_in)
    mean, log_mean = wall - (t_in + t_out) / 2, (t_out - t_in) / np.log((wall - t_in) / (wall - t_out))
    for rules, heat, difference in (({"heat": "power"}, power, mean), ({"wall": "temperature"}, gained, log_mean)):
        alpha = heat / (math.pi * d * length * difference)
        expected = {"heat_rate": heat, "alpha": alpha, "nu": alpha * d / 0.5, "re": 4 * flow / (math.pi * d * 0.001)}
        uncertainty = reduced(text, **SIMPLE, **stated, **rules).runs.uncertainty
        assert [uncertainty[name][0] for name in expected] == pytest.approx(
            [e.std() for e in expected.values()], rel=0.01
        )


def test_a_wilson_plot_s_error_bars_agree_with_monte_carlo():
    """Each sample is a whole experiment, with one tube for all its runs and a line of its own."""
    text, random, count = counterflow([0.5, 0.8, 1.2, 1.6, 2]), np.random.default_rng(2), 40_000
    true = np.loadtxt(text.splitlines(), delimiter=",").T[:, None, :]
    errors = np.array([0.01 * true[0], 0.05 + 0 * true[0], 0.05 + 0 * true[0]] * 2)
    errors[3] = 0.01 * true[3]
    flow, t_in, t_out, outer, outer_in, outer_out = random.normal(true, errors, (6, count, 5))
    d, length = random.normal(0.02, 1e-4, (count, 1)), random.normal(5 / math.pi, 0.005, (count, 1))
    heat = 2000 * (flow * (t_in - t_out) + outer * (outer_out - outer_in))
    first, second = t_in - outer_out, t_out - outer_in
    y = math.pi * d * length * (first - second) / np.log(first / second) / heat
    x = (flow / (250 * math.pi * d**2)) ** -0.8
    dx = x - x.mean(1, keepdims=True)
    alpha = 1 / (y - y.mean(1, keepdims=True) + x.mean(1, keepdims=True) * ((dx * y).sum(1) / (dx**2).sum(1))[:, None])
    uncertainty = reduced(DOUBLE + text, **BOTH, **INSTRUMENTS).runs.uncertainty
    for name, sampled in (("u_overall", 1 / y), ("alpha", alpha), ("nu", alpha * d / 0.5)):
        assert uncertainty[name] == pytest.approx(sampled.std(0), rel=0.03)


@pytest.mark.parametrize(
    ("row", "says"),
    [
        ("water,0.1,0.012,1.5,20,75,70", "hotter, or colder, than both ends"),
        ("water,0.1,0.012,1.5,20,20,70", "takes up no heat"),
        ("water,0.1,0.012,1.5,40,30,70", "from the colder to the hotter"),
        ("water,0.1,0.012,1.5,-5,30,70", "Water freezes"),
        ("tea,0.1,0.012,1.5,20,30,70", "fluid must be one of"),
        ("water,,0.012,1.5,20,30,70", "flow must be a number"),
    ],
)
def test_a_bad_run_spoils_only_itself(fitted, row, says):
    found = fitted(READINGS + row)
    assert (found["points"], len(found["notices"])) == (3, 1)
    assert re.match(rf"Line 5 \(run 4\) is left out.*{says}", found["notices"][0])


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("Flow (L/min),T in,T out,T wall\n4,20,40,70", "no column for fluid, inner diameter or heated length"),
        ("fluid,flow,D,L,T1,T2,T3\nwater,0.1,0.012,1,20,40,70", "Say what “T1”, “T2” and “T3” are"),
        ("Re,Pr,Nu (Dittus-Boelter)\n1e4,1,30", "looks like Nu"),
        ("Re,Pr_w,Nu\n1e4,1,30", "Is it “Pr_w”"),
        ("Run no Re Pr Nu err\n1 1e4 0.7 31 2", "No header was found"),
        ("Re tot Pr Nu\n1e4 0.7 31", "the header has 4 words, and the rows 3 cells"),
    ],
)
def test_what_is_missing_is_asked_for(text, says):
    with pytest.raises(InputError, match=says):
        reduced(text)


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize(
    "text",
    [
        "Flow (L/min),t_in,t_out,t_wall\n6,40,30,20",
        "velocity,t_in,U (V),I (A),Tw1,Tw2\n1,20,200,20,44,46",
        "re,t_in,t_out,heat_flux,t_wall\n2e4,20,23,4e4,45",
        DOUBLE + counterflow([0.5, 1, 2]),
    ],
)
def test_a_calculator_agrees_with_each_worked_step(text, system):
    assert check_steps(reduced(text, **BOTH), system) >= 7


def test_the_exported_table_can_be_read_again(on_file, fitted):
    exported = on_file("fit --format csv --set u_flow=2%", READINGS + "water,x,0.012,1.5,20,30,70").stdout
    header, first, *_, last = exported.splitlines()
    assert header.endswith(
        "alpha [W/(m²·K)],re,pr,nu,u_heat_rate [W],u_alpha [W/(m²·K)],u_re,u_nu,warnings,error,assumed,read_as"
    )
    assert ("“t_wall”: t_wall in °C" in first, "flow must be a number" in last) == (True, True)
    assert fitted(exported)["c"] == pytest.approx(fitted(READINGS)["c"])
