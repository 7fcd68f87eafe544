"""The one way to pixels, for the window and for pictures: 3D stages, then ImGui on top."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import moderngl
from imgui_bundle import imgui, implot
from PIL import Image

from viewer.render.camera import Rect
from viewer.render.gl import Canvas, QuadPass, SmoothCanvas, release
from viewer.render.imgui_renderer import ImGuiRenderer
from viewer.render.ink import BODY, Ink
from viewer.render.stage import Stage
from viewer.render.stage_renderer import StageRenderer
from viewer.render.theme import Theme
from viewer.resources import resource

# FreeType's flag to fit letters to the pixel grid vertically only, which keeps their spacing even.
_LIGHT_HINTING = 1 << 3


@dataclass(frozen=True)
class Composition:
    """What lies under a frame's ImGui: its stages and, in a window, the part that is not panel."""

    stages: Sequence[Stage]
    backdrop: Rect | None = None


class Painter:
    """Owns one ImGui context and its GL objects. A frame is `begin`, ImGui calls, `end`, then `paint`.

    Layout is in points, and `scale` pixels make a point. A `live` one draws a window, frame after frame.
    """

    def __init__(self, ctx: moderngl.Context, live: bool = False) -> None:
        self._ctx, self._live = ctx, live
        self._start_imgui()
        self._overlay = ImGuiRenderer(ctx)
        self.stages = StageRenderer(ctx)
        self._copy = QuadPass(ctx, "copy")
        self._smooth: SmoothCanvas | None = None
        self._drawn: dict[int, tuple[object, Canvas]] = {}
        self._size, self._scale = (1, 1), 1.0

    def _start_imgui(self) -> None:
        self._imgui = imgui.create_context()
        imgui.set_current_context(self._imgui)
        self._implot = implot.create_context()
        self.io = imgui.get_io()
        self.io.set_ini_filename("")
        self.io.fonts.font_loader_flags = _LIGHT_HINTING
        self._fonts = [
            self.io.fonts.add_font_from_file_ttf(str(resource(f"assets/fonts/Inter-{weight}.ttf")), BODY)
            for weight in ("Regular", "SemiBold")
        ]
        self.io.backend_flags |= imgui.BackendFlags_.renderer_has_textures.value

    def _stop_imgui(self) -> None:
        self.activate()
        implot.destroy_context(self._implot)
        imgui.destroy_context(self._imgui)

    def forget(self) -> None:
        """Start ImGui anew. Where earlier text left a letter in the font atlas shows in its last bits."""
        self._stop_imgui()
        self._overlay.release_textures()
        self._start_imgui()

    def activate(self) -> None:
        imgui.set_current_context(self._imgui)
        implot.set_current_context(self._implot)

    def begin(self, theme: Theme, size: tuple[int, int], scale: float, seconds: float) -> tuple[Ink, Rect]:
        """Start a frame of `size` pixels, `seconds` after the last. Returns its ink and area."""
        self.activate()
        self._size, self._scale = size, scale
        area = Rect(0.0, 0.0, size[0] / scale, size[1] / scale)
        self.io.display_size = imgui.ImVec2(area.width, area.height)
        self.io.display_framebuffer_scale = imgui.ImVec2(scale, scale)
        self.io.delta_time = max(seconds, 1e-6)
        imgui.new_frame()
        return Ink(theme, *self._fonts), area

    def end(self) -> None:
        imgui.render()
        self._overlay.serve_textures()

    def paint(
        self,
        composition: Composition,
        theme: Theme,
        target: moderngl.Framebuffer,
        tile: Rect | None = None,
        transparent: bool = False,
    ) -> None:
        """Draw the frame that has ended. `target` holds the pixels of `tile`, or else all of them."""
        tile = tile or Rect(0, 0, *self._size)
        seen = [
            (stage, place)
            for stage in composition.stages
            if (place := self._pixels(stage.view.rect)).overlaps(tile)
        ]
        redrawn = []
        for index, (stage, place) in enumerate(seen):
            # A buffer that is replaced must not be the one that is bound.
            target.use()
            redrawn.append(self._refresh(index, stage, place, place.clipped(tile), transparent))
        if redrawn and all(redrawn):
            self.stages.sweep()

        target.use()
        target.viewport = target.scissor = tile.gl_box(tile)
        behind = (0.0, 0.0, 0.0, 0.0) if transparent else (*theme.backdrop, 1.0)
        # Clearing costs a software renderer far less than ImGui's filled rectangles.
        target.clear(color=(*theme.panel, 1.0) if composition.backdrop else behind)
        if composition.backdrop and (backdrop := self._pixels(composition.backdrop)).overlaps(tile):
            target.clear(color=behind, viewport=backdrop.gl_box(tile))
        self._ctx.enable_only(moderngl.NOTHING)
        for index, (_, place) in enumerate(seen):
            target.viewport = place.gl_box(tile)
            self._copy.draw(self._drawn[index][1].texture)
        for index in self._drawn.keys() - range(len(seen)):
            self._drawn.pop(index)[1].release()
        self._overlay.draw(imgui.get_draw_data(), target, tile)

    def show_image(self, image: Image.Image) -> int:
        """Make `image` the one picture that ImGui can draw. Returns its texture's id."""
        return self._overlay.set_image(image.size, image.convert("RGBA").tobytes())

    def release(self) -> None:
        release(*(canvas for _, canvas in self._drawn.values()))
        release(self._smooth, self._copy, self.stages, self._overlay)
        self._stop_imgui()

    def _pixels(self, rect: Rect) -> Rect:
        """Equal sizes in points stay equal in pixels, so that views can share buffers."""
        x, y, width, height = (round(v * self._scale) for v in (rect.x, rect.y, rect.width, rect.height))
        return Rect(x, y, max(width, 1), max(height, 1))

    def _refresh(self, index: int, stage: Stage, whole: Rect, part: Rect, transparent: bool) -> bool:
        """Draw `part` of a stage into its canvas, unless that already shows it."""
        size, content = (int(part.width), int(part.height)), (stage.view, whole, part, transparent)
        shown, canvas = self._drawn.get(index, (None, None))
        if shown == content:
            return False
        if not canvas or canvas.size != size:
            release(canvas)
            canvas = Canvas(self._ctx, size)
        if not self._smooth or self._smooth.size != size:
            release(self._smooth)
            self._smooth = SmoothCanvas(self._ctx, size)
        self.stages.draw(
            replace(stage, lens=stage.lens.cropped(whole, part)), self._smooth.framebuffer, transparent
        )
        self._ctx.copy_framebuffer(canvas.framebuffer, self._smooth.framebuffer)
        self._drawn[index] = (content, canvas)
        return True
