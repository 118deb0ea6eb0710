"""Rows above the edges that give the graph's size or its degrees, as in programming exercises."""

from itertools import takewhile

import numpy as np

from eag.graph import check_vertex_count
from eag.sources.formats.messages import count_notes
from eag.sources.formats.tables.cells import is_count
from eag.sources.formats.tables.listing import BLANK, Listing
from eag.sources.formats.tables.table import Row

_MOST_ROWS = 3
_FEWEST_EDGES = 3  # with fewer, a first edge is too likely to count them by chance
_IF_AN_EDGE = ": if it is an edge, say that there is no header (--no-header)"


def is_like_size(row: Row) -> bool:
    return len(row.cells) < 4 and all(map(is_count, row.cells))


def drop_preamble(listing: Listing, rows: list[Row], width: int) -> None:
    """`rows` are the first of the listing, whose edges have `width` cells."""
    leading = [*takewhile(is_like_size, rows[:_MOST_ROWS])]
    leading = leading[: len([*takewhile(lambda row: len(row.cells) == 1, leading)]) + 1]
    for count in range(len(leading), -1, -1):
        if degrees := _degree_rows(listing, count):
            listing.notes.append(f"{degrees:,} lines above the edges were read as degrees.")
            _drop(listing, leading[:count], degrees, int(rows[0].cells[0]) if count else 0)
            return
    for count in range(len(leading), 0, -1):
        if size := _size_stated(listing, leading[:count], width):
            _drop(listing, leading[:count], 0, size[0], _IF_AN_EDGE * (len(rows[0].cells) == width))
            listing.notes += count_notes(size[1], len(listing.pairs))
            return
    if leading and leading[0].cells[1:] == [str(len(listing.ends) - 1)] and len(listing.ends) > 2:
        doubt = "if it gives the graph's size, say that it is a header (--header)"
        listing.notes.append(leading[0].note(f"was read as an edge: {doubt}"))


def _degree_rows(listing: Listing, start: int) -> int:
    """How many rows from `start` on give a true degree, alone or after its vertex."""
    ends = listing.ends[start:]
    if is_named := len(ends) and ends[0, 1] != BLANK:  # the first edge repeats one of its vertices
        firsts = np.sort(np.unique(ends[: len(listing.labels) + 1, 0], return_index=True)[1])
        count = int((firsts == np.arange(len(firsts))).sum())
    else:
        count = int(np.append(ends[:, 1] != BLANK, True).argmax())
    block, edges = ends[:count], ends[count:]
    cells = [listing.labels[place] for place in block[:, int(is_named)].tolist()]
    if count < _FEWEST_EDGES - bool(start) or not len(edges) or BLANK in edges:
        return 0
    stated = np.array([int(cell) if is_count(cell) else -1 for cell in cells])
    for counted_ends in (edges, edges[:, 0]):  # edges may be listed from both ends
        degrees = np.bincount(counted_ends.ravel(), minlength=len(listing.labels))
        found = degrees[block[:, 0]] if is_named else np.sort(degrees[degrees > 0])
        wanted = stated if is_named else np.sort(stated[stated != 0])
        if stated.sum() == counted_ends.size and np.array_equal(found, wanted):
            return count
    return 0


def _size_stated(listing: Listing, rows: list[Row], width: int) -> tuple[int, int | None] | None:
    """The numbers of vertices (0 if it is not given) and edges, if what follows bears them out."""
    last = [*map(int, rows[-1].cells)]
    if len(last) > 1 and max(last) < len(listing.labels) - 2 * len(rows):
        return None  # which spares a large file the look at all its ids
    if not (edges := int(listing.are_pairs[len(rows) :].sum())):
        return None
    labels = listing.labels_where(listing.in_use(listing.ends[len(rows) :]))
    ids = {int(label) for label in labels if is_count(label)}
    highest = max(ids) if len(ids) == len(labels) else len(labels)
    exact = {len(labels), highest, highest + (len(ids) == len(labels))}
    first, *others = last if len(last) > 1 else [int(row.cells[0]) for row in rows][-2:]
    if not others and first == edges and first not in exact:
        return 0, edges
    if not others:
        return (first, None) if first in exact or first > highest else None
    is_square = len(others) == 2 and others[0] == first  # rows, columns and entries
    second, is_like_edge = others[is_square], len(last) == width and not is_square
    if is_like_edge and (len(last) == 3 or (edges < _FEWEST_EDGES and ids >= {*last})):
        return None
    if second == edges and first >= len(labels) and (first >= highest or first not in ids):
        return first, edges
    if edges >= _FEWEST_EDGES and first == edges and second in exact and first not in ids:
        return second, edges
    # Each edge may be listed from both ends, the file may be cut off, or it may end with "0 0".
    is_far = (second > first + 1 or edges in (second + 1, 2 * second)) and first < 2 * len(labels)
    is_size = edges >= _FEWEST_EDGES and first in exact and is_far and second not in ids
    return (first, edges if edges == 2 * second else second) if is_size else None


def _drop(listing: Listing, rows: list[Row], degrees: int, vertices: int, doubt: str = "") -> None:
    """The vertices that were announced stay, also those without edges."""
    block = listing.ends[len(rows) : len(rows) + degrees].tolist()
    announced = [listing.labels[vertex] for vertex, degree in block if degree != BLANK]
    listing.keep_rows(slice(len(rows) + degrees, None))
    listing.drop_unused()
    listing.notes += [row.note(f"was read as the graph's size{doubt}") for row in rows]
    first = int("0" not in listing.labels)
    are_in_range = (is_count(label) and int(label) < first + vertices for label in listing.labels)
    if not announced and all(are_in_range):
        check_vertex_count(vertices)
        announced = [*map(str, range(first, first + vertices))]
    listing.relabel([*listing.labels, *announced])
