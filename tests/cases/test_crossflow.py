"""The crossflow view: what it finds, its working, its comparison of laws, its figures and its batches."""

import csv
from urllib.parse import parse_qsl

import pytest

from tests.cases.calculator import arithmetic_checked
from tests.drawings import Picture
from turbheat import InputError
from turbheat.cases import compute, solve
from turbheat.cases.crossflow.results import ANSWERS
from turbheat.cases.crossflow.view import CrossflowCase
from turbheat.crossflow.bodies import BODIES


def value(name, **inputs):
    return compute("crossflow", **inputs)["results"][name]["value"]


def test_duttas_wire_as_it_is_posed_and_as_a_hot_wire():
    wire = {"temperature": 27, "diameter": "0.724 mm", "power": 180.8, "law": "churchill_bernstein"}
    assert value("t_wall", **wire, velocity=10) == pytest.approx(231, rel=0.015)
    assert value("velocity", **wire, t_wall=231) == pytest.approx(10, rel=0.015)


def test_geankopliss_bank_with_the_books_properties():
    air = {
        "fluid": "custom",
        "rho": 1.137,
        "mu": 1.9e-5,
        "k": 0.027,
        "pr": 0.705,
        "temperature": 15.6,
        "velocity": 7.62,
    }
    tubes = {
        "diameter": "25.4 mm",
        "pitch_across": "38.1 mm",
        "pitch_along": "38.1 mm",
        "length": 0.305,
        "t_wall": 57.2,
    }
    found = solve("crossflow", **air, **tubes, rows=4, columns=10, law="grimison")
    assert (found.value("alpha"), found.value("heat_rate")) == pytest.approx((154.7, 5852), rel=0.015)


@pytest.mark.parametrize(
    ("inputs", "find"),
    [({}, "heat"), ({"power": 50}, "t_wall"), ({"heat_flux": 2e3, "t_wall": 60}, "velocity"), ({"t_end": 40}, "time")],
)
def test_what_is_left_out_is_found_and_leads(inputs, find):
    case = solve("crossflow", **inputs)
    assert next(iter(case.results)) == ANSWERS[find]
    assert find not in case.values and "rows" not in case.values


def test_all_three_of_velocity_wall_and_heat_are_refused():
    with pytest.raises(InputError, match="Give two of velocity, t_wall and the heat"):
        solve("crossflow", velocity=3, t_wall=60, power=50)


BY_EVERY_LAW = [{"body": key, "law": law} for key, body in BODIES.items() for law in body.laws]


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(
    "inputs",
    [
        *BY_EVERY_LAW,
        {"emissivity": 0.8},
        {"power": 300, "emissivity": 0.8},
        {"power": 300, "t_wall": 90},
        {"t_end": 40},
        {"t_end": 40, "body": "sphere", "emissivity": 0.9, "t_surroundings": -20},
        {"t_end": 40, "fluid": "custom", "rho": 1.2, "cp": 1007, "k": 0.026, "mu": 1.8e-5},
        {"layout": "staggered", "pitch_along": 0.025, "rows": 6, "fluid": "water", "velocity": 0.5},
        {"body": "bank", "power": 2e4},
        {"body": "bank", "power": 2e4, "t_wall": 70},
    ],
)
def test_a_calculator_agrees_with_the_working_which_ends_at_the_answer(inputs, units):
    case = solve("crossflow", **inputs, units=units)
    assert arithmetic_checked(case.steps()) >= 6
    answer = case.results[ANSWERS[case.values["find"]]]
    assert (f"{answer.value:.1f} s" if answer.name == "time" else " ".join(answer.shown(units))) in case.steps()[-1][1]


@pytest.mark.parametrize("body", BODIES)
def test_each_row_of_the_laws_leads_to_the_case_that_it_shows(body):
    rows = solve("crossflow", body=body, heat_flux=2000).tables()[0].rows
    assert len({row[3].value for row in rows}) == len(BODIES[body].laws)
    for link, _, _, answer, *_ in rows:
        assert value("t_wall", body=body, heat_flux=2000, **link.changes) == answer.value


@pytest.mark.parametrize(
    "example", [*CrossflowCase.examples, *(e for each in CrossflowCase.lessons for e in each.examples)]
)
def test_no_example_is_in_doubt(example):
    assert compute("crossflow", **dict(parse_qsl(example.inputs)))["warnings"] == []


def test_published_points_stand_only_beside_their_own_conditions():
    def points(**inputs):
        plots = solve("crossflow", **inputs).every_plot()
        return {plot.name for plot in plots for curve in plot.curves if curve.style == "points"}

    assert points() == {"nusselt"}
    assert points(t_wall=45, diameter=0.066, velocity=43.7) == {"nusselt", "around"}
    assert points(fluid="water") == points(body="sphere") == set()


def test_the_wake_moves_with_re():
    wakes = [Picture("crossflow", diameter=size).words("inside") for size in (2e-6, 3e-5, 3e-4, 0.03, 1)]
    assert [each[0].split()[0] for each in wakes] == ["Creeping", "Standing", "Vortices", "Turbulent", "Turbulent"]
    assert "narrow" in wakes[-1][0]


def test_a_sweep_of_rows_takes_whole_numbers():
    assert compute("crossflow", rows=4, sweep="rows")["sweep"]["rows"][:5] == [1, 2, 3, 4, 5]


def test_a_batch_gives_what_single_cases_give(run, tmp_path):
    rows = [(body, fluid, speed) for body in BODIES for fluid in ("air", "water") for speed in (0.5, 3)]
    (path := tmp_path / "bodies.csv").write_text(
        "\n".join(",".join(map(str, row)) for row in [("body", "fluid", "velocity"), *rows])
    )
    found = list(csv.DictReader(run("batch crossflow", path).stdout.splitlines()))
    for (body, fluid, speed), row in zip(rows, found, strict=True):
        assert float(row["heat_rate"]) == pytest.approx(
            value("heat_rate", body=body, fluid=fluid, velocity=speed), rel=1e-5
        )
