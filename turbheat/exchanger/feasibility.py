"""Which exchangers have an answer. One case that has none is refused, with the nearest that is possible."""

from dataclasses import replace

import numpy as np

from turbheat import criteria
from turbheat.base.arguments import Array, Floats, one
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.convection import validity
from turbheat.exchanger import balances
from turbheat.exchanger.balances import Balance, Duty, Side
from turbheat.exchanger.problem import Exchanger, Stream

_ENDLESS = 1e7  # diameters


def duty_of(exchanger: Exchanger) -> tuple[Duty | None, Array]:
    """What an exchanger that is to be sized must do, and in which cases it can. The others get an easy duty."""
    if exchanger.length is not None:
        return None, np.array(True)
    target, difference = _target(exchanger), exchanger.inlet_difference
    assert target.t_out is not None
    heat = target.heat_to(target.t_out) * target.sign
    ends = _end_differences(exchanger, heat)
    is_reachable = np.asarray((heat * difference > 0) & (ends[0] * difference > 0) & (ends[1] * difference > 0))
    if not is_reachable.all():
        if not exchanger.shape:
            raise _out_of_reach(exchanger)
        inner, outer = exchanger.inner, exchanger.outer
        most = np.minimum(np.abs(inner.heat_to(outer.t_in)), np.abs(outer.heat_to(inner.t_in)))
        heat = np.where(is_reachable, heat, 0.2 * np.sign(difference) * most)
        ends = _end_differences(exchanger, heat)
    return Duty(heat, criteria.log_mean(*ends)), is_reachable


def has_answer(balance: Balance) -> Array:
    """In which cases the solved balances mean something."""
    sides = balance.inner, balance.outer
    has_values = [validity.has_value(side.cells.film) for side in sides]
    in_one_phase = [_stays_in_phase(side) for side in sides]
    is_solved = balance.converged & np.isfinite(balance.conductance / balance.log_mean_share)
    if not balance.exchanger.shape:
        for side, has_value, stays in zip(sides, has_values, in_one_phase, strict=True):
            if (law := side.stream.passage.law) and not has_value:
                name = "method" if side.stream.passage.law_only_if_turbulent else f"{side.stream.prefix}method"
                text = "{law} has no meaningful value in the {place}, so choose another {name:input}."
                raise InputError(Message(text, law=law.title, place=side.stream.place, name=name), name)
            if not stays:
                raise _change_of_phase(balance.exchanger, side)
        if not is_solved:
            text = "The two streams come so close that their balances do not converge. Ask for less heat."
            raise InputError(text, _known(balance.exchanger))
    return np.asarray(is_solved & has_values[0] & has_values[1] & in_one_phase[0] & in_one_phase[1])


def _target(exchanger: Exchanger) -> Stream:
    """The stream whose outlet is given."""
    return exchanger.outer if exchanger.inner.t_out is None else exchanger.inner


def _known(exchanger: Exchanger) -> str:
    return "length" if exchanger.length is not None else f"{_target(exchanger).prefix}t_out"


def _end_differences(exchanger: Exchanger, heat: Floats) -> tuple[Floats, Floats]:
    """T_o − T at the inner stream's inlet and at its outlet, when it takes up this heat rate."""
    inner, outer = exchanger.inner, exchanger.outer
    t_out, outer_t_out = inner.outlet_after(heat), outer.outlet_after(-heat)
    if exchanger.is_counter:
        return outer_t_out - inner.t_in, outer.t_in - t_out
    return outer.t_in - inner.t_in, outer_t_out - t_out


def _stays_in_phase(side: Side) -> Array:
    low, high = side.stream.passage.medium.limits
    return np.asarray((side.t_out >= low - 1e-6) & (side.t_out <= high + 1e-6))


def _out_of_reach(exchanger: Exchanger) -> InputError:
    inner, outer, target, name = exchanger.inner, exchanger.outer, _target(exchanger), _known(exchanger)
    start, fields = "{name:input} cannot be {wanted:temperature.8}: ", {"name": name, "wanted": target.t_out}
    if exchanger.inlet_difference == 0:
        text = "{input.t_in} and {input.outer_t_in} are the same, so no heat flows."
        return InputError(Message(start + text, **fields), name)
    if inner.t_out is not None and outer.t_out is not None:
        text = "In {arrangement}, {name:input} must be from {reach:temperature}, or heat would flow from cold to hot."
        limit = outer.t_in if exchanger.is_counter else outer.t_out
        if (outer.t_out - inner.t_in) * exchanger.inlet_difference <= 0:
            name, target, limit = "outer_t_out", outer, inner.t_in
        reach = tuple(sorted([target.t_in, limit]))
        return InputError(Message(text, name=name, arrangement=_arrangement(exchanger), reach=reach), name)
    endless = balances.solve(replace(exchanger, length=_ENDLESS * inner.passage.section.hydraulic_diameter))
    limit = (endless.outer if target.is_outer else endless.inner).t_out
    text = (
        "heat would have to flow from cold to hot. With these flows in {arrangement}, that outlet lies between "
        "{t_in:temperature} and, however long the pipes, {limit:temperature}."
    )
    message = Message(start + text, arrangement=_arrangement(exchanger), t_in=target.t_in, limit=limit, **fields)
    return InputError(message, name)


def _arrangement(exchanger: Exchanger) -> str:
    return "counterflow" if exchanger.is_counter else "parallel flow"


def _change_of_phase(exchanger: Exchanger, side: Side) -> InputError:
    """The refusal of a stream that would boil, freeze or leave its data, with the length or outlet that spares it."""
    stream, name = side.stream, _known(exchanger)
    medium = stream.passage.medium
    limit, change = medium.limit(bool(side.t_out > stream.t_in))
    heat = stream.heat_to(limit) * stream.sign
    nearest: str
    if exchanger.length is None:
        target = _target(exchanger)
        t_out = target.outlet_after(target.sign * heat)
        nearest = Message("{name:input} can go as far as {t_out:temperature}", name=name, t_out=t_out)
    else:
        sized = balances.solve(exchanger, Duty(heat, criteria.log_mean(*_end_differences(exchanger, heat))))
        nearest = Message("{input.length} can be at most {length:length.3}", length=np.nan_to_num(one(sized.length)))
    text = "{fluid} {change} at {limit:temperature}, which it reaches in the {place}. With these flows, {nearest}."
    message = Message(text, fluid=medium.title, change=change, limit=limit, place=stream.place, nearest=nearest)
    return InputError(message, name)
