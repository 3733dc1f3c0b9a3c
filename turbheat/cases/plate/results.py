"""The plate's results. Each has the range of the law that applies to it."""

from dataclasses import replace

import numpy as np

from turbheat import plate
from turbheat.base import units
from turbheat.base.methods import AllOf, Basis, Condition, Method, Piecewise
from turbheat.flat_plate import LayerSolution, PlateSolution
from turbheat.flat_plate.layer import RECOMMENDED, Layer, is_gradual
from turbheat.report import stream
from turbheat.report.results import Result
from turbheat.report.solved import Place, taken_from


def report(solution: LayerSolution, knows_heat: bool) -> list[Result]:
    if not isinstance(solution, PlateSolution):
        return [*_groups(solution, "headline", "headline"), *_laws(solution.layer)]
    result, t_props = taken_from(solution), None if solution.t_props is None else units.celsius(solution.t_props)
    return [
        *_answers(solution, knows_heat),
        *_groups(solution, "companion", "detail"),
        result("delta", "δ", "Layer at the end", units.THICKNESS),
        result("transition_distance", "x", "Transition", units.LENGTH),
        *_laws(solution.textbook_layer),
        *(replace(each, place="companion") for each in stream.group_results(solution.re, solution.pr)),
        *stream.property_results(solution.properties, t_props, property_place(solution)),
        result("delta_thermal", "δ_t", "Thermal layer at the end", units.THICKNESS),
        result("shear_stress", "τ_w", "Shear stress at the end", units.PRESSURE),
        result("heat_flux_end", "q_w", "Heat flux at the end", units.HEAT_FLUX),
        result("t_recovery", "T_r", "Recovery temperature", units.TEMPERATURE),
        *([] if solution.heat_radiation is None else [result("heat_radiation", "Q_r", "Radiated", units.HEAT_RATE)]),
    ]


def property_place(solution: PlateSolution) -> str:
    return "stream" if solution.layer.factors else "film"


def _answers(solution: PlateSolution, knows_heat: bool) -> list[Result]:
    result, degrees, is_flux = taken_from(solution), units.TEMPERATURE, solution.layer.wall == "flux"
    peak = "Coldest point" if np.all(solution.heat_flux < 0) else "Hottest point"
    at_flux: Place = "detail" if is_flux else "table"  # or they would only repeat an input
    heats: Place = "detail" if knows_heat else "headline"
    walls: Place = "headline" if knows_heat else at_flux
    return [
        result("alpha", "α (h)", "Local, at the end", units.COEFFICIENT, "headline"),
        result("alpha_mean", "ᾱ", "Mean coefficient", units.COEFFICIENT, "headline"),
        result("heat_rate", "Q", "Heat from the plate", units.HEAT_RATE, heats),
        result("drag", "F_D", "Drag", units.FORCE, heats),
        result("heat_flux", "q_w", "Mean heat flux", units.HEAT_FLUX),
        result("t_wall_mean", "T_w", "Wall, on average" if is_flux else "Wall temperature", degrees, walls),
        result("t_wall_end", "T_w", "Wall at the end", degrees, at_flux),
        result("t_wall_peak", "T_w", peak, degrees, walls if is_flux else "table"),
    ]


def _groups(solution: LayerSolution, nusselts: Place, place: Place) -> list[Result]:
    result = taken_from(solution)
    return [
        result("nu", "Nu_x", "Local, at the end", place=nusselts),
        result("nu_mean", "Nu_L", "Mean over the plate", place=nusselts),
        result("friction", "C_f", "Skin friction at the end", place=place),
        result("friction_mean", "C_f", "Mean skin friction"),
        result("thickness", "δ/x", "Layer at the end", place=place),
        result("stanton", "St", "Stanton number at the end"),
        result("transition", "x/L", "Transition"),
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
        local(plate.laminar_any, ahead),
        *(local(law) for law in plate.LOCAL_LAWS if is_gradual(law)),
        mean(plate.laminar_mean, ahead),
        *(mean(law) if is_gradual(law) else mean(law, behind) for law in plate.MEAN_LAWS),
    ]
