"""Answers links at build time, so that the page can draw them before it has Python."""

import html
import io
import json
import re
from collections.abc import Iterable
from itertools import product
from pathlib import Path

from bokeh.embed import json_item

from turbheat.bundle.archives import Files, cached, digest, gzipped, unzipped, zipped
from turbheat.bundle.runtime import BuildError, say
from turbheat.dashboard.figure import Figure
from turbheat.page.picture import picture, show_request
from turbheat.report.plots import Axis, Plot

_IN_MARKUP = re.compile(r"""\b(?:href|src)=(["'])[^"'?]*(\?(?:(?!\1).)*)\1""")
_IN_MARKDOWN = re.compile(r"\]\([^\s()?]*(\?[^\s()]*)\)")
_PLAIN = re.compile(r"(?:[\w./:%~+-]*\?(?!\s)|(?=view=))([^#<>]+)(?:#.*)?")


def empty_figures() -> bytes:
    """The dashboard's figure for each pair of scales, as Bokeh documents that the page fills."""
    documents = {}
    for x_log, y_log in product((False, True), repeat=2):
        plot = Plot("", "", Axis("", x_log, limits=(1, 2)), Axis("", y_log, limits=(1, 2)), [], "")
        documents[f"{x_log},{y_log}".lower()] = json_item(Figure(plot, "si").model)["doc"]
    return _renumbered(json.dumps(documents, separators=(",", ":"))).encode()


def _renumbered(text: str) -> str:
    """Bokeh numbers its models through a whole process, and the same figures must give the same archive."""
    numbers: dict[str, int] = {}
    return re.sub(r'"id":"([^"]+)"', lambda found: f'"id":"s{numbers.setdefault(found[1], len(numbers))}"', text)


def links_in(markup: str) -> list[str]:
    """The links to a view in a page or a snippet, each from its `?`."""
    queries = [*(match[2] for match in _IN_MARKUP.finditer(markup)), *_IN_MARKDOWN.findall(markup)]
    found = [html.unescape(query).partition("#")[0] for query in queries]
    return [link for link in found if re.search(r"[?&]view=", link)]


def _faults(reply: dict) -> list[str]:
    return [*reply.get("notices", []), *(error["message"] for error in reply["errors"])]


def read_links(path: Path) -> list[str]:
    """A lecturer's file: an address or a query on each line, or a page with frames. A bad link is an error."""
    data = path.read_bytes()
    text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", "replace")
    is_page, links = bool(links_in(text)), []
    for number, line in enumerate(map(str.strip, text.splitlines()), 1):
        found, plain = links_in(line), _PLAIN.fullmatch(line)
        if plain and (not is_page or "view=" in line):
            found = [f"?{plain[1].strip()}"]
        elif line and not line.startswith("#") and not is_page:
            raise BuildError(f"Line {number} of {path} is no link. Give an address or a query such as ?view=pipe.")
        for link in found:
            if faults := _faults(json.loads(picture(show_request(link)))["reply"]):
                raise BuildError(f"The link on line {number} of {path} is wrong: {faults[0]}")
        links += found
    if not links:
        raise BuildError(f"{path} holds no link. Give one on each line, such as ?view=pipe&re=1e5.")
    return links


def _answered(links: Iterable[str]) -> Files:
    """Each link's picture, and that of the address which the page then writes, for a reload."""
    say("Prerendering…")
    pictures, waiting = {}, list(links)
    while waiting:
        if (link := waiting.pop()) in pictures:
            continue
        text = picture(show_request(link))
        if not _faults(reply := json.loads(text)["reply"]):
            pictures[link] = gzipped(text.encode())
            waiting.append(reply["link"])
    return pictures


def prerendered(links: Iterable[str], code: bytes) -> tuple[dict[str, str], Files]:
    """The path of each link's picture, and the files. `code` is whatever changes with the answers."""
    wanted = sorted(set(links))

    def make() -> bytes:
        pictures = dict(sorted(_answered(wanted).items()))
        paths = {link: f"pictures/{digest(data)}.bin" for link, data in pictures.items()}
        return zipped({"paths": json.dumps(paths).encode()} | {paths[link]: data for link, data in pictures.items()})

    key = [code, Path(__file__).read_bytes(), json.dumps(wanted).encode()]
    files = unzipped(io.BytesIO(cached("pictures", key, make)))
    return json.loads(files.pop("paths")), files
