"""A workbook's cell as the text that its author sees, but with all of a number's digits."""

import re
from datetime import datetime, time
from functools import lru_cache
from typing import Any

from turbheat.files.read.grids import Stored

_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")  # how a workbook stores a control character
# A format's literal text, quoted or escaped; what shows nothing, such as [Red] or _); or one sign.
_PIECE = re.compile(r'"(?P<text>[^"]*)"|\\(?P<sign>.)|\[[^\]]*\]|[_*].|(?P<code>(?i:general)|[Ee][+-]|.)')
_DIGITS = ("0", "#", "?", "general", "e+", "e-")
_THOUSANDS = ("k", "K", "M")  # after a scaled number, as in 50K, these are no units


def cell_text(cell: Any) -> str:
    """The text of one of openpyxl's cells. A number keeps the per cent sign, the scale and the unit of its format."""
    value = cell.value
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ")
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = _ESCAPED.sub(lambda code: chr(int(code[1], 16)) if code[1] < "0020" else code[0], str(value))
        return text.replace("\r\n", "\n").strip()
    scale, unit = _shown_as(cell.number_format)
    return Stored(f"{value * scale:.15g}{unit if unit == '%' else f' {unit}'}".strip())


@lru_cache(maxsize=256)
def _shown_as(number_format: str) -> tuple[float, str]:
    """The factor on a number and its unit, by the format's first section. A comma at the end divides by 1000."""
    scale, after, is_per_cent = 1.0, "", False
    for piece in _PIECE.finditer(number_format):
        code = (piece["code"] or "").lower()
        if code == ";":
            break
        if code in _DIGITS:
            scale, after = 1.0, ""
        elif code == "," and not after:
            scale /= 1000
        elif code == "%":
            is_per_cent = True
        else:
            after += piece["text"] or piece["sign"] or piece["code"] or ""
    unit = after.strip()
    if is_per_cent:
        return 100 * scale, "%"
    if scale != 1 and unit in _THOUSANDS:
        return 1.0, ""
    return scale, unit if unit == "%" or any(map(str.isalpha, unit)) else ""
