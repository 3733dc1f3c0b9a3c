"""The `tube` view of a line of saturated steam: its loss and its condensate."""

from dataclasses import replace
from functools import partial

from turbheat import tube
from turbheat.base import units
from turbheat.base.arguments import Array
from turbheat.base.messages import worded
from turbheat.base.solutions import quietly
from turbheat.base.units import COEFFICIENT, HEAT_RATE, LENGTH, TEMPERATURE, celsius
from turbheat.cases.tube import inference, notes
from turbheat.cases.tube.drawing import draw_steam_line
from turbheat.cases.tube.plots import TITLES, insulation_plot
from turbheat.cases.tube.results import result
from turbheat.cases.tube.steps import overall_steps
from turbheat.cases.tube.view import TubeCase
from turbheat.convection.sections import Round
from turbheat.inputs.declared import Values
from turbheat.report.passage import resistance_table
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Note, Result, Table
from turbheat.report.steps.working import Working


def _results(line: tube.SteamLineSolution) -> list[Result]:
    outside = line.validity["alpha_outside"]
    loss, per_length = (
        result(*each, outside) for each in (("heat_loss", -line.heat_rate), ("loss_per_length", -line.heat_per_length))
    )
    surface = celsius(line.t_surface)
    return [
        replace(loss, place="headline"),
        Result("condensate", "ṁ_c", "Condensate", line.condensate, units.CONDENSATE_FLOW, outside, "headline"),
        Result("t_surface", "T_s", "Outer surface", surface, TEMPERATURE, outside, "headline"),
        replace(per_length, place="companion"),
        Result(
            "t_saturation", "T_sat", "Steam temperature", celsius(line.t_saturation), TEMPERATURE, place="companion"
        ),
        Result("latent_heat", "h_fg", "Latent heat", line.latent_heat, units.SPECIFIC_ENERGY),
        result("diameter", line.diameter),
        *(
            result(name, getattr(line, name), outside)
            for name in ("heat_rate", "heat_per_length", "u_overall", "alpha_outside")
        ),
    ]


class SteamLineCase(TubeCase):
    solution: tube.SteamLineSolution  # type: ignore[assignment]

    def solve(self) -> tube.SteamLineSolution:
        return tube.steam_line(**self.arguments)

    def report(self) -> list[Result]:
        return _results(self.solution)

    def many(self, values: Values, name: str) -> list[Result]:
        with quietly():
            return _results(tube.steam_line(**inference.arguments(self.inputs, values)))

    def check(self, values: Values) -> None:
        self.many(values, "")

    @property
    def method(self) -> Array | str:
        return ""

    def meaning(self) -> str:
        return worded(notes.largest_resistance(self.solution.resistances), self.reader)

    def view_notes(self) -> list[Note]:
        text = "The steam stays saturated at its pressure. The film of condensate inside is left out, as is any Δp."
        return [*notes.default_notes(self), Note(text, beside_answer=True)]

    def tables(self) -> list[Table]:
        return [resistance_table(self.solution.resistances, self.units), *self.sweep_tables()]

    def slow_tables(self) -> list[Table]:
        return []

    def steps(self) -> list[tuple[str, str]]:
        work, line = Working(self.units), self.solution
        assert line.wall
        put, (wall, state) = work.put, line.wall
        t_steam, t_outside = put(celsius(line.t_saturation), TEMPERATURE), put(self.values["t_outside"], TEMPERATURE)
        latent = work.given(line.latent_heat, units.SPECIFIC_ENERGY)
        work.say("Saturated steam", f"T_sat = {work.given(celsius(line.t_saturation), TEMPERATURE)}, h_fg = {latent}")
        overall_steps(work, wall, Round(line.diameter), state, None)
        area = f"π × {put(line.diameter, LENGTH)} × {put(self.values['length'], LENGTH)}"
        numbers = f"{put(line.u_overall, COEFFICIENT)} × {area} × ({t_steam} − {t_outside})"
        work.step("Heat lost", f"Q_loss = U π d L (T_sat − T_o) = {numbers}", -line.heat_rate, HEAT_RATE)
        numbers = f"{put(-line.heat_rate, HEAT_RATE)}/{put(line.latent_heat, units.SPECIFIC_ENERGY)}"
        work.step("Condensate", f"ṁ_c = Q_loss/h_fg = {numbers}", line.condensate, units.CONDENSATE_FLOW)
        work.say("Answer", f"Q_loss = {self.text('heat_loss')}")
        return work.steps

    def first_plots(self) -> list[Plot | Folded]:
        return [*self.sweep_plots(), Folded("insulation", TITLES["insulation"], partial(insulation_plot, self))]

    def more_plots(self) -> list[Folded]:
        return self.more_sweep_plots()

    def drawing(self) -> str:
        return draw_steam_line(self)
