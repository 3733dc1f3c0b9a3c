"""The inputs that the views share: Re and Pr, or a fluid with a temperature, a size and a speed in their place."""

from dataclasses import replace

import numpy as np

from turbheat.base import units
from turbheat.base.arguments import NUMBERS, Floats
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.base.units import ZERO_CELSIUS
from turbheat.convection.medium import HOTTEST, Medium
from turbheat.fluids import FLUIDS, Properties, find
from turbheat.fluids.records import LIMITS
from turbheat.inputs.declared import Choice, Input, Number, Values
from turbheat.solvers.closures import PRANDTLS, VISCOSITIES

FLUID_TITLES = {key: fluid.title for key, fluid in FLUIDS.items()} | {"custom": "Custom properties"}
NAMED, REAL, ABSTRACT = {"fluid": tuple(FLUIDS)}, {"fluid": tuple(FLUID_TITLES)}, {"fluid": ("none",)}
_PR_REPLACES = {
    "none": "ρ, c_p, λ and viscosity",
    "cp": "Pr in place of c_p",
    "k": "Pr in place of λ",
    "mu": "Pr in place of viscosity",
}
GASES = {"fluid": (*(key for key, each in FLUIDS.items() if each.gas), "custom")}  # through which a wall may radiate


def temperature(name: str, label: str, symbol: str, default: float | None) -> Number:
    return Number(name, label, symbol, default, -ZERO_CELSIUS, round(HOTTEST - ZERO_CELSIUS), units.TEMPERATURE)


def dimensionless(name: str, label: str, default: float | None, slider: tuple[float, float] | None = None) -> Number:
    symbol, _, low, high, _ = NUMBERS[name]
    return Number(name, label, symbol, default, low, high, slider=slider, noun=label)


def fluid_details(side: str = "", group: str = "", pr: Number | None = None) -> tuple[Input, ...]:
    """What a fluid takes besides its name. `side` begins each name, where a view has two fluids.

    `pr` is the view's own Prandtl number, if it also takes one without a fluid.
    """
    fluid, choice, replaced = f"{side}fluid", f"{side}viscosity_given", f"{side}pr_replaces"
    custom = {fluid: ("custom",)}
    prandtl = pr or replace(dimensionless("pr", "Prandtl number", 7), name=f"{side}pr", required=True)
    with_prandtl = {fluid: ("none", "custom") if pr else ("custom",), replaced: (None, "cp", "k", "mu")}

    def unless_replaced(name: str) -> dict[str, tuple[str, ...]]:
        return custom | {replaced: tuple(key for key in _PR_REPLACES if key != name)}

    def typed(name: str, label: str, symbol: str, example: float, quantity: units.Quantity) -> Number:
        low, high, _ = LIMITS.get(name, (1e-9, 10, ""))
        is_viscosity = name in ("mu", "kinematic_viscosity")
        when = unless_replaced("mu") | {choice: (side + name,)} if is_viscosity else unless_replaced(name)
        twin = f"{side}kinematic_viscosity" if name == "mu" else ""
        return Number(side + name, label, symbol, example, low, high, quantity, required=True, twin=twin, when=when)

    def usual_pressure(values: Values) -> str:
        celsius = values.get(f"{side}t_in", values.get("temperature"))
        return "enough to stay liquid" if values[fluid] == "water" and np.any(np.asarray(celsius) >= 99.97) else "1 atm"

    pressed = {fluid: tuple(key for key, each in FLUIDS.items() if each.pressures)}
    mixed = {fluid: tuple(key for key, each in FLUIDS.items() if each.fractions)}
    pressure = Number(f"{side}pressure", "Pressure", "p", None, 1e3, 2e7, units.ABSOLUTE_PRESSURE, usual="bar")
    viscosities = {f"{side}mu": "Dynamic", f"{side}kinematic_viscosity": "Kinematic"}
    return (
        replace(
            pressure,
            if_empty=usual_pressure,
            help="Absolute, or in barg or psig; 1 atm if empty",
            when=pressed,
            group=group,
        ),
        Number(f"{side}fraction", "Glycol by mass", "w", 0.3, 0, 0.6, units.FRACTION, (0, 0.6), usual="%", when=mixed),
        Choice(replaced, "Properties given", _PR_REPLACES, when=custom, assumption=False),
        replace(prandtl, when=with_prandtl),
        typed("rho", "Density", "ρ", 1000, units.DENSITY),
        typed("cp", "Specific heat", "c_p", 4180, units.SPECIFIC_HEAT),
        typed("k", "Conductivity", "λ", 0.6, units.CONDUCTIVITY),
        Choice(choice, "Viscosity given as", viscosities, when=unless_replaced("mu"), assumption=False),
        typed("mu", "Viscosity", "μ", 0.001, units.VISCOSITY),
        typed("kinematic_viscosity", "Kinematic viscosity", "ν", 1e-6, units.KINEMATIC_VISCOSITY),
    )


FLUID = Choice("fluid", "Fluid", FLUID_TITLES, alias=lambda name: find(name).key)
FLUID_DETAILS = fluid_details()
DIAMETER = Number("diameter", "Inner diameter", "d", 0.04, 1e-5, 100, units.LENGTH, (0.002, 0.5), usual="mm")
LENGTH = Number("length", "Length", "L", 1, 1e-5, 1e6, units.LENGTH)
VELOCITY = Number("velocity", "Mean velocity", "ū", 2, 1e-6, 1e4, units.VELOCITY, (0.02, 50))
FLOW = Number("flow", "Mass flow", "ṁ", 2, 1e-9, 1e6, units.MASS_FLOW, (0.002, 50), twin="volume_flow")
VOLUME_FLOW = Number(
    "volume_flow", "Volume flow", "V̇", 0.002, 1e-12, 1e4, units.VOLUME_FLOW, (2e-6, 0.5), usual="L/min"
)
SPEEDS = {"velocity": "Velocity", "flow": "Mass flow", "volume_flow": "Volume flow"}
WALL = Choice("wall", "Uniform at the wall", {"temperature": "Temperature", "flux": "Heat flux"})
FLUX_WALL = replace(WALL, options=dict(reversed(list(WALL.options.items()))))
UNITS = Choice("units", "Units", {"si": "SI units", "us": "US customary"}, when=REAL, assumption=False)
CLOSURES = tuple(
    Choice(
        name,
        label,
        {key: each.title for key, each in records.items()},
        retired=[key for key, each in records.items() if each.retired],
    )
    for name, label, records in (
        ("eddy_viscosity", "Eddy viscosity", VISCOSITIES),
        ("pr_t", "Turbulent Prandtl number", PRANDTLS),
    )
)
FOLDED_CLOSURES = tuple(replace(each, group="Turbulence model") for each in CLOSURES)


def closures(values: Values) -> Values:
    """The chosen closures, under the names that the solvers give them."""
    return {"viscosity": values["eddy_viscosity"], "prandtl": values["pr_t"]}


def stream_inputs(re: Number, pr: Number, *real: Input) -> tuple[Input, ...]:
    """Re and Pr, or else a fluid and the `real` inputs."""
    fluid = replace(FLUID, options={"none": "Any: give Re and Pr", **FLUID_TITLES})
    real = tuple(replace(each, when=REAL | dict(each.when)) for each in real)
    return fluid, replace(re, when=ABSTRACT), *fluid_details(pr=pr), *real


def pipe_inputs(
    re: float, pr: float, pr_slider: tuple[float, float] = (0.004, 1000), celsius: float = 40
) -> tuple[Input, ...]:
    return stream_inputs(
        dimensionless("re", "Reynolds number", re, (1e3, 1e7)),
        dimensionless("pr", "Prandtl number", pr, pr_slider),
        replace(temperature("temperature", "Bulk temperature", "T", celsius), when=NAMED),
        DIAMETER,
        Choice("given", "Speed given as", SPEEDS, assumption=False),
        replace(VELOCITY, when={"given": ("velocity",)}),
        replace(FLOW, when={"given": ("flow",)}),
        replace(VOLUME_FLOW, when={"given": ("volume_flow",)}),
    )


def fluid_arguments(values: Values, side: str = "") -> Values:
    """The library's arguments `fluid`, `pressure` and `fraction`. With two fluids, `side` begins each name."""
    own = {name.removeprefix(side): value for name, value in values.items() if name.startswith(side)}
    fluid = _typed_properties(own, side) if own["fluid"] == "custom" else own["fluid"]
    return {f"{side}fluid": fluid, f"{side}pressure": own.get("pressure"), f"{side}fraction": own.get("fraction")}


def medium_of(values: Values, side: str = "") -> Medium:
    return Medium.of(*fluid_arguments(values, side).values())


def _typed_properties(values: Values, side: str) -> Properties:
    """The four properties, of which one may follow from ν = μ/ρ and one from Pr = μ c_p/λ."""
    rho, cp, k, mu, pr = (values.get(name, np.nan) for name in ("rho", "cp", "k", "mu", "pr"))
    if "kinematic_viscosity" in values:
        mu = _derived("mu", rho * values["kinematic_viscosity"], f"{side}kinematic_viscosity")
    match values.get("pr_replaces"):
        case "cp":
            cp = _derived("cp", pr * k / mu, f"{side}pr")
        case "k":
            k = _derived("k", mu * cp / pr, f"{side}pr")
        case "mu":
            mu = _derived("mu", pr * k / cp, f"{side}pr")
    return Properties(rho, cp, k, mu)


def _derived(name: str, value: Floats, given: str) -> Floats:
    """A property that follows from the input `given`, which is blamed if it is impossible."""
    low, high, unit = LIMITS[name]
    if np.min(value) < low or np.max(value) > high:
        text = "{given:input} gives {name} = {found} {unit}, which must be from {limits}."
        found = np.min(value) if np.min(value) < low else np.max(value)
        raise InputError(Message(text, given=given, name=name, found=found, unit=unit, limits=(low, high)), given)
    return value
