"""Everything on screen, as one immutable value.

A scene's caption may lead to a lesson, whose steps are scenes, so the three are defined together.
"""

from dataclasses import dataclass, field, fields, replace
from functools import cached_property, lru_cache
from typing import Any, Literal

from viewer.rotations.conventions import DEFAULT, PRESETS, Convention
from viewer.scene import following
from viewer.scene.camera import Camera
from viewer.scene.following import Follows
from viewer.scene.labels import Labels
from viewer.scene.lane import Lane, Moment
from viewer.scene.layers import FIRST_LAYERS, LAYERS
from viewer.scene.meshes.own_model import OwnModel
from viewer.scene.modes.calculator import Calculation
from viewer.scene.modes.chain import Chains
from viewer.scene.modes.compare import EXAMPLES, Race
from viewer.scene.modes.drift import Drift
from viewer.scene.modes.identify import Claims
from viewer.scene.modes.mode import Carry, Changes, Mode, Switch
from viewer.scene.modes.practice import Quiz
from viewer.scene.modes.registry import MODES
from viewer.scene.output import Output
from viewer.scene.paths import Glide
from viewer.scene.playback import Playback
from viewer.scene.pose import Pose
from viewer.scene.probe import Probe
from viewer.scene.slerp_plane import SlerpPlane
from viewer.scene.sphere import Sphere
from viewer.scene.tracks.keyframes import Keyframes
from viewer.scene.tracks.log import Log

_FIELDS = {name: [field.name for field in fields(mode)] for name, mode in MODES.items()}
_USUAL_LABELS = Labels()
_FIRST_POSE = Pose.from_euler(DEFAULT.sequence, (35.0, -20.0, -35.0))
_FIRST_RACE = Race(*EXAMPLES[0].poses(DEFAULT))


@lru_cache(maxsize=4)
def _subject(mode: str, *values: object) -> Mode:
    """Kept from frame to frame, with all that it has worked out."""
    return MODES[mode](*values)


@dataclass(frozen=True)
class Caption:
    """`text` and `ask` may name values in braces, which are given in `convention` whatever the scene's is.

    While it is `asking`, the question shows, and whatever would give the answer away does not.
    `formula` is lines of LaTeX for a card.
    `place` says where it is from, and `lesson` with `step` (from 0) leads on from there. `behind` is the
    user's own scene, which comes back when the lesson is left.
    """

    title: str = ""
    text: str = ""
    ask: str = ""
    asking: bool = False
    place: str = ""
    convention: Convention = DEFAULT
    formula: tuple[str, ...] = ()
    lesson: "Lesson | None" = field(default=None, repr=False)
    step: int = 0
    behind: "Scene | None" = field(default=None, repr=False, compare=False)


@dataclass(frozen=True)
class Scene:
    """All poses are in the axes and the Euler sequence of `convention`.

    Every mode's subject is kept, and `mode` says which is on show.
    """

    convention: Convention = DEFAULT
    mode: str = "explore"
    pose: Pose = _FIRST_POSE
    glide: Glide | None = None
    probe: Probe = field(default_factory=Probe)
    race: Race = _FIRST_RACE
    keyframes: Keyframes = field(default_factory=Keyframes)
    log: Log | None = None
    model: OwnModel | None = None
    claims: Claims = field(default_factory=Claims)
    chains: Chains = field(default_factory=Chains)
    calculation: Calculation = field(default_factory=Calculation)
    drift: Drift = field(default_factory=Drift)
    quiz: Quiz = field(default_factory=Quiz)
    sphere: Sphere = field(default_factory=Sphere)
    playback: Playback = field(default_factory=Playback)
    caption: Caption | None = None
    labels: Labels = _USUAL_LABELS
    camera: Camera = field(default_factory=Camera)
    layers: frozenset[str] = FIRST_LAYERS
    theme: Literal["dark", "light"] = "dark"
    output: Output = field(default_factory=Output)

    def __hash__(self) -> int:
        """By what most often tells two scenes apart. A frame looks many up, and all the fields are slow."""
        return hash((self.mode, self.convention.name, self.pose.quat_wxyz, self.playback.t))

    @property
    def asking(self) -> bool:
        return self.caption is not None and self.caption.asking

    @property
    def shown_labels(self) -> Labels:
        """They go with the caption, and are set aside when that is removed."""
        return self.labels if self.caption else _USUAL_LABELS

    @property
    def lesson(self) -> "Lesson | None":
        return self.caption.lesson if self.caption else None

    @property
    def own(self) -> "Scene":
        """The user's own scene: this one, or the one that a lesson covers."""
        behind = self.caption.behind if self.caption else None
        return replace(behind, theme=self.theme) if behind else self

    @property
    def own_convention(self) -> Convention:
        """The one that the user chose, which a lesson or a log may be covering."""
        return self.own.leaving().convention

    def leaving(self) -> "Scene":
        """With what the mode on show has borrowed given back, such as a log's convention."""
        changes = self.subject.on_leaving()
        return self.changed(changes) if changes else self

    def entering(self) -> "Scene":
        return self.changed(self.subject.on_entering())

    @cached_property
    def subject(self) -> Mode:
        """The mode on show, holding what it shows."""
        return _subject(self.mode, *self._fields_of(self.mode))

    @property
    def subject_fields(self) -> frozenset[str]:
        """The names of the fields that the mode on show reads."""
        return frozenset(_FIELDS[self.mode])

    def _fields_of(self, mode: str) -> list[Any]:
        return [getattr(self, name) for name in _FIELDS[mode]]

    @property
    def lanes(self) -> tuple[Lane, ...]:
        return self.subject.lanes

    @property
    def has_timeline(self) -> bool:
        return self.subject.pass_s > 0

    @property
    def slerp_plane(self) -> SlerpPlane:
        return self.subject.slerp_plane or SlerpPlane.of(self.pose)

    def moment(self, lane: int) -> Moment:
        return self.lanes[lane].at(self.playback.t)

    def offers(self, name: str) -> bool:
        return name in self.subject.offered_layers

    @cached_property
    def shown_layers(self) -> frozenset[str]:
        """Those that are on and that the mode offers. While a question is asked, none tells its answer."""
        layers = self.layers & self.subject.offered_layers
        return frozenset(name for name in layers if not LAYERS[name].tells) if self.asking else layers

    def shows(self, name: str) -> bool:
        """For a layer that is off, the subject need not be worked out."""
        return name in self.layers and name in self.shown_layers

    def timed(self, playback: Playback) -> "Scene":
        """At another moment of its motion."""
        if playback.playing and self.subject.is_live:
            playback = replace(playback, t=1.0)
        return replace(self, playback=playback, **self.subject.at(playback.t))

    def answered(self) -> "Scene":
        """The question put away and the motion set off. What the user has changed stays."""
        caption = self.caption
        if not (caption and caption.asking):
            return self
        playback = caption.lesson.steps[caption.step].playback if caption.lesson else self.playback.toggled()
        scene = replace(self, caption=replace(caption, asking=False))
        return scene.timed(replace(playback, t=0.0) if playback.playing else playback)

    def with_convention(self, target: Convention, carry: Carry = Pose.reexpressed) -> "Scene":
        """By default the airplanes stay where they are, and the numbers change."""
        if target == self.convention:
            return self
        changes: Changes = {"convention": target}
        for name, mode in MODES.items():
            changes |= mode(*self._fields_of(name)).carried(Switch(self.convention, target, carry))
        return replace(self, **changes)

    def switched(self, target: Convention, carry: Carry = Pose.reexpressed) -> "Scene":
        """The user has chosen another convention. In a lesson the choice holds, and the step is told anew."""
        caption = self.caption
        if (
            not (caption and caption.lesson and caption.lesson.follows[caption.step])
            or target == self.convention
        ):
            return self.with_convention(target, carry)
        written = PRESETS[self.convention.name]
        chosen = following.amended(
            self.own_convention if caption.behind else written, self.convention, target
        )
        step = caption.lesson.told(caption.step, chosen)
        told = replace(
            caption,
            convention=step.convention,
            behind=caption.behind and caption.behind.leaving().with_convention(chosen).entering(),
        )
        # What the user has changed stays, unless the axes or the rings are others.
        if following.same_gimbal(step.convention, self.convention):
            return replace(self.with_convention(step.convention), caption=told)
        kept = {name: getattr(self, name) for name in ("layers", "theme", "output", "model")}
        return replace(step, caption=told, **kept).timed(self.playback)

    def changed(self, changes: Changes) -> "Scene":
        """A new `convention` among the changes takes every pose along."""
        return replace(self.with_convention(changes.get("convention", self.convention)), **changes)

    def with_mode(self, mode: str) -> "Scene":
        """A caption belongs to the mode that it was written for."""
        if mode == self.mode:
            return self
        scene = self.own.leaving().with_convention(self.leaving().convention)
        return replace(scene, mode=mode, caption=None)

    def with_pose(self, pose: Pose) -> "Scene":
        """Explore `pose`. One that names its own Euler sequence brings its gimbal along."""
        return replace(self._adopting(pose).with_mode("explore"), pose=pose)

    def with_race(self, a: Pose, b: Pose) -> "Scene":
        """Compare from `a` to `b`, in the Euler sequence of the first that names its own."""
        scene = self._adopting(a if a.sequence != self.convention.sequence else b)
        a, b = (pose.in_sequence(scene.convention.sequence) for pose in (a, b))
        return replace(scene.with_mode("compare"), race=replace(scene.race, a=a, b=b))

    def with_end(self, end: str, pose: Pose) -> "Scene":
        """Compare with `pose` as "a" or "b"."""
        return self.with_race(*((pose, self.race.b) if end == "a" else (self.race.a, pose)))

    def with_output(self, **fields: Any) -> "Scene":
        return replace(self, output=replace(self.output, **fields))

    def with_playback(self, **fields: Any) -> "Scene":
        playback = replace(self.playback, **fields)
        return self.timed(playback) if "t" in fields else replace(self, playback=playback)

    def with_layer(self, name: str, shown: bool) -> "Scene":
        if shown == (name in self.layers):
            return self
        return replace(self, layers=self.layers ^ {name})

    def _adopting(self, pose: Pose) -> "Scene":
        return self.with_convention(self.convention.with_sequence(pose.sequence))


@dataclass(frozen=True, eq=False)
class Lesson:
    """`name` is a built-in lesson's, or the path of its file. Every step has a caption."""

    name: str
    title: str
    summary: str
    steps: tuple[Scene, ...]
    follows: tuple[Follows | None, ...]

    def told(self, step: int, chosen: Convention) -> Scene:
        """The step in the user's convention if it `follows` that, and otherwise in its own."""
        scene = self.steps[step]
        if not (follows := self.follows[step]):
            return scene
        retelling = following.retelling(scene.convention, chosen, follows)
        scene = replace(scene, convention=retelling.source).with_convention(retelling.target)
        caption = scene.caption and replace(scene.caption, convention=retelling.target)
        return replace(scene, caption=caption, camera=scene.camera.orbited(retelling.bearing_deg, 0.0))

    def still(self, step: int, chosen: Convention | None = None) -> Scene:
        """The step at its telling moment, with its answer. `step` counts from 0."""
        if not 0 <= step < len(self.steps):
            raise ValueError(
                f"the steps of {self.title!r} run from 1 to {len(self.steps)}, not to {step + 1}"
            )
        scene = self.told(step, chosen) if chosen else self.steps[step]
        place = f"{self.title}  ·  {step + 1} of {len(self.steps)}"
        return replace(
            scene, caption=replace(scene.caption or Caption(), place=place, lesson=self, step=step)
        )

    def opened(self, step: int, over: Scene) -> Scene:
        """The step as a class meets it: at the start of its motion, and asking if it has a question.

        The theme, the weight of lines and the export settings stay those of the scene that it covers.
        """
        scene = self.still(step, over.own_convention).with_layer("thick", over.shows("thick"))
        assert scene.caption
        caption = replace(scene.caption, asking=bool(scene.caption.ask), behind=over.own)
        scene = replace(scene, caption=caption, theme=over.theme, output=over.output)
        if caption.asking:
            return scene.timed(scene.playback.scrubbed(0.0))
        return scene.timed(replace(scene.playback, t=0.0)) if scene.playback.playing else scene
