"""The `lab` view, and the page's calls about tables."""

import base64
import csv
import io
import json

import numpy as np
import pytest

from tests.workbooks import workbook
from turbheat import InputError
from turbheat.cases import compute, solve
from turbheat.cases.lab.samples import SAMPLES, sample_text
from turbheat.page import files
from turbheat.page.session import Session


@pytest.fixture
def call():
    session = Session()

    def send(call, **message):
        if call == "show":
            message = {"form": {}, "tables": []} | message
        return json.loads(session.answer(json.dumps({"id": 1, "call": call, **message})))

    send.session = session
    return send


@pytest.mark.parametrize("example", SAMPLES)
def test_an_example_is_marked_as_synthetic_everywhere(call, example):
    reply = call("show", link=f"view=lab&example={example}")
    assert sample_text(example).startswith("# SYNTHETIC")
    assert reply["notes"][0]["text"].startswith("These runs are synthetic")
    assert any(each["label"].startswith("Synthetic") for each in reply["plots"][0]["legend"])
    assert all("synthetic" in row["assumed"] for row in csv.DictReader(io.StringIO(call("reduced")["text"])))


@pytest.mark.parametrize("example", ["wall", "heater", "metal", "stations", "cylinder"])
def test_the_reduction_returns_the_law_that_an_example_was_made_from(example):
    assert abs(compute("lab", example=example)["results"]["deviation"]["value"]) < 0.03


def test_error_bars_follow_the_boxes():
    """With the flow alone uncertain, and a uniform wall temperature, Nu is as uncertain as the flow."""
    case = solve("lab", u_temperature=0, u_diameter=0, u_length=0, u_flow="4 %")
    bars, points = case.plots()[0].curves[-2:]
    assert case.value("uncertainty") == pytest.approx(0.04)
    assert np.array([bars.y[0::6], bars.y[1::6]]) == pytest.approx(np.outer([0.96, 1.04], points.y))


def test_a_run_past_the_last_is_refused():
    with pytest.raises(InputError, match="run must be a whole number from 1 to 8, not 9"):
        solve("lab", run=9)


TABLES = [
    "x/d,Re,Pr,Nu\n0,500,5,90\n1,500,5,17.2\n10,500,5,8.0",
    "x/d,Re,Pr,Nu\n" + "".join(f"{x},{re},0.7,{re**0.8 / 50}\n" for x in (2, 60) for re in 1e4 * 1.5 ** np.arange(6)),
    "fluid,flow,t_in,t_out,outer_flow,outer_t_in,outer_t_out\nwater,0.1,50,40,0.2,15,20",
    "fluid,area,flow,t_in,t_out,outer_flow,outer_t_in,outer_t_out\nwater,0.1,0.1,50,40,0.2,15,20",
    "Re,Nu\n1e4,31\n2e4,54\n4e4,93",
    "Re,Pr,Nu\n1e4,0.7,31",
    "Re,Pr,Nu\n1e4,0.7,31\n2e4,7,150\n4e4,2,140\n8e4,50,1100",
    "Re,Pr,Nu\n1e4,0.02,6\n5e4,0.02,10\n1e5,0.01,10\n4e5,0.02,30",
    "Re,Pr,Nu\n10,1e5,4\n100,1e5,4\n1e10,1e6,1e9",
    "Pe,Nu\n200,6.4\n500,8.1",
    "fluid,D,L,flow,t_in,t_out,outer_flow,outer_t_in,outer_t_out\nwater,0.01,1,0.1,50,40,0.2,15,20",
    "fluid,D,L,flow,t_in,t_out,outer_flow,outer_t_in,outer_t_out\n"
    + "".join(
        f"water,0.01,1,0.1,50,{t},{m},15,{15 + (50 - t) / m / 10}\n" for t, m in ((42, 0.1), (41, 0.2), (40.5, 0.3))
    ),
]


@pytest.mark.parametrize("view", ["lab", "lab&units=us&u_temperature=0.2", "pipe", "metal"])
@pytest.mark.parametrize("text", TABLES)
def test_every_kind_of_table_gives_a_whole_page(call, view, text):
    assert call("measure", text=text)["count"] == text.strip().count("\n")
    assert call("show", link=f"view={view}")["errors"] == []
    for plot in call.session.case.every_plot():
        assert all(np.isfinite(curve.x).all() for curve in plot.curves if curve.key == "measured")


def test_rows_that_are_left_out_are_counted_beside_the_answer(call):
    warnings = call("measure", text="Re,Pr,Nu\n1e4,0.7,31\n" + "x,0.7,31\n" * 7)["warnings"]
    assert warnings[0].startswith("Line 3 (run 2) is left out. The Reynolds number must be")
    assert warnings[5:] == ["2 more rows are left out."]
    assert call("show", link="view=lab")["notes"][0]["text"] == "7 of the 8 rows are left out."


def test_a_question_comes_with_the_columns_and_the_best_guess(call):
    rows = [["Расход (л/мин)", "T1 (°C)", "T2 (°C)", "T3 (°C)"], [6, 20, 44, 70]]
    reply = call("measure", base64=base64.b64encode(workbook(Runs=rows)).decode())
    assert [(each["name"], each["state"]) for each in reply["table"]["columns"][:2]] == [
        ("volume_flow", "doubt"),
        ("", "doubt"),
    ]
    assert {"fluid", "diameter", "length"} <= {box["name"] for box in reply["table"]["boxes"] if box["isMissing"]}
    columns = {0: "volume_flow [L/min]", 1: "t_in [°C]", 2: "t_out [°C]", 3: "t_wall [°C]"}
    values = {"fluid": "water", "diameter": "12 mm", "length": "1.5"}
    assert call("measure", same=True, columns=columns, values=values)["count"] == 1
    call("show", link="view=lab")
    assert call.session.case.value("alpha") == pytest.approx(4833 * 0.99821, rel=1e-3)


def test_a_batch_in_steps_gives_what_the_command_line_does(call, monkeypatch, run, tmp_path):
    monkeypatch.setattr(files, "STEP", 0)
    (path := tmp_path / "cases.csv").write_text("re,pr\n" + "".join(f"{1000 * n},1\n" for n in range(600)))
    assert call("batch", view="pipe", text=path.read_text())["count"] == 600
    call("batch_step", start=True)  # and is cancelled
    replies = [call("batch_step", start=True)]
    while not replies[-1].get("finished"):
        replies.append(call("batch_step"))
    ours, theirs = (
        list(csv.reader(io.StringIO(e))) for e in ("".join(r["text"] for r in replies), run("batch pipe", path).stdout)
    )
    assert (len(replies) > 4, replies[-1]["failed"], ours[:2]) == (True, 1, theirs[:2])
    assert [float(row[2]) for row in ours[2:]] == pytest.approx([float(row[2]) for row in theirs[2:]])


def test_the_plot_s_deviation_has_the_sign_of_the_headline_s(call):
    """Half of Gnielinski's Nu, which is 30 and 51 here."""
    call("measure", text="Re,Pr,Nu\n1e4,0.7,15\n2e4,0.7,25.7")
    call("show", link="view=lab")
    case = call.session.case
    (points,) = (each for each in case.plots()[1].curves if each.style == "points")
    assert (case.value("deviation"), *points.y / 100) == pytest.approx([1, 1, 1], abs=0.03)


def test_a_row_that_is_too_hot_puts_no_warning_on_the_others(call):
    text = "Fluid,water\nD,12,mm\nL,1.5,m\nflow,t_in,t_out,t_wall\n0.1,20,44,70\n0.1,20,250,70\n0.1,120,144,170"
    assert [each[:14] for each in call("measure", text=text)["warnings"]] == ["Line 6 (run 2)", "Line 7 (run 3)"]
    mended = call("measure", same=True, cells=[[1, 2, "44"], [2, 1, "20"], [2, 2, "44"], [2, 3, "70"]])
    assert (mended["count"], mended["warnings"]) == (3, [])
    assert mended["notices"] == ["Corrected here, and not in the file: lines 6 and 7."]
