"""What the File menu does. The dialogs are loaded when first needed, which keeps start-up short."""

from functools import partial
from pathlib import Path

from viewer.formats.scene_file import open_document, save_scene
from viewer.scene.lesson import Lesson
from viewer.ui import stepping
from viewer.ui.session import Session


def open_file(session: Session, path: Path) -> None:
    """Undo brings back what was on screen."""
    document = open_document(path)
    if isinstance(document, Lesson):
        stepping.show_step(session, document, 0)
        return
    session.show(document)
    session.file = path
    session.say(f"Opened {path}")


def _save(session: Session, path: Path) -> None:
    save_scene(session.scene, path)
    session.file = path
    session.say(f"Saved {path}")


def ask_to_open(session: Session) -> None:
    from viewer.ui.file_dialog import FileDialog

    session.dialog = FileDialog(
        "Open a scene, a lesson or a picture", False, (".toml", ".png"), partial(open_file, session)
    )


def ask_to_save(session: Session) -> None:
    from viewer.ui.file_dialog import FileDialog

    name = f"{session.file.stem if session.file else 'scene'}.toml"
    session.dialog = FileDialog("Save the scene", True, (".toml",), partial(_save, session), name)


def ask_to_export(session: Session) -> None:
    from viewer.ui.export_dialog import ExportDialog

    if session.job:
        session.say("An export is running. Wait for it, or cancel it.", is_error=True)
    else:
        session.change(playback=session.scene.playback.scrubbed(session.scene.playback.t))
        session.dialog = ExportDialog()
