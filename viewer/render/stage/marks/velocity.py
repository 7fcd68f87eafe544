"""The arrow of angular velocity, alone or as the sum of the body rates or of the Euler rates."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from viewer.render.stage import rig
from viewer.render.stage.marks.mark import Staging
from viewer.render.stage.marks.probe import segment
from viewer.render.stage.marks.vectors import carried, curl, frame_about, small_airplane, vector
from viewer.render.stage.parts import Label, Part, Piece
from viewer.render.theme import Colour, Theme, mix
from viewer.rotations import gimbal
from viewer.rotations.arrays import Array, length
from viewer.rotations.conventions import Convention
from viewer.rotations.matrix import homogeneous
from viewer.scene.lane import Moment
from viewer.scene.paths import Path
from viewer.scene.scene import Scene
from viewer.scene.teaching.rates import STILL, Rates, fastest, rates_at, rates_of
from viewer.words.rates import show_rate

_CENTRE = np.zeros(3)
_CORNERS = np.array(list(product((0.0, 1.0), repeat=3)))
# Beside a sum: the airplane's size, and the length of the arrow for the highest rate.
_AIRPLANE_SIZE, _LONGEST = 0.41, 1.3


class _Sum(NamedTuple):
    """ω as three signed `rates` about the unit `axes`, which are rows."""

    rates: Array
    axes: Array

    def edges(self, top_rate: float) -> Array:
        """Of the box whose diagonal is ω. They shrink while anything is faster than `top_rate`."""
        edges = self.rates[:, None] * self.axes
        return _LONGEST * edges / max(top_rate, float(length(edges.sum(axis=0))), *np.abs(self.rates))


def _about_body(moment: Moment, rates: Rates, convention: Convention) -> _Sum:
    return _Sum(rates.body, moment.transform.T)


def _about_axles(moment: Moment, rates: Rates, convention: Convention) -> _Sum:
    """Outermost first. An angle that is listed with its sign reversed counts along its axle's other end."""
    slots = list(convention.sequence.ring_slots)
    signs = np.array([convention.angle_in(slot).sign for slot in slots])
    return _Sum(
        signs * rates.angles[slots], signs[:, None] * gimbal.axles(convention.sequence, moment.angles)
    )


def _top_rate(scene: Scene, with_rings: bool = False) -> float:
    return max(fastest(lane.path, with_rings) for lane in scene.lanes)


def _label(name: str, rate: float, place: Array, colour: Colour, scene: Scene) -> Label:
    shown = show_rate(float(np.degrees(rate)), scene.convention, scene.subject.in_seconds)
    return Label(f"{name} {shown}", place, colour)


def velocity(scene: Scene, moment: Moment, reach: float, theme: Theme) -> Iterator[Piece]:
    """The arrow, at its longest where the motion is fastest. Its curl is carried round with the airplane."""
    omega = rates_of(scene, moment).world
    if (speed := float(length(omega))) < STILL:
        return
    tip = reach * omega / max(_top_rate(scene), speed)
    yield from vector(_CENTRE, tip, 0.028 * theme.weight, theme.rotation)
    # A short arrow is inside the airplane, so its axis runs on to where it can be seen.
    end = reach * omega / speed
    yield from segment(tip, end, 0.007 * theme.weight, theme.rotation, dashed=True)
    yield _label("ω", speed, end, theme.rotation, scene)
    nose = moment.transform @ scene.convention.airframe_from_body[1]
    placed = homogeneous(frame_about(omega / speed, nose), 0.7 * tip)
    yield Part(curl(0.22, 290.0, 0.016 * theme.weight), placed, theme.rotation, 0.55)


@lru_cache(maxsize=4)
def _fitted(
    paths: tuple[Path, ...],
    convention: Convention,
    summed: Callable[[Moment, Rates, Convention], _Sum],
    top_rate: float,
) -> Staging:
    """Round all the places that the box reaches."""
    moments = [Moment(path, t) for path in paths for t in np.linspace(0, 1, 17).tolist()]
    boxes = [summed(at, rates_at(at.path, at.t), convention).edges(top_rate) for at in moments]
    east, north, up = (_CORNERS @ np.array(boxes) @ convention.enu_from_world.T).T
    # The room above is also the least that there is at each side, and a view is seldom that narrow.
    above = max(float(up.max()), 0.6 * float(np.hypot(east, north).max()), 0.5)
    return small_airplane(_AIRPLANE_SIZE, above + 0.2, max(float(-up.min()), 0.5) + 0.2)


def body_staging(scene: Scene) -> Staging:
    paths = tuple(lane.path for lane in scene.lanes)
    return _fitted(paths, scene.convention, _about_body, _top_rate(scene))


def euler_staging(scene: Scene) -> Staging:
    paths = tuple(lane.path for lane in scene.lanes)
    return _fitted(paths, scene.convention, _about_axles, _top_rate(scene, with_rings=True))


def _box(
    scene: Scene, parts: _Sum, top_rate: float, named: list[tuple[str, Colour]], theme: Theme
) -> Iterator[Piece]:
    edges = parts.edges(top_rate)
    tip = edges.sum(axis=0)
    yield from vector(_CENTRE, tip, 0.022 * theme.weight**0.5, theme.rotation)
    yield _label("ω", float(length(parts.rates @ parts.axes)), tip, theme.rotation, scene)
    for index, (name, colour) in enumerate(named):
        edge, first, second = edges[index], edges[index - 1], edges[index - 2]
        yield from vector(_CENTRE, edge, 0.018 * theme.weight**0.5, colour)
        # The name of an arrow that is inside the airplane would only cover the others.
        if length(edge) > 0.15:
            yield _label(name, parts.rates[index], edge, colour, scene)
        for start in (first, second, first + second):
            yield from segment(start, start + edge, 0.004 * theme.weight, mix(colour, theme.backdrop, 0.35))


def body_rates(scene: Scene, moment: Moment, reach: float, theme: Theme) -> Iterator[Piece]:
    parts = _about_body(moment, rates_of(scene, moment), scene.convention)
    named = [(f"about {letter}", colour) for letter, colour in zip("xyz", theme.axes, strict=True)]
    yield from _box(scene, parts, _top_rate(scene), named, theme)


def euler_rates(scene: Scene, moment: Moment, reach: float, theme: Theme) -> Iterator[Piece]:
    """The gimbal, where it shows, is as small as the airplane."""
    convention, sequence = scene.convention, scene.convention.sequence
    parts = _about_axles(moment, rates_of(scene, moment), convention)
    named = [(f"{convention.angle_in(s).name} rate", theme.angle(sequence, s)) for s in sequence.ring_slots]
    yield from _box(scene, parts, _top_rate(scene, with_rings=True), named, theme)
    if scene.shows(scene.subject.gimbal_layer):
        mechanism = rig.mechanism(convention, rig.Rings(sequence, moment.angles), theme, kept_clear=True)
        yield from carried(mechanism, _AIRPLANE_SIZE * np.eye(3))
