"""The real command in a real X window, driven from outside and judged by the pictures that it saves."""

import os
import signal
import subprocess
import sys
import time
from dataclasses import replace

import pytest
from PIL import Image, ImageGrab

from tests.support import difference, hpb, render_picture
from viewer.formats.scenes.settings import Settings, load_settings, save_settings
from viewer.scene.scene import Scene


def wait_for(condition, what):
    deadline = time.monotonic() + 40
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return result


@pytest.fixture(scope="module")
def display():
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


class RealWindow:
    def __init__(self, display, folder):
        self.display, self.folder = display, folder
        self.environment = os.environ | {"DISPLAY": display}
        self.process = subprocess.Popen(
            [sys.executable, "-m", "viewer"],
            cwd=folder,
            env=self.environment,
            stderr=subprocess.PIPE,
            text=True,
        )

    def xdotool(self, *words):
        command = ["xdotool", *map(str, words)]
        return subprocess.run(
            command, env=self.environment, capture_output=True, text=True, timeout=40
        ).stdout

    def screen(self):
        return ImageGrab.grab(xdisplay=self.display)

    def focus(self):
        window = wait_for(
            lambda: self.xdotool("search", "--onlyvisible", "--name", "^gimbalview$"), "the window"
        )
        self.xdotool("windowmove", window.strip(), 0, 0, "windowfocus", window.strip())
        wait_for(lambda: self.screen().getbbox(), "the first frame")

    def click(self, point):
        self.xdotool("mousemove", *map(round, point), "click", 1)

    def saved(self, number):
        path = self.folder / f"gimbalview-{number:03}.png"
        wait_for(lambda: path.exists() and path.stat().st_size, path.name)
        return Image.open(path)


@pytest.fixture
def window(display, tmp_path):
    window = RealWindow(display, tmp_path)
    with window.process:
        try:
            window.focus()
            yield window
        finally:
            window.process.kill()


def test_drag_type_play_and_save(ctx, start, window):
    # The same interface, run offscreen, tells where the controls are.
    explore = start().places
    compare = start(replace(Scene(), mode="compare")).places

    x, y = map(round, explore["euler/heading"].centre)
    window.xdotool("mousemove", x, y, "mousedown", 1, "mousemove", x - 30, y, "mousemove", 2, y, "mouseup", 1)
    window.click(explore["euler/pitch/value"].centre)
    window.xdotool("type", "--delay", 30, "--", "-100\n")
    window.click(explore["picture"].centre)
    picture = window.saved(1)
    posed = Scene().with_pose(Scene().pose.with_euler((-180, -100, -35)))
    assert difference(picture, render_picture(ctx, posed, picture.size)) < 1e-4

    window.click(explore["compare"].centre)
    window.click(compare["loop"].centre)
    window.click(compare["scrub"].centre)
    window.click(compare["play"].centre)
    window.xdotool("mousemove", 5, 715)
    # The race is over when the window shows what the offscreen interface shows at B.
    finished = replace(posed, mode="compare", playback=replace(posed.playback, t=1.0, loop=False))
    above_status = (0, 0, 1280, 690)
    expected = start(finished).screenshot().crop(above_status)
    wait_for(lambda: difference(window.screen().crop(above_status), expected) < 1e-4, "the end of the race")
    window.xdotool("key", "p")
    picture = window.saved(2)
    assert difference(picture, render_picture(ctx, finished, picture.size)) < 1e-4

    window.xdotool("key", "ctrl+q")
    assert window.process.communicate(timeout=40)[1] == ""
    assert window.process.returncode == 0


def test_without_opengl_33_the_window_says_so(display):
    environment = os.environ | {"DISPLAY": display, "MESA_GL_VERSION_OVERRIDE": "2.1"}
    done = subprocess.run(
        [sys.executable, "-m", "viewer"], env=environment, capture_output=True, text=True, timeout=40
    )
    assert done.returncode == 1
    assert done.stderr.startswith("gimbalview: OpenGL 3.3 is not available")
    assert done.stderr.count("\n") == 1


def test_the_last_scene_and_size_come_back(start, display, window, tmp_path):
    handle = window.xdotool("search", "--name", "^gimbalview$").strip()
    window.xdotool("windowsize", handle, 1000, 600, "key", "t", "r", "ctrl+q")
    assert window.process.wait(timeout=40) == 0

    left = replace(Scene(), theme="light").with_pose(hpb(0, 0, 0))
    expected = start(left, size=(1000, 600)).screenshot()
    again = RealWindow(display, tmp_path)
    with again.process:
        try:
            again.focus()
            again.xdotool("mousemove", 1200, 700)
            wait_for(
                lambda: difference(again.screen().crop((0, 0, 1000, 600)), expected) < 1e-4, "the last scene"
            )
        finally:
            again.process.kill()


def test_doctor_finds_the_display(display):
    command = [sys.executable, "-m", "viewer", "doctor"]
    done = subprocess.run(
        command, env=os.environ | {"DISPLAY": display}, capture_output=True, text=True, timeout=40
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert [line.split()[:2] for line in done.stdout.splitlines()[-2:]] == [
        ["window", "yes:"],
        ["pictures", "yes:"],
    ]


def run_script(display, script):
    environment = os.environ | {"DISPLAY": display}
    return subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True, timeout=40
    )


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM], ids=lambda stop: stop.name)
def test_a_stop_that_lands_in_a_callback_still_closes_the_window(display, settings_folder, stop):
    script = f"""
import signal, sys
from viewer.__main__ import program
from viewer.ui.shell.window import App

def unlucky(self, real=App._refresh):
    App._refresh = real
    signal.raise_signal({stop.value})

signal.signal(signal.SIGINT, signal.default_int_handler)
App._refresh = unlucky
sys.exit(program())
"""
    save_settings(Settings(window_size=(3000, 500)))
    done = run_script(display, script)
    assert (done.returncode, done.stderr) == (128 + stop, "")
    # The remembered size was too wide for this screen.
    assert load_settings()[0].window_size == (1280, 500)


def test_the_loop_on_a_gpu_during_a_blocking_resize_and_on_a_low_screen(display):
    script = """
import sys
from viewer.scene.scene import Scene
from viewer.ui.shell import desktop, window

app = window.App(desktop.open_window((320, 240)), Scene())
app.draw()
print(round(1 / app._frame_s))
window.is_software, window.fastest_refresh_hz = lambda _: False, lambda: 144
app._forget_monitors()
app.draw()
print(round(1 / app._frame_s))

# This is what the system calls during a resize, and at times from within a frame.
refresh, frames = window.glfw.set_window_refresh_callback(app._handle, None), []
app.interface.frame = lambda *_: (frames.append(sys.platform), refresh(None))
for sys.platform in ("linux", "win32", "darwin"):
    refresh(None)
print(*frames)
app.resume(window.Settings(), has_given_size=False)
print(app.interface.session.magnification)
"""
    done = run_script(display, script)
    assert done.stdout.splitlines() == ["64", "288", "win32 darwin", "0.9"], done.stderr


def test_a_slow_software_renderer_swaps_during_the_next_frame_and_never_sleeps_on_an_unshown_one(display):
    script = """
import math
from viewer.render.gpu.imgui_renderer import ImGuiRenderer
from viewer.scene.scene import Scene
from viewer.ui.shell import desktop, window

events, glfw = [], window.glfw
app = window.App(desktop.open_window((320, 240)), Scene())
app.draw()
while app.interface.is_busy:
    app.draw()

def note(owner, name, letter):
    real = getattr(owner, name)
    setattr(owner, name, lambda *given: (events.append(letter), real(*given)))

note(app.interface, "frame", "[")
note(ImGuiRenderer, "draw", "p")
note(glfw, "swap_buffers", "s")
glfw.wait_events = glfw.wait_events_timeout = lambda *_: events.append(".")
app._frame_s, app._last_event, glfw.poll_events = 0.0, -math.inf, lambda: None

def check():
    if "." in events:
        print("".join(events))
        events.clear()
        app.interface.session.wants_to_quit = not app._is_software
        app._frames_owed, app._is_software = 3 * app._is_software, False

app._frames_owed = 3
app.run(check)
"""
    done = run_script(display, script)
    # A frame begins at [, is painted at p, and is swapped at s. The second line is a GPU's.
    assert done.stdout.splitlines() == ["[p[sp[sps.", "[ps[ps[ps."], done.stderr
