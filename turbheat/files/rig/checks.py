"""What makes a reduced run meaningless, and what only puts it in doubt."""

from collections.abc import Callable

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.errors import InputError
from turbheat.base.text import brief, figures
from turbheat.files.rig.readings import INPUTS, Kind
from turbheat.files.rig.reduction import Readings, Reduced, Rig
from turbheat.inputs.declared import Number
from turbheat.problems.medium import Medium
from turbheat.report import cautions
from turbheat.report.results import Caution

MOST_IMBALANCE = 0.1
_LOW_PRESSURE = 5e4  # Pa; few rigs run in such a vacuum
_FLUID_TEMPERATURES = ("t_in", "t_out", "temperature")
_LIMITED = [each for each in INPUTS if isinstance(each, Number) and each.name in ("re", "pr", "nu")]


def _outside(medium: Medium, name: str, celsius: Array) -> Caution:
    def say(value: float, setting: float) -> str:
        try:
            medium.with_setting(setting).at(value, name)
        except InputError as error:
            return str(error)
        return f"{name} is at the very end of the fluid's range."

    low, high = medium.limits
    return Caution((celsius < low) | (celsius > high), say, (celsius, medium.setting))


def _beyond(each: Number, value: Array) -> Caution:
    def say(found: float) -> str:
        return f"It gives {each.symbol} = {brief(found, 4)}, which must be {each.allowed}. Are the units right?"

    return Caution((value < each.low) | (value > each.high), say, (value,))


def faults(kind: Kind, given: Readings, values: Reduced, rig: Rig) -> list[Caution]:
    """What makes a run meaningless, with the first cause first."""
    known, found = {**given, **values}, []
    for side, medium in (("", rig.medium), ("outer_", rig.outer_medium)):
        if medium:
            found += [_outside(medium, side + e, known[side + e]) for e in _FLUID_TEMPERATURES if side + e in known]
    reasons: list[tuple[Array, Callable[[], str]]] = []
    if kind == "tube":
        reasons = [
            (values["flux"] == 0, lambda: "The fluid takes up no heat, so there is no α."),
            (
                np.isnan(values["difference"]),
                lambda: "The wall must be hotter, or colder, than both ends of the fluid.",
            ),
            (~(values["alpha"] > 0), lambda: "The heat would flow from the colder to the hotter of wall and fluid."),
        ]
    elif kind == "double pipe":
        crossing = f"The streams' temperatures cross, which they cannot in {rig.arrangement} flow."
        reasons = [
            (np.isnan(values["heat_rate"]), lambda: "One stream must warm while the other cools."),
            (np.isnan(values["difference"]), lambda: crossing),
            (~(values["u_overall"] > 0), lambda: "The heat would flow from the colder stream to the hotter."),
        ]
    found += [Caution(*reason) for reason in reasons]
    return found + [_beyond(each, values[each.name]) for each in _LIMITED if each.name in values]


def _low_pressure(pascals: float) -> str:
    return f"The pressure, {brief(pascals / 1e3, 4)} kPa, is taken as absolute. Is it a gauge pressure, or a drop?"


def stray_thermocouple(readings: Array, run: Readings) -> Caution:
    """`readings` has a row for each of the wall's thermocouples.

    A sound wall varies by no more than the fluid's own rise, and the difference ΔT that develops from the inlet.
    """

    def say(low: float, high: float) -> str:
        return f"The wall's thermocouples read from {brief(low, 4)} to {brief(high, 4)} °C. Is one of them faulty?"

    low, high = readings.min(axis=0), readings.max(axis=0)
    rise = np.abs(run["t_out"] - run["t_in"]) if "t_in" in run else 0
    return Caution(high - low > rise + np.abs(run["difference"]), say, (low, high))


def doubts(given: Readings, values: Reduced, rig: Rig) -> list[Caution]:
    found = cautions.slips(dict(given))
    if rig.medium and "t_wall" in given:
        found += cautions.at_the_wall(rig.medium.entering_at(values["t_bulk"]), given["t_wall"], "si")
    if rig.medium and "velocity" in values:
        found += cautions.implausible_speed(rig.medium, values["velocity"])
        found += cautions.compressibility(rig.medium, values["rho"], values["velocity"])
    if "pressure" in given:
        found.append(Caution(given["pressure"] < _LOW_PRESSURE, _low_pressure, (given["pressure"],)))
    if "imbalance" in values:
        share = np.abs(values["imbalance"])
        found.append(
            Caution(share > MOST_IMBALANCE, lambda gap: f"The two heats differ by {figures(100 * gap)} %.", (share,))
        )
    return found
