"""Triangle meshes, and smooth surfaces stretched over a grid of points."""

from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from viewer.resources import resource
from viewer.rotations.arrays import Array, direction, floats, length

WHITE = (1.0, 1.0, 1.0, 0.4)


@dataclass(frozen=True, eq=False)
class Texture:
    """sRGB bytes, shape (rows, columns, 3). u runs from 0 to 1 along a row, and v from the first row down.

    Along an axis where it does not repeat, its edge goes on for ever. One that is not `smooth` shows its
    texels as squares.
    """

    texels: NDArray[np.uint8]
    repeats: tuple[bool, bool] = (False, False)
    smooth: bool = True


@dataclass(frozen=True, eq=False)
class Mesh:
    """Triangles run anticlockwise seen from outside. A colour is sRGB and gloss, each from 0 to 1.

    A textured mesh has `uv` for every vertex, and its `runs` cover all its triangles. A texture multiplies
    the colours. A `rough` one is the same shape with fewer sides, which will do while it moves.
    """

    positions: Array
    normals: Array
    colours: Array
    triangles: NDArray[np.intp]
    uv: Array | None = None
    runs: tuple[tuple[Texture, range], ...] = ()
    rough: "Mesh | None" = None

    def moved(self, linear: ArrayLike, offset: ArrayLike = 0.0) -> "Mesh":
        """Turned, stretched or mirrored by a 3x3, then shifted."""
        m = floats(linear)
        triangles = self.triangles if np.linalg.det(m) > 0 else self.triangles[:, ::-1]
        normals = direction(self.normals @ np.linalg.inv(m), 1.0)
        positions = self.positions @ m.T + floats(offset)
        rough = self.rough and self.rough.moved(linear, offset)
        return replace(self, positions=positions, normals=normals, triangles=triangles, rough=rough)

    def tinted(self, colour: tuple[float, float, float]) -> "Mesh":
        rough = self.rough and self.rough.tinted(colour)
        return replace(self, colours=self.colours * (*colour, 1.0), rough=rough)


def merge(*meshes: Mesh) -> Mesh:
    """Without their textures."""
    starts = np.cumsum([0] + [len(mesh.positions) for mesh in meshes[:-1]])
    has_rough = any(mesh.rough for mesh in meshes)
    return Mesh(
        np.concatenate([mesh.positions for mesh in meshes]),
        np.concatenate([mesh.normals for mesh in meshes]),
        np.concatenate([mesh.colours for mesh in meshes]),
        np.concatenate([mesh.triangles + start for mesh, start in zip(meshes, starts, strict=True)]),
        rough=merge(*(mesh.rough or mesh for mesh in meshes)) if has_rough else None,
    )


def loft(sections: ArrayLike, colour: ArrayLike = WHITE) -> Mesh:
    """The smooth skin over closed loops of points, shape (loops, points, 3).

    Loops run anticlockwise about the direction in which they follow each other, and the triangles come in
    that order. A repeated loop or point makes a crease. `colour` is one colour, or one for each quad.
    """
    grid = floats(sections)
    quads, positions = _quads(*grid.shape[:2]), grid.reshape(-1, 3)

    a, b, c, d = positions[quads.T]
    facing = np.cross(c - a, d - b)
    solid = length(facing) > 1e-12
    quads, facing = quads[solid], direction(facing[solid], 0.0)
    normals = np.zeros_like(positions)
    np.add.at(normals, quads, facing[:, None])
    normals = direction(normals, (0.0, 0.0, 1.0))

    paint = floats(colour)
    if paint.ndim == 1:
        colours = np.tile(paint, (len(positions), 1))
    else:
        # Quads share a corner only where they share a colour, which keeps the edges of paint crisp.
        by_corner = np.repeat(paint.reshape(-1, 4)[solid], 4, axis=0)
        corners, renumbered = np.unique(
            np.column_stack([quads.ravel(), by_corner]), axis=0, return_inverse=True
        )
        source = corners[:, 0].astype(np.intp)
        positions, normals, colours = positions[source], normals[source], corners[:, 1:]
        quads = renumbered.reshape(-1, 4)
    return Mesh(positions, normals, colours, _halved(quads))


def skin(sections: Array, normals: Array) -> Mesh:
    """As a white `loft`, and much quicker, where the normals are known. It keeps triangles with no area."""
    positions = sections.reshape(-1, 3)
    colours = np.full((len(positions), 4), WHITE)
    return Mesh(positions, normals.reshape(-1, 3), colours, _halved(_quads(*sections.shape[:2])))


def _quads(loops: int, points: int) -> NDArray[np.intp]:
    onward = (np.arange(points) + 1) % points
    first_band = np.array([np.arange(points), onward, onward + points, np.arange(points, 2 * points)]).T
    return (first_band + points * np.arange(loops - 1)[:, None, None]).reshape(-1, 4)


def _halved(quads: NDArray[np.intp]) -> NDArray[np.intp]:
    return quads[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)


def circle(points: int) -> Array:
    """Evenly spaced on the unit circle about z, anticlockwise from x."""
    angle = np.linspace(0, 2 * np.pi, points, endpoint=False)
    return np.stack([np.cos(angle), np.sin(angle), np.zeros(points)], axis=-1)


def lathe(profile: ArrayLike, sides: int, colour: ArrayLike = WHITE) -> Mesh:
    """The surface of revolution about z of (radius, z) points, which climb on the outside."""
    radius, z = floats(profile).T
    return loft(radius[:, None, None] * circle(sides) + z[:, None, None] * (0.0, 0.0, 1.0), colour)


@dataclass(frozen=True, eq=False)
class Model:
    """A mesh in right, nose, top axes that fits the unit ball, and the two points that leave trails."""

    mesh: Mesh
    nose: Array
    wingtip: Array


@cache
def stored_mesh(file: Path) -> Mesh:
    """One that a script such as make_airplane.py has built."""
    with np.load(file) as stored:

        def named(prefix: str) -> Mesh:
            vertices = [floats(stored[prefix + key]) for key in ("positions", "normals", "colours")]
            return Mesh(vertices[0], vertices[1], vertices[2], stored[f"{prefix}triangles"].astype(np.intp))

        return replace(named(""), rough=named("rough_") if "rough_triangles" in stored else None)


@cache
def airplane() -> Model:
    mesh = stored_mesh(resource("assets/airplane.npz"))
    wingtip, nose, _ = mesh.positions[mesh.positions.argmax(axis=0)]
    return Model(mesh, nose, wingtip)
