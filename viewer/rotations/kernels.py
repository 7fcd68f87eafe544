"""One formula for one value or for millions.

A kernel takes the components of each argument and returns those of its result. For one value they are Python
floats, whose arithmetic is far quicker than NumPy's. For a batch they are arrays, a block at a time, so that
the steps between stay in the processor's cache.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

# A float, or an array of that component's values.
Component: TypeAlias = Any
Components: TypeAlias = Sequence[Component]

BLOCK = 8192


def blocks(count: int, size: int = BLOCK) -> Iterator[slice]:
    """There is always one, if only an empty one."""
    return (slice(start, start + size) for start in range(0, max(count, 1), size))


def _rows(array: NDArray[np.float64], batch: tuple[int, ...]) -> NDArray[np.float64]:
    """A row for each member of the batch. A single vector stays as it is."""
    if array.ndim == 1:
        return array
    if array.shape[:-1] != batch:
        array = np.broadcast_to(array, (*batch, array.shape[-1]))
    return array.reshape(math.prod(batch), array.shape[-1])


def run(kernel: Callable[..., Components], *vectors: ArrayLike) -> NDArray[np.float64]:
    """Components lie along the last axis, of the result too. The other axes broadcast."""
    arrays = [np.asarray(vector, np.float64) for vector in vectors]
    batches = {array.shape[:-1] for array in arrays if array.ndim > 1}
    if not batches:
        return np.array(kernel(*[array.tolist() for array in arrays]), np.float64)
    batch = batches.pop() if len(batches) == 1 else np.broadcast_shapes(*batches)
    count = math.prod(batch)
    rows = [_rows(array, batch) for array in arrays]
    result = np.empty((0, 0))
    for block in blocks(count):
        found = kernel(*[row if row.ndim == 1 else np.ascontiguousarray(row[block].T) for row in rows])
        if not block.start:
            result = np.empty((count, len(found)))
        for index, component in enumerate(found):
            result[block, index] = component
    return result.reshape(*batch, result.shape[-1])


def anywhere(condition: Component) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def everywhere(condition: Component) -> bool:
    return bool(condition.all() if isinstance(condition, np.ndarray) else condition)


def choose(condition: Component, yes: Component, no: Component) -> Component:
    if isinstance(condition, np.ndarray):
        return np.where(condition, yes, no)
    return yes if condition else no


def cosines_and_sines(angles: Components) -> tuple[Component, Component]:
    """Each has an entry for every angle."""
    cosines, sines = np.cos(angles), np.sin(angles)
    return (cosines.tolist(), sines.tolist()) if cosines.ndim == 1 else (cosines, sines)


def norm(*components: Component) -> Component:
    """The length of a vector too short to overflow, free of underflow."""
    squared = reduce(lambda total, part: total + part * part, components[1:], components[0] * components[0])
    if anywhere(tiny := squared < 1e-280):
        return choose(tiny, reduce(np.hypot, components), np.sqrt(squared))
    return np.sqrt(squared)
