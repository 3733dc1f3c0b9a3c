import pytest

from turbheat.cases import compute
from turbheat.cases.views import VIEWS, read_link
from turbheat.inputs.links import write_link

# Links as this release writes them. Each must open in every later one, with these values.
STORED = {
    "?view=pipe&re=5e4&pr=0.71": {"re": 5e4, "pr": 0.71},
    "?view=entrance&re=5e4&pr=0.71&x=1&fluid=none&reference=mean&graetz=off&wall=temperature": {"reference": "mean"},
    "?view=metal&temperature=400&diameter=0.02&velocity=3&y=0.2&fluid=sodium&given=velocity&family=pr": {"velocity": 3},
    "?view=wall&re=1e6&pr=7&y_plus=100&fluid=none&embed=1&inputs=re,pr&lock=re&plots=velocity": {"y_plus": 100},
    "?view=plate&re=2e5&pr=1&re_transition=1e5&fluid=none&wall=flux&law=farakhov_laptev": {"re_transition": 1e5},
    "?view=tube&flow=2&diameter=0.04&t_in=0&heat_flux=2000&t_out=60&roughness=0&fluid=air&given=flow&wall=flux"
    "&find=length&units=us&method=recommended&entrance=none": {"t_in": 0, "heat_flux": 2000},
    "?view=validation&eddy_viscosity=cess&pr_t=constant": {"pr_t": "constant"},
}


@pytest.mark.parametrize(("query", "values"), STORED.items())
def test_a_stored_link_opens_whole(query, values):
    link = read_link(query)
    assert link.notices == []
    assert values.items() <= link.values.items()


@pytest.mark.parametrize("view", VIEWS)
def test_a_written_link_carries_every_input(view):
    answer = compute(view)
    assert set(read_link(answer["link"]).given) == set(answer["inputs"])


def test_a_link_restores_its_numbers_exactly():
    values = read_link("view=pipe").values | {"re": 1e5 / 3, "pr": 0.1 + 0.2}
    assert read_link(write_link(VIEWS["pipe"], values)).values == values


@pytest.mark.parametrize("text", ["5e4", "5E+4", "5E%2B4", "50%20000", "50+000"])
def test_spellings(text):
    assert read_link(f"?view=metal&re={text}&pr=0,03").values.items() >= {"re": 5e4, "pr": 0.03}.items()


@pytest.mark.parametrize(
    ("fault", "says"),
    [
        ("re=50,000", "re is ambiguous"),
        ("re=50.000", "re is ambiguous"),
        ("re=", "re must be a number from 0.001 to 1e10, not empty. 5e4 is used instead."),
        ("re=" + "9" * 1_000_000, "re must be"),
        ("colour=red", "“colour” is not an input"),
        ("view=pipes", "view must be one of"),
        ("wall=hot", "wall must be one of flux, temperature"),
        ("embed=yes", "embed must be 0 or 1"),
        ("plots=nusselt,nope", "“nope” is ignored"),
        ("pr=2", "“pr” is in the link more than once"),
    ],
    ids=lambda text: text[:20],
)
def test_a_fault_is_named_and_the_rest_loads(fault, says):
    link = read_link(f"?{fault}&pr=3")
    assert [says in notice and len(notice) < 400 for notice in link.notices] == [True]
    assert link.values["pr"] == 3


def test_a_megabyte_of_parameters_gives_a_few_notices():
    assert len(read_link("&".join(f"a{index}=1" for index in range(120_000))).notices) == 7


def test_only_a_view_with_a_drawing_can_enlarge_it():
    assert read_link("?view=tube&hall=drawing").options == {"hall": ["drawing"]}
    link = read_link("?view=validation&hall=drawing")
    assert (link.options, len(link.notices)) == ({}, 1)
