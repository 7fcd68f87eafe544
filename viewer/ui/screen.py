"""Where everything goes in the window."""

from viewer.render.camera import Rect
from viewer.render.figure import draw_figure, pane
from viewer.render.painter import Composition
from viewer.ui import menu_bar, toolbar, transport
from viewer.ui.calculator_panel import calculator_panel
from viewer.ui.chain_panel import chain_panel
from viewer.ui.compare_panel import compare_panel
from viewer.ui.drawer import drawer
from viewer.ui.drift_panel import drift_panel
from viewer.ui.euler_panel import euler_panel
from viewer.ui.gestures import Gestures
from viewer.ui.identify_panel import identify_panel
from viewer.ui.kit import Kit
from viewer.ui.library import library
from viewer.ui.matrix_panel import matrix_panel
from viewer.ui.practice_panel import practice_panel
from viewer.ui.quaternion_panel import axis_angle_panel, quaternion_panel
from viewer.ui.status_bar import status_bar
from viewer.ui.track_panel import track_panel
from viewer.ui.style import apply_style

_PANEL_WIDTH = 368.0
_PANELS = {
    "explore": (euler_panel, quaternion_panel, axis_angle_panel, matrix_panel),
    "compare": (compare_panel,),
    "track": (track_panel,),
    "identify": (identify_panel,),
    "chain": (chain_panel,),
    "calculator": (calculator_panel,),
    "drift": (drift_panel,),
    "practice": (practice_panel,),
}


def compose_screen(kit: Kit, gestures: Gestures, area: Rect) -> Composition:
    session = kit.session
    apply_style(kit.theme)
    if not session.projecting:
        menu_bar.menu_bar(kit, Rect(0, 0, area.width, menu_bar.HEIGHT))
        area = area.inset(top=menu_bar.HEIGHT)
    if session.browsing:
        stages = library(kit, area.inset(bottom=status_bar(kit, area, hints=False)))
        _dialog(kit)
        return Composition(stages, area)

    # A match cannot be made without its sliders.
    if not session.projecting or (kit.scene.mode, kit.scene.quiz.kind) == ("practice", "match"):
        _side_panel(kit, Rect(0, area.y, _PANEL_WIDTH, area.height))
        area = area.inset(left=_PANEL_WIDTH)
    figure = area if session.projecting else area.inset(top=toolbar.toolbar(kit, area))
    hints = not (session.projecting or kit.scene.caption)
    figure = figure.inset(bottom=status_bar(kit, figure, hints))
    if session.projecting or kit.scene.has_timeline:
        bar = transport.projector_bar if session.projecting else transport.transport
        bar(kit, figure.inset(top=figure.height - transport.HEIGHT))
        figure = figure.inset(bottom=transport.HEIGHT)
    _dialog(kit)
    # The figure comes last, so that it shows this frame's edits.
    lit = gestures.follow(kit, figure)
    return Composition(draw_figure(kit.ink, session.shown, figure, lit), area)


def _side_panel(kit: Kit, side: Rect) -> None:
    if kit.scene.mode == "explore":
        side = side.inset(bottom=drawer(kit, side))
    with pane("panel", side, padding=(16, 6)):
        for index, panel in enumerate(_PANELS[kit.scene.mode]):
            if index:
                kit.rule()
            panel(kit)


def _dialog(kit: Kit) -> None:
    if (dialog := kit.session.dialog) and not dialog(kit) and kit.session.dialog is dialog:
        kit.session.dialog = None
