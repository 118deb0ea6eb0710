"""Rows above the edges that give the graph's size or its degrees, as in programming exercises."""

from itertools import takewhile

import numpy as np

from eag.graph import check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.tables.cells import is_count
from eag.sources.formats.tables.listing import BLANK, Listing
from eag.sources.formats.tables.table import Row

_MOST_ROWS = 3
_FEWEST_EDGES = 3  # with fewer, a first edge is too likely to count them by chance


def may_give_size(row: Row) -> bool:
    return len(row.cells) < 4 and all(map(is_count, row.cells))


def drop_preamble(listing: Listing, rows: list[Row], width: int) -> None:
    """`rows` are the first of the listing, whose edges have `width` cells."""
    leading = [*takewhile(may_give_size, rows[:_MOST_ROWS])]
    lone = len([*takewhile(lambda row: len(row.cells) == 1, leading)])
    counts = range(min(lone + 1, len(leading)), 0, -1)
    for count in (*counts, 0):
        if degrees := _degree_rows(listing, count):
            listing.notes.append(f"{degrees:,} lines above the edges were read as degrees.")
            _drop_size(listing, leading[:count], degrees, int(leading[0].cells[0]) if count else 0)
            return
    for count in counts:
        if size := _size_stated(listing, leading[:count], width):
            edges = int(listing.are_pairs[count:].sum())
            _drop_size(listing, leading[:count], 0, size[0])
            if len(leading[count - 1].cells) == width:
                way_on = ": if it is an edge, say that there is no header (--no-header)."
                listing.notes[-1] = listing.notes[-1].removesuffix(".") + way_on
            listing.notes += messages.count_notes(size[1], edges)
            return
    if leading and leading[0].cells[1:] == [str(len(listing.ends) - 1)] and len(listing.ends) > 2:
        doubt = "if it gives the graph's size, say that it is a header (--header)"
        listing.notes.append(f"{leading[0].shown} was read as an edge: {doubt}.")


def _degree_rows(listing: Listing, start: int) -> int:
    """How many rows from `start` on give a true degree, alone or after its vertex."""
    ends = listing.ends[start:]
    head = ends[: len(listing.labels) + 1]
    if len(head) and head[0, 1] == BLANK:
        count = int((ends[:, 1] != BLANK).argmax())
    else:  # the first edge repeats a vertex of the block
        firsts = np.sort(np.unique(head[:, 0], return_index=True)[1])
        count = int((firsts == np.arange(len(firsts))).sum())
    block, edges = ends[:count], ends[count:]
    if count < _FEWEST_EDGES - bool(start) or not len(edges) or BLANK in edges:
        return 0
    is_named = block[0, 1] != BLANK
    cells = [listing.labels[place] for place in block[:, int(is_named)].tolist()]
    if not all(map(is_count, cells)):
        return 0
    stated = np.array([*map(int, cells)])
    for counted_ends in (edges, edges[:, 0]):  # edges may be listed from both ends
        degrees = np.bincount(counted_ends.ravel(), minlength=len(listing.labels))
        if stated.sum() == counted_ends.size and (
            (degrees[block[:, 0]] == stated).all()
            if is_named
            else sorted(degrees[degrees > 0]) == sorted(stated[stated > 0])
        ):
            return count
    return 0


def _size_stated(listing: Listing, rows: list[Row], width: int) -> tuple[int, int | None] | None:
    """The numbers of vertices (0 if it is not given) and edges, if what follows bears them out."""
    last = [*map(int, rows[-1].cells)]
    if len(last) > 1 and max(last) < len(listing.labels) - 2 * len(rows):
        return None  # which spares a large file the look at all its ids
    edges = int(listing.are_pairs[len(rows) :].sum())
    used = np.flatnonzero(listing.in_use(listing.ends[len(rows) :]))
    ids = {listing.labels[place] for place in used.tolist()}
    if not edges:
        return None
    highest = max(map(int, ids)) if all(map(is_count, ids)) else None

    def is_exact(vertices: int) -> bool:
        return vertices == len(ids) or (highest is not None and vertices - highest in (0, 1))

    def is_enough(vertices: int) -> bool:
        return vertices >= len(ids) and not (str(vertices) in ids and vertices < (highest or 0))

    numbers = last if len(last) > 1 else [int(row.cells[0]) for row in rows][-2:]
    if len(numbers) == 1:
        if is_exact(numbers[0]) or (numbers[0] != edges and numbers[0] >= (highest or len(ids))):
            return numbers[0], None
        return (0, edges) if numbers[0] == edges else None
    is_like_edge = len(last) == width
    if len(numbers) == 3 and numbers[0] == numbers[1]:
        del numbers[0]  # rows, columns and entries
    elif is_like_edge and (
        len(numbers) == 3 or (edges < _FEWEST_EDGES and {*rows[-1].cells} <= ids)
    ):
        return None
    first, second = numbers[:2]
    if second == edges and is_enough(first):
        return first, edges
    if edges < _FEWEST_EDGES:
        return None
    if first == edges and is_exact(second) and str(first) not in ids:
        return second, edges
    # Each edge may be listed from both ends, the file may be cut off, or it may end with "0 0".
    if 2 * second == edges and is_exact(first) and not (is_like_edge and str(second) in ids):
        return first, edges
    is_far = (second > first + 1 or edges == second + 1) and first < 2 * len(ids)
    return (first, second) if is_exact(first) and is_far and str(second) not in ids else None


def _drop_size(listing: Listing, rows: list[Row], degrees: int, vertices: int) -> None:
    """The vertices that were announced stay, also those without edges."""
    block = listing.ends[len(rows) : len(rows) + degrees].tolist()
    announced = [listing.labels[vertex] for vertex, degree in block if degree != BLANK]
    listing.drop_rows(len(rows) + degrees)
    listing.notes += [f"{row.shown} was read as the graph's size." for row in rows]
    first = int("0" not in listing.labels)
    are_in_range = all(
        is_count(label) and int(label) < first + vertices for label in listing.labels
    )
    if are_in_range and not announced:
        check_vertex_count(vertices)
        announced = [*map(str, range(first, first + vertices))]
    listing.relabel([*listing.labels, *announced])
