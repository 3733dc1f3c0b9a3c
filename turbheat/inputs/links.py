"""Links: a view, all of its inputs, and the options that say how the page shows them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING
from urllib.parse import unquote_plus, urlencode

from turbheat.base.errors import InputError
from turbheat.base.text import brief, quoted
from turbheat.inputs.declared import Choice, Values, read
from turbheat.inputs.spelling import spellings, with_twins

if TYPE_CHECKING:
    from turbheat.report.case import Case

MAX_PARAMETERS = 80
MAX_NOTICES = 6
DRAWING = "drawing"  # its name among the plots
PINS = ("pin1", "pin2", "pin3")
_MOST_RESULTS = 6  # that a link may name
_LONGEST = 1500  # characters of one parameter: enough for any good one, and to show that a longer one is bad


@dataclass(frozen=True)
class Link:
    view: type["Case"]
    given: Mapping[str, str]  # as the link spells them
    values: Values
    options: dict[str, list[str]]
    notices: list[str]


def figure_names(view: type["Case"]) -> tuple[str, ...]:
    return view.plot_names if not view.has_drawing() else (DRAWING, *view.plot_names)


def write_link(
    view: type["Case"],
    values: Values,
    options: Mapping[str, list[str]] | None = None,
    spelled: Mapping[str, str] | None = None,
) -> str:
    """A number is bare, and so in SI and °C, unless `spelled` has a text for it."""
    used = sorted((e for e in view.inputs if values.get(e.name) is not None), key=lambda e: isinstance(e, Choice))
    pairs = [(each.name, (spelled or {}).get(each.name) or each.text(values[each.name])) for each in used]
    pairs += [(name, ",".join(items) or "none") for name, items in (options or {}).items()]
    return "?" + "&".join(map(_parameter, [("view", view.name), *pairs]))


def changed_link(view: type["Case"], texts: Mapping[str, str], changes: Mapping[str, str | float | None]) -> str:
    """The link of a case with some inputs changed. Those that then no longer apply are dropped."""
    values, texts = changed_inputs(view, texts, changes)
    return write_link(view, values, spelled=spellings(view.inputs, values, texts))


def changed_inputs(
    view: type["Case"], texts: Mapping[str, str], changes: Mapping[str, str | float | None]
) -> tuple[Values, dict[str, str]]:
    """The values and the texts of a case with some inputs changed, or with None left out."""
    new = {name: each if isinstance(each, str) else brief(each) for name, each in changes.items() if each is not None}
    texts = {name: text for name, text in texts.items() if name not in changes} | new
    values, problems = read(view.inputs, texts, form=True)
    if problems:
        raise problems[0]
    return values, texts


def pinned_inputs(pin: str) -> tuple[str, dict[str, str]]:
    """The name and the inputs of a pinned case, from `Water;fluid:water;flow:2`."""
    name, *pairs = pin.split(";")
    return name, {key: text for key, _, text in (pair.partition(":") for pair in pairs)}


@lru_cache(maxsize=256)  # an edit writes several links, and changes one parameter
def _parameter(pair: tuple[str, str]) -> str:
    return urlencode([pair], safe=",/:;")


def parse_link(query: str, find_view: Callable[[str], type["Case"]]) -> Link:
    """Whatever is wrong gets a notice, and the rest is kept."""
    parts, given, notices = query.removeprefix("?").split("&", MAX_PARAMETERS), {}, []
    if len(parts) > MAX_PARAMETERS:
        notices.append(f"The link has more than {MAX_PARAMETERS} parameters; the rest are ignored.")
    for part in filter(None, parts[:MAX_PARAMETERS]):
        name, _, value = part[:_LONGEST].partition("=")
        # A page editor may leave & escaped twice.
        name = unquote_plus(name).removeprefix("amp;").strip().lower().replace("-", "_")
        if name in given:
            notices.append(f"{quoted(name)} is in the link more than once; the last one counts.")
        given[name] = unquote_plus(value)
    try:
        view = find_view(given.pop("view", "pipe"))
    except InputError as error:
        view = find_view("pipe")
        notices.append(f"{error} The pipe view is shown.")
    options = _options(view, given, notices)
    values, problems = read(view.inputs, given)
    inputs = {each.name: each for each in view.inputs}
    for problem in problems:
        stand_in = inputs[problem.name].text(values[problem.name]) if problem.name in values else ""
        about = f"{inputs[problem.name].label}: " if problem.name in inputs else ""
        notices.append(f"{about}{problem} {f'{stand_in} is used instead' if stand_in else 'It is ignored'}.")
        given.pop(problem.name or "", None)
    if len(notices) > MAX_NOTICES:
        notices[MAX_NOTICES:] = [f"The link has {len(notices) - MAX_NOTICES} more faults."]
    return Link(view, with_twins(view.inputs, given, values), values, options, notices)


def _options(view: type["Case"], given: dict[str, str], notices: list[str]) -> dict[str, list[str]]:
    """Takes the page's options out of `given`."""
    inputs, options = [each.name for each in view.inputs], {}
    if (embed := given.pop("embed", "0")) == "1":
        options["embed"] = ["1"]
    elif embed != "0":
        notices.append(f"embed must be 0 or 1, not {quoted(embed)}. It is ignored.")
    figures = figure_names(view)
    if (hall := given.pop("hall", "")) in figures:
        options["hall"] = [hall]
    elif hall:
        notices.append(f"hall takes one of {', '.join(figures)}; {quoted(hall)} is ignored.")
    for name, known in (("inputs", inputs), ("lock", inputs), ("plots", figures)):
        if name in given:
            items = [item for item in given.pop(name).replace(",", " ").split() if item != "none"]
            unknown, kept = [item for item in items if item not in known], [item for item in known if item in items]
            if unknown:
                notices.append(f"{name} takes none or some of {', '.join(known)}; {quoted(unknown[0])} is ignored.")
            if kept or not unknown:
                options[name] = kept
    for name in ("results", "exercise"):  # only the solved case can tell which results it has
        items = list(dict.fromkeys(given.get(name, "").replace(",", " ").split()))
        if given.pop(name, ""):
            options[name] = [item for item in items if item != "none"][:_MOST_RESULTS]
    if (notation := given.pop("notation", "alpha")) == "h":
        options["notation"] = ["h"]
    elif notation != "alpha":
        notices.append(f"notation must be alpha or h, not {quoted(notation)}. It is ignored.")
    options |= {name: [pin] for name in PINS if (pin := given.pop(name, ""))}
    return options
