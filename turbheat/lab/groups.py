"""Runs whose Nu is known already, with some of Re, Pr and Pe = Re Pr."""

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Floats, at_most_one
from turbheat.convection.medium import Medium
from turbheat.fluids import Properties
from turbheat.lab import stream
from turbheat.lab.readings import Readings, Results, need, need_one, readings_in
from turbheat.lab.reduction import BadRuns, Checks, Runs, Uncertainty, reduced


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Groups(Runs):
    """The dimensionless groups of some runs. One that cannot be known is None."""

    nu: Floats  # the Nusselt number
    re: Floats | None = None  # the Reynolds number
    pr: Floats | None = None  # the Prandtl number
    pe: Floats | None = None  # the Péclet number
    t_bulk: Floats | None = None  # K


def reduce_groups(
    *,
    nu: ArrayLike,
    re: ArrayLike | None = None,
    pr: ArrayLike | None = None,
    pe: ArrayLike | None = None,
    fluid: str | Properties | None = None,
    t_in: ArrayLike | None = None,
    t_out: ArrayLike | None = None,
    temperature: ArrayLike | None = None,
    pressure: Floats | None = None,
    fraction: Floats | None = None,
    uncertainty: Uncertainty = None,
    bad_runs: BadRuns = "raise",
) -> Groups:
    """Complete Re, Pr and Pe from any two of them.

    In place of `pr`, give a `fluid` with its bulk `temperature`, or with `t_in` and `t_out`, in K.
    Returns `Groups`. `help(turbheat.lab)` has the other arguments.
    """
    given, medium = readings_in(locals(), "nu"), None if fluid is None else Medium.of(fluid, pressure, fraction)
    need(given, "re", "pe")
    if "re" in given:
        at_most_one(given, "pr", "pe")
    if medium:
        at_most_one({**given, "fluid": given["nu"]}, "pr", "fluid")
        need_one(given, "t_in", "temperature")
        need_one(given, "t_out", "temperature")
    return reduced(
        Groups, given, partial(_groups, medium=medium), partial(_checks, medium=medium), uncertainty, bad_runs
    )


def _groups(given: Readings, medium: Medium | None) -> Results:
    found: Results = {name: given[name] for name in ("nu", "re", "pr", "pe") if name in given}
    if medium:
        found["t_bulk"] = stream.bulk_temperature(given)
        found["pr"] = np.asarray(stream.properties(medium, found["t_bulk"]).pr)
    if "pr" in found:
        return found | ({"pe": found["re"] * found["pr"]} if "re" in found else {"re": found["pe"] / found["pr"]})
    return found | {"pr": found["pe"] / found["re"]} if {"re", "pe"} <= found.keys() else found


def _checks(run: Results, medium: Medium | None) -> Checks:
    return stream.range_faults(medium, run) if medium else [], []
