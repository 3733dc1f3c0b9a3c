"""What the user is told of a reduced table: the rows that are left out, and what puts the others in doubt."""

from typing import TYPE_CHECKING

from turbheat.base.messages import Message
from turbheat.base.text import plain

if TYPE_CHECKING:
    from turbheat.files.rig.measurements import Measurements

MAX_FAULTS = 5  # rows that are named one by one
_NO_PR = "The table has no column Pr, so no law is compared with it, and the fit has no Pr. Give Pr a value."
_FAR_OFF = "Nu is more than three times off the laws. Are the units, and the columns' meanings, right?"
_FLUENT = (
    "Fluent forms its surface Nusselt number with the reference length and temperature. "
    "It can be compared only if those were the diameter and the local bulk temperature."
)


def left_out(data: "Measurements") -> list[str]:
    """Why each bad row is not used."""
    return _by_row(data, data.runs.faults, "{place} is left out. {text}", "are left out")


def warnings_of(data: "Measurements") -> list[str]:
    """What is amiss with some of the runs, or with all."""
    found = _by_row(data, data.runs.warnings, "{place}: {text}", "have warnings")
    if data.has_re and not data.has_pr:
        found.append(_NO_PR)
    found += [text for each in (data.runs.wilson, data.runs.entrance) if each for text in each.warnings]
    closest = data.from_solver or next(iter(data.deviations(data.conditions)), None)
    if (data.plan.kind != "groups" or data.plan.is_local) and closest and not 1 / 3 < 1 + closest.mean < 3:
        found.append(_FAR_OFF)
    titles = (data.columns.sheet.titles[at] for at in data.columns.positions.get("nu", ()))
    if "surfacenusseltnumber" in map(plain, titles):
        found.append(_FLUENT)
    return found


def _by_row(data: "Measurements", texts: dict[int, str], template: str, rest: str) -> list[str]:
    found: list[str] = [Message(template, place=data.place(at), text=texts[at]) for at in sorted(texts)[:MAX_FAULTS]]
    if len(texts) > MAX_FAULTS:
        found.append(f"{len(texts) - MAX_FAULTS} more rows {rest}.")
    return found
