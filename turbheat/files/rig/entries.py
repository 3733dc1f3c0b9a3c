"""A table's cells as arrays of readings, in SI and °C. A bad row spoils only itself."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.base.text import quoted
from turbheat.files.match.columns import Columns
from turbheat.files.match.questions import AVERAGED
from turbheat.files.read.grids import Row
from turbheat.files.rig.plan import Plan
from turbheat.files.rig.readings import BARS
from turbheat.fluids import FLUIDS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Values

# The reader drops a table's total and its closing mean. In a laboratory, a mean after any block is no run either.
_SUMMARY = re.compile(r"(?i)(mean|average|avg|median|st\.? ?dev|std\.?( ?dev)?|sd|min|max)\W*")
_BY_ROW = ("fluid", "outer_fluid", "arrangement")  # the choices that may have a column


@dataclass(frozen=True)
class Entries:
    """Arrays with an element for each run or station that could be read."""

    rows: Array  # its index among the sheet's rows; in a log, that of its first sample
    given: dict[str, Array]
    labels: dict[str, Array]  # its fluids and arrangement
    walls: dict[int, Array]  # each wall thermocouple, by its column, if there are several
    faults: dict[int, str]  # by row
    scatter: dict[str, Array] = field(default_factory=dict)  # in a log, the standard deviation of each reading
    spans: dict[int, int] = field(default_factory=dict)  # in a log, each run's last row by its first

    def taken(self, which: Array) -> "Entries":
        """Those that a mask or some indices pick."""
        arrays = {name: getattr(self, name) for name in ("given", "labels", "walls", "scatter")}
        picked = {name: {key: each[which] for key, each in table.items()} for name, table in arrays.items()}
        return replace(self, rows=self.rows[which], **picked)

    def alike(self) -> Iterator[tuple[Array, dict[str, str]]]:
        """The indices of the entries that share their labels, with those."""
        members: dict[tuple[str, ...], list[int]] = {}
        for at, (_, *key) in enumerate(zip(self.rows, *self.labels.values(), strict=True)):
            members.setdefault(tuple(key), []).append(at)
        return ((np.array(which), dict(zip(self.labels, key, strict=True))) for key, which in members.items())


def setting(columns: Columns, name: str) -> str:
    """A choice that holds for the whole table, or nothing."""
    return str(columns.fixed[name].value) if name in columns.fixed else ""


def read_entries(columns: Columns, plan: Plan) -> Entries:
    rows = columns.sheet.rows
    faults = {at: row.fault for at, row in enumerate(rows) if row.fault}
    if not _SUMMARY.fullmatch(_label(rows[0])):  # a summary comes after its runs
        for at, label in enumerate(map(_label, rows)):
            if _SUMMARY.fullmatch(label):
                faults.setdefault(at, f"It is headed {quoted(label)}, so it is taken for a summary and not a run.")
    given, labels, walls = {}, {}, {}
    for name in sorted(plan.used, key=lambda name: name not in _BY_ROW):
        is_choice, is_optional = isinstance(columns.inputs[name], Choice), name in (*BARS, *plan.beside)
        if is_choice and name not in _BY_ROW:
            continue
        if name in columns.fixed:
            found = {0: [columns.fixed[name].value] * len(rows)}
        elif name in columns.positions:
            found = {at: _column(columns, at, {} if is_optional else faults) for at in columns.positions[name]}
        else:
            continue
        if is_choice:
            labels[name] = np.array(list(found.values()), object)[0]
            continue
        given[f"file_{name}" if name in plan.beside else name] = np.array(list(found.values()), float).mean(axis=0)
        if name == AVERAGED and len(found) > 1:
            walls = {at: np.array(each) for at, each in found.items()}
    is_good = np.ones(len(rows), bool)
    is_good[list(faults)] = False
    return Entries(np.arange(len(rows)), given, labels, walls, faults).taken(is_good)


def fluid_arguments(labels: Mapping[str, str], given: Mapping[str, Array], side: str = "") -> Values:
    """The library's arguments for one stream's fluid. The annulus holds the tube's, unless it has its own."""
    if side and "outer_fluid" not in labels and "outer_cp" not in given:
        labels = {"outer_fluid": labels["fluid"]}
    key = labels.get(f"{side}fluid", "custom")
    found = shared.fluid_arguments({**given, f"{side}fluid": key}, side)
    # In a table of several fluids, a column of pressures is for those that take one.
    takes = {"pressure": key in FLUIDS and FLUIDS[key].pressures, "fraction": key in FLUIDS and FLUIDS[key].fractions}
    return found | {side + name: None for name, does in takes.items() if not does}


def no_good_row(columns: Columns, faults: Mapping[int, str]) -> InputError:
    place = columns.sheet.place(columns.sheet.rows[min(faults)])
    return InputError(
        Message("No row can be used. {place} is left out. {why}", place=place, why=faults[min(faults)]), "file"
    )


def _column(columns: Columns, at: int, faults: dict[int, str]) -> list[float | str]:
    """NaN for a bad cell, whose row gets a fault. A log repeats its cells often, so each is parsed once."""
    known: dict[tuple[type, str], float | str | InputError] = {}
    values: list[float | str] = []
    for index, row in enumerate(columns.sheet.rows):
        if (key := (type(row.cells[at]), row.cells[at])) not in known:
            try:
                known[key] = columns.parsed(at, row)
            except InputError as error:
                known[key] = error.with_traceback(None)
        if isinstance(found := known[key], InputError):
            faults.setdefault(index, found.message)
        values.append(np.nan if isinstance(found, InputError) else found)
    return values


def _label(row: Row) -> str:
    return next(filter(None, row.cells), "")
