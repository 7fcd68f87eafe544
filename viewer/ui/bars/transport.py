"""The bar under a motion: play, scrub, loop and speed.

The scrubber has a pane of its own, since it alone changes as the motion plays.
"""

from dataclasses import replace

from imgui_bundle import imgui

from viewer.render.panes import STILL, pane
from viewer.render.rect import Rect
from viewer.scene import motion
from viewer.ui.bars import lesson_bar
from viewer.ui.widgets.controls import CONTROL_HEIGHT, Ui, coloured
from viewer.ui.widgets.sliders import Scale, Track, number_box
from viewer.words.numbers import show, trimmed

HEIGHT = 40.0
_SPEEDS = (0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 16.0)
_TIME = Scale(0.0, 1.0, 0.001, (0.25, 0.5, 0.75), lambda t: f"t = {show(t, 3)}")
_SECONDS = replace(_TIME, show=lambda seconds: f"{show(seconds, 2)} s")
_MARGIN, _TOP = 14.0, (HEIGHT - CONTROL_HEIGHT) // 2
_PLAY, _BOX, _SETTINGS, _EXITS = 84.0, 82.0, 142.0, 124.0


def _parts(ui: Ui, rect: Rect) -> tuple[Rect, Rect, Rect]:
    """Of the buttons on the left, the scrubber, and the controls on the right."""
    projecting = ui.session.projecting
    left = _MARGIN + _PLAY + 4 + (lesson_bar.width(ui) if projecting and lesson_bar.is_wanted(ui) else 0.0)
    right = _MARGIN + 4 + (_EXITS if projecting else 0.0 if ui.scene.subject.is_live else _SETTINGS)
    return replace(rect, width=left), rect.inset(left=left, right=right), rect.inset(left=rect.width - right)


def transport(ui: Ui, rect: Rect) -> None:
    """In projector mode it has all the controls that stay, and not only those of the motion."""
    left, _, right = _parts(ui, rect)
    projecting, colour = ui.session.projecting, ui.theme.raised
    with pane("play", left, STILL, (0, _TOP)), coloured(button=colour):
        row = Rect(left.x + _MARGIN, left.y + _TOP, left.width - _MARGIN - 4, CONTROL_HEIGHT)
        if projecting and lesson_bar.is_wanted(ui):
            lesson_bar.lesson_bar(ui, row)
        if ui.scene.has_timeline:
            resume = "▶  Live" if ui.scene.subject.is_live else "▶  Play"
            ui.at(row.right - _PLAY, row.y).action(
                "play", _PLAY, ui.theme.accent, "Pause" if ui.scene.playback.playing else resume
            )
    if ui.scene.has_timeline:
        scrubber(ui, rect)
    with pane("playback", right, STILL, (4, _TOP)), coloured(button=colour):
        if projecting:
            ui.action("help", 54, label="Keys")
            imgui.same_line()
            ui.action("leave", 64, label="Leave")
        elif not ui.scene.subject.is_live:
            _settings(ui)


def scrubber(ui: Ui, rect: Rect) -> None:
    """`rect` is the whole bar's."""
    scene = ui.scene
    path, t, timed = scene.lanes[0].path, scene.playback.t, scene.subject.in_seconds
    ticks = scene.subject.ticks
    scale = _TIME if ticks is None else replace(_TIME, step=1e-6, marks=ticks)
    _, middle, _ = _parts(ui, rect)
    with pane("scrubber", middle, STILL, (4, _TOP)):
        row, boxed = ui.cursor(CONTROL_HEIGHT), not ui.session.projecting
        rail = row.inset(right=(_BOX + 6) * boxed)
        track = Track("scrub", "Drag to any moment.", rail, row.centre[1], scale, ui.theme.accent)
        moved = track.compose(ui, t)
        track.show(ui.ink, t if moved is None else moved)
        if boxed:
            box = row.inset(left=row.width - _BOX)
            typed = number_box(
                ui, "scrub/value", box, *((motion.seconds(scene), _SECONDS) if timed else (t, _TIME))
            )
            moved = moved if typed is None else path.share(typed) if timed else typed
    if moved is not None:
        with ui.session.reporting():
            ui.session.scene = scene.timed(scene.playback.scrubbed(moved))


def _settings(ui: Ui) -> None:
    playback, seconds, row = ui.scene.playback, ui.scene.subject.pass_s, ui.cursor(CONTROL_HEIGHT)
    options = [(f"{speed:g}×", f"From end to end in {trimmed(seconds / speed, 1)} s.") for speed in _SPEEDS]
    picked = ui.choice("speed", f"{playback.speed:g}×", "How fast it plays.", options, 70)
    loop = ui.at(row.x + 80, row.y + 4).switch(
        "loop", "Loop", "Start again on reaching the end.", playback.loop
    )
    speed = playback.speed if picked is None else _SPEEDS[picked]
    if (loop, speed) != (playback.loop, playback.speed):
        ui.session.scene = ui.scene.with_playback(loop=loop, speed=speed)
