"""Lines above the edges that give the graph's size, as in programming exercises."""

from typing import NamedTuple

import numpy as np

from eag.graph import check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.tables.cells import Row
from eag.sources.formats.tables.listing import Listing

MOST_LINES = 3
_FEWEST_EDGES = 3  # with fewer, a first edge is too likely to count them by chance


class _Rest(NamedTuple):
    """What follows the lines in question."""

    rows: int
    ids: set[str]
    highest: int | None  # None unless all ids are numbers

    def holds(self, count: int) -> bool:
        """Whether that could be its number of vertices."""
        is_an_early_id = str(count) in self.ids and count < (self.highest or 0)
        return count >= len(self.ids) and not is_an_early_id

    def has_just(self, count: int) -> bool:
        return count == len(self.ids) or count - (self.highest or -2) in (0, 1)


def is_all_counts(row: Row) -> bool:
    return all(cell.isascii() and cell.isdigit() and len(cell) < 13 for cell in row.filled)


def _rest(listing: Listing, skipped: int) -> _Rest:
    used = listing.in_use(listing.ends[skipped:])
    ids = {listing.labels[at] for at in np.flatnonzero(used).tolist()}
    are_numbers = all(it.isascii() and it.isdigit() and len(it) < 30 for it in ids)
    highest = max(map(int, ids), default=None) if are_numbers else None
    return _Rest(int(listing.are_pairs[skipped:].sum()), ids, highest)


def _stated(lines: list[Row], rest: _Rest, width: int) -> tuple[int, int | None] | None:
    """The numbers of vertices (0 if it is not given) and edges, if the lines give them."""
    last = [*map(int, lines[-1].filled)]
    numbers = last if len(last) > 1 else [int(row.filled[0]) for row in lines][-2:]
    if len(numbers) == 1:
        if numbers[0] == rest.rows and not rest.has_just(numbers[0]):
            return 0, rest.rows
        is_in_range = rest.highest is None or rest.highest <= numbers[0]
        return (
            (numbers[0], None)
            if rest.has_just(numbers[0]) or (is_in_range and rest.holds(numbers[0]))
            else None
        )
    is_like_edge = len(last) == width
    if len(numbers) == 3 and numbers[0] == numbers[1]:
        del numbers[0]  # rows, columns and entries
    elif len(numbers) > 2 and is_like_edge:
        return None
    vertices, edges = numbers[:2]
    if is_like_edge and rest.rows < _FEWEST_EDGES and {*lines[-1].filled[:2]} <= rest.ids:
        return None
    if rest.rows in (edges, 2 * edges) and rest.holds(vertices):
        is_doubtful = rest.rows != edges and is_like_edge and not rest.has_just(vertices)
        return (
            None
            if is_doubtful or (rest.rows != edges and str(edges) in rest.ids)
            else (vertices, rest.rows)
        )
    if (
        rest.rows == vertices >= _FEWEST_EDGES
        and rest.has_just(edges)
        and str(vertices) not in rest.ids
    ):
        return edges, vertices
    # The file may be cut off, or end with a query or a “0 0”.
    is_far = edges > vertices + 1 or rest.rows == edges + 1
    is_miscounted = rest.has_just(vertices) and is_far and str(edges) not in rest.ids
    return (vertices, edges) if is_miscounted and rest.rows >= _FEWEST_EDGES else None


def _may_state_sizes(lines: list[Row], listing: Listing) -> bool:
    """A quick test, which spares a large file the look at all its ids."""
    first, *others = map(int, lines[-1].filled)
    return not others or max(first, *others) >= len(listing.labels) - 2 * len(lines)


def drop_size_lines(listing: Listing, first_rows: list[Row], width: int) -> int:
    """`first_rows` are the listing's, as far as they hold only counts. Returns how many went."""
    lone = next((at for at, it in enumerate(first_rows) if len(it.filled) > 1), len(first_rows))
    for count in range(min(lone + 1, len(first_rows)), 0, -1):
        lines = first_rows[:count]
        if not _may_state_sizes(lines, listing) or not (rest := _rest(listing, count)).rows:
            continue
        if stated := _stated(lines, rest, width):
            listing.ends = listing.ends[count:]
            listing.drop_unused()
            _add_lonely_vertices(listing, stated[0], rest)
            way_on = (
                ": if it is an edge, say that there is no header (--no-header)"
                if len(lines[-1].filled) == width
                else ""
            )
            listing.notes += [f"{row.shown} was read as the graph's size{way_on}." for row in lines]
            listing.notes += messages.count_notes(stated[1], rest.rows)
            return count
    if first_rows and first_rows[0].filled[1:] == [str(len(listing.ends) - 1)] != ["0"]:
        doubt = (
            "was read as an edge: if it gives the graph's size, say that it is a header (--header)."
        )
        listing.notes += [f"{first_rows[0].shown} {doubt}"] * (len(listing.ends) > 2)
    return 0


def _add_lonely_vertices(listing: Listing, count: int, rest: _Rest) -> None:
    first = int("0" not in rest.ids)
    if count and rest.highest is not None and rest.highest < first + count:
        check_vertex_count(count)
        listing.relabel([*listing.labels, *map(str, range(first, first + count))])
