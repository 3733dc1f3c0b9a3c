"""A reduction for a reader: the table of runs, and the Wilson plot's constants."""

import math
from typing import NamedTuple

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import must_be
from turbheat.base.errors import InputError
from turbheat.base.text import brief, figures
from turbheat.files.rig.fit_tables import INTERVALS
from turbheat.files.rig.measurements import Measurements
from turbheat.lab import wilson
from turbheat.report.results import Cell, Table


class Shown(NamedTuple):
    symbol: str
    title: str
    quantity: units.Quantity = units.NUMBER


# What a run may give, in the order of the exported table.
REDUCED = {
    "x": Shown("x", "Distance", units.LENGTH),
    "x_over_d": Shown("x/d", "Distance in diameters"),
    "flow": Shown("ṁ", "Mass flow", units.MASS_FLOW),
    "velocity": Shown("ū", "Mean velocity", units.VELOCITY),
    "outer_flow": Shown("ṁ_o", "Mass flow in the annulus", units.MASS_FLOW),
    "t_out": Shown("T_out", "Outlet, from the power", units.TEMPERATURE),
    "t_bulk": Shown("T_b", "Bulk temperature", units.TEMPERATURE),
    "t_wall": Shown("T_w", "Wall temperature", units.TEMPERATURE),
    "t_film": Shown("T_f", "Film temperature", units.TEMPERATURE),
    "power": Shown("P", "Heater power", units.HEAT_RATE),
    "heat_fluid": Shown("Q_i", "Heat gained in the tube", units.HEAT_RATE),
    "heat_outer": Shown("Q_o", "Heat given up in the annulus", units.HEAT_RATE),
    "heat_rate": Shown("Q", "Heat into the fluid", units.HEAT_RATE),
    "imbalance": Shown("Imbalance", "Imbalance of the two heats", units.FRACTION),
    "difference": Shown("ΔT", "Temperature difference", units.TEMPERATURE_DIFFERENCE),
    "ua": Shown("UA", "Conductance", units.CAPACITY_RATE),
    "u_overall": Shown("U", "Overall coefficient", units.COEFFICIENT),
    "effectiveness": Shown("ε", "Effectiveness"),
    "ntu": Shown("NTU", "Number of transfer units"),
    "alpha": Shown("α", "Coefficient", units.COEFFICIENT),
    "re": Shown("Re", "Reynolds number"),
    "pr": Shown("Pr", "Prandtl number"),
    "pe": Shown("Pe", "Péclet number"),
    "nu": Shown("Nu", "Nusselt number"),
    "factor": Shown("α/α∞", "α over that of developed flow"),
    "nu_solver": Shown("Solver's Nu", "The solver's Nusselt number"),
    "file_alpha": Shown("File's α", "The file's own α", units.COEFFICIENT),
    "file_re": Shown("File's Re", "The file's own Re"),
    "file_pr": Shown("File's Pr", "The file's own Pr"),
    "file_nu": Shown("File's Nu", "The file's own Nu"),
}
_TABULATED = (
    "heat_rate",
    "imbalance",
    "difference",
    "u_overall",
    "alpha",
    "re",
    "pr",
    "pe",
    "nu",
    "file_re",
    "file_nu",
)
_LOCAL = ("x_over_d", "t_bulk", "t_wall", "alpha", "re", "nu", "factor", "nu_solver")
# What a Wilson plot may be drawn against.
SPEEDS = {
    "velocity": ("ū", "the velocity in the tube"),
    "flow": ("ṁ", "the tube's mass flow"),
    "outer_flow": ("ṁ", "the annulus's mass flow"),
}
WITH_SPREAD = ("heat_rate", "imbalance", "ua", "u_overall", "alpha", "re", "pe", "nu", "factor")


def reduced_names(data: Measurements) -> list[str]:
    """What this table's runs give."""
    values = data.runs.values
    known = [name for name in REDUCED if name in values and np.isfinite(values[name]).any()]
    unwanted = {"pe": not data.is_metal, "ua": "u_overall" in values}
    return [name for name in known if not unwanted.get(name)]


def run_labels(data: Measurements) -> list[str]:
    return [str(data.run_numbers[row]) for row in data.runs.rows.tolist()]


def run_index(data: Measurements, number: float | None) -> int:
    """Of the run with that number, or of the first good one after it."""
    rows = list(data.run_numbers)
    count = len(rows)
    if number is not None and (number != int(number) or number > count):
        raise InputError(must_be("run", f"a whole number from 1 to {count}", brief(number)), "run")
    return min(int(np.searchsorted(data.runs.rows, rows[int(number or 1) - 1])), len(data.runs.rows) - 1)


def runs_table(data: Measurements, system: str = "si", most: int | None = None, chosen: int | None = None) -> Table:
    runs = data.runs
    names = [name for name in reduced_names(data) if name in (_LOCAL if data.plan.is_local else ("ua", *_TABULATED))]
    header = ["Run", data.columns.sheet.row_word]
    columns = [run_labels(data)[:most], list(map(data.lines, runs.rows[:most].tolist()))]
    for name in names:
        symbol, _, quantity = REDUCED[name]
        unit = "%" if quantity is units.FRACTION else quantity.unit(system)
        header.append(f"{symbol}, {unit}" if unit else symbol)
        values = np.asarray(quantity.reading(runs.values[name][:most], unit))
        uncertainty = (
            runs.uncertainty[name][:most] / quantity.units[unit]
            if name in WITH_SPREAD and name in runs.uncertainty
            else 0 * values
        )
        columns.append([with_spread(value, spread) for value, spread in zip(values, uncertainty, strict=True)])
    caption = "The second column says where each run stands in the file."
    if most and len(runs.rows) > most:
        caption += f" These are the first {most} of {len(runs.rows)}; the exported table has them all."
    if np.any(runs.values.get("difference", 0) < 0):
        caption += " Q and ΔT are below zero where the fluid in the tube is cooled."
    if data.plan.is_local:
        caption += " α∞ is the recommended law's, for developed flow at the station's Re and Pr."
    if "imbalance" in names:
        meaning = "the share of the power that the fluid does not gain"
        if data.plan.kind == "exchanger":
            meaning = "the hot stream's heat less the cold one's, over their mean"
        caption += f" The imbalance is {meaning}."
    rows: list[list[Cell]] = [list(row) for row in zip(*columns, strict=True)]
    return Table(
        "runs",
        "Reduced stations" if data.plan.is_local else "Reduced runs",
        header,
        rows,
        caption,
        chosen if chosen is not None and chosen < len(rows) else None,
    )


def with_spread(value: float, spread: float) -> str:
    """The uncertainty has two figures."""
    if not spread > 0 or not math.isfinite(value):
        return figures(value)
    places = 1 - math.floor(math.log10(float(f"{spread:.2g}")))
    if not -4 <= places <= 5:
        return f"{figures(value)} ± {figures(spread)}"
    value_text, spread_text = (f"{round(each, places) + 0.0:.{max(places, 0)}f}" for each in (value, spread))
    return f"{value_text.replace('-', '−')} ± {spread_text}"


def wilson_tables(data: Measurements) -> list[Table]:
    if "u_overall" not in data.runs.values:
        return []
    if not (found := data.runs.wilson):
        why = (
            f"It needs {wilson.LEAST_RUNS} runs in which one flow is steady to {100 * (wilson.STEADY - 1):.0f} % and "
            f"the other varies by {100 * (wilson.VARIED - 1):.0f} % or more. Without it there is U, but no α or Nu."
        )
        return [Table("wilson", "Wilson plot", INTERVALS, [], why)]
    speed, meaning = SPEEDS[found.speed]
    caption = (
        f"Least squares over {found.chosen.sum()} runs, in SI units; {speed} is {meaning}. A is the wall, any "
        "fouling and the steady stream's film together. It presumes turbulent flow, that exponent and "
        "constant properties, and the error bars of α leave out how far those fail."
    )
    if found.side == "outer":
        caption += " The tube's flow is steady, so its α is part of A, and there is no Nu to compare."
    rows: list[list[Cell]] = [["A, m²·K/W", *found.intercept], ["B", *found.slope]]
    return [Table("wilson", f"Wilson plot: 1/U = A + B {speed}⁻⁰·⁸", INTERVALS, rows, caption)]
