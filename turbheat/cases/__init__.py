"""The views as functions: the same inputs and results as in the page, in links and on the command line."""

import math
from typing import Any

from turbheat.base.errors import InputError
from turbheat.cases.views import find_view
from turbheat.inputs.declared import is_blank, read, temperature_names
from turbheat.inputs.likely_units import bare_temperature_guard, kelvin_hint
from turbheat.inputs.links import write_link
from turbheat.inputs.spelling import has_unit
from turbheat.report.case import Case
from turbheat.report.sweep import SweptCase

__all__ = ["compute"]


def compute(view: str, /, **inputs: float | str | None) -> dict[str, Any]:
    """Solve a view's case, and return what `turbheat VIEW --format json` prints, as a dictionary.

    An input is a number, or text that may have a unit, such as "40 mm". Unlike the rest of the library, a bare
    temperature is in °C, and what is left out takes the view's default. Bad input raises InputError.
    """
    return as_json(solve(view, **inputs))


def solve(view: str, /, **inputs: float | str | None) -> Case:
    kind = find_view(view)
    given = {name: value for name, value in inputs.items() if value is not None}
    values, problems = read(kind.inputs, given)
    if problems:
        raise problems[0]
    are_bare = not any(has_unit(str(given.get(name, ""))) for name in temperature_names(kind.inputs))
    try:
        case = kind(values, given=[name for name, value in given.items() if not is_blank(value)])
    except InputError as error:
        if are_bare and (hint := kelvin_hint(values, given)):
            raise InputError(f"{error} {hint}", error.name) from None  # the case has worded it in its units
        raise
    if are_bare:
        case.input_guards = [bare_temperature_guard(values)]
    return case


def as_json(case: Case) -> dict[str, Any]:
    results = {}
    for name, result in case.results.items():
        results[name] = {
            "value": _finite(float(result.value)),
            "unit": result.quantity.si or "1",
            "in_range": bool(result.in_range),
        } | ({"reason": result.reason} if result.reason else {})
    answer: dict[str, Any] = {
        "view": case.name,
        "inputs": {name: value for name, value in case.values.items() if value is not None},
        "results": results,
        "method": str(case.method) or None,
        "assumed": [each.name for each in case.assumed],
        "notes": [str(note.text) for note in case.notes],
        "warnings": [str(note.text) for note in case.notes if note.warning],
        "link": write_link(type(case), case.values),
    }
    if isinstance(case, SweptCase) and (sweep := case.sweep):
        names = [sweep.input.name, *(each.name for each in sweep.results)]
        columns = zip(*sweep.rows(), strict=True)
        answer["sweep"] = {name: list(map(_finite, column)) for name, column in zip(names, columns, strict=True)}
    return answer


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None
