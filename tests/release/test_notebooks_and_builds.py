"""`explore` and `build --links` keep what release 0.2 promised of them."""

import html
import re
from urllib.parse import parse_qsl

import panel as pn
import pytest

import turbheat
from tests.release.pins import CASES, COMMANDS, differences, numbers, subject
from turbheat.bundle.prerender import read_links

VIEWS = [key for key, entry in COMMANDS.items() if "inputs" in entry and subject(key) != "lab"]


@pytest.mark.parametrize("key", VIEWS)
def test_explore_has_each_widget_and_the_answer(key):
    inputs = dict(parse_qsl(CASES[f"{key}?"]["link"][1:]))
    layout = turbheat.explore(inputs.pop("view"), **inputs)
    assert isinstance(layout, pn.viewable.Viewable)
    assert COMMANDS[key]["inputs"].keys() <= layout.widgets.keys()
    assert differences(f"{key}?", numbers(layout.answer)) == {}


def test_a_widget_changes_the_answer():
    layout = turbheat.explore("tube")
    layout.widgets["flow"].value = 0.07
    assert differences("0.2 tube?flow=0.07", numbers(layout.answer)) == {}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("line", ["{link}", "https://example.org/heat/index.html{link}", "[A case](index.html{link})"])
def test_a_file_of_links(tmp_path, line, encoding):
    links = [CASES[f"{key}?"]["link"] for key in VIEWS]
    (path := tmp_path / "links.txt").write_text("\n".join(line.format(link=link) for link in links), encoding=encoding)
    assert read_links(path) == links


def test_a_page_of_frames(tmp_path):
    frames = [CASES[f"{key}?"]["frame"] for key in VIEWS]
    (path := tmp_path / "course.html").write_text("<h1>Week 5</h1>\n" + "\n".join(frames), encoding="utf-8")
    assert read_links(path) == [html.unescape(re.search(r'src="index.html(.*?)"', frame)[1]) for frame in frames]
