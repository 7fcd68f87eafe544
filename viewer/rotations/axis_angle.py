"""Axis and angle, and their product, the rotation vector."""

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations import quaternion
from viewer.rotations.arrays import Array, direction, finite, floats, length, unit
from viewer.rotations.kernels import Components, choose, everywhere, run


def to_quat(axis: ArrayLike, angle: ArrayLike) -> Array:
    """Any non-zero axis and any angle. A whole turn more negates the result."""
    half = floats(angle) / 2
    return quaternion.join(np.cos(half), unit(axis, "the axis") * np.sin(half)[..., None])


def from_quat(q: ArrayLike, fallback_axis: ArrayLike = quaternion.X_AXIS) -> tuple[Array, Array]:
    """The unit axis and the angle in [0, 2π] that give q back, sign included."""
    q = floats(q)
    return direction(q[..., 1:], fallback_axis), 2 * np.arctan2(length(q[..., 1:]), q[..., 0])


def shortest_from_quat(q: ArrayLike, fallback_axis: ArrayLike = quaternion.X_AXIS) -> tuple[Array, Array]:
    """The unit axis and the angle in [0, π] of q's rotation."""
    return from_quat(quaternion.nearest_sign(q, quaternion.IDENTITY), fallback_axis)


def rotvec_kernel(rotvec: Components) -> Components:
    """It may overflow on the way, to no harm."""
    x, y, z = rotvec
    quarter = 0.25 * np.sqrt(x * x + y * y + z * z)
    if not everywhere(plain := quarter < np.inf):
        finite(floats(rotvec), "the rotation vector")
        quarter = choose(plain, quarter, np.hypot(np.hypot(x / 4, y / 4), z / 4))
    # tan(a) / a is 1 to the last digit long before a is this small.
    quarter = np.maximum(quarter, 1e-20)
    # One tangent gives both the cosine and the sine of the half angle, which would be most of the cost.
    tangent = np.tan(quarter)
    weight = 0.5 / (1 + tangent * tangent)
    scale = weight * tangent / quarter
    return 4 * weight - 1, x * scale, y * scale, z * scale


def rotvec_to_quat(rotvec: ArrayLike) -> Array:
    """A NaN or an infinity is a ValueError."""
    with np.errstate(over="ignore"):
        return run(rotvec_kernel, rotvec)


def rotvec_from_quat(q: ArrayLike) -> Array:
    """The rotation vector no longer than π."""
    axis, angle = shortest_from_quat(q)
    return axis * angle[..., None]
