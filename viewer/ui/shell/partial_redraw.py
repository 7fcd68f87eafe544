"""In a drag, or while a motion plays untouched, most of the screen need not be composed again."""

from dataclasses import fields
from operator import attrgetter

from imgui_bundle import imgui

from viewer.scene import lock
from viewer.scene.scene import Scene
from viewer.ui.state.session import Session
from viewer.ui.widgets.controls import Ui

# Longer than any tooltip takes to appear.
_SETTLING_S = 0.7
# ImGui takes one frame to learn of a change, and another to lay it out.
_WHOLE_FRAMES = 2
# No bar or panel shows t, only the side panel shows the pose, and few controls show the camera.
_MOVING = ("playback", "pose", "camera")
_steady_fields = attrgetter(*(field.name for field in fields(Scene) if field.name not in _MOVING))


class PartialRedraw:
    """`on` says whether the last frame left the bars as they were, and `reposed` that its pose was new.

    `held` names the slider, or the figure, that the mouse is dragging.
    """

    def __init__(self) -> None:
        self.on = self.reposed = False
        self.held: str | None = None
        self._shows_camera = False
        self._quiet_s, self._whole_frames = 0.0, 0
        self._before: object = None
        self._setting: object = None
        self._pose: object = None

    def interrupt(self) -> None:
        self.on, self._quiet_s, self._whole_frames = False, 0.0, 0

    def note(self, ui: Ui) -> None:
        """What a whole frame has shown."""
        self.held, self._shows_camera = ui.held, ui.shows_camera
        self._whole_frames += 1

    def decide(self, session: Session, setting: object, seconds: float) -> bool:
        """In an open frame. `setting` stands for whatever else the bars' pixels depend on."""
        scene, playback = session.scene, session.scene.playback
        playing = playback.playing, playback.loop, playback.speed
        # At lock, a button of the side panel gives way to a slider.
        posed = scene.pose.form, lock.is_locked(scene.pose)
        steady = _steady_fields(scene), playing, posed, self._shows_camera and scene.camera
        message = session.message and session.message.text
        now = (steady, message, session.projecting, session.browsing, session.flight is None)
        pressed, in_use = imgui.is_any_mouse_down(), imgui.is_any_item_active()
        dragging = bool(self.held) and pressed and in_use
        engaged = session.dialog or session.job or session.loading or session.tabbing
        in_menu = imgui.is_popup_open("", imgui.PopupFlags_.any_popup)
        untouched = session.moving and not (pressed or in_use or self.held)
        scrolls = imgui.get_io().mouse_wheel
        if now != self._before or engaged or in_menu or scrolls or not (dragging or untouched):
            self.interrupt()
        else:
            self._quiet_s += seconds
        if setting != self._setting:
            self._setting, self._whole_frames = setting, 0
        settled = dragging or self._quiet_s - seconds > _SETTLING_S
        self.on, self.reposed = settled and self._whole_frames >= _WHOLE_FRAMES, scene.pose != self._pose
        self._before, self._pose = now, scene.pose
        return self.on
