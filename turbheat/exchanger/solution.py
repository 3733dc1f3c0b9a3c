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
from turbheat.base.methods import AllOf, Basis, Condition
from turbheat.base.solutions import Record, Solution
from turbheat.convection import validity
from turbheat.convection.arguments import per_case
from turbheat.convection.cells import middles, total
from turbheat.convection.stream_guards import for_each_case
from turbheat.exchanger.balances import Balance, Side
from turbheat.exchanger.guards import guards_of

_ROOM, _ROOM_ALPHA = 293.15, 10  # K, and W/(m²·K) by free convection and radiation


@dataclass(frozen=True, repr=False, eq=False)
class Along(Record):
    """Profiles along the pipes. The last axis runs from the inner stream's inlet to its outlet."""

    x: Array  # m from the inner stream's inlet
    t_bulk: Array  # K, of the inner stream
    outer_t_bulk: Array  # K, of the annulus
    t_wall: Array  # K, of the surface that the inner stream touches
    outer_t_wall: Array  # K, of the surface that the annulus touches
    alpha: Array  # W/(m²·K), inside
    outer_alpha: Array  # W/(m²·K), in the annulus
    re: Array  # the inner stream's Reynolds number
    outer_re: Array  # the annulus's, on its hydraulic diameter
    heat_flux: Array  # W/m² of the inner area, into the inner stream


@dataclass(frozen=True, repr=False, eq=False)
class ExchangerSolution(Solution):
    """The results of `solve`, in SI and kelvin. Re and Pr are at each stream's mean temperature."""

    length: Floats  # m
    t_out: Floats  # K, the inner stream's outlet
    outer_t_out: Floats  # K, the annulus's outlet
    heat_rate: Floats  # W, into the inner stream
    u_overall: Floats  # W/(m²·K), on the inner area
    effectiveness: Floats  # the heat rate over the most that the streams could exchange
    ntu: Floats  # U A/C_min
    lmtd: Floats  # K, the log-mean difference of temperature
    capacity_ratio: Floats  # C_min/C_max
    area: Floats  # m², the inner pipe's inner surface
    alpha: Floats  # W/(m²·K), the inner film's mean over the length
    pressure_drop: Floats  # Pa, inside
    re: Floats  # the inner stream's Reynolds number
    pr: Floats  # its Prandtl number
    flow: Floats  # kg/s, inside
    capacity_rate: Floats  # W/K, its ṁ c_p
    outer_alpha: Floats  # W/(m²·K), the outer film's mean, on the inner pipe's outer surface
    outer_pressure_drop: Floats  # Pa, in the annulus
    outer_re: Floats  # the annulus's Reynolds number, on its hydraulic diameter
    outer_pr: Floats  # its Prandtl number
    outer_flow: Floats  # kg/s, in the annulus
    outer_capacity_rate: Floats  # W/K, its ṁ c_p
    along: Along  # the profiles
    wall_factor: Floats = field(repr=False)  # the mean factor on α for the wall's temperature
    outer_wall_factor: Floats = field(repr=False)  # the same in the annulus
    bare_loss: Floats = field(repr=False)  # W, roughly what the outer pipe would lose to a room with no insulation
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
        "bare_loss": _bare_loss(balance),
        **inner,
        **{f"outer_{name}": value for name, value in outer.items()},
    }
    resistances = exchanger.barrier.in_series(section, inner["alpha"], outer["alpha"])

    def cases(values: Mapping[str, Floats]) -> dict[str, Floats]:
        return {name: per_case(np.where(has_answer, each, np.nan), exchanger.shape) for name, each in values.items()}

    no_answer = "Some cases have no answer, and give NaN. Solve one of them alone to learn why."
    guards, is_answered = guards_of(balance, results), np.atleast_1d(has_answer)[..., 0]
    for guard in guards:
        guard.applies = guard.applies & is_answered
    return ExchangerSolution(
        **cases(results),
        along=_along(balance, has_answer),
        resistances=cases(resistances),
        balance=balance,
        guards=[for_each_case(Guard(~has_answer, no_answer)), *guards],
        validity={name: _where_answered(basis, is_answered) for name, basis in _validity(balance).items()},
    )


def _stream_results(balance: Balance, side: Side) -> dict[str, Floats]:
    passage, t_in, lengths = side.stream.passage, side.stream.t_in, np.diff(balance.edges)
    mean = passage.medium.near((t_in + side.t_out) / 2)
    friction = total(passage.gradient(side.cells.film) * lengths)
    momentum = side.with_the_flow(passage.profile_drop(side.cells.film))[..., -1:] + passage.acceleration(
        t_in, side.t_out
    )
    return {
        "t_out": side.t_out,
        "alpha": total(side.cells.alpha * lengths) / balance.length,
        "wall_factor": total(side.cells.film.correction * lengths) / balance.length,
        "pressure_drop": friction + (0 if balance.exchanger.is_hand else momentum),
        "re": passage.reynolds(mean),
        "pr": mean.pr,
        "flow": passage.flow,
        "capacity_rate": passage.flow * passage.medium.mean_cp(t_in, side.t_out),
    }


def _bare_loss(balance: Balance) -> Floats:
    section = balance.outer.stream.passage.section
    perimeter = 4 * section.area / section.hydraulic_diameter - section.perimeter
    excess = total((balance.outer.cells.t_bulk - _ROOM) * np.diff(balance.edges))
    return _ROOM_ALPHA * perimeter * excess


def _along(balance: Balance, has_answer: Array) -> Along:
    """At the cells' edges. The walls and α are the cells' own means, carried to the edges."""
    edges = balance.edges

    def at_edges(values: Floats) -> Array:
        cells = np.broadcast_arrays(values, edges[..., 1:])[0]
        return np.concatenate([cells[..., :1], middles(cells), cells[..., -1:]], axis=-1)

    inner, profiles = balance.inner, {"x": edges}
    for side in (inner, balance.outer):
        prefix, passage = side.stream.prefix, side.stream.passage
        profiles[f"{prefix}t_bulk"] = side.temperatures.edges
        profiles[f"{prefix}t_wall"] = at_edges(side.temperatures.wall)
        profiles[f"{prefix}alpha"] = at_edges(side.cells.alpha)
        profiles[f"{prefix}re"] = np.asarray(passage.reynolds(passage.medium.near(side.temperatures.edges)))
    gained = inner.cells.capacity * np.diff(inner.temperatures.edges)
    profiles["heat_flux"] = at_edges(gained / (inner.stream.passage.section.perimeter * np.diff(edges)))
    shown = np.broadcast_to(has_answer, (*balance.exchanger.shape, edges.shape[-1]))
    return Along(**{name: np.where(shown, each, np.nan) for name, each in profiles.items()})


def _where_answered(basis: Basis, is_answered: Array) -> Basis:
    """A case that has no answer is outside no range."""
    return basis if is_answered.all() else Condition(basis.in_range | ~is_answered, basis.reason)


def _validity(balance: Balance) -> dict[str, Basis]:
    """The laws that each result rests on. In sizing, the energy balance alone gives the heat and the outlets."""
    found: dict[str, Basis] = {}
    for side in (balance.inner, balance.outer):
        prefix, passage, film = side.stream.prefix, side.stream.passage, side.cells.film
        found[f"{prefix}alpha"] = validity.heat_basis(passage, film, "temperature", balance.length)
        found[f"{prefix}pressure_drop"] = validity.friction_basis(passage, film)
    if balance.exchanger.u_overall is not None:  # the films then decide nothing
        return {name: basis for name, basis in found.items() if name.endswith("pressure_drop")}
    rated = ("t_out", "outer_t_out", "heat_rate", "effectiveness", "ntu", "lmtd")
    names = ("u_overall", *(("length", "area") if balance.exchanger.length is None else rated))
    return found | dict.fromkeys(names, AllOf((found["alpha"], found["outer_alpha"])))
