"""The paints and the shapes that the built-in models share. A model has x to its right, y ahead and z up."""

import numpy as np
from numpy.typing import ArrayLike

from viewer.resources import resource
from viewer.rotations.arrays import Array, floats
from viewer.scene.meshes.mesh import Mesh, circle, lathe, loft

Paint = tuple[float, float, float, float]

# sRGB and gloss. The red is much darker than the green, so they differ without their hues too.
PEARL = (0.95, 0.95, 0.93, 0.55)
NAVY = (0.13, 0.23, 0.45, 0.6)
BELLY = (0.33, 0.43, 0.62, 0.3)
AMBER = (1.0, 0.74, 0.16, 0.6)
RED = (0.88, 0.09, 0.11, 0.5)
GREEN = (0.13, 0.84, 0.30, 0.5)
GLASS = (0.07, 0.17, 0.30, 1.0)
GRAPHITE = (0.36, 0.38, 0.43, 0.5)
SEAM = (0.62, 0.65, 0.70, 0.1)
SOOT = (0.08, 0.09, 0.11, 0.0)
STEEL = (0.74, 0.77, 0.82, 0.8)

MIRROR = np.diag([-1.0, 1.0, 1.0])
# Each turns a shape that is built about z to face another way.
FORWARD = np.array([[1.0, 0.0, 0.0], [0.0, 0.0, 1.0], [0.0, -1.0, 0.0]])
BACKWARD = FORWARD.T
RIGHTWARD = np.array([[0.0, 0.0, 1.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]])
LEFTWARD = MIRROR @ RIGHTWARD
DOWNWARD = np.diag([-1.0, 1.0, -1.0])
IN_PLACE = np.eye(3)
# Flat shapes lie this far over each other, which the depth buffer can tell apart.
LAYER = 0.0015


def rounded(half_x: float, half_y: float, radius: float, steps: int = 6, z: float = 0.0) -> Array:
    """A rectangle with round corners, anticlockwise from its right side."""
    # The close pair at each end of an arc keeps the shading of the straight sides flat.
    arc = np.array([0.0, 0.01, *np.linspace(0, 1, steps + 1)[1:-1], 0.99, 1.0]) * np.pi / 2
    corners = []
    for quarter, (x, y) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        angle = arc + quarter * np.pi / 2
        centre = (x * (half_x - radius), y * (half_y - radius), z)
        corners.append(centre + radius * np.column_stack([np.cos(angle), np.sin(angle), 0 * angle]))
    return np.concatenate(corners)


def slab(
    half_x: float, half_y: float, radius: float, low: float, high: float, paint: Paint, bevel=0.0
) -> Mesh:
    """A box with round corners from z = `low` to `high`. `bevel` rounds its upper and lower edges."""
    bend = np.linspace(0, np.pi / 2, 3 if bevel else 1)
    lower = [(bevel * (1 - np.sin(a)), low + bevel * (1 - np.cos(a))) for a in bend]
    upper = [(inset, high - (z - low)) for inset, z in reversed(lower)]
    steps = 6 if radius > 0.06 else 3
    sides = [rounded(half_x - inset, half_y - inset, radius - inset, steps, z) for inset, z in lower + upper]
    bottom, top = sides[0], sides[-1]
    return loft([bottom * (0, 0, 1), bottom, *sides, top, top * (0, 0, 1)], paint)


def turned(steps: list[tuple[float, float, Paint]], sides: int = 32) -> Mesh:
    """A lathe's work from (radius, z, paint), with sharp edges. A paint runs on to the next step."""
    profile = np.repeat([step[:2] for step in steps], 2, axis=0)[1:-1]
    paint = np.repeat([step[2] for step in steps], 2, axis=0)[: len(profile) - 1]
    return lathe(profile, sides, np.repeat(paint[:, None], sides, axis=1))


def flat(outline: ArrayLike, layer: int, paint: ArrayLike) -> Mesh:
    """A shape that faces up, and is all in sight of its first point. `paint` may be one for each point."""
    points = floats(outline)[:, :2]
    count = len(points)
    fan = [(0, corner, corner + 1) for corner in range(1, count - 1)]
    positions = np.column_stack([points, np.full(count, layer * LAYER)])
    normals = np.tile((0.0, 0.0, 1.0), (count, 1))
    return Mesh(positions, normals, np.broadcast_to(floats(paint), (count, 4)), np.array(fan))


def disc(x: float, y: float, radius: float, layer: int, paint: Paint) -> Mesh:
    return flat(radius * circle(20) + (x, y, 0.0), layer, paint)


def faded(outline: Array, layer: int, lowest: Paint, highest: Paint) -> Mesh:
    """A flat shape whose paint changes along y."""
    share = ((outline[:, 1] - outline[:, 1].min()) / np.ptp(outline[:, 1]))[:, None]
    return flat(outline, layer, (1 - share) * lowest + share * np.array(highest))


def lens_glass(radius: float, sides: int = 32) -> Mesh:
    """A shallow dome on z = 0, tinted in rings like coated glass."""
    shares = np.array([1.0, 0.86, 0.7, 0.62, 0.44, 0.3, 0.15, 0.0])
    coating, pupil = (0.16, 0.42, 0.66, 1.0), (0.02, 0.04, 0.09, 1.0)
    paint = np.array([GLASS, GLASS, coating, GLASS, pupil, pupil, pupil])
    profile = radius * np.column_stack([shares, 0.24 * (1 - shares**2)])
    return lathe(profile, sides, np.repeat(paint[:, None], sides, axis=1))


def stored(mesh: Mesh) -> dict[str, np.ndarray]:
    """The arrays of a model's file, scaled to fit the unit ball."""
    reach, arrays = np.linalg.norm(mesh.positions, axis=1).max(), {}
    for prefix, one in (("", mesh), ("rough_", mesh.rough)):
        if one:
            arrays[f"{prefix}positions"] = (one.positions / reach).astype(np.float32)
            arrays[f"{prefix}normals"] = one.normals.astype(np.float32)
            arrays[f"{prefix}colours"] = one.colours.astype(np.float32)
            arrays[f"{prefix}triangles"] = one.triangles.astype(np.uint16)
    return arrays


def save(name: str, mesh: Mesh) -> None:
    np.savez_compressed(resource(f"assets/{name}.npz"), **stored(mesh))
    print(f"{len(mesh.triangles)} triangles")
