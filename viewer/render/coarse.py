"""Coarser stand-ins for meshes, for drafts and their shadows."""

from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from viewer.render.parts import Part
from viewer.rotations.arrays import cross, length
from viewer.scene.mesh import Mesh

# A mesh with fewer triangles than this, for each square of a grid's face, has little to lose.
_DENSE = 2
# A stand-in must keep this share of the area. Thin tubes collapse to lines, and would vanish.
_KEPT_AREA = 0.8
_MADE: WeakKeyDictionary[Mesh, dict[int, Mesh | None]] = WeakKeyDictionary()


def coarsened(part: Part, cells: int) -> Part:
    """The part without the detail that is finer than a grid of `cells` along its longest side."""
    if len(part.mesh.triangles) < _DENSE * cells**2 or part.share < 1:
        return part
    made = _MADE.setdefault(part.mesh, {})
    if cells not in made:
        coarse = _clustered(part.mesh, cells)
        made[cells] = coarse if _area(coarse) >= _KEPT_AREA * _area(part.mesh) else None
    return replace(part, mesh=mesh) if (mesh := made[cells]) else part


def stand_ins(mesh: Mesh) -> list[Mesh]:
    """Those that have been made for `mesh`."""
    return [made for made in _MADE.get(mesh, {}).values() if made]


def _area(mesh: Mesh) -> float:
    a, b, c = mesh.positions[mesh.triangles.T]
    return float(length(cross(b - a, c - a)).sum()) / 2


def _clustered(mesh: Mesh, cells: int) -> Mesh:
    """The vertices in each cell move to their mean, and the triangles that collapse are left out."""
    offsets = mesh.positions - mesh.positions.min(axis=0)
    places = (offsets * (cells / (offsets.max() or 1.0))).astype(np.intp)
    _, cell, counts = np.unique(places @ (cells + 1) ** np.arange(3), return_inverse=True, return_counts=True)
    means = np.column_stack([np.bincount(cell, axis) / counts for axis in mesh.positions.T])
    a, b, c = cell[mesh.triangles.T]
    kept, triangles = np.unique(mesh.triangles[(a != b) & (b != c) & (c != a)], return_inverse=True)
    return Mesh(means[cell[kept]], mesh.normals[kept], mesh.colours[kept], triangles.reshape(-1, 3))
