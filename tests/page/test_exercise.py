"""Exercises: what is withheld, how answers are judged, and which slips are named."""

import json
import math

import pytest

from tests.page.asking import ask, parameters, show
from turbheat.cases import solve
from turbheat.cases.views import VIEWS
from turbheat.page.session import Session

# A custom fluid, so that the answers can be worked out here: Re = 4 ṁ/(π d μ) = 63 662, and Pr = 6.967.
FLUID = "fluid=custom&rho=1000&cp=4180&k=0.6&mu=0.001"
TUBE = f"?view=tube&{FLUID}&flow=2&diameter=0.04&t_in=25&t_out=75&t_wall=100&exercise=length,heat_rate,pressure_drop"
PIPE = f"?view=pipe&{FLUID}&diameter=0.04&velocity=2&exercise=re,alpha,friction"


def dittus_boelter(re):
    return 0.023 * re**0.8 * (4.18 / 0.6) ** 0.4


def length(nu):
    """L = ṁ c_p/(α π d) ln[(T_w − T_in)/(T_w − T_out)], with α d = Nu λ."""
    return 2 * 4180 / (math.pi * nu * 0.6) * math.log(3)


@pytest.fixture(scope="module")
def session():
    return Session()


def verdict(session, link, name, text, unit=""):
    reply = show(link, session, attempt={"answers": {name: [text, unit]}})
    return next(each for each in reply["exercise"]["questions"] if each["name"] == name)


@pytest.mark.parametrize("view", VIEWS)
def test_nothing_of_the_answer_is_sent_until_it_is_given(view):
    case, session = solve(view), Session()
    asked = next(each for each in case.results.values() if each.place == "headline")
    link = f"?view={view}&exercise={asked.name}"
    reply = show(link, session, attempt={"help": 1})
    assert (reply["results"], reply["notes"], session.plots) == ([], [], [])
    assert reply.keys().isdisjoint({"drawing", "meaning", "steps", "tables"})
    assert reply["exercise"]["hint"]
    assert repr(float(asked.value)) not in json.dumps(reply)
    reply = show(link, session, attempt={"answers": {asked.name: [repr(float(asked.value)), asked.quantity.si]}})
    assert reply["exercise"]["isDone"]
    assert reply["results"][0]["value"] == show(f"?view={view}")["results"][0]["value"]
    assert session.plots


@pytest.mark.parametrize(
    ("name", "text", "unit"),
    [
        ("length", f"{length(dittus_boelter(63662)):.3g}", "m"),
        ("length", f"{length(dittus_boelter(63662)) / 0.3048:.3g} ft", "m"),
        ("heat_rate", "418", "kW"),
        ("heat_rate", "1.43e6 Btu/h", "W"),
    ],
)
def test_a_textbook_s_answer_is_right_in_any_unit(session, name, text, unit):
    question = verdict(session, TUBE, name, text, unit)
    assert question["isRight"], question["said"]
    assert question["result"]["name"] == name


@pytest.mark.parametrize(
    ("link", "name", "text", "unit", "said"),
    [
        (TUBE, "heat_rate", "418", "W", "right in kW"),
        (TUBE, "heat_rate", "418 m", "W", "a unit of length"),
        (TUBE, "heat_rate", "500", "kW", "too high"),
        (TUBE, "heat_rate", "390", "kW", "Close"),
        (TUBE, "heat_rate", "418,000", "W", "ambiguous"),
        (TUBE, "heat_rate", "<b>", "W", "Type a number"),
        (TUBE, "heat_rate", "1e999", "W", "Type a number"),
        (TUBE, "length", f"{length(3.66):.4g}", "m", "laminar"),
        (PIPE, "re", "40000", "", "radius"),
        (PIPE, "friction", f"{0.079 / 8e4**0.25:.3g}", "", "Fanning"),  # Blasius's law for Fanning's factor
        (PIPE, "alpha", f"{3.66 * 0.6 / 0.04 * 4.364 / 3.66:.3g}", "W/(m²·K)", "laminar"),
    ],
)
def test_a_slip_is_named_and_gives_nothing_away(session, link, name, text, unit, said):
    question = verdict(session, link, name, text, unit)
    assert (question["isRight"], "result" in question) == (False, False)
    assert said in question["said"]


@pytest.mark.parametrize("exponent", [0.4, 1 / 3], ids=["Dittus–Boelter", "Colburn"])
def test_incropera_s_way_with_no_corrections_is_right(session, exponent):
    re = 4 * 2 / (math.pi * 0.04 * 5.47e-4)  # water at 50 °C: μ = 5.47e-4, λ = 0.641, c_p = 4181, Pr = 3.57
    found = 2 * 4181 / (math.pi * 0.023 * re**0.8 * 3.57**exponent * 0.641) * math.log(3)
    link = "?view=tube&flow=2&diameter=0.04&t_in=25&t_out=75&t_wall=100&exercise=length"
    assert verdict(session, link, "length", f"{found:.4g}", "m")["isRight"]
    assert "Pressure drop" not in show(link, session, attempt={"help": 1})["exercise"]["hint"][0]


def test_a_temperature_is_judged_by_its_rise_and_not_by_its_size(session):
    link = f"?view=tube&{FLUID}&flow=2&t_in=300&power=83600&exercise=t_out"  # 10 K
    assert [verdict(session, link, "t_out", text, "°C")["isRight"] for text in ("310.1", "312", "583.2 K")] == [
        True,
        False,
        True,
    ]


def test_help_comes_one_step_at_a_time_and_giving_up_shows_the_page(session):
    states = [show(TUBE, session, attempt={"help": count})["exercise"] for count in (0, 1, 3, 99)]
    assert [(bool(each["hint"]), len(each["steps"])) for each in states[:3]] == [(False, 0), (True, 0), (True, 2)]
    assert [each["hasMoreHelp"] for each in states] == [True, True, True, False]
    assert show(TUBE, session, attempt={"givenUp": True})["steps"] == states[-1]["steps"]


@pytest.mark.parametrize("view", ["pipe", "tube", "exchanger", "plate"])
def test_another_one_has_other_numbers_and_no_new_warning(view):
    session, asked = Session(), next(iter(solve(view, fluid="water").results))
    first = show(f"?view={view}&fluid=water&exercise={asked}&lock=diameter", session)
    links = {ask(session, "another", seed=seed)["link"] for seed in range(3)}
    assert len(links - {first["link"]}) == 3
    for link in links:
        other = show(link)
        assert other["exercise"]["isInDoubt"] <= first["exercise"]["isInDoubt"]
        assert (other["choices"], other["values"].get("diameter")) == (
            first["choices"],
            first["values"].get("diameter"),
        )


@pytest.mark.parametrize(
    ("query", "needed"),
    [
        ("crossflow&body=bank&exercise=heat_rate", ["body", "layout", "pitch_across", "rows", "length", "pressure"]),
        ("crossflow&exercise=heat_rate", ["body", "length"]),
        ("pipe&wall=temperature&fluid=water&exercise=alpha", ["wall", "fluid", "temperature"]),
        ("tube&shape=rectangle&method=dittus_boelter&exercise=t_out", ["shape", "width", "method"]),
    ],
)
def test_the_givens_state_all_that_the_answer_needs(query, needed):
    reply = show(f"?view={query}")
    labels = {each.name: each.label for each in VIEWS[reply["view"]].inputs}
    assert [name for name in needed if not any(e.startswith(labels[name]) for e in reply["exercise"]["givens"])] == []


def test_what_is_given_or_unknown_is_not_asked_for():
    reply = show("?view=tube&length=4&exercise=length,nonsense")
    assert ("exercise" in reply, len(reply["notices"]), bool(reply["results"])) == (False, 2, True)


def test_share_makes_the_link_and_the_frame():
    session = Session()
    show("?view=tube&notation=h&pin1=;flow:1", session)
    shared = ask(session, "share", base="", options={}, exercise=["t_out"])
    assert parameters(shared).items() >= {"exercise": "t_out", "notation": "h"}.items()
    assert "exercise=t_out" in shared["frame"]
    assert "pin1" not in shared["link"] + shared["frame"]
