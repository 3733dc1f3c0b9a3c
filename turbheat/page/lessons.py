"""Works out the links of a view's examples, and the numbers in its lessons."""

import re

from turbheat.cases.views import read_link
from turbheat.inputs.links import write_link
from turbheat.inputs.spelling import has_unit, spellings
from turbheat.report.case import Case
from turbheat.report.lessons import Example, Lesson


def solved(view: str, example: Example) -> Case:
    link = read_link(f"view={view}&{example.inputs}")
    if link.notices:
        raise ValueError(f"The example {example.title} is wrong: {link.notices}")
    return link.view(link.values)


def address(view: str, example: Example) -> str:
    """The whole link. An input has the example's own unit, or else its usual one."""
    case = solved(view, example)
    given = read_link(f"view={view}&{example.inputs}").given
    with_units = {name: text for name, text in given.items() if has_unit(text)}
    return write_link(type(case), case.values, spelled=spellings(case.inputs, case.values, with_units))


def answer(view: str, lesson: Lesson) -> str:
    cases = [solved(view, example) for example in lesson.examples]
    return re.sub(r"\{(\d)\.(\w+)\}", lambda slot: cases[int(slot[1])].text(slot[2]), lesson.answer)
