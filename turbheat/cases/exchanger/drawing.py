"""The drawing of the `exchanger` view: two streams in colour, in counter or parallel flow, with their four ends."""

import numpy as np

from turbheat.base.arguments import one
from turbheat.problems.exchanger import Solution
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
    solution = case.solution
    is_counter = solution.exchanger.counter
    scale = Thermometer.spanning(solution.exchanger.t_in, solution.exchanger.outer_t_in)
    canvas = Canvas("exchanger", "Along the exchanger")
    _draw_pipes(canvas, solution, scale)
    _draw_section(canvas, solution, scale, case.values["diameter"] / case.values["outer_diameter"])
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


def _draw_pipes(canvas: Canvas, solution: Solution, scale: Thermometer) -> None:
    inner, outer, is_counter = solution.inner, solution.outer, solution.exchanger.counter
    edges = solution.edges / solution.edges[-1]
    middles = (edges[1:] + edges[:-1]) / 2
    for shell in (ANNULUS, *(nozzle._replace(top=nozzle.top + 4) for nozzle in NOZZLES)):
        canvas.box(shell.grown(4), "shell")
    canvas.box(ANNULUS, fill=scale.along(canvas, edges, outer.t_edges))
    for nozzle, celsius, is_inlet in zip(NOZZLES, outer.t_edges[[0, -1]], (not is_counter, is_counter), strict=True):
        canvas.box(nozzle, fill=scale.colour(celsius))
        high, low = (nozzle.middle[0], nozzle.top + 4), (nozzle.middle[0], nozzle.bottom + 12)
        canvas.path(arrow(high, low, 8) if is_inlet else arrow(low, high, 8), "curve")
    slab(canvas, PIPE, scale.along(canvas, middles, inner.t_wall))
    canvas.box(BORE, "wall", scale.along(canvas, edges, inner.t_edges))
    draw_ends(canvas)

    flux = inner.cells.alpha * (inner.t_wall - inner.cells.t_bulk)
    canvas.path(heat_arrows(middles, flux, PIPE.top, PIPE.top - ANNULUS.top - 3, inset=0.11), "curve")
    inner_regimes, outer_regimes = (stretches(edges, each.cells.film.re + 0 * middles) for each in (inner, outer))
    draw_regimes(canvas, BORE, inner_regimes, "{} →")
    draw_regimes(canvas, ANNULUS._replace(top=PIPE.bottom), outer_regimes, "← {}" if is_counter else "{} →")


def _draw_section(canvas: Canvas, solution: Solution, scale: Thermometer, ratio: float) -> None:
    """With each stream at its mean temperature, and the bores in their `ratio` unless that is extreme."""
    inner, outer = solution.inner, solution.outer
    inner_fill, outer_fill = (scale.colour(one(each.t_in + each.t_out) / 2) for each in (inner, outer))
    radius = (SECTION_RADIUS - 3) * float(np.clip(ratio, 0.15, 0.8))
    canvas.disc(SECTION, SECTION_RADIUS, "shell")
    canvas.disc(SECTION, SECTION_RADIUS - 3, fill=outer_fill)
    ring(canvas, SECTION, radius + 3, scale.colour(float(np.mean(inner.t_wall))))
    canvas.disc(SECTION, radius, "wall", inner_fill)
