"""One Bokeh plot. Its glyphs are fixed, and everything that an edit changes is in its data sources."""

from typing import Any

import numpy as np
from bokeh import models
from bokeh.core.properties import field, validate

from turbheat.base.palette import HUES
from turbheat.dashboard import ticks
from turbheat.page.columns import columns, figure_data
from turbheat.report.plots import Plot

# The page's styles set the height, and the colours and sizes of text and rules, through Bokeh's --bk-* variables.
_FONT = "sans-serif"


def _axis() -> models.Axis:
    """It serves either scale, since its ticks and their text are ours."""
    return models.LinearAxis(
        axis_label_text_font=_FONT,
        axis_label_text_font_style="normal",
        major_label_text_font=_FONT,
        major_label_text_font_size="12px",
        formatter=models.CustomJSTickFormatter(code=ticks.TICK_TEXT),
        major_tick_in=0,
        major_tick_out=5,
        minor_tick_out=2,
    )


def _same(old: list[Any], new: list[Any]) -> bool:
    if new and old and isinstance(new[0], np.ndarray):
        return [each.tobytes() for each in old] == [each.tobytes() for each in new]
    return len(old) == len(new) and old == new


class Figure:
    def __init__(self, plot: Plot, units: str) -> None:
        self.sources = {
            name: models.ColumnDataSource(data, name=f"{name} data") for name, data in columns(plot, units).items()
        }
        ink = field("colour")
        glyphs = {
            "frame": models.Scatter(size=0, fill_color=None, line_color=None),
            "zones": models.VStrip(
                fill_color=HUES["grey"], fill_alpha=field("fill"), line_color=HUES["grey"], line_alpha=field("stroke")
            ),
            "lines": models.MultiLine(
                line_color=ink, line_width=field("width"), line_dash=field("dash"), line_join="round"
            ),
            "marks": models.Scatter(
                marker=field("shape"),
                size=field("size"),
                fill_color=ink,
                fill_alpha=field("opacity"),
                line_color=ink,
                line_width=1.5,
            ),
        }
        drawn = {
            name: models.GlyphRenderer(
                data_source=self.sources[name],
                glyph=glyph,
                nonselection_glyph=None,
                muted_glyph=None,
                selection_glyph=None,
            )
            for name, glyph in glyphs.items()
        }
        labels = models.LabelSet(
            source=self.sources["zones"],
            x="x0",
            y="top",
            y_offset=-4,
            text="label",
            text_align=field("align"),
            x_offset=field("offset"),
            text_baseline="top",
            text_font={"value": _FONT},
            text_font_size=field("size"),
            text_color="#7b848e",
        )
        x_axis, y_axis, zoom = _axis(), _axis(), models.BoxZoomTool()
        hovers = [
            models.HoverTool(
                renderers=[drawn[name]],
                mode=mode,
                tooltips=f"@label: <b>{y}{{%.4g}}</b> at {x}{{%.4g}}",
                formatters={x: "printf", y: "printf"},
                attachment=side,
                limit=9,
            )
            for name, mode, side, x, y in (
                ("lines", "vline", "horizontal", "$snap_x", "$snap_y"),
                ("marks", "mouse", "vertical", "@x", "@y"),
            )
        ]
        self.axes, self.corners = {"x": x_axis, "y": y_axis}, drawn["frame"]
        self.logs: tuple[bool | None, ...] = (None, None)
        self.plot: Plot | None = None
        self.model = models.Plot(
            renderers=list(drawn.values()),
            below=[x_axis],
            left=[y_axis],
            center=[models.Grid(axis=x_axis, dimension=0), models.Grid(axis=y_axis, dimension=1), labels],
            toolbar=models.Toolbar(tools=[zoom, *hovers], active_drag=zoom),
            toolbar_location=None,
            title=None,
            context_menu=None,
            sizing_mode="stretch_both",
            min_border_left=62,
            min_border_right=14,
            min_border_top=8,
            min_border_bottom=46,
            background_fill_color=None,
            border_fill_color=None,
            outline_line_color=None,
        )
        self.show(plot, units)

    def show(self, plot: Plot | None, units: str) -> None:
        """Only what differs is sent to the browser. With no plot, the page hides the figure."""
        if plot is self.plot:
            return
        self.plot, self.model.name = plot, plot and plot.name
        if plot is None:
            return
        figure = figure_data(plot, units)
        for name, label, log, was_log in zip("xy", figure.labels, figure.logs, self.logs, strict=True):
            self.axes[name].axis_label = label
            if log != was_log:
                self._set_scale(name, log)
        self.logs = figure.logs
        for name, data in figure.sources.items():
            source = self.sources[name]
            if changed := {key: column for key, column in data.items() if not _same(source.data[key], column)}:
                with validate(False):  # which would look at each of our own numbers
                    source.data.update(changed)

    def _set_scale(self, name: str, log: bool) -> None:
        # The range follows two invisible corners. Unlike set limits, that leaves a reader's zoom alone.
        limits = models.DataRange1d(renderers=[self.corners], range_padding=0)
        self.model.update(
            **{f"{name}_scale": models.LogScale() if log else models.LinearScale(), f"{name}_range": limits}
        )
        log_ticks = {"major_code": ticks.LOG_TICKS, "minor_code": ticks.MINOR_LOG_TICKS}
        self.axes[name].ticker = models.CustomJSTicker(**log_ticks) if log else models.BasicTicker(num_minor_ticks=0)
        self.axes[name].formatter.args = {"longest": 4 if log else 6}
