"""The results of the `crossflow` view. What was asked for leads."""

import numpy as np

from turbheat.base import units
from turbheat.crossflow import CrossflowSolution
from turbheat.inputs.declared import Values
from turbheat.report import stream
from turbheat.report.results import Result
from turbheat.report.solved import taken_from

ANSWERS = {"heat": "heat_rate", "t_wall": "t_wall", "velocity": "velocity", "time": "time"}  # by what is to be found
_RESULTS = {
    "heat_rate": ("Q", "Heat from the body", units.HEAT_RATE),
    "t_wall": ("T_w", "Wall temperature", units.TEMPERATURE),
    "velocity": ("u_∞", "Velocity", units.VELOCITY),
    "time": ("t", "Time to cool", units.TIME),
    "alpha": ("α (h)", "Mean coefficient", units.COEFFICIENT),
    "t_out": ("T_out", "Outlet temperature", units.TEMPERATURE),
    "pressure_drop": ("Δp", "Pressure drop", units.PRESSURE),
    "drag": ("F_D", "Drag", units.FORCE),
    "re": ("Re", "Reynolds number", units.NUMBER),
    "pr": ("Pr", "Prandtl number", units.NUMBER),
    "nu": ("Nu", "Nusselt number", units.NUMBER),
    "biot": ("Bi", "Biot number", units.NUMBER),
    "time_constant": ("τ", "Time constant at the start", units.TIME),
    "heat_radiation": ("Q_r", "Radiated", units.HEAT_RATE),
    "heat_flux": ("q_w", "Mean heat flux", units.HEAT_FLUX),
    "heat_per_length": ("Q/L", "Heat per length", units.HEAT_PER_LENGTH),
    "drag_coefficient": ("C_D", "Drag coefficient", units.NUMBER),
    "velocity_max": ("u_max", "Velocity in the gaps", units.VELOCITY),
    "flow": ("ṁ", "Mass flow", units.MASS_FLOW),
}


def report(solution: CrossflowSolution, values: Values) -> list[Result]:
    answer, is_bank = ANSWERS[values["find"]], values["body"] == "bank"
    third = ["t_out", "pressure_drop"] if is_bank else ["biot" if answer == "time" else "drag"]
    places = dict.fromkeys([answer, "alpha", *third], "headline") | dict.fromkeys(("re", "pr", "nu"), "companion")
    places |= {name: "table" for name in ("t_wall", "velocity") if name != answer}  # they only repeat an input
    titles = {"heat_rate": "Heat from the tubes"} if is_bank else {}
    if answer == "time":
        warms = np.all(values["t_end"] > values["t_wall"])
        titles = {"time": "Time to warm" if warms else "Time to cool", "alpha": "Coefficient at the start"}
    result, found = taken_from(solution), []
    for name in dict.fromkeys([*(name for name, place in places.items() if place == "headline"), *_RESULTS]):
        symbol, title, quantity = _RESULTS[name]
        if getattr(solution, name) is not None:
            found.append(result(name, symbol, titles.get(name, title), quantity, places.get(name, "detail")))
    t_props = None if solution.t_props is None else units.celsius(solution.t_props)
    return [*found, *stream.property_results(solution.properties, t_props, property_place(solution))]


def property_place(solution: CrossflowSolution) -> str:
    problem = solution.balance.problem
    return "film" if problem.law.at_film else "mean bulk" if problem.tubes else "stream"
