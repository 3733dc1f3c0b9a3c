from xml.etree import ElementTree

import pytest

from turbheat.base import units
from turbheat.report.svg.canvas import MARGIN, WIDTH, Canvas
from turbheat.report.svg.parts import colour, spread, stated


def test_words_stay_words():
    words = "<b>\"a\" & 'b'</b>"
    canvas = Canvas(words, words)
    canvas.label((10, 10), words)
    root = ElementTree.fromstring(canvas.svg(words))
    assert [root.get(name) for name in ("data-drawing", "data-title", "aria-label")] == [words] * 3
    assert [(text.text, len(text)) for text in root.findall("{*}text")] == [(words, 0)]


@pytest.mark.parametrize("anchor", ["start", "middle", "end"])
@pytest.mark.parametrize("x", [-50, 240, 900])
def test_a_label_stays_on_the_sheet(anchor, x):
    for words in ("short", "long " * 30):
        taken = Canvas("", "").label((x, 10), words, anchor=anchor)
        assert MARGIN <= taken.left < taken.right <= WIDTH - MARGIN


def test_a_given_number_loses_only_its_trailing_zeros():
    assert [stated(value) for value in (100, 1.5, 1.05, 2e6, 0, 2000)] == ["100", "1.5", "1.05", "2×10⁶", "0", "2000"]
    assert stated(100, units.TEMPERATURE, "us") == "212 °F"


def test_no_temperature_is_amber():
    for step in range(-10, 111):
        _, green, blue = bytes.fromhex(colour(step / 100)[1:])
        assert green - blue < 15  # amber has far more green than blue


def test_labels_are_spread_no_more_than_they_need():
    assert spread([10, 50, 90], 16, 0, 100).tolist() == [10, 50, 90]
    assert spread([10, 12, 120], 16, 0, 100).tolist() == [10, 26, 100]
    assert spread([99, 99, 99], 16, 0, 100).tolist() == [68, 84, 100]
