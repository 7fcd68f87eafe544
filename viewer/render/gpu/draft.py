"""The quick picture of a moving stage, for software renderers, whose multisampling is slow.

Parts are lit at their vertices and drawn enlarged on a clear layer, which is averaged down over the ground.
Triangles that were the same a frame ago are kept on a second layer, so only the others are drawn.
The layers cover just the part of the view that has triangles.
"""

from collections.abc import Hashable, Iterable
from dataclasses import replace

import moderngl

from viewer.render.gpu.coarse import DRAFT_CELLS, coarsened
from viewer.render.gpu.damage import Tail, projected, spanned
from viewer.render.gpu.gl import PREMULTIPLIED, Canvas, Program, QuadPass, release
from viewer.render.gpu.ground import RoughShadow
from viewer.render.gpu.meshes import is_textured
from viewer.render.gpu.stage_renderer import StageRenderer
from viewer.render.rect import Rect
from viewer.render.stage import compass
from viewer.render.stage.parts import Part
from viewer.render.stage.view import Stage
from viewer.rotations.matrix import determinant

# Parts by their looks.
Parts = dict[Hashable, Part]
# A growing part's triangles are added to the still layer this many at a time.
_BATCH = 300
# Drawing a triangle costs about as much as copying this many pixels of the still layer.
_PIXELS_A_TRIANGLE = 900
# The layers' edges lie on a grid of this many pixels, so that they seldom move, and always enlarge evenly.
_GRID = 24
# Layers are made smaller when they have this many times the pixels that are needed.
_WASTEFUL = 1.6
_CLEAR = (0.0, 0.0, 0.0, 0.0)


class DraftRenderer:
    """The programs that all drafts share."""

    def __init__(self, ctx: moderngl.Context, stages: StageRenderer) -> None:
        self.ctx, self.ground, self._stages = ctx, stages.ground, stages
        self._program = Program(ctx, "draft", "draft")
        self.shrink = QuadPass(ctx, "shrink", "shrink")
        self._elsewhere = Canvas(ctx, (1, 1))

    def draw(self, stage: Stage, tails: Iterable[Tail]) -> None:
        self.ctx.enable_only(moderngl.DEPTH_TEST | moderngl.CULL_FACE)
        self._program.set(projection=stage.lens.projection, view=stage.lens.view)
        view_sign = determinant(stage.lens.view)
        for part, first in tails:
            if is_textured(part):
                self._stages.draw_textured(stage, part, first, in_draft=True)
                continue
            self._program.set(ghostly=bool(part.opacity), glow=part.glow, opacity=part.opacity or (1.0, 1.0))
            self._stages.meshes.draw_part(part, self._program, view_sign, first)

    def flush(self) -> None:
        """Set the renderer's threads to work. moderngl has no glFlush, but a change of target does it."""
        self._elsewhere.framebuffer.use()
        self._elsewhere.framebuffer.clear()

    def release(self) -> None:
        release(self._program, self.shrink, self._elsewhere)


class Draft:
    """The draft of one view, which fills the pixels `place`. A frame is `update`, `draw`, then `show`.

    Reading a texture waits for all that draws into it, so `draw` reads none.
    """

    def __init__(self, renderer: DraftRenderer, place: Rect, enlargement: float) -> None:
        self._renderer, self.place, self.enlargement = renderer, place, enlargement
        # The pixels that the layers cover, and those that have been drawn on since the setting changed.
        self._covered = _on_grid(Rect(place.x + place.width // 2, place.y + place.height // 2, 1, 1), place)
        self._used: Rect | None = None
        self._layer = self._new_layer()
        self._still: Canvas | None = None
        self.shadow = RoughShadow(renderer.ctx, renderer.ground)
        # What the last frames had, and how many triangles of each part the still layer holds.
        self._setting: Hashable = None
        self._before: Parts = {}
        self._parts: Parts = {}
        self._boxes: dict[Hashable, Rect | None] = {}
        self._ground_box: Rect | None = None
        self._held: dict[Hashable, int] = {}

    def update(self, stage: Stage, given: Parts, setting: Hashable, steady: bool) -> list[Rect]:
        """Take the stage, and return the pixels that may differ from the last draft's.

        `setting` stands for all but the parts. In a `steady` motion the shadow may lag.
        """
        drawn = (coarsened(part, DRAFT_CELLS) for part in given.values())
        parts: Parts = {(look, part.mesh): part for look, part in zip(given, drawn, strict=True)}
        same_setting, lens, place = setting == self._setting, stage.lens, self.place
        before, boxes = (self._parts, self._boxes) if same_setting else ({}, {})
        come, gone = _beyond(parts, _counts(before)), _beyond(before, _counts(parts))

        grown = projected(come.values(), lens, place)
        if same_setting:
            unknown = [tail for look, tail in gone.items() if look not in boxes]
            changed = [*grown, *map(boxes.get, gone), *projected(unknown, lens, place)]
            self._used = spanned([self._used, *grown])
        else:
            old = spanned([self._used, self._ground_box])
            disc = Part(compass.disc(), stage.ground)
            self._ground_box = projected([(disc, 0)], lens, place)[0] if stage.ground_opacity else None
            self._used = spanned(grown)
            changed = [spanned([old, self._used, self._ground_box])]
        # A part that has just come is likely to be gone in the next frame.
        self._boxes = {look: box for look, box in zip(come, grown, strict=True) if look not in before}
        self._setting, self._before, self._parts = setting, before, parts
        if self.shadow.update(stage, given.values(), steady and same_setting):
            changed.append(self._ground_box)
        return [box for box in changed if box]

    def draw(self, stage: Stage) -> None:
        self._fit_layers()
        cropped = replace(stage, lens=stage.lens.cropped(self.place, self._covered))
        self._draw_layers(cropped, self._parts, self._before)
        self._renderer.flush()
        self.shadow.cast()

    def show(self, stage: Stage, target: moderngl.Framebuffer, rect: Rect, tile: Rect) -> None:
        """Fill the pixels `rect` of its place. `target` holds those of `tile`."""
        renderer, covered, backdrop = self._renderer, self._covered, (*stage.theme.backdrop, 1.0)
        ground = self._ground_box if self._ground_box and self._ground_box.overlaps(rect) else None
        layered = covered.clipped(rect) if self._used and self._used.overlaps(rect) else Rect(0, 0, 0, 0)
        # Above the ground, one pass does the work of clearing and blending.
        above, below = layered.cut_at(ground.y if ground else rect.bottom)
        for bare in rect.without(above):
            target.scissor = bare.gl_box(tile)
            target.clear(color=backdrop)
        renderer.ctx.blend_func = PREMULTIPLIED
        if ground:
            target.scissor = rect.gl_box(tile)
            renderer.ctx.enable_only(moderngl.BLEND)
            renderer.ground.draw(stage, self.shadow.soft.texture)
        target.viewport = int(covered.x - tile.x), int(tile.bottom - covered.bottom), *covered.size
        for band, flags, behind in ((below, moderngl.BLEND, _CLEAR), (above, moderngl.NOTHING, backdrop)):
            if band.area:
                target.scissor = band.gl_box(tile)
                renderer.ctx.enable_only(flags)
                renderer.shrink.draw(self._layer.texture, behind_colour=behind)

    def release(self) -> None:
        release(self._layer, self._still, self.shadow)

    def _new_layer(self) -> Canvas:
        width, height = (round(side * self.enlargement) for side in self._covered.size)
        return Canvas(self._renderer.ctx, (width, height), deep=True)

    def _fit_layers(self) -> None:
        if not self._used:
            return
        needed = _on_grid(self._used, self.place)
        both = spanned([needed, self._covered]) or needed
        wanted = needed if both.area > _WASTEFUL * needed.area else both
        if wanted != self._covered:
            old, self._covered = (self._layer, self._still), wanted
            self._layer, self._still, self._held = self._new_layer(), None, {}
            # A buffer that is released must not be the one that is bound.
            self._layer.framebuffer.use()
            release(*old)

    def _draw_layers(self, stage: Stage, parts: Parts, before: Parts) -> None:
        # A part whose share grows counts as still, since triangles can be added to a layer but not removed.
        still = {
            look: part
            for look, part in parts.items()
            if look in before and part.triangles >= before[look].triangles
        }
        if sum(_counts(still).values()) * _PIXELS_A_TRIANGLE < self._covered.area * self.enlargement**2:
            still = {}
        if not self._held.keys() <= still.keys():
            self._held = {}

        self._layer.framebuffer.use()
        if self._still and self._held:
            self._renderer.ctx.copy_framebuffer(self._layer.framebuffer, self._still.framebuffer)
        else:
            self._layer.framebuffer.clear()
        self._renderer.draw(stage, _beyond(parts, self._held).values())

        added = _beyond(still, self._held).values()
        if any(not first or part.triangles - first >= _BATCH for part, first in added):
            self._still = self._still or self._new_layer()
            self._still.framebuffer.use()
            if not self._held:
                self._still.framebuffer.clear()
            self._renderer.draw(stage, added)
            self._held = _counts(still)


def _on_grid(rect: Rect, place: Rect) -> Rect:
    """Grown to the lines of a grid that starts at the corner of `place`."""
    return Rect.between(
        rect.x - (rect.x - place.x) % _GRID,
        rect.y - (rect.y - place.y) % _GRID,
        rect.right + (place.x - rect.right) % _GRID,
        rect.bottom + (place.y - rect.bottom) % _GRID,
    )


def _counts(parts: Parts) -> dict[Hashable, int]:
    return {look: part.triangles for look, part in parts.items()}


def _beyond(parts: Parts, counts: dict[Hashable, int]) -> dict[Hashable, Tail]:
    """The triangles of `parts` that `counts` do not cover."""
    return {
        look: (part, first) for look, part in parts.items() if part.triangles > (first := counts.get(look, 0))
    }
