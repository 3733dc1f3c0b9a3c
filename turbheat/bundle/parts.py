"""Divides turbheat's files by who imports them, so that a first visit downloads only what its view needs."""

import ast
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import PurePosixPath

from turbheat.bundle.archives import Files

_EVERY_VISIT = ("app", "turbheat.page.picture", "turbheat.dashboard.worker")
_ON_REQUEST = "turbheat.page.files"  # the session imports it for the first request about a file


def _imported(node: ast.AST, package: str) -> Iterator[str]:
    """The dotted names that the code may import when it runs, in functions too."""
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        above = [package.rsplit(".", node.level - 1)[0]] if node.level else []
        yield from (".".join(filter(None, [*above, node.module, alias.name])) for alias in node.names)
    elif not isinstance(node, ast.expr) and not (
        isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"
    ):
        for child in ast.iter_child_nodes(node):
            yield from _imported(child, package)


def parts(files: Files, views: Iterable[str]) -> dict[str, Files]:
    """`turbheat` is what every view needs, `view-NAME` what that view needs besides, and `rest` all but the first."""
    paths = {path[:-3].removesuffix("/__init__").replace("/", "."): path for path in files if path.endswith(".py")}

    @cache
    def imports(module: str) -> set[str]:
        package = str(PurePosixPath(paths[module]).parent).replace("/", ".")
        return set(_imported(ast.parse(files[paths[module]]), package))

    def needed_by(*names: str) -> set[str]:
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found and name != _ON_REQUEST:
                found.add(name)
                waiting += [name.rpartition(".")[0], *(imports(name) if name in paths else ())]
        # A data file goes with the packages that it lies in.
        packages = {path: [str(each).replace("/", ".") for each in PurePosixPath(path).parents] for path in data}
        nearest = {path: next((name for name in names if name in paths), "") for path, names in packages.items()}
        return {paths[name] for name in found & paths.keys()} | {path for path in data if nearest[path] in found}

    data = files.keys() - paths.values()
    shared = needed_by(*_EVERY_VISIT)
    chosen = {f"view-{name}": needed_by(f"turbheat.cases.{name}.view") - shared for name in views}
    chosen = {"turbheat": shared, **chosen, "rest": files.keys() - shared}
    return {name: {path: files[path] for path in sorted(wanted)} for name, wanted in chosen.items()}
