"""What the window and `render` show, and how: their shared options, and the scene that those describe."""

import re
from dataclasses import replace
from pathlib import Path

from viewer.cli import options
from viewer.cli.options import Arguments, Parser
from viewer.formats.choices import chosen_methods, with_look
from viewer.formats.numbers import read_number
from viewer.scene.camera import VIEWS
from viewer.scene.layers import LAYERS
from viewer.scene.lesson import Lesson
from viewer.scene.scene import Scene


def add_subject(parser: Parser) -> None:
    parser.add_argument(
        "file", nargs="?", metavar="FILE", type=Path, help="a scene, a lesson, or a PNG that gimbalview made"
    )
    subject = parser.add_mutually_exclusive_group()
    subject.add_argument("--rotation", metavar="R", help="show this rotation")
    subject.add_argument("--compare", nargs=2, metavar=("A", "B"), help="race from rotation A to rotation B")
    subject.add_argument("--lesson", metavar="NAME", help="one from `gimbalview lessons`, or a lesson file")
    parser.add_argument("--step", metavar="N", type=int, help="the lesson's step, from 1 (default: 1)")
    parser.add_argument("--size", metavar="WxH", help="such as 1280x720")
    look = parser.add_argument_group("how it looks")
    look.add_argument("--view", help=f"{', '.join(VIEWS)}, or BEARING,ELEVATION in degrees")
    look.add_argument("--zoom", metavar="Z", help="1 fits the view")
    look.add_argument("--projection", choices=("perspective", "orthographic"), help="(default: perspective)")
    look.add_argument("--theme", choices=("dark", "light"), help="(default: dark)")
    look.add_argument(
        "--show", metavar="L,L", action="append", default=[], help=f"layers: {', '.join(LAYERS)}"
    )
    look.add_argument("--hide", metavar="L,L", action="append", default=[], help="layers to leave out")


def size_of(args: Arguments) -> tuple[int, int] | None:
    if args.size is None:
        return None
    match = re.fullmatch(r"([0-9]{1,9})[x×]([0-9]{1,9})", args.size.strip().lower())
    if not match:
        raise ValueError(f"--size takes a width and a height, such as 1280x720, not {args.size!r}")
    return int(match[1]), int(match[2])


def _opened(args: Arguments, start: Scene, live: bool) -> Scene:
    """The file or the lesson that is named, or else `start`."""
    if args.file is not None and args.lesson is not None:
        raise ValueError("give a file or --lesson, not both")
    document: Scene | Lesson = start
    if args.file is not None:
        from viewer.formats.scene_file import open_document

        document = open_document(args.file)
    elif args.lesson is not None:
        from viewer.formats.lesson_file import find_lesson

        document = find_lesson(args.lesson)
    if isinstance(document, Lesson):
        step = 0 if args.step is None else args.step - 1
        return replace(document.opened(step), theme=start.theme) if live else document.still(step)
    if args.step is not None:
        raise ValueError("--step belongs to a lesson: name one with --lesson")
    return document


def scene_of(
    args: Arguments, start: Scene, *, live: bool, racing: bool, methods: str | None = None
) -> tuple[Scene, list[str]]:
    """What the options describe, for a `live` window or a picture; and how each rotation text was read.

    With `racing`, a scene that has no motion of its own shows its race.
    """
    start = _opened(args, start, live)
    convention = options.convention_of(args, start.convention)
    scene = start.with_convention(convention)
    texts = (
        dict(zip("AB", args.compare or (), strict=False))
        if args.rotation is None
        else {"--rotation": args.rotation}
    )
    readings, remarks = options.read_named(texts, convention)
    poses = [reading.pose for reading in readings]
    if poses:
        scene = scene.with_race(*poses) if args.compare else scene.with_pose(*poses)
    if methods is not None or (racing and not (scene.has_timeline or scene.lesson)):
        scene = scene.with_mode("compare")
    if methods is not None:
        scene = replace(scene, race=replace(scene.race, methods=chosen_methods(methods)))
    scene = with_look(
        scene,
        view=args.view,
        zoom=None if args.zoom is None else read_number(args.zoom),
        projection=args.projection,
        theme=args.theme,
        show=",".join(args.show) or (),
        hide=",".join(args.hide) or (),
    )
    return scene, remarks
