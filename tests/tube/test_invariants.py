"""What holds for every tube: seeded cases over each fluid, regime, wall condition, shape and model."""

import math
from itertools import product

import numpy as np
import pytest
from scipy import integrate

from tests.tube.marching import NAMES, marched
from turbheat.base.units import celsius, kelvin
from turbheat.cases import solve
from turbheat.convection.medium import Medium
from turbheat.fluids import FLUIDS
from turbheat.tube import marching

REGIMES = {"laminar": (100, 2000), "transitional": (2000, 4500), "turbulent": (5e3, 3e5)}
WALLS = ("temperature", "flux", "outside")


def between(random, low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def span(fluid):
    """In °C."""
    return [round(celsius(each), 9) for each in Medium(FLUIDS[fluid]).entering_at(293).limits]


def random_tube(fluid, regime, wall, plain=False):
    """Its bulk stays well inside the fluid's range."""
    random = np.random.default_rng(list(f"{fluid} {regime} {wall}".encode()))
    t_in, far = random.permutation(
        np.interp([random.uniform(0.1, 0.35), random.uniform(0.6, 0.9)], [0, 1], span(fluid))
    )
    inlet, diameter = Medium(FLUIDS[fluid]).near(kelvin(t_in)), between(random, 0.005, 0.1)
    flow, length = (
        between(random, *REGIMES[regime]) * math.pi * diameter * inlet.mu / 4,
        between(random, 5, 300) * diameter,
    )
    inputs = {"fluid": fluid, "flow": flow, "diameter": diameter, "length": length, "t_in": t_in}
    if wall == "temperature":
        inputs["t_wall"] = far
    elif wall == "flux":
        by_the_bulk = 0.3 * flow * inlet.cp / (math.pi * diameter * length)
        by_the_wall = (2 if regime == "laminar" else 4) * inlet.k / diameter
        inputs["heat_flux"] = (far - t_in) * min(by_the_bulk, by_the_wall) / 2
    else:
        inputs |= {"t_outside": far, "wall_thickness": diameter / 10, "fouling": 1e-4}
        inputs |= (
            {"alpha_outside": between(random, 10, 1e4)} if far < -90 or random.random() < 0.5 else {"emissivity": 0.8}
        )
        inputs["t_outside"] = far if "alpha_outside" in inputs else min(far, 990)
    if not plain:
        inputs |= [{}, {}, {"entrance": "combined"}, {"roughness": diameter / 100}, {"core": diameter / 3}][
            random.integers(5)
        ]
    return inputs


def cases(fluids=FLUIDS):
    """Each fluid in each regime, with the wall conditions taking turns."""
    pairs = enumerate(product(fluids, REGIMES))
    return [(fluid, regime, WALLS[(index + index // 3) % 3]) for index, (fluid, regime) in pairs]


every_tube = pytest.mark.parametrize(("fluid", "regime", "wall"), cases())
both_models = pytest.mark.parametrize("model", ["along", "hand"])


def swept(inputs, name, factors):
    case = solve("tube", **inputs)
    results = case.many(case.values | {name: case.values[name] * factors}, name)
    return {each.name: each.value for each in results}


def has_one_hand_solution(inputs):
    """Where the properties vary so much that the hand balance folds, it has to jump from one branch to another."""
    viscosities = [
        Medium(FLUIDS[inputs["fluid"]]).near(kelvin(inputs[name])).mu for name in inputs if name.startswith("t_")
    ]
    return max(viscosities) < 3 * min(viscosities)


@every_tube
@both_models
@pytest.mark.parametrize("name", ["flow", "length"])
def test_more_flow_or_length_never_gives_less_heat_and_nothing_jumps(fluid, regime, wall, model, name):
    inputs = random_tube(fluid, regime, wall) | {"model": model}
    factors = np.geomspace(0.8, 2.2, 60)
    found = swept(inputs, name, factors)
    steps = {key: np.diff(np.log(np.abs(found[key]))) for key in ("heat_rate", "alpha", "re", "friction")}
    if name == "flow" and wall != "flux":
        # The exception: a liquid that is heated thins, and a gas that is cooled gets less viscous, so that their Re
        # rises along the tube. More flow changes their temperature less, and so may put off or undo their transition.
        is_lifted = (
            (np.diff(np.log(factors)) > steps["re"] + 1e-4) & (found["re"][1:] > 1000) & (found["re"][1:] < 6000)
        )
        steps["heat_rate"] = np.where(is_lifted, np.abs(steps["heat_rate"]), steps["heat_rate"])
    assert steps["heat_rate"].min() > -1e-5
    if model == "along" or has_one_hand_solution(inputs):
        for key, each in steps.items():  # a jump stands out from both of its neighbours
            assert np.all(np.abs(each[1:-1]) < 2 * np.maximum(np.abs(each[2:]), np.abs(each[:-2])) + 2e-3), key


@every_tube
@both_models
def test_the_outlet_gives_back_the_length_and_the_flow(fluid, regime, wall, model):
    inputs = random_tube(fluid, regime, wall) | {"model": model}
    t_out = solve("tube", **inputs).value("t_out")
    if abs(t_out - inputs.get("t_wall", inputs.get("t_outside", math.inf))) < 1e-3:  # too close to tell lengths apart
        inputs["length"] /= 30
        t_out = solve("tube", **inputs).value("t_out")
    for name in ("length", "flow"):
        answer = solve("tube", **inputs | {name: None, "t_out": t_out}).solution
        assert min(abs(each / inputs[name] - 1) for each in (getattr(answer, name), *answer.others)) < 1e-3, name


@every_tube
@both_models
def test_the_mean_is_the_integral_of_the_local_and_the_wall_gives_the_heat(fluid, regime, wall, model):
    case = solve("tube", **random_tube(fluid, regime, wall), model=model)
    solution = case.solution.balance
    alpha, lengths = solution.each_cell(solution.cells.alpha)[0], np.diff(solution.edges)[0]
    assert alpha @ lengths / lengths.sum() == pytest.approx(case.value("alpha"), rel=1e-6)
    if model == "along":
        flux = alpha * (solution.cells.wall.t_wall - solution.cells.t_bulk)[0]
        medium, flow = solution.tube.passage.medium, case.value("flow")
        temperatures = kelvin(np.linspace(case.values["t_in"], case.value("t_out"), 201))
        enthalpy = flow * integrate.simpson(medium.at(temperatures, "t").cp + 0 * temperatures, x=temperatures)
        assert flux @ lengths * solution.tube.passage.section.perimeter == pytest.approx(enthalpy, rel=2e-3)
        assert case.value("heat_rate") == pytest.approx(enthalpy, rel=1e-4)


@every_tube
def test_it_is_converged_to_a_tenth_of_a_per_cent(fluid, regime, wall, monkeypatch):
    inputs = random_tube(fluid, regime, wall)

    def numbers():
        case = solve("tube", **inputs)
        drops = case.solution.friction_drop
        return [case.value("heat_rate"), case.value("alpha"), drops, case.value("t_wall_out") - inputs["t_in"]]

    usual = numbers()
    monkeypatch.setattr(marching, "CELLS", 1000)
    monkeypatch.setattr(marching, "FEW_CELLS", 200)
    assert usual == pytest.approx(numbers(), rel=1e-3)


@pytest.mark.parametrize(
    ("fluid", "regime", "wall"), [(*case[:2], WALLS[index % 2]) for index, case in enumerate(cases(NAMES))]
)
def test_it_agrees_with_scipy_and_coolprop(fluid, regime, wall):
    inputs = random_tube(fluid, regime, wall, plain=True)
    if regime != "turbulent" and not FLUIDS[fluid].gas:  # such an entrance is tested against marching over the radius
        inputs["entrance"] = "none"
    case = solve("tube", **inputs)
    t_out, t_wall, alpha, drop = marched(**inputs, span=span(fluid), is_gas=FLUIDS[fluid].gas)
    ours = [case.value(name) - inputs["t_in"] for name in ("t_out", "t_wall_out")]
    assert [*ours, case.value("alpha")] == pytest.approx(
        [t_out - inputs["t_in"], t_wall - inputs["t_in"], alpha], rel=0.01
    )
    assert case.value("pressure_drop") == pytest.approx(drop, abs=0.01 * case.solution.friction_drop)


# Integrated independently with Gnielinski's law, Filonenko's f and CoolProp, with no entrance effect.
@pytest.mark.parametrize(
    ("fluid", "flow", "diameter", "length", "t_in", "wall", "correction", "t_out", "drop"),
    [
        ("water", 2, 0.04, 4, 30, {"t_wall": 90}, "none", 51.79, None),
        ("water", 2, 0.04, 4, 30, {"t_wall": 90}, "standard", 53.37, None),
        ("air", 0.01, 0.025, 1, 20, {"t_wall": 400}, "none", 184.8, 422),
        ("air", 0.01, 0.025, 1, 20, {"t_wall": 400}, "standard", 151.6, None),
        ("air", 0.01, 0.025, 10, 600, {"t_wall": 20}, "none", 22.04, 1667),
        ("air", 0.01, 0.025, 10, 600, {"t_wall": 20}, "standard", 22.04, 1667),
        ("water", 0.04, 0.01, 4, 90, {"heat_flux": -85e3}, "none", 26.22, None),
    ],
)
def test_reference_tubes(fluid, flow, diameter, length, t_in, wall, correction, t_out, drop):
    sizes = {"flow": flow, "diameter": diameter, "length": length, "t_in": t_in}
    case = solve("tube", fluid=fluid, **sizes, **wall, wall_correction=correction, entrance="none")
    assert case.value("t_out") == pytest.approx(t_out, abs=0.1)
    assert drop is None or case.value("pressure_drop") == pytest.approx(drop, rel=0.03)
    assert case.value("t_wall_out") == pytest.approx(wall.get("t_wall", -4.8), abs=0.1)


@pytest.mark.parametrize("wall", [{"t_wall": 80}, {"heat_flux": 1e4}, {"t_outside": 0, "alpha_outside": 500}])
@pytest.mark.parametrize("flow", [0.01, 0.05, 1])
def test_with_constant_properties_the_two_models_agree(wall, flow):
    inputs = {"rho": 1000, "cp": 4200, "k": 0.6, "mu": 0.001, "diameter": 0.02, "flow": flow, **wall}
    # With a resistance outside, the mean of U is not the U of the mean α, unless α is uniform.
    # A named turbulent law is the same at any wall, where laminar flow would feel that the flux is nearly uniform.
    inputs |= {"entrance": "none", "method": "dittus_boelter"} if "t_outside" in wall else {"inlet": "developed"}
    one, other = (solve("tube", **inputs, model=model).results for model in ("along", "hand"))
    assert [float(one[name].value) for name in one] == pytest.approx(
        [float(other[name].value) for name in one], rel=1e-5
    )
