"""Which laws a film rests on, and whether they hold. The last axis runs along the tube, and is reduced."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from turbheat import correction, duct, entrance
from turbheat.base.arguments import Array, Floats, Wall
from turbheat.base.methods import AllOf, Basis, Condition, Method
from turbheat.convection.film import NO_VALUE, Film, ordinary_share
from turbheat.convection.inlets import SHAPED_IS_TURBULENT
from turbheat.convection.passage import Passage
from turbheat.convection.recommend import LAWS, METAL_PR, SOLVER_PR, recommend, where_recommended
from turbheat.convection.sections import Annulus, Round
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.solvers.developing.factors import SOLVED_INLETS
from turbheat.solvers.developing.pipe import developing_nusselt


@dataclass(frozen=True)
class Throughout:
    """A law holds at every place `where` it is used."""

    law: Method[...]
    where: Array | np.bool_ | bool
    arguments: dict[str, Any]

    @cached_property
    def in_range(self) -> Array:
        return np.asarray(np.atleast_1d(self.law.holds(self.arguments) | np.logical_not(self.where)).all(axis=-1))

    @property
    def reason(self) -> str:
        numbers = {name: value for name, value in self.arguments.items() if not isinstance(value, str)}
        where, *arrays = np.broadcast_arrays(self.where, *numbers.values())
        return self.law.objection({name: array[where] for name, array in zip(numbers, arrays, strict=True)})

    @property
    def methods(self) -> tuple[Method[...], ...]:
        return (self.law,) if np.any(self.where) else ()


def _used(law: Method[...], where: Array | np.bool_ | bool, **arguments: Any) -> list[Basis]:
    return [Throughout(law, where, arguments)] if np.any(where) else []


def law_at(passage: Passage, re: float, pr: float, wall: Wall) -> Method[...]:
    """The law that gives Nu at one state. In transitional flow it is the rule that joins two others."""
    if passage.law and not (passage.law_only_if_turbulent and re <= RE_LAMINAR):
        return passage.law
    if re <= RE_LAMINAR:
        return passage.section.laminar_law
    if isinstance(passage.section, Annulus) and re > RE_TURBULENT and pr >= SOLVER_PR:
        return duct.annulus
    return LAWS[str(recommend(re, pr, wall))]


def _laws(passage: Passage, film: Film, wall: Wall) -> list[Basis]:
    section, re, pr = passage.section, film.re, film.pr
    if passage.law and passage.law_only_if_turbulent:
        found = _used(section.laminar_law, re < RE_TURBULENT, re=np.minimum(re, RE_LAMINAR), **section.proportions)
        chosen = {"re": np.maximum(re, RE_TURBULENT), "pr": pr, "viscosity_ratio": film.ratios.viscosity}
        return found + _used(passage.law, re > RE_LAMINAR, **chosen)
    if passage.law:
        found = _used(passage.law, True, re=re, pr=pr, viscosity_ratio=film.ratios.viscosity)
        is_round_law = passage.law.regime not in ("turbulent", "metal") and not isinstance(section, Round)
        return [*found, Condition(np.array(not is_round_law), f"{passage.law.title} is for a round tube.")]

    found = _used(section.laminar_law, re < RE_TURBULENT, re=np.minimum(re, RE_LAMINAR), **section.proportions)
    turbulent = re > RE_LAMINAR
    if isinstance(section, Annulus):
        found += _used(duct.annulus, turbulent, re=np.maximum(re, RE_TURBULENT), pr=pr, **section.proportions)
    else:
        for law, where in sorted(where_recommended(re, pr).items(), key=lambda each: each[0].name):
            found += _used(law, where, re=re, pr=pr)
    if not isinstance(section, Round):
        is_ordinary = np.atleast_1d((pr >= SOLVER_PR) | (re <= RE_LAMINAR)).all(axis=-1)
        objection = "In a duct that is not round, a liquid metal gets the round tube's Nu, which may be far off."
        found.insert(0, Condition(np.asarray(is_ordinary), objection))
    return found


def _entrances(passage: Passage, film: Film, x: Floats) -> list[Basis]:
    re, pr, laminar, turbulent = film.re, film.pr, np.less(film.weight, 1), np.greater(film.weight, 0)
    if passage.entrance == "none":
        return []
    if passage.inlet in SOLVED_INLETS:
        return _used(developing_nusselt, True, re=re, pr=pr, x=x)
    if passage.inlet:
        is_turbulent = np.asarray(np.atleast_1d(np.greater_equal(re, RE_TURBULENT)).all(axis=-1))
        return [Condition(is_turbulent, SHAPED_IS_TURBULENT), *_used(entrance.shaped_inlet, True, re=re, pr=pr, x=x)]
    turbulent_re = np.maximum(re, RE_TURBULENT)
    found = _used(entrance.length_factor, turbulent & (ordinary_share(pr) > 0), re=turbulent_re, x=x)
    found += _used(entrance.metal_factor, turbulent & (pr <= METAL_PR), re=turbulent_re, pr=pr, x=x)
    if passage.entrance == "combined":
        found += _used(entrance.combined, laminar, re=np.minimum(re, RE_LAMINAR), pr=pr)
    return found


def heat_basis(passage: Passage, film: Film, wall: Wall, length: Floats) -> Basis:
    """The laws that a tube's α rests on."""
    re, pr, ratios, x = film.re, film.pr, film.ratios, length / passage.section.hydraulic_diameter
    laminar, turbulent, ordinary = np.less(film.weight, 1), np.greater(film.weight, 0), ordinary_share(pr) > 0
    turbulent_re = np.maximum(re, RE_TURBULENT)
    found = _laws(passage, film, wall) + _entrances(passage, film, x)
    if passage.corrected and not passage.has_own_correction:
        if passage.medium.is_gas:
            heated = turbulent & (ratios.temperature < 1)
            found += _used(correction.gas, heated, temperature_ratio=ratios.temperature)
        else:
            found += _used(correction.liquid, turbulent & ordinary, prandtl_ratio=ratios.prandtl)
            law = correction.laminar if film.laminar.friction is None else correction.viscous_nusselt
            found += _used(law, laminar & ordinary, re=film.laminar.re, viscosity_ratio=ratios.viscosity)
    is_rough = film.turbulent.roughness > 1.02  # below that, its range does not matter
    found += _used(correction.rough, turbulent & is_rough, re=turbulent_re, pr=pr, roughness=passage.relative)
    return AllOf(tuple(found))


def has_value(film: Film) -> Array:
    """Whether a chosen law means anything, all along the tube."""
    has_none = np.greater(film.weight, 0) & (film.turbulent.plain <= NO_VALUE)
    return np.asarray(~np.atleast_1d(has_none).any(axis=-1, keepdims=True))


def friction_basis(passage: Passage, film: Film) -> Basis:
    """The laws that a tube's pressure drop rests on."""
    found = _used(passage.section.friction_law, True, re=film.re, roughness=passage.relative)
    if passage.corrected and not passage.medium.is_gas:
        ratio, is_solved = film.ratios.viscosity, np.less(film.weight, 1) & (film.laminar.friction is not None)
        found += _used(correction.friction, np.greater(film.weight, 0) | ~is_solved, viscosity_ratio=ratio)
        found += _used(correction.viscous_friction, is_solved, re=film.laminar.re, viscosity_ratio=ratio)
    return AllOf(tuple(found))
