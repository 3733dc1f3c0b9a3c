"""What puts a tube's answer in doubt, and how far the two models are apart."""

from typing import NamedTuple

import numpy as np

from turbheat import outside
from turbheat.base import units
from turbheat.base.arguments import Floats, one
from turbheat.base.text import brief, figures
from turbheat.cases.tube.solving import Answer
from turbheat.convection.recommend import METAL_PR
from turbheat.convection.sections import Rectangle
from turbheat.inputs.declared import Values
from turbheat.problems.tube.tube import Solution
from turbheat.problems.tube.walls import OutsideFluid, Surroundings, WallFlux
from turbheat.report import cautions
from turbheat.report.results import Caution, Result, deviation

APART, FAR_APART = 0.05, 0.2  # from here the two models' difference is told, and puts the hand calculation in doubt


def told(holds: object, text: str) -> list[Caution]:
    return [Caution(True, lambda: text)] if holds else []


def extreme_wall(solution: Solution) -> float:
    """The hottest of a heating wall, or the coldest of a cooling one. It need not be at the outlet."""
    t_wall = solution.along(solution.cells.exchange.t_wall)
    return float(t_wall.max() if solution.tube.drive > 0 else t_wall.min())


def tube_cautions(solution: Solution, values: Values) -> list[Caution]:
    tube, passage, state = solution.tube, solution.tube.passage, solution.cells
    law, pr, slenderness = passage.law, solution.fluid.pr, one(tube.length / tube.diameter)
    ends = one(tube.t_in), one(solution.t_out)
    cells = solution.along(state.t_bulk), solution.along(state.exchange.t_wall), solution.along(state.alpha)
    is_hand = values["model"] == "hand"
    return [
        *cautions.slips(values),
        *cautions.in_a_passage(passage, *ends, one(solution.pressure_drop), values["units"], cells, one_alpha=is_hand),
        *told(
            law and law.wall and law.wall != tube.wall.condition and (pr <= METAL_PR or law.regime is None),
            f"{law and law.title} is for the other wall condition, which matters here.",
        ),
        *told(
            slenderness < 10 and passage.entrance == "none",
            f"The tube is only {figures(slenderness)} diameters long, so the entrance effect is large.",
        ),
        *(_outside(solution, tube.wall, values) if isinstance(tube.wall, Surroundings) else []),
        *_imbalance(solution, values),
    ]


def _outside(solution: Solution, wall: Surroundings, values: Values) -> list[Caution]:
    if not isinstance(wall.outside, OutsideFluid):
        return []
    section, medium = solution.tube.passage.section, wall.outside.medium
    surface = float(solution.along(solution.cells.exchange.t_surface)[0])  # furthest from the surroundings
    film = wall.outside.film(surface, wall.temperature, wall.outer_diameter(section))
    is_still = film.natural > film.forced
    law = outside.churchill_chu if is_still else outside.churchill_bernstein
    objection = law.objection({"ra": film.ra, "re": film.re, "pr": film.pr})
    painted = OutsideFluid(medium, 0, 0.9).film(surface, wall.temperature, 1.0).radiation / film.convection
    limit, change = medium.limit(surface > medium.span.high)
    return [
        *told(objection, objection),
        *told(
            values.get("emissivity") == 0 and painted > 0.25,
            f"Radiation is left out, but would add {brief(100 * one(painted), 2)} % to α outside on a painted surface. "
            "Give an emissivity.",
        ),
        *told(
            not medium.span.low <= surface <= medium.span.high,
            f"Outside, {medium.title.lower()} {change} at {cautions.degrees(limit, values['units'])}, and the surface "
            f"reaches {cautions.degrees(surface, values['units'])}, so α outside may be far off.",
        ),
        *told(
            isinstance(section, Rectangle),
            "Outside, the duct is taken as a round one of the same perimeter, so α there may be a quarter off.",
        ),
    ]


def _imbalance(solution: Solution, values: Values) -> list[Caution]:
    tube = solution.tube
    if values["find"] != "alpha" or not isinstance(tube.wall, WallFlux):
        return []
    supplied = tube.wall.flux * tube.passage.section.perimeter * tube.length
    return told(
        abs(one(supplied / solution.heat_rate) - 1) > APART,
        f"The heat supplied differs by {deviation(one(supplied), one(solution.heat_rate))} from what the fluid gained. "
        "α is from the heat supplied.",
    )


def missing_correction(solution: Solution) -> float:
    """The factor on Nu that the standard wall correction would give, where it is left out."""
    passage, state = solution.tube.passage, solution.basis
    if passage.corrected or passage.has_own_correction:
        return 1.0
    ratios = passage.ratios(state.film.fluid, state.t_bulk, state.exchange.t_wall)
    laminar, turbulent = passage.corrections(state.film.pr, ratios)
    return float(np.mean((1 - state.film.weight) * laminar + state.film.weight * turbulent))


class Pair(NamedTuple):
    """One quantity by both models."""

    along: Result
    hand: Result

    @property
    def gap(self) -> float:
        """The hand value's relative difference. Less than 0.1 K, as at the end of a long tube, counts as none."""
        along, difference = abs(one(self.along.value)), abs(one(self.hand.value - self.along.value))
        is_temperature = self.along.quantity is units.TEMPERATURE_DIFFERENCE
        return 0 if along == 0 or (is_temperature and difference < 0.1) else difference / along


def pairs(along: Answer, hand: Answer, find: str) -> list[Pair]:
    def compared(answer: Answer) -> list[Result]:
        solution = answer.solution
        rows: list[tuple[str, Floats, units.Quantity]] = [
            ("the heat rate", solution.heat_rate, units.HEAT_RATE),
            (
                "the wall less the bulk at the outlet",
                solution.t_wall_out - solution.t_out,
                units.TEMPERATURE_DIFFERENCE,
            ),
            ("the pressure drop", solution.pressure_drop, units.PRESSURE),
        ]
        sought = {"length": units.LENGTH, "flow": units.MASS_FLOW, "diameter": units.THICKNESS}
        if find in sought:
            rows.insert(0, (f"the {find}", answer.found, sought[find]))
        return [Result("", "", title, one(value), quantity) for title, value, quantity in rows]

    return [Pair(*both) for both in zip(compared(along), compared(hand), strict=True)]


def why_apart(along: Solution, hand: Solution) -> str:
    passage, film = along.tube.passage, along.cells.film
    inlet, outlet = passage.medium.near(along.tube.t_in), passage.medium.near(one(along.t_out))
    reasons = []
    if (
        passage.corrected
        and not hand.tube.passage.corrected
        and np.any(np.abs(np.log(film.ratios.prandtl * film.ratios.temperature)) > 0.1)
    ):
        reasons.append("the hand calculation has no correction for the wall's temperature")
    if np.ptp(film.weight) > 0.05:
        reasons.append("the regime changes along the tube")
    for name, ratio in (("viscosity", inlet.mu / outlet.mu), ("density", inlet.rho / outlet.rho)):
        if (fold := max(one(ratio), one(1 / ratio))) > 1.1:
            reasons.append(f"the {name} changes {brief(fold, 2)}-fold")
    if (share := abs(one(along.acceleration_drop / along.friction_drop))) > APART / 2:
        change = "speeds up" if along.acceleration_drop > 0 else "slows down"
        reasons.append(f"the fluid {change}, which is worth {brief(100 * share, 2)} % of the friction")
    return "; ".join(reasons) or "the wall's temperature and α vary along the tube"
