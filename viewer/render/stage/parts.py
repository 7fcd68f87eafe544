"""What a view is made of: placed meshes and labels, in the convention's world axes. No GL here."""

from collections.abc import Hashable
from dataclasses import dataclass, field

import numpy as np

from viewer.render.theme import Colour
from viewer.rotations.arrays import Array
from viewer.rotations.matrix import determinant
from viewer.scene.meshes.mesh import Mesh

_SAME = np.eye(3)


# A frame makes dozens of these, and a frozen dataclass is much slower to make.
@dataclass(slots=True, eq=False)
class Part:
    """A mesh in its place. Never changed once made.

    `glow` runs from lit (0) to flat colour (1). `share` is how much of the mesh, from its start, is drawn.
    With an `opacity` (facing the eye, at the outline) it is a ghost, seen behind all solid parts.
    Labels stay off one that is `kept_clear`. Its mesh must be the same from frame to frame.
    """

    mesh: Mesh
    model: Array
    tint: Colour = (1.0, 1.0, 1.0)
    glow: float = 0.0
    share: float = 1.0
    opacity: tuple[float, float] | None = None
    casts_shadow: bool = False
    body_from_mesh: Array = field(default_factory=lambda: _SAME)
    kept_clear: bool = False
    # How many are drawn.
    triangles: int = field(init=False)
    # Equal for parts whose triangles give the same pixels, whatever their shares.
    look: Hashable = field(init=False)

    def __post_init__(self) -> None:
        count = len(self.mesh.triangles)
        self.triangles = min(max(round(count * self.share), 0), count)
        placing = self.model.tobytes(), self.body_from_mesh.tobytes()
        self.look = self.mesh, placing, self.tint, self.glow, self.opacity, self.casts_shadow

    def with_mesh(self, mesh: Mesh) -> "Part":
        """As `dataclasses.replace`, which is several times as slow."""
        finish = self.tint, self.glow, self.share, self.opacity, self.casts_shadow
        return Part(mesh, self.model, *finish, self.body_from_mesh, self.kept_clear)

    @property
    def handedness(self) -> float:
        """Negative if its mesh is mirrored in the world."""
        within = 1.0 if self.body_from_mesh is _SAME else determinant(self.body_from_mesh)
        return within * determinant(self.model)

    @property
    def world_from_mesh(self) -> Array:
        if self.body_from_mesh is _SAME:
            return self.model
        placed = self.model.astype(np.float64)
        placed[:, :3] = self.model[:, :3] @ self.body_from_mesh
        return placed


@dataclass(frozen=True, eq=False)
class Label:
    """Text next to a point, away from the centre. One set `aside` leaves the line through its point clear."""

    text: str
    position: Array
    colour: Colour
    aside: bool = False


Piece = Part | Label
