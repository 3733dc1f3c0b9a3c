"""A table's readings, reduced by `turbheat.lab`. Temperatures are in °C here, and in kelvin there."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from turbheat import lab
from turbheat.base.arguments import Array
from turbheat.base.messages import Guard, Message, joined
from turbheat.base.solutions import quietly
from turbheat.base.units import celsius
from turbheat.files.match.columns import Columns
from turbheat.files.rig.checks import table_guards
from turbheat.files.rig.entries import Entries, fluid_arguments, no_good_row, read_entries, setting
from turbheat.files.rig.instruments import uncertainties
from turbheat.files.rig.logs import averaged
from turbheat.files.rig.meters import metered
from turbheat.files.rig.plan import HEATERS, METER, Plan
from turbheat.files.rig.readings import BARS, INPUTS, RULES
from turbheat.files.rig.stations import as_stations
from turbheat.inputs.declared import Values, in_kelvin

Arrays = dict[str, Array]
_REDUCTIONS: dict[str, Callable[..., lab.Runs]] = {
    "groups": lab.reduce_groups,
    "coefficient": lab.reduce_coefficient,
    "tube": lab.reduce_tube,
    "stations": lab.reduce_stations,
    "exchanger": lab.reduce_exchanger,
    "cylinder": lab.reduce_cylinder,
}
_TEMPERATURES = ("t_bulk", "t_out", "t_film")
_CARRIED = ("t_wall", "x", "x_over_d", "file_re", "file_pr", "file_alpha", "file_nu")  # readings that stand as results


@dataclass(frozen=True)
class ReducedTable:
    """Arrays with an element for each good run or station."""

    rows: Array  # its index among the sheet's rows
    given: Arrays
    values: Arrays  # with `re`, `pr`, `pe` and `nu`, which are NaN where they are not known
    uncertainty: Arrays  # the uncertainties of the values, if any reading has one
    labels: Arrays  # its fluids and arrangement
    rules: Mapping[str, str]
    faults: dict[int, str]  # by row
    warnings: dict[int, str]  # by row
    wilson: lab.SeparatedFilms | None = None
    entrance: lab.EntranceComparison | None = None


def entries_of(columns: Columns, plan: Plan) -> Entries:
    """The readings of each run or station, with the flow from its meter."""
    entries = read_entries(columns, plan)
    if METER & set(plan.used):
        entries = metered(columns, entries)
    if not entries.rows.size:
        raise no_good_row(columns, entries.faults)
    if plan.is_log:
        entries = averaged(columns, entries)
    return as_stations(columns, entries, plan) if plan.is_local else entries


def reduce_table(columns: Columns, plan: Plan, entries: Entries, settings: Values) -> ReducedTable:
    """`settings` are rules and uncertainties that go before the table's own."""
    rules, count = _rules(columns, plan, settings), len(entries.rows)
    stated = {name: np.full(count, settings[name]) for name in plan.instruments if name in settings}
    entries = replace(entries, given=entries.given | stated)
    with quietly():
        parts = [(which, _reduced(entries.taken(which), labels, plan, rules)) for which, labels in entries.alike()]
        reasons = _said(((which, each.faults) for which, each in parts), first_only=True)
        is_good = ~np.isin(np.arange(count), list(reasons))
        faults, warnings = _set_aside(entries, reasons, is_good)
        if not is_good.any():
            raise no_good_row(columns, faults)
        reduced, good = _joined(parts, is_good), entries.taken(is_good)
        wilson = lab.separate_films(reduced) if isinstance(reduced, lab.ExchangerRuns) else None
        values, uncertainty = _values(reduced, good.given, wilson)
        entrance = _entrance(values, uncertainty, rules) if plan.is_local else None
    guards = [(which, each.guards) for which, each in parts]
    for at, texts in _said([*guards, (np.flatnonzero(is_good), table_guards(columns, good, values))]).items():
        if "positions" not in plan.used or not warnings.get(int(entries.rows[at])):  # one station speaks for its run
            warnings.setdefault(int(entries.rows[at]), []).extend(texts)
    rules.setdefault("direction", "cooling" if np.median(values.get("difference", 1)) < 0 else "heating")
    said: dict[int, str] = {row: joined(dict.fromkeys(texts)) for row, texts in warnings.items()}
    return ReducedTable(good.rows, good.given, values, uncertainty, good.labels, rules, faults, said, wilson, entrance)


def _rules(columns: Columns, plan: Plan, settings: Values) -> dict[str, str]:
    """A heater gives a uniform flux, and any other tube is taken for a wall at one temperature."""
    wall = "flux" if HEATERS & set(plan.used) or plan.kind != "tube" else "temperature"
    rules = {"wall": wall, "heat": "fluid", "inlet": setting(columns, "inlet") or "developed"}
    rules |= {each.name: found for each in RULES if (found := settings.get(each.name) or setting(columns, each.name))}
    # Stations that are found from an inlet temperature rest on a uniform flux, whatever is said.
    return rules | {"wall": "flux"} if plan.kind == "stations" and "t_in" in plan.used else rules


def _reduced(entries: Entries, labels: Mapping[str, str], plan: Plan, rules: Mapping[str, str]) -> lab.Runs:
    readings = in_kelvin(INPUTS, dict(entries.given))
    uncertainty = uncertainties(entries.given, entries.scatter, len(entries.walls) or 1)
    if "voltage" in readings:
        volts, amperes = readings["voltage"], readings["current"]
        readings["power"] = volts * amperes
        if uncertainty.keys() & {"voltage", "current"}:
            uncertainty["power"] = np.hypot(
                amperes * uncertainty.get("voltage", 0), volts * uncertainty.get("current", 0)
            )
    aliases = {"heat_rate": "power"} | ({"t_in": "temperature"} if plan.kind == "cylinder" else {})
    readings, uncertainty = (
        {aliases.get(name, name): e for name, e in each.items()} for each in (readings, uncertainty)
    )
    offered = readings | {
        "wall": rules["wall"],
        "heat": rules["heat"],
        "arrangement": labels.get("arrangement", "counter"),
    }
    if "fluid" in labels or "cp" in readings:
        for side in ("", "outer_") if plan.kind == "exchanger" else ("",):
            offered |= fluid_arguments(labels, entries.given, side)
    reduce = _REDUCTIONS[plan.kind]
    arguments = {name: offered[name] for name in inspect.signature(reduce).parameters if name in offered}
    varied = arguments.keys() - {"pressure", "fraction", "outer_pressure", "outer_fraction"}
    return reduce(
        **arguments, uncertainty={name: e for name, e in uncertainty.items() if name in varied}, bad_runs="nan"
    )


def _said(parts: Iterable[tuple[Array, Iterable[Guard]]], first_only: bool = False) -> dict[int, list[str]]:
    """What some guards say of each entry. Each part has the indices of the entries that its guards are about."""
    found: dict[int, list[str]] = {}
    for which, guards in parts:
        for guard in guards:
            for at, text in guard.messages(which.shape):
                if not (first_only and which[at] in found):
                    found.setdefault(int(which[at]), []).append(text)
    return found


def _set_aside(
    entries: Entries, reasons: dict[int, list[str]], is_good: Array
) -> tuple[dict[int, str], dict[int, list[str]]]:
    """The fault of each row that is left out, and a warning for each that loses only some of its stations."""
    faults, warnings, kept = dict(entries.faults), dict[int, list[str]](), set(entries.rows[is_good].tolist())
    for at, (why,) in sorted(reasons.items()):
        if (row := int(entries.rows[at])) in kept:
            text = "The station at {x:length} is left out. {why}"
            warnings.setdefault(row, []).append(Message(text, x=entries.given["x"][at], why=why))
        else:
            faults.setdefault(row, why)
    return faults, warnings


def _joined(parts: list[tuple[Array, lab.Runs]], is_good: Array) -> lab.Runs:
    """The good runs of every part as one record, in the table's order."""
    order = np.argsort(np.concatenate([which for which, _ in parts]))[is_good]

    def join(every: list[Any]) -> Any:
        if isinstance(every[0], Mapping):
            return {name: join([each[name] for each in every]) for name in every[0]}
        return np.concatenate(every)[order]

    first = parts[0][1]
    names = [e.name for e in fields(first) if isinstance(getattr(first, e.name), np.ndarray | Mapping)]
    return replace(first, **{name: join([getattr(each, name) for _, each in parts]) for name in names})


def _values(reduced: lab.Runs, given: Arrays, wilson: lab.SeparatedFilms | None) -> tuple[Arrays, Arrays]:
    """The results by name, and their uncertainties."""
    found = {name: each for name, each in vars(reduced).items() if isinstance(each, np.ndarray)}
    unknown = np.full(len(next(iter(given.values()))), np.nan)
    values = dict.fromkeys(("re", "pr", "pe", "nu"), unknown) | found
    values |= {name: np.round(celsius(found[name]), 10) for name in _TEMPERATURES if name in found}
    values |= {name: given[name] for name in _CARRIED if name in given}
    uncertainty = {name: np.asarray(each) for name, each in reduced.uncertainty.items()}
    if given.keys() & BARS:
        uncertainty = {"nu": given["u_nu"] if "u_nu" in given else given["u_nu_share"] * given["nu"]}
    if wilson:
        values |= {"alpha": wilson.alpha, "nu": wilson.nu}
        uncertainty |= wilson.uncertainty
    return values, uncertainty


def _entrance(values: Arrays, uncertainty: Arrays, rules: Mapping[str, Any]) -> lab.EntranceComparison:
    """The stations beside the solver. Its results join the `values` and their `uncertainty`."""
    groups = {name: values[name] for name in ("x_over_d", "nu", "re", "pr")}
    found = lab.compare_entrance(**groups, wall=rules["wall"], inlet=rules["inlet"])
    values |= {"factor": found.factor, "nu_solver": found.nu_solver}
    if "nu" in uncertainty:
        uncertainty["factor"] = uncertainty["nu"] / found.nu_developed
    return found
