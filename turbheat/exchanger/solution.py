"""A solved double pipe, in the textbook's terms.

    Q = U A ΔT_lm = ε C_min (T_o,in − T_in)        NTU = U A/C_min        r = C_min/C_max

U is the mean that makes the first equation exact, and C takes each stream's mean c_p. So ε and NTU obey the textbook's
relations even where the properties vary.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.messages import Guard
from turbheat.base.methods import AllOf, Basis
from turbheat.base.solutions import Record, Solution
from turbheat.convection import stream_guards, validity
from turbheat.convection.arguments import per_case
from turbheat.exchanger.balances import Balance, Side


@dataclass(frozen=True, repr=False, eq=False)
class Along(Record):
    """Profiles along the pipes. The last axis runs from the inner stream's inlet to its outlet."""

    x: Array  # m
    t_bulk: Array  # K
    outer_t_bulk: Array
    t_wall: Array  # of the surface that the inner stream touches
    outer_t_wall: Array
    alpha: Array  # W/(m²·K)
    outer_alpha: Array
    re: Array
    outer_re: Array
    heat_flux: Array  # into the inner stream, W/m² of the inner area


@dataclass(frozen=True, repr=False, eq=False)
class ExchangerSolution(Solution):
    """The results of `solve`, in SI and kelvin. Re and Pr are at each stream's mean temperature."""

    length: Floats
    t_out: Floats
    outer_t_out: Floats
    heat_rate: Floats  # into the inner stream
    u_overall: Floats  # on the inner area
    effectiveness: Floats
    ntu: Floats
    lmtd: Floats
    capacity_ratio: Floats
    area: Floats  # the inner pipe's inner surface
    alpha: Floats  # the mean over the length
    pressure_drop: Floats
    re: Floats
    pr: Floats
    flow: Floats
    capacity_rate: Floats
    outer_alpha: Floats
    outer_pressure_drop: Floats
    outer_re: Floats
    outer_pr: Floats
    outer_flow: Floats
    outer_capacity_rate: Floats
    along: Along
    resistances: Mapping[str, Floats] = field(repr=False)  # in series, in m²·K/W of the inner area
    balance: Balance = field(repr=False)  # the solver's own cells, which may change between releases


def solution_of(balance: Balance, has_answer: Array) -> ExchangerSolution:
    """The named results, which are NaN in the cases that have no answer."""
    exchanger, length = balance.exchanger, balance.length
    inner, outer = _stream_results(balance, balance.inner), _stream_results(balance, balance.outer)
    least, most = (pick(inner["capacity_rate"], outer["capacity_rate"]) for pick in (np.minimum, np.maximum))
    section = exchanger.inner.passage.section
    area, ua = section.perimeter * length, balance.conductance / balance.log_mean_share
    results = {
        "length": length,
        "area": area,
        "heat_rate": balance.conductance * exchanger.inlet_difference,
        "u_overall": ua / area,
        "effectiveness": np.minimum(balance.conductance / least, 1),
        "ntu": ua / least,
        "lmtd": balance.log_mean_share * np.abs(exchanger.inlet_difference),
        "capacity_ratio": least / most,
        **inner,
        **{f"outer_{name}": value for name, value in outer.items()},
    }
    resistances = exchanger.barrier.in_series(section, inner["alpha"], outer["alpha"])

    def cases(values: Mapping[str, Floats]) -> dict[str, Floats]:
        return {name: per_case(np.where(has_answer, each, np.nan), exchanger.shape) for name, each in values.items()}

    no_answer = "Some cases have no answer, and give NaN. Solve one of them alone to learn why."
    guards = [*_guards(balance, balance.inner, inner), *_guards(balance, balance.outer, outer)]
    guards += exchanger.barrier.guards(section, balance.inner.temperatures.wall, balance.outer.temperatures.wall)
    return ExchangerSolution(
        **cases(results),
        along=_along(balance, has_answer),
        resistances=cases(resistances),
        balance=balance,
        guards=[stream_guards.for_each_case(Guard(~has_answer, no_answer)), *guards],
        validity=_validity(balance),
    )


def _stream_results(balance: Balance, side: Side) -> dict[str, Floats]:
    passage, t_in, lengths = side.stream.passage, side.stream.t_in, np.diff(balance.edges)
    mean = passage.medium.near((t_in + side.t_out) / 2)
    friction = np.sum(passage.gradient(side.cells.film) * lengths, axis=-1, keepdims=True)
    momentum = side.with_the_flow(passage.profile_drop(side.cells.film))[..., -1:] + passage.acceleration(
        t_in, side.t_out
    )
    return {
        "t_out": side.t_out,
        "alpha": np.sum(side.cells.alpha * lengths, axis=-1, keepdims=True) / balance.length,
        "pressure_drop": friction + (0 if balance.exchanger.is_hand else momentum),
        "re": passage.reynolds(mean),
        "pr": mean.pr,
        "flow": passage.flow,
        "capacity_rate": passage.flow * passage.medium.mean_cp(t_in, side.t_out),
    }


def _along(balance: Balance, has_answer: Array) -> Along:
    """At the cells' edges. The walls and α are the cells' own means, carried to the edges."""
    edges = balance.edges

    def at_edges(values: Floats) -> Array:
        cells = np.broadcast_arrays(values, edges[..., 1:])[0]
        return np.concatenate([cells[..., :1], (cells[..., 1:] + cells[..., :-1]) / 2, cells[..., -1:]], axis=-1)

    inner, profiles = balance.inner, {"x": edges}
    for side in (inner, balance.outer):
        prefix, passage = side.stream.side, side.stream.passage
        profiles[f"{prefix}t_bulk"] = side.temperatures.edges
        profiles[f"{prefix}t_wall"] = at_edges(side.temperatures.wall)
        profiles[f"{prefix}alpha"] = at_edges(side.cells.alpha)
        profiles[f"{prefix}re"] = np.asarray(passage.reynolds(passage.medium.near(side.temperatures.edges)))
    gained = inner.cells.capacity * np.diff(inner.temperatures.edges)
    profiles["heat_flux"] = at_edges(gained / (inner.stream.passage.section.perimeter * np.diff(edges)))
    shown = np.broadcast_to(has_answer, (*balance.exchanger.shape, edges.shape[-1]))
    return Along(**{name: np.where(shown, each, np.nan) for name, each in profiles.items()})


def _guards(balance: Balance, side: Side, results: Mapping[str, Floats]) -> list[Guard]:
    stream, exchanger = side.stream, balance.exchanger
    edges = side.with_the_flow(balance.length - balance.edges if side.is_reversed else balance.edges)
    t_bulk, t_wall, alpha = map(side.with_the_flow, (side.cells.t_bulk, side.temperatures.wall, side.cells.alpha))
    ntu = balance.conductance / balance.log_mean_share / results["capacity_rate"]
    ends = stream.t_in, side.t_out, results["pressure_drop"]
    profile = stream_guards.Profile("temperature", *ends, edges, t_bulk, t_wall, alpha, ntu)
    found = stream_guards.stream_guards(stream.passage, profile, exchanger.is_hand, exchanger.u_overall is not None)
    return [each.placed(stream.place.capitalize(), {"pressure": f"{stream.side}pressure"}) for each in found]


def _validity(balance: Balance) -> dict[str, Basis]:
    """The laws that each result rests on. In sizing, the energy balance alone gives the heat and the outlets."""
    found: dict[str, Basis] = {}
    for side in (balance.inner, balance.outer):
        prefix, passage, film = side.stream.side, side.stream.passage, side.cells.film
        found[f"{prefix}alpha"] = validity.heat_basis(passage, film, "temperature", balance.length)
        found[f"{prefix}pressure_drop"] = validity.friction_basis(passage, film)
    if balance.exchanger.u_overall is not None:  # the films then decide nothing
        return {name: basis for name, basis in found.items() if name.endswith("pressure_drop")}
    rated = ("t_out", "outer_t_out", "heat_rate", "effectiveness", "ntu", "lmtd")
    names = ("u_overall", *(("length", "area") if balance.exchanger.length is None else rated))
    return found | dict.fromkeys(names, AllOf((found["alpha"], found["outer_alpha"])))
