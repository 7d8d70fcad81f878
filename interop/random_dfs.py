"""Seeded random headers and data."""

import numpy as np
from numpy.random import Generator

from dfs_model import TYPES, Axis, Dfs, Item, Time

AXES = ["EqD0", "EqD1", "EqD2", "EqD3", "NeqD1", "NeqD2", "NeqD3", "CurveLinearD2", "CurveLinearD3"]
QUANTITIES = [(999, 0), (100000, 1000), (100000, 1003), (100001, 1800), (100006, 2801), (100002, 2000)]


def floats(rng: Generator, count: int, low: float = -500) -> list[float]:
    """Numbers that a float holds exactly."""
    return [float(number) for number in rng.uniform(low, 500, count).astype("float32")]


def text(rng: Generator) -> str:
    return "".join(rng.choice(list("abc XYZ_09,'æøÅ°€µ"), rng.integers(0, 30)))


def axis(rng: Generator, kind: str) -> Axis:
    n = int(kind[-1])
    counts = [int(count) for count in rng.integers(1, 5, n)]
    if kind == "EqD1" and rng.random() < 0.3:
        counts = [int(rng.choice([1100, 40_000]))]  # past the sizes at which records are buffered, and read in parts
    if kind.startswith("Eq"):
        numbers = [floats(rng, n), floats(rng, n, low=1)]
    elif kind == "NeqD1":
        numbers = [floats(rng, 3 * counts[0])]
    else:
        nodes = [count + 1 for count in counts]
        sizes = nodes if kind.startswith("Neq") else [int(np.prod(nodes))] * n
        numbers = [sorted(rng.uniform(0, 1e6, size).tolist()) for size in sizes]
    return Axis(kind, int(rng.choice([1000, 1001, 1003])), counts, numbers)


def values(rng: Generator, dtype: str, count: int, delete_values: list[float]) -> bytes:
    if dtype.startswith("float"):
        data = rng.normal(0, 10.0 ** rng.integers(-3, 6), count).astype(dtype)
    else:
        data = rng.integers(np.iinfo(dtype).min, np.iinfo(dtype).max, count, endpoint=True).astype(dtype)
    if TYPES.index(dtype) < len(delete_values):
        data[rng.random(count) < rng.choice([0, 0.3, 1])] = delete_values[TYPES.index(dtype)]
    return data.tobytes()


def record(rng: Generator, dfs: Dfs, item: Item) -> bytes:
    """Values as they read back: a compressed file has delete values wherever no key points."""
    raw = values(rng, item.dtype, item.axis.size, dfs.delete_values)
    if not dfs.keys:
        return raw
    cells = dfs.stored_cells()
    data = np.full(item.axis.size, dfs.delete_values[0], "float32")
    data[cells] = np.frombuffer(raw, "float32")[cells]
    return data.tobytes()


def item(rng: Generator, dtype: str, shape: Axis) -> Item:
    made = Item(text(rng), *QUANTITIES[rng.integers(len(QUANTITIES))], dtype, shape)
    if rng.random() < 0.5:
        made.reference, made.orientation = floats(rng, 3), floats(rng, 3)
    return made


def start(rng: Generator) -> str:
    year, month, day, hour, minute, second = rng.integers([1, 1, 1, 0, 0, 0], [3000, 13, 29, 24, 60, 3])
    return f"{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}"


def time(rng: Generator, equidistant: bool, calendar: bool) -> Time:
    made = Time(int(rng.choice([1400, 1401, 1402, 1403])), start(rng) if calendar else None, 0, None)
    made.first_index = int(rng.choice([0, 0, 7]))
    if equidistant:
        made.offset, made.step = float(rng.uniform(-5, 100)), float(rng.uniform(0.01, 3600))
    return made


def add_step(rng: Generator, dfs: Dfs) -> None:
    for each in dfs.items:
        each.records.append(record(rng, dfs, each))
    if dfs.time.step is None:
        dfs.time.times.append((dfs.time.times or [0.0])[-1] + float(rng.uniform(-20, 100)))
        dfs.time.offset = dfs.time.times[0]


def projection(rng: Generator) -> tuple[str, float, float, float] | None:
    lon, lat, turn = rng.uniform(0, 80, 3).tolist()
    return None if rng.random() < 0.3 else (str(rng.choice(["UTM-33", "LONG/LAT", "NON-UTM"])), lon, lat, turn)


def delete_values(rng: Generator) -> list[float]:
    single = float(np.float32(rng.choice([-1e-35, 1e-35, -1e-30, -9999])))
    whole = rng.integers([-128, -(2**31), 0], [128, 2**31, 2**32]).tolist()
    return [single, float(rng.choice([-1e-255, -9999])), *whole]


def dfs(rng: Generator, types: list[str] = TYPES) -> Dfs:
    """A file whose dynamic items are of the given types."""
    when = time(rng, rng.random() < 0.5, rng.random() < 0.5)
    version, data_type, statistics = rng.integers([0, -1, 1], [999, 1000, 3]).tolist()
    made = Dfs(text(rng), text(rng), version, data_type, statistics, delete_values(rng), projection(rng), when, [])
    shared = axis(rng, str(rng.choice(AXES[1:]))) if rng.random() < 0.2 else None
    if shared:
        cells = rng.permutation(shared.size)[: rng.integers(1, shared.size + 1)]
        made.keys = [key.tolist() for key in np.unravel_index(cells, (shared.counts + [1, 1])[2::-1])[::-1]]
    for _ in range(rng.integers(0, 4)):
        static = item(rng, str(rng.choice(TYPES)), axis(rng, str(rng.choice(AXES))))
        static.records.append(values(rng, static.dtype, static.axis.size, made.delete_values))
        made.static_items.append(static)
    for _ in range(rng.integers(1, 5)):
        dynamic = item(rng, "float32" if shared else str(rng.choice(types)), shared or axis(rng, str(rng.choice(AXES))))
        dynamic.value_type = int(rng.integers(0, 5))
        dynamic.associated = [n + 1 for n in range(len(made.static_items)) if rng.random() < 0.3]
        made.items.append(dynamic)
    for _ in range(rng.integers(0, 3)):
        dtype = str(rng.choice(TYPES))
        made.custom_blocks.append((text(rng), dtype, values(rng, dtype, int(rng.integers(1, 9)), [])))
    for _ in range(rng.integers(0, 6)):
        add_step(rng, made)
    return made
