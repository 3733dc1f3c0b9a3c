"""A user's points over a plot: their units, each curve's deviation, and the page's and the command line's ways in."""

import json

import numpy as np
import pytest

from turbheat import InputError
from turbheat.base import units
from turbheat.cases.views import VIEWS
from turbheat.files.points import PointsFile
from turbheat.files.read.sheets import Upload
from turbheat.page.session import Session
from turbheat.report.plots import Axis, Curve, Plot

X = np.array([1.0, 10, 100])
POWER = Plot("p", "", Axis("Re", True, limits=(1, 100)), Axis("Nu", True), [Curve("Root", "a", X, X**0.5)], "A law.")
ALONG = Plot(
    "t", "", Axis("x", quantity=units.LENGTH), Axis("T", quantity=units.TEMPERATURE), [Curve("Line", "a", X, X)], ""
)


def placed(text, plot, *said):
    file = PointsFile.read(Upload(text))
    columns = file.plain_columns()
    return file.placed(
        "v", plot, columns, said or [file.unit(*each, "si") for each in zip(columns, (plot.x, plot.y), strict=False)]
    )


@pytest.mark.parametrize(
    "text",
    [
        "4 2.5 0.25\n25 5 0.5",
        "Re,Nu,error\n4,2.5,0.25\n25,5,0.5",
        "Run of 3 May\n\nRe;Nu;± (%)\n4;2,5;10\n\n25;5;10\n",
        "# Re Nu sd\n4.0e0\t2.5\t±0.25\n25\t5\t±0.5",
        "name,Re,Nu,Nu uncertainty\na,4,2.5,10%\nb,25,5,10%",
    ],
)
def test_points_as_people_save_them(text):
    points, notices = placed(text, POWER)
    assert (np.array([points.x, points.y, points.error]), notices) == (
        pytest.approx(np.array([[4, 25], [2.5, 5], [0.25, 0.5]])),
        [],
    )


def test_a_deviation_is_the_curve_over_the_point_on_the_plot_s_own_scales():
    points, _ = placed("4,2.5\n25,5\n400,20\n-1,3", POWER)
    assert points.table(POWER, "si").rows == [["Root", "−10.0\u202f%", "10.0\u202f%", "−20.0\u202f%", "2 of 4"]]
    drawn = points.drawn_on("v", POWER, "si")
    assert (drawn.curves[-1].x.tolist(), drawn.x.limits[1] > 400) == ([4, 25, 400], True)
    assert drawn.summary.endswith("Root −10.0\u202f%. 1 of them cannot be shown on a logarithmic axis.")
    assert points.drawn_on("another view", POWER, "si") is POWER


def test_a_temperature_has_its_unit_and_deviates_by_a_difference():
    points, _ = placed("x (cm),T (°F),error\n1000,53.6,1.8", ALONG)
    assert (*points.x, *points.y, *points.error) == pytest.approx((10, 12, 1))
    assert [points.table(ALONG, system).rows[0][1] for system in ("si", "us")] == ["−2.0 K", "−3.6 °F"]
    assert placed("10,285.15", ALONG, "m", "K")[0].y == pytest.approx([12])


def test_nothing_is_misread_in_silence():
    assert PointsFile.read(Upload("y+,U+,T+\n1,1,0.7")).plain_columns() is None
    assert placed("x,y\n4,2\n5,?\n6,3", POWER)[1] == ["Line 3: left out, for want of an x or a y."]
    with pytest.raises(InputError, match="is in m, but the axis “Re” is a pure number"):
        placed("x (m),Nu\n0.1,3", POWER)
    assert placed("x (m),Nu\n0.1,3", POWER, "1/0.02", "")[0].x == pytest.approx([5])


@pytest.mark.parametrize("view", VIEWS)
def test_a_curve_s_own_points_lie_on_it_and_reach_the_export_but_not_the_link(view):
    session = Session()

    def call(call, **message):
        reply = json.loads(session.answer(json.dumps({"id": 1, "call": call, "form": {}, "tables": [], **message})))
        assert reply["errors"] == []
        return reply

    link = call("show", link=f"?view={view}")["link"]
    plot, curve = next(
        (plot, curve)
        for plot in session.case.every_plot()
        for curve in plot.curves
        if curve.style in ("line", "joined") and np.size(curve.y) > 3 and np.isfinite(curve.y).all()
    )
    text = "\n".join(f"{x},{y}" for x, y in zip(curve.x[1:3], curve.y[1:3], strict=True))
    assert call("points", text=text, choices={"plot": plot.name})["count"] == 2
    assert call("show", link=f"?view={view}", opened=[plot.name])["link"] == link
    assert call("csv", plot=plot.name, base="")["text"].count("\nYour points,") == 2
    (gap,) = (each for each in session.points.gaps(plot) if each.label == curve.label)
    assert gap.errors == pytest.approx(0, abs=1e-9)
    assert curve.label in [row[0] for row in call("deviations")["table"]["rows"]]


def test_points_where_a_law_does_not_hold_are_counted():
    law = Curve("Root", "a", X, X**0.5, np.array([False, True, True]))
    plot = Plot("p", "", POWER.x, POWER.y, [law, law._replace(label="Anywhere", valid=True)], "")
    points, _ = placed("1 2\n25 5", plot)
    assert [row[-1] for row in points.table(plot, "si").rows] == ["2 of 2 (1 outside its range)", "2 of 2"]
    assert points.drawn_on("v", plot, "si").summary.count("(1 outside its range)") == 1


def test_the_command_line_draws_them(run, tmp_path):
    """In the sublayer, T⁺ = Pr y⁺."""
    (points := tmp_path / "dns.csv").write_text("y+,U+,T+\n1,1,0.71\n1.5,1.5,1.065\n")
    command = "wall --pr 0.71", "--plot", tmp_path / "wall.html", "--points", points
    assert "--points-on: velocity" in run(*command).stderr
    assert "--points-columns" in run(*command, "--points-on", "temperature").stderr
    done = run(*command, "--points-on", "temperature", "--points-columns", "1,T+")
    row = next(line for line in done.stdout.partition("Deviation from your points")[2].splitlines() if "2 of 2" in line)
    assert abs(float(row.partition("%")[0].split()[-1].replace("−", "-"))) < 3
    assert "Your points" in (tmp_path / "wall.html").read_text(encoding="utf-8")
