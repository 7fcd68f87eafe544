"""The probe point with its circle, the target, and the direction cosines of the nose."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from viewer.render.stage import shapes
from viewer.render.stage.marks.vectors import arc, arc_arrow, vector
from viewer.render.stage.parts import Label, Part, Piece
from viewer.render.theme import Colour, Theme, mix
from viewer.rotations import axis_angle, quaternion, rodrigues
from viewer.rotations.arrays import Array, cross, direction, floats, length
from viewer.rotations.matrix import homogeneous
from viewer.scene.lane import Moment
from viewer.scene.meshes.mesh import Mesh, circle, merge
from viewer.scene.scene import Scene
from viewer.words.numbers import show, show_angle, show_brief


def _spot(place: Array, radius: float, colour: Colour) -> Part:
    return Part(shapes.ball(radius), homogeneous(np.eye(3), place), colour, 0.5, kept_clear=True)


def segment(start: Array, end: Array, radius: float, colour: Colour, dashed: bool = False) -> Iterator[Part]:
    if (size := float(length(end - start))) > 1e-3:
        # One mesh serves each tenth of length, stretched a little.
        rough = max(round(size, 1), 0.1)
        mesh = (shapes.dashes if dashed else shapes.rod)(radius, 0.0, rough)
        placed = homogeneous(shapes.pointing(end - start) * (1, 1, size / rough), start)
        yield Part(mesh, placed, colour, 0.8, kept_clear=dashed)


def _under_labels(parts: Iterator[Part], glow: float) -> Iterator[Part]:
    return (replace(part, glow=glow, kept_clear=False) for part in parts)


def probe(scene: Scene, moment: Moment, reach: float, theme: Theme) -> Iterator[Piece]:
    """The point is drawn in its direction, at a distance that clears the airplane."""
    pose, colour = scene.pose, theme.lanes[2]
    start = (reach - 0.1) * direction(scene.probe.point, 1.0)
    end, hub = pose.matrix @ start, (start @ pose.axis) * floats(pose.axis)
    if length(start - hub) > 0.02:
        about, faint = (floats(pose.axis), hub, start - hub), mix(colour, theme.backdrop, 0.35)
        yield from _under_labels(arc(*about, 2 * np.pi, 0.005 * theme.weight, faint), 1.0)
        if not scene.shows("halfway"):
            gone = float(np.radians(pose.angle_deg))
            yield from _under_labels(arc(*about, gone, 0.014 * theme.weight, colour), 0.6)
        for rim in (start, end):
            yield from segment(hub, rim, 0.004 * theme.weight, faint)
    yield from (_spot(start, 0.034, theme.text), _spot(end, 0.052, colour))
    yield Label("q p q*", end, colour)
    yield Label("p", start, theme.text)


def halfway(scene: Scene, moment: Moment, reach: float, theme: Theme) -> Iterator[Piece]:
    """Each factor's half of the turn, and the vector part of q p.

    That is half way round, but off the circle, since the scalar part takes from its part along the axis.
    """
    pose, size = scene.pose, reach - 0.1
    axis, half = floats(pose.axis), float(np.radians(pose.angle_deg / 2))
    start = size * direction(scene.probe.point, 1.0)
    q_p = scene.probe.stages(pose.quat_wxyz)[1]
    tip, (hub, spoke) = size * q_p[1:] / length(scene.probe.point), rodrigues.split(axis, start)
    on_circle = hub + rodrigues.split(axis, tip)[1]
    if not scene.shows("rotation-axis"):
        # Without a dial, which could lie over the two arrows.
        yield from vector(-reach * axis, reach * axis, 0.009 * theme.weight, theme.rotation)
        whole = show_angle(pose.angle_deg, scene.convention, brief=True)
        yield Label(f"axis, {whole}", reach * axis, theme.rotation)
    yield from segment(on_circle, tip, 0.007 * theme.weight, theme.alarm, dashed=True)
    yield _spot(tip, 0.052, theme.alarm)
    yield Label(f"q p, w = {show(q_p[0], 2)}", tip, theme.alarm)
    if length(spoke) < 0.15:
        return
    yield from segment(hub, on_circle, 0.004 * theme.weight, theme.alarm)
    turned = show_angle(pose.angle_deg / 2, scene.convention, brief=True, digits=0)
    for name, towards, colour in (("q", spoke, theme.alarm), ("q*", on_circle - hub, theme.lanes[2])):
        middle = yield from arc_arrow(axis, hub, towards, half, colour, theme.weight)
        yield Label(f"{name} turns {turned}", middle, colour)


@lru_cache(maxsize=2)
def _bullseye(thickness: float) -> Mesh:
    loop = circle(32)[[*range(32), 0]]
    return merge(*(shapes.tube(radius * loop, thickness, 6, shapes.Z_AXIS) for radius in (0.075, 0.15)))


def target(scene: Scene, moment: Moment, reach: float, theme: Theme) -> Iterator[Piece]:
    """The target, the probe's direction, and the shortest arc between the two."""
    colour, zero = theme.alarm, np.zeros(3)
    aim = reach * direction(scene.probe.target, 1.0)
    carried = reach * moment.transform @ direction(scene.probe.point, 1.0)
    yield Part(
        _bullseye(0.011 * theme.weight), homogeneous(shapes.pointing(aim), aim), colour, 0.6, kept_clear=True
    )
    yield from segment(zero, aim, 0.006 * theme.weight, colour, dashed=True)
    arrow = shapes.arrow(0.011 * theme.weight, 0.0, reach)
    yield Part(arrow, homogeneous(shapes.pointing(carried)), theme.lanes[2], 0.5)
    if scene.shows("rotation-axis"):
        first = reach * direction(scene.probe.point, 1.0)
        yield from vector(zero, first, 0.007 * theme.weight, theme.text)
        yield Label("start", first, theme.text)
    miss_deg = scene.probe.miss_deg(moment.quat)
    if miss_deg > 2 and not scene.shows("probe"):
        axis, angle = axis_angle.from_quat(quaternion.shortest_turn(carried, aim))
        yield from _under_labels(arc(axis, zero, carried, float(angle), 0.006, colour), 1.0)
    text = "on target" if miss_deg < 0.05 else f"target, {show_angle(miss_deg, scene.convention)} off"
    yield Label(text, 1.06 * aim, colour)


def cosines(scene: Scene, moment: Moment, reach: float, theme: Theme) -> Iterator[Piece]:
    """The nose's axis, reached by one step along each world axis. The steps are its line of the matrix."""
    body = int(np.abs(scene.convention.airframe_from_body[1]).argmax())
    line = scene.pose.matrix[:, body]
    tip, name = reach * line, f"{'xyz'[body]} {scene.convention.body[body]}"
    if not scene.shows("body-axes"):
        yield Part(
            shapes.arrow(0.014 * theme.weight, 0.0, reach),
            homogeneous(shapes.pointing(line)),
            theme.axes[body],
            0.4,
            kept_clear=True,
        )
        yield Label(name, tip, theme.axes[body])
    for axis, value, colour in zip(np.eye(3), line.tolist(), theme.axes, strict=True):
        foot = reach * value * axis
        yield from segment(np.zeros(3), foot, 0.02 * theme.weight, colour)
        yield from segment(foot, tip, 0.005 * theme.weight, colour, dashed=True)
        yield _spot(foot, 0.036, colour)
        yield Label(show_brief(value, 2), foot, colour, aside=True)
    # One angle stands for all three, whose arcs would cross. The least is the easiest to see whole.
    nearest = int(line.argmax())
    axis, colour, angle = np.eye(3)[nearest], theme.axes[nearest], float(np.arccos(min(line[nearest], 1.0)))
    if 0.1 < angle < np.pi - 0.1:
        yield from arc(
            direction(cross(axis, line), 1.0), np.zeros(3), 0.5 * axis, angle, 0.011 * theme.weight, colour
        )
        shown = show_angle(np.degrees(angle), scene.convention, brief=True, digits=0)
        yield Label(shown, 0.5 * direction(axis + line, 1.0), colour)
