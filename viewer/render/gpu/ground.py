"""The ground disc and the shadow on it."""

from collections.abc import Iterable
from functools import lru_cache

import moderngl
import numpy as np

from viewer.render.gpu.coarse import SHADOW_CELLS, coarsened
from viewer.render.gpu.gl import Canvas, Program, QuadPass, release
from viewer.render.gpu.meshes import GpuMeshes
from viewer.render.stage import compass
from viewer.render.stage.parts import Part
from viewer.render.stage.view import Stage
from viewer.render.theme import mix
from viewer.rotations.arrays import Array, floats

_SHADOW_SIDE = 112


@lru_cache(maxsize=2)
def _inverse(matrix: bytes) -> Array:
    return floats(np.linalg.inv(np.frombuffer(matrix).reshape(4, 4)))


class GroundRenderer:
    def __init__(self, ctx: moderngl.Context, meshes: GpuMeshes) -> None:
        self._ctx, self._meshes = ctx, meshes
        self._shadow, self._ground = Program(ctx, "shadow", "shadow"), Program(ctx, "ground", "ground")
        self._blur, self._soften = QuadPass(ctx, "blur"), QuadPass(ctx, "soften")
        self._sharp, self._smeared = (Canvas(ctx, (_SHADOW_SIDE, _SHADOW_SIDE)) for _ in range(2))

    def shadow(self, stage: Stage, parts: list[Part]) -> moderngl.Texture:
        """The soft shadow, which lasts until the next is cast."""
        self.cast(stage, [part for part in parts if part.casts_shadow], self._sharp)
        step, sharp, smeared = 1 / _SHADOW_SIDE, self._sharp, self._smeared
        for source, target, texel in ((sharp, smeared, (step, 0.0)), (smeared, sharp, (0.0, step))):
            target.framebuffer.use()
            self._blur.draw(source.texture, texel=texel)
        return sharp.texture

    def soften(self, sharp: Canvas, soft: Canvas) -> None:
        """As soft as the full shadow, from far fewer texture reads. `soft` is half the size."""
        soft.framebuffer.use()
        self._ctx.enable_only(moderngl.NOTHING)
        self._soften.draw(sharp.texture, texel=1 / _SHADOW_SIDE)

    def draw(self, stage: Stage, shadow: moderngl.Texture) -> None:
        theme, disc = stage.theme, compass.disc()
        shadow.use(0)
        self._ground.set(
            clip_from_ground=stage.lens.clip_from_world @ stage.ground,
            centre_colour=theme.ground,
            rim_colour=mix(theme.ground, theme.backdrop, 0.45),
            shadow_strength=theme.shadow_strength,
            opacity=stage.ground_opacity,
        )
        self._meshes.draw(disc, self._ground, range(len(disc.triangles)))

    def release(self) -> None:
        release(self._shadow, self._ground, self._blur, self._soften, self._sharp, self._smeared)

    def cast(self, stage: Stage, casters: list[Part], target: Canvas) -> None:
        ctx = self._ctx
        target.framebuffer.use()
        target.framebuffer.clear()
        ctx.enable_only(moderngl.BLEND)
        ctx.blend_equation = moderngl.MAX, moderngl.MAX
        ground_from_world = _inverse(stage.ground.tobytes())
        for part in casters:
            self._shadow.set(ground_from_mesh=ground_from_world @ part.world_from_mesh)
            self._meshes.draw(part.mesh, self._shadow, range(part.triangles))
        ctx.blend_equation = moderngl.FUNC_ADD, moderngl.FUNC_ADD
        ctx.enable_only(moderngl.NOTHING)


class RoughShadow:
    """A draft's shadow. A frame is `update`, `soften`, `cast`, and `soften` again.

    Softening waits for the cast, so in a steady motion the two take turns, and the shadow `lags`.
    """

    def __init__(self, ctx: moderngl.Context, ground: GroundRenderer) -> None:
        self._ground = ground
        self._sharp, self.soft = (Canvas(ctx, (side, side)) for side in (_SHADOW_SIDE, _SHADOW_SIDE // 2))
        self._cast_of: object = None
        self._to_cast: tuple[Stage, list[Part]] | None = None
        self._is_sharp = self._may_soften = self.lags = False

    def update(self, stage: Stage, parts: Iterable[Part], steady: bool) -> bool:
        """Returns whether it looks different in this frame. The camera has no bearing on it."""
        casters = [part for part in parts if part.casts_shadow]
        cast_of = stage.ground.tobytes(), [(part.look, part.triangles) for part in casters]
        outdated = bool(stage.ground_opacity) and cast_of != self._cast_of
        self.lags, self._may_soften = outdated and steady, True
        if outdated and not (steady and self._is_sharp):
            self._cast_of, self._to_cast = cast_of, (stage, casters)
        return self._is_sharp or (outdated and not steady)

    def cast(self) -> None:
        if self._to_cast:
            stage, casters = self._to_cast
            self._ground.cast(stage, [coarsened(part, SHADOW_CELLS) for part in casters], self._sharp)
            self._to_cast, self._is_sharp, self._may_soften = None, True, not self.lags

    def soften(self) -> None:
        if self._is_sharp and self._may_soften:
            self._ground.soften(self._sharp, self.soft)
            self._is_sharp = False

    def release(self) -> None:
        release(self._sharp, self.soft)
