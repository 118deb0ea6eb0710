"""Whether a table's two columns number different things, such as users and films."""

import numpy as np

from eag.sources.formats.choices import FileChoices
from eag.sources.formats.messages import quoted
from eag.sources.formats.tables import names
from eag.sources.formats.tables.columns import Unclear
from eag.sources.formats.tables.listing import BLANK, Listing

NAME = "two-mode"  # as a format
_FEWEST_IDS = 8


def titles_of_modes(
    listing: Listing, header: list[str], choices: FileChoices, *, is_marked: bool
) -> tuple[str, str] | None:
    """What to call each column's vertices, if an id in both stands for two of them."""
    is_said = is_marked or choices.format == NAME
    if not is_said and (choices.format or not any(header)):
        return None
    first, second = map(listing.in_use, listing.ends.T)
    if not (first & second).any() or not (
        is_said or _are_of_two_sorts(listing, header, choices.insist)
    ):
        return None
    return (header[0], header[1]) if all(header) and header[0] != header[1] else ("left", "right")


def _are_of_two_sorts(listing: Listing, header: list[str], is_settled: bool) -> bool:
    """By the two columns' names. `is_settled`: unless those say otherwise, the ids are shared."""
    is_pair = names.sure_ends(header) or names.doubtful_ends(header) or names.families(header)
    if is_pair or not all(name and not name.isdigit() for name in header):
        return False
    first, second = map(names.sort_of, header)
    if first is not None and second is not None:
        return first != second
    if is_settled or not all(label.isdigit() for label in listing.labels):
        return False
    # A vertex seldom meets itself, but user 1 may well have seen film 1.
    loops = np.count_nonzero((listing.ends[:, 0] == listing.ends[:, 1]) & listing.are_pairs)
    is_known = first is not None or second is not None
    are_ids_of_sorts = is_known and all(map(names.is_id, header))
    if 0 < loops < len(listing.labels) or are_ids_of_sorts or counts_apart(listing):
        both = " and ".join(map(quoted, header))
        raise Unclear(f"The columns {both} share ids, which may or may not be the same vertices")
    return False


def counts_apart(listing: Listing) -> bool:
    """Whether each column is numbered from the same start, without gaps, to an end of its own."""
    first, second = map(listing.in_use, listing.ends.T)
    fewer, more = sorted((first, second), key=np.count_nonzero)
    count = np.count_nonzero(fewer)
    if (
        not _FEWEST_IDS <= count < 0.85 * np.count_nonzero(more)
        or (fewer & ~more).sum() > count / 10
    ):
        return False
    labels = [listing.labels[at] for at in np.flatnonzero(fewer).tolist()]
    if not all(label.isascii() and label.isdigit() and len(label) < 10 for label in labels):
        return False
    numbers = [*map(int, labels)]
    is_in_both = more[np.flatnonzero(fewer)[np.argmin(numbers)]]
    return bool(is_in_both and min(numbers) < 2 and max(numbers) < 1.1 * count)


def separate_modes(listing: Listing, titles: tuple[str, str]) -> list[int]:
    """Gives each column all labels anew, and returns the places of those that are in use."""
    count = len(listing.labels)
    listing.labels = [f"{title} {label}" for title in titles for label in listing.labels]
    listing.ends[:, 1] += np.where(listing.ends[:, 1] == BLANK, 0, count).astype(np.int32)
    kept = np.flatnonzero(listing.in_use(listing.ends)).tolist()
    listing.drop_unused()
    listing.notes.append(
        f"The network is two-mode: {quoted(titles[0] + ' 1')} and {quoted(titles[1] + ' 1')} are "
        "different vertices, so no clique has more than two."
    )
    return kept
