"""Undo and redo. Scenes are immutable, so a step is just the scene before it, with any draft."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace

from viewer.scene.draft import Draft
from viewer.scene.playback import Playback
from viewer.scene.scene import Scene

MAX_STEPS = 10_000
# Older logs and models stay only as names, and are read again if undo reaches them.
MAX_HELD_FILES = 3
_Steps = deque[tuple[Scene, Draft | None]]


def _paused(scene: Scene) -> Scene:
    """Nor is it an edit that live samples come, or that the user looks back through them."""
    if scene.subject.is_live:
        scene = replace(scene, playback=Playback(t=1.0))
    if scene.log and scene.log.live:
        scene = replace(scene, log=scene.log.unfilled)
    return scene.with_playback(playing=False, rested_s=0.0)


def _zooms(scene: Scene) -> tuple[float, object]:
    return scene.camera.zoom, scene.log and scene.log.zoom_s


def _unzoomed(scene: Scene) -> Scene:
    """A zoom into a log moves t as well."""
    log = scene.log and replace(scene.log, zoom_s=None)
    return replace(scene, camera=replace(scene.camera, zoom=1.0), log=log, playback=Playback())


def _without(scene: Scene, content: object) -> Scene:
    if (log := scene.log) and log.content is content:
        return replace(scene, log=log.unread)
    if scene.model and scene.model.mesh is content:
        return replace(scene, model=replace(scene.model, mesh=None))
    return scene


class History:
    """`draft` is the one that goes with the present scene."""

    def __init__(self, scene: Scene) -> None:
        self._present = scene
        self.draft: Draft | None = None
        self._past: _Steps = deque(maxlen=MAX_STEPS)
        self._future: _Steps = deque()
        self._zooming = False
        self._held: list[object] = []
        self._hold(scene)

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def drift(self, before: Scene, after: Scene) -> None:
        """The clock has moved the scene on, which is no edit."""
        if after is not before and self._present.playback == before.playback:
            pose = after.pose if self._present.pose == before.pose else self._present.pose
            self._present = replace(self._present, playback=after.playback, pose=pose)

    def amend(self, change: Callable[[Scene], Scene]) -> None:
        """Something that the scene named has arrived, which is no edit."""
        self._present = change(self._present)
        self._hold(self._present)

    def record(self, scene: Scene, draft: Draft | None = None) -> bool:
        """Returns whether it was an edit. Play and pause are none, and a run of zooms is one step."""
        if scene is self._present and draft is self.draft:
            return False
        rewritten = draft != self.draft
        if edited := rewritten or _paused(scene) != _paused(self._present):
            zooming = _unzoomed(scene) == _unzoomed(self._present) and _zooms(scene) != _zooms(self._present)
            if rewritten or not (zooming and self._zooming):
                self._past.append((_paused(self._present), self.draft))
            self._zooming = zooming
            self._future.clear()
        self._present, self.draft = scene, draft
        self._hold(scene)
        return edited

    def _hold(self, scene: Scene) -> None:
        for content in filter(None, (scene.log and scene.log.content, scene.model and scene.model.mesh)):
            self._held = [*(old for old in self._held if old is not content), content]
        while len(self._held) > MAX_HELD_FILES:
            oldest = self._held.pop(0)
            for steps in (self._past, self._future):
                lighter = [(_without(step, oldest), draft) for step, draft in steps]
                steps.clear()
                steps.extend(lighter)

    def undo(self, scene: Scene, draft: Draft | None = None) -> Scene:
        return self._step(scene, draft, self._past, self._future)

    def redo(self, scene: Scene, draft: Draft | None = None) -> Scene:
        return self._step(scene, draft, self._future, self._past)

    def _step(self, scene: Scene, draft: Draft | None, ahead: _Steps, behind: _Steps) -> Scene:
        self.record(scene, draft)
        if ahead:
            behind.append((_paused(self._present), self.draft))
            self._present, self.draft = ahead.pop()
            self._zooming = False
        return self._present
