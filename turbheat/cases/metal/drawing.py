"""The drawing of the `metal` view: an eddy leaks heat and momentum in flight, and ψ compares what arrives."""

import math

from turbheat import developed
from turbheat.base.units import FRACTION
from turbheat.friction import RE_LAMINAR
from turbheat.report.case import Case
from turbheat.report.stream import Stream
from turbheat.report.svg.canvas import Box, Canvas, Point, arrow
from turbheat.report.svg.parts import bar, colour, magnifier, ring, shades, share, stated, wave
from turbheat.report.svg.parts import eddy as whirl

CENTRE, RADIUS = (58, 98), 45
SCENE = Box(128, 8, 472, 190)
FLIGHT = ((172, 152), (262, 128), (346, 88), (428, 46))
EDDY = 23
HEAT_BAR, MOMENTUM_BAR = Box(102, 221, 300, 237), Box(102, 249, 300, 265)


def draw(case: Case, flow: Stream) -> str:
    re, y = float(flow.re), float(case.values["y"])
    heat, momentum = map(float, developed.eddy_delivery(re, flow.pr, y))
    canvas = Canvas("metal", "An eddy in flight")
    _draw_place(canvas, y, case.text("wall_distance") if flow.fluid else f"{stated(y, FRACTION)} of r₀")
    _draw_flight(canvas, heat)

    canvas.label((8, 206), "The share that the eddy still carries on arrival", "quiet")
    for box, name, kept in ((HEAT_BAR, "Heat", heat), (MOMENTUM_BAR, "Momentum", momentum)):
        bar(canvas, box, kept)
        canvas.label((8, box.middle[1]), name)
        canvas.label((box.right + 6, box.middle[1]), share(kept), within=(box.right + 6, 374))
    canvas.path("M378 221q6 0 6 6v10q0 6 6 6q-6 0 -6 6v10q0 6 -6 6", "guide")
    canvas.label((432, 233), "Ratio ψ", anchor="middle")
    canvas.label((432, 253), case.text("psi"), "found", "middle", within=(392, 472))

    if re < RE_LAMINAR:
        canvas.footnote("This flow is laminar, and has no such eddies. Not to scale.", doubt=True)
    else:
        canvas.footnote("By Feingold's theory, after his figure 1. Not to scale.")
    return canvas.svg(
        f"An eddy, {stated(y, FRACTION)} of the radius from the wall, flies from a hot layer of fluid to a cold one. "
        f"It arrives with {share(heat)} of its heat and {share(momentum)} of its momentum, so ψ is {case.text('psi')}."
    )


def _draw_place(canvas: Canvas, y: float, distance: str) -> None:
    """Where in the pipe's section the eddy is."""
    ring(canvas, CENTRE, RADIUS + 5, colour(1))
    canvas.disc(CENTRE, RADIUS, "wall", canvas.gradient(shades([0, 0.4, 0.7, 1], [0.05, 0.2, 0.5, 1]), "outward"))
    spot = (CENTRE[0], CENTRE[1] + RADIUS * (1 - y))
    magnifier(canvas, spot, 6, SCENE)
    canvas.disc(spot, 3.5, "dot")
    canvas.label((CENTRE[0], 34), "Hot wall", anchor="middle")
    canvas.label((CENTRE[0], 164), distance, anchor="middle", within=(4, 122))
    canvas.label((CENTRE[0], 181), "from the wall", "quiet", "middle")


def _draw_flight(canvas: Canvas, kept: float) -> None:
    """The eddy sets out as hot as its layer, and would stay so if it leaked nothing."""
    canvas.box(SCENE, fill=canvas.gradient(shades([0, 0.2, 0.5, 0.8, 1], [0.85, 0.74, 0.5, 0.27, 0.15]), "up"))
    canvas.label((SCENE.left + 8, SCENE.top + 14), "Colder, faster fluid", "inside")
    canvas.label((SCENE.right - 8, SCENE.bottom - 13), "Hotter, slower fluid", "inside", "end")
    canvas.path(arrow((SCENE.left + 8, 40), (SCENE.left + 128, 40)) + arrow((424, 159), (464, 159)), "flow")
    for step, centre in enumerate(FLIGHT):
        warmth = 1 - (1 - kept) * step / (len(FLIGHT) - 1)
        canvas.disc(centre, EDDY, "wall", colour(warmth))
        canvas.path(whirl(centre, 0.68 * EDDY, step), "flow")
        if step:
            start = FLIGHT[step - 1]
            heading = math.atan2(centre[1] - start[1], centre[0] - start[0])
            canvas.path(arrow(_beside(start, heading, EDDY + 7), _beside(centre, heading, -EDDY - 7), 7), "curve")
    leak = 8 + 66 * (1 - kept)
    for centre in FLIGHT[1:3]:
        canvas.path((_leak(centre, heading, leak) for heading in (-2.5, -1.95, -1.4, 0.65, 1.2)), "heat")
    canvas.label((250, 66), "Heat leaks out", "inside", "end")


def _beside(centre: Point, heading: float, distance: float) -> Point:
    return centre[0] + distance * math.cos(heading), centre[1] + distance * math.sin(heading)


def _leak(centre: Point, heading: float, length: float) -> str:
    start, neck, tip = (_beside(centre, heading, EDDY + 3 + way) for way in (0, length - 6, length))
    return wave(start, neck, length / 16, 6) + arrow(neck, tip, 4)
