"""Halves the time that the browser takes to import Panel and Bokeh.

The site needs this step: Panel's own `__init__` files import much that `contents.py` leaves out.
"""

import ast

from turbheat.bundle.archives import Files

# These packages import all their widgets, panes or themes, and their `__init__` files do nothing else. Each is
# replaced by one that imports a name when it is first used.
_PACKAGES = ("panel", "panel/layout", "panel/models", "panel/pane", "panel/theme", "panel/widgets")
_LAZY = """
from importlib import import_module

def __getattr__(name):
    if name not in _HOMES:
        raise AttributeError(name)
    module, attribute = _HOMES[name]
    return getattr(import_module("." + module, __name__), attribute) if module else import_module("." + name, __name__)

_HOMES = {homes!r}
"""
_FIRST = """
import bokeh.model, jinja2

# Each of Bokeh's 450 models works out a signature, which only help() reads.
bokeh.model.Model.parameters = classmethod(lambda cls: [])
# Both libraries compile their templates for whole pages, and the worker renders none.
jinja2.Environment.get_template = lambda self, *_: self.from_string("")

# `config` names both a module and an object, and that module can only be imported after `io`.
from . import io
from .config import config
"""


def _homes(source: bytes) -> dict[str, tuple[str | None, str]]:
    """For each name that a package takes from its own modules: the module, and the name there."""
    statements = [each for each in ast.parse(source).body if isinstance(each, ast.ImportFrom) and each.level == 1]
    return {alias.asname or alias.name: (each.module, alias.name) for each in statements for alias in each.names}


def slimmed(files: Files) -> Files:
    replaced = {path: _LAZY.format(homes=_homes(files[path])) for path in (f"{name}/__init__.py" for name in _PACKAGES)}
    replaced["panel/__init__.py"] += _FIRST
    replaced["panel/widgets/indicators.py"] = "class Number: ..."  # the default theme imports them all for this name
    return files | {path: text.encode() for path, text in replaced.items()}
