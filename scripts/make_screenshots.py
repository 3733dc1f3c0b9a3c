"""Take the README's two pictures from the built site. Run it from the top folder: python -m scripts.make_screenshots"""

import io
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

from tests.hosting import Host, follow, launch_options, settle
from turbheat.bundle import build_site

DOCS = Path(__file__).parents[1] / "docs"
PLOTS = {"cumulative": "?view=pipe&compare=fluids", "local": "?view=entrance", "psi": "?view=metal&re=13000&pr=0.025"}


def plot_card(page: Page, name: str) -> Image.Image:
    """One plot, from its title down to its legend."""
    follow(page, PLOTS[name])
    card = page.locator(f"[data-plot={name}]")
    box, legend = card.bounding_box(), card.locator(".legend").bounding_box()
    assert box and legend
    box["height"] = legend["y"] + legend["height"] - 4 - box["y"]
    box["x"], box["y"], box["width"] = box["x"] + 4, box["y"] + 4, box["width"] - 8
    return Image.open(io.BytesIO(page.screenshot(clip=box)))


def side_by_side(images: list[Image.Image]) -> Image.Image:
    row = Image.new("RGB", (sum(each.width for each in images), max(each.height for each in images)), "white")
    for index, each in enumerate(images):
        row.paste(each, (sum(before.width for before in images[:index]), 0))
    return row


if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        Host(build_site(Path(folder) / "site")) as host,
        sync_playwright() as tool,
    ):
        browser = tool.chromium.launch(**launch_options())
        page = browser.new_page(viewport={"width": 1280, "height": 1000}, device_scale_factor=1.5)
        page.goto(f"{host.address}?view=tube")
        settle(page)
        page.screenshot(path=DOCS / "screenshot.png", clip={"x": 0, "y": 0, "width": 1280, "height": 750})
        side_by_side([plot_card(page, name) for name in PLOTS]).save(DOCS / "three-plots.png", optimize=True)
