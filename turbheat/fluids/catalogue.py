"""The fluids, their sources and the names that they answer to."""

import unicodedata

from turbheat.base.arguments import must_be
from turbheat.base.errors import InputError
from turbheat.base.text import quoted
from turbheat.fluids import liquids, metals, sources
from turbheat.fluids.fluid import Fluid
from turbheat.fluids.metals import Formulas
from turbheat.fluids.records import Span
from turbheat.fluids.tables import Table


def _gas(key: str, title: str, note: str = "Gas from −100 to 1000 °C and 0.01 to 100 bar.") -> Fluid:
    return Fluid(key, title, sources.COOLPROP, note, Table(key), gas=True, pressures=(1e3, 1e7))


def _glycol(key: str, title: str) -> Fluid:
    note = (
        "Up to 60 % glycol by mass in water, from the freezing point to 100 °C. Viscosity is least certain when cold."
    )
    return Fluid(key, title, sources.MELINDER, note, Table(key), fractions=(0.0, 0.6))


# Each fluid, then what else it is called besides its key and its title.
_ENTRIES = [
    (
        Fluid(
            "water",
            "Water",
            sources.COOLPROP,
            "Liquid from 0 to 300 °C. With no pressure given it is at 1 atm, or saturated above 100 °C.",
            Table("water"),
            pressures=(1e4, 2e7),
            saturated=Table("water_saturated"),
        ),
        "H2O",
    ),
    (
        Fluid(
            "seawater",
            "Seawater",
            sources.SHARQAWY,
            "With 35 g of salt in a kilogram, from 0 °C to its boiling point at 1 atm, 100.6 °C.",
            Table("seawater"),
        ),
        "salt water",
    ),
    (_gas("air", "Air", "Dry air from −100 to 1000 °C and 0.01 to 100 bar."), "dry air"),
    (_gas("nitrogen", "Nitrogen"), "N2"),
    (
        _gas(
            "carbon_dioxide",
            "Carbon dioxide",
            "Gas from −50 °C or its dew point to 1000 °C. Above 60 bar the data keep clear of the critical point.",
        ),
        "CO2, R744",
    ),
    (_gas("helium", "Helium"), "He"),
    (_gas("hydrogen", "Hydrogen", "Gas from −100 to 700 °C and 0.01 to 100 bar."), "H2"),
    (_gas("argon", "Argon", "Gas from −50 to 1000 °C and 0.01 to 100 bar."), "Ar"),
    (
        _gas("steam", "Steam", "Dry steam from its dew point to 900 °C, and 0.01 to 100 bar."),
        "water vapour, water vapor, superheated steam",
    ),
    (_glycol("ethylene_glycol", "Ethylene glycol solution"), "MEG, EG, monoethylene glycol"),
    (_glycol("propylene_glycol", "Propylene glycol solution"), "MPG, PG, monopropylene glycol"),
    (
        Fluid(
            "pure_ethylene_glycol",
            "Pure ethylene glycol",
            sources.PERRY,
            "Without water, from its freezing point, −13 °C, to its boiling point at 1 atm, 197 °C.",
            Formulas(liquids.ethylene_glycol, Span(260.15, 470.45, "freezes", "boils")),
        ),
        "pure MEG, pure EG, pure glycol, ethylene glycol (pure), ethanediol",
    ),
    (
        Fluid(
            "glycerin",
            "Glycerin",
            sources.VDI,
            "Without water, from 0 to 100 °C; below 18 °C it is supercooled. The specific heat is from Zábranský et "
            "al. (1996), extrapolated below 20 °C, and the viscosity from Cheng (2008).",
            Formulas(liquids.glycerin, Span(273.15, 373.15, "", "")),
        ),
        "glycerine, glycerol",
    ),
    (
        Fluid(
            "ethanol",
            "Ethanol",
            sources.COOLPROP,
            "Liquid from −50 °C to its boiling point at 1 atm, 78 °C.",
            Table("ethanol"),
        ),
        "ethyl alcohol, EtOH, C2H5OH",
    ),
    (
        Fluid(
            "oil",
            "Oil (Therminol 66)",
            sources.EASTMAN,
            "A synthetic heat-transfer oil, from 0 to 345 °C.",
            Table("oil"),
        ),
        "Therminol 66, T66, thermal oil, heat-transfer oil",
    ),
    (
        Fluid(
            "engine_oil",
            "Engine oil",
            sources.INCROPERA,
            "The unused oil of the textbooks, from 0 to 157 °C. It is as viscous as SAE 50: most modern oils are "
            "thinner.",
            Formulas(liquids.engine_oil, Span(273.0, 430.0, "", "")),
        ),
        "unused engine oil, engine oil (unused), motor oil",
    ),
    (
        Fluid(
            "solar_salt",
            "Solar salt",
            sources.ZAVOICO,
            "Molten, 60 % NaNO₃ and 40 % KNO₃ by mass, from 260 to 600 °C. Another source has a conductivity of "
            "0.45 W/(m·K), up to 19 % lower.",
            Formulas(liquids.solar_salt, Span(533.15, 873.15, "", "")),
        ),
        "nitrate salt, NaNO3-KNO3",
    ),
    (
        Fluid(
            "sodium",
            "Sodium",
            sources.FINK_LEIBOWITZ,
            "Liquid from its melting point, 98 °C, to its boiling point at 1 atm, 883 °C.",
            Formulas(metals.sodium, Span(371.0, 1156.0, "freezes", "boils")),
        ),
        "Na, liquid sodium",
    ),
    (
        Fluid(
            "nak",
            "Sodium–potassium (NaK)",
            sources.FOUST,
            "The eutectic, with 78 % potassium by mass, from 20 to 680 °C. The conductivity is extrapolated below "
            "150 °C, and sources differ by up to 30 % in the viscosity.",
            Formulas(metals.nak, Span(293.15, 953.15, "", "")),
        ),
        "NaK-78, sodium-potassium, sodium-potassium eutectic",
    ),
    (
        Fluid(
            "lead",
            "Lead",
            sources.NEA,
            "Liquid from its melting point, 327 °C, to 1027 °C. Older tables give a lower conductivity when hot.",
            Formulas(metals.lead, Span(600.6, 1300.0, "freezes", "")),
        ),
        "Pb, liquid lead",
    ),
    (
        Fluid(
            "lead_bismuth",
            "Lead–bismuth eutectic",
            sources.NEA,
            "Liquid from its melting point, 125 °C, to 927 °C.",
            Formulas(metals.lead_bismuth, Span(398.0, 1200.0, "freezes", "")),
        ),
        "LBE, PbBi",
    ),
    (
        Fluid(
            "mercury",
            "Mercury",
            sources.IAEA,
            "Liquid from 0 °C to its boiling point at 1 atm, 357 °C. One table has a conductivity 16 % higher at "
            "200 °C.",
            Formulas(metals.mercury, Span(273.15, 629.75, "", "boils")),
        ),
        "Hg",
    ),
]


def _plain(name: str) -> str:
    """Letters and digits alone, in lower case. NFKC turns a subscript into its digit."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))


FLUIDS = {fluid.key: fluid for fluid, _ in _ENTRIES}
_NAMES = {_plain(name): fluid for fluid, others in _ENTRIES for name in (fluid.key, fluid.title, *others.split(","))}


def find(name: str) -> Fluid:
    """The fluid of that name, whatever its case, spaces, hyphens and subscripts."""
    if isinstance(name, str) and (fluid := _NAMES.get(_plain(name))):
        return fluid
    raise InputError(must_be("fluid", f"one of {', '.join(FLUIDS)}", quoted(name)), "fluid")
