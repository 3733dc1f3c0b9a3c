"""The plate's results. Each has the range of the law that applies to it."""

from dataclasses import replace
from typing import Literal

import numpy as np

from turbheat import plate
from turbheat.base import units
from turbheat.base.methods import AllOf, Basis, Condition, Method, Piecewise
from turbheat.fluids import Fluid
from turbheat.problems.plate import Dimensionless, Solution
from turbheat.problems.plate_layer import RECOMMENDED, Layer, is_gradual
from turbheat.report import stream
from turbheat.report.results import Result

Place = Literal["headline", "companion", "detail", "table"]


def report(solution: Solution | Dimensionless) -> list[Result]:
    layer = solution.layer
    if isinstance(solution, Dimensionless):
        return [*_groups(layer, "headline", "headline"), *_laws(layer)]
    length, thickness = solution.plate.length, layer.joined(plate.thickness_laminar, plate.thickness, layer.re)
    t_props = solution.t_film if isinstance(solution.plate.medium.fluid, Fluid) else None
    return [
        *_answers(solution),
        *_groups(layer, "companion", "detail"),
        Result("delta", "δ", "Layer at the end", thickness.value * length, units.THICKNESS, thickness),
        Result("transition_distance", "x", "Transition", layer.transition * length, units.LENGTH),
        *_laws(layer),
        *(replace(each, place="companion") for each in stream.group_results(layer.re, layer.pr)),
        *stream.property_results(solution.fluid, t_props, "film"),
    ]


def _friction_basis(layer: Layer) -> Basis:
    ahead = layer.estimate(plate.friction_laminar, np.minimum(layer.re, layer.re_transition))
    return AllOf((layer.joined(plate.friction_laminar, layer.friction_law, layer.re), ahead))


def _answers(solution: Solution) -> list[Result]:
    layer, degrees = solution.layer, units.TEMPERATURE
    local, mean = layer.local_basis, layer.mean_basis
    # What was given rests on no law.
    knows_flux = solution.plate.heat_flux is not None
    of_heat, of_wall = (None, mean) if knows_flux else (mean, None)
    of_points = mean if layer.wall == "flux" else None
    peak = "Coldest point" if np.all(solution.heat_flux < 0) else "Hottest point"
    at_flux: Place = "detail" if layer.wall == "flux" else "table"  # or they would only repeat an input
    heats: Place = "detail" if knows_flux else "headline"
    walls: Place = "headline" if knows_flux else at_flux
    return [
        Result("alpha", "α (h)", "Local, at the end", solution.alpha, units.COEFFICIENT, local, "headline"),
        Result("alpha_mean", "ᾱ", "Mean coefficient", solution.alpha_mean, units.COEFFICIENT, mean, "headline"),
        Result("heat_rate", "Q", "Heat into the fluid", solution.heat_rate, units.HEAT_RATE, of_heat, heats),
        Result("drag", "F_D", "Drag", solution.drag, units.FORCE, _friction_basis(layer), heats),
        Result("heat_flux", "q_w", "Mean heat flux", solution.heat_flux, units.HEAT_FLUX, of_heat),
        Result("t_wall_mean", "T_w", "Wall, on average", solution.t_wall_mean, degrees, of_wall, walls),
        Result("t_wall_end", "T_w", "Wall at the end", solution.t_wall_end, degrees, of_points, at_flux),
        Result("t_wall_peak", "T_w", peak, solution.t_wall_peak, degrees, of_points, walls),
    ]


def _groups(layer: Layer, nusselts: Place, place: Place) -> list[Result]:
    nu, local = layer.nu(1.0), layer.local_basis
    friction = layer.joined(plate.friction_laminar, layer.friction_law, layer.re)
    thickness = layer.joined(plate.thickness_laminar, plate.thickness, layer.re)
    return [
        Result("nu", "Nu_x", "Local, at the end", nu, basis=local, place=nusselts),
        Result("nu_mean", "Nu_L", "Mean over the plate", layer.nu_mean, basis=layer.mean_basis, place=nusselts),
        Result("friction", "C_f", "Skin friction at the end", friction.value, basis=friction, place=place),
        Result("friction_mean", "C_f", "Mean skin friction", layer.friction_mean, basis=_friction_basis(layer)),
        Result("thickness", "δ/x", "Layer at the end", thickness.value, basis=thickness, place=place),
        Result("stanton", "St", "Stanton number at the end", nu / (layer.re * layer.pr), basis=local),
        Result("transition", "x/L", "Transition", layer.transition),
    ]


def _laws(layer: Layer) -> list[Result]:
    """Every law at the end of the plate, in range only where the layer is of its kind."""
    ahead = Condition(layer.ends_laminar, "Only for a layer that is laminar to the end.")
    behind = Condition(~layer.ends_laminar, "Only for a layer that has turned turbulent.")
    wholly_heated = Condition(np.equal(layer.unheated, 0), "Only for a plate that is heated from its leading edge.")
    best, factor = layer.under(RECOMMENDED), layer.end_factor

    def local(law: Method[...], *conditions: Condition) -> Result:
        estimate = layer.estimate(law, layer.re).given(AllOf(conditions))
        return Result(f"nu_{law.name}", "Nu", law.title, estimate.value * factor, basis=estimate, place="table")

    def mean(law: Method[...], *conditions: Condition) -> Result:
        estimate = layer.estimate(law, layer.re).given(AllOf((wholly_heated, *conditions)))
        basis: Basis = estimate
        if law is plate.mixed_mean and layer.ends_laminar.any():  # where it is the laminar mean, with that one's range
            laminar = layer.estimate(plate.laminar_mean, layer.re).given(wholly_heated)
            basis = laminar if layer.ends_laminar.all() else Piecewise(layer.ends_laminar, laminar, estimate)
        return Result(f"nu_{law.name}", "Nu", law.title, estimate.value, basis=basis, place="table")

    return [
        Result("nu_recommended", "Nu", "Recommended", best.nu(1.0), basis=best.local_basis, place="table"),
        *(local(law, behind) for law in plate.LOCAL_LAWS if not is_gradual(law)),
        local(plate.laminar, ahead),
        *(local(law) for law in plate.LOCAL_LAWS if is_gradual(law)),
        mean(plate.laminar_mean, ahead),
        *(mean(law) if is_gradual(law) else mean(law, behind) for law in plate.MEAN_LAWS),
    ]
