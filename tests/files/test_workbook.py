import io
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from tests.workbooks import workbook
from turbheat import InputError
from turbheat.files.read.sheets import Upload
from turbheat.files.rig.measurements import Measurements

RUNS = [["Re", "Pr", "Nu"], [12500, 0.71, 38.5], [50000, 7, 330.125]]
SHEET = "xl/worksheets/sheet1.xml"


def points(data, **form):
    found = Measurements.read(Upload(data, **form))
    return [list(each) for each in zip(found.re, found.pr, found.nu, strict=True)]


def with_part(name, change):
    with zipfile.ZipFile(io.BytesIO(workbook(Runs=RUNS))) as old, zipfile.ZipFile(data := io.BytesIO(), "w", 8) as new:
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return data.getvalue()


def test_the_sheet_with_the_table_is_found_and_named():
    data = workbook(Notes=[["Rig 2"], ["a", 1], ["b", 2]], Runs=[["June"], [], *([None, *row] for row in RUNS)])
    assert points(data) == RUNS[1:]
    assert Measurements.read(data).notices == ["The sheet “Runs” is read, and not “Notes”."]


@pytest.mark.parametrize("sheet", ["July", "july", "2"])
def test_a_choice_of_sheet(sheet):
    data = workbook(June=RUNS[:2], July=RUNS)
    assert (points(data), points(data, sheet=sheet)) == (RUNS[1:2], RUNS[1:])
    with pytest.raises(InputError, match="sheet must be one of “June”, “July”"):
        points(data, sheet="May")


def test_a_stored_number_keeps_its_point_beside_text_with_decimal_commas():
    assert points(workbook(Runs=[RUNS[0], [12500, "0,71", 38.5], RUNS[2]])) == RUNS[1:]


def test_a_format_gives_its_per_cent_or_its_unit(table):
    book = openpyxl.Workbook()
    for row in (["fluid", "fraction (%)", "diameter"], ["ethylene glycol", 0.4, 20]):
        book.active.append(row)
    book.active["B2"].number_format, book.active["C2"].number_format = "0%", '0.0 "mm"'
    book.save(data := io.BytesIO())
    same, _ = table("pipe", "fluid,fraction,diameter\nethylene glycol,0.4,0.02")
    assert table("pipe", data.getvalue())[0][0]["re"] == same[0]["re"]


def test_a_formula_without_its_value_is_not_taken_for_an_empty_cell(table):
    (row,), done = table("pipe", workbook(Runs=[["fluid", "pressure"], ["air", "=2*100000"]]))
    assert (row["pressure"], done.exit_code) == ("'=2*100000", 1)
    assert done.stderr.splitlines()[-1].startswith("Row 2: pressure is the formula")


def test_a_wrongly_stated_size_loses_no_row():
    assert points(with_part(SHEET, lambda xml: xml.replace(b'ref="A1:C3"', b'ref="A1:B2"'))) == RUNS[1:]


def rows_added(rows):
    return with_part(SHEET, lambda xml: xml.replace(b"</sheetData>", rows + b"</sheetData>"))


ENTITIES = b"".join(b'<!ENTITY e%d "%s">' % (n + 1, b"&e%d;" % n * 10) for n in range(9))
REFUSED = {
    "unpacks to": lambda: with_part(SHEET, lambda xml: xml + b" " * 200_000_000),
    "is damaged": lambda: workbook(Runs=RUNS)[:2000],
    "workbook is damaged": lambda: with_part(SHEET, lambda xml: xml[: len(xml) * 3 // 4]),
    "damaged. Save": lambda: with_part(SHEET, lambda xml: b'<!DOCTYPE a [<!ENTITY e0 "a">%s]>%s' % (ENTITIES, xml)),
    "too many cells": lambda: rows_added(b'<row r="2000000000"><c r="A2000000000"><v>1</v></c></row>'),
    "has too many cells": lambda: rows_added(
        b"".join(b'<row r="%d"><c r="XFD%d"/></row>' % (n, n) for n in range(9, 9999))
    ),
    "larger than 1 MB": lambda: workbook(Runs=RUNS) + bytes(200_000_000),
    "more than 50 sheets": lambda: workbook(**{f"Day {n}": RUNS for n in range(51)}),
    "too many cells, in its": lambda: b"Re,Pr,Nu" + b",x" * 4000 + b"\n1,1,1" * 4000,
    "old .xls": lambda: b"\xd0\xcf\x11\xe0" + bytes(600),
}
# The address space is capped once the libraries are in, and the processor's time too.
CAPPED = """
import resource, sys, openpyxl
from turbheat.cli import main
if sys.platform == "linux":
    size = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize() + 150_000_000
    resource.setrlimit(resource.RLIMIT_AS, (size, size))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
main()
"""


@pytest.mark.parametrize("says", REFUSED)
def test_a_bad_workbook_is_refused_within_a_cap_on_memory_and_time(says, tmp_path):
    (path := tmp_path / "rig.xlsx").write_bytes(REFUSED[says]())
    start = ["-m", "turbheat"] if sys.platform == "win32" else ["-c", CAPPED]
    done = subprocess.run([sys.executable, *start, "fit", path], capture_output=True, encoding="utf-8", check=False)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert says in done.stderr
