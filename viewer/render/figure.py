"""The figure: a scene's views with their words, cards and graphs. The window and pictures both show it."""

from collections.abc import Iterator
from contextlib import contextmanager

from imgui_bundle import imgui

from viewer.render import captions
from viewer.render.banner import draw_banner
from viewer.render.camera import Rect
from viewer.render.ink import Ink
from viewer.render.labels import draw_labels
from viewer.render.layout import heading_frame, plan
from viewer.render.slerp_diagram import draw_slerp_plane
from viewer.render.stage import Handle, Stage, build_stage
from viewer.scene.scene import Scene


@contextmanager
def pane(name: str, rect: Rect, flags: int = 0, padding: tuple[float, float] = (0.0, 0.0)) -> Iterator[None]:
    """A bare, clear ImGui window fixed to `rect`."""
    f = imgui.WindowFlags_
    fixed = f.no_title_bar | f.no_resize | f.no_move | f.no_saved_settings | f.no_bring_to_front_on_focus
    imgui.set_next_window_pos((rect.x, rect.y))
    imgui.set_next_window_size((rect.width, rect.height))
    imgui.push_style_var(imgui.StyleVar_.window_padding, padding)
    imgui.push_style_var(imgui.StyleVar_.window_border_size, 0.0)
    imgui.push_style_var(imgui.StyleVar_.window_min_size, (1.0, 1.0))
    imgui.begin(name, None, fixed | f.no_focus_on_appearing | f.no_background | flags)
    imgui.pop_style_var(3)
    # After an exception the frame is abandoned: ending it here would only hide the cause behind an assertion.
    yield
    imgui.end()


@contextmanager
def _cell(ink: Ink, rect: Rect, area: Rect) -> Iterator[None]:
    imgui.push_clip_rect((rect.x, rect.y), (rect.right, rect.bottom), True)
    if rect.x > area.x:
        ink.box(Rect(rect.x, rect.y + 18, 1, rect.height - 36), ink.theme.line, 0.7)
    yield
    imgui.pop_clip_rect()


def draw_figure(ink: Ink, scene: Scene, area: Rect, lit: Handle = None) -> list[Stage]:
    """Draw the flat things, and return the stages that belong under them."""
    layout, worded = plan(scene, area, lit), scene.shows("captions")
    stages = [build_stage(view) for view in layout.views]
    f = imgui.WindowFlags_
    with pane("figure", area, f.no_inputs | f.no_scrollbar):
        if layout.banner:
            draw_banner(ink, scene, layout.banner)
        for stage in stages:
            with _cell(ink, stage.view.rect, area):
                taken = [rect for _, _, rect in layout.cards]
                draw_labels(ink, stage, taken + (captions.heading(ink, stage) if worded else []))
        if layout.diagram:
            with _cell(ink, layout.diagram, area):
                if worded:
                    captions.diagram_heading(ink, scene, layout.diagram)
                draw_slerp_plane(ink, scene, heading_frame(scene, layout.diagram))
        for card, lane, rect in layout.cards:
            ink.box(rect, ink.theme.panel, rounding=8)
            card.draw(ink, stages[lane], rect)
        for draw, rect in layout.footers:
            draw(ink, scene, rect)
    return stages
