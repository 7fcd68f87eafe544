"""Coarser stand-ins for meshes, for drafts and their shadows."""

from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from viewer.render.stage.parts import Part
from viewer.rotations.arrays import cross, length
from viewer.rotations.kernels import BLOCK
from viewer.scene.meshes.mesh import Mesh

# In a draft, detail finer than this share of a mesh is a few pixels at most.
DRAFT_CELLS = 160
# A rough shadow is cast by meshes of about its own fineness.
SHADOW_CELLS = 32
# A mesh with fewer triangles than this, for each square of a grid's face, has little to lose.
_DENSE = 2
# A stand-in must keep this share of the area. Thin tubes collapse to lines, and would vanish.
_KEPT_AREA = 0.8
_MADE: WeakKeyDictionary[Mesh, dict[int, Mesh | None]] = WeakKeyDictionary()


def coarsened(part: Part, cells: int) -> Part:
    """The part without the detail that is finer than a grid of `cells` along its longest side."""
    if part.mesh.rough and part.share >= 1:
        return part.with_mesh(part.mesh.rough)
    if len(part.mesh.triangles) < _DENSE * cells**2 or part.share < 1:
        return part
    made = _MADE.setdefault(part.mesh, {})
    if cells not in made:
        coarse = _clustered(part.mesh, cells)
        made[cells] = coarse if _area(coarse) >= _KEPT_AREA * _area(part.mesh) else None
    return part.with_mesh(mesh) if (mesh := made[cells]) else part


def stand_ins(mesh: Mesh) -> list[Mesh]:
    """Its own, and those that have been made for it."""
    return [made for made in (mesh.rough, *_MADE.get(mesh, {}).values()) if made]


def _area(mesh: Mesh) -> float:
    total, coordinates = 0.0, np.ascontiguousarray(mesh.positions.T)
    for start in range(0, len(mesh.triangles), BLOCK):
        a, b, c = (coordinates.take(corner, axis=1).T for corner in mesh.triangles[start : start + BLOCK].T)
        total += float(length(cross(b - a, c - a)).sum()) / 2
    return total


def _renumbered(numbers: NDArray[np.intp]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """As `np.unique` with its inverse, without sorting."""
    used = np.zeros(numbers.max(initial=0) + 1, bool)
    used[numbers] = True
    distinct = np.flatnonzero(used)
    places = np.empty(len(used), np.intp)
    places[distinct] = np.arange(len(distinct))
    return distinct, places[numbers]


def _clustered(mesh: Mesh, cells: int) -> Mesh:
    """The vertices in each cell move to their mean, and the triangles that collapse are left out."""
    coordinates = np.ascontiguousarray(mesh.positions.T)
    offsets = coordinates - coordinates.min(axis=1, keepdims=True)
    x, y, z = (offsets * (cells / (offsets.max() or 1.0))).astype(np.intp)
    _, cell = _renumbered(x + (cells + 1) * (y + (cells + 1) * z))
    means = np.column_stack([np.bincount(cell, axis) for axis in coordinates]) / np.bincount(cell)[:, None]
    a, b, c = cell[mesh.triangles].T
    whole = (a != b) & (b != c) & (c != a)
    kept, triangles = _renumbered(mesh.triangles[whole])
    coarse = Mesh(means[cell[kept]], mesh.normals[kept], mesh.colours[kept], triangles)
    if mesh.uv is None:
        return coarse
    before = np.concatenate([[0], np.cumsum(whole)])
    runs = tuple((texture, range(before[run.start], before[run.stop])) for texture, run in mesh.runs)
    return replace(coarse, uv=mesh.uv[kept], runs=runs)
