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
_MOST_RECTS = 32
# Past this many points, projecting them costs more than a looser rectangle.
_MOST_POINTS = 12_000
_OUTLINES: WeakKeyDictionary[Mesh, Array] = WeakKeyDictionary()


def merged(rects: Iterable[Rect], within: Rect) -> list[Rect]:
    """Fewer rectangles that cover what `rects` cover of `within`. They do not overlap."""
    waiting = [rect.clipped(within) for rect in rects if rect.overlaps(within)]
    done: list[Rect] = []
    crowded = len(waiting) > _MOST_RECTS
    while waiting:
        rect = waiting.pop()
        for other in done:
            both = rect.joined(other)
            if crowded or rect.overlaps(other) or both.area <= rect.area + other.area + _OVERHEAD:
                done.remove(other)
                waiting.append(both)
                break
        else:
            done.append(rect)
    return done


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
