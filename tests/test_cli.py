import csv
import json
import os
import subprocess
import sys

import pytest

from turbheat.cases.views import VIEWS


def test_json_has_the_promised_shape(run):
    answer = json.loads(run("pipe --re 5e4 --pr 0,71 --format json").stdout)
    assert answer["results"]["nu_davletshin"] == {
        "value": pytest.approx(118.553, rel=1e-5),
        "unit": "1",
        "in_range": True,
    }
    assert (answer["view"], answer["inputs"]["pr"]) == ("pipe", 0.71)
    assert answer["link"].startswith("?view=pipe&re=5e4&pr=0.71")
    assert isinstance(answer["notes"], list)


@pytest.mark.parametrize("view", VIEWS)
def test_the_three_formats_agree(run, view):
    results = json.loads(run(f"{view} --format json").stdout)["results"]
    rows = csv.DictReader(run(f"{view} --format csv").stdout.splitlines())
    found = {row["name"]: float(row["value"]) if row["value"] else None for row in rows if row["kind"] == "result"}
    results |= {alias: results[name] for name, alias in VIEWS[view].csv_aliases.items()}
    assert found == {name: result["value"] for name, result in results.items()}
    assert next(iter(results)) in run(view).stdout


@pytest.mark.parametrize(
    "bad", ["abc", "", "nan", "inf", "0", "-5", "1e308", "1e999", "<b>x</b>", "\x1b[2J", "9" * 10**5]
)
def test_bad_input_exits_2_with_one_short_message(run, bad):
    done = run("pipe --re", bad)
    assert (done.exit_code, done.stdout) == (2, "")
    assert done.stderr.startswith("Error: re must be a number from 0.001 to 1e10, not ")
    assert len(done.stderr) < 120
    assert done.stderr[:-1].isprintable()


def test_a_negative_value_and_a_unit(run):
    answer = json.loads(
        run("tube --fluid air --flow 0.02 --t-in -10 --heat-flux -500 --format json --length", "3 ft").stdout
    )
    assert answer["results"]["heat_rate"]["value"] == pytest.approx(-500 * 3.14159265 * 0.04 * 0.9144)


def test_methods(run):
    assert "Re ≥ 1e4, 0.6 ≤ Pr ≤ 160" in next(
        line for line in run("methods").stdout.splitlines() if "pipe.dittus" in line
    )
    records = {record["name"]: record for record in json.loads(run("methods --format json").stdout)}
    assert records["pipe.davletshin"]["doi"] == "10.61011/TPL.2025.01.60146.20010"


def test_fit(run, tmp_path):
    rows = "".join(f"{re},0.7,{0.0253 * re**0.8 * 0.7**0.4}\n" for re in (1e4, 3e4, 1e5, 3e5))
    (path := tmp_path / "rig.csv").write_text(f"Re,Pr,Nu\n{rows}")
    found = json.loads(run("fit --format json", path).stdout)
    assert (found["c"]["value"], found["m"]["value"], found["n_held"]) == (
        pytest.approx(0.0253),
        pytest.approx(0.8),
        True,
    )
    line = next(line for line in run("fit", path).stdout.splitlines() if line.startswith("Dittus"))
    assert line.split()[1] == "−9.1"  # 0.023/0.0253 − 1


def test_greek_letters_survive_an_ascii_console():
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run([sys.executable, "-m", "turbheat", "metal"], capture_output=True, env=environment, check=True)
    assert "ψ" in done.stdout.decode()


def test_a_csv_says_that_its_friction_factor_is_darcy_s(run, tmp_path):
    """Laminar flow has f = 64/Re."""
    assert "darcy_friction,0.064," in run("pipe --re 1000 --format csv").stdout
    assert "darcy_friction," in run("tube --format csv").stdout
    (path := tmp_path / "cases.csv").write_text("re\n1000")
    assert json.loads(run("batch pipe --format json", path).stdout)[0]["darcy_friction"] == pytest.approx(0.064)


def test_tables_follow_the_units_of_the_case(run):
    printed = run("crossflow --units us").stdout
    laws = printed[printed.index("By each law") : printed.index("Worked solution")]
    assert ("Btu/(h·ft²·°F)" in laws, "W/(m²·K)" in laws) == (True, False)
