"""What a visitor does and sees."""

from urllib.parse import parse_qsl, urlsplit

import pytest

from tests.hosting import settle
from turbheat.cases import compute

PLOT = "name => [...Bokeh.index.query(view => view.model.type === 'Plot')].find(view => view.model.name === name).model"


def enter(page, name, text):
    page.fill(f".param-{name} input", text)
    page.press(f".param-{name} input", "Enter")
    settle(page)


def choose(page, name, option):
    page.select_option(f".param-{name} select", option)
    settle(page)


def box(page, name):
    return page.input_value(f".param-{name} input")


def address(page):
    return dict(parse_qsl(urlsplit(page.url).query))


def shown(page):
    pairs = page.eval_on_selector_all("[data-result]", "all => all.map(e => [e.dataset.result, e.dataset.value])")
    assert len(dict(pairs)) == len(pairs)
    return {name: float(value) for name, value in pairs if value}


def native(view, **inputs):
    results = compute(view, **inputs)["results"]
    return pytest.approx({name: each["value"] for name, each in results.items() if each["value"] is not None}, rel=1e-7)


def plotted(page, name):
    """The y values of each line of a plot, by its label."""
    return page.evaluate(
        f"""name => {{
          const lines = ({PLOT})(name).renderers.find(each => each.glyph.type === "MultiLine");
          const {{ label, ys }} = lines.data_source.data;
          return Object.fromEntries([...label].map((text, index) => [text, [...ys[index]].filter(Number.isFinite)]));
        }}""",
        name,
    )


def x_range(page, name):
    return page.evaluate(
        f"name => {{ const plot = ({PLOT})(name); return [plot.id, plot.x_range.start, plot.x_range.end] }}", name
    )


def unit_menu(page, name):
    return page.locator(f"[data-unit-of={name}]")


def entry(page, name):
    """What a box and its menu show."""
    return box(page, name), unit_menu(page, name).input_value()


def click(page, selector):
    page.locator(selector).first.click()
    settle(page)


def example(page, index):
    page.click("#examples > summary")
    page.locator("#presets a").nth(index).click()
    settle(page)


def unfold(page, plot):
    if not page.locator(f"[data-plot={plot}]:visible").count():
        click(page, f"[data-open={plot}]")


def frames(page):
    """The limits of both axes of each plot on show."""
    return page.evaluate(
        """() => [...Bokeh.index.query(view => view.model.type === "Plot" && view.model.name)].map(
          ({ model: { x_range, y_range } }) => [x_range.start, x_range.end, y_range.start, y_range.end])"""
    )
