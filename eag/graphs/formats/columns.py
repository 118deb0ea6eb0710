"""Where an edge list begins, and which of its columns hold the edges."""

import re
from dataclasses import dataclass, field

from eag.errors import InputError
from eag.graphs.formats import messages
from eag.graphs.formats.messages import quoted
from eag.graphs.formats.table import Row, Table, is_number

_TITLE_ROWS = 12
_FILLER = r"(?:node|vertex|name|label|id)*"
_NAMED_ENDS = [
    (re.compile(f"{_FILLER}(?:{first}){_FILLER}"), re.compile(f"{_FILLER}(?:{second}){_FILLER}"))
    for first, second in [
        ("source|src|from|origin|orig", "target|tgt|trg|dst|dest|destination|to"),
        ("sender", "receiver|recipient"),
        ("follower", "followee|followed|following"),
        ("ego", "alter"),
        ("von|quelle", "nach|zu|ziel"),
        ("source|origen|origem|origine", "cible|destino|destinazione"),
    ]
]
# These could as well be vertices, so they make a header only if they never come again.
_DOUBTFUL_ENDS = [("u", "v"), ("i", "j"), ("start", "end"), ("tail", "head"), ("parent", "child")]
_DOUBTFUL_ENDS += [("row", "col"), ("row", "column"), ("name", "friend"), ("person", "friend")]
_NUMBERED = re.compile(r"(.+?)(?:(1|a|one)|2|b|two)(?:id|name)?")
_WEIGHT = re.compile(r"weights?|w|value|count|strength|score|cost|distance")
_NO_END = re.compile(rf"|(?:edge|row)?(?:id|index|no)|unnamed0|type|date|time|{_WEIGHT.pattern}")
_ARROWS = {"-", "--", "–", "—", "<->", "->", "-->", "→", "=>"}


@dataclass
class Layout:
    first_line: int  # of the edges
    ends: tuple[int, int] = (0, 1)
    header: list[str] = field(default_factory=list)
    width: int = 2  # the columns that are accounted for
    size: int | None = None  # the number of vertices, if a line states it
    notes: list[str] = field(default_factory=list)


def named_ends(cells: list[str]) -> tuple[int, int] | None:
    """The columns with names such as Source and Target."""
    names = [_plain(cell) for cell in cells]
    for patterns in _NAMED_ENDS:
        first, second = ([at for at, n in enumerate(names) if p.fullmatch(n)] for p in patterns)
        if first and second:
            return first[0], second[0]
    return None


def has_hashtags(table: Table) -> bool:
    """Whether labels such as #topic occur where no comment can begin."""
    return any(re.match(r"#\w", cell) for row in table.sample for cell in row.cells[1:2])


def find_layout(table: Table, ending: str) -> Layout:
    if table.is_our_edge_list:
        return Layout(1)
    rows = [row for row in table.sample if not row.commented]
    for at, row in enumerate(rows[:_TITLE_ROWS]):
        ends = named_ends(row.cells)
        below = [each for each in table.sample if each.line > row.line]
        if ends and _heads(row, rows[:at], below, table):
            return _under_header(row, ends, below, rows[:at])
    if not rows and has_hashtags(table):
        return Layout(1)
    if not rows:
        raise InputError("The file holds only comments: every line begins with # or %.")
    if layout := _under_size_line(table, rows):
        return layout
    titles: list[Row] = []
    while len(rows) > 1 and len(titles) < _TITLE_ROWS and _is_title(rows[0], rows[1:], table):
        titles.append(rows.pop(0))
    first, below = rows[0], rows[1:]
    if ends := _unusual_header(first, below):
        layout = _under_header(first, ends, below, titles)
        names = " and ".join(quoted(first.cells[end]) for end in ends)
        layout.notes.append(f"Line {first.line} was read as a header, with edges in {names}.")
        return layout
    layout = Layout(first.line if titles else 1, notes=_title_notes(titles))
    wide = [row.cells for row in rows if len(row.cells) > 2]
    arrows = {cells[1] for cells in wide}
    if wide and (arrows <= _ARROWS or ending == "sif"):
        layout.ends, layout.width = (0, 2), 3
        layout.notes += [messages.DIRECTIONS] * bool(arrows & {"->", "-->", "→", "=>"})
    elif margin := min(row.cells.index(row.filled[0]) for row in rows):
        layout.ends, layout.width = (margin, margin + 1), margin + 2
    elif len(wide) == len(rows) > 2 and _counts_rows(wide):
        layout.ends, layout.width = (1, 2), 3
        layout.notes.append("The first column was taken for row numbers.")
    if len(below) > 2 and not _recurs(first.cells[:2], below) and not is_number(first.filled[0]):
        layout.notes.append(
            f"Line {first.line}, {quoted(' '.join(first.filled))}, was read as data: "
            "if it is a header, name the columns “source” and “target”."
        )
    return layout


def _plain(cell: str) -> str:
    return re.sub(r"[\W_]+", "", cell[:60].casefold())


def _recurs(cells: list[str], below: list[Row]) -> bool:
    wanted = set(cells) - {""}
    return any(not wanted.isdisjoint(row.cells) for row in below if row.cells != cells)


def _heads(row: Row, above: list[Row], below: list[Row], table: Table) -> bool:
    """Whether a row of column names is a header, not a title or an edge between such words."""
    if not table.separator and below and len(row.cells) > len(below[0].cells):
        return False
    return not any(len(each.filled) > 1 and _recurs(each.filled, below) for each in above)


def _is_title(row: Row, below: list[Row], table: Table) -> bool:
    if _recurs(row.filled, below) and len(row.filled) < 3:
        return False
    if len(row.filled) == 1:
        set_apart = below[0].line > row.line + 1 or _unusual_header(below[0], below[1:])
        return " " in row.filled[0] or bool(set_apart)
    widths = {len(each.cells) for each in below[-20:]}
    wordy = len(row.cells) > max(widths) and not all(map(is_number, row.cells[2:]))
    return not table.separator and len(below) > 2 and len(widths) == 1 and wordy


def _title_notes(titles: list[Row]) -> list[str]:
    return [f"Line {r.line}, {quoted(' '.join(r.filled))}, was skipped as a title." for r in titles]


def _under_header(row: Row, ends: tuple[int, int], below: list[Row], titles: list[Row]) -> Layout:
    header = row.cells
    if below and all(len(each.cells) == len(header) + 1 for each in below) and _counts(below):
        header, ends = ["", *header], (ends[0] + 1, ends[1] + 1)  # R names no column of row numbers
    others = [name for at, name in enumerate(header) if name and at not in ends]
    notes = _title_notes(titles)
    notes += [messages.WEIGHTS for name in others if _WEIGHT.fullmatch(_plain(name))]
    if any(cell.casefold() == "directed" for each in below for cell in each.cells):
        notes.append(messages.DIRECTIONS)
    if others := [quoted(name) for name in others if not _WEIGHT.fullmatch(_plain(name))]:
        notes.append(f"Columns ignored: {', '.join(others[:6])}{', …' * (len(others) > 6)}.")
    first_line = row.line + 1 + sum(cell.count("\n") for cell in row.cells)
    return Layout(first_line, ends, header, len(header), notes=notes)


def _counts(rows: list[Row]) -> bool:
    return all(row.cells[0] == str(number) for number, row in enumerate(rows, 1))


def _counts_rows(rows: list[list[str]]) -> bool:
    """Whether a column of 0, 1, 2 … or 1, 2, 3 … stands before two columns of names."""
    start = int(rows[0][0] == "1")
    return all(
        cells[0] == str(number) and not is_number(cells[1]) and not is_number(cells[2])
        for number, cells in enumerate(rows, start)
    )


def _unusual_header(row: Row, below: list[Row]) -> tuple[int, int] | None:
    """The edge columns, if the row stands out from the rows below it as a header does."""
    if not below or len(row.filled) < 2:
        return None
    names = [_plain(cell) for cell in row.cells]
    usable = [at for at, name in enumerate(names) if not _NO_END.fullmatch(name)]
    if len(usable) < 2:
        usable = [at for at, cell in enumerate(row.cells) if cell]
    ends = usable[0], usable[1]
    if not row.cells[0] and all(each.cells[0].isdigit() for each in below):
        return ends  # pandas leaves the name of its index blank
    if row.cells == ["0", "1", "2"][: len(row.cells)] and not _recurs(row.cells, below):
        return None if any(is_number(each.cells[0]) for each in below) else ends  # pandas again
    if _recurs([row.cells[end] for end in ends], below) or is_number(row.cells[ends[0]]):
        return None
    for first, second in _DOUBTFUL_ENDS:
        if first in names and second in names and not _lettered(below):
            return names.index(first), names.index(second)
    stems: dict[str, int] = {}
    for at, name in enumerate(names):
        if numbered := _NUMBERED.fullmatch(name):  # such as "Character 1" and "Character 2"
            stem = numbered[1]
            if numbered[2]:
                stems[stem] = at
            elif stem in stems and not _has_siblings(stem, stems[stem], below):
                return stems[stem], at
    for at, cell in enumerate(row.cells):
        column = [each.cells[at] for each in below if at < len(each.cells) and each.cells[at]]
        if cell and not is_number(cell) and column and all(map(is_number, column)):
            return ends if at in ends or cell[0].isalpha() else None
    return None


def _lettered(rows: list[Row]) -> bool:
    return any(len(cell) == 1 and cell.islower() for row in rows for cell in row.cells[:2])


def _has_siblings(stem: str, column: int, rows: list[Row]) -> bool:
    """Whether "v1" has a "v3" below it, and so is a vertex."""
    sibling = re.compile(re.escape(stem) + r"(?:\d+|[a-z])")
    return any(sibling.fullmatch(_plain(c)) for row in rows for c in row.cells[column : column + 2])


def _under_size_line(table: Table, rows: list[Row]) -> Layout | None:
    """A first line of "n", "n m" or "n n m", as in programming exercises."""
    first, below = rows[0], rows[1:]
    numbers = first.filled + [cell for row in below for cell in row.cells[:2]]
    if not below or not all(re.fullmatch(r"[0-9]{1,12}", cell) for cell in numbers):
        return None
    sizes = [int(cell) for cell in first.filled]
    if len(sizes) > 3 or max(map(int, numbers[len(sizes) :])) > sizes[0]:
        return None
    edges = table.text.rstrip().count(b"\n") + 2 - below[0].line
    if len(sizes) > 1 and (sizes[-1] != edges or len(set(sizes[:-1])) > 1):
        return None
    line = f"Line {first.line}, {quoted(' '.join(first.filled))},"
    if len(sizes) == len(below[0].filled) and sizes[-1] <= sizes[0]:
        doubt = f"{line} was read as an edge: if it gives the graph's size, delete it."
        return Layout(1, notes=[doubt] if len(sizes) == 2 and edges > 1 else [])
    return Layout(first.line + 1, size=sizes[0], notes=[f"{line} was read as the graph's size."])
