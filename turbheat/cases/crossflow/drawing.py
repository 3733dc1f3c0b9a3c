"""The drawing of the `crossflow` view: a body with the wake that its Re gives, or a bank with its warming stream."""

import numpy as np

from turbheat.base.arguments import Array
from turbheat.cases.crossflow.wakes import Wake, wake_of
from turbheat.crossflow import CrossflowSolution
from turbheat.crossflow.problem import Tubes
from turbheat.report.case import Case
from turbheat.report.svg.canvas import Box, Canvas, arrow, through
from turbheat.report.svg.parts import colour, eddy, layer_shades, profile_arrows, ring, slab

STREAM, CENTRE, RADIUS = Box(8, 26, 472, 250), (140.0, 138.0), 34.0
# The colours of the stream and of the wall, by the sign of the wall's excess temperature.
_WARMTHS = {1: (0.2, 1.0), 0: (0.5, 0.5), -1: (0.78, 0.0)}
_MOST_ROWS, _MOST_COLUMNS = 7, 4  # of a bank, that are drawn


def draw(case: Case) -> str:
    solution: CrossflowSolution = case.solution
    problem = solution.balance.problem
    warmths = _WARMTHS[int(np.sign(solution.t_wall - problem.t_free))]
    canvas = Canvas("crossflow", "The stream through the bank" if problem.tubes else "The stream round the body")
    if problem.tubes:
        flow = _draw_bank(canvas, solution, problem.tubes, *warmths)
        found = f"Out: {case.text('t_out')}"
    else:
        wake = wake_of(case.values["body"], float(solution.balance.drag_groups["re"]))
        _draw_body(canvas, solution, case.values["body"], wake, *warmths)
        canvas.label((STREAM.right - 8, STREAM.top + 14), flow := wake.title, "inside", "end")
        canvas.footnote("Not to scale: the layer and the wake are a sketch.")
        found = f"Re = {case.text('re')}"
    speed, t_wall = (case.stated(name) if name in case.values else case.text(name) for name in ("velocity", "t_wall"))
    stream = f"Stream: {case.stated('temperature')}, {speed}"
    body = f"{case.stated('body')}, {case.stated('diameter')}, at {t_wall}"
    for level, left, right in ((13, stream, found), (266, body, f"α = {case.text('alpha')}")):
        taken = canvas.label((STREAM.right, level), right, "found", "end")
        canvas.label((STREAM.left, level), left, within=(STREAM.left, taken.left - 12))
    return canvas.svg(f"{body}. {stream}. {flow}. {found}.")


def _draw_body(canvas: Canvas, solution: CrossflowSolution, body: str, wake: Wake, stream: float, wall: float) -> None:
    (x, y), re = CENTRE, float(solution.balance.drag_groups["re"])
    layer = float(np.clip(46 / solution.nu**0.45, 3, 52))  # it is D/Nu thick, but is drawn to vary less
    x_wake, half_width = _wake_outline(wake, re)
    canvas.box(STREAM, fill=colour(stream))
    # The warm fluid leaves in the wake, or behind a creeping body in a plume as wide as its layer.
    x_plume = np.linspace(x, STREAM.right, 24)
    plume = np.maximum(np.interp(x_plume, x_wake, half_width, right=0), 0.5 * RADIUS + layer)
    fading = canvas.gradient(
        [(0, colour(stream + 0.5 * (wall - stream))), (1, colour(stream + 0.1 * (wall - stream)))], "right"
    )
    canvas.path(through(np.append(x_plume, x_plume[::-1]), y + np.append(-plume, plume[::-1])) + "z", fill=fading)
    half = RADIUS if body != "square" else 0.85 * RADIUS
    solid = Box(x - half, y - half, x + half, y + half)
    for share, shade in layer_shades(wall, stream)[2:]:
        canvas.box(solid.grown(share * layer * 1.3), fill=shade, corner=share * layer * 1.3 + half * (body != "square"))
    lines = [_streamline(offset, x_wake, half_width, 1.2 if body == "square" else 1) for offset in (10, 32, 56)]
    canvas.path([through(across, y + side * heights) for across, heights in lines for side in (-1, 1)], "flow")
    canvas.path(_eddies(wake, x_wake, half_width), "flow")
    canvas.path(profile_arrows(14, y + np.array([-64, -22, 22, 64]), [30] * 4), "curve")
    if body == "square":
        slab(canvas, solid, colour(wall))
    elif body == "cylinder":
        ring(canvas, CENTRE, RADIUS, colour(wall))
    else:
        canvas.disc(CENTRE, RADIUS, "wall", colour(wall))
        equator = f"M{x - RADIUS:g} {y:g}a{RADIUS:g} 11 0 0 0 {2 * RADIUS:g} 0"
        canvas.path([equator, f"M{x:g} {y - RADIUS:g}a13 {RADIUS:g} 0 0 0 0 {2 * RADIUS:g}"], "flow")


def _wake_outline(wake: Wake, re: float) -> tuple[Array, Array]:
    """The half width of the separated region, from where it leaves the body."""
    start = CENTRE[0]
    if wake.kind == "creeping":
        return np.array([start, start + RADIUS]), np.zeros(2)
    share = np.linspace(0, 1, 24)
    if wake.kind == "attached":
        length = RADIUS * float(np.clip(1.1 * np.log(re), 2, 5))
        return start + length * share, 0.9 * RADIUS * np.sqrt(1 - share**2)
    first, spread = (0.5, 0.35) if wake.kind == "narrow" else (1.0, 0.6)
    return start + (STREAM.right - start) * share, RADIUS * (first + spread * share * (2 - share))


def _streamline(offset: float, x_wake: Array, half_width: Array, size: float) -> tuple[Array, Array]:
    """That of potential flow, y (1 − R²/r²) = offset, and then clear of the wake."""
    x = np.linspace(52, STREAM.right, 48)
    y, radius = np.full_like(x, offset + RADIUS), size * RADIUS
    for _ in range(24):
        y = (y + offset + y * radius**2 / ((x - CENTRE[0]) ** 2 + y**2)) / 2
    crest = y.max()
    wake = np.interp(x, x_wake, half_width, right=0) / max(half_width[0], RADIUS)
    past = offset + (crest - offset) * wake
    return x, np.where(x > CENTRE[0], np.maximum(y, past), y)


def _eddies(wake: Wake, x_wake: Array, half_width: Array) -> list[str]:
    y, back = CENTRE[1], CENTRE[0] + RADIUS
    if wake.kind == "creeping":
        return []
    if wake.kind == "attached":
        length = float(x_wake[-1]) - back
        reach, middle = 0.4 * length, back + 0.42 * length
        loops = [f"M{middle - reach:.1f} {y + side * 11:.1f}a{reach:.1f} 9 0 1 1 0 .1" for side in (-1, 1)]
        return loops + [arrow((middle + 4, y + side * 2), (middle - 6, y + side * 2)) for side in (-1, 1)]
    if wake.kind == "shedding":
        return [eddy((back + 30 + 47 * n, y + (-1) ** n * (13 + 2 * n)), 15 + 1.6 * n, 2 * n) for n in range(6)]
    found = []
    for n, across in enumerate(np.arange(back + 14, STREAM.right - 12, 11.0).tolist()):
        room = float(np.interp(across, x_wake, half_width))
        radius = (0.13 + 0.06 * np.cos(4 * n)) * room + 2
        found.append(eddy((across, y + (room - radius - 2) * np.sin(2.4 * n)), radius, n))
    return found


def _draw_bank(canvas: Canvas, solution: CrossflowSolution, tubes: Tubes, stream: float, wall: float) -> str:
    """The pitches are to scale. Returns what is shown, in words."""
    rows, columns = min(int(tubes.rows), _MOST_ROWS), min(int(tubes.columns), _MOST_COLUMNS)
    across, along, shift = float(tubes.across), float(tubes.along), 0.5 * (tubes.layout == "staggered")
    size = min(STREAM.height / ((columns + shift) * across), 350 / ((rows - 1) * along + 2), 60)
    x = STREAM.middle[0] + size * along * (np.arange(rows) - (rows - 1) / 2)
    # The colour runs through the whole bank's change, however many of its rows are drawn.
    passed = np.linspace(0, 1, 6)
    places = (x[0] - size / 2 + passed * (x[-1] - x[0] + size) - STREAM.left) / STREAM.width
    warmths = stream - (wall - stream) * np.expm1(-solution.balance.ntu * passed)
    half = size * across * (columns + shift) / 2
    duct = STREAM._replace(top=STREAM.middle[1] - half, bottom=STREAM.middle[1] + half)
    canvas.box(duct, fill=canvas.gradient(zip(places.tolist(), map(colour, warmths.tolist()), strict=True), "right"))
    levels = duct.top + size * across * (np.arange(columns) + 0.5)
    centres = [(at, level + size * across * shift * (row % 2)) for row, at in enumerate(x.tolist()) for level in levels]
    canvas.path(_bank_lines(x, levels, size * across, size * along, shift), "flow")
    if solution.re > 100:  # below that, the stream closes behind each tube
        radius = size * 0.2
        whirls = [(at + size * 0.55 + radius, level) for at, level in centres]
        canvas.path([eddy(centre, radius, n) for n, centre in enumerate(whirls)], "flow")
    for centre in centres:
        canvas.disc(centre, size / 2, "wall", colour(wall))
    for start in (14, 436):
        canvas.path(profile_arrows(start, levels.tolist(), [30] * columns), "curve")
    whole = f"{tubes.rows:g} rows of {tubes.columns:g}, {'staggered' if shift else 'in line'}"
    is_cut = rows < tubes.rows or columns < tubes.columns
    canvas.footnote(f"{'Part of ' if is_cut else ''}{whole}. The pitches are to scale.")
    return whole


def _bank_lines(x: Array, levels: Array, across: float, along: float, shift: float) -> list[str]:
    """Streamlines between the tubes, which weave where the rows are staggered."""
    path = np.linspace(52, 428, 56)
    weave = shift * across / 4 * np.cos(np.pi * (np.clip(path, x[0], x[-1]) - x[0]) / along) * 0.7
    if not shift:
        return [through(path[[0, -1]], level + across / 2) for level in levels[:-1]]
    lanes = [(level + across / 4, 1) for level in levels] + [(level + 0.75 * across, -1) for level in levels[:-1]]
    return [through(path, level + side * weave) for level, side in lanes]
