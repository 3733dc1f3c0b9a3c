"""A reduction for other programs: the reduced table, and the JSON. Both are in SI and °C."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from turbheat.base.errors import InputError
from turbheat.files import write
from turbheat.files.rig import fit
from turbheat.files.rig.assumptions import assumptions
from turbheat.files.rig.measurements import Measurements
from turbheat.files.rig.reduction import Reduced
from turbheat.files.rig.summary import REDUCED, WITH_SPREAD, reduced_names


def _results(data: Measurements) -> Reduced:
    runs, names = data.runs, reduced_names(data)
    spreads = {f"u_{name}": runs.spreads[name] for name in names if name in WITH_SPREAD and name in runs.spreads}
    return {name: runs.values[name] for name in names} | spreads


def exported(data: Measurements) -> tuple[list[str], Iterator[write.Record]]:
    """The table's own columns, then the reduced ones in SI and °C, then what a batch's output ends with."""
    runs, sheet, found = data.runs, data.columns.sheet, _results(data)
    unit_of = {name: REDUCED[name if name in REDUCED else name[2:]].quantity.si for name in found}
    ours = [f"{name} [{unit}]" if unit else name for name, unit in unit_of.items()]
    values = dict(zip(runs.rows.tolist(), np.column_stack(list(found.values())).tolist(), strict=True))
    assumed = ("The data are synthetic. " if data.is_synthetic else "") + " ".join(assumptions(data))
    account = write.read_as(data.columns, data.plan.used)

    def records() -> Iterator[write.Record]:
        for at, row in enumerate(sheet.rows):
            numbers = list(map(_finite, values.get(at, [math.nan] * len(ours))))
            said = [runs.warnings.get(at, ""), runs.faults.get(at, ""), assumed, "" if at else account]
            yield row.cells, [*numbers, *said]

    return write.header(sheet.header, [*ours, "warnings", "error", "assumed", "read_as"]), records()


def as_json(data: Measurements) -> dict[str, Any]:
    """Raises InputError if the table has nothing but Re, Pr and Nu, and those cannot be fitted."""
    answer: dict[str, Any] = {"points": len(data.nu), **dict.fromkeys(("c", "m", "n", "n_held", "scatter", "peclet"))}
    try:
        if data.has_re:
            law = data.fitted(data.conditions)
            answer |= _constants(c=law.c, m=law.m, n=law.n) | {"n_held": law.held, "scatter": law.scatter}
        if data.is_metal:
            metal = fit.peclet_law(data.pe, data.nu)
            answer["peclet"] = _constants(a=metal.a, b=metal.b, c=metal.c) | {
                "c_held": metal.held,
                "scatter": metal.scatter,
            }
    except InputError:
        if data.plan.kind == "groups" and answer["c"] is None:
            raise
    runs, sheet, found = data.runs, data.columns.sheet, _results(data)
    line = runs.wilson
    return answer | {
        "wilson": line
        and _constants(a=line.intercept, b=line.slope) | {"side": line.side, "points": int(line.chosen.sum())},
        "deviations": {
            each.method.name: {name: value for name, value in each._asdict().items() if name != "method"}
            for each in data.deviations(data.conditions)
        },
        "runs": [
            {"line": sheet.rows[row].line} | {name: _finite(column[at]) for name, column in found.items()}
            for at, row in enumerate(runs.rows.tolist())
        ],
        "read_as": [f"{what}: {meaning}" for what, meaning in data.columns.account(data.plan.used)],
        "assumed": assumptions(data),
        "notices": data.notices,
    }


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def _constants(**intervals: fit.Interval) -> dict[str, Any]:
    return {name: {key: _finite(value) for key, value in each._asdict().items()} for name, each in intervals.items()}
