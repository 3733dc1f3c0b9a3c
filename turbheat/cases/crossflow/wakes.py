"""The kinds of flow behind a single body, as the drawing and the words tell them apart. The limits are rough."""

from typing import Literal, NamedTuple


class Wake(NamedTuple):
    kind: Literal["creeping", "attached", "shedding", "turbulent", "narrow"]
    title: str
    meaning: str


_WAKES = (
    Wake(
        "creeping",
        "Creeping flow",
        "The stream closes smoothly behind the body, and heat leaves it mostly by conduction.",
    ),
    Wake(
        "attached",
        "Standing eddies",
        "Eddies stand behind the body and shelter its back, so its front gives most of the heat.",
    ),
    Wake(
        "shedding",
        "Vortices are shed",
        "The body sheds vortices in turn, and the thin layer on its front gives most of the heat.",
    ),
    Wake(
        "turbulent",
        "Turbulent wake",
        "A thin laminar layer covers the front and leaves the body at its sides. Eddies wash the back.",
    ),
    Wake(
        "narrow",
        "Turbulent layer, narrow wake",
        "The layer turns turbulent and clings further round, so the wake narrows and the drag coefficient falls.",
    ),
)
# The Re at which each kind after the first begins. Sharp corners fix the separation, so a bar's wake never narrows.
_STARTS = {"cylinder": (5, 47, 1e3, 3.8e5), "square": (3, 47, 1e3), "sphere": (20, 270, 1e3, 3e5)}


def wake_of(body: str, re: float) -> Wake:
    return _WAKES[sum(re >= start for start in _STARTS[body])]
