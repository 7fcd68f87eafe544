"""Logs of orientations, read by general rules on names and values.

`source` decodes the file, and `layout` finds its table and `header`. `columns` picks the rotation by the
vocabulary in `names`, and `meaning` settles the convention. `rows` parses the numbers, which `attitudes`
makes into quaternions and `timing` into seconds. `reader` runs these in turn.
"""

from viewer.formats.logs.question import UndecidedError
from viewer.formats.logs.reader import read_log
from viewer.formats.logs.writer import write_log

__all__ = ["UndecidedError", "read_log", "write_log"]
