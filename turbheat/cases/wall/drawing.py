"""The drawing of the `wall` view: the layers from the wall to the axis, with the velocity and temperature in them."""

from dataclasses import dataclass

import numpy as np

from turbheat import wall
from turbheat.base.arguments import Array, Floats
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report.case import Case
from turbheat.report.stream import Stream
from turbheat.report.svg.canvas import Box, Canvas, arrow, segment, through
from turbheat.report.svg.parts import colour, growing_eddies, profile_arrows, shades, slab, spread, stated, wave
from turbheat.solvers import LyonResult

TOP, BOTTOM = 44, 262
LAYERS, VELOCITY, TEMPERATURE = Box(64, TOP, 268, BOTTOM), Box(276, TOP, 370, BOTTOM), Box(378, TOP, 472, BOTTOM)
NAMES = ("Viscous sublayer", "Buffer layer", "Log layer", "Outer layer")
TINTS = ("#f3f6fa", "#dfe9f4", "#c9dbee", "#b3cde8")
WORDS_END = LAYERS.left + 122  # the signs of the flow lie to the right of the layers' names


@dataclass(frozen=True)
class Scale:
    """Linear at the wall and logarithmic away from it, up to the axis."""

    radius: float  # in wall units

    def level(self, y_plus: Floats) -> Array:
        return np.asarray(BOTTOM - (BOTTOM - TOP) * np.log1p(y_plus / 2) / np.log1p(self.radius / 2))

    def steps(self, count: int) -> Array:
        """Values of y⁺ that are evenly spaced on the canvas."""
        return np.asarray(2 * np.expm1(np.linspace(0, 1, count) * np.log1p(self.radius / 2)))


def draw(case: Case, flow: Stream) -> str:
    canvas = Canvas("wall", "The layers at the wall")
    slab(canvas, Box(LAYERS.left, BOTTOM, TEMPERATURE.right, BOTTOM + 12), colour(1))
    canvas.label((LAYERS.left - 6, BOTTOM + 6), "Wall", "quiet", "end")
    if flow.re < RE_LAMINAR:
        return _draw_laminar(canvas, flow.solution.profiles)

    here, scale = float(case.values["y_plus"]), Scale(case.value("re_tau"))
    _draw_layers(canvas, scale, case.text("sublayer_depth") if flow.fluid else "")
    y = scale.steps(25)
    levels = scale.level(y)
    speed, drop = np.asarray(wall.spalding.formula(y)), np.append(0, wall.kader.formula(y[1:], flow.pr))
    curves = _draw_profiles(canvas, levels, speed / speed[-1], drop / drop.max())

    if here <= scale.radius:
        level = float(scale.level(here))
        canvas.path(segment((WORDS_END, level), (TEMPERATURE.right, level)), "probe")
        for across in curves:
            canvas.disc((float(np.interp(-level, -levels, across)), level), 5, "dot")
        place, readings = f"At y⁺ = {stated(here)}", (f"u⁺ {case.text('u_plus')}", f"T⁺ {case.text('t_plus')}")
        finding = f"{place}, u⁺ is {case.text('u_plus')} and T⁺ is {case.text('t_plus')}."
    else:
        place, readings = "This y⁺ is past the axis", ("", "")
        finding = f"{place}."
    canvas.label((LAYERS.middle[0], 30), place, "found", "middle", within=(LAYERS.left, LAYERS.right))
    for box, reading in zip((VELOCITY, TEMPERATURE), readings, strict=True):
        canvas.label((box.middle[0], 30), reading, "found", "middle", within=(box.left, box.right))

    if flow.re < RE_TURBULENT:
        canvas.footnote("Not to scale. At this Re the flow may not be turbulent.", doubt=True)
    else:
        canvas.footnote("Not to scale: heights are logarithmic, so thin layers show.")
    return canvas.svg(
        f"The layers between a hot wall and the pipe's axis, at y⁺ = {case.text('re_tau')}: a viscous sublayer up to "
        f"y⁺ = {wall.VISCOUS_EDGE:g}, a buffer layer up to {wall.BUFFER_EDGE:g}, and eddies that grow beyond. {finding}"
    )


def _draw_layers(canvas: Canvas, scale: Scale, depth: str) -> None:
    # At a low Re the outer layer begins where the buffer ends, and leaves no room for the log layer.
    outer = max(wall.OUTER_LAYER * scale.radius, wall.BUFFER_EDGE)
    edges = np.minimum([0, wall.VISCOUS_EDGE, wall.BUFFER_EDGE, outer, scale.radius], scale.radius)
    levels = scale.level(edges).tolist()
    for name, tint, floor, ceiling in zip(NAMES, TINTS, levels, levels[1:], strict=False):
        canvas.box(LAYERS._replace(top=ceiling, bottom=floor), fill=tint)
        middle = (floor + ceiling) / 2
        if name == NAMES[0] and depth and floor - ceiling > 34:
            canvas.label((LAYERS.left + 6, middle + 8), depth, "inside", within=(LAYERS.left + 6, WORDS_END))
            middle -= 8
        if floor - ceiling > 15:
            canvas.label((LAYERS.left + 6, middle), name, "inside")

    left, right = WORDS_END + 4, LAYERS.right - 4
    signs = [arrow((left, y), (right, y), 4) for y in np.arange(BOTTOM - 6, levels[1] + 2, -11).tolist()]
    signs += [wave((left, y), (right, y), 2, 10) for y in np.arange(levels[1] - 7, levels[2] + 3, -11).tolist()]
    signs.append(growing_eddies(Box(left - 2, TOP, right + 4, levels[2] - 1), 4.5, 15))
    canvas.path(signs, "flow")

    marks = {round(float(edge)): level for edge, level in zip(edges[1:-1], levels[1:-1], strict=True)}
    places = spread(list(marks.values())[::-1], 16, TOP + 20, BOTTOM - 12)[::-1].tolist()
    for edge, place in zip(marks, places, strict=True):
        words = stated(float(f"{edge:.2g}"))
        canvas.label((LAYERS.left - 6, place), words, "quiet", "end", within=(2, LAYERS.left - 6))
    canvas.label((LAYERS.left - 6, 28), "y⁺", anchor="end")
    canvas.label((LAYERS.middle[0], 12), "Distance from the wall", "quiet", "middle")
    canvas.label((LAYERS.left - 6, TOP + 3), "Axis", "quiet", "end")


def _draw_profiles(canvas: Canvas, levels: Array, speed: Array, drop: Array) -> tuple[Array, Array]:
    """`speed` and the `drop` from the wall's temperature go from 0 to 1. Returns the x of the two curves."""
    canvas.box(VELOCITY, fill=TINTS[1])
    velocity = VELOCITY.left + (VELOCITY.width - 8) * speed
    lengths = velocity[2:-1:2] - VELOCITY.left - 2
    canvas.path(profile_arrows(VELOCITY.left, levels[2:-1:2].tolist(), lengths.tolist()), "flow")
    heights = (BOTTOM - levels) / (BOTTOM - TOP)
    canvas.box(TEMPERATURE, fill=canvas.gradient(shades(heights[::2], 1 - drop[::2]), "up"))
    temperature = TEMPERATURE.left + 4 + (TEMPERATURE.width - 8) * (1 - drop)
    canvas.path(through(velocity, levels) + through(temperature, levels), "curve")
    for box, words in ((VELOCITY, "Velocity"), (TEMPERATURE, "Temperature")):
        canvas.label((box.middle[0], 12), words, "quiet", "middle")
    return velocity, temperature


def _draw_laminar(canvas: Canvas, full: LyonResult) -> str:
    """The exact profiles at a uniform heat flux."""
    r = np.linspace(1, 0, 25)
    levels = TOP + (BOTTOM - TOP) * r
    canvas.box(LAYERS, fill=TINTS[0])
    lines = [y for y in levels[1:-1:2].tolist() if abs(y - LAYERS.middle[1]) > 15]
    canvas.path((arrow((LAYERS.left + 6, y), (LAYERS.right - 6, y), 4) for y in lines), "flow")
    canvas.label(LAYERS.middle, "Viscous up to the axis", "inside", "middle")
    canvas.label((LAYERS.left - 6, TOP + 3), "Axis", "quiet", "end")
    speed, drop = (np.interp(1 - r, full.y, each / each[-1]) for each in (full.velocity, full.temperature))
    _draw_profiles(canvas, levels, speed, drop)
    canvas.label((LAYERS.left, 30), "Laminar flow has no eddies, and no layers", "strong")
    canvas.footnote("Heights are to scale, but the wall is not.")
    return canvas.svg("Laminar flow between a hot wall and the pipe's axis. It has no eddies, and so no layers.")
