"""The side panel: the lesson editor if it is open, the mode's controls, and their drawer."""

from contextlib import AbstractContextManager
from itertools import groupby
from operator import itemgetter

from imgui_bundle import imgui

from viewer.render.panes import pane
from viewer.render.rect import Rect
from viewer.ui.panels.registry import PANELS
from viewer.ui.panels.writing.editor import editor
from viewer.ui.widgets.controls import CLEAR, Ui, coloured

WIDTH = 368.0


def side_panel(ui: Ui, side: Rect) -> None:
    ui.memory.readouts, ui.memory.slide = [], None
    if not (rest := editor(ui, side)):
        return
    panel, (controls, drawer) = PANELS[ui.scene.mode], _divided(ui, rest)
    with _controls_pane(ui, controls):
        for index, part in enumerate(panel.parts):
            if index:
                ui.rule()
            part(ui)
    if panel.drawer:
        panel.drawer[1](ui, drawer)
    _draw_readouts(ui, side)


def follow_pose(ui: Ui, side: Rect) -> None:
    """As `side_panel`, when only the pose has changed since that. If it can, it leaves the controls alone."""
    panel = PANELS[ui.scene.mode]
    if not panel.follow or ui.session.draft:
        side_panel(ui, side)
        return
    controls, drawer = _divided(ui, side)
    if slide := ui.memory.slide:
        # A pane that draws nothing keeps its old picture. It must keep its length too, or it would scroll.
        unseen = coloured(scrollbar_bg=CLEAR, scrollbar_grab=CLEAR, nav_cursor=CLEAR)
        with unseen, _controls_pane(ui, controls):
            imgui.dummy(imgui.internal.get_current_window().content_size)
            slide(ui)
    panel.follow(ui, drawer)
    _draw_readouts(ui, side)


def _divided(ui: Ui, side: Rect) -> tuple[Rect, Rect]:
    """The places of the controls and of the drawer."""
    drawer = PANELS[ui.scene.mode].drawer
    below = drawer[0](ui, side) if drawer else 0.0
    return side.inset(bottom=below), side.inset(top=side.height - below)


def _controls_pane(ui: Ui, rect: Rect) -> AbstractContextManager[None]:
    """Each mode's keeps its own scrolling."""
    return pane(f"{ui.scene.mode} panel", rect, padding=(16, 6))


def _draw_readouts(ui: Ui, side: Rect) -> None:
    ink, pose = ui.ink, ui.scene.pose
    with ink.layer("readouts", side):
        for clip, readouts in groupby(ui.memory.readouts, itemgetter(0)):
            with ink.clipped(clip):
                for _, draw in readouts:
                    draw(ink, pose)
