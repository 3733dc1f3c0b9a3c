import numpy as np
import pytest

from turbheat import pipe
from turbheat.cases import solve
from turbheat.validation.methods import RANKED


def table(name, **inputs):
    return next(each for each in solve("validation", **inputs).tables() if each.name == name)


def test_a_picked_law_is_scored_in_its_range_and_at_its_wall_condition():
    """Pirozzoli and Wei's points at a uniform flux, for Pr from 0.5 to 2."""
    re, pr = np.array([5300, 5300, *[44_000] * 3, 133_000, 82_500, 82_500]), np.array([0.5, 1, 0.5, 1, 2, 1, 0.5, 1])
    errors = pipe.davletshin(re, pr) / [16.12, 21.19, 78.95, 116.6, 165.0, 283.9, 127.2, 192.5] - 1
    case = solve("validation", method="davletshin")
    found = [case.value(name) for name in ("rms", "bias", "largest", "largest_unseen", "error_davletshin")]
    assert found == pytest.approx(
        [np.mean(errors**2) ** 0.5, errors.mean(), errors.max(), errors[-2:].max(), errors.max()]
    )


def test_the_plots_tell_walls_and_calibration_apart():
    for plot in solve("validation").plots():
        counts = {each.label: len(each.x) for each in plot.curves}
        assert sum(count for label, count in counts.items() if "calibration" in label) == 69
        assert (counts["Heat flux, validation"], counts["Heat source, validation"]) == (8 + 3 + 8, 1)
        assert len({(each.key, each.style) for each in plot.curves}) == 6


def test_the_ranking_runs_from_the_best_and_has_every_method():
    ranking = table("ranking")
    assert ranking.header == ["Liquid metals", "Gases", "Liquids"]
    columns = [
        [cell.split(". ", 1)[1].split(" (")[0].split(": ") for cell in column if cell]
        for column in list(zip(*ranking.rows, strict=True))
    ]
    assert {title for column in columns for title, _ in column} == {each.title for each in RANKED.values()}
    for column in columns:
        errors = [float(error[:-2]) for _, error in column]
        assert errors == sorted(errors)


def test_other_closures_are_scored_and_not_called_fitted():
    case = solve("validation", eddy_viscosity="musker_calibrated", pr_t="steiner_calibrated")
    assert case.value("bias") > 0.04 and "fitted" not in case.notes[0].text


def test_the_provenance_is_stated_once():
    case = solve("validation")
    texts = [*(note.text for note in case.notes), *(each.caption for each in case.tables())]
    assert sum("secondary cop" in text for text in texts) == 1
    assert not any(note.warning for note in case.notes)


def test_a_fitted_method_has_its_caveat_beside_its_rank():
    cells = [cell.split(". ", 1)[1] for row in table("ranking").rows for cell in row if cell]
    assert all(("fitted to" in cell) == cell.startswith(("Lyon's integral", "The integral, as rec")) for cell in cells)
    assert "fitted to 69 of these 90" in solve("validation").meaning()
    assert "fitted" not in solve("validation", method="gnielinski").meaning()


def test_printed_numbers_stand_beside_ours():
    rows = {row[1].content: row[2:4] for row in table("printed").rows}
    assert rows["Nu, at Re = 1e5"] == ["218", pytest.approx(226.473, rel=1e-5)]
    assert rows["R₁ by eq. 11"] == ["12.4", pytest.approx(12.50, abs=0.005)]
    assert rows["R₁ by eq. 13"] == ["11.63", pytest.approx(11.635, abs=0.001)]


def test_each_paper_s_link_leads_to_its_figure_or_its_number():
    for _, link, printed, ours, _ in table("printed").rows:
        case = solve(link.view, **link.changes)
        assert link.plot in ("", "drawing", *(each.name for each in case.every_plot()))
        assert link.changes.get("re", 0) > 5e6 or not any(note.warning for note in case.notes), link
        if printed and link.view != "wall":  # R₁ is a place on the wall's plot, and no result
            shown = [float(each.value) * scale for each in case.results.values() for scale in (1, 100)]
            assert pytest.approx(ours) in shown, link


def test_every_published_curve_links_to_a_case_that_shows_its_points():
    links = [row[2] for row in table("curves").rows]
    assert len(links) == 8 + 4 + 2 + 5
    for link in links:
        if link.plot:
            shown = next(each for each in solve(link.view, **link.changes).every_plot() if each.name == link.plot)
            assert any(each.style == "points" for each in shown.curves)


def test_profiles_and_entrances_have_their_errors_and_caveats():
    rows = {row[0].content: row for row in table("profiles").rows}
    largest = {title: abs(float(row[4][:-2].replace("−", "-"))) for title, row in rows.items()}
    assert max(largest[title] for title in rows if title.startswith("u/ū")) < 3
    assert largest["Entrance, laminar"] < 0.5
    assert "by eye" in rows["Entrance, Boelter's faster runs"][5] and all(row[5] for row in rows.values())
    # The closures of release 0.2 are up to 6 % low on the axis, which the table must show.
    released = {row[0].content: row[4] for row in table("profiles", eddy_viscosity="musker_fitted").rows}
    assert released["u/ū, simulated"].startswith(("−5", "−6"))
