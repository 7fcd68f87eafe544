"""A log as lines of text, however it was saved, and the limits on its size."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from viewer.formats.files import encoding_of

MAX_LINES = 5_000_000
MAX_BYTES = 2_000_000_000
# Characters at a time. Parsing this many takes a few milliseconds, so other threads are not kept waiting.
CHUNK = 131_072
_HEAD_BYTES = 1_048_576
_PACKED = {
    b"PK\x03\x04": "a workbook or a ZIP archive: save or unpack the table as CSV",
    b"\xd0\xcf\x11\xe0": "a workbook: save the table as CSV",
    b"\x1f\x8b": "compressed: unpack it first",
    b"ULog\x01": "a binary PX4 log: convert it with ulog2csv",
    b"#ROSBAG": "a ROS bag: export the topic with `rostopic echo -p`",
}


def too_long() -> ValueError:
    return ValueError(f"it has more than {MAX_LINES:,} lines, which is the limit: split it or thin it out")


class Source:
    """`head` is the first lines. `chunks` gives the whole text, with every line end as a line feed."""

    def __init__(self, stream: BinaryIO, size: int) -> None:
        start = stream.read(_HEAD_BYTES)
        for mark, what in _PACKED.items():
            if start.startswith(mark):
                raise ValueError(f"it is {what}")
        if _has_too_many_lines(start, stream, size):
            raise too_long()
        stream.seek(0)
        self._stream, self._size = stream, size
        self._text = io.TextIOWrapper(stream, encoding_of(start), errors="replace")
        self.head = self._read(_HEAD_BYTES).split("\n")

    def _read(self, characters: int) -> str:
        # Files that were joined have a byte-order mark at each joint, and DOS ends one with Ctrl+Z.
        text = self._text.read(characters) + self._text.readline(_HEAD_BYTES)
        return text.replace("\ufeff", "").replace("\x1a", "")

    def chunks(self, first_line: int) -> Iterator[tuple[str, float]]:
        """Whole lines from index `first_line` on, each batch with the share of the file read so far."""
        self._text.seek(0)
        for _ in range(first_line):
            self._text.readline()
        while text := self._read(CHUNK):
            yield text, min(self._stream.tell() / max(self._size, 1), 1.0)


@contextmanager
def open_source(path: Path) -> Iterator[Source]:
    size = path.stat().st_size
    if not path.is_file():
        raise ValueError("it is a folder or a device, not a file")
    if size > MAX_BYTES:
        raise ValueError(f"it is larger than {MAX_BYTES / 1e9:g} GB, which is the limit: split it")
    with path.open("rb") as stream:
        yield Source(stream, size)


def _has_too_many_lines(start: bytes, stream: BinaryIO, size: int) -> bool:
    """Counted only where the start of the file suggests it, and only as far as the limit."""
    end = b"\n" if b"\n" in start else b"\r"
    lines = start.count(end)
    if lines * size < MAX_LINES * len(start):
        return False
    while lines <= MAX_LINES and (block := stream.read(_HEAD_BYTES)):
        lines += block.count(end)
    return lines > MAX_LINES
