"""ImGui's look, from a theme."""

from imgui_bundle import imgui

from viewer.render.ink import BODY, packed
from viewer.render.theme import Colour, Theme, mix


def apply_style(theme: Theme) -> None:
    style = imgui.get_style()
    # Each ImGui context has a style of its own, so the style itself says whether it has been set.
    if packed(theme.panel) == imgui.get_color_u32(imgui.Col_.window_bg):
        return
    style.font_size_base = BODY
    style.window_padding = imgui.ImVec2(10, 8)
    style.frame_padding = imgui.ImVec2(9, 4)
    style.item_spacing = imgui.ImVec2(6, 6)
    style.frame_rounding = style.grab_rounding = 5
    style.popup_rounding = style.scrollbar_rounding = 6
    style.scrollbar_size = 10
    style.disabled_alpha = 0.45

    hovered, pressed = mix(theme.control, theme.text, 0.1), mix(theme.control, theme.text, 0.2)
    colours: dict[tuple[str, ...], Colour] = {
        ("text", "input_text_cursor"): theme.text,
        ("text_disabled",): theme.muted,
        ("window_bg", "menu_bar_bg", "scrollbar_bg"): theme.panel,
        ("popup_bg",): mix(theme.panel, theme.control, 0.35),
        ("border", "separator", "scrollbar_grab", "table_border_light", "table_border_strong"): theme.line,
        ("frame_bg", "button", "header", "checkbox_selected_bg", "table_header_bg"): theme.control,
        ("frame_bg_hovered", "button_hovered", "header_hovered", "scrollbar_grab_hovered"): hovered,
        ("frame_bg_active", "button_active", "header_active", "scrollbar_grab_active"): pressed,
        ("check_mark", "nav_cursor", "text_link"): theme.accent,
        ("text_selected_bg",): mix(theme.control, theme.axes[2], 0.4),
    }
    style.set_color_(imgui.Col_.modal_window_dim_bg, (0.0, 0.0, 0.0, 0.45))
    for roles, colour in colours.items():
        for role in roles:
            style.set_color_(imgui.Col_[role], (*colour, 1.0))
