"""The clock that every motion plays by."""

from dataclasses import dataclass, replace

# One pass of a race at speed 1, and the rest at the end before a loop starts again.
DURATION_S = 4.0
REST_S = 0.8


@dataclass(frozen=True)
class Playback:
    """`t` runs from 0 to 1. `rested_s` is the time spent at the end in this pass of a loop.

    Unless it loops, it pauses on reaching `stop`.
    """

    t: float = 0.0
    playing: bool = False
    loop: bool = True
    speed: float = 1.0
    stop: float = 1.0
    rested_s: float = 0.0

    def advanced(self, seconds: float, duration_s: float = DURATION_S) -> "Playback":
        """Later by `seconds`, however they are cut into frames."""
        if not self.playing:
            return self
        clock = self.t * duration_s + self.rested_s + seconds * self.speed
        if self.loop:
            clock %= duration_s + REST_S
        elif clock >= (end := self.stop if self.t < self.stop else 1.0) * duration_s:
            return replace(self, t=end, playing=False, rested_s=0.0)
        return replace(self, t=min(clock / duration_s, 1.0), rested_s=max(clock - duration_s, 0.0))

    def toggled(self) -> "Playback":
        """Play or pause. Playing from the end starts again."""
        restart = not self.playing and self.t >= 1.0
        return replace(self, playing=not self.playing, t=0.0 if restart else self.t, rested_s=0.0)

    def scrubbed(self, t: float) -> "Playback":
        if not 0.0 <= t <= 1.0:
            raise ValueError(f"t runs from 0 (the start) to 1 (the end), and {t:g} is outside that")
        return replace(self, t=t, playing=False, rested_s=0.0)
