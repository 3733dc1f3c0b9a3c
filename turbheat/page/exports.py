"""What a reader takes away: a plot's data, the working, a Python snippet, a citation, a QR code and a frame."""

import csv
import html
import io

from turbheat import __version__
from turbheat.base.methods import CATALOGUE
from turbheat.base.spreadsheets import inert
from turbheat.base.units import TEMPERATURE
from turbheat.inputs.declared import Number
from turbheat.page.axes import axis_label
from turbheat.page.content import applying, caption, data_rows
from turbheat.report.case import Case
from turbheat.report.plots import Plot

AUTHORS = "The turbheat authors"  # as the licence names them
# It resizes whichever frame sent the message, so one copy or five on a page do the same.
RESIZER = (
    '<script>addEventListener("message", e => { for (const f of document.querySelectorAll("iframe")) '
    'if (f.contentWindow === e.source && e.data?.type === "turbheat:height") f.style.height = e.data.height + "px" })'
    "</script>"
)


def plot_csv(case: Case, plot: Plot, link: str) -> str:
    """Rows that begin with # say where the data come from."""
    about = [["plot", plot.title], ["link", link], ["turbheat", __version__]]
    for each in case.inputs:
        if (value := case.values.get(each.name)) is not None:
            about.append(["input", each.name, each.text(value), each.quantity.si if isinstance(each, Number) else ""])
    for key in dict.fromkeys(curve.key for curve in plot.curves if curve.key in CATALOGUE):
        about.append(["method", key, CATALOGUE[key].title, CATALOGUE[key].source.short])
    if str(case.method):
        about.append(["method of the result", str(case.method)])
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerows([f"# {kind}", *map(inert, rest)] for kind, *rest in about)
    writer.writerow(["curve", axis_label(plot.x, case.units), axis_label(plot.y, case.units), "in_range"])
    writer.writerows([inert(label), x, y, str(valid).lower()] for label, x, y, valid in data_rows(plot, case.units))
    return text.getvalue()


def python_snippet(case: Case) -> str:
    lines = ["from turbheat import cases", "", "answer = cases.compute(", f'    "{case.name}",']
    for each in case.inputs:
        if (value := case.values.get(each.name)) is None:
            continue
        text = each.text(value)
        if not isinstance(each, Number):
            lines.append(f'    {each.name}="{text}",')
        elif each.quantity is TEMPERATURE:
            lines.append(f'    {each.name}="{text} degC",')
        else:
            lines.append(f"    {each.name}={text}," + (f"  # {each.quantity.si}" if each.quantity.si else ""))
    loop = ['for name, result in answer["results"].items():', '    print(name, result["value"], result["unit"])']
    return "\n".join([*lines, ")", *loop, ""])


def frame_snippet(title: str, address: str) -> str:
    style = "width:100%;height:680px;border:0"
    attributes = f'title="turbheat: {html.escape(title)}" loading="lazy" allow="clipboard-write" style="{style}"'
    return f'<iframe src="{html.escape(address)}" {attributes}></iframe>\n{RESIZER}'


def working_text(case: Case, link: str) -> str:
    steps = [f"{number}. {title}: {text}" for number, (title, text) in enumerate(case.steps(), 1)]
    return "\n".join(["; ".join(caption(case)), "", *steps, "", link, ""])


def working_latex(case: Case, link: str) -> str:
    from turbheat.report.steps.latex import as_latex  # here, to keep it out of the page's start

    return f"% Needs amsmath. From turbheat {__version__}: {link}\n{as_latex(case.steps())}"


def citation(case: Case, link: str, today: str) -> str:
    """Of the program, in words and as BibTeX, and then of the laws that the answer rests on."""
    laws = dict.fromkeys(CATALOGUE[key].source.citation for key in applying(case) if key in CATALOGUE)
    fields = {"author": f"{{{AUTHORS}}}", "title": "turbheat", "version": __version__, "url": link, "urldate": today}
    entry = ["@software{turbheat,", *(f"  {name} = {{{text}}}," for name, text in fields.items()), "}"]
    lines = [f"{AUTHORS}. turbheat, version {__version__} [computer software]. {link} (accessed {today}).", "", *entry]
    return "\n".join([*lines, *(["", "This case rests on:", *laws] if laws else []), ""])


def qr_code(address: str) -> str:
    """Empty if the address is too long for one."""
    import segno  # here, to keep it out of the page's start

    try:
        return segno.make(address, error="l", micro=False).svg_data_uri(scale=8, light="#fff")
    except segno.DataOverflowError:
        return ""
