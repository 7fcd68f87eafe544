"""One orientation in all its forms at once, each as the user left it.

An edit sets one form exactly and derives the others. Where a derived form has a choice (the sign of q,
whole turns, the far side of lock, the direction of the axis), a small move takes the choice nearest to the
last one, so that nothing jumps, and a leap takes the plainest.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations import axis_angle, euler, gimbal, matrix, quaternion
from viewer.rotations.arrays import Array, checked, direction, dot, finite, floats, length, shaped, unit
from viewer.rotations.conventions import Convention, reexpress
from viewer.rotations.euler import Sequence

Form: TypeAlias = Literal["euler", "quat", "axis", "matrix"]

# A hundred turns. Measuring and drawing a race takes time in proportion to its angles.
MAX_ANGLE_DEG = 36_000.0
# The reach of the axis-angle slider: two turns bring a quaternion back to itself.
DOUBLE_TURN_DEG = 720.0
_LEAP = math.radians(45.0)
# A part of a unit vector this short is rounding, and has no direction.
_NOISE = 1e-14
_FIRST_AXIS = (0.0, 1.0, 0.0)


def _plain(values: ArrayLike) -> tuple[float, ...]:
    return tuple([value + 0.0 for value in floats(values).tolist()])


def _limited(angles_deg: ArrayLike) -> Array:
    angles = shaped(angles_deg, (), "an angle")
    if not all(abs(angle) <= MAX_ANGLE_DEG for angle in angles.ravel().tolist()):
        finite(angles, "an angle")
        raise ValueError(
            f"an angle must lie within ±{MAX_ANGLE_DEG:.0f}° (100 turns): take whole turns off it"
        )
    return angles


def _hold(vector: ArrayLike, index: int, value: float, fallback: ArrayLike) -> Array:
    """The unit vector with `value` at `index`, and the rest in the proportions of `vector` or `fallback`."""
    if not -1.0 <= value <= 1.0:
        raise ValueError(f"a component of a unit vector lies between −1 and 1, and {value:g} does not")
    rest = np.delete(floats(vector), index)
    rest = direction(rest if length(rest) > _NOISE else np.delete(floats(fallback), index), 1.0)
    return np.insert(rest * np.sqrt((1 - value) * (1 + value)), index, value)


@dataclass(frozen=True)
class Pose:
    """All forms give one rotation, and `axis` with `angle_deg` gives `quat_wxyz` with its sign.

    `euler_deg` is in the order of `sequence`, and need not be canonical. `form` is the one that was last
    set, and is no part of what makes two poses equal.
    """

    sequence: Sequence
    euler_deg: tuple[float, ...] = (0.0, 0.0, 0.0)
    quat_wxyz: tuple[float, ...] = quaternion.IDENTITY
    axis: tuple[float, ...] = _FIRST_AXIS
    angle_deg: float = 0.0
    form: Form = field(default="euler", compare=False)

    @classmethod
    def from_euler(cls, sequence: Sequence, euler_deg: ArrayLike) -> "Pose":
        angles = _limited(euler_deg)
        q = _plain(direction(euler.to_quat(sequence, np.radians(angles)), 1.0))
        return cls(sequence, _plain(angles), q, *_axis_and_angle(q, _FIRST_AXIS))

    @classmethod
    def from_quat(cls, sequence: Sequence, quat_wxyz: ArrayLike) -> "Pose":
        q = unit(checked(quat_wxyz, (4,), "the quaternion"), "the quaternion")
        return cls(
            sequence,
            _plainest_euler(sequence, q),
            _plain(q),
            *_axis_and_angle(_plain(q), _FIRST_AXIS),
            "quat",
        )

    @classmethod
    def from_axis_angle(cls, sequence: Sequence, axis: ArrayLike, angle_deg: float) -> "Pose":
        axis = unit(checked(axis, (3,), "the axis"), "the axis")
        q = direction(axis_angle.to_quat(axis, np.radians(_limited(angle_deg))), 1.0)
        return cls(sequence, _plainest_euler(sequence, q), _plain(q), _plain(axis), float(angle_deg), "axis")

    @classmethod
    def from_rotvec(cls, sequence: Sequence, rotvec_deg: ArrayLike) -> "Pose":
        vector = _limited(rotvec_deg)
        return cls.from_axis_angle(sequence, direction(vector, _FIRST_AXIS), float(length(vector)))

    @property
    def rotvec_deg(self) -> Array:
        return floats(self.axis) * self.angle_deg

    @property
    def euler_rad(self) -> Array:
        return floats(np.radians(self.euler_deg))

    @property
    def matrix(self) -> Array:
        """world_from_body, for column vectors."""
        return matrix.from_quat(self.quat_wxyz)

    @property
    def degrees_from_lock(self) -> float:
        return gimbal.degrees_from_lock(self.sequence, self.euler_deg[1])

    def with_euler(self, euler_deg: ArrayLike) -> "Pose":
        """q gets the sign it would have if the angles had slid to their new values."""
        angles = _limited(euler_deg)
        sign = math.copysign(1.0, self._nearness(euler.to_quat(self.sequence, self.euler_rad)))
        q = sign * euler.to_quat(self.sequence, np.radians(angles))
        return Pose(self.sequence, _plain(angles), _plain(q), *self._axis_and_angle_at(q))

    def with_euler_angle(self, slot: int, angle_deg: float) -> "Pose":
        return self.with_euler([angle_deg if i == slot else old for i, old in enumerate(self.euler_deg)])

    def with_wrapped_angle(self, slot: int) -> "Pose":
        """One Euler angle brought into (-180°, 180°]. The other forms do not move."""
        angles = list(self.euler_deg)
        angles[slot] = float(euler.wrap(angles[slot], 180.0))
        return replace(self, euler_deg=tuple(angles))

    def with_quat_component(self, index: int, value: float, start: "Pose | None" = None) -> "Pose":
        """Set one component and rescale the other three.

        They keep the proportions they had at the `start` of the drag, and so survive a visit to ±1.
        """
        start = start or self
        fallback = (0.0, *start.axis) if index == 0 else quaternion.IDENTITY
        return replace(self._moved(_hold(start.quat_wxyz, index, value, fallback)), form="quat")

    def with_axis_component(self, index: int, value: float, start: "Pose | None" = None) -> "Pose":
        """As `with_quat_component`, for the axis."""
        axis = _hold((start or self).axis, index, value, np.eye(3)[(index + 1) % 3])
        return self.with_axis_angle(axis, self.angle_deg)

    def with_axis_angle(self, unit_axis: ArrayLike, angle_deg: float) -> "Pose":
        q = axis_angle.to_quat(unit_axis, np.radians(_limited(angle_deg)))
        return Pose(self.sequence, self._euler_at(q), _plain(q), _plain(unit_axis), float(angle_deg), "axis")

    def with_rotvec_component(self, index: int, value_deg: float) -> "Pose":
        vector = self.rotvec_deg
        vector[index] = _limited(value_deg)
        axis = direction(vector, self.axis)
        way = -1.0 if dot(axis, self.axis) < 0 else 1.0
        return self.with_axis_angle(way * axis, way * float(length(vector)))

    def with_matrix_entry(self, row: int, column: int, value: float) -> "Pose":
        """The smallest turn that gives one entry of the column-vector matrix this value."""
        old = self.matrix[:, column]
        new = _hold(old, row, value, np.eye(3)[(row + 1) % 3])
        return replace(self.turned(quaternion.shortest_turn(old, new)), form="matrix")

    def inverted(self) -> "Pose":
        inverse = Pose.from_quat(self.sequence, quaternion.conjugate(self.quat_wxyz))
        return replace(inverse, axis=self.axis, angle_deg=0.0 - self.angle_deg, form=self.form)

    def negated(self) -> "Pose":
        """-q: the same attitude, reached by going round the other way."""
        angle_deg = self.angle_deg - (360.0 if self.angle_deg > 0 else -360.0)
        return replace(self, quat_wxyz=_plain(np.negative(self.quat_wxyz)), angle_deg=angle_deg)

    def turned(self, turn_wxyz: ArrayLike, *, about_body: bool = False) -> "Pose":
        """After one more turn, given in world axes or in the body's own."""
        factors = (self.quat_wxyz, turn_wxyz) if about_body else (turn_wxyz, self.quat_wxyz)
        return self._moved(unit(quaternion.multiply(*factors), "the turn"))

    def in_sequence(self, sequence: Sequence) -> "Pose":
        """The same rotation, described by other Euler angles."""
        if sequence == self.sequence:
            return self
        if sequence.ring_axes == self.sequence.ring_axes:
            return replace(self, sequence=sequence, euler_deg=self.euler_deg[::-1])
        return replace(self, sequence=sequence, euler_deg=_plainest_euler(sequence, self.quat_wxyz))

    def reexpressed(self, source: Convention, target: Convention) -> "Pose":
        """The same attitude in another convention's numbers, with whole turns kept where they can be."""
        q = reexpress(self.quat_wxyz, source, target)
        world = source.renaming(target, body=False)
        if not np.array_equal(world, source.renaming(target, body=True)):
            return replace(Pose.from_quat(target.sequence, q), form=self.form)
        # The two agree on where zero is, so the axes are only renamed. A turn reverses in a mirror.
        rename = world * source.handedness * target.handedness
        axes = rename[:, [self.sequence.axis(slot) for slot in range(3)]]
        letters = "".join("XYZ"[i] for i in np.abs(axes).argmax(axis=0))
        renamed = Pose(
            Sequence(letters, self.sequence.intrinsic),
            _plain(axes.sum(axis=0) * self.euler_deg),
            _plain(quaternion.join(self.quat_wxyz[0], rename @ self.quat_wxyz[1:])),
            _plain(rename @ self.axis),
            self.angle_deg,
            self.form,
        )
        return renamed.in_sequence(target.sequence)

    def _moved(self, q: Array) -> "Pose":
        return Pose(self.sequence, self._euler_at(q), _plain(q), *self._axis_and_angle_at(q), self.form)

    def _nearness(self, q: Array) -> float:
        return _dot(self.quat_wxyz, q.tolist())

    def _leaps_to(self, q: Array) -> bool:
        return not self._nearness(q) > math.cos(_LEAP / 2)

    def _axis_and_angle_at(self, q: Array) -> tuple[tuple[float, ...], float]:
        axis, angle_deg = _axis_and_angle(_plain(q), self.axis)
        if self._leaps_to(q):
            return axis, angle_deg
        if _dot(axis, self.axis) < 0:
            axis, angle_deg = tuple(0.0 - part for part in axis), -angle_deg
        angle_deg += DOUBLE_TURN_DEG * round((self.angle_deg - angle_deg) / DOUBLE_TURN_DEG)
        if abs(angle_deg) > DOUBLE_TURN_DEG >= abs(self.angle_deg):
            angle_deg -= math.copysign(DOUBLE_TURN_DEG, angle_deg)
        return axis, angle_deg + 0.0

    def _euler_at(self, q: Array) -> tuple[float, ...]:
        if self._leaps_to(q):
            return _plainest_euler(self.sequence, q)
        angles = floats(_tidy(np.degrees(euler.nearest(self.sequence, q, self.euler_rad))))
        # An angle that leaves its slider at one end comes in at the other. One typed past the end stays.
        leaves = (np.abs(self.euler_deg) <= 180.0) & (np.abs(angles) > 180.0)
        return _plain(np.where(leaves | (np.abs(angles) > MAX_ANGLE_DEG), euler.wrap(angles, 180.0), angles))


def _dot(a: Iterable[float], b: Iterable[float]) -> float:
    return sum(x * y for x, y in zip(a, b, strict=True))


def _axis_and_angle(q: tuple[float, ...], fallback: tuple[float, ...]) -> tuple[tuple[float, ...], float]:
    """The plainest that give q with its sign, in degrees."""
    scalar, *vector = q
    axis, angle = axis_angle.from_quat(q if math.hypot(*vector) > _NOISE else (scalar, 0, 0, 0), fallback)
    return _plain(axis), math.degrees(angle)


def _plainest_euler(sequence: Sequence, q: ArrayLike) -> tuple[float, ...]:
    return _tidy(np.degrees(euler.from_quat(sequence, q)))


def _tidy(angles_deg: ArrayLike) -> tuple[float, ...]:
    """Derived angles with rounding dust taken off, so that 89.99999999999999 is at lock."""
    pairs = [(angle, round(angle, 6)) for angle in floats(angles_deg).tolist()]
    return tuple([(short if abs(angle - short) < 1e-12 else angle) + 0.0 for angle, short in pairs])
