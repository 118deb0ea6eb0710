"""Whether a table's two columns number different things, such as users and films."""

import re
from collections.abc import Sequence
from typing import Any

from eag.sources.formats.choices import choose_format
from eag.sources.formats.messages import quoted
from eag.sources.formats.tables import names
from eag.sources.formats.tables.cells import is_count
from eag.sources.formats.tables.listing import BLANK, Listing
from eag.sources.formats.tables.table import EDGES, TWO_MODE, Table

_KONECT_SIGN = re.compile(rb"% *bip\b")
_FEWEST_IDS = 8


def nodes_of(listing: Listing, table: Table, header: list[str], said: str | None) -> Sequence[Any]:
    """An id in both columns is one vertex, unless someone or the columns' names say otherwise."""
    nodes = table.nodes_of(listing.labels)
    if said == EDGES or not _is_two_mode(listing, table, header, said):
        return nodes
    titles = header if all(header) and header[0] != header[1] else ["left", "right"]
    listing.ends[listing.ends[:, 1] != BLANK, 1] += len(nodes)
    apart = {f"{title} {node}": (title, node) for title in titles for node in nodes}
    listing.labels = [*apart]
    listing.drop_unused()
    listing.notes.append(
        f"The network is two-mode: {quoted(titles[0] + ' 1')} and {quoted(titles[1] + ' 1')} are "
        f"different vertices, so no clique has more than two. If they are not, "
        f"{choose_format(EDGES)}."
    )
    return listing.labels if table.opening else [apart[label] for label in listing.labels]


def _is_two_mode(listing: Listing, table: Table, header: list[str], said: str | None) -> bool:
    first, second = map(listing.in_use, listing.ends.T)
    shared = listing.labels_where(first & second)
    if not shared or said == TWO_MODE or _KONECT_SIGN.match(table.opening):
        return bool(shared)
    # Two things are seldom given the same name, but often the same number.
    if names.named_ends(header) or names.families(header) or not all(map(is_count, shared)):
        return False
    sorts = {*map(names.sort_of, header)}
    if len(sorts - {None}) == 2:
        return True
    # One column's ids may fill the start of the other's, and end well before them.
    fewer, more = sorted((first.sum(), second.sum()))
    is_within = _FEWEST_IDS <= len(shared) == fewer < 0.85 * more
    is_start = is_within and max(map(int, shared)) < 1.1 * fewer
    if is_start or (None in sorts and all(name.strip("0123456789") for name in header)):
        listing.notes.append(
            "An id in both columns was read as one vertex: if each column numbers things of its "
            f"own, {choose_format(TWO_MODE)}."
        )
    return False
