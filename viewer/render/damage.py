"""Damage: the rectangles of pixels that differ from the frame before, and must be painted again."""

from collections.abc import Iterable
from itertools import product
from math import ceil, floor
from weakref import WeakKeyDictionary

import numpy as np

from viewer.render.camera import Lens, Rect
from viewer.render.parts import Part
from viewer.rotations.arrays import Array
from viewer.scene.mesh import Mesh

# Painting one more rectangle costs about as much as this many more pixels.
_OVERHEAD = 6000
_MOST_RECTS = 96
# Past this many points, projecting them costs more than a looser rectangle.
_MOST_POINTS = 12_000
_OUTLINES: WeakKeyDictionary[Mesh, Array] = WeakKeyDictionary()


def merged(rects: Iterable[Rect], within: Rect) -> list[Rect]:
    """Fewer rectangles that cover what `rects` cover of `within`. They do not overlap."""
    inside = [rect.clipped(within) for rect in rects if rect.overlaps(within)]
    waiting = [(rect.x, rect.y, rect.right, rect.bottom) for rect in inside]
    overhead = _OVERHEAD if len(waiting) <= _MOST_RECTS else within.area
    done: list[tuple[float, float, float, float]] = []
    while waiting:
        edges = left, top, right, bottom = waiting.pop()
        area = (right - left) * (bottom - top)
        for other in done:
            x0, y0, x1, y1 = other
            both = min(left, x0), min(top, y0), max(right, x1), max(bottom, y1)
            spare = (both[2] - both[0]) * (both[3] - both[1]) - area - (x1 - x0) * (y1 - y0)
            if spare <= overhead or (left < x1 and x0 < right and top < y1 and y0 < bottom):
                done.remove(other)
                waiting.append(both)
                break
        else:
            done.append(edges)
    return [Rect.between(*edges) for edges in done]


def projected(part: Part, first: int, lens: Lens, place: Rect) -> Rect | None:
    """The pixels that a part may touch from triangle `first` on, where the lens fills `place`."""
    mesh, corners = part.mesh, part.mesh.triangles[first : part.triangles]
    few = corners.size < min(len(mesh.positions), _MOST_POINTS)
    points = mesh.positions[corners.ravel()].T if few else _outline(mesh)
    clip_from_mesh = lens.clip_from_world @ part.world_from_mesh
    clip = clip_from_mesh[:, :3] @ points + clip_from_mesh[:, 3:]
    if not (clip[3].min() > 1e-6 and np.isfinite(clip_from_mesh).all()):
        return place
    flat = clip[:2] / clip[3]
    (left, bottom), (right, top) = flat.min(axis=1).tolist(), flat.max(axis=1).tolist()
    (x, y), across, down = place.centre, place.width / 2, place.height / 2
    # Smoothing reaches one pixel further.
    box = Rect.between(
        floor(x + left * across) - 1,
        floor(y - top * down) - 1,
        ceil(x + right * across) + 1,
        ceil(y - bottom * down) + 1,
    )
    return box.clipped(place) if box.overlaps(place) else None


def _outline(mesh: Mesh) -> Array:
    """Points, as columns, whose convex hull holds the mesh."""
    if mesh not in _OUTLINES:
        points = mesh.positions
        if len(points) > _MOST_POINTS:
            points = np.array(list(product(*zip(points.min(axis=0), points.max(axis=0), strict=True))))
        _OUTLINES[mesh] = np.ascontiguousarray(points.T)
    return _OUTLINES[mesh]
