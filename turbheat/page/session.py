"""One visitor's conversation with the page: a request from its script in, a reply out."""

import json
import traceback
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from turbheat.base.errors import InputError
from turbheat.cases.views import read_link
from turbheat.inputs.declared import Input, Number, read
from turbheat.inputs.links import Link, write_link
from turbheat.inputs.spelling import Entry, entry, with_twins
from turbheat.page import exports
from turbheat.page.carry import carried_into, shared
from turbheat.page.content import caption, content
from turbheat.page.figures import figures_of
from turbheat.page.wording import error_text
from turbheat.report.case import Case
from turbheat.report.plots import Plot

if TYPE_CHECKING:
    from turbheat.page.files import Files

Message = dict[str, Any]


class Session:
    case: Case  # the last good one, with its link's options and its numbers as they were entered
    options: dict[str, list[str]]
    spelled: dict[str, str]

    def __init__(self) -> None:
        self.plots: list[Plot] = []
        self.files: Files | None = None

    def answer(self, request: str) -> str:
        """Both are JSON. A failure is a reply too, so that the page never waits for ever."""
        message = json.loads(request)
        calls = {"show": self.show, "share": self.share, "csv": self.csv}
        try:
            reply = calls.get(message["call"], self.about_files)(message)
        except InputError as error:
            reply = {"errors": _errors([error])}
        except Exception as error:
            traceback.print_exc()
            reply = {"errors": _errors([InputError(f"turbheat failed on these inputs ({type(error).__name__}).")])}
        return json.dumps({"id": message["id"], "errors": []} | reply, allow_nan=False)

    def show(self, message: Message) -> Message:
        """The `link` is read leniently. The `form`, which is what the visitor has typed since, is read strictly."""
        link = read_link(message["link"])
        view, inputs = link.view, link.view.inputs
        start = {each.name: each.default_text for each in inputs} | _texts(link)
        carried = carried_into(view, link.values, start, message["carry"]) if message.get("carry") else {}
        opening = start | carried
        values, problems = read(inputs, opening | message["form"], form=True)
        texts = with_twins(inputs, {**link.given, **carried, **message["form"]}, values)
        reply = {
            "view": view.name,
            "inputs": {name: text for name, text in opening.items() if name in link.values or name in carried},
            "entered": _entries(inputs, texts),
            "carried": carried,
            "options": link.options,
            "notices": link.notices,
        }
        if not problems:
            try:
                case = view(values, self.files.measurements if self.files else None, given=texts)
            except InputError as error:
                problems = [error]
        if problems:
            units, system = message.get("units", {}), values.get("units", "si")
            errors = [
                {"name": each.name, "message": error_text(each, inputs, units.get(each.name, ""), system)}
                for each in problems
            ]
            return reply | {"errors": errors}
        figures = figures_of(case, link.options, message, self.plots)
        spelled = case.spelled
        reply |= content(case, figures.plots, message["tables"])
        self.case, self.plots, self.spelled, self.options = case, figures.plots, spelled, link.options
        return reply | {
            "drawing": figures.drawing,
            "more": figures.more,
            "strained": figures.is_strained,
            "link": write_link(view, values, link.options, spelled),
            "ownLink": write_link(view, values, None, spelled),
            "givenLink": write_link(view, values | dict.fromkeys(each.name for each in case.assumed), None, spelled),
            "values": {name: value for name, value in values.items() if isinstance(value, int | float)},
            "choices": {name: value for name, value in values.items() if isinstance(value, str)},
            "caption": caption(case),
            "shared": shared(case, spelled),
            "isUsual": all(values[each.name] == each.default for each in inputs if each.name in values),
        }

    def about_files(self, message: Message) -> Message:
        from turbheat.page.files import Files  # few visits need it, and it is slow to import

        self.files = self.files or Files(lambda: self.case)
        return self.files.calls[message["call"]](message)

    def _link(self, options: dict[str, list[str]]) -> str:
        return write_link(type(self.case), self.case.values, options, self.spelled)

    def share(self, message: Message) -> Message:
        hall = {"hall": self.options["hall"]} if "hall" in self.options else {}
        address = message["base"] + self._link(hall)
        framed = message["base"] + self._link({"embed": ["1"], **message["options"]})
        return {
            "link": address,
            "qr": exports.qr_code(address),
            "frame": exports.frame_snippet(self.case.question, framed),
            "python": exports.python_snippet(self.case),
        }

    def csv(self, message: Message) -> Message:
        plot = next(plot for plot in self.plots if plot.name == message["plot"])
        return {"text": exports.plot_csv(self.case, plot, message["base"] + self._link({}))}


def _errors(problems: list[InputError]) -> list[Message]:
    return [{"name": problem.name, "message": str(problem)} for problem in problems]


def _texts(link: Link) -> dict[str, str]:
    """The link's inputs as it was read, with the defaults that stand in for the rest."""
    return {each.name: each.text(link.values[each.name]) for each in link.view.inputs if each.name in link.values}


def _entries(inputs: Sequence[Input], texts: Mapping[str, str]) -> dict[str, Entry | None]:
    """What each box and its menu show, for the numbers that were given."""
    return {e.name: entry(e, texts[e.name]) for e in inputs if isinstance(e, Number) and e.name in texts}
