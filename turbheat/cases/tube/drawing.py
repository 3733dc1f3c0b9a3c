"""The drawing of the `tube` view: what is given and what is found, on a tube that is coloured by temperature."""

from dataclasses import dataclass

import numpy as np

from turbheat.base.arguments import Array, one
from turbheat.base.units import celsius
from turbheat.convection.sections import Annulus, Rectangle, Round, Section
from turbheat.inputs.shared import FLUID_TITLES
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
    flow_of,
    given,
    heat_arrows,
    known,
    stretches,
    tag,
    write_beside_section,
    write_stream,
)
from turbheat.tube import Along

AROUND = Box(LEFT, 27, RIGHT, 159)
WALL, INSULATION, CORE = 8, 12, 9  # as drawn: two thicknesses, and the radius of an annulus's core


@dataclass(frozen=True)
class Course:
    """Along the tube, at `places` from 0 to 1. Temperatures are in °C."""

    places: Array
    t_bulk: Array
    t_wall: Array
    flux: Array  # into the fluid


def draw(case: Case) -> str:
    solution, along = case.solution, case.solution.along
    section, measured = solution.balance.tube.passage.section, case.values["find"] == "alpha"
    course = _course(along, case.values.get("t_wall_out") if measured else None)
    canvas, bore = _draw_body(case, section, course, solution.length)
    regimes = stretches(course.places, along.re[1:])
    if isinstance(section, Annulus):
        if not _is_heated_inside(section):  # or the arrows of the heat are there
            draw_regimes(canvas, bore._replace(bottom=AXIS - CORE), regimes, "")
        draw_regimes(canvas, bore._replace(top=AXIS + CORE), regimes)
    else:
        draw_regimes(canvas, bore, regimes)
    if case.values["wall"] == "none":
        stream = f"{flow_of(case)}, at {given(case, 't_in')}"
        tag(canvas, (240, 196), stream, case.values["find"] == "flow", "middle")
    else:
        stream = write_stream(canvas, case, 196)
    words = [stream, *_write_labels(canvas, case, section)]
    flow = ", then ".join(name.lower() for name, _, _ in regimes)
    return canvas.svg(f"A tube, cut lengthwise and coloured by temperature. The flow is {flow}. {'. '.join(words)}.")


def draw_steam_line(case: Case) -> str:
    line, ends = case.solution, np.ones(2)
    t_steam, section = celsius(line.t_saturation) * ends, Round(line.diameter)
    course = Course(np.array([0.0, 1.0]), t_steam, t_steam, line.heat_rate * ends)
    canvas, bore = _draw_body(case, section, course, case.values["length"])
    steam, condensate = f"Saturated steam at {case.text('t_saturation')}", f"Condensate {case.text('condensate')}"
    canvas.label(bore.middle, steam, "inside", "middle")
    tag(canvas, (472, 196), condensate, True, "end")
    words = [steam, condensate, *_write_labels(canvas, case, section)]
    return canvas.svg(f"A steam line, cut lengthwise and coloured by temperature. {'. '.join(words)}.")


def _draw_body(case: Case, section: Section, course: Course, length: float) -> tuple[Canvas, Box]:
    """The tube lengthwise and in section, in its surroundings. Returns the canvas and the bore."""
    t_outside, is_insulated = case.values.get("t_outside"), bool(case.values.get("insulation_thickness"))
    scale = Thermometer.spanning(course.t_bulk, course.t_wall, course.t_bulk if t_outside is None else t_outside)
    # A longer tube is drawn more slender, though far less so.
    radius = float(np.clip(42 - 4 * np.log10(one(length / section.hydraulic_diameter)), 28, 38))
    canvas, bore = Canvas("tube", "Along the tube"), Box(LEFT, AXIS - radius, RIGHT, AXIS + radius)
    if t_outside is not None:
        canvas.box(AROUND, "haze", scale.colour(t_outside), corner=6)
    _draw_tube(canvas, bore, section, course, scale, is_insulated)
    _draw_section(canvas, section, course, scale, is_insulated)
    if case.values["wall"] != "none":
        scale.draw_legend(canvas, case.units)
    canvas.footnote(FOOTNOTE)
    return canvas, bore


def _course(along: Along, t_wall_out: float | None) -> Course:
    t_bulk, t_wall = np.asarray(celsius(along.t_bulk)), np.asarray(celsius(along.t_wall))
    if t_wall_out is not None and t_wall[-1] != t_bulk[-1]:  # show the wall that was measured, not the predicted one
        t_wall = t_bulk + (t_wall - t_bulk) * (t_wall_out - t_bulk[-1]) / (t_wall[-1] - t_bulk[-1])
    return Course(along.x / along.x[-1], t_bulk, t_wall, along.heat_flux)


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

    lines = [(_size(case, section), find == "diameter")]
    layers = [name for name in ("wall", "insulation") if case.values.get(f"{name}_thickness")]
    if layers:
        lines.append((", ".join(f"{name} {given(case, f'{name}_thickness')}" for name in layers).capitalize(), False))
    if find == "alpha":
        lines.append((f"α = {case.text('alpha_measured')}", True))
    elif case.values["wall"] == "none" or "pressure_drop" in case.values:
        lines.append((f"Δp = {known(case, 'pressure_drop')}", "pressure_drop" not in case.values))
    elif "heat_loss" in case.results and case.value("heat_loss") > 0:
        lines.append((f"Loses {case.text('heat_loss')}", False))
    else:
        lines.append((f"Q = {case.text('heat_rate')}", False))
    write_beside_section(canvas, lines)
    return [wall, f"L = {known(case, 'length')}", *(words for words, _ in lines)]


def _wall(case: Case, section: Section) -> str:
    values, name = case.values, "Core" if _is_heated_inside(section) else "Wall"
    if values["wall"] == "none":
        return "Not heated"
    if "wall_difference" in values:
        return f"{name} less bulk: {given(case, 'wall_difference')}"
    if values["wall"] == "temperature":
        return f"{name} at {known(case, 't_wall')}"
    if "t_wall_out" in values:
        return f"{name} gives {known(case, 'heat_flux')}, and ends at {given(case, 't_wall_out')}"
    if values["wall"] == "flux":
        mean = " on average" if values["flux_shape"] != "uniform" and "power" not in values else ""
        return f"{name} gives {known(case, 'power' if 'power' in values else 'heat_flux')}{mean}"
    outside = f"Outside {given(case, 't_outside')}"
    if values.get("alpha_outside") is not None:
        return f"{outside}, α = {given(case, 'alpha_outside')}"
    speed = given(case, "outside_velocity") if values["outside_velocity"] else "still"
    return f"{outside}: {FLUID_TITLES[values['outside_fluid']]}, {speed}"


def _size(case: Case, section: Section) -> str:
    if isinstance(section, Rectangle):
        return f"{given(case, 'width')} × {given(case, 'height')}"
    if case.values.get("pipe_size", "none") != "none" and not isinstance(section, Annulus):
        return given(case, "pipe_size")
    core = f", core {given(case, 'core')}" if isinstance(section, Annulus) else ""
    return f"d = {known(case, 'diameter')}{core}"
