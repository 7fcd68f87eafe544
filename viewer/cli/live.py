"""`gimbalview live`: the window, following a sensor."""

from contextlib import ExitStack
from pathlib import Path

from viewer.cli import options, scene_arguments, stopping
from viewer.cli.log_options import add_log_options, options_of
from viewer.cli.options import Arguments, Parser
from viewer.errors import graphics_libraries, printable
from viewer.formats.convention_options import chosen_convention
from viewer.formats.opening import with_live
from viewer.rotations.conventions import find_preset
from viewer.scene.output import check_size

SUMMARY = "Follow a sensor as it turns, from a serial port, a pipe, a growing file or UDP."
EXAMPLES = """examples:
  gimbalview live /dev/ttyUSB0 --record flight.csv
  gimbalview live COM3 --baud 9600 --quat-order wxyz
  python sensor.py | gimbalview live -
  gimbalview live growing.csv
  gimbalview live udp:5005            from this computer only
  gimbalview live udp:0.0.0.0:5005    from any computer that can reach this one
"""


def configure(parser: Parser) -> None:
    text = "a serial port, a file, `-` for standard input, udp:PORT or udp:ADDRESS:PORT (default: choose)"
    parser.add_argument("source", nargs="?", metavar="SOURCE", help=text)
    parser.add_argument("--record", metavar="OUT.csv", type=Path, help="write every sample to this new log")
    parser.add_argument("--baud", metavar="N", type=int, help="the speed of a serial port (default: 115200)")
    parser.add_argument("--ports", action="store_true", help="list the serial ports, and open no window")
    parser.add_argument("--title", metavar="TEXT", help="what to call the source in the window")
    scene_arguments.add_look(parser)
    add_log_options(parser, second=False)


def _list_ports() -> int:
    from viewer.formats.live.sources import serial_ports

    ports = serial_ports()
    for name, description in ports.items():
        print(f"{name:24} {description}".rstrip())
    options.remark([] if ports else ["No serial port was found."])
    return 0


def _check(args: Arguments) -> None:
    """All that can be refused before a port is opened, which may reset the board on it."""
    if args.source is None and (args.record or args.baud or args.title or options_of(args).given):
        raise ValueError("these options describe a source: name one as SOURCE (see `gimbalview live --help`)")
    if args.record and args.record.suffix.lower() != ".csv":
        raise ValueError(f"a recording is a CSV file, so its name must end in .csv, unlike {args.record}")
    if args.convention:
        find_preset(args.convention)
    if args.convention or (args.world and args.body):
        options.convention_of(args)
    elif args.sequence:
        chosen_convention(None, sequence=args.sequence)


def run(args: Arguments) -> int:
    if args.ports:
        return _list_ports()
    from viewer.formats.live.recorder import Recorder
    from viewer.formats.live.sources import open_source
    from viewer.formats.scenes.settings import LARGEST_WINDOW, load_settings

    _check(args)
    reading = options_of(args)
    if size := scene_arguments.size_of(args):
        check_size(size, LARGEST_WINDOW)
    settings, problem = load_settings()
    remarks = [problem] if problem else []
    scene = scene_arguments.with_model(with_live(settings.scene), args.model, args, remarks)
    scene = scene_arguments.with_look_of(scene, args)
    with ExitStack() as undo:
        if recorder := Recorder(args.record) if args.record else None:
            undo.callback(recorder.close)
        if source := None if args.source is None else open_source(args.source, args.baud):
            undo.callback(source.close)
            source.title = printable(args.title or source.title)
        with graphics_libraries():
            from viewer.ui.shell.desktop import open_window_for

            window = open_window_for(scene, size or settings.window_size)
            from viewer.ui.commands import live
            from viewer.ui.shell.window import App
        app = App(window, scene)
        # From here on the window closes them.
        undo.pop_all()
    app.resume(settings, has_given_size=bool(size))
    session = app.interface.session
    if source:
        live.follow(session, source, reading, recorder)
        options.remark([f"Following {source.title}."])
    if remarks:
        session.say(" ".join(remarks), is_error=bool(problem))
        options.remark(remarks)
    app.run(stopping.check)
    if session.link and (failure := session.link.feed.status.failure):
        raise ValueError(failure)
    return 0
