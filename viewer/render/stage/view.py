"""One 3D view of a scene, as parts, labels and a lens. No GL here."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from viewer.render.rect import Rect
from viewer.render.stage import arrows, compass, ghosts, rig, trails
from viewer.render.stage.lens import Lens, aim
from viewer.render.stage.marks import angle_arcs, belt, hand, key_curve, mirrors, probe, split, velocity
from viewer.render.stage.marks.lane_arrows import lane_arrows
from viewer.render.stage.marks.mark import Mark, Staging
from viewer.render.stage.marks.vectors import small_airplane
from viewer.render.stage.parts import Label, Part, Piece
from viewer.render.stage.side_views import contrast, space
from viewer.render.stage.side_views.sphere.view import SPHERE
from viewer.render.theme import Theme, mix, theme_of
from viewer.rotations.arrays import Array
from viewer.rotations.conventions import Convention
from viewer.rotations.matrix import homogeneous
from viewer.scene import lock
from viewer.scene.lane import Lane, Moment
from viewer.scene.meshes.own_model import shown_model
from viewer.scene.scene import Scene
from viewer.scene.turns import Chain

# What the pointer can take hold of: a ring (0 is the outermost), or the airplane.
Handle: TypeAlias = int | Literal["airplane"] | None
# Both by layer.
SIDE_VIEWS = {"contrast": contrast.CONTRAST, "space": space.SPACE, "sphere": SPHERE}
_MARKS = {
    "probe": Mark(probe.probe),
    "halfway": Mark(probe.halfway),
    "target": Mark(probe.target),
    "cosines": Mark(probe.cosines),
    "angle-arcs": Mark(angle_arcs.angle_arcs),
    "hand": Mark(hand.hand, hand.staging),
    "contrast": Mark(contrast.nose_coordinates),
    "split": Mark(split.split, split.staging),
    "rodrigues": Mark(split.rodrigues_sum, split.staging),
    "net-axis": Mark(split.net_axis, split.chain_staging),
    "mirrors": Mark(mirrors.mirrors, mirrors.staging),
    "belt": Mark(belt.belt, belt.staging),
    "velocity": Mark(velocity.velocity),
    "body-rates": Mark(velocity.body_rates, velocity.body_staging),
    "euler-rates": Mark(velocity.euler_rates, velocity.euler_staging),
    "key-curve": Mark(key_curve.curve, key_curve.staging),
    "tangents": Mark(key_curve.tangents),
    "leg": Mark(key_curve.leg),
    "small-airplane": Mark(lambda *_: (), lambda _: small_airplane(0.45)),
}
_STAGED = {layer for layer, mark in _MARKS.items() if mark.staging}
_ARROWS = {"body-axes", "world-axes", "rotation-axis", "path-axis", "turn-axis", *_MARKS}


def draws_gimbal(scene: Scene) -> bool:
    """A mark with a staging of its own takes the gimbal's place."""
    return scene.shown_layers.isdisjoint(_STAGED) and (scene.shows("gimbal") or scene.shows("rings"))


@dataclass(frozen=True)
class View:
    """All that a stage depends on. Equal views give equal pixels.

    `lane` counts the airplanes of a figure, and is None for a `side` view. The subject is fitted into
    `frame`, a part of `rect`. `lanes` stand in for the scene's, if it has none.
    """

    scene: Scene
    lane: int | None
    rect: Rect
    frame: Rect
    lit: Handle = None
    lanes: tuple[Lane, ...] = ()
    side: str = "space"

    @cached_property
    def marks(self) -> list[Mark]:
        """Of those with a staging of their own, only the first can be shown."""
        layers = self.scene.shown_layers
        shown = [mark for layer, mark in _MARKS.items() if layer in layers]
        staged = [mark for mark in shown if mark.staging]
        return [mark for mark in shown if mark not in staged[1:]]

    @cached_property
    def staging(self) -> Staging | None:
        return next((mark.staging(self.scene) for mark in self.marks if mark.staging), None)

    def airplane_model(self, world_from_body: Array) -> Array:
        model = homogeneous(world_from_body)
        return model @ self.staging.placing if self.staging else model

    @cached_property
    def has_gimbal(self) -> bool:
        return draws_gimbal(self.scene)

    @property
    def floor(self) -> float | None:
        if self.staging:
            return self.staging.floor
        return rig.FLOOR if self.has_gimbal else -1.04

    @cached_property
    def has_arrows(self) -> bool:
        return bool(self.scene.shown_layers & _ARROWS) or any(lane.arrows for lane in self.scene.lanes)

    @property
    def arrow_reach(self) -> float:
        return 1.62 if self.has_gimbal else 1.25

    @cached_property
    def lens(self) -> Lens:
        scene = self.scene
        reach, below = (1.47, 0.68) if self.has_gimbal else (1.07, 0.38)
        if not scene.shows("ground"):
            below = 0.2 if self.has_gimbal else 0.0
        if self.has_arrows:
            reach, below = self.arrow_reach + 0.1, max(reach + below - self.arrow_reach - 0.1, 0.0)
        wider = reach * (min(scene.subject.stretch, 2.5) - 1) * 0.7
        reach, below = reach + wider, max(below - wider, 0.0)
        frame = self.frame
        if self.lane is None:
            reach, below = SIDE_VIEWS[self.side].reach(scene), SIDE_VIEWS[self.side].below(scene)
        elif self.staging:
            reach, below = self.staging.reach, self.staging.below
            margin = frame.width / 2 * (1 - reach / max(self.staging.aside, reach))
            frame = frame.inset(left=margin, right=margin)
        return aim(scene.camera, scene.convention.enu_from_world, self.rect, frame, reach, below)


@dataclass(slots=True, eq=False)
class Stage:
    """`ground` places the unit disc in the world, and `ground_opacity` fades it as the eye sinks below."""

    view: View
    lens: Lens
    theme: Theme
    moment: Moment
    airplane: Part | None
    parts: list[Part]
    labels: list[Label]
    ground: Array
    ground_opacity: float


def build_stage(view: View) -> Stage:
    scene, convention = view.scene, view.scene.convention
    theme = theme_of(scene)
    lane = (scene.lanes or view.lanes)[view.lane or 0]
    moment = lane.at(scene.playback.t)
    if view.lane is None:
        side = SIDE_VIEWS[view.side]
        pieces, plane, opacity = side.pieces(scene, view.lens.view, theme), side.airplane(scene), 0.0
    else:
        pieces = [
            *_motion(view, lane, moment, theme),
            *_axes(view, moment, theme),
            *(_gimbal(view, moment, theme) if view.has_gimbal else ()),
        ]
        has_ground = scene.shows("ground") and view.floor is not None
        opacity = has_ground * min(max((scene.camera.elevation_deg + 6.0) / 5.0, 0.0), 1.0)
        plane = Part(
            shown_model(scene.model).mesh,
            view.airplane_model(moment.transform),
            glow=0.3 if view.lit == "airplane" else 0.0,
            casts_shadow=True,
            body_from_mesh=convention.airframe_from_body.T,
        )
    marks = _compass(convention, view.floor or 0.0, 1.42 if view.has_gimbal else 1.04, opacity, theme)
    pieces += [marks] * bool(opacity)
    parts = [piece for piece in pieces if isinstance(piece, Part)]
    labels = [piece for piece in pieces if isinstance(piece, Label)] if scene.shows("labels") else []
    return Stage(view, view.lens, theme, moment, plane, parts, labels, marks.model, opacity)


@lru_cache(maxsize=4)
def _compass(convention: Convention, floor: float, radius: float, opacity: float, theme: Theme) -> Part:
    world_from_enu = convention.enu_from_world.T
    ground = homogeneous(radius * world_from_enu, floor * world_from_enu[:, 2])
    return Part(
        compass.marks(), ground, mix(theme.backdrop, mix(theme.ground, theme.muted, 0.7), opacity), glow=1.0
    )


def _motion(view: View, lane: Lane, moment: Moment, theme: Theme) -> Iterator[Piece]:
    scene, path, convention = view.scene, lane.path, view.scene.convention
    colour, model = theme.lanes[view.lane or 0], shown_model(scene.model)
    # A staging moves the airplane away from where its trails would be.
    if (scene.shows("trails") or scene.shows("nose-trail")) and lane.moves and not view.staging:
        yield from trails.trails(model, convention, path, moment.t, colour, theme, scene.shows("trails"))
    if scene.shows("ghosts"):
        if len(lane.ghosts) == 2:
            yield from ghosts.ends(
                model, convention, lane.ghosts, theme, view.lens, 1.42 if view.has_gimbal else 1.05
            )
        elif lane.ghosts:
            yield from ghosts.ghost(model, convention, *lane.ghosts[0], theme)
        if lane.deforms:
            yield ghosts.true_shape(model, convention, moment, theme)
    if lane.goal:
        yield from ghosts.ghost(model, convention, "", lane.goal, theme, strong=True)
    yield from lane_arrows(convention, lane.arrows, view.arrow_reach, theme)
    if scene.shows("turn-axis") and isinstance(path, Chain):
        yield from arrows.turn_axis(convention, path, moment, view.arrow_reach, theme)
    if scene.shows("path-axis"):
        yield from arrows.path_axis(convention, moment, view.arrow_reach, theme)


def _axes(view: View, moment: Moment, theme: Theme) -> Iterator[Piece]:
    scene, convention, reach = view.scene, view.scene.convention, view.arrow_reach
    for mark in view.marks:
        yield from mark.pieces(scene, moment, reach, theme)
    if scene.shows("rotation-axis"):
        yield from arrows.rotation_axis(convention, scene.pose.axis, scene.pose.angle_deg, reach, theme)
    if scene.shows("body-axes"):
        yield from arrows.body_axes(convention, moment.transform, reach, theme)
    if scene.shows("world-axes") or scene.shows("cosines"):
        yield from arrows.world_axes(convention, reach, theme)


def _gimbal(view: View, moment: Moment, theme: Theme) -> list[Piece]:
    scene, lit = view.scene, view.lit if isinstance(view.lit, int) else None
    wording = _Wording(len(scene.lanes) == 1, scene.caption is not None, scene.asking, view.has_arrows)
    return _rig(scene.convention, tuple(moment.angles.tolist()), theme, lit, wording)


class _Wording(NamedTuple):
    """What bears on a gimbal's labels."""

    is_alone: bool
    has_caption: bool
    is_asking: bool
    has_arrows: bool


@lru_cache(maxsize=2)
def _rig(
    convention: Convention, turned: tuple[float, ...], theme: Theme, lit: int | None, wording: _Wording
) -> list[Piece]:
    """It stays the same while the camera moves."""
    angles = np.array(turned)
    rings = rig.Rings(convention.sequence, angles)
    pieces: list[Piece] = [*rig.mechanism(convention, rings, theme, lit, kept_clear=wording.has_caption)]
    if wording.is_alone:
        near_lock = rings.degrees_from_lock < lock.WARNING_DEG - 1e-9 and not wording.is_asking
        pieces += rig.readings(convention, rings, theme, aside=near_lock or wording.has_arrows)
        if near_lock:
            pieces += rig.lock_marks(convention.sequence, angles, theme)
    return pieces
