"""A reduction for other programs: the reduced table, and the JSON. Both are in SI and °C."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from turbheat import lab
from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.messages import Reader, worded
from turbheat.files import write
from turbheat.files.match.account import account
from turbheat.files.rig.assumptions import assumptions
from turbheat.files.rig.laws import Deviation
from turbheat.files.rig.measurements import Measurements
from turbheat.files.rig.summary import REDUCED, WITH_SPREAD, reduced_names
from turbheat.inputs.declared import Number


def _results(data: Measurements) -> dict[str, Array]:
    runs, names = data.runs, reduced_names(data)
    uncertainty = {
        f"u_{name}": runs.uncertainty[name] for name in names if name in WITH_SPREAD and name in runs.uncertainty
    }
    return {name: runs.values[name] for name in names} | uncertainty


def exported(data: Measurements) -> tuple[list[str], Iterator[write.Record]]:
    """The table's own columns, then the reduced ones in SI and °C, then what a batch's output ends with.

    A row has a record for each of its stations. A log has one for each steady run, with the means of its readings.
    """
    runs, sheet, found = data.runs, data.columns.sheet, _results(data)
    unit_of = {name: REDUCED[name if name in REDUCED else name[2:]].quantity.si for name in found}
    if data.plan.is_log:
        read = [data.columns.inputs[name] for name in data.columns.positions if name in runs.given]
        unit_of = {each.name: each.quantity.si for each in read if isinstance(each, Number)} | unit_of
        found = {name: found[name] if name in found else runs.given[name] for name in unit_of}
    ours = [f"{name} [{unit}]" if unit else name for name, unit in unit_of.items()]
    values: dict[int, list[list[float]]] = {}
    for row, numbers in zip(runs.rows.tolist(), np.column_stack(list(found.values())).tolist(), strict=True):
        values.setdefault(row, []).append(numbers)
    assumed = ("The data are synthetic. " if data.is_synthetic else "") + " ".join(assumptions(data))

    def records() -> Iterator[write.Record]:
        account = write.read_as(data.columns, data.plan.used)
        for row, number in data.run_numbers.items():
            own = [str(number), data.lines(row)] if data.plan.is_log else sheet.rows[row].cells
            said = [worded(each.get(row, ""), Reader()) for each in (runs.warnings, runs.faults)]
            for numbers in values.get(row, [[math.nan] * len(ours)]):
                yield own, [*map(_finite, numbers), *said, assumed, account]
                account = ""

    header = ["run", "lines"] if data.plan.is_log else sheet.header
    return write.header(header, [*ours, "warnings", "error", "assumed", "read_as"]), records()


def as_json(data: Measurements) -> dict[str, Any]:
    """Raises InputError if the table has nothing but Re, Pr and Nu, and those cannot be fitted."""
    answer: dict[str, Any] = {
        "points": int(np.isfinite(data.runs.values["nu"]).sum()),
        **dict.fromkeys(("c", "m", "n", "n_held", "scatter", "peclet")),
    }
    try:
        if data.has_re and data.can_be_fitted:
            law = data.fitted(data.conditions)
            answer |= _constants(c=law.c, m=law.m, n=law.n) | {"n_held": law.held, "scatter": law.scatter}
        if data.is_metal and data.can_be_fitted:
            metal = lab.fit_peclet_law(data.pe, data.nu)
            answer["peclet"] = _constants(a=metal.a, b=metal.b, c=metal.c) | {
                "c_held": metal.held,
                "scatter": metal.scatter,
            }
    except InputError:
        if data.plan.kind == "groups" and not data.plan.is_local and answer["c"] is None:
            raise
    runs, sheet, found = data.runs, data.columns.sheet, _results(data)
    line = runs.wilson
    return answer | {
        "wilson": line
        and _constants(a=line.intercept, b=line.slope) | {"side": line.side, "points": int(line.chosen.sum())},
        "deviations": dict(map(_deviation, filter(None, [data.from_solver, *data.deviations(data.conditions)]))),
        "runs": [
            {"run": data.run_numbers[row], "line": sheet.rows[row].line}
            | ({"last_line": sheet.rows[data.entries.spans[row]].line} if data.plan.is_log else {})
            | {name: _finite(column[at]) for name, column in found.items()}
            for at, row in enumerate(runs.rows.tolist())
        ],
        "read_as": [f"{what}: {meaning}" for what, meaning in account(data.columns, data.plan.used)],
        "assumed": assumptions(data),
        "notices": data.notices,
    }


def _deviation(found: Deviation) -> tuple[str, dict[str, float]]:
    return found.method.name, {name: value for name, value in found._asdict().items() if name != "method"}


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def _constants(**intervals: lab.Interval) -> dict[str, Any]:
    return {name: {key: _finite(value) for key, value in each._asdict().items()} for name, each in intervals.items()}
