"""A table of cases: rows that share their choices are computed together, and a bad row spoils only itself."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.messages import joined
from turbheat.base.units import celsius
from turbheat.convection.medium import Medium
from turbheat.files import write
from turbheat.files.batch import released
from turbheat.files.batch.row_warnings import warnings_of
from turbheat.files.batch.selection import Selection, Selector, default_text
from turbheat.files.match.account import confirm
from turbheat.files.match.columns import Columns
from turbheat.files.match.overrides import Overrides
from turbheat.files.read.sheets import Upload
from turbheat.fluids import FLUIDS
from turbheat.fluids.fluid import ATMOSPHERE
from turbheat.inputs.declared import Values, read
from turbheat.report.case import Case
from turbheat.report.results import Result

MAX_BYTES = 100_000_000
CHUNK = 5000  # rows
Member = tuple[int, Values]  # a row's index, and what it gives


def read_columns(view: type[Case], upload: Upload, overrides: Overrides, limit: int = MAX_BYTES) -> Columns:
    return Columns(upload, view.inputs, overrides, limit)


class Batch:
    def __init__(self, view: type[Case], columns: Columns) -> None:
        """Raises a Question before anything is computed, if a column is in doubt."""
        self.view, self.columns, self.sheet = view, columns, columns.sheet
        self.together = view.for_rows()
        self.selector = Selector(view, columns)
        self.selections = [self.selector.select(row) for row in self.sheet.rows]
        confirm(columns, self.selector.used)
        self.size = size = len(self.sheet.rows)
        self.results: dict[str, Array] = defaultdict(lambda: np.full(size, np.nan))
        self.outside: dict[str, Array] = defaultdict(lambda: np.zeros(size, bool))
        self.methods, self.warnings, self.assumed = (np.full(size, "", object) for _ in range(3))
        self.errors: dict[int, str] = {}
        self.headlines: dict[str, Result] = {}  # for their names and units
        self._released = {name: at for at, name in enumerate(released.RESULTS.get(view.name, "").split())}

    def run(self, chunk: int | None = None) -> Iterator[int]:
        """Computes as it is iterated, and yields each number of rows done."""
        chunk = chunk or min(CHUNK, self.view.rows_at_once)
        for start in range(0, self.size, chunk):
            failed = len(self.errors)
            groups = self._groups(range(start, min(start + chunk, self.size)))
            yield len(self.errors) - failed
            for members in groups:
                yield from self._compute(members)

    def _groups(self, rows: range) -> list[list[Member]]:
        # Water that is too hot for 1 atm is another medium, with other warnings.
        boiling = celsius(Medium(FLUIDS["water"], ATMOSPHERE).span.high)
        groups: dict[object, list[Member]] = defaultdict(list)
        for index in rows:
            row, selection = self.sheet.rows[index], self.selections[index]
            try:
                if row.fault:
                    raise InputError(row.fault)
                given = self.selector.given(selection, row)
            except InputError as error:
                self.errors[index] = error.message
            else:
                is_hot = (given.get("temperature") or 0) >= boiling
                # A group has one list of what was assumed, which a hot inlet or a layer of no thickness changes.
                hot_inlets = ((given.get(name) or 0) >= np.round(boiling, 2) for name in ("t_in", "outer_t_in"))
                absent = (given.get(name) == 0 for name in ("wall_thickness", "insulation_thickness"))
                kind = id(selection), is_hot, *hot_inlets, *absent
                groups[kind if self.together.broadcasts else index].append((index, given))
        return list(groups.values())

    def _compute(self, members: list[Member]) -> Iterator[int]:
        indices, first = [index for index, _ in members], members[0][1]
        values, problems = read(self.view.inputs, first)
        view = self.together if len(members) > 1 else self.view
        if len(members) > 1:
            numbers = [name for name, value in first.items() if not isinstance(value, str)]
            values |= {name: np.array([given[name] for _, given in members]) for name in numbers}
        try:
            if problems:
                raise problems[0]
            self._store(indices, view(values, given=[name for name, value in first.items() if value != ""]))
        except InputError as error:
            if len(members) > 1 and not problems:
                for part in _parted(members, view.unanswered(values)):
                    yield from self._compute(part)
                return
            self.errors |= dict.fromkeys(indices, error.message)
        yield len(members)

    def _store(self, indices: list[int], case: Case) -> None:
        at = np.array(indices)
        self.warnings[at] = warnings_of(case, len(indices))
        for name in sorted(case.results, key=lambda name: self._released.get(name, len(self._released))):
            self.results[name][at] = case.results[name].value
            self.outside[name][at] = ~case.results[name].in_range
        for name in case.csv_aliases.keys() & case.results.keys():
            self.results[case.csv_aliases[name]][at] = case.results[name].value
        self.methods[at] = case.method
        defaults = {each.name: default_text(each, case.values) for each in case.assumed}
        self.headlines |= {name: result for name, result in case.results.items() if result.place == "headline"}
        self.assumed[at] = _assumptions(defaults, self.selections[indices[0]])

    def _parts(self) -> tuple[list[str], list[str]]:
        """The results that stand before `method`, where the first release has them, and those that came later."""
        first = [name for name in self.results if name in self._released or not self._released]
        return first, [name for name in self.results if name not in first]

    def header(self) -> list[str]:
        first, later = self._parts()
        ours = [*first, "method", "out_of_range", "warnings", "error", "assumed", "read_as", *later]
        return write.header(self.sheet.header, ours)

    def records(self) -> Iterator[write.Record]:
        first, later = self._parts()
        names, listed = np.array(first + later, str), {}
        account = write.read_as(self.columns, self.selector.used)
        for start in range(0, self.size, CHUNK):
            part = slice(start, start + CHUNK)
            shape = len(names), len(self.methods[part])
            values = np.reshape([self.results[name][part] for name in first + later], shape).T
            cells = np.where(np.isfinite(values), values.astype(object), np.array(None)).tolist()
            flags = np.reshape([self.outside[name][part] for name in first + later], shape).T.astype(bool)
            for index, (found, outside) in enumerate(zip(cells, flags, strict=True), start):
                if (key := outside.tobytes()) not in listed:
                    listed[key] = " ".join(names[outside])
                said = [str(self.methods[index]), listed[key], self.warnings[index], self.errors.get(index, "")]
                found[len(first) : len(first)] = [*said, self.assumed[index], "" if index else account]
                yield self.sheet.rows[index].cells, found

    def faults(self) -> list[str]:
        return [
            joined([self.sheet.place(self.sheet.rows[index]), error], ": ")
            for index, error in sorted(self.errors.items())
        ]


def _parted(members: list[Member], is_bad: Array | None) -> list[list[Member]]:
    """Set apart the rows that are known to be bad. If none is known, halve the group until they stand alone."""
    if is_bad is None or not is_bad.any():
        return [members[: len(members) // 2], members[len(members) // 2 :]]
    good = [each for each, bad in zip(members, is_bad, strict=True) if not bad]
    return [*([good] if good else []), *([each] for each, bad in zip(members, is_bad, strict=True) if bad)]


def _assumptions(defaults: dict[str, str], selection: Selection) -> str:
    unused = [f"{name} is not used" for name in selection.carried]
    return "; ".join([*(f"{name} = {text}" for name, text in defaults.items()), *unused])
