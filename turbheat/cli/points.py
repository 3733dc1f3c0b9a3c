"""The flags that draw a file of points over one of the plots that `--plot` writes."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import click

from turbheat.base.arguments import one_of
from turbheat.base.errors import InputError
from turbheat.report.case import Case

if TYPE_CHECKING:
    from turbheat.report.own_points import OwnPoints
    from turbheat.report.results import Table

FLAGS = ("points", "points_on", "points_columns", "points_units")
_OPTIONS = (
    click.option("--points", type=click.File("rb"), help="A table of x, y and an error, to draw over a plot."),
    click.option("--points-on", metavar="PLOT", help="The name of that plot."),
    click.option("--points-columns", metavar="X,Y[,ERROR]", help="By header or number, if the table has others."),
    click.option(
        "--points-units", metavar="X,Y", help="If not the headers' or the plot's. A pure number takes a factor."
    ),
)


def points_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def own_points(case: Case, flags: dict[str, Any]) -> "tuple[OwnPoints, Table] | None":
    """The points that the flags ask for, and the table of each curve's deviation from them."""
    if not flags["points"]:
        if any(flags.values()):
            raise InputError("Name the table of points with --points FILE.", "points")
        return None
    from turbheat.files.points import MAX_BYTES, PointsFile, plots_of  # few commands need the file reader
    from turbheat.files.read.sheets import Upload

    file, plots = PointsFile.read(Upload(flags["points"].read(MAX_BYTES + 1))), plots_of(case)
    if not flags["points_on"]:
        named = "; ".join(f"{name} ({title})" for name, (title, _) in plots.items())
        raise InputError(f"Say which plot the points belong on, with --points-on: {named}.", "points_on")
    plot = plots[one_of("--points-on", flags["points_on"], tuple(plots))][1]()
    columns = (
        list(map(file.column, flags["points_columns"].split(","))) if flags["points_columns"] else file.plain_columns()
    )
    if not columns or len(columns) not in (2, 3):
        titles = ", ".join(map(file.title, file.numeric[:30]))
        raise InputError(
            f"Say which columns are x, y and any error, with --points-columns X,Y[,ERROR]: {titles}.", "points"
        )
    stated = (flags["points_units"] or "").partition(",")[::2]
    units = [
        e.strip() or file.unit(at, axis, case.units)
        for e, at, axis in zip(stated, columns, (plot.x, plot.y), strict=False)
    ]
    points, notices = file.placed(case.name, plot, columns, units)
    read = zip(columns, (plot.x, plot.y), units, strict=False)
    said = [f"“{file.title(at)}” is {axis.label}{f' [{unit}]' * bool(unit)}" for at, axis, unit in read]
    said += [f"“{file.title(at)}” is its error" for at in columns[2:]]
    for text in (f"{'; '.join(said)}.", *notices):
        click.echo(text, err=True)
    return points, points.table(plot, case.units)
