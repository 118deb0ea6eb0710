"""A vertex and its neighbours to a row: plainly, or after SIF's relation."""

from array import array
from collections import Counter
from itertools import pairwise

import numpy as np

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.building import NamedVertices
from eag.sources.formats.choices import FileChoices, choose_format
from eag.sources.formats.messages import line_error, quoted
from eag.sources.formats.tables import ids, names
from eag.sources.formats.tables.cells import MISSING, count_up, is_count, is_number
from eag.sources.formats.tables.heading import Heading
from eag.sources.formats.tables.listing import BLANK, Listing
from eag.sources.formats.tables.table import EDGES, LISTS, MATRIX, SIF, Table


def fit(table: Table, heading: Heading) -> bool:
    if table.leaning in (LISTS, SIF, EDGES):
        return table.leaning != EDGES
    rows = _sample(table, _below_size(table) or heading)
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
        heading = Heading(1, [], [])
    heading = (choices.header is not False and _below_size(table)) or heading
    if table.is_split_at_spaces and not (choices.format or is_sif or _has_relations(sample)):
        _refuse_spaced_names(sample, table)
    vertices, ends = NamedVertices(), array("i")
    for row in (row for row in table.rows(heading.first_line) if not row.commented):
        if not row.at(0):
            raise line_error(row.line, f"{quoted(' '.join(row.filled))} follows no vertex")
        first, others = vertices[row.cells[0]], row.filled[1 + is_sif :]
        places = [vertices[other] for other in others if other != "nan" or not table.is_literal]
        ends.extend(end for place in places or [BLANK] for end in (first, place))
    notes = ["Each line was read as a vertex and its neighbours."]
    notes += heading.notes if heading.first_line > 1 else []
    listing = Listing([*vertices], np.array(ends, np.int32).reshape(-1, 2), notes=notes)
    ids.tidy(listing, table, is_sure=choices.insist)
    return ids.graph_of(listing, table.nodes_of(listing.labels))


def _sample(table: Table, heading: Heading) -> list[list[str]]:
    """Each row's cells, without missing values."""
    rows = (row.filled for row in table.top_rows if row.line >= heading.first_line)
    return [[row[0], *(cell for cell in row[1:] if cell.casefold() not in MISSING)] for row in rows]


def _below_size(table: Table) -> Heading | None:
    """A first row of "n" or "n m" is the size, if the rows of n vertices follow in their order."""
    if len(table.top_rows) < 4 or table.is_literal:
        return None
    first, *below = table.top_rows
    is_like_size = len(first.cells) < 3 and all(map(is_count, first.cells))
    are_lists = count_up([row.cells[0] for row in below]) and any(row.at(2) for row in below)
    if is_like_size and are_lists and int(first.cells[0]) == len(below) + table.rows_below_top:
        return Heading(below[0].line, [], [first.note("was read as the graph's size")])
    return None


def _heads_lists(header: list[str], rows: list[list[str]]) -> bool:
    """As "name, friend 1, friend 2" does, where "match, player 1, player 2" does not."""
    if [*names.families(header).values()] != [[*range(1, len(header))]]:
        return False
    are_numbered_pairs = all(len(row) == 3 and is_number(row[0]) for row in rows)
    does_recur = not {row[0] for row in rows}.isdisjoint(cell for row in rows for cell in row[1:])
    return does_recur and (not are_numbered_pairs or _is_mutual(rows))


def _has_relations(rows: list[list[str]]) -> bool:
    """Whether a few words, which are no vertices, stand second: "Ann knows Bob Cy"."""
    relations, widths = {row[1] for row in rows if len(row) > 1}, {*map(len, rows)} - {1}
    sources, later = {row[0] for row in rows}, {cell for row in rows for cell in row[3:]}
    is_apart = relations.isdisjoint(cell for row in rows for cell in (row[0], *row[2:]))
    are_few_words = 2 * len(relations) <= len(rows) and not any(map(is_number, relations))
    is_ragged = len(widths) > 1 and 2 not in widths
    return is_ragged and are_few_words and is_apart and not sources.isdisjoint(later)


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
    are_known = [cell in known for row in long_rows for cell in row[2:]]
    return 2 * sum(are_known) > len(are_known) or (are_numbers and len(widths) > 2)


def _is_mutual(rows: list[list[str]]) -> bool:
    """With rows of one length, only this tells neighbours from weights."""
    neighbours = {row[0]: row[1:] for row in rows}
    answers = [row[0] in neighbours[cell] for row in rows for cell in row[1:] if cell in neighbours]
    return len(answers) > len(rows) > 3 and all(answers)


def _refuse_spaced_names(rows: list[list[str]], table: Table) -> None:
    """Two words that never come apart, or in NetworkX's lists a word that begins several rows."""
    uses, firsts = Counter(cell for row in rows for cell in row), Counter(row[0] for row in rows)
    together = Counter(pair for row in rows for pair in pairwise(row))
    is_networkx = b"\n# GMT " in table.opening and all(len(row) > 1 for row in rows[-1:])
    for first, second in (row[:2] for row in rows if len(row) > 1 and not is_number(row[0])):
        is_one_name = uses[first] == together[first, second] > 1 and not firsts[second]
        if is_one_name or (is_networkx and firsts[first] > 1):
            raise InputError(
                f"{quoted(f'{first} {second}')} may be one name: put commas between names that "
                f"have spaces, or {choose_format(LISTS)}."
            )
