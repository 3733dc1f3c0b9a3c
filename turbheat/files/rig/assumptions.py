"""What a reduction rests on, and its table does not say."""

from collections.abc import Iterator

import numpy as np

from turbheat.files.match.fixed import usual_text
from turbheat.files.match.questions import listed
from turbheat.files.rig.measurements import Measurements
from turbheat.files.rig.meters import column_of
from turbheat.files.rig.plan import METER
from turbheat.files.rig.readings import INSTRUMENTS
from turbheat.fluids import FLUIDS
from turbheat.fluids.fluid import DEFAULT_FRACTION

_MANY_ROWS = 200
_WALLS = {"flux": "heat flux", "temperature": "wall temperature"}


def assumptions(data: Measurements) -> list[str]:
    return list(dict.fromkeys([*_log(data), *_rules(data), *_meter(data), *_fluids(data), *_instruments(data)]))


def _rules(data: Measurements) -> Iterator[str]:
    runs, kind, stated = data.runs, data.plan.kind, {*data.plan.used, *data.settings}
    wall = runs.rules["wall"]
    if kind == "tube" and "t_in" in stated:
        how = "the wall's less the mean bulk temperature" if wall == "flux" else "the log-mean difference"
        yield f"A uniform {_WALLS[wall]}{'' if 'wall' in stated else ' is assumed'}, so ΔT is {how}."
    elif kind == "stations" and "t_in" in stated:
        yield "The flux is taken as uniform, and T_b from the heat balance. x is from the start of the heating."
    elif "wall" not in stated and data.has_nu and not data.is_crossflow:
        yield f"The laws are those for a uniform {_WALLS[wall]}."
    if data.plan.is_local and "inlet" not in stated:
        yield "The velocity is taken to be developed where the heating starts."
    if kind == "tube" and "velocity" in stated and not stated & {"rig", "t_in"}:
        yield "The readings are taken for a tube's, and not for those of a cylinder in a cross-flow."
    if kind == "cylinder":
        yield (
            "Radiation to a room at the stream's temperature is taken off, and any loss by the ends is not."
            if "emissivity" in stated
            else "All the heat is taken to be convected: no emissivity is given, so radiation counts in α."
        )
    if "direction" not in stated and "difference" not in runs.values and not (data.is_metal or data.is_crossflow):
        yield "The fluid is taken to be heated."
    if "power" in runs.values and "heat" not in stated:
        yield "Q is from the fluid's temperatures, and the heater's power only checks it."
    if kind in ("tube", "stations") and "t_out" not in stated and not stated & {"heat_rate", "heat_flux"}:
        yield "With no outlet temperature, all of the power is taken to enter the fluid."
    if kind == "exchanger":
        if "arrangement" not in stated:
            yield "Counterflow is assumed."
        if not {"outer_fluid", "outer_cp"} & stated:
            yield "The annulus is taken to hold the same fluid."
        if "u_overall" not in runs.values:
            yield "No size is given, so the result is UA, from the mean of the two heats."
        else:
            area = "the area that is given" if "area" in stated else "the tube's inner area"
            yield f"U is on {area}, from the mean of the two heats."


def _log(data: Measurements) -> Iterator[str]:
    if spans := data.entries.spans:
        count, used = len(data.columns.sheet.rows), sum(last - first + 1 for first, last in spans.items())
        runs = f"{len(spans)} steady runs" if len(spans) > 1 else "one steady run"
        rest = " In the others the rig was changing." * (used < count)
        yield f"The rows are read as a logger's samples: {used} of the {count} are averaged into {runs}.{rest}"
    elif len(data.columns.sheet.rows) > _MANY_ROWS and data.plan.kind != "groups" and "rows" not in data.plan.used:
        yield "Each row is taken for a steady run by itself, and not for a logger's sample."


def _meter(data: Measurements) -> Iterator[str]:
    used, given = set(data.plan.used), data.runs.given
    if not METER & used:
        return
    if "meter_bore" not in used:
        yield "With no bore at the flow meter, its coefficient is taken to include the approach factor and expansion."
    elif "meter" not in used and any(FLUIDS[key].gas for key in set(data.runs.labels.get("fluid", ())) & FLUIDS.keys()):
        yield "The gas is taken to expand as in an orifice, and not as in a Venturi."
    yield "The flow meter is taken to be at the inlet's temperature and pressure."
    if column := column_of(data.columns, given, given["meter_rho"]):
        above = "the fluid" if column["rho_above"].any() else "air"
        yield f"The manometer is taken to be upright, with {above} on its liquid."


def _fluids(data: Measurements) -> Iterator[str]:
    runs, used = data.runs, data.plan.used
    where = "film" if data.plan.kind == "cylinder" else "local bulk" if data.plan.is_local else "mean bulk"
    for side in ("", "outer_"):
        for fluid in (FLUIDS[key] for key in dict.fromkeys(runs.labels.get(f"{side}fluid", ())) if key in FLUIDS):
            text = f"{fluid.title}: properties at the {where} temperature"
            if fluid.pressures and f"{side}pressure" not in used:
                text += " and 1 atm"
                if fluid.saturated and runs.values["t_film" if where == "film" else "t_bulk"].max() > 100:
                    text += " (saturated where it would boil)"
            if fluid.fractions and f"{side}fraction" not in used:
                text += f" and {100 * DEFAULT_FRACTION:.0f} % by mass"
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
    if data.plan.is_log:
        scatter = "Error bars are from the standard deviation of each reading's samples"
        return [
            f"{scatter}, with {', '.join(stated)}." if stated else f"{scatter}; no instrument's own error is stated."
        ]
    if not stated:
        return ["No instrument's uncertainty is stated, so there are no error bars."]
    return [f"Error bars are from {', '.join(stated)}. The {listed([*exact, 'properties'], 'and')} are taken as exact."]
