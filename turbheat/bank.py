"""A bank of tubes in a cross-flow. Re is on the velocity in the narrowest gap, and Re and Nu on a tube's diameter.

a and b are the pitches across and along the stream, in diameters, and n is the number of rows.
"""

import numpy as np

from turbheat.base import sources
from turbheat.base.arguments import Array, Floats, Layout
from turbheat.base.bands import Bands, constants_at
from turbheat.base.methods import method, names_in

_PITCHES = {"across": (1.25, 3), "along": (0.6, 3)}

# The factor on a deep bank's Nu, by the number of rows.
_ZUKAUSKAS_ROWS = (1, 2, 3, 4, 5, 7, 10, 13, 16, 20)
_ZUKAUSKAS_FACTORS = {
    "inline": (0.70, 0.80, 0.86, 0.90, 0.92, 0.95, 0.97, 0.98, 0.99, 1),
    "staggered": (0.64, 0.76, 0.84, 0.89, 0.92, 0.95, 0.97, 0.98, 0.99, 1),
}
_GRIMISON_FACTORS = {  # for 1 to 10 rows
    "inline": (0.64, 0.80, 0.87, 0.90, 0.92, 0.94, 0.96, 0.98, 0.99, 1),
    "staggered": (0.68, 0.75, 0.83, 0.89, 0.92, 0.95, 0.97, 0.98, 0.99, 1),
}
# Grimison's C and m, by a and then by b.
_GRIMISON: dict[str, dict[float, dict[float, tuple[float, float]]]] = {
    "inline": {
        1.25: {1.25: (0.348, 0.592), 1.5: (0.367, 0.586), 2: (0.418, 0.570), 3: (0.290, 0.601)},
        1.5: {1.25: (0.275, 0.608), 1.5: (0.250, 0.620), 2: (0.299, 0.602), 3: (0.357, 0.584)},
        2: {1.25: (0.100, 0.704), 1.5: (0.101, 0.702), 2: (0.229, 0.632), 3: (0.374, 0.581)},
        3: {1.25: (0.0633, 0.752), 1.5: (0.0678, 0.744), 2: (0.198, 0.648), 3: (0.286, 0.608)},
    },
    "staggered": {
        1.25: {1.25: (0.518, 0.556), 1.5: (0.451, 0.568), 2: (0.404, 0.572), 3: (0.310, 0.592)},
        1.5: {1: (0.497, 0.558), 1.25: (0.505, 0.554), 1.5: (0.460, 0.562), 2: (0.416, 0.568), 3: (0.356, 0.580)},
        2: {0.9: (0.446, 0.571), 1.125: (0.478, 0.565), 1.25: (0.519, 0.556), 1.5: (0.452, 0.568)}
        | {2: (0.482, 0.556), 3: (0.440, 0.562)},
        3: {0.6: (0.213, 0.636), 0.9: (0.401, 0.581), 1.125: (0.518, 0.560), 1.25: (0.522, 0.562)}
        | {1.5: (0.488, 0.568), 2: (0.449, 0.570), 3: (0.428, 0.574)},
    },
}


def diagonal_pitch(across: Floats, along: Floats) -> Floats:
    """Return the distance between neighbours in two rows of a staggered bank, in the unit of the pitches."""
    return np.sqrt(along**2 + (across / 2) ** 2)


def is_diagonal(across: Floats, along: Floats, layout: Layout) -> Array:
    """Whether the two diagonal gaps together are narrower than the gap within a row."""
    return np.asarray((layout == "staggered") & (2 * (diagonal_pitch(across, along) - 1) < across - 1))


def speed_ratio(across: Floats, along: Floats, layout: Layout) -> Floats:
    """Return the velocity in the narrowest gap over that ahead of the bank."""
    return across / np.where(is_diagonal(across, along, layout), 2 * (diagonal_pitch(across, along) - 1), across - 1)


def void_fraction(across: Floats, along: Floats) -> Floats:
    """Return Gnielinski's ψ."""
    return 1 - np.pi / (4 * across * np.minimum(along, 1))


@method(
    "A single row",
    equation=(
        r"\mathrm{Nu}_l = 0.3 + \sqrt{\mathrm{Nu}_{lam}^2 + \mathrm{Nu}_{turb}^2},"
        r"\quad \mathrm{Nu}_{lam} = 0.664\,\mathrm{Re}_l^{1/2}\,\mathrm{Pr}^{1/3}",
        r"\mathrm{Nu}_{turb} = \frac{0.037\,\mathrm{Re}_l^{0.8}\,\mathrm{Pr}}"
        r"{1 + 2.443\,\mathrm{Re}_l^{-0.1}\,(\mathrm{Pr}^{2/3} - 1)}",
    ),
    valid={"re": (10, 1e6), "pr": (0.6, 1000)},
    source=sources.GNIELINSKI_BANKS,
    colour="grey",
    limits="Here alone, Re and Nu are on the length l = π D/2, and Re on the approaching velocity over ψ.",
)
def single_row(re: Floats, pr: Floats) -> Floats:
    """Mean Nu of one row of tubes, on which Gnielinski's law for a bank is built."""
    divisor = np.maximum(1 + 2.443 * re**-0.1 * (pr ** (2 / 3) - 1), 0.2)  # it has a pole, far outside the range
    return 0.3 + np.sqrt((0.664 * np.sqrt(re) * np.cbrt(pr)) ** 2 + (0.037 * re**0.8 * pr / divisor) ** 2)


@method(
    "Arrangement of the tubes",
    equation=(
        r"f = 1 + \frac{0.7\,(b/a - 0.3)}{\psi^{1.5}\,(b/a + 0.7)^2} \text{ (in line)},"
        r"\quad f = 1 + \frac{2}{3b} \text{ (staggered)},\quad \psi = 1 - \frac{\pi}{4\,a \min(b, 1)}",
        r"F = f \text{ from 10 rows},\quad F = [1 + (n - 1) f]/n \text{ below}",
    ),
    valid={},
    source=sources.GNIELINSKI_BANKS,
    colour="grey",
)
def arrangement(across: Floats, along: Floats, rows: Floats, layout: Layout = "inline") -> Floats:
    """The factor by which a bank's Nu exceeds that of a single row."""
    deep = 1 + 2 / (3 * along)
    if layout == "inline":
        deep = 1 + 0.7 * (along / across - 0.3) / (void_fraction(across, along) ** 1.5 * (along / across + 0.7) ** 2)
    return np.where(rows < 10, (1 + (rows - 1) * deep) / rows, deep)


def row_reynolds(re: Floats, across: Floats, along: Floats, layout: Layout) -> Floats:
    """Return the Re that `single_row` takes, from that on the diameter and the narrowest gap."""
    return re * np.pi / 2 / (speed_ratio(across, along, layout) * void_fraction(across, along))


def wall_factor(prandtl_ratio: Floats) -> Floats:
    """Return Gnielinski's K, for a liquid that is heated or cooled."""
    return prandtl_ratio ** np.where(prandtl_ratio > 1, 0.25, 0.11)


@method(
    "Gnielinski",
    equation=(
        r"\mathrm{Nu} = \frac{2}{\pi}\,K\,F\,\mathrm{Nu}_l(\mathrm{Re}_l),"
        r"\quad \mathrm{Re}_l = \frac{\pi}{2\psi}\,\frac{u_\infty}{u_{max}}\,\mathrm{Re}",
        r"K = (\mathrm{Pr}/\mathrm{Pr}_w)^{0.25} \text{ (heated)},"
        r"\quad (\mathrm{Pr}/\mathrm{Pr}_w)^{0.11} \text{ (cooled)}",
    ),
    valid={"re": (10, 7e5), "pr": (0.6, 1000), "across": (1.1, 6), "along": (0.6, 6)},
    source=sources.GNIELINSKI_BANKS,
    colour="blue",
    limits="At the mean bulk temperature, with the law of a single row and the factor for the arrangement. It has no "
    "steps in Re. The source's range is Re_l from 10 to 1e6; the ranges here are turbheat's.",
)
def gnielinski(
    re: Floats,
    pr: Floats,
    across: Floats,
    along: Floats,
    rows: Floats,
    layout: Layout = "inline",
    prandtl_ratio: Floats = 1,
) -> Floats:
    """Mean Nu of a bank of tubes, from that of a single row."""
    row = single_row.formula(row_reynolds(re, across, along, layout), pr)
    return 2 / np.pi * wall_factor(prandtl_ratio) * arrangement.formula(across, along, rows, layout) * row


def zukauskas_constants(re: Floats, across: Floats, along: Floats, rows: Floats, layout: Layout) -> list[Floats]:
    """Return F, C and m of Žukauskas's law."""
    bands: Bands = [(0, 0.8, 0.4), (100, 0.51, 0.5), (1e3, 0.27, 0.63), (2e5, 0.021, 0.84)]
    if layout == "staggered":
        scale = np.where(across > 2 * along, 0.4, 0.35 * (across / along) ** 0.2)
        bands = [(0, 0.9, 0.4), (100, 0.51, 0.5), (1e3, scale, 0.6), (2e5, 0.022, 0.84)]
    return [np.interp(rows, _ZUKAUSKAS_ROWS, _ZUKAUSKAS_FACTORS[layout]), *constants_at(re, bands)]


@method(
    "Žukauskas",
    equation=r"\mathrm{Nu} = F\,C\,\mathrm{Re}^m\,\mathrm{Pr}^{0.36}\,(\mathrm{Pr}/\mathrm{Pr}_w)^{1/4}",
    valid={"re": (10, 2e6), "pr": (0.65, 500)},
    source=sources.ZUKAUSKAS_1972,
    colour="green",
    limits="At the mean bulk temperature, within 15 %. C and m are tabulated by Re and the layout, and F by the rows. "
    "They are those of 1972, as in Incropera; Çengel has a later set, which differs below Re = 1000 and above 2e5. Nu "
    "jumps between the bands. The range of Pr is widened from 0.7 for hot air and helium.",
)
def zukauskas(
    re: Floats,
    pr: Floats,
    across: Floats,
    along: Floats,
    rows: Floats,
    layout: Layout = "inline",
    prandtl_ratio: Floats = 1,
) -> Floats:
    """Mean Nu of a bank of tubes, by the table of most textbooks."""
    factor, scale, power = zukauskas_constants(re, across, along, rows, layout)
    return factor * scale * re**power * pr**0.36 * prandtl_ratio**0.25


def grimison_constants(across: Floats, along: Floats, rows: Floats, layout: Layout) -> list[Floats]:
    """Return F, C and m of Grimison's law. Between the table's entries, ln C and m are interpolated."""
    table, ln_scale, power = _GRIMISON[layout], np.zeros(()), np.zeros(())
    for pitch, column in table.items():
        weight = np.interp(across, list(table), [each == pitch for each in table])
        scales, powers = np.transpose(list(column.values()))
        ln_scale = ln_scale + weight * np.interp(along, list(column), np.log(scales))
        power = power + weight * np.interp(along, list(column), powers)
    return [np.interp(rows, range(1, 11), _GRIMISON_FACTORS[layout]), np.exp(ln_scale), power]


def in_grimisons_table(across: Floats, along: Floats, layout: Layout) -> Array:
    """Whether the rows are as far apart as the closest that he has for this pitch across."""
    table = _GRIMISON[layout]
    return np.asarray(along >= np.interp(across, list(table), [min(column) for column in table.values()]))


@method(
    "Grimison",
    equation=r"\mathrm{Nu} = F\,C\,\mathrm{Re}^m\,(\mathrm{Pr}/0.7)^{1/3}",
    valid={"re": (2000, 4e4), "pr": (0.65, 500), **_PITCHES},
    source=sources.GRIMISON_1937,
    colour="orange",
    limits="At the film temperature. C and m are tabulated for air by both pitches, and F by the rows. For the factor "
    "0.7^(−1/3) = 1.126, Incropera has 1.13, and Geankoplis's C includes 1.11. The range of Pr is turbheat's.",
)
def grimison(re: Floats, pr: Floats, across: Floats, along: Floats, rows: Floats, layout: Layout = "inline") -> Floats:
    """Mean Nu of a bank of tubes, by a table for each pair of pitches."""
    factor, scale, power = grimison_constants(across, along, rows, layout)
    return factor * scale * re**power * np.cbrt(pr / 0.7)


@method(
    "Gaddis–Gnielinski",
    equation=(
        r"\Delta p = n\,\xi\,\rho\,u_{max}^2/2,\quad \xi = \xi_{lam} + (\xi_{turb} + \xi_{ends})\,G,\quad "
        r"\xi_{lam} = \frac{280\,\pi\,[(\sqrt{b} - 0.6)^2 + 0.75]}{(4ab - \pi)\,a^{1.6}\,\mathrm{Re}},"
        r"\quad \xi_{ends} = \frac{\max(1/n - 0.1, 0)}{a^2}",
        r"\text{in line: } \xi_{turb} = \left[\left(0.22 + \frac{1.2\,(1 - 0.94/b)^{0.6}}{(a - 0.85)^{1.3}}\right)"
        r"10^{0.47\,(b/a - 1.5)} + 0.03\,(a - 1)(b - 1)\right]\mathrm{Re}^{-0.1\,b/a},"
        r"\quad G = 1 - e^{-(\mathrm{Re} + 1000)/2000}",
        r"\text{staggered: } \xi_{turb} = \left[2.5 + \frac{1.2}{(a - 0.85)^{1.08}} + 0.4\,(b/a - 1)^3"
        r" - 0.01\,(a/b - 1)^3\right]\mathrm{Re}^{-1/4},\quad G = 1 - e^{-(\mathrm{Re} + 200)/1000}",
    ),
    valid={"re": (1, 3e5), "across": (1.25, 3), "along": (1.2, 3), "rows": (5, 1000)},
    source=sources.GADDIS_GNIELINSKI_1985,
    colour="violet",
    limits="At the mean bulk temperature, with no factor for a heated wall. A staggered bank may have b from 0.6, if "
    "its diagonal pitch c is at least 1.25. Where the diagonal gaps are the narrowest, c^1.6 replaces a^1.6, "
    "[2 (c − 1)/(a (a − 1))]² replaces 1/a², and there are n − 1 gaps. Below Re = 1000 it rests on layouts with a ≤ 2.",
)
def friction(re: Floats, across: Floats, along: Floats, rows: Floats, layout: Layout = "inline") -> Floats:
    """The pressure that one row loses, over ρ u_max²/2."""
    a, b, c, is_slanted = across, along, diagonal_pitch(across, along), is_diagonal(across, along, layout)
    laminar = 280 * np.pi * ((np.sqrt(b) - 0.6) ** 2 + 0.75) / ((4 * a * b - np.pi) * np.where(is_slanted, c, a) ** 1.6)
    ends = np.maximum(1 / rows - 0.1, 0) * np.where(is_slanted, 2 * (c - 1) / (a * (a - 1)), 1 / a) ** 2
    if layout == "inline":
        gaps = (0.22 + 1.2 * (1 - 0.94 / b) ** 0.6 / (a - 0.85) ** 1.3) * 10 ** (0.47 * (b / a - 1.5))
        turbulent, onset = (gaps + 0.03 * (a - 1) * (b - 1)) * re ** (-0.1 * b / a), (re + 1000) / 2000
    else:
        gaps = 2.5 + 1.2 / (a - 0.85) ** 1.08 + 0.4 * (b / a - 1) ** 3 - 0.01 * (a / b - 1) ** 3
        turbulent, onset = gaps * re**-0.25, (re + 200) / 1000
    return laminar / re + (turbulent + ends) * (1 - np.exp(-onset))


__all__ = names_in(__name__)
