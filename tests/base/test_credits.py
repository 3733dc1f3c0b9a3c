"""A result's basis names the methods that it rests on, so that they can be cited."""

from turbheat import developed, developing, duct, entrance, exchanger, friction, outside, pipe, tube
from turbheat.base.solutions import quietly
from turbheat.cases import solve
from turbheat.page.content import applying
from turbheat.solvers.developing.pipe import developing_nusselt

WATER = {"fluid": "water", "flow": 0.3, "t_in": 350, "diameter": 0.02, "length": 4}


def test_a_tube_in_still_air_rests_on_the_laws_of_both_films_and_on_no_other():
    validity = tube.solve(**WATER, t_outside=290, emissivity=0.9).validity
    assert {pipe.gnielinski, entrance.length_factor} <= set(validity["alpha"].methods)
    assert friction.darcy in validity["pressure_drop"].methods
    assert validity["alpha_outside"].methods == (outside.churchill_chu,)


def test_an_exchanger_rests_on_the_law_of_its_annulus_too():
    with quietly():
        solution = exchanger.solve(**WATER, outer_fluid="water", outer_flow=0.5, outer_t_in=290, outer_diameter=0.035)
    assert {pipe.gnielinski, duct.annulus} <= set(solution.validity["heat_rate"].methods)


def test_an_entrance_rests_on_the_solver():
    solution = developing.solve(developed.solve(re=5e4, pr=0.7), x=2)
    assert solution.validity["nu"].methods == (pipe.gnielinski, developing_nusselt)


def test_the_page_credits_them():
    assert developing_nusselt.key in applying(solve("entrance"))
    assert {entrance.length_factor.key, friction.darcy.key} <= set(applying(solve("tube")))
