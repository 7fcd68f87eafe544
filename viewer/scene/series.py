"""A path sampled along its length, for graphs and for the figures in captions."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from viewer.rotations import euler, quaternion
from viewer.rotations.arrays import Array, floats
from viewer.scene.paths import Path

# A multiple of 360, so that a strobed motion is sampled at its glimpses.
_LEAST_STEPS = 720
_MOST_STEPS = 72_000


@dataclass(frozen=True, eq=False)
class Samples:
    """At the even times `t`. Angles are radians, and `rates` and `speed` go by the path's own clock."""

    t: Array
    quats: Array
    angles: Array
    rates: Array
    speed: Array
    travelled: Array


@lru_cache(maxsize=16)
def sampled(path: Path) -> Samples:
    """At least once every two degrees, and 30 times a leg, up to a limit."""
    steps = min(
        _LEAST_STEPS * (int(max(np.degrees(path.sweep) / 2, 30 / path.shortest_leg) / _LEAST_STEPS) + 1),
        _MOST_STEPS,
    )
    t = floats(np.linspace(0.0, 1.0, steps + 1))
    quats, angles = path.quat(t), path.angles(t)
    turned = quaternion.angle_between(quats[:-1], quats[1:])
    travelled = np.concatenate([[0.0], np.cumsum(turned)])
    unwrapped = np.concatenate([np.zeros((1, 3)), np.cumsum(euler.wrap(np.diff(angles, axis=0)), axis=0)])
    rates, speed = (
        np.gradient(values, float(np.diff(path.span_s)[0]) / steps, axis=0, edge_order=2)
        for values in (unwrapped, travelled)
    )
    return Samples(t, quats, angles, rates, np.abs(speed), travelled)
