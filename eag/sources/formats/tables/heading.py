"""Where a table's data begins: below any titles, and below a header if it has one."""

import re
from typing import NamedTuple

from eag.errors import InputError
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.tables import names
from eag.sources.formats.tables.cells import MISSING, count_up, is_date, is_number
from eag.sources.formats.tables.table import EDGES, Row, Table

_TITLE_ROWS = 12


class Heading(NamedTuple):
    first_line: int  # of the data
    names: list[str]  # empty without a header
    notes: list[str]


def find_heading(table: Table, choices: FileChoices) -> Heading:
    rows, has_header = table.top_rows, choices.header or table.has_header
    if not rows and not table.has_hashtags and table.leaning != EDGES:
        has_text = "only comments: every line begins with # or %" if table.opening else "no cells"
        raise InputError(f"The table holds {has_text}.")
    if not rows or choices.header is False or (table.leaning == EDGES and not has_header):
        return Heading(1, [], [])
    wanted = {str(name).casefold() for name in choices.columns or () if not str(name).isdigit()}
    for place, row in enumerate(rows[:_TITLE_ROWS]):
        is_chosen = wanted and wanted <= {cell.casefold() for cell in row.cells}
        if is_chosen or (table.has_header and all(row.cells[1:])) or _names_the_ends(table, place):
            return _under(row, rows[place + 1 :], title_notes(rows[:place]))
    place = count_titles(table)
    first, below, notes = rows[place], rows[place + 1 :], title_notes(rows[:place])
    if has_header or wanted:
        return _under(first, below, notes)
    if len(first.filled) > 1 and _stands_out(first, below):
        return _under(first, below, [*notes, f"Line {first.line} was read as a header."])
    may_be_places = first.cells == ["0", "1"] and not table.is_split_at_spaces
    may_be_header = below and (may_be_places or not is_number(first.filled[0]))
    if may_be_header and not _recurs(first.cells[: 2 - may_be_places], below):
        notes.append(first.note("was read as data: if it is a header, say so (--header)"))
    return Heading(first.line if place else 1, [], notes)


def count_titles(table: Table) -> int:
    most = min(len(table.top_rows) - 1, _TITLE_ROWS)
    return next((place for place in range(most) if not _is_title(table, place)), most)


def title_notes(titles: list[Row]) -> list[str]:
    return [row.note("was skipped as a title") for row in titles]


def _recurs(cells: list[str], below: list[Row]) -> bool:
    wanted = {cell for cell in cells if cell}
    return any(not wanted.isdisjoint(row.cells) for row in below if row.cells != cells)


def _names_the_ends(table: Table, place: int) -> bool:
    """Whether the row is a header for its names alone, and no title or edge between such words."""
    above, (row, *below) = table.top_rows[:place], table.top_rows[place:]
    if table.is_split_at_spaces and below and len(row.cells) > len(below[0].cells):
        return False
    if names.sure_ends(row.cells):
        return not any(len(other.filled) > 1 and _recurs(other.filled, below) for other in above)
    # A row above that leaves the ends blank only groups the other columns, as NodeXL's does.
    named = names.named_ends(row.cells) if above and not above[-1].cells[0] else []
    return bool(named) and _stands_out(row, below)


def _is_title(table: Table, place: int) -> bool:
    row, *below = table.top_rows[place:]
    if all(map(is_number, row.filled)) or (_recurs(row.filled, below) and len(row.filled) < 3):
        return False
    if len(set(row.filled)) == 1:  # a merged cell fills its row
        is_remark = re.search("(?i) |^(un)?directed$", row.filled[0])
        is_set_apart = below[0].line > row.line + 1
        is_above_header = len(below[0].filled) > 1 and _stands_out(below[0], below[1:])
        return bool(is_remark or is_set_apart or is_above_header or _stands_out(row, below))
    width, *other_widths = {len(other.cells) for other in below[1:][-20:]} or {0}
    if not table.is_split_at_spaces or len(below) < 3 or other_widths:
        return False
    is_long = len(row.cells) > width and not all(map(is_number, row.cells[2:]))
    is_short = len(row.cells) + 1 < width > 4 and not is_number(row.cells[0])
    return (is_long or is_short) and not _recurs(row.cells[1:], below)


def _under(row: Row, below: list[Row], notes: list[str]) -> Heading:
    starts = [(len(other.cells) - len(row.cells), other.cells[0]) for other in below]
    has_row_names = below and starts == [(1, str(place + 1)) for place in range(len(below))]  # R's
    first_line = row.line + 1 + sum(cell.count("\n") for cell in row.cells)
    return Heading(first_line, [""] * bool(has_row_names) + row.cells, notes)


def _stands_out(row: Row, below: list[Row]) -> bool:
    """Whether it differs from the rows below it as a header does."""
    cells, firsts = row.cells, [other.cells[0] for other in below]
    if not below or (not cells[0] and all(map(str.isdigit, firsts))):
        return bool(below)  # pandas leaves the name of its index blank
    if cells[0] == "0" and count_up(cells) and not _recurs(cells, below):
        return not any(map(is_number, firsts))  # and numbers its columns
    words = [cell for cell in row.filled if not is_number(cell)]
    if is_number(row.filled[0]) or _recurs(words, below):
        return False
    others = {cell for other in below for cell in other.filled[:8]}
    is_named = names.doubtful_ends(cells) or names.families(cells)
    if is_named and {*map(_stem, words)}.isdisjoint(map(_stem, others)):
        return True
    leading = {cell for other in below for cell in other.filled[:2]}
    for has_style in (lambda cell: names.sort_of(cell) is not None, str.islower):
        if all(map(has_style, row.filled)) and not any(map(has_style, leading)):
            return True
    return any(_is_word_above_figures(cell, place, below) for place, cell in enumerate(cells))


def _stem(cell: str) -> str:
    """A first row's "v1" is a vertex if it has a "v3" below it, and so is its "u" above a "w"."""
    return re.sub(r"(?<!\d)(?:(?<=\D)\d+|\D)$", "", names.plain(cell))


def _is_word_above_figures(cell: str, place: int, below: list[Row]) -> bool:
    column = [cell, *({row.at(place) for row in below} - {""})]
    known = [value for value in column if value.casefold() not in MISSING]
    words = [value for value in known if not is_number(value) and not is_date(value)]
    return words == [cell] != known and any(map(str.isalpha, cell))
