"""Build assets/airplane.npz: a low-wing sport airplane, with x to its right, y to its nose and z up."""

import numpy as np
from model_parts import (
    AMBER,
    BELLY,
    FORWARD,
    GLASS,
    GRAPHITE,
    GREEN,
    MIRROR,
    NAVY,
    PEARL,
    RED,
    SEAM,
    SOOT,
    save,
)
from numpy.typing import ArrayLike
from scipy.interpolate import PchipInterpolator
from thinning import skin

from viewer.rotations import axis_angle, matrix
from viewer.rotations.arrays import Array
from viewer.scene.meshes.mesh import Mesh, lathe, merge

# Takes a surface that spans x to one that spans z.
UPRIGHT = np.array([[0.0, 0.0, -1.0], [0.0, 1.0, 0.0], [1.0, 0.0, 0.0]])


def hull(stations: list[tuple[float, ...]], y: Array, around_deg: Array, squareness: float) -> Array:
    """Rounded sections at each `y`, through stations of (y, half width, top, bottom)."""
    table = np.array(stations)
    width, top, bottom = PchipInterpolator(table[:, 0], table[:, 1:])(y).T[..., None]
    across, up = np.sin(np.radians(around_deg)), np.cos(np.radians(around_deg))
    reach = (np.abs(across) ** squareness + np.abs(up) ** squareness) ** (-1 / squareness)
    z = (top + bottom) / 2 + (top - bottom) / 2 * up * reach
    return np.stack(np.broadcast_arrays(width * across * reach, y[:, None], z), axis=-1)


def fuselage() -> Mesh:
    stations = [
        (-0.955, 0.0, 0.045, 0.045),
        (-0.94, 0.013, 0.064, 0.024),
        (-0.70, 0.041, 0.082, -0.016),
        (-0.35, 0.083, 0.112, -0.080),
        (-0.05, 0.116, 0.122, -0.124),
        (0.25, 0.127, 0.122, -0.138),
        (0.50, 0.120, 0.113, -0.130),
        (0.68, 0.102, 0.094, -0.106),
        (0.755, 0.084, 0.077, -0.082),
        (0.775, 0.066, 0.063, -0.065),
        (0.777, 0.0, 0.0, 0.0),
    ]
    y = np.array([-0.955, -0.95, *np.linspace(-0.94, 0.56, 19), 0.575, 0.63, 0.68, 0.72, 0.755, 0.775, 0.777])
    side = np.array([12, 24, 36, 48, 60, 72, 80, 84, 98, 110, 124, 138, 152, 166])
    around = np.array([0, *side, 180, *(360 - side[::-1])], dtype=float)
    from_top = 180 - np.abs(180 - (around + np.append(around[1:], 360)) / 2)
    middle = (y[1:] + y[:-1]) / 2

    paint = np.tile(PEARL, (len(middle), len(around), 1))
    paint[:, from_top > 72] = AMBER
    paint[:, from_top > 80] = NAVY
    paint[:, from_top > 110] = BELLY
    paint[middle > 0.56] = NAVY
    paint[middle > 0.575] = AMBER
    paint[middle > 0.775] = SOOT
    return skin(hull(stations, y, around, 2.35), paint)


def canopy() -> Mesh:
    stations = [
        (-0.36, 0.0, 0.10, 0.10),
        (-0.22, 0.044, 0.152, 0.04),
        (-0.05, 0.079, 0.200, 0.0),
        (0.14, 0.094, 0.226, -0.02),
        (0.28, 0.088, 0.203, 0.0),
        (0.40, 0.058, 0.146, 0.04),
        (0.46, 0.0, 0.10, 0.10),
    ]
    y = np.array([-0.36, -0.29, -0.22, -0.15, -0.08, -0.02, 0.04, 0.10, 0.16, 0.21, 0.255, 0.272])
    y = np.append(y, [0.31, 0.35, 0.39, 0.42, 0.445, 0.46])
    middle = (y[1:] + y[:-1]) / 2
    paint = np.tile(GLASS, (len(middle), 20, 1))
    paint[(middle < -0.08) | ((middle > 0.255) & (middle < 0.272))] = PEARL
    return skin(hull(stations, y, np.arange(20) * 18.0, 2.0), paint)


# Shares of the chord, from the leading edge. The close pair near the back is a control surface's hinge.
CHORD = np.array([0.0, 0.008, 0.035, 0.09, 0.18, 0.32, 0.5, 0.72, 0.735, 1.0])
# Round a section: back along the top, forward underneath. The trailing edge is there twice, as a crease.
LOOP = np.concatenate([CHORD, CHORD[:0:-1]])
LOOP_SIDE = np.where(np.arange(len(LOOP)) < len(CHORD), 1.0, -1.0)
ON_TOP = np.arange(len(LOOP)) < len(CHORD) - 1
HINGE = np.isclose(LOOP + np.roll(LOOP, -1), 0.72 + 0.735)


def blade(shares: Array, span: float, root: ArrayLike, tip: ArrayLike, rounded_from: float) -> Array:
    """Aerofoil sections along x. `root` and `tip` are (leading edge y, chord, z, thickness over chord)."""
    share = shares[:, None]
    lead, chord, z, thickness = ((1 - share) * root + share * np.array(tip)).T[..., None]
    shrink = np.sqrt(1 - np.clip((share - rounded_from) / (1 - rounded_from), 0, 1) ** 2)
    lead, chord = lead - 0.58 * chord * (1 - shrink), chord * shrink
    # The NACA four-digit thickness curve, with a closed trailing edge.
    half = 5 * (
        0.2969 * np.sqrt(LOOP) - 0.126 * LOOP - 0.3516 * LOOP**2 + 0.2843 * LOOP**3 - 0.1036 * LOOP**4
    )
    return np.stack(
        np.broadcast_arrays(span * share, lead - chord * LOOP, z + LOOP_SIDE * half * thickness * chord),
        axis=-1,
    )


def painted(shares: Array, top: tuple[float, ...], under: tuple[float, ...], bands: dict) -> Array:
    """Quad colours for a blade. Each band of `bands`, keyed by (from, to) in span, goes right round it."""
    middle = (shares[1:] + shares[:-1]) / 2
    paint = np.tile(np.where(ON_TOP[:, None], top, under), (len(middle), 1, 1))
    paint[:, HINGE] *= (0.7, 0.7, 0.72, 0.2)
    for (start, end), colour in bands.items():
        paint[(middle > start) & (middle < end)] = colour
    return paint


def wing(tip_colour: tuple[float, ...]) -> Mesh:
    shares = np.array([0.0, 0.2, 0.46, 0.466, 0.72, 0.765, 0.79, 0.86, 0.9, 0.935, 0.965, 0.985, 0.996, 1.0])
    paint = painted(shares, PEARL, BELLY, {(0.72, 0.765): NAVY, (0.79, 1.0): tip_colour})
    paint[2, (np.minimum(LOOP, np.roll(LOOP, -1)) > 0.73) & ON_TOP] = SEAM
    return skin(blade(shares, 1.0, (0.43, 0.50, -0.088, 0.15), (0.27, 0.24, 0.025, 0.12), 0.86), paint)


TAIL_SHARES = np.array([0.0, 0.3, 0.56, 0.64, 0.72, 0.8, 0.88, 0.94, 0.98, 1.0])


def tailplane() -> Mesh:
    sections = blade(TAIL_SHARES, 0.38, (-0.64, 0.27, 0.048, 0.11), (-0.755, 0.145, 0.056, 0.10), 0.8)
    return skin(sections, painted(TAIL_SHARES, PEARL, BELLY, {(0.72, 1.0): NAVY}))


def fin() -> Mesh:
    sections = blade(TAIL_SHARES, 0.37, (-0.57, 0.375, 0.0, 0.09), (-0.79, 0.15, 0.0, 0.10), 0.8)
    paint = painted(TAIL_SHARES, AMBER, AMBER, {(0.56, 0.64): PEARL, (0.64, 0.72): NAVY})
    return skin(sections, paint).moved(UPRIGHT, (0.0, 0.0, 0.04))


def propeller() -> Mesh:
    def turn(axis: tuple[int, int, int], degrees: ArrayLike) -> Array:
        return matrix.from_quat(axis_angle.to_quat(axis, np.radians(degrees)))

    shares = np.array([0.1, 0.25, 0.45, 0.65, 0.82, 0.92, 0.98, 1.0])
    sections = blade(shares, 0.29, (0.024, 0.05, 0.0, 0.3), (0.036, 0.075, 0.0, 0.08), 0.55)
    twisted = sections @ turn((1, 0, 0), 35 + 35 * shares)
    one = skin(twisted, painted(shares, GRAPHITE, GRAPHITE, {(0.82, 1.0): AMBER}))
    blades = [one.moved(turn((0, 1, 0), -75 + 120 * i), (0.0, 0.812, 0.0)) for i in range(3)]
    along = np.array([0.0, 0.2, 0.4, 0.6, 0.78, 0.9, 0.97, 1.0])
    cone = np.column_stack([0.056 * (1 - along**1.9) ** 0.68, 0.78 + 0.135 * along])
    return merge(lathe([(0.0, 0.78), cone[0], *cone], 18, NAVY).moved(FORWARD), *blades)


def build() -> Mesh:
    pair = (wing(GREEN), wing(RED).moved(MIRROR), tailplane(), tailplane().moved(MIRROR))
    return merge(fuselage(), canopy(), *pair, fin(), propeller())


if __name__ == "__main__":
    save("airplane", build())
