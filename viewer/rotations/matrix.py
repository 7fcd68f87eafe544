"""3x3 rotation matrices, for column vectors."""

from functools import cache
from itertools import combinations_with_replacement

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations.arrays import Array, finite, floats
from viewer.rotations.kernels import BLOCK, Component, Components, blocks, norm, run

# A matrix is taken as flat when its smallest singular value is under this share of its largest.
SINGULAR = 1e-9
# M Mᵀ this close to the identity is rounding, and needs no repair.
_ROUNDING = 1e-14
# BLAS does a product of this many rows in one thread. For more it may wake others, which costs far more.
_BLAS_ROWS = 1024


def _entries(q: Components) -> Components:
    w, x, y, z = q
    x2, y2, z2 = 2 * x, 2 * y, 2 * z
    xx, yy, zz, xy, xz, yz, wx, wy, wz = (
        x * x2,
        y * y2,
        z * z2,
        x * y2,
        x * z2,
        y * z2,
        w * x2,
        w * y2,
        w * z2,
    )
    return (
        *(1 - (yy + zz), xy - wz, xz + wy),
        *(xy + wz, 1 - (xx + zz), yz - wx),
        *(xz - wy, yz + wx, 1 - (xx + yy)),
    )


@cache
def _weights() -> Array:
    """`_entries` as a table: a row for each of wx, wy, wz, xx, xy, xz, yy, yz, zz and 1."""
    units, constant = np.eye(4), run(_entries, np.zeros(4))
    squares = run(_entries, units) - constant
    rows = [
        squares[i] if i == j else run(_entries, units[i] + units[j]) - constant - squares[i] - squares[j]
        for i, j in combinations_with_replacement(range(4), 2)
    ]
    return np.array([*rows[1:], constant])


def _many_entries(quats: Array, scalar_last: bool) -> Array:
    """A matrix product forms the sums and lays them out in one pass, where `run` takes one for each."""
    entries, room = np.empty((len(quats), 9)), np.ones((10, BLOCK))
    for block in blocks(len(quats)):
        q = np.ascontiguousarray(quats[block].T)
        products = room[:, : q.shape[1]]
        w, v = (q[3], q[:3]) if scalar_last else (q[0], q[1:])
        np.multiply(w, v, out=products[:3])
        np.multiply(v[0], v, out=products[3:6])
        np.multiply(v[1], v[1:], out=products[6:8])
        np.multiply(v[2], v[2], out=products[8])
        for rows in blocks(q.shape[1], _BLAS_ROWS):
            np.matmul(products.T[rows], _weights(), out=entries[block][rows])
    return entries


def _entries_of_xyzw(q: Components) -> Components:
    x, y, z, w = q
    return _entries((w, x, y, z))


def from_quat(q: ArrayLike, scalar_last: bool = False) -> Array:
    """The matrix of a unit quaternion."""
    q = floats(q)
    if q.size > 4 * BLOCK:
        entries = _many_entries(q.reshape(-1, 4), scalar_last)
    else:
        entries = run(_entries_of_xyzw if scalar_last else _entries, q)
    return entries.reshape(*q.shape[:-1], 3, 3)


def apply(matrix: Array, points: Array) -> Array:
    """One 3x3 times each of (..., 3) points. A NaN or an infinity among them is a ValueError."""
    rows = points.reshape(-1, 3)
    moved = np.empty(rows.shape)
    whole = len(rows) - len(rows) % BLOCK
    if whole:
        _apply_to_blocks(matrix, rows[:whole], moved[:whole])
    np.matmul(finite(rows[whole:], "the points"), matrix.T.copy(), out=moved[whole:])
    return moved.reshape(points.shape)


def _apply_to_blocks(matrix: Array, points: Array, moved: Array) -> None:
    """BLAS is up to twice as quick with two points to a row."""
    twice, stacks = np.kron(np.eye(2), matrix.T), (-1, _BLAS_ROWS, 6)
    with np.errstate(invalid="ignore", over="ignore"):
        for block in blocks(len(points), 2 * BLOCK):
            found = np.matmul(points[block].reshape(stacks), twice, out=moved[block].reshape(stacks))
            # Even times zero, a NaN or an infinity spoils its whole row. So one column tells of them all.
            if not np.isfinite(found[..., 0].sum()):
                finite(points[block], "the points")


def _flat(matrix: ArrayLike) -> Array:
    m = floats(matrix)
    return m.reshape(*m.shape[:-2], 9)


def _quat(entries: Components) -> Components:
    xx, xy, xz, yx, yy, yz, zx, zy, zz = entries
    # Row i is 4 q[i] q. The row with the largest q[i] is accurate everywhere, half turns included.
    w2, x2, y2, z2 = 1 + xx + yy + zz, 1 + xx - yy - zz, 1 - xx + yy - zz, 1 - xx - yy + zz
    wx, wy, wz, x_y, x_z, y_z = zy - yz, xz - zx, yx - xy, xy + yx, xz + zx, yz + zy
    rows = ((w2, wx, wy, wz), (wx, x2, x_y, x_z), (wy, x_y, y2, y_z), (wz, x_z, y_z, z2))
    # Weights of 0 and 1 pick the first of the largest, quicker than a branch on each value.
    first = 1.0 * ((w2 >= x2) & (w2 >= y2) & (w2 >= z2))
    second = (1 - first) * ((x2 >= y2) & (x2 >= z2))
    third = (1 - first - second) * (y2 >= z2)
    fourth = 1 - first - second - third
    q = [first * a + second * b + third * c + fourth * d for a, b, c, d in rows]
    size = norm(*q) * (1.0 - 2.0 * (q[0] < 0))
    return [part / size for part in q]


def to_quat(matrix: ArrayLike) -> Array:
    """The quaternion, with w ≥ 0, of an exact rotation matrix."""
    return run(_quat, _flat(matrix))


def _determinant(entries: Components) -> Component:
    a, b, c, d, e, f, g, h, i = entries
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)


def _is_rotation(entries: Components) -> Components:
    rows = entries[:3], entries[3:6], entries[6:]
    exact = _determinant(entries) > 0
    for a, b in combinations_with_replacement(rows, 2):
        exact &= abs(a[0] * b[0] + a[1] * b[1] + a[2] * b[2] - (a is b)) <= _ROUNDING
    return [exact]


def nearest_quat(matrix: ArrayLike) -> Array:
    """The quaternion of `nearest_rotation`, which is not called for matrices that need no repair."""
    m = floats(matrix)
    # Entries that overflow here belong to no rotation.
    with np.errstate(over="ignore", invalid="ignore"):
        rough = run(_is_rotation, _flat(m))[..., 0] == 0
    if rough.any():
        m = m.copy()
        m[rough] = nearest_rotation(m[rough])
    return to_quat(m)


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
    top, middle, bottom = matrix[:3, :3].tolist()
    return float(_determinant(top + middle + bottom))


def homogeneous(linear: ArrayLike, translation: ArrayLike = 0.0) -> Array:
    """The 4x4 of a 3x3 and a translation."""
    m = floats(linear)
    result = np.zeros((*m.shape[:-2], 4, 4))
    result[..., :3, :3] = m
    result[..., :3, 3] = translation
    result[..., 3, 3] = 1.0
    return result
