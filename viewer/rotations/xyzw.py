"""Unit quaternions with the scalar last, as a `Rotation` stores them.

Big batches come from SciPy and ROS in this order, and go back in it. A kernel's components are reordered for
nothing, where a whole batch takes a pass through memory.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from viewer.rotations.arrays import Array, floats
from viewer.rotations.axis_angle import rotvec_kernel
from viewer.rotations.kernels import Components, choose, norm, run
from viewer.rotations.quaternion import product_kernel, rotate_kernel, slerp_kernel

IDENTITY = (0.0, 0.0, 0.0, 1.0)
# For a row of sixteen quaternions, where each number of the other order is found.
_TO_XYZW, _TO_WXYZ = (np.roll(np.arange(64).reshape(-1, 4), shift, axis=1).ravel() for shift in (-1, 1))


def _reordered(q: Array, row: NDArray[np.intp]) -> Array:
    """With long rows, and with no check of the indices, `take` is almost as quick as a plain copy."""
    if q.size <= len(row):
        return q.take(row[: q.size]).reshape(q.shape)
    given, moved, width = q.reshape(-1), np.empty(q.size), len(row)
    whole = q.size - q.size % width
    given[:whole].reshape(-1, width).take(row, 1, moved[:whole].reshape(-1, width), "clip")
    moved[whole:] = _reordered(given[whole:], row)
    return moved.reshape(q.shape)


def from_wxyz(q: Array) -> Array:
    return _reordered(q, _TO_XYZW)


def to_wxyz(q: Array) -> Array:
    return _reordered(q, _TO_WXYZ)


def _first(q: Components) -> Components:
    x, y, z, w = q
    return w, x, y, z


def _last(q: Components) -> Components:
    w, x, y, z = q
    return x, y, z, w


def from_rotvec(rotvec: ArrayLike) -> Array:
    """A NaN or an infinity is a ValueError."""
    with np.errstate(over="ignore"):
        return run(lambda vector: _last(rotvec_kernel(vector)), rotvec)


def conjugate(q: Array) -> Array:
    result = -q
    result[..., 3] = q[..., 3]
    return result


def _unit_product(a: Components, b: Components) -> Components:
    product = product_kernel(_first(a), _first(b))
    size = norm(*product)
    return [part / size for part in _last(product)]


def compose(a: Array, b: Array) -> Array:
    """The product, normalised so that rounding does not build up along a chain."""
    return run(_unit_product, a, b)


def _short_power(q: Components, exponent: Components) -> Components:
    x, y, z, w = q
    leading = choose(w != 0, w, choose(x != 0, x, choose(y != 0, y, z)))
    sine = norm(x, y, z)
    # A quarter of the angle cannot overflow, and its tangent gives both parts of the quaternion.
    tangent = np.tan(exponent[0] * (0.5 * np.arctan2(sine, abs(w))))
    weight = 2 / (1 + tangent * tangent)
    signed, turned = np.copysign(choose(sine > 0, sine, 1.0), leading), weight * tangent
    return x / signed * turned, y / signed * turned, z / signed * turned, weight - 1


def short_power(q: Array, exponent: ArrayLike) -> Array:
    """The shortest turn of ±q, with its angle multiplied.

    A half turn goes about the axis whose first component that is not zero is positive.
    """
    return run(_short_power, q, floats(exponent)[..., None])


def _angle(q: Components) -> Components:
    x, y, z, w = q
    return [2 * np.arctan2(norm(x, y, z), abs(w))]


def angle(q: Array) -> Array:
    """In [0, π], of the shortest turn."""
    return run(_angle, q)[..., 0][()]


def _angle_between(a: Components, b: Components) -> Components:
    x, y, z, w = a
    return _angle(_last(product_kernel((w, -x, -y, -z), _first(b))))


def angle_between(a: Array, b: Array) -> Array:
    return run(_angle_between, a, b)[..., 0][()]


def rotate(q: Array, points: Array) -> Array:
    return run(lambda turn, point: rotate_kernel(_first(turn), point), q, points)


def slerp(a: Array, b: Array, t: Array) -> Array:
    return run(lambda a, b, t: _last(slerp_kernel(_first(a), _first(b), t)), a, b, t[..., None])
