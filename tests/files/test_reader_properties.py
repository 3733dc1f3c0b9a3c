"""Seeded random tables, saved in random ways. They are read rightly or refused, and never misread."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.workbooks import workbook
from turbheat import InputError
from turbheat.cases.views import VIEWS
from turbheat.files import write
from turbheat.files.batch import batch
from turbheat.files.match.overrides import Overrides
from turbheat.files.read.sheets import Upload
from turbheat.files.rig import records
from turbheat.files.rig.measurements import Measurements

HEADERS = {
    "re": ["Re", "Re_i", "Reynolds number", "Re (-)", "RE"],
    "pr": ["Pr", "Prandtl", "Pr [-]", "Pr_b"],
    "nu": ["Nu", "Nu (experimental)", "Nu_D", "Nusselt no."],
}
OTHERS = ["Run", "note", "Nu (Gnielinski)", "Nu/Pr^0.4", "Время", "Re_tau", "err"]
run = st.fixed_dictionaries(
    {
        "re": st.integers(1000, 999_999).map(float),
        "pr": st.integers(60, 2000).map(lambda n: n / 100 + 0.0001),
        "nu": st.integers(40, 9999).map(lambda n: n / 10),
    }
)


@st.composite
def saved(draw):
    runs = draw(st.lists(run, min_size=2, max_size=9))
    names = draw(st.permutations([*HEADERS, *draw(st.sets(st.sampled_from(OTHERS), max_size=3).map(sorted))]))
    rows = [[draw(st.sampled_from(HEADERS.get(name, [name]))) for name in names]]
    rows += [[round(each.get(name, number), 4) for name in names] for number, each in enumerate(runs, 1)]
    if draw(st.booleans()):
        rows.insert(1, ["-"] * len(names))
    if draw(st.booleans()):
        rows = [list(column) for column in zip(*rows, strict=True)]
    rows = draw(st.sampled_from([[], [["Rig 2, with Re and Nu"]], [["Date", "3 June"], []]])) + rows
    if draw(st.integers(0, 4)) == 0:
        return runs, workbook(Runs=rows)
    delimiter, text = draw(st.sampled_from(",;\t|")), io.StringIO()
    mark = draw(st.sampled_from(".,"))
    quoting, end = (
        draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
        draw(st.sampled_from(["\n", "\r\n", "\r"])),
    )
    cells = [[cell if isinstance(cell, str) else f"{cell:.10g}".replace(".", mark) for cell in row] for row in rows]
    csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator=end).writerows(cells)
    return runs, text.getvalue().encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1251"])))


@settings(max_examples=250)
@given(saved())
def test_a_saved_table_gives_its_numbers(table):
    runs, data = table
    found = Measurements.read(data)
    for name in HEADERS:
        assert getattr(found, name).tolist() == pytest.approx([each[name] for each in runs], rel=1e-12)


WORDS = 'Re Pr Nu flow T_in t_out Tw1 D_mm L fluid water (K) 1 0.5 2e4 -3 0,7 nan = # " [ é'
PIECES = [*WORDS.split(), *",;\t| \n\n\n"]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join) | st.binary(max_size=60))
def test_anything_gives_an_answer_or_a_message(data):
    for read in (
        lambda: records.as_json(Measurements.read(data)),
        lambda: list(batch.Batch(VIEWS["pipe"], batch.read_columns(VIEWS["pipe"], Upload(data), Overrides())).run()),
    ):
        try:
            read()
        except InputError as error:
            assert str(error).isprintable()
            assert len(str(error)) < 1000


@given(st.lists(st.text("=+-@'\",;\t\n a1", max_size=8).map(str.strip), min_size=2, max_size=2))
def test_carried_text_comes_back_and_is_no_formula(notes):
    csv.writer(text := io.StringIO()).writerows([["Re", "Pr", "Nu", "note"], *([1e4, 1, 40, note] for note in notes)])
    write.write_csv(output := io.StringIO(), *records.exported(Measurements.read(text.getvalue())))
    for note, row in zip(notes, csv.DictReader(io.StringIO(output.getvalue())), strict=True):
        assert row["note"] in (note, f"'{note}")
        assert row["note"][:1] not in ("=", "@")
