"""A slider with a box beside it in which its value can be typed."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from imgui_bundle import imgui

from viewer.render.ink import BODY, SMALL
from viewer.render.rect import Rect
from viewer.render.theme import Colour, mix
from viewer.rotations.conventions import Convention
from viewer.ui.widgets.controls import CLEAR, Ui, coloured
from viewer.ui.widgets.style import FRAME_ROUNDING
from viewer.words.numbers import read_number, show, show_angle, trimmed

_NAME_WIDTH, _BOX_WIDTH, _BOX_HEIGHT, _KNOB = 60.0, 72.0, 20.0, 6.0

# ImGui's slider does the mouse and keyboard work, and is not seen.
_UNSEEN = dict.fromkeys(
    ("text", "frame_bg", "frame_bg_hovered", "frame_bg_active", "slider_grab", "slider_grab_active"), CLEAR
)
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


def _unseen_slider(ui: Ui, name: str, tip: str, rect: Rect, value: float, scale: Scale) -> float | None:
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
    ui.describe(name, tip)
    return dragged if moved else None


def track(
    ui: Ui, name: str, tip: str, rect: Rect, y: float, value: float, scale: Scale, colour: Colour
) -> float | None:
    """The sliding part, which fills `rect` and is drawn at height `y`. Returns a value just dragged to."""
    dragged, lively = None, False
    if name == ui.held or not ui.is_passive:
        dragged = _unseen_slider(ui, name, tip, rect, value, scale)
        lively = name == ui.held or imgui.is_item_hovered()

    # ImGui keeps two points free at each end of the knob's travel.
    left, right = rect.x + 2 + _KNOB, rect.right - 2 - _KNOB

    def x_of(v: float) -> float:
        share = (v - scale.low) / (scale.high - scale.low)
        return left if share < 0 else right if share > 1 else left + (right - left) * share

    if dragged is not None:
        caught = [mark for mark in scale.marks if abs(x_of(mark) - x_of(dragged)) < 0.75]
        value = caught[0] if caught else round(round(dragged / scale.step) * scale.step, 9) + 0.0
    ink, theme, zero, knob = ui.ink, ui.theme, x_of(0.0), x_of(value)
    ink.box(Rect(left - 2, y - 2, right - left + 4, 4), theme.line, rounding=2)
    faint = mix(theme.line, theme.muted, 0.4)
    for mark in scale.marks:
        ink.box(Rect(round(x_of(mark) - 0.5), y - 4, 1, 8), faint)
    ink.box(Rect(min(zero, knob), y - 2, abs(knob - zero), 4), colour, 0.85)
    if lively:
        ink.dot((knob, y), _KNOB + 3.5, colour, 0.25)
    ink.dot((knob, y), _KNOB, colour)
    if not scale.low <= value <= scale.high:
        ink.dot((knob, y), _KNOB - 2, theme.panel)
    return None if dragged is None else value


def _show_number(ui: Ui, rect: Rect, value: float, scale: Scale, colour: Colour | None) -> None:
    ink, shown = ui.ink, scale.show(value)
    # The widest value of the scale sets the size, so that neighbours match.
    widest = shown if len(shown) > len(scale.lowest) else scale.lowest
    for size in (BODY, SMALL, SMALL - 2):
        if ink.measure(widest, size)[0] <= rect.width - 8:
            break
    ink.text(shown, (rect.right - 6, rect.y + rect.height / 2), colour, size, align=(1, 0.5))


def number_box(
    ui: Ui,
    name: str,
    rect: Rect,
    value: float,
    scale: Scale,
    colour: Colour | None = None,
    tip: str = "Click to type a value, then press Enter. Fractions and pi work too.",
    fill: Colour | None = None,
) -> float | None:
    """Returns a value just typed. Text that is no number is reported, and changes nothing."""
    editing, fill = name in ui.memory.typed, fill or ui.theme.control
    if ui.is_passive and not editing:
        # ImGui cuts a control's width down to whole points.
        frame = Rect(rect.x, rect.y, rect.width // 1, rect.height)
        ui.ink.box(ui.reserve(frame), fill, rounding=FRAME_ROUNDING)
        _show_number(ui, rect, value, scale, colour)
        return None
    ui.at(rect.x, rect.y)
    imgui.set_next_item_width(rect.width)
    imgui.push_style_var(imgui.StyleVar_.frame_padding, (6, (rect.height - imgui.get_font_size()) / 2))
    plain = trimmed(value / scale.unit)
    with coloured(text=ui.theme.text if editing else CLEAR, frame_bg=fill):
        changed, text = imgui.input_text(f"##{name}", plain, imgui.InputTextFlags_.auto_select_all)
    imgui.pop_style_var()
    if changed or imgui.is_item_activated():
        ui.memory.typed[name] = text
    finished = editing and not imgui.is_item_active()
    ui.describe(name, tip)
    if not editing:
        _show_number(ui, rect, value, scale, colour)
    if finished and (typed := ui.memory.typed.pop(name)) != plain:
        with ui.session.reporting():
            return read_number(typed.strip().removesuffix("°").replace(",", ".")) * scale.unit
    return None


def slider(
    ui: Ui, name: str, label: str, tip: str, value: float, scale: Scale, colour: Colour, hint: str = ""
) -> float | None:
    """One line of label, track and box, with the `hint` over the track. Returns a value just set."""
    row = ui.cursor(_BOX_HEIGHT + (12 if hint else 0))
    y = row.bottom - _BOX_HEIGHT / 2
    rail = row.inset(left=_NAME_WIDTH, right=_BOX_WIDTH + 4)
    ui.ink.text(label, (row.x, y), colour, bold=True, align=(0, 0.5))
    if hint:
        ui.ink.text(hint, (rail.x + 6, row.y - 1), ui.theme.muted, SMALL)
    dragged = track(ui, name, tip, rail, y, value, scale, colour)
    box = Rect(row.right - _BOX_WIDTH, row.bottom - _BOX_HEIGHT, _BOX_WIDTH, _BOX_HEIGHT)
    typed = number_box(ui, f"{name}/value", box, value if dragged is None else dragged, scale)
    if typed is not None:
        ui.memory.drag_start = ui.scene
    ui.reserve(row.inset(bottom=3))
    return dragged if typed is None else typed
