"""The geometry of the three-ring gimbal that any Euler sequence describes."""

from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations import euler, matrix, quaternion
from viewer.rotations.arrays import Array, cross, dot, floats
from viewer.rotations.euler import Sequence


def ring_frames(sequence: Sequence, angles: ArrayLike) -> Array:
    """world_from_ring for the outer, middle and inner ring, shape (..., 3, 3, 3). The last is the body's."""
    frames = accumulate(euler.ring_turns(sequence, angles), quaternion.multiply)
    return matrix.from_quat(np.stack(list(frames), axis=-2))


def axles(sequence: Sequence, angles: ArrayLike) -> Array:
    """The world directions a1, a2, a3 that the rings turn about, as rows, outermost first."""
    frames = ring_frames(sequence, angles)
    return np.stack([frames[..., ring, :, axis] for ring, axis in enumerate(sequence.ring_axes)], axis=-2)


def lost_axis(sequence: Sequence, angles: ArrayLike) -> Array:
    """The normal of the outer ring. At lock, no ring can turn the body about it."""
    a = axles(sequence, angles)
    return cross(a[..., 0, :], a[..., 1, :])


def axle_alignment(sequence: Sequence, angles: ArrayLike) -> Array:
    """a1 · a3. At lock it is +1 where the outer and inner angles add, and -1 where they subtract."""
    a = axles(sequence, angles)
    return dot(a[..., 0, :], a[..., 2, :])


def distance_from_lock(sequence: Sequence, angles: ArrayLike) -> Array:
    """The angle in [0, π/2] between the outer and inner axles. Its sine is |det(a1, a2, a3)|."""
    middle = floats(angles)[..., 1]
    sine, cosine = np.abs(np.sin(middle)), np.abs(np.cos(middle))
    return floats(np.arctan2(sine, cosine) if sequence.proper else np.arctan2(cosine, sine))


def nearest_lock_deg(sequence: Sequence, middle_deg: float) -> float:
    """The middle angle nearest to `middle_deg` at which the gimbal is locked."""
    first = 0.0 if sequence.proper else 90.0
    return first + 180.0 * round((middle_deg - first) / 180.0)
