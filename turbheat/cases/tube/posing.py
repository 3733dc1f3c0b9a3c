"""From the view's inputs to a tube. What cannot be built is refused here, in the inputs' own names."""

from collections.abc import Mapping

import numpy as np

from turbheat.base.arguments import Floats
from turbheat.base.errors import InputError
from turbheat.base.text import brief
from turbheat.base.units import ZERO_CELSIUS
from turbheat.cases.tube.inputs import INPUTS, METHODS, UNKNOWNS
from turbheat.convection.barrier import INSULATIONS, WALL_MATERIALS, Barrier, Layer, Material
from turbheat.convection.sections import Annulus, Rectangle, Round, Section
from turbheat.fluids import FLUIDS
from turbheat.inputs.declared import Number, Values
from turbheat.problems.medium import HOTTEST, Medium
from turbheat.problems.passage import Passage
from turbheat.problems.tube.tube import Tube
from turbheat.problems.tube.unknowns import Unknown
from turbheat.problems.tube.walls import Boundary, OutsideFluid, Surroundings, WallFlux, WallTemperature
from turbheat.report import stream

NUMBERS = {each.name: each for each in INPUTS if isinstance(each, Number)}
SHORTEST, LONGEST = 1e-6, 1e9  # diameters
NARROWEST = 1e-6  # the gap of an annulus, in its diameters


def entering(values: Values, side: str = "") -> Medium:
    medium, name = stream.medium_of(values, side), f"{side}t_in"
    medium.at(values[name], name)  # first, so that a refusal gives the fluid's whole range
    medium = medium.entering_at(values[name])
    medium.at(values[name], name)
    return medium


def _layer(values: Values, name: str, materials: Mapping[str, Material]) -> Layer:
    material = values[f"{name}_material"]
    k = values[f"{name}_k"] if material == "custom" else materials[material].k
    return Layer(name, values[f"{name}_thickness"], k)


def barrier_of(values: Values) -> Barrier:
    kinds = {"wall": WALL_MATERIALS, "insulation": INSULATIONS}
    layers = (_layer(values, name, materials) for name, materials in kinds.items() if f"{name}_thickness" in values)
    return Barrier(values["fouling"], tuple(layers))


def _section(values: Values) -> Section:
    if values["shape"] == "rectangle":
        return Rectangle(values["width"], values["height"])
    if values["shape"] == "annulus":
        return Annulus(values["diameter"], values["core"], values["heated"])
    return Round(values["diameter"])


def _boundary(values: Values, passage: Passage) -> Boundary:
    if values["wall"] == "temperature":
        return WallTemperature(values["t_wall"])
    if values["wall"] == "outside":
        outside = values.get("alpha_outside", 0.0)
        if values["outside"] == "fluid":
            medium = Medium(FLUIDS[values["outside_fluid"]]).entering_at(values["t_outside"])
            outside = OutsideFluid(medium, values["outside_velocity"], values.get("emissivity", 0.0))
        return Surroundings(values["t_outside"], barrier_of(values), outside)
    if "heat_flux" in values:
        return WallFlux(values["heat_flux"])
    power = values.get("power")
    if power is None:
        t_in, t_out = values["t_in"], values["t_out"]
        power = passage.flow * passage.medium.mean_cp(t_in, t_out) * (t_out - t_in)
    return WallFlux(power / (passage.section.perimeter * values["length"]))


def passage_of(values: Values, medium: Medium, section: Section, side: str = "") -> Passage:
    return Passage(
        medium=medium,
        section=section,
        flow=stream.mass_flow(values, medium.near(values[f"{side}t_in"]).rho, section.area, side),
        roughness=values.get("roughness", 0.0),
        law=METHODS.get(values["method"]),
        entrance=values["entrance"],
        corrected=values["wall_correction"] == "standard",
        mu_wall=values.get("mu_wall"),
    )


def tube_of(values: Values, medium: Medium) -> Tube:
    """`values` hold the unknown too, unless that is the outlet."""
    passage = passage_of(values, medium, _section(values))
    return Tube(passage, _boundary(values, passage), values["length"], values["t_in"], values.get("t_props"))


def unknown_of(values: Values, medium: Medium) -> Unknown:
    name, t_out = values["find"], values["t_out"]
    sign, each = np.sign(t_out - values["t_in"]), NUMBERS[name]

    def tube(value: Floats) -> Tube:
        return tube_of(values | {name: value}, medium)

    if name == "t_wall":
        return Unknown(tube, t_out, 1e-9, np.where(sign > 0, HOTTEST - t_out, t_out + ZERO_CELSIUS), t_out, sign)
    if name == "heat_flux":
        return Unknown(tube, t_out, 1e-9, each.high, sign=sign)
    if name == "length":
        diameter = _section(values).hydraulic_diameter
        return Unknown(tube, t_out, SHORTEST * diameter, LONGEST * diameter)
    if name == "diameter":
        return Unknown(tube, t_out, np.maximum(each.low, 2 * values["roughness"]), each.high, values.get("core", 0.0))
    return Unknown(tube, t_out, each.low, each.high)


def checked_medium(values: Values) -> Medium:
    """The fluid, once the inputs are known to fit together."""
    find, medium = values["find"], entering(values)
    _check_geometry(values)
    if values.get("t_props") is not None:
        medium.at(values["t_props"], "t_props")
    if values.get("outside") == "fluid":
        Medium(FLUIDS[values["outside_fluid"]]).at(values["t_outside"], "t_outside")
    if values.get("heat_given") == "balance" and find != "alpha":
        raise InputError(
            "The two temperatures give the heat only where find is alpha: give heat_flux or power.", "heat_given"
        )
    if "power" in values and (find == "length" or (find == "diameter" and "velocity" not in values)):
        why = f"With the total power given, the outlet does not depend on {UNKNOWNS[find].lower()}"
        raise InputError(f"{why}. Give heat_flux in place of power, or find something else.", "power")
    if find != "t_out":
        _check_direction(values)
        medium.at(values["t_out"], "t_out")
    return medium


def _check_geometry(values: Values) -> None:
    if values["wall"] == "outside" and values.get("heated") == "inner":
        raise InputError("heated must be outer where wall is outside: the surroundings reach only that wall.", "heated")
    if values["find"] == "diameter":
        if values["shape"] == "rectangle":
            raise InputError("A rectangle has no diameter to find: choose another shape or another unknown.", "shape")
        return
    if values["shape"] == "annulus" and np.any(values["core"] > values["diameter"] * (1 - NARROWEST)):
        raise InputError(
            f"core must be less than the diameter, which is {brief(np.min(values['diameter']))} m.", "core"
        )
    if np.any(values["roughness"] > (radius := _section(values).hydraulic_diameter / 2)):
        kind = "radius" if values["shape"] == "round" else "hydraulic diameter's half"
        raise InputError(f"roughness must be at most the {kind}, {brief(np.min(radius))} m.", "roughness")


def _check_direction(values: Values) -> None:
    t_in, t_out = values["t_in"], values["t_out"]
    target = values.get("t_wall", values.get("t_outside"))
    drive = values.get("heat_flux", values.get("power", t_out - t_in)) if target is None else target - t_in
    source = "the surroundings'" if "t_outside" in values else "the wall's"
    if np.any(t_out == t_in):
        why = "it is the same as t_in, so no heat flows and nothing follows from it"
    elif np.any(drive == 0):
        why = "with no heat flux, or no difference of temperature, the fluid stays as it came"
    elif np.any((t_out - t_in) * drive < 0):
        does, side = ("heats", "above") if np.max(drive) > 0 else ("cools", "below")
        why = f"the wall {does} the fluid, so the outlet must be {side} the inlet's {brief(np.max(t_in))} °C"
    elif target is not None and np.any((t_out - target) * drive >= 0):
        why = f"the fluid only approaches {source} {brief(np.max(target))} °C, however long the tube"
    else:
        return
    raise InputError(f"t_out = {brief(np.max(t_out))} °C cannot be reached: {why}.", "t_out")
