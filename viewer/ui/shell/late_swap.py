"""A swap waits until the frame is drawn. Put off, it lets Python compose the next frame meanwhile."""

from collections.abc import Callable


class LateSwap:
    """While a swap is `owed`, call `settle` before anything more is drawn, and before a long wait."""

    def __init__(self, swap: Callable[[], None]) -> None:
        self._swap = swap
        self.owed = False

    def settle(self) -> None:
        if self.owed:
            self.owed = False
            self._swap()
