"""What the `plate` view says in words."""

import numpy as np

from turbheat import plate
from turbheat.base.messages import Message
from turbheat.base.text import brief
from turbheat.base.units import celsius
from turbheat.cases.plate.results import property_place
from turbheat.convection.surface import black_share
from turbheat.flat_plate import PlateSolution
from turbheat.flat_plate.layer import PR_METAL, RECOMMENDED
from turbheat.report import stream
from turbheat.report.case import Case
from turbheat.report.results import Note
from turbheat.report.solved import radiation_notes


def meaning(case: Case) -> str:
    layer = case.solution.layer
    if not np.isfinite(layer.nu_mean):
        return ""
    if layer.ends_laminar:
        return "The layer is laminar to the end, so heat crosses it by conduction, and α falls as it thickens."
    if layer.pr < 0.1:
        return "A metal conducts so well that eddies add little at first, and α hardly changes at the transition."
    if layer.wall == "flux" and layer.alpha_least < 0.99 * layer.alpha(1.0):
        return "α is lowest just ahead of the transition, so that is where the wall is hottest or coldest."
    if layer.gradual or not max(0.01, layer.unheated) < layer.transition < 0.99:
        return "The layer turns turbulent on the plate, and its eddies carry heat from the wall faster than conduction."
    text = "The layer is laminar over the first {share:fraction.2} of the plate. Past that, eddies mix it and raise α."
    return Message(text, share=layer.transition)


def notes(case: Case) -> list[Note]:
    found, solution = [Note(_law(case)), Note(_regime(case))], case.solution
    if not isinstance(solution, PlateSolution):
        return found
    if solution.t_props is not None:
        found += stream.property_notes(case.values, celsius(solution.t_props), property_place(solution))
    if solution.layer.factors:
        ratio = brief(float(solution.balance.viscosity_ratio), 3)
        text = f"The viscosity in the stream is {ratio} times that at the wall. The laminar layer is solved with its "
        rest = "" if solution.layer.ends_laminar else ", and the turbulent one has published factors for them"
        found.append(Note(f"{text}varying properties{rest}."))
    problem = solution.balance.plate
    found += radiation_notes(
        case.values, black_share(problem.medium, solution.t_wall_mean, problem.t_free, solution.alpha_mean)
    )
    if "power" in case.values and "wall" not in case.given:
        found.append(Note("The power is spread evenly. A thick metal plate is nearer to a uniform temperature."))
    return found


def _regime(case: Case) -> str:
    layer = case.solution.layer
    place = f"x/L = {case.text('transition')}"
    if "transition_distance" in case.results:
        place = f"{case.text('transition_distance')} from the leading edge"
    if layer.main_law is plate.churchill:
        return f"In Churchill's law the transition is gradual, and ends at {place}."
    if layer.ends_laminar:
        return "The layer is laminar to the end."
    turns = "starts to turn" if layer.gradual else "is taken to turn"
    return f"The layer {turns} turbulent at {place}. A rough plate or an unsteady stream brings that forward."


def _law(case: Case) -> str:
    """Which law gives the answer, and why."""
    layer = case.solution.layer
    if layer.ends_laminar and layer.factors:
        return "By the similarity solution, which is exact for a laminar layer on an isothermal plate."
    if layer.ends_laminar and not layer.gradual and case.results["nu"].in_range:
        return "By the laminar law, which fits the exact solution of the boundary layer."
    if layer.law != RECOMMENDED:
        if not case.results["nu_recommended"].in_range:
            return "By the law that you chose."
        return f"By the law that you chose. The recommended one gives Nu_x = {case.text('nu_recommended')}."
    if layer.main_law is plate.low_prandtl:
        blend = " From Pr = 0.5 to 0.6 it gives way to the two log laws." if layer.pr > PR_METAL else ""
        return f"By a fit to turbheat's marched boundary layer, since the usual laws fail at so low a Pr.{blend}"
    return "By the two log laws, which are within 8 % of Lienhard's fit to turbulent data for Pr from 0.7 to 257."
