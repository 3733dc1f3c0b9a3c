import csv

import pytest

from turbheat import InputError
from turbheat.base.units import PRESSURE
from turbheat.cases import compute, solve
from turbheat.inputs.declared import Number


@pytest.mark.parametrize(
    ("view", "inputs"),
    [
        ("tube", {}),
        ("tube", {"model": "hand", "t_props": 40, "fluid": "ethylene_glycol"}),
        ("tube", {"t_out": 50, "fluid": "air", "pressure": 3e5, "velocity": 9, "core": 0.02}),
        ("tube", {"find": "flow", "heat_flux": 1e5, "width": 0.03}),
        ("tube", {"t_outside": 5, "wall_k": 20, "wall_thickness": 0.002}),
        ("exchanger", {}),
        ("exchanger", {"t_out": 50}),
        ("plate", {"fluid": "air"}),
    ],
    ids=str,
)
def test_each_input_s_curve_is_what_single_cases_give(view, inputs):
    case = solve(view, **inputs)
    for each in case.inputs:
        if isinstance(each, Number) and case.values.get(each.name) is not None:
            curve = compute(view, **inputs, sweep=each.name)["sweep"]
            rows = [dict(zip(curve, row, strict=True)) for row in zip(*curve.values(), strict=True) if None not in row]
            assert len(rows) > 5, each.name
            for row in (rows[0], rows[-1]):
                results = compute(view, **case.values | {each.name: row.pop(each.name)})["results"]
                assert row == pytest.approx({name: results[name]["value"] for name in row}, rel=2e-3), each.name


def test_the_plot_comes_first_and_marks_the_case():
    case = solve("tube", flow="60 L/min", sweep="flow")
    curve, mark = case.plots()[0].curves
    assert (mark.x, mark.y) == (pytest.approx(1e-3), case.value("t_out"))
    assert curve.x[0] < mark.x < curve.x[-1]
    assert len([plot for plot in case.every_plot() if plot.name.startswith("sweep")]) == 4


def test_a_case_with_no_answer_leaves_a_gap():
    curve = compute("tube", heat_flux=6e5, sweep="heat_flux")["sweep"]
    assert curve["t_out"][-1] is None  # the bulk boils
    assert max(filter(None, curve["t_out"])) < 100


@pytest.mark.parametrize("model", ["along", "hand"])
def test_an_inverse_problem_s_curve_has_a_gap_only_where_a_single_case_is_refused(model):
    inputs = {"find": "flow", "t_out": 50, "model": model}
    curve = compute("tube", **inputs, length=4, sweep="length")["sweep"]
    assert min(filter(None, curve["flow"])) < 0.02 < 2 < max(filter(None, curve["flow"]))  # laminar to turbulent
    for length, flow in zip(curve["length"], curve["flow"], strict=True):
        if flow is None:
            with pytest.raises(InputError):
                compute("tube", **inputs, length=length)
        else:
            assert compute("tube", **inputs, length=length)["results"]["flow"]["value"] == pytest.approx(flow, rel=2e-3)
    assert solve("tube", **inputs, length=4, sweep="length").plots()[0].y.log


def test_an_outlet_may_be_swept_from_cooling_to_heating():
    inputs = {"fluid": "pure_ethylene_glycol", "flow": "120 L/min", "length": 14.7, "t_in": 30, "t_out": 25}
    curve = compute("tube", **inputs, find="t_wall", method="dittus_boelter", model="along", sweep="t_out")["sweep"]
    walls = dict(zip(map(round, curve["t_out"]), curve["t_wall"], strict=True))
    assert walls[29] < 29 < 33 < walls[33]


def test_the_curve_as_csv(run):
    header, *rows = csv.reader(run("tube --heat-flux 1e4 --sweep length --format csv").stdout.splitlines())
    assert header == ["length", "t_out", "heat_rate", "alpha", "pressure_drop"]
    assert [float(row[2]) for row in rows] == pytest.approx([1256.637 * float(row[0]) for row in rows], rel=1e-5)


def test_an_input_that_is_not_given_cannot_be_swept():
    with pytest.raises(InputError, match="sweep must be none or an input that is given here: flow, diameter"):
        compute("tube", sweep="heat_flux")


def test_a_sweep_has_its_own_range_in_any_unit_and_the_pressure_drop():
    curve = compute("exchanger", sweep="flow", sweep_from="360 kg/h", sweep_to=0.4)["sweep"]
    assert (curve["flow"][0], curve["flow"][-1]) == pytest.approx((0.1, 0.4))
    alone = compute("exchanger", flow=0.4)["results"]
    drops = [name for name in alone if name.endswith("pressure_drop")]
    assert len(drops) == 2
    assert [curve[name][-1] for name in drops] == pytest.approx([alone[name]["value"] for name in drops], rel=2e-3)
    plotted = [plot.y.quantity for plot in solve("exchanger", sweep="flow").every_plot()]
    assert plotted.count(PRESSURE) == 2


def test_a_case_outside_the_range_is_not_marked():
    case = solve("tube", sweep="t_in", sweep_from="104 F", sweep_to=60)
    (curve,) = case.plots()[0].curves
    assert (curve.x[0], curve.x[-1]) == pytest.approx((40, 60))


@pytest.mark.parametrize(
    ("ends", "name"), [({"sweep_from": 3, "sweep_to": 1}, "sweep_to"), ({"sweep_from": "3 m"}, "sweep_from")], ids=str
)
def test_a_bad_range_is_refused_by_name(ends, name):
    with pytest.raises(InputError) as refusal:
        solve("tube", sweep="flow", **ends)
    assert refusal.value.name == name
