"""What a reduction rests on, and its table does not say."""

from collections.abc import Iterator

import numpy as np

from turbheat.files.match.columns import listed, usual_text
from turbheat.files.rig.measurements import Measurements
from turbheat.files.rig.readings import INSTRUMENTS
from turbheat.fluids import FLUIDS

_WALLS = {"flux": "heat flux", "temperature": "wall temperature"}


def assumptions(data: Measurements) -> list[str]:
    return list(dict.fromkeys([*_rules(data), *_fluids(data), *_instruments(data)]))


def _rules(data: Measurements) -> Iterator[str]:
    runs, kind, stated = data.runs, data.plan.kind, {*data.plan.used, *data.settings}
    wall = runs.rules["wall"]
    if kind == "tube" and "t_in" in stated:
        how = "the wall's less the mean bulk temperature" if wall == "flux" else "the log-mean difference"
        yield f"A uniform {_WALLS[wall]}{'' if 'wall' in stated else ' is assumed'}, so ΔT is {how}."
    elif "wall" not in stated:
        yield f"The laws are those for a uniform {_WALLS[wall]}."
    if "direction" not in stated and "difference" not in runs.values and not data.is_metal:
        yield "The fluid is taken to be heated."
    if "power" in runs.values and "heat" not in stated:
        yield "Q is from the fluid's temperatures, and the heater's power only checks it."
    if kind == "tube" and "t_out" not in stated and not stated & {"heat_rate", "heat_flux"}:
        yield "With no outlet temperature, all of the power is taken to enter the fluid."
    if kind == "double pipe":
        if "arrangement" not in stated:
            yield "Counterflow is assumed."
        if not {"outer_fluid", "outer_cp"} & stated:
            yield "The annulus is taken to hold the same fluid."
        yield "U is on the tube's inner area, from the mean of the two heats."


def _fluids(data: Measurements) -> Iterator[str]:
    runs, used = data.runs, data.plan.used
    for side in ("", "outer_"):
        for fluid in (FLUIDS[key] for key in dict.fromkeys(runs.labels.get(f"{side}fluid", ())) if key in FLUIDS):
            text = f"{fluid.title}: properties at the mean bulk temperature"
            if fluid.pressures and f"{side}pressure" not in used:
                text += " and 1 atm"
                if fluid.saturated and runs.values["t_bulk"].max() > 100:
                    text += " (saturated above 100 °C)"
            if fluid.fractions and f"{side}fraction" not in used:
                text += " and 30 % by mass"
            yield f"{text}, from {fluid.source.short}."


def _instruments(data: Measurements) -> list[str]:
    if data.plan.kind == "groups":
        return []
    given, stated, exact = data.runs.given, [], []
    for each in (each for each in INSTRUMENTS if each.name in data.plan.instruments):
        word = each.name.removeprefix("u_")
        if each.name not in given:
            exact.append(word)
        elif np.ptp(given[each.name]):
            stated.append(f"{word} as in its column")
        else:
            stated.append(f"{word} ±{usual_text(each, float(given[each.name][0]))}")
    if not stated:
        return ["No instrument's uncertainty is stated, so there are no error bars."]
    return [f"Error bars are from {', '.join(stated)}. The {listed([*exact, 'properties'], 'and')} are taken as exact."]
