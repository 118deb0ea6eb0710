"""Where a table's data begins: below any titles, and below a header if it has one."""

import re
from dataclasses import dataclass, field

from eag.errors import InputError
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.tables import names
from eag.sources.formats.tables.cells import MISSING, count_up, is_date, is_number
from eag.sources.formats.tables.table import EDGES, Row, Table

_TITLE_ROWS = 12
_RULER = re.compile(rb"\n[-=+:| ]*---[-=+:| ]*\n")


@dataclass
class Heading:
    first_line: int  # of the data
    names: list[str] = field(default_factory=list)  # empty without a header
    notes: list[str] = field(default_factory=list)


def has_hashtags(table: Table) -> bool:
    """Whether labels such as #topic occur where no comment can begin."""
    seconds = (row.at(1) for row in table.sample)
    return any(re.match(r"#\w", cell) and cell.casefold() not in MISSING for cell in seconds)


def find_heading(table: Table, choices: FileChoices) -> Heading:
    rows = table.top_rows
    if not rows and not has_hashtags(table) and table.leaning != EDGES:
        has_text = "only comments: every line begins with # or %" if table.opening else "no cells"
        raise InputError(f"The table holds {has_text}.")
    has_header = choices.header or table.has_header
    if not rows or choices.header is False or (table.leaning == EDGES and not has_header):
        return Heading(1)
    wanted = {str(name).casefold() for name in choices.columns or () if not str(name).isdigit()}
    for place, row in enumerate(rows[:_TITLE_ROWS]):
        below = [other for other in table.sample if other.line > row.line]
        is_chosen = wanted and wanted <= {cell.casefold() for cell in row.cells}
        if is_chosen or _names_the_ends(row, rows[:place], below, table):
            return _under(row, below, title_notes(rows[:place]))
        if table.has_header and all(row.cells[1:]):
            return _under(row, below, [])
    place = 0
    while place < min(len(rows) - 1, _TITLE_ROWS) and is_title(
        rows[place], rows[place + 1 :], table
    ):
        place += 1
    first, below, notes = rows[place], rows[place + 1 :], title_notes(rows[:place])
    if has_header or wanted:
        return _under(first, below, notes)
    is_ruled_off = below and below[0].line == first.line + 2 and _RULER.search(table.opening)
    if is_ruled_off or (len(first.filled) > 1 and _stands_out(first, below)):
        return _under(first, below, [*notes, f"Line {first.line} was read as a header."])
    may_be_names = below and not is_number(first.filled[0])
    may_be_places = first.cells == ["0", "1"] and not table.is_split_at_spaces and below
    if (may_be_names or may_be_places) and not _recurs(
        first.cells[: 2 - bool(may_be_places)], below
    ):
        notes.append(f"{first.shown} was read as data: if it is a header, say so (--header).")
    return Heading(first.line if place else 1, notes=notes)


def title_notes(titles: list[Row]) -> list[str]:
    return [f"{row.shown} was skipped as a title." for row in titles]


def _recurs(cells: list[str], below: list[Row]) -> bool:
    wanted = {cell for cell in cells if cell}
    return any(not wanted.isdisjoint(row.cells) for row in below if row.cells != cells)


def _names_the_ends(row: Row, above: list[Row], below: list[Row], table: Table) -> bool:
    """Whether it is a header for its names alone, and no title or edge between such words."""
    if table.is_split_at_spaces and below and len(row.cells) > len(below[0].cells):
        return False
    if names.sure_ends(row.cells):
        return not any(len(other.filled) > 1 and _recurs(other.filled, below) for other in above)
    # A row above that leaves the ends blank only groups the other columns, as NodeXL's does.
    named = names.named_ends(row.cells) if above else []
    is_below_groups = named and not any(other.at(named[0][1]) for other in above)
    return bool(is_below_groups and _stands_out(row, below))


def is_title(row: Row, below: list[Row], table: Table) -> bool:
    if all(map(is_number, row.filled)) or (_recurs(row.filled, below) and len(row.filled) < 3):
        return False
    if len(set(row.filled)) == 1:  # a merged cell fills its row
        text, is_set_apart = row.filled[0], below[0].line > row.line + 1
        is_above_header = len(below[0].filled) > 1 and _stands_out(below[0], below[1:])
        is_remark = " " in text or re.fullmatch("(?i)(un)?directed", text)
        return bool(is_remark or is_set_apart or is_above_header or _stands_out(row, below))
    widths = {len(other.cells) for other in below[1:][-20:]}
    if not table.is_split_at_spaces or len(below) < 3 or len(widths) > 1:
        return False
    is_long = len(row.cells) > max(widths) and not all(map(is_number, row.cells[2:]))
    is_short = len(row.cells) < max(widths) - 1 and not any(map(is_number, row.cells[:1]))
    return (is_long or (is_short and max(widths) > 4)) and not _recurs(row.cells[1:], below)


def _under(row: Row, below: list[Row], notes: list[str]) -> Heading:
    is_wider = all(len(other.cells) == len(row.cells) + 1 for other in below)
    is_numbered = all(other.cells[0] == str(number) for number, other in enumerate(below, 1))
    unnamed = [""] if below and is_wider and is_numbered and row.cells[0] else []  # as R writes
    first_line = row.line + 1 + sum(cell.count("\n") for cell in row.cells)
    return Heading(first_line, unnamed + row.cells, notes)


def _stands_out(row: Row, below: list[Row]) -> bool:
    """Whether it differs from the rows below it as a header does."""
    cells = row.cells
    if not below:
        return False
    if not cells[0] and all(other.cells[0].isdigit() for other in below):
        return True  # pandas leaves the name of its index blank
    if cells[0] == "0" and count_up(cells) and not _recurs(cells, below):
        return not any(is_number(other.cells[0]) for other in below)  # and numbers its columns
    words = [cell for cell in row.filled if not is_number(cell)]
    if is_number(row.filled[0]) or _recurs(words, below):
        return False
    others = {cell for other in below for cell in other.filled[:8]}
    if names.doubtful_ends(cells) and not any(len(cell) == 1 and cell.islower() for cell in others):
        return True
    for stem in names.families(cells):  # "v1" is a vertex if it has a "v3" below it
        if not any(
            re.fullmatch(rf"{re.escape(stem)}(\d+|[a-z])", names.plain(cell)) for cell in others
        ):
            return True
    for has_style in (lambda cell: names.sort_of(cell) is not None, str.islower):
        if all(map(has_style, row.filled)) and not any(map(has_style, others)):
            return True
    return any(_is_word_above_figures(cell, place, below) for place, cell in enumerate(cells))


def _is_word_above_figures(cell: str, place: int, below: list[Row]) -> bool:
    column = {row.at(place) for row in below if row.at(place).casefold() not in MISSING} - {""}
    is_word = any(map(str.isalpha, cell)) and not is_number(cell) and not is_date(cell)
    if not is_word or cell.casefold() in MISSING or not column:
        return False
    return all(is_number(value) or is_date(value) for value in column)
