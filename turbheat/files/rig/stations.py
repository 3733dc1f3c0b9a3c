"""Stations along a tube: a row for each x, or several wall columns in a row, each with its position."""

from dataclasses import replace

import numpy as np

from turbheat.base.messages import Message
from turbheat.files.match.columns import Columns
from turbheat.files.match.headers import Rank
from turbheat.files.match.positions import Position, position_in, positions_from
from turbheat.files.match.questions import AVERAGED, listed
from turbheat.files.rig.entries import Entries, setting
from turbheat.files.rig.plan import FLOWS, HEATERS, METER, Plan


def places_in(columns: Columns, has: set[str]) -> set[str]:
    """The inputs that the table has, with `positions` if its wall columns are stations, and no x that says nothing."""
    if wall_positions(columns) and (has & HEATERS or setting(columns, "wall") == "flux"):
        return has - {"x", "x_over_d"} | {"positions"}
    if wall_positions(columns):
        columns.notice(
            "With no heater, the flux along the tube is not known, so the wall's thermocouples are averaged."
        )
    # Rows that are all from one place are runs like any others, unless a heater's balance gives T_b there.
    if (has & {"nu", "alpha"} and columns.sheet.rows[1:]) or not has & {"nu", "alpha", "heat_rate", *HEATERS}:
        has = has - {name for name in ("x", "x_over_d") if name in columns.positions and _is_constant(columns, name)}
    return has - {"positions"} - ({"x"} if _is_stray(columns, has) else set())


def _is_stray(columns: Columns, has: set[str]) -> bool:
    """Whether a column that was taken for x stands in a table of ordinary runs, which could not be stations."""
    if "x" not in columns.positions or columns.rank("x") == Rank.STATED or not _are_all_different(columns, "x", has):
        return False
    has_flux = has & {"nu", "alpha", "heat_rate", *HEATERS} or setting(columns, "wall") == "flux"
    return not (has_flux and "diameter" in has)


def wall_positions(columns: Columns) -> list[Position]:
    """That of each wall column, from the input `positions` or from the headers. Raises a Question if some lack one."""
    walls = columns.positions.get(AVERAGED, [])
    if stated := setting(columns, "positions"):
        found = positions_from(stated)
        if walls and len(found) != len(walls):
            text = "{input.positions} has {count} values, and the table {columns} columns of wall temperatures."
            raise columns.asking(Message(text, count=str(len(found)), columns=str(len(walls))), ["positions"], {})
        return found if walls else []
    shown = {at: position_in(columns.sheet.titles[at])[1] for at in walls}
    if any(shown.values()) and (lacking := [at for at, each in shown.items() if not each]):
        text = "Some wall columns show their position, but not {titles}. Give the positions, or leave those unused."
        titles = listed(map(columns.title, lacking[:8]), "or")
        raise columns.asking(Message(text, titles=titles), ["positions"], dict.fromkeys(lacking, ""))
    return list(filter(None, shown.values()))


def ask_about_stations(columns: Columns, plan: Plan) -> None:
    """Raises a Question where the stations cannot be reduced as they stand, or may be no stations."""
    if not plan.is_local:
        return
    used, place = set(plan.used), "x" if "x" in plan.used else "x_over_d"
    if plan.kind == "stations" and not used & {"heat_rate", *HEATERS} and setting(columns, "wall") != "flux":
        text = "A local α needs the heat flux along the tube. Say that the flux is uniform, or give the heater's power."
        raise columns.asking(text, ["wall"], {})
    if place not in columns.positions or place not in used or _repeats(columns, place):
        return
    (at,) = columns.positions[place]
    if _are_all_different(columns, place, used):
        if place == "x" and not columns.meaning(at).unit and columns.rank("x") < Rank.STATED:
            text = "Every row has another flow. Is {title} the distance along the tube?"
            raise columns.asking(Message(text, title=columns.title(at)), [], {at: "x"})
    elif {"heat_flux", "t_in"} <= used and "heat_flux" in columns.positions and not _is_constant(columns, "heat_flux"):
        text = "The heat flux varies along the tube, so each station needs its own bulk temperature, and no inlet's."
        raise columns.asking(text, ["temperature"], {})


def as_stations(columns: Columns, entries: Entries, plan: Plan) -> Entries:
    """With an entry for each station, and with both `x` and `x_over_d` where the diameter is known."""
    if "positions" in plan.used:
        positions, count = wall_positions(columns), len(entries.rows)
        walls = entries.walls or {columns.positions[AVERAGED][0]: entries.given[AVERAGED]}
        scatter = (
            {AVERAGED: np.column_stack([entries.scatter[str(at)] for at in walls]).ravel()}
            if entries.spans and entries.walls
            else {}
        )
        entries = replace(entries.taken(np.repeat(np.arange(count), len(positions))), walls={})
        distance, in_diameters = np.tile(np.array(positions, float).T, count)
        x = distance * np.where(in_diameters, entries.given["diameter"], 1)
        given = entries.given | {"x": x, AVERAGED: np.column_stack(list(walls.values())).ravel()}
        entries = replace(entries, given=given, scatter=entries.scatter | scatter).taken(np.lexsort((x, entries.rows)))
    given = entries.given
    if "diameter" not in given:
        return entries
    other = (
        {"x_over_d": given["x"] / given["diameter"]} if "x" in given else {"x": given["x_over_d"] * given["diameter"]}
    )
    return replace(entries, given=given | other)


def _cells(columns: Columns, name: str) -> list[str]:
    return [cell for row in columns.sheet.rows if (cell := row.cells[columns.positions[name][0]])]


def _is_constant(columns: Columns, name: str) -> bool:
    return len(set(_cells(columns, name))) == 1


def _are_all_different(columns: Columns, place: str, names: set[str]) -> bool:
    """Whether every row has another place and another flow."""
    flow = next((name for name in ("re", "pe", *sorted(FLOWS | METER)) if name in names & columns.positions.keys()), "")
    return bool(flow and columns.sheet.rows[1:]) and not _repeats(columns, flow) and not _repeats(columns, place)


def _repeats(columns: Columns, name: str) -> bool:
    cells = _cells(columns, name)
    return len(set(cells)) < len(cells)
