"""The modes, and what can be switched on in each."""

from dataclasses import dataclass
from typing import Any, Literal, TypeAlias, get_args

Mode: TypeAlias = Literal[
    "explore", "compare", "track", "identify", "chain", "calculator", "drift", "practice"
]
MODES: tuple[Mode, ...] = get_args(Mode)


@dataclass(frozen=True)
class Layer:
    """In the `handy` modes its switch is over the figure. One that `tells` hides while a question is open.

    It `needs` a motion, a log, or a motion that is no log.
    """

    modes: tuple[Mode, ...]
    title: str
    summary: str
    handy: tuple[Mode, ...] = ()
    tells: bool = False
    needs: Literal["", "motion", "log", "no log"] = ""


def _layer(modes: str, title: str, summary: str, tells: bool = False, needs: Any = "") -> Layer:
    """A star after a mode makes the layer handy there, and "all" is every mode."""
    words = modes.split()
    handy = tuple(mode for mode in MODES if f"{mode}*" in words)
    usable = tuple(mode for mode in MODES if mode in words or mode in handy or "all" in words)
    return Layer(usable, title, summary, handy, tells, needs)


_MOVING = "explore compare track chain calculator"
LAYERS = {
    "gimbal": _layer("explore*", "Gimbal", "The three rings, one for each Euler angle."),
    "trails": _layer(
        "compare* track* chain* calculator*",
        "Trails",
        "Paths of the nose and right wingtip, marked at equal times.",
        True,
    ),
    "ghosts": _layer(
        "compare* identify* chain* calculator*",
        "Ghosts",
        "Faint airplanes at the poses that are being compared.",
    ),
    "rings": _layer("compare* track* chain*", "Rings", "The gimbal, following each airplane."),
    "body-axes": _layer(
        "all explore* identify* drift* practice*",
        "Body axes",
        "The airplane’s own x, y and z, as in the matrix.",
    ),
    "world-axes": _layer(
        "all explore* chain* practice*", "World axes", "The fixed x, y and z of this convention."
    ),
    "rotation-axis": _layer("explore*", "Rotation axis", "The one axis and angle that give this pose."),
    "path-axis": _layer("compare", "Axis from A", "The one axis and angle from A to the airplane.", True),
    "turn-axis": _layer("chain calculator*", "Turn axis", "The axis and angle of the turn being made."),
    "probe": _layer("explore", "Probe point", "A point carried by q p q*, with the numbers at each stage."),
    "target": _layer("explore", "Target", "A direction in the world, and how far the probe is from it."),
    "cosines": _layer("explore", "Direction cosines", "Each matrix entry as the cosine of an angle."),
    "space": _layer(
        f"{_MOVING} compare*", "Rotation space", "The ball of rotation vectors, with q and −q.", True
    ),
    "arc": _layer(
        "explore compare calculator", "Slerp plane", "The great circle of the quaternions, with the weights."
    ),
    "plot": _layer("compare track", "Speed graph", "The graph of angular speed.", True),
    "angle-plot": _layer(_MOVING, "Angle graph", "The Euler angles along the motion.", True, "no log"),
    "log-plot": _layer("track", "Angle graph", "The log’s Euler angles, with what was found.", True, "log"),
    "rate-plot": _layer(
        _MOVING, "Rate graph", "How fast each Euler angle changes along the motion.", True, "motion"
    ),
    "quat-plot": _layer(_MOVING, "Quaternion graph", "The four components along the motion.", True, "motion"),
    "gap-plot": _layer(
        "compare track chain",
        "Gap graph",
        "The angle between the first airplane and the next.",
        True,
        "no log",
    ),
    "drift-plot": _layer("drift*", "Error graph", "How far each has crept from a rotation.", True),
    "unwrap": _layer("track*", "Unwrap", "Let the graphed angles run on past ±180°.", needs="log"),
    "product": _layer("chain calculator", "Working", "The product or the result, written out.", True),
    "checks": _layer(
        "explore compare chain drift*", "Checks", "The six constraints on a matrix, and its determinant."
    ),
    "forms": _layer("explore", "Four forms", "This pose in each form, with what the form costs."),
    "card": _layer(
        "explore compare track identify chain calculator drift",
        "Numbers card",
        "The angles, the quaternion and the matrix, in the figure.",
    ),
    "ground": _layer("all", "Ground", "The compass disc and the shadow."),
    "labels": _layer("all", "Labels", "The names on rings, axes and ghosts."),
    "captions": _layer("all", "Captions", "Titles and sentences."),
    "thick": _layer("all", "Thick lines", "Heavier lines and arrows, for the back of a room."),
}
FIRST_LAYERS = frozenset(
    {
        "gimbal",
        "trails",
        "ghosts",
        "turn-axis",
        "plot",
        "log-plot",
        "drift-plot",
        "product",
        "ground",
        "labels",
        "captions",
    }
)
