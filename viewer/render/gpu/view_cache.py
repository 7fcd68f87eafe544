"""The pixels of one view, kept from frame to frame."""

from collections.abc import Hashable
from dataclasses import dataclass, replace

import moderngl

from viewer.render.gpu.draft import Draft, DraftRenderer, Parts
from viewer.render.gpu.gl import Canvas, release
from viewer.render.gpu.stage_renderer import StageRenderer, parts_of
from viewer.render.rect import Rect
from viewer.render.stage.view import Stage

# One unchanged frame is common in the middle of a drag, and too soon to spend time on full quality.
_RESTING_FRAMES = 2
_STEADY_FRAMES = 12


@dataclass(frozen=True)
class Quality:
    """How to draw this frame. A view that changes is drafted `enlargement` times its size, unless that is 0.

    While `hurried`, a draft stays a draft.
    """

    transparent: bool = False
    enlargement: float = 0.0
    hurried: bool = False


class ViewCache:
    """It goes by what a stage holds, so a stage is drawn again only if it would look different.

    A frame is `update`, `soften`, `draw`, `soften` again, and `show`.
    """

    def __init__(self, ctx: moderngl.Context, stages: StageRenderer, drafts: DraftRenderer) -> None:
        self._ctx, self._stages, self._drafts = ctx, stages, drafts
        self._canvas: Canvas | None = None
        self._draft: Draft | None = None
        self._content: object = None
        # How many frames in a row have been the same as the one before, or have differed from it.
        self._unchanged = self._changes = 0
        self._drafted = self._is_outdated = self._transparent = False

    def update(self, stage: Stage, whole: Rect, part: Rect, quality: Quality) -> list[Rect]:
        """Take `part` of a stage that fills the pixels `whole`. Returns the pixels that change."""
        setting = (_setting(stage), whole, part, quality.transparent)
        parts = _by_look(stage)
        content = (setting, [(look, piece.triangles) for look, piece in parts.items()])
        self._unchanged = self._unchanged + 1 if content == self._content else 0
        self._changes = 0 if self._unchanged else self._changes + 1
        self._content = content
        resting = self._unchanged >= _RESTING_FRAMES and not quality.hurried
        is_unfinished = self._drafted and self._draft and (resting or self._draft.shadow.lags)
        if self._unchanged and not is_unfinished:
            return []

        self._is_outdated, self._transparent = True, quality.transparent
        self._stage = stage if part == whole else replace(stage, lens=stage.lens.cropped(whole, part))
        was_drafted, self._drafted = self._drafted, bool(quality.enlargement) and not resting
        if self._drafted:
            if not self._draft or (self._draft.place, self._draft.enlargement) != (part, quality.enlargement):
                release(self._draft)
                self._draft, was_drafted = Draft(self._drafts, part, quality.enlargement), False
            changed = self._draft.update(self._stage, parts, setting, self._changes > _STEADY_FRAMES)
            return changed if was_drafted else [part]
        if not self._canvas or self._canvas.size != part.size:
            release(self._canvas)
            self._canvas = Canvas(self._ctx, part.size)
        return [part]

    def draw(self) -> None:
        if not self._is_outdated:
            return
        if self._drafted and self._draft:
            self._draft.draw(self._stage)
        elif self._canvas:
            self._stages.draw(self._stage, self._canvas, self._transparent)
        self._is_outdated = False

    def soften(self) -> None:
        """It waits for all that has been drawn, so one view's turn must not follow another's `draw`."""
        if self._draft:
            self._draft.shadow.soften()

    def show(self, target: moderngl.Framebuffer, rect: Rect, tile: Rect) -> None:
        """Fill the pixels `rect` of the viewport. `target` holds those of `tile`."""
        if self._drafted and self._draft:
            self._draft.show(self._stage, target, rect, tile)
        elif self._canvas:
            target.scissor = rect.gl_box(tile)
            self._ctx.enable_only(moderngl.NOTHING)
            self._stages.copy.draw(self._canvas.texture)

    def release(self) -> None:
        release(self._canvas, self._draft)


def _setting(stage: Stage) -> Hashable:
    """What decides a stage's pixels, other than its parts."""
    ground = stage.ground_opacity and (stage.ground_opacity, stage.ground.tobytes())
    return stage.lens.view.tobytes(), stage.lens.projection.tobytes(), stage.theme, ground


def _by_look(stage: Stage) -> Parts:
    """Of parts that look alike, the longest covers the others."""
    parts: Parts = {}
    for part in parts_of(stage):
        if part.triangles > parts.setdefault(look := part.look, part).triangles:
            parts[look] = part
    return parts
