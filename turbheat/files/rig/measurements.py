"""A user's own measurements: each method's deviation from them, and the laws fitted to them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from turbheat import lab
from turbheat.base.arguments import Array
from turbheat.base.messages import Reader, worded
from turbheat.base.methods import Method
from turbheat.convection.recommend import LAWS, METAL_PR, recommend
from turbheat.files.match.account import confirm
from turbheat.files.match.columns import Columns
from turbheat.files.match.overrides import Overrides
from turbheat.files.match.positions import positions_from
from turbheat.files.read.sheets import Upload
from turbheat.files.rig import fit_tables, table_warnings
from turbheat.files.rig.entries import Entries, setting
from turbheat.files.rig.kinds import plan_of
from turbheat.files.rig.laws import CYLINDER_LAWS, SOLVER, Deviation, Prediction, laws_in_pe, predict_from_pe
from turbheat.files.rig.plan import Plan
from turbheat.files.rig.readings import INPUTS, OF_THE_RIG, RULES, SETUP
from turbheat.files.rig.runs import ReducedTable, entries_of, reduce_table
from turbheat.inputs.declared import Values
from turbheat.report.plots import Axis, Curve, Plot
from turbheat.report.results import Table

MAX_BYTES = 1_000_000
_LEAST_SPAN = 1.5  # of Re, for a fit of stations: along one tube it drifts with the properties alone


def read_columns(upload: Upload, overrides: Overrides) -> Columns:
    if len(positions_from(overrides.values.get("x", ""))) > 2:  # a list, and no number with a decimal comma
        overrides = replace(
            overrides, values={"positions" if name == "x" else name: e for name, e in overrides.values.items()}
        )
    return Columns(
        upload, INPUTS, overrides, MAX_BYTES, whole=[each.name for each in (*RULES, *SETUP)], once=OF_THE_RIG
    )


@dataclass(eq=False)
class Measurements:
    """`re`, `pr`, `pe` and `nu` are of the runs that the laws are compared with: those that have a Nu, and of
    stations those past the entrance. What the table does not give is NaN.
    """

    columns: Columns
    plan: Plan
    entries: Entries
    settings: Values
    runs: ReducedTable
    _predictions: dict[str, list[Prediction]] = field(default_factory=dict, repr=False)
    _others: dict[str, "Measurements"] = field(default_factory=dict, repr=False)

    def __post_init__(self) -> None:
        self.measured = np.isfinite(self.runs.values["nu"])
        if self.runs.entrance:
            self.measured &= self.runs.entrance.is_developed
        self.re, self.pr, self.pe, self.nu = (self.runs.values[e][self.measured] for e in ("re", "pr", "pe", "nu"))

    @classmethod
    def read(cls, upload: Upload | bytes | str, overrides: Overrides | None = None) -> "Measurements":
        upload = upload if isinstance(upload, Upload) else Upload(upload)
        return cls.of(read_columns(upload, overrides or Overrides()))

    @classmethod
    def of(cls, columns: Columns) -> "Measurements":
        plan = plan_of(columns)
        confirm(columns, plan.used)
        entries = entries_of(columns, plan)
        return cls(columns, plan, entries, {}, reduce_table(columns, plan, entries, {}))

    def under(self, settings: Values) -> "Measurements":
        """The same table, reduced with other rules or uncertainties. The last is kept, as most edits leave them."""
        if settings and (key := repr(settings)) not in self._others:
            runs = reduce_table(self.columns, self.plan, self.entries, settings)
            self._others = {key: Measurements(self.columns, self.plan, self.entries, settings, runs)}
        return self._others[repr(settings)] if settings else self

    @property
    def conditions(self) -> dict[str, Any]:
        """Those of the rig, as the laws take them."""
        return {"wall": self.runs.rules["wall"], "heating": self.runs.rules["direction"] == "heating"}

    @property
    def has_re(self) -> bool:
        return bool(np.isfinite(self.runs.values["re"]).all())

    @property
    def has_pr(self) -> bool:
        return bool(np.isfinite(self.runs.values["pr"]).all())

    @property
    def has_nu(self) -> bool:
        return bool(np.isfinite(self.runs.values["nu"]).any())

    @property
    def is_metal(self) -> bool:
        if not self.has_re:
            return self.plan.kind == "groups"  # with Pe alone
        return self.has_pr and not self.is_crossflow and bool(np.median(self.runs.values["pr"]) < METAL_PR)

    @property
    def is_crossflow(self) -> bool:
        return setting(self.columns, "rig") == "crossflow"

    @property
    def laws(self) -> dict[str, Method[...]]:
        return CYLINDER_LAWS if self.is_crossflow else LAWS

    @property
    def is_synthetic(self) -> bool:
        """Whether the table says so above its header."""
        layout = self.columns.sheet.layout
        return any("SYNTHETIC" in cell for row in layout.grid.sample if row.line < layout.line for cell in row.cells)

    @property
    def notices(self) -> list[str]:
        return [worded(text, Reader()) for text in (*self.columns.notices, *self.left_out, *self.warnings)]

    @cached_property
    def run_numbers(self) -> dict[int, int]:
        """By row. A run has its row's number, and a log's steady runs are counted."""
        rows = self.entries.spans or range(len(self.columns.sheet.rows))
        return {row: number for number, row in enumerate(rows, 1)}

    def lines(self, row: int) -> str:
        """Where a row's run stands in the file."""
        first, last = (self.columns.sheet.rows[at].line for at in (row, self.entries.spans.get(row, row)))
        return str(first) if first == last else f"{first}–{last}"

    def place(self, row: int) -> str:
        """Line 5 (run 4): a message names a row as the user's program does, and as the results do."""
        place = f"{self.columns.sheet.row_word} {self.lines(row)}"
        return f"{place} (run {self.run_numbers[row]})" if row in self.run_numbers else place

    @property
    def left_out(self) -> list[str]:
        return table_warnings.left_out(self)

    @cached_property
    def warnings(self) -> list[str]:
        return table_warnings.warnings_of(self)

    @property
    def from_solver(self) -> Deviation | None:
        """That of the solver from the stations: from those at which it holds, if there are any."""
        if not (found := self.runs.entrance):
            return None
        return Deviation.of(SOLVER, found.deviation[found.in_range if found.in_range.any() else ...], found.in_range)

    def recommended(self) -> list[str]:
        """The name of the recommended law for each point, or "" where there is none."""
        if self.is_crossflow:
            return [next(iter(CYLINDER_LAWS))] * len(self.nu) * self.has_pr
        if not self.has_re:
            return ["skupinski" if self.conditions["wall"] == "flux" else "seban_shimazaki"] * len(self.nu)
        if not (self.has_pr and self.nu.size):
            return []
        return recommend(self.re, self.pr, self.conditions["wall"]).tolist()

    def predictions(self, conditions: dict[str, Any]) -> list[Prediction]:
        """Every law that the table's numbers settle. They are kept, since most edits do not change them."""
        if (key := repr(conditions)) not in self._predictions:
            found = []
            if self.nu.size and not self.has_re:
                found = [predict_from_pe(law, self.pe, conditions) for law in laws_in_pe()]
            elif self.nu.size and self.has_pr:
                estimates = (law.estimate_from(re=self.re, pr=self.pr, **conditions) for law in self.laws.values())
                found = [Prediction(each.method, each.value, each.in_range) for each in estimates]
            self._predictions = {key: found}
        return self._predictions[key]

    def deviations(self, conditions: dict[str, Any]) -> list[Deviation]:
        """Those that hold at the most points first, and of those the closest."""
        predictions = (each for each in self.predictions(conditions) if np.isfinite(each.nu).any())
        found = [Deviation.of(method, nu / self.nu - 1, in_range) for method, nu, in_range in predictions]
        return sorted(found, key=lambda each: (-each.in_range, each.mean_size))

    @property
    def can_be_fitted(self) -> bool:
        return bool(self.nu.size) and not (self.plan.is_local and self.re.max() < _LEAST_SPAN * self.re.min())

    def fitted(self, conditions: dict[str, Any]) -> lab.PowerLawFit:
        """Where n is held, it is Dittus and Boelter's, the 0.8 of a liquid metal's laws, or a cylinder's 1/3."""
        if not self.has_pr:
            return lab.fit_power_law(self.re, 1, self.nu, 0)
        held = 1 / 3 if self.is_crossflow else 0.8 if self.is_metal else 0.4 if conditions.get("heating", True) else 0.3
        return lab.fit_power_law(self.re, self.pr, self.nu, held)

    def points(self, x: Array) -> Curve:
        known = np.isfinite(x)
        return Curve("Your measurements", "measured", x[known], self.nu[known], style="diamonds")

    def plot(self, conditions: dict[str, Any], names: Sequence[str]) -> Plot:
        symbol, x, place = ("Re", self.re, "Re and Pr") if self.has_re else ("Pe", self.pe, "Pe")
        curves = [
            Curve(method.title, method.key, x, 100 * (nu / self.nu - 1), style="points")
            for method, nu, _ in self.predictions(conditions)
            if method.name in names
        ]
        summary = f"Each method at the {place} of your {len(self.nu)} measurements; above zero it predicts too much."
        if not curves:
            summary = "None of these methods can be compared with the table, which lacks Re, Pr or Nu."
        return Plot("measured", "Against your measurements", Axis(symbol, True), Axis("Deviation, %"), curves, summary)

    def tables(self, conditions: dict[str, Any]) -> list[Table]:
        return fit_tables.tables(self, conditions)
