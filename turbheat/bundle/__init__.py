"""Builds the static site from app.py."""

import io
import json
from collections.abc import Iterable
from pathlib import Path

from panel.io.convert import script_to_html
from PIL import Image, ImageDraw

from turbheat.bundle.archives import Files, archive, archive_path, digest
from turbheat.bundle.contents import APP, archive_contents
from turbheat.bundle.notices import notices
from turbheat.bundle.prerender import links_in, prerendered
from turbheat.bundle.proof import prove
from turbheat.bundle.runtime import BuildError, cache_folder, runtime_folder, write_whole
from turbheat.page.course import sections
from turbheat.page.shell import environment

__all__: list[str] = []

MANIFEST = "manifest.json"  # not .webmanifest, which IIS does not serve
_BUILD = '<script id="build" type="application/json">'
_NAVY = "#12344d"


def _icon(size: int) -> bytes:
    """site/icon.svg as a PNG, which installing the app asks for."""
    unit = 32
    image = Image.new("RGB", (32 * unit, 32 * unit), _NAVY)
    profile = [(8 + 14 * (step / 400) ** (1 / 3), 20 - 13 * step / 400) for step in range(401)]
    for points, colour in (([(7, 25), (25, 25)], "#f2a93b"), (profile, "#fff")):
        ImageDraw.Draw(image).line([(x * unit, y * unit) for x, y in points], colour, 3 * unit, "curve")
    buffer = io.BytesIO()
    image.resize((size, size), Image.Resampling.LANCZOS).save(buffer, "png")
    return buffer.getvalue()


def _pages() -> Files:
    index, _ = script_to_html(APP, runtime="pyodide-worker", prerender=False, manifest=MANIFEST)
    icons = {f"icon-{size}.png": size for size in (192, 512)}
    manifest = {
        "name": "turbheat",
        "description": "Turbulent heat transfer that you can explore",
        "start_url": ".",
        "display": "standalone",
        "theme_color": _NAVY,
        "background_color": "#f5f4f0",
        "icons": [{"src": name, "sizes": f"{size}x{size}", "type": "image/png"} for name, size in icons.items()],
    }
    return {
        "index.html": index.strip().encode(),
        "course.html": environment().get_template("course.html").render(sections=sections()).encode(),
        MANIFEST: json.dumps(manifest).encode(),
        **{name: _icon(size) for name, size in icons.items()},
    }


def _remove_outdated(out: Path, files: Files) -> None:
    for folder in ("assets/*-", "pictures/"):
        for path in out.glob(f"{folder}{'[0-9a-f]' * 12}.bin"):
            if path.relative_to(out).as_posix() not in files:
                path.unlink()


def build_site(out: Path, links: Iterable[str] = (), check: bool = True) -> Path:
    """Write the site into `out`, and leave its other files alone.

    `links` are prerendered beside the site's own. With `check`, nothing is written unless it starts under Node.
    """
    if (index := out / "index.html").exists() and _BUILD.encode() not in index.read_bytes():
        raise BuildError(f"{index} is not turbheat's, and would be overwritten. Choose another folder.")
    out.mkdir(parents=True, exist_ok=True)
    runtime = runtime_folder()
    archives = {name: archive(name, files, prepare) for name, files, prepare in archive_contents(runtime)}
    if check:
        prove(archives)
    paths = {name: archive_path(name, data) for name, data in archives.items()}
    assets = {name: {"path": paths[name], "size": len(data)} for name, data in archives.items()}

    pages = _pages()
    own_links = links_in((pages["index.html"] + pages["course.html"]).decode())
    pictures, files = prerendered(["", *own_links, *links], archives["turbheat"] + archives["rest"])
    build_id = digest(json.dumps([assets, pictures]).encode(), *pages.values())
    build = {"id": build_id, "assets": assets, "pages": list(pages)}
    # In a script element, a link's "<" could end it.
    record = json.dumps(build | {"pictures": pictures}, separators=(",", ":")).replace("<", "\\u003c")
    pages["index.html"] = pages["index.html"].replace(f"{_BUILD}BUILD".encode(), (_BUILD + record).encode())
    pages["notices.html"] = environment().get_template("notices.html").render(notices=notices(runtime)).encode()
    pages["sw.js"] = environment().get_template("sw.js").render(build=build).encode()

    # The pages come last, so that none names a file that is not there yet.
    files |= {paths[name]: data for name, data in archives.items()} | pages
    for name, data in files.items():
        write_whole(out / name, data)
    _remove_outdated(out, files)
    return out


def cached_site() -> Path:
    return build_site(cache_folder() / "site")
