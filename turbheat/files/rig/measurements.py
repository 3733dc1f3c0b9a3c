"""A user's own measurements: each method's deviation from them, and the laws fitted to them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, NamedTuple

import numpy as np

from turbheat.base.arguments import NUMBERS, Array
from turbheat.base.errors import InputError
from turbheat.base.methods import Method
from turbheat.base.text import brief, figures
from turbheat.convection.recommend import LAWS, METAL_PR, recommend
from turbheat.files.match.columns import Columns
from turbheat.files.match.overrides import Told
from turbheat.files.read.sheets import Source
from turbheat.files.rig import fit
from turbheat.files.rig.kinds import plan_of
from turbheat.files.rig.readings import INPUTS, OF_THE_RIG, RULES, Plan
from turbheat.files.rig.runs import Runs, reduce_table
from turbheat.friction import RE_TURBULENT
from turbheat.inputs.declared import Values
from turbheat.report.plots import Axis, Curve, Plot
from turbheat.report.results import Cell, Table, percent

MAX_BYTES = 1_000_000
MAX_ROWS = 5000
MAX_FAULTS = 5  # named one by one
INTERVALS = ["Constant", "Value", "95 % from", "95 % to"]
_ANY_METAL = 0.02  # a Pr at which to evaluate a law that depends on Pe alone


class Prediction(NamedTuple):
    method: Method[...]
    nu: Array
    in_range: Array


class Deviation(NamedTuple):
    """Of a method's Nu over the measured one, less one."""

    method: Method[...]
    mean: float
    mean_size: float
    largest: float
    in_range: int


def read_columns(source: Source, told: Told) -> Columns:
    return Columns(source, INPUTS, told, MAX_BYTES, MAX_ROWS, whole=[each.name for each in RULES], once=OF_THE_RIG)


@cache
def laws_in_pe() -> list[Method[...]]:
    """The laws for liquid metals that Pe alone settles."""
    same_pe = {"re": np.array([1e5, 2e5]), "pr": np.array([0.02, 0.01])}
    metals = [law for law in LAWS.values() if law.regime == "metal"]
    return [law for law in metals if np.isclose(*law.estimate_from(**same_pe).value)]


def predict_from_pe(law: Method[...], pe: Array, conditions: dict[str, Any]) -> Prediction:
    """It is in range where some Re and Pr of its range give that Pe."""
    (re_low, re_high), (pr_low, pr_high) = (law.valid.get(name, NUMBERS[name][2:4]) for name in ("re", "pr"))
    low, high = law.valid.get("pe", (re_low * pr_low, re_high * pr_high))
    re = np.clip(pe / _ANY_METAL, *NUMBERS["re"][2:4])
    return Prediction(law, law.estimate_from(re=re, pr=pe / re, **conditions).value, (pe >= low) & (pe <= high))


@dataclass(eq=False)
class Measurements:
    """`re`, `pr`, `pe` and `nu` are of the runs that have a Nu. What the table does not give is NaN."""

    columns: Columns
    plan: Plan
    settings: Values
    runs: Runs
    _predictions: dict[str, list[Prediction]] = field(default_factory=dict, repr=False)
    _others: dict[str, "Measurements"] = field(default_factory=dict, repr=False)

    def __post_init__(self) -> None:
        self.measured = np.isfinite(self.runs.values["nu"])
        self.re, self.pr, self.pe, self.nu = (self.runs.values[e][self.measured] for e in ("re", "pr", "pe", "nu"))

    @classmethod
    def read(cls, source: Source | bytes | str, told: Told | None = None) -> "Measurements":
        source = source if isinstance(source, Source) else Source(source)
        return cls.of(read_columns(source, told or Told()))

    @classmethod
    def of(cls, columns: Columns) -> "Measurements":
        plan = plan_of(columns)
        columns.confirm(plan.used)
        return cls(columns, plan, {}, reduce_table(columns, plan, {}))

    def under(self, settings: Values) -> "Measurements":
        """The same table, reduced with other rules or uncertainties. The last is kept, as most edits leave them."""
        if settings and (key := repr(settings)) not in self._others:
            runs = reduce_table(self.columns, self.plan, settings)
            self._others = {key: Measurements(self.columns, self.plan, settings, runs)}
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
    def is_metal(self) -> bool:
        return not self.has_re or (self.has_pr and bool(np.median(self.runs.values["pr"]) < METAL_PR))

    @property
    def is_synthetic(self) -> bool:
        """Whether the table says so above its header."""
        layout = self.columns.sheet.layout
        return any("SYNTHETIC" in cell for row in layout.grid.sample if row.line < layout.line for cell in row.cells)

    @property
    def notices(self) -> list[str]:
        return [*self.columns.notices, *self.left_out, *self.doubts]

    @property
    def left_out(self) -> list[str]:
        return self._by_row(self.runs.faults, " is left out.", "are left out")

    def _by_row(self, texts: dict[int, str], link: str, rest: str) -> list[str]:
        sheet = self.columns.sheet
        found = [f"{sheet.place(sheet.rows[at])}{link} {texts[at]}" for at in sorted(texts)[:MAX_FAULTS]]
        return [*found, f"{len(texts) - MAX_FAULTS} more rows {rest}."] if len(texts) > MAX_FAULTS else found

    @cached_property
    def doubts(self) -> list[str]:
        """What is amiss with some of the runs, or with all."""
        doubts = self._by_row(self.runs.warnings, ":", "have warnings")
        if self.has_re and not self.has_pr:
            doubts.append(
                "The table has no column Pr, so no law is compared with it, and the fit has no Pr. Give Pr a value."
            )
        if (line := self.runs.wilson) and min(line.intercept.value, line.slope.value) <= 0:
            doubts.append("The Wilson plot's A and B must both be above zero, and are not, so it gives no α.")
        if line and line.side == "inner" and self.runs.values["re"][line.chosen].min() < RE_TURBULENT:
            doubts.append(f"The Wilson plot presumes turbulent flow, but Re falls below {brief(RE_TURBULENT)}.")
        closest = next(iter(self.deviations(self.conditions)), None)
        if self.plan.kind != "groups" and closest and not 1 / 3 < 1 + closest.mean < 3:
            doubts.append("Nu is more than three times off the laws. Are the units, and the columns' meanings, right?")
        return doubts

    def recommended(self) -> list[str]:
        """The name of the recommended law for each point, or "" where there is none."""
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
                estimates = (law.estimate_from(re=self.re, pr=self.pr, **conditions) for law in LAWS.values())
                found = [Prediction(each.method, each.value, each.in_range) for each in estimates]
            self._predictions = {key: found}
        return self._predictions[key]

    def deviations(self, conditions: dict[str, Any]) -> list[Deviation]:
        """Those that hold at the most points first, and of those the closest."""
        found = []
        for method, nu, in_range in self.predictions(conditions):
            errors = (nu / self.nu - 1)[np.isfinite(nu)]
            if errors.size:
                sizes = np.abs(errors)
                found.append(
                    Deviation(method, errors.mean(), sizes.mean(), errors[sizes.argmax()], int(in_range.sum()))
                )
        return sorted(found, key=lambda each: (-each.in_range, each.mean_size))

    def fitted(self, conditions: dict[str, Any]) -> fit.Fit:
        """Where n is held, it is Dittus and Boelter's, or the 0.8 of the laws in Pe for a liquid metal."""
        if not self.has_pr:
            return fit.power_law(self.re, np.ones_like(self.re), self.nu, 0)
        held = 0.8 if self.is_metal else 0.4 if conditions.get("heating", True) else 0.3
        return fit.power_law(self.re, self.pr, self.nu, held)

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
        found = [self._power_table(conditions)] if self.has_re and self.nu.size else []
        if self.is_metal and self.nu.size:
            found.append(self._peclet_table())
        rows: list[list[Cell]] = [
            [method.title, percent(mean), percent(size)[1:], percent(largest), f"{inside} of {len(self.nu)}"]
            for method, mean, size, largest, inside in self.deviations(conditions)
        ]
        if rows:
            header = ["Method", "Mean", "Mean size", "Largest", "Points in range"]
            caption = "A deviation is the method's Nu over the measured Nu, less one."
            found.append(Table("deviations", "Deviation from your data", header, rows, caption))
        return found

    def _power_table(self, conditions: dict[str, Any]) -> Table:
        title = "Fit of Nu = C Reᵐ Prⁿ" if self.has_pr else "Fit of Nu = C Reᵐ"
        try:
            found = self.fitted(conditions)
        except InputError as error:
            return Table("fit", title, INTERVALS, [], str(error))
        rows: list[list[Cell]] = [["C", *found.c], ["m", *found.m], ["n", *found.n]]
        caption = f"Least squares on ln Nu {self._scatter(found.scatter)}"
        if found.held and self.has_pr:
            caption += f" n is held at {found.n.value}: Pr varies too little, or only along with Re, to give it."
        if self.runs.wilson:
            caption += " The Wilson plot has presumed m = 0.8, so this is no test of it."
        return Table("fit", title, INTERVALS, rows if self.has_pr else rows[:2], caption)

    def _peclet_table(self) -> Table:
        title = "Fit of Nu = a + b Peᶜ"
        try:
            found = fit.peclet_law(self.pe, self.nu)
        except InputError as error:
            return Table("peclet", title, INTERVALS, [], str(error))
        caption = f"Least squares on the relative deviation {self._scatter(found.scatter)}"
        if found.held:
            caption += f" c is held at {found.c.value}: the points are too few, or too straight, to give it."
        return Table("peclet", title, INTERVALS, [["a", *found.a], ["b", *found.b], ["c", *found.c]], caption)

    def _scatter(self, scatter: float) -> str:
        return f"over {len(self.nu)} points, which scatter by {figures(100 * scatter)} %."
