"""Damage: the rectangles of pixels that differ from the frame before, and must be painted again."""

from collections.abc import Collection, Iterable
from itertools import accumulate, product
from math import ceil, floor, isfinite
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from viewer.render.rect import Rect
from viewer.render.stage.lens import Lens
from viewer.render.stage.parts import Part
from viewer.rotations.arrays import Array
from viewer.scene.meshes.mesh import Mesh

Columns = NDArray[np.float32]
# A part, and the first of its triangles that is meant.
Tail = tuple[Part, int]

# Painting one more rectangle costs about as much as this many more pixels.
_OVERHEAD = 10_000
_MOST_RECTS = 96
# Past this many points, projecting them costs more than a looser rectangle.
_MOST_POINTS = 12_000
# A part that comes nearer to the eye than this may touch any pixel.
_NEAREST = 1e-6
_COLUMNS: WeakKeyDictionary[Mesh, Columns] = WeakKeyDictionary()
_BOXES: WeakKeyDictionary[Mesh, Columns] = WeakKeyDictionary()
# Picks x, y, -x, -y and w, so that one reduction gives all four edges.
_EDGES = np.vstack([np.eye(4)[:2], -np.eye(4)[:2], np.eye(4)[3]])


def spanned(rects: Iterable[Rect | None]) -> Rect | None:
    """The least rectangle that holds them all, if there are any."""
    edges = [(rect.x, rect.y, rect.right, rect.bottom) for rect in rects if rect]
    if not edges:
        return None
    lefts, tops, rights, bottoms = zip(*edges, strict=True)
    return Rect.between(min(lefts), min(tops), max(rights), max(bottoms))


def merged(rects: Iterable[Rect], within: Rect) -> list[Rect]:
    """Fewer rectangles that cover what `rects` cover of `within`. They do not overlap."""
    # The largest go first and swallow their small neighbours, which could otherwise bridge two of them.
    inside = sorted((rect.clipped(within) for rect in rects if rect.overlaps(within)), key=lambda r: r.area)
    waiting = [(rect.x, rect.y, rect.right, rect.bottom) for rect in inside]
    overhead = _OVERHEAD if len(waiting) <= _MOST_RECTS else within.area
    done: list[tuple[float, float, float, float]] = []
    while waiting:
        edges = left, top, right, bottom = waiting.pop()
        area = (right - left) * (bottom - top)
        for other in done:
            x0, y0, x1, y1 = other
            if x0 <= left and y0 <= top and right <= x1 and bottom <= y1:
                break
            both = min(left, x0), min(top, y0), max(right, x1), max(bottom, y1)
            spare = (both[2] - both[0]) * (both[3] - both[1]) - area - (x1 - x0) * (y1 - y0)
            if spare <= overhead or (left < x1 and x0 < right and top < y1 and y0 < bottom):
                done.remove(other)
                waiting.append(both)
                break
        else:
            done.append(edges)
    return [Rect.between(*edges) for edges in done]


def projected(tails: Collection[Tail], lens: Lens, place: Rect) -> list[Rect | None]:
    """The pixels that each may touch, where the lens fills `place`."""
    if not tails:
        return []
    models = np.array([part.world_from_mesh for part, _ in tails])
    from_meshes = (_EDGES @ lens.clip_from_world @ models).astype(np.float32)
    each = [from_mesh @ _points(*tail) for from_mesh, tail in zip(from_meshes, tails, strict=True)]
    starts = list(accumulate((points.shape[1] for points in each[:-1]), initial=0))
    clip = np.concatenate(each, axis=1)
    clip[:4] /= np.maximum(clip[4], _NEAREST)
    return [_pixels(least, place) for least in np.minimum.reduceat(clip, starts, axis=1).T.tolist()]


def _points(part: Part, first: int) -> Columns:
    mesh = part.mesh
    few = 3 * (part.triangles - first) < min(len(mesh.positions), _MOST_POINTS)
    return _columns(mesh).take(mesh.triangles[first : part.triangles].ravel(), 1) if few else _outline(mesh)


def _pixels(least: list[float], place: Rect) -> Rect | None:
    """From the least of each row of `_EDGES`."""
    left, bottom, minus_right, minus_top, depth = least
    if not (depth > _NEAREST and isfinite(sum(least))):
        return place
    (x, y), across, down = place.centre, place.width / 2, place.height / 2
    # Smoothing reaches one pixel further.
    box = Rect.between(
        floor(x + left * across) - 1,
        floor(y + minus_top * down) - 1,
        ceil(x - minus_right * across) + 1,
        ceil(y - bottom * down) + 1,
    )
    return box.clipped(place) if box.overlaps(place) else None


def _columns(mesh: Mesh) -> Columns:
    """Its vertices as homogeneous columns."""
    if mesh not in _COLUMNS:
        _COLUMNS[mesh] = _homogeneous(mesh.positions)
    return _COLUMNS[mesh]


def _homogeneous(points: Array) -> Columns:
    columns = np.ones((4, len(points)), np.float32)
    columns[:3] = points.T
    return columns


def _outline(mesh: Mesh) -> Columns:
    """Homogeneous columns whose convex hull holds the mesh."""
    if len(mesh.positions) <= _MOST_POINTS:
        return _columns(mesh)
    if mesh not in _BOXES:
        low, high = mesh.positions.min(axis=0), mesh.positions.max(axis=0)
        _BOXES[mesh] = _homogeneous(np.array(list(product(*zip(low, high, strict=True)))))
    return _BOXES[mesh]
