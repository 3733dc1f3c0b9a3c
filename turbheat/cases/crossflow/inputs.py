"""The inputs of the `crossflow` view. Each shows only where the body and the question need it."""

from collections.abc import Mapping
from dataclasses import replace

from turbheat.base import units
from turbheat.crossflow.arguments import unknown_of
from turbheat.crossflow.bodies import BODIES, RECOMMENDED
from turbheat.crossflow.cooling import SOLIDS
from turbheat.fluids.records import LIMITS
from turbheat.inputs import shared
from turbheat.inputs.declared import Choice, Input, Number, Values

COUNTS = ("rows", "columns")
USUAL_PITCH = 2  # in diameters, so that a bank of any tubes is possible before its pitches are given
_BANK, _SINGLE = {"body": ("bank",)}, {"body": ("cylinder", "square", "sphere")}
_HEATED, _COOLS = {"find": ("t_wall", "velocity")}, {"find": ("time",)}
_RADIATION, _LAW = "Radiation", "Law"
_BODIES = {"cylinder": "Cylinder", "square": "Square bar", "sphere": "Sphere", "bank": "Bank of tubes"}
_UNKNOWNS = {"heat": "The heat", "t_wall": "Wall temperature", "velocity": "The velocity", "time": "Time to cool"}
_OTHER_NAMES = {"wire": "cylinder", "tube": "cylinder", "pipe": "cylinder", "bar": "square", "ball": "sphere"}
_SOLIDS = {key: key.replace("_", " ").capitalize() for key in SOLIDS} | {"custom": "Custom properties"}
_LAWS = {
    RECOMMENDED: "Recommended",
    "churchill_bernstein": "Churchill–Bernstein",
    "hilpert": "Hilpert",
    "zukauskas": "Žukauskas",
    "whitaker": "Whitaker",
    "cengel": "Çengel",
    "ranz_marshall": "Ranz–Marshall",
    "mcadams": "McAdams",
    "gnielinski": "Gnielinski",
    "grimison": "Grimison",
}


def _unknown(given: Mapping[str, object], _: Values) -> str | None:
    """With a heat, the wall's temperature is found unless it is given too. A default stands in for the velocity."""
    if given.keys().isdisjoint(("power", "heat_flux")):
        return None
    return unknown_of(given if "t_wall" in given else {**given, "velocity": None})


def _pitch(name: str, label: str, symbol: str, help: str) -> Number:
    usual = f"{USUAL_PITCH} diameters"
    size = Number(name, label, symbol, None, 1e-5, 1e3, units.LENGTH, if_empty=lambda _: usual, usual="mm", when=_BANK)
    return replace(size, help=f"{help}; {usual} if empty")


def _solid(name: str, label: str, symbol: str, quantity: units.Quantity) -> Number:
    example, (low, high, _) = getattr(SOLIDS["copper"], name), LIMITS[name]
    return Number(f"solid_{name}", label, symbol, example, low, high, quantity, when=_COOLS | {"solid": ("custom",)})


INPUTS: tuple[Input, ...] = (
    Choice("body", "Body", _BODIES, alias=lambda text: _OTHER_NAMES.get(text.lower(), "")),
    Choice(
        "find",
        "Find",
        _UNKNOWNS,
        infer=_unknown,
        offered={"body": {"bank": ("heat", "t_wall", "velocity")}},
        assumption=False,
    ),
    replace(shared.FLUID, options={"air": "Air"} | shared.FLUID_TITLES),
    *shared.FLUID_DETAILS,
    replace(shared.temperature("temperature", "Free stream", "T_∞", 20), noun="stream's temperature"),
    replace(shared.VELOCITY, label="Velocity", symbol="u_∞", default=10, when={"find": ("heat", "t_wall", "time")}),
    replace(
        shared.DIAMETER,
        label="Diameter or side",
        noun="diameter",
        symbol="D",
        default=0.025,
        low=1e-6,
        slider=(1e-5, 1),
    ),
    replace(
        shared.LENGTH,
        default=None,
        if_empty=lambda _: "1 m",
        help="If empty, the results are for 1 m",
        when={"body": ("cylinder", "square", "bank")},
    ),
    replace(
        shared.temperature("t_wall", "Wall temperature", "T_w", 80),
        help="At the start, if the body cools",
        when={"find": ("heat", "velocity", "time")},
    ),
    Choice("given", "Heat given as", {"power": "Power", "heat_flux": "Heat flux"}, when=_HEATED, assumption=False),
    Number("power", "Power", "Q", 100, -1e12, 1e12, units.HEAT_RATE, when=_HEATED | {"given": ("power",)}),
    Number("heat_flux", "Heat flux", "q_w", 2000, -1e9, 1e9, units.HEAT_FLUX, when=_HEATED | {"given": ("heat_flux",)}),
    replace(shared.temperature("t_end", "Cools or warms to", "T_end", 30), noun="final temperature", when=_COOLS),
    Choice("solid", "Made of", _SOLIDS, lambda text: text.lower().replace("num", "nium"), noun="solid", when=_COOLS),
    _solid("rho", "Solid's density", "ρ_s", units.DENSITY),
    _solid("cp", "Solid's specific heat", "c_s", units.SPECIFIC_HEAT),
    _solid("k", "Solid's conductivity", "λ_s", units.CONDUCTIVITY),
    Choice(
        "layout",
        "Layout",
        {"inline": "In line", "staggered": "Staggered"},
        lambda text: text.lower().replace("aligned", "inline"),
        when=_BANK,
    ),
    _pitch("pitch_across", "Pitch across", "S_T", "Within a row"),
    _pitch("pitch_along", "Pitch along", "S_L", "Between rows"),
    Number("rows", "Rows crossed", "n", 10, 1, 1000, noun="number of rows", when=_BANK),
    Number("columns", "Tubes in a row", "n_T", 8, 1, 1e4, noun="number of tubes in a row", when=_BANK),
    Number("emissivity", "Emissivity", "ε", None, 0, 1, when=_SINGLE | shared.GASES, group=_RADIATION),
    replace(
        shared.temperature("t_surroundings", "Surroundings", "T_o", None),
        noun="temperature of the surroundings",
        help="At the stream's temperature if empty",
        when=_SINGLE | shared.GASES,
        group=_RADIATION,
    ),
    Choice(
        "law",
        "Law",
        _LAWS,
        offered={"body": {key: (RECOMMENDED, *each.laws) for key, each in BODIES.items()}},
        group=_LAW,
        assumption=False,
    ),
    Number(
        "mu_wall",
        "Viscosity at the wall",
        "μ_w",
        None,
        *LIMITS["mu"][:2],
        units.VISCOSITY,
        help="As in the stream if empty",
        when={"fluid": ("custom",)},
        group=_LAW,
    ),
    shared.UNITS,
)
