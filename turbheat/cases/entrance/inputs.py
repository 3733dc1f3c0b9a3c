"""The inputs of the `entrance` view."""

from dataclasses import replace

from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Number
from turbheat.inputs.passage import INLET_TITLES
from turbheat.solvers.developing.pipe import RE_TRANSITION

_MORE = "More options"

INPUTS = (
    *shared.pipe_inputs(5e4, 0.71),
    replace(
        shared.dimensionless("x", "From the inlet", 1, (0.5, 100)), low=0.01, high=1e6, noun="distance from the inlet"
    ),
    Choice("inlet", "Flow comes from", INLET_TITLES, noun="inlet"),
    Number(
        "re_transition",
        "Laminar up to",
        "Re_x",
        None,
        *RE_TRANSITION,
        noun="Re_x of the transition",
        help="If empty, turbulent from the inlet",
        when={"inlet": ("uniform",)},
        assumption=False,
    ),
    shared.WALL,
    Choice(
        "reference",
        "Plot α over",
        {"developed": "The developed α", "mean": "The mean over the entrance"},
        noun="reference α",
        group=_MORE,
        assumption=False,
    ),
    Choice("graetz", "Graetz solution", {"off": "Not drawn", "on": "Drawn"}, group=_MORE, assumption=False),
    shared.UNITS,
)
