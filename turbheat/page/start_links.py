"""What people usually come for, and where each of them starts."""

from typing import NamedTuple


class Errand(NamedTuple):
    title: str
    view: str
    inputs: str = ""  # as in a link

    @property
    def link(self) -> str:
        return f"?view={self.view}" + (f"&{self.inputs}" if self.inputs else "")


ERRANDS = (
    Errand("Find α", "pipe", "fluid=water"),
    Errand("Heat a tube", "tube"),
    Errand("Size an exchanger", "exchanger", "t_out=50"),
    Errand("Check laboratory data", "lab"),
    Errand("Explore the papers", "validation"),
)
