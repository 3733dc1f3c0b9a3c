"""Numbers and users' words as text."""

import math

SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def plain(name: str) -> str:
    """A name without its case, spacing and punctuation."""
    return "".join(filter(str.isalnum, name.casefold()))


def quoted(value: object, limit: int = 40) -> str:
    """A user's value for a message: short, on one line, and free of control characters."""
    text = str(value)
    shown = "".join(char if char.isprintable() else " " for char in text[:limit])
    return f"“{shown}{'…' if len(text) > limit else ''}”"


def brief(value: float, digits: int = 6) -> str:
    """A number as one would type it: 0.71, 2300, 5e4."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    scientific = f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    plain = repr(float(scientific)).removesuffix(".0")
    if 1e-3 <= abs(value) < 1e4 or (1e4 <= abs(value) < 1e15 and len(plain) < len(scientific)):
        return plain
    return scientific


def exact(value: float) -> str:
    """Like `brief`, with as many digits as it takes to read the same number back."""
    return next(text for digits in (15, 16, 17) if float(text := brief(value, digits)) == value)


def figures(value: float, digits: int = 4) -> str:
    """A result to so many significant figures: 118.6, 0.5478, 97 530, 1.234×10⁶."""
    if not math.isfinite(value):
        return "—"
    if value == 0:
        return "0"
    rounded = f"{value:.{digits - 1}e}"
    mantissa, exponent = rounded.split("e")
    power = int(exponent)
    if -4 < power < 6:
        text = f"{float(rounded):{',' if power > 3 else ''}.{max(digits - 1 - power, 0)}f}".replace(",", "\u202f")
    else:
        text = f"{mantissa}×10{str(power).translate(SUPERSCRIPTS)}"
    return text.replace("-", "−")
