"""The cost of a moving frame beside a bare one, and Python's share of it. It needs a display.

All are drawn in one 1280x720 window and swapped, in turns, so that they meet the same machine.
Give words to run only the motions that have one in their names: `benchmarks/frames.py gimbal --turns 4`.
"""

import argparse
import time
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from itertools import product
from typing import NamedTuple
from unittest.mock import patch

import moderngl
import numpy as np
from imgui_bundle import imgui
from measuring import report

from viewer.formats.scenes.lesson_file import catalogue, find_lesson
from viewer.render.gpu.gl import Program
from viewer.render.gpu.imgui_renderer import ImGuiRenderer
from viewer.render.gpu.meshes import GpuMeshes
from viewer.render.plan import plan
from viewer.render.rect import Rect
from viewer.render.stage import shapes
from viewer.render.stage.parts import Part
from viewer.rotations import euler, matrix
from viewer.scene.meshes.mesh import airplane, circle, merge
from viewer.scene.scene import Scene
from viewer.ui.shell import desktop
from viewer.ui.shell.interface import Interface
from viewer.ui.shell.late_swap import LateSwap

SIZE = (1280, 720)
# The frames that warm up are not timed, and are given long steps of the clock, so that the interface soon
# settles into each motion.
TURNS, FRAMES_A_TURN, WARM_UP, WARMING_S = 6, 20, 14, 0.1
BARE_TRIANGLES = 9000
# The calls in which the driver draws, or waits for its drawing.
DRIVER = (
    (moderngl.VertexArray, "render"),
    (moderngl.Framebuffer, "clear"),
    (moderngl.Context, "copy_framebuffer"),
    (desktop.glfw, "swap_buffers"),
)

# Draws the frame at this share of a whole motion, this many seconds after the last.
Frame = Callable[[float, float], None]
# Where the pointer is at this share, given the places of the controls.
Pointer = Callable[[dict[str, Rect], float], tuple[float, float]]


class Motion(NamedTuple):
    """A scene that plays, or one in which the pointer drags with its button down."""

    scene: Scene
    pointer: Pointer | None = None
    drags: bool = False


def along_the_heading(places: dict[str, Rect], t: float) -> tuple[float, float]:
    slider = next(place for name, place in places.items() if name.startswith("euler/"))
    return slider.x + slider.width * (0.05 + 0.9 * t), slider.centre[1]


def across_the_sky(places: dict[str, Rect], t: float) -> tuple[float, float]:
    figure = places["figure"]
    return figure.x + 20 + 600 * t, figure.y + 8


def step(lesson: str, number: int) -> Scene:
    return find_lesson(lesson).steps[number - 1].answered().with_playback(playing=False)


START = Scene()
RACE = replace(START, mode="compare")
MOTIONS = {
    "race": Motion(RACE),
    "race, with the pointer moving": Motion(RACE, across_the_sky),
    "turning the gimbal": Motion(START, along_the_heading, drags=True),
    "orbiting the gimbal": Motion(START, across_the_sky, drags=True),
}
# By lesson and step.
LESSONS = {
    "lesson: turning by the hands": ("axes-and-hands", 7, along_the_heading),
    "lesson: turning with a formula": ("between-forms", 2, along_the_heading),
    "lesson: the 3-sphere playing": ("why-qpq-works", 1, None),
    "lesson: the belt playing": ("the-belt", 1, None),
}


def motion_named(name: str) -> Motion:
    if name in MOTIONS:
        return MOTIONS[name]
    lesson, number, pointer = LESSONS[name]
    return Motion(step(lesson, number), pointer, drags=bool(pointer))


def bare(ctx: moderngl.Context, target: moderngl.Framebuffer) -> Frame:
    """A clear, and two views of the race's size, each with the airplane and a thin hoop: 9,000 lit triangles.

    There is no smoothing, ground, shadow or ImGui.
    """
    hoop = shapes.tube(circle(500), 0.012, 4)
    mesh = merge(airplane().mesh, hoop)
    mesh = replace(mesh, triangles=mesh.triangles[:BARE_TRIANGLES])
    assert len(mesh.triangles) == BARE_TRIANGLES
    program, meshes, whole = Program(ctx, "solid", "solid"), GpuMeshes(ctx), Rect(0, 0, *SIZE)
    views = [(view.rect.gl_box(whole), view.lens) for view in plan(RACE, Rect(368, 78, 912, 568)).views]
    angles = np.linspace(0, 1, 200)[:, None] * (6.0, 2.0, 3.0)
    models = matrix.homogeneous(matrix.from_quat(euler.to_quat(START.pose.sequence, angles)))

    def frame(t: float, _: float) -> None:
        target.use()
        target.depth_mask, target.scissor = True, whole.gl_box(whole)
        target.clear()
        ctx.enable_only(moderngl.DEPTH_TEST | moderngl.CULL_FACE)
        for box, lens in views:
            target.viewport = box
            program.set(projection=lens.projection, view=lens.view, glow=0.0)
            meshes.draw_part(Part(mesh, models[int(t * len(models))]), program, matrix.determinant(lens.view))

    return frame


def with_panel(ctx: moderngl.Context, target: moderngl.Framebuffer, views: Frame) -> Frame:
    """`views`, with a plain ImGui panel of ten sliders and a graph, where the race has its own."""
    context = imgui.create_context()
    imgui.set_current_context(context)
    io, renderer, whole = imgui.get_io(), ImGuiRenderer(ctx), Rect(0, 0, *SIZE)
    io.set_ini_filename("")
    io.backend_flags |= imgui.BackendFlags_.renderer_has_textures
    io.display_size = SIZE
    curve = np.sin(np.linspace(0, 6, 100, dtype=np.float32))

    def frame(t: float, seconds: float) -> None:
        imgui.set_current_context(context)
        imgui.new_frame()
        for name, place, size in (("panel", (0, 0), (368, 720)), ("graph", (368, 504), (912, 142))):
            imgui.set_next_window_pos(place)
            imgui.set_next_window_size(size)
            imgui.begin(name, None, imgui.WindowFlags_.no_decoration)
            if name == "graph":
                imgui.plot_lines("##speed", curve, graph_size=(-1, -1))
            for index in range(10 * (name == "panel")):
                imgui.slider_float(f"slider {index}", t, 0, 1)
            imgui.end()
        imgui.render()
        views(t, seconds)
        renderer.serve_textures()
        renderer.take(imgui.get_draw_data(), compare=False)
        renderer.draw(target, whole, 1.0, [whole])

    return frame


class Real:
    """The whole interface, which gets its input as from a mouse."""

    def __init__(self, interface: Interface, target: moderngl.Framebuffer, motion: Motion) -> None:
        self._interface, self._target, self._motion = interface, target, motion
        self._places: dict[str, Rect] = {}

    def begin(self, t: float) -> None:
        interface, motion, io = self._interface, self._motion, self._interface.painter.io
        self._send(io.add_mouse_button_event, 0, False)
        self._send(io.add_mouse_pos_event, -1.0, -1.0)
        interface.session.show(motion.scene)
        self._draw(0.0)
        while "figure" not in interface.places:
            self._draw(0.0)
        self._places = interface.places
        if motion.pointer and motion.drags:
            self._send(io.add_mouse_pos_event, *motion.pointer(self._places, t))
            self._send(io.add_mouse_button_event, 0, True)

    def __call__(self, t: float, seconds: float) -> None:
        interface, motion = self._interface, self._motion
        # It is held at `t` while it warms up. Then it plays by itself, and is kept from resting at its end.
        if not motion.drags and (seconds == WARMING_S or interface.session.scene.playback.t > 0.98):
            interface.session.scene = motion.scene.with_playback(t=t, playing=True, loop=True)
        if motion.pointer:
            interface.input.add(interface.painter.io.add_mouse_pos_event, *motion.pointer(self._places, t))
        self._draw(seconds)

    def _send(self, event: Callable[..., None], *details: object) -> None:
        self._interface.input.add(event, *details)
        self._draw(0.0)

    def _draw(self, seconds: float) -> None:
        self._interface.painter.activate()
        self._interface.frame(self._target, SIZE, 1.0, seconds)


def measure(frames: dict[str, Frame], swap: LateSwap, turns: int) -> dict[str, np.ndarray]:
    """Median milliseconds of each kind of frame: by the clock, of all threads' CPU, and of Python's.

    Python's is the main thread's CPU outside the driver's drawing.
    As in the window, the interface makes each swap during its next frame. A bare frame swaps at once.
    """
    times: dict[str, list[tuple[float, float, float]]] = {name: [] for name in frames}
    # More turns go over the motion again. Slowed down, a drag would stand still in some frames.
    in_driver, last = [], min(turns, TURNS) * FRAMES_A_TURN + WARM_UP

    def counted(call: Callable[..., None]) -> Callable[..., None]:
        def timed(*arguments: object, **named: object) -> None:
            began = time.thread_time()
            call(*arguments, **named)
            in_driver.append(time.thread_time() - began)

        return timed

    with ExitStack() as patches:
        for owner, name in DRIVER:
            patches.enter_context(patch.object(owner, name, counted(getattr(owner, name))))
        for turn, (name, frame) in product(range(turns), frames.items()):
            shares = (turn % TURNS * FRAMES_A_TURN + np.arange(WARM_UP + FRAMES_A_TURN)) / last
            if isinstance(frame, Real):
                frame.begin(shares[0])
            for index, share in enumerate(shares.tolist(), -WARM_UP):
                in_driver.clear()
                wall, cpu, thread = time.perf_counter(), time.process_time(), time.thread_time()
                frame(share, WARMING_S if index < 0 else 1 / 60)
                python = time.thread_time() - thread - sum(in_driver)
                swap.owed = True
                if not isinstance(frame, Real):
                    swap.settle()
                if index >= 0:
                    times[name].append((time.perf_counter() - wall, time.process_time() - cpu, python))
    return {name: 1e3 * np.median(values, axis=0) for name, values in times.items()}


def every_step() -> dict[str, Motion]:
    """Each plays if it can. Otherwise its heading is turned, or its view is orbited."""
    motions = {}
    for entry in catalogue():
        for number in range(1, len(find_lesson(entry.name).steps) + 1):
            scene = step(entry.name, number)
            dragged = along_the_heading if scene.mode == "explore" else across_the_sky
            pointer = None if scene.has_timeline else dragged
            motions[f"{entry.name} {number}"] = Motion(scene, pointer, drags=bool(pointer))
    return motions


def report_steps(reference: Frame, steps: dict[str, Real], swap: LateSwap, turns: int) -> None:
    """They take so long that each is paired with a reference of its own."""
    ratios = {}
    for name, frame in steps.items():
        medians = measure({"reference": reference, name: frame}, swap, turns)
        wall, bare_wall = medians[name][0], medians["reference"][0]
        ratios[name] = wall / bare_wall
        report(name, f"{wall:8.1f} ms against {bare_wall:4.1f}: {ratios[name]:.2f}x")
    worst = max(ratios, key=ratios.__getitem__)
    report("median", f"{np.median(list(ratios.values())):.2f}x")
    report(f"worst: {worst}", f"{ratios[worst]:.2f}x")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="run only the motions with one of these in their names")
    parser.add_argument(
        "--turns", type=int, default=TURNS, help=f"each times {FRAMES_A_TURN} frames a motion"
    )
    parser.add_argument("--steps", action="store_true", help="time every step of every lesson instead")
    args = parser.parse_args()
    motions = every_step() if args.steps else {name: motion_named(name) for name in MOTIONS | LESSONS}
    names = [name for name in motions if any(word in name for word in args.words or [""])]
    if not names:
        parser.error(f"no motion has such a name: there are {'; '.join(motions)}")
    window = desktop.open_window(SIZE)
    window.vsync = False
    report("renderer", window.ctx.info["GL_RENDERER"])
    swap = LateSwap(window.swap_buffers)
    interface = Interface(window.ctx, START, swap.settle)
    views = bare(window.ctx, window.fbo)
    frames = {"bare": views, "bare, with a panel": with_panel(window.ctx, window.fbo, views)}
    real = {name: Real(interface, window.fbo, motions[name]) for name in names}
    if args.steps:
        report_steps(frames["bare, with a panel"], real, swap, args.turns)
        return
    medians = measure(frames | real, swap, args.turns)
    report("ms, and in bare frames with a panel", f"{'by the clock':>15}{'CPU':>15}{'Python':>8}")
    for name, times in medians.items():
        (wall, cpu, python), (wall_ratio, cpu_ratio, _) = times, times / medians["bare, with a panel"]
        report(name, f"{wall:8.1f} {wall_ratio:5.2f}x{cpu:8.1f} {cpu_ratio:5.2f}x{python:8.1f}")


if __name__ == "__main__":
    main()
