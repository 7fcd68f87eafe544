"""The window's loop, which sleeps whenever nothing moves."""

import math
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

# imgui_bundle must load first: it points the glfw package at its own copy of the library.
import imgui_bundle  # noqa: F401  # isort: skip
import glfw
from moderngl_window.context.glfw.window import Window

from viewer.errors import describe_failure
from viewer.formats.opening import without_live
from viewer.formats.scenes.settings import LARGEST_WINDOW, Settings, save_settings
from viewer.render.gpu.gl import is_software
from viewer.scene.output import MIN_SIDE
from viewer.scene.scene import Scene
from viewer.ui.dialogs.system_chooser import SystemChooser
from viewer.ui.shell.desktop import handle_of
from viewer.ui.shell.draft_keeper import DraftKeeper
from viewer.ui.shell.full_screen import FullScreen
from viewer.ui.shell.input_bridge import InputBridge
from viewer.ui.shell.interface import Interface
from viewer.ui.shell.late_swap import LateSwap
from viewer.ui.shell.monitors import fastest_refresh_hz

# A software renderer's frames cost the processor. This is a little over 60, since every wait overshoots.
_SOFTWARE_HZ = 64
# Its swap takes about this long, so one before a frame that is due sooner would hold that frame up.
_SOON_S = 0.005
# These systems do not return from handling events until the user lets go of the window's edge.
_BLOCKING_RESIZES = ("win32", "darwin")
# ImGui needs a few frames to settle after an event, and slower ones for a while to time its tooltips.
_SETTLING_FRAMES = 3
_LINGER_S, _LINGER_FRAME_S = 0.8, 0.1
_REMEMBER_AFTER_S = 1.0
# The height of a window that shows all of Explore's panel.
_PANEL_POINTS = 695


@contextmanager
def _signals_waking_glfw() -> Iterator[None]:
    """Python handles Ctrl+C only between waits, so a signal must end the wait."""
    ours, pythons = socket.socketpair()

    def relay() -> None:
        while ours.recv(1):
            glfw.post_empty_event()

    thread = threading.Thread(target=relay, daemon=True)
    thread.start()
    pythons.setblocking(False)
    before = signal.set_wakeup_fd(pythons.fileno())
    try:
        yield
    finally:
        signal.set_wakeup_fd(before)
        pythons.close()
        thread.join()
        ours.close()


class App:
    def __init__(self, window: Window, scene: Scene) -> None:
        self._window = window
        self._handle = handle_of(window)
        # moderngl-window's swap would also poll for events, which GLFW forbids inside a callback.
        self._swap = LateSwap(lambda: glfw.swap_buffers(self._handle))
        self.interface = Interface(self._window.ctx, scene, self._swap.settle)
        self.interface.session.wake = glfw.post_empty_event
        self._bridge = InputBridge(
            self._handle, self.interface.input, self.interface.drop, self._wake, lambda: self.interface.scale
        )
        self._screen = FullScreen(self._handle)
        self._chooser = SystemChooser()
        self._drafts = DraftKeeper(self.interface.session)
        self._last_frame = time.perf_counter()
        self._last_event = self._last_frame
        self._size = self._size_in_points() or Settings().window_size
        self._remembered: Settings | None = None
        self._frames_owed = _SETTLING_FRAMES
        self._is_drawing = self._is_software = False
        self._frame_s, self._knows_monitors = 1 / _SOFTWARE_HZ, False
        glfw.set_monitor_callback(lambda *_: self._forget_monitors())
        glfw.set_window_refresh_callback(self._handle, lambda _: self._refresh())

    def resume(self, settings: Settings, has_given_size: bool) -> None:
        """A first start shrinks the interface a step if its panel would scroll, as on 1080p at 150%."""
        session = self.interface.session
        session.magnification, session.recent = settings.magnification, settings.recent
        if settings == Settings() and not has_given_size and self._size[1] < _PANEL_POINTS:
            session.magnification = 0.9

    def run(self, check: Callable[[], None] = lambda: None) -> None:
        """`check` is called before every frame and every wait, and stops the loop by raising."""
        try:
            with _signals_waking_glfw():
                while not (self._window.is_closing or self.interface.session.wants_to_quit):
                    check()
                    if (wait := self._time_to_next_frame()) > 0:
                        self._sleep(wait)
                    else:
                        self.draw(may_swap_late=True)
                        glfw.poll_events()
        finally:
            self._remember()
            self._chooser.close()
            self.interface.release()
            self._window.destroy()

    def draw(self, may_swap_late: bool = False) -> None:
        self._is_drawing = True
        if not self._knows_monitors:
            self._heed_monitors()
        now = time.perf_counter()
        seconds, self._last_frame = now - self._last_frame, now
        self.interface.frame(self._window.fbo, *self._bridge.metrics(), seconds)
        self._bridge.show_cursor()
        if self._screen.follow(self.interface.session.projecting):
            self._wake()
        if self._chooser.follow(self.interface.session):
            self._wake()
        self._drafts.keep_now_and_then()
        busy = self.interface.is_busy
        self._frames_owed = _SETTLING_FRAMES if busy else self._frames_owed - 1
        self._swap.owed = True
        # A GPU's swap does not wait for the drawing, so putting it off would only add delay.
        if not (may_swap_late and self._is_software and self._time_to_next_frame() < _SOON_S):
            self._swap.settle()
        self._is_drawing = False

    def _refresh(self) -> None:
        """The system asks for a frame. It may do so in the middle of one, such as on going full screen."""
        self._wake()
        if sys.platform in _BLOCKING_RESIZES and not self._is_drawing and self._is_visible():
            self.draw()

    def _forget_monitors(self) -> None:
        """They are looked at in the next frame, since GLFW's list is half changed during its callback."""
        self._knows_monitors = False
        self._wake()

    def _heed_monitors(self) -> None:
        self._knows_monitors = True
        self._screen.count_monitors()
        self._is_software = is_software(self._window.ctx)
        # On a GPU the swap waits for the monitor, and a cap near its rate would beat against it.
        # This cap only holds back a driver that does not wait.
        self._frame_s = 1 / (_SOFTWARE_HZ if self._is_software else 2 * fastest_refresh_hz())

    def _is_visible(self) -> bool:
        return not glfw.get_window_attrib(self._handle, glfw.ICONIFIED) and all(self._bridge.metrics()[0])

    def _size_in_points(self) -> tuple[int, int] | None:
        """A minimised window may report no size."""
        pixels, scale = self._bridge.metrics()
        width, height = (min(max(round(side / scale), MIN_SIDE), LARGEST_WINDOW) for side in pixels)
        return (width, height) if all(pixels) else None

    def _sleep(self, seconds: float) -> None:
        """Until an event, if that comes first."""
        if seconds >= _SOON_S:
            self._swap.settle()
        until_rest = self._last_frame + _REMEMBER_AFTER_S - time.perf_counter()
        if until_rest > 0:
            seconds = min(seconds, until_rest)
        else:
            self._remember()
        if math.isinf(seconds):
            glfw.wait_events()
        else:
            glfw.wait_events_timeout(seconds)

    def _remember(self) -> None:
        """At every rest as well as at the end, so that a crash or a kill loses little."""
        self._drafts.keep()
        session = self.interface.session
        if not self._screen.is_on:
            self._size = self._size_in_points() or self._size
        scene, written = without_live(session.scene), None
        if (draft := session.draft) and draft.origin.file:
            # The step's words would else stay on the user's own scene as a loose caption.
            scene, written = replace(scene.own, caption=None), (draft.origin.file.absolute(), draft.at)
        settings = Settings(self._size, scene, session.magnification, session.recent, written)
        if settings != self._remembered:
            self._remembered = settings
            try:
                save_settings(settings)
            except OSError as error:
                print(f"gimbalview: the settings were not saved: {describe_failure(error)}", file=sys.stderr)

    def _wake(self) -> None:
        self._frames_owed = _SETTLING_FRAMES
        self._last_event = time.perf_counter()

    def _time_to_next_frame(self) -> float:
        session = self.interface.session
        message = session.message
        awaiting = session.job or session.loading or self._chooser.is_open
        if not self._is_visible():
            return math.inf
        if session.has_news:
            self._frames_owed = _SETTLING_FRAMES
        if self._frames_owed > 0:
            interval = self._frame_s
        elif self._last_frame < self._last_event + _LINGER_S or awaiting:
            interval = _LINGER_FRAME_S
        elif message:
            interval = message.seconds_left
        else:
            return math.inf
        return self._last_frame + interval - time.perf_counter()
