"""The Euler angle sliders, and the gauge and controls of gimbal lock."""

import math

from viewer.render.ink import SMALL
from viewer.render.rect import Rect
from viewer.scene import lock
from viewer.scene.pose import Pose
from viewer.ui.editors.convention import angle_controls
from viewer.ui.widgets.controls import CONTROL_HEIGHT, Ui
from viewer.ui.widgets.sliders import angle_scale, slider
from viewer.words.numbers import show_angle

_RINGS = ("outer", "middle", "inner")
_EXPLAINED = "canonical, same pose"


def euler_sliders(ui: Ui, name: str, pose: Pose) -> Pose:
    """The three angles as the convention lists them. Returns the pose, edited or not."""
    convention = ui.scene.convention
    sequence = convention.sequence
    for angle in convention.angles:
        axis, effect = sequence.axes[angle.slot].lower(), convention.positive_effect(angle)
        ring = _RINGS[sequence.ring_slots[angle.slot]]
        value = slider(
            ui,
            f"{name}/{angle.name}",
            angle.name,
            f"The {ring} ring, about {axis}. With the other two at zero, a positive angle {effect}.",
            angle.sign * pose.euler_deg[angle.slot],
            angle_scale(convention),
            ui.theme.angle(sequence, angle.slot),
            hint=f"{axis}  ·  + {effect}",
        )
        if value is not None:
            with ui.session.reporting():
                pose = pose.with_euler_angle(angle.slot, angle.sign * value)
    return pose


def euler_panel(ui: Ui) -> None:
    angle_controls(ui, ui.heading("Euler angles", height=CONTROL_HEIGHT))
    ui.session.change(pose=euler_sliders(ui, "euler", ui.scene.pose))
    _canonical(ui)
    _gauge(ui)
    _lock_control(ui)


def _is_plainly_canonical(pose: Pose) -> bool:
    """Well inside the standard ranges, where nothing need be worked out."""
    first, middle, third = pose.euler_deg
    from_level = middle - 90 if pose.sequence.proper else middle
    return abs(from_level) < 89 and max(abs(first), abs(third)) < 179


def _canonical(ui: Ui) -> None:
    convention, pose, theme = ui.scene.convention, ui.scene.pose, ui.theme
    listed = [angle.sign * pose.euler_deg[angle.slot] for angle in convention.angles]
    canonical = listed if _is_plainly_canonical(pose) else convention.canonical_deg(pose.quat_wxyz).tolist()
    differs = math.dist(canonical, listed) > 1e-6
    row = ui.row(15)
    middle = "0° to 180°" if convention.sequence.proper else "−90° to 90°"
    tip = f"The standard way to write this pose: the middle ring from {middle}, the others within ±180°."
    ui.describe("canonical", f"{tip} At lock the inner ring is 0.")
    colour = theme.accent if differs else theme.muted
    triple = ",   ".join(show_angle(angle, convention) for angle in canonical)
    taken = ui.ink.text(triple, (row.right - 6, row.y + 1), colour, SMALL, bold=differs, align=(1, 0))
    explains = differs and row.x + ui.ink.width(_EXPLAINED, SMALL) + 8 < taken.x
    ui.ink.text(_EXPLAINED if explains else "canonical", (row.x, row.y + 1), colour, SMALL)


def _gauge(ui: Ui) -> None:
    ink, theme, degrees = ui.ink, ui.theme, ui.scene.pose.degrees_from_lock
    row = ui.row(16)
    ui.describe("gauge", "The angle between the outer and the inner axle. At 0° they line up: gimbal lock.")
    colour = theme.alarm if lock.alarm(degrees) else theme.muted
    y = row.centre[1]
    ink.text("from lock", (row.x, y), colour, SMALL, align=(0, 0.5))
    bar = Rect(row.x + 64, y - 4, row.width - 146, 8)
    ink.box(bar, theme.control, rounding=4)
    ink.box(bar.inset(right=bar.width * (1 - degrees / 90)), colour, rounding=4)
    ink.box(Rect(bar.x + bar.width * lock.WARNING_DEG / 90, y - 6, 1, 12), theme.alarm, 0.7)
    reading = show_angle(degrees, ui.scene.convention)
    ink.text(reading, (row.right - 6, y), theme.alarm if lock.alarm(degrees) else theme.text, align=(1, 0.5))


def _lock_control(ui: Ui) -> None:
    """The way into lock; and once there, the slider that turns two rings to no effect."""
    convention, pose = ui.scene.convention, ui.scene.pose
    row = ui.cursor(29)
    if lock.is_locked(pose) and not ui.session.flight:
        outer = convention.angle_in(convention.sequence.ring_slots[0])
        names = "{} and {}".format(*lock.aligned_names(convention))
        tip = f"Turns {names} together. One undoes the other, so the airplane stays still."
        now = outer.sign * pose.euler_deg[outer.slot]
        value = slider(
            ui, "together", "both", tip, now, angle_scale(convention), ui.theme.alarm, f"{names} together"
        )
        if value is not None:
            with ui.session.reporting():
                ui.session.change(pose=lock.slid(pose, outer.sign * value))
    else:
        ui.at(row.x, row.y + 4).action("lock", row.width, ui.theme.alarm)
    ui.reserve(row)
