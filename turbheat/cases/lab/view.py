"""The `lab` view: a laboratory's table, reduced to Nu against Re, compared with the laws, and fitted."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from turbheat import pipe
from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.text import brief
from turbheat.cases.lab import plots
from turbheat.cases.lab.lessons import EXAMPLES, LESSONS
from turbheat.cases.lab.samples import SAMPLES, sample
from turbheat.convection.recommend import LAWS
from turbheat.files.rig import fit, summary
from turbheat.files.rig.assumptions import assumptions
from turbheat.files.rig.measurements import MAX_ROWS, Measurements
from turbheat.files.rig.readings import INSTRUMENTS, RULES
from turbheat.files.rig.steps import worked_run
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Number
from turbheat.report.case import Case
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Caution, Note, Result, Table
from turbheat.report.steps.working import Step

MOST_RUNS = 200  # in the page's table
SYNTHETIC = "These runs are synthetic: they are made from a law and random noise, and no rig was run."
_RULES = tuple(
    replace(each, options={"table": "As the table suggests", **each.options}, group="Reduction", assumption=False)
    for each in RULES
)
_RARE = ("u_power", "u_voltage", "u_current")
_INSTRUMENTS = tuple(replace(each, group="The heater's meters") if each.name in _RARE else each for each in INSTRUMENTS)


@dataclass(frozen=True)
class Reduction:
    data: Measurements
    run: int  # the index of the one that is worked in full
    law: str  # the one recommended for most runs, if any


class LabCase(Case):
    name, title = "lab", "Laboratory"
    question = "What do my rig's readings give for Nu against Re?"
    inputs = (
        Choice("example", "Synthetic example", SAMPLES, assumption=False),
        Number("run", "Run worked in full", "", 1, 1, MAX_ROWS, assumption=False),
        *_INSTRUMENTS,
        *_RULES,
        replace(shared.UNITS, when={}),
    )
    methods = tuple(dict.fromkeys([pipe.gnielinski, *LAWS.values()]))
    plot_names = ("nusselt", "ratio", "wilson", "balance")
    examples, lessons = EXAMPLES, LESSONS
    broadcasts = False
    takes_measurements = True

    solution: Reduction

    def solve(self) -> Reduction:
        table = self.measurements or sample(self.values["example"])
        names = [each.name for each in (*RULES, *INSTRUMENTS)]
        data = table.under({name: self.values[name] for name in names if self.values[name] not in (None, "table")})
        laws = Counter(filter(None, data.recommended()))
        law = max(laws, key=laws.__getitem__, default="")
        return Reduction(data, summary.run_index(data, self.values["run"]), law)

    @property
    def method(self) -> str:
        return self.solution.law

    def report(self) -> list[Result]:
        data, found = self.solution.data, [*self._wilson_results(), *self._fit_results()]
        if "imbalance" in data.runs.values:
            mean = float(data.runs.values["imbalance"].mean())
            found.append(
                Result("imbalance_mean", "", "Mean imbalance of the heats", mean, units.FRACTION, None, "headline")
            )
        if self.method:
            mean = next(each.mean for each in data.deviations(data.conditions) if each.method.name == self.method)
            title = f"Mean deviation of {LAWS[self.method].title}"
            found.append(Result("deviation", "", title, mean, units.FRACTION, None, "headline"))
        run = self._run_results()
        if sum(each.place == "headline" for each in found) < 2:  # too few runs for a fit
            run = [replace(e, place="headline") if e.name in ("u_overall", "alpha", "nu") else e for e in run]
        return [*found, *run]

    def _wilson_results(self) -> list[Result]:
        if not (line := self.solution.data.runs.wilson):
            return []
        return [
            Result("wilson_a", "A", "Wilson intercept", line.intercept.value, units.RESISTANCE, None, "headline"),
            Result("wilson_b", "B", "Wilson slope, in SI", line.slope.value, place="headline"),
        ]

    def _fit_results(self) -> list[Result]:
        data, constants = self.solution.data, {}
        with suppress(InputError):  # too few runs, as the fit's table says
            if data.is_metal:
                metal, law = fit.peclet_law(data.pe, data.nu), "Nu = a + b Peᶜ"
                constants = {"peclet_a": ("a", metal.a), "peclet_b": ("b", metal.b), "peclet_c": ("c", metal.c)}
            else:
                power, law = data.fitted(data.conditions), "Nu = C Reᵐ Prⁿ" if data.has_pr else "Nu = C Reᵐ"
                constants = {"fit_c": ("C", power.c), "fit_m": ("m", power.m)}
                constants |= {"fit_n": ("n", power.n)} if data.has_pr else {}
        results = []
        for name, (symbol, (value, low, _)) in constants.items():
            is_held = np.isnan(low)
            is_minor = data.runs.wilson or (name == "fit_n" and (is_held or "imbalance" in data.runs.values))
            title = f"{'Held' if is_held else 'Fitted'} in {law}"
            results.append(Result(name, symbol, title, value, place="detail" if is_minor else "headline"))
        return results

    def _run_results(self) -> list[Result]:
        data, at = self.solution.data, self.solution.run
        runs, label, results = data.runs, summary.run_labels(data)[at], []
        for name in summary.reduced_names(data):
            symbol, title, quantity = summary.REDUCED[name]
            if np.isfinite(value := float(runs.values[name][at])):
                results.append(
                    Result(name, "" if name == "imbalance" else symbol, f"{title}, run {label}", value, quantity)
                )
        if "nu" in runs.spreads and np.isfinite(share := float(runs.spreads["nu"][at] / runs.values["nu"][at])):
            results.append(Result("uncertainty", "", f"Uncertainty of Nu, run {label}", share, units.FRACTION))
        return results

    def cautions(self) -> list[Caution]:
        data = self.solution.data
        count, rows = len(data.runs.faults), len(data.columns.sheet.rows)
        left_out = f"{count} of the {rows} rows {'is' if count == 1 else 'are'} left out."  # the table's card says why
        return [Caution(count > 0, left_out.__str__), *(Caution(True, text.__str__) for text in data.doubts)]

    def view_notes(self) -> list[Note]:
        data = self.solution.data
        origin = SYNTHETIC if data.is_synthetic else "Your table stays in this tab, and a link does not carry it."
        texts = [origin, *assumptions(data)]
        if self.method and "length" in data.runs.given:
            slenderness = float(np.median(data.runs.given["length"] / data.runs.given["diameter"]))
            texts.append(
                f"The laws are for developed flow at constant properties. The entrance of this tube, "
                f"{brief(slenderness, 3)} diameters long, and the wall's other viscosity are in the measured Nu "
                "but not in them."
            )
        return list(map(Note, texts))

    def steps(self) -> list[Step]:
        return worked_run(self.solution.data, self.solution.run, self.units)

    def tables(self) -> list[Table]:
        data = self.solution.data
        runs = summary.runs_table(data, self.units, MOST_RUNS, self.solution.run)
        fits = [*summary.wilson_tables(data), *data.tables(data.conditions)]
        return [replace(each, folded=each.name == "deviations") for each in (runs, *fits)]

    def plots(self) -> list[Plot]:
        return [each.make() for each in self._every()[:2]]

    def more_plots(self) -> list[Folded]:
        return self._every()[2:]

    def _every(self) -> list[Folded]:
        data, laws, found = self.solution.data, self._laws(), []
        if data.plan.kind == "double pipe":
            found.append(Folded("wilson", "Wilson plot", lambda: plots.wilson(data)))
        if data.nu.size:
            found.append(Folded("nusselt", "Nusselt number", lambda: plots.nusselt(data, laws)))
        if laws:
            found.append(Folded("ratio", "The runs against the laws", lambda: plots.ratio(data, laws)))
        if "imbalance" in data.runs.values:
            found.append(Folded("balance", "Heat balance", lambda: plots.balance(data)))
        return found

    def _laws(self) -> list[str]:
        """The recommended law, and those that a course compares with."""
        data = self.solution.data
        usual = ["gnielinski", "dittus_boelter"]
        if data.is_metal:
            usual = ["lyon", "skupinski" if data.conditions["wall"] == "flux" else "seban_shimazaki"]
        known = {each.method.name for each in data.predictions(data.conditions)}
        return [name for name in dict.fromkeys([self.method, *usual]) if name in known]
