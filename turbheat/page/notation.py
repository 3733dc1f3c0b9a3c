"""h and k in place of α and λ, for readers of the American textbooks. The views write α and λ alone."""

import json
import re
from dataclasses import replace
from typing import Any

from turbheat.report.plots import Plot

# Each pattern with its replacement, in order. The page's script applies the same to its templates.
RULES = (
    (r"α \(h\)", "h"),
    ("ᾱ", "h\u0304"),
    ("α", "h"),
    (r"λ(?!_n\b|</mi><mi>n<)", "k"),  # λ_n is an eigenvalue
    (r"\\alpha ", "h "),
    (r"\\lambda ", "k "),
)


def with_h(text: str) -> str:
    for pattern, replacement in RULES:
        text = re.sub(pattern, replacement, text)
    return text


def reply_with_h(reply: dict[str, Any]) -> dict[str, Any]:
    """The parts that hold a user's own text are passed over. Their makers see to the rest of them."""
    own = {name: reply[name] for name in ("options", "inputs", "entered", "comparison", "plots") if name in reply}
    rest = {name: part for name, part in reply.items() if name not in own}
    return json.loads(with_h(json.dumps(rest, ensure_ascii=False))) | own


def plot_with_h(plot: Plot) -> Plot:
    return replace(
        plot,
        title=with_h(plot.title),
        summary=with_h(plot.summary),
        x=plot.x._replace(label=with_h(plot.x.label)),
        y=plot.y._replace(label=with_h(plot.y.label)),
        curves=[curve._replace(label=with_h(curve.label)) for curve in plot.curves],
        zones=[zone._replace(label=with_h(zone.label)) for zone in plot.zones],
    )
