"""What a notebook and a file of plots share: the page's own reply and figures, and simple HTML around them."""

import json
import re
from collections.abc import Mapping
from functools import cache
from typing import Any
from urllib.parse import urlencode

import jinja2
from bokeh import models
from markupsafe import Markup, escape

from turbheat.cases import solve
from turbheat.dashboard.figure import Figure
from turbheat.inputs.declared import is_blank
from turbheat.inputs.links import figure_names
from turbheat.page.picture import show_request
from turbheat.page.scripts import SITE
from turbheat.page.session import Reply, Session
from turbheat.report.plots import Plot

# Pr_t and the like. The names of inputs, such as t_in, do not match.
_SUBSCRIPTED = re.compile(r"\b(Re|Pr|Pe|Nu|St|Gz|Δ?[A-Za-su-xzṁα-ω])_([^\W_]+|∞)")


def _rich(text: str) -> Markup:
    return Markup(_SUBSCRIPTED.sub(r"\1<sub>\2</sub>", str(escape(text))))


@cache
def templates() -> jinja2.Environment:
    found = jinja2.Environment(
        loader=jinja2.FileSystemLoader(SITE), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    found.filters["rich"] = _rich
    return found


def card(name: str, data: Reply) -> str:
    """One of the macros of site/cards.html."""
    return str(getattr(templates().get_template("cards.html").module, name)(data))


@cache
def styles() -> str:
    base, *own = (
        path.read_text(encoding="utf-8")
        for path in (SITE / "css" / "1-base.css", *sorted(SITE.glob("css/*drawing.css")), SITE / "cards.css")
    )
    light = base[base.index("{") : base.index("}") + 1]
    return "\n".join([f":root, :host {light}", *own])


def link_to_every_plot(view: str, inputs: Mapping[str, Any]) -> str:
    """Bad input raises InputError, where a link would only get a notice."""
    case = solve(view, **inputs)
    given = {name: value for name, value in inputs.items() if not is_blank(value)}
    return "?" + urlencode({"view": case.name, **given, "plots": ",".join(figure_names(type(case)))})


def ask(session: Session, link: str, form: Mapping[str, str] | None = None) -> Reply:
    return json.loads(session.answer(show_request(link, form)))


def figure_with_tools(plot: Plot, units: str) -> Figure:
    """The page has buttons of its own for what Bokeh's toolbar does here."""
    figure = Figure(plot, units)
    for tool in figure.model.toolbar.tools:
        tool.visible = not isinstance(tool, models.HoverTool)
    figure.model.add_tools(models.ResetTool(), models.SaveTool())
    figure.model.toolbar.logo = None
    figure.model.update(toolbar_location="right", border_fill_color="white", sizing_mode="stretch_width", height=290)
    return figure
