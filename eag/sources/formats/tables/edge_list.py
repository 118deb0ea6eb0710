"""Edge lists: SNAP, CSV, TSV and what people type. A table that is not regular is refused."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import dropwhile

import numpy as np

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.building import (
    graph_from_names,
    graph_from_pairs,
    has_zero_for_every_pair,
    with_notes,
)
from eag.sources.formats.choices import CHOOSE_COLUMNS, FileChoices, choose_format
from eag.sources.formats.messages import line_error, quoted, were
from eag.sources.formats.tables import ids, names, preamble, two_mode
from eag.sources.formats.tables.cells import MISSING, is_number
from eag.sources.formats.tables.ends import ARROWS, Column, Ends, Unclear, chosen_ends, find_ends
from eag.sources.formats.tables.heading import Heading
from eag.sources.formats.tables.listing import BLANK, UNWEIGHED, ZERO, Listing
from eag.sources.formats.tables.table import EDGES, LISTS, EdgeColumns, Findings, Row, Table

_SNAP_SIZES = re.compile(rb"(?m)^# *Nodes: *\d+,? +Edges: *(\d{1,15})")
_DIRECTED = re.compile(rb"(?im)^[#%] *(?:directed|asym)\b")
_FEWEST_TO_JUDGE = 5  # rows, to say that a table is not about edges


def read(table: Table, heading: Heading, choices: FileChoices, findings: Findings) -> Graph:
    rows = _sampled_rows(table, heading)
    columns = _columns_of(rows, heading.names, table, choices)
    titles = [column.name or next(iter(column.filled), "") for column in columns]
    findings.column_titles = [""] * table.margin + titles
    ends = _ends(table, rows, columns, choices)
    findings.ends = ends.source.place + table.margin, ends.target.place + table.margin
    weights = _weight_column(columns, ends)
    # Between spaces, a row that lacks a column of words shows that names have come apart.
    words = [column.place + 1 for column in columns if column.are_words]
    least_width = max(words, default=0) if table.is_split_at_spaces and not heading.names else 0
    listing = table.listing(
        EdgeColumns(
            heading.first_line,
            heading.names,
            (ends.source.place, ends.target.place),
            weights.place if weights else None,
            least_width,
            len(columns),
            choices.insist,
        )
    )
    if not (heading.names or table.is_literal) and choices.header is None:
        first_rows = [row for row in table.top_rows if row.line >= heading.first_line]
        preamble.drop_preamble(listing, first_rows, len(columns))
    is_declared = table.leaning == EDGES or bool(names.sure_ends(heading.names))
    if not listing.are_pairs.any() and not (is_declared and listing.labels):
        raise InputError(
            "No edges were found: it is in no known graph format, and no line of it has two "
            "vertices with a space or a comma between them."
        )
    notes = [*heading.notes, *_column_notes(columns, ends), *_blank_notes(listing, table)]
    if weights:
        notes += _drop_zeros(listing, weights, _is_surely_weight(weights, columns, choices))
    if not table.is_literal:
        ids.tidy(listing)
    elif table.opening:
        ids.unescape(listing)
    if not (is_declared or choices.insist):
        _check_is_edge_list(table, listing, ends, choices)
    two_mode.separate_modes(listing, [ends.source.name, ends.target.name], choices, table.opening)

    pairs = listing.pairs
    if table.is_sorted_by_number:
        graph = graph_from_names(listing.labels, pairs, listing.nodes)
    else:
        graph = graph_from_pairs(len(listing.labels), pairs, listing.labels)
    notes += [messages.DIRECTIONS] * bool(_DIRECTED.search(table.opening))
    if (sizes := _SNAP_SIZES.search(table.opening)) and int(sizes[1]) != graph.edge_count:
        notes += messages.count_notes(int(sizes[1]), len(pairs))
    return with_notes(graph, *notes, *listing.notes)


def _sampled_rows(table: Table, heading: Heading) -> list[Row]:
    rows = [row for row in table.top_rows if row.line >= heading.first_line]
    if any(len(row.cells) > 2 for row in rows) or len(heading.names) > 2:
        rows = table.spread_rows(heading.first_line)
    rows = [row for row in rows if not row.commented and len(row.cells) > 1]
    rows = [row for row in rows if row.cells != heading.names]
    if heading.names or table.is_literal or len(rows) < 3:
        return rows
    widths = {len(row.cells) for row in rows[len(rows) // 2 :]}
    return [
        *dropwhile(lambda row: preamble.may_give_size(row) and len(row.cells) not in widths, rows)
    ]


def _columns_of(
    rows: list[Row], header: list[str], table: Table, choices: FileChoices
) -> list[Column]:
    """At least two. A row with more cells is refused when it is met."""
    widths = Counter(len(row.cells) for row in rows)
    width = max([2, len(header), *widths])
    if choices.insist or table.is_literal:
        pass
    elif header:
        extra = [cell for row in rows for cell in row.cells[len(header) :] if cell]
        width = width if len(widths) == 1 and all(map(is_number, extra)) else max(len(header), 2)
    elif table.is_split_at_spaces and (width > 3 or any(row.at(2).isalpha() for row in rows)):
        width = max(widths.most_common(1)[0][0], 2)
    titles = header + [""] * width
    return [
        Column(place, titles[place], [row.at(place) for row in rows], table.margin)
        for place in range(width)
    ]


def _ends(table: Table, rows: list[Row], columns: list[Column], choices: FileChoices) -> Ends:
    if choices.columns:
        return chosen_ends(columns, choices.columns)
    if table.leaning == EDGES and not table.has_header:
        return Ends(*columns[:2])
    try:
        words = sum(column.are_words for column in columns)
        if len(rows) == 1 and not columns[0].name and words > 3 - table.is_split_at_spaces:
            raise Unclear("it may be a header, but no rows follow")
        return find_ends(columns)
    except Unclear as doubt:
        if choices.format:  # an edge list by its user's word, so its ends come first
            return Ends(*[column for column in columns if column.values][:2])
        widest = max(rows, key=lambda row: len(row.filled), default=table.top_rows[0])
        names_way = "put commas between names that have spaces, or " * table.is_split_at_spaces
        lists_way = f", or {choose_format(LISTS)}" * (
            "" in columns[-1].cells or columns[0].is_unique
        )
        raise line_error(
            widest.line,
            f"{quoted((' ' if table.is_split_at_spaces else ',').join(widest.cells))} has "
            f"{len(widest.filled)} parts, and {doubt}: {names_way}{CHOOSE_COLUMNS}{lists_way}",
        ) from None


def _weight_column(columns: Sequence[Column], ends: Ends) -> Column | None:
    """The one that is so named, or else the first after the ends."""
    others = [column for column in columns if column not in ends]
    named = [column for column in others if names.is_weight(column.name)]
    later = [column for column in others if column.place > ends.target.place and column.values]
    return next(
        iter(named or [column for column in later[:1] if not names.is_no_end(column.name)]), None
    )


def _is_surely_weight(column: Column, columns: Sequence[Column], choices: FileChoices) -> bool:
    """By its name, or as a last column without one. Rising values are times."""
    is_last = not any(other.values for other in columns[column.place + 1 :])
    is_time = column.is_rising and len(column.values) > 2
    is_text = any(value.isalpha() for value in column.values - MISSING - {"inf", "True", "False"})
    is_unnamed = not column.name or column.name.isdigit()
    is_plain = is_unnamed and is_last and not (choices.columns or is_time or is_text)
    return is_plain or names.is_weight(column.name)


def _drop_zeros(listing: Listing, column: Column, is_sure: bool) -> list[str]:
    """Their vertices stay. In a table of all pairs, any column may say "no edge"."""
    assert listing.weights is not None
    if not listing.weights.any():
        return []
    sources, targets = (int(listing.in_use(end).sum()) for end in listing.ends.T)
    is_zero = listing.weights == ZERO
    if len(listing.ends) >= len(listing.labels) * (len(listing.labels) - 1) > 2:
        is_zero |= listing.weights == UNWEIGHED
    is_zero &= listing.are_pairs
    if not (count := int(is_zero.sum())):
        return []
    has_all_pairs = 2 * len(listing.ends) >= sources * targets > 4 and min(sources, targets) > 1
    is_no_weight = has_zero_for_every_pair(listing.pairs, is_zero[listing.are_pairs])
    if is_no_weight or not (is_sure or has_all_pairs):
        return [f"{were(count, 'edge')} kept in spite of a 0 in {column.title}."]
    lone_targets = np.stack([listing.ends[is_zero, 1], np.full(count, BLANK, np.int32)], axis=1)
    listing.ends[is_zero, 1] = BLANK
    listing.ends = np.concatenate([listing.ends, lone_targets])
    (note,) = messages.zero_notes(count)
    if names.is_weight(column.name):
        return [note]
    return [f"{note} If {column.title} is no weight, {CHOOSE_COLUMNS}."]


def _blank_notes(listing: Listing, table: Table) -> list[str]:
    blanks = (listing.ends == BLANK).sum(axis=1)
    alone, empty = int((blanks == 1).sum()), int((blanks == 2).sum())
    is_ours = table.is_literal and bool(table.opening)
    notes = [f"{were(alone, 'line')} read as one vertex and no edge."] * bool(alone and not is_ours)
    return notes + [f"{were(empty, 'line')} skipped as naming no vertex."] * bool(empty)


def _column_notes(columns: Sequence[Column], ends: Ends) -> list[str]:
    notes, ignored = [], []
    for column in columns:
        if column in ends or not column.values - {"{}"}:
            continue
        if column.values & ARROWS or "directed" in map(str.casefold, column.values):
            notes.append(messages.DIRECTIONS)
        elif names.is_weight(column.name):
            notes.append(messages.WEIGHTS)
        elif column.name:
            ignored.append(column.title)
        elif column.place < ends.source.place:
            first = "The first column was taken for row numbers, ids or times."
            notes += [first] * (not ends.source.name)
        elif column.are_numbers or "weight" in column.filled[0]:
            may_be_end = column.may_hold_vertices and ends.source.is_unique
            doubt = f": if they are vertices, {CHOOSE_COLUMNS}" * may_be_end
            notes.append(f"Values after the two vertices, such as weights, were ignored{doubt}.")
        elif column.may_hold_vertices or column.place > ends.target.place:
            notes.append(f"Text such as {quoted(column.filled[0])} in {column.title} was ignored.")
    if ignored:
        notes.append(f"Columns ignored: {', '.join(ignored[:6])}{', …' * (len(ignored) > 6)}.")
    if ends.source.name and not names.sure_ends([ends.source.name, ends.target.name]):
        notes.append(f"The edges were taken from {ends.source.title} and {ends.target.title}.")
    return notes


def _check_is_edge_list(table: Table, listing: Listing, ends: Ends, choices: FileChoices) -> None:
    if not table.is_literal:
        ids.refuse_broken_names(listing, table.top_rows, choices)
    pairs, rows = listing.pairs, table.top_rows
    is_matching = len(pairs) >= _FEWEST_TO_JUDGE and listing.in_use(pairs).sum() == pairs.size
    are_alike = ends.are_words or all(end.are_numbers and end.may_hold_vertices for end in ends)
    is_lying = len(rows) == 2 and min(len(row.cells) for row in rows) > _FEWEST_TO_JUDGE
    if is_lying and not ends.target.name:
        cause = "it has two long lines, which may be its columns"
    elif is_matching and not are_alike and not table.is_literal:
        cause = "no vertex is in two lines"
    elif choices.header is None and (line := _second_header(listing)):
        cause = f"the header {quoted(line)} stands in the midst of it"
    else:
        listing.notes += ["No vertex is in two lines, so this may be no list of edges."] * bool(
            is_matching
        )
        return
    raise InputError(
        f"It does not look like an edge list, as {cause}: "
        f"save only the edges, two vertices to a line, or {choose_format(EDGES)}."
    )


def _second_header(listing: Listing) -> str:
    """As where a table of vertices is followed by one of edges."""
    words = {
        label.casefold(): place for place, label in enumerate(listing.labels) if label.isalpha()
    }
    for pair in (("source", "target"), ("from", "to")):
        places = [words.get(word) for word in pair]
        if None not in places and np.isin(listing.ends, np.array(places)).sum() == 2:
            return " ".join(pair)
    return ""
