"""The licences of all that the site ships, for its page of notices."""

import importlib.metadata
import re
from pathlib import Path
from typing import NamedTuple

from turbheat.bundle.archives import unzipped
from turbheat.bundle.contents import DISTRIBUTIONS, FOR_WORKBOOKS
from turbheat.bundle.runtime import PINS, BuildError

# For what comes without a licence file. Each has its title on the first line.
_KEPT_HERE = Path(__file__).with_name("licences")
_SYSTEM_DOCS = Path("/usr/share/doc")
_LICENCE_FILE = re.compile(r"(^|/)(LICEN[CS]E|COPYING|NOTICE)[^/]*$")


class Notice(NamedTuple):
    title: str
    text: str


def _kept_here(path: Path) -> Notice:
    title, _, text = path.read_text(encoding="utf-8").partition("\n\n")
    return Notice(title.format(**PINS["info"]), text)


def _of_wheel(path: Path) -> Notice:
    texts = {name: data.decode() for name, data in unzipped(path).items() if _LICENCE_FILE.search(name)}
    return Notice(" ".join(path.name.split("-")[:2]), "\n\n".join(f"{name}\n\n{texts[name]}" for name in sorted(texts)))


def _of_distribution(name: str) -> Notice:
    """A system's package may keep its licence elsewhere, as Debian's do, or only name it."""
    found = importlib.metadata.distribution(name)
    own = [path for path in found.files or [] if "-info" in path.parts[0] and _LICENCE_FILE.search(path.name)]
    paths = [Path(str(path.locate())) for path in own] or [_SYSTEM_DOCS / f"python3-{name}" / "copyright"]
    texts = [path.read_text(encoding="utf-8", errors="replace") for path in paths if path.is_file()]
    if not texts:
        fields = [found.metadata.get_all(field, []) for field in ("License-Expression", "License", "Classifier")]
        texts = [*fields[0], *fields[1], *(line for line in fields[2] if line.startswith("License"))]
    if not texts:
        raise BuildError(f"The licence of {name} cannot be found. Install it with pip in a virtual environment.")
    return Notice(f"{found.name} {found.version}", "\n\n".join(texts))


def notices(runtime: Path) -> list[Notice]:
    return [
        *map(_kept_here, sorted(_KEPT_HERE.glob("*.txt"))),
        *map(_of_wheel, runtime.glob("numpy-*")),
        *map(_of_distribution, f"{DISTRIBUTIONS} {FOR_WORKBOOKS}".split()),
    ]
