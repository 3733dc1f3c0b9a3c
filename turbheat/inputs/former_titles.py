"""Titles that options had in an earlier release. A stored command or table may still give an option by one."""

from turbheat.base.text import plain

_KEYS = {
    "Fitted to simulations, after Musker": "musker_fitted",
    "Fitted to simulations, after Kays": "kays_fitted",
    "Drawn (a larger download)": "on",
    "For other Re": "re",
    "For other Pr": "pr",
    "Absolute pressure": "pressure",
    "Absolute pressure inside": "pressure",
    "Absolute pressure outside": "outer_pressure",
    "Mean temperature": "t_wall",
    "Wall at the outlet": "t_wall_out",
    "Along the tube": "along",
    "By hand, at the mean": "hand",
    "The integral, with Feingold's ψ(Y)": "feingold_integral",
    "The integral, with Kays's Pr_t": "kays_integral",
    "The integral, with Aoki's Pr_t": "aoki_integral",
}
FORMER_TITLES = {plain(title): key for title, key in _KEYS.items()}
