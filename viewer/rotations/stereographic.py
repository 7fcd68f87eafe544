"""The unit quaternions, seen in three dimensions by stereographic projection from -1.

1 lies at the centre, the pure quaternions stay on the unit sphere, and -1 is at infinity. The projection
keeps angles, and takes every circle to a circle or a straight line.
"""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations import quaternion
from viewer.rotations.arrays import Array, direction, dot, floats, length

# Where -1 is put.
FAR = 1e12
# Below this w, 1 + w has lost a digit.
_CANCELLING = -0.9


def project(q: ArrayLike) -> Array:
    """v / (1 + w), which is the axis times tan(angle / 4)."""
    q = floats(q)
    w, v = q[..., 0], q[..., 1:]
    if w.min(initial=0.0) > _CANCELLING:
        return floats(v / (1 + w)[..., None])
    sine = length(v)
    # 1 + w cancels near -1, where the equal (1 - w) / |v| does not.
    radius = np.where(w >= 0, sine / (1 + np.abs(w)), (1 - w) / np.maximum(sine, 2 / FAR))
    return direction(v, quaternion.X_AXIS) * radius[..., None]


def lift(points: ArrayLike) -> Array:
    """The unit quaternions that project to `points`."""
    p = floats(points)
    squared = dot(p, p)
    return quaternion.join(1 - squared, 2 * p) / (1 + squared)[..., None]


@cache
def _unit_products() -> Array:
    """The `product_matrix` of each pair of 1, i, j and k, in a row."""
    units = np.eye(4)
    left_p = quaternion.multiply(units[:, None, None], units)
    return quaternion.multiply(left_p, quaternion.conjugate(units)[:, None]).swapaxes(2, 3).reshape(16, 16)


def product_matrix(left: ArrayLike, right: ArrayLike) -> Array:
    """The 4x4 that takes the column p to left p right*. It is linear in each factor."""
    return floats(np.outer(floats(left), floats(right)).ravel() @ _unit_products()).reshape(4, 4)


def great_circle(a: ArrayLike, b: ArrayLike, angles: ArrayLike) -> Array:
    """The points at `angles` from a, towards b, on the great circle through two unit quaternions.

    If b is ±a, any circle through a will do.
    """
    a, b, turned = floats(a), floats(b), floats(angles)[..., None]
    towards = quaternion.multiply(b, quaternion.conjugate(a))[1:]
    onward = quaternion.multiply(quaternion.join(0.0, direction(towards, quaternion.X_AXIS)), a)
    return floats(np.cos(turned) * a + np.sin(turned) * onward)
