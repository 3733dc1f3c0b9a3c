"""How long a link takes to open: at first, on a later visit and in a frame, beside the release and stock Panel."""

import statistics
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Page, Playwright

from benchmarks.table import print_table
from tests.hosting import Host, kept, launch_options
from turbheat.page.exports import frame_snippet

LINK = "?view=pipe&fluid=water&temperature=55&flow=1.3"
PRERENDERED = "?view=pipe&fluid=water&temperature=55&flow=1.4"
SITES = ("ours", "release")
# Times count from the start of the outermost page. A frame is touched at once, so that it starts Python.
_WATCH = """const marks = (top.marks ??= {});
new MutationObserver(() => {
  const { dataset } = document.documentElement ?? {}, now = top.performance.now() / 1e3;
  if (dataset?.drawn !== undefined) marks.drawn ??= now;
  if (dataset?.state === "live") marks.live ??= now;
}).observe(document, { subtree: true, attributeFilter: ["data-state", "data-drawn"] });
if (self !== top) addEventListener("load", () => dispatchEvent(new Event("mousedown")));"""
_ASKED_FOR_BY = """time => performance.getEntries()
  .filter((entry) => entry.transferSize && entry.startTime < 1e3 * time).map((entry) => entry.transferSize)"""
# What is measured, its unit, and whether stock Panel's first visit is its second baseline.
_MEASURES = {
    "prerendered": ("a prerendered link: answer and first plots", "s", True),
    "first": ("a first visit: live", "s", True),
    "later": ("a later visit: live", "s", False),
    "frame": ("a frame after that: live", "s", False),
    "sent": ("sent until live", "MB", False),
}


@contextmanager
def _new_visitor(playwright: Playwright) -> Iterator[Page]:
    with tempfile.TemporaryDirectory() as profile:
        context = playwright.chromium.launch_persistent_context(
            profile, viewport={"width": 1366, "height": 768}, **launch_options()
        )
        page = context.pages[0]
        page.add_init_script(_WATCH)
        yield page
        context.close()


def _seconds_until(mark: str, page: Page, address: str) -> float:
    page.goto("about:blank")
    page.wait_for_timeout(1000)  # the browser's own start, or the end of the last page, is no part of this one's
    page.goto(address, wait_until="commit")
    return page.wait_for_function(f"window.marks?.{mark}", timeout=180_000, polling=250).json_value()


def _visits(playwright: Playwright, address: str, is_ours: bool) -> dict[str, float]:
    with _new_visitor(playwright) as page:
        found = {"prerendered": _seconds_until("drawn", page, address + PRERENDERED)}
    with _new_visitor(playwright) as page:
        found["first"] = _seconds_until("live", page, address + LINK)
        found["sent"] = sum(page.evaluate(_ASKED_FOR_BY, found["first"])) / 1e6
        page.wait_for_function("navigator.serviceWorker.controller", timeout=60_000, polling=250)
        if is_ours:
            kept(page)
        found["later"] = _seconds_until("live", page, address + LINK)
        found["frame"] = _seconds_until("live", page, f"{address}frame.html")
    return found


def report(playwright: Playwright, root: Path, repeats: int, rate: float | None) -> None:
    """`rate` is in bytes a second."""
    for site in SITES:
        frame = frame_snippet("", f"index.html{LINK}&embed=1")
        (root / site / "frame.html").write_text(f"<!DOCTYPE html>{frame}", encoding="utf-8")
    samples, stock_samples = defaultdict(list), []
    with Host(root, rate) as host:
        for _ in range(repeats):
            for site in SITES:
                for measure, value in _visits(playwright, f"{host.address}{site}/", site == "ours").items():
                    samples[site, measure].append(value)
            with _new_visitor(playwright) as page:
                stock_samples.append(_seconds_until("live", page, f"{host.address}stock/{LINK}"))
    rows, stock = [], statistics.median(stock_samples)
    for measure, (title, unit, has_stock) in _MEASURES.items():
        ours, release = (statistics.median(samples[site, measure]) for site in SITES)
        to_stock = [f"{ours / stock:.3f}", f"{release / stock:.3f}"] if has_stock else ["", ""]
        rows.append([title, f"{ours:.3g} {unit}", f"{ours / release:.2f}", *to_stock])
    print_table(["Opening", "Measured", "÷ the release", "÷ stock Panel", "The release ÷ stock"], rows)
    print(f"Stock Panel is live in {stock:.1f} s.\n")
