"""The live painter's drafts and caches, against painters that keep nothing."""

from dataclasses import replace

import moderngl
import numpy as np
import pytest

from tests.support import difference, hpb
from viewer.render.gpu import painter as painter_module
from viewer.render.gpu.coarse import coarsened
from viewer.render.gpu.gl import Canvas, release
from viewer.render.gpu.painter import Composition, Painter
from viewer.render.panes import root
from viewer.render.rect import Rect
from viewer.render.stage import shapes
from viewer.render.stage.parts import Part
from viewer.render.stage.view import View, build_stage
from viewer.render.theme import THEMES
from viewer.rotations.conventions import DEFAULT
from viewer.rotations.matrix import homogeneous
from viewer.scene.camera import Camera
from viewer.scene.meshes.mesh import Texture, circle, lathe
from viewer.scene.meshes.surface import Patch, surface
from viewer.scene.scene import Scene

SIZE = (400, 240)
LEFT, RIGHT = Rect(0, 0, 230, 240), Rect(235, 20, 161, 171)
RACE = replace(Scene(), mode="compare")
RED, BLUE = (1.0, 0.0, 0.0), (0.0, 0.3, 1.0)


class Screen:
    def __init__(self, ctx, live):
        self.painter, self.canvas, self._bound = Painter(ctx, live), Canvas(ctx, SIZE), ctx.fbo

    def show(self, stages, flat=lambda ink: None, frames=1):
        for _ in range(frames):
            ink, area = self.painter.begin(THEMES["dark"], SIZE, 1.0, 0.01)
            with root(area):
                flat(ink)
            self.painter.end()
            self.painter.paint(Composition(stages), THEMES["dark"], self.canvas.framebuffer)
        return np.frombuffer(self.canvas.texture.read(), np.uint8).reshape(*SIZE[::-1], 4).astype(int)

    def release(self):
        self._bound.use()
        release(self.painter, self.canvas)


@pytest.fixture
def screens(ctx, monkeypatch):
    """A live screen, as on a software renderer, and one that makes pictures."""
    monkeypatch.setattr(painter_module, "is_software", lambda _: True)
    monkeypatch.setattr(painter_module, "keeps_pixels", lambda _: True)
    both = Screen(ctx, live=True), Screen(ctx, live=False)
    both[0].show([], frames=3)
    yield both
    release(*both)


def stage(scene, rect=LEFT, lane=0, **fields):
    return replace(build_stage(View(scene, lane, rect, rect)), **fields)


def race(t):
    scene = RACE.with_playback(t=t)
    return [stage(scene), stage(scene, RIGHT, 1)]


def bare(*parts):
    return [stage(RACE, airplane=None, parts=list(parts), ground_opacity=0.0)]


def ball(x, **fields):
    return Part(shapes.ball(0.3), homogeneous(np.eye(3), (x, 0, 0)), **fields)


def test_a_moving_view_is_a_close_draft_and_a_resting_one_is_the_picture(screens):
    live, still = screens
    picture = still.show(race(0.5))
    live.show(race(0.4))
    draft = live.show(race(0.5))
    assert (draft != picture).any()
    assert difference(draft, picture) < 0.035
    assert difference(draft, picture) < 0.5 * difference(draft, still.show(race(0.4)))
    assert (live.show(race(0.5), frames=2) == picture).all()


@pytest.mark.parametrize("frames", [16, 17], ids=["ending on one beat", "ending on the other"])
def test_a_shadow_that_lags_a_steady_motion_is_painted_in_time_and_catches_up(
    ctx, screens, monkeypatch, frames
):
    monkeypatch.setattr(painter_module, "keeps_pixels", lambda _: False)
    live, unpatched, fresh = screens[0], Screen(ctx, live=True), Screen(ctx, live=True)
    for screen in (unpatched, fresh):
        screen.show([], frames=3)
    for t in np.linspace(0.1, 0.5, frames).tolist():
        moving = live.show(race(t))
        assert np.abs(moving - unpatched.show(race(t))).max() <= 1
    whole = fresh.show(race(0.5))
    release(unpatched, fresh)
    assert 0.001 < (np.abs(moving - whole) > 1).mean() < 0.05
    assert np.abs(live.show(race(0.5)) - whole).max() <= 1


def test_a_gpu_draws_every_frame_in_full(ctx, screens, monkeypatch):
    monkeypatch.setattr(painter_module, "is_software", lambda _: False)
    live = Screen(ctx, live=True)
    for t in (0.4, 0.5):
        assert (live.show(race(t)) == screens[1].show(race(t))).all()
    live.release()


HOOP = Part(shapes.tube(circle(400), 0.05), np.eye(4), BLUE)
MOTIONS = {
    "forwards and back": [race(t) for t in (0.1, 0.2, 0.3, 0.6, 0.61, 0.4, 0.41, 0.0)],
    "gimbal": [[stage(Scene().with_pose(hpb(20, pitch, 0)))] for pitch in (0, 40, 88, 90, 10)],
    "ghosts that move": [bare(HOOP, ball(x, opacity=(0.3, 0.6))) for x in (-0.9, -0.5, 0.4, 0.9)],
    "parts that come, change and go": [
        bare(HOOP, ball(0.0), *more)
        for more in (
            [],
            [ball(1.0)],
            [ball(1.0), ball(-1.0)],
            [ball(1.0, tint=RED)],
            [ball(1.0, glow=1.0)],
            [],
        )
    ],
    "shares": [
        bare(
            replace(HOOP, share=share),
            replace(HOOP, share=0.2),
            replace(HOOP, opacity=(0.4, 0.4), share=ghost),
        )
        for share, ghost in ((0.3, 1), (0.5, 1), (0.52, 0.9), (0.8, 0.9), (0.1, 0.6), (0.0, 0.0))
    ],
    "views that come and go": [race(0.1), race(0.2)[:1], race(0.3)[::-1], [], race(0.4)],
}


@pytest.mark.parametrize("name", MOTIONS)
def test_a_draft_does_not_depend_on_the_frames_before(ctx, screens, name):
    live, still = screens
    forgetful = Screen(ctx, live=True)
    for stages in MOTIONS[name]:
        forgetful.show([])
        # Where two parts are equally deep, the order of drawing decides a pixel.
        assert (live.show(stages) != forgetful.show(stages)).any(axis=-1).sum() <= 4
    assert (live.show(stages, frames=2) == still.show(stages)).all()
    forgetful.release()


def test_a_ghosts_share_shows_at_full_quality(screens):
    half, whole = (screens[1].show(bare(replace(HOOP, opacity=(0.6, 0.6), share=s))) for s in (0.5, 1.0))
    assert difference(half, whole) > 0.005


def test_flat_things_leave_nothing_behind(screens):
    live, still = screens

    def boxes(*colours, x=200):
        return lambda ink: [ink.box(Rect(x, 90, 60, 40), colour, 0.5, rounding=5) for colour in colours]

    def words(text, x):
        return lambda ink: (boxes(RED)(ink), ink.text(text, (x, 100)), ink.text("10", (350, 210)))

    stages = race(0.5)
    before = live.show(stages, frames=3)
    for flat in (
        *(words(text, x) for text, x in (("10", 210), ("100", 210), ("01", 210), ("01", 20), ("new", 390))),
        *(boxes(RED, BLUE), boxes(BLUE, RED)),
        lambda ink: (boxes(RED, BLUE)(ink), boxes(RED, x=20)(ink)),
        *(boxes(BLUE, x=215.5), boxes(BLUE, BLUE, x=215.5), boxes(BLUE, RED, BLUE, x=215.5), boxes()),
    ):
        # Letters lie at other places in the two atlases, which shows in the last bit.
        shown = live.show(stages, flat)
        assert np.abs(shown - still.show(stages, flat)).max() <= 1
        assert (shown != before).any()
        before = shown


def test_a_dense_mesh_is_drafted_with_fewer_triangles(screens, monkeypatch):
    latitude = np.linspace(-np.pi / 2, np.pi / 2, 300)
    globe = lathe(np.column_stack([np.cos(latitude), np.sin(latitude)]), 600)
    stages = bare(Part(globe, np.eye(4)))
    picture, drawn, render = screens[1].show(stages), [], moderngl.VertexArray.render
    monkeypatch.setattr(
        moderngl.VertexArray, "render", lambda *a, **k: drawn.append(k.get("vertices", 0)) or render(*a, **k)
    )
    assert difference(screens[0].show(stages), picture) < 0.01
    assert 0 < sum(drawn) < 0.6 * globe.triangles.size


@pytest.mark.parametrize("of_gimbal", [True, False], ids=["gimbal", "airplane"])
def test_our_own_meshes_are_drafted_with_fewer_sides_and_look_alike(screens, of_gimbal):
    staged = stage(Scene())
    parts = [part for part in staged.parts if part.mesh.rough] if of_gimbal else [staged.airplane]
    fine = [replace(part, mesh=replace(part.mesh, rough=None)) for part in parts]
    assert sum(coarsened(part, 160).triangles for part in parts) < 0.45 * sum(p.triangles for p in fine)
    rough_draft, fine_draft, empty = (screens[0].show(bare(*shown)) for shown in (parts, fine, []))
    assert 0 < np.abs(rough_draft - fine_draft).sum() < 0.1 * np.abs(empty - fine_draft).sum()


def test_a_dense_thin_line_stays_in_a_draft(screens):
    line = bare(Part(shapes.tube(circle(6000), 0.004), np.eye(4), glow=1.0))
    draft, picture = (screen.show(line) - screen.show(bare()) for screen in screens)
    assert draft.sum() == pytest.approx(picture.sum(), rel=0.1)


def test_nothing_unchanged_is_made_uploaded_or_drawn_again(ctx, screens, monkeypatch):
    live, calls = screens[0], []

    def caption(ink):
        ink.text("The same", (10, 10))

    for t in (0.1, 0.2, 0.3):
        live.show(race(t), caption)
    live.show(race(0.3), caption, frames=2)
    for owner, names in (
        (moderngl.Context, ("buffer", "texture", "renderbuffer", "framebuffer", "vertex_array", "program")),
        (moderngl.Buffer, ("write",)),
        (moderngl.Texture, ("write",)),
        (moderngl.VertexArray, ("render",)),
    ):
        for name in names:
            call = getattr(owner, name)
            monkeypatch.setattr(
                owner, name, lambda *a, _f=call, _n=name, **k: calls.append(_n) or _f(*a, **k)
            )
    live.show(race(0.3), caption)
    assert not calls
    for t in (0.4, 0.5, 0.1):
        live.show(race(t), caption, frames=3)
    assert set(calls) == {"render"}


def test_text_is_measured_anew_at_another_scale(ctx, screens):
    def extent(painter, scale):
        ink, _ = painter.begin(THEMES["dark"], SIZE, scale, 0.01)
        measured = ink.measure("Gimbal lock, illustrated at some length")
        painter.end()
        return measured

    used, fresh = (screen.painter for screen in screens)
    small = extent(used, 1.0)
    assert extent(used, 2.0) == extent(fresh, 2.0) != small


def textured_wall():
    """It faces south. Its west half is red over green, and its east half is plain blue."""
    corners = np.array([[(-1, 0, -1), (0, 0, -1), (0, 0, 1)], [(-1, 0, -1), (0, 0, 1), (-1, 0, 1)]], float)
    picture = Texture(np.uint8([[(255, 0, 0)], [(0, 255, 0)]]), smooth=False)
    uv = corners[..., [0, 2]] * (1, -0.5) + (1, 0.5)
    plain = Patch(corners + np.array([1, 0, 0]), np.broadcast_to((0, 0, 1, 0), (2, 3, 4)))
    return surface(plain, Patch(corners, np.ones((2, 3, 4)), picture, uv))


@pytest.mark.parametrize("drafted", [False, True])
def test_a_texture_is_drawn_the_right_way_up_and_hides_what_is_behind_it(screens, drafted):
    wall = Part(textured_wall(), np.eye(4), glow=1.0, body_from_mesh=DEFAULT.airframe_from_body.T)
    behind = Part(shapes.ball(0.3), homogeneous(np.eye(3), (-0.35, 0.3, 0.5)))
    scene = replace(RACE, camera=Camera(0, 0, 1.0, orthographic=True))
    pixels = screens[not drafted].show([stage(scene, airplane=wall, parts=[behind], ground_opacity=0.0)])[
        ::-1
    ]
    red, green, blue = (np.argwhere((pixels[..., :3] == 255 * hue).all(axis=-1)) for hue in np.eye(3))
    assert len(red) > 1000
    assert len(red) == pytest.approx(len(green), rel=0.1)
    assert red[:, 0].max() < green[:, 0].min()
    assert red[:, 1].max() < blue[:, 1].min()


def test_a_coarse_stand_in_keeps_its_textures_on_their_triangles():
    dense = shapes.tube(circle(400), 0.2, 40)
    corners, west = dense.positions[dense.triangles], dense.positions[dense.triangles[:, 0], 0] < 0
    picture = Texture(np.zeros((1, 1, 3), np.uint8))
    white = np.ones((len(corners), 3, 4))
    mesh = surface(
        Patch(corners[west], white[west], picture, corners[west, :, :2]), Patch(corners[~west], white[~west])
    )
    coarse = coarsened(Part(mesh, np.eye(4)), 30).mesh
    (worn, first), (_, second) = coarse.runs
    assert (worn, first.start, first.stop) == (picture, 0, second.start)
    assert second.stop == len(coarse.triangles) < len(mesh.triangles) / 2
    assert coarse.positions[coarse.triangles[first], 0].max() < 0.1
    assert coarse.positions[coarse.triangles[second], 0].min() > -0.1
