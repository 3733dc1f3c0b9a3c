"""Turbulent heat transfer in pipes and on plates. Arguments are in SI and kelvin, and broadcast over arrays."""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from turbheat import correction, criteria, duct, eddy, entrance, fluids, friction, outside, pipe, plate, solvers, wall
from turbheat.base.errors import InputError, RangeWarning

if TYPE_CHECKING:
    from turbheat import bank, cases, crossflow, developed, developing, flat_plate, lab, sphere, tube, validation
    from turbheat.dashboard.notebook import Explorer

__version__ = "0.3.0"
__all__ = [
    "InputError",
    "RangeWarning",
    "bank",
    "cases",
    "correction",
    "criteria",
    "crossflow",
    "developed",
    "developing",
    "duct",
    "eddy",
    "entrance",
    "exchanger",
    "explore",
    "flat_plate",
    "fluids",
    "friction",
    "lab",
    "outside",
    "pipe",
    "plate",
    "solvers",
    "sphere",
    "tube",
    "validation",
    "wall",
]


def __getattr__(name: str) -> ModuleType:
    """Import the larger packages when they are first used, so that `import turbheat` stays quick."""
    if name not in __all__:
        raise AttributeError(f"module 'turbheat' has no attribute {name!r}")
    return import_module(f"turbheat.{name}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def explore(view: str, /, **inputs: float | str | None) -> "Explorer":
    """Return a view as a Panel layout with widgets and plots, for a notebook or for your own Panel app.

    The inputs are those of `cases.compute`: a bare temperature is in °C, and text may have a unit, such as "40 mm".
    """
    from turbheat.dashboard import notebook  # here, since it imports Panel

    return notebook.explore(view, inputs)
