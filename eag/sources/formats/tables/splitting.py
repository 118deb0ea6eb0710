"""Lines of text as cells, whatever separates them."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from eag.sources.formats.messages import line_error
from eag.sources.formats.tables.cells import zeros
from eag.sources.formats.tables.table import SAMPLE_ROWS

SEPARATORS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma"}  # least likely in text first
COMMENT_MARKS = ("#", "%", "//")
_END_OF_LINE = "\0"  # no text holds it
_WORD = re.compile(r'"((?:[^"]|"")*)"(?!\S)|(\{.*\}|\S+)')
_ATTRIBUTES = re.compile(r" \{.*\}")
_BARE_MISSING = r"(?:NA|NaN|nan|NULL|null|None|#N/A|<NA>|\\N)"
_ENCLOSED = re.compile(r'"[^"]*"|\{.*\}')


def likeliest_separator(text: bytes) -> str | None:
    """None stands for any run of white space."""
    found = islice(re.finditer(rb"\S.*", text), 10 * SAMPLE_ROWS)
    lines = [line[0][:2000].decode(errors="ignore") for line in found]
    # If all are comments, they may be hashtags.
    lines = ([line for line in lines if not line.startswith(COMMENT_MARKS)] or lines)[:SAMPLE_ROWS]
    # Set aside what holds separators but is none: quoted text, a decimal comma, padding.
    lines = [_ENCLOSED.sub("x", line).rstrip() for line in lines]
    lines = [re.sub(r"^([^\s,]+ +[^\s,]+ +-?\d+),(\d+)$", r"\1", line) for line in lines]
    lines = [re.sub(r"^([^\s,;]+ [^\s,;]+)[,;]$", r"\1 ", line) for line in lines]
    lines = [re.sub(r"([,;])\s+", r"\1", line) for line in lines]
    split = [line for line in lines if re.search(r"[\s,;|]", line)]
    uses = {mark: sum(mark in line for line in split) for mark in SEPARATORS}
    best = max(uses, key=uses.__getitem__)
    if 2 * uses[best] < len(split) or not split:
        return None
    has_blank_cells = re.search(rb"(?m)^\t", text[:2000])
    if best == "\t" and uses[best] < len(split) and not has_blank_cells:  # tabs here, spaces there
        return "\t" if any(re.search(r"\S +\S|,", line) for line in split if "\t" in line) else None
    return best


def quotes_all_words(opening: bytes) -> bool:
    """As R does. A bare NA is then no name, but an empty cell."""
    below = opening.decode(errors="ignore").partition("\n")[2]
    below = below.rpartition("\n")[0] or below
    bare = re.sub(rf'"[^"]*"|{_BARE_MISSING}|TRUE|FALSE|True|False|\d[eE]', "", below)
    return '"' in below and not re.search(r"[^\W\d]", bare)


def without_bare_missing(block: str, separator: str | None) -> str:
    if not re.search(_BARE_MISSING, block):
        return block
    gap = re.escape(separator or "") + r" \t\n"
    quoted_or_bare = f'("[^"]*")|(?<![^{gap}]){_BARE_MISSING}(?![^{gap}])'
    return re.sub(quoted_or_bare, lambda found: found[1] or '""', block)


def split_at_spaces(line: str) -> list[str]:
    line = line.rstrip(",; \t")
    if '"' in line or "{" in line:
        cells = [bare or inner.replace('""', '"').strip() for inner, bare in _WORD.findall(line)]
    else:
        cells = line.split()
    if "#" in line or "%" in line or "//" in line:  # a comment may follow an edge
        marks = (place for place, cell in enumerate(cells) if place > 1 and cell in COMMENT_MARKS)
        return cells[: next(marks, None)]
    return cells


def split_at(separator: str, lines: list[str], first_line: int) -> Iterator[tuple[int, list[str]]]:
    """Each row, with the place of the line on which it begins."""
    ended = [line + "\n" for line in lines] + [_END_OF_LINE]
    reader, place = csv.reader(ended, delimiter=separator, skipinitialspace=True), 0
    try:
        for cells in reader:
            if reader.line_num > len(lines):
                if place < len(lines):
                    raise line_error(first_line + place, "a quotation mark is never closed")
                return
            yield place, [*map(str.strip, cells)]
            place = reader.line_num
    except csv.Error:
        cause = "a cell is far too long, perhaps because a quotation mark is never closed"
        raise line_error(first_line + place, cause) from None


def regular_columns(block: str, separator: str | None) -> list[list[str]]:
    """The untrimmed cells by column, if one `split` can get them; else no columns."""
    if not separator and "{" in block:  # NetworkX adds each edge's attributes
        block = _ATTRIBUTES.sub(lambda found: " 0" if zeros([found[0]])[0] else " _", block)
    if '"' in block:
        block = _without_needless_quotes(block, separator)
    if any(mark in block for mark in ('"', "---", *COMMENT_MARKS, *",;{" * (not separator))):
        return []
    gap, block = separator or " ", block.removesuffix("\n") + "\n"
    cells = block.replace("\n", gap + _END_OF_LINE + gap)[:-1].split(separator)
    width, lines = cells.index(_END_OF_LINE), block.count("\n")
    if cells[width :: width + 1] != [_END_OF_LINE] * lines:
        return []
    return [cells[place :: width + 1] for place in range(width)]


def _without_needless_quotes(block: str, separator: str | None) -> str:
    """R quotes every name. The block stays as it is if any quotation mark matters."""
    gap, parts = separator or " ", block.split('"')
    inside, flat = "".join(parts[1::2]), gap + block.replace("\n", gap) + gap
    whole_cells = flat.count(gap + '"') == flat.count('"' + gap) == (len(parts) - 1) / 2
    splits = gap in inside or "\n" in inside if separator else re.search(r"\s", inside)
    return "".join(parts) if whole_cells and not splits and '""' not in block else block
