"""A case as the data that the page's script lays out. But for the drawing, it goes into the page as text."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from turbheat.base.methods import CATALOGUE, AllOf, Basis, Estimate, Piecewise, colour
from turbheat.base.text import figures
from turbheat.inputs.declared import Choice, Input
from turbheat.inputs.spelling import stated
from turbheat.page.axes import axis_label, points
from turbheat.page.wording import labelled
from turbheat.report.case import Case
from turbheat.report.plots import Plot
from turbheat.report.results import Cell, Result, Table, cell_text

TABLE_ROWS = 12  # of each curve, in the table beside a plot; the CSV has them all


def data_rows(plot: Plot, units: str, most: int | None = None) -> Iterator[tuple[str, float, float, bool]]:
    """Each point that has a value: its curve's label, x, y, and whether it is in range."""
    for curve in plot.curves:
        rows = [
            row for row in zip(*(a.tolist() for a in points(plot, curve, units)), strict=True) if math.isfinite(row[1])
        ]
        if most and len(rows) > most:
            rows = [rows[round(index)] for index in np.linspace(0, len(rows) - 1, most)]
        yield from ((curve.label, x, y, valid) for x, y, valid in rows)


def _result(result: Result, units: str) -> dict[str, Any]:
    text, unit = result.shown(units)
    value = float(result.value)
    return {
        "name": result.name,
        "symbol": result.symbol,
        "title": result.title,
        "text": text,
        "unit": unit if math.isfinite(value) else "",
        "value": value if math.isfinite(value) else None,
        "inRange": bool(result.in_range),
        "place": result.place,
    }


def _table(table: Table, case: Case) -> dict[str, Any]:
    def cell(content: Cell) -> str | dict[str, Any]:
        if isinstance(content, Result) and content.place == "table":
            return _result(content, case.units)
        return cell_text(content, case.units)

    return vars(table) | {"rows": [[cell(content) for content in row] for row in table.rows]}


def _legend(plot: Plot) -> list[dict[str, Any]]:
    entries: dict[str, dict[str, Any]] = {}
    dashed = False
    for curve in plot.curves:
        drawn = np.isfinite(curve.y)
        if not drawn.any():
            continue
        if curve.style in ("line", "thin", "joined") and not curve.off:
            dashed |= bool((drawn & np.logical_not(curve.valid)).any())
        entry = entries.setdefault(curve.label, {"label": curve.label, "style": curve.style, "on": not curve.off})
        # A label that is marked on several curves shows each one's colour.
        entry["colours"] = list(dict.fromkeys([*entry.get("colours", []), colour(curve.key)]))
    outside = {"label": "Outside its range", "colours": [colour("")], "style": "dashed"}
    return [entry | {"colour": entry["colours"][0]} for entry in (*entries.values(), *[outside] * dashed)]


def _plot(case: Case, plot: Plot, with_table: bool) -> dict[str, Any]:
    keys = [curve.key for curve in plot.curves if curve.key in CATALOGUE and not curve.off]
    found: dict[str, Any] = {
        "name": plot.name,
        "title": plot.title,
        "summary": plot.summary,
        "legend": _legend(plot),
        "sources": list(dict.fromkeys(CATALOGUE[key].source.short for key in keys)),
        "slot": case.plot_names.index(plot.name),
    }
    if with_table:
        header = ["Curve", axis_label(plot.x, case.units), axis_label(plot.y, case.units), "In range"]
        rows = [
            [label, figures(x), figures(y), "yes" if valid else "no"]
            for label, x, y, valid in data_rows(plot, case.units, TABLE_ROWS)
        ]
        found["table"] = {"title": plot.title, "header": header, "rows": rows}
    return found


def _methods_behind(basis: Basis | None) -> Iterator[str]:
    if isinstance(basis, Estimate):
        yield basis.method.key
        yield from _methods_behind(basis.rests_on)
    elif isinstance(basis, Piecewise):
        yield from _methods_behind(basis.one if basis.first.all() else basis.other)
    elif isinstance(basis, AllOf):
        for part in basis.parts:
            yield from _methods_behind(part)


def _applying(case: Case) -> list[str]:
    """The keys of the methods that the answer rests on, with that of the result `nu` first."""
    keys = [each.key for each in case.methods if each.name == str(case.method)][:1]
    for result in case.results.values():
        if result.place != "table":
            keys += _methods_behind(result.basis)
    return list(dict.fromkeys(keys))


def _input_text(case: Case, each: Input, texts: Mapping[str, str], short: bool = False) -> str:
    """An input for a reader, such as “Inner diameter d = 40 mm”, or in `short` “d = 40 mm”."""
    value = case.values[each.name]
    if isinstance(each, Choice):
        return each.options[value] if short and each.name == "fluid" else f"{each.label}: {each.options[value]}"
    if value is None:
        return f"{each.label}: {each.if_empty(case.values) if each.if_empty else 'none'}"
    is_clear = each.symbol and not each.group and not each.name.startswith("outer_")
    name = each.symbol if short and is_clear else f"{each.label} {each.symbol}".strip()
    return f"{name} = {stated(each, value, texts.get(each.name), case.units)}"


def caption(case: Case, texts: Mapping[str, str]) -> list[str]:
    """The inputs that make the case, for an exported image. `texts` are those that were entered."""

    def matters(each: Input) -> bool:
        value = case.values.get(each.name)
        if value is None or each.name in ("units", "given") or value == each.default == "none":
            return False
        return each.assumption or value != each.default

    return [_input_text(case, each, texts) for each in case.inputs if matters(each)]


def content(case: Case, plots: list[Plot], open_tables: list[str]) -> dict[str, Any]:
    methods = _applying(case)
    # Those that the form does not show come first, in case the line is cut short.
    assumed = sorted(case.assumed, key=lambda each: not each.group and case.values[each.name] is not None)
    return {
        "results": [_result(result, case.units) for result in case.results.values() if result.place != "table"],
        "notes": [
            {"text": labelled(text, case.inputs, case.units), "warning": warning, "assumed": lists_defaults}
            for text, warning, lists_defaults in case.notes
        ],
        "assumed": [_input_text(case, each, {}, short=True) for each in assumed],
        "plots": [_plot(case, plot, plot.name in open_tables) for plot in plots],
        "tables": [_table(table, case) for table in case.tables()],
        "steps": case.steps(),
        "methods": methods,
        "sources": list(dict.fromkeys(CATALOGUE[key].source.short for key in methods if key in CATALOGUE)),
    }
