"""3x3 rotation matrices, for column vectors."""

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations import quaternion
from viewer.rotations.arrays import Array, components, floats, length

# A matrix is taken as flat when its smallest singular value is under this share of its largest.
SINGULAR = 1e-9
# M Mᵀ this close to the identity is rounding, and needs no repair.
_ROUNDING = 1e-14


def from_quat(q: ArrayLike) -> Array:
    """The matrix of a unit quaternion."""
    w, x, y, z = components(q)
    entries = [
        *(1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)),
        *(2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)),
        *(2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)),
    ]
    return np.stack(entries, axis=-1).reshape(*w.shape, 3, 3)


def to_quat(matrix: ArrayLike) -> Array:
    """The quaternion, with w ≥ 0, of an exact rotation matrix."""
    (xx, xy, xz), (yx, yy, yz), (zx, zy, zz) = np.moveaxis(floats(matrix), (-2, -1), (0, 1))
    # Row i is 4 q[i] q. The row with the largest q[i] is accurate everywhere, half turns included.
    outer = np.array(
        [
            [1 + xx + yy + zz, zy - yz, xz - zx, yx - xy],
            [zy - yz, 1 + xx - yy - zz, xy + yx, xz + zx],
            [xz - zx, xy + yx, 1 - xx + yy - zz, yz + zy],
            [yx - xy, xz + zx, yz + zy, 1 - xx - yy + zz],
        ]
    )
    best = np.einsum("ii...->i...", outer).argmax(axis=0)
    q = np.moveaxis(np.take_along_axis(outer, best[None, None], axis=0)[0], 0, -1)
    return quaternion.nearest_sign(q / length(q)[..., None], quaternion.IDENTITY)


def nearest_rotation(matrix: ArrayLike) -> Array:
    """The rotation nearest to `matrix` in the Frobenius norm: its polar factor.

    A reflection or a singular matrix is a ValueError, since a repair would hide a real mistake.
    """
    m = floats(matrix).copy()
    bounded = np.clip(m, -2.0, 2.0)
    error = np.abs(bounded @ np.swapaxes(bounded, -1, -2) - np.eye(3)).max(axis=(-2, -1))
    imperfect = error > _ROUNDING
    if imperfect.any():
        rough = m[imperfect]
        largest = np.abs(rough).max(axis=(-2, -1), keepdims=True)
        left, stretch, right = np.linalg.svd(rough / np.where(largest > 0, largest, 1.0))
        if (stretch[:, 2] <= SINGULAR * stretch[:, 0]).any():
            raise ValueError(
                "the matrix is singular: it flattens space, so it is no rotation. "
                "Look for a row or column that is zero or repeats another"
            )
        m[imperfect] = left @ right
    if (np.linalg.det(m) < 0).any():
        raise ValueError(
            "the matrix is a reflection (its determinant is negative), not a rotation. "
            "Look for one negated axis, or two that are swapped"
        )
    return m


def determinant(matrix: Array) -> float:
    """Of one 3x3, or of the linear part of one 4x4."""
    (a, b, c), (d, e, f), (g, h, i) = matrix[:3, :3].tolist()
    return float(a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g))


def homogeneous(linear: ArrayLike, translation: ArrayLike = 0.0) -> Array:
    """The 4x4 of a 3x3 and a translation."""
    m = floats(linear)
    result = np.zeros((*m.shape[:-2], 4, 4))
    result[..., :3, :3] = m
    result[..., :3, 3] = translation
    result[..., 3, 3] = 1.0
    return result
