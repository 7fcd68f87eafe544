"""Where everything goes in the window."""

from typing import NamedTuple

from viewer.render.compose import draw_caption, draw_graphs, draw_moving
from viewer.render.gpu.painter import Composition
from viewer.render.plan import Plan, plan
from viewer.render.rect import Rect
from viewer.render.stage.view import build_stage
from viewer.ui.bars import menu_bar, toolbar, transport
from viewer.ui.bars.status_bar import status_bar
from viewer.ui.panels.registry import PANELS
from viewer.ui.shell import side_panel
from viewer.ui.shell.faults import guarded
from viewer.ui.shell.gestures import FIGURE, Gestures
from viewer.ui.shell.lessons_page import lessons_page
from viewer.ui.shell.preparation import Preparation
from viewer.ui.widgets.controls import Ui
from viewer.ui.widgets.style import apply_style


class Arrangement(NamedTuple):
    """The side panel, if any; what is not panel; the figure within that, over any timeline; and its plan."""

    side: Rect | None
    backdrop: Rect
    figure: Rect
    layout: Plan


def compose_motion(ui: Ui, gestures: Gestures, arrangement: Arrangement, reposed: bool) -> Composition:
    """What changes with t, the camera and the pose. All else, the plan too, stays as it was."""
    session, stages, lit = ui.session, [], None
    side, backdrop, figure, layout = arrangement
    slides = ui.held not in (None, FIGURE)
    with guarded(session, "the figure"):
        if session.scene.has_timeline:
            transport.scrubber(ui, _under(figure))
        if not slides and (reposed or ui.held):
            lit = gestures.follow(ui, figure)
    if side and (slides or reposed):
        with guarded(session, "the side panel"):
            side_panel.follow_pose(ui, side)
    with guarded(session, "the figure"):
        built = [build_stage(view) for view in layout.showing(session.shown, lit).views]
        ui.memory.banner = draw_caption(ui.ink, session.shown, layout, ui.memory.banner)
        draw_moving(ui.ink, session.shown, figure, layout, built)
        stages = built
    return Composition(stages, backdrop, partial=True)


def compose_screen(
    ui: Ui, gestures: Gestures, area: Rect, preparation: Preparation | None = None
) -> tuple[Composition, Arrangement | None]:
    """With no `preparation`, the figure is made however long that takes."""
    session, stages, arrangement = ui.session, [], None
    apply_style(ui.theme)
    if not session.projecting:
        with guarded(session, "the top bar"):
            menu_bar.menu_bar(ui, Rect(0, 0, area.width, menu_bar.HEIGHT))
        area = area.inset(top=menu_bar.HEIGHT)
    if session.browsing:
        with guarded(session, "the page of lessons"):
            stages = lessons_page(ui, area.inset(bottom=status_bar(ui, area, hints=False)))
        _dialog(ui)
        return Composition(stages, area), None

    side = None
    if not session.projecting or PANELS[ui.scene.mode].is_projected(ui.scene):
        side = Rect(0, area.y, side_panel.WIDTH, area.height)
        with guarded(session, "the side panel"):
            side_panel.side_panel(ui, side)
        area = area.inset(left=side_panel.WIDTH)
    figure = _bars(ui, area)
    _dialog(ui)
    # The figure comes last, so that it shows this frame's edits.
    with guarded(session, "the figure"):
        if not (preparation and preparation.stands_in(ui, figure)):
            lit = gestures.follow(ui, figure)
            layout = plan(session.shown, figure, lit, min(session.magnification, session.most_magnification))
            built = [build_stage(view) for view in layout.views]
            draw_graphs(ui.ink, figure, layout)
            ui.memory.banner = draw_caption(ui.ink, session.shown, layout)
            draw_moving(ui.ink, session.shown, figure, layout, built)
            stages, arrangement = built, Arrangement(side, area, figure, layout)
    return Composition(stages, area), arrangement


def _bars(ui: Ui, area: Rect) -> Rect:
    """Above and below the figure. Returns what is left for it."""
    session = ui.session
    if not session.projecting:
        with guarded(session, "the toolbar"):
            area = area.inset(top=toolbar.toolbar(ui, area))
    with guarded(session, "the bottom line"):
        area = area.inset(bottom=status_bar(ui, area, hints=not (session.projecting or ui.scene.caption)))
    if session.projecting or ui.scene.has_timeline:
        area = area.inset(bottom=transport.HEIGHT)
        with guarded(session, "the timeline"):
            transport.transport(ui, _under(area))
    return area


def _under(figure: Rect) -> Rect:
    return Rect(figure.x, figure.bottom, figure.width, transport.HEIGHT)


def _dialog(ui: Ui) -> None:
    if dialog := ui.session.dialog:
        with guarded(ui.session, "a dialog"):
            if not dialog(ui) and ui.session.dialog is dialog:
                ui.session.dialog = None
