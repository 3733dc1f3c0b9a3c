"""What the views of a tube and of an exchanger both show: their laws, the axis along them, and their resistances."""

from collections.abc import Mapping

import numpy as np

from turbheat import correction, duct, entrance, friction, pipe
from turbheat.base import units
from turbheat.base.arguments import Array, Floats, one
from turbheat.convection.arguments import METHODS
from turbheat.report.plots import Axis
from turbheat.report.results import Bar, Cell, Table

_ENTRANCES = (entrance.length_factor, entrance.hausen, entrance.laminar_flux, entrance.combined, entrance.metal_factor)
LAWS_OF_A_PASSAGE = (
    *dict.fromkeys([pipe.gnielinski, *METHODS.values()]),
    *_ENTRANCES,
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
