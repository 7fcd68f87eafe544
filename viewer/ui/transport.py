"""The bar under a motion: play, scrub, loop and speed."""

from dataclasses import replace

from imgui_bundle import imgui

from viewer.formats.numbers import show, trimmed
from viewer.render.camera import Rect
from viewer.render.panes import STILL, pane
from viewer.scene import motion
from viewer.scene.lanes import lanes
from viewer.ui import lesson_bar
from viewer.ui.kit import CONTROL_HEIGHT, Kit, coloured
from viewer.ui.sliders import Scale, number_box, track

HEIGHT = 40.0
_SPEEDS = (0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 16.0)
_TIME = Scale(0.0, 1.0, 0.001, (0.25, 0.5, 0.75), lambda t: f"t = {show(t, 3)}")
_PADDING = (14, (HEIGHT - CONTROL_HEIGHT) // 2)


def _play_and_scrub(kit: Kit, row: Rect, box: float) -> None:
    """`box` is the width of the number at the right end, if there is to be one."""
    imgui.set_cursor_screen_pos((row.x, row.y))
    kit.action("play", 84, kit.theme.accent, "Pause" if kit.scene.playback.playing else "▶  Play")
    scene, scale = kit.scene, _TIME
    if scene.mode == "chain":
        scale = replace(scale, marks=lanes(scene)[0].path.stops[1:-1])
    rail, t = row.inset(left=92, right=box + 6), scene.playback.t
    shown, boxed, path = t, scale, lanes(scene)[0].path
    if scene.mode == "track":
        scale = replace(scale, step=1e-6, marks=() if scene.log else path.stops[1:-1])
        shown, boxed = (
            motion.seconds(scene),
            Scale(*path.span_s[::-1], 1.0, (), lambda seconds: f"{show(seconds, 2)} s"),
        )
    moved = track(kit, "scrub", "Drag to any moment.", rail, row.centre[1], t, scale, kit.theme.accent)
    if (
        box
        and (typed := number_box(kit, "scrub/value", row.inset(left=row.width - box), shown, boxed))
        is not None
    ):
        moved = path.share(typed) if scene.mode == "track" else typed
    if moved is not None:
        with kit.session.reporting():
            kit.session.scene = scene.timed(scene.playback.scrubbed(moved))


def transport(kit: Kit, rect: Rect) -> None:
    with pane("transport", rect, STILL, _PADDING):
        row = kit.cursor(CONTROL_HEIGHT)
        _play_and_scrub(kit, row.inset(right=150), 82)
        imgui.same_line()
        playback, seconds = kit.scene.playback, motion.pass_s(kit.scene)
        options = [
            (f"{speed:g}×", f"From end to end in {trimmed(seconds / speed, 1)} s.") for speed in _SPEEDS
        ]
        picked = kit.choice("speed", f"{playback.speed:g}×", "How fast it plays.", options, 70)
        imgui.set_cursor_screen_pos((row.right - 62, row.y + 4))
        loop = kit.switch("loop", "Loop", "Start again on reaching the end.", playback.loop)
        speed = playback.speed if picked is None else _SPEEDS[picked]
        if (loop, speed) != (playback.loop, playback.speed):
            kit.session.scene = kit.scene.with_playback(loop=loop, speed=speed)


def projector_bar(kit: Kit, rect: Rect) -> None:
    """All the controls that stay in projector mode."""
    colour = max(kit.theme.control, kit.theme.panel)
    with pane("projector", rect, STILL, _PADDING), coloured(button=colour):
        row = kit.cursor(CONTROL_HEIGHT)
        if lesson_bar.is_wanted(kit):
            taken = lesson_bar.width(kit)
            lesson_bar.lesson_bar(kit, row)
            row = row.inset(left=taken)
        if kit.scene.has_timeline:
            _play_and_scrub(kit, row.inset(right=130), 0)
        imgui.set_cursor_screen_pos((row.right - 124, row.y))
        kit.action("help", 54, label="Keys")
        imgui.same_line()
        kit.action("leave", 64, label="Leave")
