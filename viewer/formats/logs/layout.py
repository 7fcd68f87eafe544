"""Where a log's table starts, how its cells are separated, and what its columns are called."""

import re
from collections import Counter
from dataclasses import dataclass

import numpy as np

from viewer.formats.logs import names
from viewer.formats.logs.cells import COMMENT, Dialect, is_missing, uses_decimal_comma
from viewer.rotations.arrays import Array

_SEPARATORS = ("\t", ";", ",", "|", None)
# A rotation takes at least this many numbers.
_FEWEST = 3
_SAMPLE_ROWS, _SAMPLE_CELLS = 300, 20_000
MAX_COLUMNS = 5_000
_NAME_LENGTH = 120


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
    trial_rows = [row for row in trial_rows if sum(map(dialect.is_number, row)) >= _FEWEST]
    if not trial_rows:
        raise ValueError(
            "it has no rows of numbers: a log is a text table with a quaternion, "
            "three Euler angles or a matrix on each line"
        )
    width = Counter(map(len, reversed(trial_rows))).most_common(1)[0][0]
    first = _first_row(dialect, live, trial_rows)
    header, body = _header(dialect, [entry for entry in lines if entry[0] < first], width)

    table = [line for index, line in live if index >= first]
    rows = [dialect.split(line) for line in _spread(table, max(min(_SAMPLE_ROWS, _SAMPLE_CELLS // width), 8))]
    count = max(width, len(header))
    header += [""] * (count - len(header))
    while (
        count > _FEWEST
        and not header[count - 1]
        and not any("".join(row[count - 1 :]).strip() for row in rows)
    ):
        count -= 1
    cells = [[cell.strip() for cell in (row + [""] * count)[:count]] for row in rows]
    return Layout(
        dialect=dialect,
        names=tuple(header[:count]),
        labels=_labels(header[:count]),
        body=first if body is None else body,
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
    return sum(count for count in counts if count >= _FEWEST) * (1.0 if dialect.separator else 0.8)


def _is_words(dialect: Dialect, row: list[str]) -> bool:
    words = sum(not is_missing(cell) and not dialect.is_number(cell) for cell in row)
    return words >= _FEWEST and words > 3 * sum(map(dialect.is_number, row))


def _first_row(dialect: Dialect, live: list[tuple[int, str]], typical: list[list[str]]) -> int:
    """The first line that has numbers where most rows do. A line of settings has words in between."""
    tally = Counter(place for row in typical for place, cell in enumerate(row) if dialect.is_number(cell))
    numeric = sorted(place for place, count in tally.items() if 2 * count >= max(tally.values()))
    for position, (index, line) in enumerate(live):
        row = dialect.split(line)
        cells = [row[place] for place in numeric if place < len(row)]
        numbers = sum(map(dialect.is_number, cells))
        words = len(cells) - numbers - sum(map(is_missing, cells))
        if numbers >= _FEWEST and numbers > 2 * words:
            # A header of several lines may have one of serial numbers.
            ahead = (dialect.split(later) for _, later in live[position + 1 : position + 4])
            if dialect.is_number(cells[0]) or not any(_is_words(dialect, later) for later in ahead):
                return index
    raise ValueError("its rows of numbers have too little in common to be a table")


def _header_cells(dialect: Dialect, line: str, width: int) -> list[str]:
    """A header in a comment, or over columns set out with spaces, may be separated in its own way."""
    comment = COMMENT.match(line)
    text = line if not comment else '"' * ('"' in comment[0]) + line[comment.end() :]
    if comment:
        text = re.sub(r"(?i)^(?:format|columns|fields)\s*:\s*", "", text)
    spaced = re.findall(r"[^\s(\[]+(?:\s*(?:\([^()]*\)|\[[^\[\]]*\]))*", text[:20_000].replace('"', ""))
    own = dialect.split(text) if dialect.separator else spaced
    others = (Dialect(",").split(text), dialect.split(text), re.split(r"\s{2,}|\t", text.strip()), spaced)
    fitting = (row for row in (own, *others) if len(row) == width)
    row = next(fitting, own) if comment or not dialect.separator else own
    cells = ("".join(filter(str.isprintable, " ".join(cell.split()))) for cell in row[:MAX_COLUMNS])
    return [cell.strip("'\"")[:_NAME_LENGTH] for cell in cells]


def _header(dialect: Dialect, lines: list[tuple[int, str]], width: int) -> tuple[list[str], int | None]:
    """The names, and the index of the line after them."""
    rows = [(index, line, _header_cells(dialect, line, width)) for index, line in lines[-40:]]

    def merit(position: int) -> tuple[int, bool, int]:
        _, line, row = rows[position]
        familiar = sum(map(names.is_familiar, row))
        remark = bool(COMMENT.match(line)) or not dialect.separator
        fits = (
            len(row) == width
            or (len(row) >= width - 1 and not remark)
            or familiar >= max(_FEWEST, len(row) / 2)
        )
        if not fits or not _is_words(dialect, row) or (COMMENT.match(line) and familiar < 2):
            return -1, False, position
        return familiar, not all(names.is_unit(cell) for cell in row if cell), position

    best = max(map(merit, range(len(rows))), default=(-1, False, 0))
    if best[0] < 0:
        # With no header, a damaged first row is still a row.
        damaged = (
            i for i, line, row in rows if not COMMENT.match(line) and row and dialect.is_number(row[0])
        )
        return [], next(damaged, None)
    position = best[2]
    last, _, header = rows[position]
    parts = [header]
    if len(set(filter(None, header))) < sum(map(bool, header)):
        parts = _lines_above([(index, row) for index, _, row in rows[:position]], last, len(header)) + parts
    for index, _, row in rows[position + 1 : position + 2]:
        filled = [cell for cell in row if cell]
        if not any(map(dialect.is_number, filled[:1])) and 2 * sum(map(names.is_unit, filled)) > len(filled):
            known = [
                cell.strip("()[]") if names.angle_unit(cell) or names.time_unit(cell) else "" for cell in row
            ]
            parts.append([unit and f"({unit})" for unit in known])
            last = index
    padded = [row + [""] * len(header) for row in parts]
    return [_joined([row[column] for row in padded]) for column in range(len(header))], last + 1


def _lines_above(rows: list[tuple[int, list[str]]], below: int, width: int) -> list[list[str]]:
    """The lines that tell repeated names apart. A title over several columns stands only in the first."""
    found: list[list[str]] = []
    for index, row in reversed(rows):
        if index != below - 1 - len(found) or len(row) > width or len(row) < width / 2:
            break
        if len(set(row) - {""}) == sum(map(bool, row)):
            row = [next(filter(None, reversed(row[: column + 1])), "") for column in range(len(row))]
        found.insert(0, row)
    return found


def _joined(parts: list[str]) -> str:
    """Without serial numbers, or a part that the next one repeats."""
    kept = [part for part in parts if part and not re.fullmatch(r"[0-9A-Fa-f]{16,}", part)]
    pairs = zip(kept, [*kept[1:], ""], strict=False)
    return " ".join(part for part, following in pairs if not following.startswith(part))


def _labels(header: list[str]) -> tuple[str, ...]:
    counts = Counter(header)
    return tuple(
        name if name and counts[name] == 1 and not name.isdigit() else str(index + 1)
        for index, name in enumerate(header)
    )
