"""The case that goes with a reader from one view to the next: the fluid, its state, the size and the speed."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache

from turbheat.base.errors import InputError
from turbheat.base.text import brief
from turbheat.base.units import LENGTH, TEMPERATURE
from turbheat.inputs.carried import SPEEDS
from turbheat.inputs.declared import Choice, Number, Values, read
from turbheat.inputs.links import Link, changed_inputs
from turbheat.inputs.shared import DIAMETER
from turbheat.inputs.spelling import round_in_us
from turbheat.report.case import Case

Texts = dict[str, str]
_NEAR = 30  # K by which the fluid's temperature may move before a view's other temperatures move with it


def shared(case: Case) -> Texts:
    """What the case hands on. The text is empty for an input that it has left out."""
    found = {"units": case.units} if "units" in case.values else {}
    for name, local in case.carries.items():
        if local in case.values:
            found[name] = case.spelled.get(local, "")
    for name in ("velocity", "flow", "diameter", "pr"):
        if name in case.carries and name not in found and name in case.results:
            found[name] = brief(case.value(name), 5)
    if speed := next((name for name in SPEEDS if name in case.carries and name in case.values), None):
        found["given"] = speed
    return found


def _offered(view: type[Case], carried: Mapping[str, str]) -> Texts:
    """What the view can take of it."""
    inputs, local = {each.name: each for each in view.inputs}, view.carries
    texts = {local[name]: text for name, text in carried.items() if name in local}
    for name, text in list(texts.items()):
        if isinstance(choice := inputs[name], Choice) and text not in choice.options:
            del texts[name]
    # A view of liquid metals has no use for water, nor for its Pr.
    if view.highest_pr and float(inputs["pr"].parse(carried.get("pr") or 1)) > view.highest_pr:
        texts.pop("pr" if carried.get("fluid") == "none" else "fluid", None)
    if "fluid" in texts:
        return texts
    return {"units": carried["units"]} if "units" in carried and "units" in inputs else {}


def _with_annulus(values: Values, offered: Texts) -> Texts:
    """An annulus keeps its proportions around the new diameter."""
    if "diameter" not in offered or "diameter" not in values:
        return offered
    scale = DIAMETER.parse(offered["diameter"]) / values["diameter"]
    others = [name for name in ("outer_diameter", "core") if name in values and scale != 1]
    unit = "in" if offered.get("units") == "us" else "mm"
    return offered | {name: f"{brief(scale * values[name] / LENGTH.units[unit], 3)} {unit}" for name in others}


def _degrees(celsius: float, system: str | None) -> str:
    return f"{float(TEMPERATURE.express(celsius, 'us')):.0f} °F" if system == "us" else brief(round(celsius, 1))


def _attempts(view: type[Case], values: Values, offered: Texts) -> Iterator[Texts]:
    """The offer as it is, and with the view's other temperatures as far above or below it, in the likelier order."""
    inputs, own = {each.name: each for each in view.inputs}, view.carries.get("temperature", "")
    if own not in offered:
        yield offered
        return
    new, old = float(inputs[own].parse(offered[own])), float(values.get(own) or inputs[own].default or 0)
    others = [e for e in view.inputs if isinstance(e, Number) and e.quantity is TEMPERATURE and e.name != own]
    starts = {each.name: values.get(each.name, each.default) for each in others}
    gaps = {name: start - old for name, start in starts.items() if start is not None}

    def moved(side: int) -> Texts:
        return {name: _degrees(new + side * gap, offered.get("units")) for name, gap in gaps.items()} | offered

    yield from (offered, moved(1)) if abs(new - old) <= _NEAR else (moved(1), moved(-1), offered)


def in_us_units(link: Link) -> Texts:
    """For a reader who works in US units: the link's own numbers converted, and round ones for the defaults."""
    if link.values.get("units") == "us":
        return {}
    numbers = [each for each in link.view.inputs if isinstance(each, Number) and each.quantity.us]
    # The page converts a bare number for its box.
    own = {each.name: each.text(link.values[each.name]) for each in numbers if each.name in link.given}
    # A link that gives some numbers is a case, whose other numbers must stay as they are.
    return own or {each.name: text for each in numbers if not each.required and (text := round_in_us(each))}


def rounded_in_us(link: Link) -> Texts:
    """An example with round numbers in US units. Empty if those make it impossible, or add a warning."""
    numbers = [each for each in link.view.inputs if isinstance(each, Number) and each.name in link.given]
    texts = {each.name: round_in_us(each, link.values[each.name]) for each in numbers if each.quantity.us}
    with suppress(InputError):
        cases = (link.view(changed_inputs(link.view, link.given, changes)[0]) for changes in ({}, texts))
        before, after = (sum(note.warning for note in case.notes) for case in cases)
        if after <= before:
            return texts
    return {}


def has_usual_numbers(case: Case) -> bool:
    """Whether every number is its default, in SI or as the round one in US units. Such numbers are nobody's own."""
    numbers = [each for each in case.inputs if isinstance(each, Number) and each.name in case.values]
    if case.units == "us":
        return all(case.values[each.name] in (each.default, _us_default(each)) for each in numbers)
    return all(case.values[each.name] == each.default for each in numbers)


@cache
def _us_default(each: Number) -> float | None:
    return each.parse(text) if (text := round_in_us(each)) else None


def carried_into(view: type[Case], values: Values, texts: Texts, carried: Mapping[str, str]) -> Texts:
    """The texts that join those of the view's own link. Temperatures that must move go where fewest warnings arise."""
    solved: dict[int, Texts] = {}
    with suppress(InputError):
        offered = _with_annulus(values, _offered(view, carried))
        for attempt in _attempts(view, values, offered):
            found, problems = read(view.inputs, texts | attempt, form=True)
            with suppress(InputError):
                if not problems:
                    taken = {name: text for name, text in attempt.items() if name in found or name == "units"}
                    solved.setdefault(sum(note.warning for note in view(found).notes), taken)
            if 0 in solved or (solved and attempt is offered):
                break
    if solved:
        return solved[min(solved)]
    return {"units": carried["units"]} if "units" in carried and "units" in texts else {}
