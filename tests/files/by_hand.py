"""A fluid and a tube that make the arithmetic easy, and a calculator for worked steps."""

import math
import re

import pytest

from turbheat.files.rig.steps import worked_run

# ρ, c_p, λ and μ that make the arithmetic easy, in a tube whose area is 0.1 m².
SIMPLE = {"rho": "1000", "cp": "4000", "k": "0.5", "mu": "0.001", "diameter": "0.02", "length": str(5 / math.pi)}


def check_steps(data, system):
    """Redo each step of the first run from its own numbers, and return how many there were."""
    signs = str.maketrans({"×": "*", "−": "-", "[": "(", "]": ")", "\u202f": ""})
    digits, checked = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"), 0
    for _, step in worked_run(data, 0, system):
        *_, sum_, value = re.sub("×10([⁻⁰-⁹¹²³]+)", lambda e: "e" + e[1].translate(digits), step).split(" = ")
        sum_ = re.sub(r"\|(.*)\|", r"abs(\1)", sum_.translate(signs).replace("²", "**2").replace("⁴", "**4"))
        if re.fullmatch(r"([-+*/()\d.e π]|ln|abs|√)+", sum_):
            found, shown = (
                eval(sum_.replace("√", "sqrt"), {"sqrt": math.sqrt, "π": math.pi, "ln": math.log}),
                value.translate(signs).split()[0].rstrip(","),
            )
            assert found == pytest.approx(float(shown), rel=1e-3, abs=1e-4), step
            checked += 1
    return checked
