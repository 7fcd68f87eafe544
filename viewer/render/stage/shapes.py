"""Small meshes that stages are built from. Lines are tubes, since core OpenGL has no wide lines."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations import matrix
from viewer.rotations.arrays import Array, cross, direction, floats, length, perpendicular
from viewer.scene.meshes.mesh import Mesh, circle, lathe, merge, skin

Z_AXIS = (0.0, 0.0, 1.0)


def pointing(towards: ArrayLike) -> Array:
    """A rotation matrix that takes z to the direction `towards`."""
    x, y, z = floats(towards).tolist()
    size = math.hypot(x, y, z)
    # The quaternion of the shortest turn. Straight down it vanishes, and any half turn will do.
    q = (size + z, -y, x, 0.0) if size + z > 1e-12 * size else (0.0, 0.0, -1.0, 0.0)
    size = math.hypot(*q)
    return matrix.from_quat([part / size for part in q])


def creased(corners: ArrayLike) -> Array:
    """A lathe profile with a sharp edge at every corner."""
    return np.repeat(floats(corners), 2, axis=0)


@cache
def rod(radius: float, start: float, end: float, most_sides: int = 16) -> Mesh:
    """Along z, with bevelled ends."""
    bevel = min(radius / 4, (end - start) / 4)
    inner = radius - bevel
    corners = [
        (0, start),
        (inner, start),
        (radius, start + bevel),
        (radius, end - bevel),
        (inner, end),
        (0, end),
    ]
    whole = lathe(creased(corners), most_sides if radius > 0.02 else 8)
    # Half the triangles of each end have two corners on the axis, and no area.
    on_axis = np.hypot(*whole.positions[:, :2].T) == 0
    return replace(whole, triangles=whole.triangles[on_axis[whole.triangles].sum(axis=1) < 2])


@cache
def dashes(radius: float, start: float, end: float) -> Mesh:
    """A dashed rod along z."""
    edges = np.linspace(start, end, 2 * round((end - start) / 0.15) + 2).reshape(-1, 2)
    profile = [corner for a, b in edges for corner in ((0, a), (radius, a), (radius, b), (0, b))]
    return replace(lathe(creased(profile), 8), rough=lathe(creased(profile), 5))


@cache
def head(radius: float, tip: float) -> Mesh:
    """An arrowhead on z."""
    base = tip - 3 * radius
    return lathe(creased([(0, base), (radius, base), (0, tip)]), 16)


@cache
def arrow(radius: float, start: float, tip: float, dashed: bool = False) -> Mesh:
    shaft = dashes if dashed else rod
    return merge(shaft(radius, start, tip - 0.12), head(max(0.045, 2.5 * radius), tip))


@cache
def ball(radius: float) -> Mesh:
    sides = 12 if radius > 0.018 else 8
    latitude = np.linspace(-np.pi / 2, np.pi / 2, sides // 2 + 1)
    return lathe(radius * np.column_stack([np.cos(latitude), np.sin(latitude)]), sides)


def beads(centres: ArrayLike, radius: float) -> Mesh:
    """A ball at each centre, in order."""
    one, places = ball(radius), floats(centres)[:, None]
    starts = len(one.positions) * np.arange(len(places))[:, None, None]
    normals, colours = (np.tile(values, (len(places), 1)) for values in (one.normals, one.colours))
    return Mesh(
        (one.positions + places).reshape(-1, 3), normals, colours, (one.triangles + starts).reshape(-1, 3)
    )


def tube(points: ArrayLike, radius: float, sides: int = 6, across: ArrayLike | None = None) -> Mesh:
    """A tube through `points`. `across` is never along the curve; by default it points from the origin."""
    p = floats(points)
    along = direction(np.gradient(p, axis=0), Z_AXIS)
    side = cross(along, p if across is None else floats(across))
    if (is_lost := length(side) <= 1e-9).any():
        side[is_lost] = perpendicular(along[is_lost])
    side = direction(side, 1.0)
    x, y, _ = circle(sides).T[:, None, :, None]
    normals = x * side[:, None] + y * cross(along, side)[:, None]
    return skin(p[:, None] + radius * normals, normals)


def spiral(radius: float, turned: ArrayLike) -> Array:
    """Points about z from the x axis. They spiral out, so that turns can be counted."""
    a = floats(turned)[..., None]
    return floats(radius * (1 + 0.035 * a) * np.concatenate([np.cos(a), np.sin(a), 0 * a], axis=-1))


def spiral_head(radius: float, angle: float) -> tuple[float, Array]:
    """For a spiral that ends at a positive `angle`: where its shaft stops, and the 4x4 of its `head`."""
    size, tip = min(0.1, angle * radius * 0.7), spiral(radius, angle)
    neck = angle - size / float(length(tip))
    return neck, matrix.homogeneous(pointing(tip - spiral(radius, neck)) * size / 0.1, tip)


def curved_arrow(radius: float, angle: float, thickness: float) -> Mesh:
    neck, placed = spiral_head(radius, angle)
    shaft = tube(spiral(radius, np.linspace(0, neck, 4 + int(angle * 10))), thickness, 8, Z_AXIS)
    return merge(shaft, head(0.036, 0.0).moved(placed[:3, :3], placed[:3, 3]))


@cache
def hoop(radius: float, thickness: float) -> Mesh:
    return tube(radius * circle(72)[[*range(72), 0]], thickness, 5, Z_AXIS)
