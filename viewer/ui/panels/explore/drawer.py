"""The matrix, and the drawer under it: the rotation vector, turns by a step, all 24 sequences, and more.

Where room is short the sliders above them scroll, and the matrix stays in sight.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np
from imgui_bundle import imgui

from viewer.render.ink import SMALL
from viewer.render.panes import STILL, pane
from viewer.render.rect import Rect
from viewer.rotations import axis_angle
from viewer.rotations.euler import SEQUENCES
from viewer.scene import lock
from viewer.scene.pose import Pose
from viewer.ui.editors.model_matrix import matrix_panel
from viewer.ui.panels.explore.layer_rows import LAYER_ROWS
from viewer.ui.panels.explore.probe_controls import motion_controls, probe_controls
from viewer.ui.widgets.controls import CONTROL_HEIGHT, Ui
from viewer.ui.widgets.sliders import Scale, angle_scale, number_box, slider
from viewer.words.numbers import show, show_angle

# The pose keeps degrees; a rotation vector is shown and typed in radians.
_ROTVEC = Scale(
    -360.0, 360.0, 0.5, (-180.0, 0.0, 180.0), lambda value: show(np.radians(value), 4), 180 / np.pi
)
_TABLE_LINE = 19.0


def _rotation_vector(ui: Ui) -> None:
    ui.heading("Rotation vector", "axis × angle, in radians")
    for index, letter in enumerate("xyz"):
        tip = f"The axis’s {letter} times the angle. The vector’s length is the angle."
        now = ui.scene.pose.rotvec_deg[index]
        value = slider(ui, f"rotvec/{letter}", letter, tip, now, _ROTVEC, ui.theme.axes[index])
        if value is not None:
            with ui.session.reporting():
                ui.session.change(pose=ui.scene.pose.with_rotvec_component(index, value))


def _turns(ui: Ui) -> None:
    session, convention = ui.session, ui.scene.convention
    row = ui.heading("Turn by a step", height=CONTROL_HEIGHT)
    box = replace(row, x=row.right - 84, width=84)
    tip = "The size of one step. Click to type it."
    if (step := number_box(ui, "step", box, session.step_deg, angle_scale(convention), tip=tip)) is not None:
        session.step_deg = step
    for frame, names in (("body", convention.body), ("world", convention.world)):
        row = ui.cursor(CONTROL_HEIGHT)
        ui.ink.text(frame, (row.x, row.centre[1]), ui.theme.muted, align=(0, 0.5))
        width = (row.width - 52 + 4) / 6
        for place, (index, way) in enumerate((index, way) for index in range(3) for way in "−+"):
            ui.at(row.x + 52 + place * width, row.y)
            letter = "xyz"[index]
            tip = f"Turn by {way}1 step about the {frame}’s {letter} axis ({names[index]})."
            if ui.button(f"turn/{frame}/{way}{letter}", way + letter, tip, width - 4, ui.theme.axes[index]):
                turn = axis_angle.to_quat(
                    np.eye(3)[index], np.radians(session.step_deg if way == "+" else -session.step_deg)
                )
                session.change(pose=ui.scene.pose.turned(turn, about_body=frame == "body"))
    width = (ui.cursor(0).width - 12) / 3
    ui.action("invert", width)
    for name in ("negate", "reset"):
        imgui.same_line()
        ui.action(name, width)


@lru_cache(maxsize=1)
def _in_every_sequence(quat_wxyz: tuple[float, ...]) -> list[Pose]:
    pose = Pose.from_quat(SEQUENCES[0], quat_wxyz)
    return [pose.in_sequence(sequence) for sequence in SEQUENCES]


def _sequences(ui: Ui) -> None:
    ink, theme, convention = ui.ink, ui.theme, ui.scene.convention
    row = ui.row(_TABLE_LINE - 6)
    # The right edges of the three angles and the distance from lock.
    edges = row.right - 2 - np.array([180, 118, 56, 0]) * min(row.width / 326, 1.0)
    ink.text("sequence", (row.x, row.y), theme.muted, SMALL)
    for edge, title in zip(edges, ("first", "second", "third", "to lock"), strict=True):
        ink.text(title, (edge, row.y), theme.muted, SMALL, align=(1, 0))
    imgui.push_style_var(imgui.StyleVar_.item_spacing, (6, 0))
    for pose in _in_every_sequence(ui.scene.pose.quat_wxyz):
        sequence, line = pose.sequence, ui.cursor(_TABLE_LINE)
        if imgui.selectable(f"##{sequence}", sequence == convention.sequence, size=(0, _TABLE_LINE))[0]:
            ui.session.scene = ui.scene.with_convention(convention.with_sequence(sequence))
        ui.describe(f"table/{sequence}", f"Click to use {sequence} for the sliders and the gimbal.")
        y = line.centre[1]
        ink.text(str(sequence), (line.x, y), size=SMALL, align=(0, 0.5))
        near = lock.alarm(pose.degrees_from_lock) > 0
        colours = [*(theme.angle(sequence, slot) for slot in range(3)), theme.alarm if near else theme.muted]
        for edge, angle, colour in zip(
            edges, (*pose.euler_deg, pose.degrees_from_lock), colours, strict=True
        ):
            text = show_angle(angle, convention).removesuffix(" rad")
            ink.text(text, (edge, y), colour, SMALL, bold=colour == theme.alarm, align=(1, 0.5))
    imgui.pop_style_var()


# Title, tooltip, contents and their height.
_FOLDS = {
    "turns": ("Turns", "Turn by steps about a body or world axis, invert, or negate q.", _turns, 136.0),
    "rotvec": (
        "Vector",
        "The rotation vector: the axis and the angle in three numbers.",
        _rotation_vector,
        112.0,
    ),
    "sequences": (
        "Sequences",
        "This pose in all 24 Euler sequences, each with its distance from lock.",
        _sequences,
        494.0,
    ),
    "probe": ("Probe", "A point carried by q p q*, and a target to turn it to.", probe_controls, 106.0),
    "motion": ("Motion", "Make the pose move between two ends.", motion_controls, 112.0),
}
_TABS_HEIGHT = CONTROL_HEIGHT + 12
_ROW_HEIGHT = CONTROL_HEIGHT + 6
# The three groups of sliders, and the Euler angles alone, which an open fold leaves in sight.
_SLIDERS_HEIGHT, _LEAST_SLIDERS_HEIGHT = 483.0, 142.0


def _open_fold(ui: Ui) -> str | None:
    """Other panels keep theirs in the same place."""
    return ui.memory.fold if ui.memory.fold in _FOLDS else None


def _rows(ui: Ui) -> list[Callable[[Ui], None]]:
    """A layer that has settings gets a line for them while it is shown, unless a fold is open."""
    return [] if _open_fold(ui) else [row for layer, row in LAYER_ROWS.items() if ui.scene.shows(layer)]


def _matrix_height(ui: Ui) -> float:
    """Column vectors take a line more, for the names of the body's axes."""
    return 122.0 if ui.scene.convention.row_vectors else 137.0


def _contents_height(ui: Ui) -> float:
    fold = _open_fold(ui)
    return _FOLDS[fold][-1] if fold else _ROW_HEIGHT * len(_rows(ui))


def drawer_height(ui: Ui, panel: Rect) -> float:
    """Of all that lies under the sliders."""
    spare = panel.height - _matrix_height(ui) - _contents_height(ui) - _TABS_HEIGHT
    return max(panel.height - min(max(spare, _LEAST_SLIDERS_HEIGHT), _SLIDERS_HEIGHT), 1.0)


def drawer(ui: Ui, rect: Rect) -> None:
    with pane("matrix", replace(rect, height=_matrix_height(ui)), STILL, (16, 0)):
        ui.rule()
        matrix_panel(ui)
    tabs = rect.inset(top=max(_matrix_height(ui), rect.height - _TABS_HEIGHT))
    # The keyboard reaches the layers' rows before the tabs, and a fold after the tab that opens it.
    if _open_fold(ui):
        _tabs(ui, tabs)
        drawer_contents(ui, rect)
    else:
        drawer_contents(ui, rect)
        _tabs(ui, tabs)


def _tabs(ui: Ui, rect: Rect) -> None:
    memory = ui.memory
    with pane("drawer tabs", rect, STILL, (16, 4)):
        widths = [ui.ink.measure(title)[0] for title, *_ in _FOLDS.values()]
        spare = (ui.cursor(0).width - 4 * (len(widths) - 1) - sum(widths)) / len(widths)
        for (name, (title, tip, *_)), width in zip(_FOLDS.items(), widths, strict=True):
            if ui.button(
                f"fold/{name}", title, tip, width + spare, ui.theme.accent if memory.fold == name else None
            ):
                memory.fold = None if memory.fold == name else name
            imgui.same_line(0, 4)


def drawer_contents(ui: Ui, whole: Rect) -> None:
    """The layers' rows or the open fold. They open upwards, so that the tabs never move."""
    if not (height := _contents_height(ui)):
        return
    rect = whole.inset(top=max(_matrix_height(ui), whole.height - height - _TABS_HEIGHT), bottom=_TABS_HEIGHT)
    if fold := _open_fold(ui):
        with pane("drawer", rect, padding=(16, 8)):
            ui.ink.box(replace(rect, height=2), ui.theme.accent, 0.6)
            _FOLDS[fold][2](ui)
    else:
        with pane("layer rows", rect, STILL, (16, 4)):
            for index, row in enumerate(_rows(ui)):
                row(ui.at(rect.x + 16, rect.y + 4 + index * _ROW_HEIGHT))
