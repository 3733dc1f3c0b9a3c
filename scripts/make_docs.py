"""Write docs/methods.md and docs/validation.md from the code that the page runs. A test holds them current."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from turbheat.base.methods import CATALOGUE
from turbheat.cases import solve
from turbheat.report.results import cell_text

DOCS = Path(__file__).parents[1] / "docs"
GENERATED = "`make docs` writes this page from the code."


def methods() -> Iterator[str]:
    yield f"# Methods\n\nEach method's equation, range, corrections, limits and source. {GENERATED}"
    for module, entries in groupby(sorted(CATALOGUE.items()), lambda entry: entry[0].split(".")[0]):
        yield f"## `{module}`"
        for key, method in entries:
            yield f"### {method.title}\n\n`{key}`: {method.summary}"
            yield from (f"```math\n{line}\n```" for line in method.equation)
            link = f" [doi:{method.source.doi}](<https://doi.org/{method.source.doi}>)" if method.source.doi else ""
            facts = {
                "Range": method.range,
                "Correction": method.corrections,
                "Limits": method.limits,
                "Source": method.source.citation + link,
            }
            yield "\n".join(f"- {name}: {text}" for name, text in facts.items() if text)


def validation() -> Iterator[str]:
    case = solve("validation")
    yield f"# Validation\n\nThe tables of the `validation` view, which also plots them. {GENERATED}"
    yield from (note.text for note in case.notes)
    for table in case.tables():
        rows = [table.header, ["---"] * len(table.header), *([cell_text(cell) for cell in row] for row in table.rows)]
        yield from (f"## {table.title}", "\n".join(f"| {' | '.join(row)} |" for row in rows), table.caption)


def pages() -> dict[Path, str]:
    return {DOCS / f"{page.__name__}.md": "\n\n".join(page()) + "\n" for page in (methods, validation)}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
