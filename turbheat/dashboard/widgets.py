"""Panel widgets for a view's declared inputs."""

import math
from typing import Any

import panel as pn
import param

from turbheat.base.errors import InputError
from turbheat.base.text import exact
from turbheat.inputs.declared import Choice, Input, Number

_SLIDER_STEPS = 200
_LOOK: dict[str, Any] = {"sizing_mode": "stretch_width", "margin": (4, 10)}


def as_text(value: float | str | None) -> str:
    if value is None:
        return ""
    return value if isinstance(value, str) else exact(float(value))


class NumberBox(pn.widgets.TextInput):
    """Its value is a number in SI or °C, or text that may have a unit, such as "40 mm"."""

    value = param.Parameter(None)

    def _process_param_change(self, params: dict[str, Any]) -> dict[str, Any]:
        texts = {"value": as_text(params["value"])} if "value" in params else {}
        return super()._process_param_change(params | texts)


def widget(each: Input, value: float | str | None) -> pn.widgets.Widget:
    if isinstance(each, Choice):
        # With the retired options, which a script may set.
        options = {title.replace("_t", "ₜ"): key for key, title in each.options.items()}
        return pn.widgets.Select(label=each.label, options=options, value=value, **_LOOK)
    label = f"{each.label} {each.symbol.replace('_', '')}".strip()
    if each.quantity.si:
        label += f", {each.quantity.si}"
    hint = "" if each.default is not None else each.help or "Optional"
    return NumberBox(label=label, value=value, placeholder=hint, **_LOOK)


def slider(each: Number, box: pn.widgets.Widget, low: float, high: float) -> pn.widgets.FloatSlider:
    """It and the box follow each other. It is logarithmic where it starts above zero."""
    scale, back = (math.log, math.exp) if low > 0 else (float, float)
    start, end = scale(low), scale(high)

    def position() -> float:
        try:
            return scale(min(max(each.parse(as_text(box.value)), low), high))
        except InputError:
            return start

    step = (end - start) / _SLIDER_STEPS
    found = pn.widgets.FloatSlider(
        start=start, end=end, step=step, value=position(), show_value=False, tooltips=False, **_LOOK
    )

    def move_box(event: param.parameterized.Event) -> None:
        if event.new != position():  # or else the box has moved the slider, and keeps its digits
            box.value = float(f"{back(event.new):.3g}")

    found.param.watch(move_box, "value")
    box.param.watch(lambda _: found.param.update(value=position()), "value")
    return found
