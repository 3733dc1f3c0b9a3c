"""The views, by name."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from importlib import import_module

from turbheat.base.errors import InputError
from turbheat.base.text import quoted
from turbheat.inputs.links import Link, parse_link
from turbheat.report.case import Case

# By what a visitor comes for.
PURPOSES = {
    "Understand the physics": ("pipe", "entrance", "wall", "metal"),
    "Solve a problem": ("tube", "exchanger", "plate", "crossflow"),
    "Check data": ("lab", "validation"),
}
_NAMES = tuple(name for names in PURPOSES.values() for name in names)


class _Views(Mapping[str, type[Case]]):
    """Each is imported when it is first asked for, so that the page's first answer waits for no other."""

    def __getitem__(self, name: str) -> type[Case]:
        if name not in _NAMES:
            raise KeyError(name)
        return getattr(import_module(f"turbheat.cases.{name}.view"), f"{name.title()}Case")

    def __iter__(self) -> Iterator[str]:
        return iter(_NAMES)

    def __len__(self) -> int:
        return len(_NAMES)


VIEWS = _Views()


def find_view(name: object) -> type[Case]:
    if view := VIEWS.get(str(name).strip().lower()):
        return view
    raise InputError(f"view must be one of {', '.join(VIEWS)}, not {quoted(name)}.", "view")


@lru_cache(maxsize=1)  # every edit of a case comes with the same link
def read_link(query: str) -> Link:
    return parse_link(query, find_view)
