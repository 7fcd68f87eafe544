"""Words over a figure, and lessons: rows of scenes that have such words."""

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from viewer.rotations.conventions import DEFAULT, Convention

if TYPE_CHECKING:
    from viewer.scene.scene import Scene


@dataclass(frozen=True)
class Caption:
    """`text` and `ask` may name facts in braces, which are given in `convention` whatever the scene's is.

    While it is `asking`, the question shows, and whatever would give the answer away does not.
    `place` says where it is from, and `lesson` with `step` (from 0) leads on from there. `behind` is the
    user's own scene, which comes back when the lesson is left.
    """

    title: str = ""
    text: str = ""
    ask: str = ""
    asking: bool = False
    place: str = ""
    convention: Convention = DEFAULT
    lesson: "Lesson | None" = field(default=None, repr=False)
    step: int = 0
    behind: "Scene | None" = field(default=None, repr=False, compare=False)


@dataclass(frozen=True, eq=False)
class Lesson:
    """`name` is a built-in lesson's, or the path of its file. Every step has a caption."""

    name: str
    title: str
    summary: str
    steps: tuple["Scene", ...]

    def still(self, step: int) -> "Scene":
        """The step at its telling moment, with its answer. `step` counts from 0."""
        if not 0 <= step < len(self.steps):
            raise ValueError(
                f"the steps of {self.title!r} run from 1 to {len(self.steps)}, not to {step + 1}"
            )
        scene = self.steps[step]
        place = f"{self.title}  ·  {step + 1} of {len(self.steps)}"
        return replace(
            scene, caption=replace(scene.caption or Caption(), place=place, lesson=self, step=step)
        )

    def opened(self, step: int, over: "Scene") -> "Scene":
        """The step as a class meets it: at the start of its motion, and asking if it has a question.

        The theme, the weight of lines and the export settings stay those of the scene that it covers.
        """
        scene = self.still(step).with_layer("thick", over.shows("thick"))
        assert scene.caption
        caption = replace(scene.caption, asking=bool(scene.caption.ask), behind=over.own)
        scene = replace(scene, caption=caption, theme=over.theme, output=over.output)
        if caption.asking:
            return scene.timed(scene.playback.scrubbed(0.0))
        return scene.timed(replace(scene.playback, t=0.0)) if scene.playback.playing else scene


def answered(scene: "Scene") -> "Scene":
    """The question put away and the motion set off. What the user has changed stays."""
    caption = scene.caption
    if not (caption and caption.asking):
        return scene
    playback = caption.lesson.steps[caption.step].playback if caption.lesson else scene.playback.toggled()
    scene = replace(scene, caption=replace(caption, asking=False))
    return scene.timed(replace(playback, t=0.0) if playback.playing else playback)
