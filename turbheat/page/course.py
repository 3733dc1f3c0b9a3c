"""The sections of the example course page."""

from turbheat.page.exports import frame_snippet
from turbheat.page.lessons import address
from turbheat.report.lessons import Example

# The view, its inputs, the frame's options, and the lecturer's words.
_SECTIONS = (
    (
        Example("Where the resistance lies", "re=5e4&pr=0.71"),
        "pipe",
        "inputs=re,pr&plots=drawing,cumulative",
        "Raise Re, and watch the sublayer grow thinner and give up its share of the resistance.",
    ),
    (
        Example("The layers at the wall", "re=1e5&pr=7"),
        "wall",
        "inputs=re,pr,y_plus&lock=re&plots=velocity,temperature",
        "Re is locked here. Change Pr: which profile moves, and which does not?",
    ),
    (
        Example("The entrance", "re=5e4&x=1"),
        "entrance",
        "inputs=re,x&plots=drawing,local&results=none",
        "How far from the inlet is α within 5 % of its developed value?",
    ),
    (
        Example("Liquid metals", "re=1e5&pr=0.02"),
        "metal",
        "inputs=none&plots=psi,nusselt&results=none",
        "A frame can also be a plain figure, with no inputs and no results.",
    ),
    (
        Example("An exercise", "t_in=25&t_out=60&t_wall=90"),
        "tube",
        "plots=drawing,temperature&exercise=length,heat_rate",
        "Water is to be heated in a tube. Work it out on paper, and check your answers here.",
    ),
)


def sections() -> list[tuple[str, str, str]]:
    return [
        (example.title, text, frame_snippet(example.title, f"index.html{address(view, example)}&embed=1&{options}"))
        for example, view, options, text in _SECTIONS
    ]
