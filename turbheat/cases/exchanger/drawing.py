"""The drawing of the `exchanger` view: two streams in colour, in counter or parallel flow, with their four ends."""

import numpy as np

from turbheat.base.units import celsius
from turbheat.exchanger.solution import Along
from turbheat.report.case import Case
from turbheat.report.svg.canvas import Box, Canvas, arrow
from turbheat.report.svg.parts import ring, slab
from turbheat.report.svg.tubes import (
    AXIS,
    FOOTNOTE,
    LEFT,
    RIGHT,
    SECTION,
    SECTION_RADIUS,
    Thermometer,
    draw_ends,
    draw_length,
    draw_regimes,
    given,
    heat_arrows,
    known,
    stretches,
    write_beside_section,
    write_stream,
)

BORE = Box(LEFT, AXIS - 17, RIGHT, AXIS + 17)
PIPE, ANNULUS = Box(LEFT, AXIS - 23, RIGHT, AXIS + 23), Box(LEFT + 4, AXIS - 49, RIGHT - 4, AXIS + 49)
NOZZLES = Box(LEFT + 4, 27, LEFT + 28, ANNULUS.top + 1), Box(RIGHT - 28, 27, RIGHT - 4, ANNULUS.top + 1)


def draw(case: Case) -> str:
    solution, is_counter = case.solution, case.values["arrangement"] == "counter"
    scale = Thermometer.spanning(case.values["t_in"], case.values["outer_t_in"])
    canvas = Canvas("exchanger", "Along the exchanger")
    _draw_pipes(canvas, solution.along, scale, is_counter)
    _draw_section(canvas, solution.along, scale, case.values["diameter"] / case.values["outer_diameter"])
    scale.draw_legend(canvas, case.units)

    arrangement = "Counterflow" if is_counter else "Parallel flow"
    canvas.label((240, 34), arrangement, "quiet", "middle")
    inner = write_stream(canvas, case, 196)
    outer = write_stream(canvas, case, 13, "outer_", from_right=is_counter)
    draw_length(canvas, case, 172)
    sizes = f"d = {given(case, 'diameter')}, D = {given(case, 'outer_diameter')}"
    heat = f"Q = {case.text('heat_rate')}"
    write_beside_section(canvas, [(sizes, False), (heat, False)])
    canvas.footnote(FOOTNOTE)
    return canvas.svg(
        f"A double pipe in {arrangement.lower()}, cut lengthwise and coloured by temperature. Inner pipe: {inner}. "
        f"Annulus: {outer}. L = {known(case, 'length')}, {sizes}, {heat}."
    )


def _draw_pipes(canvas: Canvas, along: Along, scale: Thermometer, is_counter: bool) -> None:
    places, outer = along.x / along.x[-1], np.asarray(celsius(along.outer_t_bulk))
    for shell in (ANNULUS, *(nozzle._replace(top=nozzle.top + 4) for nozzle in NOZZLES)):
        canvas.box(shell.grown(4), "shell")
    canvas.box(ANNULUS, fill=scale.along(canvas, places, outer))
    for nozzle, temperature, is_inlet in zip(NOZZLES, outer[[0, -1]], (not is_counter, is_counter), strict=True):
        canvas.box(nozzle, fill=scale.colour(temperature))
        high, low = (nozzle.middle[0], nozzle.top + 4), (nozzle.middle[0], nozzle.bottom + 12)
        canvas.path(arrow(high, low, 8) if is_inlet else arrow(low, high, 8), "curve")
    slab(canvas, PIPE, scale.along(canvas, places, np.asarray(celsius(along.t_wall))))
    canvas.box(BORE, "wall", scale.along(canvas, places, np.asarray(celsius(along.t_bulk))))
    draw_ends(canvas)

    canvas.path(heat_arrows(places, along.heat_flux, PIPE.top, PIPE.top - ANNULUS.top - 3, inset=0.11), "curve")
    draw_regimes(canvas, BORE, stretches(places, along.re[1:]), "{} →")
    lower_half = ANNULUS._replace(top=PIPE.bottom)
    draw_regimes(canvas, lower_half, stretches(places, along.outer_re[1:]), "← {}" if is_counter else "{} →")


def _draw_section(canvas: Canvas, along: Along, scale: Thermometer, ratio: float) -> None:
    """The cross-section halfway along, with the bores in their `ratio` unless that is extreme."""
    inner, wall, outer = (
        scale.colour(float(celsius(np.interp(along.x[-1] / 2, along.x, each))))
        for each in (along.t_bulk, along.t_wall, along.outer_t_bulk)
    )
    radius = (SECTION_RADIUS - 3) * float(np.clip(ratio, 0.15, 0.8))
    canvas.disc(SECTION, SECTION_RADIUS, "shell")
    canvas.disc(SECTION, SECTION_RADIUS - 3, fill=outer)
    ring(canvas, SECTION, radius + 3, wall)
    canvas.disc(SECTION, radius, "wall", inner)
