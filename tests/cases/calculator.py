"""Redoes a worked solution's arithmetic, as a student's calculator would."""

import math
import re

import pytest

_SIGNS = {
    "×10": "e",
    "−": "-",
    "×": "*",
    "^": "**",
    "π": "pi",
    "[": "(",
    "]": ")",
    "²": "**2",
    "\u202f": "",
    "√": "sqrt",
}
_FUNCTIONS = {"pi": math.pi, "exp": math.exp, "ln": math.log, "lg": math.log10, "sqrt": math.sqrt, "tanh": math.tanh}


def _python(text):
    text = re.sub(
        r"×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda m: "e" + m[1].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")), text
    )
    text = re.sub(r"ln ([\d.]+)", r"ln(\1)", text.replace("log₁₀", "lg").replace("ln (", "ln("))
    for ours, theirs in _SIGNS.items():
        text = text.replace(ours, theirs)
    return text


def arithmetic_checked(steps):
    """How many steps have their numbers put in. Each of those must give the value that it states."""
    checked = 0
    for _, text in steps:
        parts = _python(text.split(", ")[0]).split(" = ")
        if len(parts) > 2 and not re.search(r"[A-Zα-ω]", parts[-2]) and ":" not in text and "At (" not in text:
            assert eval(parts[-2], _FUNCTIONS) == pytest.approx(float(parts[-1].split()[0]), rel=2e-3), text
            checked += 1
    return checked
