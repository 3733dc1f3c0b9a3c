"""The drawing of the `tube` view: what is given and what is found, on a tube that is coloured by temperature."""

from dataclasses import dataclass

import numpy as np

from turbheat.base.arguments import Array, one
from turbheat.convection.sections import Annulus, Rectangle, Section
from turbheat.inputs.shared import FLUID_TITLES
from turbheat.problems.tube.tube import Solution
from turbheat.problems.tube.walls import Surroundings
from turbheat.report.case import Case
from turbheat.report.svg.canvas import Box, Canvas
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
    tag,
    write_beside_section,
    write_stream,
)

AROUND = Box(LEFT, 27, RIGHT, 159)
WALL, INSULATION, CORE = 8, 12, 9  # as drawn: two thicknesses, and the radius of an annulus's core


@dataclass(frozen=True)
class Course:
    """Along the tube, at `places` from 0 to 1."""

    places: Array
    t_bulk: Array
    t_wall: Array
    flux: Array  # into the fluid


def draw(case: Case) -> str:
    solution = case.solution.solution
    tube, course = solution.tube, _course(solution, case.values.get("t_wall_out"))
    section, outside = tube.passage.section, tube.wall if isinstance(tube.wall, Surroundings) else None
    scale = Thermometer.spanning(course.t_bulk, course.t_wall, outside.temperature if outside else tube.t_in)
    is_insulated = bool(case.values.get("insulation_thickness"))
    # A longer tube is drawn more slender, though far less so.
    radius = float(np.clip(42 - 4 * np.log10(one(tube.length / tube.diameter)), 28, 38))
    bore = Box(LEFT, AXIS - radius, RIGHT, AXIS + radius)
    canvas = Canvas("tube", "Along the tube")

    if outside:
        canvas.box(AROUND, "haze", scale.colour(one(outside.temperature)), corner=6)
    _draw_tube(canvas, bore, section, course, scale, is_insulated)
    regimes = stretches(solution.edges / solution.edges[-1], solution.along(solution.cells.film.re))
    if isinstance(section, Annulus):
        if not _is_heated_inside(section):  # or the arrows of the heat are there
            draw_regimes(canvas, bore._replace(bottom=AXIS - CORE), regimes, "")
        draw_regimes(canvas, bore._replace(top=AXIS + CORE), regimes)
    else:
        draw_regimes(canvas, bore, regimes)
    _draw_section(canvas, section, course, scale, is_insulated)
    scale.draw_legend(canvas, case.units)

    words = _write_labels(canvas, case, section)
    canvas.footnote(FOOTNOTE)
    flow = ", then ".join(name.lower() for name, _, _ in regimes)
    return canvas.svg(f"A tube, cut lengthwise and coloured by temperature. The flow is {flow}. {'. '.join(words)}.")


def _course(solution: Solution, t_wall_out: float | None) -> Course:
    cells = solution.cells
    t_bulk, t_wall = solution.along(cells.t_bulk), solution.along(cells.exchange.t_wall)
    flux = solution.along(cells.alpha) * (t_wall - t_bulk)
    if t_wall_out is not None and flux[-1]:  # show the wall that was measured, not the one that the laws predict
        t_wall = t_bulk + (t_wall - t_bulk) * (t_wall_out - t_bulk[-1]) / (t_wall[-1] - t_bulk[-1])
    return Course(
        np.append(0, solution.x / solution.edges[-1]),
        np.append(solution.tube.t_in, t_bulk),
        np.append(t_wall[0], t_wall),
        np.append(flux[0], flux),
    )


def _is_heated_inside(section: Section) -> bool:
    return isinstance(section, Annulus) and section.heated == "inner"


def _draw_tube(
    canvas: Canvas, bore: Box, section: Section, course: Course, scale: Thermometer, is_insulated: bool
) -> None:
    fluid, wall = (scale.along(canvas, course.places, each) for each in (course.t_bulk, course.t_wall))
    outer = Box(LEFT, bore.top - WALL, RIGHT, bore.bottom + WALL)
    core = Box(LEFT, AXIS - CORE, RIGHT, AXIS + CORE)
    draw_ends(canvas)
    if _is_heated_inside(section):
        canvas.box(outer, "foam")
        canvas.box(bore, "wall", fluid)
        slab(canvas, core, wall)
        canvas.path(heat_arrows(course.places, -course.flux, core.top, core.top - bore.top - 3), "curve")
        return
    skin = outer.top - INSULATION * is_insulated
    if is_insulated:
        canvas.box(Box(LEFT, skin, RIGHT, 2 * AXIS - skin), "foam")
    slab(canvas, outer, wall)
    canvas.box(bore, "wall", fluid)
    if isinstance(section, Annulus):
        canvas.box(core, "foam")
    canvas.path(heat_arrows(course.places, course.flux, outer.top, outer.top - AROUND.top - 3), "heat")


def _draw_section(canvas: Canvas, section: Section, course: Course, scale: Thermometer, is_insulated: bool) -> None:
    """Halfway along the tube, in its own proportions unless those are extreme."""
    fluid, wall = (scale.colour(float(np.interp(0.5, course.places, each))) for each in (course.t_bulk, course.t_wall))
    outer = SECTION_RADIUS - 7 * is_insulated
    inner = outer - 4
    if isinstance(section, Rectangle):
        aspect = float(np.clip(one(section.height / section.width), 0.15, 1 / 0.15))
        across, up = inner * min(1, 1 / aspect), inner * min(1, aspect)
        duct = Box(SECTION[0] - across, SECTION[1] - up, SECTION[0] + across, SECTION[1] + up)
        if is_insulated:
            canvas.box(duct.grown(11), "foam")
        slab(canvas, duct.grown(4), wall)
        canvas.box(duct, "wall", fluid)
        return
    if is_insulated or _is_heated_inside(section):
        canvas.disc(SECTION, SECTION_RADIUS, "foam")
    if not _is_heated_inside(section):
        ring(canvas, SECTION, outer, wall)
    canvas.disc(SECTION, inner, "wall", fluid)
    if isinstance(section, Annulus):
        core = inner * float(np.clip(one(section.core / section.diameter), 0.12, 0.9))
        if _is_heated_inside(section):
            ring(canvas, SECTION, core, wall)
        else:
            canvas.disc(SECTION, core, "foam")


def _write_labels(canvas: Canvas, case: Case, section: Section) -> list[str]:
    """Returns their words."""
    find = case.values["find"]
    wall = _wall(case, section)
    tag(canvas, (240, 13), wall, find in ("t_wall", "heat_flux"), "middle")
    draw_length(canvas, case, 172)
    stream = write_stream(canvas, case, 196)

    lines = [(_size(case, section), find == "diameter")]
    layers = [name for name in ("wall", "insulation") if case.values.get(f"{name}_thickness")]
    if layers:
        lines.append((", ".join(f"{name} {given(case, f'{name}_thickness')}" for name in layers).capitalize(), False))
    if find == "alpha":
        lines.append((f"α = {case.text('alpha_measured')}", True))
    else:
        lines.append((f"Q = {case.text('heat_rate')}", False))
    write_beside_section(canvas, lines)
    return [stream, wall, f"L = {known(case, 'length')}", *(words for words, _ in lines)]


def _wall(case: Case, section: Section) -> str:
    values, name = case.values, "Core" if _is_heated_inside(section) else "Wall"
    if values["wall"] == "temperature":
        return f"{name} at {known(case, 't_wall')}"
    if "t_wall_out" in values:
        return f"{name} gives {known(case, 'heat_flux')}, and ends at {given(case, 't_wall_out')}"
    if values["wall"] == "flux":
        return f"{name} gives {known(case, 'power' if 'power' in values else 'heat_flux')}"
    outside = f"Outside {given(case, 't_outside')}"
    if values.get("alpha_outside") is not None:
        return f"{outside}, α = {given(case, 'alpha_outside')}"
    speed = given(case, "outside_velocity") if values["outside_velocity"] else "still"
    return f"{outside}: {FLUID_TITLES[values['outside_fluid']]}, {speed}"


def _size(case: Case, section: Section) -> str:
    if isinstance(section, Rectangle):
        return f"{given(case, 'width')} × {given(case, 'height')}"
    core = f", core {given(case, 'core')}" if isinstance(section, Annulus) else ""
    return f"d = {known(case, 'diameter')}{core}"
