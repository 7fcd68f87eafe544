from dataclasses import replace

import pytest

from viewer.scene.playback import DURATION_S
from viewer.scene.scene import Scene

RACE = replace(Scene(), mode="compare")


def test_the_race_sets_off_when_first_opened(start):
    ui = start()
    ui.click("compare")
    assert ui.session.moving
    assert ui.scene.playback.t > 0


def test_play_pause_speed_scrub_and_loop(start):
    ui = start(RACE)
    ui.click("speed", "speed/2×", "loop", "play")
    before = ui.scene.playback.t
    ui.frames(seconds=0.5)
    assert ui.scene.playback.t - before == pytest.approx(1 / DURATION_S)
    ui.press("space")
    assert not ui.session.moving
    ui.drag(ui.at("scrub", 0.1), ui.at("scrub", 0.8))
    assert ui.scene.playback.t == pytest.approx(0.8, abs=0.02)
    ui.click("play")
    ui.frames(seconds=3)
    assert (ui.scene.playback.t, ui.session.moving) == (1, False)


def test_poses_and_methods_can_be_changed(start):
    ui = start(RACE)
    ui.click("example", "example/Across the seam", "swap")
    assert (ui.scene.race.a.euler_deg, ui.scene.race.b.euler_deg) == ((170, 0, 0), (-170, 0, 0))
    ui.type("a/heading/value", "720")
    ui.click("b/take", "method/left", "method/left/Matrix lerp")
    assert ui.scene.race.a.euler_deg == (720, 0, 0)
    assert ui.scene.race.b == ui.pose
    assert ui.scene.race.methods == ("matrix", "euler")
