"""A table whose rows are a logger's samples, which are averaged into steady runs."""

from dataclasses import replace

import numpy as np

from turbheat import lab
from turbheat.base.units import TEMPERATURE
from turbheat.files.match.columns import Columns
from turbheat.files.match.header_units import kind
from turbheat.files.match.headers import stated_units, words_of
from turbheat.files.rig.entries import Entries, setting
from turbheat.files.rig.plan import Plan

LEAST_SAMPLES = 100
_CLOCKS = {"time", "timestamp", "datetime", "elapsed", "seconds", "scan", "sample", "zeit", "temps", "tiempo", "время"}


def is_log(columns: Columns, plan: Plan) -> bool:
    """A hundred rows of readings or more, with a column of times, unless the user says otherwise."""
    if said := setting(columns, "rows"):
        return said == "samples"
    titles = [title[:100] for title in columns.sheet.titles]
    has_clock = any(_CLOCKS & set(words_of(each)) or "time" in map(kind, stated_units(each)) for each in titles)
    is_raw = plan.kind not in ("groups", "coefficient") and not {"x", "x_over_d"} & columns.positions.keys()
    return has_clock and is_raw and len(columns.sheet.rows) >= LEAST_SAMPLES


def averaged(columns: Columns, samples: Entries) -> Entries:
    """An entry for each steady stretch. Raises a Question if there is none."""
    readings = {name: each for name, each in samples.given.items() if np.isfinite(each).all()}
    is_temperature = {name: getattr(columns.inputs.get(name), "quantity", None) is TEMPERATURE for name in readings}
    temperatures = {name: each for name, each in readings.items() if is_temperature[name]}
    others = {name: each for name, each in readings.items() if not is_temperature[name]}
    # A change of fluid or of arrangement ends a run too.
    others |= {name: 1.0 + np.unique(each, return_inverse=True)[1] for name, each in samples.labels.items()}
    found = lab.steady_runs(temperatures | {str(at): each for at, each in samples.walls.items()}, others)
    if not found.start.size:
        text = "The rows look like a logger's samples, but the readings are never steady for long. "
        raise columns.asking(text + "If each row is a steady run by itself, say so.", ["rows"], {})
    return replace(
        samples.taken(found.start),
        given={name: found.mean[name] for name in readings},
        walls={at: found.mean[str(at)] for at in samples.walls},
        scatter={name: found.scatter[name] for name in [*readings, *map(str, samples.walls)]},
        spans=dict(zip(samples.rows[found.start].tolist(), samples.rows[found.stop - 1].tolist(), strict=True)),
    )
