"""A view as a Panel layout with Panel's own widgets, for a notebook or for another Panel app."""

import builtins
from collections.abc import Mapping
from functools import cache, partial
from typing import Any

import panel as pn
import param

from turbheat.base.errors import InputError
from turbheat.cases import as_json
from turbheat.cases.views import find_view
from turbheat.dashboard import Unstyled
from turbheat.dashboard.cards import ask, card, figure_with_tools, link_to_every_plot, styles
from turbheat.dashboard.figure import Figure
from turbheat.dashboard.widgets import as_text, slider, widget
from turbheat.inputs.declared import Input, Number, Values, read
from turbheat.inputs.spelling import has_unit, with_twins
from turbheat.page.session import Reply, Session
from turbheat.report.plots import Plot

OPEN_PLOTS = 2  # the others are folded away
_TILE = {"flex": "1 1 380px", "min-width": "0"}
_WIDE: dict[str, Any] = {"sizing_mode": "stretch_width"}


class Html(Unstyled, pn.pane.HTML):
    """It brings its own styles, since Panel would fetch its sheets from a CDN at each update."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**{"disable_math": True, "margin": (0, 10), **_WIDE, **options})

    def fill(self, name: str, data: Reply) -> None:
        self.object = f"<style>{styles()}</style>{card(name, data)}"


class Tile(Unstyled, pn.Column):
    pass


class PlotCard:
    """The place of one plot. Its figure is built when first needed, and then only its data change."""

    def __init__(self) -> None:
        self.figure: Figure | None = None
        self.heading, self.caption = Html(), Html()
        self.layout = Tile(self.heading, self.caption, styles=_TILE)

    def show(self, plot: Plot, described: Reply, units: str) -> None:
        if self.figure:
            self.figure.show(plot, units)
        else:
            self.figure = figure_with_tools(plot, units)
            self.layout.insert(1, pn.pane.Bokeh(self.figure.model, margin=0, **_WIDE))
        self.heading.fill("heading", described)
        self.caption.fill("caption", described)


class Explorer(pn.Column):
    """`widgets` has each input's widget by its name.

    `answer` is what `cases.compute` gives. While an input is bad it is None, and the pane `faults` says why.
    """

    answer = param.Dict(None, precedence=-1)
    _rename = {**pn.Column._rename, "answer": None}  # noqa: RUF012

    def __init__(self, view: str, inputs: Mapping[str, Any]) -> None:
        super().__init__(styles={"background": "#fff", "color": "#1c2630"}, **_WIDE)
        self._view, self._session = find_view(view), Session()
        self._link = link_to_every_plot(view, inputs)
        self._edits: dict[str, str] = {}
        first = ask(self._session, self._link)
        if first["errors"]:
            raise InputError(first["errors"][0]["message"])
        with_units = {name: text for name, text in self._session.case.spelled.items() if has_unit(text)}
        values = self._session.case.values | with_units
        self.widgets = {each.name: widget(each, values.get(each.name, each.default)) for each in self._view.inputs}
        self.faults, self._results, self._drawing = Html(visible=False), Html(), Html(styles=_TILE)
        self._cards = {name: PlotCard() for name in self._view.plot_names}
        self._open, self._folded = pn.FlexBox(self._drawing, **_WIDE), pn.FlexBox(**_WIDE)
        self._more = pn.Card(self._folded, title="More plots", collapsed=True, margin=10, **_WIDE)
        self._output = pn.Column(self._results, self._open, self._more, **_WIDE)
        self.objects = [pn.Row(self._form(), pn.Column(self.faults, self._output, **_WIDE), **_WIDE)]
        self._show(first)

    def _form(self) -> pn.Column:
        form = pn.Column(width=260)
        self._fields, self._groups = {}, dict[str, pn.Card]()
        for each in self._view.inputs:
            box = self.widgets[each.name]
            box.param.watch(partial(self._edit, each), "value")
            self._fields[each.name] = field = pn.Column(box, **_WIDE)
            if isinstance(each, Number) and each.slider:
                field.append(slider(each, box, *each.slider))
            if each.group and each.group not in self._groups:
                self._groups[each.group] = pn.Card(title=each.group, collapsed=True, margin=(4, 10), **_WIDE)
            self._groups.get(each.group, form).append(field)
        form.extend(list(self._groups.values()))
        return form

    def _values(self) -> Values:
        texts = {name: as_text(box.value) for name, box in self.widgets.items()}
        return read(self._view.inputs, texts, form=True)[0]

    def _edit(self, each: Input, event: param.parameterized.Event) -> None:
        text, values = as_text(event.new), self._values()
        with pn.io.hold():
            if each.name in with_twins(self._view.inputs, {each.name: text}, values):
                self._edits[each.name] = text
                self._show(ask(self._session, self._link, self._edits))
            elif isinstance(each, Number):  # a flow in L/min goes to the box for a volume flow
                choice = next(name for name, value in values.items() if value == each.twin)
                for name, value in ((each.name, event.old), (each.twin, text), (choice, each.twin)):
                    self.widgets[name].value = value

    def _show(self, reply: Reply) -> None:
        self._arrange()
        is_bad = bool(reply["errors"])
        self.faults.fill("errors", reply)
        self.faults.visible = is_bad
        self._output.styles = {"opacity": "0.4" if is_bad else "1"}
        if is_bad:
            self.answer = None
            return
        self._results.fill("answer", reply)
        self._drawing.fill("drawing", reply)
        self._drawing.visible = bool(reply.get("drawing"))
        self._show_plots({each["name"]: each for each in reply["plots"]})
        self.answer = as_json(self._session.case)

    def _arrange(self) -> None:
        """Shows the inputs that apply under the present choices."""
        values = self._values()
        for each in self._view.inputs:
            self._fields[each.name].visible = each.applies(values)
        for group in self._groups.values():
            group.visible = any(field.visible for field in group)

    def _show_plots(self, described: Mapping[str, Reply]) -> None:
        for plot in self._session.plots:
            self._cards[plot.name].show(plot, described[plot.name], self._session.case.units)
        tiles = [self._cards[plot.name].layout for plot in self._session.plots]
        for box, wanted in ((self._open, [self._drawing, *tiles[:OPEN_PLOTS]]), (self._folded, tiles[OPEN_PLOTS:])):
            if box.objects != wanted:
                box.objects = wanted
        self._more.visible = len(tiles) > OPEN_PLOTS


@cache  # as it was before `explore` first loaded it
def _user_loads_panel() -> bool:
    return bool(pn.extension._loaded)


def explore(view: str, inputs: Mapping[str, Any]) -> Explorer:
    if find_view(view).name == "lab":
        raise InputError(
            "The lab view takes a file, which explore cannot. Use the page, or `turbheat fit FILE`.", "view"
        )
    layout = Explorer(view, inputs)
    if hasattr(builtins, "__IPYTHON__") and not _user_loads_panel():
        # With every cell, since running one again replaces its output, and the scripts that were in it.
        pn.extension(inline=True)  # so that the notebook needs no network
    return layout
