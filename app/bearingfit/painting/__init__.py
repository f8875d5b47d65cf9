"""Painting a plot's marks with Qt: one paint path for the screen and for paper."""

from bearingfit.painting.canvas import Canvas, Scale, fill
from bearingfit.painting.colours import DARK, LIGHT, Colours

__all__ = ["DARK", "LIGHT", "Canvas", "Colours", "Scale", "fill"]
