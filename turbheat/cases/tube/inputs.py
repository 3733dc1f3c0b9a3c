"""The inputs of the `tube` view."""

from dataclasses import replace
from typing import Any

from turbheat.base import units
from turbheat.cases.tube import inference
from turbheat.convection.materials import INSULATIONS, WALL_MATERIALS
from turbheat.convection.pipe_sizes import PIPE_SIZES, pipe_size
from turbheat.fluids import FLUIDS, find
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Input, Number
from turbheat.inputs.passage import CORRECTION, ENTRANCE, FOULING, INLET, METHOD, OPTIONS, layer
from turbheat.report.sweep import sweep_inputs
from turbheat.tube.arguments import FLUXES, LIMITS

MORE, _BARRIER = "Shape, roughness and what if", "Wall, insulation and fouling"
UNKNOWNS = {
    "t_out": "The outlet temperature",
    "length": "The length",
    "flow": "The flow",
    "diameter": "The diameter",
    "t_wall": "The wall temperature",
    "heat_flux": "The heat flux",
    "pressure_drop": "The pressure drop",
    "alpha": "α, from measurements",
    "condensate": "A steam line's loss",
}
When = dict[str, Any]  # the options of each choice under which an input applies


def _unless(*unknowns: str) -> When:
    """Where none of these is to be found. A steam line has few inputs, so it is always among them."""
    return {"find": tuple(name for name in UNKNOWNS if name not in (*unknowns, "condensate"))}


_STREAM, _HEATED = _unless(), {"wall": ("temperature", "flux", "outside")}
_FLUX = {"wall": ("flux",), **_unless("heat_flux")}
_BORE = {"shape": ("round", "annulus"), "find": (*_unless("diameter")["find"], "condensate")}
_NO_PIPE_SIZE = {"pipe_size": ("none", None)}
_OUTSIDE = {"wall": ("outside",)}
_OUTSIDE_FLUID = {**_OUTSIDE, "outside": ("fluid",)}


def _size(name: str, label: str, symbol: str, default: float, shape: str) -> Number:
    return replace(shared.DIAMETER, name=name, label=label, symbol=symbol, default=default, when={"shape": (shape,)})


def _temperature(name: str, label: str, symbol: str, default: float | None, when: When) -> Number:
    return replace(shared.temperature(name, label, symbol, default), when=when)


def _number(name: str, label: str, symbol: str, default: float | None, quantity: units.Quantity) -> Number:
    """An input with the library's limits."""
    return Number(name, label, symbol, default, *LIMITS[name][:2], quantity)


def _speed(each: Number) -> Number:
    return replace(each, when={"given": (each.name,), **_unless("flow")})


def _heat(name: str, label: str, symbol: str, default: float, quantity: units.Quantity) -> Number:
    when = {**_FLUX, "heat_given": (name,)}
    return replace(
        _number(name, label, symbol, default, quantity),
        noun=name.replace("_", " "),
        help="Negative cools the fluid.",
        when=when,
    )


def _fluid_detail(each: Input) -> Input:
    """A tube that is not heated needs no c_p or λ."""
    if isinstance(each, Choice) and each.name == "pr_replaces":
        each = replace(each, settled={"wall": {"none": "none"}})
    return replace(each, when={**each.when, **_HEATED}) if each.name in ("cp", "k", "pr_replaces") else each


_STREAM_AND_SIZE: tuple[Input, ...] = (
    Choice("find", "Find", UNKNOWNS, infer=inference.unknown, assumption=False),
    Choice(
        "wall",
        "At the wall",
        inference.WALLS,
        infer=inference.wall,
        offered={"find": {"alpha": _HEATED["wall"]}},
        when=_unless("t_wall", "heat_flux"),
        settled={"find": {"t_wall": "temperature", "heat_flux": "flux", "condensate": "outside"}},
    ),
    replace(
        shared.FLUID,
        alias=lambda name: "steam" if inference.is_saturated_steam(name) else find(name).key,
        when=_STREAM,
        settled={"find": {"condensate": "steam"}},
    ),
    *map(_fluid_detail, shared.FLUID_DETAILS),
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
    Choice(
        "shape",
        "Shape",
        inference.SHAPES,
        infer=inference.shape,
        when=_STREAM,
        settled={"find": {"condensate": "round"}},
        group=MORE,
    ),
    Choice(
        "pipe_size",
        "Nominal pipe size",
        {"none": "None: give the diameter", **{name: name for name in PIPE_SIZES}},
        alias=lambda text: pipe_size(text).name,
        help="Steel pipe. In surroundings its wall counts too.",
        when=_BORE,
        group=MORE,
    ),
    replace(shared.DIAMETER, when=_BORE | _NO_PIPE_SIZE),
    _size("core", "Core diameter", "d_i", 0.02, "annulus"),
    _size("width", "Width", "b", 0.05, "rectangle"),
    _size("height", "Height", "H", 0.025, "rectangle"),
    replace(shared.LENGTH, default=4, slider=(0.1, 100), when={"find": (*_unless("length")["find"], "condensate")}),
    _temperature("t_in", "Inlet temperature", "T_in", 30, _STREAM),
)

_WALL: tuple[Input, ...] = (
    Choice(
        "heated",
        "Heated wall",
        {"inner": "The core's", "outer": "The outer one"},
        infer=lambda given, values: "outer" if values["wall"] == "outside" else None,
        when={"shape": ("annulus",), **_HEATED},
    ),
    _temperature("t_wall", "Wall temperature", "T_w", 90, {"wall": ("temperature",), **_unless("t_wall")}),
    Choice(
        "heat_given",
        "Heat given as",
        {
            "heat_flux": "Flux",
            "power": "Total power",
            "wall_difference": "Wall less bulk temperature",
            "balance": "By the two temperatures",
        },
        infer=inference.heat,
        offered={"find": dict.fromkeys(_unless("alpha")["find"], FLUXES)},
        when=_FLUX,
        assumption=False,
    ),
    replace(_heat("heat_flux", "Heat flux in", "q_w", 1e5, units.HEAT_FLUX), slider=(1e2, 1e6), usual="kW/m²"),
    replace(_heat("power", "Power in", "Q", 5e4, units.HEAT_RATE), slider=(10, 1e6), usual="kW"),
    replace(_heat("wall_difference", "Wall less bulk", "ΔT", 20, units.TEMPERATURE_DIFFERENCE), slider=(1, 200)),
    Choice(
        "flux_shape",
        "Flux along the tube",
        {"uniform": "Uniform", "sine": "A half sine", "rising": "Rising from zero"},
        when={"wall": ("flux",), "heat_given": ("heat_flux", "power", "balance", None)},
        assumption=False,
    ),
    _temperature("t_outside", "Temperature outside", "T_o", 10, _OUTSIDE),
    Choice("outside", "Outside", {"fluid": "A fluid", "alpha": "A given α"}, when=_OUTSIDE, assumption=False),
    Choice(
        "outside_fluid",
        "Fluid outside",
        {key: FLUIDS[key].title for key in dict.fromkeys(["air", *FLUIDS])},
        lambda name: find(name).key,
        when=_OUTSIDE_FLUID,
    ),
    replace(
        _number("outside_velocity", "Cross-flow", "u_o", 0, units.VELOCITY),
        slider=(0, 20),
        help="0 is a still fluid.",
        when=_OUTSIDE_FLUID,
    ),
    replace(
        _number("emissivity", "Emissivity", "ε", 0, units.NUMBER),
        slider=(0, 1),
        help="About 0.9 for paint, and 0.1 for bright metal.",
        when={**_OUTSIDE_FLUID, "outside_fluid": tuple(key for key, each in FLUIDS.items() if each.gas)},
    ),
    replace(
        _number("alpha_outside", "α outside", "α_o", 10, units.COEFFICIENT),
        slider=(1, 2e4),
        when={**_OUTSIDE, "outside": ("alpha",)},
    ),
)

_KNOWN_RESULTS: tuple[Input, ...] = (
    Choice(
        "known",
        "Found from",
        {
            "t_out": "The outlet temperature",
            "pressure_drop": "The pressure drop",
            "t_wall_out": "The wall at the outlet",
        },
        noun="result that is given",
        when={"find": ("length", "flow", "diameter", "heat_flux"), **_HEATED},
        settled={"wall": {"none": "pressure_drop"}},
        offered={
            "wall": dict.fromkeys(("temperature", "outside"), ("t_out", "pressure_drop")),
            "heat_given": {"wall_difference": ("t_out", "pressure_drop")},
            "find": {"heat_flux": ("t_out", "t_wall_out")},
        },
        assumption=False,
    ),
    _temperature(
        "t_out", "Outlet temperature", "T_out", 50, {**_unless("t_out", "pressure_drop"), "known": ("t_out", None)}
    ),
    replace(
        _number("pressure_drop", "Pressure drop", "Δp", 2000, units.PRESSURE),
        slider=(10, 1e6),
        usual="kPa",
        when={"find": ("length", "flow", "diameter"), "known": ("pressure_drop",)},
    ),
    _temperature(
        "t_wall_out",
        "Wall temperature at the outlet",
        "T_w",
        65,
        {
            "wall": ("flux",),
            **_unless("t_out", "pressure_drop"),
            "heat_given": ("heat_flux", "power", "balance", None),
            "known": ("t_wall_out", None),
        },
    ),
)

_WALL_THICKNESS, *_WALL_MATERIAL = layer("wall", "s_w", WALL_MATERIALS, _HEATED, _BARRIER)
_FOLDED: tuple[Input, ...] = (
    replace(_WALL_THICKNESS, when=_HEATED | _NO_PIPE_SIZE),
    *_WALL_MATERIAL,
    *layer("insulation", "s_i", INSULATIONS, _OUTSIDE, _BARRIER),
    replace(FOULING, when=_HEATED, group=_BARRIER),
    replace(
        _number("roughness", "Roughness", "e", 0, units.LENGTH), slider=(0, 5e-4), usual="mm", when=_STREAM, group=MORE
    ),
    shared.UNITS,
    Choice(
        "model",
        "Solved",
        {"along": "Detailed", "hand": "Textbook"},
        infer=inference.model,
        when=_STREAM,
        group=OPTIONS,
        assumption=False,
    ),
    replace(METHOD, when=_STREAM),
    replace(
        _number("alpha_inside", "α inside", "α", None, units.COEFFICIENT),
        help="From the law if empty",
        when=_STREAM | _HEATED,
        group=OPTIONS,
    ),
    replace(ENTRANCE, when=_STREAM),
    INLET,
    replace(CORRECTION, infer=inference.correction, when=_STREAM | _HEATED),
    replace(
        _number("mu_wall", "Viscosity at the wall", "μ_w", None, units.VISCOSITY),
        help="As in the bulk if empty",
        when={"fluid": ("custom",), **_HEATED},
        group=OPTIONS,
    ),
    replace(
        _temperature("t_props", "Properties fixed at", "T", None, {"model": ("hand",)}),
        noun="temperature of the properties",
        help="Mean bulk if empty",
        group=OPTIONS,
    ),
)
_ALL = (*_STREAM_AND_SIZE, *_WALL, *_KNOWN_RESULTS, *_FOLDED)
INPUTS = (*_ALL, *sweep_inputs(_ALL, MORE))
