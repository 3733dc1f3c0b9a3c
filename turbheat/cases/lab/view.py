"""The `lab` view: a laboratory's table, reduced to Nu against Re, compared with the laws, and fitted."""

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from turbheat import pipe
from turbheat.base.messages import Guard
from turbheat.base.text import brief
from turbheat.cases.lab import plots, results
from turbheat.cases.lab.lessons import EXAMPLES, LESSONS
from turbheat.cases.lab.samples import SAMPLES, sample
from turbheat.convection.recommend import LAWS
from turbheat.files.rig import summary
from turbheat.files.rig.assumptions import assumptions
from turbheat.files.rig.laws import CYLINDER_LAWS, SOLVER
from turbheat.files.rig.measurements import MAX_BYTES, Measurements
from turbheat.files.rig.readings import INSTRUMENTS, RULES
from turbheat.files.rig.steps import worked_run
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Number
from turbheat.report.case import Case
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Note, Result, Table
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
        Number("run", "Run worked in full", "", 1, 1, MAX_BYTES, assumption=False),
        *_INSTRUMENTS,
        *_RULES,
        replace(shared.UNITS, when={}),
    )
    methods = tuple(dict.fromkeys([pipe.gnielinski, *LAWS.values(), SOLVER, *CYLINDER_LAWS.values()]))
    plot_names = ("nusselt", "ratio", "wilson", "balance", "entrance", "temperatures", "conductance")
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
        return results.report(self.solution.data, self.solution.run, self.method)

    def meaning(self) -> str:
        return results.meaning(self.solution.data, self.method)

    def guards(self) -> list[Guard]:
        data = self.solution.data
        count, rows = len(data.runs.faults), len(data.columns.sheet.rows)
        left_out = f"{count} of the {rows} rows {'is' if count == 1 else 'are'} left out."  # the table's card says why
        return [Guard(count > 0, left_out), *(Guard(True, "{text}", text=text) for text in data.warnings)]

    def view_notes(self) -> list[Note]:
        data = self.solution.data
        origin = SYNTHETIC if data.is_synthetic else "Your table stays in this tab, and a link does not carry it."
        texts = [origin, *assumptions(data)]
        if self.method and "length" in data.runs.given and data.plan.kind in ("tube", "exchanger"):
            slenderness = float(np.median(data.runs.given["length"] / data.runs.given["diameter"]))
            texts.append(
                f"The laws are for developed flow at constant properties. The entrance of this tube, "
                f"{brief(slenderness, 3)} diameters long, and the wall's other viscosity are in the measured Nu "
                "but not in them."
            )
        return [Note(text, beside_answer=text == SYNTHETIC) for text in texts]

    def steps(self) -> list[Step]:
        return worked_run(self.solution.data, self.solution.run, self.units)

    def tables(self) -> list[Table]:
        data = self.solution.data
        runs = summary.runs_table(data, self.units, MOST_RUNS, self.solution.run)
        fits = [*summary.wilson_tables(data), *data.tables(data.conditions)]
        return [replace(each, folded=each.name == "deviations") for each in (runs, *fits)]

    def first_plots(self) -> list[Plot | Folded]:
        return [*self._every()[:2]]

    def more_plots(self) -> list[Folded]:
        return self._every()[2:]

    def _every(self) -> list[Folded]:
        data, laws, found = self.solution.data, self._laws(), []
        if data.plan.is_local:
            found.append(Folded("entrance", "Local α along the tube", lambda: plots.entrance(data)))
        if data.plan.kind == "stations":
            run = self.solution.run
            found.append(Folded("temperatures", "Temperatures along the tube", lambda: plots.temperatures(data, run)))
        if "u_overall" in data.runs.values:
            found.append(Folded("wilson", "Wilson plot", lambda: plots.wilson(data)))
        elif "ua" in data.runs.values:
            found.append(Folded("conductance", "UA against the flow", lambda: plots.conductance(data)))
        if data.nu.size:
            found.append(Folded("nusselt", "Nusselt number", lambda: plots.nusselt(data, laws)))
        if laws:
            found.append(Folded("ratio", "The laws against the runs", lambda: plots.ratio(data, laws)))
        if "imbalance" in data.runs.values:
            found.append(Folded("balance", "Heat balance", lambda: plots.balance(data)))
        return found

    def _laws(self) -> list[str]:
        """The recommended law, and those that a course compares with."""
        data = self.solution.data
        usual = ["gnielinski", "dittus_boelter", *CYLINDER_LAWS]
        if data.is_metal:
            usual = ["lyon", "skupinski" if data.conditions["wall"] == "flux" else "seban_shimazaki"]
        known = {each.method.name for each in data.predictions(data.conditions)}
        return [name for name in dict.fromkeys([self.method, *usual]) if name in known]
