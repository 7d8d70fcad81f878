"""The bay in which the files of testdata/ lie. Positions are metres from its lower left corner."""

import numpy as np

from dfs_model import Array

START = "2024-03-01 00:00:00"
# The bay's lower left corner in UTM zone 33, and its size in metres.
EAST, NORTH, WIDTH, HEIGHT = 350_000.0, 6_150_000.0, 12_000.0, 9_000.0


def depth(x: Array, y: Array) -> Array:
    """A bay that opens to the west, with a shoal; negative on land."""
    u, v = x / WIDTH, y / HEIGHT
    channel = 1 - ((v - 0.5 - 0.1 * np.sin(5 * u)) / (0.5 - 0.2 * u)) ** 2 - u**4
    return np.asarray(22 * channel * (1 - 0.5 * u) - 21 * np.exp(-((u - 0.42) ** 2 + (v - 0.55) ** 2) / 0.006))


def tide(hours: Array, lag: Array | float = 0) -> Array:
    return np.asarray(0.8 * np.sin(2 * np.pi * (hours - lag) / 12.42) + 0.25 * np.sin(2 * np.pi * (hours - lag) / 25.8))


def gale(hours: Array) -> Array:
    """The strength of a westerly storm, from 0 to 1."""
    return np.asarray(np.exp(-(((hours - 15) / 4) ** 2)))


def storm_level(hours: Array, x: Array | float) -> Array:
    """The tide, and the water that the storm piles up towards the head of the bay."""
    return np.asarray(tide(hours, 1.5 * x / WIDTH) + gale(hours) * (0.5 + 0.6 * x / WIDTH))
