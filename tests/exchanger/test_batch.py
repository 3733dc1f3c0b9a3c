"""`turbheat batch exchanger` solves its rows together, and each is what it is alone."""

import csv
import io

import numpy as np
import pytest

from turbheat import InputError
from turbheat.cases import compute
from turbheat.cases.exchanger.view import ExchangerCase

ROWS = 24
MIXED = {"flow": (0.008, 1), "outer_flow": (0.02, 2), "t_in": (5, 60), "outer_t_in": (40, 150)}
MIXED |= {"outer_diameter": (0.019, 0.06)}
LENGTH = {"length": (0.05, 30)}
CUSTOM = {"rho": (800, 1200), "cp": (500, 4000), "k": (0.1, 60), "mu": (3e-4, 5e-3)}
BATCHES = {
    "rating": (MIXED | LENGTH, {}),
    "sizing": (MIXED | {"t_out": (30, 70)}, {"arrangement": "parallel"}),
    "textbook": (MIXED | LENGTH | {"t_in": (20, 160)}, {"model": "hand", "outer_fluid": "oil", "units": "us"}),
    "pressures": (MIXED | LENGTH | {"outer_pressure": (1e5, 2e6)}, {"entrance": "combined"}),
    "custom": (MIXED | LENGTH | CUSTOM, {"fluid": "custom", "method": "dittus_boelter"}),
}


def batch(run, path, ranges, options, count=ROWS):
    cases = np.exp(np.random.default_rng(5).uniform(*np.log([*ranges.values()]).T, (count, len(ranges))))
    np.savetxt(path, cases, "%.6f", ",", header=",".join(ranges), comments="")
    sets = [word for name, value in options.items() for word in ("--set", f"{name}={value}")]
    rows = list(csv.DictReader(io.StringIO(run("batch exchanger", path, *sets).stdout)))
    given = [{name: f"{value:.6f}" for name, value in zip(ranges, case, strict=True)} for case in cases]
    return zip(given, rows, strict=True)


@pytest.mark.parametrize(("ranges", "options"), BATCHES.values(), ids=BATCHES)
def test_each_row_has_its_own_numbers_flags_warnings_and_refusal(ranges, options, run, tmp_path):
    regimes, refused = set(), 0
    for given, row in batch(run, tmp_path / "cases.csv", ranges, options):
        try:
            alone = compute("exchanger", **given, **options)
        except InputError as error:
            assert (row["error"], row["heat_rate"]) == (str(error), "")
            refused += 1
            continue
        results = alone["results"]
        assert (row["warnings"], row["method"], row["error"]) == (" ".join(alone["warnings"]), alone["method"], "")
        assert set(row["out_of_range"].split()) == {name for name, each in results.items() if not each["in_range"]}
        for name in results.keys() - given.keys():
            assert float(row[name]) == pytest.approx(results[name]["value"], rel=1e-5), name
        regimes |= {int(np.digitize(results[name]["value"], [2300, 4000])) for name in ("re", "outer_re")}
    assert regimes == {0, 1, 2}
    assert 1 <= refused <= ROWS - 8


def test_rows_that_have_an_answer_do_not_each_get_a_view(run, tmp_path, monkeypatch):
    views, solve = [], ExchangerCase.solve
    monkeypatch.setattr(ExchangerCase, "solve", lambda case: views.append(case) or solve(case))
    rows = [row for _, row in batch(run, tmp_path / "cases.csv", {"flow": (0.2, 1)} | LENGTH, {})]
    assert all(float(row["heat_rate"]) > 0 for row in rows)
    assert len(views) == 1


def test_every_row_may_be_impossible(run, tmp_path):
    rows = batch(run, tmp_path / "cases.csv", {"t_out": (85, 95)}, {}, count=3)
    assert all("from cold to hot" in row["error"] for _, row in rows)


@pytest.mark.parametrize("view", ["exchanger", "tube"])
def test_each_row_lists_its_own_assumptions(view, run, tmp_path):
    (tmp_path / "cases.csv").write_text("t_in,wall_thickness\n20,0.001\n120,0.001\n30,0\n40,0.002\n")
    sets = ["--set", "t_outside=10"] if view == "tube" else []
    rows = list(csv.DictReader(io.StringIO(run(f"batch {view}", tmp_path / "cases.csv", *sets).stdout)))
    assert ["enough to stay liquid" in row["assumed"] for row in rows] == [False, True, False, False]
    assert ["wall_material" in row["assumed"] for row in rows] == [True, True, False, True]
