"""From the arguments of `solve` to a problem. What is missing, stray or impossible is refused by its own name."""

from collections.abc import Mapping
from typing import Any, get_args

import numpy as np

from turbheat import bank
from turbheat.base.arguments import Layout, at_most_one, one_of
from turbheat.base.errors import InputError, refuse
from turbheat.base.messages import Message, input_names
from turbheat.base.methods import Method
from turbheat.convection.medium import Medium
from turbheat.convection.surface import check_transparent
from turbheat.crossflow.bodies import BODIES, RECOMMENDED, Body
from turbheat.crossflow.cooling import SOLIDS, Solid
from turbheat.crossflow.problem import Problem, Tubes
from turbheat.fluids import Fluid

_OF_BANK = ("layout", "pitch_across", "pitch_along", "rows", "columns")
_OF_SOLID = ("solid_rho", "solid_cp", "solid_k")
_CLOSEST, _WIDEST = 1.01, 10  # pitches in diameters; wider than that, the tubes are single cylinders


def law_name(body: Body, law: str | Method[...]) -> str:
    """The name among a body's laws of one that is given by its name, as itself, or as "recommended"."""
    for name, each in body.laws.items():
        if law in (RECOMMENDED, name, each.method):
            return name
    text = "For a {body}, {input.law} must be one of {names}."
    raise InputError(Message(text, body=body.title, names=", ".join([RECOMMENDED, *body.laws])), "law")


def unknown_of(given: Mapping[str, Any]) -> str:
    """Which of "heat", "t_wall" and "velocity" is left out."""
    heats = [name for name in ("heat_flux", "power") if name in given]
    at_most_one(given, "heat_flux", "power")
    missing = [name for name in ("velocity", "t_wall") if name not in given] + ["heat"] * (not heats)
    if len(missing) != 1:
        text = "Give two of {input.velocity}, {input.t_wall} and the heat ({heats}), and the third is found."
        blamed = "t_wall" if missing[1:] and "velocity" in given else "velocity"
        raise InputError(Message(text, heats=input_names(("power", "heat_flux"))), blamed)
    if "t_end" in given and heats:
        text = "A body that cools to {input.t_end} starts at {input.t_wall}, and has no {name:input}: leave that out."
        raise InputError(Message(text, name=heats[0]), heats[0])
    return missing[0]


def problem_of(body: str, law: str, medium: Medium, given: Mapping[str, Any]) -> Problem:
    """`given` holds the checked numbers, and the choices, that are not None."""
    stray = {"bank": ("emissivity", "t_surroundings", "t_end"), "sphere": ("length", *_OF_BANK)}.get(body, _OF_BANK)
    _refuse_stray(given, stray, f"does not apply to a {BODIES[body].title}")
    if isinstance(medium.fluid, Fluid):
        _refuse_stray(given, ("mu_wall",), "applies only to a fluid that is given by its properties")
    if "emissivity" not in given:
        _refuse_stray(given, ("t_surroundings",), Message("applies only to radiation: give {input.emissivity} too"))
    check_transparent(medium, given.get("emissivity", 0))
    return Problem(
        body=BODIES[body],
        law=BODIES[body].laws[law],
        medium=medium,
        t_free=given["temperature"],
        diameter=given["diameter"],
        length=given["diameter"] if body == "sphere" else given.get("length", 1.0),
        has_ends="length" in given,
        emissivity=given.get("emissivity", 0.0),
        t_surroundings=given.get("t_surroundings", given["temperature"]),
        mu_wall=given.get("mu_wall"),
        tubes=_tubes(given) if body == "bank" else None,
    )


def solid_of(given: Mapping[str, Any]) -> Solid | None:
    """The solid of a body that cools, by its name or by its three properties."""
    if "t_end" not in given:
        _refuse_stray(given, ("solid", *_OF_SOLID), Message("applies only where {input.t_end} is given"))
        return None
    if given.get("solid", "custom") != "custom":
        _refuse_stray(given, _OF_SOLID, Message("applies only where {input.solid} is not named"))
        return SOLIDS[one_of("solid", given["solid"], tuple(SOLIDS))]
    _require(given, _OF_SOLID, Message("The time needs {input.solid}, or else"))
    return Solid(*(given[name] for name in _OF_SOLID))


def _tubes(given: Mapping[str, Any]) -> Tubes:
    _require(given, _OF_BANK, "A bank needs")
    layout: Any = one_of("layout", given["layout"], get_args(Layout))
    diameter = given["diameter"]
    # Rounded, so that 31.75 mm over 25.4 mm is inside a range that starts at 1.25.
    across, along = (np.round(given[name] / diameter, 9) for name in ("pitch_across", "pitch_along"))
    closest = _CLOSEST
    if layout == "staggered":  # a tube must clear its diagonal neighbours, and the one two rows on
        closest = np.sqrt(np.maximum(_CLOSEST**2 - (across / 2) ** 2, (_CLOSEST / 2) ** 2))
    text = (
        "With this {input.diameter}, {name:input} must be from {limits:length.3}: closer tubes touch, and wider ones "
    )
    for name, pitch, least in (("pitch_across", across, _CLOSEST), ("pitch_along", along, closest)):
        limits = least * diameter, _WIDEST * diameter
        refuse((pitch < least) | (pitch > _WIDEST), name, text + "are single cylinders.", name=name, limits=limits)
    tubes = Tubes(layout, across, along, given["rows"], given["columns"])
    if not np.all(bank.friction.bare(re=1e4, **tubes.arguments) > 0):
        text = "No law covers rows so close together for so wide a {input.pitch_across}. Raise {input.pitch_along}."
        raise InputError(Message(text), "pitch_along")
    return tubes


def _refuse_stray(given: Mapping[str, Any], names: tuple[str, ...], why: str) -> None:
    for name in names:
        if name in given:
            raise InputError(Message("{name:input} {why}.", name=name, why=why), name)


def _require(given: Mapping[str, Any], names: tuple[str, ...], lead: str) -> None:
    if missing := [name for name in names if name not in given]:
        raise InputError(Message("{lead} {names}.", lead=lead, names=input_names(missing, " and ")), missing[0])
