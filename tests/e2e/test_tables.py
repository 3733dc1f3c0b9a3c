"""A visitor's own tables, from a file to the exported results."""

import csv
import io
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.e2e.steps import enter, shown
from tests.hosting import follow, settle
from tests.workbooks import workbook
from turbheat.cases import compute

HOSTILE = "<img src=x onerror=alert(1)>"
HEADER = [HOSTILE, "Расход (кг/ч)", "T1 (°C)", "T2 (°C)", "T3 (°C)", "T4 (°C)"]
RUNS = [
    ["@SUM(1)", 360, 20, 44, 69, 71],
    ["b", 540, 20, 42.5, 70, 70],
    ["c", 720, 20, 41.5, 70, 70],
    ["d", "?", 20, 9, 1, 1],
]


@pytest.fixture
def lab(page):
    follow(page, "?view=lab")
    yield page
    follow(page, "?view=lab")
    if page.is_visible("#own-clear"):
        page.click("#own-clear")
        expect(page.locator("#own .table-name")).to_contain_text("synthetic")


def open_file(page, card, name, data):
    page.set_input_files(f"#{card}-file", {"name": name, "mimeType": "application/octet-stream", "buffer": data})
    expect(page.locator(f"#{card} .table-name")).to_have_text(name, timeout=60_000)


def saved(page, button):
    with page.expect_download() as download:
        page.click(button)
    return list(csv.DictReader(io.StringIO(Path(download.value.path()).read_text(encoding="utf-8-sig"))))


def assert_accessible(page):
    for size, scheme in (((1366, 768), "light"), ((390, 844), "dark")):
        page.set_viewport_size(dict(zip(("width", "height"), size, strict=True)))
        page.emulate_media(color_scheme=scheme)
        found = Axe().run(page, context=".own:not([hidden])").response["violations"]
        assert [(each["id"], each["nodes"][0]["html"][:200]) for each in found] == []
        assert page.evaluate("document.documentElement.scrollWidth") == size[0]
    page.set_viewport_size({"width": 1366, "height": 768})


def test_from_a_workbook_to_the_exported_table(lab):
    expect(lab.locator("#notes")).to_contain_text("synthetic")
    open_file(lab, "own", "rig.xlsx", workbook(May=[["Re", "Nu"], [1e4, 30]], June=[["Rig 2"], HEADER, *RUNS]))
    lab.select_option("#own [name=sheet]", "June")
    expect(lab.locator("#own-status")).to_contain_text("Say what")
    expect(lab.locator("#headlines")).to_be_hidden()
    expect(lab.get_by_label("Meaning of Расход")).to_have_value("flow")
    expect(lab.get_by_label("Unit of Расход")).to_have_value("kg/h")
    assert_accessible(lab)

    for title, name in (("T1", "t_in"), ("T2", "t_out"), ("T3", "t_wall"), ("T4", "t_wall")):
        lab.get_by_label(f"Meaning of {title}").select_option(name)
        expect(lab.locator("#own td.read").get_by_label(f"Meaning of {title}")).to_be_visible()
    lab.click("#own .table-confirm")
    lab.select_option("#own [name=fluid]", "water")
    lab.focus("#own [name=diameter]")
    lab.keyboard.type("12 mm")
    lab.keyboard.press("Tab")
    lab.keyboard.type("1.5\n", delay=30)  # the answer to the first arrives while the second is typed
    expect(lab.locator("#own-status")).to_contain_text("3 of 4 rows")
    expect(lab.locator("#own-status")).to_contain_text("Row 6 (run 4) is left out")
    expect(lab.locator("#own [name=length]")).to_be_focused()
    enter(lab, "u_flow", "2 %")
    assert shown(lab)["alpha"] == pytest.approx(4833, abs=1)
    expect(lab.locator("[data-plot=nusselt] .legend")).to_contain_text("Uncertainty")

    rows = saved(lab, "#own-export")
    assert [float(row["nu"]) for row in rows[:3]] == pytest.approx([93.9, 129.1, 162.0], abs=0.05)
    assert float(rows[0]["u_nu"]) == pytest.approx(0.02 * float(rows[0]["nu"]))
    assert (rows[0][HOSTILE], bool(rows[3]["error"]), lab.locator("main img").count()) == ("'@SUM(1)", True, 0)

    follow(lab, "?view=pipe")
    expect(lab.locator("[data-table=fit]")).to_have_count(1)


@pytest.mark.parametrize(("encoding", "title"), [("cp1251", "Опыт"), ("cp932", "実験"), ("gb18030", "实验")])
def test_a_choice_of_encoding(lab, encoding, title):
    open_file(lab, "own", "rig.csv", f"{title};Re;Pr;Nu\n1;10000;0,7;31\n".encode(encoding))
    expect(lab.locator("#own-status")).to_contain_text("Windows-1252")
    lab.select_option("#own [name=encoding]", encoding)
    expect(lab.locator("#own thead th").nth(1)).to_have_text(title)


def test_a_damaged_or_large_file_is_refused_and_the_example_comes_back(lab):
    open_file(lab, "own", "rig.xlsx", workbook(Runs=RUNS)[:900])
    expect(lab.locator("#own-status")).to_contain_text("The workbook is damaged")
    lab.set_input_files("#own-file", {"name": "big.csv", "mimeType": "text/csv", "buffer": b"1" * 1_000_001})
    expect(lab.locator("#own-status")).to_contain_text("larger than 1 MB")
    lab.click("#own-clear")
    expect(lab.locator("#headlines")).to_be_visible()
    settle(lab)
    assert shown(lab)["fit_m"] == pytest.approx(compute("lab")["results"]["fit_m"]["value"])


def test_the_example_s_columns_can_be_changed(lab):
    lab.click("#own .table-editor > summary")
    before = shown(lab)["alpha"]
    lab.fill("#own [name=length]", "2.4 m")
    lab.keyboard.press("Enter")
    expect(lab.locator("#own-clear")).to_be_visible()
    settle(lab)
    assert shown(lab)["alpha"] == pytest.approx(before / 2)
    expect(lab.locator("#notes")).to_contain_text("synthetic")


def test_a_thermocouple_s_unit_leaves_the_others_in_the_mean(lab):
    text = "Fluid,water\nD,12,mm\nL,1.5,m\nflow,T in,T out,Tw1,Tw2\n0.1,20,44,342.15,71"
    open_file(lab, "own", "rig.csv", text.encode())
    lab.get_by_label("Unit of Tw1").select_option("K")
    expect(lab.locator("[data-table=runs]")).to_contain_text("4833")
    with lab.expect_download() as download:
        lab.click("[data-plot=nusselt] [data-tool=csv]")
    assert "93.9" in Path(download.value.path()).read_text(encoding="utf-8-sig")


def test_a_batch_shows_progress_can_be_cancelled_and_is_saved(page):
    follow(page, "?view=tube")
    open_file(page, "batch", "many.csv", b"flow,length\n" + b"1,2\n" * 5000)
    page.click("#batch-run")
    page.wait_for_function("document.querySelector('#batch-progress').value > 0")
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator("#batch-said")).to_have_text("Cancelled.")

    page.click("#batch-paste")
    page.fill("#batch-text", "note\tFlow (kg/h)\tD (mm)\n=1+1\t360\t12\nb\tx\t12")
    page.click("#batch-use")
    page.fill("#batch [name=t_in]", "68 °F")
    page.keyboard.press("Enter")
    expect(page.locator("#batch .table-values")).to_contain_text("= 20 °C")
    page.get_by_role("button", name="Compute 2 rows").click()
    expect(page.locator("#batch-said")).to_have_text("1 row computed, and 1 refused.")
    assert_accessible(page)
    good, bad = saved(page, "#batch-save")
    expected = compute("tube", flow=0.1, diameter=0.012, t_in=20)["results"]["t_out"]["value"]
    assert (good["note"], float(good["t_out"])) == ("'=1+1", pytest.approx(expected))
    assert ("fluid = water" in good["assumed"], bad["error"].startswith("flow must")) == (True, True)
