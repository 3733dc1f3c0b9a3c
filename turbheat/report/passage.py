"""What the views of a tube and of an exchanger both show: their laws, the axis along them, and their resistances."""

from collections.abc import Collection, Mapping

import numpy as np

from turbheat import correction, duct, entrance, friction, pipe
from turbheat.base import units
from turbheat.base.arguments import Array, Floats, one
from turbheat.base.messages import Message, joined
from turbheat.convection.arguments import METHODS
from turbheat.convection.film import Film
from turbheat.convection.passage import Passage
from turbheat.report.case import Case
from turbheat.report.plots import Axis
from turbheat.report.results import Bar, Cell, Note, Table
from turbheat.solvers.developing.pipe import developing_nusselt

_ENTRANCES = (entrance.length_factor, entrance.hausen, entrance.laminar_flux, entrance.combined, entrance.metal_factor)
LAWS_OF_A_PASSAGE = (
    *dict.fromkeys([pipe.gnielinski, *METHODS.values()]),
    *_ENTRANCES,
    developing_nusselt,
    entrance.shaped_inlet,
    friction.darcy,
    *(getattr(module, name) for module in (correction, duct) for name in module.__all__),
)
POINTS = 70
RESISTANCES = {
    "inside": "Film inside",
    "fouling": "Fouling",
    "wall": "Wall",
    "insulation": "Insulation",
    "outer_fouling": "Fouling outside",
    "outside": "Film outside",
}


def distance_axis(length: float) -> Axis:
    return Axis("Distance from the inlet", quantity=units.LENGTH, limits=(0, 1.02 * length))


def thinned(values: Array) -> Array:
    """Enough of the cells for a smooth curve."""
    return values[np.unique(np.linspace(0, len(values) - 1, POINTS).round().astype(int))]


def deciding_defaults(case: Case, names: Collection[str]) -> str:
    """A sentence on which of these inputs are defaults, if the user has given any of the others."""
    assumed = [each.name for each in case.assumed if each.name in names]
    if not assumed or not any(name in case.given for name in names):
        return ""
    stated = (Message("{name:input} = {value}", name=name, value=case.stated(name)) for name in assumed)
    return Message("This answer rests on {stated}, which you did not give.", stated=joined(stated, ", ", " and "))


def entry_notes(passage: Passage, film: Film, length: float, pressure_drop: float) -> list[Note]:
    """Say so where a velocity that develops would add a tenth to the pressure drop, and is left out."""
    re, x = float(np.mean(film.re)), length / one(passage.section.hydraulic_diameter)
    left_out = one(passage.entry_loss(re, x))
    if film.x is not None and passage.laminar_inlet == "uniform":
        left_out -= one(passage.entry_loss(re, x, in_turbulent_flow=passage.inlet is not None))
    extra = left_out * float(np.mean(passage.dynamic_pressure(film.fluid)))
    if passage.inlet == "developed" or extra < 0.1 * abs(pressure_drop):
        return []
    text = "Δp is for a developed velocity. If the flow enters at one velocity, it is about {extra:pressure.2} more."
    return [Note(Message(text, extra=extra), beside_answer=True)]


def resistance_table(resistances: Mapping[str, Floats], system: str) -> Table:
    """A table with a bar for each of the resistances in series, which are in m²·K/W of the inner surface."""
    parts = {name: one(value) for name, value in resistances.items() if value > 0}
    total, largest = sum(parts.values()), max(parts, key=parts.__getitem__)
    rows: list[list[Cell]] = [
        [
            RESISTANCES[name],
            float(units.RESISTANCE.express(value, system)),
            f"{100 * value / total:.1f}\u202f%",
            Bar(value / total),
        ]
        for name, value in parts.items()
    ]
    header = ["From the inside out", f"Resistance, {units.RESISTANCE.unit(system)}", "Share", "Size"]
    caption = (
        f"The {RESISTANCES[largest].lower()} matters most. Each is on the inner area, with a film's mean α; where "
        "those vary along the way, the sum is only near 1/U."
    )
    return Table(
        "resistances", "Resistances in series", header, rows, caption, list(parts).index(largest), folded=False
    )
