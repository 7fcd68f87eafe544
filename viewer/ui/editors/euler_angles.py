"""The Euler angle sliders, and the gauge and controls of gimbal lock."""

import math
from functools import partial

from viewer.render.ink import SMALL, Ink
from viewer.render.rect import Rect
from viewer.rotations.conventions import Angle, Convention
from viewer.scene import lock
from viewer.scene.pose import Pose
from viewer.ui.editors.convention import angle_controls
from viewer.ui.widgets.controls import CONTROL_HEIGHT, Ui
from viewer.ui.widgets.sliders import Slider, angle_scale
from viewer.words.numbers import show_angle

_RINGS = ("outer", "middle", "inner")
_EXPLAINED = "canonical, same pose"


def _slider(ui: Ui, name: str, angle: Angle) -> Slider:
    convention = ui.scene.convention
    sequence = convention.sequence
    axis, effect = sequence.axes[angle.slot].lower(), convention.positive_effect(angle)
    ring = _RINGS[sequence.ring_slots[angle.slot]]
    return Slider(
        f"{name}/{angle.name}",
        angle.name,
        f"The {ring} ring, about {axis}. With the other two at zero, a positive angle {effect}.",
        angle_scale(convention),
        ui.theme.angle(sequence, angle.slot),
        hint=f"{axis}  ·  + {effect}",
    )


def _listed(angle: Angle, pose: Pose) -> float:
    return angle.sign * pose.euler_deg[angle.slot]


def _with_listed(angle: Angle, pose: Pose, value: float) -> Pose:
    return pose.with_euler_angle(angle.slot, angle.sign * value)


def euler_sliders(ui: Ui, name: str, pose: Pose) -> Pose:
    """The three angles as the convention lists them. Returns the pose, edited or not."""
    for angle in ui.scene.convention.angles:
        if (value := _slider(ui, name, angle).edit(ui, _listed(angle, pose))) is not None:
            with ui.session.reporting():
                pose = _with_listed(angle, pose, value)
    return pose


def euler_panel(ui: Ui) -> None:
    angle_controls(ui, ui.heading("Euler angles", height=CONTROL_HEIGHT))
    for angle in ui.scene.convention.angles:
        _slider(ui, "euler", angle).edit_pose(ui, partial(_listed, angle), partial(_with_listed, angle))
    _canonical(ui)
    _gauge(ui)
    _lock_control(ui)


def _is_plainly_canonical(pose: Pose) -> bool:
    """Well inside the standard ranges, where nothing need be worked out."""
    first, middle, third = pose.euler_deg
    from_level = middle - 90 if pose.sequence.proper else middle
    return abs(from_level) < 89 and max(abs(first), abs(third)) < 179


def _canonical(ui: Ui) -> None:
    convention, row = ui.scene.convention, ui.row(15)
    middle = "0° to 180°" if convention.sequence.proper else "−90° to 90°"
    tip = f"The standard way to write this pose: the middle ring from {middle}, the others within ±180°."
    ui.describe("canonical", f"{tip} At lock the inner ring is 0.")
    ui.readout(partial(_show_canonical, convention, row))


def _show_canonical(convention: Convention, row: Rect, ink: Ink, pose: Pose) -> None:
    listed = [_listed(angle, pose) for angle in convention.angles]
    canonical = listed if _is_plainly_canonical(pose) else convention.canonical_deg(pose.quat_wxyz).tolist()
    differs = math.dist(canonical, listed) > 1e-6
    colour = ink.theme.accent if differs else ink.theme.muted
    triple = ",   ".join(show_angle(angle, convention) for angle in canonical)
    taken = ink.text(triple, (row.right - 6, row.y + 1), colour, SMALL, bold=differs, align=(1, 0))
    explains = differs and row.x + ink.width(_EXPLAINED, SMALL) + 8 < taken.x
    ink.text(_EXPLAINED if explains else "canonical", (row.x, row.y + 1), colour, SMALL)


def _gauge(ui: Ui) -> None:
    row = ui.row(16)
    ui.describe("gauge", "The angle between the outer and the inner axle. At 0° they line up: gimbal lock.")
    bar = Rect(row.x + 64, row.centre[1] - 4, row.width - 146, 8)
    ui.ink.box(bar, ui.theme.control, rounding=4)
    ui.readout(partial(_show_gauge, ui.scene.convention, row, bar))


def _show_gauge(convention: Convention, row: Rect, bar: Rect, ink: Ink, pose: Pose) -> None:
    theme, degrees, y = ink.theme, pose.degrees_from_lock, row.centre[1]
    colour, number_colour = (theme.alarm, theme.alarm) if lock.alarm(degrees) else (theme.muted, theme.text)
    ink.text("from lock", (row.x, y), colour, SMALL, align=(0, 0.5))
    ink.box(bar.inset(right=bar.width * (1 - degrees / 90)), colour, rounding=4)
    ink.box(Rect(bar.x + bar.width * lock.WARNING_DEG / 90, y - 6, 1, 12), theme.alarm, 0.7)
    ink.text(show_angle(degrees, convention), (row.right - 6, y), number_colour, align=(1, 0.5))


def _lock_control(ui: Ui) -> None:
    """The way into lock; and once there, the slider that turns two rings to no effect."""
    convention, row = ui.scene.convention, ui.cursor(29)
    if lock.is_locked(ui.scene.pose) and not ui.session.flight:
        outer = convention.angle_in(convention.sequence.ring_slots[0])
        names = "{} and {}".format(*lock.aligned_names(convention))
        tip = f"Turns {names} together. One undoes the other, so the airplane stays still."
        both = Slider("together", "both", tip, angle_scale(convention), ui.theme.alarm, f"{names} together")
        both.edit_pose(ui, partial(_listed, outer), lambda pose, value: lock.slid(pose, outer.sign * value))
    else:
        ui.at(row.x, row.y + 4).action("lock", row.width, ui.theme.alarm)
    ui.reserve(row)
