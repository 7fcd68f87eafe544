"""A lofted skin together with a rough one, which leaves out the loops and points that matter least."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from viewer.rotations.arrays import Array, length
from viewer.scene.meshes.mesh import Mesh, loft

# In radii of the model. It is about one pixel where the model fills half of a laptop's screen.
TOLERANCE = 0.005


def _needed(rows: Array, first: int, last: int) -> list[int]:
    """Douglas and Peucker's choice among the rows of points between these two."""
    if last - first < 2:
        return []
    offsets, chords = rows[first + 1 : last] - rows[first], rows[last] - rows[first]
    along = (offsets * chords).sum(axis=-1) / np.maximum((chords**2).sum(axis=-1), 1e-18)
    misses = length(offsets - np.clip(along, 0, 1)[..., None] * chords).max(axis=1)
    if misses.max() <= TOLERANCE:
        return []
    worst = first + 1 + int(misses.argmax())
    return [*_needed(rows, first, worst), worst, *_needed(rows, worst, last)]


def _kept(rows: Array, paint: Array) -> list[int]:
    """All but the last row that is kept. Those at a crease or at an edge of the paint always are."""
    repainted = 1 + np.flatnonzero((paint[1:] != paint[:-1]).any(axis=(1, 2)))
    repeated = np.flatnonzero(np.isclose(rows[1:], rows[:-1]).all(axis=(1, 2)))
    fixed = sorted({0, *repainted, *repeated, *(repeated + 1), len(rows) - 1})
    return [row for first, last in pairwise(fixed) for row in (first, *_needed(rows, first, last))]


def skin(sections: Array, paint: Array) -> Mesh:
    """As `loft`, with a colour for each quad."""
    closed = np.concatenate([sections, sections[:, :1]], axis=1)
    loops, points = _kept(sections, paint), _kept(closed.swapaxes(0, 1), paint.swapaxes(0, 1))
    rough = loft(sections[[*loops, -1]][:, points], paint[loops][:, points])
    return replace(loft(sections, paint), rough=rough)
