"""The page that Panel's own converter would give, as a baseline."""

import re
import shutil
import zipfile
from importlib.metadata import version
from pathlib import Path

import bokeh
import panel
from panel.io.convert import script_to_html

from turbheat.bundle.archives import zipped
from turbheat.bundle.contents import APP, DISTRIBUTIONS, installed, own_files
from turbheat.bundle.runtime import PINS, lock_file, runtime_folder

# What else `panel convert` installs, as Panel's and Bokeh's requirements.
_REQUIRED = "tqdm narwhals xyzservices markdown markdown-it-py mdit-py-plugins mdurl linkify-it-py"


def _copy_runtime(folder: Path, pins: dict[str, str]) -> list[str]:
    """The runtime with a lock file for all the packages, whose names are returned."""
    folder.mkdir()
    source = runtime_folder(pins)
    for name in pins:
        shutil.copy(source / name, folder)
    packages = {}
    for file in pins:
        if file.endswith(".whl") or file.startswith("openblas"):
            name, library = file.split("-")[0].replace("_", "-").lower(), file.endswith(".zip")
            packages[name] = {
                "name": name,
                "version": file.split("-")[1].removesuffix(".zip"),
                "file_name": file,
                "install_dir": "dynlib" if library else "site",
                "package_type": "shared_library" if library else "package",
                "sha256": pins[file],
                "imports": [],
                "depends": ["openblas"] if name == "scipy" else [],
            }
    (folder / "pyodide-lock.json").write_bytes(lock_file(packages))
    return list(packages)


def write_stock(folder: Path) -> None:
    """app.py with the page and the worker that `panel convert` writes, and its CDN's files on this host.

    Every wheel is named to micropip, which favours this page: it need not ask PyPI what each one requires.
    """
    panel_dist, bokeh_js = Path(panel.__file__).parent / "dist", Path(bokeh.__file__).parent / "server/static/js"
    stripped = "*.so panel/dist/* panel/tests/* bokeh/server/static/*"  # Panel's CDN has wheels without their scripts
    sources = {(name, version(name)): installed(name, stripped) for name in f"{DISTRIBUTIONS} {_REQUIRED}".split()}
    sources["turbheat", "0"] = own_files() | {"turbheat-0.dist-info/METADATA": b"Name: turbheat\nVersion: 0\n"}
    wheels = {
        f"{name.replace('-', '_')}-{number}-py3-none-any.whl": zipped(files, zipfile.ZIP_DEFLATED)
        for (name, number), files in sources.items()
    }
    packages = _copy_runtime(folder, PINS["files"] | PINS["stock"])
    for name, data in wheels.items():
        (folder / name).write_bytes(data)

    page, worker = script_to_html(APP, runtime="pyodide-worker", prerender=False, compiled=False)
    for address in set(re.findall(r'src="(https://[^"]+)"', page)):
        name = re.sub(r"-[\d.]+(?=\.min)", "", address.rsplit("/", 1)[1])
        shutil.copy(bokeh_js / name if name.startswith("bokeh") else next(panel_dist.rglob(name)), folder)
        page = page.replace(address, name)
    required = [name for name in packages if name != "openblas"] + [f"./{name}" for name in wheels]
    install = f"await micropip.install({required}, deps=False); import pyodide.ffi; pyodide.ffi.jsnull = ..."
    worker = re.sub(r"https://\S+/pyodide.js", "pyodide.js", worker or "")
    (folder / "index.html").write_text(page, encoding="utf-8")
    (folder / "app.js").write_text(re.sub(r"await micropip.install.*", install, worker), encoding="utf-8")
