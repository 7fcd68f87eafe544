"""The geometry of the three-ring gimbal that any Euler sequence describes."""

from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations.arrays import Array, cross, dot, floats
from viewer.rotations.euler import Sequence
from viewer.rotations.kernels import Component, Components, cosines_and_sines, run


def _frames(sequence: Sequence, angles: Components) -> Components:
    columns: list[Components] = [(1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)]
    cosines, sines = cosines_and_sines(angles)
    entries: list[Component] = []
    for slot, axis in zip(sequence.ring_slots, sequence.ring_axes, strict=True):
        # A turn about one of a frame's axes mixes the other two.
        i, j, cosine, sine = (axis + 1) % 3, (axis + 2) % 3, cosines[slot], sines[slot]
        pairs = list(zip(columns[i], columns[j], strict=True))
        columns[i] = [cosine * a + sine * b for a, b in pairs]
        columns[j] = [cosine * b - sine * a for a, b in pairs]
        entries += [entry for row in zip(*columns, strict=True) for entry in row]
    return entries


def ring_frames(sequence: Sequence, angles: ArrayLike) -> Array:
    """world_from_ring for the outer, middle and inner ring, shape (..., 3, 3, 3). The last is the body's."""
    entries = run(partial(_frames, sequence), angles)
    return entries.reshape(*entries.shape[:-1], 3, 3, 3)


def axles(sequence: Sequence, angles: ArrayLike) -> Array:
    """The world directions a1, a2, a3 that the rings turn about, as rows, outermost first."""
    frames = ring_frames(sequence, angles)
    return np.swapaxes(frames, -1, -2)[..., range(3), sequence.ring_axes, :]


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


def degrees_from_lock(sequence: Sequence, middle_deg: float) -> float:
    return abs(middle_deg - nearest_lock_deg(sequence, middle_deg))
