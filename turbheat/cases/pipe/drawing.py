"""The drawing of the `pipe` view: the section's temperatures, the magnified wall, and where the resistance lies."""

from collections.abc import Callable

import numpy as np

from turbheat.base.arguments import Array
from turbheat.developed import DevelopedSolution
from turbheat.friction import RE_LAMINAR, RE_TURBULENT
from turbheat.report.case import Case
from turbheat.report.svg.canvas import Box, Canvas, arrow, segment, through
from turbheat.report.svg.parts import (
    bar,
    colour,
    eddies,
    growing_eddies,
    magnifier,
    profile_arrows,
    ring,
    shades,
    share,
    slab,
    stated,
)
from turbheat.solvers.lyon import LyonResult

CENTRE, RADIUS, WALL = (94, 105), 72, 8
LENS = Box(212, 26, 472, 173)
RADIUS_BAR, RESISTANCE_BAR = Box(98, 211, 472, 219), Box(98, 241, 472, 257)
GRAPH_LEFT, HEADING = LENS.left + 162, 23  # in the lens: where the graph of T begins, and the room for words on top
# The layer is drawn as this power of its thickness, so that it stays in sight and is still seen to thin.
THINNING = 0.3


def draw(case: Case, flow: DevelopedSolution) -> str:
    re, edge, is_heated, full = flow.re, case.value("conduction_thickness"), flow.heating, flow.profiles
    y, drop, speed = (np.append(0, each) for each in (full.y, full.temperature / full.temperature[-1], full.velocity))
    warmth = 1 - drop if is_heated else drop
    canvas = Canvas("pipe", "Across the pipe")
    _draw_section(canvas, y, warmth, is_heated)
    if re < RE_LAMINAR:
        _draw_laminar(canvas, y, warmth, speed)
    else:
        _draw_lens(canvas, y, warmth, speed, edge, smooth=_viscous_depth(full))

    if edge < 1:
        held, depth = case.value("conduction_share"), share(edge)
        real = f", or {case.text('conduction_depth')}" if flow.properties else ""
        part, rest = f"Conduction layer {share(held)}", f"Core {share(1 - held)}"
        _draw_bars(canvas, edge, held, f"Conduction layer {depth}{real}", part, rest)
        finding = f"The conduction layer takes {depth} of the radius, and holds {share(held)}"
    else:  # conduction rules everywhere, so there is no layer to set apart
        half = case.value("half_thickness")
        _draw_bars(canvas, half, 0.5, f"The outer {share(half)}", "Half of the resistance", "The other half")
        finding = f"Conduction rules up to the axis, and the outer {share(half)} of the radius holds half"
    if case.results["sublayer_share"].in_range:
        _mark_davletshin(canvas, case.value("sublayer_share"))

    if RE_LAMINAR <= re < RE_TURBULENT:
        canvas.footnote("Not to scale. At this Re the flow may not be turbulent.", doubt=True)
    else:
        canvas.footnote("The wall is not to scale." if re < RE_LAMINAR else "The wall and the eddies are not to scale.")
    return canvas.svg(
        f"The section of a pipe with {'laminar' if re < RE_LAMINAR else 'turbulent'} flow and a "
        f"{'hot' if is_heated else 'cold'} wall, coloured by temperature. {finding} of the thermal resistance."
    )


def _viscous_depth(full: LyonResult) -> float:
    """How far from the wall viscosity outdoes the eddies, in radii. In a metal, conduction does so much further."""
    return float(full.y[np.argmax(full.eddy_viscosity > 1)]) if full.eddy_viscosity.max() > 1 else 1.0


def _draw_section(canvas: Canvas, y: Array, warmth: Array, is_heated: bool) -> None:
    stops = np.linspace(1, 0, 13) ** 2
    ring(canvas, CENTRE, RADIUS + WALL, colour(warmth[0]))
    canvas.disc(CENTRE, RADIUS, "wall", canvas.gradient(shades(1 - stops, np.interp(stops, y, warmth)), "outward"))
    canvas.label((CENTRE[0], 13), "Hot wall" if is_heated else "Cold wall", anchor="middle")
    canvas.label(CENTRE, "Cooler fluid" if is_heated else "Warmer fluid", "inside", "middle")


def _draw_laminar(canvas: Canvas, y: Array, warmth: Array, speed: Array) -> None:
    """The pipe cut lengthwise, from wall to wall, with its two profiles."""
    bore = Box(LENS.left, CENTRE[1] - RADIUS, LENS.right, CENTRE[1] + RADIUS)
    across = np.linspace(0, 1, 33)
    levels, from_wall = bore.bottom - bore.height * across, 1 - np.abs(2 * across - 1)
    heat, lengths = np.interp(from_wall, y, warmth), 55 * np.interp(from_wall, y, speed)
    canvas.box(bore, fill=canvas.gradient(shades(across[::2], heat[::2]), "up"))
    slab(canvas, bore._replace(top=bore.top - WALL, bottom=bore.top), colour(warmth[0]))
    slab(canvas, bore._replace(top=bore.bottom, bottom=bore.bottom + WALL), colour(warmth[0]))
    start = bore.left + 12
    canvas.path(segment((start, bore.top), (start, bore.bottom)), "flow")
    canvas.path(profile_arrows(start, levels[2:-1:4].tolist(), lengths[2:-1:4].tolist()), "flow")
    canvas.path(through(start + lengths, levels) + through(GRAPH_LEFT + 4 + 80 * heat, levels), "curve")
    canvas.label((start + 55, 13), "Velocity", anchor="middle")
    canvas.label((bore.right, 13), "Temperature", anchor="end")


def _draw_lens(canvas: Canvas, y: Array, warmth: Array, speed: Array, edge: float, smooth: float) -> None:
    """The fluid beside the wall, to a linear scale."""
    depth = edge ** (1 - THINNING)  # of the fluid in view, in radii
    wall = Box(LENS.left, LENS.bottom, LENS.right, LENS.bottom + 12)
    magnifier(canvas, (CENTRE[0] + RADIUS * 0.866, CENTRE[1] + RADIUS * 0.5), 9, LENS._replace(bottom=wall.bottom))
    zoom = float(f"{LENS.height / (RADIUS * depth):.2g}")
    title = f"At the wall, magnified {stated(zoom)}×" if edge < 1 else "From the wall to the axis"
    canvas.label((LENS.middle[0], 13), title, anchor="middle", within=(LENS.left - 40, LENS.right))

    stops = np.linspace(0, 1, 11) ** 2
    canvas.box(LENS, fill=canvas.gradient(shades(stops, np.interp(depth * stops, y, warmth)), "up"))
    slab(canvas, wall, colour(warmth[0]))
    heights = (LENS.height - HEADING) * np.linspace(0, 1, 24) ** 2
    graph = GRAPH_LEFT + 4 + 88 * np.interp(depth * heights / LENS.height, y, warmth)
    canvas.path(through(graph, LENS.bottom - heights), "curve")
    canvas.label((LENS.right - 5, LENS.top + 12), "Temperature", "inside", "end")
    scale = LENS.height / depth
    _draw_motion(canvas, scale * edge, scale * smooth, lambda height: float(np.interp(height / scale, y, speed)))


def _draw_motion(canvas: Canvas, thickness: float, smooth: float, speed_at: Callable[[float], float]) -> None:
    """Heat is conducted across the layer at the wall, and carried by eddies beyond it. Heights are as drawn."""
    left, right, top = LENS.left + 8, GRAPH_LEFT - 8, LENS.bottom - thickness
    words_at = LENS.bottom - min(thickness / 2, 30)
    levels = [y for y in np.arange(LENS.bottom - 6, top + 3, -12).tolist() if thickness < 16 or abs(y - words_at) > 11]
    sliding = [y for y in levels if LENS.bottom - y <= smooth]
    lengths = [(right - left) * speed_at(LENS.bottom - y) / speed_at(thickness) for y in sliding]
    canvas.path(profile_arrows(left, sliding, lengths), "flow")
    stirred = [y for y in levels if LENS.bottom - y > smooth]
    canvas.path((eddies(left, right, y, 5, row, step=42) for row, y in enumerate(stirred[::-2])), "flow")
    if thickness >= 16:
        is_smooth_throughout = min(thickness, smooth) >= LENS.height
        canvas.label((left, words_at), "Conduction alone" if is_smooth_throughout else "Mostly conduction", "inside")
    if top > LENS.top + HEADING:
        canvas.label((left, LENS.top + 12), "Eddies mix the core", "inside")
        canvas.path(growing_eddies(Box(left - 4, LENS.top + HEADING, right + 6, top - 2), 5, 15), "flow")
    if top > LENS.top:
        end = LENS.right if top > LENS.top + HEADING else right
        canvas.path(segment((LENS.left, top), (end, top)), "edge")


def _draw_bars(canvas: Canvas, depth: float, held: float, size: str, part: str, rest: str) -> None:
    """A thin part of the radius, which widens to its share of the resistance. The last three are their labels."""
    upper, lower = RADIUS_BAR, RESISTANCE_BAR
    ends = bar(canvas, upper, depth), bar(canvas, lower, held)
    canvas.path(through([upper.left, *ends, lower.left], [upper.bottom, upper.bottom, lower.top, lower.top]), "lens")
    canvas.label((8, upper.middle[1]), "Radius")
    canvas.label((8, lower.middle[1]), "Resistance")
    canvas.label((upper.left, upper.top - 11), size, "quiet", within=(upper.left, upper.right))
    taken = canvas.label((lower.right, lower.bottom + 12), rest, anchor="end")
    canvas.label((lower.left, lower.bottom + 12), part, "found", within=(8, taken.left - 10))


def _mark_davletshin(canvas: Canvas, held: float) -> None:
    """The share of his sublayer, which has a sharp edge and no eddies at all."""
    x, top = RESISTANCE_BAR.left + held * RESISTANCE_BAR.width, RESISTANCE_BAR.top
    canvas.path(arrow((x, top - 15), (x, top - 1)), "ink")
    if held < 0.6:
        canvas.label((x + 7, top - 11), f"Davletshin {share(held)}", "quiet")
    else:
        canvas.label((x - 7, top - 11), f"Davletshin {share(held)}", "quiet", "end")
