"""The 4x4 that the airplane is drawn with. Its rotation entries can be typed over."""

from dataclasses import replace
from itertools import product

from imgui_bundle import imgui

from viewer.formats.rotation_text.forms import repaired
from viewer.render.ink import SMALL, Ink
from viewer.render.rect import Rect
from viewer.render.theme import mix
from viewer.scene.pose import Pose
from viewer.ui.editors.convention import vector_side_control
from viewer.ui.widgets.controls import CONTROL_HEIGHT, Ui
from viewer.ui.widgets.sliders import UNIT, NumberBox

_LINE, _GUTTER, _LAST_COLUMN = 20.0, 64.0, 36.0
_CELLS = [(i, j) for i in range(3) for j in range(3)]


def matrix_panel(ui: Ui) -> None:
    vector_side_control(ui, ui.heading("Model matrix", height=CONTROL_HEIGHT))
    convention, ink, theme = ui.scene.convention, ui.ink, ui.theme
    rows = convention.row_vectors
    block = ui.cursor(4 * _LINE + (0 if rows else 15))
    grid = block.inset(left=_GUTTER, top=block.height - 4 * _LINE)
    width = (grid.width - _LAST_COLUMN) / 3
    for i, (axis, colour) in enumerate(zip("xyz", theme.axes, strict=True)):
        body, y = f"{axis} {convention.body[i]}", grid.y + (i + 0.5) * _LINE
        if rows:
            ink.text(body, (block.x, y), colour, SMALL, align=(0, 0.5))
        else:
            ink.text(body, (grid.x + (i + 0.5) * width, block.y - 2), colour, SMALL, align=(0.5, 0))
            ink.text(convention.world[i], (block.x, y), theme.muted, SMALL, align=(0, 0.5))

    draft = ui.memory.matrix_draft
    boxes: dict[tuple[int, int], NumberBox] = {}

    def entries(pose: Pose) -> dict[tuple[int, int], float]:
        printed = convention.printed(pose.matrix).ravel().tolist()
        return dict(zip(_CELLS, printed, strict=True)) | draft

    def show_entries(ink: Ink, pose: Pose) -> None:
        for place, value in entries(pose).items():
            boxes[place].show(ink, value)

    shown = entries(ui.scene.pose)
    for i, j in product(range(4), repeat=2):
        across = width if j < 3 else _LAST_COLUMN
        cell = Rect(grid.x + j * width + 1, grid.y + i * _LINE + 1, max(across - 2, 1.0), _LINE - 2)
        if 3 in (i, j):
            ink.text("1" if i == j else "0", (cell.right - 6, cell.centre[1]), theme.muted, align=(1, 0.5))
            continue
        body_axis, world_axis = (i, j) if rows else (j, i)
        tip = (
            f"How far the airplane’s {convention.body[body_axis]} points {convention.world[world_axis]}. "
            "This 4x4 is the model uniform on the GPU.\n\n"
            "Type one entry and press Enter for the smallest turn that gives it. "
            "Or Tab through several, then press Enter for the rotation nearest to them all."
        )
        colour = theme.axes[body_axis]
        fill = mix(theme.panel, colour, 0.3 if (i, j) in draft else 0.11)
        boxes[i, j] = NumberBox(f"matrix/{i}{j}", cell, UNIT, colour)
        if (typed := boxes[i, j].compose(ui, shown[i, j], tip, fill)) is not None:
            draft[i, j] = typed
    ui.readout(show_entries)
    ui.places["matrix"] = ui.reserve(block)

    # Tab takes a frame to reach the next cell.
    tabbing = imgui.is_key_down(imgui.Key.tab) or imgui.is_key_released(imgui.Key.tab)
    if draft and not tabbing and not any(name.startswith("matrix/") for name in ui.memory.typed):
        with ui.session.reporting():
            _apply(ui, dict(draft))
        draft.clear()


def _apply(ui: Ui, draft: dict[tuple[int, int], float]) -> None:
    convention, pose = ui.scene.convention, ui.scene.pose
    entries = {(place[::-1] if convention.row_vectors else place): value for place, value in draft.items()}
    if len(entries) == 1:
        (((row, column), value),) = entries.items()
        ui.session.change(pose=pose.with_matrix_entry(row, column, value))
        return
    given = pose.matrix
    for place, value in entries.items():
        given[place] = value
    q, notes = repaired(given)
    ui.session.change(pose=replace(Pose.from_quat(pose.sequence, q), form="matrix"))
    for note in notes:
        ui.session.say(note)
