"""Which reduction a table's columns allow, and the questions that must be answered first."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.files.match import spellings
from turbheat.files.match.columns import Columns
from turbheat.files.match.headers import Rank, words_of
from turbheat.files.match.questions import AVERAGED, listed, lookalikes, question_about, spoken
from turbheat.files.rig.entries import setting
from turbheat.files.rig.logs import is_log
from turbheat.files.rig.meters import ask_about_mercury
from turbheat.files.rig.plan import FLOWS, METER, PLACES, Plan, plan_for
from turbheat.files.rig.readings import BARS, RULES, has_gas
from turbheat.files.rig.stations import ask_about_stations, places_in

_DIFFERENCE = re.compile("[-−] ?T")  # T wall − T in
_READINGS = {"t_in", "t_out", "t_wall", "power", "voltage", "heat_flux", "outer_t_in", *FLOWS, *METER}
_SHORTEST_TUBE = 15  # diameters
_MEAN = re.compile(r"(?i)mean|av(g|e|\b)")


def plan_of(columns: Columns) -> Plan:
    """What the table's reduction needs. Raises a Question if it lacks any of that, or can be read in two ways."""
    has = {name for name in columns.names if name in columns.fixed or columns.cells(columns.positions[name][0])}
    has = places_in(columns, has)
    if {"area", "diameter", "length"} <= has and columns.rank("area") < Rank.STATED:
        has -= {"area"}  # beside the tube's own sizes, it is as likely the cross-section
    fluids = {side: _named(columns, f"{side}fluid") for side in ("", "outer_") if f"{side}fluid" in has}
    planned = partial(plan_for, fluids=fluids, is_crossflow=setting(columns, "rig") == "crossflow")
    beside = _outranked(columns, planned(has))
    has -= set(beside)
    plan = planned(has, looks_raw=bool(beside or lookalikes(columns, "t_in", ())))
    if plan.kind == "cylinder":
        columns.inputs["diameter"] = replace(columns.inputs["diameter"], label="Cylinder's diameter")
    _ask_which_rig(columns, plan)
    # What would be used if only its column could be read is asked about too.
    for name in planned(has | columns.questions.keys() - {*BARS, *PLACES}).used:
        if name in columns.questions and (not plan.missing or name in has):
            raise columns.questions[name]
    if plan.missing:
        lacking = listed((spoken(columns.inputs[name]) for name in plan.missing), "or")
        problem = f"for {lacking}."
        if plan.kind == "groups":
            problem = f"{lacking}. It needs Re, Pr and Nu, or Pe and Nu, or a rig's readings."
        raise question_about(columns, f"{columns.no_header}The table has no column {problem}", plan.missing, plan.used)
    for name in _optional(plan, fluids):
        if name not in has and (found := _candidates(columns, name, plan)):
            titles = listed(map(columns.title, found[:8]), "or")
            problem = f"The table has no column for {spoken(columns.inputs[name])}. Is it {titles}?"
            raise columns.asking(problem, [name], dict.fromkeys(found, "" if found[1:] else name))
    if found := _other_thermocouples(columns, plan):
        titles = listed(map(columns.title, found[:8]), "and")
        problem = f"Should {titles} be averaged into the wall temperature too?"
        raise columns.asking(problem, [], dict.fromkeys([*columns.positions[AVERAGED], *found], AVERAGED))
    _ask_which_temperature(columns, plan)
    ask_about_mercury(columns, plan, fluids)
    ask_about_stations(columns, plan)
    plan.is_log = is_log(columns, plan)
    for name in (*plan.instruments, *(rule.name for rule in RULES), "rig", "rows", *["inlet"] * plan.is_local):
        plan.take(name)
    plan.beside = [name for name in beside if name in columns.positions and name != "pe"]
    plan.used += plan.beside
    return plan


def _outranked(columns: Columns, plan: Plan) -> list[str]:
    """The table's own results, where the user has named a column of readings that those would leave unused."""
    named = {name for name in columns.positions if columns.rank(name) == Rank.STATED}
    if plan.kind not in ("groups", "coefficient") or named & {"nu", "alpha"} or not named & _READINGS - set(plan.used):
        return []
    if not columns.names & {"t_wall", "outer_t_in"} and "t_wall" not in columns.questions:  # nothing to reduce
        return []
    results = ["re"] * bool(columns.names & (FLOWS | METER)) + ["pr", "pe", "alpha", "nu"]
    return [name for name in results if name in columns.names]


def _ask_which_rig(columns: Columns, plan: Plan) -> None:
    """A velocity, a heater and no outlet fit a cylinder as well as a tube, unless its inlet is named or it is long."""
    used = set(plan.used)
    if plan.kind != "tube" or "rig" in columns.fixed or "velocity" not in used or "t_out" in plan.has:
        return
    with suppress(InputError, KeyError):
        length, diameter = (float(columns.value(name, columns.sheet.rows[0])) for name in ("length", "diameter"))
        if "t_in" in used and (length >= _SHORTEST_TUBE * diameter or columns.rank("t_in") == Rank.STATED):
            return
    if used & {"power", "voltage", "heat_rate"}:
        text = "These readings fit a tube with the flow inside it, and a cylinder in a cross-flow too. Which rig is it?"
        raise columns.asking(text, ["rig"], {})


def _ask_which_temperature(columns: Columns, plan: Plan) -> None:
    """Beside a heater, T or T air is as often the inlet or the room as the mean."""
    is_doubtful = "temperature" in plan.used and "temperature" in columns.positions
    if plan.kind in ("tube", "stations") and is_doubtful and columns.rank("temperature") == Rank.SYMBOL:
        (at,) = columns.positions["temperature"]
        text = "Is {title} the fluid's temperature at the inlet, or its bulk temperature in the heated length?"
        raise columns.asking(Message(text, title=columns.title(at)), [], {at: "t_in"})


def _optional(plan: Plan, fluids: Mapping[str, set[str]]) -> Iterator[str]:
    """What the reduction can do without, unless the table seems to hold it."""
    yield from (f"{side}pressure" for side, keys in fluids.items() if f"{side}fluid" in plan.used and has_gas(keys))
    if plan.kind == "exchanger":
        yield from ("arrangement", "outer_fluid")
    if plan.kind == "exchanger" and not {"area", "length"} & set(plan.used):
        yield from ("area", "length")
    if plan.kind == "groups" and not {"pr", "fluid", "pe"} & set(plan.used):
        yield "pr"
    if plan.kind in ("tube", "stations") and "t_in" in plan.used:
        yield "t_out"
    if plan.kind == "tube" and not {"power", "heat_flux"} & set(plan.used) and {"voltage", "current"} & set(plan.has):
        yield from ("voltage", "current")


def _candidates(columns: Columns, name: str, plan: Plan) -> list[int]:
    """The room's temperature is no outlet, and nor is a column that has another meaning."""
    found = lookalikes(columns, name, plan.used)
    if name != "t_out":
        return found
    return [at for at in found if not _words(columns, at) & {*spellings.ROOM, "wall"} and not _is_known(columns, at)]


def _other_thermocouples(columns: Columns, plan: Plan) -> list[int]:
    """The wall's columns that are not read, unless the one that is read is their mean."""
    read = columns.positions.get(AVERAGED, []) if AVERAGED in plan.used else []
    if not read or any(_MEAN.search(columns.sheet.titles[at]) for at in read):
        return []
    found = (at for at in lookalikes(columns, AVERAGED, plan.used) if not _DIFFERENCE.search(columns.sheet.titles[at]))
    return [at for at in found if "wall" in (words := _words(columns, at)) and not words & spellings.NO_THERMOCOUPLE]


def _is_known(columns: Columns, at: int) -> bool:
    guess = columns.guesses[at]
    return guess is not None and guess.rank > Rank.SYMBOL


def _words(columns: Columns, at: int) -> set[str]:
    return set(words_of(columns.sheet.titles[at][:100]))


def _named(columns: Columns, name: str) -> set[str]:
    found, at = set(), columns.positions.get(name, [0])[0]
    for row in {row.cells[at]: row for row in columns.sheet.rows[: 1 if name in columns.fixed else None]}.values():
        with suppress(InputError):
            found.add(str(columns.value(name, row)))
    return found
