import re
from xml.etree import ElementTree

import pytest

from tests.drawings import DRAWN, Picture, random_cases
from turbheat.cases.pipe.drawing import LENS, RADIUS
from turbheat.report.svg.parts import colour
from turbheat.report.svg.tubes import LEFT, RIGHT


@pytest.mark.parametrize("view", DRAWN)
def test_any_allowed_input_gives_a_whole_drawing(view):
    for case in random_cases(view, 40):
        drawing = case.drawing()
        root = ElementTree.fromstring(drawing)
        assert (root.get("data-drawing"), root.get("role"), root.get("viewBox")) == (view, "img", "0 0 480 300")
        assert len(root.get("aria-label")) > 40
        assert "to scale" in drawing
        assert not re.search(r'\b(nan|inf|None)\b|(width|height|r)="-', drawing), case.values
        assert set(re.findall(r"#(d[0-9a-f]+)\)|href=\"#(\w+)", drawing)) <= {
            pair for name in re.findall(r' id="(\w+)"', drawing) for pair in ((name, ""), ("", name))
        }
        assert len(drawing.encode()) < 10_000


@pytest.mark.parametrize("view", DRAWN)
def test_a_drawing_is_in_the_readers_units_and_has_no_doubt_by_default(view):
    assert not Picture(view).words("doubt")
    fluid = {"fluid": "sodium" if view == "metal" else "water"}
    metric, customary = (" ".join(Picture(view, **fluid, units=units).words()) for units in ("si", "us"))
    is_metric = re.compile(r"°C|\d [µm]?m\b|kg|W")
    assert is_metric.search(metric)
    assert not is_metric.search(re.sub(r"W[a-z]", "", customary))


def filled(picture):
    """The share of each bar that is marked."""
    pairs = zip(picture.marked("pen-part"), picture.marked("pen-rest"), strict=True)
    return [float(part.get("width")) / float(whole.get("width")) for part, whole in pairs]


def test_the_conduction_layer_is_seen_to_thin_and_its_magnification_is_true():
    drawn = []
    for reynolds in (5e3, 5e4, 3e6):
        picture = Picture("pipe", re=reynolds)
        drawn.append(LENS.bottom - picture.points("edge")[1][0])
        zoom = float(re.search(r"magnified ([\d.]+)×", " ".join(picture.words()))[1])
        assert drawn[-1] == pytest.approx(zoom * RADIUS * picture.case.value("conduction_thickness"), rel=0.05)
        assert filled(picture)[1] == pytest.approx(picture.case.value("conduction_share"), abs=1e-3)
    assert drawn[0] > 1.5 * drawn[1] > 3 * drawn[2]


def test_the_bar_of_a_laminar_flow():
    # Lyon's integral of a parabola is R⁴/2 − R⁶/3 + R⁸/16, which is 11/48 at the wall.
    outer, held = filled(Picture("pipe", re=1000))
    r = 1 - outer
    assert (held, (r**4 / 2 - r**6 / 3 + r**8 / 16) * 48 / 11) == pytest.approx((0.5, 0.5), abs=2e-3)


def test_davletshin_is_marked_only_where_his_model_holds():
    assert "Davletshin 55 %" in Picture("pipe", re=5e4, pr=0.71).words()  # as in tests/physics/test_papers.py
    assert "Davletshin" not in " ".join(Picture("pipe", re=5e4, pr=7).words())


@pytest.mark.parametrize(("direction", "axis", "wall"), [("heating", 0, 1), ("cooling", 1, 0)])
def test_the_section_is_hot_where_the_heat_comes_from(direction, axis, wall):
    stops = Picture("pipe", direction=direction).root.find(".//{*}radialGradient")
    assert [stops[index].get("stop-color") for index in (0, -1)] == [colour(axis), colour(wall)]


def test_the_eddys_two_bars_give_psi():
    heat, momentum = filled(Picture("metal", re=1e5, pr=0.02, y=0.2))
    assert heat / momentum == pytest.approx(0.7704, abs=2e-3)  # as in tests/physics/test_papers.py
    assert filled(Picture("metal", re=1e4, pr=1e-4))[0] == pytest.approx(2 / 3, abs=1e-3)  # S → 1/2 as Pe → 0


def test_the_mark_at_the_wall_rises_through_the_layers():
    def layer_at(y_plus):
        picture = Picture("wall", re=1e5, y_plus=y_plus)
        level = picture.points("probe")[1][0]
        tops = [float(box.get("y")) for box in picture.root.findall("{*}rect") if box.get("width") == "204.0"]
        return sum(top > level for top in tops)

    assert [layer_at(y_plus) for y_plus in (6, 8, 29, 31, 400, 600)] == [0, 1, 1, 2, 2, 3]
    assert not Picture("wall", re=1e4, y_plus=1e4).marked("pen-dot")
    assert "Log layer" not in Picture("wall", re=1000).words()


def test_the_plates_transition_is_in_its_place():
    picture = Picture("plate", re=2e6, re_transition=5e5)
    start, *_, end = picture.points("edge")[0]
    assert (picture.points("flow", -1)[0][0] - start) / (end - start) == pytest.approx(0.25, abs=1e-3)
    assert picture.words("inside") == ["Laminar", "Turbulent"]
    assert Picture("plate", re=1e5).words("inside") == ["Laminar"]


def test_no_heat_is_drawn_on_a_plates_unheated_start():
    picture = Picture("plate", fluid="air", length=2, unheated=1)
    start, *_, end = picture.points("edge")[0]
    shafts = re.findall(r"M([\d.]+)", picture.marked("pen-heat")[0].get("d"))
    assert 0.5 < (min(map(float, shafts)) - start) / (end - start) < 0.52


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({}, "t_out"),
        ({"find": "length"}, "length"),
        ({"find": "flow"}, "flow"),
        ({"find": "diameter"}, "diameter"),
        ({"find": "t_wall"}, "t_wall"),
        ({"find": "heat_flux"}, "heat_flux"),
        ({"find": "alpha"}, "alpha_measured"),
    ],
)
def test_a_tubes_unknown_is_framed_and_nothing_else(inputs, name):
    picture = Picture("tube", **inputs)
    (found,) = picture.words("found")
    assert found.endswith(picture.case.text(name))
    assert len(picture.marked("pen-frame")) == 1


def colours_along(picture):
    """Those of the fluid in the bore, from left to right."""
    bore = [box for box in picture.marked("pen-wall") if box.tag.endswith("rect")][-1]
    return [stop.get("stop-color") for stop in picture.root.find(f".//*[@id='{bore.get('fill')[5:-1]}']")]


def test_a_tubes_colours_are_its_temperatures():
    colours = colours_along(Picture("tube", t_in=20, t_out=50, t_wall=80))
    assert (colours[0], colours[-1]) == (colour(0), colour(0.5))
    assert set(colours_along(Picture("tube", t_in=40, t_wall=40))) == {colour(0.5)}


def test_a_measured_wall_is_drawn_as_measured():
    assert "70 °C" in Picture("tube", find="alpha", wall="flux", t_out=50, t_wall_out=70).words("quiet")


def test_a_tube_shows_where_its_regime_changes():
    picture = Picture("tube", fluid="oil", flow=0.1, diameter=0.02, t_wall=200, length=60)
    solution = picture.case.solution.along
    turns = solution.x[solution.re >= 2300][0] / 60
    assert (picture.points("edge")[0][0] - LEFT) / (RIGHT - LEFT) == pytest.approx(turns, abs=0.01)
    assert "laminar, then transitional, then turbulent" in picture.root.get("aria-label")


def test_a_ducts_section_has_its_proportions():
    section = Picture("tube", width=0.06, height=0.03).marked("pen-wall")[-1]
    assert float(section.get("width")) / float(section.get("height")) == pytest.approx(2)


@pytest.mark.parametrize(("arrangement", "enters_right"), [("counter", True), ("parallel", False)])
def test_an_exchangers_outer_stream_enters_at_the_right_end(arrangement, enters_right):
    picture = Picture("exchanger", arrangement=arrangement, t_in=20, outer_t_in=80, t_out=35)
    (inlet,) = [text for text in picture.marked("say-plain") if text.text == "In 80 °C"]
    assert (float(inlet.get("x")) > 240) == enters_right
    (nozzle,) = picture.root.findall(f"{{*}}rect[@fill='{colour(1)}']")
    assert (float(nozzle.get("x")) > 240) == enters_right
    assert colours_along(picture)[-1] == colour(0.25)
    assert sorted(words.split()[0] for words in picture.words("found")) == ["L", "Out"]
