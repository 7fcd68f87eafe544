"""Text and flat shapes, in points: what a figure may draw, and how that is done on the screen."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from math import floor
from typing import Any

import numpy as np
from imgui_bundle import ImVec2, imgui

from viewer.render.math_font import math_font, strokes
from viewer.render.panes import DEAF, pane
from viewer.render.rect import Rect
from viewer.render.theme import Colour, Theme
from viewer.render.typeset.boxes import MathBox, number_width
from viewer.rotations.arrays import Array

# Type sizes: the height of a line, in points.
SMALL, BODY, TITLE = 15.0, 17.0, 24.0
# The share of a line that lies above its baseline.
ASCENT = 0.8

Point = tuple[float, float]
# The extents of text, by its words, size, weight and wrapping width.
Extents = dict[tuple[str, float, bool, float], Point]
_MOST_EXTENTS = 2000
# A little over, so that rounding errors cannot shake a label that lies half-way between two points.
_HALF = 0.500001


@lru_cache(maxsize=512)
def packed(colour: Colour, alpha: float = 1.0) -> int:
    return imgui.color_convert_float4_to_u32((*colour, alpha))


@lru_cache(maxsize=32)
def _palette(theme: Theme, plain: Colour) -> dict[str, int]:
    return {name: packed(colour) for name, colour in {"": plain, **theme.in_formulas}.items()}


@lru_cache(maxsize=64)
def _vertices(x: bytes, y: bytes) -> list[Any]:
    return list(map(ImVec2, np.frombuffer(x).tolist(), np.frombuffer(y).tolist()))


@dataclass(frozen=True)
class Ink(ABC):
    """All that a figure can draw. A later mark covers an earlier one."""

    theme: Theme
    _has_pixels = False

    @abstractmethod
    def measure(self, text: str, size: float = BODY, bold: bool = False, wrap: float = 0.0) -> Point: ...

    def width(self, text: str, size: float = BODY, bold: bool = False) -> float:
        return self.measure(text, size, bold)[0]

    def fitting(self, text: str, width: float, sizes: tuple[float, ...], bold: bool = False) -> float:
        """The first of `sizes` at which one line is narrower than `width`, or else the last."""
        return next((size for size in sizes if self.measure(text, size, bold)[0] < width), sizes[-1])

    @abstractmethod
    def ascent(self, size: float) -> float:
        """From the top of a line of text to its baseline."""

    def text(
        self,
        text: str,
        at: Point,
        colour: Colour | None = None,
        size: float = BODY,
        bold: bool = False,
        align: Point = (0.0, 0.0),
        wrap: float = 0.0,
    ) -> Rect:
        """`align` is the place in the text's box that lands on `at`: (1, 0.5) is its middle right."""
        width, height = self.measure(text, size, bold, wrap)
        x, y = at[0] - align[0] * width, at[1] - align[1] * height
        if self._has_pixels:
            x, y = floor(x + _HALF), floor(y + _HALF)
        self._write(text, (x, y), colour or self.theme.text, size, bold, wrap)
        return Rect(x, y, width, height)

    @abstractmethod
    def _write(self, text: str, at: Point, colour: Colour, size: float, bold: bool, wrap: float) -> None: ...

    @abstractmethod
    def formula(
        self, box: MathBox, at: Point, size: float, numbers: Sequence[str] = (), colour: Colour | None = None
    ) -> None:
        """Its baseline starts at `at`. It matches text of the same `size`, which is its em."""

    @abstractmethod
    def box(self, rect: Rect, colour: Colour, alpha: float = 1.0, rounding: float = 0.0) -> None: ...

    @abstractmethod
    def dot(self, centre: Point, radius: float, colour: Colour, alpha: float = 1.0) -> None: ...

    @abstractmethod
    def line(self, points: list[Point], colour: Colour, thickness: float) -> None: ...

    @abstractmethod
    def curve(self, x: Array, y: Array, colour: Colour, thickness: float) -> None:
        """A long line that stays the same from frame to frame."""

    @abstractmethod
    def polygon(self, clockwise: list[Point], colour: Colour) -> None: ...

    @abstractmethod
    def clipped(self, rect: Rect) -> AbstractContextManager[None]: ...

    @abstractmethod
    def layer(self, name: str, rect: Rect) -> AbstractContextManager[None]:
        """Clipped marks that a window can keep while its other layers change."""


@dataclass(frozen=True)
class ScreenInk(Ink):
    """Draws into the current ImGui window. `extents` may outlive it, for as long as fonts and scale stay."""

    regular: imgui.ImFont
    bold: imgui.ImFont
    extents: Extents = field(default_factory=dict, compare=False)
    _has_pixels = True

    def measure(self, text: str, size: float = BODY, bold: bool = False, wrap: float = 0.0) -> Point:
        key = (text, size, bold, wrap)
        if (found := self.extents.get(key)) is None:
            if len(self.extents) >= _MOST_EXTENTS:
                self.extents.clear()
            imgui.push_font(self.bold if bold else self.regular, size)
            extent = imgui.calc_text_size(text, wrap_width=wrap or -1.0)
            imgui.pop_font()
            found = self.extents[key] = extent.x, extent.y
        return found

    def ascent(self, size: float) -> float:
        return floor(self.regular.get_font_baked(size).ascent + 0.5)

    def formula(
        self, box: MathBox, at: Point, size: float, numbers: Sequence[str] = (), colour: Colour | None = None
    ) -> None:
        font, drawn, scale = (
            math_font(),
            imgui.get_window_draw_list(),
            imgui.get_io().display_framebuffer_scale.x,
        )
        # A font learns how many pixels make a point only when it is pushed.
        imgui.push_font(font, size)
        letters, rules, slots = strokes(box, *at, size, scale)
        palette, add_text = _palette(self.theme, colour or self.theme.text), drawn.add_text
        # ImGui would snap each letter to a whole point, which may be several pixels.
        drawn.push_draw_flag(imgui.ImDrawFlags_.text_no_pixel_snap.value, True)
        for points, corner, tint, letter in letters:
            add_text(font, points, corner, palette[tint], letter)
        for points, right, top, tint, index in slots:
            left = round((right - points * number_width(numbers[index])) * scale) / scale
            add_text(font, points, (left, top), palette[tint], numbers[index])
        drawn.pop_draw_flag()
        imgui.pop_font()
        for corner, opposite, tint in rules:
            drawn.add_rect_filled(corner, opposite, palette[tint])

    def _write(self, text: str, at: Point, colour: Colour, size: float, bold: bool, wrap: float) -> None:
        font = self.bold if bold else self.regular
        imgui.get_window_draw_list().add_text(font, size, ImVec2(*at), packed(colour), text, wrap)

    def box(self, rect: Rect, colour: Colour, alpha: float = 1.0, rounding: float = 0.0) -> None:
        # ImGui takes tuples too, but is slow to convert them.
        corner, opposite = ImVec2(rect.x, rect.y), ImVec2(rect.right, rect.bottom)
        imgui.get_window_draw_list().add_rect_filled(corner, opposite, packed(colour, alpha), rounding)

    def dot(self, centre: Point, radius: float, colour: Colour, alpha: float = 1.0) -> None:
        imgui.get_window_draw_list().add_circle_filled(centre, radius, packed(colour, alpha))

    def line(self, points: list[Point], colour: Colour, thickness: float) -> None:
        imgui.get_window_draw_list().add_polyline(list(points), packed(colour), thickness, 0)

    def curve(self, x: Array, y: Array, colour: Colour, thickness: float) -> None:
        points = _vertices(x.tobytes(), y.tobytes())
        imgui.get_window_draw_list().add_polyline(points, packed(colour), thickness, 0)

    @contextmanager
    def clipped(self, rect: Rect) -> Iterator[None]:
        imgui.push_clip_rect((rect.x, rect.y), (rect.right, rect.bottom), True)
        yield
        imgui.pop_clip_rect()

    def layer(self, name: str, rect: Rect) -> AbstractContextManager[None]:
        return pane(name, rect, DEAF)

    def polygon(self, clockwise: list[Point], colour: Colour) -> None:
        imgui.get_window_draw_list().add_convex_poly_filled(list(clockwise), packed(colour))
