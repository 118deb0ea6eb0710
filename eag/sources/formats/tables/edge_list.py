"""Edge lists: SNAP, CSV, TSV and what people type. A table that is not regular is refused."""

import re
import sys
from collections import Counter
from collections.abc import Sequence
from itertools import islice

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.building import with_notes
from eag.sources.formats.choices import CHOOSE_COLUMNS, FileChoices, choose_format
from eag.sources.formats.messages import line_error, quoted, were
from eag.sources.formats.tables import ids, names, preamble, two_mode, weights
from eag.sources.formats.tables.cells import is_number
from eag.sources.formats.tables.columns import ARROWS, DASHES, Column, Ends
from eag.sources.formats.tables.ends import Unclear, chosen_ends, find_ends
from eag.sources.formats.tables.heading import Heading
from eag.sources.formats.tables.listing import EdgeColumns, Listing
from eag.sources.formats.tables.table import EDGES, LISTS, Findings, Table

_SNAP_SIZES = re.compile(rb"(?m)^# *Nodes: *\d+,? +Edges: *(\d{1,15})")
_DIRECTED = re.compile(rb"(?im)^[#%] *(?:directed|asym)\b")
_SAMPLE_CELLS = 15_000  # many, as the first rows of a sorted list may be of one vertex
_FEWEST_TO_JUDGE = 5  # rows, to say that a table is not about edges


def read(table: Table, heading: Heading, choices: FileChoices, findings: Findings) -> Graph:
    columns = _columns_of(table, heading, choices)
    titles = [column.name or next(iter(column.filled), "") for column in columns]
    findings.column_titles = [""] * table.margin + titles
    ends = _ends(table, columns, choices)
    findings.ends = ends.source.place + table.margin, ends.target.place + table.margin
    weight = weights.weight_column(columns, ends)
    # Between spaces, a row that lacks a column of words shows that names have come apart.
    words = [each.place + 1 for each in columns if each.are_words and table.is_split_at_spaces]
    least_width = 2 if heading.names else max([2, *words])
    widths = range(2, sys.maxsize) if choices.insist else range(least_width, len(columns) + 1)
    places = [column.place for column in (*ends, weight) if column]
    listing = table.listing(EdgeColumns(heading.first_line, heading.names, places, widths))
    if not (heading.names or table.is_literal) and choices.header is None:
        first_rows = [row for row in table.top_rows if row.line >= heading.first_line]
        preamble.drop_preamble(listing, first_rows, len(columns))
    is_declared = table.leaning == EDGES or bool(names.sure_ends(heading.names))
    if not listing.are_pairs.any() and not (is_declared and listing.labels):
        raise InputError(
            "No edges were found: it is in no known graph format, and no line of it has two "
            "vertices with a space or a comma between them."
        )
    listing.notes += [*heading.notes, *_column_notes(columns, ends)]
    is_our_own = table.is_literal and table.opening  # and so lists the vertices without edges
    if not is_our_own and (count := int((~listing.are_pairs).sum())):
        listing.notes.append(f"{were(count, 'line')} read as one vertex and no edge.")
    ids.tidy(listing, table, is_sure=is_declared or choices.insist)
    if not (is_declared or choices.insist):
        _check_is_edge_list(table, listing, ends, choices)
    nodes = two_mode.nodes_of(listing, table, [ends.source.name, ends.target.name], choices.format)
    if weight:
        is_last = not any(column.values for column in columns[weight.place + 1 :])
        listing.notes += weights.drop_zeros(listing, weight, is_last and not choices.columns)
    if _DIRECTED.search(table.opening):
        listing.notes.append(messages.DIRECTIONS)
    graph = ids.graph_of(listing, nodes, table.is_sorted_by_number)
    if (sizes := _SNAP_SIZES.search(table.opening)) and int(sizes[1]) != graph.edge_count:
        return with_notes(graph, *messages.count_notes(int(sizes[1]), len(listing.pairs)))
    return graph


def _columns_of(table: Table, heading: Heading, choices: FileChoices) -> list[Column]:
    """At least two. A row with more cells is refused when it is met."""
    header, rows = heading.names, [row for row in table.top_rows if row.line >= heading.first_line]
    if (widest := max((len(row.cells) for row in table.top_rows), default=0)) > 2:
        rows = [*islice(table.rows(heading.first_line), _SAMPLE_CELLS // widest + len(rows))]
    rows = [row for row in rows if not row.commented and row.cells[1:] and row.cells != header]
    usual_widths = {len(row.cells) for row in rows[len(rows) // 2 :]}
    may_begin_with_size = not (header or table.is_literal) and len(rows) > 2
    if may_begin_with_size and len(rows[0].cells) not in usual_widths:
        rows = rows[preamble.is_like_size(rows[0]) :]
    widths = Counter(len(row.cells) for row in rows)
    width, may_judge = max([2, len(header), *widths]), not (choices.insist or table.is_literal)
    may_be_split = width > 3 or any(row.at(2).isalpha() for row in rows)
    if may_judge and header:
        extra = [cell for row in rows for cell in row.cells[len(header) :] if cell]
        width = width if len(widths) == 1 and all(map(is_number, extra)) else max(len(header), 2)
    elif may_judge and table.is_split_at_spaces and may_be_split:
        width = widths.most_common(1)[0][0]
    titles = enumerate((header + [""] * width)[:width])
    return [Column(at, title, [row.at(at) for row in rows], table.margin) for at, title in titles]


def _ends(table: Table, columns: list[Column], choices: FileChoices) -> Ends:
    if choices.columns:
        return chosen_ends(columns, choices.columns)
    if table.leaning == EDGES and not table.has_header:
        return Ends(*columns[:2])
    try:
        words, first = sum(column.are_words for column in columns), columns[0]
        if len(first.cells) == 1 and not first.name and words > 3 - table.is_split_at_spaces:
            raise Unclear("it may be a header, but no rows follow")
        return find_ends(columns)
    except Unclear as doubt:
        if choices.format:  # an edge list by its user's word, so its ends come first
            return Ends(*[column for column in columns if column.values][:2])
        widest = max(table.top_rows, key=lambda row: len(row.filled))
        shown = quoted((" " if table.is_split_at_spaces else ",").join(widest.cells))
        ways = ["put commas between names that have spaces"] * table.is_split_at_spaces
        ways += [CHOOSE_COLUMNS, f"or {choose_format(LISTS)}"]
        cause = f"{shown} has {len(widest.filled)} parts, and {doubt}: {', '.join(ways)}"
        raise line_error(widest.line, cause) from None


def _column_notes(columns: Sequence[Column], ends: Ends) -> list[str]:
    notes, ignored = [], []
    for column in (each for each in columns if each not in ends and each.values - {"{}", *DASHES}):
        if column.values & ARROWS or "directed" in map(str.casefold, column.values):
            notes.append(messages.DIRECTIONS)
        elif names.is_weight(column.name):
            notes.append(messages.WEIGHTS)
        elif column.place > ends.target.place and not (column.name or column.are_words):
            may_be_ends = column.are_ids and ends.source.is_unique
            doubt = f": if they are vertices, {CHOOSE_COLUMNS}" if may_be_ends else ""
            notes.append(f"Values after the two vertices, such as weights, were ignored{doubt}.")
        elif column.name or column.place > ends.source.place:
            ignored.append(column.title)
        elif not ends.source.name:
            notes.append("The first column was taken for row numbers, ids or times.")
    if ignored:
        notes.append(f"Columns ignored: {', '.join(ignored[:6])}{', …' * (len(ignored) > 6)}.")
    if ends.source.name and not names.sure_ends([ends.source.name, ends.target.name]):
        notes.append(f"The edges were taken from {ends}.")
    return notes


def _check_is_edge_list(table: Table, listing: Listing, ends: Ends, choices: FileChoices) -> None:
    pairs, rows = listing.pairs, table.top_rows
    is_matching = len(pairs) >= _FEWEST_TO_JUDGE and listing.in_use(pairs).sum() == pairs.size
    are_alike = ends.are_words or (ends.source.are_ids and ends.target.are_ids)
    is_lying = len(rows) == 2 and min(len(row.cells) for row in rows) > _FEWEST_TO_JUDGE
    words = {label.casefold(): at for at, label in enumerate(listing.labels) if label.isalpha()}
    header = words.get("source", words.get("from")), words.get("target", words.get("to"))
    has_second_header = all(end is not None and (pairs == end).sum() == 1 for end in header)
    if is_lying and not ends.target.name:
        cause = "it has two long lines, which may be its columns"
    elif is_matching and not (are_alike or table.is_literal):
        cause = "no vertex is in two lines"
    elif has_second_header and choices.header is None:
        cause = "a header stands in the midst of it"  # as below a table of vertices
    else:
        if is_matching:
            listing.notes.append("No vertex is in two lines, so this may be no list of edges.")
        return
    raise InputError(
        f"It does not look like an edge list, as {cause}: "
        f"save only the edges, two vertices to a line, or {choose_format(EDGES)}."
    )
