"""A copy of one of ImGui's draw lists, and where it differs from another. No GL here."""

import ctypes
from dataclasses import dataclass
from functools import cached_property
from math import ceil, floor
from typing import NamedTuple

import numpy as np
from imgui_bundle import imgui
from numpy.typing import NDArray

from viewer.render.rect import Rect

# A vertex is five words of four bytes: x, y, u, v and its colour.
_WORDS = 5
_FAR = 1e6
# Of a list that lies more than this share within a rectangle, too few triangles could be left out.
_WORTH_SIFTING = 0.2

Words = NDArray[np.uint32]


class Command(NamedTuple):
    """A run of triangles with one texture, clipped to some pixels."""

    clip: Rect
    texture: int
    triangles: range


@dataclass(frozen=True)
class DrawList:
    """Vertices are in points, and `scale` pixels make a point."""

    vertices: bytes
    indices: bytes
    commands: tuple[Command, ...]
    scale: float

    @classmethod
    def of(cls, source: imgui.ImDrawList, scale: float) -> "DrawList":
        commands = []
        # By index, since ending an iteration throws a C++ exception, which is slow.
        for command in map(source.cmd_buffer.__getitem__, range(source.cmd_buffer.size())):
            edges, first = command.clip_rect, command.idx_offset // 3
            clip = Rect.between(*[round(edge * scale) for edge in (edges.x, edges.y, edges.z, edges.w)])
            if command.elem_count and clip.width > 0 and clip.height > 0:
                commands.append(
                    Command(clip, command.get_tex_id(), range(first, first + command.elem_count // 3))
                )
        vertices, indices = source.vtx_buffer, source.idx_buffer
        return cls(
            ctypes.string_at(vertices.data_address(), vertices.size() * imgui.VERTEX_SIZE),
            ctypes.string_at(indices.data_address(), indices.size() * imgui.INDEX_SIZE),
            tuple(commands),
            scale,
        )

    def reaching(self, rect: Rect) -> list[Command]:
        """The commands that may draw in `rect`, clipped to it."""
        return [
            Command(clip.clipped(rect), texture, run)
            for clip, texture, run in self.commands
            if clip.overlaps(rect)
        ]

    def touching(self, rect: Rect) -> list[Command]:
        """As `reaching`, each cut down to about the triangles that matter. The first call is slow."""
        if not (self.extent and (extent := self.extent[0]).overlaps(rect)):
            return []
        if extent.clipped(rect).area > _WORTH_SIFTING * extent.area:
            return self.reaching(rect)
        left, top, right, bottom = self._boxes
        inside = (left < rect.right) & (right > rect.x) & (top < rect.bottom) & (bottom > rect.y)
        flags = inside.tobytes()
        return [
            Command(clip, texture, range(first, flags.rfind(1, first, run.stop) + 1))
            for clip, texture, run in self.reaching(rect)
            if (first := flags.find(1, run.start, run.stop)) >= 0
        ]

    def damage(self, other: "DrawList") -> list[Rect]:
        """Rectangles that hold every pixel where the two lists draw differently, at most one a command."""
        if [command[:2] for command in self.commands] != [command[:2] for command in other.commands]:
            return [*self.extent, *other.extent]
        found = []
        for (clip, _, run), (_, _, other_run) in zip(self.commands, other.commands, strict=True):
            changed = _differing(
                self._triangles[run.start : run.stop], other._triangles[other_run.start : other_run.stop]
            )
            if changed.size and (box := self._round(changed)).overlaps(clip):
                found.append(box.clipped(clip))
        return found

    @cached_property
    def extent(self) -> list[Rect]:
        """A rectangle round all that the list draws, if it draws anything."""
        return [self._round(np.frombuffer(self.vertices, np.uint32))] if self.commands else []

    def _round(self, vertices: Words) -> Rect:
        """The whole pixels round some vertices."""
        points = vertices.reshape(-1, _WORDS)[:, :2].T.copy().view(np.float32)
        # fmin and fmax pass over a NaN.
        low, high = np.fmin.reduce(points, 1, initial=_FAR), np.fmax.reduce(points, 1, initial=-_FAR)
        left, top = (floor(max(edge, -_FAR) * self.scale) for edge in low.tolist())
        right, bottom = (ceil(min(edge, _FAR) * self.scale) for edge in high.tolist())
        return Rect.between(left, top, right, bottom)

    @cached_property
    def _triangles(self) -> Words:
        """A row for each, with its three vertices."""
        vertices = np.frombuffer(self.vertices, np.uint32).reshape(-1, _WORDS)
        return vertices.take(np.frombuffer(self.indices, f"u{imgui.INDEX_SIZE}"), 0).reshape(-1, 3 * _WORDS)

    @cached_property
    def _boxes(self) -> NDArray[np.float32]:
        """The left, top, right and bottom of each triangle in whole pixels, shape (4, triangles)."""
        points = self._triangles.view(np.float32).reshape(-1, 3, _WORDS)[..., :2].T
        # fmax also replaces a NaN.
        corners = np.fmin(np.fmax(points, -_FAR, order="C"), _FAR) * np.float32(self.scale)
        return np.concatenate([np.floor(corners.min(axis=1)), np.ceil(corners.max(axis=1))])


def _differing(new: Words, old: Words) -> Words:
    """Rows of both, without which they would be the same."""
    count, width = min(len(new), len(old)), new.shape[1]
    if len(new) == len(old):
        rows = np.flatnonzero((new != old).view(f"V{width}") != np.void(width))
        return np.concatenate([new.take(rows, 0), old.take(rows, 0)])
    first = (new[:count] != old[:count]).tobytes().find(1)
    start = count if first < 0 else first // width
    rest = count - start
    last = (new[len(new) - rest :] != old[len(old) - rest :]).tobytes().rfind(1)
    shared = rest - 1 - last // width
    return np.concatenate([new[start : len(new) - shared], old[start : len(old) - shared]])
