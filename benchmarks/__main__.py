import os
import platform
import tempfile
import time
from pathlib import Path

import click
from playwright.sync_api import sync_playwright

from benchmarks import bulk, library, opening, using
from benchmarks.release import RELEASE, build_released_site
from benchmarks.stock import write_stock
from turbheat.bundle import build_site

IN_THE_BROWSER = ("opening", *using.PARTS)
PARTS = (*IN_THE_BROWSER, "bulk", "library")


@click.command(context_settings={"show_default": True})
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option("--repeats", default=3, type=click.IntRange(1), help="Of each opening, for the median.")
@click.option("--rate", type=click.FloatRange(1), help="Of the line in Mbit/s, for the openings. [default: loopback's]")
@click.option("--edits", default=18, type=click.IntRange(1), help="In each view.")
def main(parts: tuple[str, ...], repeats: int, rate: float | None, edits: int) -> None:
    """Print the tables of docs/performance.md. With no PARTS, all are run."""
    parts, start = parts or PARTS, time.monotonic()
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}; release {RELEASE}\n")
    if set(IN_THE_BROWSER) & set(parts):
        with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
            root = Path(folder)
            build_site(root / "ours", [opening.PRERENDERED], check=False)
            build_released_site(root / "release", opening.PRERENDERED)
            if "opening" in parts:
                write_stock(root / "stock")
                opening.report(playwright, root, repeats, rate and rate * 1e6 / 8)
            if set(using.PARTS) & set(parts):
                using.report(playwright, root, parts, edits)
    if "bulk" in parts:
        bulk.report()
    if "library" in parts:
        library.report()
    print(f"This took {(time.monotonic() - start) / 60:.1f} minutes.")


main()
