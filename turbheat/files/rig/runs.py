"""A table's rows as reduced runs. A bad row spoils only itself."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.text import quoted
from turbheat.files.batch.row_warnings import said
from turbheat.files.match.columns import AVERAGED, Columns
from turbheat.files.read.grids import Row
from turbheat.files.rig import checks, reduction, uncertainty
from turbheat.files.rig.readings import BARS, RULES, Plan
from turbheat.files.rig.reduction import Readings, Reduced, Rig
from turbheat.files.rig.wilson import Wilson, film_uncertainties, inner_film, wilson_plot
from turbheat.inputs.declared import Choice, Values
from turbheat.problems.medium import Medium
from turbheat.report.stream import medium_of

_REDUCERS = {
    "groups": reduction.groups,
    "coefficient": reduction.coefficient,
    "tube": reduction.tube,
    "double pipe": reduction.double_pipe,
}
_SUMMARY = re.compile(r"(?i)(mean|average|avg|median|total|sum|st\.? ?dev|std\.?( ?dev)?|sd|min|max)\W*")


@dataclass(frozen=True)
class Runs:
    """Arrays with an element for each good row."""

    rows: Array  # each run's index among the sheet's rows
    given: Readings
    values: Reduced
    spreads: Reduced  # the uncertainties of the values, if those of any instrument are stated
    labels: Mapping[str, Array]  # each run's fluid and arrangement
    rules: Mapping[str, str]
    faults: dict[int, str]  # by row
    warnings: dict[int, str] = field(default_factory=dict)  # by row
    wilson: Wilson | None = None


class _Group(NamedTuple):
    """Rows that share their choices, such as the fluid."""

    rows: list[int]
    labels: dict[str, str]
    given: Reduced


class _Part(NamedTuple):
    given: Reduced
    values: Reduced
    moves: dict[str, Reduced]
    faults: dict[int, str]
    warnings: dict[int, str]


def reduce_table(columns: Columns, plan: Plan, settings: Values) -> Runs:
    """`settings` are rules and uncertainties that go before the table's own."""
    groups, faults = _parsed(columns, plan)
    rules, thermocouples = _rules(columns, plan, settings), len(columns.positions.get(AVERAGED, [0]))
    stated = {name: settings[name] for name in plan.instruments if name in settings}
    parts = [_reduced(group, plan, rules, stated, thermocouples) for group in groups]
    for part in parts:
        faults |= part.faults
    rows = np.array([row for group in groups for row in group.rows], int)
    kept = [at for at in np.argsort(rows).tolist() if rows[at] not in faults]
    if not kept:
        place = columns.sheet.place(columns.sheet.rows[min(faults)])
        raise InputError(f"No row can be used. {place} is left out. {faults[min(faults)]}", "file")

    def joined(every: list[Reduced]) -> Reduced:
        return {name: np.concatenate([each[name] for each in every])[kept] for name in every[0]}

    given, values = joined([part.given for part in parts]), joined([part.values for part in parts])
    moves = {name: joined([part.moves[name] for part in parts]) for name in parts[0].moves}
    spreads, wilson = uncertainty.combined(moves), None
    if given.keys() & BARS:
        spreads = {"nu": given["u_nu"] if "u_nu" in given else given["u_nu_share"] * given["nu"]}
    if plan.kind == "double pipe":
        wilson = wilson_plot(values)
        values |= inner_film(values, wilson)
        if wilson and moves:
            spreads |= film_uncertainties(values, wilson, moves)
    rules.setdefault("direction", "cooling" if np.median(values.get("difference", 1)) < 0 else "heating")
    labels = joined([{name: np.full(len(e.rows), text, object) for name, text in e.labels.items()} for e in groups])
    warnings = {row: text for part in parts for row, text in part.warnings.items() if row not in faults}
    for row, text in _cell_warnings(columns, rows[kept], given, values):
        warnings[row] = f"{warnings.get(row, '')} {text}".strip()
    return Runs(rows[kept], given, values, spreads, labels, rules, faults, warnings, wilson)


def _reduced(group: _Group, plan: Plan, rules: Mapping[str, str], stated: Values, thermocouples: int) -> _Part:
    given = group.given | {name: np.full(len(group.rows), value) for name, value in stated.items()}
    rig = _rig(group.labels, given, rules)
    reduce = partial(_REDUCERS[plan.kind], rig=rig)
    faults: dict[int, str] = {}
    warnings: dict[int, str] = {}
    with np.errstate(all="ignore"):  # a run that means nothing is refused below
        values = reduce(given)
        moves = uncertainty.shifts(reduce, given, uncertainty.reading_uncertainties(given, thermocouples))
    for at, text in said(checks.faults(plan.kind, given, values, rig), len(group.rows)):
        faults.setdefault(group.rows[at], text)
    for at, text in said(checks.doubts(given, values, rig), len(group.rows)):
        warnings[group.rows[at]] = f"{warnings.get(group.rows[at], '')} {text}".strip()
    return _Part(given, values, moves, faults, warnings)


def _cell_warnings(columns: Columns, rows: Array, given: Readings, values: Reduced) -> Iterator[tuple[int, str]]:
    """What the cells show and the reduced values hide: a stray thermocouple, or an uncertainty that is no number."""
    runs = [columns.sheet.rows[at] for at in rows.tolist()]
    if AVERAGED in given and len(positions := columns.positions.get(AVERAGED, [])) > 1:
        readings = np.array([[columns.parsed(at, run) for run in runs] for at in positions])
        for at, text in said([checks.stray_thermocouple(readings, {**given, **values})], len(runs)):
            yield int(rows[at]), text
    for name in given.keys() & columns.positions.keys() & set(BARS):
        for at in np.flatnonzero(np.isnan(given[name])).tolist():
            if cell := runs[at].cells[columns.positions[name][0]]:
                yield int(rows[at]), f"The uncertainty {quoted(cell)} is not understood, so the run has no error bar."


def _rules(columns: Columns, plan: Plan, settings: Values) -> dict[str, str]:
    """A heater gives a uniform flux, and anything else is taken for a wall at one temperature."""
    has_heater = bool({"power", "voltage", "heat_flux"} & set(plan.used))
    rules = {"wall": "flux" if has_heater or plan.kind != "tube" else "temperature", "heat": "fluid"}
    rules |= {each.name: str(columns.fixed[each.name].value) for each in RULES if each.name in columns.fixed}
    return rules | {each.name: settings[each.name] for each in RULES if each.name in settings}


def _parsed(columns: Columns, plan: Plan) -> tuple[list[_Group], dict[int, str]]:
    """The rows that can be read, and the faults of the others."""
    choices = [name for name in plan.used if isinstance(columns.inputs[name], Choice)]
    numbers = [name for name in plan.used if name not in choices]
    members: dict[tuple[tuple[str, str], ...], dict[int, list[float | str]]] = defaultdict(dict)
    faults = {}
    has_names = _SUMMARY.fullmatch(_label(columns.sheet.rows[0]))  # a summary comes after its runs
    for index, row in enumerate(columns.sheet.rows):
        try:
            if row.fault:
                raise InputError(row.fault)
            if not has_names and _SUMMARY.fullmatch(label := _label(row)):
                raise InputError(f"It is headed “{label}”, so it is taken for a summary and not a run.")
            labels = tuple((name, str(columns.value(name, row))) for name in choices)
            found = [_number(columns, name, row) for name in numbers]
            members[labels][index] = found
        except InputError as error:
            faults[index] = str(error)
    groups = []
    for labels, rows in members.items():
        table = np.array(list(rows.values()), float).T
        groups.append(_Group(list(rows), dict(labels), dict(zip(numbers, table, strict=True))))
    return groups, faults


def _label(row: Row) -> str:
    return next(filter(None, row.cells), "")


def _number(columns: Columns, name: str, row: Row) -> float | str:
    try:
        return columns.value(name, row)
    except InputError:
        if name in BARS:
            return np.nan
        raise


def _medium(labels: Mapping[str, str], given: Readings, side: str) -> Medium | None:
    if f"{side}fluid" not in labels and f"{side}cp" not in given:
        return None
    medium = medium_of({**given, f"{side}fluid": labels.get(f"{side}fluid", "custom")}, side)
    return Medium(
        medium.fluid,
        medium.pressure if getattr(medium.fluid, "pressures", None) else None,
        medium.fraction if getattr(medium.fluid, "fractions", None) else None,
    )


def _rig(labels: Mapping[str, str], given: Readings, rules: Mapping[str, str]) -> Rig:
    if "fluid" in labels and "outer_t_in" in given and "outer_cp" not in given:
        labels = {"outer_fluid": labels["fluid"], **labels}
    return Rig(
        _medium(labels, given, ""),
        _medium(labels, given, "outer_"),
        wall=rules["wall"],
        heat=rules["heat"],
        arrangement=labels.get("arrangement", "counter"),
    )
