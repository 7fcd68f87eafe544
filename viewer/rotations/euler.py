"""All 24 Euler sequences, by one algorithm."""

from dataclasses import dataclass
from functools import cache, cached_property, partial
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from viewer.rotations.arrays import Array, floats
from viewer.rotations.kernels import Component, Components, anywhere, choose, cosines_and_sines, norm, run

# Closer to lock than this, rounding alone would decide how the outer two angles share their sum.
_LOCKED = 1e-14
# An angle that rounding left this close above -π is the canonical +π.
_SEAM = 1e-13

ORDERS = tuple(a + b + c for a, b, c in product("XYZ", repeat=3) if a != b != c)


@dataclass(frozen=True)
class Sequence:
    """Three turns, in the order they are made: about the body's axes (intrinsic) or the world's."""

    axes: str
    intrinsic: bool

    def __post_init__(self) -> None:
        if self.axes not in ORDERS:
            raise ValueError(f"{self.axes!r} is not an Euler sequence: use one of {', '.join(ORDERS)}")

    def __str__(self) -> str:
        return f"{'intrinsic' if self.intrinsic else 'extrinsic'} {self.axes}"

    @property
    def proper(self) -> bool:
        """Whether the first and third axes are the same, as in ZXZ."""
        return self.axes[0] == self.axes[2]

    @cached_property
    def ring_slots(self) -> tuple[int, int, int]:
        """Which angle each gimbal ring carries, outermost first. The permutation is its own inverse."""
        return (0, 1, 2) if self.intrinsic else (2, 1, 0)

    @cached_property
    def ring_axes(self) -> tuple[int, int, int]:
        """The axis (0 is x) of each gimbal ring, outermost first: the order of the matrix product."""
        outer, middle, inner = (self.axis(slot) for slot in self.ring_slots)
        return outer, middle, inner

    def axis(self, slot: int) -> int:
        return "XYZ".index(self.axes[slot])


SEQUENCES = tuple(Sequence(axes, intrinsic) for intrinsic in (True, False) for axes in ORDERS)


def wrap(angles: ArrayLike, half_turn: float = np.pi) -> Array:
    """The same angles in (-half_turn, half_turn]. Those already there are not touched."""
    a = floats(angles)
    a = a - 2 * half_turn * np.round(a / (2 * half_turn))
    return np.where(a <= -half_turn * (1 - _SEAM / np.pi), half_turn, np.minimum(a, half_turn)) + 0.0


@cache
def _frame(sequence: Sequence) -> tuple[int, int, int, float]:
    """The outer and middle rings' axes, the axis left over, and +1 if the three run in the order x, y, z."""
    i, j, _ = sequence.ring_axes
    return i, j, 3 - i - j, 1.0 if (j - i) % 3 == 1 else -1.0


def _quat(sequence: Sequence, angles: Components) -> Components:
    half = [angles[slot] / 2 for slot in sequence.ring_slots]
    (c1, c2, c3), (s1, s2, s3) = cosines_and_sines(half)
    i, j, k, parity = _frame(sequence)
    # The product of the three rings' turns, written out: first the outer two, then the inner one.
    w, qi, qj, qk = c1 * c2, s1 * c2, c1 * s2, parity * s1 * s2
    turn = parity * s3
    if sequence.proper:
        parts = (w * c3 - qi * s3, qi * c3 + w * s3, qj * c3 + qk * turn, qk * c3 - qj * turn)
    else:
        parts = (w * c3 - qk * s3, qi * c3 + qj * turn, qj * c3 - qi * turn, qk * c3 + w * s3)
    by_axis = {i: parts[1], j: parts[2], k: parts[3]}
    return parts[0], by_axis[0], by_axis[1], by_axis[2]


def to_quat(sequence: Sequence, angles: ArrayLike) -> Array:
    """Continuous in the angles, so a whole turn more on one of them negates the result."""
    return run(partial(_quat, sequence), angles)


def _turned(x: Component, y: Component, angle: float) -> Components:
    cosine, sine = np.cos(angle), np.sin(angle)
    return x * cosine - y * sine, x * sine + y * cosine


def _off_the_seam(angle: Component) -> Component:
    """`wrap`, for an angle in [-π, π]."""
    return choose(angle <= _SEAM - np.pi, np.pi, angle) + 0.0


def _angles(sequence: Sequence, inner_at_lock: float, q: Components) -> Components:
    i, j, k, parity = _frame(sequence)
    w, qi, qj, qk = q[0], q[1 + i], q[1 + j], parity * q[1 + k]

    # Two points of the plane whose bearings are half the sum and half the difference of the outer and inner
    # angles. At lock one of them vanishes, and the other stays exact, which is why no accuracy is lost.
    px, py, mx, my = (w, qi, qj, qk) if sequence.proper else (w + qj, qi + qk, w - qj, qi - qk)
    plus, minus = norm(px, py), norm(mx, my)
    if sequence.proper:
        middle, inner_sign = 2 * np.arctan2(minus, plus), 1.0
    else:
        middle, inner_sign = np.arctan2(2 * (w * qj + qi * qk), plus * minus), parity

    if anywhere(lost := minus < _LOCKED):
        x, y = _turned(px, py, -inner_sign * inner_at_lock)
        mx, my = choose(lost, x, mx), choose(lost, y, my)
    if anywhere(lost := plus < _LOCKED):
        x, y = _turned(mx, my, inner_sign * inner_at_lock)
        px, py = choose(lost, x, px), choose(lost, y, py)
    cross, along = (py * mx, px * my), (px * mx, py * my)
    outer = _off_the_seam(np.arctan2(cross[0] + cross[1], along[0] - along[1]))
    inner = _off_the_seam(inner_sign * np.arctan2(cross[0] - cross[1], along[0] + along[1]))
    rings = (outer, middle + 0.0, inner)
    return [rings[slot] for slot in sequence.ring_slots]


def from_quat(sequence: Sequence, q: ArrayLike, inner_at_lock: float = 0.0) -> Array:
    """The canonical angles of a unit quaternion.

    The first and third lie in (-π, π]; the middle in [-π/2, π/2], or [0, π] for a proper sequence.
    At lock the innermost ring takes `inner_at_lock`, and the outermost the rest.
    """
    return run(partial(_angles, sequence, inner_at_lock), q)


def canonical(sequence: Sequence, angles: ArrayLike) -> Array:
    """The one triple in the ranges of `from_quat` that gives the same rotation."""
    return from_quat(sequence, to_quat(sequence, angles))


def other_branch(sequence: Sequence, angles: ArrayLike) -> Array:
    """The same rotation with the middle ring on the far side of lock."""
    return floats(angles) * (1.0, -1.0, 1.0) + (np.pi, 0.0 if sequence.proper else np.pi, np.pi)


def nearest(sequence: Sequence, q: ArrayLike, previous: ArrayLike) -> Array:
    """Of all triples for one quaternion, the one that the rings reach soonest from `previous`."""
    before = floats(previous)
    first = from_quat(sequence, q, inner_at_lock=float(before[sequence.ring_slots[2]]))
    steps = [wrap(triple - before) for triple in (first, other_branch(sequence, first))]
    return before + min(steps, key=lambda step: float(step @ step))
