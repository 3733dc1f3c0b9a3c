"""A reduction for a reader: the table of runs, and the Wilson plot's constants."""

import math
from typing import NamedTuple

import numpy as np

from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.text import brief, figures
from turbheat.files.rig import wilson
from turbheat.files.rig.measurements import INTERVALS, Measurements
from turbheat.report.results import Cell, Table


class Shown(NamedTuple):
    symbol: str
    title: str
    quantity: units.Quantity = units.NUMBER


# What a run may give, in the order of the exported table.
REDUCED = {
    "flow": Shown("ṁ", "Mass flow", units.MASS_FLOW),
    "velocity": Shown("ū", "Mean velocity", units.VELOCITY),
    "outer_flow": Shown("ṁ_o", "Mass flow in the annulus", units.MASS_FLOW),
    "t_out": Shown("T_out", "Outlet, from the power", units.TEMPERATURE),
    "t_bulk": Shown("T_b", "Mean bulk temperature", units.TEMPERATURE),
    "t_wall": Shown("T_w", "Mean wall temperature", units.TEMPERATURE),
    "power": Shown("P", "Heater power", units.HEAT_RATE),
    "heat_fluid": Shown("Q_i", "Heat gained in the tube", units.HEAT_RATE),
    "heat_outer": Shown("Q_o", "Heat given up in the annulus", units.HEAT_RATE),
    "heat_rate": Shown("Q", "Heat into the fluid", units.HEAT_RATE),
    "imbalance": Shown("Imbalance", "Imbalance of the two heats", units.FRACTION),
    "difference": Shown("ΔT", "Mean temperature difference", units.TEMPERATURE_DIFFERENCE),
    "u_overall": Shown("U", "Overall coefficient", units.COEFFICIENT),
    "effectiveness": Shown("ε", "Effectiveness"),
    "ntu": Shown("NTU", "Number of transfer units"),
    "alpha": Shown("α", "Heat-transfer coefficient", units.COEFFICIENT),
    "re": Shown("Re", "Reynolds number"),
    "pr": Shown("Pr", "Prandtl number"),
    "pe": Shown("Pe", "Péclet number"),
    "nu": Shown("Nu", "Nusselt number"),
}
_TABULATED = ("heat_rate", "imbalance", "difference", "u_overall", "alpha", "re", "pr", "pe", "nu")
WITH_SPREAD = ("heat_rate", "imbalance", "u_overall", "alpha", "re", "pe", "nu")


def reduced_names(data: Measurements) -> list[str]:
    """What this table's runs give."""
    values = data.runs.values
    known = [name for name in REDUCED if name in values and np.isfinite(values[name]).any()]
    return [name for name in known if name != "pe" or data.is_metal]


def run_labels(data: Measurements) -> list[str]:
    return [str(at + 1) for at in data.runs.rows.tolist()]


def run_index(data: Measurements, number: float | None) -> int:
    """Of the run with that number, or of the first good one after it."""
    count = len(data.columns.sheet.rows)
    if number is not None and (number != int(number) or number > count):
        raise InputError(f"run must be a whole number from 1 to {count}, not {brief(number)}.", "run")
    return min(int(np.searchsorted(data.runs.rows, (number or 1) - 1)), len(data.runs.rows) - 1)


def runs_table(data: Measurements, system: str = "si", most: int | None = None, chosen: int | None = None) -> Table:
    runs = data.runs
    names = [name for name in reduced_names(data) if name in _TABULATED]
    header, columns = ["Run"], [run_labels(data)[:most]]
    for name in names:
        symbol, _, quantity = REDUCED[name]
        unit = "%" if quantity is units.FRACTION else quantity.unit(system)
        header.append(f"{symbol}, {unit}" if unit else symbol)
        values = runs.values[name][:most] / quantity.units[unit]
        spreads = (
            runs.spreads[name][:most] / quantity.units[unit]
            if name in WITH_SPREAD and name in runs.spreads
            else 0 * values
        )
        columns.append([with_spread(value, spread) for value, spread in zip(values, spreads, strict=True)])
    caption = "Runs are numbered as the table's rows are."
    if most and len(runs.rows) > most:
        caption += f" These are the first {most} of {len(runs.rows)}; the exported table has them all."
    if np.any(runs.values.get("difference", 0) < 0):
        caption += " Q and ΔT are below zero where the fluid in the tube is cooled."
    if "imbalance" in names:
        meaning = "the share of the power that the fluid does not gain"
        if data.plan.kind == "double pipe":
            meaning = "the hot stream's heat less the cold one's, over their mean"
        caption += f" The imbalance is {meaning}."
    rows: list[list[Cell]] = [list(row) for row in zip(*columns, strict=True)]
    return Table(
        "runs", "Reduced runs", header, rows, caption, chosen if chosen is not None and chosen < len(rows) else None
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
    if data.plan.kind != "double pipe":
        return []
    if not (found := data.runs.wilson):
        why = (
            f"It needs {wilson.LEAST_RUNS} runs in which one flow is steady to {100 * (wilson.STEADY - 1):.0f} % and "
            f"the other varies by {100 * (wilson.VARIED - 1):.0f} % or more. Without it there is U, but no α or Nu."
        )
        return [Table("wilson", "Wilson plot", INTERVALS, [], why)]
    speed, meaning = ("ū", "the velocity in the tube") if found.side == "inner" else ("ṁ", "the annulus's mass flow")
    caption = (
        f"Least squares over {found.chosen.sum()} runs, in SI units; {speed} is {meaning}. A is the wall, any "
        "fouling and the steady stream's film together. It presumes turbulent flow, that exponent and "
        "constant properties, and the error bars of α leave out how far those fail."
    )
    if found.side == "outer":
        caption += " The tube's flow is steady, so its α is part of A, and there is no Nu to compare."
    rows: list[list[Cell]] = [["A, m²·K/W", *found.intercept], ["B", *found.slope]]
    return [Table("wilson", f"Wilson plot: 1/U = A + B {speed}⁻⁰·⁸", INTERVALS, rows, caption)]
