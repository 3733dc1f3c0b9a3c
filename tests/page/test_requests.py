"""What the page's script asks, and what it gets: units, wording, figures and the case that is carried."""

import numpy as np
import pytest

from tests.page.asking import parameters, show
from turbheat.base.arguments import must_be
from turbheat.base.errors import InputError
from turbheat.base.messages import Message
from turbheat.cases import solve
from turbheat.cases.views import VIEWS
from turbheat.inputs import shared
from turbheat.inputs.declared import Number
from turbheat.inputs.spelling import spellings
from turbheat.page.axes import framed
from turbheat.page.columns import columns
from turbheat.page.session import Session
from turbheat.page.wording import error_text, labelled
from turbheat.report.plots import Axis, Curve, Plot


@pytest.mark.parametrize(
    ("name", "typed", "in_link", "in_box"),
    [
        ("t_in", "70 F", "70 degF", ["70", "°F"]),
        ("diameter", "3/4 in", "3/4 in", ["3/4", "in"]),
        ("diameter", "2,5 cm", "2.5 cm", ["2.5", "cm"]),
        ("diameter", "0.025", "0.025", ["0.025", None]),
        ("diameter", "0.025 m", "0.025", ["0.025", "m"]),
    ],
)
def test_a_link_keeps_the_unit_that_was_entered(name, typed, in_link, in_box):
    reply = show("?view=tube", form={name: typed})
    assert (parameters(reply)[name], reply["entered"][name]) == (in_link, in_box)
    again = show(reply["link"])
    assert (again["link"], again["values"]) == (reply["link"], reply["values"])


@pytest.mark.parametrize("view", VIEWS)
def test_every_unit_of_every_input_survives_a_link(view):
    for each in VIEWS[view].inputs:
        if not isinstance(each, Number):
            continue
        for unit in filter(None, each.quantity.units):
            value = each.quantity.convert(7, unit)
            text = spellings([each], {each.name: value, "units": "us"}, {each.name: f"7 {unit}"})[each.name]
            assert each.quantity.spelling(text.removeprefix("7 ")) == unit


def test_a_bare_number_in_a_link_is_si_whatever_the_units_on_show():
    reply = show("?view=tube&diameter=0.05&t_in=20&units=us")
    assert (reply["values"]["diameter"], reply["values"]["t_in"]) == (0.05, 20)
    assert "Inlet temperature T_in = 68 °F" in reply["caption"]


def test_a_flow_in_gpm_goes_to_the_volume_flow_s_box():
    reply = show("?view=pipe&fluid=water&given=flow", form={"flow": "10 gpm"})
    assert (reply["entered"], reply["choices"]["given"]) == ({"volume_flow": ["10", "gpm"]}, "volume_flow")
    assert parameters(reply)["volume_flow"] == "10 gpm"


INPUTS = (shared.temperature("t_out", "Outlet temperature", "T_out", 50), shared.FLOW, shared.VELOCITY, shared.DIAMETER)


@pytest.mark.parametrize(
    ("message", "worded"),
    [
        (Message("{input.t_out} cannot be {t:temperature}.", t=368.15), "The outlet temperature cannot be 95 °C."),
        (Message("Give {input.flow} or {input.velocity}."), "Give the mass flow or the mean velocity."),
        (Message("The flow is laminar. Lower {input.t_out}."), "The flow is laminar. Lower the outlet temperature."),
        (must_be("flow", "a number", "“t_out”"), "The mass flow must be a number, not “t_out”."),
        ("It holds where flow is laminar.", "It holds where flow is laminar."),
    ],
)
def test_a_reader_gets_labels_for_code_names(message, worded):
    assert labelled(message, INPUTS) == worded


def test_a_limit_is_in_the_box_s_unit():
    with pytest.raises(InputError) as refusal:
        shared.DIAMETER.parse("-3 mm")
    text = error_text(refusal.value, INPUTS, "mm", "si")
    assert text == "The inner diameter must be a number from 0.01 to 1e5 mm, not “-3 mm”."


@pytest.mark.parametrize(
    ("unit", "system", "span"),
    [("", "us", "32 to 212 °F"), ("°F", "si", "32 to 212 °F"), ("°C", "us", "0 to 100 °C"), ("", "si", "0 to 100 °C")],
)
def test_a_message_s_temperatures_are_in_the_reader_s_unit(unit, system, span):
    error = InputError(Message("It is liquid from {span:temperature}.", span=(273.15, 373.15)), "t_out")
    assert error_text(error, INPUTS, unit, system) == f"It is liquid from {span}."


def line(end):
    return Plot("p", "", Axis("x"), Axis("y"), [Curve("a", "", np.array([0, 1]), np.array([0, end]))], "")


@pytest.mark.parametrize(
    ("end", "steadiness", "is_kept", "is_strained"),
    [
        (5, "hold", True, True),
        (0.6, "hold", True, False),
        (0.6, "keep", True, False),
        (5, "keep", False, False),
        (0.1, "keep", False, False),
        (0.6, "", False, False),
    ],
)
def test_axes_are_held_in_a_drag_and_kept_while_they_suit(end, steadiness, is_kept, is_strained):
    before, _ = framed(line(1), None, "")
    after, strained = framed(line(end), before, steadiness)
    assert (after.y.limits == before.y.limits, strained) == (is_kept, is_strained)


def test_a_folded_plot_is_made_only_when_it_is_opened_or_named():
    folded = solve("plate").more_plots()[0].name

    def names(link, **request):
        return [plot["name"] for plot in show(link, **request)["plots"]]

    assert folded not in names("?view=plate")
    assert names("?view=plate", opened=[folded])[-1] == folded
    assert names(f"?view=plate&plots={folded}") == names(f"?view=plate&hall={folded}") == [folded]


def test_a_frame_that_names_its_plots_has_the_drawing_only_by_name():
    links = ("", "&plots=local", "&plots=none", "&plots=drawing,local", "&hall=drawing")
    assert [bool(show(f"?view=plate{link}")["drawing"]) for link in links] == [True, False, False, True, True]
    assert "hall takes one of drawing" in show("?view=plate&hall=all")["notices"][0]


def test_a_curve_that_is_switched_off_stays_in_the_legend():
    session = Session()
    label = show("?view=tube")["plots"][0]["legend"][0]["label"]
    reply = show("?view=tube", session, switched={"temperature": [label]})
    assert reply["plots"][0]["legend"][0].items() >= {"label": label, "on": False}.items()
    assert label not in columns(session.plots[0], "si")["lines"]["label"]


@pytest.mark.parametrize("link", ["re=1000", "re=5000&pin_re=1e7", "re=1e7&pr=100"])
def test_no_profile_begins_in_mid_air(link):
    session = Session()
    show(f"?view=pipe&{link}&plots=resistance", session)
    (plot,) = session.plots
    assert max(curve.x[curve.x > 0][0] for curve in plot.curves) <= plot.x.limits[0]


def test_a_measured_wall_is_told_from_the_predicted_one():
    curves = {each.label: each for each in solve("tube", find="alpha", wall="flux", t_wall_out=65).plots()[0].curves}
    assert curves["Wall, measured"].y == 65 < curves["Wall, predicted"].y[-1]


def carried(source, view):
    reply = show(f"?view={view}", carry=show(source)["shared"])
    assert reply["errors"] == []
    return parameters(reply)


def test_the_fluid_its_size_and_its_speed_go_from_view_to_view():
    source = "?view=pipe&fluid=air&temperature=35&diameter=1 in&velocity=12"
    expected = {"fluid": "air", "t_in": "35", "diameter": "1 in", "given": "velocity", "velocity": "12"}
    assert carried(source, "tube").items() >= expected.items()
    assert carried(source, "plate").items() >= {"fluid": "air", "temperature": "35", "velocity": "12"}.items()
    wide = carried("?view=pipe&fluid=water&diameter=80 mm", "exchanger")
    assert (wide["diameter"], wide["outer_diameter"]) == ("80 mm", "140 mm")  # 35 mm around 20 mm, scaled


def test_what_a_view_has_no_use_for_stays_behind():
    source = "?view=pipe&re=2e5&pr=7"
    assert carried(source, "wall").items() >= {"re": "2e5", "pr": "7"}.items()
    assert carried(source, "metal").items() >= {"re": "2e5", "pr": parameters(show("?view=metal"))["pr"]}.items()
    assert carried(source, "plate")["re"] == parameters(show("?view=plate"))["re"]
    assert carried(source, "tube") == parameters(show("?view=tube"))


def test_a_view_takes_only_what_it_declares(monkeypatch):
    for view in VIEWS.values():
        assert set(view.carries.values()) <= {each.name for each in view.inputs}, view.name
    monkeypatch.setattr(VIEWS["tube"], "carries", {})
    assert carried("?view=pipe&fluid=air&diameter=1 in", "tube") == parameters(show("?view=tube"))


def test_a_custom_fluid_goes_along_with_its_prandtl_number():
    found = carried("?view=pipe&fluid=custom&rho=900&cp=2000&k=0.15&pr=50", "tube")
    assert found.items() >= {"pr_replaces": "mu", "pr": "50", "k": "0.15"}.items()


def test_a_hot_fluid_takes_the_wall_s_temperature_along():
    usual, found = solve("tube").values, carried("?view=pipe&fluid=sodium&temperature=400", "tube")
    assert float(found["t_wall"]) - float(found["t_in"]) == usual["t_wall"] - usual["t_in"]
    assert found["fluid"] == "sodium"


def test_hot_water_is_cooled_where_heating_it_would_boil_it():
    found = carried("?view=tube&volume_flow=10 gpm&diameter=3/4 in&t_in=180 F&t_wall=150 F&units=us", "exchanger")
    assert (found["t_in"], found["outer_t_in"], found["outer_diameter"]) == ("180 degF", "72 degF", "1.31 in")


def test_a_view_s_own_temperatures_stay_while_the_fluid_s_hardly_moves():
    reply = show("?view=tube&t_wall=120", carry=show("?view=pipe&fluid=water&temperature=5")["shared"])
    assert any(note["warning"] for note in reply["notes"])
    assert parameters(reply).items() >= {"t_in": "5", "t_wall": "120"}.items()


@pytest.mark.parametrize("view", VIEWS)
def test_every_example_can_be_carried_into_every_view(view):
    for example in VIEWS[view].examples:
        shared = show(f"?view={view}&{example.inputs}")["shared"]
        for other in VIEWS.keys() - {"validation", view}:
            assert show(f"?view={other}&plots=none", carry=shared)["errors"] == [], (example, other)
