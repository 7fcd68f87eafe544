"""The controls that panels are made of. Each takes a name and a tooltip."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeVar

from imgui_bundle import imgui

from viewer.render.ink import BODY, SMALL, Ink
from viewer.render.page.banner import Banner
from viewer.render.rect import Rect
from viewer.render.theme import Colour, Theme, mix
from viewer.scene.pose import Pose
from viewer.scene.scene import Scene
from viewer.ui.state.action import Action
from viewer.ui.state.session import Session

CONTROL_HEIGHT = BODY + 8
Rgba = tuple[float, ...]
# Draws some marks that show the pose, such as a slider's knob and number.
Readout = Callable[[Ink, Pose], None]
_Value = TypeVar("_Value")
CLEAR = (0.0, 0.0, 0.0, 0.0)
_FOR_TOOLTIP = imgui.HoveredFlags_.for_tooltip.value
_SHADES = {"button": 0.16, "button_hovered": 0.26, "button_active": 0.36}


@lru_cache(maxsize=256)
def _style_colour(role: str, colour: Colour | Rgba) -> tuple[int, imgui.ImVec4]:
    return imgui.Col_[role].value, imgui.ImVec4(*(*colour, 1.0)[:4])


@contextmanager
def coloured(**roles: Colour | Rgba) -> Iterator[None]:
    """Override ImGui colours, named as in `imgui.Col_`."""
    for role, colour in roles.items():
        imgui.push_style_color(*_style_colour(role, colour))
    yield
    imgui.pop_style_color(len(roles))


@dataclass
class Memory:
    """What controls keep between frames: typed text, the scene as a drag found it, what is selected."""

    typed: dict[str, str] = field(default_factory=dict)
    drag_start: Scene | None = None
    matrix_draft: dict[tuple[int, int], float] = field(default_factory=dict)
    fold: str | None = None
    key: int = 0
    key_in_view: int = 0
    refocus: bool = False
    # What the caption on the screen says.
    banner: Banner | None = None
    # The side panel's readouts, each with its clip, and what goes on with a drag of one of their sliders.
    readouts: list[tuple[Rect, Readout]] = field(default_factory=list)
    slide: "Callable[[Ui], None] | None" = None
    # The lessons whose pictures have been made.
    covers: set[str] = field(default_factory=set)
    # The picture that a dialog wants to show, and the texture and size of the one that is ready.
    wanted_preview: Scene | None = None
    preview: tuple[int, tuple[int, int]] | None = None


@dataclass
class Ui:
    """One frame's controls. `places` says where each of them is by name, and `focused` has the keyboard.

    `held` is being dragged.
    """

    session: Session
    ink: Ink
    memory: Memory
    actions: Mapping[str, Action]
    places: dict[str, Rect] = field(default_factory=dict)
    focused: str | None = None
    held: str | None = None
    # Whether a control has a picture that turns with the camera.
    shows_camera: bool = False
    # Whether something has been left for a later frame.
    is_unfinished: bool = False

    @property
    def scene(self) -> Scene:
        return self.session.scene

    @property
    def theme(self) -> Theme:
        return self.ink.theme

    def at(self, x: float, y: float) -> "Ui":
        """Put the next control here."""
        imgui.set_cursor_screen_pos((x, y))
        return self

    def describe(self, name: str, tip: str) -> Rect:
        """Name the control just made, and give it its tooltip."""
        corner, size = imgui.get_item_rect_min(), imgui.get_item_rect_size()
        self.places[name] = Rect(corner.x, corner.y, size.x, size.y)
        if imgui.is_item_focused():
            self.focused = name
        wanted = imgui.is_item_hovered(_FOR_TOOLTIP) and not (
            imgui.is_item_active() or imgui.get_io().want_text_input
        )
        if wanted and imgui.begin_tooltip():
            imgui.push_text_wrap_pos(340)
            imgui.text_unformatted(tip)
            imgui.pop_text_wrap_pos()
            imgui.end_tooltip()
        return self.places[name]

    def readout(self, draw: Readout) -> None:
        """Draw it over the side panel once all edits are made, and again whenever the pose changes."""
        drawn = imgui.get_window_draw_list()
        low, high = drawn.get_clip_rect_min(), drawn.get_clip_rect_max()
        self.memory.readouts.append((Rect.between(low.x, low.y, high.x, high.y), draw))

    def cursor(self, height: float) -> Rect:
        """The rest of the current line."""
        at = imgui.get_cursor_screen_pos()
        return Rect(at.x, at.y, max(imgui.get_content_region_avail().x, 1.0), height)

    def reserve(self, rect: Rect) -> Rect:
        """Take up `rect`, and go on under it."""
        imgui.set_cursor_screen_pos((rect.x, rect.y))
        imgui.dummy((rect.width, rect.height))
        return rect

    def row(self, height: float) -> Rect:
        """A line to draw on with ink."""
        return self.reserve(self.cursor(height))

    def rule(self) -> None:
        self.ink.box(self.row(3).inset(top=1, bottom=1), self.theme.line, 0.6)

    def heading(
        self, title: str, aside: str = "", height: float = 20.0, colour: Colour | None = None
    ) -> Rect:
        row = self.row(height)
        self.ink.text(title, (row.x, row.centre[1]), colour, BODY + 1, bold=True, align=(0, 0.5))
        self.ink.text(aside, (row.right, row.centre[1] + 1), self.theme.muted, SMALL, align=(1, 0.5))
        return row

    def note(self, text: str, colour: Colour | None = None, size: float = SMALL) -> None:
        line = self.cursor(0)
        self.row(
            self.ink.text(text, (line.x, line.y), colour or self.theme.muted, size, wrap=line.width).height
        )

    def labelled(self, label: str, indent: float = 64.0, colour: Colour | None = None) -> Rect:
        """Start a line with a label. Returns the rest of it, where the next control goes."""
        row = self.cursor(CONTROL_HEIGHT)
        self.ink.text(
            label, (row.x, row.centre[1]), colour or self.theme.muted, bold=bool(colour), align=(0, 0.5)
        )
        imgui.set_cursor_screen_pos((row.x + indent, row.y))
        return row.inset(left=indent)

    def button(
        self,
        name: str,
        label: str,
        tip: str,
        width: float = 0.0,
        tint: Colour | None = None,
        enabled: bool = True,
    ) -> bool:
        """A `tint` marks a button that is switched on, or that should be tried first."""
        roles = {role: mix(self.theme.panel, tint, share) for role, share in _SHADES.items()} if tint else {}
        with coloured(text=tint or self.theme.text, **roles):
            # With a width given, the label is centred in all of it.
            imgui.push_style_var_x(
                imgui.StyleVar_.frame_padding, 0.0 if width else imgui.get_style().frame_padding.x
            )
            imgui.begin_disabled(not enabled)
            pressed = imgui.button(f"{label}###{name}", (width, 0))
            imgui.end_disabled()
            imgui.pop_style_var()
        self.describe(name, tip)
        return pressed

    def action(
        self, name: str, width: float = 0.0, tint: Colour | None = None, label: str | None = None
    ) -> None:
        action = self.actions[name]
        if self.button(name, action.title if label is None else label, action.tip, width, tint):
            with self.session.reporting():
                action.run(self.session)

    def menu(
        self,
        name: str,
        title: str,
        tip: str,
        colour: Rgba,
        width: float = 0.0,
        arrow: bool = False,
        tint: Colour | None = None,
    ) -> bool:
        """A button with a menu under it. If this returns True, add its items and call `imgui.end_popup`."""
        with coloured(button=colour):
            if self.button(name, title + "    " * arrow, tip, width, tint):
                imgui.open_popup(name)
        if arrow:
            self._arrow(self.places[name].inset(right=-2))
        imgui.same_line(0, 0)
        # On the right of the window it opens leftwards.
        button = self.places[name]
        leftwards = button.x > imgui.get_io().display_size.x / 2
        imgui.set_next_window_pos(
            (button.right if leftwards else button.x, button.bottom + 4), pivot=(leftwards, 0)
        )
        return imgui.begin_popup(name, imgui.WindowFlags_.no_move)

    @contextmanager
    def dialog(self, title: str, width: float) -> Iterator[float]:
        """A modal box in the middle of the window. Yields the width inside it."""
        display, f = imgui.get_io().display_size, imgui.WindowFlags_
        width = max(min(width, display.x - 60), 200.0)
        if not imgui.is_popup_open(title):
            imgui.open_popup(title)
        imgui.set_next_window_pos((display.x // 2, display.y // 2), imgui.Cond_.always, (0.5, 0.5))
        imgui.set_next_window_size((width + 40, 0))
        imgui.push_style_var(imgui.StyleVar_.window_padding, (20, 16))
        imgui.push_style_var(imgui.StyleVar_.window_rounding, 10.0)
        opened, _ = imgui.begin_popup_modal(
            title, None, f.no_title_bar | f.no_resize | f.no_move | f.no_saved_settings
        )
        imgui.pop_style_var(2)
        self.heading(title, height=28)
        yield width
        if opened:
            imgui.end_popup()

    def dialog_buttons(
        self, name: str, verb: str, tip: str, width: float, enabled: bool = True
    ) -> tuple[bool, bool]:
        """Whether the dialog was confirmed, and whether it was cancelled. No `verb`, no confirming."""
        line = self.cursor(0)
        imgui.set_cursor_screen_pos((line.x + width - (206 if verb else 100), line.y))
        cancelled = self.button(f"{name}/cancel", "Cancel", "Close this.  (Esc)", 100)
        imgui.same_line()
        confirmed = bool(verb) and self.button(f"{name}/confirm", verb, tip, 100, self.theme.accent, enabled)
        return confirmed, cancelled or imgui.is_key_pressed(imgui.Key.escape)

    def offer_height(self, words: str, width: float, size: float = SMALL) -> float:
        return self.ink.measure(words, size, wrap=width - 16)[1] + 8

    def offer(
        self,
        name: str,
        words: str,
        tip: str = "The text allows this reading too. Click to use it.",
        size: float = SMALL,
    ) -> bool:
        """A button for another way to read something. Its words may be anyone's, and wrap if need be."""
        line = self.cursor(0)
        width = min(self.ink.measure(words, size)[0] + 18, line.width)
        pressed = imgui.button(f"###{name}", (width, self.offer_height(words, line.width, size)))
        self.describe(name, tip)
        self.ink.text(words, (line.x + 8, line.y + 4), size=size, wrap=line.width - 16)
        return pressed

    def wide_button(self, name: str, words: str, tip: str, width: float) -> bool:
        """Its words may be anyone's, and are cut off at its end."""
        pressed = imgui.button(f"###{name}", (width, CONTROL_HEIGHT))
        self._cut_text(words, self.describe(name, tip).inset(left=9, right=6))
        return pressed

    def _cut_text(self, words: str, box: Rect) -> None:
        """ImGui's own labels would hide whatever follows ##."""
        if self.ink.measure(words)[0] > box.width:
            words = words[: int(box.width / 4)]
            while words and self.ink.measure(f"{words}…")[0] > box.width:
                words = words[:-1]
            words += "…"
        self.ink.text(words, (box.x, box.centre[1]), align=(0, 0.5))

    def listing(
        self, name: str, count: int, width: float, height: float, reveal: int | None = None
    ) -> Iterator[tuple[int, Rect]]:
        """A box that scrolls, to the line `reveal` if given. Yields each visible line's index and place."""
        height = max(min(height, imgui.get_io().display_size.y - 240), 40)
        imgui.begin_child(name, (width, height), imgui.ChildFlags_.borders | imgui.ChildFlags_.nav_flattened)
        if reveal is not None:
            imgui.set_scroll_y((reveal + 1) * imgui.get_text_line_height_with_spacing() - height / 2)
        clipper = imgui.ListClipper()
        clipper.begin(count)
        while clipper.step():
            for index in range(clipper.display_start, clipper.display_end):
                yield index, self.cursor(BODY)
        imgui.end_child()

    def switch(self, name: str, label: str, tip: str, on: bool) -> bool:
        """A checkbox. Returns its new state."""
        imgui.push_style_var(imgui.StyleVar_.frame_padding, (0, 0))
        imgui.push_style_var(imgui.StyleVar_.frame_rounding, 4.0)
        imgui.push_style_var(imgui.StyleVar_.frame_border_size, 1.0)
        with coloured(border=mix(self.theme.line, self.theme.muted, 0.4)):
            _, on = imgui.checkbox(f"{label}###{name}", on)
        imgui.pop_style_var(3)
        self.describe(name, tip)
        return on

    def choice(
        self,
        name: str,
        shown: str,
        tip: str,
        options: Sequence[tuple[str, str]],
        width: float,
        footer: Callable[[], None] = lambda: None,
    ) -> int | None:
        """A drop-down list of (label, tooltip). Returns the index of the one just picked."""
        picked = None
        imgui.set_next_item_width(width)
        flags = imgui.ComboFlags_.height_largest | imgui.ComboFlags_.no_arrow_button
        opened = imgui.begin_combo(f"##{name}", "", flags)
        if opened:
            for index, (label, summary) in enumerate(options):
                at, size = self.cursor(0), (self.ink.measure(label)[0], 0)
                spanning = imgui.internal.SelectableFlagsPrivate_.span_avail_width.value
                if imgui.selectable(f"##{index}", label == shown, spanning, size)[0]:
                    picked = index
                if label == shown:
                    imgui.set_item_default_focus()
                self.ink.text(label, (at.x, at.y))
                self.describe(f"{name}/{label}", summary)
            footer()
            imgui.end_combo()
        box = self.describe(name, tip)
        self._cut_text(shown, box.inset(left=9, right=18))
        self._arrow(box)
        return picked

    def pick(
        self, name: str, now: _Value, options: Mapping[_Value, tuple[str, str]], width: float, tip: str = ""
    ) -> _Value:
        """A `choice` among values. Returns the one in force, changed or not."""
        picked = self.choice(name, options[now][0], tip or options[now][1], list(options.values()), width)
        return now if picked is None else list(options)[picked]

    def _arrow(self, box: Rect) -> None:
        x, y = box.right - 13, box.centre[1]
        self.ink.polygon([(x - 4, y - 2), (x + 4, y - 2), (x, y + 3)], self.theme.muted)
