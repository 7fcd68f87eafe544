"""The camera's matrices, and the way between the screen and the world. pyrr is used here alone.

pyrr's matrices are for row vectors; they are transposed on the way in, so all others are for columns.
"""

import warnings
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from viewer.render.rect import Rect
from viewer.rotations import matrix
from viewer.rotations.arrays import Array, direction, floats
from viewer.scene.camera import Camera

# A docstring in pyrr 0.10.3 has a stray backslash, which Python warns of when it first compiles the file.
with warnings.catch_warnings():
    warnings.filterwarnings("ignore", ".*invalid escape sequence")
    from pyrr import matrix44

_DISTANCE = 11.0
_DEPTH = 4.0


@dataclass(frozen=True, eq=False)
class Lens:
    """How a world is seen in `rect`. The view matrix carries the convention's axes, so it may mirror."""

    rect: Rect
    view: Array
    projection: Array

    @cached_property
    def clip_from_world(self) -> Array:
        return self.projection @ self.view

    @cached_property
    def screen_from_world(self) -> Array:
        """Its rows give screen x and y times w, the distance in front of the eye, and w."""
        across, up, _, w = self.clip_from_world
        (x, y), rect = self.rect.centre, self.rect
        return np.array([x * w + across * rect.width / 2, y * w - up * rect.height / 2, -self.view[2], w])

    @property
    def towards_eye(self) -> Array:
        return floats(self.view[2, :3])

    def project(self, points: ArrayLike) -> Array:
        """World points as screen x, y and distance in front of the eye."""
        seen = floats(points) @ self.screen_from_world[:, :3].T + self.screen_from_world[:, 3]
        seen[..., :2] /= seen[..., 3:]
        return seen[..., :3]

    def cropped(self, whole: Rect, part: Rect) -> "Lens":
        """For drawing only `part`, where `whole` is this lens's rectangle in the same units."""
        return _cropped(self, whole, part)

    def ray(self, x: float, y: float) -> tuple[Array, Array]:
        """The start and unit direction of the sight line through a screen point."""
        u, v = (floats((x, y)) - self.rect.centre) / (self.rect.width / 2, -self.rect.height / 2)
        world_from_clip = matrix44.inverse(self.clip_from_world.T)
        near, far = (matrix44.apply_to_vector(world_from_clip, np.array([u, v, z])) for z in (-1.0, 1.0))
        return floats(near), direction(far - near, 1.0)


@lru_cache(maxsize=8)
def _cropped(lens: Lens, whole: Rect, part: Rect) -> Lens:
    crop = np.diag([whole.width / part.width, whole.height / part.height, 1.0, 1.0])
    crop[:2, 3] = np.subtract(whole.centre, part.centre) * (2 / part.width, -2 / part.height)
    return replace(lens, projection=crop @ lens.projection)


def aim(camera: Camera, enu_from_world: Array, rect: Rect, frame: Rect, reach: float, below: float) -> Lens:
    """A lens for `rect` that fits into `frame` a ball of radius `reach`, and `below` more under it."""
    return _aimed(camera, floats(enu_from_world).tobytes(), rect, frame, reach, below)


@lru_cache(maxsize=32)
def _aimed(camera: Camera, axes: bytes, rect: Rect, frame: Rect, reach: float, below: float) -> Lens:
    enu_from_world = np.frombuffer(axes).reshape(3, 3)
    eye_from_enu = camera.axes
    view = matrix.homogeneous(eye_from_enu @ enu_from_world, (0.0, 0.0, -_DISTANCE))

    points_per_unit = min(frame.width / (2 * reach), frame.height / (2 * reach + below))
    x, y = frame.centre
    y -= points_per_unit * below / 2 * eye_from_enu[1, 2] / max(camera.zoom, 1.0) ** 3
    near = _DISTANCE - _DEPTH
    per_point = (1.0 if camera.orthographic else near / _DISTANCE) / (points_per_unit * camera.zoom)
    edges = per_point * np.array([rect.x - x, rect.right - x, y - rect.bottom, y - rect.y])
    create = (
        matrix44.create_orthogonal_projection
        if camera.orthographic
        else matrix44.create_perspective_projection_from_bounds
    )
    projection = create(*edges, near, _DISTANCE + _DEPTH).T
    return Lens(rect, view, floats(projection))
