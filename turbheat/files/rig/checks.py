"""Warnings of what only a table shows: a unit that was likely meant otherwise, or a cell at odds with its row."""

from collections.abc import Iterator, Mapping

import numpy as np

from turbheat.base.arguments import Array
from turbheat.base.messages import Guard
from turbheat.base.text import quoted
from turbheat.base.units import kelvin
from turbheat.files.match.columns import Columns
from turbheat.files.rig.entries import Entries
from turbheat.files.rig.readings import BARS
from turbheat.fluids.fluid import ATMOSPHERE
from turbheat.inputs.likely_units import unit_guards

_LOW_PRESSURE = 5e4  # Pa; few rigs run in such a vacuum


def table_guards(columns: Columns, entries: Entries, values: Mapping[str, Array]) -> Iterator[Guard]:
    given = entries.given
    yield from unit_guards(dict(given))
    if "pressure" in given:
        text = "The pressure, {pressure:pressure}, is taken as absolute. Is it a gauge pressure, or a drop?"
        yield Guard(given["pressure"] < _LOW_PRESSURE, text, pressure=given["pressure"])
    if entries.walls:
        yield _stray_thermocouple(np.array(list(entries.walls.values())), {**given, **values})
    if "meter_dp" in given and "meter_bore" not in given:
        # The density tells a gas, which may be a custom fluid.
        share = np.where(given["meter_rho"] < 100, given["meter_dp"] / given.get("pressure", ATMOSPHERE), 0)
        text = (
            "The gas loses {share:fraction.2} of its pressure in the meter. Give {input.meter_bore} to allow for that."
        )
        yield Guard(share > 0.05, text, share=share)
    for name in given.keys() & columns.positions.keys() & set(BARS):
        cells = [columns.sheet.rows[at].cells[columns.positions[name][0]] for at in entries.rows.tolist()]
        text = "The uncertainty {cell} is not understood, so the run has no error bar."
        yield Guard(
            np.isnan(given[name]) & list(map(bool, cells)), text, cell=np.array(list(map(quoted, cells)), object)
        )


def _stray_thermocouple(readings: Array, run: Mapping[str, Array]) -> Guard:
    """A sound wall varies by no more than the fluid's own rise, and the difference ΔT that develops from the inlet."""
    low, high = readings.min(axis=0), readings.max(axis=0)
    rise = np.abs(run["t_out"] - run["t_in"]) if {"t_in", "t_out"} <= run.keys() else 0
    text = "The wall's thermocouples read from {limits:temperature}. Is one of them faulty?"
    return Guard(high - low > rise + np.abs(run["difference"]), text, limits=(kelvin(low), kelvin(high)))
