"""A point that the airplane carries, and a direction in the world to aim it at."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations import quaternion
from viewer.rotations.arrays import Array, length
from viewer.rotations.conventions import Convention
from viewer.rotations.euler import Sequence
from viewer.scene.pose import Pose

MAX_COORDINATE, MIN_LENGTH = 1000.0, 1e-6


@dataclass(frozen=True)
class Probe:
    """`point` is in body axes, and `target` in world axes."""

    point: tuple[float, ...] = (0.0, 0.0, 1.0)
    target: tuple[float, ...] = (1.0, 1.0, 0.0)

    def __post_init__(self) -> None:
        for name, vector in (("point", self.point), ("target", self.target)):
            if not np.abs(vector).max() <= MAX_COORDINATE:
                raise ValueError(f"each number of the {name} must lie within ±{MAX_COORDINATE:g}")
            if length(vector) < MIN_LENGTH:
                raise ValueError(
                    f"the {name} would be zero, which has no direction: change another number first"
                )

    def stages(self, q: ArrayLike) -> tuple[Array, Array, Array]:
        """p, q p and q p q*, as quaternions."""
        p = quaternion.join(0.0, self.point)
        halfway = quaternion.multiply(q, p)
        return p, halfway, quaternion.multiply(halfway, quaternion.conjugate(q))

    def miss_deg(self, q: ArrayLike) -> float:
        """The angle from the carried point to the target."""
        turn = quaternion.shortest_turn(quaternion.rotate(q, self.point), self.target)
        return float(np.degrees(quaternion.angle_between(turn, quaternion.IDENTITY)))

    def shortest_turn(self, sequence: Sequence) -> Pose:
        """The smallest rotation that brings the point onto the target."""
        return Pose.from_quat(sequence, quaternion.shortest_turn(self.point, self.target))

    def reexpressed(self, source: Convention, target: Convention) -> "Probe":
        point = source.renaming(target, body=True) @ self.point + 0.0
        aim = source.renaming(target, body=False) @ self.target + 0.0
        return Probe(tuple(point.tolist()), tuple(aim.tolist()))
