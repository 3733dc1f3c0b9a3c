"""The drawing of the `entrance` view: the computed temperature field and velocity profiles, under the local α."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.text import brief
from turbheat.base.units import LENGTH
from turbheat.developing import Entrance
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report.case import Case
from turbheat.report.svg.canvas import Box, Canvas, arrow, segment, through
from turbheat.report.svg.parts import colour, profile_arrows, shades, slab, stated
from turbheat.solvers.developing.factors import SOLVED_INLETS
from turbheat.solvers.developing.pipe import DevelopingResult

PIPE, WALL = Box(42, 90, 466, 210), 6
AXIS, RADIUS = PIPE.middle[1], PIPE.height / 2
KEY = Box(196, 251, 450, 260)
ISOTHERMS = np.array([0.01, 0.03, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8])  # of the greatest T_w − T_in
PLACES = np.linspace(0.02, 1, 19) ** 1.6  # the shares of the length at which the field is drawn
PROFILES = (6, 11, 16)  # the places that get a velocity profile
ARROW = 24  # the length of the mean velocity's arrow, and of the developed α's
FINENESS = 0.5  # enough for a drawing, at half the cost


def draw(case: Case) -> str:
    found = case.solution.entrance
    along, span = found.along, _span(found.along, found.x, found.developed_at)
    field = _field(along, span)
    canvas = Canvas("entrance", "Temperature and velocity")
    _draw_temperature(canvas, field)
    _draw_velocity(canvas, field, along.inlet == "developed")
    if field.core_velocity is not None:
        _draw_core(canvas, field)
    _draw_alpha(canvas, along, span)
    _draw_distances(canvas, span)
    _draw_key(canvas)

    probe = float(_across(found.x / span))
    canvas.path(segment((probe, 24), (probe, PIPE.bottom)), "probe")
    canvas.disc((probe, float(_arrow_top(found.factor))), 5, "dot")
    flow = case.solution.stream
    place = stated(found.x * flow.size, LENGTH, case.units) if flow.fluid else f"x/d = {stated(found.x)}"
    finding = f"At {place}, α is {case.text('factor')} × the developed α"
    canvas.label((probe, 13), finding, "found", "middle")
    if along.inlet not in SOLVED_INLETS:
        canvas.footnote("Not to scale. The field is a smooth nozzle's, not this inlet's.")
    elif RE_LAMINAR < along.re < RE_TURBULENT:
        canvas.footnote("Not to scale. The field is computed as if turbulent.", doubt=True)
    else:
        dashes = "" if along.inlet == "developed" else " Dashed: the boundary layer."
        canvas.footnote(f"Computed; length not to scale.{dashes}")
    return canvas.svg(
        f"The first {brief(span)} diameters of a heated pipe, cut lengthwise, with the computed temperature and "
        f"velocity profiles. The fluid warms from the wall inward. {finding}."
    )


@lru_cache(maxsize=8)
def _field(along: Entrance, span: float) -> DevelopingResult:
    """It is kept, since moving the mark does not change it."""
    return along.fields(span * PLACES, FINENESS)


def _span(along: Entrance, here: float, length: float) -> float:
    """A round number of diameters that holds the entrance and the case, so that the scale seldom changes."""
    wanted = max(1.05 * here, 1.1 * length, 0.05 * float(along.re) if along.re <= RE_LAMINAR else 30)
    decade = 10 ** np.floor(np.log10(wanted))
    return float(decade * next(each for each in (1, 2, 3, 5, 10) if decade * each >= wanted))


def _across(share: Floats) -> Array:
    return np.asarray(PIPE.left + PIPE.width * share)


def _warmth(temperature: Floats) -> Array:
    """Each band between two isotherms is one step of the colour scale."""
    return np.asarray(np.interp(temperature, [0, *ISOTHERMS], np.linspace(0, 1, len(ISOTHERMS) + 1)))


def _contours(y: Array, values: Array, levels: Array) -> Iterator[tuple[list[float], list[float]]]:
    """The line of each level in a field that falls from the wall to the axis, as far as where it meets the axis.

    `y` and `values` have a row for each place. A line is its points' x on the canvas, and their depths from the wall.
    """
    below = values < levels[:, None, None]
    after, rows = np.maximum(below.argmax(axis=-1), 1), np.arange(len(y))
    high, low = values[rows, after - 1], values[rows, after]
    share = np.clip((high - levels[:, None]) / np.maximum(high - low, 1e-12), 0, 1)
    depths = RADIUS * (y[rows, after - 1] + share * (y[rows, after] - y[rows, after - 1]))
    x, on_axis = _across(PLACES).tolist(), values[:, -1].tolist()
    for level, depth in zip(levels.tolist(), depths.tolist(), strict=True):
        end = next((place for place, value in enumerate(on_axis) if value >= level), None)
        if end is None:
            yield x, depth
        else:
            near = slice(max(end - 1, 0), end + 1)
            yield [*x[:end], float(np.interp(level, on_axis[near], x[near]))], [*depth[:end], RADIUS]


def _draw_temperature(canvas: Canvas, field: DevelopingResult) -> None:
    temperature = field.temperature / field.temperature[:, 0].max()
    canvas.box(PIPE, fill=colour(0))
    for band, (x, depth) in enumerate(_contours(field.y, temperature, ISOTHERMS), 1):
        points = " ".join(f"{across:.0f} {PIPE.bottom - up:.1f}" for across, up in zip(x, depth, strict=True))
        overlap = f"V{AXIS - 1:g}" if depth[-1] == RADIUS else ""  # so that the two halves leave no seam
        outline = f"M{PIPE.left} {PIPE.bottom} {points}{overlap}H{PIPE.right}V{PIPE.bottom}"
        canvas.bands(outline, PIPE.bottom, [(1, colour(band / len(ISOTHERMS)))], mirror=AXIS)
    wall = canvas.gradient(shades(PLACES[::6], _warmth(temperature[::6, 0])), "right")
    for top in (PIPE.top - WALL, PIPE.bottom):
        slab(canvas, PIPE._replace(top=top, bottom=top + WALL), wall)


def _draw_velocity(canvas: Canvas, field: DevelopingResult, is_developed: bool) -> None:
    levels = np.linspace(PIPE.top + 12, PIPE.bottom - 12, 5)
    y = np.array([0, 0.01, 0.04, 0.1, 0.2, 0.35, 0.5, 0.67, 0.84, 1])

    def arrows(place: int) -> Array:
        return np.asarray(ARROW * np.interp(1 - abs(levels - AXIS) / RADIUS, field.y[place], field.velocity[place]))

    inflow = arrows(0) if is_developed else np.full(len(levels), ARROW)
    canvas.path(
        profile_arrows(PIPE.left - 4 - min(inflow.max(), 36), levels, inflow * min(36 / inflow.max(), 1)), "ink"
    )
    canvas.label((float(_across(PLACES[PROFILES[-1]])) - 4, PIPE.bottom - 16), "Velocity", "inside", "end")
    for place in PROFILES:
        start = float(_across(PLACES[place]))
        tips = start + ARROW * np.interp(y, field.y[place], field.velocity[place])
        base = segment((start, PIPE.top), (start, PIPE.bottom))
        canvas.path(base + profile_arrows(start, levels[1:-1], arrows(place)[1:-1] - 1), "flow")
        canvas.path(
            through([*tips, *tips[-2::-1]], [*(PIPE.top + RADIUS * y), *(PIPE.bottom - RADIUS * y[-2::-1])]), "curve"
        )


def _draw_core(canvas: Canvas, field: DevelopingResult) -> None:
    """The edge of the velocity's boundary layer, as far as there is a core."""
    slowness = 1 - field.velocity / np.asarray(field.core_velocity)[:, None]
    x, depth = map(np.array, next(_contours(field.y, slowness, np.array([0.01]))))
    canvas.path(through(x, PIPE.bottom - depth) + through(x, PIPE.top + depth), "edge")
    if x[-1] > PIPE.left + 180:
        canvas.label((float(_across(PLACES[PROFILES[0]])) + 38, AXIS), "Core", "inside")


def _arrow_top(factor: Floats) -> Array:
    """An arrow is as long as α is large, until it leaves the picture."""
    return np.asarray(PIPE.top - WALL - 2 - ARROW * np.minimum(factor, 2.3))


def _draw_alpha(canvas: Canvas, along: Entrance, span: float) -> None:
    shafts = np.linspace(0.04, 0.98, 11)
    places = np.union1d(np.linspace(0.05, 1, 22) ** 2.5, shafts)
    factor = along.heat(span * places).local
    x, tops, shown = _across(places), _arrow_top(factor), np.append(factor[1:], 0) < 2.3
    on_shaft = np.isin(places, shafts)
    ends = zip(x[on_shaft].tolist(), tops[on_shaft].tolist(), strict=True)
    canvas.path((arrow((across, top + 1), (across, PIPE.top - WALL - 2)) for across, top in ends), "heat")
    canvas.path(through(x[shown], tops[shown]), "guide")
    canvas.label((PIPE.right, 44), "Local α", "quiet", "end")


def _draw_distances(canvas: Canvas, span: float) -> None:
    level, first_digit = PIPE.bottom + WALL, f"{span:e}"[0]
    shares = np.linspace(0, 1, {"2": 5, "3": 4}.get(first_digit, 6) if span < 1e4 else 3)
    canvas.path((segment((x, level), (x, level + 5)) for x in _across(shares).tolist()), "guide")
    for share in shares[1:]:
        canvas.label((float(_across(share)), level + 15), brief(span * share), "quiet", "middle")
    canvas.label((8, level + 15), "x/d = 0", "quiet")


def _draw_key(canvas: Canvas) -> None:
    count = len(ISOTHERMS) + 1
    edges = np.linspace(KEY.left, KEY.right, count + 1).tolist()
    for band in range(count):
        patch = f"M{edges[band]:.0f} {KEY.top}H{KEY.right}V{KEY.bottom}H{edges[band]:.0f}"
        canvas.path(patch, fill=colour(band / (count - 1)))
    for band, words in (
        (0, "T_in"),
        *((band, f"{100 * ISOTHERMS[band - 1]:g} %") for band in (2, 4, 7)),
        (count, "T_w"),
    ):
        canvas.label((edges[band], KEY.bottom + 10), words, "quiet", "middle")
    canvas.label((KEY.left - 10, KEY.middle[1]), "Rise in temperature", "quiet", "end")
