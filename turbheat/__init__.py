"""Turbulent heat transfer in pipes and on plates. Arguments are in SI and kelvin, and broadcast over arrays."""

from typing import TYPE_CHECKING

from turbheat import correction, duct, eddy, entrance, fluids, friction, outside, pipe, plate, solvers, wall
from turbheat.base.errors import InputError, RangeWarning

if TYPE_CHECKING:
    from turbheat.dashboard.notebook import Explorer

__version__ = "0.3.0"
__all__ = [
    "InputError",
    "RangeWarning",
    "correction",
    "duct",
    "eddy",
    "entrance",
    "explore",
    "fluids",
    "friction",
    "outside",
    "pipe",
    "plate",
    "solvers",
    "wall",
]


def explore(view: str, /, **inputs: float | str | None) -> "Explorer":
    """A view as a Panel layout with widgets and plots, for a notebook or for your own Panel app.

    The inputs are those of `cases.compute`: a bare temperature is in °C, and text may have a unit, such as "40 mm".
    """
    from turbheat.dashboard import notebook  # here, since it imports Panel

    return notebook.explore(view, inputs)
