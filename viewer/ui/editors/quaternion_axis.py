"""The quaternion's sliders, and those of its axis and angle."""

from viewer.scene.pose import DOUBLE_TURN_DEG, Pose
from viewer.ui.editors.convention import quat_order_control
from viewer.ui.widgets.controls import CONTROL_HEIGHT, Memory, Ui
from viewer.ui.widgets.sliders import UNIT, Slider, angle_scale


def _drag_start(memory: Memory) -> Pose | None:
    return memory.drag_start.pose if memory.drag_start else None


def quaternion_panel(ui: Ui) -> None:
    quat_order_control(ui, ui.heading("Quaternion", height=CONTROL_HEIGHT))
    for letter in ui.scene.convention.quat_order:
        _quat_component(ui, letter)


def _quat_component(ui: Ui, letter: str) -> None:
    index = "wxyz".index(letter)
    meaning = f"The axis’s {letter} times the sine" if index else "The cosine"
    tip = f"{meaning} of half the angle. The other three rescale to keep the length 1."
    Slider(f"quat/{letter}", letter, tip, UNIT, ui.theme.components[letter]).edit_pose(
        ui,
        lambda pose: pose.quat_wxyz[index],
        lambda pose, value: pose.with_quat_component(index, value, _drag_start(ui.memory)),
    )


def axis_angle_panel(ui: Ui) -> None:
    convention = ui.scene.convention
    hand = convention.hand
    ui.heading("Axis and angle", f"{hand}-hand rule")
    for letter in "xyz":
        _axis_component(ui, letter)
    tip = f"With your {hand} thumb along the axis, positive is the way your fingers curl. One turn negates q."
    Slider("axis/angle", "angle", tip, angle_scale(convention, DOUBLE_TURN_DEG), ui.theme.rotation).edit_pose(
        ui, lambda pose: pose.angle_deg, lambda pose, value: pose.with_axis_angle(pose.axis, value)
    )


def _axis_component(ui: Ui, letter: str) -> None:
    index = "xyz".index(letter)
    towards = ui.scene.convention.world[index]
    tip = f"How far the axis points {towards}. The other two rescale to keep its length 1."
    Slider(f"axis/{letter}", letter, tip, UNIT, ui.theme.axes[index]).edit_pose(
        ui,
        lambda pose: pose.axis[index],
        lambda pose, value: pose.with_axis_component(index, value, _drag_start(ui.memory)),
    )
