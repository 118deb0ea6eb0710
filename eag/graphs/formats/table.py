"""Text as rows of cells, whatever separates them."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from eag.graph import MAX_VERTICES
from eag.graphs.formats.labels import unescaped, without_guard
from eag.graphs.formats.messages import line_error
from eag.graphs.formats.source import Source
from eag.graphs.formats.words import text_blocks

EDGE_LIST_HEADING = "# Edge list: two vertices to a line, or one that has no edges"
SEPARATORS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma"}  # least likely in text first
SAMPLE_ROWS = 200
_SAMPLE_CELLS = 200_000
_END_OF_LINE = "\0"  # no text holds it
_COMMENT_MARKS = ("#", "%", "//")
_DECLARED_SEPARATOR = re.compile(rb'(?i)\s*"?sep=([^\w\n"])"?[,; \t]*\n')
_WORD = re.compile(r'"((?:[^"]|"")*)"(?!\S)|(\{.*\}|\S+)')
_ATTRIBUTES = re.compile(r" \{.*\}")
_ENCLOSED = re.compile(r'"[^"]*"|\{.*\}')
_NUMBER = re.compile(r"[-+−]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][-+]?\d+)?")
_GROUP = re.compile(rb"[(\[]([^()\[\]]*)[)\]]")
_GROUPS = re.compile(rb"[\s(\[]*+(?:(?<=[(\[])[^()\[\]]++[)\]][\s,()\[\]]*+)++")


class Row(NamedTuple):
    line: int
    cells: list[str]
    commented: bool

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def label_of(cell: str) -> str:
    return unescaped(without_guard(unicodedata.normalize("NFC", cell)))


class Table:
    def __init__(self, source: Source) -> None:
        self.text, self._start = source.text, 0
        self.is_our_edge_list = source.head.startswith(EDGE_LIST_HEADING.encode())
        if source.head.startswith((b"[", b"(")) and _GROUPS.fullmatch(self.text):
            # Printed by Python or NumPy: [(1, 2), (2, 3)] or [[0 1] [1 0]].
            groups = (found[1].replace(b"\n", b" ") for found in _GROUP.finditer(self.text))
            self.text = re.sub(rb"'([^'\"\n]*)'", rb'"\1"', b"\n".join(groups))
        self.separator: str | None = None  # any run of white space
        if declared := _DECLARED_SEPARATOR.match(self.text):
            self.separator, self._start = declared[1].decode("latin-1"), declared.end()
        else:
            self.separator = _likeliest_separator(self.text)

    @cached_property
    def sample(self) -> list[Row]:
        """The first rows that are not blank, comments included."""
        sample, rows, cells = [], 0, 0
        for row in islice(self.rows(), 100 * SAMPLE_ROWS):
            if len(row.cells) > 2 * MAX_VERTICES and not row.commented:
                cause = (
                    f"{len(row.cells):,} cells are far over the limit of {MAX_VERTICES:,} vertices"
                )
                raise line_error(row.line, cause)
            sample.append(row)
            rows, cells = rows + (not row.commented), cells + len(row.cells)
            if rows >= SAMPLE_ROWS or (rows > 2 and cells > _SAMPLE_CELLS):
                break
        return sample

    def blocks(self, from_line: int = 1) -> Iterator[tuple[int, str]]:
        """Runs of whole rows, each with its first line's number."""
        first_line = self.text.count(b"\n", 0, self._start) + 1
        for line, block in text_blocks(self.text, self._start, first_line, quote=b'"'):
            if line < from_line:
                *skipped, block = block.split(b"\n", from_line - line)
                line += len(skipped)
            if line >= from_line and block and not block.isspace():
                yield line, block.decode()

    def rows(self, from_line: int = 1) -> Iterator[Row]:
        for line, block in self.blocks(from_line):
            yield from self.rows_of(line, block)

    def rows_of(self, first_line: int, block: str) -> Iterator[Row]:
        lines = block.split("\n")
        for at, cells in self._split(first_line, lines):
            if any(cells):
                yield Row(first_line + at, cells, lines[at].lstrip().startswith(_COMMENT_MARKS))

    def columns_of(self, block: str, wanted: tuple[int, int]) -> tuple[int, list[str]] | None:
        """The width and two columns' untrimmed cells in turn, if one `split` can get them."""
        if not self.separator and "{" in block:  # NetworkX adds each edge's attributes
            block = _ATTRIBUTES.sub(" _", block)
        if '"' in block:
            block = self._without_needless_quotes(block)
        if any(mark in block for mark in '"#%' + ",;{" * (not self.separator)) or "//" in block:
            return None
        gap = self.separator or " "
        block = block.removesuffix("\n") + "\n"
        cells = block.replace("\n", gap + _END_OF_LINE + gap)[:-1].split(self.separator)
        width, lines = cells.index(_END_OF_LINE), block.count("\n")
        ends = cells[width :: width + 1]
        if width <= max(wanted) or len(ends) != lines or ends.count(_END_OF_LINE) != lines:
            return None
        chosen = [""] * (2 * lines)
        chosen[0::2], chosen[1::2] = (cells[column :: width + 1] for column in wanted)
        return width, chosen

    def _without_needless_quotes(self, block: str) -> str:
        """R quotes every name. The block stays as it is if any quotation mark matters."""
        gap, parts = self.separator or " ", block.split('"')
        inside, flat = "".join(parts[1::2]), gap + block.replace("\n", gap) + gap
        whole_cells = flat.count(gap + '"') == flat.count('"' + gap) == (len(parts) - 1) / 2
        splits = gap in inside or "\n" in inside if self.separator else re.search(r"\s", inside)
        return "".join(parts) if whole_cells and not splits and '""' not in block else block

    def _split(self, first_line: int, lines: list[str]) -> Iterator[tuple[int, list[str]]]:
        if not self.separator:
            for at, line in enumerate(lines):
                line = line.rstrip(",; \t")
                if '"' in line or "{" in line:
                    yield at, [b or a.replace('""', '"').strip() for a, b in _WORD.findall(line)]
                else:
                    yield at, line.split()
            return
        reader = csv.reader(
            [line + "\n" for line in lines] + [_END_OF_LINE],
            delimiter=self.separator,
            skipinitialspace=True,
        )
        at = 0
        try:
            for cells in reader:
                if reader.line_num > len(lines):
                    if at < len(lines):
                        raise line_error(first_line + at, "a quotation mark is never closed")
                    return
                yield at, list(map(str.strip, cells))
                at = reader.line_num
        except csv.Error:
            cause = "a cell is far too long, perhaps because a quotation mark is never closed"
            raise line_error(first_line + at, cause) from None


def _likeliest_separator(text: bytes) -> str | None:
    found = islice(re.finditer(rb"\S.*", text), 100 * SAMPLE_ROWS)
    lines = [each[0][:2000].decode(errors="ignore") for each in _uncommented(found)]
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
    if best == "\t" and uses[best] < len(split):  # typed with tabs here and spaces there
        return "\t" if any(re.search(r"\S +\S", x) for x in split if "\t" in x) else None
    return best


def _uncommented(lines: Iterator[re.Match[bytes]]) -> list[re.Match[bytes]]:
    """The first lines that are no comments, or failing those the comments: hashtags, perhaps."""
    marks = tuple(mark.encode() for mark in _COMMENT_MARKS)
    plain: list[re.Match[bytes]] = []
    comments: list[re.Match[bytes]] = []
    for line in lines:
        (comments if line.string.startswith(marks, line.start()) else plain).append(line)
        if len(plain) == SAMPLE_ROWS:
            break
    return plain or comments[:SAMPLE_ROWS]
