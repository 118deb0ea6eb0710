"""A vertex and its neighbours to a line: plainly, after a colon, or after SIF's relation."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise

from eag.graph import Graph
from eag.sources.formats.building import Edges, NamedVertices, graph_from_names, with_notes
from eag.sources.formats.messages import line_error, quoted
from eag.sources.formats.source import Source
from eag.sources.formats.tables import ids, names, size_line
from eag.sources.formats.tables.cells import MISSING, Row, is_number
from eag.sources.formats.tables.header import Heading, find_heading
from eag.sources.formats.tables.listing import BLANK, Listing
from eag.sources.formats.words import text_blocks

SIF = "sif"
_NETWORKX_HEADING = re.compile(rb"#.*\n# GMT .*\n#.*\n")
_WITH_COLONS = re.compile(rb"(?:[^\n:#%,;\"{]++:(?:[ \t][^:\n]*+)?(?:\n\s*+|\Z)){2,}+")
_WITH_ARROWS = re.compile(rb"(?:[^\n#%,;\"{>]+?-+>[^>\n]*+(?:\n\s*+|\Z)){2,}+")
_SEVERAL_AFTER_ARROW = re.compile(rb"->.*[^\s,;], *[^\s,]")


def recognises(source: Source) -> bool:
    if _NETWORKX_HEADING.match(source.head):
        return b"{" not in source.head  # braces mark the multi-line kind
    if source.ending in ("adjlist", SIF) or _mark(source):
        return True
    if source.table.is_our_edge_list or not any(len(it.cells) > 2 for it in source.table.sample):
        return False
    heading = find_heading(source.table, source.choices)
    rows = _sample(source, heading)
    if _heads_lists(heading.names, rows) or (not heading.names and _has_relations(rows)):
        return True
    is_open = len(heading.names) == 2  # as in "vertex,neighbours"
    return (not heading.names or is_open) and _are_lists(rows, source.table.separator)


def read(source: Source) -> Graph:
    vertices, ends = NamedVertices(), Edges()
    pairs: list[tuple[int, int]] = []
    notes = ["Each line was read as a vertex and its neighbours."]
    for cells in _lines(source, notes):
        first, *others = (vertices[cell] for cell in cells)
        pairs += [(first, other) for other in others or [BLANK]]
        if len(pairs) > 100_000:
            ends.add(pairs)
            pairs.clear()
    ends.add(pairs)
    listing = Listing([*vertices], ends.pairs())
    ids.tidy(listing, is_our_own=False)
    graph = graph_from_names(listing.labels, listing.ends[listing.are_pairs])
    return with_notes(graph, *notes, *listing.notes)


def _mark(source: Source) -> str:
    """What stands between a vertex and its neighbours on every line, if anything."""
    if _WITH_COLONS.match(source.head) and _WITH_COLONS.fullmatch(source.text.lstrip()):
        return ":"
    has_lists = _SEVERAL_AFTER_ARROW.search(source.head) and _WITH_ARROWS.match(source.head)
    return "-+>" if has_lists and _WITH_ARROWS.fullmatch(source.text.lstrip()) else ""


def _lines(source: Source, notes: list[str]) -> Iterator[list[str]]:
    """Each line's vertex, then its neighbours."""
    if mark := _mark(source):
        has_commas = b"," in source.text or bool(re.search(rb"(?m)^\w+ \w+ ?:", source.head))
        for _, block in text_blocks(source.text):
            for line in filter(str.strip, block.decode().split("\n")):
                vertex, rest = re.split(mark, line, maxsplit=1)
                others = rest.strip().strip("[]{}").split("," if has_commas else None)
                yield [vertex, *filter(str.strip, others)]
        return
    table, choices = source.table, source.choices
    heading = find_heading(table, choices)
    rows = _sample(source, heading)
    is_sif = (choices.format or source.ending) == SIF or (
        not choices.format and _has_relations(rows)
    )
    is_sure = choices.header or names.sure_ends(heading.names) or _heads_lists(heading.names, rows)
    if not is_sure and (is_sif or source.ending == "adjlist"):
        heading = Heading(1)
    notes += heading.notes if heading.first_line > 1 else []
    sizes = None if choices.header is False else _size_row(source)
    if sizes:
        notes.append(f"{sizes.shown} was read as the graph's size.")
    for row in table.rows(heading.first_line):
        if row.commented or row == sizes:
            continue
        if not row.cells[0]:
            raise line_error(row.line, f"{quoted(' '.join(row.filled))} follows no vertex")
        yield [row.cells[0], *row.filled[2 if is_sif else 1 :]]


def _sample(source: Source, heading: Heading) -> list[list[str]]:
    """Each row's cells, without missing values."""
    sizes = _size_row(source)
    rows = (row for row in source.table.sample if row.line >= heading.first_line and row != sizes)
    cells = (row.filled for row in rows if not row.commented and row.cells[0])
    return [[row[0], *(it for it in row[1:] if it.casefold() not in MISSING)] for row in cells]


def _size_row(source: Source) -> Row | None:
    """A first line of "n" or "n m", if the lines of n vertices follow in their order."""
    rows = [row for row in source.table.sample if not row.commented]
    if len(rows) < 4 or len(rows[0].filled) > 2 or not size_line.is_all_counts(rows[0]):
        return None
    first, start = rows[0], int(rows[1].cells[0] == "1")
    is_in_order = all(row.cells[0] == str(at) for at, row in enumerate(rows[1:], start))
    below = source.text.rstrip().count(b"\n") + 1 - first.line
    return first if is_in_order and int(first.filled[0]) == below else None


def _heads_lists(header: list[str], rows: list[list[str]]) -> bool:
    """As "name, friend 1, friend 2" does."""
    family = next(iter(names.families(header).values()), [])
    if not family or family != [*range(1, len(header))]:
        return False
    firsts = [row[0] for row in rows]
    if names.is_no_end(header[0]) and (len(family) == 2 or names.plain(header[0]) != "id"):
        return False
    return not set(firsts).isdisjoint(cell for row in rows for cell in row[1:])


def _has_relations(rows: list[list[str]]) -> bool:
    """Whether a few words, which are no vertices, stand second: "Ann knows Bob Cy"."""
    relations = {row[1] for row in rows if len(row) > 1}
    targets = {cell for row in rows for cell in row[2:]}
    sources, widths = {row[0] for row in rows}, {len(row) for row in rows}
    if 2 in widths or len(widths - {1}) < 2 or 2 * len(relations) > len(rows):
        return False
    is_apart = relations.isdisjoint(sources | targets) and not any(map(is_number, relations))
    further = {cell for row in rows for cell in row[3:]}
    return is_apart and not further.isdisjoint(sources) and not _has_spaced_names(rows)


def _are_lists(rows: list[list[str]], separator: str | None) -> bool:
    """Each vertex has one line and no neighbour twice, and the later cells are vertices too."""
    if len({row[0] for row in rows}) < len(rows) or any(len(set(row)) < len(row) for row in rows):
        return False
    widths = {len(row) for row in rows} - {1}
    long = [row for row in rows if len(row) > 2]
    if len(rows) < 3 or not long:
        return False
    if len(widths) == 1:
        return _is_mutual(rows)
    are_numbers = all(cell.isdigit() for row in rows for cell in row)
    uses = Counter(cell for row in rows for cell in row)
    if not separator and not are_numbers:  # where names with spaces would look the same
        do_recur = all(uses[cell] > 1 for row in long for cell in row[1:])
        return len(long) > 1 and do_recur and not _has_spaced_names(rows)
    known = {cell for row in rows for cell in row[:2]}
    further = [cell for row in long for cell in row[2:]]
    is_closed = 2 * sum(cell in known for cell in further) > len(further)
    return is_closed or (are_numbers and len(widths) > 2)


def _is_mutual(rows: list[list[str]]) -> bool:
    """With lines of one length, only this tells neighbours from weights."""
    lists = {row[0]: row[1:] for row in rows}
    answered = [row[0] in lists[it] for row in rows for it in row[1:] if it in lists]
    return len(answered) > len(rows) > 3 and all(answered)


def _has_spaced_names(rows: list[list[str]]) -> bool:
    """Whether two words come again, and always together."""
    uses = Counter(cell for row in rows for cell in row)
    together: defaultdict[tuple[str, str], int] = defaultdict(int)
    for row in rows:
        for pair in pairwise(row):
            together[pair] += 1
    return any(uses[one] == uses[other] == count > 1 for (one, other), count in together.items())
