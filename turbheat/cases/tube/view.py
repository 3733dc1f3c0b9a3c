"""The `tube` view: a real tube or duct, heated or cooled, with any one unknown."""

from functools import cached_property

import numpy as np

from turbheat import correction, duct, entrance, friction, outside, pipe
from turbheat.base.errors import InputError
from turbheat.base.text import figures
from turbheat.cases.tube import doubts, plots, posing, solving
from turbheat.cases.tube.drawing import draw
from turbheat.cases.tube.inputs import INPUTS, METHODS, UNKNOWNS
from turbheat.cases.tube.lessons import EXAMPLES, LESSONS
from turbheat.cases.tube.results import properties_at, tube_results
from turbheat.cases.tube.working import tube_steps
from turbheat.convection.recommend import LAWS
from turbheat.inputs.declared import Input, Values
from turbheat.problems import ranges
from turbheat.problems.tube import hand
from turbheat.problems.tube.walls import Surroundings
from turbheat.report import cautions, stream, sweep, trust
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Caution, Cell, Note, Result, Table, deviation

_ENTRANCES = (entrance.length_factor, entrance.hausen, entrance.laminar_flux, entrance.combined, entrance.metal_factor)
LAWS_OF_A_PASSAGE = (
    *dict.fromkeys([pipe.gnielinski, *METHODS.values()]),
    *_ENTRANCES,
    friction.darcy,
    *(getattr(module, name) for module in (correction, duct) for name in module.__all__),
)


def without_absent_layers(assumed: list[Input], values: Values) -> list[Input]:
    """No answer rests on the material of a layer that has no thickness."""
    absent = [name for name in ("wall", "insulation") if not np.any(values.get(f"{name}_thickness"))]
    return [each for each in assumed if each.name not in {f"{n}_{part}" for n in absent for part in ("material", "k")}]


class TubeCase(sweep.SweptCase):
    name, title = "tube", "Heated tube"
    question = "How hot does the fluid leave, or what tube does it take?"
    inputs = INPUTS
    methods = (*LAWS_OF_A_PASSAGE, *(getattr(outside, name) for name in outside.__all__))
    plot_names = ("temperature", "alpha", *sweep.PLOT_NAMES)
    examples, lessons = EXAMPLES, LESSONS
    broadcasts = False

    solution: solving.Answer

    def solve(self) -> solving.Answer:
        return solving.answer(self.values, self.values["model"])

    def report(self) -> list[Result]:
        return tube_results(self.solution, self.values)

    def many(self, values: Values, name: str) -> list[Result]:
        values = values | {name: values[name][:, None]}
        usual = np.full_like(values[name], self.solution.found)
        return tube_results(solving.answers(values, usual), values)

    def check(self, values: Values) -> None:
        posing.checked_medium(values)

    @cached_property
    def assumed(self) -> list[Input]:
        return without_absent_layers(super().assumed, self.values)

    @cached_property
    def method(self) -> str:
        tube = self.solution.solution.tube
        return ranges.law_at(tube.passage, self.value("re"), self.value("pr"), tube.wall.condition).name

    @cached_property
    def _by_model(self) -> dict[str, solving.Answer | str]:
        """Each model's answer, or why it has none. The other model has the wall correction that it has by default."""
        model, other = ("along", "hand") if self.values["model"] == "along" else ("hand", "along")
        is_corrected = other == "along" or self.values.get("mu_wall") is not None
        if model == "along" and self.values["wall_correction"] == "none":
            is_corrected = False
        values = self.values | {"wall_correction": "standard" if is_corrected else "none"}
        found: dict[str, solving.Answer | str] = {model: self.solution}
        try:
            found[other] = solving.answer(values, other)
        except InputError as error:
            found[other] = str(error)
        return found

    @cached_property
    def _pairs(self) -> list[doubts.Pair]:
        along, by_hand = self._by_model["along"], self._by_model["hand"]
        if isinstance(along, str) or isinstance(by_hand, str):
            return []
        return doubts.pairs(along, by_hand, self.values["find"])

    @cached_property
    def _difference(self) -> str:
        along, by_hand, is_hand = self._by_model["along"], self._by_model["hand"], self.values["model"] == "hand"
        if isinstance(along, str):
            return f"Solved along the tube, this case has no answer. {along}"
        parts = []
        for pair in self._pairs:
            if pair.gap > doubts.APART:
                theirs, ours = (pair.along, pair.hand) if is_hand else (pair.hand, pair.along)
                shown = " ".join(theirs.shown(self.units))
                parts.append(f"{theirs.title} is {shown} ({deviation(theirs.value, ours.value)})")
        if isinstance(by_hand, str) or not parts:
            return ""
        how = "Solved along the tube" if is_hand else "By hand, as in the worked solution"
        return f"{how}, {', and '.join(parts)}: {doubts.why_apart(along.solution, by_hand.solution)}."

    @property
    def _is_hand_in_doubt(self) -> bool:
        is_far = isinstance(self._by_model["along"], str) or any(pair.gap > doubts.FAR_APART for pair in self._pairs)
        return self.values["model"] == "hand" and is_far

    def _other_solutions(self) -> str:
        find, solution = self.values["find"], self.solution.solution
        if self.solution.others:
            shown = (
                Result("", "", "", value, self.results[find].quantity).shown(self.units)
                for value in self.solution.others
            )
            count = ("two", "three")[len(self.solution.others) - 1] if len(self.solution.others) < 3 else "several"
            return f"There are {count} solutions. {UNKNOWNS[find]} may also be {' or '.join(map(' '.join, shown))}."
        if self.values["model"] == "hand" and len(outlets := hand.outlets(solution.tube)) > 1:
            listed = ", ".join(cautions.degrees(round(outlet), self.units) for outlet in outlets)
            return (
                f"By hand this tube has several outlet temperatures, near {listed}. Solved along the tube, it has one."
            )
        return ""

    def cautions(self) -> list[Caution]:
        solution, along = self.solution.solution, self._by_model["along"]
        found = doubts.tube_cautions(solution, self.values)
        found += doubts.told(others := self._other_solutions(), others)
        factor = doubts.missing_correction(solution)
        found += doubts.told(
            abs(np.log(factor)) > 0.15,
            f"There is no correction for the wall's temperature, which would change α by {deviation(factor, 1)}.",
        )
        found += doubts.told(self._is_hand_in_doubt, self._difference)
        if self.values["model"] == "hand":
            low, high = solution.tube.passage.medium.limits
            if not isinstance(along, str) and low <= doubts.extreme_wall(solution) <= high:
                # Local properties may take the wall past a change of phase that the mean ones miss.
                found += cautions.at_the_wall(
                    solution.tube.passage.medium, doubts.extreme_wall(along.solution), self.units
                )
        return found

    def view_notes(self) -> list[Note]:
        re, pr, law = self.value("re"), self.value("pr"), next(e for e in self.methods if e.name == self.method)
        is_along = self.values["model"] == "along"
        how = "Solved along the tube with local properties" if is_along else "Solved by hand with one set of properties"
        texts = [f"{how}. Law: {law.title}. {self._trust()}"]
        texts.append(trust.metal_scatter(re, pr))
        if not self._is_hand_in_doubt:
            texts.append(self._difference)
        texts.append(self._roughness())
        t_props, kind = properties_at(self.solution.solution)
        notes = stream.property_notes(self.values, None if t_props is None else self.value("t_props"), kind, is_along)
        return [*(Note(text) for text in texts if text), *notes]

    def _trust(self) -> str:
        values = self.values
        if self.method not in LAWS or values["shape"] != "round":
            return "There are no reference points for this case."
        if self.method != pipe.laminar.name or values["entrance"] == "none":
            re, pr = self.value("re"), self.value("pr")
            return f"{trust.trust(self.method, pr)} {trust.beyond_the_points(re, pr)}".strip()
        if values["entrance"] == "standard" and values["wall"] != "flux":
            return "The entrance is by Hausen's law, which is up to 12 % above Graetz's exact solution."
        return "The entrance is by the VDI Heat Atlas, within about 1 % of Graetz's where the velocity is developed."

    def _roughness(self) -> str:
        gain = float(np.mean(self.solution.solution.basis.film.turbulent.roughness))
        return f"The wall's roughness raises α {figures(gain)}-fold, to within some 15 %." if gain > 1.005 else ""

    def tables(self) -> list[Table]:
        solution, tables = self.solution.solution, self.sweep_tables()
        if isinstance(solution.tube.wall, Surroundings):
            tables.insert(0, plots.resistance_table(plots.resistances(solution, solution.tube.wall), self.units))
        rows: list[list[Cell]] = [
            [
                along.title.removeprefix("the ").capitalize(),
                *(" ".join(each.shown(self.units)) for each in (along, by_hand)),
                deviation(by_hand.value, along.value) if along.value else "—",
            ]
            for along, by_hand in self._pairs
        ]
        if rows:
            header = ["Quantity", "Along the tube", "By hand", "Difference"]
            tables.append(Table("models", "Along the tube and by hand", header, rows))
        return tables

    def steps(self) -> list[tuple[str, str]]:
        by_hand = self._by_model["hand"]
        if isinstance(by_hand, str):
            return [("By hand", f"With one set of properties this case has no answer. {by_hand}")]
        steps = tube_steps(by_hand, self.values)
        if self.values["model"] == "along":
            answer = next(iter(self.results))
            text = f"This is the hand calculation. Solved along the tube, the answer is {self.text(answer)}"
            steps.append(("Check", text))
        return steps

    def plots(self) -> list[Plot]:
        solution = self.solution.solution
        return [*self.sweep_plots(), plots.temperature_plot(self, solution), plots.alpha_plot(self, solution)]

    def drawing(self) -> str:
        return draw(self)

    def more_plots(self) -> list[Folded]:
        return self.more_sweep_plots()
