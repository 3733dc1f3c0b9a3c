"""The instruments' uncertainties, carried through a reduction to first order, as Kline and McClintock do."""

import math
from collections.abc import Callable, Iterable, Mapping

import numpy as np

from turbheat.base.arguments import Array
from turbheat.files.rig.reduction import Readings, Reduced

SHARED = ("diameter", "length")  # measured once, so that every run has the same error
_STEP = 1e-3  # of an uncertainty
_INSTRUMENTS = {
    "u_temperature": ("t_in", "t_out", "t_wall", "temperature", "outer_t_in", "outer_t_out"),
    "u_flow": ("flow", "volume_flow", "velocity", "re", "outer_flow", "outer_volume_flow"),
    "u_diameter": ("diameter",),
    "u_length": ("length",),
    "u_power": ("power", "heat_flux", "heat_rate"),
    "u_voltage": ("voltage",),
    "u_current": ("current",),
}
_ABSOLUTE = ("u_temperature", "u_diameter", "u_length")  # the others are fractions of the reading


def instruments_of(readings: Iterable[str]) -> list[str]:
    """The uncertainties that bear on these readings."""
    names = set(readings)
    return [instrument for instrument, measured in _INSTRUMENTS.items() if names & set(measured)]


def reading_uncertainties(given: Readings, thermocouples: int) -> dict[str, Array]:
    """Each reading's own, from the instruments' in `given`. The mean of several thermocouples is surer than one."""
    found = {
        name: given[instrument] * (1 if instrument in _ABSOLUTE else np.abs(given[name]))
        for instrument, names in _INSTRUMENTS.items()
        for name in names
        if instrument in given and name in given
    }
    if "t_wall" in found:
        found["t_wall"] = found["t_wall"] / math.sqrt(thermocouples)
    return found


def shifts(reduce: Callable[[Readings], Reduced], given: Readings, uncertainties: Readings) -> dict[str, Reduced]:
    """For each reading, how far each result moves when that reading is too high by its uncertainty."""
    found = {}
    for name, uncertainty in uncertainties.items():
        above, below = (reduce({**given, name: given[name] + step * uncertainty}) for step in (_STEP, -_STEP))
        found[name] = {result: (above[result] - below[result]) / (2 * _STEP) for result in above}
    return found


def combined(moves: Mapping[str, Reduced]) -> Reduced:
    """The root of the sum of squares over the readings, which are taken as independent."""
    results = next(iter(moves.values()), {})
    return {result: np.sqrt(sum(each[result] ** 2 for each in moves.values())) for result in results}
