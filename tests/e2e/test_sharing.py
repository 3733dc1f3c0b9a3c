"""Exports, and frames in a page of another origin."""

import io
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
import segno
from PIL import Image
from playwright.sync_api import expect

import turbheat
from tests.e2e.steps import enter, native, shown, unfold
from tests.hosting import Host, follow, settle
from turbheat.page.exports import frame_snippet


@pytest.fixture
def course(tmp_path, fresh):
    """Publishes some HTML on a second origin, and opens it."""
    with Host(tmp_path) as other:

        def publish(body):
            (tmp_path / "index.html").write_text(
                f'<!DOCTYPE html><meta charset="utf-8"><link rel="icon" href="data:,">{body}'
            )
            page = fresh()
            page.goto(other.address)
            return page, page.frames[1]

        yield publish


def downloaded(page, selector):
    with page.expect_download() as download:
        page.click(selector)
    return Path(download.value.path()).read_bytes()


def test_a_plot_s_table_csv_and_image(page):
    page.emulate_media(color_scheme="dark")
    unfold(page, "cumulative")
    page.click("[data-plot=cumulative] [data-tool=table]")
    expect(page.locator("[data-plot=cumulative] tbody")).to_contain_text("100.0")
    page.click("[data-plot=cumulative] [data-tool=table]")
    text = downloaded(page, "[data-plot=cumulative] [data-tool=csv]").decode("utf-8-sig")
    assert f"# link,{page.url}" in text
    image = Image.open(io.BytesIO(downloaded(page, "[data-plot=cumulative] [data-tool=image]"))).convert("RGB")
    colours = {colour: count for count, colour in image.crop((0, 125, 1920, 850)).getcolors(10**6)}
    assert (image.size, max(colours, key=colours.get)) == ((1920, 1080), (255, 255, 255))
    assert colours[0xD5, 0x5E, 0x00] > 4000  # the full solution's curve, at full sharpness


@pytest.mark.parametrize("card", ["[data-plot=resistance]", "#drawing"])
def test_an_svg_is_vector_art_with_its_source_and_readable_inputs(page, card):
    follow(page, "?view=pipe&fluid=water&diameter=1 in&temperature=70 F")
    page.emulate_media(color_scheme="dark")
    data = downloaded(page, f"{card} [data-tool=svg]")
    root = ElementTree.fromstring(data)
    words = "".join(root.itertext())
    for part in ("Inner diameter d = 1 in", "T = 70 °F", "Fluid: Water", "Source: "):
        assert part in words
    assert "_" not in words
    assert len(root.findall(".//{*}path")) > 5
    assert [part for part in (b"<image", b"var(--", b"#e5eaef", b"229, 234, 239") if part in data] == []


def test_a_plot_of_no_one_law_cites_those_of_the_answer(page):
    follow(page, "?view=tube")
    root = ElementTree.fromstring(downloaded(page, "[data-plot=temperature] [data-tool=svg]"))
    assert "Source: Gnielinski (1976)" in "".join(root.itertext())


def test_copying(page):
    page.click("#records > summary")
    page.locator("[data-bibtex]").first.click()
    assert page.evaluate("navigator.clipboard.readText()").startswith("@misc{gnielinski1976,")
    page.click("#records > summary")
    page.click("#share")
    page.click("[data-copy=share-link]")
    expect(page.locator("#share-dialog")).to_contain_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == page.url
    assert page.get_attribute("#qr img", "src") == segno.make(page.url, error="l").svg_data_uri(scale=8, light="#fff")


def test_the_working_is_copied_as_text_and_as_latex(page):
    follow(page, "?view=tube&model=hand")
    page.click("#to-working")
    for kind, part in (("text", "Re = 4 ṁ/(π d μ)"), ("latex", r"\begin{align*}")):
        page.click(f"#copy-working [value={kind}]")
        expect(page.locator(f"#copy-working [value={kind}]")).to_contain_text("copied")
        text = page.evaluate("navigator.clipboard.readText()")
        assert part in text
        assert page.url in text
    page.click("#working > summary")


def test_cite_this_has_the_version_the_link_and_the_law(page):
    page.click("#cite")
    expect(page.locator("#share-citation")).to_be_visible()
    for part in (f"version {turbheat.__version__}", page.url, "Gnielinski"):
        assert part in page.input_value("#share-citation")


def test_the_sheet_has_a_title_block_the_working_and_the_link_but_no_controls(page):
    follow(page, "?view=tube")
    page.click("#print")
    page.fill("#print-dialog [name=project]", "<b>Boiler house")
    page.keyboard.press("Escape")
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator("#title-block")).to_contain_text("<b>Boiler house")
    expect(page.locator("#printed-link")).to_have_text(page.url)
    expect(page.locator("#printed-inputs")).to_contain_text("d = 40 mm")
    for part in (".stage > canvas:visible", "[data-drawing]", "[data-result=friction]", "#working .fraction"):
        expect(page.locator(part).first).to_be_visible()
    expect(page.locator("button:not([data-curve]):visible")).to_have_text(["Detailed"])
    page.evaluate("dispatchEvent(new Event('afterprint'))")


@pytest.mark.parametrize(
    "query", ["tube", "tube&wall=outside&insulation_thickness=30 mm", "exchanger&t_out=50", "plate&fluid=air"]
)
@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_sheet_is_two_pages_at_most(page, query, paper):
    follow(page, f"?view={query}")
    page.emulate_media(media="print")
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) in (1, 2)


def test_from_share_to_a_working_frame(page, course):
    enter(page, "pr", "7")
    page.click("#share")
    page.click("[data-section=frame] summary")
    page.check("[name=lock] [value=pr]")
    page.wait_for_function("document.querySelector('#share-frame').value.includes('lock=')")
    outer, frame = course(page.input_value("#share-frame"))
    settle(frame)
    for hidden in ("header", ".param-wall", "[data-plot=nusselt]"):
        expect(frame.locator(hidden)).to_be_hidden()
    expect(frame.locator(".param-pr input")).not_to_be_editable()
    entries = outer.evaluate("history.length")
    enter(frame, "re", "1e5")
    assert shown(frame) == native("pipe", re=1e5, pr=7)
    assert outer.evaluate("history.length") == entries
    expect(outer.locator("iframe")).to_have_css("height", f"{frame.evaluate('document.body.offsetHeight')}px")
    expect(frame.locator("[data-drawing]")).to_be_visible()
    outer.set_viewport_size({"width": 1016, "height": 768})
    assert frame.evaluate("document.body.offsetHeight") < 768
    link = frame.get_attribute("#new-tab", "href")
    assert "re=1e5" in link
    assert "embed" not in link


def framed(host, attributes):
    return frame_snippet("", f"{host.site}?view=pipe&embed=1").replace('allow="clipboard-write"', attributes)


@pytest.mark.parametrize("sandbox", ["", "allow-scripts"])
def test_a_strict_sandbox_says_what_to_do(host, course, sandbox):
    page, frame = course(framed(host, f'sandbox="{sandbox}"'))
    expect(frame.locator("#status" if sandbox else "noscript p")).to_contain_text("in a new tab")
    page.faults.clear()


def test_with_storage_clipboard_and_downloads_denied(host, course):
    page, _ = course("<iframe></iframe>")
    page.context.add_init_script(
        """for (const [owner, name] of [[window, "caches"], [window, "localStorage"], [navigator, "serviceWorker"]])
          Object.defineProperty(owner, name, { get() { throw new DOMException("denied", "SecurityError") } })"""
    )
    page.set_content(framed(host, """sandbox="allow-scripts allow-same-origin" allow="clipboard-write 'none'" """))
    frame = page.wait_for_selector("iframe").content_frame()
    frame.wait_for_selector("html[data-state=live]")
    frame.click("[data-plot=resistance] [data-tool=csv]")
    expect(frame.locator("#text-why")).to_contain_text("copy the table from here")
    frame.click("[data-copy=text-body]")
    expect(frame.locator("#text-dialog [role=status]")).to_contain_text("did not allow copying")
    selected = frame.eval_on_selector("#text-body", "e => e.value.slice(e.selectionStart, e.selectionEnd)")
    assert "\nDavletshin," in selected
    frame.click("#text-dialog [data-close]")
    expect(frame.locator("#text-dialog")).to_be_hidden()
    page.faults[:] = [
        fault for fault in page.faults if "Download is disallowed" not in fault and "lipboard" not in fault
    ]
