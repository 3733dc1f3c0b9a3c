"""A tube's results, for one case or for many, and which of them lead."""

from dataclasses import replace

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import Floats
from turbheat.base.methods import Basis
from turbheat.base.units import (
    COEFFICIENT,
    HEAT_FLUX,
    HEAT_PER_LENGTH,
    HEAT_RATE,
    LENGTH,
    NUMBER,
    TEMPERATURE,
    Quantity,
)
from turbheat.fluids import Properties
from turbheat.inputs.declared import Values
from turbheat.report import stream
from turbheat.report.results import Result
from turbheat.tube import TubeSolution

# Each result's symbol, title and quantity.
RESULTS: dict[str, tuple[str, str, Quantity]] = {
    "t_out": ("T_out", "Outlet temperature", TEMPERATURE),
    "length": ("L", "Length", LENGTH),
    "heat_rate": ("Q", "Heat into the fluid", HEAT_RATE),
    "alpha": ("α (h)", "Mean coefficient", COEFFICIENT),
    "pressure_drop": ("Δp", "Pressure drop", units.PRESSURE),
    "re": ("Re", "Reynolds number", NUMBER),
    "pr": ("Pr", "Prandtl number", NUMBER),
    "nu": ("Nu", "Mean Nusselt number", NUMBER),
    "entrance_factor": ("F", "Entrance factor", NUMBER),
    "t_wall_out": ("T_w", "Wall at the outlet", TEMPERATURE),
    "pumping_power": ("P", "Pumping power", units.POWER),
    "friction": ("f", "Darcy friction factor", NUMBER),
    "velocity": ("ū", "Mean velocity", units.VELOCITY),
    "flow": ("ṁ", "Mass flow", units.MASS_FLOW),
    "diameter": ("d", "Inner diameter", units.THICKNESS),
    "t_wall": ("T_w", "Wall temperature", TEMPERATURE),
    "volume_flow": ("V̇", "Volume flow at the inlet", units.VOLUME_FLOW),
    "heat_flux": ("q_w", "Heat flux in", HEAT_FLUX),
    "hydraulic_diameter": ("d_h", "Hydraulic diameter", units.THICKNESS),
    "alpha_measured": ("α (h)", "Measured coefficient", COEFFICIENT),
    "nu_measured": ("Nu", "Measured Nusselt number", NUMBER),
    "alpha_ratio": ("", "Measured over predicted", NUMBER),
    "u_overall": ("U", "Overall, on the inner area", COEFFICIENT),
    "t_surface_out": ("T_s", "Outer surface at the outlet", TEMPERATURE),
    "alpha_outside": ("α_o", "Coefficient outside", COEFFICIENT),
    "heat_flux_out": ("q_w", "Flux in, at the outlet", HEAT_FLUX),
    "heat_loss": ("Q_loss", "Heat lost", HEAT_RATE),
    "loss_per_length": ("Q_loss/L", "Loss per length", HEAT_PER_LENGTH),
    "heat_per_length": ("Q/L", "Heat in, per length", HEAT_PER_LENGTH),
    "t_wall_mean": ("T_w", "Mean wall temperature", TEMPERATURE),
    "t_wall_peak": ("T_w", "Hottest wall", TEMPERATURE),
    "x_wall_peak": ("x", "Place of the hottest wall", LENGTH),
    "entry_length": ("x_fd", "Entry length of the velocity", LENGTH),
    "thermal_entry_length": ("x_th", "Thermal entry length", LENGTH),
}
_PROPERTIES_AFTER = "flow"
_OF_THE_FLOW = {"length", "pressure_drop", "re", "pumping_power", "friction", "velocity", "flow", "entry_length"}
_OF_THE_FLOW |= {"diameter", "volume_flow", "hydraulic_diameter"}
_OF_THE_LAW = {"alpha", "nu", "u_overall", "t_surface_out", "alpha_outside"}
_OF_THE_WALL = {"t_wall_out", "t_wall_mean", "t_wall_peak", "x_wall_peak"}
_OF_THE_HEAT = {"heat_rate", "heat_loss", "loss_per_length", "heat_per_length", "heat_flux_out"}


def result(name: str, value: Floats, basis: Basis | None = None) -> Result:
    """One of the `RESULTS`, from the library's value."""
    symbol, title, quantity = RESULTS[name]
    return Result(name, symbol, title, units.celsius(value) if quantity is TEMPERATURE else value, quantity, basis)


def tube_results(solution: TubeSolution, values: Values) -> list[Result]:
    """The results that the problem as posed has, with its headlines first."""
    numbers: Values = {name: getattr(solution, name, None) for name in RESULTS}
    if values["wall"] == "outside":
        numbers |= {"heat_loss": -solution.heat_rate, "loss_per_length": -solution.heat_per_length}
    numbers = {name: value for name, value in numbers.items() if value is not None and _is_shown(name, values)}
    headlines, companions = _places(solution, values)
    results = []
    for name, value in numbers.items():
        each = result(name, value, _basis(name, solution, values))
        each = replace(each, title=_title(name, solution, values))
        results.append(
            replace(each, place="headline" if name in headlines else "companion" if name in companions else "detail")
        )
        if name == _PROPERTIES_AFTER:
            fluid = Properties.unchecked(solution.rho, solution.cp, solution.k, solution.mu)
            results += stream.property_results(fluid, *properties_at(solution, values))
    return sorted(results, key=lambda each: headlines.index(each.name) if each.name in headlines else len(headlines))


def properties_at(solution: TubeSolution, values: Values) -> tuple[Floats | None, str]:
    """The temperature of a named fluid's properties in °C, and what kind it is."""
    kind = "mean bulk" if values.get("t_props") is None else "fixed"
    return None if values["fluid"] == "custom" else units.celsius(solution.t_props), kind


def _is_shown(name: str, values: Values) -> bool:
    """A result is left out where it is an input, or says nothing."""
    if values["wall"] == "none" and name not in _OF_THE_FLOW:
        return False
    only_if = {
        "diameter": "diameter" not in values,
        "t_wall": values["find"] == "t_wall",
        "volume_flow": values["find"] == "flow",
        "heat_flux": "heat_flux" not in values,
        "hydraulic_diameter": values["shape"] != "round",
        "t_wall_peak": values["wall"] == "flux",
        "x_wall_peak": values["wall"] == "flux",
    }
    return only_if.get(name, True)


def _places(solution: TubeSolution, values: Values) -> tuple[list[str], list[str]]:
    """The headlines, with the answer first, and their companions."""
    find, wall, companions = values["find"], values["wall"], ["re", "pr", "nu", "volume_flow"]
    asked = "pressure_drop" if find == "pressure_drop" else solution.unknown
    if wall == "none":
        others, companions = ["pressure_drop", "velocity", "pumping_power"], ["re", "friction", "volume_flow"]
    elif find == "alpha":
        others = ["alpha", "pressure_drop", "alpha_ratio"]
    elif wall == "outside" and np.all(np.nan_to_num(solution.heat_rate) <= 0):  # a line, whose loss is what matters
        others = ["heat_loss", "t_out", "t_surface_out", "pressure_drop"]
        asked, companions = "heat_loss" if asked == "t_out" else asked, ["loss_per_length", "u_overall", "re"]
    elif values.get("flux_shape", "uniform") != "uniform":
        others, companions = ["t_wall_peak", "x_wall_peak", "pressure_drop"], [*companions, "heat_rate", "alpha"]
    else:
        others = ["heat_rate", "alpha", "pressure_drop"]
        companions += ["t_wall_out"] if wall == "flux" else ["u_overall", "t_surface_out" if wall == "outside" else ""]
    given = values.get("known") if find in ("length", "flow", "diameter", "heat_flux") else None
    if given in ("pressure_drop", "t_wall_out") and wall != "none":  # the outlet is then a result
        others.insert(0, "t_out")
    return [name for name in dict.fromkeys([asked, *others]) if name != given][:4], companions


def _title(name: str, solution: TubeSolution, values: Values) -> str:
    titles: dict[str, str] = {}
    if values["find"] == "alpha":
        titles |= {"alpha": "Predicted coefficient", "nu": "Predicted Nusselt number"}
        titles |= {"alpha_measured": "Measured, at the outlet"} if "t_wall_out" in values else {}
    if values["wall"] != "flux" or "wall_difference" in values:
        titles["heat_flux"] = "Mean heat flux in"
    if np.all(solution.heat_rate < 0):
        titles |= {"t_wall_peak": "Coldest wall", "x_wall_peak": "Place of the coldest wall"}
    return titles.get(name, RESULTS[name][1])


def _basis(name: str, solution: TubeSolution, values: Values) -> Basis | None:
    """The laws that a result rests on."""
    law, friction = solution.validity.get("alpha"), solution.validity["pressure_drop"]
    # Under a given flux, and from readings, the energy balance alone joins the heat and the two temperatures.
    is_balance = values["find"] == "alpha" or (values["wall"] == "flux" and "wall_difference" not in values)
    heat = None if is_balance else law
    if name == solution.unknown and name != "pressure_drop":
        return {"pressure_drop": friction, "t_wall_out": law}.get(values.get("known", ""), heat)
    if name == "alpha_outside":
        return solution.validity["alpha_outside"]
    if name in _OF_THE_LAW or (name in _OF_THE_WALL and values["wall"] != "temperature"):
        return law
    if name in ("pressure_drop", "pumping_power", "friction"):
        return friction
    return heat if name in _OF_THE_HEAT else None
