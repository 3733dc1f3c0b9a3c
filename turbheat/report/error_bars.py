"""Error bars, as one thin curve with gaps."""

import numpy as np

from turbheat.base.arguments import Array, Floats
from turbheat.report.plots import Curve

_MOST_BARS = 300  # more would hide the points


def error_bars(x: Array, y: Array, dx: Floats, dy: Floats, label: str, key: str) -> list[Curve]:
    """That curve, or none if there are no bars to draw."""
    if not np.any(np.nan_to_num(dy) > 0) or len(x) > _MOST_BARS:
        return []
    gap, left, low = np.full_like(x, np.nan), x - dx, y - dy
    # A logarithmic axis cannot show a bar that reaches zero.
    left, low = np.where((left > 0) | (x <= 0), left, x / 10), np.where((low > 0) | (y.min() <= 0), low, y / 10)
    xs = np.column_stack([x, x, x, left, x + dx, x]).ravel()
    ys = np.column_stack([low, y + dy, gap, y, y, gap]).ravel()
    return [Curve(label, key, xs, ys, style="thin")]
