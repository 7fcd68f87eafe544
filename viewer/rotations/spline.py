"""Curves through timed keys.

`times` increases strictly, and need not be even. `at` is one time or a batch, and a curve holds still before
its first key and after its last. Quaternions come out continuous in sign, starting with the first key's.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from viewer.rotations import axis_angle, quaternion
from viewer.rotations.arrays import Array, direction, dot, floats, length

# A cubic whose end slopes are within this many times its mean slope does not overshoot (Fritsch and Carlson).
_STEEPEST = 3.0


def sign_flips(quats: ArrayLike) -> NDArray[np.intp]:
    """The index of each quaternion that is nearer to the negative of the one before."""
    q = floats(quats)
    return np.flatnonzero(dot(q[:-1], q[1:]) < 0) + 1


def signs_at(flips: NDArray[np.intp], index: ArrayLike) -> Array:
    """The factor that undoes `flips` at each index, with an axis to multiply quaternions by."""
    return floats(1 - 2 * (np.searchsorted(flips, index, side="right") % 2))[..., None]


def continuous(quats: ArrayLike) -> Array:
    """The same rotations, each with the sign that is nearer to the one before."""
    q = floats(quats)
    return q * signs_at(sign_flips(q), np.arange(len(q)))


def locate(times: ArrayLike, at: ArrayLike) -> tuple[NDArray[np.intp], NDArray[np.intp], Array]:
    """The keys before and after each time, and the share of the way between them, by bisection."""
    t = floats(times)
    clamped = np.clip(floats(at), t[0], t[-1])
    after = np.minimum(np.searchsorted(t, clamped, side="right"), len(t) - 1)
    before = np.maximum(after - 1, 0)
    return before, after, floats((clamped - t[before]) / np.where(after > before, t[after] - t[before], 1.0))


def piecewise_slerp(times: ArrayLike, quats: ArrayLike, at: ArrayLike) -> Array:
    """The short way from each key to the next. The angular velocity jumps at the keys."""
    q = continuous(quats)
    before, after, share = locate(times, at)
    return quaternion.slerp(q[before], q[after], share)


def smooth(times: ArrayLike, quats: ArrayLike, at: ArrayLike) -> Array:
    """A spline whose angular velocity is continuous. Two keys give slerp, and equal keys hold still.

    Each span is a cubic in the rotation vector from its first key, with both ends' velocities prescribed.
    """
    t, q = floats(times), continuous(quats)
    before, _, share = locate(t, at)
    if len(t) == 1:
        return floats(q[before])
    spans = np.diff(t)[:, None]
    # A turn leaves its own axis alone, so these hold in the body axes of the key at either end.
    turns = 2 * quaternion.log(quaternion.multiply(quaternion.conjugate(q[:-1]), q[1:]))[:, 1:]
    means = turns / spans
    velocities = _slopes(spans, means)
    slowest = np.minimum(length(means[:-1]), length(means[1:]))
    speeds = np.minimum(length(velocities[1:-1]), _STEEPEST * slowest)
    velocities[1:-1] = direction(velocities[1:-1], 1.0) * speeds[:, None]

    leaving, arriving = velocities[:-1] * spans, _rotvec_rate(turns, velocities[1:]) * spans
    rotvec = _cubic(turns[before], leaving[before], arriving[before], share)
    return quaternion.multiply(q[before], axis_angle.rotvec_to_quat(rotvec))


def angle_curves(times: ArrayLike, angles: ArrayLike, at: ArrayLike) -> Array:
    """A smooth cubic for each angle on its own, through the values as typed: 350 to 10 goes the long way.

    Like an animation tool's clamped tangents, a curve is flat at a peak and never overshoots a key.
    """
    t, values = floats(times), floats(angles)
    before, after, share = locate(t, at)
    if len(t) == 1:
        return floats(values[before])
    spans, changes = np.diff(t)[:, None], np.diff(values, axis=0)
    means = changes / spans
    slopes = _slopes(spans, means)
    limit = _STEEPEST * np.minimum(np.abs(means[:-1]), np.abs(means[1:]))
    slopes[1:-1] = np.where(means[:-1] * means[1:] > 0, np.clip(slopes[1:-1], -limit, limit), 0.0)
    span = spans[before]
    return floats(
        values[before] + _cubic(changes[before], slopes[before] * span, slopes[after] * span, share)
    )


def _slopes(spans: Array, means: Array) -> Array:
    """At each key, the slope of the parabola through it and its neighbours. An end takes its span's mean."""
    inner = (spans[1:] * means[:-1] + spans[:-1] * means[1:]) / (spans[:-1] + spans[1:])
    return np.concatenate([means[:1], inner, means[-1:]])


def _cubic(change: Array, leaving: Array, arriving: Array, share: Array) -> Array:
    """Hermite's cubic from 0 to `change`, with these slopes at its ends."""
    u = share[..., None]
    return u * u * (3 - 2 * u) * change + u * (1 - u) * ((1 - u) * leaving - u * arriving)


def _rotvec_rate(rotvec: Array, body_velocity: Array) -> Array:
    """How fast a rotation vector changes at this angular velocity: the inverse right Jacobian."""
    # Below this angle the factor is 1/12 to seven digits, and the formula would cancel.
    angle = np.maximum(length(rotvec), 1e-3)[..., None]
    factor = (1 - angle / 2 / np.tan(angle / 2)) / angle**2
    across = np.cross(rotvec, body_velocity)
    return floats(body_velocity + across / 2 + factor * np.cross(rotvec, across))
