"""What the drawings of a tube and of an exchanger share: a scale of temperature, the regimes, givens and unknowns."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.units import TEMPERATURE
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.inputs.shared import FLUID_TITLES, SPEEDS
from turbheat.report.case import Case
from turbheat.report.svg.canvas import ANCHORS, Anchor, Box, Canvas, Point, arrow, segment, text_width
from turbheat.report.svg.parts import colour, eddies, shades, stated, wave

LEFT, RIGHT, AXIS = 36, 444, 98  # of the tube
LEGEND = Box(322, 240, 472, 250)
SECTION, SECTION_RADIUS = (40, 248), 30  # the cross-section's centre, and the room for it
FOOTNOTE = "Not to scale. Upright arrows are heat; a frame marks the answer."
REGIMES = ("Laminar", "Transitional", "Turbulent")
_STOPS = np.sin(np.linspace(0, np.pi / 2, 11)) ** 2  # closest at the ends, where temperatures change fastest


@dataclass(frozen=True)
class Thermometer:
    """Colours from the lowest temperature in a picture to the highest, in °C."""

    low: float
    high: float

    @classmethod
    def spanning(cls, *temperatures: Floats) -> "Thermometer":
        every = np.hstack(temperatures)
        return cls(float(every.min()), float(every.max()))

    def warmth(self, celsius: Floats) -> Floats:
        if self.high - self.low < 1e-9:
            return 0.5 + 0 * celsius
        return (celsius - self.low) / (self.high - self.low)

    def colour(self, celsius: float) -> str:
        return colour(float(self.warmth(celsius)))

    def along(self, canvas: Canvas, places: Array, celsius: Array) -> str:
        """A fill for temperatures at `places` from 0, on the left, to 1."""
        return canvas.gradient(shades(_STOPS, self.warmth(np.interp(_STOPS, places, celsius))), "right")

    def draw_legend(self, canvas: Canvas, units: str) -> None:
        places = np.linspace(0, 1, 5)
        warmths = self.warmth(self.low + (self.high - self.low) * places)
        canvas.box(LEGEND, fill=canvas.gradient(shades(places, warmths), "right"), corner=3)
        middle, level = LEGEND.middle[0], LEGEND.bottom + 12
        low, high = (stated(each, TEMPERATURE, units) for each in (self.low, self.high))
        canvas.label((LEGEND.left, level), low, "quiet", within=(LEGEND.left, middle + 20))
        canvas.label((LEGEND.right, LEGEND.top - 11), "Temperature", "quiet", "end")
        canvas.label((LEGEND.right, level), high, "quiet", "end", (LEGEND.left + text_width(low, "quiet") + 6, 472))


def given(case: Case, name: str) -> str:
    """An input with its unit."""
    return case.stated(name)


def known(case: Case, name: str) -> str:
    """As it was given, or else as it was found."""
    return case.text(name) if case.values.get(name) is None else given(case, name)


def flow_of(case: Case, side: str = "") -> str:
    """The fluid with its flow, in whichever way that was given."""
    names = [side + name for name in ("flow", "volume_flow", "velocity")]
    name = next((each for each in names if case.values.get(each) is not None), names[0])
    key = case.values[f"{side}fluid"]
    fluid = "Custom fluid" if key == "custom" else FLUID_TITLES[key].partition(" (")[0].removesuffix(" solution")
    return f"{fluid}, {known(case, name)}"


def tag(canvas: Canvas, at: Point, words: str, is_found: bool, anchor: Anchor, within: Point = (8, 472)) -> Box:
    """The label of a given, or in a frame that of an unknown."""
    if not is_found:
        return canvas.label(at, words, "plain", anchor, within)
    width = min(text_width(words, "found") + 6, within[1] - within[0])
    left = at[0] - width * ANCHORS[anchor]
    left = min(max(left, within[0]), within[1] - width)
    frame = Box(left, at[1] - 11, left + width, at[1] + 11)
    canvas.label(frame.middle, words, "found", "middle", (frame.left + 3, frame.right - 3))
    canvas.box(frame, "frame", corner=6)
    return frame


def write_stream(canvas: Canvas, case: Case, level: float, side: str = "", from_right: bool = False) -> str:
    """Labels a stream's two ends, with its fluid and flow between them. Returns the words."""
    inlet, outlet = f"In {given(case, f'{side}t_in')}", f"Out {known(case, f'{side}t_out')}"
    ends = [(inlet, False), (outlet, f"{side}t_out" not in case.values)]
    if from_right:
        ends.reverse()
    left, right = tag(canvas, (8, level), *ends[0], "start"), tag(canvas, (472, level), *ends[1], "end")
    flow, is_found = flow_of(case, side), all(case.values.get(side + name) is None for name in SPEEDS)
    tag(canvas, (240, level), flow, is_found, "middle", (left.right + 8, right.left - 8))
    return f"{flow}. {inlet}. {outlet}"


def draw_length(canvas: Canvas, case: Case, level: float) -> None:
    is_found = case.values.get("length") is None
    taken = tag(canvas, ((LEFT + RIGHT) / 2, level), f"L = {known(case, 'length')}", is_found, "middle")
    arrows = arrow((taken.left - 5, level), (LEFT, level)) + arrow((taken.right + 5, level), (RIGHT, level))
    canvas.path(arrows + "".join(segment((x, level - 6), (x, level + 6)) for x in (LEFT, RIGHT)), "guide")


def write_beside_section(canvas: Canvas, lines: list[tuple[str, bool]]) -> None:
    """Each line comes with whether it is of an unknown."""
    room = (SECTION[0] + SECTION_RADIUS + 10, LEGEND.left - 10)
    for row, (words, is_found) in enumerate(lines):
        tag(canvas, (room[0], SECTION[1] + 22 * (row - (len(lines) - 1) / 2)), words, is_found, "start", room)


def draw_ends(canvas: Canvas) -> None:
    canvas.path(arrow((7, AXIS), (LEFT - 5, AXIS), 8) + arrow((RIGHT + 5, AXIS), (473, AXIS), 8), "ink")


def heat_arrows(places: Array, flux: Array, surface: float, longest: float, inset: float = 0.03) -> str:
    """Arrows that stand on a surface, as long as the flux through it is large. A positive flux is downward."""
    shafts = np.linspace(inset, 1 - inset, 12)
    flux = np.interp(shafts, places, flux)
    lengths = longest * flux / max(np.abs(flux).max(), 1e-300)
    arrows = []
    for x, length in zip((LEFT + (RIGHT - LEFT) * shafts).tolist(), lengths.tolist(), strict=True):
        if abs(length) > 2:
            high, low = (x, surface - 1 - abs(length)), (x, surface - 1)
            arrows.append(arrow(high, low) if length > 0 else arrow(low, high))
    return "".join(arrows)


def stretches(edges: Array, re: Array) -> list[tuple[str, float, float]]:
    """Each regime with its first and last place, from the Re of cells that lie between `edges`."""
    kinds = np.digitize(re, [RE_LAMINAR, RE_TURBULENT])
    cuts = [0, *(np.flatnonzero(np.diff(kinds)) + 1).tolist(), len(kinds)]
    return [(REGIMES[kinds[a]], float(edges[a]), float(edges[b])) for a, b in pairwise(cuts)]


def draw_regimes(canvas: Canvas, channel: Box, found: list[tuple[str, float, float]], form: str = "{}") -> None:
    """Lines, waves or eddies along a channel, and where they change. `form` sets out a regime's name."""
    middle, signs = channel.middle[1], []
    is_roomy = channel.height > 50
    levels = [middle + side * (channel.height / 4 + 4) for side in (-1, 1)] if is_roomy else [middle]
    for name, start, end in found:
        left, right = (channel.left + channel.width * place for place in (start, end))
        if start > found[0][1]:
            canvas.path(segment((left, channel.top), (left, channel.bottom)), "edge")
        words = form.format(name)
        spans = [(left + 6, right - 6)]
        if words and right - left > text_width(words, "inside") + 6:
            taken = canvas.label(((left + right) / 2, middle), words, "inside", "middle")
            spans = spans if is_roomy else [(left + 6, taken.left - 6), (taken.right + 6, right - 6)]
        for row, level in enumerate(levels):
            signs += [_sign(name, first, last, level, row) for first, last in spans if last - first > 12]
    canvas.path(signs, "flow")


def _sign(regime: str, left: float, right: float, level: float, row: int) -> str:
    if regime == "Turbulent":
        return eddies(left, right, level, 7.5, row, step=42)
    if regime == "Transitional":
        return wave((left, level), (right, level), 2.5, 14)
    return segment((left, level), (right, level))
