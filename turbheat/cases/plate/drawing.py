"""The drawing of the `plate` view: the boundary layer through transition, its temperatures, and α along the plate."""

from dataclasses import dataclass, replace

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.flat_plate.layer import Layer
from turbheat.report.case import Case
from turbheat.report.svg.canvas import Box, Canvas, arrow, segment, text_width, through
from turbheat.report.svg.parts import colour, dimension, eddy, layer_shades, profile_arrows, slab, stated

STREAM, PLATE = Box(8, 26, 472, 172), Box(52, 172, 472, 182)
TALLEST, LONGEST_ARROW = 112, 44
# The colours of the stream and of the wall, by the sign of the heat into the fluid.
WARMTHS = {1: (0.2, 1.0), 0: (0.5, 0.5), -1: (0.78, 0.0)}


@dataclass(frozen=True)
class Outline:
    """The layer at stations x/L, with its heights as they are drawn."""

    x: Array
    turbulence: Array
    height: Array
    thermal_height: Array


def draw(case: Case) -> str:
    layer, is_real = case.solution.layer, "velocity" in case.values
    sign = int(np.sign(np.nan_to_num(case.solution.balance.excess))) if is_real else 1
    outline, (stream, wall) = _outline(layer), WARMTHS[sign]
    canvas = Canvas("plate", "The layer along the plate")

    canvas.box(STREAM, fill=colour(stream))
    heated = through(_across(np.append(outline.x, 1)), PLATE.top - np.append(outline.thermal_height, 0))
    canvas.bands(heated, PLATE.top, layer_shades(wall, stream))
    _draw_flow(canvas, outline)
    regimes = _name_regimes(canvas, outline)
    start = float(_across(layer.unheated))
    if layer.unheated:
        slab(canvas, PLATE._replace(right=start), colour(stream))
    slab(canvas, PLATE._replace(left=start), colour(wall))
    _draw_heat(canvas, layer, sign)

    thickness = f"δ = {case.text('delta')}" if is_real else f"δ = {case.text('thickness')} L"
    taken = canvas.label((STREAM.right, 13), f"Layer {thickness}", "found", "end")
    canvas.label((STREAM.left, 13), _stream(case), within=(STREAM.left, taken.left - 12))
    taken = canvas.label((STREAM.right, 244), "Arrows: local α" if sign else "No heat flows", "quiet", "end")
    canvas.label((STREAM.left, 244), _wall(case), within=(STREAM.left, taken.left - 12))
    length = f"L = {case.stated('length')}" if is_real else f"Re_L = {stated(layer.re)}"
    if layer.unheated:
        length += f", the first {case.stated('unheated')} unheated"
    dimension(canvas, PLATE.left, STREAM.right, 267, length)
    canvas.footnote("Not to scale: heights are stretched, and colours a sketch.")
    return canvas.svg(
        f"A stream along a flat plate. {_stream(case)}. {_wall(case)}; {length}. The boundary layer grows from the "
        f"leading edge to {thickness}, and is {', then '.join(regimes).lower()}."
    )


def _stream(case: Case) -> str:
    if "velocity" not in case.values:
        return f"Any fluid with Pr = {case.stated('pr')}"
    return f"Stream: {case.stated('temperature')}, {case.stated('velocity')}"


def _wall(case: Case) -> str:
    values = case.values
    if "velocity" not in values:
        return f"Hot wall at a uniform {values['wall']}"
    sides = ", both sides" if values["sides"] == "2" else ""
    if values["given"] != "t_wall":
        return f"Wall gives {case.stated(values['given'])}{sides}"
    return f"Wall at {case.stated('t_wall')}{' on average' if values['wall'] == 'flux' else ''}{sides}"


def _across(x: Floats) -> Array:
    return np.asarray(PLATE.left + (STREAM.right - PLATE.left) * x)


def _outline(layer: Layer) -> Outline:
    turn, unheated = min(float(layer.transition), 1), float(layer.unheated)
    near = np.array([-1e-9, 1e-9, 0.004, 0.015])
    x = np.unique(np.concatenate([np.linspace(0, 1, 29) ** 1.5, turn + near, unheated + near]).clip(1e-12, 1))
    # The laws' δ jumps at the transition. It is drawn to grow over a short stretch.
    blend = 1 - np.exp(-((np.maximum(x - turn, 0) / min(0.11, turn)) ** 1.5))
    before = float(layer.thickness(turn * (1 - 1e-9))) * np.sqrt(x / turn)
    delta = before + blend * (np.fmax(layer.thickness(x), before) - before)

    stayed_laminar = replace(layer, re_transition=np.inf).thermal_thickness(x)
    thermal = stayed_laminar + blend * (np.fmax(layer.thermal_thickness(x), stayed_laminar) - stayed_laminar)
    # A thinner layer is drawn thinner, though far less so.
    tallest = TALLEST * np.clip((delta[-1] / 0.03) ** 0.35, 0.3, 1)
    height, thermal_height = (tallest * (each / delta[-1]) ** 0.7 for each in (delta, np.maximum.accumulate(thermal)))
    return Outline(x, np.nan_to_num(layer.turbulence(x)), height, np.minimum(thermal_height, STREAM.height))


def _draw_flow(canvas: Canvas, outline: Outline) -> None:
    """Smooth lines where the layer is laminar, and eddies where it is turbulent."""
    across, is_smooth = _across(outline.x), outline.turbulence < 0.5
    canvas.path(profile_arrows(14, range(56, 172, 18), [30] * 7), "curve")
    canvas.path(through(across, PLATE.top - outline.height), "edge")
    signs = []
    if is_smooth.sum() > 2:
        x, heights = across[is_smooth][::2], outline.height[is_smooth][::2]
        shares = (0.25, 0.5, 0.75) if heights[-1] > 28 else (0.5,)
        signs += [through(x, PLATE.top - share * heights) for share in shares]
    place = float(across[~is_smooth][0]) + 8 if not is_smooth.all() else STREAM.right
    while place < STREAM.right - 22:
        height, turn = float(np.interp(place, across, outline.height)), len(signs)
        radius = min(0.2 * height, 15)
        if radius > 2:
            signs.append(eddy((place, PLATE.top - (0.6 + 0.08 * (-1) ** (turn // 2)) * height), radius, turn))
            signs.append(eddy((place + radius, PLATE.top - 0.2 * height), 0.6 * radius, turn + 1))
        place += 2.4 * radius + 8
    canvas.path(signs, "flow")
    foot, head = (STREAM.right - 7, PLATE.top - 1), (STREAM.right - 7, PLATE.top - float(outline.height[-1]) + 2)
    canvas.path(arrow(foot, head) + arrow(head, foot), "curve")


def _name_regimes(canvas: Canvas, outline: Outline) -> list[str]:
    """Labels each stretch that has the room, and returns the names of all."""
    reached = np.maximum.accumulate(outline.turbulence)
    ends = [float(_across(np.append(outline.x[reached > level], 1)[0])) for level in (0.1, 0.9)]
    edges = [PLATE.left, *ends, STREAM.right]
    names: list[str] = []
    for name, left, right in zip(("Laminar", "Transitional", "Turbulent"), edges, edges[1:], strict=False):
        if right - left < 0.01:
            continue
        if names:
            canvas.path(segment((left, STREAM.top + 4), (left, PLATE.top)), "flow")
        else:
            left = max(STREAM.left, min(left, right - 70))
        names.append(name)
        if right - left > text_width(name, "inside") + 4:
            canvas.label(((left + right) / 2, STREAM.top + 14), name, "inside", "middle")
    return names


def _draw_heat(canvas: Canvas, layer: Layer, sign: int) -> None:
    """Arrows as long as α is large, which point the way that the heat flows."""
    heated = layer.unheated + (1 - layer.unheated) * np.linspace(0.1, 1, 30) ** 1.7
    x = np.union1d(heated, np.clip(layer.transition + np.array([-1e-9, 1e-9]), heated[0], 1))
    alpha = np.nan_to_num(layer.alpha(x))
    if not sign or not alpha.any():
        return
    tails = PLATE.bottom + 4 + LONGEST_ARROW * alpha / alpha.max()
    canvas.path(through(_across(x), tails), "guide")
    shafts = np.arange(x[0], 0.995, 0.06)
    arrows = []
    for across, tail in zip(_across(shafts).tolist(), np.interp(shafts, x, tails).tolist(), strict=True):
        near_end, far_end = (across, PLATE.bottom + 2), (across, tail - 1)
        arrows.append(arrow(far_end, near_end) if sign > 0 else arrow(near_end, far_end))
    canvas.path(arrows, "heat")
