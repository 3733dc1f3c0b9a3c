"""What the drawings share: the colours of temperature, the signs of flow and heat, bars, dimensions and numbers."""

import math
import re
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from turbheat.base.arguments import Array, Floats
from turbheat.base.units import FRACTION, NUMBER, Quantity
from turbheat.report.results import Result
from turbheat.report.svg.canvas import Box, Canvas, Point, Voice, arrow, segment, text_width

# From cold to hot. It avoids amber, which means doubt, and is light enough throughout to carry dark marks.
_SCALE = ((82, 146, 226), (146, 190, 240), (232, 228, 238), (246, 168, 160), (233, 96, 92))
_COLOURS = [
    "#{:02x}{:02x}{:02x}".format(*colour)
    for colour in np.array([np.interp(np.linspace(0, 4, 101), range(5), each) for each in zip(*_SCALE, strict=True)])
    .T.round()
    .astype(int)
    .tolist()
]
_TRAILING_ZEROS = re.compile(r"(\.\d*[1-9])0+(?!\d)|\.0+(?!\d)")


def colour(warmth: float) -> str:
    """0 is the coldest in a picture, and 1 the hottest."""
    return _COLOURS[round(100 * min(max(warmth, 0), 1))]


def shades(places: ArrayLike, warmths: ArrayLike) -> list[tuple[float, str]]:
    """The stops of a gradient."""
    return list(zip(np.asarray(places).tolist(), map(colour, np.asarray(warmths).tolist()), strict=True))


def layer_shades(wall: float, stream: float) -> list[tuple[float, str]]:
    """Bands for a boundary layer, from its edge to the wall: a sketch of a profile that is steepest at the wall."""
    steps = np.linspace(0, 1, 14)
    return shades((1 - 0.93 * steps) ** 1.7, stream + (wall - stream) * (0.14 + 0.86 * steps))


def amount(value: Floats, quantity: Quantity = NUMBER, units: str = "si") -> str:
    """A number with its unit, as the results show it."""
    return " ".join(Result("", "", "", value, quantity).shown(units)).strip()


def stated(value: Floats, quantity: Quantity = NUMBER, units: str = "si") -> str:
    """The same for what was given, so 40 mm rather than 40.00 mm."""
    return _TRAILING_ZEROS.sub(r"\1", amount(value, quantity, units))


def share(fraction: float) -> str:
    """A percentage with the digits of a headline."""
    return " ".join(Result("", "", "", fraction, FRACTION).rounded("si"))


def eddy(centre: Point, radius: float, turn: int) -> str:
    """The path of a whirl. Each `turn` gives it another tilt."""
    across, down = radius * math.cos(2.4 * turn), radius * math.sin(2.4 * turn)
    path = f"M{centre[0] - across:.1f} {centre[1] - down:.1f}"
    for chord in (1.8, -1.35, 0.85):
        # A radius too small for its chord gives a half circle.
        path += f"a.1 .1 0 0 1 {chord * across:.1f} {chord * down:.1f}"
    return path


def eddies(left: float, right: float, level: float, radius: float, row: int = 0, step: float = 0) -> str:
    """A row of whirls that is a little uneven, in the same way each time."""
    step = step or 2.9 * radius + 7
    places = np.arange(left + 1.3 * radius + row % 2 * step / 2.5, right - 1.2 * radius, step)
    if len(places):
        places += (left + right - places[0] - places[-1]) / 2
    return "".join(
        eddy((x, level + 0.22 * radius * math.sin(2.1 * n + row)), radius * (0.9 + 0.1 * math.cos(4 * n)), n + 3 * row)
        for n, x in enumerate(places.tolist())
    )


def wave(start: Point, end: Point, swing: float, length: float) -> str:
    """The path of a wavy line, whose half waves are about `length` long."""
    across, down = end[0] - start[0], end[1] - start[1]
    distance = max(math.hypot(across, down), 1e-9)
    count = max(round(distance / length), 1)
    x, y, lean = across / count, down / count, 2 * swing / distance
    first = f"M{start[0]:.1f} {start[1]:.1f}q{x / 2 + lean * down:.1f} {y / 2 - lean * across:.1f} {x:.2f} {y:.2f}"
    return first + f"t{x:.2f} {y:.2f}" * (count - 1)


def growing_eddies(box: Box, smallest: float, largest: float) -> str:
    """Rows of whirls that fill a box, and grow away from its bottom."""
    level, radius, rows = box.bottom, smallest, list[str]()
    while level - box.top > 2.4 * smallest:
        radius = min(radius, (level - box.top) / 2.3)
        rows.append(eddies(box.left, box.right, level - 1.2 * radius, radius, len(rows)))
        level, radius = level - 2.35 * radius, min(1.45 * radius, largest)
        if level - box.top < 1.3 * radius:
            break
    return "".join(rows)


def slab(canvas: Canvas, box: Box, fill: str) -> None:
    """A wall, cut lengthwise."""
    canvas.box(box, fill=fill)
    canvas.box(box, "wall", canvas.hatching())


def ring(canvas: Canvas, centre: Point, radius: float, fill: str) -> None:
    """A wall, cut across. What it holds is drawn over it."""
    canvas.disc(centre, radius, fill=fill)
    canvas.disc(centre, radius, "wall", canvas.hatching())


def profile_arrows(start: float, levels: Iterable[float], lengths: Iterable[float]) -> str:
    """The arrows of a velocity profile."""
    return "".join(arrow((start, y), (start + length, y), 4) for y, length in zip(levels, lengths, strict=True))


def dimension(canvas: Canvas, left: float, right: float, level: float, words: str, voice: Voice = "plain") -> None:
    """A measured stretch, with its label in a gap of the line, or after it where the stretch is too short."""
    middle, half = (left + right) / 2, text_width(words, voice) / 2 + 5
    ends = segment((left, level - 6), (left, level + 6)) + segment((right, level - 6), (right, level + 6))
    if right - left > 2 * half + 16:
        line = arrow((middle - half, level), (left, level)) + arrow((middle + half, level), (right, level))
        canvas.label((middle, level), words, voice, "middle")
    else:
        line = segment((left, level), (right, level))
        canvas.label((right + 8, level), words, voice, within=(right + 8, 472))
    canvas.path(ends + line, "guide")


def bar(canvas: Canvas, box: Box, fraction: float) -> float:
    """A whole with a part of it marked, which never quite vanishes. Returns the x at which the part ends."""
    end = box.left + max(fraction * box.width, 1)
    canvas.box(box, "rest")
    canvas.box(box._replace(right=end), "part")
    return end


def magnifier(canvas: Canvas, spot: Point, radius: float, view: Box) -> None:
    """A ring round a spot, and the beam from it to the enlarged view on its right."""
    x, y = spot
    corners = f"{view.left} {view.top} {view.left} {view.bottom}"
    canvas.path(f"M{x:.1f} {y - radius:.1f} {corners} {x:.1f} {y + radius:.1f}z", "lens")
    canvas.disc(spot, radius, "ink")


def spread(levels: Sequence[float], gap: float, low: float, high: float) -> Array:
    """Ascending places for labels, moved just enough to lie `gap` apart and between two limits."""
    steps = gap * np.arange(len(levels))
    return np.asarray(np.clip(np.maximum.accumulate(levels - steps), low, high - steps[-1]) + steps)
