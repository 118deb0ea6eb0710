"""Whether a table's two columns number different things, such as users and films."""

import re

import numpy as np

from eag.sources.formats.choices import FileChoices, choose_format
from eag.sources.formats.messages import quoted
from eag.sources.formats.tables import names
from eag.sources.formats.tables.cells import is_count
from eag.sources.formats.tables.listing import BLANK, Listing
from eag.sources.formats.tables.table import EDGES, TWO_MODE

_KONECT_SIGN = re.compile(rb"% *bip\b")
_FEWEST_IDS = 8


def separate_modes(
    listing: Listing, header: list[str], choices: FileChoices, opening: bytes
) -> None:
    """An id in both columns is one vertex, unless someone or the columns' names say otherwise."""
    first, second = map(listing.in_use, listing.ends.T)
    if choices.format == EDGES or not (first & second).any():
        return
    if choices.format != TWO_MODE and not _KONECT_SIGN.match(opening):
        if names.named_ends(header) or names.families(header):
            return
        sorts = [*map(names.sort_of, header)]
        shared = [listing.labels[place] for place in np.flatnonzero(first & second)[:100]]
        if not all(map(is_count, shared)):  # two things are seldom given the same name
            return
        if None in sorts or sorts[0] == sorts[1]:
            has_strange_names = None in sorts and all(
                name and not name.isdigit() for name in header
            )
            if has_strange_names or _count_apart(listing):
                listing.notes.append(
                    "An id in both columns was read as one vertex: if each column numbers things "
                    f"of its own, {choose_format(TWO_MODE)}."
                )
            return
    titles = header if all(header) and header[0] != header[1] else ["left", "right"]
    listing.ends[:, 1] += np.where(listing.ends[:, 1] == BLANK, 0, len(listing.labels))
    listing.labels = [f"{title} {label}" for title in titles for label in listing.labels]
    if listing.nodes is not None:
        listing.nodes = [(title, node) for title in titles for node in listing.nodes]
    listing.drop_unused()
    listing.notes.append(
        f"The network is two-mode: {quoted(titles[0] + ' 1')} and {quoted(titles[1] + ' 1')} are "
        f"different vertices, so no clique has more than two. If they are not, "
        f"{choose_format(EDGES)}."
    )


def _count_apart(listing: Listing) -> bool:
    """Whether one column's ids fill the start of the other's, and end well before them."""
    fewer, more = sorted(map(listing.in_use, listing.ends.T), key=np.count_nonzero)
    count = np.count_nonzero(fewer)
    if not _FEWEST_IDS <= count < 0.85 * np.count_nonzero(more) or (fewer & ~more).any():
        return False
    labels = (listing.labels[place] for place in np.flatnonzero(fewer).tolist())
    return all(is_count(label) and int(label) < 1.1 * count for label in labels)
