"""The inputs of the `plate` view."""

from collections.abc import Mapping
from dataclasses import replace

from turbheat.base import units
from turbheat.flat_plate.layer import LAWS, RECOMMENDED
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Input, Number, Values

_SIZE, _LAWS = "Width, sides and unheated start", "Transition and law"
_SIDES = {"1.0": "1", "2.0": "2", "two": "2"}  # other spellings, besides the options' titles
_KNOWN = {"t_wall": "Temperature", "heat_flux": "Heat flux", "power": "Power"}


def _wall(given: Mapping[str, object], _: Values) -> str | None:
    """A heater gives a uniform flux, unless the wall is said to be at one temperature."""
    return "flux" if given.keys() & {"heat_flux", "power", "given"} and given.get("given") != "t_wall" else None


def _known(each: Number) -> Number:
    return replace(each, when={"given": (each.name,)})


_REAL: tuple[Input, ...] = (
    Choice("given", "Known at the wall", _KNOWN, assumption=False),
    _known(
        replace(shared.temperature("t_wall", "Wall temperature", "T_w", 60), help="Its mean, if the flux is uniform")
    ),
    _known(Number("heat_flux", "Heat flux", "q_w", 500, -1e9, 1e9, units.HEAT_FLUX, help="From each side")),
    _known(Number("power", "Power", "Q", 500, -1e12, 1e12, units.HEAT_RATE, help="From the whole plate")),
    Number("width", "Width", "b", 1, 1e-5, 1e6, units.LENGTH, group=_SIZE),
    Choice("sides", "Sides in the stream", {"1": "One", "2": "Both"}, lambda text: _SIDES.get(text, ""), group=_SIZE),
    Number("unheated", "Unheated start", "x₀", 0, 0, 1e6, units.LENGTH, group=_SIZE, assumption=False),
    Number(
        "emissivity",
        "Emissivity",
        "ε",
        None,
        0,
        1,
        help="for radiation to surroundings at the stream's temperature",
        when=shared.GASES,
        group="Radiation",
    ),
)
_RE_TRANSITION = shared.dimensionless("re_transition", "Transition at", 5e5, (5e4, 5e6))
INPUTS = (
    *shared.stream_inputs(
        shared.dimensionless("re", "Reynolds number", 2e6, (1e4, 1e9)),
        shared.dimensionless("pr", "Prandtl number", 0.71, (0.004, 1000)),
        replace(shared.temperature("temperature", "Free stream", "T_∞", 20), noun="stream's temperature"),
        replace(shared.VELOCITY, label="Velocity", symbol="u_∞"),
        shared.LENGTH,
    ),
    replace(shared.WALL, infer=_wall),
    *(replace(each, when=shared.REAL | dict(each.when)) for each in _REAL),
    replace(_RE_TRANSITION, low=1e3, high=1e8, group=_LAWS, noun="Reynolds number of the transition"),
    Choice(
        "law",
        "Law",
        {RECOMMENDED: "Recommended"} | {name: law.title for name, law in LAWS.items()},
        group=_LAWS,
        assumption=False,
    ),
    Choice(
        "model",
        "Model",
        {"along": "Detailed", "hand": "Textbook"},
        help="Detailed follows a liquid's viscosity across the layer; Textbook takes the film temperature",
        when=shared.REAL | {"law": (RECOMMENDED,)},
        settled={"law": dict.fromkeys(LAWS, "hand")},
        group=_LAWS,
        assumption=False,
    ),
    shared.UNITS,
)
