"""A workbook is read as it shows on the screen, whichever program wrote it. The plain table is the reference."""

import io
import re
import zipfile

import openpyxl
import pytest

from tests.workbooks import by_xlsxwriter, workbook

HEADER = ["fluid", "pressure", "temperature", "diameter", "velocity"]
AIR = ["air", 8e5, 20, 0.025, 10]
POINTS = [["Re", "Pr", "Nu"], *([re, 0.7, 0.02 * re**0.8] for re in (1e4, 2e4, 4e4, 8e4))]


def alphas(table, data):
    rows, done = table("pipe", data)
    assert done.exit_code == 0, done.stderr
    return [float(row["alpha"]) for row in rows]


def rewritten(data, change):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(copy := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return copy.getvalue()


def prefixed(name, markup):
    """As the Open XML SDK writes a sheet."""
    if "worksheets/sheet" not in name:
        return markup
    return re.sub(rb"<(/?)(?=\w)", rb"<\1x:", markup).replace(b"xmlns=", b"xmlns:x=")


@pytest.mark.parametrize("save", [lambda data: data, lambda data: rewritten(data, prefixed)], ids=["plain", "prefixed"])
def test_a_merged_cell_holds_for_every_row_that_it_covers(table, save):
    def merge(book, sheet):
        sheet.merge_range("A2:A4", "air")
        sheet.merge_range("B2:B3", 8e5)

    merged = by_xlsxwriter([HEADER, *[[None, None, *AIR[2:]]] * 2, [None, 1e5, *AIR[2:]]], merge)
    assert alphas(table, save(merged)) == alphas(table, workbook(a=[HEADER, AIR, AIR, ["air", 1e5, *AIR[2:]]]))


def test_a_header_that_is_merged_over_two_lines_is_no_row(table):
    data = by_xlsxwriter(
        [[None, "Diameter"], [None, "mm"], ["water", 25]], lambda _, s: s.merge_range("A1:A2", "Fluid")
    )
    assert alphas(table, data) == alphas(table, "fluid,diameter\nwater,0.025")


def test_a_hidden_row_is_left_out_with_a_notice(on_file, fitted):
    data = by_xlsxwriter([*POINTS, [1.6e5, 0.7, 90]], lambda _, sheet: sheet.set_row(5, options={"hidden": True}))
    assert fitted(data)["m"]["value"] == pytest.approx(0.8)
    assert "Hidden, and so left out: row 6." in on_file("fit", data).stderr


def test_a_hidden_column_is_left_out_with_a_notice(on_file, fitted):
    rows = [["flow", "t_in", "t_out", "T wall 1", "T wall 2"], *([flow, 20, 42, 70, 55] for flow in (0.1, 0.15, 0.2))]
    book = openpyxl.load_workbook(io.BytesIO(workbook(rig=rows)))
    book.active.column_dimensions["E"].hidden = True
    book.save(data := io.BytesIO())
    rig = ["--set", "fluid=water", "--set", "diameter=0.012", "--set", "length=1.5"]
    shown = workbook(rig=[row[:4] for row in rows])
    assert [run["nu"] for run in fitted(data.getvalue(), *rig)["runs"]] == [
        e["nu"] for e in fitted(shown, *rig)["runs"]
    ]
    assert "Hidden, and so left out: column E." in on_file("fit", data.getvalue(), *rig).stderr


@pytest.mark.parametrize(
    "data",
    [
        by_xlsxwriter([HEADER, ["air", 8e5, "=293.15-273.15", 0.025, 10]]),
        workbook(a=[HEADER, ["air", "=8*100000", 20, 0.025, 10]]),
        rewritten(workbook(a=[HEADER, ["air", "=8*100000", 20, 0.025, 10]]), prefixed),
    ],
    ids=["as zero", "as nothing", "prefixed"],
)
def test_a_formula_without_its_value_is_refused(table, data):
    (row,), done = table("pipe", data)
    assert (done.exit_code, "saved without its value" in row["error"]) == (1, True)


def test_a_formula_with_its_value_is_read(table):
    data = by_xlsxwriter([HEADER, AIR], lambda _, sheet: sheet.write_formula("C2", "=10+10", None, 20))
    assert alphas(table, data) == alphas(table, workbook(a=[HEADER, AIR]))


@pytest.mark.parametrize(
    ("cell", "stored", "number_format", "shown"),
    [
        ("B2", 8000, '0.0,"kPa"', "8 kPa"),
        ("B2", 2e6, '0.0,," MPa"', "2 MPa"),
        ("B2", 8000, '0,"k"', "8000"),
        ("B2", 8000, "#,##0.00_);[Red](#,##0.00)", "8000"),
        ("B2", 8000, "0.00E+00", "8000"),
        ("C2", 68, r"0.0\ \°\F", "68 °F"),
        ("C2", 68, "0.0°F", "68 °F"),
        ("C2", 300, 'General" K"', "300 K"),
        ("C2", 20, '"T = "0', "20"),
    ],
)
def test_a_number_is_what_its_format_shows(table, cell, stored, number_format, shown):
    data = by_xlsxwriter(
        [HEADER, AIR], lambda b, sheet: sheet.write(cell, stored, b.add_format({"num_format": number_format}))
    )
    (row,), done = table("pipe", data)
    assert (row[HEADER["ABC".index(cell[0])]], done.exit_code) == (shown, 0)


def test_an_unknown_unit_in_a_format_is_refused(table):
    data = by_xlsxwriter(
        [HEADER, AIR], lambda b, sheet: sheet.write("E2", 10, b.add_format({"num_format": '0" rods/s"'}))
    )
    assert "not a unit that turbheat knows" in table("pipe", data)[0][0]["error"]


def test_a_header_with_a_windows_line_end(table):
    rows, _ = table("pipe", by_xlsxwriter([["fluid", "Temperature\r\n(°F)"], ["water", 68]]))
    assert (list(rows[0])[1], float(rows[0]["t_props"])) == ("Temperature\n(°F)", 20)


def test_strict_open_xml(fitted):
    def strict(name, markup):
        return re.sub(
            rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006", rb"purl.oclc.org/ooxml/\1", markup
        )

    assert fitted(rewritten(by_xlsxwriter(POINTS), strict))["m"]["value"] == pytest.approx(0.8)


@pytest.mark.parametrize(
    ("data", "options", "is_marked"),
    [
        (b"re,pr\n1e4,1", [], False),
        (b"re,pr\n1e4,1", ["--bom"], True),
        (b"\xef\xbb\xbfre,pr\n1e4,1", [], True),
        (workbook(a=[["re", "pr"], [1e4, 1]]), [], True),
        (workbook(a=[["re", "pr"], [1e4, 1]]), ["--no-bom"], False),
    ],
    ids=range(5),
)
def test_a_table_from_a_spreadsheet_goes_back_with_a_byte_order_mark(on_file, tmp_path, data, options, is_marked):
    on_file("batch pipe", data, "-o", path := tmp_path / "out.csv", *options)
    assert path.read_bytes().startswith(b"\xef\xbb\xbfre," if is_marked else b"re,")
