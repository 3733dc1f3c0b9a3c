"""The `exchanger` view: a double pipe in counter or parallel flow, to rate or to size."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import Floats, one
from turbheat.base.methods import AllOf, Basis
from turbheat.cases.exchanger import solving
from turbheat.cases.exchanger.drawing import draw
from turbheat.cases.exchanger.inputs import INPUTS
from turbheat.cases.exchanger.lessons import EXAMPLES, LESSONS
from turbheat.cases.exchanger.working import exchanger_steps
from turbheat.cases.tube.plots import distance_axis, resistance_table, thinned
from turbheat.cases.tube.results import for_each_case
from turbheat.cases.tube.view import LAWS_OF_A_PASSAGE, without_absent_layers
from turbheat.inputs.declared import Input, Values
from turbheat.problems import ranges
from turbheat.problems.exchanger import Solution, Stream
from turbheat.report import cautions, sweep
from turbheat.report.plots import Axis, Curve, Folded, Plot
from turbheat.report.results import Caution, Note, Result, Table, deviation


def _law(solution: Solution, stream: Stream) -> Basis:
    return ranges.heat_basis(stream.passage, stream.cells.film, "temperature", solution.length)


def _mean_groups(stream: Stream) -> tuple[Floats, Floats]:
    fluid = stream.passage.medium.near((stream.t_in + stream.t_out) / 2)
    return stream.passage.reynolds(fluid), fluid.pr


def _stream_results(solution: Solution, stream: Stream, side: str, where: str) -> list[Result]:
    (re, pr), darcy = _mean_groups(stream), ranges.friction_basis(stream.passage, stream.cells.film)
    return [
        Result(f"{side}alpha", "α", f"Coefficient {where}", stream.alpha, units.COEFFICIENT, _law(solution, stream)),
        Result(f"{side}pressure_drop", "Δp", f"Pressure drop {where}", stream.pressure_drop, units.PRESSURE, darcy),
        Result(f"{side}re", "Re", f"Reynolds number {where}", re),
        Result(f"{side}pr", "Pr", f"Prandtl number {where}", pr),
        Result(f"{side}flow", "ṁ", f"Mass flow {where}", stream.passage.flow, units.MASS_FLOW),
    ]


def _results(solution: Solution, known: str, missing: Floats = 0.0) -> list[Result]:
    laws = AllOf((_law(solution, solution.inner), _law(solution, solution.outer)))
    balance = laws if known == "length" else None  # in sizing, the energy balance alone gives the heat and the outlets
    three = [
        Result("length", "L", "Length", solution.length, units.LENGTH, laws),
        Result("t_out", "T_out", "Outlet inside", solution.inner.t_out, units.TEMPERATURE, balance),
        Result("outer_t_out", "T_out", "Outlet outside", solution.outer.t_out, units.TEMPERATURE, balance),
    ]
    results = [
        *(replace(each, basis=None) if each.name == known else replace(each, place="headline") for each in three),
        Result("heat_rate", "Q", "Heat into the inner fluid", solution.heat_rate, units.HEAT_RATE, balance, "headline"),
        Result("u_overall", "U", "Overall coefficient", solution.u, units.COEFFICIENT, laws, "headline"),
        Result("effectiveness", "ε", "Effectiveness", solution.effectiveness, basis=balance, place="companion"),
        Result("ntu", "NTU", "Number of transfer units", solution.ntu, basis=balance, place="companion"),
        Result(
            "lmtd",
            "ΔT_lm",
            "Log-mean difference",
            solution.log_mean,
            units.TEMPERATURE_DIFFERENCE,
            balance,
            "companion",
        ),
        Result("capacity_ratio", "r", "Smaller capacity rate over the larger", solution.capacity_ratio),
        Result("area", "A", "Inner area", solution.area, units.AREA),
        *_stream_results(solution, solution.inner, "", "inside"),
        *_stream_results(solution, solution.outer, "outer_", "outside"),
    ]
    return [for_each_case(each, missing) for each in results]


class ExchangerCase(sweep.SweptCase):
    name, title = "exchanger", "Exchanger"
    question = "How much heat does a double pipe pass, or how long must it be?"
    inputs = INPUTS
    methods = LAWS_OF_A_PASSAGE
    plot_names = ("temperature", "alpha", *sweep.PLOT_NAMES)
    examples, lessons = EXAMPLES, LESSONS
    broadcasts = False

    solution: Solution

    def solve(self) -> Solution:
        return solving.solution_of(self.values)

    def report(self) -> list[Result]:
        return _results(self.solution, self.values["known"])

    def many(self, values: Values, name: str) -> list[Result]:
        solution, missing = solving.solutions_of(values | {name: values[name][:, None]})
        return _results(solution, values["known"], missing)

    def check(self, values: Values) -> None:
        solving.posed(values, explain=False)

    @cached_property
    def assumed(self) -> list[Input]:
        return without_absent_layers(super().assumed, self.values)

    @property
    def method(self) -> str:
        return self._law_name(self.solution.inner)[0]

    def _law_name(self, stream: Stream) -> tuple[str, str]:
        re, pr = _mean_groups(stream)
        law = ranges.law_at(stream.passage, one(re), one(pr), "temperature")
        return law.name, law.title

    def cautions(self) -> list[Caution]:
        found = cautions.slips(self.values)
        for where, stream in (("Inner pipe", self.solution.inner), ("Annulus", self.solution.outer)):
            along = cautions.in_a_passage(
                stream.passage,
                one(stream.t_in),
                one(stream.t_out),
                one(stream.pressure_drop),
                self.units,
                cells=(stream.cells.t_bulk, stream.t_wall, stream.cells.alpha + 0 * stream.t_wall),
            )
            found += [cautions.placed(where, each) for each in along]
        return found

    def view_notes(self) -> list[Note]:
        inner, outer = (self._law_name(stream)[1] for stream in (self.solution.inner, self.solution.outer))
        texts = [f"Solved along the pipes with local properties. Laws: “{inner}” inside, and “{outer}” outside."]
        for where, stream in (("inside", self.solution.inner), ("outside", self.solution.outer)):
            film = stream.cells.film
            factor = np.mean((1 - film.weight) * film.laminar.correction + film.weight * film.turbulent.correction)
            if abs(factor - 1) > 0.05:
                change = deviation(float(factor), 1)
                texts.append(f"The wall correction, which textbooks often leave out, changes α {where} by {change}.")
        texts.append("U is on the inner area, and the outer pipe loses no heat. An annulus has no reference points.")
        return [Note(text) for text in texts]

    def tables(self) -> list[Table]:
        solution, exchanger = self.solution, self.solution.exchanger
        parts = {"inside": 1 / solution.inner.alpha, **exchanger.barrier.resistances(exchanger.inner.section)}
        parts["outside"] = exchanger.outer_share / solution.outer.alpha
        return [resistance_table(parts, self.units), *self.sweep_tables()]

    def steps(self) -> list[tuple[str, str]]:
        return exchanger_steps(self.solution, self.values)

    def plots(self) -> list[Plot]:
        return [*self.sweep_plots(), self._temperatures()]

    def drawing(self) -> str:
        return draw(self)

    def more_plots(self) -> list[Folded]:
        return [Folded("alpha", "Coefficients along the pipes", self._coefficients), *self.more_sweep_plots()]

    def _curves(self, x: Floats, inner: Floats, outer: Floats) -> list[Curve]:
        """The hot stream is red, and the cold one blue."""
        keys, valid = ["bulk", "wall"], bool(self.results["u_overall"].in_range)
        if self.solution.exchanger.drive < 0:
            keys.reverse()
        x, inner, outer = (thinned(each) for each in np.broadcast_arrays(x, inner, outer))
        arrow = "←" if self.solution.exchanger.counter else "→"
        return [Curve("Inner pipe →", keys[0], x, inner, valid), Curve(f"Annulus {arrow}", keys[1], x, outer, valid)]

    def _temperatures(self) -> Plot:
        solution, edges = self.solution, self.solution.edges
        curves = self._curves(edges, solution.inner.t_edges, solution.outer.t_edges)
        middle = thinned((edges[1:] + edges[:-1]) / 2)
        curves.append(Curve("Wall", "guide", middle, thinned(solution.inner.t_wall), curves[0].valid, "thin"))
        summary = f"The streams leave at {self.text('t_out')} and {self.text('outer_t_out')}."
        if self.values["entrance"] != "none":
            summary += " At an inlet α is highest, and draws the wall toward that stream."
        y = Axis("Temperature", quantity=units.TEMPERATURE)
        return Plot(
            "temperature", "Temperatures along the pipes", distance_axis(self.value("length")), y, curves, summary
        )

    def _coefficients(self) -> Plot:
        solution, edges = self.solution, self.solution.edges
        curves = self._curves((edges[1:] + edges[:-1]) / 2, solution.inner.cells.alpha, solution.outer.cells.alpha)
        y = Axis("α", quantity=units.COEFFICIENT, limits=(0, 2 * max(self.value("alpha"), self.value("outer_alpha"))))
        summary = f"The means are {self.text('alpha')} inside, and {self.text('outer_alpha')} in the annulus."
        return Plot("alpha", "Coefficients along the pipes", distance_axis(self.value("length")), y, curves, summary)
