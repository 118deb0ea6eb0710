"""A vertex and its neighbours to a row: plainly, or after SIF's relation."""

from collections import Counter
from itertools import pairwise

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.building import Edges, NamedVertices, graph_from_names, with_notes
from eag.sources.formats.choices import FileChoices, choose_format
from eag.sources.formats.messages import line_error, quoted
from eag.sources.formats.tables import ids, names
from eag.sources.formats.tables.cells import MISSING, count_up, is_count, is_number
from eag.sources.formats.tables.heading import Heading
from eag.sources.formats.tables.listing import BLANK, Listing
from eag.sources.formats.tables.table import EDGES, LISTS, MATRIX, SIF, Row, Table


def fit(table: Table, heading: Heading) -> bool:
    if table.leaning in (LISTS, SIF, EDGES):
        return table.leaning != EDGES
    rows = _sample(table, heading)
    if all(len(row) < 3 for row in rows) or any(not row.cells[0] for row in table.top_rows):
        return False
    if _heads_lists(heading.names, rows) or (not heading.names and _has_relations(rows)):
        return True
    has_gaps = any("" in row.cells for row in table.top_rows)
    return len(heading.names) in (0, 2) and not has_gaps and _are_lists(rows, table)


def read(table: Table, heading: Heading, choices: FileChoices) -> Graph:
    kind, sample = choices.format or table.leaning, _sample(table, heading)
    is_sif = kind == SIF or (kind in ("", MATRIX) and _has_relations(sample))
    is_headed = choices.header or names.sure_ends(heading.names)
    if kind in (LISTS, SIF) and not (is_headed or _heads_lists(heading.names, sample)):
        heading = Heading(1)
    if table.is_split_at_spaces and not choices.format and (name := _spaced_name(sample, table)):
        raise InputError(
            f"{quoted(name)} may be one name: put commas between names that have spaces, or "
            f"{choose_format(LISTS)}."
        )
    notes = ["Each line was read as a vertex and its neighbours."]
    notes += heading.notes if heading.first_line > 1 else []
    size = None if choices.header is False else _size_row(table)
    notes += [f"{size.shown} was read as the graph's size."] if size else []
    vertices, edges = NamedVertices(), Edges()
    pairs: list[tuple[int, int]] = []
    for row in table.rows(heading.first_line):
        if row.commented or row == size:
            continue
        if not row.at(0):
            raise line_error(row.line, f"{quoted(' '.join(row.filled))} follows no vertex")
        first, others = vertices[row.cells[0]], row.filled[1 + is_sif :]
        others = [other for other in others if other != "nan" or not table.is_literal]
        pairs += [(first, vertices[other]) for other in others] or [(first, BLANK)]
        if len(pairs) > 100_000:
            edges.add(pairs)
            pairs.clear()
    edges.add(pairs)
    listing = Listing([*vertices], edges.pairs())
    if not table.is_literal:
        ids.tidy(listing)
        ids.refuse_broken_names(listing, table.top_rows, choices)
    graph = graph_from_names(listing.labels, listing.pairs, table.nodes_of(listing.labels))
    return with_notes(graph, *notes, *listing.notes)


def _sample(table: Table, heading: Heading) -> list[list[str]]:
    """Each row's cells, without missing values."""
    size = _size_row(table)
    rows = (row.filled for row in table.top_rows if row.line >= heading.first_line and row != size)
    return [[row[0], *(cell for cell in row[1:] if cell.casefold() not in MISSING)] for row in rows]


def _size_row(table: Table) -> Row | None:
    """A first row of "n" or "n m", if the rows of n vertices follow in their order."""
    if len(table.top_rows) < 4 or table.is_literal:
        return None
    first, *below = table.top_rows
    if len(first.cells) > 2 or not all(map(is_count, first.cells)):
        return None
    if not count_up([row.cells[0] for row in below]) or all(len(row.cells) < 3 for row in below):
        return None
    return first if int(first.cells[0]) == len(below) + table.rows_below_sample else None


def _heads_lists(header: list[str], rows: list[list[str]]) -> bool:
    """As "name, friend 1, friend 2" does, where "match, player 1, player 2" does not."""
    if [*names.families(header).values()] != [[*range(1, len(header))]]:
        return False
    firsts = {row[0] for row in rows}
    are_numbered_pairs = all(len(row) == 3 and is_number(row[0]) for row in rows)
    does_recur = not firsts.isdisjoint(cell for row in rows for cell in row[1:])
    return does_recur and (not are_numbered_pairs or _is_mutual(rows))


def _has_relations(rows: list[list[str]]) -> bool:
    """Whether a few words, which are no vertices, stand second: "Ann knows Bob Cy"."""
    relations = {row[1] for row in rows if len(row) > 1}
    targets = {cell for row in rows for cell in row[2:]}
    sources, widths = {row[0] for row in rows}, {len(row) for row in rows}
    if 2 in widths or len(widths - {1}) < 2 or 2 * len(relations) > len(rows):
        return False
    is_apart = relations.isdisjoint(sources | targets) and not any(map(is_number, relations))
    return is_apart and not sources.isdisjoint(cell for row in rows for cell in row[3:])


def _are_lists(rows: list[list[str]], table: Table) -> bool:
    """Each vertex has one row and no neighbour twice, and the later cells are vertices too."""
    if len({row[0] for row in rows}) < len(rows) or any(len(set(row)) < len(row) for row in rows):
        return False
    widths, long_rows = {len(row) for row in rows} - {1}, [row for row in rows if len(row) > 2]
    if (is_mutual := _is_mutual(rows)) or len(rows) < 3 or len(widths) == 1:
        return is_mutual
    are_numbers = all(cell.isdigit() for row in rows for cell in row)
    if table.is_split_at_spaces and not are_numbers:  # where names with spaces would look the same
        uses = Counter(cell for row in rows for cell in row)
        return len(long_rows) > 1 and all(uses[cell] > 1 for row in long_rows for cell in row[1:])
    known = {cell for row in rows for cell in row[:2]}
    further = [cell for row in long_rows for cell in row[2:]]
    is_closed = 2 * sum(cell in known for cell in further) > len(further)
    return is_closed or (are_numbers and len(widths) > 2)


def _is_mutual(rows: list[list[str]]) -> bool:
    """With rows of one length, only this tells neighbours from weights."""
    neighbours = {row[0]: row[1:] for row in rows}
    answers = [row[0] in neighbours[cell] for row in rows for cell in row[1:] if cell in neighbours]
    return len(answers) > len(rows) > 3 and all(answers)


def _spaced_name(rows: list[list[str]], table: Table) -> str:
    """Two words that begin a row and never come apart, or a first word that several rows share."""
    uses = Counter(cell for row in rows for cell in row)
    together = Counter(pair for row in rows for pair in pairwise(row))
    firsts = Counter(row[0] for row in rows)
    # NetworkX gives each vertex a row, and so no line of it has only names of several words.
    has_no_lone_word = b"\n# GMT " in table.opening and all(len(row) > 1 for row in rows[-1:])
    for first, second in (row[:2] for row in rows if len(row) > 1 and not is_number(row[0])):
        is_one_name = uses[first] == together[first, second] > 1 and not firsts[second]
        is_shared = has_no_lone_word and firsts[first] > 1
        if (is_one_name or is_shared) and table.leaning != SIF and not _has_relations(rows):
            return f"{first} {second}"
    return ""
