"""The page's calls about a visitor's own tables: measurements to reduce, points to draw, and cases to compute."""

import base64
import io
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import TYPE_CHECKING, Any

from turbheat.base.errors import InputError
from turbheat.base.text import figures
from turbheat.cases.lab.samples import sample, sample_text
from turbheat.cases.lab.view import LabCase
from turbheat.cases.views import find_view
from turbheat.files import write
from turbheat.files.batch import batch
from turbheat.files.match.columns import Columns
from turbheat.files.match.overrides import Overrides
from turbheat.files.match.questions import Question
from turbheat.files.read.sheets import Upload
from turbheat.files.read.text import ENCODINGS
from turbheat.files.rig import measurements, readings, records
from turbheat.files.rig.measurements import Measurements
from turbheat.files.rig.plan import HEATERS, METER
from turbheat.files.rig.table_warnings import MAX_FAULTS
from turbheat.inputs.declared import Input
from turbheat.page import points
from turbheat.page.table_editor import editor
from turbheat.page.wording import labelled
from turbheat.report.case import Case

if TYPE_CHECKING:
    from turbheat.page.session import Session

Request = dict[str, Any]
Reply = dict[str, Any]
BATCH_BYTES = 5_000_000
STEP = 0.2  # seconds of work between two reports of progress
_CHUNK = 250  # rows
_PREVIEW = 8  # rows
# For the template.
FACTS = {
    "encodings": ENCODINGS,
    "measurement_bytes": measurements.MAX_BYTES,
    "batch_bytes": BATCH_BYTES,
}


class Files:
    def __init__(self, session: "Session") -> None:
        self.session = session
        self.measurements: Measurements | None = None
        self.data: dict[str, bytes | str] = {}  # by call: a file is sent once, and then only what is said of it
        self.batch: batch.Batch | None = None
        self.work: Iterator[Reply] = iter(())
        self.calls: dict[str, Callable[[Request], Reply]] = {
            "measure": self.measure,
            "sample": self.sample,
            "reduced": self.reduced,
            "points": self.place_points,
            "deviations": lambda message: points.deviations(session.case, session.points),
            "batch": self.open_batch,
            "batch_step": self.step,
        }

    def _table(self, message: Request) -> tuple[Upload, Overrides] | None:
        """New `text` or a file in `base64`, or else the `same` one; with none of them, the table is forgotten."""
        call = message["call"]
        if "base64" in message or "text" in message:
            self.data[call] = base64.b64decode(message["base64"]) if "base64" in message else message["text"]
        elif not message.get("same"):
            self.data.pop(call, None)
            return None
        columns: dict[str | int, str] = {int(position): text for position, text in message.get("columns", {}).items()}
        cells = {(row, column): text for row, column, text in message.get("cells", [])}
        return Upload(self.data[call], **message.get("form", {})), Overrides(columns, message.get("values", {}), cells)

    def measurements_for(self, view: type[Case]) -> Measurements | None:
        """A cylinder's runs do not belong over a pipe's curves."""
        is_foreign = self.measurements and self.measurements.is_crossflow and not issubclass(view, LabCase)
        return None if is_foreign else self.measurements

    def place_points(self, message: Request) -> Reply:
        self.session.points = None
        if not (table := self._table(message)):
            return {"count": 0, "notices": []}
        self.session.points, reply = points.place(self.session.case, table[0], message.get("choices", {}))
        return reply

    def measure(self, message: Request) -> Reply:
        self.measurements = None
        if not (table := self._table(message)):
            return {"count": 0, "notices": []}
        with _in_words(readings.INPUTS):
            columns = measurements.read_columns(*table)
        try:
            self.measurements = Measurements.of(columns)
        except InputError as error:
            return _stopped(columns, error, flagged={})
        return _measured(self.measurements)

    def sample(self, message: Request) -> Reply:
        return _measured(sample(message["name"])) | {"text": sample_text(message["name"])}

    def reduced(self, message: Request) -> Reply:
        """The table as the view on show has reduced it."""
        case, text = self.session.case, io.StringIO()
        data = case.solution.data if isinstance(case, LabCase) else self.measurements
        if data:
            write.write_csv(text, *records.exported(data))
        return {"text": text.getvalue()}

    def open_batch(self, message: Request) -> Reply:
        self.batch, self.work = None, iter(())
        if not (table := self._table(message)):
            return {"count": 0, "notices": []}
        view = find_view(message["view"])
        with _in_words(view.inputs):
            columns = batch.read_columns(view, *table, BATCH_BYTES)
        try:
            self.batch = found = batch.Batch(view, columns)
        except InputError as error:
            return _stopped(columns, error)
        table_editor = editor(columns, found.selector.used, defaults=found.selector.defaults)
        return {"count": found.size, "notices": _worded(columns.notices, columns), "table": table_editor}

    def step(self, message: Request) -> Reply:
        """A short spell of the batch, so that the page can show its progress, and stop it by asking no more."""
        if message.get("start") and self.batch:
            self.work = _work(batch.Batch(self.batch.view, self.batch.columns))
        deadline, reply = time.monotonic() + STEP, {"text": ""}
        for report in self.work:
            reply = report | {"text": reply["text"] + report.get("text", "")}
            if time.monotonic() > deadline:
                break
        return reply


@contextmanager
def _in_words(inputs: Sequence[Input]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(labelled(error.message, inputs), "file") from None


def _worded(texts: list[str], columns: Columns) -> list[str]:
    return [labelled(text, list(columns.inputs.values())) for text in texts]


def _measured(data: Measurements) -> Reply:
    plan, runs = data.plan, data.runs
    # What the user may well want to say next.
    wanted = {
        "pr": data.has_re and not data.has_pr,
        "positions": plan.kind == "tube" and bool(data.entries.walls and HEATERS & set(plan.used)),
        "inlet": plan.is_local,
        "rows": plan.is_log,
        "emissivity": plan.kind == "cylinder",
        "meter_bore": bool(METER & set(plan.used)),
        "area": "ua" in runs.values and "u_overall" not in runs.values,
    }
    flagged = dict.fromkeys(runs.warnings, "warning") | dict.fromkeys(runs.faults, "fault")
    table = editor(
        data.columns, plan.used, wanted=list(filter(wanted.get, wanted)), flagged=flagged, runs=data.run_numbers
    )
    count, rows = len(set(runs.rows.tolist())), len(data.columns.sheet.rows)
    said = f"{count} of {rows} rows are used."
    return {
        "count": count,
        "said": f"{rows} samples give {count} steady run{'s' * (count > 1)}." if plan.is_log else said,
        "notices": _worded(data.columns.notices, data.columns),
        "warnings": _worded([*data.left_out, *data.warnings], data.columns),
        "table": table,
    }


def _stopped(columns: Columns, error: InputError, flagged: Mapping[int, str] | None = None) -> Reply:
    """The columns are shown even so, since the remedy is in them."""
    question = error if isinstance(error, Question) else None
    found = editor(columns, columns.names, question, flagged=flagged)
    return {
        "count": 0,
        "notices": _worded(columns.notices, columns),
        "table": found,
        "problem": _worded([error.message], columns)[0],
    }


def _work(table: batch.Batch) -> Iterator[Reply]:
    done = 0
    for count in table.run(_CHUNK):
        done += count
        yield {"stage": "Computing", "done": done}
    header, rows = table.header(), table.records()
    for start in range(0, table.size, _CHUNK):
        text = io.StringIO()
        write.write_csv(text, () if start else header, islice(rows, _CHUNK))
        yield {"stage": "Writing", "done": min(start + _CHUNK, table.size), "text": text.getvalue()}
    faults = table.faults()
    yield {
        "finished": True,
        "failed": len(faults),
        "faults": _worded(faults[:MAX_FAULTS], table.columns),
        "preview": _preview(table),
    }


def _preview(table: batch.Batch) -> Reply:
    """The first rows' headline results, and what is said of them."""
    shown = list(table.headlines.values())
    header = [
        f"{each.symbol or each.title}, {unit}" if (unit := each.quantity.si) else each.symbol or each.title
        for each in shown
    ]
    rows = [
        [
            str(table.sheet.rows[index].line),
            *(figures(table.results[each.name][index]) for each in shown),
            *_worded([table.errors.get(index) or table.warnings[index]], table.columns),
        ]
        for index in range(min(_PREVIEW, table.size))
    ]
    return {"title": "The first results", "header": [table.sheet.row_word, *header, "Warnings"], "rows": rows}
