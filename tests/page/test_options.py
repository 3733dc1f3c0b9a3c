"""A link's options: pinned cases, h and k, and the results that a frame shows; and what a reader copies or cites."""

import json
from pathlib import Path

import pytest
import yaml

from tests.page.asking import ask, parameters, show
from turbheat import __version__
from turbheat.cases import solve
from turbheat.cases.views import VIEWS
from turbheat.inputs.declared import Number
from turbheat.inputs.spelling import round_in_us
from turbheat.page.columns import figure_data
from turbheat.page.notation import with_h
from turbheat.page.session import Session


def pin(reply):
    """As the page's button writes it."""
    return "".join(f";{pair.replace('=', ':')}" for pair in reply["ownLink"].split("&")[1:])


@pytest.mark.parametrize("view", VIEWS)
def test_an_example_can_be_pinned_beside_another(view):
    one, other = (f"?view={view}&{example.inputs}" for example in VIEWS[view].examples[:2])
    pinned = show(one)
    reply = show(f"{other}&pin1={pin(pinned)}")
    assert (reply["errors"], reply["notices"]) == ([], [])
    (row,) = reply["comparison"]["rows"]
    assert row["name"] != reply["comparison"]["present"]["name"]
    assert set(row["cells"]) != {"—"}
    assert reply["results"] == show(other)["results"]
    assert show(reply["link"])["comparison"] == reply["comparison"]


def test_cases_are_named_by_what_sets_them_apart_unless_the_reader_names_them():
    reply = show("?view=tube&fluid=air&flow=0.02&pin1=;fluid:water&pin2=<b>Mine;fluid:engine_oil")
    assert [row["name"] for row in reply["comparison"]["rows"]] == ["Water", "<b>Mine"]
    assert reply["comparison"]["present"]["name"] == "Air"
    assert show("?view=tube&pin1=;diameter:1 in")["comparison"]["rows"][0]["name"] == "d = 1 in"


def test_a_pinned_case_has_its_own_curve_and_its_results_in_the_present_units():
    session, pinned = Session(), solve("tube", length=8)
    comparison = show("?view=tube&units=us&pin1=Long;length:8", session)["comparison"]
    assert comparison["header"][0]["unit"] == "°F"
    assert float(comparison["rows"][0]["cells"][0]) == pytest.approx(1.8 * pinned.value("t_out") + 32, abs=0.05)
    plot = next(each for each in session.plots if each.name == "temperature")
    curve = next(each for each in plot.curves if each.key == "pin1")
    assert (curve.x[-1], curve.y[-1]) == pytest.approx((8, pinned.value("t_out")))
    assert plot.x.limits[1] >= 8


def test_a_plot_of_ratios_has_no_pinned_case():
    session = Session()
    show("?view=pipe&pin1=;re:1e5;pr:7&plots=ratio,cumulative", session)
    drawn = {plot.name: any(each.key == "pin1" for each in plot.curves) for plot in session.plots}
    assert drawn == {"cumulative": True, "ratio": False}


def test_a_pinned_case_keeps_its_warning_and_an_impossible_one_gets_a_notice():
    reply = show("?view=tube&pin1=;t_wall:150&pin2=;flow:-1")
    assert [bool(row["warnings"]) for row in reply["comparison"]["rows"]] == [True]
    assert "pin2 is left out" in reply["notices"][0]


@pytest.mark.parametrize("view", VIEWS)
def test_with_h_and_k_no_alpha_or_lambda_is_left(view):
    session, fluid = Session(), "&fluid=water" * (view in ("pipe", "entrance", "wall", "plate"))
    plots = ",".join(["drawing"] * VIEWS[view].has_drawing() + list(VIEWS[view].plot_names))
    reply = show(f"?view={view}{fluid}&notation=h&plots={plots}", session)
    figures = [figure_data(plot, "si")._asdict() for plot in session.plots]
    copied = [ask(session, "working", format=kind, base="")["text"] for kind in ("text", "latex")]
    text = json.dumps([reply, figures, copied], ensure_ascii=False, default=list).replace("λ_n", "")
    assert [sign for sign in ("α", "ᾱ", "λ", r"\\alpha", r"\\lambda") if sign in text] == []
    assert parameters(reply)["notation"] == "h"


def test_a_reader_s_own_name_for_a_case_keeps_its_letters():
    reply = show("?view=tube&notation=h&pin1=λ-probe α;flow:1")
    assert reply["comparison"]["rows"][0]["name"] == "λ-probe α"
    for plot in reply["plots"]:
        assert any(entry["label"].startswith("λ-probe α") for entry in plot["legend"]), plot["name"]
    assert "α" not in json.dumps(reply["comparison"]["header"], ensure_ascii=False)


def test_an_eigenvalue_keeps_its_lambda():
    assert with_h("α (h) = Nu λ/d, λ_t, λ_n") == "h = Nu k/d, k_t, λ_n"


def test_a_frame_shows_the_results_that_it_names_and_always_its_warnings():
    def headlines(reply):
        return [each["name"] for each in reply["results"] if each["place"] != "detail"]

    assert headlines(show("?view=tube&results=friction,t_out")) == ["friction", "t_out"]
    bare = show("?view=tube&t_wall=150&results=none")
    assert (headlines(bare), bare["meaning"], parameters(bare)["results"]) == ([], "", "none")
    assert any(note["warning"] for note in bare["notes"])
    assert "“size” is ignored" in show("?view=tube&results=size")["notices"][0]


def test_a_drag_computes_neither_the_folded_tables_nor_the_working(monkeypatch):
    for part in ("tables", "steps"):
        monkeypatch.setattr(VIEWS["tube"], part, lambda case: pytest.fail("It was computed."))
    reply = show("?view=tube", skip=["tables", "steps"])
    assert (reply["errors"], reply["tables"], reply["steps"]) == ([], None, None)


def test_in_us_units_defaults_are_round_and_only_an_example_s_own_numbers_are_rounded():
    reply = show("?view=tube", carry={"units": "us"})
    expected = {"diameter": "1.5 in", "flow": "4.5 lb/s", "t_in": "85 degF", "t_wall": "195 degF", "units": "us"}
    assert parameters(reply).items() >= expected.items()
    assert reply["isUsual"]
    example = "?view=tube&diameter=25 mm&flow=0.2"
    converted = show(example, carry={"units": "us"})
    assert converted["values"] == show(example)["values"]
    assert "Inner diameter d = 0.98425 in" in converted["caption"]
    rounded = parameters(show(example, carry={"units": "us", "isExample": "yes"}))
    assert (rounded["diameter"], rounded["flow"]) == ("0.98 in", "0.44 lb/s")


@pytest.mark.parametrize("view", ["tube", "exchanger", "plate", "crossflow"])
def test_every_example_opens_in_us_units(view):
    for example in VIEWS[view].examples:
        reply = show(f"?view={view}&plots=none&{example.inputs}", carry={"units": "us", "isExample": "yes"})
        assert (reply["errors"], reply["choices"].get("units", "us")) == ([], "us"), example.title


@pytest.mark.parametrize("view", VIEWS)
def test_every_round_default_is_allowed_and_near_the_default(view):
    for each in VIEWS[view].inputs:
        if isinstance(each, Number) and (text := round_in_us(each)):
            assert each.parse(text) == pytest.approx(each.default, rel=0.2, abs=1.4 * bool(each.quantity.zeros))
    reply = show(f"?view={view}", carry={"units": "us"})
    assert reply["errors"] == []
    assert sum(note["warning"] for note in reply["notes"]) <= sum(note.warning for note in solve(view).notes)


def test_the_citation_names_only_the_licence_s_authors_and_the_page_s_own_address():
    root, session = Path(__file__).parents[2], Session()
    record = yaml.safe_load((root / "CITATION.cff").read_text(encoding="utf-8"))
    (author,) = (each["name"] for each in record["authors"])
    assert author in (root / "LICENSE").read_text(encoding="utf-8")
    assert record["version"] == __version__
    link = show("?view=tube", session)["link"]
    text = ask(session, "share", base="https://example.org/", options={}, today="2027-01-02")["citation"]
    assert text.startswith(f"{author}. turbheat, version {__version__}")
    assert f"https://example.org/{link} (accessed 2027-01-02)" in text
    assert "Gnielinski" in text
