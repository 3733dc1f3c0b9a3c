"""Local Nusselt numbers beside those of the solver of developing flow, at each station's own Re and Pr.

factor = α/α∞ = Nu/Nu∞, where Nu∞ is the recommended law's for developed flow
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import CHOICES, Array, Wall, one_of
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard
from turbheat.base.solutions import Record, Solution, warned
from turbheat.convection.guards import axial_conduction
from turbheat.convection.inlets import entrance_factors, inlet_validity
from turbheat.convection.recommend import developed
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.lab.readings import readings_in
from turbheat.solvers.developing.factors import INLETS

DEVELOPED = 1.05  # the factor below which a station counts as past the entrance
_ALIKE = 0.3  # in ln Re and in ln Pr: stations as near as this share a curve
_MOST_CURVES = 12
_POINTS = 120  # of a curve


@dataclass(frozen=True, repr=False, eq=False)
class EntranceCurve(Record):
    """The solver's α/α∞ along the tube, for the stations of one flow."""

    re: float  # the median of those stations
    pr: float  # likewise
    x_over_d: Array  # the curve's points
    factor: Array  # α/α∞ there
    in_range: Array  # whether the solver holds there
    stations: Array  # whether each station belongs to it


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class EntranceComparison(Solution):
    """Arrays with an element for each station, and the solver's curves."""

    factor: Array  # the measured α/α∞
    nu_solver: Array  # the solver's local Nu; NaN at x = 0
    nu_developed: Array  # Nu∞
    deviation: Array  # the solver's Nu over the measured one, less one
    in_range: Array  # whether the solver holds at the station
    is_developed: Array  # whether the solver's α is within 5 % of α∞ there
    curves: tuple[EntranceCurve, ...]  # one for each flow, by rising Re


def compare_entrance(
    *, x_over_d: ArrayLike, nu: ArrayLike, re: ArrayLike, pr: ArrayLike, wall: Wall, inlet: str
) -> EntranceComparison:
    """Compare local Nusselt numbers, measured or simulated, with the entrance that `solvers.developing_flow` gives.

    Arguments:
        x_over_d: each station's distance from the start of the heating, in diameters
        wall: whether the wall's "temperature" or its "flux" is uniform
        inlet: whether the velocity is "developed" where the heating starts, or "uniform" as after a smooth nozzle; or
            "sharp", "bend_90", "bend_180" or "elbow", which are fits to measurements

    Returns `EntranceComparison`, with flat arrays.
    """
    x, nu, re, pr = map(np.ravel, readings_in(locals(), "x_over_d", "nu", "re", "pr").values())
    one_of("wall", wall, CHOICES["wall"])
    one_of("inlet", inlet, INLETS)
    if not np.any(x > 0):
        raise InputError("At least one station must lie past the start of the heating.", "x_over_d")
    at = np.maximum(x, 1e-6)
    predicted = np.where(x > 0, entrance_factors(re, pr, at, wall, inlet).local, np.nan)
    nu_developed, curves = developed(re, pr, wall), []
    line = np.geomspace(min(0.2, at[x > 0].min()), max(10, 1.1 * x.max()), _POINTS)
    for stations in _alike(re, pr):
        flow = float(np.median(re[stations])), float(np.median(pr[stations]))
        factor = np.asarray(entrance_factors(*flow, line, wall, inlet).local)
        curves.append(EntranceCurve(*flow, line, factor, inlet_validity(*flow, line, inlet).in_range, stations))
    text = "From Re = 2300 to 4000 the flow may be laminar or turbulent, and the entrance is interpolated."
    in_range = inlet_validity(re, pr, at, inlet).in_range
    return warned(
        EntranceComparison(
            factor=nu / nu_developed,
            nu_solver=predicted * nu_developed,
            nu_developed=nu_developed,
            deviation=predicted * nu_developed / nu - 1,
            in_range=in_range,
            is_developed=predicted < DEVELOPED,
            curves=tuple(curves),
            guards=[
                Guard((re > RE_LAMINAR) & (re < RE_TURBULENT), text),
                Guard(not in_range.any(), "No station is within the range of the entrance's model."),
                *axial_conduction(re, pr),
            ],
        )
    )


def _alike(re: Array, pr: Array) -> list[Array]:
    """Masks of the stations that share a curve, by rising Re. The classes widen until there are few enough."""
    logs, width = np.log([re, pr]), _ALIKE
    while True:
        classes: list[Array] = []
        left = np.ones(len(re), bool)
        while left.any() and len(classes) < _MOST_CURVES:
            first = np.where(left, re, np.inf).argmin()
            is_near = (np.abs(logs - logs[:, [first]]) <= width).all(axis=0)
            classes.append(left & is_near & ((re < RE_LAMINAR) == (re[first] < RE_LAMINAR)))
            left = left & ~classes[-1]
        if not left.any():
            return classes
        width *= 1.5
