"""Quaternion algebra. Nothing here changes a quaternion's sign unless it says so."""

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations.arrays import Array, cross, direction, dot, floats, length, perpendicular, unit
from viewer.rotations.kernels import Components, choose, norm, run

IDENTITY = (1.0, 0.0, 0.0, 0.0)
X_AXIS = (1.0, 0.0, 0.0)
# Where the x, y, z and w of eight quaternions in a row are.
_XYZW_ROW = np.arange(32).reshape(8, 4)[:, [1, 2, 3, 0]].ravel()


def join(scalar: ArrayLike, vector: ArrayLike) -> Array:
    """The quaternion with these scalar and vector parts."""
    w, v = floats(scalar), floats(vector)
    q = np.empty((*np.broadcast(w, v[..., 0]).shape, 4))
    q[..., 0] = w
    q[..., 1:] = v
    return q


def scalar_last(q: Array) -> Array:
    """As xyzw. With long rows, and with no check of the indices, `take` is as quick as a plain copy."""
    given, moved = q.reshape(-1), np.empty(q.shape)
    flat, width = moved.reshape(-1), len(_XYZW_ROW)
    whole, rest = len(given) // width * width, len(given) % width
    given[:whole].reshape(-1, width).take(_XYZW_ROW, 1, flat[:whole].reshape(-1, width), "clip")
    flat[whole:] = given[whole:][_XYZW_ROW[:rest]]
    return moved


def _product(a: Components, b: Components) -> Components:
    (aw, ax, ay, az), (bw, bx, by, bz) = a, b
    return (
        aw * bw - ax * bx - ay * by - az * bz,
        aw * bx + ax * bw + ay * bz - az * by,
        aw * by - ax * bz + ay * bw + az * bx,
        aw * bz + ax * by - ay * bx + az * bw,
    )


def multiply(a: ArrayLike, b: ArrayLike) -> Array:
    """The Hamilton product a b. As rotations: b first, then a."""
    return run(_product, a, b)


def _unit_product(a: Components, b: Components) -> Components:
    product = _product(a, b)
    size = norm(*product)
    return [part / size for part in product]


def compose(a: ArrayLike, b: ArrayLike) -> Array:
    """The product of unit quaternions, normalised so that rounding does not build up along a chain."""
    return run(_unit_product, a, b)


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


def _short_power(q: Components, exponent: Components) -> Components:
    w, x, y, z = q
    leading = choose(w != 0, w, choose(x != 0, x, choose(y != 0, y, z)))
    sine = norm(x, y, z)
    # A quarter of the angle cannot overflow, and its tangent gives both parts of the quaternion.
    tangent = np.tan(exponent[0] * (0.5 * np.arctan2(sine, abs(w))))
    weight = 2 / (1 + tangent * tangent)
    signed, turned = np.copysign(choose(sine > 0, sine, 1.0), leading), weight * tangent
    return weight - 1, x / signed * turned, y / signed * turned, z / signed * turned


def short_power(q: ArrayLike, exponent: ArrayLike) -> Array:
    """The shortest turn of unit ±q, with its angle multiplied.

    A half turn goes about the axis whose first component that is not zero is positive.
    """
    return run(_short_power, q, floats(exponent)[..., None])


def _angle(q: Components) -> Components:
    w, x, y, z = q
    return [2 * np.arctan2(norm(x, y, z), abs(w))]


def angle(q: ArrayLike) -> Array:
    """In [0, π], of the shortest turn."""
    return run(_angle, q)[..., 0][()]


def _rotated(q: Components, p: Components) -> Components:
    (w, x, y, z), (px, py, pz) = q, p
    tx, ty, tz = 2 * (y * pz - z * py), 2 * (z * px - x * pz), 2 * (x * py - y * px)
    return px + w * tx + (y * tz - z * ty), py + w * ty + (z * tx - x * tz), pz + w * tz + (x * ty - y * tx)


def rotate(q: ArrayLike, points: ArrayLike) -> Array:
    """The vector part of q p q*, for unit q."""
    return run(_rotated, q, points)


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


def _slerp(a: Components, b: Components, t: Components) -> Components:
    w, x, y, z = _product(b, (a[0], -a[1], -a[2], -a[3]))
    sine = norm(x, y, z)
    half_angle = t[0] * np.arctan2(sine, abs(w))
    # Dividing first keeps the axis exact when it is very short.
    signed = choose(sine > 0, sine, 1.0) * (1.0 - 2.0 * (w < 0))
    turned = np.sin(half_angle)
    return _product((np.cos(half_angle), x / signed * turned, y / signed * turned, z / signed * turned), a)


def slerp(a: ArrayLike, b: ArrayLike, t: ArrayLike) -> Array:
    """Constant-speed motion from unit a to unit ±b, the short way round."""
    return run(_slerp, a, b, floats(t)[..., None])
