"""What a product carries through the 3-sphere: the airplane, with its axes, two circles, or the flow.

The airplane sits at 1, inside the unit sphere. One factor alone bends it and takes it away along the axis.
Both together turn it rigidly, just as they turn ordinary space.
"""

from collections.abc import Iterator
from functools import cache, lru_cache

import numpy as np

from viewer.render.stage import shapes
from viewer.render.stage.parts import Label, Part, Piece
from viewer.render.stage.side_views.sphere import glass
from viewer.render.stage.side_views.sphere.bending import LIMIT, bent
from viewer.render.stage.sweeps import hoop, sweep
from viewer.render.theme import Colour, Theme, mix
from viewer.rotations import axis_angle, matrix, quaternion, stereographic
from viewer.rotations.arrays import Array, cross, direction, floats, length
from viewer.rotations.conventions import Convention
from viewer.rotations.matrix import homogeneous
from viewer.scene.meshes.mesh import Mesh, airplane, circle, merge
from viewer.scene.sphere import Factors, Marks
from viewer.words.numbers import show, show_angle

_SCALE = 0.72
_IN_PLACE, _UNITS = np.eye(4), np.eye(3)
# The flow is shown on a torus at this angle from the circle round the axis.
_TORUS, _FLOW_LINES = np.radians(17.0), 5


@lru_cache(maxsize=2)
def _airplane(convention: Convention) -> Mesh:
    return airplane().mesh.moved(_SCALE * convention.airframe_from_body.T)


def _product(factors: Factors, middle: str) -> str:
    left, right = factors.left * factors.half_angle, factors.right * factors.half_angle
    return " ".join(word for word, used in (("q", left), (middle, 1), ("q*", right)) if used)


def _angle(radians: float, convention: Convention) -> str:
    return show_angle(np.degrees(radians), convention, brief=True, digits=0)


@cache
def _spoke(index: int, weight: float) -> Mesh:
    """The line from 1 to i, j or k."""
    line = shapes.tube(np.outer(np.linspace(0, 1, 25), shapes.Z_AXIS), 0.012 * weight, 6, (1, 0, 0))
    return line.moved(shapes.pointing(np.eye(3)[index]))


@cache
def _cage(index: int, weight: float) -> Mesh:
    """A spoke, and the unit circle round it."""
    loop = shapes.tube(circle(96)[[*range(96), 0]], 0.0055 * weight, 4, shapes.Z_AXIS)
    return merge(loop.moved(shapes.pointing(np.eye(3)[index])), _spoke(index, weight))


def _thrown_bubble(factors: Factors, theme: Theme) -> Iterator[Part]:
    """Where the pure quaternions go: another sphere, in the colour of the factor that acts last."""
    sine, cosine = np.sin(factors.along), np.cos(factors.along)
    if abs(sine) < 1e-3:
        # It lies on ordinary space, and the two would fight for the same pixels.
        return
    tint = mix(glass.tint(theme), theme.lanes[1 if factors.right else 0], min(5 * abs(sine), 1.0))
    if 1 + abs(sine) < LIMIT * abs(cosine):
        mesh, model = (
            glass.bubble(),
            homogeneous(np.eye(3) / abs(cosine), sine / cosine * floats(factors.pose.axis)),
        )
    else:
        mesh, model = bent(glass.bubble(), factors.matrix), _IN_PLACE
    yield Part(mesh, model, tint, opacity=glass.OPACITY)


def _axes(factors: Factors, convention: Convention, theme: Theme) -> Iterator[Piece]:
    product = factors.matrix
    tips = stereographic.project(product.T[1:])
    yield from _thrown_bubble(factors, theme)
    for index, (unit, tip, colour) in enumerate(zip("ijk", tips, theme.axes, strict=True)):
        yield Part(bent(_cage(index, theme.weight), product), _IN_PLACE, colour, 0.5)
        if length(tip) < LIMIT:
            yield Part(shapes.ball(0.055), homogeneous(np.eye(3), tip), colour, 0.5)
            yield Label(_product(factors, unit), 1.04 * tip, colour)


def _ways(factors: Factors) -> Array:
    """The places of i, j and k at even steps, as both factors grow from 1."""
    angles = 2 * factors.half_angle * np.outer((factors.left, factors.right), np.linspace(0, 1, 13))
    left, right = axis_angle.to_quat(factors.pose.axis, angles)[:, :, None]
    moved = quaternion.multiply(quaternion.multiply(left, np.eye(4)[1:]), quaternion.conjugate(right))
    return stereographic.project(moved)


@lru_cache(maxsize=2)
def _spokes(theme: Theme) -> Mesh:
    """All three in their colours, since each mesh that is bent must be sent to the GPU anew."""
    return merge(*(_spoke(index, theme.weight).tinted(colour) for index, colour in enumerate(theme.axes)))


def _tips(factors: Factors, convention: Convention, theme: Theme) -> Iterator[Piece]:
    """The airplane's axes alone, and the way that their tips have gone from ordinary space."""
    product, ways = factors.matrix, _ways(factors)
    yield Part(bent(_spokes(theme), product), _IN_PLACE, glow=0.5)
    tips = stereographic.project(product.T[1:])
    travelled = (length(tips - _UNITS) > 0.05) & (length(ways).max(axis=0) < LIMIT)
    for index, (unit, colour, start, tip) in enumerate(zip("ijk", theme.axes, _UNITS, tips, strict=True)):
        faint = mix(colour, theme.backdrop, 0.25)
        yield Part(shapes.ball(0.04), homogeneous(_UNITS, start), faint, 0.8)
        yield Label(unit, start, faint)
        if travelled[index]:
            yield Part(shapes.beads(ways[1:-1, index], 0.014 * theme.weight), _IN_PLACE, faint, 0.8)
            yield Part(shapes.ball(0.06), homogeneous(_UNITS, tip), colour, 0.5, kept_clear=True)
            yield Label(f"{_product(factors, unit)}, w = {show(product[0, index + 1], 2)}", tip, colour)


def _about_axis(factors: Factors, convention: Convention, turned: float = 0.0) -> Array:
    """A 4x4 whose z is the axis. Its x is the way from there to the top at zero, `turned` about the axis."""
    axis, (_, nose, top) = floats(factors.pose.axis), convention.airframe_from_body
    side = cross(axis, top if abs(axis @ top) < 0.99 else nose)
    side = direction(side, 1.0)
    frame = np.column_stack([cross(side, axis), side, axis])
    return homogeneous(frame @ matrix.from_quat(axis_angle.to_quat(shapes.Z_AXIS, turned)))


def _slide(start: Array, end: Array, colour: Colour, weight: float) -> Iterator[Part]:
    """A straight arrow."""
    if (size := float(length(end - start))) > 0.01:
        along, head = shapes.pointing(end - start), min(1.0, size / 0.22)
        shaft = homogeneous(along * (1, 1, size - 0.15 * head), start)
        yield Part(shapes.rod(0.02 * weight**0.5, 0.0, 1.0), shaft, colour, 0.6, kept_clear=True)
        yield Part(shapes.head(0.055, 0.0), homogeneous(head * along, end), colour, 0.6, kept_clear=True)


def _circles(factors: Factors, convention: Convention, theme: Theme) -> Iterator[Piece]:
    """The two circles that slide along themselves, with an arrow on each for each factor."""
    placed, axis = _about_axis(factors, convention), floats(factors.pose.axis)
    yield Part(hoop(1.0, 0.008 * theme.weight), placed, theme.text, 0.8)
    yield Part(shapes.rod(0.008 * theme.weight, -LIMIT, LIMIT), placed, theme.text, 0.8)
    # Where the axis n, as a pure quaternion, has got to, before either factor and after each.
    left, right = factors.left * factors.half_angle, factors.right * factors.half_angle
    heights = np.clip(np.tan((np.array([0.0, left, left - right]) + np.pi / 2) / 2), -LIMIT, LIMIT)
    aside = 0.17 * placed[:3, 0]
    for name, turned, before, way, ends, colour in (
        ("q", left, 0.0, 1, heights[:2], theme.lanes[0]),
        ("q*", right, left, -1, heights[1:], theme.lanes[1]),
    ):
        if turned:
            start, end = np.outer(ends, axis) + way * aside
            yield from _slide(start, end, colour, theme.weight)
            swept = _about_axis(factors, convention, before)
            middle = yield from sweep(swept, 1.0, turned, colour, theme.weight)
            beside = (start + end) / 2 + way * aside
            yield Label(f"{name}: {_angle(way * turned, convention)} along", beside, colour)
            yield Label(f"{name}: {_angle(turned, convention)} round", middle, colour)
    yield Label("axis", -1.45 * axis + 0.5 * aside, theme.text)


def _on_torus(along: Array, around: Array) -> Array:
    """Quaternions at these angles on the circle through 1 and z, and on the circle round z."""
    near, far = np.sin(_TORUS), np.cos(_TORUS)
    parts = near * np.cos(along), far * np.cos(around), far * np.sin(around), near * np.sin(along)
    return np.stack(np.broadcast_arrays(*parts), axis=-1)


@cache
def _flow_line(start: float, slide: int, weight: float) -> Mesh:
    """The circle that a point follows about z, as it does or does not `slide` along z."""
    turned = np.linspace(0, 2 * np.pi, 65)
    points = stereographic.project(_on_torus(start + slide * turned, turned))
    return shapes.tube(points, 0.014 * weight, 6, shapes.Z_AXIS)


def _flow(factors: Factors, convention: Convention, theme: Theme) -> Iterator[Piece]:
    """The circles along which the factor at work moves points, with a bead on each."""
    if factors.in_turn and factors.right:
        slide, turned = -1, 2 * factors.left * factors.half_angle
    elif factors.in_turn:
        slide, turned = 1, 0.0
    else:
        slide, turned = round(factors.left - factors.right), 0.0
    lines, placed = _about_axis(factors, convention, turned), _about_axis(factors, convention)
    starts = np.linspace(0, 2 * np.pi, _FLOW_LINES, endpoint=False)
    beads = stereographic.project(_on_torus(starts + factors.along, floats(factors.around)))
    hues = (theme.lanes[0], theme.alarm, theme.lanes[1], theme.lanes[2], theme.lanes[4], theme.lanes[0])
    for index, (start, bead) in enumerate(zip(starts.tolist(), beads, strict=True)):
        hue, share = divmod(index * (len(hues) - 1), _FLOW_LINES)
        colour = mix(hues[hue], hues[hue + 1], share / _FLOW_LINES)
        yield Part(_flow_line(start, slide, theme.weight), lines, colour, 0.3)
        yield Part(shapes.ball(0.06), placed @ homogeneous(np.eye(3), bead), colour, 0.6)


_MARKS = {"axes": _axes, "tips": _tips, "circles": _circles, "flow": _flow}


@lru_cache(maxsize=2)
def carried_marks(factors: Factors, marks: Marks, convention: Convention, theme: Theme) -> list[Piece]:
    return list(_MARKS[marks](factors, convention, theme))


@lru_cache(maxsize=2)
def carried_airplane(factors: Factors, convention: Convention) -> Part:
    """Always the built-in one, whose triangles are small enough to bend."""
    return Part(bent(_airplane(convention), factors.matrix), _IN_PLACE)
