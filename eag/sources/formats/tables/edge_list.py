"""Edge lists: SNAP, CSV, TSV and what people type. A table that is not regular is refused."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.building import graph_from_names, with_notes
from eag.sources.formats.choices import CHOOSE_COLUMNS, choose_format
from eag.sources.formats.messages import line_error, quoted, were
from eag.sources.formats.source import Source
from eag.sources.formats.tables import ids, names, size_line, two_mode
from eag.sources.formats.tables.cells import MISSING, Row, is_number
from eag.sources.formats.tables.columns import ARROWS, Column, Ends, Unclear, chosen_ends, find_ends
from eag.sources.formats.tables.gathering import Gatherer, Layout, without_remark
from eag.sources.formats.tables.header import Heading, find_heading
from eag.sources.formats.tables.listing import BLANK, Listing

_SNAP_SIZES = re.compile(rb"(?m)^# *Nodes: *\d+,? +Edges: *(\d{1,15})")
_DIRECTED = re.compile(rb"(?im)^[#%] *(?:directed|asym)\b")
_BIPARTITE = re.compile(rb"% *bip\b")  # KONECT's
_FEWEST_TO_JUDGE = 5  # rows, to say that a table is not about edges


@dataclass
class Weights:
    column: Column
    is_sure: bool  # if not, a 0 is no edge only in a table of all pairs


def recognises(source: Source) -> bool:
    """It comes last, and so is the one to explain why a text is no graph."""
    return True


def read(source: Source) -> Graph:
    table, choices = source.table, source.choices
    heading = find_heading(table, choices)
    rows, columns = _sampled(source, heading)
    source.column_titles = [it.name or next(iter(it.filled), "") for it in columns]
    ends = _ends(source, rows, columns)
    source.ends = ends.source.place, ends.target.place
    weights = find_weights(columns, ends, is_chosen=choices.columns is not None)
    layout = Layout(
        heading, source.ends, weights.column.place if weights else None, columns, choices
    )
    gatherer = Gatherer(table, layout)
    listing, is_zero = gatherer.gather()
    if not heading.names and choices.header is None and not table.is_our_edge_list:
        dropped = size_line.drop_size_lines(listing, gatherer.counts, len(columns))
        gatherer.check_counts_from(dropped)
        is_zero = is_zero[dropped:]
    _check_has_edges(source, heading, listing)
    notes = [*heading.notes, *column_notes(columns, ends), *gatherer.notes(listing)]
    if weights:
        notes += drop_zeros(listing, is_zero, weights)
    ids.tidy(listing, is_our_own=table.is_our_edge_list)
    _check_is_edge_list(source, heading, listing)
    _separate_modes(source, listing, ends)

    pairs = listing.ends if listing.are_pairs.all() else listing.ends[listing.are_pairs]
    graph = graph_from_names(listing.labels, pairs)
    if _DIRECTED.search(source.head):
        notes.append(messages.DIRECTIONS)
    if (sizes := _SNAP_SIZES.search(source.head)) and int(sizes[1]) != graph.edge_count:
        notes += messages.count_notes(int(sizes[1]), len(pairs))
    return with_notes(graph, *notes, *listing.notes)


def _sampled(source: Source, heading: Heading) -> tuple[list[Row], list[Column]]:
    """Some rows of data, and their cells by column. There are at least two columns."""
    table = source.table
    rows = [row for row in table.sample if row.line >= heading.first_line]
    if any(len(row.cells) > 2 for row in rows if not row.commented):
        rows = table.spread_sample(heading.first_line)
    rows = [without_remark(row, table) for row in rows if row.cells != heading.names]
    rows = [row for row in rows if not row.commented and len(row.cells) > 1]
    rows = [row for row in rows if row.filled]
    if not heading.names and len(rows) > 2 and size_line.is_all_counts(rows[0]):
        is_odd = len(rows[0].cells) not in {len(row.cells) for row in rows[1:]}
        rows = rows[1:] if is_odd and len(rows[0].cells) < 4 else rows  # it may give the size
    width = _width(rows, heading.names, source)
    titles = heading.names + [""] * width
    cells = [row.cells + [""] * (width - len(row.cells)) for row in rows]
    return rows, [Column(at, titles[at], [row[at] for row in cells]) for at in range(width)]


def _width(rows: list[Row], header: list[str], source: Source) -> int:
    """How many columns the table has. Longer lines are refused when they are met."""
    widths = Counter(max(at for at, cell in enumerate(row.cells, 1) if cell) for row in rows)
    widest = max([2, len(header), *widths])
    if source.choices.insist or not widths:
        return widest
    if header:
        are_values = all(
            is_number(cell) for row in rows for cell in row.cells[len(header) :] if cell
        )
        return widest if len(widths) == 1 and are_values else max(len(header), 2)
    is_padded = len({len(row.cells) for row in rows}) == 1
    return widest if widest < 4 or is_padded else max(widths.most_common(1)[0][0], 2)


def _ends(source: Source, rows: list[Row], columns: list[Column]) -> Ends:
    if source.choices.columns:
        return chosen_ends(columns, source.choices.columns)
    try:
        return find_ends(columns)
    except Unclear as doubt:
        widest = max(rows, key=lambda row: len(row.filled))
        if source.choices.format:  # an edge list by its user's word, so its ends come first
            return Ends(*[column for column in columns if column.values][:2])
        if len(rows) == 1 and not widest.cells[0]:
            raise InputError("The file has a header, but no rows below it.") from None
        separator = source.table.separator
        names_way = "" if separator else "put commas between names that have spaces, or "
        firsts = [row.cells[0] for row in rows]
        may_be_lists = len(set(firsts)) == len(firsts) or "" in columns[-1].cells
        lists_way = f", or {choose_format('adjacency-list')}" if may_be_lists else ""
        raise line_error(
            widest.line,
            f"{quoted((separator or ' ').join(widest.cells))} has {len(widest.filled)} parts, and "
            f"{doubt}: {names_way}{CHOOSE_COLUMNS}{lists_way}",
        ) from None


def find_weights(columns: Sequence[Column], ends: Ends, *, is_chosen: bool) -> Weights | None:
    others = [column for column in columns if column not in ends]
    if named := [column for column in others if names.is_weight(column.name)]:
        return Weights(named[0], is_sure=True)
    later = [it for it in others if it.place > ends.target.place and it.values]
    if not later or (later[0].name and names.is_no_end(later[0].name)):
        return None
    is_time = later[0].is_rising and len(later[0].values) > 2
    is_sure = len(later) == 1 and not (later[0].name or is_chosen or is_time)
    return Weights(later[0], is_sure and not any(it.isalpha() for it in later[0].values - MISSING))


def drop_zeros(listing: Listing, is_zero: NDArray[np.bool_], weights: Weights) -> list[str]:
    """Their vertices stay."""
    is_zero = is_zero & listing.are_pairs
    if not (count := int(is_zero.sum())):
        return []
    first, second = (int(listing.in_use(column).sum()) for column in listing.ends.T)
    has_all_pairs = 2 * len(listing.ends) >= first * second > 4
    if not weights.is_sure and not has_all_pairs:
        return [f"{were(count, 'line')} kept as edges in spite of a 0 in {weights.column.title}."]
    targets = np.stack([listing.ends[is_zero, 1], np.full(count, BLANK, np.int32)], axis=1)
    listing.ends[is_zero, 1] = BLANK
    listing.ends = np.concatenate([listing.ends, targets])
    (note,) = messages.zero_notes(count)
    if weights.column.name or has_all_pairs:
        return [note]
    return [f"{note} If {weights.column.title} is no weight, {CHOOSE_COLUMNS}."]


def column_notes(columns: Sequence[Column], ends: Ends) -> list[str]:
    others = [it for it in columns if it not in ends and it.values - {"{}"}]
    notes, ignored = [], []
    for column in others:
        is_value = column.are_numbers or "weight" in column.filled[0]
        if column.values & ARROWS or "directed" in map(str.casefold, column.values):
            notes.append(messages.DIRECTIONS)
        elif names.is_weight(column.name):
            notes.append(messages.WEIGHTS)
        elif column.name:
            ignored.append(column.title)
        elif column.place < ends.source.place:
            notes += ["The first column was taken for row numbers, ids or times."] * (
                not ends.source.name
            )
        elif is_value:
            notes.append("Values after the two vertices, such as edge weights, were ignored.")
        elif column.may_hold_vertices or column.place > ends.target.place:
            notes.append(f"Text such as {quoted(column.filled[0])} in {column.title} was ignored.")
    if ignored:
        notes.append(f"Columns ignored: {', '.join(ignored[:6])}{', …' * (len(ignored) > 6)}.")
    if ends.source.name and not names.sure_ends([ends.source.name, ends.target.name]):
        notes.append(f"The edges were taken from {ends.source.title} and {ends.target.title}.")
    return notes


def _is_declared(source: Source, heading: Heading) -> bool:
    return source.table.is_our_edge_list or bool(names.sure_ends(heading.names))


def _check_has_edges(source: Source, heading: Heading, listing: Listing) -> None:
    if not listing.are_pairs.any() and not (_is_declared(source, heading) and listing.labels):
        raise InputError(
            "No edges were found: the file is in no known graph format, and no line of it has two "
            "vertices with a space or a comma between them."
        )


def _check_is_edge_list(source: Source, heading: Heading, listing: Listing) -> None:
    if _is_declared(source, heading) or source.choices.insist:
        return
    pairs = listing.ends[listing.are_pairs]
    rows = [row for row in source.table.sample if not row.commented]
    sample = listing.labels[:1_000]
    broken = [it for it in sample if any(it.count(a) != it.count(b) for a, b in ("()", "[]", "{}"))]
    if 3 * len(broken) > len(sample):
        cause = f"it would have vertices such as {quoted(broken[0])}"
    elif (
        len(rows) == 2
        and min(len(row.cells) for row in rows) > _FEWEST_TO_JUDGE
        and not heading.names
    ):
        cause = "it has two long lines, which may be its columns"
    elif len(pairs) >= _FEWEST_TO_JUDGE and listing.in_use(pairs).sum() == pairs.size:
        cause = "no vertex is in two lines"
    elif source.choices.header is None and (line := _second_header(listing)):
        cause = f"the header {quoted(line)} stands in the midst of it"
    else:
        return
    raise InputError(
        f"The file does not look like an edge list, as {cause}: "
        f"save only the edges, two vertices to a line, or {choose_format('edge-list')}."
    )


def _second_header(listing: Listing) -> str:
    """As where a table of vertices is followed by one of edges."""
    places = {it.casefold(): at for at, it in enumerate(listing.labels) if it.isalpha()}
    for pair in (("source", "target"), ("from", "to")):
        ends = [places.get(word) for word in pair]
        if None not in ends and np.isin(listing.ends, np.array(ends)).sum() == 2:
            return " ".join(pair)
    return ""


def _separate_modes(source: Source, listing: Listing, ends: Ends) -> None:
    header, is_marked = [ends.source.name, ends.target.name], bool(_BIPARTITE.match(source.head))
    try:
        titles = two_mode.titles_of_modes(listing, header, source.choices, is_marked=is_marked)
    except Unclear as doubt:
        way_on = f"{choose_format('edge-list')} if they are, and {two_mode.NAME} if not"
        raise InputError(f"{doubt}: {way_on}.") from None
    if titles:
        two_mode.separate_modes(listing, titles)
    elif not (source.choices.format or names.sure_ends(header)) and two_mode.counts_apart(listing):
        listing.notes.append(
            "An id in both columns was read as one vertex: if each column numbers things of its "
            f"own, {choose_format(two_mode.NAME)}."
        )
