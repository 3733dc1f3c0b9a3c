"""A problem as it is posed: the arguments, which of them is unknown, and the tube that they describe."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.errors import InputError
from turbheat.convection.arguments import SPEEDS, chosen_law, entering, layer_of, mass_flow
from turbheat.convection.barrier import Barrier
from turbheat.convection.medium import Medium
from turbheat.convection.passage import Passage
from turbheat.convection.sections import Annulus, Rectangle, Round, Section
from turbheat.fluids import FLUIDS
from turbheat.fluids.fluid import ATMOSPHERE
from turbheat.tube import marching, mean_properties
from turbheat.tube.arguments import Given, Question
from turbheat.tube.arrays import take
from turbheat.tube.boundaries import Boundary, WallDifference, WallFlux, WallTemperature
from turbheat.tube.state import Balance, Effort, Model, Tube
from turbheat.tube.surroundings import OutsideFluid, Surroundings

MODELS: dict[str, Model] = {"along": marching, "hand": mean_properties}
GROUP = 250  # cases that are solved together: enough to keep NumPy busy, and few enough to keep the memory level


@dataclass(frozen=True)
class Problem:
    given: Given  # by the names of `solve`; `t_in` has a row for every case
    question: Question
    medium: Medium
    outside_medium: Medium | None

    @property
    def count(self) -> int:
        return len(self.given["t_in"])

    @property
    def model(self) -> Model:
        return MODELS[self.given["model"]]

    def with_values(self, **values: Floats) -> "Problem":
        return replace(self, given=self.given | values)

    def asking(self, unknown: str, target: str | None) -> "Problem":
        return replace(self, question=Question(self.question.wall, unknown, target))

    @cached_property
    def tube(self) -> Tube:
        """The tube, once the unknown has a value."""
        given, section = self.given, section_of(self.given)
        speed: Given = {name: given.get(name) for name in SPEEDS}
        passage = Passage(
            medium=self.medium,
            section=section,
            flow=mass_flow(self.medium.near(given["t_in"]).rho, section.area, **speed),
            roughness=given["roughness"],
            law=chosen_law(given.get("method")),
            entrance=given["entrance"],
            corrected=given["wall_correction"] == "standard",
            mu_wall=given.get("mu_wall"),
            inlet=given.get("inlet"),
        )
        options = {name: given[name] for name in ("t_props", "alpha_inside", "film_factor", "cells") if name in given}
        return Tube(passage, self._boundary(passage), given["length"], given["t_in"], **options)

    @cached_property
    def s_out(self) -> Array:
        """Where the bulk has the given outlet temperature."""
        return np.asarray(self.tube.wall.s_at(self.tube.t_in, self.given["t_out"]))

    def balances(self, effort: Effort) -> Iterator[tuple[Array, Balance]]:
        """Solve the tube, up to its outlet temperature if that is given. Each group of cases comes with its rows."""
        return self.model.balances(self.tube, self.s_out if self.question.target == "t_out" else None, effort)

    def result(self, name: str, effort: Effort) -> Array:
        """One attribute of the `Balance`, as a column of all the cases."""
        values = np.empty((self.count, 1))
        for rows, balance in self.balances(effort):
            values[rows] = getattr(balance, name)
        return values

    def _boundary(self, passage: Passage) -> Boundary:
        given, wall, barrier = self.given, self.question.wall, barrier_of(self.given)
        if wall == "temperature":
            return WallTemperature(given["t_wall"], barrier)
        if wall == "outside":
            return surroundings_of(given, self.outside_medium)
        if wall == "none":
            return WallFlux(0.0, barrier)
        if "wall_difference" in given:
            return WallDifference(given["wall_difference"], barrier)
        flux, power = given.get("heat_flux"), given.get("power")
        if flux is None:
            if power is None:  # a measurement, whose heat is what the fluid gained
                t_in, t_out = given["t_in"], given["t_out"]
                power = passage.flow * self.medium.mean_cp(t_in, t_out) * (t_out - t_in)
            flux = power / (passage.section.perimeter * given["length"])
        return WallFlux(flux, barrier, given.get("flux_shape", "uniform"))


def problems(given: Given, question: Question, count: int) -> Iterator[tuple[Array, Problem]]:
    """The cases in groups that are solved together, each with its rows."""
    given = given | {"t_in": np.broadcast_to(given["t_in"], (count, 1))}
    # Water that is too hot for 1 atm is taken as pressurised, so its cases, inside or outside, go in another group.
    boiling = FLUIDS["water"].span(ATMOSPHERE).high
    kinds = np.ravel((given["t_in"] >= boiling) + 2 * np.greater_equal(given.get("t_outside", 0), boiling))
    for kind in np.unique(kinds):
        alike = np.flatnonzero(kinds == kind)
        for rows in np.array_split(alike, -(-len(alike) // GROUP)):
            part = take(given, rows)
            medium = entering(
                Medium.of(part["fluid"], part.get("pressure"), part.get("fraction")), part["t_in"], "t_in"
            )
            yield rows, Problem(part, question, medium, outside_medium_of(part))


def section_of(given: Given) -> Section:
    if "width" in given:
        return Rectangle(given["width"], given["height"])
    if "core" in given:
        return Annulus(
            given["diameter"], given["core"], given.get("heated", "outer" if "t_outside" in given else "inner")
        )
    return Round(given["diameter"])


def barrier_of(given: Given) -> Barrier:
    layers = (
        layer_of(name, given[f"{name}_thickness"], given.get(f"{name}_material"), given.get(f"{name}_k"))
        for name in ("wall", "insulation")
        if f"{name}_thickness" in given
    )
    return Barrier(given.get("fouling", 0.0), tuple(layers))


def outside_medium_of(given: Given) -> Medium | None:
    """The fluid around the tube, if the coefficient outside is to be found from it."""
    if "t_outside" not in given or "alpha_outside" in given:
        return None
    try:
        medium = Medium.of(given.get("outside_fluid", "air"), None, None)
    except InputError as error:
        raise error.renamed({"fluid": "outside_fluid"}) from None
    return entering(medium, given["t_outside"], "t_outside")


def surroundings_of(given: Given, medium: Medium | None) -> Surroundings:
    if medium is None:
        return Surroundings(given["t_outside"], barrier_of(given), given["alpha_outside"])
    fluid = OutsideFluid(medium, given.get("outside_velocity", 0.0), given.get("emissivity", 0.0))
    return Surroundings(given["t_outside"], barrier_of(given), fluid)
