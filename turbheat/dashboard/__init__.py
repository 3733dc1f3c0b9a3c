"""The Panel side of the page: a bridge that carries requests and replies, and a slot for each Bokeh plot."""

import sys
from contextlib import nullcontext
from typing import Any

import panel as pn
import param
from bokeh.core import validation
from bokeh.core.validation.warnings import EMPTY_LAYOUT
from panel.reactive import ReactiveHTML

from turbheat.dashboard.figure import Figure
from turbheat.page.session import Session
from turbheat.report.plots import Plot

SLOTS = 11  # the most plots that a view has; counting them would import every view
FIRST_PLOTS = 2  # a first screen's worth; the page asks again for the rest, once it is live


class Unstyled:
    """Drops Panel's stylesheets, which nothing here needs and which the browser would fetch from a CDN."""

    def _process_param_change(self, params: dict[str, Any]) -> dict[str, Any]:
        properties: dict[str, Any] = super()._process_param_change(params)  # type: ignore[misc]
        properties.pop("stylesheets", None)
        return properties


class Bridge(Unstyled, ReactiveHTML):
    # Panel passes strings to a sanitizer that the browser lacks, so the name is hidden and the JSON is wrapped.
    name = param.String("bridge", precedence=-1)
    request = param.Dict({})
    reply = param.Dict({})
    _template = "<span></span>"

    @property
    def _linked_properties(self) -> tuple[str, ...]:
        return ()  # the dashboard uses the Bokeh model itself: Panel's round of events took a third of an edit


class Slot(Unstyled, pn.Column):
    """The place of one plot. Its figure is built when first needed, and then serves every view."""

    _figure: Figure | None = None

    def needs_models(self, plot: Plot | None) -> bool:
        return plot is not None and (self._figure is None or self._figure.logs != (plot.x.log, plot.y.log))

    def draw(self, plot: Plot | None, units: str) -> None:
        if self._figure:
            self._figure.show(plot, units)
        elif plot:
            self._figure = Figure(plot, units)
            self.objects = [pn.pane.Bokeh(self._figure.model)]


class Dashboard:
    def __init__(self) -> None:
        self.session = Session()
        self.bridge = Bridge(margin=0)
        self.slots = [Slot(sizing_mode="stretch_both", margin=0) for _ in range(SLOTS)]

    def servable(self) -> None:
        document = pn.state.curdoc
        if document is None:
            raise RuntimeError("Run app.py with `panel serve app.py`, or use `turbheat serve`.")
        if sys.platform != "emscripten":  # in the browser, the page is already there
            from turbheat.page.shell import environment

            document.template = environment().get_template("index.html")
        self.document = document
        pn.config.browser_info = False  # it would be one more root
        validation.silence(EMPTY_LAYOUT)  # the slots are empty until the page asks for a view
        for root in (self.bridge, *self.slots):
            root.server_doc(document, title="turbheat", location=False)
        self.channel = document.roots[0].data
        self.channel.on_change("request", self._answer)

    def _answer(self, attr: str, old: object, request: dict[str, str]) -> None:
        drawn, is_first = self.session.plots, not self.channel.reply
        reply = self.session.answer(request["json"])
        self.document.hold()  # Bokeh's hold: Panel's own drops changes in a worker
        try:
            if self.session.plots is not drawn:
                self._fill_slots(self.session.plots[: FIRST_PLOTS if is_first else None])
            self.channel.reply = {"json": reply}
        finally:
            self.document.unhold()

    def _fill_slots(self, shown: list[Plot]) -> None:
        case = self.session.case
        plots = {case.plot_names.index(plot.name): plot for plot in shown}
        # Bokeh walks the whole document for each new model, unless it is frozen; and once on thawing, even for none.
        rebuilt = any(slot.needs_models(plots.get(index)) for index, slot in enumerate(self.slots))
        with self.document.models.freeze() if rebuilt else nullcontext():
            for index, slot in enumerate(self.slots):
                slot.draw(plots.get(index), case.units)
