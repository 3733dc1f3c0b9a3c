"""The live page beside the release's: an edit, a drag and the worker's memory. Also the solvers in the browser."""

import math
from collections import defaultdict
from collections.abc import Collection
from pathlib import Path

import numpy as np
from playwright.sync_api import Browser, Page, Playwright

from benchmarks.table import print_table
from tests.hosting import Host, follow, kept, launch_options, settle

PARTS = ("edits", "drag", "solvers", "memory")
# The release's views, and the input that is edited in each.
EDITED = {
    "pipe": "re",
    "entrance": "re",
    "metal": "pr",
    "wall": "pr",
    "plate": "re",
    "tube": "flow",
    "exchanger": "flow",
    "lab": "example",
    "validation": "method",
}
NEWER = {"crossflow": "velocity"}
# What a menu steps through, in both releases.
OPTIONS = {"lab": ["wall", "heater", "double_pipe"], "validation": ["gnielinski", "dittus_boelter", "petukhov"]}
TYPED = ("pipe", "tube")
DRAGGED = ("pipe", "entrance", "plate", "tube")
TURNS = 3  # the pages take turns, so that a change in the machine's speed meets both alike
DRAG = 1500  # ms
CALLS = {
    "`developing_flow`, a new flow": "developing_flow(5e4 + 1e3 * step, 0.71, 5.0)",
    "the same flow with a new Pr": "developing_flow(5e4, 0.72 + step / 100, 5.0)",
    "the same case at a new x": "developing_flow(5e4, 0.71, 6.0 + step)",
    "`graetz`": "graetz(7e4 + 1e3 * step, 7, 5)",
    "`lyon_integral`": "lyon_integral(9e4 + 1e3 * step, 7).temperature",
}
_SOLVE = """
import time
from turbheat import solvers

times = []
for step in range(12):
    start = time.perf_counter()
    solvers.{call}
    times.append(1e3 * (time.perf_counter() - start))
" ".join(map(str, times[1:]))  # the first call imports and builds what later ones share
"""
# The WebAssembly heap, and the unpacked files, which lie outside it.
_MEMORY = """
import gc, pathlib, pyodide_js

gc.collect()
files = sum(path.stat().st_size for path in pathlib.Path("/lib").rglob("*") if path.is_file())
f"{(pyodide_js._module.HEAP8.length + files) / 1e6} {len(gc.get_objects()) + gc.get_freeze_count()}"
"""


def _python(page: Page, code: str) -> list[float]:
    return [float(word) for word in page.workers[0].evaluate("code => pyodide.runPython(code)", code).split()]


def _live(browser: Browser, address: str) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768}, service_workers="block")
    page.goto(address)
    settle(page)
    page.add_script_tag(path=Path(__file__).with_name("edit.js"))
    return page


def _edits(page: Page, view: str, count: int, is_typed: bool = False) -> list[float]:
    """The first edit is not counted: it may build a figure."""
    follow(page, f"?view={view}")
    name = (EDITED | NEWER)[view]
    run = "([edit, count]) => timeEdits(edit, count)"
    edit = {"name": name, "options": OPTIONS.get(view), "isTyped": is_typed}
    page.evaluate(run, [edit, 1])
    return page.evaluate(run, [edit, count])


def _report_edits(ours: Page, release: Page, edits: int) -> None:
    kinds = [*((view, False) for view in EDITED | NEWER), *((view, True) for view in TYPED)]
    times: dict[tuple[Page, str, bool], list[float]] = defaultdict(list)
    for _ in range(TURNS):
        for view, is_typed in kinds:
            for page in (ours, release) if view in EDITED else (ours,):
                times[page, view, is_typed] += _edits(page, view, math.ceil(edits / TURNS), is_typed)
    rows = []
    for view, is_typed in kinds:
        new, old = (times[page, view, is_typed] for page in (ours, release))
        if not new or (view in EDITED and not old):
            raise SystemExit(f"The {view} view took none of the edits.")
        median, high = np.percentile(new, [50, 95])
        ratio = f"{median / np.median(old):.2f}" if old else ""
        rows.append([f"{view}, typed" if is_typed else view, f"{median:.0f} ms", f"{high:.0f} ms", ratio])
    print_table(["Edit to redrawn screen", "Median", "95th percentile", "Median ÷ the release's"], rows)


def _report_drags(ours: Page, release: Page) -> None:
    rates = defaultdict(list)
    for _ in range(TURNS):
        for view in DRAGGED:
            for page in (ours, release):
                follow(page, f"?view={view}")
                rates[page, view].append(page.evaluate("([name, ms]) => timeDrag(name, ms)", [EDITED[view], DRAG]))
                settle(page)
    medians = {view: [np.median(rates[page, view]) for page in (ours, release)] for view in DRAGGED}
    rows = [[view, f"{new:.1f}", f"{new / old:.2f}"] for view, (new, old) in medians.items()]
    print_table(["A steady drag", "Updates a second", "÷ the release"], rows)


def _report_solvers(page: Page) -> None:
    times = {name: _python(page, _SOLVE.format(call=call)) for name, call in CALLS.items()}
    rows = [[name, f"{np.median(each):.1f} ms", f"{max(each):.1f} ms"] for name, each in times.items()]
    print_table(["A solver in the browser", "Median of 11 cases", "Slowest"], rows)


def _report_memory(ours: Page, release: Page) -> None:
    def after_every_view(page: Page, views: Collection[str], edits: int) -> list[float]:
        for view in views:
            _edits(page, view, edits)
        return _python(page, _MEMORY)

    release.bring_to_front()
    follow(release, "?view=entrance&graetz=on")  # for which it loads SciPy
    release.wait_for_selector("[data-result=ratio_graetz]", state="attached", timeout=90_000)
    released = after_every_view(release, EDITED, 1)
    first, second = (after_every_view(ours, EDITED | NEWER, 5) for _ in range(2))
    names = ("heap and files, MB", "Python's tracked objects")
    rows = [
        [name, f"{b:.0f}", f"{b / a:.3f}", f"{b / old:.2f}"]
        for name, a, b, old in zip(names, first, second, released, strict=True)
    ]
    print_table(["The worker's memory", "After two rounds of the views", "÷ after one", "÷ the release"], rows)


def report(playwright: Playwright, root: Path, parts: Collection[str], edits: int) -> None:
    with Host(root) as host:
        browser = playwright.chromium.launch(**launch_options())
        print(f"Chromium {browser.version}\n")
        ours, release = (_live(browser, f"{host.address}{name}/") for name in ("ours", "release"))
        kept(ours)
        if "edits" in parts:
            _report_edits(ours, release, edits)
        if "drag" in parts:
            _report_drags(ours, release)
        if "solvers" in parts:
            _report_solvers(ours)
        if "memory" in parts:
            _report_memory(ours, release)
        browser.close()
