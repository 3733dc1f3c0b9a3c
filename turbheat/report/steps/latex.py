"""A worked solution as LaTeX. It needs amsmath alone."""

import re
import unicodedata
from collections.abc import Sequence

from turbheat.base.text import SUPERSCRIPTS
from turbheat.report.steps.working import Step, parts_of

_LOWERED = {chr(raised): chr(plain) for plain, raised in SUPERSCRIPTS.items()}
_SIGNS = {
    "×": r"\times ",
    "−": "-",
    "–": "-",
    "·": r"\cdot ",
    "∞": r"\infty ",
    "∫": r"\int ",
    "°": r"{}^\circ ",
    "µ": r"\mu ",
}
_SIGNS |= {
    "≈": r"\approx ",
    "≤": r"\le ",
    "≥": r"\ge ",
    "±": r"\pm ",
    "√": r"\surd ",
    "⁺": "^+",
    "′": "'",
    "\u202f": r"\,",
}
_SIGNS |= {"∑": r"\sum ", "∂": r"\partial ", "→": r"\to ", "₀": "_0", "₁": "_1", "₂": "_2", "<": "<", ">": ">"}
_ESCAPED = {sign: f"\\{sign}" for sign in "%&#${}"} | {"\\": r"\backslash ", "~": r"\sim "}
_ACCENTS = {"\u0304": r"\bar", "\u0305": r"\bar", "\u0307": r"\dot", "\u0302": r"\hat"}
_TOKEN = re.compile(
    r"(?P<group>[√^][(\[])|(?P<open>[(\[])|(?P<close>[)\]])|log₁₀|\^(?P<power>[\d.]+|\w)|_(?P<lowered>[^\W_⁰¹²³⁴-⁹]+|∞)"
    r"|(?P<raised>[⁻⁰¹²³⁴-⁹]+)|(?P<word>[A-Za-z]{2,})|(?P<marked>.[\u0300-\u0307])|.",
    re.DOTALL,
)


def as_latex(steps: Sequence[Step]) -> str:
    """The steps as a numbered list, with each equation on display."""
    lines = [r"\begin{enumerate}"]
    for step in steps:
        parts = parts_of(step)
        lines.append(rf"\item \textbf{{{_prose(step[0])}.}}")
        if parts["equation"]:
            sides = [_mathematics(side) for side in parts["equation"].split(" = ")]
            rows = r" \\ &= ".join([*sides[1:], rf"\text{{{_prose(parts['value'])}}}"])
            lines.append(rf"\begin{{align*}} {sides[0]} &= {rows} \end{{align*}}")
        if parts["remark"]:
            lines.append(_prose(parts["remark"]))
    return "\n".join([*lines, r"\end{enumerate}", ""])


def _mathematics(text: str) -> str:
    parts, closers = [], []
    for token in _TOKEN.finditer(text):
        if token["group"]:
            parts.append(r"\sqrt{" if token[0][0] == "√" else "^{")
            closers.append("}")
        elif token["open"]:
            parts.append(token[0])
            closers.append("")
        elif token["close"]:
            parts.append((closers.pop() if closers else "") or token[0])
        else:
            parts.append(_symbol(token))
    return "".join([*parts, *closers])


def _symbol(token: re.Match[str]) -> str:
    if token["power"] or token["raised"]:
        return f"^{{{''.join(_LOWERED.get(each) or _letter(each) for each in token['power'] or token['raised'])}}}"
    if token["lowered"]:
        return rf"_{{\mathrm{{{''.join(map(_letter, token['lowered']))}}}}}"
    if token["word"] and token[0] != "ln":
        return rf"\mathrm{{{token[0]}}}"
    return {"ln": r"\ln", "log₁₀": r"\log_{10}", "_": r"\_", "^": r"\hat{}"}.get(token[0]) or _letter(token[0])


def _letter(sign: str) -> str:
    """One character, with its accent, in mathematics."""
    if sign in _SIGNS or sign in _ESCAPED:
        return _SIGNS.get(sign) or _ESCAPED[sign]
    base, *marks = list(unicodedata.normalize("NFD", sign))
    if marks and marks[0] in _ACCENTS:
        return f"{_ACCENTS[marks[0]]}{{{_letter(base)}}}"
    name = unicodedata.name(base, "").replace("LAMDA", "LAMBDA").split()
    if name[:1] == ["GREEK"]:
        return f"\\{name[-1].title() if 'CAPITAL' in name else name[-1].lower()} "
    return sign


def _prose(text: str) -> str:
    """Words as they are, and whatever holds a sign or a Greek letter as mathematics."""

    def word(text: str) -> str:
        is_plain = all(
            unicodedata.name(each, "").startswith("LATIN") or each in "–-,.;:'“”()0123456789" for each in text
        )
        has_accent = any(mark in unicodedata.normalize("NFD", text) for mark in _ACCENTS)
        return text if is_plain and not has_accent else f"${_mathematics(text)}$"

    return " ".join(map(word, text.split(" ")))
