"""Every law for Nu in a developed pipe flow, side by side, with the recommended one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.messages import Guard, Message
from turbheat.base.methods import OUTSIDE_RANGE, Basis, Estimate
from turbheat.convection.evidence import kind_of
from turbheat.convection.recommend import LAWS
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report import trust
from turbheat.report.results import Cell, Note, Result, Table, deviation
from turbheat.report.stream import Stream
from turbheat.solvers.closures import NUSSELT_PRANDTL, NUSSELT_VISCOSITY

AS_RECOMMENDED = "Lyon's integral, fitted to Nu alone"
WALLS = {"temperature": "uniform temperature", "flux": "uniform flux"}


def status(estimate: Estimate, wall: str | None = None) -> str:
    """Whether a method holds, in a table's few words."""
    method = estimate.method
    if np.isnan(estimate.value):
        return "No meaningful value"
    if not estimate.in_range:
        reason = estimate.reason
        if not isinstance(reason, Message) or reason.template != OUTSIDE_RANGE:
            return f"Outside: {reason}"
        subject = "" if reason.fields["title"] == method.title else f"{reason.fields['title']} "
        return f"Outside: {subject}holds for {reason.fields['ranges']}"
    return f"In range, but for {WALLS[method.wall]}" if wall and method.wall and method.wall != wall else "In range"


def estimates_table(
    name: str, title: str, rows: Sequence[Result], reference: Result, wall: str, caption: str, chosen: str
) -> Table:
    """Each result with its deviation from `reference` and its range status."""
    cells: list[list[Cell]] = [
        [row.title, row, deviation(row.value, reference.value), status(row.basis, wall)]
        for row in rows
        if isinstance(row.basis, Estimate)
    ]
    index = next((index for index, row in enumerate(rows) if row.name == chosen), None)
    return Table(name, title, ["Method", reference.symbol, "Deviation", "Range"], cells, caption, index)


def with_companions(results: Sequence[Result]) -> list[Result]:
    """Where α is the answer, Re, Pr and the recommended Nu stand beside it."""
    if all(each.name != "alpha" for each in results):
        return list(results)
    return [replace(each, place="companion") if each.name in ("re", "pr", "nu") else each for each in results]


@dataclass(frozen=True)
class Comparison:
    """The results, notes and tables of the laws for one flow, or for arrays of flows."""

    stream: Stream

    @property
    def wall(self) -> Wall:
        return self.stream.solution.wall

    @property
    def conditions(self) -> dict[str, Any]:
        return self.stream.solution.conditions

    @property
    def closures(self) -> tuple[str, str]:
        return self.stream.solution.viscosity, self.stream.solution.prandtl

    @property
    def has_other_closures(self) -> bool:
        """Whether Lyon's integral among the laws differs from the one that is recommended."""
        return self.closures != (NUSSELT_VISCOSITY, NUSSELT_PRANDTL)

    @property
    def method(self) -> Array:
        return np.asarray(self.stream.solution.method)

    @property
    def basis(self) -> Basis:
        return self.stream.solution.validity["nu"]

    @property
    def nu(self) -> Floats:
        return self.stream.solution.nu

    @property
    def title(self) -> str:
        re = self.stream.re
        if np.ndim(re) or re >= RE_TURBULENT:
            return "Nusselt number"
        return "Nusselt number, laminar" if re <= RE_LAMINAR else "Nusselt number, transitional"

    def alpha(self) -> list[Result]:
        """The headline α, if there is a fluid."""
        return self.stream.alpha(self.nu, "Heat-transfer coefficient", self.basis)

    def results(self) -> list[Result]:
        """The recommended Nu, and then each law's."""
        found = [Result("nu", "Nu", self.title, self.nu, basis=self.basis, place="headline")]
        for name, each in self.stream.solution.laws.items():
            row = Result(f"nu_{name}", "Nu", each.method.title, each.value, basis=each, place="table")
            if name == "skupinski" and np.all(each.in_range):  # what a real rig gave, beside what is computed
                row = replace(row, symbol="Nu of a real rig", place="companion")
            found.append(row)
        return found

    def guards(self) -> list[Guard]:
        """What may put the recommended α in doubt."""
        return self.stream.guards()

    def notes(self) -> list[Note]:
        """How far to trust the recommended Nu, and why that law was taken."""
        name, re, pr = str(self.method), float(self.stream.re), float(self.stream.pr)
        texts = [trust.trust(name, pr), trust.metal_scatter(re, pr), trust.beyond_the_points(re, pr)]
        return [Note(text) for text in (*texts, trust.reason(name)) if text]

    def tables(self, results: Mapping[str, Result], accuracies: Mapping[str, str] | None = None) -> list[Table]:
        """The laws that hold, and apart from them the rest. `accuracies` are for results that no law in LAWS gives."""
        pr, chosen, (viscosity, prandtl) = float(self.stream.pr), f"nu_{self.method}", self.closures
        errors = {f"nu_{name}": trust.accuracy(name, pr, viscosity=viscosity, prandtl=prandtl) for name in LAWS}
        rows = {name: results[name] for name in (*errors, *(accuracies or ()))}
        errors |= accuracies or {}
        if chosen == "nu_lyon_integral" and self.has_other_closures:
            chosen = "nu"
            rows[chosen], errors[chosen] = (
                replace(results["nu"], title=AS_RECOMMENDED),
                trust.accuracy("lyon_integral", pr),
            )
        holding: list[list[Cell]] = []
        others: list[list[Cell]] = []
        for name, row in sorted(rows.items(), key=lambda entry: entry[0] != chosen):
            assert isinstance(row.basis, Estimate)
            cells: list[Cell] = [row.title, row, deviation(row.value, self.nu)]
            if row.in_range or name == chosen:
                holding.append([*cells, errors[name], status(row.basis, self.wall)])
            else:
                others.append([*cells, status(row.basis)])
        header = ["Method", "Nu", "From the recommended"]
        caption = (
            "The first is recommended. Each error is against the published simulations and experiments for "
            f"{kind_of(pr)} that lie in the method's range. The Validation view has them all."
        )
        return [
            Table("methods", "Methods that hold here", [*header, "Error", "Range"], holding, caption, 0),
            Table("other_methods", "Methods for other flows", [*header, "Range"], others),
        ]
