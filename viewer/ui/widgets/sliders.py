"""A slider with a box beside it in which its value can be typed."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from imgui_bundle import imgui

from viewer.render.ink import BODY, SMALL, Ink
from viewer.render.rect import Rect
from viewer.render.theme import Colour, mix
from viewer.rotations.conventions import Convention
from viewer.scene.pose import Pose
from viewer.ui.widgets.controls import CLEAR, Ui, coloured
from viewer.words.numbers import read_number, show, show_angle, trimmed

_NAME_WIDTH, _BOX_WIDTH, _BOX_HEIGHT, _KNOB = 60.0, 72.0, 20.0, 6.0

# ImGui's slider does the mouse and keyboard work, and is not seen.
_UNSEEN = dict.fromkeys(
    ("text", "frame_bg", "frame_bg_hovered", "frame_bg_active", "slider_grab", "slider_grab_active"), CLEAR
)
_TYPING_TIP = "Click to type a value, then press Enter. Fractions and pi work too."
_FLAGS = imgui.SliderFlags_.no_input.value | imgui.SliderFlags_.no_round_to_format.value


@dataclass(frozen=True)
class Scale:
    """A slider's range. A drag moves by `step` and catches on `marks`. What is typed is times `unit`."""

    low: float
    high: float
    step: float
    marks: tuple[float, ...]
    show: Callable[[float], str]
    unit: float = 1.0

    @cached_property
    def lowest(self) -> str:
        return self.show(self.low)


UNIT = Scale(-1.0, 1.0, 0.001, (0.0,), lambda value: show(value, 4))
WHOLE = Scale(0, 1, 1, (), lambda value: f"{value:.0f}")


@lru_cache(maxsize=8)
def angle_scale(convention: Convention, reach_deg: float = 180.0) -> Scale:
    marks = tuple(reach_deg * share for share in (-0.5, 0.0, 0.5))
    unit = 180 / np.pi if convention.radians else 1.0
    return Scale(-reach_deg, reach_deg, 1.0, marks, lambda value: show_angle(value, convention), unit)


class Track:
    """The sliding part, which fills `rect` and is drawn at height `y`."""

    def __init__(self, name: str, tip: str, rect: Rect, y: float, scale: Scale, colour: Colour) -> None:
        self._name, self._tip, self._rect, self._y = name, tip, rect, y
        self._scale, self._colour = scale, colour
        # ImGui keeps two points free at each end of the knob's travel.
        self._left, self._right = rect.x + 2 + _KNOB, rect.right - 2 - _KNOB
        self._zero, self._is_lively = self._x_of(0.0), False

    def compose(self, ui: Ui, value: float) -> float | None:
        """All but the knob. Returns a value just dragged to."""
        dragged, theme, y = self.drag(ui, value), ui.theme, self._y
        ui.ink.box(Rect(self._left - 2, y - 2, self._right - self._left + 4, 4), theme.line, rounding=2)
        for mark in self._scale.marks:
            ui.ink.box(Rect(round(self._x_of(mark) - 0.5), y - 4, 1, 8), mix(theme.line, theme.muted, 0.4))
        return dragged

    def drag(self, ui: Ui, value: float) -> float | None:
        """As `compose`, but it draws nothing."""
        name, rect, scale = self._name, self._rect, self._scale
        ui.at(rect.x, rect.y)
        imgui.set_next_item_width(rect.width)
        imgui.push_style_var(imgui.StyleVar_.frame_padding, (0, (rect.height - imgui.get_font_size()) / 2))
        imgui.push_style_var(imgui.StyleVar_.grab_min_size, 2 * _KNOB)
        with coloured(**_UNSEEN):
            moved, dragged = imgui.slider_float(f"##{name}", value, scale.low, scale.high, "%.3f", _FLAGS)
        imgui.pop_style_var(2)
        if imgui.is_item_activated():
            ui.memory.drag_start = ui.scene
        if imgui.is_item_active():
            ui.held = name
        ui.describe(name, self._tip)
        self._is_lively = name == ui.held or imgui.is_item_hovered()
        if not moved:
            return None
        caught = [mark for mark in scale.marks if abs(self._x_of(mark) - self._x_of(dragged)) < 0.75]
        return caught[0] if caught else round(round(dragged / scale.step) * scale.step, 9) + 0.0

    def show(self, ink: Ink, value: float) -> None:
        zero, knob, y, colour = self._zero, self._x_of(value), self._y, self._colour
        ink.box(Rect(min(zero, knob), y - 2, abs(knob - zero), 4), colour, 0.85)
        if self._is_lively:
            ink.dot((knob, y), _KNOB + 3.5, colour, 0.25)
        ink.dot((knob, y), _KNOB, colour)
        if not self._scale.low <= value <= self._scale.high:
            ink.dot((knob, y), _KNOB - 2, ink.theme.panel)

    def _x_of(self, value: float) -> float:
        left, right, scale = self._left, self._right, self._scale
        share = (value - scale.low) / (scale.high - scale.low)
        return left if share < 0 else right if share > 1 else left + (right - left) * share


class NumberBox:
    """A number that can be typed over."""

    def __init__(self, name: str, rect: Rect, scale: Scale, colour: Colour | None = None) -> None:
        self._name, self._rect, self._scale, self._colour = name, rect, scale, colour
        self._is_editing = False

    def compose(
        self, ui: Ui, value: float, tip: str = _TYPING_TIP, fill: Colour | None = None
    ) -> float | None:
        """Returns a value just typed. Text that is no number is reported, and changes nothing."""
        name, rect, scale = self._name, self._rect, self._scale
        editing = self._is_editing = name in ui.memory.typed
        ui.at(rect.x, rect.y)
        imgui.set_next_item_width(rect.width)
        imgui.push_style_var(imgui.StyleVar_.frame_padding, (6, (rect.height - imgui.get_font_size()) / 2))
        plain = trimmed(value / scale.unit)
        with coloured(text=ui.theme.text if editing else CLEAR, frame_bg=fill or ui.theme.control):
            changed, text = imgui.input_text(f"##{name}", plain, imgui.InputTextFlags_.auto_select_all)
        imgui.pop_style_var()
        if changed or imgui.is_item_activated():
            ui.memory.typed[name] = text
        finished = editing and not imgui.is_item_active()
        ui.describe(name, tip)
        if finished and (typed := ui.memory.typed.pop(name)) != plain:
            with ui.session.reporting():
                return read_number(typed.strip().removesuffix("°").replace(",", ".")) * scale.unit
        return None

    def show(self, ink: Ink, value: float) -> None:
        """While it is typed in, ImGui shows the text instead."""
        if self._is_editing:
            return
        rect, lowest, shown = self._rect, self._scale.lowest, self._scale.show(value)
        # The widest value of the scale sets the size, so that neighbours match.
        widest = shown if len(shown) > len(lowest) else lowest
        for size in (BODY, SMALL, SMALL - 2):
            if ink.measure(widest, size)[0] <= rect.width - 8:
                break
        ink.text(shown, (rect.right - 6, rect.y + rect.height / 2), self._colour, size, align=(1, 0.5))


def number_box(
    ui: Ui,
    name: str,
    rect: Rect,
    value: float,
    scale: Scale,
    colour: Colour | None = None,
    tip: str = _TYPING_TIP,
) -> float | None:
    """Returns a value just typed."""
    box = NumberBox(name, rect, scale, colour)
    typed = box.compose(ui, value, tip)
    box.show(ui.ink, value)
    return typed


class Slider(NamedTuple):
    """One line of label, track and box, with the `hint` over the track."""

    name: str
    label: str
    tip: str
    scale: Scale
    colour: Colour
    hint: str = ""

    def edit(self, ui: Ui, value: float) -> float | None:
        """Returns a value just set."""
        track, box, given = self._compose(ui, value)
        for part in (track, box):
            part.show(ui.ink, value if given is None else given)
        return given

    def edit_pose(self, ui: Ui, read: Callable[[Pose], float], write: Callable[[Pose, float], Pose]) -> None:
        """For a number of the scene's own pose. Its knob and number are a readout."""
        track, box, given = self._compose(ui, read(ui.scene.pose))

        def apply(ui: Ui, value: float | None) -> None:
            if value is not None:
                with ui.session.reporting():
                    ui.session.change(pose=write(ui.scene.pose, value))

        def show(ink: Ink, pose: Pose) -> None:
            track.show(ink, value := read(pose))
            box.show(ink, value)

        apply(ui, given)
        ui.readout(show)
        if ui.held == self.name:
            ui.memory.slide = lambda ui: apply(ui, track.drag(ui, read(ui.scene.pose)))

    def _compose(self, ui: Ui, value: float) -> tuple[Track, NumberBox, float | None]:
        name, label, tip, scale, colour, hint = self
        row = ui.cursor(_BOX_HEIGHT + (12 if hint else 0))
        y = row.bottom - _BOX_HEIGHT / 2
        rail = row.inset(left=_NAME_WIDTH, right=_BOX_WIDTH + 4)
        ui.ink.text(label, (row.x, y), colour, bold=True, align=(0, 0.5))
        if hint:
            ui.ink.text(hint, (rail.x + 6, row.y - 1), ui.theme.muted, SMALL)
        track = Track(name, tip, rail, y, scale, colour)
        dragged = track.compose(ui, value)
        place = Rect(row.right - _BOX_WIDTH, row.bottom - _BOX_HEIGHT, _BOX_WIDTH, _BOX_HEIGHT)
        box = NumberBox(f"{name}/value", place, scale)
        typed = box.compose(ui, value if dragged is None else dragged)
        if typed is not None:
            ui.memory.drag_start = ui.scene
        ui.reserve(row.inset(bottom=3))
        return track, box, dragged if typed is None else typed


def slider(
    ui: Ui, name: str, label: str, tip: str, value: float, scale: Scale, colour: Colour, hint: str = ""
) -> float | None:
    """Returns a value just set."""
    return Slider(name, label, tip, scale, colour, hint).edit(ui, value)
