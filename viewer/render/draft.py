"""The quick picture of a moving stage, for software renderers, whose multisampling is slow.

Parts are lit at their vertices and drawn enlarged on a clear layer, which is averaged down over the ground.
Triangles that were the same a frame ago are kept on a second layer, so only the others are drawn.
"""

from collections.abc import Hashable

import moderngl

from viewer.render import compass
from viewer.render.camera import Rect
from viewer.render.damage import projected
from viewer.render.gl import PREMULTIPLIED, Canvas, Program, QuadPass, release
from viewer.render.ground import ROUGH_SHADOW_SIZE
from viewer.render.parts import Part
from viewer.render.stage import Stage
from viewer.render.stage_renderer import StageRenderer, parts_of
from viewer.rotations.matrix import determinant

# A part, and the first of its triangles that is meant.
Tail = tuple[Part, int]


class DraftRenderer:
    """The programs that all drafts share."""

    def __init__(self, ctx: moderngl.Context, stages: StageRenderer) -> None:
        self.ctx, self.ground, self._meshes = ctx, stages.ground, stages.meshes
        self._program = Program(ctx, "draft", "draft")
        self.shrink = QuadPass(ctx, "shrink")

    def draw(self, stage: Stage, tails: list[Tail]) -> None:
        self.ctx.enable_only(moderngl.DEPTH_TEST | moderngl.CULL_FACE)
        self._program.set(projection=stage.lens.projection, view=stage.lens.view)
        view_sign = determinant(stage.lens.view)
        for part, first in tails:
            self._program.set(ghostly=bool(part.opacity), glow=part.glow, opacity=part.opacity or (1.0, 1.0))
            self._meshes.draw_part(part, self._program, view_sign, first)

    def release(self) -> None:
        release(self._program, self.shrink)


class Draft:
    """One view's draft, on layers of `size`."""

    def __init__(self, renderer: DraftRenderer, size: tuple[int, int]) -> None:
        self._renderer, self.size = renderer, size
        self._layer = Canvas(renderer.ctx, size, deep=True)
        self._still = Canvas(renderer.ctx, size, deep=True)
        self._shadow = Canvas(renderer.ctx, ROUGH_SHADOW_SIZE)
        self._setting: Hashable = None
        # By their looks: the parts of the last frame, and how many triangles of each the still layer holds.
        self._parts: dict[Hashable, Part] = {}
        self._held: dict[Hashable, int] = {}
        self._casters: object = None

    def update(self, stage: Stage, setting: Hashable, place: Rect) -> list[Rect]:
        """Draw the stage, and return the pixels of `place` that may differ from the last draft's.

        `setting` stands for all but the parts.
        """
        # Of parts that look alike, the longest covers the others.
        parts: dict[Hashable, Part] = {}
        for part in parts_of(stage):
            if part.triangles > parts.setdefault(look := part.look, part).triangles:
                parts[look] = part
        same_setting = setting == self._setting
        before = self._parts if same_setting else {}
        self._setting, self._parts = setting, parts

        casters = (setting, [(look, part.triangles) for look, part in parts.items() if part.casts_shadow])
        new_shadow = stage.ground_opacity and casters != self._casters
        if new_shadow:
            self._renderer.ground.rough_shadow(stage, list(parts.values()), self._shadow)
            self._casters = casters
        self._draw_layers(stage, parts, before)
        if not same_setting:
            return [place]
        changed = [*_beyond(parts, _counts(before)), *_beyond(before, _counts(parts))]
        if new_shadow:
            changed.append((Part(compass.disc(), stage.ground), 0))
        return [box for part, first in changed if (box := projected(part, first, stage.lens, place))]

    def show(self, stage: Stage) -> None:
        """Fill the viewport."""
        renderer = self._renderer
        renderer.ctx.fbo.clear(color=(*stage.theme.backdrop, 1.0))
        renderer.ctx.enable_only(moderngl.BLEND)
        renderer.ctx.blend_func = PREMULTIPLIED
        if stage.ground_opacity:
            renderer.ground.draw(stage, self._shadow.texture)
        renderer.shrink.draw(self._layer.texture, backdrop=(0.0, 0.0, 0.0, 0.0))

    def release(self) -> None:
        release(self._layer, self._still, self._shadow)

    def _draw_layers(self, stage: Stage, parts: dict[Hashable, Part], before: dict[Hashable, Part]) -> None:
        # A part whose share grows counts as still, since triangles can be added to a layer, though not removed.
        still = {
            look: part
            for look, part in parts.items()
            if look in before and part.triangles >= before[look].triangles
        }
        if not self._held.keys() <= still.keys():
            self._held = {}
        if added := _beyond(still, self._held):
            self._still.framebuffer.use()
            if not self._held:
                self._still.framebuffer.clear()
            self._renderer.draw(stage, added)
            self._held = _counts(still)

        self._layer.framebuffer.use()
        if self._held:
            self._renderer.ctx.copy_framebuffer(self._layer.framebuffer, self._still.framebuffer)
        else:
            self._layer.framebuffer.clear()
        self._renderer.draw(stage, _beyond(parts, self._held))


def _counts(parts: dict[Hashable, Part]) -> dict[Hashable, int]:
    return {look: part.triangles for look, part in parts.items()}


def _beyond(parts: dict[Hashable, Part], counts: dict[Hashable, int]) -> list[Tail]:
    """The triangles of `parts` that `counts` do not cover."""
    return [(part, first) for look, part in parts.items() if part.triangles > (first := counts.get(look, 0))]
