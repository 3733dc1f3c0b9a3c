"""Warnings of what a tube's models leave out. Each term is estimated, and warned of once it is about a tenth.

Those of the stream itself, such as buoyancy and boiling at the wall, are in `convection.stream_guards`.
"""

from typing import Any

import numpy as np

from turbheat import outside
from turbheat.base.arguments import Array, Floats
from turbheat.base.messages import Guard, Message, joined
from turbheat.base.methods import AllOf, Basis
from turbheat.convection.recommend import METAL_PR
from turbheat.convection.sections import Rectangle, Section
from turbheat.convection.stream_guards import Profile, for_each_case, stream_guards
from turbheat.convection.validity import Throughout
from turbheat.tube import mean_properties
from turbheat.tube.arrays import guard_of
from turbheat.tube.boundaries import WallFlux, WallState
from turbheat.tube.feasibility import WORDS, measure, plateau_guard
from turbheat.tube.problem import Problem
from turbheat.tube.state import Balance
from turbheat.tube.surroundings import DENSEST_WATER, OuterFilm, OutsideFluid, Surroundings

MATTERS = 0.1  # the share of a result from which something that is left out is warned of


def guards_of(problem: Problem, balance: Balance, others: Array) -> list[Guard]:
    """Every warning for a group of cases. `others` are the further values of their unknown."""
    tube, cells, is_hand = balance.tube, balance.cells, problem.given["model"] == "hand"
    ends = tube.t_in, balance.t_out, balance.pressure_drop
    profile = Profile(tube.wall.condition, *ends, balance.edges, cells.t_bulk, cells.wall.t_wall, cells.alpha)
    if tube.wall.condition == "temperature":
        profile = profile._replace(ntu=balance.s_out)
    own, has_no_law = [], tube.alpha_inside is not None or problem.question.wall == "none"
    if problem.question.wall != "none":
        own += [*_law_guards(balance), *_wall_conduction(balance)]
    if isinstance(tube.wall, Surroundings):
        surface = balance.each_cell(cells.wall.t_surface)[:, :1]  # at the inlet, furthest from the surroundings
        share = balance.resistances["outside"] / sum(balance.resistances.values())
        own += outside_guards(tube.wall, tube.passage.section, surface, share)
    if problem.question.unknown == "alpha":
        own += _measurement_guards(balance)
    if problem.question.unknown == "diameter":
        own.append(plateau_guard(problem))
    several = _several_solutions(problem, others, is_hand)
    layers = tube.wall.barrier.guards(tube.passage.section, *map(balance.each_cell, cells.wall[:2]))
    return [*stream_guards(tube.passage, profile, is_hand, has_no_law), *map(for_each_case, own), *layers, several]


def _law_guards(balance: Balance) -> list[Guard]:
    """Warn of a law that is used for the wrong wall, or without a factor that matters."""
    tube, passage, state = balance.tube, balance.tube.passage, balance.averaged
    if tube.alpha_inside is not None:
        return []
    slenderness = tube.length / tube.diameter
    text = "The tube is only {slenderness:.3} diameters long, so the entrance effect is large."
    guards = [Guard((slenderness < 10) & (passage.entrance == "none"), text, slenderness=slenderness)]
    if (law := passage.law) and law.wall not in (None, tube.wall.condition):
        matters = (balance.fluid.pr <= METAL_PR) | (law.regime is None)
        guards.append(Guard(matters, "{law} is for the other wall condition, which matters here.", law=law.title))
    if not (passage.corrected or passage.has_own_correction):
        ratios, weight = passage.ratios(state.film.fluid, state.t_bulk, state.wall.t_wall), state.film.weight
        laminar, turbulent = passage.corrections(state.film.pr, ratios)
        factor = balance.mean((1 - weight) * laminar + weight * turbulent)
        text = "There is no correction for the wall's temperature, which would {change} α by {share:fraction.2}."
        change = np.where(factor > 1, "raise", "lower")
        guards.append(Guard(np.abs(np.log(factor)) > 0.15, text, change=change, share=np.abs(factor - 1)))
    return guards


def _wall_conduction(balance: Balance) -> list[Guard]:
    """Warn of heat that runs along the wall. Its share of the heat rate is about λ_w A_w/(ṁ c_p L)."""
    tube = balance.tube
    if tube.wall.condition == "temperature" and not isinstance(tube.wall, Surroundings):
        return []
    share = tube.wall.barrier.axial_conductance(tube.passage.section) / (tube.passage.flow * balance.cp * tube.length)
    text = (
        "Conduction along the wall is left out, but λ_w A_w/(ṁ c_p L) = {share:.2}, so it evens out the temperatures "
        "along the tube."
    )
    return [Guard(share > MATTERS, text, share=share)]


def outer_film(wall: Surroundings, section: Section, t_surface: Floats) -> OuterFilm:
    assert isinstance(wall.outside, OutsideFluid)
    return wall.outside.film(t_surface, wall.temperature, wall.outer_diameter(section))


def outside_basis(wall: Surroundings, section: Section, state: WallState) -> Basis:
    """The ranges of the laws outside, where the surface is furthest from the surroundings."""
    if not isinstance(wall.outside, OutsideFluid):
        return AllOf(())
    film = outer_film(wall, section, np.atleast_2d(state.t_surface)[:, :1])
    groups, is_free = {"re": film.re, "ra": film.ra, "pr": film.pr}, np.asarray(film.free > film.forced)
    return AllOf(
        (Throughout(outside.churchill_chu, is_free, groups), Throughout(outside.churchill_bernstein, ~is_free, groups))
    )


def outside_guards(wall: Surroundings, section: Section, t_surface: Floats, share: Floats) -> list[Guard]:
    """Warn of what the film outside leaves out. It has that `share` of the whole resistance."""
    if not isinstance(fluid := wall.outside, OutsideFluid):
        return []
    film, medium = outer_film(wall, section, t_surface), fluid.medium
    painted = outside.radiation.formula(0.9, t_surface, wall.temperature) / film.convection
    radiation = (
        "Radiation is left out, but would add {painted:fraction.2} to α outside on a painted surface. "
        "Give {input.emissivity}."
    )
    # Buoyancy and a cross-flow together give about Nu³ = Nu_forced³ + Nu_free³.
    together = np.cbrt(film.forced**3 + film.free**3) / np.maximum(film.forced, film.free) - 1
    gain = share * together * film.convection / (film.convection + film.radiation)
    mixed = (
        "Outside, buoyancy and the cross-flow are about as strong, and only the larger is counted. Together they may "
        "add {gain:fraction.2} to the heat."
    )
    peak = (
        "Outside, the water is near its greatest density, at {densest:temperature.1}, where buoyancy changes "
        "direction. α outside may be far off."
    )
    is_high = t_surface > medium.span.high
    limit, change = (np.where(is_high, above, below) for below, above in (medium.limits, medium.changes))
    phase = "Outside, {fluid} {change} at {limit:temperature}, and the surface reaches {t_surface:temperature}, so α "
    is_free = film.free > film.forced
    fields: dict[str, Any] = {"fluid": medium.title.lower(), "change": change, "limit": limit, "t_surface": t_surface}
    return [
        Guard(medium.is_gas & np.equal(fluid.emissivity, 0) & (painted > 0.25), radiation, painted=painted),
        Guard(np.greater(fluid.velocity, 0) & (gain > MATTERS), mixed, gain=gain),
        Guard(is_free & (fluid.density_peak(t_surface, wall.temperature) > 0), peak, densest=DENSEST_WATER),
        Guard(is_high | (t_surface < medium.span.low), phase + "outside may be far off.", **fields),
        Guard(
            isinstance(section, Rectangle),
            "Outside, the duct is taken as a round one of the same perimeter, so α there may be a quarter off.",
        ),
    ]


def _measurement_guards(balance: Balance) -> list[Guard]:
    """Warn of readings that do not balance, or that hardly depend on the α that is sought."""
    tube = balance.tube
    if isinstance(tube.wall, WallFlux):
        excess = tube.wall.flux * tube.passage.section.perimeter * tube.length / balance.heat_rate - 1
        text = (
            "The heat supplied is {excess:fraction.2} {side} than what the fluid gained. α is from the heat supplied."
        )
        return [Guard(np.abs(excess) > 0.05, text, excess=np.abs(excess), side=np.where(excess > 0, "more", "less"))]
    share = balance.resistances["inside"] / sum(balance.resistances.values())
    text = (
        "The film inside is only {share:fraction.1} of the resistance, so its α cannot really be measured this way: "
        "an error of that size in the other resistances would halve it, or leave none."
    )
    return [Guard(share < MATTERS, text, share=share)]


def _several_solutions(problem: Problem, others: Array, is_hand: bool) -> Guard:
    unknown, texts = problem.question.unknown, np.full(problem.count, "", object)
    if is_hand and not isinstance(problem.tube.wall, WallFlux):
        outlets = mean_properties.outlets(problem.tube)
        for row in np.flatnonzero(np.isfinite(outlets).sum(axis=-1) > 1):
            listed = joined((measure("t_out", each, 3) for each in outlets[row] if np.isfinite(each)), ", ", " and ")
            text = "The textbook's method gives this tube several outlet temperatures, near {listed}. It has only one."
            texts[row] = Message(text, listed=listed)
    for row in np.flatnonzero(np.isfinite(others).any(axis=-1)):
        values = [measure(unknown, each) for each in others[row] if np.isfinite(each)]
        count = {1: "two", 2: "three"}.get(len(values), "several")
        text = "There are {count} solutions. {name} may also be {values}."
        texts[row] = Message(text, count=count, name=WORDS[unknown][0].capitalize(), values=joined(values, " or "))
    return guard_of(texts)
