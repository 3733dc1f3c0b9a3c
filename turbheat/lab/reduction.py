"""What every reduction does around its own equations: it finds the uncertainties, and sets bad runs aside."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import NUMBERS, Array, Floats, one_of
from turbheat.base.errors import InputError
from turbheat.base.messages import Guard, Message
from turbheat.base.solutions import Solution
from turbheat.lab.readings import Readings, Results
from turbheat.lab.uncertainty import combined, contributions

BadRuns: TypeAlias = Literal["raise", "nan"]
Uncertainty: TypeAlias = Mapping[str, ArrayLike] | None
Checks: TypeAlias = tuple[list[Guard], list[Guard]]  # what makes a run meaningless, first cause first; and doubtful

MOST_IMBALANCE = 0.1
_GROUPS = {"re": ("Re", *NUMBERS["re"][2:4]), "pr": ("Pr", *NUMBERS["pr"][2:4]), "nu": ("Nu", 1e-3, 1e9)}


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Runs(Solution):
    """Reduced runs.

    `uncertainty["nu"]` is that of Nu, and `contributions["t_in"]["nu"]` is the inlet thermometer's signed part of it.
    """

    uncertainty: Mapping[str, Floats] = field(default_factory=dict, repr=False)  # of each result
    contributions: Mapping[str, Mapping[str, Floats]] = field(default_factory=dict, repr=False)  # by reading
    faults: Sequence[Guard] = field(default=(), repr=False)  # why a run is NaN


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class FluidRuns(Runs):
    """Reduced runs, with the fluid's properties that were used."""

    rho: Floats  # kg/m³
    cp: Floats  # J/(kg·K)
    k: Floats  # W/(m·K)
    mu: Floats  # Pa·s
    pr: Floats  # the Prandtl number


Reduced = TypeVar("Reduced", bound=Runs)


def reduced(
    record: type[Reduced],
    given: Readings,
    equations: Callable[[Readings], Results],
    checks: Callable[[Results], Checks],
    uncertainty: Uncertainty,
    bad_runs: BadRuns,
) -> Reduced:
    """`equations` turn readings into the fields of `record`. `checks` sees the readings and those results together."""
    one_of("bad_runs", bad_runs, ("raise", "nan"))
    with np.errstate(all="ignore"):  # a run that means nothing is set aside below
        results = equations(given)
        terms = contributions(equations, given, uncertainty or {})
        faults, guards = checks({**given, **results})
    faults += [_beyond_limits(name, results[name]) for name in _GROUPS if name in results]
    if "imbalance" in results:
        gap = np.abs(results["imbalance"])
        guards.append(Guard(gap > MOST_IMBALANCE, "The two heats differ by {gap:fraction.3}.", gap=gap))
    shapes = (np.shape(value) for each in (results, *terms.values()) for value in each.values())
    is_bad = np.zeros(np.broadcast_shapes(*shapes), bool)
    for fault in faults:
        is_bad |= fault.applies
    if bad_runs == "raise" and is_bad.any():
        index, text = min((next(e.messages(is_bad.shape)) for e in faults if e.applies.any()), key=lambda e: e[0])
        raise InputError(Message("Run {run}: {text}", run=str(index + 1), text=text) if is_bad.ndim else text)

    def kept(values: Results) -> Results:
        arrays = {name: np.where(is_bad, np.nan, value) for name, value in values.items()}
        return arrays if is_bad.ndim else {name: float(value) for name, value in arrays.items()}

    return record(
        **kept(results),
        uncertainty=kept(combined(terms)),
        contributions={name: kept(each) for name, each in terms.items()},
        faults=faults,
        guards=[only_where(~is_bad, guard) for guard in guards],
    )


def only_where(where: Array, guard: Guard) -> Guard:
    return Guard(guard.applies & where, guard.template, **guard.fields)


def _beyond_limits(name: str, value: Floats) -> Guard:
    symbol, low, high = _GROUPS[name]
    text = "It gives {symbol} = {value}, which must be from {limits}. Are the units right?"
    return Guard((value < low) | (value > high), text, symbol=symbol, value=value, limits=(low, high))
