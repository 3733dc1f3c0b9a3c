"""Write the reference pages of docs/ from the code that the page runs. A test holds them current."""

import dataclasses
import inspect
import re
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from pathlib import Path
from typing import Any

import turbheat
from turbheat.base.methods import CATALOGUE, Method
from turbheat.base.units import NUMBER, QUANTITIES
from turbheat.cases import solve
from turbheat.report.results import cell_text

DOCS = Path(__file__).parents[1] / "docs"
GENERATED = "`make docs` writes this page from the code."


def api() -> Iterator[str]:
    yield f"# API reference\n\n{turbheat.__doc__} Only the names on this page are public.\n{GENERATED}"
    members = {name: getattr(turbheat, name) for name in turbheat.__all__}
    modules = {name: each for name, each in members.items() if inspect.ismodule(each) and name != "cli"}
    rows = (f"| [`{name}`](#turbheat{name}) | {_summary(each)} |" for name, each in modules.items())
    yield "\n".join(["| Module | Holds |", "|---|---|", *rows])
    yield "## `turbheat`"
    for name, member in members.items():
        yield from () if inspect.ismodule(member) else _entry(name, member)
    for module_name, module in modules.items():
        yield f"## `turbheat.{module_name}`"
        public = {name: getattr(module, name) for name in module.__all__}
        if laws := [f"| `{_call(name, e)}` | {e.summary} |" for name, e in public.items() if isinstance(e, Method)]:
            yield "[Methods](methods.md) has the equation, range and source of each law."
            yield "\n".join(["| Law | Returns |", "|---|---|", *laws])
        for name, member in public.items():
            yield from () if isinstance(member, Method) else _entry(name, member)


def _summary(member: Any) -> str:
    return " ".join((inspect.getdoc(member) or "").split("\n\n")[0].split())


def _call(name: str, function: Any) -> str:
    """The signature without its annotations, which would bury the names."""
    bare = [each.replace(annotation=each.empty) for each in inspect.signature(function).parameters.values()]
    return f"{name}{inspect.Signature([each for each in bare if not each.name.startswith('_')])}"


def _entry(name: str, member: Any) -> Iterator[str]:
    yield f"### `{name}`"
    if inspect.isfunction(member):
        yield f"`{_call(name, member)}`"
    first, *rest = (inspect.getdoc(member) or "").split("\n\n")
    yield first
    # A paragraph with indented lines is an equation or a table, and keeps its layout.
    yield from (f"```text\n{text}\n```" if re.search(r"^ ", text, re.MULTILINE) else text for text in rest)
    if dataclasses.is_dataclass(member) and (rows := list(_attributes(member))):
        yield "\n".join(["| Attribute | Meaning |", "|---|---|", *rows])


def _attributes(kind: Any) -> Iterator[str]:
    """A result's fields with the comments beside them, and its properties."""
    source = "\n".join(
        inspect.getsource(each) for each in kind.__mro__[-2::-1] if each.__module__.startswith("turbheat")
    )
    comments = dict(re.findall(r"^    (\w+): [^#\n]*# (.*)", source, re.MULTILINE))
    fields = (each for each in dataclasses.fields(kind) if each.repr or each.name in comments)
    found = {each.name: comments.get(each.name, "") for each in fields}
    found |= {
        name: _summary(each) for name, each in inspect.getmembers(kind) if isinstance(each, property | cached_property)
    }
    yield from (f"| `{name}` | {text.replace('|', '∣')} |" for name, text in found.items() if not name.startswith("_"))


def units() -> Iterator[str]:
    yield f"# Units\n\nA bare number is in the first unit of its kind. The gallon is the US one. {GENERATED}"
    kinds: dict[str, dict[str, float]] = {}
    for quantity in QUANTITIES:
        kinds.setdefault(quantity.name, {}).update(quantity.units)
    rows = (f"| {name} | {', '.join(each)} |" for name, each in kinds.items() if NUMBER.si not in each)
    yield "\n".join(["| Kind | Units |", "|---|---|", *rows])
    yield "A gauge pressure (barg, kPag, psig) is over 1 atm, and is taken for a fluid's pressure but not for a drop."


def methods() -> Iterator[str]:
    yield f"# Methods\n\nEach method's equation, range, corrections, limits and source. {GENERATED}"
    for module, entries in groupby(sorted(CATALOGUE.items()), lambda entry: entry[0].split(".")[0]):
        yield f"## `{module}`"
        for key, method in entries:
            yield f"### {method.title}\n\n`{key}`: {method.summary}"
            yield from (f"```math\n{line}\n```" for line in method.equation)
            link = f" [doi:{method.source.doi}](<https://doi.org/{method.source.doi}>)" if method.source.doi else ""
            facts = {
                "Range": method.range,
                "Correction": method.corrections,
                "Limits": method.limits,
                "Source": method.source.citation + link,
            }
            yield "\n".join(f"- {name}: {text}" for name, text in facts.items() if text)


def validation() -> Iterator[str]:
    case = solve("validation")
    yield f"# Validation\n\nThe tables of the `validation` view, which also plots them. {GENERATED}"
    yield from (note.text for note in case.notes)
    for table in case.tables():
        rows = [table.header, ["---"] * len(table.header), *([cell_text(cell) for cell in row] for row in table.rows)]
        yield from (f"## {table.title}", "\n".join(f"| {' | '.join(row)} |" for row in rows), table.caption)


def pages() -> dict[Path, str]:
    return {DOCS / f"{page.__name__}.md": "\n\n".join(page()) + "\n" for page in (api, methods, units, validation)}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
