"""What goes into each archive. What is left out is never imported, as the builder's proof and the tests hold."""

import importlib.metadata
import importlib.util
import io
from collections.abc import Callable, Iterator
from fnmatch import translate
from functools import cache
from pathlib import Path
from re import compile as compile_pattern

from turbheat.bundle.archives import Files, bytecode_path, compiled, unzipped, zipped
from turbheat.bundle.parts import parts
from turbheat.bundle.prerender import empty_figures
from turbheat.bundle.runtime import BuildError, lock_file
from turbheat.bundle.slim import slimmed
from turbheat.cases.views import VIEWS

PACKAGE = Path(__file__).parents[1]
APP = next(path for path in (PACKAGE / "app.py", PACKAGE.parent / "app.py") if path.exists())
# The pure-Python distributions that Panel imports for this app, and segno for the QR code.
DISTRIBUTIONS = "panel bokeh param jinja2 markupsafe pyyaml packaging pyviz-comms typing-extensions pyodide-http segno"
FOR_WORKBOOKS = "openpyxl et-xmlfile"
_IMPORTED_AS = {"pyyaml": "yaml", "markdown-it-py": "markdown_it", "linkify-it-py": "linkify_it"}
_BOKEH_SCRIPT = "bokeh/server/static/js/bokeh.min.js"
_PANEL_SCRIPTS = (
    "bokeh/server/static/js/bokeh-widgets.min.js",
    "bokeh/server/static/js/bokeh-tables.min.js",
    "panel/dist/panel.min.js",
)

_STDLIB_ZIP = "python_stdlib.zip"
_NEVER = "*/tests/* *.pyi *.pyc *.pxd *.pyx *.h *.c *.a *.f90 *.npz *.map *.ts *.less ../* *.dist-info/RECORD"
_STDLIB = (
    "multiprocessing/* xml/dom/* xmlrpc/* wsgiref/* tomllib/* email/mime/* email/_header_value_parser.py "
    "encodings/cp[57]* encodings/mac_[!r]* encodings/iso2022* http/cookiejar.py http/server.py logging/handlers.py "
    "asyncio/windows_* asyncio/proactor_* pydoc.py tarfile.py _pyio.py doctest.py pdb.py bdb.py optparse.py mail*.py "
    "pickletools.py imaplib.py smtplib.py nntplib.py ftplib.py poplib.py telnetlib.py cgi*.py aifc.py wave.py "
    "sunau.py plistlib.py pstats.py trace.py modulefinder.py _pydatetime.py"
)
_NUMPY = "numpy/linalg/lapack_lite* numpy/random/* numpy/f2py/* numpy/fft/* numpy/testing/* numpy/*.rst"
_PANEL = (
    "*.so *.pyd panel/dist/* panel/package-lock.json panel/command/* pyviz_comms/labextension/static/* bokeh/server/* "
    "bokeh/sphinxext/* bokeh/plotting/* bokeh/command/* bokeh/client/* bokeh/sampledata/* "
    "panel/chat/* panel/template/* panel/pane/vtk/* panel/widgets/[c-hj-z]* panel/io/jupyter_* panel/io/server.py "
    "panel/_templates/* panel/assets/* panel/auth.py panel/pipeline.py bokeh/_sri/[0-2].* panel/compiler.py "
    "panel/interact.py panel/io/admin.py panel/io/application.py panel/io/co[mn]* panel/io/fastapi.py "
    "panel/io/handlers.py panel/pane/[dehv]* panel/pane/perspective.py panel/pane/plotly.py packaging/licenses/* "
    "packaging/metadata.py packaging/pylock.py jinja2/ext.py jinja2/sandbox.py segno/cli.py"
)
_TURBHEAT = (
    "turbheat/bundle/* turbheat/cli/* turbheat/site/* turbheat/app.py turbheat/dashboard/cards.py "
    "turbheat/dashboard/notebook.py turbheat/dashboard/standalone.py turbheat/dashboard/widgets.py "
    "turbheat/page/shell.py"
)


def _matcher(patterns: str) -> Callable[[str], object]:
    return compile_pattern("|".join(map(translate, patterns.split()))).match


def _without(files: Files, patterns: str) -> Files:
    unwanted = _matcher(f"{_NEVER} {patterns}")
    return {name: data for name, data in files.items() if not unwanted(name)}


def _location(module: str) -> Path:
    """The folder of a package, or the file of a single module."""
    spec = importlib.util.find_spec(module)
    if spec is None or spec.origin is None:
        raise BuildError(f"The site needs {module}, which is not installed. Install turbheat again with pip.")
    return Path(spec.origin).parent if spec.submodule_search_locations else Path(spec.origin)


def installed(distribution: str, left_out: str = "") -> Files:
    """Found as an import finds it, since a system's package may come with no list of its files."""
    module = _IMPORTED_AS.get(distribution, distribution.replace("-", "_"))
    root, unwanted = _location(module), _matcher(f"*.pyc {left_out}")
    paths = {path.relative_to(root.parent).as_posix(): path for path in (root, *root.rglob("*"))}
    files = {name: path.read_bytes() for name, path in sorted(paths.items()) if not unwanted(name) and path.is_file()}
    version = importlib.metadata.version(distribution)
    metadata = f"Metadata-Version: 2.1\nName: {distribution}\nVersion: {version}\n"
    return files | {f"{distribution.replace('-', '_')}-{version}.dist-info/METADATA": metadata.encode()}


def _all_installed(distributions: str, left_out: str) -> Files:
    return {name: data for each in distributions.split() for name, data in installed(each, left_out).items()}


def _scripts(*names: str) -> Files:
    return {Path(name).name: (_location(name.partition("/")[0]).parent / name).read_bytes() for name in names}


def own_files() -> Files:
    paths = sorted(path for path in PACKAGE.rglob("*") if path.is_file() and path.suffix != ".pyc")
    return {path.relative_to(PACKAGE.parent).as_posix(): path.read_bytes() for path in paths}


def _with_compiled_stdlib(files: Files) -> Files:
    return files | {_STDLIB_ZIP: zipped(compiled(unzipped(io.BytesIO(files[_STDLIB_ZIP]))))}


def archive_contents(runtime: Path) -> Iterator[tuple[str, Files, Callable[[Files], Files]]]:
    """Each archive's name, its files, and what prepares them for the browser."""
    files = {name: (runtime / name).read_bytes() for name in ("pyodide.js", "pyodide.asm.js", "pyodide.asm.wasm")}
    files[_STDLIB_ZIP] = zipped(_without(unzipped(runtime / _STDLIB_ZIP), _STDLIB))
    yield "runtime", files | {"pyodide-lock.json": lock_file()}, _with_compiled_stdlib
    yield "numpy", _without(unzipped(next(runtime.glob("numpy-*"))), _NUMPY), compiled
    own = _without(own_files(), _TURBHEAT) | {"app.py": APP.read_bytes()}
    bytecode = cache(lambda: compiled(own))  # all at once, since Node takes seconds to start
    for name, part in parts(own, VIEWS).items():
        yield name, part, lambda files: {path: bytecode()[path] for path in map(bytecode_path, files)}
    yield "plots", _scripts(_BOKEH_SCRIPT) | {"figures.json": empty_figures()}, dict
    yield "panel", slimmed(_all_installed(DISTRIBUTIONS, f"{_NEVER} {_PANEL}")), compiled
    yield "scripts", _scripts(*_PANEL_SCRIPTS), dict
    yield "workbook", _all_installed(FOR_WORKBOOKS, _NEVER), compiled
