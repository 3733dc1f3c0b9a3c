"""Numbers as people type them."""

import re
import unicodedata
from typing import Literal

from turbheat.base.text import SUPERSCRIPTS

Decimal = Literal[".", ",", "either"] | None
MAX_LENGTH = 100

_PLAIN = re.compile(r"-?\d{1,17}(\.\d{1,20})?([eE][+-]?\d{1,3})?", re.ASCII)
_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[.,]?\d(?:[\d.,]|[ '’_](?=\d))*)"
    # In a link, the plus of 1e+5 arrives as a space.
    r"(?:[eE](?P<e>[+\- ]?\d+)| ?[x×*·] ?10(?:\^|\*\*)(?P<times>[+-]?\d+)|(?:\^|\*\*)(?P<power>[+-]?\d+))?",
    re.ASCII,
)
# As pipes are sized: 3/4 in, 1 1/2", 1-1/2 in.
_INCHES = re.compile(r"(?:(\d{1,3})[ -])?(\d{1,2})[/⁄]([1-9]\d?) ?(in.*|[\"″”])", re.ASCII | re.IGNORECASE)
_VULGAR = re.compile(" ?([¼½¾⅛⅜⅝⅞])")
_RAISED = re.compile("(?<=10)⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
# Typographic minus signs, and the full-width forms of East Asian keyboards.
_ASCII = {ord("−"): "-", ord("–"): "-"} | {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_LOWERED = {raised: plain for plain, raised in SUPERSCRIPTS.items()}


class AmbiguousNumberError(ValueError):
    """A number such as 50,000, whose comma may mark decimals or thousands. The message says how to write each."""


def split_number(text: str, decimal: Decimal = None) -> tuple[float, str]:
    """The number that `text` starts with, and the rest, such as a unit. Raises ValueError if there is none.

    `decimal` is the decimal mark, where a file has shown which it uses. With "either", 50.000 is ambiguous too.
    """
    if _PLAIN.fullmatch(text) and (decimal in (None, ".") or "." not in text):
        return float(text), ""
    if len(text) > MAX_LENGTH:
        raise ValueError
    text = " ".join(text.translate(_ASCII).split())
    spelled = _VULGAR.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[1]), text).strip()
    if inches := _INCHES.fullmatch(spelled):
        whole, above, below, unit = inches.groups()
        return int(whole or 0) + int(above) / int(below), unit if unit[0].isalpha() else "in"
    text = _RAISED.sub(lambda raised: "^" + raised[0].translate(_LOWERED), text)
    if not (match := _NUMBER.match(text)):
        raise ValueError
    exponent = match["e"] or match["times"]
    digits = _plain_digits(match["digits"], decimal, scientific=bool(exponent))
    if match["power"]:
        if digits != "10":
            raise ValueError
        digits, exponent = "1", match["power"]
    return float(f"{match['sign']}{digits}e{(exponent or '0').strip()}"), text[match.end() :].strip()


def _plain_digits(digits: str, decimal: Decimal, scientific: bool) -> str:
    """The digits without grouping, and with a point for the decimal mark."""
    marks = [char for char in digits if char in ".,"]
    mark = marks[-1] if marks and marks.count(marks[-1]) == 1 else ""
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits) and not scientific:
        if decimal == "either" or (decimal is None and mark == ","):
            thousands, fraction = digits.replace(mark, ""), digits.replace(mark, ".").rstrip("0").rstrip(".")
            fraction += "0" * (len(fraction.partition(".")[2]) == 3 and decimal == "either")
            raise AmbiguousNumberError(f"write {thousands} or {fraction}")
        if decimal not in (None, mark):
            mark = ""
    whole, fraction = digits.rsplit(mark, 1) if mark else (digits, "")
    grouped = re.fullmatch(r"\d*|[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*", whole)
    if not grouped or not re.fullmatch(r"\d*|(\d{3} )+\d{1,3}", fraction):
        raise ValueError
    return re.sub(r"\D", "", whole) + (f".{fraction.replace(' ', '')}" if fraction else "")
