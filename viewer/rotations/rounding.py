"""Millions of small turns in float32, made one after another with every rounding kept.

A turn about a coordinate axis mixes numbers in pairs, exactly as a complex product does. So each pair goes
through NumPy's running product of complex64, which is the same float32 arithmetic as a loop of matrix or
quaternion products, at a few nanoseconds a step.
"""

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from viewer.rotations.arrays import Array, floats

Single = NDArray[np.float32]


def _stepped(real: Single, imaginary: Single, angle: float, steps: int) -> tuple[Single, Single]:
    run = np.full(steps + 1, complex(np.cos(angle), np.sin(angle)), np.complex64)
    ends = np.empty(len(real), np.complex64)
    for index, pair in enumerate(zip(real.tolist(), imaginary.tolist(), strict=True)):
        run[0] = complex(*pair)
        ends[index] = np.multiply.accumulate(run)[-1]
    return ends.real, ends.imag


def gram_schmidt(m: Single) -> Single:
    """Keeps the direction of the first column, and the plane of the first two."""
    x = m[:, 0] / np.linalg.norm(m[:, 0])
    y = m[:, 1] - (x @ m[:, 1]) * x
    y /= np.linalg.norm(y)
    return np.column_stack([x, y, np.cross(x, y)])


def drifting_matrix(start: ArrayLike, axis: int, angle: float, runs: Iterable[int], repair: bool) -> Array:
    """M after each of `runs` of steps M ← R M, where R turns by `angle` about a world axis."""
    m, i, j = np.array(start, np.float32), (axis + 1) % 3, (axis + 2) % 3
    states = []
    for steps in runs:
        m[i], m[j] = _stepped(m[i], m[j], angle, steps)
        m = gram_schmidt(m) if repair else m
        states.append(m.copy())
    return floats(states)


def drifting_quat(start: ArrayLike, axis: int, angle: float, runs: Iterable[int], repair: bool) -> Array:
    """The same for q ← r q. The repair divides by the length."""
    q = np.array(start, np.float32)
    real, imaginary = [0, 1 + (axis + 1) % 3], [1 + axis, 1 + (axis + 2) % 3]
    states = []
    for steps in runs:
        q[real], q[imaginary] = _stepped(q[real], q[imaginary], angle / 2, steps)
        q = q / np.linalg.norm(q) if repair else q
        states.append(q.copy())
    return floats(states)
