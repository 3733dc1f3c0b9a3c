import csv
import json
import re
from xml.etree import ElementTree

import pytest

from turbheat import pipe
from turbheat.base.methods import CATALOGUE
from turbheat.cases import as_json, solve
from turbheat.cases.views import VIEWS, read_link
from turbheat.page import exports, lessons
from turbheat.page.glossary import GLOSSARY
from turbheat.page.session import Session
from turbheat.page.shell import equation
from turbheat.report.lessons import Example, Lesson
from turbheat.solvers.closures import PRANDTLS, VISCOSITIES

PRESETS = [pytest.param(view, preset, id=preset.title) for view, kind in VIEWS.items() for preset in kind.examples]


@pytest.mark.parametrize(("view", "preset"), PRESETS)
def test_the_python_snippet_gives_the_page_s_numbers(view, preset, capsys):
    case, names = lessons.solved(view, preset), {}
    exec(exports.python_snippet(case), names)
    assert names["answer"] == as_json(case)
    assert capsys.readouterr().out.count("\n") == len(case.results)


@pytest.mark.parametrize(("view", "preset"), PRESETS)
def test_a_preset_s_link_is_whole(view, preset):
    case, link = lessons.solved(view, preset), read_link(lessons.address(view, preset))
    assert (link.values, link.notices) == (case.values, [])


@pytest.mark.parametrize("view", VIEWS)
def test_each_view_has_lessons_with_numbers_from_the_core(view):
    assert len(VIEWS[view].examples) >= 2
    for question in VIEWS[view].lessons:
        assert question.plot in ("", "drawing", *VIEWS[view].plot_names)
        assert not re.search("[{—]", lessons.answer(view, question))


def test_a_lesson_s_number_comes_from_its_example():
    lesson = Lesson("", "Nu = {0.nu_dittus_boelter}", (Example("", "re=1e5&pr=1"),))
    assert lessons.answer("pipe", lesson) == "Nu = 230"  # 0.023 × (10⁵)^0.8


def test_a_plot_s_csv_says_where_it_comes_from():
    case = solve("pipe", pr=1)
    plot = next(each for each in case.every_plot() if each.name == "nusselt")
    rows = list(csv.reader(exports.plot_csv(case, plot, "https://example.org/?view=pipe").splitlines()))
    assert ["# link", "https://example.org/?view=pipe"] in rows
    assert ["# input", "pr", "1", ""] in rows
    assert ["# method", "pipe.davletshin", "Davletshin", "Davletshin (2025)"] in rows
    points = [(float(row[1]), float(row[2]), row[3]) for row in rows if row[0] == "Dittus–Boelter"]
    assert [(nu, valid) for _, nu, valid in points] == [
        (pytest.approx(0.023 * x**0.8), str(x >= 1e4).lower()) for x, *_ in points
    ]
    tube = solve("tube", units="us")
    assert '"Distance from the inlet, ft","Temperature, °F"' in exports.plot_csv(tube, tube.plots()[0], "")


def test_every_equation_becomes_well_formed_mathml():
    for record in [*CATALOGUE.values(), *PRANDTLS.values(), *VISCOSITIES.values()]:
        for tex in record.equation:
            assert "\\" not in "".join(ElementTree.fromstring(equation(tex)).itertext()), tex


def test_bibtex():
    assert pipe.davletshin.source.bibtex.startswith("@misc{davletshin2025,\n  author = {Davletshin, I. A.},")


def test_what_was_typed_is_read_strictly_over_the_link():
    def show(link, **form):
        return json.loads(
            Session().answer(json.dumps({"id": 1, "call": "show", "link": link, "form": form, "tables": []}))
        )

    assert show("?view=tube&t_out=50", flow="3")["values"].items() >= {"t_out": 50, "flow": 3}.items()
    assert show("?re=abc")["errors"] == []
    assert [error["name"] for error in show("?re=1e4", re="abc", pr="")["errors"]] == ["re", "pr"]


def test_the_glossary_has_one_entry_for_a_symbol():
    symbols = [symbol for entry in GLOSSARY for symbol in entry.split(", ")]
    assert sorted(symbols) == sorted(set(symbols))
