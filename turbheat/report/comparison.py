"""Every law for Nu in a developed pipe flow, side by side, with the recommended one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.messages import Guard, Message
from turbheat.base.methods import OUTSIDE_RANGE, Estimate, Piecewise
from turbheat.convection import evidence
from turbheat.convection.guards import axial_conduction
from turbheat.convection.recommend import LAWS, UNCERTAIN, reason, recommend, recommended
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report.results import Cell, Note, Result, Table, deviation
from turbheat.report.stream import Stream
from turbheat.solvers.closures import DEFAULT_PRANDTL, DEFAULT_VISCOSITY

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
        subject = "" if method.objection(estimate.arguments) else f"{reason.fields['title']} "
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
    """The laws for one flow, or for arrays of flows. The recommended Nu never depends on the `closures`."""

    stream: Stream
    wall: Wall
    heating: bool = True
    closures: Mapping[str, str] = field(default_factory=dict)

    @property
    def conditions(self) -> dict[str, Any]:
        """The laws' arguments besides Re and Pr."""
        return {"wall": self.wall, "heating": self.heating, **self.closures}

    @property
    def has_default_closures(self) -> bool:
        return set(self.closures.values()) <= {DEFAULT_VISCOSITY, DEFAULT_PRANDTL}

    @cached_property
    def method(self) -> Array:
        return recommend(self.stream.re, self.stream.pr, self.wall)

    @cached_property
    def basis(self) -> Estimate | Piecewise:
        return recommended(self.stream.re, self.stream.pr, self.wall)

    @property
    def nu(self) -> Array:
        return self.basis.value

    @cached_property
    def estimates(self) -> dict[str, Estimate]:
        return {name: self.at(name, self.stream.re, self.stream.pr) for name in LAWS}

    def at(self, name: str, re: Floats, pr: Floats) -> Estimate:
        """One of the laws for other cases, under the same conditions."""
        return LAWS[name].estimate_from(re=re, pr=pr, **self.conditions)

    @property
    def title(self) -> str:
        if self.method.ndim:
            return "Recommended"
        law = LAWS[str(self.method)]
        if law.regime == "laminar":
            return "In laminar flow"
        if self.stream.re < RE_TURBULENT:
            return "In transitional flow"
        return f"Recommended: {law.title.removesuffix(' in full')}"

    def alpha(self) -> list[Result]:
        """The headline α, if there is a fluid."""
        return self.stream.alpha(self.nu, "Heat-transfer coefficient", self.basis)

    def results(self) -> list[Result]:
        """The recommended Nu, and then each law's."""
        found = [Result("nu", "Nu", self.title, self.nu, basis=self.basis, place="headline")]
        for name, each in self.estimates.items():
            row = Result(f"nu_{name}", "Nu", each.method.title, each.value, basis=each, place="table")
            if name == "skupinski" and np.all(each.in_range):  # what a real rig gave, beside what is computed
                row = replace(row, symbol="Skupinski's Nu", place="companion")
            found.append(row)
        return found

    def guards(self) -> list[Guard]:
        """What may put the recommended α in doubt."""
        re, pr = self.stream.re, self.stream.pr
        transitional = Guard((re > RE_LAMINAR) & (re < RE_TURBULENT), UNCERTAIN)
        return [*self.stream.guards(), transitional, *axial_conduction(re, pr)]

    def notes(self) -> list[Note]:
        """How far to trust the recommended Nu, and why that law was taken."""
        name, re, pr = str(self.method), float(self.stream.re), float(self.stream.pr)
        texts = [evidence.trust(name, pr), evidence.metal_scatter(re, pr), evidence.beyond_the_points(re, pr)]
        texts.append(reason(name))
        if not self.has_default_closures:
            texts.append(
                "The full solution, in the plots and the tables, takes the closures that you chose. The recommended Nu "
                "does not depend on them."
            )
        return [Note(text) for text in texts if text and text != UNCERTAIN]

    def tables(self, results: Mapping[str, Result], accuracies: Mapping[str, str] | None = None) -> list[Table]:
        """The laws that hold, and apart from them the rest. `accuracies` are for results that no law in LAWS gives."""
        pr, chosen = float(self.stream.pr), f"nu_{self.method}"
        errors = {f"nu_{name}": evidence.accuracy(name, pr, **self.closures) for name in LAWS} | dict(accuracies or {})
        holding: list[list[Cell]] = []
        others: list[list[Cell]] = []
        for name in sorted(errors, key=lambda name: name != chosen):
            row = results[name]
            assert isinstance(row.basis, Estimate)
            cells: list[Cell] = [row.title, row, deviation(row.value, self.nu)]
            if row.in_range or name == chosen:
                holding.append([*cells, errors[name], status(row.basis, self.wall)])
            else:
                others.append([*cells, status(row.basis)])
        header = ["Method", "Nu", "From the recommended"]
        caption = (
            f"Each error is against the published simulations and experiments for {evidence.kind_of(pr)} that lie in "
            "the method's range. The Validation view has them all."
        )
        first = 0 if self.has_default_closures or chosen != "nu_lyon_integral" else None
        return [
            Table("methods", "Methods that hold here", [*header, "Error", "Range"], holding, caption, first),
            Table("other_methods", "Methods for other flows", [*header, "Range"], others),
        ]
