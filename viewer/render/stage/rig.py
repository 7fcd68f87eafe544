"""The mechanical gimbal, and what it shows near lock.

A ring is modelled in the xy plane. Its own axle lies on x, and it carries the next ring's bearings on y.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache

import numpy as np

from viewer.render.stage import shapes
from viewer.render.stage.parts import Label, Part, Piece
from viewer.render.theme import Theme, mix
from viewer.rotations import gimbal
from viewer.rotations.arrays import Array
from viewer.rotations.conventions import Convention
from viewer.rotations.euler import Sequence
from viewer.rotations.matrix import homogeneous
from viewer.scene import lock
from viewer.scene.meshes.mesh import Mesh, circle, lathe, merge
from viewer.words.numbers import show_angle

# Outer, middle and inner ring.
RADII = (1.33, 1.205, 1.08)
STAND_RADIUS = 1.46
FLOOR = -1.56
_HALF_THICKNESS, _HALF_WIDTH, _BEVEL = 0.015, 0.031, 0.007
_ON_X, _ON_Y = shapes.pointing((1, 0, 0)), shapes.pointing((0, 1, 0))
_Y_FROM_X = np.array([[0.0, -1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0]])


def _both_ends(mesh: Mesh, onto: Array) -> Mesh:
    return merge(mesh.moved(onto), mesh.moved(-onto))


@cache
def _ring(ring: int) -> Mesh:
    return replace(_ring_with(ring, 80, 16), rough=_ring_with(ring, 48, 8, bevelled=False))


def _ring_with(ring: int, sides: int, boss_sides: int, bevelled: bool = True) -> Mesh:
    r, t, w, b = RADII[ring], _HALF_THICKNESS, _HALF_WIDTH, _BEVEL
    outside = [(r + t - b, -w), (r + t, b - w), (r + t, w - b), (r + t - b, w)]
    if not bevelled:
        outside = [(r + t - b / 6, b / 3 - w), (r + t - b / 6, w - b / 3)]
    inside = [(2 * r - radius, -z) for radius, z in outside]
    # The flat faces are creased, like machined metal. The bevels between them catch the light.
    band = lathe(shapes.creased([*outside, *inside, outside[0]]), sides)
    bosses = [_both_ends(shapes.rod(0.046, r - 0.025, r + 0.025, boss_sides), _ON_X)]
    if ring < 2:
        bosses.append(_both_ends(shapes.rod(0.054, r - 0.025, r + 0.025, boss_sides), _ON_Y))
    return merge(band, *bosses)


@cache
def _pins(ring: int, both: bool = True) -> Mesh:
    """The axle stubs that run from a ring out through the bearings that hold it."""
    return replace(_pins_with(ring, both, 16), rough=_pins_with(ring, both, 8))


@cache
def _middle_pins() -> Mesh:
    """The middle ring's and the inner ring's. Pins are round, so they need not turn with their own ring."""
    return merge(_pins(1), _pins(2).moved(_Y_FROM_X))


def _pins_with(ring: int, both: bool, sides: int) -> Mesh:
    holder = (STAND_RADIUS, *RADII)[ring]
    cap = shapes.rod(0.032, holder, holder + 0.048, sides)
    pin = merge(shapes.rod(0.019, RADII[ring] - 0.036, holder), cap)
    return _both_ends(pin, _ON_X) if both else pin.moved(_ON_X)


@cache
def _halo(ring: int) -> Mesh:
    return replace(_halo_with(ring, 72, 10), rough=_halo_with(ring, 40, 8))


def _halo_with(ring: int, sides: int, around: int) -> Mesh:
    return lathe(0.11 * circle(around)[[*range(around), 0], :2] + (RADII[ring], 0.0), sides)


@cache
def _stand(outer_axis_enu: tuple[float, ...]) -> Mesh:
    """In east, north, up: a pedestal under an upright axle, with a fork on it for a level one."""
    return replace(_stand_with(outer_axis_enu, 40, 7), rough=_stand_with(outer_axis_enu, 24, 4))


def _stand_with(outer_axis_enu: tuple[float, ...], sides: int, bends: int) -> Mesh:
    upright = outer_axis_enu[2] != 0
    top = -RADII[0] - 0.075 if upright else -STAND_RADIUS
    foot = shapes.creased([(0.34, FLOOR), (0.34, FLOOR + 0.022), (0.32, FLOOR + 0.036)])
    bend = np.linspace(0, np.pi / 2, bends)
    neck = np.column_stack([0.25 - 0.19 * np.sin(bend), top - (top - FLOOR - 0.038) * np.cos(bend)])
    pedestal = lathe([*foot, *neck, neck[-1], (0, top)], sides)
    if upright:
        return pedestal
    swing = np.linspace(0, np.pi, 49)[:, None]
    arc = STAND_RADIUS * (np.cos(swing) * outer_axis_enu - np.sin(swing) * shapes.Z_AXIS)
    bearing = shapes.rod(0.062, STAND_RADIUS - 0.04, STAND_RADIUS + 0.04)
    return merge(pedestal, shapes.tube(arc, 0.032, 10), _both_ends(bearing, shapes.pointing(outer_axis_enu)))


def _ring_planes(sequence: Sequence) -> list[tuple[int, int]]:
    """For each ring: the axis it turns on, and the other axis in its plane."""
    outer, middle, inner = sequence.ring_axes
    return [(outer, middle), (middle, inner), (inner, 3 - middle - inner)]


@cache
def _rings_from_meshes(sequence: Sequence) -> Array:
    """Each ring's mesh has its x and y on the ring's two axes."""
    axes = np.eye(3)
    return np.array(
        [np.column_stack([axes[i], axes[j], np.cross(axes[i], axes[j])]) for i, j in _ring_planes(sequence)]
    )


def ring_placements(sequence: Sequence, angles_rad: Array) -> Array:
    """world_from_mesh for the outer, middle and inner ring."""
    return gimbal.ring_frames(sequence, angles_rad) @ _rings_from_meshes(sequence)


@lru_cache(maxsize=4)
def _fixed_parts(convention: Convention, theme: Theme) -> tuple[Part, Part]:
    """The stand, and the outer ring's pins. A pedestal holds one end only."""
    outer_axis_enu = convention.enu_from_world[:, convention.sequence.ring_axes[0]]
    stand, colour = _stand(tuple(np.abs(outer_axis_enu))), mix(theme.steel, theme.ground, 0.5)
    upright, at_zero = float(outer_axis_enu[2]), _rings_from_meshes(convention.sequence)[0]
    return (
        Part(stand, homogeneous(convention.enu_from_world.T), colour, casts_shadow=True),
        Part(_pins(0, both=not upright), homogeneous(at_zero * (-upright or 1.0)), theme.steel),
    )


@lru_cache(maxsize=4)
def _inner_ring_from_strut(convention: Convention) -> Array:
    """The strut meets the belly where the inner ring passes under it, and otherwise the tail."""
    sequence, airframe_from_body = convention.sequence, convention.airframe_from_body
    in_plane = np.abs(airframe_from_body[:, list(_ring_planes(sequence)[2])]).sum(axis=1)
    towards = (0.0, 0.0, -1.0) if in_plane[2] else (0.0, -1.0, 0.0)
    return homogeneous(_rings_from_meshes(sequence)[2].T @ airframe_from_body.T @ shapes.pointing(towards))


class Rings:
    """The rings at three angles. `models` place the outer, middle and inner ring's meshes in the world."""

    def __init__(self, sequence: Sequence, angles_rad: Array) -> None:
        self.angles_deg = [math.degrees(angle) for angle in angles_rad.tolist()]
        self.degrees_from_lock = gimbal.degrees_from_lock(sequence, self.angles_deg[1])
        self.models = homogeneous(ring_placements(sequence, angles_rad))


def mechanism(
    convention: Convention, rings: Rings, theme: Theme, lit: int | None = None, kept_clear: bool = False
) -> Iterator[Part]:
    """Stand, rings, pins and the strut that holds the airplane. `lit` is the ring under the pointer.

    Near lock the labels crowd together, so the rings are then always kept clear of them.
    """
    sequence, models, alarm = convention.sequence, rings.models, lock.alarm(rings.degrees_from_lock)
    yield from _fixed_parts(convention, theme)
    for ring, slot in enumerate(sequence.ring_slots):
        model, colour = models[ring], theme.angle(sequence, slot)
        glow = 0.7 * alarm if ring < 2 else 0.0
        if ring == lit:
            colour, glow = mix(colour, (1.0, 1.0, 1.0), 0.3), 0.7
        yield Part(
            _ring(ring), model, colour, 0.12 + glow, casts_shadow=True, kept_clear=kept_clear or alarm > 0
        )
        if alarm and ring < 2:
            yield Part(_halo(ring), model, theme.alarm, opacity=(0.75 * alarm, -0.6 * alarm))
    yield Part(_middle_pins(), models[1], theme.steel)
    yield Part(shapes.rod(0.011, 0.0, RADII[2]), models[2] @ _inner_ring_from_strut(convention), theme.steel)


def readings(convention: Convention, rings: Rings, theme: Theme, aside: bool) -> Iterator[Label]:
    """Each ring's name and angle, at an end of its axle."""
    sequence = convention.sequence
    points_down = convention.enu_from_world[2, sequence.ring_axes[0]] < 0
    for ring, slot in enumerate(sequence.ring_slots):
        angle = convention.angle_in(slot)
        reach = (RADII[max(ring - 1, 0)] + 0.03) * (-1 if ring == 0 and points_down else 1)
        text = f"{angle.name} {show_angle(angle.sign * rings.angles_deg[slot], convention, brief=True)}"
        yield Label(text, reach * rings.models[ring, :3, 0], theme.angle(sequence, slot), aside)


def lock_marks(sequence: Sequence, angles_rad: Array, theme: Theme) -> Iterator[Piece]:
    """The two axles that line up, one solid and one dashed so that both show, and the lost axis."""
    outer, _, inner = gimbal.axles(sequence, angles_rad)
    for axle, mesh, ring in (
        (outer, shapes.rod(0.011 * theme.weight, -1.5, 1.5), 0),
        (inner, shapes.dashes(0.02 * theme.weight, -1.4, 1.4), 2),
    ):
        yield Part(
            mesh, homogeneous(shapes.pointing(axle)), theme.angle(sequence, sequence.ring_slots[ring]), 0.7
        )
    lost = gimbal.lost_axis(sequence, angles_rad)
    along = shapes.pointing(lost)
    yield Part(shapes.dashes(0.014 * theme.weight, -1.55, 1.55), homogeneous(along), theme.alarm, 0.8)
    for end in (1.3, -1.3):
        yield Part(_forbidden_turn(), homogeneous(along, end * lost), theme.alarm, 0.6, kept_clear=True)
    yield Label("lost axis", 1.55 * lost, theme.alarm)


@cache
def _forbidden_turn() -> Mesh:
    return shapes.curved_arrow(0.14, 1.65 * np.pi, 0.011)
