"""Where a table's data begins: below any titles, and below a header if it has one."""

import re
from dataclasses import dataclass, field

from eag.errors import InputError
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.messages import quoted
from eag.sources.formats.tables import names
from eag.sources.formats.tables.cells import MISSING, Row, Table, is_date, is_number

_TITLE_ROWS = 12


@dataclass
class Heading:
    first_line: int  # of the data
    names: list[str] = field(default_factory=list)  # empty without a header
    notes: list[str] = field(default_factory=list)


def has_hashtags(table: Table) -> bool:
    """Whether labels such as #topic occur where no comment can begin."""
    seconds = (cell for row in table.sample for cell in row.cells[1:2])
    return any(re.match(r"#\w", cell) and cell.casefold() not in MISSING for cell in seconds)


def find_heading(table: Table, choices: FileChoices) -> Heading:
    rows = [row for row in table.sample if not row.commented]
    if not rows and not has_hashtags(table) and not table.is_our_edge_list:
        raise InputError("The file holds only comments: every line begins with # or %.")
    if not rows or choices.header is False or (table.is_our_edge_list and not choices.header):
        return Heading(1)
    wanted = {str(it).casefold() for it in choices.columns or () if not str(it).isdigit()}
    for at, row in enumerate(rows[:_TITLE_ROWS]):
        below = [each for each in table.sample if each.line > row.line]
        is_chosen = wanted and wanted <= {cell.casefold() for cell in row.cells}
        if is_chosen or (names.sure_ends(row.cells) and _heads(row, rows[:at], below, table)):
            return _under(row, below, _title_notes(rows[:at]))
    titles: list[Row] = []
    while len(rows) > 1 and len(titles) < _TITLE_ROWS and _is_title(rows[0], rows[1:], table):
        titles.append(rows.pop(0))
    first, below, notes = rows[0], rows[1:], _title_notes(titles)
    if choices.header or wanted:
        return _under(first, below, notes)
    if _stands_out(first, below) or (below and table.has_ruler_at(first.line + 1)):
        return _under(first, below, [*notes, f"Line {first.line} was read as a header."])
    if len(below) > 2 and not _recurs(first.cells, below) and not is_number(first.filled[0]):
        notes.append(f"{first.shown} was read as data: if it is a header, say so (--header).")
    elif first.cells == ["0", "1"] and table.separator and below and not _recurs(["0"], below):
        notes.append(f"{first.shown} was read as data: if it is pandas' header, say so (--header).")
    return Heading(first.line if titles else 1, notes=notes)


def _recurs(cells: list[str], below: list[Row]) -> bool:
    wanted = {cell for cell in cells if cell}
    return any(not wanted.isdisjoint(row.cells) for row in below if row.cells != cells)


def _heads(row: Row, above: list[Row], below: list[Row], table: Table) -> bool:
    """Whether a row of column names is a header, not a title or an edge between such words."""
    if not table.separator and below and len(row.cells) > len(below[0].cells):
        return False
    return not any(len(each.filled) > 1 and _recurs(each.filled, below) for each in above)


def _is_title(row: Row, below: list[Row], table: Table) -> bool:
    if all(map(is_number, row.filled)) or (_recurs(row.filled, below) and len(row.filled) < 3):
        return False
    if len(row.filled) == 1:
        set_apart = below[0].line > row.line + 1 or _stands_out(below[0], below[1:])
        return " " in row.filled[0] or set_apart
    widths = {len(each.cells) for each in below[-20:]}
    wordy = len(row.cells) > max(widths) and not all(map(is_number, row.cells[2:]))
    is_alone = len(below) > 2 and len(widths) == 1 and not _recurs(row.cells[1:], below)
    return not table.separator and wordy and is_alone


def _title_notes(titles: list[Row]) -> list[str]:
    return [f"Line {r.line}, {quoted(' '.join(r.filled))}, was skipped as a title." for r in titles]


def _under(row: Row, below: list[Row], notes: list[str]) -> Heading:
    is_wider = all(len(each.cells) == len(row.cells) + 1 for each in below)
    is_numbered = all(each.cells[0] == str(number) for number, each in enumerate(below, 1))
    unnamed = [""] if below and is_wider and is_numbered else []  # R's row numbers
    first_line = row.line + 1 + sum(cell.count("\n") for cell in row.cells)
    return Heading(first_line, unnamed + row.cells, notes)


def _stands_out(row: Row, below: list[Row]) -> bool:
    """Whether it differs from the rows below it as a header does."""
    cells = row.cells
    if not below or len(row.filled) < 2:
        return False
    if not cells[0] and all(each.cells[0].isdigit() for each in below):
        return True  # pandas leaves the name of its index blank
    if cells == ["0", "1", "2"][: len(cells)] and not _recurs(cells, below):
        return not any(is_number(each.cells[0]) for each in below)  # pandas again
    if is_number(row.filled[0]) or _recurs([it for it in cells if not is_number(it)], below):
        return False
    if names.doubtful_ends(cells) and not _lettered(below):
        return True
    if any(not _has_siblings(stem, below) for stem in names.families(cells)):
        return True
    if _has_a_style_of_its_own(row, below):
        return True
    return any(_is_word_above_figures(cell, at, below) for at, cell in enumerate(cells))


def _has_a_style_of_its_own(row: Row, below: list[Row]) -> bool:
    """Words for sorts of thing, or in small letters, above cells that are not."""
    styles = (lambda cell: names.sort_of(cell) is not None, lambda cell: cell.islower())
    lower = [cell for each in below[:20] for cell in each.filled[:8] if not is_number(cell)]
    return len(below) > 2 and any(
        all(map(it, row.filled)) and not any(map(it, lower)) for it in styles
    )


def _is_word_above_figures(cell: str, at: int, below: list[Row]) -> bool:
    column = {cell for row in below for cell in row.cells[at : at + 1]}
    column = {each for each in column if each and each.casefold() not in MISSING}
    is_word = any(map(str.isalpha, cell)) and not is_number(cell) and not is_date(cell)
    if not is_word or cell.casefold() in MISSING or not column:
        return False
    return all(is_number(each) or is_date(each) for each in column)


def _lettered(rows: list[Row]) -> bool:
    return any(len(cell) == 1 and cell.islower() for row in rows for cell in row.cells[:2])


def _has_siblings(stem: str, rows: list[Row]) -> bool:
    """Whether "v1" has a "v3" below it, and so is a vertex."""
    sibling = re.compile(re.escape(stem) + r"(?:\d+|[a-z])")
    return any(sibling.fullmatch(names.plain(cell)) for row in rows for cell in row.cells[:8])
