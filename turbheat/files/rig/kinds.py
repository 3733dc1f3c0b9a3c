"""Which reduction a table's columns allow, and the questions that must be answered first."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from turbheat.base.errors import InputError
from turbheat.files.match import spellings
from turbheat.files.match.columns import AVERAGED, Columns, listed, spoken
from turbheat.files.match.headers import Rank, words_of
from turbheat.files.rig.readings import BARS, RULES, Plan, has_gas, plan_for

_DIFFERENCE = re.compile("[-−] ?T")  # T wall − T in
_MEAN = re.compile(r"(?i)mean|av(g|e|\b)")


def plan_of(columns: Columns) -> Plan:
    """What the table's reduction needs. Raises a Question if it lacks any of that."""
    has = {name for name in columns.names if name in columns.fixed or columns.cells(columns.positions[name][0])}
    fluids = {side: _named(columns, f"{side}fluid") for side in ("", "outer_") if f"{side}fluid" in has}
    plan = plan_for(has, fluids, looks_raw=bool(columns.lookalikes("t_in", ())))
    # What would be used if only its column could be read is asked about too.
    for name in plan_for(has | columns.doubts.keys() - set(BARS), fluids).used:
        if name in columns.doubts and (not plan.missing or name in has):
            raise columns.doubts[name]
    if plan.missing:
        lacking = listed((spoken(columns.inputs[name]) for name in plan.missing), "or")
        problem = f"for {lacking}."
        if plan.kind == "groups":
            problem = f"{lacking}. It needs Re, Pr and Nu, or Pe and Nu, or a rig's readings."
        raise columns.question(f"{columns.no_header}The table has no column {problem}", plan.missing, plan.used)
    for name in _optional(plan, fluids):
        if name not in has and (found := _candidates(columns, name, plan)):
            titles = listed(map(columns.title, found[:8]), "or")
            problem = f"The table has no column for {spoken(columns.inputs[name])}. Is it {titles}?"
            raise columns.asking(problem, [name], dict.fromkeys(found, "" if found[1:] else name))
    if found := _other_thermocouples(columns, plan):
        titles = listed(map(columns.title, found[:8]), "and")
        problem = f"Should {titles} be averaged into the wall temperature too?"
        raise columns.asking(problem, [], dict.fromkeys([*columns.positions[AVERAGED], *found], AVERAGED))
    for name in (*plan.instruments, *(rule.name for rule in RULES)):
        plan.take(name)
    return plan


def _optional(plan: Plan, fluids: Mapping[str, set[str]]) -> Iterator[str]:
    """What the reduction can do without, unless the table seems to hold it."""
    yield from (f"{side}pressure" for side, keys in fluids.items() if f"{side}fluid" in plan.used and has_gas(keys))
    if plan.kind == "double pipe":
        yield from ("arrangement", "outer_fluid")
    if plan.kind == "groups" and not {"pr", "fluid", "pe"} & set(plan.used):
        yield "pr"
    if plan.kind == "tube" and "t_in" in plan.used:
        yield "t_out"
    if plan.kind == "tube" and not {"power", "heat_flux"} & set(plan.used) and {"voltage", "current"} & set(plan.has):
        yield from ("voltage", "current")


def _candidates(columns: Columns, name: str, plan: Plan) -> list[int]:
    """The room's temperature is no outlet, and nor is a column that has another meaning."""
    found = columns.lookalikes(name, plan.used)
    if name != "t_out":
        return found
    return [at for at in found if not _words(columns, at) & {*spellings.ROOM, "wall"} and not _is_known(columns, at)]


def _other_thermocouples(columns: Columns, plan: Plan) -> list[int]:
    """The wall's columns that are not read, unless the one that is read is their mean."""
    read = columns.positions.get(AVERAGED, []) if AVERAGED in plan.used else []
    if not read or any(_MEAN.search(columns.sheet.titles[at]) for at in read):
        return []
    found = (at for at in columns.lookalikes(AVERAGED, plan.used) if not _DIFFERENCE.search(columns.sheet.titles[at]))
    return [at for at in found if "wall" in (words := _words(columns, at)) and not words & spellings.NO_THERMOCOUPLE]


def _is_known(columns: Columns, at: int) -> bool:
    guess = columns.guesses[at]
    return guess is not None and guess.rank > Rank.SYMBOL


def _words(columns: Columns, at: int) -> set[str]:
    return set(words_of(columns.sheet.titles[at][:100]))


def _named(columns: Columns, name: str) -> set[str]:
    found = set()
    for row in columns.sheet.rows:
        with suppress(InputError):
            found.add(str(columns.value(name, row)))
    return found
