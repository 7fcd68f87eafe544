"""A drag composes only what it can change, and must look as if it composed everything."""

from dataclasses import replace

import numpy as np
import pytest

from viewer.formats.scenes.lesson_file import find_lesson
from viewer.render import compose
from viewer.render.gpu import painter
from viewer.scene.scene import Caption, Scene
from viewer.ui.bars import menu_bar
from viewer.ui.panels.explore import drawer

SIZE = (1000, 720)


def dragging(ui, start, step):
    ui.move(start)
    ui.button(True)
    for count in range(1, 6):
        ui.move((start[0] + count * step, start[1]))
    ui.frames(2)


def assert_looks_whole(ui):
    assert ui.interface._partial.on
    partial = np.asarray(ui.screenshot(), int)
    ui.interface._partial.interrupt()
    ui.frames(seconds=0.0)
    assert np.abs(partial - np.asarray(ui.screenshot(), int)).max() <= 1


def noting(monkeypatch, calls, owner, name):
    call = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given, **named: calls.append(name) or call(*given, **named))


def sky(ui):
    return ui.places["figure"].x + 8, ui.places["figure"].y + 8


@pytest.mark.parametrize(
    ("place", "changes"),
    [
        (lambda ui: ui.at("euler/pitch"), "pose"),
        (lambda ui: ui.places["figure"].centre, "pose"),
        (sky, "camera"),
    ],
    ids=["slider", "airplane", "sky"],
)
def test_a_drag_leaves_the_bars_alone_and_looks_the_same(start, monkeypatch, place, changes):
    ui, made, compose = start(size=SIZE), [], menu_bar.menu_bar
    monkeypatch.setattr(menu_bar, "menu_bar", lambda *given: made.append(compose(*given)))
    x, y = place(ui)
    dragging(ui, (x, y), 4)
    # Letters that are new to the font atlas would make a whole frame, so this place has been visited.
    before, count = ui.scene, len(made)
    ui.move((x + 8, y))
    ui.frames(2)
    assert getattr(ui.scene, changes) != getattr(before, changes)
    assert len(made) == count

    assert_looks_whole(ui)
    assert len(made) == count + 1

    ui.button(False)
    ui.press("mod_ctrl", "z")
    assert (ui.pose, ui.scene.camera) == (Scene().pose, Scene().camera)


@pytest.mark.parametrize("software", [True, False], ids=["software", "GPU"])
@pytest.mark.parametrize(("text", "sets"), [("The pitch is {pitch}.", 1), ("The bank is {bank}.", 0)])
def test_a_slider_sets_a_caption_only_if_it_changes(start, monkeypatch, text, sets, software):
    monkeypatch.setattr(painter, "is_software", lambda _: software)
    monkeypatch.setattr(painter, "keeps_pixels", lambda _: software)
    ui, calls = start(replace(Scene(), caption=Caption("Turning", text)), size=SIZE), []
    x, y = ui.at("euler/pitch")
    dragging(ui, (x, y), 4)
    noting(monkeypatch, calls, drawer, "matrix_panel")
    noting(monkeypatch, calls, compose, "draw_banner")
    ui.move((x + 8, y))
    assert calls == ["draw_banner"] * sets
    assert_looks_whole(ui)


def test_any_slider_of_the_pose_moves_every_number_and_no_control(start):
    ui = start(size=SIZE)
    for name in ("euler/bank", "quat/w", "axis/z", "axis/angle"):
        before, (x, y) = ui.pose, ui.at(name, 0.7)
        dragging(ui, (x, y), -6)
        ui.move((x - 12, y))
        followed = ui.pose
        assert followed != before
        assert_looks_whole(ui)
        assert ui.pose == followed
        ui.button(False)


@pytest.mark.parametrize("name", ["quat/x", "rotvec/x"])
def test_a_scrolled_panel_stays_where_it_is_through_a_drag(start, name):
    ui = start(size=SIZE)
    ui.click("fold/rotvec")
    ui.move(ui.at("gauge"))
    ui.io.add_mouse_wheel_event(0, -20)
    ui.frames(3)
    place = ui.places["axis/angle"]
    assert place.bottom < ui.places["matrix"].y
    x, y = ui.at(name, 0.6)
    dragging(ui, (x, y), 4)
    ui.move((x + 8, y))
    assert_looks_whole(ui)
    ui.button(False)
    ui.frames(2)
    assert ui.places["axis/angle"] == place


def test_the_wheel_scrolls_the_panel_in_a_drag_too(start):
    ui = start(size=SIZE)
    ui.click("fold/rotvec")
    dragging(ui, ui.at("quat/x"), 4)
    top = ui.places["quat/x"].y
    ui.io.add_mouse_wheel_event(0, -1)
    ui.frames()
    assert ui.places["quat/x"].y < top


def test_an_arrow_key_in_a_drag_does_not_wipe_the_panel(start):
    ui = start(size=SIZE)
    dragging(ui, ui.at("euler/heading"), 4)
    box = ui.places["quat-order"]
    inside = (box.x, box.y, box.right, box.bottom)
    before = ui.screenshot().crop(inside).tobytes()
    for key in ("left_arrow", "up_arrow", "down_arrow"):
        ui.press(key)
        assert ui.screenshot().crop(inside).tobytes() == before


def test_a_drag_into_lock_and_out_changes_the_button_for_a_slider_and_back(start):
    ui = start(size=SIZE)
    dragging(ui, ui.at("euler/pitch"), 4)
    track = ui.places["euler/pitch"].inset(left=8, right=8)
    # The first time, letters that are new to the font atlas make whole frames anyway.
    for share, is_locked in 2 * ((0.75, True), (0.7, False)):
        ui.move((track.x + share * track.width, track.centre[1]))
        ui.frames(3)
        assert (ui.pose.euler_deg[1] == 90) == is_locked == ("together" in ui.places)


def test_a_lesson_that_plays_looks_the_same_and_its_scrubber_can_be_taken(start):
    step = find_lesson("the-belt").steps[0].answered()
    ui = start(step.with_playback(t=0.0, playing=True), size=SIZE)
    ui.frames(8, seconds=0.2)
    # This moment's digits are then in the font atlas.
    ui.frames(4, seconds=0.0)
    assert_looks_whole(ui)
    ui.frames(6, seconds=0.2)
    ui.drag(ui.at("scrub", 0.1))
    assert ui.scene.playback.t == pytest.approx(0.1, abs=0.03)


def test_a_click_straight_after_a_drag_lands(start):
    ui = start(size=SIZE)
    x, y = ui.at("layer/body-axes")
    dragging(ui, sky(ui), 4)
    queue, io = ui.interface.input, ui.io
    queue.add(io.add_mouse_button_event, 0, False)
    queue.add(io.add_mouse_pos_event, x, y)
    for down in (True, False):
        queue.add(io.add_mouse_button_event, 0, down)
    ui.frames(2)
    assert ui.scene.shows("body-axes")


def test_small_airplanes_on_buttons_turn_with_the_camera(start):
    ui = start(size=SIZE)
    ui.type("paste", "0.1 0.2 0.3 0.927")
    box = ui.places["reading"]
    inside = (box.x, box.y, box.right, box.bottom)
    dragging(ui, sky(ui), 2)
    before = ui.screenshot().crop(inside)
    ui.session.scene = replace(ui.scene, camera=ui.scene.camera.orbited(90, 0))
    ui.frames()
    assert ui.screenshot().crop(inside).tobytes() != before.tobytes()
