"""The page's calls about a visitor's own points, which are drawn over one plot."""

from typing import Any

from turbheat.base.errors import InputError
from turbheat.base.units import NUMBER
from turbheat.files.points import PointsFile, plots_of
from turbheat.files.read.sheets import Upload
from turbheat.report.case import Case
from turbheat.report.own_points import OwnPoints

Request = dict[str, Any]
Reply = dict[str, Any]


def place(case: Case, upload: Upload, told: Request) -> tuple[OwnPoints | None, Reply]:
    """The points, if enough is said to place them, and the reply.

    `told` may have the `plot`, the columns `x`, `y` and `error`, and the units `xUnit` and `yUnit`.
    """
    file = PointsFile.read(upload)
    plots, plain = plots_of(case), file.plain_columns()
    chosen = dict(zip(("x", "y", "error"), map(str, plain or ()), strict=False))
    chosen |= {name: told[name] for name in ("x", "y", "error") if told.get(name) in ("", *map(str, file.numeric))}
    table: Reply = {
        "plots": {name: title for name, (title, _) in plots.items()},
        "columns": {at: file.title(at) for at in file.numeric},
        "chosen": chosen | {"plot": told.get("plot") if told.get("plot") in plots else ""},
        "sheets": file.sheet.sheets,
        "sheet": file.sheet.layout.grid.sheet,
    }
    reply: Reply = {"count": 0, "notices": file.sheet.notices, "table": table}
    if told.get("plot") not in plots:
        return None, reply | {"problem": "Choose the plot that the points belong on."}
    plot = plots[told["plot"]][1]()
    axes = {"x": plot.x, "y": plot.y}
    table["axes"] = {
        n: {"label": e.label, "units": [] if e.quantity is NUMBER else [*e.quantity.units]} for n, e in axes.items()
    }
    if not (chosen.get("x") and chosen.get("y")):
        return None, reply | {"problem": "Choose the columns of x and y, and that of the error if there is one."}
    try:
        units = [told.get(f"{n}Unit") or file.unit(int(chosen[n]), axis, case.units) for n, axis in axes.items()]
        table["units"] = dict(zip(axes, units, strict=True))
        columns = [int(chosen[name]) for name in ("x", "y", "error") if chosen.get(name)]
        placed, notices = file.placed(case.name, plot, columns, units)
    except InputError as error:
        return None, reply | {"problem": str(error)}
    return placed, reply | {"count": len(placed.x), "notices": notices}


def deviations(case: Case, placed: OwnPoints | None) -> Reply:
    """From the curves of the case on show."""
    if not placed or placed.view != case.name:
        return {}
    found = plots_of(case).get(placed.plot)
    if not (found and placed.suit(case.name, plot := found[1]())):
        return {"problem": "The plot now shows other quantities, so the points are not drawn. Choose it again."}
    table = placed.table(plot, case.units)
    return {"table": vars(table) | {"numeric": [False, True, True, True, True]}} if table.rows else {}
