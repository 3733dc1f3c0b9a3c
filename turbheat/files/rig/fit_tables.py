"""The tables of the laws that are fitted to a user's runs, and of each known law's deviation from them."""

from typing import TYPE_CHECKING, Any

from turbheat import lab
from turbheat.base.errors import InputError
from turbheat.base.text import figures
from turbheat.report.results import Cell, Table, percent

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements

INTERVALS = ["Constant", "Value", "95 % from", "95 % to"]


def tables(data: "Measurements", conditions: dict[str, Any]) -> list[Table]:
    found = [_power_table(data, conditions)] if data.has_re and data.can_be_fitted else []
    if data.is_metal and data.can_be_fitted:
        found.append(_peclet_table(data))
    deviations = [(each, len(data.nu)) for each in data.deviations(conditions)]
    caption = "A deviation is the method's Nu over the measured Nu, less one."
    if data.from_solver:
        deviations.insert(0, (data.from_solver, len(data.runs.rows)))
        caption += " The solver is compared with every station; a law for developed flow, with those past the entrance."
    rows: list[list[Cell]] = [
        [method.title, percent(mean), percent(size)[1:], percent(largest), f"{inside} of {count}"]
        for (method, mean, size, largest, inside), count in deviations
    ]
    if rows:
        header = ["Method", "Mean", "Mean size", "Largest", "Points in range"]
        found.append(Table("deviations", "Deviation from your data", header, rows, caption))
    return found


def _power_table(data: "Measurements", conditions: dict[str, Any]) -> Table:
    title = "Fit of Nu = C Reᵐ Prⁿ" if data.has_pr else "Fit of Nu = C Reᵐ"
    try:
        found = data.fitted(conditions)
    except InputError as error:
        return Table("fit", title, INTERVALS, [], str(error))
    rows: list[list[Cell]] = [["C", *found.c], ["m", *found.m], ["n", *found.n]]
    caption = f"Least squares on ln Nu {_scatter(data, found.scatter)}"
    if found.held and data.has_pr:
        caption += f" n is held at {found.n.value:.3g}: Pr varies too little, or only along with Re, to give it."
    if data.runs.wilson:
        caption += " The Wilson plot has presumed m = 0.8, so this is no test of it."
    return Table("fit", title, INTERVALS, rows if data.has_pr else rows[:2], caption)


def _peclet_table(data: "Measurements") -> Table:
    title = "Fit of Nu = a + b Peᶜ"
    try:
        found = lab.fit_peclet_law(data.pe, data.nu)
    except InputError as error:
        return Table("peclet", title, INTERVALS, [], str(error))
    caption = f"Least squares on the relative deviation {_scatter(data, found.scatter)}"
    if found.held:
        caption += f" c is held at {found.c.value}: the points are too few, or too straight, to give it."
    return Table("peclet", title, INTERVALS, [["a", *found.a], ["b", *found.b], ["c", *found.c]], caption)


def _scatter(data: "Measurements", scatter: float) -> str:
    points = "stations past the entrance" if data.plan.is_local else "points"
    return f"over {len(data.nu)} {points}, which scatter by {figures(100 * scatter, 2)} %."
