"""Meshes on the GPU, and the drawing of a part."""

from collections.abc import Set

import moderngl
import numpy as np

from viewer.render.gpu.gl import Program, release
from viewer.render.stage.parts import Part
from viewer.scene.meshes.mesh import Mesh, Texture


def is_textured(part: Part) -> bool:
    """A ghost is all of one tint, whatever its mesh wears."""
    return bool(part.mesh.runs) and not part.opacity


class _GpuMesh:
    def __init__(self, ctx: moderngl.Context, mesh: Mesh) -> None:
        self._ctx = ctx
        attributes = {"in_position": mesh.positions, "in_normal": mesh.normals, "in_colour": mesh.colours}
        if mesh.uv is not None:
            attributes["in_uv"] = mesh.uv
        self._widths = {name: values.shape[1] for name, values in attributes.items()}
        self._vertices = ctx.buffer(np.concatenate(list(attributes.values()), axis=1, dtype=np.float32))
        self._indices = ctx.buffer(np.ascontiguousarray(mesh.triangles, np.uint32))
        self._arrays: dict[Program, moderngl.VertexArray] = {}

    def draw(self, program: Program, triangles: range) -> None:
        if program not in self._arrays:
            # A driver drops the attributes that a program does not use, and their bytes become padding.
            used = [name for name in self._widths if program.gl.get(name, None) is not None]
            formats = " ".join(f"{n}f" if name in used else f"{4 * n}x" for name, n in self._widths.items())
            self._arrays[program] = self._ctx.vertex_array(
                program.gl, [(self._vertices, formats, *used)], self._indices
            )
        self._arrays[program].render(vertices=3 * len(triangles), first=3 * triangles.start)

    def release(self) -> None:
        release(*self._arrays.values(), self._vertices, self._indices)


def _upload(ctx: moderngl.Context, texture: Texture) -> moderngl.Texture:
    rows, columns, _ = texture.texels.shape
    uploaded = ctx.texture((columns, rows), 3, np.ascontiguousarray(texture.texels))
    uploaded.build_mipmaps()
    uploaded.filter = moderngl.LINEAR_MIPMAP_LINEAR, moderngl.LINEAR if texture.smooth else moderngl.NEAREST
    uploaded.repeat_x, uploaded.repeat_y = texture.repeats
    return uploaded


class GpuMeshes:
    """A mesh is uploaded with its textures when first drawn, and stays for as long as `keep` names it."""

    def __init__(self, ctx: moderngl.Context) -> None:
        self._ctx = ctx
        self._uploaded: dict[Mesh, _GpuMesh] = {}
        self._textures: dict[Texture, moderngl.Texture] = {}
        # The program that placed a part last.
        self.placer: Program | None = None

    def draw(self, mesh: Mesh, program: Program, triangles: range) -> None:
        if triangles:
            if mesh not in self._uploaded:
                self._uploaded[mesh] = _GpuMesh(self._ctx, mesh)
            self._uploaded[mesh].draw(program, triangles)

    def draw_part(self, part: Part, program: Program, view_sign: float, first: int = 0) -> None:
        """From triangle `first` on. `view_sign` is the determinant of the view, which may mirror."""
        mirrored = view_sign * part.handedness < 0
        self._ctx.front_face = "cw" if mirrored else "ccw"
        program.set(
            model=part.model,
            body_from_mesh=part.body_from_mesh,
            tint=part.tint,
            mirror=-1.0 if mirrored else 1.0,
        )
        self.placer = program
        if not is_textured(part):
            self.draw(part.mesh, program, range(first, part.triangles))
            return
        for texture, run in part.mesh.runs:
            if texture not in self._textures:
                self._textures[texture] = _upload(self._ctx, texture)
            self._textures[texture].use(0)
            self.draw(part.mesh, program, range(max(run.start, first), min(run.stop, part.triangles)))

    def keep(self, meshes: Set[Mesh]) -> None:
        """Free all others."""
        for mesh in self._uploaded.keys() - meshes:
            self._uploaded.pop(mesh).release()
        if self._textures:
            worn = {texture for mesh in meshes for texture, _ in mesh.runs}
            for texture in self._textures.keys() - worn:
                self._textures.pop(texture).release()

    def release(self) -> None:
        self.keep(set())
