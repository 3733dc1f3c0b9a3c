"""Units as people type them. A table, because importing Pint would slow the page's start; the tests hold it to Pint."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING

from turbheat.base.text import quoted

if TYPE_CHECKING:
    from turbheat.base.arguments import Floats

ZERO_CELSIUS = 273.15

_FOOT, _POUND, _HOUR, _BTU = 0.3048, 0.45359237, 3600, 1055.05585262
_GALLON = 231 * 0.0254**3  # US
_PSI = _POUND * 9.80665 / 0.0254**2
_KCAL = 4186.8  # the International Table's
_ALIASES = {
    **dict.fromkeys(("celsius", "oc"), "C"),
    **dict.fromkeys(("inch", "inches", '"', "′′"), "in"),
    **dict.fromkeys(("foot", "feet"), "ft"),
    **dict.fromkeys(("meter", "meters", "metre", "metres"), "m"),
    "fahrenheit": "F",
    "kelvin": "K",
    **dict.fromkeys(("lpm", "liter/min", "litre/min", "lit/min"), "L/min"),
    **dict.fromkeys(("knot", "knots", "kt", "kts"), "kn"),
    **dict.fromkeys(("cc/min", "ccm"), "cm3/min"),
    **dict.fromkeys(("sec", "second", "seconds"), "s"),
    "gal/min": "gpm",
    "ft3/min": "cfm",
    "um": "μm",
    **{unit + word: f"{unit}H2O" for unit in ("mm", "cm", "in") for word in ("wc", "wg", "water", "ofwater")},
    **{unit + word: f"{unit}Hg" for unit in ("mm", "cm", "in") for word in ("ofhg", "mercury", "ofmercury")},
    "psia": "psi",
    "bara": "bar",
}


def kelvin(celsius: "Floats") -> "Floats":
    return celsius + ZERO_CELSIUS


def celsius(kelvin: "Floats") -> "Floats":
    return kelvin - ZERO_CELSIUS


@dataclass(frozen=True, eq=False)
class Quantity:
    """A kind of quantity. A bare number is in the first of its `units`, which give each one's size in that unit."""

    name: str
    units: Mapping[str, float]
    us: str = ""
    zeros: Mapping[str, float] = field(default_factory=dict)  # what each scale reads where the first reads 0

    @property
    def si(self) -> str:
        return next(iter(self.units))

    @property
    def key(self) -> str:
        """What a message's template calls it."""
        return next(name.lower() for name, each in globals().items() if each is self)

    def unit(self, system: str) -> str:
        return self.us if system == "us" and self.us else self.si

    def express(self, value: "Floats", system: str) -> "Floats":
        return self.reading(value, self.unit(system))

    def fitting(self, value: float, system: str) -> str:
        """The unit in which an engineer would say `value`: kW, mm, kPa."""
        rounded = abs(float(f"{value:.4g}"))
        steps = _PREFIXED.get((self, system == "us" and bool(self.us)), {})
        fitting = [unit for unit, least in steps.items() if rounded >= least]
        return fitting[-1] if fitting and rounded else self.unit(system)

    def reading(self, value: "Floats", unit: str) -> "Floats":
        return value / self.units[unit] + self.zeros.get(unit, 0)

    def spelling(self, typed: str) -> str:
        """Its own name for a unit. Raises UnitError for a unit of another kind."""
        return _find(self, typed)

    def knows(self, typed: str) -> bool:
        return bool(_matches(typed, list(self.units)))

    def convert(self, value: float, typed: str) -> float:
        """`value`, typed in some unit, in the first one. Raises UnitError for a unit of another kind."""
        unit = _find(self, typed)
        # Rounded, so that 363.15 K is 90 °C in a link and not 89.99999999999997.
        converted = (value - self.zeros.get(unit, 0)) * self.units[unit]
        return round(converted, 10) if self.zeros else float(f"{converted:.15g}")


class UnitError(ValueError):
    """A unit that does not fit. The message says what it is."""


NUMBER = Quantity("a pure number", {"": 1})
FRACTION = Quantity("a fraction", {"": 1, "%": 0.01})
LENGTH = Quantity("length", {"m": 1, "cm": 1e-2, "mm": 1e-3, "µm": 1e-6, "km": 1e3, "in": 0.0254, "ft": _FOOT}, "ft")
THICKNESS = Quantity("length", LENGTH.units, "in")
TEMPERATURE = Quantity(
    "temperature", {"°C": 1, "K": 1, "°F": 5 / 9, "°R": 5 / 9}, "°F", {"K": ZERO_CELSIUS, "°F": 32, "°R": 491.67}
)
VELOCITY = Quantity(
    "velocity",
    {"m/s": 1, "cm/s": 1e-2, "mm/s": 1e-3, "km/h": 1 / 3.6, "ft/s": _FOOT, "ft/min": _FOOT / 60, "mph": 0.44704}
    | {"kn": 1852 / _HOUR},
    "ft/s",
)
MASS_FLOW = Quantity(
    "mass flow",
    {"kg/s": 1, "g/s": 1e-3, "kg/min": 1 / 60, "kg/h": 1 / _HOUR, "t/h": 1e3 / _HOUR}
    | {"lb/s": _POUND, "lb/min": _POUND / 60, "lb/h": _POUND / _HOUR},
    "lb/s",
)
CONDENSATE_FLOW = Quantity("mass flow", MASS_FLOW.units, "lb/h")
PRESSURE = Quantity(
    "pressure",
    {"Pa": 1, "mPa": 1e-3, "hPa": 1e2, "kPa": 1e3, "MPa": 1e6, "mbar": 1e2, "bar": 1e5, "atm": 101325, "psi": _PSI},
    "psi",
)
# A gauge reads 0 at one standard atmosphere.
_GAUGES = {"barg": 1e5, "kPag": 1e3, "psig": _PSI}
ABSOLUTE_PRESSURE = Quantity(
    "pressure", {**PRESSURE.units, **_GAUGES}, "psi", {unit: -101325 / size for unit, size in _GAUGES.items()}
)
# The conventional columns of water and of mercury, in which a flow meter is often read.
_COLUMNS = {"H₂O": 9806.65, "Hg": 133322.387415}  # Pa/m
METER_PRESSURE = Quantity(
    "pressure",
    {**PRESSURE.units}
    | {u + liquid: LENGTH.units[u] * p for liquid, p in _COLUMNS.items() for u in ("mm", "cm", "in")},
    "psi",
)
HEAT_FLUX = Quantity(
    "heat flux",
    {"W/m²": 1, "mW/m²": 1e-3, "kW/m²": 1e3, "MW/m²": 1e6, "W/cm²": 1e4, "Btu/(h·ft²)": _BTU / _HOUR / _FOOT**2}
    | {"kcal/(h·m²)": _KCAL / _HOUR},
    "Btu/(h·ft²)",
)
DENSITY = Quantity("density", {"kg/m³": 1, "g/cm³": 1e3, "kg/L": 1e3, "lb/ft³": _POUND / _FOOT**3}, "lb/ft³")
SPECIFIC_HEAT = Quantity(
    "specific heat", {"J/(kg·K)": 1, "kJ/(kg·K)": 1e3, "Btu/(lb·°F)": _KCAL, "kcal/(kg·°C)": _KCAL}, "Btu/(lb·°F)"
)
CONDUCTIVITY = Quantity(
    "conductivity",
    {"W/(m·K)": 1, "mW/(m·K)": 1e-3, "Btu/(h·ft·°F)": 1.8 * _BTU / _HOUR / _FOOT} | {"kcal/(h·m·°C)": _KCAL / _HOUR},
    "Btu/(h·ft·°F)",
)
VISCOSITY = Quantity(
    "dynamic viscosity",
    {"Pa·s": 1, "mPa·s": 1e-3, "µPa·s": 1e-6, "cP": 1e-3, "kg/(m·s)": 1}
    | {"lb/(ft·s)": _POUND / _FOOT, "lb/(ft·h)": _POUND / _FOOT / _HOUR},
    "lb/(ft·h)",
)
COEFFICIENT = Quantity(
    "heat-transfer coefficient",
    {"W/(m²·K)": 1, "Btu/(h·ft²·°F)": 1.8 * _BTU / _HOUR / _FOOT**2}
    | {"kW/(m²·K)": 1e3, "kcal/(h·m²·°C)": _KCAL / _HOUR},
    "Btu/(h·ft²·°F)",
)
HEAT_RATE = Quantity("power", {"W": 1, "kW": 1e3, "MW": 1e6, "Btu/h": _BTU / _HOUR, "kcal/h": _KCAL / _HOUR}, "Btu/h")
HEAT_PER_LENGTH = Quantity(
    "power per length", {"W/m": 1, "kW/m": 1e3, "Btu/(h·ft)": _BTU / _HOUR / _FOOT}, "Btu/(h·ft)"
)
SPECIFIC_ENERGY = Quantity("specific energy", {"J/kg": 1, "kJ/kg": 1e3, "Btu/lb": _BTU / _POUND}, "Btu/lb")
TIME = Quantity("time", {"s": 1, "ms": 1e-3, "min": 60, "h": _HOUR})
POWER = Quantity("power", {"W": 1, "kW": 1e3, "MW": 1e6, "hp": 550 * _FOOT * _POUND * 9.80665}, "hp")
VOLUME_FLOW = Quantity(
    "volume flow",
    {"m³/s": 1, "m³/min": 1 / 60, "m³/h": 1 / _HOUR, "L/s": 1e-3, "L/min": 1e-3 / 60, "L/h": 1e-3 / _HOUR}
    | {"mL/s": 1e-6, "mL/min": 1e-6 / 60, "cm³/s": 1e-6, "cm³/min": 1e-6 / 60}
    | {"gpm": _GALLON / 60, "ft³/s": _FOOT**3, "cfm": _FOOT**3 / 60},
    "gpm",
)
KINEMATIC_VISCOSITY = Quantity(
    "kinematic viscosity",
    {"m²/s": 1, "mm²/s": 1e-6, "cSt": 1e-6, "ft²/s": _FOOT**2, "ft²/h": _FOOT**2 / _HOUR},
    "ft²/s",
)
TEMPERATURE_DIFFERENCE = Quantity("temperature difference", {"K": 1, "°C": 1, "°F": 5 / 9, "°R": 5 / 9}, "°F")
RESISTANCE = Quantity(
    "thermal resistance",
    {"m²·K/W": 1, "m²·K/kW": 1e-3, "h·ft²·°F/Btu": _HOUR * _FOOT**2 / _BTU / 1.8},
    "h·ft²·°F/Btu",
)
CAPACITY_RATE = Quantity("heat-capacity rate", {"W/K": 1, "kW/K": 1e3, "Btu/(h·°F)": 1.8 * _BTU / _HOUR}, "Btu/(h·°F)")
AREA = Quantity("area", {"m²": 1, "cm²": 1e-4, "mm²": 1e-6, "ft²": _FOOT**2, "in²": 0.0254**2}, "ft²")
FORCE = Quantity("force", {"N": 1, "mN": 1e-3, "kN": 1e3, "lbf": _POUND * 9.80665}, "lbf")
VOLTAGE = Quantity("voltage", {"V": 1, "mV": 1e-3, "kV": 1e3})
CURRENT = Quantity("current", {"A": 1, "mA": 1e-3})

# For a quantity, and whether in US units: each unit, with the value in SI from which it is said.
_PREFIXED: dict[tuple[Quantity, bool], dict[str, float]] = {
    (LENGTH, False): {"µm": 0, "mm": 1e-4, "m": 0.5},
    (LENGTH, True): {"in": 0, "ft": _FOOT},
    (THICKNESS, False): {"µm": 0, "mm": 1e-4, "m": 1},
    (MASS_FLOW, False): {"g/s": 0, "kg/s": 0.1},
    (CONDENSATE_FLOW, False): {"kg/h": 0},
    (MASS_FLOW, True): {"lb/h": 0, "lb/s": 0.1 * _POUND},
    (VOLUME_FLOW, False): {"mL/min": 0, "L/min": 1e-4 / 60, "m³/h": 1 / 60},
    (PRESSURE, False): {"Pa": 0, "kPa": 1e3, "MPa": 1e6},
    (HEAT_FLUX, False): {"W/m²": 0, "kW/m²": 1e3, "MW/m²": 1e6},
    (HEAT_RATE, False): {"W": 0, "kW": 1e3, "MW": 1e6},
    (HEAT_PER_LENGTH, False): {"W/m": 0, "kW/m": 1e3},
    (SPECIFIC_ENERGY, False): {"kJ/kg": 0},
    (TIME, False): {"ms": 0, "s": 0.1, "min": 120, "h": 2 * _HOUR},
    (ABSOLUTE_PRESSURE, False): {"Pa": 0, "kPa": 1e3, "MPa": 1e6},
    (POWER, False): {"W": 0, "kW": 1e3, "MW": 1e6},
    (VISCOSITY, False): {"µPa·s": 0, "mPa·s": 1e-4, "Pa·s": 1},
    (KINEMATIC_VISCOSITY, False): {"mm²/s": 0},
    (CAPACITY_RATE, False): {"W/K": 0, "kW/K": 1e3},
    (FORCE, False): {"mN": 0, "N": 0.1, "kN": 1e3},
}
QUANTITIES = [value for value in list(globals().values()) if isinstance(value, Quantity)]
# No input is of these kinds, but a message can name them.
_KINDS = {
    quantity.name: [unit for each in QUANTITIES if each.name == quantity.name for unit in each.units]
    for quantity in QUANTITIES
} | {
    "mass": ["kg", "g", "lb", "t"],
    "energy": ["J", "kJ", "Btu", "kcal"],
}


@lru_cache(maxsize=512)
def _plain(unit: str) -> str:
    """One spelling for W/(m²·K), W/m^2/K and W/m2 K."""
    text = re.sub(r"[\s()\[\]·⋅*^.°-]|(?i:deg(rees?)?)", "", unicodedata.normalize("NFKC", unit))
    above, slash, below = text.replace("hr", "h").replace("sec", "s").replace("lbm", "lb").partition("/")
    return _ALIASES.get(text.casefold(), above + slash + below.replace("/", ""))


def _matches(typed: str, units: list[str]) -> list[str]:
    """Letter case counts only where it tells units apart, as in mPa and MPa."""
    plain = _plain(typed)
    exact = [unit for unit in units if _plain(unit) == plain]
    return exact or [unit for unit in units if _loose(_plain(unit)) == _loose(plain)]


def _loose(plain: str) -> tuple[str, list[str]]:
    """Without its case, and with a compound divisor in any order and per °C as per K: W/m2C is W/(K·m²)."""
    above, _, below = plain.casefold().partition("/")
    factors = re.findall(r"(kg|lb|ft|min|btu|kw|cm|mm|.)(\d?)", below)
    return above, sorted(("k" if name == "c" and factors[1:] else name) + power for name, power in factors) or [below]


def kind_of(typed: str) -> str:
    """What a unit measures, or nothing if it is unknown."""
    return next((name for name, units in _KINDS.items() if _matches(typed, units)), "")


@lru_cache(maxsize=256)
def _find(quantity: Quantity, typed: str) -> str:
    found = _matches(typed, list(quantity.units))
    if len(found) == 1:
        return found[0]
    kind = kind_of(typed)
    if found:
        raise UnitError(f"{quoted(typed)} could be {' or '.join(found)}")
    raise UnitError(f"{quoted(typed)} is {f'a unit of {kind}' if kind else 'not a unit that turbheat knows'}")
