"""Meshes and curves in the projected 3-sphere, where things can grow without bound."""

from functools import lru_cache

import numpy as np

from viewer.render.stage import shapes
from viewer.rotations import stereographic
from viewer.rotations.arrays import Array, direction, dot, length
from viewer.scene.meshes.mesh import Mesh, merge

# Nothing is drawn beyond this radius, where the lens's depth ends.
LIMIT = 3.9
_NUDGE = 1e-5
# No curve is likely to run exactly along this.
_ASKEW = (0.31, 0.57, 0.76)


@lru_cache(maxsize=16)
def _lifted(mesh: Mesh) -> Array:
    """Its vertices, and points just off them along their normals. As columns, which NumPy is quicker with."""
    points = np.concatenate([mesh.positions, mesh.positions + _NUDGE * mesh.normals])
    return np.ascontiguousarray(stereographic.lift(points).T)


def bent(mesh: Mesh, product: Array) -> Mesh:
    """After a 4x4 has turned the 3-sphere. The projection keeps angles, so normals stay normal."""
    points, count = stereographic.project((product @ _lifted(mesh)).T), len(mesh.positions)
    positions, nudged = points[:count], points[count:]
    normals, triangles = direction(nudged - positions, 1.0), mesh.triangles
    radii = np.sqrt(dot(positions, positions))
    if (beyond := radii > LIMIT).any():
        triangles = triangles[~beyond[triangles].all(axis=1)]
        positions = positions * (LIMIT / np.maximum(radii, LIMIT))[:, None]
    return Mesh(positions, normals, mesh.colours, triangles, rough=mesh.rough and bent(mesh.rough, product))


def curve(quats: Array, thickness: float) -> Mesh | None:
    """A tube through unit quaternions. One that passes near -1 leaves the view and comes in elsewhere."""
    points = stereographic.project(quats)
    points = points[np.concatenate([[True], length(np.diff(points, axis=0)) > 1e-6])]
    inside = np.flatnonzero(length(points) < LIMIT)
    runs = np.split(inside, np.flatnonzero(np.diff(inside) > 1) + 1)
    tubes = [shapes.tube(points[run], thickness, 6, _ASKEW) for run in runs if len(run) > 1]
    return merge(*tubes) if tubes else None
