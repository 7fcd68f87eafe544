"""`gimbalview` with no command: the window."""

from dataclasses import replace

from viewer.cli import options, scene_arguments, stopping
from viewer.cli.options import Arguments, Parser
from viewer.errors import graphics_libraries
from viewer.formats.opening import kind_of
from viewer.scene.output import check_size
from viewer.scene.scene import Scene

SUMMARY = "See 3D rotations. With no command, open the window."
EXAMPLES = f"""{options.GRAMMAR}
examples:
  gimbalview --rotation "euler 40 -90 20"
  gimbalview --compare "euler -170 0 0" "euler 170 0 0" --play
  gimbalview --lesson gimbal-lock --projector
  gimbalview flight.csv --model drone.glb
  gimbalview figure.png
"""


def configure(parser: Parser) -> None:
    scene_arguments.add_subject(parser)
    parser.add_argument("--play", action="store_true", help="start with the motion playing")
    parser.add_argument("--projector", action="store_true", help="start in projector mode")


def run(args: Arguments) -> int:
    from viewer.formats.scenes.settings import LARGEST_WINDOW, load_settings

    if args.play and args.rotation:
        raise ValueError("--play plays a race, and --rotation is one pose: use --compare A B")
    if size := scene_arguments.size_of(args):
        check_size(size, LARGEST_WINDOW)
    settings, problem = load_settings()
    # Rotation text must mean the same every time, so the last convention does not apply to it.
    given = args.rotation is not None or args.compare
    last = settings.scene if args.file is None else settings.scene.own
    scene, remarks = scene_arguments.scene_of(
        args, Scene(theme=last.theme) if given else last, live=True, racing=args.play
    )
    if args.play and not (scene := scene.answered()).playback.playing:
        scene = scene.timed(scene.playback.toggled())
    with graphics_libraries():
        from viewer.ui.shell.desktop import open_window_for

        window = open_window_for(scene, size or settings.window_size)
        from viewer.ui.commands.file_actions import open_log
        from viewer.ui.shell.window import App
    # A log that could not be read at once is read by the window, which can show progress and ask.
    unread = scene.log and scene.log.is_waiting and args.file and kind_of(args.file) == "log"
    log = scene.log if unread else None
    app = App(window, replace(scene, log=None) if log else scene)
    app.resume(settings, has_given_size=bool(size))
    session = app.interface.session
    if log:
        open_log(session, log)
    session.file = None if scene.lesson else args.file
    session.projecting = args.projector
    if args.file and not log:
        session.remember(args.file)
    if problem or remarks:
        session.say(problem or " ".join(remarks), is_error=bool(problem))
    options.remark([problem, *remarks] if problem else remarks)
    app.run(stopping.check)
    return 0
