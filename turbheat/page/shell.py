"""The page's static HTML: forms, equations and lessons for every view, with the styles and the script inline."""

import html
import math
import re
from functools import cache
from pathlib import Path

import jinja2
from latex2mathml.converter import convert
from markupsafe import Markup

from turbheat import __version__
from turbheat.base.units import celsius
from turbheat.cases.views import PURPOSES, VIEWS
from turbheat.fluids import FLUIDS, Span
from turbheat.inputs.spelling import default_box, round_in_us, usual_unit
from turbheat.page import files, lessons, notation
from turbheat.page.glossary import GLOSSARY
from turbheat.page.scripts import SITE, linked
from turbheat.solvers.closures import PRANDTLS, VISCOSITIES


@cache
def mathml(tex: str) -> Markup:
    """The changes give names, primes and slashes TeX's spacing, which Chromium does not supply."""
    tex = re.sub(r"\\mathrm\{(\w\w+)\}", r"\\operatorname{\1}", tex)
    tex = re.sub(
        r"\\(ln|cot|tanh|exp)\b(?=(.))", lambda f: rf"\,{f[0]}" + r"\," * (f[2] == " "), tex.replace("'", r"\text{′}")
    )
    markup = convert(tex, display="block").replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")
    markup = re.sub(r"<mo>([A-Za-z]{2,})</mo>", r"<mi>\1</mi>", markup)
    markup = re.sub(r"&#x[0-9A-F]+;", lambda entity: html.escape(html.unescape(entity[0])), markup)
    return Markup(markup.replace("<mo>/</mo>", "<mi>/</mi>"))


def equation(tex: str) -> Markup:
    """A line that holds several equations may break between them on a narrow screen."""
    return Markup("<div>{}</div>").format(Markup().join(map(mathml, re.split(r",\s*\\quad", tex))))


def _span(span: Span) -> dict[str, int]:
    low, high = (round(float(celsius(end)), 6) for end in (span.low, span.high))
    return {"data-low": math.ceil(low), "data-high": math.floor(high)}


def _joined(paths: list[Path]) -> Markup:
    return Markup("\n".join(path.read_text(encoding="utf-8") for path in paths))


@cache
def environment() -> jinja2.Environment:
    found = jinja2.Environment(
        loader=jinja2.FileSystemLoader(SITE), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    found.filters["equation"] = equation
    found.globals.update(
        version=__version__,
        views=VIEWS,
        methods={method.key: method for view in VIEWS.values() for method in view.methods},
        closures={"eddy_viscosity": VISCOSITIES, "pr_t": PRANDTLS},
        fluids=FLUIDS,
        spans={key: _span(fluid.span()) for key, fluid in FLUIDS.items()},
        lessons=lessons,
        purposes=PURPOSES,
        notation=notation.RULES,
        round_in_us=round_in_us,
        default_box=default_box,
        usual_unit=usual_unit,
        glossary=GLOSSARY,
        tables=files.FACTS,
        styles=_joined(sorted((SITE / "css").glob("*.css"))),
        script=Markup(linked(SITE / "js" / "app.js")),
        worker=_joined([SITE / "snapshot.js", SITE / "worker.js"]),
        icon=(SITE / "icon.svg").read_text(encoding="utf-8").strip(),
    )
    return found
