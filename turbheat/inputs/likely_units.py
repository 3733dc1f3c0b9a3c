"""Warnings of a number that is allowed, but looks as if it were meant in another unit."""

from collections.abc import Collection

from turbheat.base.messages import Guard
from turbheat.base.units import ZERO_CELSIUS
from turbheat.fluids import FLUIDS
from turbheat.inputs.declared import Choice, Values


def _degrees(name: str) -> str:
    return {"celsius": "C", "kelvin": "K", "fahrenheit": "F"}.get(name.strip().casefold(), name)


# For each input, the bare values past which another unit was more likely meant.
_SIZES = {"diameter": 4, "outer_diameter": 4, "core": 4, "roughness": 0.02, "wall_thickness": 0.4}
_SIZES |= {"height": 10, "insulation_thickness": 2}
_NAMES_OF_TEMPERATURES = (
    *("temperature", "t_in", "t_out", "t_wall", "t_wall_out", "t_props", "t_outside", "t_surroundings", "t_end"),
    *("outer_t_in", "outer_t_out"),
)
DEGREES = {"C": "°C", "K": "K", "F": "°F"}
TEMPERATURES = Choice("temperatures", "Unit of bare temperatures", DEGREES, alias=_degrees)
_NEAR_THE_ROOM = (250, 370)  # K


def unit_guards(values: Values) -> list[Guard]:
    """Metres that look like millimetres, °C that look like kelvin, and joules that look like kilojoules."""
    given = {name for name, value in values.items() if value is not None}
    metres = "The {size} is {number:.6} m. If you meant millimetres, write {number:.6} mm."
    joules = "The specific heat is {cp:.6} J/(kg·K). If you meant kilojoules, write {cp:.6} kJ/(kg·K)."
    return [
        *(
            Guard(values[name] >= limit, metres, size=name.replace("_", " "), number=values[name])
            for name, limit in _SIZES.items()
            if name in given
        ),
        *(_kelvin(values, name) for name in _NAMES_OF_TEMPERATURES if name in given),
        *(Guard(values[name] < 20, joules, cp=values[name]) for name in ("cp", "outer_cp") if name in given),
    ]


def looks_like_kelvin(coldest: float, fluid: object) -> bool:
    """Whether a case's coldest temperature, read as kelvin, is near a room's, and the fluid could flow at it."""
    if not _NEAR_THE_ROOM[0] <= coldest <= _NEAR_THE_ROOM[1]:
        return False
    return not (isinstance(fluid, str) and fluid in FLUIDS) or FLUIDS[fluid].span().low <= coldest


def bare_temperature_guard(values: Values) -> Guard:
    """For a case whose temperatures were all written without a unit, as a command may have them."""
    names = [name for name in _NAMES_OF_TEMPERATURES if values.get(name) is not None]
    coldest = min((values[name] for name in names), default=0)
    return Guard(
        looks_like_kelvin(coldest, values.get("fluid")) and not any(_kelvin(values, name).applies for name in names),
        "The coldest temperature is {t:.6} °C, which looks like kelvin. Write {t:.6} K or {t:.6} C to say which.",
        t=coldest,
    )


def kelvin_hint(values: Values, given: Collection[str]) -> str:
    """What to add to a refusal, if the bare temperatures that were `given` look like kelvin."""
    typed = {name: value for name, value in values.items() if name in given or name not in _NAMES_OF_TEMPERATURES}
    guards = [_kelvin(typed, name) for name in _NAMES_OF_TEMPERATURES if typed.get(name) is not None]
    return next((each.message for each in (bare_temperature_guard(typed), *guards) if each.message), "")


def _kelvin(values: Values, name: str) -> Guard:
    celsius, side = values[name], "outer_" if name.startswith("outer_") else ""
    ends_in_15 = (celsius > 220) & (abs(celsius % 1 - 0.15) < 1e-6)
    is_plain_water = values.get(f"{side}fluid") == "water" and values.get(f"{side}pressure") is None
    is_bulk = name in ("temperature", "t_in", "outer_t_in")
    return Guard(
        ends_in_15 | ((celsius >= 273) & (is_plain_water and is_bulk)),
        "A temperature is {number:.6} °C. If you meant kelvin, which is {meant:.6} °C, write {number:.6} K.",
        number=celsius,
        meant=celsius - ZERO_CELSIUS,
    )
