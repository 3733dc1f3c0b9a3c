"""`turbheat batch tube` solves its rows together, and each is what it is alone."""

import csv
import io

import numpy as np
import pytest

from turbheat import InputError
from turbheat.cases import compute


@pytest.mark.parametrize(
    ("last", "options"),
    [
        ({"heat_flux": (2e3, 3e5)}, {}),
        ({"t_wall": (40, 130)}, {"model": "hand", "fluid": "oil"}),
        ({"t_out": (20, 95)}, {"find": "flow"}),
        ({"t_outside": (1, 25)}, {"emissivity": 0.9, "insulation_thickness": 0.02}),
    ],
    ids=["flux", "textbook", "inverse", "line"],
)
def test_each_row_has_its_own_numbers_warnings_and_refusal(last, options, run, tmp_path):
    ranges = {"flow": (0.005, 300), "diameter": (0.01, 0.05), "length": (0.02, 20)} | last
    ranges = {name: ends for name, ends in ranges.items() if name != options.get("find")}
    cases = np.exp(np.random.default_rng(3).uniform(*np.log([*ranges.values()]).T, (14, len(ranges)))).round(4)
    np.savetxt(tmp_path / "cases.csv", cases, "%g", ",", header=",".join(ranges), comments="")
    sets = [word for name, value in options.items() for word in ("--set", f"{name}={value}")]
    rows = list(csv.DictReader(io.StringIO(run("batch tube", tmp_path / "cases.csv", *sets).stdout)))
    assert len(rows) == 14
    assert sum(bool(row["warnings"]) for row in rows) >= 3
    for row in rows:
        try:
            alone = compute("tube", **{name: row[name] for name in ranges}, **options)
        except InputError as error:
            assert row["error"] == str(error)
            continue
        assert (row["warnings"], row["method"], row["error"]) == (" ".join(alone["warnings"]), alone["method"], "")
        for name in ("heat_rate", "alpha", "pressure_drop", "t_wall_mean"):
            assert float(row[name]) == pytest.approx(alone["results"][name]["value"], rel=1e-5)
