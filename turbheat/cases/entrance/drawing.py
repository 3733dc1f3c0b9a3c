"""The drawing of the `entrance` view: the boundary layers grow from the inlet until they meet, and α falls."""

from dataclasses import dataclass

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.base.units import LENGTH
from turbheat.friction import RE_LAMINAR
from turbheat.report.case import Case
from turbheat.report.svg.canvas import Box, Canvas, arrow, segment, through
from turbheat.report.svg.parts import amount, colour, dimension, layer_shades, profile_arrows, slab, stated

PIPE, WALL = Box(42, 106, 472, 232), 8
AXIS, RADIUS = PIPE.middle[1], PIPE.height / 2
LEVELS = np.linspace(PIPE.top + 9, PIPE.bottom - 9, 7)  # of a profile's arrows


@dataclass(frozen=True)
class Layers:
    """Places are on the canvas. Outside the paper's model the velocity is developed, and the layers are thermal."""

    meeting: float
    by_paper: bool
    is_laminar: bool

    def thickness(self, x: Floats) -> Array:
        """δ/r₀, which grows as on a plate: faster where eddies carry it than where it spreads by conduction."""
        way = np.minimum((x - PIPE.left) / (self.meeting - PIPE.left), 1)
        return np.asarray(way ** (0.8 if self.by_paper else 0.45))


def draw(case: Case) -> str:
    solution, flow = case.solution, case.solution.stream
    here, length = float(solution.x), float(solution.developed_at)
    # In diameters. The canvas widens more slowly than the entrance, so that this is seen to lengthen.
    span = max(length + 5.5 * length**0.5, 1.15 * length, 1.04 * here)
    meeting, probe = (PIPE.left + PIPE.width * x / span for x in (length, here))
    layers = Layers(max(meeting, PIPE.left + 1), bool(solution.by_paper), flow.re < RE_LAMINAR)
    canvas = Canvas("entrance", "Along the entrance")
    _draw_layers(canvas, layers)
    _draw_velocities(canvas, layers)

    places = np.concatenate([[0.002, 0.006, 0.012], np.linspace(0.02, 0.98, 25)])
    _draw_heat(canvas, PIPE.left + PIPE.width * places, _arrow_top(solution.factor(span * places)))
    canvas.label((464 if probe < 330 else 310, 46), "Arrows: local α", "quiet", "end")
    reach = PIPE.top + min(RADIUS * float(layers.thickness(probe)), RADIUS - 12)
    canvas.path(segment((probe, 25), (probe, reach)), "probe")
    canvas.disc((probe, float(_arrow_top(case.value("factor")))), 5, "dot")
    finding = f"At {stated(here)} diameter{'' if here == 1 else 's'}, "
    finding += f"α is {case.text('factor')} × the developed α" if np.isfinite(case.value("factor")) else "α is unknown"
    canvas.label((probe, 13), finding, "found", "middle")

    extent, level = f"{amount(length)} diameters", PIPE.bottom + WALL + 13
    real = f", or {amount(length * flow.size, LENGTH, case.units)}" if flow.fluid else ""
    dimension(canvas, PIPE.left, meeting, level, "Entrance")
    canvas.label(((PIPE.left + meeting) / 2, level + 18), extent + real, "strong", "middle")
    if PIPE.left + 100 < meeting < PIPE.right - 90:
        canvas.label(((meeting + PIPE.right) / 2, level), "Developed", "quiet", "middle")
    canvas.footnote("Not to scale: lengths are shortened, and colours a sketch.")
    return canvas.svg(
        f"A heated pipe, cut lengthwise. Boundary layers grow from the inlet, and fill it after {extent}. {finding}."
    )


def _draw_layers(canvas: Canvas, layers: Layers) -> None:
    canvas.box(PIPE, fill=colour(0.1))
    x = PIPE.left + (layers.meeting - PIPE.left) * np.linspace(0, 1, 14) ** 2.5
    rise = RADIUS * layers.thickness(x)
    lower = through([*x, PIPE.right, PIPE.right], [*(PIPE.bottom - rise), AXIS - 0.3, PIPE.bottom])
    canvas.bands(lower, PIPE.bottom, layer_shades(wall=1, stream=0.12), mirror=AXIS)
    canvas.path(through(x, PIPE.bottom - rise) + through(x, PIPE.top + rise), "edge")
    for top in (PIPE.top - WALL, PIPE.bottom):
        slab(canvas, PIPE._replace(top=top, bottom=top + WALL), colour(1))
    if layers.meeting > PIPE.left + 120:
        canvas.label((PIPE.left + 8, AXIS), "Core", "inside")
    if layers.meeting < PIPE.right - 150:
        words = "Boundary layers meet" if layers.meeting < PIPE.right - 222 else "Layers meet"
        canvas.label((layers.meeting + 6, AXIS), words, "inside")


def _draw_velocities(canvas: Canvas, layers: Layers) -> None:
    inflow = _speed(layers, RADIUS - np.abs(LEVELS - AXIS), 1e-9)
    canvas.path(profile_arrows(6, LEVELS.tolist(), (32 * inflow / inflow.max()).tolist()), "ink")
    places = [PIPE.right - 58]
    canvas.label((places[0] - 5, PIPE.bottom - 24), "Velocity", "inside", "end")
    if layers.meeting > PIPE.left + 120:
        places.append(PIPE.left + 0.45 * (layers.meeting - PIPE.left))
    for place in places:
        thickness = float(layers.thickness(place))
        y = RADIUS * np.union1d(np.linspace(0, 1, 9), thickness * np.array([0.002, 0.02, 0.06, 1]))
        tips = place + _speed(layers, y, thickness)
        lengths = _speed(layers, RADIUS - np.abs(LEVELS - AXIS), thickness) - 2
        arrows = profile_arrows(place, LEVELS.tolist(), lengths.tolist())
        canvas.path(segment((place, PIPE.top), (place, PIPE.bottom)) + arrows, "flow")
        canvas.path(through(np.append(tips, tips[::-1]), np.append(PIPE.top + y, PIPE.bottom - y[::-1])), "curve")


def _speed(layers: Layers, y: Array, thickness: float) -> Array:
    """The length of a velocity's arrow at `y` from the wall: a parabola, or the 1/7-power law about a flat core."""
    if layers.is_laminar:
        return 52 * (1 - (1 - y / RADIUS) ** 2)
    thickness = thickness if layers.by_paper else 1
    return np.asarray(34 * (1 + 0.22 * thickness) * np.minimum(y / (RADIUS * thickness), 1) ** (1 / 7))


def _arrow_top(factor: Floats) -> Array:
    """An arrow is about as long as α is large, but levels off where α grows without bound."""
    return np.asarray(PIPE.top - WALL - 70 + 38 / np.fmax(factor, 0.7))


def _draw_heat(canvas: Canvas, x: Array, tops: Array) -> None:
    shafts = zip(x[3::2].tolist(), tops[3::2].tolist(), strict=True)
    canvas.path((arrow((across, top + 3), (across, PIPE.top - WALL - 2)) for across, top in shafts), "heat")
    canvas.path(through(x, tops), "guide")
