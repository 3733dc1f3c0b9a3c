"""One visitor's conversation with the page: a request from its script in, a reply out."""

import json
import traceback
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from turbheat.base.errors import InputError
from turbheat.base.text import quoted
from turbheat.cases.views import read_link
from turbheat.inputs.declared import Choice, Input, Number, Values, read
from turbheat.inputs.links import PINS, Link, write_link
from turbheat.inputs.spelling import Entry, entry, with_twins
from turbheat.page import exports
from turbheat.page.carry import carried_into, has_usual_numbers, in_us_units, rounded_in_us, shared
from turbheat.page.content import caption, content, step_data
from turbheat.page.figures import figures_of
from turbheat.page.notation import plot_with_h, reply_with_h, with_h
from turbheat.page.wording import error_text
from turbheat.report.case import Case
from turbheat.report.plots import Plot

if TYPE_CHECKING:
    from turbheat.page.exercise import Exercise
    from turbheat.page.files import Files
    from turbheat.page.pins import PinnedCases
    from turbheat.report.own_points import OwnPoints

Request = dict[str, Any]
Reply = dict[str, Any]


class Session:
    case: Case  # the last good one
    options: dict[str, list[str]]  # those of its link

    def __init__(self) -> None:
        self.plots: list[Plot] = []
        self.files: Files | None = None
        self.points: OwnPoints | None = None
        self._pinned: PinnedCases | None = None
        self._exercise: Exercise | None = None

    def answer(self, asked: str) -> str:
        """Both are JSON. A failure is a reply too, so that the page never waits for ever."""
        request = json.loads(asked)
        own = (self.show, self.steps, self.share, self.csv, self.working, self.another)
        calls = {each.__name__: each for each in own}
        try:
            reply = calls.get(request["call"], self.about_files)(request)
        except InputError as error:
            reply = {"errors": _errors([error])}
        except Exception as error:
            traceback.print_exc()
            reply = {"errors": _errors([InputError(f"turbheat failed on these inputs ({type(error).__name__}).")])}
        if "notation" in reply.get("options", ()):
            reply = reply_with_h(reply)
        return json.dumps({"id": request["id"], "errors": []} | reply, allow_nan=False)

    def show(self, request: Request) -> Reply:
        """The `link` is read leniently. The `form`, which is what the visitor has typed since, is read strictly."""
        link = read_link(request["link"])
        view, inputs = link.view, link.view.inputs
        start = {each.name: each.default_text for each in inputs} | _texts(link)
        carried = _carried(link, start, request.get("carry", {}))
        opening = start | carried
        values, problems = read(inputs, opening | request["form"], form=True)
        texts = with_twins(inputs, {**link.given, **carried, **request["form"]}, values)
        reply = {
            "view": view.name,
            "inputs": {name: text for name, text in opening.items() if name in link.values or name in carried},
            "entered": _entries(inputs, values, texts),
            "carried": carried,
            "options": link.options,
            "notices": link.notices,
        }
        if not problems:
            try:
                case = view(values, self.files.measurements_for(view) if self.files else None, given=texts)
            except InputError as error:
                problems = [error]
        if problems:
            units, system = request.get("units", {}), values.get("units", "si")
            errors = [
                {"name": each.name, "message": error_text(each, inputs, units.get(each.name, ""), system)}
                for each in problems
            ]
            return reply | {"errors": errors}
        reply |= self._content(case, link, request)
        self.case, self.options = case, link.options
        choices = [each for each in inputs if isinstance(each, Choice) and each.name in values]
        # Choices stay, since one that is left out may be inferred differently.
        given = values | dict.fromkeys(each.name for each in case.assumed if isinstance(each, Number))
        return reply | {
            "link": self._link(link.options),
            "ownLink": self._link({}),
            "givenLink": write_link(view, given, link.options, case.spelled),
            "values": {name: value for name, value in values.items() if isinstance(value, int | float)},
            "choices": {name: value for name, value in values.items() if isinstance(value, str)},
            "caption": caption(case),
            "hasUsualNumbers": (has_usual := has_usual_numbers(case)),
            "isUsual": has_usual and all(values[each.name] == each.default for each in choices if each.name != "units"),
        }

    def _content(self, case: Case, link: Link, request: Request) -> Reply:
        """All that is shown of the case. While an exercise is open, that is the exercise alone."""
        options, reply = link.options, Reply()
        notices = [*link.notices, *_unknown_results(case, options)]
        if "exercise" in options:
            from turbheat.page.exercise import Exercise  # few visits need it

            self._exercise = Exercise(case, options["exercise"], self._exercise)
            notices += self._exercise.notices
            if self._exercise.asked:
                reply["exercise"] = self._exercise.state(request.get("attempt", {}))
                if not reply["exercise"]["isDone"]:
                    self.plots = []
                    return reply | {"notices": notices, "results": [], "notes": [], "plots": [], "shared": {}}
        pinned = self._pinned_beside(case, options)
        if pinned:
            notices += pinned.notices
            reply["comparison"] = pinned.table() if pinned.pins else None

        def dressed(plot: Plot) -> Plot:
            plot = plot_with_h(plot) if "notation" in options else plot
            plot = pinned.drawn_on(plot) if pinned else plot
            return self.points.drawn_on(case.name, plot, case.units) if self.points else plot

        figures = figures_of(case, options, request, self.plots, dressed)
        skipped, is_open = request.get("skip", ()), request.get("slowTables", False)
        reply |= content(case, figures.plots, request["tables"], skipped, options.get("results"), is_open)
        self.plots = figures.plots
        more = {"drawing": figures.drawing, "more": figures.more, "strained": figures.is_strained}
        return reply | more | {"notices": notices, "shared": shared(case)}

    def _pinned_beside(self, case: Case, options: Mapping[str, list[str]]) -> "PinnedCases | None":
        if options.keys().isdisjoint(PINS):
            return None
        from turbheat.page.pins import PinnedCases  # few visits need it

        self._pinned = PinnedCases(case, options, self._pinned)
        return self._pinned

    def about_files(self, request: Request) -> Reply:
        from turbheat.page.files import Files  # few visits need it, and it is slow to import

        self.files = self.files or Files(self)
        return self.files.calls[request["call"]](request)

    def _link(self, options: dict[str, list[str]]) -> str:
        return write_link(type(self.case), self.case.values, options, self.case.spelled)

    def _own(self, *names: str) -> dict[str, list[str]]:
        return {name: self.options[name] for name in names if name in self.options}

    def _in_notation(self, text: str) -> str:
        return with_h(text) if "notation" in self.options else text

    def share(self, request: Request) -> Reply:
        """The request has the frame's `options`, and the results to ask for as an `exercise`."""
        asked = request.get("exercise")
        kept = self._own("notation") | ({"exercise": asked} if asked else self._own(*PINS))
        address = request["base"] + self._link(kept if asked else self._own("hall") | kept)
        framed = request["base"] + self._link({"embed": ["1"], **request["options"], **kept})
        return {
            "link": address,
            "qr": exports.qr_code(address),
            "frame": exports.frame_snippet(self._in_notation(self.case.question), framed),
            "python": exports.python_snippet(self.case),
            "citation": exports.citation(self.case, request["base"] + self._link({}), request.get("today", "")),
        }

    def csv(self, request: Request) -> Reply:
        plot = next(plot for plot in self.plots if plot.name == request["plot"])
        link = request["base"] + self._link(self._own(*PINS))
        return {"text": exports.plot_csv(self.case, plot, link)}

    def steps(self, _: Request) -> Reply:
        """The working that an edit has skipped."""
        return {"steps": step_data(self.case), "options": self.options}

    def working(self, request: Request) -> Reply:
        write = exports.working_latex if request["format"] == "latex" else exports.working_text
        return {"text": self._in_notation(write(self.case, request["base"] + self._link({})))}

    def another(self, request: Request) -> Reply:
        """The link of the same exercise with other numbers."""
        from turbheat.page.exercise.variants import another

        case = another(self.case, self.options.get("lock", []), request["seed"])
        return {"link": write_link(type(case), case.values, self.options, case.spelled)}


def _carried(link: Link, texts: dict[str, str], carry: Mapping[str, str]) -> dict[str, str]:
    """What joins the link's inputs from the case that the reader has come from."""
    if not carry:
        return {}
    converted = in_us_units(link) if carry.get("units") == "us" and "units" in texts else {}
    if converted and carry.get("isExample"):
        converted |= rounded_in_us(link)
    return converted | carried_into(link.view, link.values, texts | converted, carry)


def _unknown_results(case: Case, options: Mapping[str, list[str]]) -> list[str]:
    known = ", ".join(name for name, each in case.results.items() if each.place != "table")
    return [
        f"{option} takes some of {known}; {quoted(name)} is ignored."
        for option in ("results", "exercise")
        for name in options.get(option, ())
        if name not in case.results
    ]


def _errors(problems: list[InputError]) -> list[Reply]:
    return [{"name": problem.name, "message": str(problem)} for problem in problems]


def _texts(link: Link) -> dict[str, str]:
    """The link's inputs as it was read, with the defaults that stand in for the rest."""
    return {each.name: each.text(link.values[each.name]) for each in link.view.inputs if each.name in link.values}


def _entries(inputs: Sequence[Input], values: Values, texts: Mapping[str, str]) -> dict[str, Entry | None]:
    """What each box and its menu show, for the numbers that were given."""
    return {e.name: entry(e.under(values), texts[e.name]) for e in inputs if isinstance(e, Number) and e.name in texts}
