"""A canvas to draw on, which becomes an inline SVG. Its pens and voices get their look from `site/css`."""

import html
import math
import re
import zlib
from collections.abc import Iterable
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

WIDTH, HEIGHT, MARGIN = 480, 300, 8
TYPE_SIZES = {"plain": 15.0, "strong": 15.0, "found": 15.0, "quiet": 14.0, "doubt": 14.0, "inside": 14.0}

Point: TypeAlias = tuple[float, float]
Pen: TypeAlias = (
    Literal["ink", "guide", "probe", "heat"]  # lines on the page
    | Literal["flow", "edge", "curve", "wall"]  # lines on a coloured field
    | Literal["dot", "frame", "foam", "shell", "haze", "lens", "part", "rest"]  # fills
)
Voice: TypeAlias = Literal["plain", "quiet", "strong", "found", "doubt", "inside"]
Anchor: TypeAlias = Literal["start", "middle", "end"]

ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}  # the share of a label that lies before its anchor
_SUBSCRIPT = re.compile(r"_(\w+|∞)")
# In ems of DejaVu Sans, the widest of the usual system fonts.
_LETTER_WIDTHS = {
    letter: width
    for letters, width in (("\u202f", 0.2), (" .,:;'·ijl/", 0.32), ("()-frt⁰¹²³⁴⁵⁶⁷⁸⁹⁻", 0.41), ("°cs⁺", 0.53))
    for letter in letters
} | dict.fromkeys("w=×−+ACDGHNOQRU", 0.84) | dict.fromkeys("mṁMW%—", 1.0) | {"_": -0.2}  # fmt: skip


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)


def text_width(words: str, voice: Voice = "plain") -> float:
    """The most room that a label takes."""
    boldness = 1.14 if voice in ("strong", "found") else 1
    return TYPE_SIZES[voice] * boldness * sum(_LETTER_WIDTHS.get(letter, 0.64) for letter in words)


def through(x: ArrayLike, y: ArrayLike) -> str:
    """The path through some points."""
    xs, ys = (each.tolist() for each in np.broadcast_arrays(x, y))
    return "M" + " ".join(f"{across:.1f} {down:.1f}" for across, down in zip(xs, ys, strict=True))


def segment(start: Point, end: Point) -> str:
    return f"M{start[0]:.1f} {start[1]:.1f} {end[0]:.1f} {end[1]:.1f}"


def arrow(start: Point, end: Point, head: float = 5) -> str:
    """The path of an arrow, whose head shrinks where the shaft is short."""
    across, down = end[0] - start[0], end[1] - start[1]
    share = min(0.6, head / max(math.hypot(across, down), 1e-9))
    x, y = share * across, share * down
    barbs = f"m{-x - 0.6 * y:.1f} {-y + 0.6 * x:.1f}L{end[0]:.1f} {end[1]:.1f}l{-x + 0.6 * y:.1f} {-y - 0.6 * x:.1f}"
    return segment(start, end) + barbs


class Canvas:
    """What is drawn later lies on top, and labels lie on top of all. y runs downward."""

    def __init__(self, name: str, title: str) -> None:
        self.name, self.title = name, title
        self._definitions: dict[str, str] = {}
        self._shapes: list[str] = []
        self._labels: list[str] = []

    def path(self, outline: str | Iterable[str], pen: Pen | None = None, fill: str = "none") -> None:
        if joined := "".join(outline):
            self._shapes.append(f'<path d="{joined}"{_paint(pen, fill)}/>')

    def box(self, box: Box, pen: Pen | None = None, fill: str = "none", corner: float = 0) -> None:
        place = f'x="{box.left:.1f}" y="{box.top:.1f}" width="{box.width:.1f}" height="{box.height:.1f}"'
        rounded = f' rx="{corner:g}"' if corner else ""
        self._shapes.append(f"<rect {place}{rounded}{_paint(pen, fill)}/>")

    def disc(self, centre: Point, radius: float, pen: Pen | None = None, fill: str = "none") -> None:
        self._shapes.append(f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}"{_paint(pen, fill)}/>')

    def gradient(self, stops: Iterable[tuple[float, str]], way: Literal["right", "up", "outward"]) -> str:
        """A fill whose colours lie at shares of the way across a shape."""
        kind = "radialGradient" if way == "outward" else "linearGradient"
        ends = ' x2="0" y1="1"' if way == "up" else ""
        inner = "".join(f'<stop offset="{share:.3f}" stop-color="{colour}"/>' for share, colour in stops)
        return f"url(#{self._define(kind, ends, inner)})"

    def hatching(self) -> str:
        """The fill that marks a solid in section, to lay over its colour."""
        tile = ' width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"'
        stroke = '<path d="M3 0v6" class="pen-flow"/>'
        return f"url(#{self._define('pattern', tile, stroke)})"

    def bands(self, outline: str, base: float, bands: Iterable[tuple[float, str]], mirror: float | None = None) -> None:
        """Copies of a shape, each squeezed toward the level `base` by its factor, and reflected in `mirror`."""
        shape = self._define("path", f' d="{outline}"')
        copies = "".join(
            f'<use href="#{shape}" transform="matrix(1 0 0 {factor:.3f} 0 {base * (1 - factor):.1f})" fill="{fill}"/>'
            for factor, fill in bands
        )
        layer = self._define("g", "", copies)
        self._shapes.append(f'<use href="#{layer}"/>')
        if mirror is not None:
            self._shapes.append(f'<use href="#{layer}" transform="matrix(1 0 0 -1 0 {2 * mirror:g})"/>')

    def label(
        self, at: Point, words: str, voice: Voice = "plain", anchor: Anchor = "start", within: Point | None = None
    ) -> Box:
        """One line, centred on the level of `at`, in which T_in has a subscript. Returns the room that it takes.

        It slides to stay `within` two values of x, or else on the canvas, and shrinks if that is not enough.
        """
        first, last = within or (MARGIN, WIDTH - MARGIN)
        size, natural = TYPE_SIZES[voice], text_width(words, voice)
        width = min(natural, last - first)
        wanted = at[0] - width * ANCHORS[anchor]
        left = min(max(wanted, first), last - width)
        if (
            anchor == "middle" and width > natural - 0.5 and abs(left - wanted) > 0.5
        ):  # so that a narrow font stays near `at` too
            anchor = "start" if left > wanted else "end"
        if width < natural:
            size *= width / natural
        text = _SUBSCRIPT.sub(r'<tspan baseline-shift="-0.25em" font-size="75%">\1</tspan>', html.escape(words))
        self._labels.append(
            f'<text x="{left + width * ANCHORS[anchor]:.0f}" y="{at[1] + 0.35 * size:.0f}" font-size="{size:.3g}" '
            f'text-anchor="{anchor}" class="say-{voice}">{text}</text>'
        )
        return Box(left, at[1] - 0.6 * size, left + width, at[1] + 0.6 * size)

    def footnote(self, words: str, doubt: bool = False) -> None:
        """The last line, which says what is not to scale, or why the picture is in doubt."""
        self.label((MARGIN, HEIGHT - 9), words, "doubt" if doubt else "quiet")

    def svg(self, alternative: str) -> str:
        """`alternative` says in words what the picture shows."""
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" data-drawing="{html.escape(self.name)}" '
            f'data-title="{html.escape(self.title)}" viewBox="0 0 {WIDTH} {HEIGHT}" role="img" '
            f'aria-label="{html.escape(alternative)}"><defs>{"".join(self._definitions.values())}</defs>'
            f"{''.join(self._shapes)}{''.join(self._labels)}</svg>"
        )

    def _define(self, tag: str, attributes: str, inner: str = "") -> str:
        """Returns an id that follows from the content, so that several drawings can share a page."""
        name = f"d{zlib.crc32((attributes + inner).encode()):x}"
        self._definitions[name] = f'<{tag} id="{name}"{attributes}>{inner}</{tag}>'
        return name


def _paint(pen: Pen | None, fill: str) -> str:
    return f' fill="{html.escape(fill)}"' + (f' class="pen-{pen}"' if pen else "")
