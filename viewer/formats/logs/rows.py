"""The chosen columns of every row, as numbers. NumPy parses a clean chunk, and Python any other."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from viewer.formats.files import Progress
from viewer.formats.logs import source
from viewer.formats.logs.cells import COMMENT
from viewer.formats.logs.layout import Layout
from viewer.rotations.arrays import Array

# Reads the cells of a column that are not plain numbers. It gives NaN for one that it cannot read.
Converter = Callable[[str], float]


@dataclass(frozen=True, eq=False)
class Rows:
    """Every line that is neither blank nor a comment. What could not be read is NaN."""

    values: Array
    # Counted from 1.
    lines: NDArray[np.int32]
    # Whether the file stops in one of the chosen cells, which may then have lost its last digits.
    open_ended: bool


def read_rows(
    log: source.Source,
    layout: Layout,
    columns: tuple[int, ...],
    converters: dict[int, Converter],
    progress: Progress,
) -> Rows:
    blocks, numbers, line = [np.empty((0, len(columns)))], [np.empty(0, np.int32)], layout.body + 1
    tail = ""
    for text, share in log.chunks(layout.body):
        lines = text.removesuffix("\n").split("\n")
        if line + len(lines) - 1 > source.MAX_LINES:
            raise source.too_long()
        places = [index for index, row in enumerate(lines) if row] if "" in lines else range(len(lines))
        block = _parse_clean(layout, text, len(places), columns, converters)
        if block is None:
            block, places = _parse_any(layout, lines, columns, converters)
        blocks.append(block)
        numbers.append(np.array(places, np.int32) + line)
        line += len(lines)
        tail = (tail + text)[-source.CHUNK :]
        progress(share)

    values, line_numbers = np.concatenate(blocks), np.concatenate(numbers)
    open_ended = False
    if len(values) and line_numbers[-1] == line - 1 and not tail.endswith("\n"):
        *before, last = (layout.dialect.split(row) for row in tail.split("\n")[-20:] if row.strip())
        open_ended = len(last) - 1 in columns
        if _is_cut(layout, before, last, open_ended):
            values[-1] = math.nan
    return Rows(values, line_numbers, open_ended)


def _parse_clean(
    layout: Layout, text: str, count: int, columns: tuple[int, ...], converters: dict[int, Converter]
) -> Array | None:
    """None unless each of the `count` lines has the usual cells, and plain numbers in the chosen ones."""
    separator = layout.dialect.separator
    cells = text.count(separator) + count if separator else len(text.split())
    if not text.strip() or (layout.regular and cells != count * layout.width):
        return None
    if any(mark in text for mark in "#%/") and re.search(r'(?m)^[ \t"]*(?:[#%]|//)', text):
        return None
    if layout.dialect.decimal_comma and separator != ",":
        # A point may be between thousands here, so it must not pass for a decimal one.
        text = text.replace(".", "'").replace(",", ".")
    lines = text.split("\n")
    try:
        block = np.loadtxt(
            lines,
            delimiter=separator,
            usecols=columns,
            converters=dict(converters.items()),
            comments=None,
            quotechar='"',
            ndmin=2,
        )
    except ValueError:
        return None
    return block if len(block) == count else None


def _parse_any(
    layout: Layout, lines: list[str], columns: tuple[int, ...], converters: dict[int, Converter]
) -> tuple[Array, list[int]]:
    dialect, last = layout.dialect, max(columns)
    widest = max(layout.width, len(layout.names))
    rows, places = [], []
    unread = [""] * (last + 1)
    for place, line in enumerate(lines):
        if not line[:1].isdigit() and (not line.strip(' \t,;|"\0\xa0') or COMMENT.match(line)):
            continue
        cells = dialect.split(line)
        if len(cells) <= last:
            cells = unread
        elif len(cells) != layout.width and layout.regular:
            # Two rows run together, or one that has lost cells, would put numbers under the wrong names.
            short = len(cells) < min(layout.width, len(layout.names))
            merged = len(cells) > widest and any(map(dialect.is_number, cells[widest:]))
            if merged or (short and not dialect.separator):
                cells = unread
        rows.append(cells)
        places.append(place)
    block = np.empty((len(rows), len(columns)))
    for index, column in enumerate(columns):
        convert = converters.get(column, dialect.number)
        block[:, index] = [convert(cells[column]) for cells in rows]
    return block, places


def _is_cut(layout: Layout, before: list[list[str]], last: list[str], open_ended: bool) -> bool:
    """Whether a last line with no line end has fewer cells, or fewer decimals, than all those before it."""
    whole = [row for row in before if len(row) == layout.width]
    if whole and len(last) < min(
        max(i for i, cell in enumerate(["0", *row]) if cell.strip()) for row in whole
    ):
        return True

    def decimals(row: list[str]) -> str:
        return "".join(re.findall(r"[.,](\d*)", row[len(last) - 1])[-1:])

    earlier = [decimals(row) for row in whole if len(row) >= len(last)]
    # A spreadsheet drops trailing zeros, so only a writer that keeps them has a fixed count of decimals.
    fixed = len(set(map(len, earlier))) == 1 and any(digits.endswith("0") for digits in earlier)
    return open_ended and fixed and len(decimals(last)) < len(earlier[0])
