"""A double pipe as it is posed, from the arguments of `solve`. A last axis of length 1 runs along the pipes."""

import math
from collections.abc import Mapping
from dataclasses import astuple, dataclass, replace
from typing import Any

import numpy as np

from turbheat.base.arguments import Floats, one_of
from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names
from turbheat.convection import arguments
from turbheat.convection.barrier import Barrier, Layer
from turbheat.convection.medium import Medium, check_groups
from turbheat.convection.passage import Passage
from turbheat.convection.recommend import METAL_PR
from turbheat.convection.sections import Annulus, Round, Section
from turbheat.fluids import Properties

PREFIXES = ("", "outer_")  # what the names of each stream's arguments begin with
_EACH_STREAM = {name: name for name in (*arguments.SPEEDS, "diameter", "fouling")}
_EACH_STREAM |= {"t_in": "temperature", "t_out": "temperature"}
_KINDS = {prefix + name: kind for prefix in PREFIXES for name, kind in _EACH_STREAM.items()}
_KINDS |= {"length": "length", "wall_thickness": "thickness", "wall_k": "conductivity", "u_overall": "coefficient"}
_NEEDED = {prefix + name for prefix in PREFIXES for name in ("t_in", "diameter", "fouling")}


@dataclass(frozen=True)
class Stream:
    prefix: str  # of its arguments and results
    passage: Passage
    t_in: Floats
    t_out: Floats | None  # where it is given

    @property
    def is_outer(self) -> bool:
        return self.prefix == "outer_"

    @property
    def sign(self) -> int:
        """The heat into this stream over the heat into the inner one."""
        return -1 if self.is_outer else 1

    @property
    def place(self) -> str:
        return "annulus" if self.is_outer else "inner pipe"

    def heat_to(self, t_out: Floats) -> Floats:
        """Q = ṁ c̄_p (T_out − T_in), the heat rate that brings the stream to a temperature."""
        return self.passage.flow * self.passage.medium.mean_cp(self.t_in, t_out) * (t_out - self.t_in)

    def outlet_after(self, heat_rate: Floats) -> Floats:
        """The temperature to which a heat rate brings the stream."""
        t_out = self.t_in
        for _ in range(12):  # c_p changes so little that each iteration gains a digit or more
            t_out = self.t_in + heat_rate / (self.passage.flow * self.passage.medium.mean_cp(self.t_in, t_out))
        return t_out


@dataclass(frozen=True)
class Exchanger:
    inner: Stream
    outer: Stream  # in the annulus, which is heated on its core
    barrier: Barrier
    length: Floats | None  # None: it is to be found
    u_overall: Floats | None  # where it is given
    is_counter: bool
    is_hand: bool
    shape: tuple[int, ...]  # of the array of cases
    cells: int | None = None  # along the pipes, before any refinement. None: fewer for an array than for one case

    @property
    def inlet_difference(self) -> Floats:
        """Positive where the inner stream is heated."""
        return self.outer.t_in - self.inner.t_in

    @property
    def area_ratio(self) -> Floats:
        """The inner pipe's inner surface over its outer one."""
        return self.inner.passage.section.perimeter / self.outer.passage.section.perimeter

    def in_detail(self) -> "Exchanger":
        """The same exchanger with local properties and the wall correction."""
        inner, outer = (
            replace(each, passage=replace(each.passage, corrected=True)) for each in (self.inner, self.outer)
        )
        return replace(self, inner=inner, outer=outer, is_hand=False)


def posed(given: Mapping[str, Any]) -> Exchanger:
    """Check every argument of `solve`, and build the exchanger. With both outlets given, this finds the other flow."""
    numbers = {name: arguments.column(each) for name, each in arguments.checked_numbers(given, _KINDS, _NEEDED).items()}
    values = {**given, **numbers}
    _check_task(values)
    _check_fouling(values)
    media = [_medium(values, prefix) for prefix in PREFIXES]
    shape = _shape_of_cases(numbers, media)
    wall = _wall(values)
    barrier, bore = Barrier(values["fouling"], (wall,), values["outer_fouling"]), Round(values["diameter"])
    annulus = _annulus(values["outer_diameter"], barrier.outer_perimeter(bore) / math.pi)

    is_hand = one_of("model", values["model"], ("along", "hand")) == "hand"
    correction = values["wall_correction"] or ("none" if is_hand else "standard")
    values["corrected"] = one_of("wall_correction", correction, ("standard", "none")) == "standard"
    inner, outer = _stream(values, "", media[0], bore), _stream(values, "outer_", media[1], annulus)
    if values["outer_method"] == "same":
        outer = _with_inner_law(outer, inner)
    if inner.t_out is not None and outer.t_out is not None:
        inner, outer = (inner, _balancing(outer, inner)) if _speeds(values, "") else (_balancing(inner, outer), outer)
    for stream in (inner, outer):
        inlet = stream.passage.medium.near(stream.t_in)
        culprit = next(iter(_speeds(values, stream.prefix)), f"{stream.prefix}t_out")
        check_groups(stream.passage.reynolds(inlet), inlet.pr, culprit)
    is_counter = one_of("arrangement", values["arrangement"], ("counter", "parallel")) == "counter"
    return Exchanger(inner, outer, barrier, values["length"], values["u_overall"], is_counter, is_hand, shape)


def _medium(values: Mapping[str, Any], prefix: str) -> Medium:
    fluid, pressure, fraction, t_in = (values[prefix + name] for name in ("fluid", "pressure", "fraction", "t_in"))
    return arguments.medium_of(fluid, pressure, fraction, t_in, prefix)


def _speeds(values: Mapping[str, Any], prefix: str) -> list[str]:
    return [prefix + name for name in arguments.SPEEDS if values[prefix + name] is not None]


def _check_task(values: Mapping[str, Any]) -> None:
    known = [name for name in ("length", "t_out", "outer_t_out") if values[name] is not None]
    if not known:
        raise InputError(Message("Give {input.length} to rate it, or {input.t_out} or {input.outer_t_out}."), "length")
    if "length" in known and known[1:]:
        text = "Give {input.length} or an outlet, not {names}: one follows from the other."
        raise InputError(Message(text, names=input_names(known, " and ")), "length")
    if known[1:] and bool(_speeds(values, "")) == bool(_speeds(values, "outer_")):
        text = "With both outlets, give just one of {input.flow} and {input.outer_flow}: the other follows from it."
        raise InputError(Message(text), "outer_flow")


def _check_fouling(values: Mapping[str, Any]) -> None:
    for name in ("fouling", "outer_fouling"):
        if values["u_overall"] is not None and np.any(values[name]):
            text = "A given {input.u_overall} includes the fouling, so leave out one of it and {name:input}."
            raise InputError(Message(text, name=name), name)


def _shape_of_cases(numbers: Mapping[str, Any], media: list[Medium]) -> tuple[int, ...]:
    arrays = [*numbers.values(), *(medium.setting for medium in media)]
    arrays += [each for medium in media if isinstance(medium.fluid, Properties) for each in astuple(medium.fluid)]
    try:
        return np.broadcast_shapes(*map(np.shape, arrays))[:-1]
    except ValueError:
        raise InputError("The fluids' arrays must have shapes that broadcast with the other arguments.") from None


def _wall(values: Mapping[str, Any]) -> Layer:
    """The inner pipe's wall. A material without a thickness would have no effect, so it is refused."""
    thickness = values["wall_thickness"]
    for name in ("wall_material", "wall_k"):
        if thickness is None and values[name] is not None:
            raise InputError(
                Message("With {name:input}, give {input.wall_thickness} too.", name=name), "wall_thickness"
            )
    return arguments.layer_of(
        "wall", 0.0 if thickness is None else thickness, values["wall_material"], values["wall_k"]
    )


def _annulus(outer_diameter: Floats, core: Floats) -> Annulus:
    if np.any(core > outer_diameter * (1 - arguments.NARROWEST)):
        text = "{input.outer_diameter} must be more than the inner pipe's outside diameter, {core:thickness}."
        raise InputError(Message(text, core=np.max(core)), "outer_diameter")
    return Annulus(outer_diameter, core)


def _stream(values: Mapping[str, Any], prefix: str, medium: Medium, section: Section) -> Stream:
    t_in, t_out, method = (values[prefix + name] for name in ("t_in", "t_out", "method"))
    if t_out is not None:
        medium.at(t_out, f"{prefix}t_out")
    flow: Floats = 1.0  # until the energy balance has given it
    if _speeds(values, prefix) or values["t_out"] is None or values["outer_t_out"] is None:
        speeds = {name: values[prefix + name] for name in arguments.SPEEDS}
        flow = arguments.mass_flow(medium.near(t_in).rho, section.area, **speeds, side=prefix)
    one_of("entrance", values["entrance"], ("standard", "combined", "none"))
    law = None if prefix == "outer_" and method == "same" else arguments.chosen_law(method, f"{prefix}method")
    passage = Passage(medium, section, flow, law=law, entrance=values["entrance"], corrected=values["corrected"])
    return Stream(prefix, passage, t_in, t_out)


def _with_inner_law(outer: Stream, inner: Stream) -> Stream:
    """The annulus with the inner pipe's law, as far as that suits it.

    A laminar law is for a round tube, a metal and an ordinary fluid share no law, and laminar flow keeps its own.
    """
    law = inner.passage.law
    is_metal = [np.all(each.passage.medium.near(each.t_in).pr <= METAL_PR) for each in (inner, outer)]
    if law is None or law.regime in (None, "laminar") or is_metal[0] != is_metal[1]:
        return outer
    return replace(outer, passage=replace(outer.passage, law=law, law_only_if_turbulent=True))


def _balancing(stream: Stream, other: Stream) -> Stream:
    """The stream with the flow that takes up the other's heat: ṁ = −Q_other/[c̄_p (T_out − T_in)]."""
    assert stream.t_out is not None and other.t_out is not None
    for each, facing in ((other, stream), (stream, other)):
        if np.any((each.t_out - each.t_in) * (facing.t_in - each.t_in) <= 0):  # type: ignore[operator]
            name, text = f"{each.prefix}t_out", "{name:input} must lie between {input.t_in} and {input.outer_t_in}."
            raise InputError(Message(text, name=name), name)
    flow = -stream.passage.flow * other.heat_to(other.t_out) / stream.heat_to(stream.t_out)
    return replace(stream, passage=replace(stream.passage, flow=flow))
