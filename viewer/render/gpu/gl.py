"""OpenGL plumbing: contexts without a window, programs, uniforms and render targets."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Protocol, TypeAlias

import moderngl
import numpy as np

from viewer.errors import GraphicsError, driver_advice
from viewer.resources import resource

Context: TypeAlias = moderngl.Context
PREMULTIPLIED = (moderngl.ONE, moderngl.ONE_MINUS_SRC_ALPHA)
_SOFTWARE = ("llvmpipe", "softpipe", "swiftshader", "software", "basic render")


class Releasable(Protocol):
    def release(self) -> None: ...


def release(*owned: Releasable | None) -> None:
    """moderngl frees nothing by itself."""
    for thing in owned:
        if thing is not None:
            thing.release()


def create_headless_context() -> moderngl.Context:
    """An OpenGL 3.3 context that needs no display."""
    # On Linux EGL needs no display; GLX is the way left where EGL is missing.
    attempts: list[dict[str, Any]] = [{"backend": "egl"}, {}] if sys.platform == "linux" else [{}]
    reasons = []
    for settings in attempts:
        try:
            ctx = moderngl.create_context(require=330, standalone=True, **settings)
        except Exception as error:  # glcontext raises bare Exception
            reasons.append(str(error).strip())
        else:
            # moderngl rebinds the last framebuffer used after many calls, so one must outlive all others.
            ctx.simple_framebuffer((1, 1)).use()
            return ctx
    raise GraphicsError(f"OpenGL 3.3 is not available ({reasons[0]}). {driver_advice()}")


@contextmanager
def headless_context() -> Iterator[moderngl.Context]:
    ctx = create_headless_context()
    try:
        yield ctx
    finally:
        ctx.release()


def is_software(ctx: moderngl.Context) -> bool:
    """Whether the processor does the drawing, so that every pixel and triangle counts."""
    return any(name in ctx.info["GL_RENDERER"].lower() for name in _SOFTWARE)


def keeps_pixels(ctx: moderngl.Context) -> bool:
    """Whether a window still holds its last frame after a swap.

    OpenGL does not promise it. On Linux llvmpipe has one back buffer, which a swap copies to the screen.
    """
    return sys.platform == "linux" and bool(ctx.info["GL_RENDERER"].startswith("llvmpipe"))


def _source(name: str) -> str:
    text = resource(f"shaders/{name}").read_text(encoding="utf-8")
    return re.sub(r'#include "(.+)"', lambda line: _source(line[1]), text)


class Program:
    """A shader program from two files in shaders/, compiled when it is first used."""

    def __init__(self, ctx: moderngl.Context, vertex: str, fragment: str) -> None:
        self._ctx, self._files = ctx, (f"{vertex}.vert", f"{fragment}.frag")
        self._gl: moderngl.Program | None = None
        self._held: dict[str, object] = {}
        self._uniforms: dict[str, moderngl.Uniform] = {}

    @property
    def gl(self) -> moderngl.Program:
        if self._gl is None:
            vertex, fragment = map(_source, self._files)
            self._gl = self._ctx.program(vertex_shader=vertex, fragment_shader=fragment)
        return self._gl

    def set(self, **uniforms: Any) -> None:
        """Matrices are float64 for column vectors, and become GL's column-major float32 here."""
        for name, given in uniforms.items():
            value = given.tobytes() if isinstance(given, np.ndarray) else given
            if value == self._held.get(name):
                continue
            if isinstance(value, bytes):
                self._uniform(name).write(given.astype(np.float32).tobytes(order="F"))
            else:
                self._uniform(name).value = value
            self._held[name] = value

    def read(self, name: str) -> tuple[float, ...]:
        """A uniform as the driver holds it, in memory order."""
        return tuple(np.frombuffer(self._uniform(name).read(), np.float32).tolist())

    def release(self) -> None:
        release(self._gl)

    def _uniform(self, name: str) -> moderngl.Uniform:
        if name not in self._uniforms:
            uniform = self.gl[name]
            assert isinstance(uniform, moderngl.Uniform)
            self._uniforms[name] = uniform
        return self._uniforms[name]


class QuadPass:
    """Runs a fragment shader over the whole viewport, reading one texture."""

    def __init__(self, ctx: moderngl.Context, fragment: str, vertex: str = "quad") -> None:
        self._ctx, self._program = ctx, Program(ctx, vertex, fragment)
        self._corners = ctx.buffer(np.array([-1, -1, 1, -1, -1, 1, 1, 1], np.float32).tobytes())
        self._array: moderngl.VertexArray | None = None

    def draw(self, source: moderngl.Texture, **uniforms: Any) -> None:
        if self._array is None:
            self._array = self._ctx.vertex_array(self._program.gl, [(self._corners, "2f", "in_corner")])
        source.use(0)
        self._program.set(**uniforms)
        self._array.render(moderngl.TRIANGLE_STRIP)

    def release(self) -> None:
        release(self._array, self._corners, self._program)


class Canvas:
    """A texture to draw into, with a depth buffer if it is `deep`."""

    def __init__(self, ctx: moderngl.Context, size: tuple[int, int], deep: bool = False) -> None:
        self.size = size
        self.texture = ctx.texture(size, 4)
        self.texture.repeat_x = self.texture.repeat_y = False
        self._depth = ctx.depth_renderbuffer(size) if deep else None
        self.framebuffer = ctx.framebuffer([self.texture], self._depth)

    def release(self) -> None:
        release(self.framebuffer, self.texture, self._depth)


class SmoothCanvas:
    """Multisampled colour and depth, to be resolved into a Canvas of the same size."""

    def __init__(self, ctx: moderngl.Context, size: tuple[int, int]) -> None:
        self.size = size
        samples = min(4, ctx.max_samples)
        self._colour = ctx.renderbuffer(size, samples=samples)
        self._depth = ctx.depth_renderbuffer(size, samples=samples)
        self.framebuffer = ctx.framebuffer([self._colour], self._depth)

    def release(self) -> None:
        release(self.framebuffer, self._colour, self._depth)
