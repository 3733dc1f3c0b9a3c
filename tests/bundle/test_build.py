"""The builder: a lecturer's links, its proof, the notices, and machines that differ."""

import gzip
import importlib.metadata
import json
import re

import pytest

from turbheat.bundle import BuildError, archives, build_site, contents
from turbheat.bundle.notices import notices
from turbheat.bundle.prerender import read_links
from turbheat.cases.views import VIEWS
from turbheat.page.course import sections
from turbheat.page.lessons import address


def links(tmp_path, text, encoding="utf-8"):
    (tmp_path / "links.txt").write_text(text, encoding=encoding)
    return read_links(tmp_path / "links.txt")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_of_links_may_hold_addresses_queries_and_comments(tmp_path, encoding):
    text = "# Week 3\n\nhttps://example.org/heat/?view=wall&pr=7#top\n?view=tube&diameter=25 mm\nview=pipe&re=1e5\n"
    assert links(tmp_path, text, encoding) == ["?view=wall&pr=7", "?view=tube&diameter=25 mm", "?view=pipe&re=1e5"]


def test_or_it_may_be_a_page_with_frames(tmp_path):
    text = 'Why? [See](?view=pipe)\n<iframe src="heat/?view=wall&amp;embed=1"></iframe>\n<a href="https://example.org/?page=2">More</a>'
    assert links(tmp_path, text) == ["?view=pipe", "?view=wall&embed=1"]


@pytest.mark.parametrize(
    ("text", "message"),
    [("?view=pipe\n?view=pipe&re=-5", "line 2 .* re must be"), ("pipe flow", "Line 1 .* no link"), ("", "holds no")],
)
def test_a_bad_file_of_links_stops_the_build(tmp_path, run, text, message):
    (tmp_path / "links.txt").write_text(text)
    done = run("build", tmp_path / "out", "--links", tmp_path / "links.txt")
    assert done.exit_code != 0
    assert re.search(message, done.output)
    assert not (tmp_path / "out").exists()


def test_defaults_examples_and_the_course_are_prerendered(site):
    page = (site / "index.html").read_text(encoding="utf-8")
    pictures = json.loads(re.search(r'id="build" type="application/json">(.*?)</script>', page)[1])["pictures"]
    wanted = {"", *(f"?view={name}" for name in VIEWS)}
    wanted |= {address(name, example) for name, view in VIEWS.items() for example in view.examples}
    wanted |= {re.search(r'(\?.*?)"', snippet.split("src=")[1])[1].replace("&amp;", "&") for *_, snippet in sections()}
    assert wanted <= set(pictures)
    assert set(pictures.values()) == {f"pictures/{path.name}" for path in (site / "pictures").iterdir()}


def test_what_is_packed_starts(site, tmp_path):
    assert (build_site(tmp_path) / "index.html").exists()


def test_a_build_without_the_table_reader_is_not_written(site, tmp_path, monkeypatch):
    files = {name: data for name, data in contents.own_files().items() if name != "turbheat/page/files.py"}
    monkeypatch.setattr(contents, "own_files", lambda: files)
    with pytest.raises(BuildError, match=r"(?s)does not start.*No module named 'turbheat.page.files'"):
        build_site(tmp_path)


def test_what_does_not_start_is_not_written(site, tmp_path, monkeypatch):
    monkeypatch.setattr(contents, "own_files", lambda: {"turbheat/__init__.py": b"import left_out"})
    with pytest.raises(BuildError, match=r"(?s)does not start.*No module named 'left_out'"):
        build_site(tmp_path)
    assert not list(tmp_path.iterdir())


def test_a_distribution_with_no_list_of_files_is_packed_and_has_a_notice(pyodide, monkeypatch):
    monkeypatch.setattr(importlib.metadata.Distribution, "files", None)
    assert {"jinja2/__init__.py", "jinja2/environment.py"} <= set(contents.installed("jinja2"))
    assert "BSD" in next(text for title, text in notices(pyodide) if title.startswith("Jinja2"))


def test_a_missing_distribution_is_named():
    with pytest.raises(BuildError, match="needs not_there"):
        contents.installed("not-there")


def test_a_cache_inside_a_javascript_project(pyodide, tmp_path, monkeypatch):
    monkeypatch.setenv("TURBHEAT_RUNTIME", str(pyodide))
    monkeypatch.setenv("TURBHEAT_CACHE", str(tmp_path / "cache"))
    (tmp_path / "package.json").write_text('{"type": "module"}')
    assert list(archives.compiled({"one.py": b"x = 1"})) == ["one.pyc"]


def test_an_archives_name_does_not_depend_on_how_it_was_compressed():
    ours, theirs = archives.gzipped(b"content" * 99), gzip.compress(b"content" * 99, 1)
    assert ours[9] == 255  # RFC 1952: an unknown operating system
    assert archives.archive_path("numpy", ours) == archives.archive_path("numpy", theirs)
    assert archives.archive_path("numpy", ours) != archives.archive_path("numpy", archives.gzipped(b"other"))


def test_the_site_links_the_licence_of_all_that_it_ships(site):
    assert 'href="notices.html"' in (site / "index.html").read_text(encoding="utf-8")
    page = (site / "notices.html").read_text(encoding="utf-8")
    found = {
        title.lower().replace("_", "-"): text for title, text in re.findall(r"(?s)<summary>(.*?)<(.*?)</pre", page)
    }
    for name in f"pyodide cpython lapack numpy {contents.DISTRIBUTIONS} {contents.FOR_WORKBOOKS}".split():
        text = next(text for title, text in found.items() if re.match(rf"{name}[ ,]", title))
        assert re.search(r"(?i)warrant", text), name
