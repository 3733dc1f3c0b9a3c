"""The `plate` view: a boundary layer from the leading edge through transition to turbulence."""

from dataclasses import replace

from turbheat import flat_plate, plate
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.cases.plate import drawing, notes, plots, results, steps
from turbheat.cases.plate.inputs import INPUTS
from turbheat.cases.plate.lessons import EXAMPLES, LESSONS
from turbheat.flat_plate.layer import LAWS, RECOMMENDED
from turbheat.inputs import shared
from turbheat.inputs.carried import OUTER_STREAM
from turbheat.inputs.declared import in_kelvin
from turbheat.inputs.likely_units import unit_guards
from turbheat.report import sweep
from turbheat.report.comparison import estimates_table
from turbheat.report.plots import Folded, Plot
from turbheat.report.results import CaseLink, Note, Result, Table

_LOCAL = (plate.laminar, plate.laminar_any, *plate.LOCAL_LAWS)
_OF_LAYER = ("wall", "re_transition", "law")
_OF_PLATE = ("temperature", "velocity", "length", "t_wall", "heat_flux", "power", "width", "unheated", "emissivity")


class PlateCase(sweep.SweptCase):
    name, title = "plate", "Flat plate"
    question = "How much heat does a plate give to a stream?"
    inputs = (*INPUTS, *sweep.sweep_inputs(INPUTS, "What if"))
    methods = tuple(getattr(plate, name) for name in plate.__all__)
    plot_names = (*plots.NAMES, *sweep.PLOT_NAMES[:4])
    examples, lessons = EXAMPLES, LESSONS
    carries = OUTER_STREAM

    solution: flat_plate.LayerSolution

    def solve(self) -> flat_plate.LayerSolution:
        values = in_kelvin(self.inputs, self.values)
        if values["fluid"] == "none":
            return flat_plate.solve_layer(**{name: values[name] for name in ("re", "pr", *_OF_LAYER)})
        arguments = {name: values[name] for name in (*_OF_LAYER, *_OF_PLATE, "model") if name in values}
        return flat_plate.solve(**arguments, sides=int(values["sides"]), **shared.fluid_arguments(self.values))

    @property
    def method(self) -> Array:
        return self.solution.layer.method

    def report(self) -> list[Result]:
        return results.report(self.solution, knows_heat="t_wall" not in self.values)

    def meaning(self) -> str:
        return notes.meaning(self)

    def guards(self) -> list[Guard]:
        return [*unit_guards(self.values), *self.solution.guards]

    def view_notes(self) -> list[Note]:
        return notes.notes(self)

    def tables(self) -> list[Table]:
        wall, found, layer = self.values["wall"], self.results, self.solution.textbook_layer
        local = [found[f"nu_{law.name}"] for law in _LOCAL]
        means = [found[f"nu_{law.name}"] for law in (plate.laminar_mean, *plate.MEAN_LAWS)]
        where = " All take the film temperature, as the Textbook model does." if self.solution.layer.factors else ""
        about_local = (
            "At the end of the plate; deviations are from the recommended value. Lienhard's transition starts at "
            f"Re_tr, and Churchill's ends there.{where}"
        )
        about_means = f"Deviations are from the integral of this case's local law.{where}"
        chosen, mean = f"nu_{layer.method}", replace(found["nu_mean"], value=layer.nu_mean)
        laws = estimates_table("local", "Local laws", local, found["nu_recommended"], wall, about_local, chosen)
        links = [
            CaseLink(law.title, {"law": law.name if law.name in LAWS else RECOMMENDED, "model": "hand"})
            for law in _LOCAL
        ]
        return [
            replace(laws, rows=[[link, *row[1:]] for link, row in zip(links, laws.rows, strict=True)]),
            estimates_table("means", "Formulas for the mean", means, mean, wall, about_means, ""),
            *self.sweep_tables(),
        ]

    def first_plots(self) -> list[Plot | Folded]:
        first = plots.offered(self.solution)[: self._open_plots]
        return [*self.sweep_plots(), *first]

    def more_plots(self) -> list[Folded]:
        return [*plots.offered(self.solution)[self._open_plots :], *self.more_sweep_plots()]

    @property
    def _open_plots(self) -> int:
        """With the drawing and any sweep, they fill two rows."""
        return 2 if self.swept else 3

    def drawing(self) -> str:
        return drawing.draw(self)

    def steps(self) -> list[tuple[str, str]]:
        return steps.steps(self.solution, self.values)
