"""Text as rows of cells, whatever separates them."""

import csv
import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from eag.graph import MAX_VERTICES
from eag.sources.formats.labels import unescaped, without_guard
from eag.sources.formats.messages import line_error, quoted
from eag.sources.formats.words import BLOCK_BYTES, text_blocks

EDGE_LIST_HEADING = "# Edge list: two vertices to a line, or one that has no edges"
SEPARATORS = {"\t": "tab", ";": "semicolon", "|": "bar", ",": "comma"}  # least likely in text first
SAMPLE_ROWS = 200
TOTALS = frozenset({"total", "totals", "grand total", "sum"})
# What programs and people write for a missing value, in lower case.
MISSING = frozenset(
    [
        "na",
        "nan",
        "n/a",
        "#n/a",
        "<na>",
        "\\n",
        "null",
        "none",
        "nil",
        "unknown",
        "missing",
        "-",
        "?",
        ".",
    ]
)
_SPREAD_BLOCKS, _ROWS_A_BLOCK = 8, 1_000
_SAMPLE_CELLS = 200_000
_END_OF_LINE = "\0"  # no text holds it
_COMMENT_MARKS = ("#", "%", "//")
_DECLARED_SEPARATOR = re.compile(rb'(?i)\s*"?sep=([^\w\n"])"?[,; \t]*\n')
_BARE_MISSING = r"(?:NA|NaN|nan|NULL|null|None|#N/A|<NA>|\\N)"
_ZERO = re.compile(
    r"(?im)^[ \t]*(?:[-+]?(?:0+[.,]?0*|[.,]0+)(?:e[-+]?\d+)?|false|no"
    r"|\{.*['\"]weight['\"]: *(?:np\.\w+\()?-?0(?:\.0*)?[,})].*)[ \t]*$"
)
_RULER = re.compile(r"[:+|]?[-=]{3,}[-=+:| ]*")  # under the header of a printed table
_TUPLE = rb"([(\[][^()\[\]\n]*[)\]])"
_WORD = re.compile(r'"((?:[^"]|"")*)"(?!\S)|(\{.*\}|\S+)')
_ATTRIBUTES = re.compile(r" \{.*\}")
_ENCLOSED = re.compile(r'"[^"]*"|\{.*\}')
_NUMBER = re.compile(r"[-+−]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][-+]?\d+)?")
_DATE = re.compile(
    r"(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/. ])(?:\d\d?|[A-Z][a-z]{2,8})\2(?:\d\d){1,2}"
    r"|[A-Z][a-z]{2,8} \d\d?, \d{4}|\d\d?:\d\d)(?:[T :.]\d[\d:.+-]*(?:Z| ?[AP]M)?)?"
)
_GROUP = re.compile(rb"[(\[]([^()\[\]]*)[)\]]")
_GROUPS = re.compile(rb"[\s(\[]*+(?:(?<=[(\[])[^()\[\]]++[)\]][\s,()\[\]]*+)++")


class Row(NamedTuple):
    line: int
    cells: list[str]
    commented: bool

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def shown(self) -> str:
        """As the subject of a note."""
        return f"Line {self.line}, {quoted(' '.join(self.filled))},"


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def is_date(cell: str) -> bool:
    """Or a time of day."""
    return bool(_DATE.fullmatch(cell))


def zeros(cells: Sequence[str]) -> list[bool]:
    """Which of some weights say "no edge"."""
    if not _ZERO.search("\n".join(cells)):
        return [False] * len(cells)
    return [bool(_ZERO.fullmatch(cell)) for cell in cells]


def label_of(cell: str) -> str:
    return unescaped(without_guard(unicodedata.normalize("NFC", cell)))


class Table:
    def __init__(self, text: bytes, head: bytes) -> None:
        self.is_our_edge_list = head.startswith(EDGE_LIST_HEADING.encode())
        self.text, self._start = _unbracketed(text, head), 0
        self.separator: str | None = None  # any run of white space
        if declared := _DECLARED_SEPARATOR.match(self.text):
            self.separator, self._start = declared[1].decode("latin-1"), declared.end()
        else:
            self.separator = _likeliest_separator(self.text)
        self.has_bare_missing = not self.is_our_edge_list and _quotes_all_words(head)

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

    def has_ruler_at(self, line: int) -> bool:
        found = self.text[:_SAMPLE_CELLS].split(b"\n", line)[line - 1 : line]
        return bool(found and re.fullmatch(rb"[-=+:| ]*---[-=+:| ]*", found[0]))

    def spread_sample(self, from_line: int) -> list[Row]:
        """Rows from all over the text, as the first of a sorted list may be of one vertex."""
        every = len(self.text) // BLOCK_BYTES // _SPREAD_BLOCKS + 1
        blocks = islice(self.blocks(from_line), 0, None, every)
        return [row for it in blocks for row in islice(self.rows_of(*it), _ROWS_A_BLOCK)]

    def blocks(self, from_line: int = 1) -> Iterator[tuple[int, str]]:
        """Runs of whole rows, each with its first line's number."""
        first_line = self.text.count(b"\n", 0, self._start) + 1
        for line, block in text_blocks(self.text, self._start, first_line, quote=b'"'):
            if line < from_line:
                *skipped, block = block.split(b"\n", from_line - line)
                line += len(skipped)
            if line >= from_line and block and not block.isspace():
                yield line, self._without_missing(block.decode())

    def _without_missing(self, block: str) -> str:
        """Where every name is quoted, as R writes them, a bare NA is an empty cell."""
        if not self.has_bare_missing or not re.search(_BARE_MISSING, block):
            return block
        gap = re.escape(self.separator or "") + r" \t\n"
        parts = block.split('"')
        bare = re.sub(f"(?<![^{gap}]){_BARE_MISSING}(?![^{gap}])", '""', "\0".join(parts[::2]))
        parts[::2] = bare.split("\0")
        return '"'.join(parts)

    def rows(self, from_line: int = 1) -> Iterator[Row]:
        for line, block in self.blocks(from_line):
            yield from self.rows_of(line, block)

    def rows_of(self, first_line: int, block: str) -> Iterator[Row]:
        lines = block.split("\n")
        for at, cells in self._split(first_line, lines):
            if any(cells) and not all(_RULER.fullmatch(cell) for cell in cells if cell):
                yield Row(first_line + at, cells, lines[at].lstrip().startswith(_COMMENT_MARKS))

    def columns_of(self, block: str, wanted: Sequence[int]) -> tuple[int, list[list[str]]] | None:
        """The width and some columns' untrimmed cells, if one `split` can get them."""
        if not self.separator and "{" in block:  # NetworkX adds each edge's attributes
            block = _ATTRIBUTES.sub(lambda it: " 0" if _ZERO.match(it[0]) else " _", block)
        if '"' in block:
            block = self._without_needless_quotes(block)
        if (
            any(mark in block for mark in '"#%' + ",;{" * (not self.separator))
            or "//" in block
            or "---" in block
        ):
            return None
        gap = self.separator or " "
        block = block.removesuffix("\n") + "\n"
        cells = block.replace("\n", gap + _END_OF_LINE + gap)[:-1].split(self.separator)
        width, lines = cells.index(_END_OF_LINE), block.count("\n")
        ends = cells[width :: width + 1]
        if width <= max(wanted) or len(ends) != lines or ends.count(_END_OF_LINE) != lines:
            return None
        return width, [cells[column :: width + 1] for column in wanted]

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


def _unbracketed(text: bytes, head: bytes) -> bytes:
    """A row for each group that was printed, as in [(1, 2), (2, 3)] or [[0 1] [1 0]]."""
    if not head.startswith((b"[", b"(")):
        return text
    # The vertices are tuples themselves.
    if re.match(
        rb"[(\[]\s*[(\[]\s*[(\[]|(?:%b %b(?: \{.*\})?(?:\n|\Z)){2}" % (_TUPLE, _TUPLE), head
    ):
        pairs = re.finditer(rb"%b[,\s]+%b" % (_TUPLE, _TUPLE), text.replace(b'"', b"'"))
        return b"\n".join(b'"%b" "%b"' % pair.groups() for pair in pairs)
    if not _GROUPS.fullmatch(text):
        return text
    groups = (found[1].replace(b"\n", b" ") for found in _GROUP.finditer(text))
    return re.sub(rb"'([^'\"\n]*)'", rb'"\1"', b"\n".join(groups))


def _quotes_all_words(head: bytes) -> bool:
    below = head.decode(errors="ignore").partition("\n")[2]
    below = below.rpartition("\n")[0] or below
    bare = re.sub(rf'"[^"]*"|{_BARE_MISSING}|TRUE|FALSE|True|False|\d[eE]', "", below)
    return '"' in below and not re.search(r"[^\W\d]", bare)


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
