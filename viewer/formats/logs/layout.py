"""Where a log's table starts, how its cells are separated, and what its columns are called."""

import re
from collections import Counter
from dataclasses import dataclass

import numpy as np

from viewer.formats.logs import names
from viewer.formats.logs.cells import COMMENT, Dialect, is_missing, uses_decimal_comma
from viewer.formats.logs.header import FEWEST, MAX_COLUMNS, find_header, is_words, matched
from viewer.formats.logs.stamps import is_stamp
from viewer.rotations.arrays import Array

_SEPARATORS = ("\t", ";", ",", "|", None)
_SAMPLE_ROWS, _SAMPLE_CELLS = 300, 20_000


@dataclass(frozen=True, eq=False)
class Layout:
    dialect: Dialect
    # As the file has them: empty where it has none.
    names: tuple[str, ...]
    # Unique, and a column's number where it has no name.
    labels: tuple[str, ...]
    # The index of the first line after the header, and the text before the first row.
    body: int
    preamble: str
    # The usual count of cells in a row, and whether nearly every row has it.
    width: int
    regular: bool
    # Rows from the start of the table, as text and as numbers.
    cells: list[list[str]]
    sample: Array
    notes: tuple[str, ...]

    def find(self, given: str) -> int | None:
        """A column by label, in any letter case, or by its number from 1."""
        if given in self.labels:
            return self.labels.index(given)
        if re.fullmatch(r"[0-9]{1,6}", given.strip()):
            return int(given) - 1 if 1 <= int(given) <= len(self.labels) else None
        for spell in (names.plain, lambda name: re.split(r" ?[(\[]", names.plain(name))[0]):
            found = [index for index, label in enumerate(self.labels) if spell(label) == names.plain(given)]
            if len(found) == 1:
                return found[0]
        return None

    def labelled(self, columns: tuple[int, ...]) -> tuple[str, ...]:
        return tuple(self.labels[column] for column in columns)


def find_layout(head: list[str]) -> Layout:
    lines = [(index, line) for index, line in enumerate(head) if line.strip(' \t,;|"')]
    if not lines:
        raise ValueError("it is empty")
    live = [(index, line) for index, line in lines if not COMMENT.match(line)]
    trial = _spread([line for _, line in live if re.search(r"\d", line)], 30)
    separator = max(_SEPARATORS, key=lambda mark: _numbers_in(Dialect(mark), trial))
    trial_rows = [Dialect(separator).split(line) for line in trial]
    if max(map(len, trial_rows), default=0) > MAX_COLUMNS:
        raise ValueError(
            f"it has more than {MAX_COLUMNS:,} columns, which is the limit: keep one row a sample"
        )
    dialect = Dialect(separator, uses_decimal_comma([cell for row in trial_rows for cell in row]))
    trial_rows = [row for row in trial_rows if sum(map(dialect.is_number, row)) >= FEWEST]
    if not trial_rows:
        raise ValueError(
            "it has no rows of numbers: a log is a text table with a quaternion, "
            "three Euler angles or a matrix on each line"
        )
    width = Counter(map(len, reversed(trial_rows))).most_common(1)[0][0]
    first = _first_row(dialect, live, trial_rows)
    above = [entry for entry in lines if entry[0] < first]
    # Rows from before the sensor had a fix start with their time like any other, and are no header.
    early = {index for index, line in above if _starts_as_a_row(dialect, line)}
    header, body = find_header(dialect, [entry for entry in above if entry[0] not in early], width)

    table = [line for index, line in live if index >= first]
    rows = [dialect.split(line) for line in _spread(table, max(min(_SAMPLE_ROWS, _SAMPLE_CELLS // width), 8))]
    header, notes = matched(dialect, header, next((row for row in rows if len(row) == width), rows[0]))
    count = max(width, len(header))
    header += [""] * (count - len(header))
    while (
        count > FEWEST
        and not header[count - 1]
        and not any("".join(row[count - 1 :]).strip() for row in rows)
    ):
        count -= 1
    cells = [[cell.strip() for cell in (row + [""] * count)[:count]] for row in rows]
    return Layout(
        dialect=dialect,
        names=tuple(header[:count]),
        labels=_labels(header[:count]),
        body=min(early, default=first) if body is None else body,
        notes=notes,
        preamble="\n".join(line[:2000] for line in head[:first][:200]),
        width=width,
        regular=sum(len(row) == width for row in rows) >= 0.6 * len(rows),
        cells=cells,
        sample=np.array([[dialect.number(cell) for cell in row] for row in cells]),
    )


def _spread(lines: list[str], count: int) -> list[str]:
    """The first lines, where a header would be, and some from all the rest."""
    half = count // 2
    return lines[:half] + lines[half :: max(len(lines) // half, 1)]


def _numbers_in(dialect: Dialect, lines: list[str]) -> float:
    counts = [sum(map(dialect.is_number, dialect.split(line)[:200])) for line in lines]
    # Spaces also split a cell of free text, and may find a stray number there.
    return sum(count for count in counts if count >= FEWEST) * (1.0 if dialect.separator else 0.8)


def _starts_as_a_row(dialect: Dialect, line: str) -> bool:
    return not COMMENT.match(line) and any(
        dialect.is_number(cell) or (cell[:1].isdigit() and is_stamp(cell)) for cell in dialect.split(line)[:1]
    )


def _first_row(dialect: Dialect, live: list[tuple[int, str]], typical: list[list[str]]) -> int:
    """The first line that has numbers where most rows do. A line of settings has words in between."""
    tally = Counter(place for row in typical for place, cell in enumerate(row) if dialect.is_number(cell))
    numeric = sorted(place for place, count in tally.items() if 2 * count >= max(tally.values()))
    for position, (index, line) in enumerate(live):
        row = dialect.split(line)
        cells = [row[place] for place in numeric if place < len(row)]
        numbers = sum(map(dialect.is_number, cells))
        words = len(cells) - numbers - sum(map(is_missing, cells))
        if numbers >= FEWEST and numbers > 2 * words:
            # A header of several lines may have one of serial numbers.
            ahead = (dialect.split(later) for _, later in live[position + 1 : position + 4])
            if dialect.is_number(cells[0]) or not any(is_words(dialect, later) for later in ahead):
                return index
    raise ValueError("its rows of numbers have too little in common to be a table")


def _labels(header: list[str]) -> tuple[str, ...]:
    counts = Counter(header)
    return tuple(
        name if name and counts[name] == 1 and not name.isdigit() else str(index + 1)
        for index, name in enumerate(header)
    )
