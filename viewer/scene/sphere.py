"""What the 3-sphere shows: a product that is applied to all its points, and the marks that go with that."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from viewer.rotations import axis_angle, stereographic
from viewer.rotations.arrays import Array
from viewer.scene.paths import Glide
from viewer.scene.pose import Pose

Product: TypeAlias = Literal["point", "pair", "left", "right", "both", "in-turn"]
Marks: TypeAlias = Literal["axes", "tips", "circles", "flow"]
# How much of q stands on the left, and how much of q* on the right.
_SHARES = {"left": (1, 0), "right": (0, 1), "both": (1, 1), "in-turn": (1, 1)}


class Factors(NamedTuple):
    """The map from p to q^left p (q*)^right, where `pose` is q. The two powers may grow `in_turn`."""

    pose: Pose
    left: float
    right: float
    in_turn: bool = False

    @property
    def half_angle(self) -> float:
        return float(np.radians(self.pose.angle_deg / 2))

    @property
    def along(self) -> float:
        """How far the circle through 1 and the axis is turned."""
        return (self.left - self.right) * self.half_angle

    @property
    def around(self) -> float:
        """How far the circle round the axis is turned."""
        return (self.left + self.right) * self.half_angle

    @property
    def matrix(self) -> Array:
        """The 4x4, for quaternions as columns."""
        angles = (2 * self.half_angle * power for power in (self.left, self.right))
        return stereographic.product_matrix(*(axis_angle.to_quat(self.pose.axis, angle) for angle in angles))


@dataclass(frozen=True)
class Sphere:
    """With the product `in-turn`, the first half of a motion applies q and the second half q*.

    The belt is a path on the 3-sphere. While it `frees_belt`, a motion's clock pulls that path tight.
    """

    product: Product = "left"
    marks: Marks = "axes"
    frees_belt: bool = False

    @property
    def multiplies(self) -> bool:
        """If not, q is only shown as a `point`, or as a `pair` with -q."""
        return self.product in _SHARES

    def takes_turns(self, pose: Pose, glide: Glide | None, t: float) -> bool:
        """Whether the clock is applying the factors. It is not, once the user has moved the pose."""
        return self.product == "in-turn" and glide is not None and glide.pose(t) == pose

    def factors(self, pose: Pose, glide: Glide | None, t: float) -> Factors:
        if glide and self.takes_turns(pose, glide, t):
            return Factors(glide.end, min(2 * t, 1.0), max(2 * t - 1, 0.0), in_turn=True)
        return Factors(pose, *_SHARES.get(self.product, (0, 0)))
