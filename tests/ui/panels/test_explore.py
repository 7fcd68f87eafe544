from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from imgui_bundle import imgui
from numpy.testing import assert_allclose
from PIL import Image

from tests.support import difference, gap, hpb, paint_mask, reference
from viewer.render.ink import Ink
from viewer.render.plan import plan
from viewer.render.stage import rig
from viewer.rotations.conventions import PRESETS
from viewer.scene.camera import VIEWS, Camera
from viewer.scene.scene import Scene
from viewer.words.numbers import MINUS

LEVEL = Scene().with_pose(hpb(0, 0, 0))


@pytest.mark.parametrize("preset", ["hpb", "opengl", "aerospace"])
def test_the_matrix_on_screen_is_the_model_uniform(start, monkeypatch, preset):
    ui = start(Scene().with_convention(PRESETS[preset]))
    ui.type("quat/x/value", "0.7")
    drawn, text = [], Ink.text
    monkeypatch.setattr(
        Ink,
        "text",
        lambda ink, words, *a, **k: drawn.append((words, text(ink, words, *a, **k))) or drawn[-1][1],
    )
    ui.frames()
    drawn.sort(key=lambda item: (item[1].y, item[1].x))
    cells = [words for words, box in drawn if box.overlaps(ui.places["matrix"]) and words[-1:].isdigit()]
    shown = np.array([float(cell.replace(MINUS, "-")) for cell in cells]).reshape(4, 4)

    on_gpu = np.reshape(ui.interface.painter.stages.model_uniform(), (4, 4), order="F")
    assert_allclose(shown.T if preset == "hpb" else shown, on_gpu, atol=5.1e-5)
    assert_allclose(on_gpu[:3, :3], reference(ui.pose.quat_wxyz).as_matrix(), atol=1e-6)


@pytest.mark.parametrize("preset", ["hpb", "aerospace"])
@pytest.mark.parametrize("size", [(1280, 720), (1024, 768)])
def test_the_first_screen_fits(start, size, preset):
    ui = start(Scene().with_convention(PRESETS[preset]), size=size)
    for next_mode in ("compare", "identify", "explore"):
        places = [item for item in ui.places.items() if item[0] != "matrix"]
        for index, (name, place) in enumerate(places):
            assert place.right <= size[0], name
            assert place.bottom <= size[1], name
            assert [other for other, box in places[:index] if box.inset(1, 1, 1, 1).overlaps(place)] == [], (
                name
            )
        ui.click(next_mode)


def test_every_slider_moves_all_the_others(start):
    ui = start()
    for name in [name for name in ui.places if f"{name}/value" in ui.places]:
        before = ui.pose
        ui.drag(ui.at(name, 0.3), ui.at(name, 0.37))
        assert gap(before.quat_wxyz, ui.pose.quat_wxyz) > 1e-3, name
        assert before.euler_deg != ui.pose.euler_deg, name


def test_a_drag_catches_on_90(start):
    ui = start(LEVEL)
    rail = ui.places["euler/pitch"]
    ui.drag(rail.centre, (round(rail.x + 8 + 0.75 * (rail.width - 16)), rail.centre[1]))
    assert ui.pose.euler_deg == (0, 90, 0)


def test_typed_values_stay_as_typed(start):
    ui = start(LEVEL)
    ui.type("euler/pitch/value", "100")
    ui.type("euler/heading/value", "-12,5°", finish="tab")
    assert ui.pose.euler_deg == (-12.5, 100, 0)
    ui.type("axis/angle/value", "-720")
    assert ui.pose.angle_deg == -720
    ui.type("quat/z/value", "1/3")
    assert ui.pose.quat_wxyz[3] == 1 / 3


@pytest.mark.parametrize(("text", "cause"), [("nan", "finite"), ("abc", "not a number"), ("2", "between")])
def test_a_bad_value_is_explained_and_changes_nothing(start, text, cause):
    ui = start()
    ui.type("quat/w/value", text)
    assert ui.scene == Scene()
    assert cause in ui.session.message.text


def test_escape_abandons_typing(start):
    ui = start()
    ui.type("quat/w/value", "0.1", finish="escape")
    assert ui.scene == Scene()


def test_fly_into_lock_and_slide(start):
    ui = start()
    ui.click("lock")
    assert 0 < ui.pose.degrees_from_lock < 70
    ui.frames(3, seconds=1)
    locked = ui.pose
    assert locked.euler_deg == (35, -90, -35)
    assert not ui.session.moving
    ui.drag(ui.at("together", 0.5), ui.at("together", 0.2))
    assert ui.pose.euler_deg[0] < -90
    assert_allclose(ui.pose.quat_wxyz, locked.quat_wxyz, atol=1e-14)


def test_sequence_and_preset_keep_the_airplane_still(start):
    ui = start(replace(Scene(), layers=frozenset()))
    figure = (380, 80, 1280, 680)
    before = ui.screenshot().crop(figure)
    ui.click("order", "order/ZXZ", "kind", "kind/extrinsic")
    assert str(ui.pose.sequence) == "extrinsic ZXZ"
    assert difference(before, ui.screenshot().crop(figure)) < 1e-4
    ui.click("convention", "convention/Aerospace (NED)")
    assert_allclose(ui.pose.euler_deg, (35, 20, 35))
    assert difference(before, ui.screenshot().crop(figure)) < 1e-4


def on_ring(ui, ring, turn_deg=0.0):
    """Where a point of a ring is on screen, after that ring's angle has grown by `turn_deg`."""
    angles = ui.pose.euler_rad + np.radians(turn_deg) * np.eye(3)[ui.pose.sequence.ring_slots[ring]]
    lens = plan(ui.scene, ui.places["figure"]).views[0].lens
    # Of four points between the bearings, the one nearest to the eye.
    now = rig.ring_placements(ui.pose.sequence, ui.pose.euler_rad)[ring]
    grip = max(product((-0.5, 0.5), (-0.866, 0.866), (0,)), key=lambda point: now @ point @ lens.towards_eye)
    return lens.project(rig.ring_placements(ui.pose.sequence, angles)[ring] @ grip * rig.RADII[ring])[:2]


@pytest.mark.parametrize("preset", ["hpb", "ros"])
@pytest.mark.parametrize("ring", range(3))
def test_a_dragged_ring_follows_the_pointer_and_turns_its_angle_alone(start, preset, ring):
    ui = start(Scene().with_pose(hpb(15, -35, -30)).with_convention(PRESETS[preset]))
    before = ui.pose.euler_deg
    ui.drag(on_ring(ui, ring), on_ring(ui, ring, 10), on_ring(ui, ring, 20))
    change = np.subtract(ui.pose.euler_deg, before)[list(ui.pose.sequence.ring_slots)]
    assert 5 < change[ring] < 30
    assert np.delete(change, ring).tolist() == [0, 0]
    assert ui.scene.camera == Camera()


@pytest.mark.parametrize("preset", ["hpb", "opengl"])
def test_dragging_the_airplane_turns_it_with_the_pointer(start, preset):
    ui = start(replace(LEVEL, camera=VIEWS["top"], layers=frozenset()).with_convention(PRESETS[preset]))
    x, y = plan(ui.scene, ui.places["figure"]).views[0].lens.project((0, 0, 0))[:2]
    ui.drag((x, y), (x + 40, y), (x + 80, y))
    assert ui.pose.matrix[0, 1] > 0.3, "the top of the airplane leans east"
    assert ui.scene.camera == VIEWS["top"]


def test_orbit_zoom_views_and_reset(start):
    ui = start()
    ui.drag((420, 600), (470, 620))
    ui.io.add_mouse_wheel_event(0, 2)
    ui.frames()
    camera = ui.scene.camera
    assert camera.bearing_deg > Camera().bearing_deg
    assert camera.elevation_deg > Camera().elevation_deg
    assert camera.zoom > 1
    assert ui.pose == Scene().pose
    for name, view in VIEWS.items():
        ui.click("look", f"item/{name}")
        assert ui.scene.camera == view
    ui.click("menu/Edit", "item/reset")
    assert ui.pose.quat_wxyz == (1, 0, 0, 0)


def test_button_and_key_save_new_pictures(start, tmp_path):
    (tmp_path / "gimbalview-001.png").write_text("mine")
    ui = start()
    ui.click("picture")
    ui.press("p")
    assert (tmp_path / "gimbalview-001.png").read_text() == "mine"
    assert str(tmp_path / "gimbalview-003.png") in ui.session.message.text
    assert paint_mask(Image.open(tmp_path / "gimbalview-002.png"), "red").sum() > 500


def test_double_scale_is_the_same_screen(start):
    single = start().screenshot()
    double = start(size=(2560, 1440), scale=2).screenshot()
    assert difference(single.reduce(8), double.reduce(16)) < 0.03


@pytest.mark.parametrize("size", [(1, 1), (380, 60), (640, 400)])
def test_a_tiny_window_survives(start, size):
    ui = start(size=size)
    ui.press("c")
    assert ui.scene.mode == "compare"


def test_a_burst_of_input_between_two_frames_loses_nothing(start):
    ui = start()
    add, io = ui.interface.input.add, ui.io
    add(io.add_mouse_pos_event, *ui.at("euler/heading"))
    add(io.add_mouse_button_event, 0, True)
    add(io.add_mouse_pos_event, 0, 100)
    add(io.add_mouse_button_event, 0, False)
    add(io.add_key_event, imgui.Key.mod_ctrl, True)
    ui.frames()
    add(io.add_key_event, imgui.Key.q, True)
    add(io.add_key_event, imgui.Key.mod_ctrl, False)
    ui.frames()
    assert ui.pose.euler_deg[0] == -180
    assert ui.session.wants_to_quit


def test_the_list_of_layers_fits_a_small_screen_and_folds_the_rare_ones_away(start):
    ui = start(size=(320, 180), scale=0.25)
    ui.click("show")
    assert (ui.places["item/teaching"].bottom < 720, "item/belt" in ui.places) == (True, False)
    ui.click("item/teaching", "item/belt")
    assert ui.scene.shows("belt")
    ui.drag((5, 715))
    ui.click("export", "export/layer/belt")
    assert [ui.scene.shows("belt"), *(f"export/layer/{n}" in ui.places for n in ("belt", "hand"))] == [
        False,
        True,
        False,
    ]
