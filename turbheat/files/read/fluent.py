"""The .xy file that Ansys Fluent writes for a plot. Its layout is known from memory, and not from a file of Fluent's.

(title "Surface Nusselt Number")
(labels "Position" "Surface Nusselt Number")

((xy/key/label "wall")
0.02    152.0
)
"""

import re

_LABELS = re.compile(r'\s*\(labels\s+"([^"]*)"\s+"([^"]*)"\s*\)\s*')
_ZONE = re.compile(r'\s*\(\(xy/key/label\s+"([^"]*)"\s*\)\s*')


def as_table(text: str) -> str:
    """The same lines as a table with tabs, whose last column is the zone. Any other text is returned as it is."""
    if "(xy/key/label" not in text[:1000]:
        return text
    lines, zone = [], ""
    for line in text.lstrip("\ufeff").splitlines():
        if labels := _LABELS.fullmatch(line):
            lines.append(f"{labels[1]}\t{labels[2]}\tZone")
            continue
        if opening := _ZONE.fullmatch(line):
            zone = opening[1]
        lines.append("" if line.strip()[:1] in ("", "(", ")") else "\t".join([*line.split(), zone]))
    return "\n".join(lines)
