"""Okabe and Ito's colour-blind-safe hues, darkened until each also works as text on white."""

BLUE = "#0072b2"
RED = "#c44e00"
GREEN = "#00805e"
PURPLE = "#a84f88"
GOLD = "#946c00"
GREY = "#6b6b6b"
INK = "#1c1c1c"

COLOURS = (BLUE, RED, GREEN, PURPLE, GOLD, INK)
