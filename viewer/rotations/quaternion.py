"""Quaternion algebra. Nothing here changes a quaternion's sign unless it says so."""

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations.arrays import Array, cross, direction, dot, floats, length, perpendicular, unit
from viewer.rotations.kernels import Components, choose, norm, run

IDENTITY = (1.0, 0.0, 0.0, 0.0)
X_AXIS = (1.0, 0.0, 0.0)


def join(scalar: ArrayLike, vector: ArrayLike) -> Array:
    """The quaternion with these scalar and vector parts."""
    w, v = floats(scalar), floats(vector)
    q = np.empty((*np.broadcast(w, v[..., 0]).shape, 4))
    q[..., 0] = w
    q[..., 1:] = v
    return q


def product_kernel(a: Components, b: Components) -> Components:
    (aw, ax, ay, az), (bw, bx, by, bz) = a, b
    return (
        aw * bw - ax * bx - ay * by - az * bz,
        aw * bx + ax * bw + ay * bz - az * by,
        aw * by - ax * bz + ay * bw + az * bx,
        aw * bz + ax * by - ay * bx + az * bw,
    )


def multiply(a: ArrayLike, b: ArrayLike) -> Array:
    """The Hamilton product a b. As rotations: b first, then a."""
    return run(product_kernel, a, b)


def conjugate(q: ArrayLike) -> Array:
    q = floats(q)
    result = -q
    result[..., 0] = q[..., 0]
    return result


def inverse(q: ArrayLike) -> Array:
    """The conjugate over the squared norm."""
    return conjugate(unit(q, "the quaternion")) / length(q)[..., None]


def difference(a: ArrayLike, b: ArrayLike) -> Array:
    """b a⁻¹: the turn, about world axes, that takes a to b."""
    return multiply(b, inverse(a))


def log(q: ArrayLike) -> Array:
    """(ln |q|, axis · half angle). A negative real has no axis of its own, and is given x."""
    u = unit(q, "the quaternion")
    half_angle = np.arctan2(length(u[..., 1:]), u[..., 0])
    return join(np.log(length(q)), direction(u[..., 1:], X_AXIS) * half_angle[..., None])


def exp(q: ArrayLike) -> Array:
    q = floats(q)
    half_angle = length(q[..., 1:])
    turn = join(np.cos(half_angle), direction(q[..., 1:], X_AXIS) * np.sin(half_angle)[..., None])
    return np.exp(q[..., :1]) * turn


def power(q: ArrayLike, exponent: ArrayLike) -> Array:
    """exp(t log q). q and -q go opposite ways round."""
    return exp(log(q) * floats(exponent)[..., None])


def rotate_kernel(q: Components, p: Components) -> Components:
    (w, x, y, z), (px, py, pz) = q, p
    tx, ty, tz = 2 * (y * pz - z * py), 2 * (z * px - x * pz), 2 * (x * py - y * px)
    return px + w * tx + (y * tz - z * ty), py + w * ty + (z * tx - x * tz), pz + w * tz + (x * ty - y * tx)


def rotate(q: ArrayLike, points: ArrayLike) -> Array:
    """The vector part of q p q*, for unit q."""
    return run(rotate_kernel, q, points)


def nearest_sign(q: ArrayLike, reference: ArrayLike) -> Array:
    """q or -q, whichever is nearer to `reference`; q on a tie."""
    return np.where(dot(q, reference)[..., None] < 0, -floats(q), floats(q))


def angle_between(a: ArrayLike, b: ArrayLike) -> Array:
    """The angle in [0, π] of the shortest turn between the rotations of two unit quaternions."""
    near = nearest_sign(b, a)
    return 4 * np.arctan2(length(floats(a) - near), length(floats(a) + near))


def shortest_turn(start: ArrayLike, end: ArrayLike) -> Array:
    """The smallest rotation that takes direction `start` to direction `end`.

    Opposite directions give a half turn about some perpendicular.
    """
    u, v = unit(start, "the first direction"), unit(end, "the second direction")
    total, gap = u + v, v - u
    # u × v cancels badly near 0° and 180°. The short one of v ± u is exact there, and has the same product.
    short = np.where(dot(u, v)[..., None] < 0, total, gap)
    aside = perpendicular(u)
    axis = direction(cross(u, short), aside)
    axis = direction(axis - dot(axis, u)[..., None] * u, aside)
    return direction(join(length(total), axis * length(gap)[..., None]), IDENTITY)


def slerp_kernel(a: Components, b: Components, t: Components) -> Components:
    w, x, y, z = product_kernel(b, (a[0], -a[1], -a[2], -a[3]))
    sine = norm(x, y, z)
    half_angle = t[0] * np.arctan2(sine, abs(w))
    # Dividing first keeps the axis exact when it is very short.
    signed = choose(sine > 0, sine, 1.0) * (1.0 - 2.0 * (w < 0))
    turned = np.sin(half_angle)
    return product_kernel(
        (np.cos(half_angle), x / signed * turned, y / signed * turned, z / signed * turned), a
    )


def slerp(a: ArrayLike, b: ArrayLike, t: ArrayLike) -> Array:
    """Constant-speed motion from unit a to unit ±b, the short way round."""
    return run(slerp_kernel, a, b, floats(t)[..., None])
