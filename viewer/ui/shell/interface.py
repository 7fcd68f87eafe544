"""One frame of the whole interface. It knows no window, so it runs on any framebuffer."""

from collections.abc import Callable
from pathlib import Path

import moderngl
from imgui_bundle import imgui
from PIL import Image

from viewer.errors import describe_failure
from viewer.formats.files import write_numbered
from viewer.formats.scenes.attachments import is_waiting
from viewer.formats.scenes.settings import MAX_MAGNIFICATION
from viewer.render.export.stills import SMALL_TILE, Studio
from viewer.render.gpu.gl import release
from viewer.render.gpu.painter import Composition, Painter
from viewer.render.ink import SMALL
from viewer.render.panes import root
from viewer.render.rect import Rect
from viewer.render.theme import Theme, theme_of
from viewer.scene.output import MAX_SIDE, MIN_SIDE
from viewer.scene.scene import Scene
from viewer.ui.commands.file_actions import attach, open_file
from viewer.ui.commands.picture_clipboard import copy_picture
from viewer.ui.panels.registry import ACTIONS
from viewer.ui.shell.faults import guarded
from viewer.ui.shell.gestures import Gestures
from viewer.ui.shell.input_queue import InputQueue
from viewer.ui.shell.partial_redraw import PartialRedraw
from viewer.ui.shell.preparation import Preparation
from viewer.ui.shell.screen import Arrangement, compose_motion, compose_screen
from viewer.ui.shell.shortcuts import run_shortcuts
from viewer.ui.shell.studio import open_studio
from viewer.ui.state.session import Session
from viewer.ui.widgets.controls import Memory, Ui

_PROJECTED_POINTS = (820, 580)
# The back row can read a screen that is no more than this many lines of the smallest type tall.
_MOST_LINES = 40
# Enlarging stops before the controls would run out of room.
_LEAST_POINTS, _LEAST_PROJECTED_POINTS = (900, 500), (640, 440)


class Interface:
    """Input goes in through `input`.

    Of the last frame, `places` has the controls by name, `focused` the keyboard's, and `scale` the scale.
    It `is_unfinished` if it left something for a later frame. `before_drawing` is the painter's.
    """

    def __init__(
        self, ctx: moderngl.Context, scene: Scene, before_drawing: Callable[[], None] = lambda: None
    ) -> None:
        self._ctx = ctx
        self.session = Session(scene)
        self.painter = Painter(ctx, live=True, before_drawing=before_drawing)
        self.places: dict[str, Rect] = {}
        self.input = InputQueue()
        self.scale = 1.0
        self.focused: str | None = None
        self.is_unfinished = False
        self._memory = Memory()
        self._gestures = Gestures()
        self._partial = PartialRedraw()
        self._preparation = Preparation(self.painter.prepare)
        self._arrangement: Arrangement | None = None
        self._studio: Studio | None = None
        self._previewed: Scene | None = None
        io = self.painter.io
        io.config_flags |= imgui.ConfigFlags_.nav_enable_keyboard.value
        # A blinking cursor would need frames while nothing else moves.
        io.config_input_text_cursor_blink = False

    @property
    def is_busy(self) -> bool:
        """Whether the next frame will differ even if the user does nothing."""
        return self.session.moving or self.input.pending or self.is_unfinished

    def frame(
        self, target: moderngl.Framebuffer, size: tuple[int, int], scale: float, seconds: float
    ) -> None:
        """Take the input, let `seconds` pass, and draw `size` pixels on a monitor of this `scale`."""
        session, memory = self.session, self._memory
        scale = self.scale = self._scale_for(size, scale)
        # In a drag, input goes to what is held, wherever the pointer is.
        if self.input.pending and not self._partial.held:
            was_partial = self._partial.on
            self._partial.interrupt()
            # ImGui finds what is under the pointer from the frame before, so that must have had every panel.
            if was_partial and not self.input.has_reached_imgui:
                self._compose(size, 0.0)
        self.input.feed()
        self.painter.paint(*self._compose(size, seconds), target)

        if wanted_export := session.wanted_export:
            from viewer.ui.shell.export_job import ExportJob

            with session.reporting():
                session.wanted_export = None
                session.job = ExportJob(*wanted_export)
        # Pictures have an ImGui context of their own, so they are made between frames.
        if session.wants_picture and "figure" in self.places:
            session.wants_picture = False
            self._save_picture(scale)
        if session.wants_copy and "figure" in self.places:
            session.wants_copy, session.wanted_copy = False, self._figure(scale)
        if wanted_copy := session.wanted_copy:
            session.wanted_copy = None
            copy_picture(session, self._picture(wanted_copy))
        if memory.wanted_preview != self._previewed and not self._preparation.is_running:
            self._previewed = wanted = memory.wanted_preview
            memory.preview = (
                (self.painter.show_image(self._picture(wanted)), wanted.output.size) if wanted else None
            )
        if self._studio and not memory.wanted_preview:
            self._studio.release()
            self._studio = None
            self.painter.activate()

    def drop(self, paths: list[str]) -> None:
        """Files were dropped on the window. The first is opened."""
        with self.session.reporting():
            open_file(self.session, Path(paths[0]))

    def release(self) -> None:
        self.session.cancel_loading()
        if self.session.link:
            self.session.link.feed.close()
        if self.session.job:
            self.session.job.cancel()
        release(self._studio, self.painter)

    def _compose(self, size: tuple[int, int], seconds: float) -> tuple[Composition, Theme]:
        session, memory = self.session, self._memory
        theme = theme_of(session.shown)
        ink, area = self.painter.begin(theme, size, self.scale, seconds)
        ui, memory.wanted_preview = Ui(session, ink, memory, ACTIONS), None
        with root(area):
            with guarded(session, "the clock"):
                if is_waiting(session.scene) and not session.loading:
                    attach(session)
                # A motion waits for its figure.
                session.advance(0.0 if self.is_unfinished else seconds, imgui.is_any_mouse_down())
            if (
                self._partial.decide(session, (size, self.scale, self.painter.font_revision), seconds)
                and self._arrangement
            ):
                ui.held = self._partial.held
                composition = compose_motion(ui, self._gestures, self._arrangement, self._partial.reposed)
            else:
                with guarded(session, "a key’s command"):
                    run_shortcuts(session)
                composition, self._arrangement = compose_screen(ui, self._gestures, area, self._preparation)
                self.places, self.focused = ui.places, ui.focused
                self.is_unfinished = ui.is_unfinished
                self._partial.note(ui)
                if not (imgui.is_any_item_active() or session.flight):
                    session.settle()
        self.painter.end()
        return composition, theme

    def _scale_for(self, size: tuple[int, int], monitor: float) -> float:
        """A projected figure is laid out alike at any resolution, so its type grows with the screen."""
        session = self.session

        def filling(points: tuple[int, int]) -> float:
            return min(size[0] / points[0], size[1] / points[1])

        if session.projecting:
            legible = min(size[1] / (_MOST_LINES * SMALL), filling(_LEAST_PROJECTED_POINTS))
            monitor = max(filling(_PROJECTED_POINTS), legible, 0.25)
        least = _LEAST_PROJECTED_POINTS if session.projecting else _LEAST_POINTS
        session.most_magnification = min(max(filling(least) / monitor, 1.0), MAX_MAGNIFICATION)
        return monitor * min(session.magnification, session.most_magnification)

    def _picture(self, scene: Scene) -> Image.Image:
        self._studio = self._studio or open_studio(self._ctx, SMALL_TILE)
        image = self._studio.picture(scene)
        self.painter.activate()
        return image

    def _figure(self, scale: float) -> Scene:
        """The figure as it is on screen, at twice its size in points, which is sharp on a slide."""
        figure, factor = self.places["figure"], max(scale, 2.0)
        width, height = (
            min(max(round(factor * side), MIN_SIDE), MAX_SIDE) for side in (figure.width, figure.height)
        )
        scene = self.session.shown.with_output(size=(width, height), layout="figure", transparent=False)
        return scene.with_playback(playing=False)

    def _save_picture(self, scale: float) -> None:
        from viewer.render.export.writer import write_png

        scene = self._figure(scale)
        image = self._picture(scene)
        for folder in (Path.cwd, Path.home):
            try:
                path = write_numbered(folder(), ".png", lambda stream: write_png(stream, image, scene))
            except OSError as error:
                self.session.say(f"The picture was not saved. {describe_failure(error)}.", is_error=True)
            else:
                self.session.say(f"Saved {path}")
                return
