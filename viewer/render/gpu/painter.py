"""The one way to pixels, for the window and for pictures: 3D stages, then ImGui on top."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import moderngl
from imgui_bundle import imgui
from PIL import Image

from viewer.render.gpu.coarse import DRAFT_CELLS, SHADOW_CELLS, coarsened
from viewer.render.gpu.damage import merged
from viewer.render.gpu.draft import DraftRenderer
from viewer.render.gpu.gl import is_software, keeps_pixels, release
from viewer.render.gpu.imgui_renderer import ImGuiRenderer
from viewer.render.gpu.stage_renderer import StageRenderer
from viewer.render.gpu.view_cache import Quality, ViewCache
from viewer.render.ink import BODY, Extents, Ink, ScreenInk
from viewer.render.rect import Rect
from viewer.render.stage.view import Stage
from viewer.render.theme import Theme
from viewer.resources import resource

# FreeType's flag to fit letters to the pixel grid vertically only, which keeps their spacing even.
_LIGHT_HINTING = 1 << 3
# Drafts are enlarged, which smooths their edges, unless the views have more pixels than this.
_ENLARGEMENT, _MOST_ENLARGED = 4 / 3, 2_500_000
# A driver may replace a window's buffer a frame later than the window changes size.
_RESIZING_FRAMES = 3


@dataclass(frozen=True)
class Composition:
    """What lies under a frame's ImGui: its stages and, in a window, the part that is not panel.

    In a `partial` one, the ImGui windows that are left out stay as they were.
    """

    stages: Sequence[Stage]
    backdrop: Rect | None = None
    partial: bool = False


class Painter:
    """Owns one ImGui context and its GL objects. A frame is `begin`, ImGui calls, `end`, then `paint`.

    Layout is in points, and `scale` pixels make a point. A `live` one draws a window, frame after frame.
    On a software renderer it drafts the views that move, and paints only the pixels that change, so nothing
    else may draw on its target. `before_drawing` is called before a frame gives the driver any work.
    """

    def __init__(
        self, ctx: moderngl.Context, live: bool = False, before_drawing: Callable[[], None] = lambda: None
    ) -> None:
        self._ctx, self._before_drawing = ctx, before_drawing
        self._drafting, self._patching = live and is_software(ctx), live and keeps_pixels(ctx)
        self._start_imgui()
        self._overlay = ImGuiRenderer(ctx)
        self.stages = StageRenderer(ctx)
        self._drafts = DraftRenderer(ctx, self.stages)
        self._views: list[ViewCache] = []
        # How the last frame was laid out, and on which pixels.
        self._painted: object = None
        self._tile, self._frames_at_size = Rect(0, 0, 0, 0), 0
        self._size, self._scale = (1, 1), 1.0

    def _start_imgui(self) -> None:
        self._imgui = imgui.create_context()
        imgui.set_current_context(self._imgui)
        self.io = imgui.get_io()
        self.io.set_ini_filename("")
        self.io.fonts.font_loader_flags = _LIGHT_HINTING
        self._fonts = [
            self.io.fonts.add_font_from_file_ttf(str(resource(f"assets/fonts/Inter-{weight}.ttf")), BODY)
            for weight in ("Regular", "SemiBold")
        ]
        self._extents: Extents = {}
        self._extents_scale: object = None
        self.io.backend_flags |= imgui.BackendFlags_.renderer_has_textures.value

    def forget(self) -> None:
        """Start ImGui anew. Where earlier text left a letter in the font atlas shows in its last bits."""
        # An interrupt may come between any two lines, so the old context is let go before it is destroyed.
        old = self._imgui
        self._start_imgui()
        imgui.destroy_context(old)
        self._overlay.release_textures()

    @property
    def font_revision(self) -> int:
        """It grows whenever letters are added to the font atlas, or move within it."""
        return self._overlay.revision

    def activate(self) -> None:
        imgui.set_current_context(self._imgui)

    def begin(self, theme: Theme, size: tuple[int, int], scale: float, seconds: float) -> tuple[Ink, Rect]:
        """Start a frame of `size` pixels, `seconds` after the last. Returns its ink and area."""
        self.activate()
        self._size, self._scale = size, scale
        area = Rect(0.0, 0.0, size[0] / scale, size[1] / scale)
        self.io.display_size = imgui.ImVec2(area.width, area.height)
        self.io.display_framebuffer_scale = imgui.ImVec2(scale, scale)
        self.io.delta_time = max(seconds, 1e-6)
        imgui.new_frame()
        if (text_scale := (scale, imgui.get_style().font_scale_main)) != self._extents_scale:
            self._extents, self._extents_scale = {}, text_scale
        regular, bold = self._fonts
        return ScreenInk(theme, regular, bold, self._extents), area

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
        placed = [(stage, self._pixels(stage.view.rect)) for stage in composition.stages]
        seen = [(stage, place) for stage, place in placed if place.overlaps(tile)]
        places = [place.clipped(tile) for _, place in seen]
        damage = self._update_views(seen, target, tile, transparent)
        self.stages.keep(composition.stages, {place.size for place in places})
        backdrop = composition.backdrop and self._pixels(composition.backdrop)
        patching = self._may_patch(tile, (target, self._scale, theme, transparent, backdrop, places))
        damage += self._overlay.take(imgui.get_draw_data(), patching, composition.partial)
        rects = merged(damage, tile) if patching else [tile]
        behind = (0.0, 0.0, 0.0, 0.0) if transparent else (*theme.backdrop, 1.0)
        for view in self._views:
            view.soften()
        target.use()
        # Nothing painted on the target has depth, and clearing a window's depth buffer is slow.
        target.depth_mask = False
        # Showing a view makes a software renderer finish all that it has been given, so the views go first.
        for rect in sorted(rects, key=lambda rect: not any(map(rect.overlaps, places))):
            # Clearing costs a software renderer far less than ImGui's filled rectangles.
            if not any(place.contains(rect) for place in places):
                if backdrop and not backdrop.contains(rect):
                    target.clear(color=(*theme.panel, 1.0), viewport=rect.gl_box(tile))
                if (part := backdrop or rect).overlaps(rect):
                    target.clear(color=behind, viewport=part.clipped(rect).gl_box(tile))
            for view, place in zip(self._views, places, strict=True):
                if place.overlaps(rect):
                    target.viewport = place.gl_box(tile)
                    view.show(target, place.clipped(rect), tile)
        self._overlay.draw(target, tile, self._scale, rects)
        target.scissor = tile.gl_box(tile)
        if self._drafting:
            self._drafts.flush()
            target.use()

    def prepare(self, stage: Stage) -> None:
        """Do beforehand what a first draft of it would be slow over. Any thread may call this."""
        if self._drafting and stage.airplane:
            for cells in (DRAFT_CELLS, SHADOW_CELLS):
                coarsened(stage.airplane, cells)

    def show_image(self, image: Image.Image) -> int:
        """Make `image` the one picture that ImGui can draw. Returns its texture's id."""
        return self._overlay.set_image(image.size, image.convert("RGBA").tobytes())

    def release(self) -> None:
        release(*self._views, self._drafts, self.stages, self._overlay)
        self.activate()
        imgui.destroy_context(self._imgui)

    def _pixels(self, rect: Rect) -> Rect:
        """Equal sizes in points stay equal in pixels, so that views can share buffers."""
        x, y, width, height = (round(v * self._scale) for v in (rect.x, rect.y, rect.width, rect.height))
        return Rect(x, y, max(width, 1), max(height, 1))

    def _may_patch(self, tile: Rect, layout: object) -> bool:
        """Whether the target holds a frame that differs from this one in its views and draw lists alone."""
        self._frames_at_size = self._frames_at_size + 1 if tile == self._tile else 0
        before, self._painted, self._tile = self._painted, (layout, self._overlay.revision), tile
        return self._patching and self._painted == before and self._frames_at_size >= _RESIZING_FRAMES

    def _update_views(
        self, seen: list[tuple[Stage, Rect]], target: moderngl.Framebuffer, tile: Rect, transparent: bool
    ) -> list[Rect]:
        """Bring each stage's cache up to date, and leave `target` bound. Returns the pixels that change."""
        enlargement = 0.0
        # Nothing moves in the first frame.
        if self._drafting and self._painted and not transparent:
            enlargement = _ENLARGEMENT if sum(place.area for _, place in seen) <= _MOST_ENLARGED else 1.0
        quality = Quality(transparent, enlargement, hurried=imgui.is_any_mouse_down())
        # A buffer that is released must not be the one that is bound.
        target.use()
        release(*self._views[len(seen) :])
        del self._views[len(seen) :]
        self._views += [ViewCache(self._ctx, self.stages, self._drafts) for _ in seen[len(self._views) :]]
        damage = []
        for view, (stage, place) in zip(self._views, seen, strict=True):
            damage += view.update(stage, place, place.clipped(tile), quality)
        self._before_drawing()
        for view in self._views:
            view.soften()
        for view in self._views:
            view.draw()
        target.use()
        return damage
