"""A case's answer and plots as one HTML file that needs no network."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from bokeh.embed import components
from bokeh.resources import Resources

from turbheat import InputError, __version__
from turbheat.dashboard.cards import ask, figure_with_tools, link_to_every_plot, styles, templates
from turbheat.page.session import Session
from turbheat.report.own_points import OwnPoints


def plots_page(view: str, inputs: Mapping[str, Any], points: OwnPoints | None = None) -> str:
    session = Session()
    session.points = points
    reply = ask(session, link_to_every_plot(view, inputs))
    if reply["errors"]:
        raise InputError(reply["errors"][0]["message"])
    case = session.case
    script, holders = components({plot.name: figure_with_tools(plot, case.units).model for plot in session.plots})
    return (
        templates()
        .get_template("plots.html")
        .render(
            case=case,
            reply=reply,
            holders=holders,
            bokeh=Resources(mode="inline", components=["bokeh"], log_level="warn").js_raw,
            script=script,
            styles=styles(),
            version=__version__,
        )
    )


def write_plots(view: str, inputs: Mapping[str, Any], path: Path, points: OwnPoints | None = None) -> None:
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"--plot writes a web page, so its name must end in .html, unlike “{path.name}”.", "plot")
    page = plots_page(view, inputs, points)
    try:
        path.write_text(page.lstrip(), encoding="utf-8")
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}.", "plot") from None
