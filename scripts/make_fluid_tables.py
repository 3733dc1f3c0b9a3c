"""Write turbheat/fluids/data/*.json from CoolProp. Run with no arguments; docs/fluids.md describes the tables."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import CoolProp
import numpy as np
from CoolProp.CoolProp import AbstractState, PropsSI
from scipy.optimize import brentq

from turbheat.base.arguments import Array
from turbheat.base.units import ZERO_CELSIUS
from turbheat.fluids import FLUIDS
from turbheat.fluids.fluid import ATMOSPHERE
from turbheat.fluids.tables import DATA

LIMIT_TOLERANCE = 0.01  # K
IDEAL_BELOW = 1e4  # Pa: a permanent gas needs no node at a lower pressure, as its first cell continues there
NO_CHANGE = ("", 0.0, 0.0)


@dataclass(frozen=True)
class Recipe:
    name: str
    settings: list[float]  # the pressures or fractions from which the nodes are chosen
    limits: Callable[[float], tuple[float, float]]  # K, at a setting
    state: Callable[[float, float], AbstractState]  # at a temperature and a setting
    below: tuple[str, float, float] = NO_CHANGE  # a change of phase, and the settings between which it is the limit
    above: tuple[str, float, float] = NO_CHANGE
    gas: bool = False
    tolerance: float = 0.002  # for each axis; the errors of the two can add


def rounded(values: Any, digits: int) -> Any:
    return np.vectorize(lambda value: float(f"{value:.{digits}g}"))(values).tolist()


def pressures(key: str, *corners: float, low: float = IDEAL_BELOW) -> list[float]:
    """Candidates up to the fluid's highest. A corner in its limits must be one, or interpolation would cut it."""
    _, high = FLUIDS[key].pressures or (ATMOSPHERE, ATMOSPHERE)
    spread = rounded([*np.geomspace(low, high, 400), *np.linspace(low, high, 100)], 3)
    return sorted({*spread, ATMOSPHERE, *rounded([low, *corners], 7)})


def single_phase(name: str, phase: Any) -> Callable[[float, float], AbstractState]:
    fluid = AbstractState("HEOS", name)
    fluid.specify_phase(phase)  # or CoolProp refuses states on the saturation and melting lines

    def state(temperature: float, pressure: float) -> AbstractState:
        fluid.update(CoolProp.PT_INPUTS, pressure, temperature)
        return fluid

    return state


def water() -> Iterator[Recipe]:
    low, high = ZERO_CELSIUS, ZERO_CELSIUS + 300
    liquid, freezes = single_phase("Water", CoolProp.iphase_liquid), ("freezes", 0.0, 1e9)
    corner = PropsSI("P", "T", high, "Q", 0, "Water")

    def limits(pressure: float) -> tuple[float, float]:
        return low, PropsSI("T", "P", pressure, "Q", 0, "Water") if pressure < corner else high

    def saturated(temperature: float, pressure: float) -> AbstractState:
        return liquid(temperature, max(pressure, PropsSI("P", "T", max(temperature, 300), "Q", 0, "Water")))

    yield Recipe("water", pressures("water", corner), limits, liquid, freezes, ("boils", 0.0, round(corner)))
    yield Recipe("water_saturated", [ATMOSPHERE], lambda _: (low, high), saturated, freezes, tolerance=2e-4)


def permanent_gas(key: str, coldest: float = -100, hottest: float = 1000) -> Recipe:
    gas = single_phase(key.title(), CoolProp.iphase_gas)
    return Recipe(key, pressures(key), lambda _: (ZERO_CELSIUS + coldest, ZERO_CELSIUS + hottest), gas, gas=True)


def steam() -> Recipe:
    def limits(pressure: float) -> tuple[float, float]:
        return PropsSI("T", "P", pressure, "Q", 1, "Water"), ZERO_CELSIUS + 900  # where the law for k ends

    gas = single_phase("Water", CoolProp.iphase_gas)
    return Recipe("steam", pressures("steam", low=1e3), limits, gas, ("condenses", 0.0, 1e9), gas=True)


def gases() -> Iterator[Recipe]:
    yield from map(permanent_gas, ("air", "nitrogen", "helium"))
    yield permanent_gas("hydrogen", hottest=700)  # its equation of state ends at 1000 K
    yield permanent_gas("argon", coldest=-50)  # clear of the critical point
    yield steam()

    high = ZERO_CELSIUS + 1000
    first, last = PropsSI("P", "T", ZERO_CELSIUS - 50, "Q", 1, "CO2"), 60e5

    def limits(pressure: float) -> tuple[float, float]:
        dew = PropsSI("T", "P", min(max(pressure, first), last), "Q", 1, "CO2")
        # From 60 bar, a straight line to 70 °C at 100 bar passes the peak in c_p on its warm side.
        return float(np.interp(pressure, [last, 100e5], [dew, ZERO_CELSIUS + 70])), high

    key, gas = "carbon_dioxide", single_phase("CO2", CoolProp.iphase_gas)
    yield Recipe(key, pressures(key, first, last), limits, gas, ("condenses", round(first), last), gas=True)


def glycol(key: str, name: str) -> Recipe:
    fluid = AbstractState("INCOMP", name)

    def limits(fraction: float) -> tuple[float, float]:
        fluid.set_mass_fractions([fraction])
        return fluid.keyed_output(CoolProp.iT_freeze), ZERO_CELSIUS + 100

    def state(temperature: float, fraction: float) -> AbstractState:
        fluid.set_mass_fractions([fraction])
        fluid.update(CoolProp.PT_INPUTS, ATMOSPHERE, temperature)
        return fluid

    low, high = FLUIDS[key].fractions or (0, 0)
    return Recipe(key, rounded(np.linspace(low, high, 241), 4), limits, state, ("freezes", 0.0, 1.0))


def oil() -> Recipe:
    fluid = AbstractState("INCOMP", "T66")

    def state(temperature: float, pressure: float) -> AbstractState:
        fluid.update(CoolProp.PT_INPUTS, pressure, temperature)
        return fluid

    # 345 °C ends the maker's range of use.
    return Recipe("oil", [ATMOSPHERE], lambda _: (ZERO_CELSIUS, ZERO_CELSIUS + 345), state, tolerance=5e-4)


def boiling_liquid(key: str, coldest: float, boiling: float, state: Callable[[float, float], AbstractState]) -> Recipe:
    """At 1 atm, from `coldest` in °C to its boiling point in K."""
    limits = ZERO_CELSIUS + coldest, boiling
    return Recipe(key, [ATMOSPHERE], lambda _: limits, state, above=("boils", 0.0, 1e9), tolerance=5e-4)


def ethanol() -> Recipe:
    boiling = PropsSI("T", "P", ATMOSPHERE, "Q", 0, "Ethanol")
    return boiling_liquid("ethanol", -50, boiling, single_phase("Ethanol", CoolProp.iphase_liquid))


def seawater() -> Recipe:
    fluid = AbstractState("INCOMP", "MITSW")
    fluid.set_mass_fractions([0.035])
    boiling = brentq(lambda t: PropsSI("P", "T", t, "Q", 0, "INCOMP::MITSW[0.035]") - ATMOSPHERE, 370, 380)

    def state(temperature: float, pressure: float) -> AbstractState:
        fluid.update(CoolProp.PT_INPUTS, 2 * pressure, temperature)  # the pressure only gets it past the boiling check
        return fluid

    return boiling_liquid("seawater", 0, boiling, state)


def thinned(x: Array, values: Array, tolerance: float) -> list[int]:
    """Indices of nodes between which straight lines meet all `values`, each reaching as far as it can."""
    values, nodes = values.reshape(len(x), -1), [0]
    for end in range(2, len(x)):
        start = nodes[-1]
        share = (x[start:end, None] - x[start]) / (x[end] - x[start])
        if np.abs(values[start] * (1 - share) + values[end] * share - values[start:end]).max() > tolerance:
            nodes.append(end - 1)
    return sorted({*nodes, len(x) - 1})


def table(recipe: Recipe) -> dict[str, Any]:
    settings = np.array(recipe.settings)
    positions = np.array(rounded(np.linspace(0, 1, 301) ** 2, 3))  # closest at the cold end, where most changes
    limits = np.array([recipe.limits(setting) for setting in settings])
    values = np.empty((len(settings), len(positions), 4))
    for row, setting, (low, high) in zip(values, settings, limits, strict=True):
        for cell, temperature in zip(row, np.clip(low * (high / low) ** positions, low, high), strict=True):
            state = recipe.state(temperature, setting)
            # A gas's density per pascal is nearly constant in pressure, and so needs few nodes.
            rho = state.rhomass() / (setting if recipe.gas else 1)
            cell[:] = rho, state.cpmass(), state.conductivity(), state.viscosity()
    logs = np.log(np.dstack([values, values[..., 3] * values[..., 1] / values[..., 2]]))  # Pr must hold too
    rows = thinned(settings, logs, recipe.tolerance)
    columns = thinned(positions, logs.swapaxes(0, 1), recipe.tolerance)
    kept = values[np.ix_(rows, columns)]
    return {
        "made_by": f"scripts/make_fluid_tables.py with CoolProp {CoolProp.__version__}",
        "changes": {"below": recipe.below, "above": recipe.above},
        "limits": [[settings[i], *limits[i].round(3)] for i in thinned(settings, limits, LIMIT_TOLERANCE)],
        "settings": settings[rows].tolist(),
        "positions": positions[columns].tolist(),
        "rho_per_pascal": recipe.gas,
        **{name: rounded(kept[..., i], 5 if len(rows) == 1 else 4) for i, name in enumerate(("rho", "cp", "k", "mu"))},
    }


def text(data: dict[str, Any]) -> str:
    """Compact JSON with a line for each row, so that a change makes a readable diff."""
    entries = (f'"{key}":{json.dumps(value, separators=(",", ":"))}' for key, value in data.items())
    return "{\n" + ",\n".join(entries).replace("],[", "],\n[").replace("e-0", "e-") + "\n}\n"


def main() -> None:
    glycols = glycol("ethylene_glycol", "MEG"), glycol("propylene_glycol", "MPG")
    for recipe in (*water(), *gases(), *glycols, oil(), ethanol(), seawater()):
        data = table(recipe)
        size = (DATA / f"{recipe.name}.json").write_text(text(data), encoding="utf-8")
        print(f"{recipe.name}: {len(data['settings'])} × {len(data['positions'])} nodes, {size} bytes")


if __name__ == "__main__":
    main()
