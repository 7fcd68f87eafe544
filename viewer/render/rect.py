"""A rectangle of the screen."""

from dataclasses import dataclass, field


# A frame makes hundreds of these. A frozen dataclass is slow to make, and `min` and `max` are slow to call.
@dataclass(slots=True, unsafe_hash=True, init=False)
class Rect:
    """Part of the screen in points, with y down. Never changed once made."""

    x: float
    y: float
    width: float
    height: float
    right: float = field(init=False, compare=False, repr=False)
    bottom: float = field(init=False, compare=False, repr=False)

    def __init__(self, x: float, y: float, width: float, height: float) -> None:
        self.x, self.y, self.width, self.height = x, y, width, height
        self.right, self.bottom = x + width, y + height

    @classmethod
    def between(cls, left: float, top: float, right: float, bottom: float) -> "Rect":
        return cls(left, top, right - left, bottom - top)

    @property
    def size(self) -> tuple[int, int]:
        """For a rectangle of whole pixels."""
        return int(self.width), int(self.height)

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def centre(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2

    def overlaps(self, other: "Rect") -> bool:
        return (
            self.x < other.right and other.x < self.right and self.y < other.bottom and other.y < self.bottom
        )

    def contains(self, other: "Rect") -> bool:
        return (
            self.x <= other.x
            and self.y <= other.y
            and other.right <= self.right
            and other.bottom <= self.bottom
        )

    def clipped(self, other: "Rect") -> "Rect":
        """The part that overlaps `other`."""
        x = self.x if self.x >= other.x else other.x
        y = self.y if self.y >= other.y else other.y
        right = self.right if self.right <= other.right else other.right
        bottom = self.bottom if self.bottom <= other.bottom else other.bottom
        return Rect(x, y, right - x, bottom - y)

    def cut_at(self, y: float) -> tuple["Rect", "Rect"]:
        """The parts above and below a line. One of them may have no height."""
        y = min(max(y, self.y), self.bottom)
        return Rect.between(self.x, self.y, self.right, y), Rect.between(self.x, y, self.right, self.bottom)

    def without(self, hole: "Rect") -> list["Rect"]:
        """The strips round a `hole`, which lies within it or has no area."""
        if not hole.area:
            return [self]
        strips = (
            Rect.between(self.x, self.y, self.right, hole.y),
            Rect.between(self.x, hole.y, hole.x, hole.bottom),
            Rect.between(hole.right, hole.y, self.right, hole.bottom),
            Rect.between(self.x, hole.bottom, self.right, self.bottom),
        )
        return [strip for strip in strips if strip.area]

    def gl_box(self, tile: "Rect") -> tuple[int, int, int, int]:
        """The part of these pixels that lies in `tile`, as a GL viewport of a framebuffer that holds it."""
        part = self.clipped(tile)
        return int(part.x - tile.x), int(tile.bottom - part.bottom), int(part.width), int(part.height)

    def inset(self, left: float = 0, top: float = 0, right: float = 0, bottom: float = 0) -> "Rect":
        """Never smaller than one point."""
        width, height = self.width - left - right, self.height - top - bottom
        return Rect(self.x + left, self.y + top, 1.0 if width < 1 else width, 1.0 if height < 1 else height)
