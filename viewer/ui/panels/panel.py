"""What shared code may ask of a mode's part of the window."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from viewer.render.rect import Rect
from viewer.render.stage.view import Handle, View
from viewer.rotations.arrays import Array
from viewer.scene.scene import Scene
from viewer.ui.state.action import Action
from viewer.ui.state.session import Session
from viewer.ui.widgets.controls import Ui

# A drag takes the scene and the pointer's last and new place, and gives the new scene.
Drag = Callable[[Scene, Array, Array], Scene]
ORBIT_HINT = "drag to orbit  ·  scroll to zoom"


@dataclass(frozen=True)
class Panel:
    """Its `parts` are drawn one under another. It is reached by its `key` or through a `tab`."""

    title: str
    summary: str
    parts: tuple[Callable[[Ui], None], ...]
    hint: str
    key: str = ""
    tab: Literal["own", "tools", "lessons"] = "own"
    enter: Callable[[Session], None] | None = None
    actions: Mapping[str, Action] = field(default_factory=dict)
    # Whether it stays in projector mode.
    is_projected: Callable[[Scene], bool] = lambda _: False
    # The height of a drawer under it, and that drawer.
    drawer: tuple[Callable[[Ui, Rect], float], Callable[[Ui, Rect], None]] | None = None
    # For one whose parts show the pose only in readouts: the part of its drawer that shows it otherwise.
    follow: Callable[[Ui, Rect], None] | None = None
    # What the pointer would take hold of in a view, and how that is dragged.
    grip: Callable[[View, Array], tuple[Handle, Drag] | None] | None = None
    # The pointer is over a view, and has perhaps just clicked it.
    hover: Callable[[Ui, View, bool], None] | None = None
    # Notches of the wheel over a graph, at this t. None leaves them to the camera.
    zoom_time: Callable[[Scene, float, float], Scene | None] = lambda *_: None
