"""The side panel of Explore, and the actions on its pose."""

from collections.abc import Callable

from viewer.scene.pose import Pose
from viewer.ui.commands import clipboard
from viewer.ui.editors.euler_angles import euler_panel
from viewer.ui.editors.quaternion_axis import axis_angle_panel, quaternion_panel
from viewer.ui.panels.explore.drawer import drawer, drawer_contents, drawer_height
from viewer.ui.panels.explore.handles import grip
from viewer.ui.panels.panel import Panel
from viewer.ui.state.action import Action
from viewer.ui.state.session import Session


def _edit(change: Callable[[Pose], Pose]) -> Callable[[Session], None]:
    return lambda session: session.change(pose=change(session.scene.pose))


_LOCK = "Turn the middle ring until the other two axles line up."
PANEL = Panel(
    "Explore",
    "One airplane in its gimbal.",
    (euler_panel, quaternion_panel, axis_angle_panel),
    "Drag a ring or the airplane to turn it  ·  drag the background to orbit  ·  scroll to zoom",
    "E",
    actions={
        "invert": Action("Invert", "The opposite rotation: world to body.", "I", _edit(Pose.inverted)),
        "negate": Action("Negate q", "Use −q, which is the same attitude.", "N", _edit(Pose.negated)),
        "copy": Action("Copy as", "Copy the quaternion’s four numbers.", "Ctrl+C", clipboard.copy),
        "lock": Action("Fly into gimbal lock", _LOCK, "L", Session.fly_into_lock),
    },
    drawer=(drawer_height, drawer),
    follow=drawer_contents,
    grip=grip,
)
