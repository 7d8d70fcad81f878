"""A DFS file as plain values, so that what two libraries read, or are asked to write, can be compared."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

# In the order of their codes, from 1.
TYPES = ["float32", "float64", "int8", "int32", "uint32", "int16", "uint16"]
UNSET = float(np.float32(-1e-35))


@dataclass
class Axis:
    """`numbers` holds origins then spacings for an equidistant axis, and the coordinate lists for the others."""

    kind: str
    unit: int
    counts: list[int]
    numbers: list[list[float]]

    @property
    def size(self) -> int:
        return int(np.prod(self.counts))


@dataclass
class Item:
    name: str
    eum_type: int
    eum_unit: int
    dtype: str
    axis: Axis
    value_type: int = 0
    reference: list[float] = field(default_factory=lambda: [UNSET] * 3)
    orientation: list[float] = field(default_factory=lambda: [UNSET] * 3)
    associated: list[int] = field(default_factory=list)
    # Little-endian values: one entry for each step, or a single one for a static item.
    records: list[bytes] = field(default_factory=list)

    def values(self) -> Array:
        """Indexed [step, position]."""
        return np.frombuffer(b"".join(self.records), self.dtype).reshape(len(self.records), self.axis.size)


@dataclass
class Time:
    """`start` is None on a relative axis. `step` is None on a non-equidistant one, which has `times` instead."""

    unit: int
    start: str | None
    offset: float
    step: float | None
    first_index: int = 0
    times: list[float] = field(default_factory=list)


@dataclass
class Dfs:
    title: str
    application: str
    version: int
    data_type: int
    statistics: int
    # float, double, byte, int, unsigned int
    delete_values: list[float]
    projection: tuple[str, float, float, float] | None
    time: Time
    items: list[Item]
    static_items: list[Item] = field(default_factory=list)
    custom_blocks: list[tuple[str, str, bytes]] = field(default_factory=list)
    keys: list[list[int]] | None = None

    @property
    def steps(self) -> int:
        return len(self.items[0].records)

    def stored_cells(self) -> Array | slice:
        """Which positions of a record are on disk, in their order there."""
        shape = self.items[0].axis
        if not self.keys or len(self.keys[0]) >= shape.size:
            return slice(None)
        return np.ravel_multi_index(self.keys[::-1], (shape.counts + [1, 1])[2::-1])
