"""Which column of an edge list holds weights, and whether a 0 there means "no edge"."""

from collections.abc import Sequence

import numpy as np

from eag.sources.formats.building import has_zero_for_every_pair
from eag.sources.formats.choices import CHOOSE_COLUMNS
from eag.sources.formats.messages import were, zero_notes
from eag.sources.formats.tables import names
from eag.sources.formats.tables.columns import Column, Ends
from eag.sources.formats.tables.listing import UNWEIGHED, ZERO, Listing


def weight_column(columns: Sequence[Column], ends: Ends) -> Column | None:
    """The one that is so named, or else the first after the ends."""
    others = [column for column in columns if column not in ends]
    later = [column for column in others if column.place > ends.target.place and column.values]
    found = [column for column in others if names.is_weight(column.name)]
    found += [column for column in later[:1] if not names.is_no_end(column.name)]
    return found[0] if found else None


def drop_zeros(listing: Listing, column: Column, is_last_and_unchosen: bool) -> list[str]:
    """Their vertices stay. In a table of all pairs, any column may say "no edge"."""
    if listing.weights is None or not listing.weights.any():
        return []
    rows, vertices = len(listing.ends), len(listing.labels)
    no_edges = (ZERO, UNWEIGHED) if rows >= vertices * (vertices - 1) > 2 else (ZERO,)
    is_zero = np.isin(listing.weights, no_edges) & listing.are_pairs
    if not (count := int(is_zero.sum())):
        return []
    sources, targets = (int(listing.in_use(end).sum()) for end in listing.ends.T)
    has_all_pairs = 2 * rows >= sources * targets > 4 and min(sources, targets) > 1
    is_time = column.is_rising and len(column.values) > 2
    is_text = any(value.isalpha() for value in column.values - {"inf", "True", "False"})
    is_plain = is_last_and_unchosen and not (column.name.strip("0123456789") or is_time or is_text)
    is_weight = names.is_weight(column.name) or is_plain or has_all_pairs
    if not is_weight or has_zero_for_every_pair(listing.pairs, is_zero[listing.are_pairs]):
        return [f"{were(count, 'edge')} kept in spite of a 0 in {column.title}."]
    listing.keep_rows(~is_zero)
    doubt = f" If {column.title} is no weight, {CHOOSE_COLUMNS}."
    return [note + doubt * (not names.is_weight(column.name)) for note in zero_notes(count)]
