"""Warnings of what a double pipe's model leaves out: in each stream, in the wall, and across the annulus."""

from collections.abc import Mapping

import numpy as np

from turbheat import outside
from turbheat.base.arguments import Array, Floats
from turbheat.base.messages import Guard
from turbheat.convection.profile import Profile
from turbheat.convection.stream_guards import for_each_case, stream_guards
from turbheat.exchanger.balances import Balance, Side

Results = Mapping[str, Floats]  # by their public names, with the axis along the pipes
_OXIDISED = 0.7  # the emissivity between two steel pipes, each of about 0.8


def guards_of(balance: Balance, results: Results) -> list[Guard]:
    exchanger, inner, outer = balance.exchanger, balance.inner, balance.outer
    found = [*_of_stream(balance, inner, results), *_of_stream(balance, outer, results)]
    found += exchanger.barrier.guards(inner.stream.passage.section, _wall(balance, inner), _wall(balance, outer))
    return found + [for_each_case(each) for each in _along_the_wall(balance, results) + _radiation(balance, results)]


def _wall(balance: Balance, side: Side) -> Array:
    """The wall's temperatures, without the peaks within a diameter of the ends.

    There an entrance law's α grows without bound, and a real wall's conduction smooths that out.
    """
    margin = np.minimum(balance.exchanger.inner.passage.section.hydraulic_diameter, balance.length / 4)
    is_kept = (balance.edges[..., 1:] > margin) & (balance.edges[..., :-1] < balance.length - margin)
    t_wall, is_kept = np.broadcast_arrays(side.temperatures.wall, is_kept)
    low = np.min(t_wall, -1, keepdims=True, where=is_kept, initial=np.inf)
    return np.clip(t_wall, low, np.max(t_wall, -1, keepdims=True, where=is_kept, initial=-np.inf))


def _of_stream(balance: Balance, side: Side, results: Results) -> list[Guard]:
    stream, exchanger, prefix = side.stream, balance.exchanger, side.stream.prefix
    edges = side.with_the_flow(balance.length - balance.edges if side.is_reversed else balance.edges)
    t_bulk, t_wall, alpha = map(side.with_the_flow, (side.cells.t_bulk, _wall(balance, side), side.cells.alpha))
    ntu = results["u_overall"] * results["area"] / results[f"{prefix}capacity_rate"]
    ends = stream.t_in, side.t_out, results[f"{prefix}pressure_drop"]
    profile = Profile("temperature", *ends, edges, t_bulk, t_wall, alpha, ntu)
    found = stream_guards(stream.passage, profile, exchanger.is_hand, exchanger.u_overall is not None)
    return [each.placed(stream.place.capitalize(), {"pressure": f"{prefix}pressure"}) for each in found]


def _along_the_wall(balance: Balance, results: Results) -> list[Guard]:
    """Warn of heat that runs back along the wall, which takes counterflow toward parallel flow:

        ε − ε_real ≈ (ε − ε_parallel) 2Λ/(1 + 2Λ)        Λ = λ_w A_w/(C_min L)

    That is turbheat's estimate. It is exact for like streams at a large NTU, and for an isothermal wall between them.
    """
    exchanger, ratio, effectiveness = balance.exchanger, results["capacity_ratio"], results["effectiveness"]
    if not exchanger.is_counter:
        return []
    least = np.minimum(results["capacity_rate"], results["outer_capacity_rate"])
    number = exchanger.barrier.axial_conductance(exchanger.inner.passage.section) / (least * balance.length)
    parallel = -np.expm1(-results["ntu"] * (1 + ratio)) / (1 + ratio)
    lost = (1 - parallel / effectiveness) * 2 * number / (1 + 2 * number)
    text = "Conduction along the wall is left out, but would take about {lost:fraction.2} off the heat rate."
    return [Guard(lost > 0.1, text, lost=lost)]


def _radiation(balance: Balance, results: Results) -> list[Guard]:
    """Warn of a second way across an annulus of gas: by convection to the outer pipe, and by radiation from there."""
    exchanger, side, alpha = balance.exchanger, balance.outer, results["outer_alpha"]
    if not side.stream.passage.medium.is_gas or exchanger.u_overall is not None:
        return []
    section = side.stream.passage.section
    t_wall, t_gas = (np.mean(each, axis=-1, keepdims=True) for each in (side.temperatures.wall, side.cells.t_bulk))
    outer_surface = 4 * section.area / section.hydraulic_diameter / section.perimeter - 1  # over the inner pipe's
    extra = 1 / (1 / (alpha * outer_surface) + 1 / outside.radiation.formula(_OXIDISED, t_wall, t_gas))
    gain = 1 / (1 - results["u_overall"] * exchanger.area_ratio * (1 / alpha - 1 / (alpha + extra))) - 1
    text = "Radiation across the annulus is left out. Between oxidised pipes it adds about {gain:fraction.2} to U."
    return [Guard(gain > 0.1, text, gain=gain)]
