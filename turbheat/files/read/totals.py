"""A row that sums up the others, such as Total or Mean, is no run and no case."""

from turbheat.base.text import plain
from turbheat.files.read.grids import Row, is_number

_TOTALS = {"total", "totals", "subtotal", "grandtotal", "sum", "σ"}
_TOTALS |= {"summe", "gesamt", "somme", "totale", "итого", "сумма"}
_STATISTICS = {"mean", "average", "avg", "mittelwert", "moyenne", "media", "promedio", "среднее", "std", "stdev", "sd"}


def without_totals(rows: list[Row]) -> tuple[list[Row], list[Row]]:
    """The rows that stay, and those that go: a total anywhere, and a mean or a deviation at the foot of the table.

    Higher up, "Average" may well name a case, between "Minimum" and "Maximum".
    """
    end = len(rows)
    while end > 2 and _label(rows[end - 1]) in _TOTALS | _STATISTICS:
        end -= 1
    kept, totals = list[Row](), list[Row]()
    for at, row in enumerate(rows):
        is_total = at >= end or (at > 0 and _label(row) in _TOTALS)
        (totals if is_total else kept).append(row)
    return kept, totals


def _label(row: Row) -> str:
    first = next(filter(None, row.cells), "")
    return "" if first[:1].isdigit() or is_number(first) else plain(first[:20])
