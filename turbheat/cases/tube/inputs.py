"""The inputs of the `tube` view, and the choices that follow from those that are given."""

from collections.abc import Mapping
from dataclasses import replace

from turbheat import entrance
from turbheat.base import units
from turbheat.base.errors import InputError
from turbheat.base.text import plain
from turbheat.convection.barrier import INSULATIONS, WALL_MATERIALS, Material
from turbheat.convection.recommend import LAWS
from turbheat.fluids import FLUIDS, find
from turbheat.fluids.records import LIMITS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Input, Number, Values
from turbheat.report.sweep import sweep_input

MORE, OPTIONS = "Shape, roughness and what if", "Method and options"
METHODS = {**LAWS, entrance.sieder_tate_laminar.name: entrance.sieder_tate_laminar}
UNKNOWNS = {
    "t_out": "The outlet temperature",
    "length": "The length",
    "flow": "The flow",
    "diameter": "The diameter",
    "t_wall": "The wall temperature",
    "heat_flux": "The heat flux",
    "alpha": "α, from measurements",
}
Given = Mapping[str, object]
When = Mapping[str, tuple[str, ...]]


def _unless(*unknowns: str) -> dict[str, tuple[str, ...]]:
    return {"find": tuple(name for name in UNKNOWNS if name not in unknowns)}


def _says(given: Given, choice: str, option: str) -> bool:
    return option in plain(str(given.get(choice, "")))


def _unknown(given: Given, _: Values) -> str:
    """With both the length and the outlet, it is the one other thing that is left out."""
    if "t_out" not in given:
        return "t_out"
    if "length" not in given:
        return "length"
    has_flux = "heat_flux" in given or "power" in given
    is_rectangle = "width" in given or "height" in given or _says(given, "shape", "rect")
    load = "heat_flux" if _says(given, "wall", "flux") else "t_wall"
    present = {
        "flow": bool({"flow", "volume_flow", "velocity"} & given.keys()),
        "diameter": "diameter" in given or is_rectangle,
        load: has_flux or bool({"t_wall", "t_wall_out", "t_outside"} & given.keys()) or _says(given, "wall", "outside"),
    }
    missing = [name for name, is_given in present.items() if not is_given]
    if len(missing) > 1:
        raise InputError(
            f"Too little is given. With both length and t_out, one of {', '.join(missing)} can be found: give the "
            "others, or leave out length or t_out.",
            "find",
        )
    if not missing and has_flux and "t_wall_out" not in given:
        raise InputError(
            f"Too much is given: flow, diameter, length, t_out and {'power' if 'power' in given else 'heat_flux'}. "
            "Leave out the one to find, or add the measured t_wall_out to find α.",
            "find",
        )
    return missing[0] if missing else "alpha"


def _wall(given: Given, values: Values) -> None:
    if values["find"] == "alpha" and "t_wall" in given and {"heat_flux", "power"} & given.keys():
        raise InputError("Under a heat flux, give the wall's temperature at the outlet as t_wall_out.", "wall")


def _heat(given: Given, values: Values) -> str | None:
    return "balance" if values["find"] == "alpha" and not {"heat_flux", "power"} & given.keys() else None


def _model(given: Given, _: Values) -> str:
    return "hand" if "method" in given or "t_props" in given else "along"


def _correction(given: Given, values: Values) -> str:
    return "standard" if values["model"] == "along" or "mu_wall" in given else "none"


def _size(name: str, label: str, symbol: str, default: float, when: When) -> Number:
    return replace(shared.DIAMETER, name=name, label=label, symbol=symbol, default=default, when=when)


def _temperature(name: str, label: str, symbol: str, default: float, when: When) -> Number:
    return replace(shared.temperature(name, label, symbol, default), when=when)


def layer(name: str, symbol: str, materials: Mapping[str, Material], when: When, group: str) -> tuple[Input, ...]:
    """Its thickness, and its conductivity by material or by number."""
    choice, label, usual = f"{name}_material", name.capitalize(), next(iter(materials.values()))
    titles = {key: each.title for key, each in materials.items()} | {"custom": "Given conductivity"}
    thickest = 0.01 if name == "wall" else 0.2
    thickness = Number(f"{name}_thickness", f"{label} thickness", symbol, 0, 0, 10, units.LENGTH, (0, thickest))
    k = Number(f"{name}_k", f"{label} conductivity", "λ", usual.k, 1e-4, 1e4, units.CONDUCTIVITY)
    return (
        replace(thickness, usual="mm", when=when, group=group),
        Choice(choice, f"{label} material", titles, when=when, group=group),
        replace(k, when={**when, choice: ("custom",)}, group=group),
    )


FOULING = Number("fouling", "Fouling inside", "R_f", 0, 0, 10, units.RESISTANCE, (0, 1e-3))
METHOD = Choice(
    "method",
    "Method",
    {"recommended": "Recommended", **{name: law.title for name, law in METHODS.items()}},
    alias=lambda name: name.rpartition(".")[2],
    group=OPTIONS,
    assumption=False,
)
ENTRANCE = Choice(
    "entrance",
    "Entrance effect",
    {"standard": "Included", "combined": "With a developing velocity", "none": "Left out"},
    group=OPTIONS,
)
CORRECTION = Choice("wall_correction", "Wall correction", {"standard": "Included", "none": "Left out"}, group=OPTIONS)

_OUTSIDE = {"wall": ("outside",)}
_OUTSIDE_FLUID = {**_OUTSIDE, "outside": ("fluid",)}
_FLUX = {"wall": ("flux",), **_unless("heat_flux")}
_BARRIER = "Wall, insulation and fouling"
_OUTSIDE_FLUIDS = {key: FLUIDS[key].title for key in dict.fromkeys(["air", *FLUIDS])}


def _speed(each: Number) -> Number:
    return replace(each, when={"given": (each.name,), **_unless("flow")})


_NUMBERS_AND_CHOICES: tuple[Input, ...] = (
    Choice("find", "Find", UNKNOWNS, infer=_unknown, assumption=False),
    shared.FLUID,
    *shared.FLUID_DETAILS,
    Choice(
        "given",
        "Speed given as",
        {"flow": "Mass flow", "velocity": "Inlet velocity", "volume_flow": "Volume flow"},
        when=_unless("flow"),
        assumption=False,
    ),
    _speed(shared.FLOW),
    _speed(replace(shared.VELOCITY, label="Inlet velocity")),
    _speed(shared.VOLUME_FLOW),
    Choice("shape", "Shape", {"round": "Round", "rectangle": "Rectangle", "annulus": "Annulus"}, group=MORE),
    replace(shared.DIAMETER, when={"shape": ("round", "annulus"), **_unless("diameter")}),
    _size("core", "Core diameter", "d_i", 0.02, {"shape": ("annulus",)}),
    _size("width", "Width", "b", 0.05, {"shape": ("rectangle",)}),
    _size("height", "Height", "H", 0.025, {"shape": ("rectangle",)}),
    replace(shared.LENGTH, default=4, slider=(0.1, 100), when=_unless("length")),
    shared.temperature("t_in", "Inlet temperature", "T_in", 30),
    _temperature("t_out", "Outlet temperature", "T_out", 50, _unless("t_out")),
    Choice(
        "wall",
        "At the wall",
        {"temperature": "Temperature", "flux": "Heat flux", "outside": "Surroundings"},
        infer=_wall,
        when=_unless("t_wall", "heat_flux"),
        settled={"find": {"t_wall": "temperature", "heat_flux": "flux"}},
    ),
    Choice(
        "heated",
        "Heated wall",
        {"inner": "The core's", "outer": "The outer one"},
        infer=lambda given, values: "outer" if values["wall"] == "outside" else None,
        when={"shape": ("annulus",)},
    ),
    _temperature("t_wall", "Wall temperature", "T_w", 90, {"wall": ("temperature",), **_unless("t_wall")}),
    Choice(
        "heat_given",
        "Heat given as",
        {"heat_flux": "Flux", "power": "Total power", "balance": "By the two temperatures"},
        infer=_heat,
        when=_FLUX,
        assumption=False,
    ),
    Number(
        "heat_flux",
        "Heat flux in",
        "q_w",
        1e5,
        -1e9,
        1e9,
        units.HEAT_FLUX,
        (1e2, 1e6),
        usual="kW/m²",
        help="Negative cools the fluid.",
        when={**_FLUX, "heat_given": ("heat_flux",)},
    ),
    Number(
        "power",
        "Power in",
        "Q",
        5e4,
        -1e12,
        1e12,
        units.HEAT_RATE,
        (10, 1e6),
        usual="kW",
        help="Negative cools the fluid.",
        when={**_FLUX, "heat_given": ("power",)},
    ),
    _temperature("t_wall_out", "Wall at the outlet", "T_w", 65, {"wall": ("flux",), "find": ("alpha",)}),
    _temperature("t_outside", "Temperature outside", "T_o", 10, _OUTSIDE),
    Choice("outside", "Outside", {"fluid": "A fluid", "alpha": "A given α"}, when=_OUTSIDE, assumption=False),
    Choice("outside_fluid", "Fluid outside", _OUTSIDE_FLUIDS, lambda name: find(name).key, when=_OUTSIDE_FLUID),
    Number(
        "outside_velocity",
        "Cross-flow",
        "u_o",
        0,
        0,
        1e3,
        units.VELOCITY,
        (0, 20),
        help="0 is a still fluid.",
        when=_OUTSIDE_FLUID,
    ),
    Number(
        "emissivity",
        "Emissivity",
        "ε",
        0,
        0,
        1,
        slider=(0, 1),
        help="About 0.9 for paint, and 0.1 for bright metal.",
        when={**_OUTSIDE_FLUID, "outside_fluid": tuple(key for key, each in FLUIDS.items() if each.gas)},
    ),
    Number(
        "alpha_outside",
        "α outside",
        "α_o",
        10,
        1e-3,
        1e9,
        units.COEFFICIENT,
        (1, 2e4),
        when={**_OUTSIDE, "outside": ("alpha",)},
    ),
    *layer("wall", "s_w", WALL_MATERIALS, _OUTSIDE, _BARRIER),
    *layer("insulation", "s_i", INSULATIONS, _OUTSIDE, _BARRIER),
    replace(FOULING, when=_OUTSIDE, group=_BARRIER),
    Number("roughness", "Roughness", "e", 0, 0, 1, units.LENGTH, (0, 5e-4), usual="mm", group=MORE),
    shared.UNITS,
    Choice(
        "model",
        "Solved",
        {"along": "Along the tube", "hand": "By hand, at the mean"},
        infer=_model,
        group=OPTIONS,
        assumption=False,
    ),
    METHOD,
    ENTRANCE,
    replace(CORRECTION, infer=_correction),
    Number(
        "mu_wall",
        "Viscosity at the wall",
        "μ_w",
        None,
        *LIMITS["mu"][:2],
        units.VISCOSITY,
        help="As in the bulk if empty",
        when={"fluid": ("custom",)},
        group=OPTIONS,
    ),
    replace(
        shared.temperature("t_props", "Properties fixed at", "T", None),
        help="Mean bulk if empty",
        when={"model": ("hand",)},
        group=OPTIONS,
    ),
)
INPUTS = (*_NUMBERS_AND_CHOICES, sweep_input(_NUMBERS_AND_CHOICES, MORE))
