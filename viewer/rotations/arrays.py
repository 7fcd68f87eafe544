"""Checks and small helpers shared by the rotation modules."""

import math
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from viewer.rotations.kernels import BLOCK, Components, blocks, run

Array: TypeAlias = NDArray[np.float64]


def floats(values: ArrayLike) -> Array:
    return np.asarray(values, dtype=np.float64)


def checked(values: ArrayLike, shape: tuple[int, ...], what: str) -> Array:
    """`values` as finite float64 whose last axes are `shape`, or a ValueError that names `what`."""
    return finite(shaped(values, shape, what), what)


def shaped(values: ArrayLike, shape: tuple[int, ...], what: str) -> Array:
    """As `checked`, for a caller that finds a NaN or an infinity in a pass that it makes anyway."""
    try:
        given = np.asarray(values)
        if given.dtype.kind == "c":
            raise TypeError
        array = floats(given)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"{what} must be an array of real numbers") from None
    if shape and array.shape[-len(shape) :] != shape:
        wanted = ", ".join(map(str, shape))
        raise ValueError(f"{what} must have shape (..., {wanted}), not {array.shape}")
    return array


def finite(array: Array, what: str) -> Array:
    if not np.isfinite(array).all():
        raise ValueError(f"{what} must be finite, but there is a NaN or an infinity")
    return array


def dot(a: ArrayLike, b: ArrayLike) -> Array:
    return floats(np.einsum("...i,...i->...", floats(a), floats(b)))


def _cross(a: Components, b: Components) -> Components:
    (ax, ay, az), (bx, by, bz) = a, b
    return ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx


def cross(a: ArrayLike, b: ArrayLike) -> Array:
    """As `np.cross`, whose set-up is slow for one pair."""
    return run(_cross, a, b)


def length(vectors: ArrayLike) -> Array:
    """Euclidean length along the last axis, free of overflow and underflow."""
    v = floats(vectors)
    if v.ndim == 1:
        return floats(math.hypot(*v.tolist()))[()]
    squared = dot(v, v)
    if ((squared > 1e-280) & (squared < 1e280)).all():
        return np.sqrt(squared)
    return floats(np.hypot.reduce(v, axis=-1))


def _plain_directions(v: Array, first_last: bool = False) -> Array | None:
    """None if a vector is zero, not finite, or so short or long that its square cannot be trusted."""
    rows = v.reshape(-1, v.shape[-1])
    units, ones = np.empty(rows.shape), np.ones(v.shape[-1])
    with np.errstate(over="ignore", invalid="ignore"):
        for block in blocks(len(rows), 2 * BLOCK):
            given, found = rows[block], units[block]
            squared = np.square(given, out=found) @ ones
            if not 1e-280 < squared.min(initial=1.0) <= squared.max(initial=1.0) < 1e280:
                return None
            size = np.sqrt(squared, out=squared)
            # NumPy's inner loop must run along the batch, and not along each short vector.
            if first_last:
                np.divide(given.T[1:], size, out=found.T[:-1], order="C")
                np.divide(given.T[0], size, out=found.T[-1])
            else:
                np.divide(given, np.dot(size[:, None], ones[None], out=found), out=found)
    return units.reshape(v.shape)


def direction(vectors: ArrayLike, fallback: ArrayLike) -> Array:
    """Unit vectors along `vectors`, and `fallback` where one is zero."""
    v = floats(vectors)
    if v.ndim == 1 and 1e-280 < (size := math.hypot(*v.tolist())) < 1e280 and np.ndim(fallback) < 2:
        return v / size
    keeps_shape = np.ndim(fallback) < 2 or np.shape(fallback) == v.shape
    if v.ndim > 1 and keeps_shape and (units := _plain_directions(v)) is not None:
        return units
    largest = np.abs(v).max(axis=-1, keepdims=True)
    scaled = np.where(largest > 0, v / np.where(largest > 0, largest, 1.0), floats(fallback))
    return scaled / length(scaled)[..., None]


def unit(vectors: ArrayLike, what: str) -> Array:
    """Unit vectors along `vectors`. A zero one is a ValueError that names `what`."""
    v = floats(vectors)
    if v.ndim > 1 and (units := _plain_directions(v)) is not None:
        return units
    if not (any(v.tolist()) if v.ndim == 1 else v.any(axis=-1).all()):
        raise ValueError(f"{what} is zero, so it describes no rotation: make at least one number non-zero")
    return direction(v, 1.0)


def checked_unit(values: ArrayLike, count: int, what: str, *, first_last: bool = False) -> Array:
    """`unit` of `checked` vectors, in one pass. `first_last` moves each one's first component to the end."""
    v = shaped(values, (count,), what)
    if v.ndim > 1 and (units := _plain_directions(v, first_last)) is not None:
        return units
    return unit(finite(v[..., [*range(1, count), 0]] if first_last else v, what), what)


def perpendicular(vectors: ArrayLike) -> Array:
    """Some unit vector at right angles to each of the non-zero `vectors`."""
    v = floats(vectors)
    return direction(cross(v, np.eye(3)[np.abs(v).argmin(axis=-1)]), 1.0)


def lerp(a: ArrayLike, b: ArrayLike, t: ArrayLike) -> Array:
    """The straight line between vectors, exact at both ends. `t` has batch axes only."""
    weight = floats(t)[..., None]
    return (1 - weight) * floats(a) + weight * floats(b)
