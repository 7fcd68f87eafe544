"""Draws a stage with moderngl."""

import moderngl
import numpy as np

from viewer.render import compass
from viewer.render.gl import PREMULTIPLIED, Canvas, Program, QuadPass, release
from viewer.render.parts import Part
from viewer.render.stage import Stage
from viewer.rotations.matrix import homogeneous
from viewer.scene.mesh import Mesh

_SHADOW_SIZE = 112


class _GpuMesh:
    def __init__(self, ctx: moderngl.Context, mesh: Mesh) -> None:
        self._ctx = ctx
        self._triangles = len(mesh.triangles)
        self._vertices = ctx.buffer(
            np.hstack([mesh.positions, mesh.normals, mesh.colours]).astype(np.float32)
        )
        self._indices = ctx.buffer(np.ascontiguousarray(mesh.triangles, np.uint32))
        self._arrays: dict[Program, moderngl.VertexArray] = {}

    def draw(self, program: Program, share: float = 1.0) -> None:
        if program not in self._arrays:
            # A driver drops the attributes that a program does not use, and their bytes become padding.
            layout = (("in_position", "3f", "12x"), ("in_normal", "3f", "12x"), ("in_colour", "4f", "16x"))
            used = [name for name, _, _ in layout if program.gl.get(name, None) is not None]
            formats = " ".join(data if name in used else padding for name, data, padding in layout)
            self._arrays[program] = self._ctx.vertex_array(
                program.gl, [(self._vertices, formats, *used)], self._indices
            )
        if count := round(self._triangles * share):
            self._arrays[program].render(vertices=3 * count)

    def release(self) -> None:
        release(*self._arrays.values(), self._vertices, self._indices)


class StageRenderer:
    """A mesh is uploaded when first drawn, and stays until a `sweep` finds it unused."""

    def __init__(self, ctx: moderngl.Context) -> None:
        self._ctx = ctx
        self._solid = Program(ctx, "solid", "solid")
        self._ghost = Program(ctx, "solid", "ghost")
        self._shadow = Program(ctx, "shadow", "shadow")
        self._ground = Program(ctx, "ground", "ground")
        self._blur = QuadPass(ctx, "blur")
        self._shadows = [Canvas(ctx, (_SHADOW_SIZE, _SHADOW_SIZE)) for _ in range(2)]
        self._copy = QuadPass(ctx, "copy")
        self._ghosts: Canvas | None = None
        self._ghosts_shown: object = None
        self._meshes: dict[Mesh, _GpuMesh] = {}
        self._used: set[Mesh] = set()

    def draw(self, stage: Stage, target: moderngl.Framebuffer, transparent: bool) -> None:
        ctx = self._ctx
        parts = [*stage.parts, *filter(None, [stage.airplane])]
        self._cast_shadows(stage, [part for part in parts if part.casts_shadow])
        ctx.blend_func = PREMULTIPLIED
        ghosts = self._ghost_layer(stage, [part for part in parts if part.opacity], target)

        target.use()
        target.clear(color=(0.0, 0.0, 0.0, 0.0) if transparent else (*stage.theme.backdrop, 1.0))
        self._draw_ground(stage)
        if ghosts:
            self._copy.draw(ghosts.texture)
        self._solid.set(projection=stage.lens.projection, view=stage.lens.view)
        ctx.enable_only(moderngl.DEPTH_TEST | moderngl.CULL_FACE)
        for part in parts:
            if not part.opacity:
                self._draw_part(stage, part, self._solid, glow=part.glow)

    def model_uniform(self) -> tuple[float, ...]:
        """What `model` holds on the GPU. The airplane is drawn last, so it is the airplane's."""
        return self._solid.read("model")

    def sweep(self) -> None:
        """Free the meshes that were not drawn since the last sweep."""
        for mesh in self._meshes.keys() - self._used:
            self._meshes.pop(mesh).release()
        self._used.clear()

    def release(self) -> None:
        programs = (self._solid, self._ghost, self._shadow, self._ground)
        release(*self._meshes.values(), *self._shadows, self._ghosts, self._blur, self._copy, *programs)

    def _uploaded(self, mesh: Mesh) -> _GpuMesh:
        if mesh not in self._meshes:
            self._meshes[mesh] = _GpuMesh(self._ctx, mesh)
        self._used.add(mesh)
        return self._meshes[mesh]

    def _draw_part(self, stage: Stage, part: Part, program: Program, **uniforms: object) -> None:
        if not len(part.mesh.triangles):
            return
        mirrored = np.linalg.det(stage.lens.view[:3, :3] @ part.model[:3, :3] @ part.body_from_mesh) < 0
        self._ctx.front_face = "cw" if mirrored else "ccw"
        program.set(model=part.model, body_from_mesh=part.body_from_mesh, tint=part.tint, **uniforms)
        program.set(mirror=-1.0 if mirrored else 1.0)
        self._uploaded(part.mesh).draw(program, part.share)

    def _ghost_layer(self, stage: Stage, ghosts: list[Part], scratch: moderngl.Framebuffer) -> Canvas | None:
        """The ghosts alone. They stand still during a race and are the same in every lane, so it is kept."""
        if not ghosts:
            return None
        ctx, lens, size = self._ctx, stage.lens, scratch.size
        clip_from_world = np.round(lens.projection @ lens.view, 9) + 0.0
        content = [(g.mesh, g.tint, g.opacity, g.model.tobytes(), g.body_from_mesh.tobytes()) for g in ghosts]
        key = (size, clip_from_world.tobytes(), content)
        if key == self._ghosts_shown:
            return self._ghosts
        if not self._ghosts or self._ghosts.size != size:
            release(self._ghosts)
            self._ghosts = Canvas(ctx, size)
        scratch.use()
        scratch.clear()
        self._ghost.set(projection=lens.projection, view=lens.view)
        # Unblended, so that only the nearest skin shows and ghosts do not pile up.
        ctx.enable_only(moderngl.DEPTH_TEST | moderngl.CULL_FACE)
        for part in ghosts:
            self._draw_part(stage, part, self._ghost, opacity=part.opacity)
        ctx.copy_framebuffer(self._ghosts.framebuffer, scratch)
        self._ghosts_shown = key
        return self._ghosts

    def _cast_shadows(self, stage: Stage, casters: list[Part]) -> None:
        ctx, (sharp, smeared) = self._ctx, self._shadows
        sharp.framebuffer.use()
        sharp.framebuffer.clear()
        ctx.enable_only(moderngl.BLEND)
        ctx.blend_equation = moderngl.MAX, moderngl.MAX
        ground_from_world = np.linalg.inv(stage.ground)
        for part in casters:
            self._shadow.set(
                ground_from_mesh=ground_from_world @ part.model @ homogeneous(part.body_from_mesh)
            )
            self._uploaded(part.mesh).draw(self._shadow)
        ctx.blend_equation = moderngl.FUNC_ADD, moderngl.FUNC_ADD
        ctx.enable_only(moderngl.NOTHING)
        step = 1 / _SHADOW_SIZE
        for source, target, texel in ((sharp, smeared, (step, 0.0)), (smeared, sharp, (0.0, step))):
            target.framebuffer.use()
            self._blur.draw(source.texture, texel=texel)

    def _draw_ground(self, stage: Stage) -> None:
        theme = stage.theme
        self._ctx.enable_only(moderngl.BLEND)
        self._shadows[0].texture.use(0)
        self._ground.set(
            clip_from_ground=stage.lens.projection @ stage.lens.view @ stage.ground,
            centre_colour=theme.ground,
            rim_colour=np.array([theme.ground, theme.backdrop]).T @ (0.55, 0.45),
            shadow_strength=theme.shadow_strength,
            opacity=stage.ground_opacity,
        )
        self._uploaded(compass.disc()).draw(self._ground)
