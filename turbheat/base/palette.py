"""Okabe and Ito's hues and some more, for light and dark pages alike."""

HUES = {
    "blue": "#1f7cc1",
    "orange": "#dd9500",
    "green": "#009e73",
    "vermillion": "#d55e00",
    "pink": "#cc79a7",
    "sky": "#4fb0e6",
    "olive": "#999933",
    "violet": "#8a6fdc",
    "grey": "#858d96",
    "brown": "#a07050",
}
# These are kept for a new law that joins a comparison, whose other laws use every hue above.
SPARE_HUES = {"teal": "#44aa99", "rose": "#e05577", "lime": "#7fb800", "plum": "#aa4499"}
# For what is drawn but is no method.
ROLES = {
    "bulk": "blue",
    "wall": "vermillion",
    "pinned": "violet",
    "pin1": "plum",
    "pin2": "lime",
    "pin3": "teal",
    "measured": "brown",
    "own": "plum",
    "guide": "grey",
    "family0": "orange",
    "family1": "green",
    "family2": "pink",
    "family3": "violet",
}
