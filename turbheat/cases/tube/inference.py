"""The choices of the `tube` view that follow from the inputs that are given, and the library's arguments."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

import numpy as np

from turbheat.base.errors import InputError
from turbheat.base.messages import Message, input_names
from turbheat.base.text import plain
from turbheat.convection.arguments import SPEEDS
from turbheat.fluids.fluid import ATMOSPHERE
from turbheat.inputs.declared import Choice, Input, Values, in_kelvin
from turbheat.inputs.shared import fluid_arguments
from turbheat.tube.arguments import CHOICES, FLUXES, LIMITS

Given = Mapping[str, object]
WALLS = {"temperature": "Temperature", "flux": "Heat flux", "outside": "Surroundings", "none": "No heating"}
SHAPES = {"round": "Round", "rectangle": "Rectangle", "annulus": "Annulus"}
_LOADS = {"t_wall", *FLUXES, "flux_shape", "t_wall_out", "t_outside"}
_LAYERS = {"fouling", "wall_thickness", "wall_material", "wall_k"}


def _chosen(given: Given, name: str) -> str | None:
    """The option of `wall` or `shape`, which are read after the unknown. A bad one is refused then."""
    with suppress(InputError):
        return Choice(name, "", {"wall": WALLS, "shape": SHAPES}[name]).parse(given.get(name, ""))
    return None


def is_saturated_steam(fluid: object) -> bool:
    return plain(str(fluid)) == plain("saturated steam")


def unknown(given: Given, _: Values) -> str:
    """With a result among the inputs, the unknown is the one thing that is left out."""
    if is_saturated_steam(given.get("fluid")):
        return "condensate"
    target = next((name for name in ("t_out", "pressure_drop", "t_wall_out") if name in given), None)
    if target is None:
        return "pressure_drop" if _chosen(given, "wall") == "none" else "t_out"
    has_flux = not given.keys().isdisjoint(FLUXES)
    load = "heat_flux" if _chosen(given, "wall") == "flux" or given.keys() & {"flux_shape", "t_wall_out"} else "t_wall"
    present = {
        "length": "length" in given,
        "flow": not given.keys().isdisjoint(SPEEDS),
        "diameter": bool(given.keys() & {"diameter", "pipe_size", "width", "height"})
        or _chosen(given, "shape") == "rectangle",
        load: has_flux or bool(given.keys() & {"t_wall", "t_outside"}) or _chosen(given, "wall") == "outside",
    }
    if target == "pressure_drop":
        present = {name: present[name] for name in ("flow", "diameter", "length")}
    elif target == "t_out" and "t_wall_out" in given:  # readings, whose heat may be what the fluid gained
        present[load] = True
    missing = [name for name, is_given in present.items() if not is_given]
    if target == "t_out" and len(missing) > 1 and "length" not in missing:
        text = (
            "Too little is given. With both {input.length} and {input.t_out}, one of {missing} can be found: give the "
            "others, or leave out {input.length} or {input.t_out}."
        )
        raise InputError(Message(text, missing=input_names(missing, ", ")), "find")
    if missing:
        return missing[0]
    if target == "t_out" and (not given.keys() & {"heat_flux", "power"} or "t_wall_out" in given):
        return "alpha"
    flux = [name for name in FLUXES if name in given and target != "pressure_drop"]
    names = input_names(["flow", "diameter", "length", target, *flux], " and ")
    measured = Message(", or add the measured {input.t_wall_out} to find α") if target == "t_out" else ""
    text = "Too much is given: {names}. Leave out the one to find{measured}."
    raise InputError(Message(text, names=names, measured=measured), "find")


def wall(given: Given, values: Values) -> str | None:
    if values["find"] == "alpha" and "t_wall" in given and given.keys() & {"heat_flux", "power"}:
        text = "Under a heat flux, give the wall's temperature at the outlet as {input.t_wall_out}."
        raise InputError(Message(text), "wall")
    if values["wall"] != "temperature" or "t_wall" in given:
        return None
    if "pressure_drop" in given or values["find"] == "pressure_drop":
        return "none"
    # A wall or fouling with nothing said of what lies beyond it has always meant surroundings.
    return "outside" if given.keys() & _LAYERS and given.keys().isdisjoint(_LOADS) else None


def shape(given: Given, _: Values) -> None:
    if "heated" in given and given.keys() & {"width", "height"}:
        text = "{input.heated} applies only where {input.shape} is annulus: a rectangle is heated on all four sides."
        raise InputError(Message(text), "heated")


def heat(given: Given, values: Values) -> str | None:
    return "balance" if values["find"] == "alpha" and given.keys().isdisjoint(FLUXES) else None


def model(given: Given, _: Values) -> str:
    return "hand" if "method" in given or "t_props" in given else "along"


def correction(given: Given, values: Values) -> str:
    return "standard" if values["model"] == "along" or "mu_wall" in given else "none"


def check_choices(values: Values) -> None:
    """Refuse choices that do not go together, and that the library would not hear of."""
    find, wall, known = values["find"], values["wall"], values.get("known")
    refusals = [
        (
            find == "diameter" and values["shape"] == "rectangle",
            "shape",
            "A rectangle has no diameter to find: choose another shape or another unknown.",
        ),
        (
            values.get("heat_given") == "balance" and find != "alpha",
            "heat_given",
            "The two temperatures give the heat only where α is to be found: give {input.heat_flux} or {input.power}.",
        ),
        (
            known == "t_wall_out" and "t_wall_out" not in values,
            "known",
            "The wall at the outlet can be given only with {input.heat_flux} or {input.power}, or to find the flux.",
        ),
        (
            known == "pressure_drop" and find == "heat_flux",
            "known",
            "The pressure drop gives the flow, the diameter or the length, but not the heat flux.",
        ),
        (find == "alpha" and wall == "none", "wall", "A tube that is not heated has no α to find."),
    ]
    for is_so, name, text in refusals:
        if is_so:
            raise InputError(Message(text), name)


def arguments(inputs: Sequence[Input], values: Values) -> Values:
    """The arguments of `tube.solve`, or of `tube.steam_line`."""
    names = {*LIMITS, *CHOICES, "method", "outside_fluid", "wall_material", "insulation_material"}
    found = {name: value for name, value in in_kelvin(inputs, values).items() if name in names}
    if values.get("pipe_size", "none") != "none":
        found["pipe_size"] = values["pipe_size"]
    if values["find"] == "condensate":
        del found["wall"]
        return {"pressure": ATMOSPHERE} | found
    if values["wall"] != "outside":  # then a wall or fouling counts only if there is some
        absent = set() if np.any(found.get("wall_thickness")) else _LAYERS - {"fouling"}
        absent |= set() if np.any(found.get("fouling")) else {"fouling"}
        found = {name: value for name, value in found.items() if name not in absent}
    # With no heating, any c_p and λ give the same flow.
    return found | fluid_arguments({"cp": 1e3, "k": 1.0} | values)
