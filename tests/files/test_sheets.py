"""One table, saved in the ways that people save it."""

import pytest

from turbheat import InputError
from turbheat.base.spreadsheets import inert
from turbheat.files.rig.measurements import MAX_BYTES, Measurements

CLEAN = "Re,Pr,Nu,note\n12500,0.71,38.5,40 °C\n50000,7,330,b\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
SAVED = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "cp1252": CLEAN.encode("cp1252"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "semicolons": SEMICOLONS,
    "semicolons and points for thousands": SEMICOLONS.replace("12500", "12.500"),
    "quoted thousands": CLEAN.replace("50000", '"50,000"'),
    "excel's hint": "sep=;\n" + SEMICOLONS,
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": "  Re    Pr   Nu\n12500  0.71  38.5\n50000  7  330",
    "case and spacing": CLEAN.replace("Re,Pr,Nu", " RE , pr,Nusselt  number"),
    "units in headers": CLEAN.replace("Re,Pr,Nu", "Re [-],Pr (1),Nu / -"),
    "a row of units": CLEAN.replace("note\n", "note\n[-],[-],[-],\n"),
    "a row of bare units": CLEAN.replace("note\n", "note\n-,-,,\n"),
    "a stray NUL": CLEAN.replace(",b", ",b\0"),
    "a stray byte": CLEAN.encode().replace(b",b", b",b\x92"),
    "wide brackets": CLEAN.replace("Re,", "Re（-）,"),
    "a code fence": f"```\n{CLEAN}```",
    "a title": "Re, Pr and Nu of rig 2\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n"),
    "an empty first column": "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "a note of two lines": CLEAN.replace("40 °C", '"one\ntwo"'),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_gives_the_clean_file_s_numbers(data):
    found = Measurements.read(data if isinstance(data, bytes) else data.encode())
    assert [found.re.tolist(), found.pr.tolist(), found.nu.tolist()] == [[12500, 50000], [0.71, 7], [38.5, 330]]


def test_a_code_page_is_named():
    assert "Windows-1252" in Measurements.read(SAVED["cp1252"]).notices[0]


@pytest.mark.parametrize(
    ("data", "says"),
    [
        (b"", "No header"),
        (b"1,2,3\n4,5,6", "No header"),
        (b"Re,Pr,Nu\n", "no rows"),
        (b"Re,Pr\n1,2", "no column Nu"),
        (b"Re,Pr,Nu,re\n1,2,3,4", "two columns are headed re"),
        (b"Re;Pr;Nu\n50.000;7;330", "Line 2 .*ambiguous"),
        (b"Re,Pr,Nu\n50000,0,71,108", "Line 2 .*4 cells"),
        (b'Re,Pr,Nu\n1e4,1,"3\n2e4,1,5\n3e4,1,7\n', "Line 2: a quotation mark"),
        (b"PK\x03\x04", "workbook"),
        (b" " * (MAX_BYTES + 1), "larger than 1 MB"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_refusal_names_its_cause(data, says):
    with pytest.raises(InputError, match=says):
        Measurements.read(data)


def test_a_bad_row_is_named_by_its_line_in_the_file():
    found = Measurements.read(f"Title\n\n{CLEAN}\n9e4,x,1,\n")
    assert len(found.nu) == 2
    assert found.notices == ["Line 7 (run 3) is left out. pr must be a number from 1e-4 to 1e6, not “x”."]


def test_text_cannot_become_a_formula():
    assert [inert(text) for text in ("=1+1", " @x", "+A1", "-2+3")] == ["'=1+1", "' @x", "'+A1", "'-2+3"]
    assert [inert(text) for text in ("-0,5", "-5e4", "a=b", "")] == ["-0,5", "-5e4", "a=b", ""]
