"""The uncertainty of each reading, from that of its instrument and from its scatter in a log."""

from collections.abc import Iterable, Mapping

import numpy as np

from turbheat.base.arguments import Array

_MEASURED = {
    "u_temperature": ("t_in", "t_out", "t_wall", "temperature", "outer_t_in", "outer_t_out"),
    "u_flow": ("flow", "volume_flow", "velocity", "re", "outer_flow", "outer_volume_flow", "orifice_dp", "manometer"),
    "u_diameter": ("diameter",),
    "u_length": ("length", "x"),
    "u_power": ("power", "heat_flux", "heat_rate"),
    "u_voltage": ("voltage",),
    "u_current": ("current",),
}
_ABSOLUTE = ("u_temperature", "u_diameter", "u_length")  # the others are fractions of the reading


def instruments_of(readings: Iterable[str]) -> list[str]:
    """The uncertainties that bear on these readings."""
    names = set(readings)
    return [instrument for instrument, measured in _MEASURED.items() if names & set(measured)]


def uncertainties(given: Mapping[str, Array], scatter: Mapping[str, Array], thermocouples: int) -> dict[str, Array]:
    """`given` holds the instruments' with the readings. The mean of several thermocouples is surer than one."""
    found = {
        name: given[instrument] * (1 if instrument in _ABSOLUTE else np.abs(given[name]))
        for instrument, names in _MEASURED.items()
        for name in names
        if instrument in given and name in given
    }
    if "t_wall" in found:
        found["t_wall"] = found["t_wall"] / np.sqrt(thermocouples)
    return found | {name: np.hypot(each, found.get(name, 0)) for name, each in scatter.items()}
