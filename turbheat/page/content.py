"""A case as the data that the page's script lays out. But for the drawing, it goes into the page as text."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from turbheat.base.errors import InputError
from turbheat.base.messages import worded
from turbheat.base.methods import CATALOGUE, colour
from turbheat.base.text import figures
from turbheat.cases.views import find_view
from turbheat.inputs.declared import Choice, Input, Number
from turbheat.inputs.links import changed_link
from turbheat.page.axes import axis_label, points
from turbheat.page.wording import labelled, page_reader
from turbheat.report.case import Case
from turbheat.report.plots import Plot
from turbheat.report.results import Bar, CaseLink, Cell, Result, Table, cell_text
from turbheat.report.steps.working import parts_of

PRESENTATION = ("units", "axis", "sweep", "sweep_from", "sweep_to")  # inputs that only say how a case is shown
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


def result_data(result: Result, units: str) -> dict[str, Any]:
    text, unit = result.rounded(units) if result.place in ("headline", "companion") else result.shown(units)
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


def _link(link: CaseLink, case: Case) -> dict[str, Any]:
    view = find_view(link.view or case.name)
    try:
        address = changed_link(view, {} if link.view else case.spelled, link.changes)
    except InputError:  # a value beyond the input's limits, so that there is no such case
        address = ""
    return {"link": address, "plot": link.plot, "content": _cell(link.content, case)}


def _cell(content: Cell, case: Case) -> str | dict[str, Any]:
    if isinstance(content, CaseLink):
        return _link(content, case)
    if isinstance(content, Bar):
        return {"bar": content.share}
    if isinstance(content, Result) and content.place == "table":
        return result_data(content, case.units)
    return cell_text(content, case.units)


def _is_number(cell: Cell) -> bool:
    if isinstance(cell, CaseLink):
        return _is_number(cell.content)
    if isinstance(cell, str):
        return len(cell) < 24 and cell.lstrip("+−")[:1] in "0123456789—"
    return not isinstance(cell, Bar)


def _is_outside(cell: Cell) -> bool:
    return _is_outside(cell.content) if isinstance(cell, CaseLink) else isinstance(cell, Result) and not cell.in_range


def _table(table: Table, case: Case) -> dict[str, Any]:
    return vars(table) | {
        "rows": [[_cell(content, case) for content in row] for row in table.rows],
        "numeric": [all(map(_is_number, column)) for column in zip(*table.rows, strict=True)],
        "outside": [any(map(_is_outside, row)) for row in table.rows],
    }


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
        found["table"] = {"title": plot.title, "header": header, "rows": rows, "numeric": [False, True, True, False]}
    return found


def applying(case: Case) -> list[str]:
    """The keys of the methods that the answer rests on, with that of the result `nu` first."""
    keys = [each.key for each in case.methods if each.name == str(case.method)][:1]
    for result in case.results.values():
        if result.place != "table" and result.basis:
            keys += (each.key for each in result.basis.methods)
    return list(dict.fromkeys(keys))


def input_text(case: Case, each: Input) -> str:
    """An input for a reader, such as “Inner diameter d = 40 mm”."""
    if isinstance(each, Choice) or case.values[each.name] is None:
        return f"{each.label}: {case.stated(each)}"
    return f"{each.label} {each.symbol}".strip() + f" = {case.stated(each)}"


def stated_inputs(case: Case) -> list[Input]:
    """The inputs that make the case. A choice that only says which number is given, or found, is none of them."""
    names = {each.name for each in case.inputs} | case.results.keys()

    def matters(each: Input) -> bool:
        value = case.values.get(each.name)
        if each.name not in case.values or each.name in PRESENTATION:
            return False
        if isinstance(each, Number):
            return value is not None or (each.assumption and each.if_empty is not None)
        if value == each.default == "none" or (value in names and not each.assumption):
            return False
        return each.assumption or not each.group or value != each.default

    return [each for each in case.inputs if matters(each)]


def caption(case: Case) -> list[str]:
    """For an exported image, and the printed sheet."""
    return [input_text(case, each) for each in stated_inputs(case)]


def step_data(case: Case) -> list[dict[str, str]]:
    return [parts_of(step) for step in case.steps()]


def _shown_results(case: Case, named: Sequence[str] | None) -> list[Result]:
    """A link may name the headlines. The view's own then join the details."""
    results = [each for each in case.results.values() if each.place != "table"]
    if named is None:
        return results
    headlines = [replace(case.results[name], place="headline") for name in named if name in case.results]
    return [*headlines, *(replace(each, place="detail") for each in results if each.name not in named)]


def content(
    case: Case,
    plots: list[Plot],
    open_tables: Collection[str],
    skipped: Collection[str] = (),
    headlines: Sequence[str] | None = None,
    with_slow_tables: bool = False,
) -> dict[str, Any]:
    """`open_tables` names the plots whose data are on show. The "tables" and the "steps" may be `skipped`."""
    methods, reader = applying(case), page_reader(case.inputs, case.units)
    slow = case.slow_tables() if with_slow_tables else []
    return {
        "results": [result_data(result, case.units) for result in _shown_results(case, headlines)],
        "meaning": worded(case.meaning(), reader) if headlines is None else "",
        "notes": [
            {
                "text": labelled(note.text, case.inputs, case.units),
                "warning": note.warning,
                "assumed": note.lists_defaults,
                "beside": note.beside_answer,
                "links": [_link(link, case) for link in note.links],
            }
            for note in case.notes
        ],
        "assumed": [input_text(case, each) for each in case.assumed],
        "plots": [_plot(case, plot, plot.name in open_tables) for plot in plots],
        "tables": None if "tables" in skipped else [_table(table, case) for table in [*slow, *case.tables()]],
        "steps": None if "steps" in skipped else step_data(case),
        "methods": methods,
        "sources": list(dict.fromkeys(CATALOGUE[key].source.short for key in methods if key in CATALOGUE)),
    }
