"""The `plate` view: a boundary layer from the leading edge through transition to turbulence."""

from dataclasses import replace

import numpy as np

from turbheat import plate
from turbheat.base import units
from turbheat.base.arguments import Array
from turbheat.base.text import brief
from turbheat.base.units import ZERO_CELSIUS
from turbheat.cases.plate import drawing, plots, results, working
from turbheat.cases.plate.lessons import EXAMPLES, LESSONS
from turbheat.fluids import Fluid
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Number
from turbheat.problems.plate import Dimensionless, Plate, Solution, solve
from turbheat.problems.plate_layer import LAWS, PR_CHURCHILL, RECOMMENDED, Layer, is_gradual
from turbheat.report import cautions, stream, sweep
from turbheat.report.comparison import estimates_table
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import Caution, Note, Result, Table

_SIZE, _LAWS = "Width, sides and unheated start", "Transition and law"
_SIDES = {"1.0": "1", "2.0": "2", "two": "2"}  # other spellings, besides the options' titles


def _real(each: Number | Choice) -> Number | Choice:
    return replace(each, when=shared.REAL | dict(each.when))


_T_WALL = shared.temperature("t_wall", "Wall temperature", "T_w", 60)
_RE_TRANSITION = shared.dimensionless("re_transition", "Transition at", 5e5, (5e4, 5e6))
INPUTS = (
    *shared.stream_inputs(
        shared.dimensionless("re", "Reynolds number", 2e6, (1e4, 1e9)),
        shared.dimensionless("pr", "Prandtl number", 0.71, (0.004, 1000)),
        shared.temperature("temperature", "Free stream", "T_∞", 20),
        replace(shared.VELOCITY, label="Velocity", symbol="u_∞"),
        shared.LENGTH,
    ),
    shared.WALL,
    _real(
        Choice(
            "given",
            "Known at the wall",
            {"t_wall": "Mean temperature", "heat_flux": "Heat flux"},
            when={"wall": ("flux",)},
            assumption=False,
        )
    ),
    _real(replace(_T_WALL, when={"given": (None, "t_wall")})),
    _real(
        Number(
            "heat_flux",
            "Heat flux",
            "q_w",
            500,
            -1e9,
            1e9,
            units.HEAT_FLUX,
            help="into the fluid, from each side",
            when={"wall": ("flux",), "given": ("heat_flux",)},
        )
    ),
    _real(Number("width", "Width", "b", 1, 1e-5, 1e6, units.LENGTH, group=_SIZE)),
    _real(
        Choice(
            "sides", "Sides in the stream", {"1": "One", "2": "Both"}, lambda text: _SIDES.get(text, ""), group=_SIZE
        )
    ),
    _real(Number("unheated", "Unheated start", "x₀", 0, 0, 1e6, units.LENGTH, group=_SIZE, assumption=False)),
    replace(_RE_TRANSITION, low=1e3, high=1e8, group=_LAWS),
    Choice(
        "law",
        "Law",
        {RECOMMENDED: "Recommended"} | {name: law.title for name, law in LAWS.items()},
        group=_LAWS,
        assumption=False,
    ),
    shared.UNITS,
)


class PlateCase(sweep.SweptCase):
    name, title = "plate", "Flat plate"
    question = "How much heat does a plate give to a stream?"
    inputs = (*INPUTS, sweep.sweep_input(INPUTS, "What if"))
    methods = tuple(getattr(plate, name) for name in plate.__all__)
    plot_names = (*plots.NAMES, *sweep.PLOT_NAMES)
    examples, lessons = EXAMPLES, LESSONS

    solution: Solution | Dimensionless

    def solve(self) -> Solution | Dimensionless:
        values = self.values
        model = {"re_transition": values["re_transition"], "wall": values["wall"], "law": values["law"]}
        if values["fluid"] == "none":
            return Dimensionless(Layer(re=values["re"], pr=values["pr"], **model))
        return solve(
            Plate(
                medium=stream.medium_of(values),
                t_free=values["temperature"],
                velocity=values["velocity"],
                length=values["length"],
                width=values["width"],
                sides=int(values["sides"]),
                unheated=values["unheated"],
                t_wall=values.get("t_wall"),
                heat_flux=values.get("heat_flux"),
                **model,
            )
        )

    @property
    def method(self) -> Array:
        return self.solution.layer.method

    def report(self) -> list[Result]:
        return results.report(self.solution)

    def cautions(self) -> list[Caution]:
        found = [self._disagreement(), self._thick_layer()]
        if not isinstance(solution := self.solution, Solution):
            return found
        real = solution.plate
        excess, peak = solution.t_wall_mean - real.t_free, solution.t_wall_peak
        peak = np.where(np.isnan(peak) & np.isfinite(solution.alpha_mean), -ZERO_CELSIUS, peak)  # past absolute zero
        richardson = cautions.richardson(real.medium.expansion(solution.t_film), excess, real.length, real.velocity)
        return [
            *cautions.slips(self.values),
            *cautions.implausible_speed(real.medium, real.velocity),
            *cautions.compressibility(real.medium, real.medium.near(real.t_free).rho, real.velocity),
            *cautions.at_the_wall(real.medium.entering_at(real.t_free), peak, self.units),
            *cautions.buoyancy(richardson),
            *found,
        ]

    def _disagreement(self) -> Caution:
        """A power law can be inside its stated range and still far from the measurements."""
        layer, best = self.solution.layer, self.results["nu_recommended"]
        gap = np.asarray(self.results["nu"].value / best.value - 1)

        def say(gap: float) -> str:
            side = "above" if gap > 0 else "below"
            return f"This law's local value is {brief(abs(100 * gap), 2)} % {side} that of the recommended law."

        is_sudden = layer.law != RECOMMENDED and not is_gradual(LAWS[layer.law])
        return Caution(is_sudden & best.in_range & (np.abs(gap) > 0.15), say, (gap,))

    def _thick_layer(self) -> Caution:
        layer = self.solution.layer

        def say(re: float, pe: float) -> str:
            found = f"Re = {brief(re, 3)}" if re < pe else f"Pe = {brief(pe, 3)}"
            return f"At {found} the layer is not thin beside the plate's length, as all these laws take it to be."

        return Caution(np.minimum(layer.re, layer.re * layer.pr) < 100, say, (layer.re, layer.re * layer.pr))

    def view_notes(self) -> list[Note]:
        notes = [Note(self._law()), Note(self._regime())]
        solution = self.solution
        if isinstance(solution, Solution) and isinstance(solution.plate.medium.fluid, Fluid):
            notes += stream.property_notes(self.values, solution.t_film, "film")
        return notes

    def _regime(self) -> str:
        layer = self.solution.layer
        place = f"x/L = {self.text('transition')}"
        if "transition_distance" in self.results:
            place = f"{self.text('transition_distance')} from the leading edge"
        if layer.main_law is plate.churchill:
            return f"In Churchill's law the transition is gradual, and ends at {place}."
        if layer.ends_laminar:
            return "The layer is laminar to the end."
        turns = "starts to turn" if layer.gradual else "is taken to turn"
        return f"The layer {turns} turbulent at {place}. A rough plate or an unsteady stream brings that forward."

    def _law(self) -> str:
        """Which law gives the answer, and why."""
        layer = self.solution.layer
        if layer.ends_laminar and not layer.gradual and self.results["nu"].in_range:
            return "By the laminar law, which fits the exact solution of the boundary layer."
        if layer.law != RECOMMENDED:
            if not self.results["nu_recommended"].in_range:
                return "By the law that you chose."
            return f"By the law that you chose. The recommended one gives Nu_x = {self.text('nu_recommended')}."
        if layer.main_law is plate.churchill:
            blend = " From Pr = 0.5 to 0.6 it gives way to the two log laws." if layer.pr > PR_CHURCHILL else ""
            return f"By Churchill's law, the only one here that holds at so low a Pr.{blend}"
        return "By the two log laws, which are within 8 % of Lienhard's fit to turbulent data for Pr from 0.7 to 257."

    def tables(self) -> list[Table]:
        wall, found = self.values["wall"], self.results
        local = [found[f"nu_{law.name}"] for law in (plate.laminar, *plate.LOCAL_LAWS)]
        means = [found[f"nu_{law.name}"] for law in (plate.laminar_mean, *plate.MEAN_LAWS)]
        about_local = (
            "At the end of the plate; deviations are from the recommended value. Lienhard's transition starts at "
            "Re_tr, and Churchill's ends there."
        )
        about_means = "Deviations are from this case's mean, which is the integral of its local law."
        return [
            estimates_table(
                "local", "Local laws", local, found["nu_recommended"], wall, about_local, f"nu_{self.method}"
            ),
            estimates_table("means", "Formulas for the mean", means, found["nu_mean"], wall, about_means, ""),
            *self.sweep_tables(),
        ]

    def plots(self) -> list[Plot]:
        first = plots.offered(self.solution, self.text)[: self._open_plots]
        return [*self.sweep_plots(), *(each.make() for each in first)]

    def more_plots(self) -> list[Folded]:
        return [*plots.offered(self.solution, self.text)[self._open_plots :], *self.more_sweep_plots()]

    @property
    def _open_plots(self) -> int:
        """With the drawing and any sweep, they fill two rows."""
        return 2 if self.swept else 3

    def drawing(self) -> str:
        return drawing.draw(self)

    def steps(self) -> list[tuple[str, str]]:
        return working.steps(self.solution, self.units)
