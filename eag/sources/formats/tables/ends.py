"""Which two columns hold the edges: the first two, unless names and cells agree on others."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import Any

from eag.errors import InputError
from eag.sources.formats.messages import counted, quoted
from eag.sources.formats.tables import names
from eag.sources.formats.tables.columns import FEWEST_ROWS, Column, Ends

_MOST_COLUMNS = 12  # that are compared with each other
_WELL_SHARED = 0.3  # of all values, which small weights and ids seldom reach by chance
_TIME_STAMPS = 10**7  # from which a sorted column is taken for seconds, or dates such as 20240301


class Unclear(InputError):
    """Its sentence lacks the place and the way on."""


def chosen_ends(columns: Sequence[Column], wanted: Sequence[Any]) -> Ends:
    """By name, or by a place that is counted from 1."""
    known = {column.name.casefold(): column for column in reversed(columns)}
    known |= {column.name: column for column in reversed(columns)}
    known |= {column.number: column for column in columns}
    found = []
    for name in map(str, wanted):
        if not (column := known.get(name) or known.get(name.casefold())):
            titles = ", ".join(column.title for column in columns[:_MOST_COLUMNS] if column.name)
            size = f"{counted(int(columns[-1].number), 'column')}, counted from 1"
            cause = f"There is no column {quoted(name)}: the table has {size}"
            raise InputError(f"{cause} ({titles})." if titles else f"{cause}.")
        found.append(column)
    if found[0] is found[1]:
        raise InputError(f"Both ends of an edge cannot be in {found[0].title}.")
    return Ends(*found)


def find_ends(columns: Sequence[Column]) -> Ends:
    usable, header = _usable(columns), [column.name for column in columns]
    families = [[columns[place] for place in places] for places in names.families(header).values()]
    named = _named(usable)
    ends = _by_names(named, Ends(*usable[:2])) if named else _by_cells(usable, families)
    if _is_surely_named(ends):
        return ends
    for family in families:
        if len(family) > 2 and ends.source in family:
            raise Unclear(f"{len(family)} columns are named like {ends.source.title}")
    further = [column for column in usable if _holds_more_vertices(column, ends)]
    if any(column.are_words for column in further) or len(further) > 1:
        raise Unclear("more than two columns hold vertices")
    return ends


def _named(columns: Sequence[Column]) -> list[Ends]:
    pairs = names.named_ends([column.name for column in columns])
    return [Ends(columns[source], columns[target]) for source, target in pairs]


def _is_surely_named(ends: Ends) -> bool:
    return bool(names.sure_ends([ends.source.name, ends.target.name]))


def _usable(columns: Sequence[Column]) -> list[Column]:
    """At least two: not dates, fractions, row numbers, years, or what is named like a weight."""
    used = [column for column in columns if column.values or column.name]
    if len(used) <= 2:
        return used if len(used) == 2 else [*columns[:2]]
    if not used[0].name and used[1].name and used[0].are_numbers:  # an index, as pandas saves it
        del used[0]
    leading, kept = Ends(*used[:2]), [*next(filter(_is_surely_named, _named(used)), ())]
    if leading.source.are_numbers and leading.shared and not leading.loops:  # rooms 1.1 and 1.2
        kept += leading
    usable = [column for column in used if column.are_words or column.are_ids or column in kept]
    unreserved = [column for column in usable if not names.is_no_end(column.name)]
    usable = next(found for found in (unreserved, usable, used) if len(found) > 1)
    for period in _named(usable):
        rest = [column for column in usable if column not in period]
        if len(rest) > 1 and period.are_periods:
            is_earlier = rest[0].place < period.source.place
            if is_earlier or _named(rest) or Ends(*rest[:2]).shared:
                return rest
    return usable


def _by_names(named: list[Ends], plain: Ends) -> Ends:
    """The names win, unless two columns before them are as much like edges."""
    ends, is_named_too = named[0], plain in named[1:]
    for other in named[1:]:
        if other.are_words and not ends.are_words and not other.describe(ends) and other != plain:
            raise Unclear(f"the edges could be in {other}, or in {ends}")
    if plain.target.place >= min(ends.source.place, ends.target.place):
        return ends
    is_like_edges = is_named_too or (plain.shared and not plain.describe(ends))
    is_outdone = ends.are_words and ends.shared and not plain.are_words
    has_fewer = len(set(plain.rows)) < len(set(ends.rows))
    if not is_like_edges or 20 * plain.loops > len(plain.rows) or is_outdone or has_fewer:
        return ends
    if _is_surely_named(ends) and ends.shared and not is_named_too:
        raise Unclear(f"the edges could be in {plain}, or in {ends}")
    return plain


def _by_cells(usable: list[Column], families: list[list[Column]]) -> Ends:
    plain, words = Ends(*usable[:2]), [column for column in usable if column.are_words]
    if len(usable) == 2 or usable[1:3] in families:
        return Ends(*usable[:3][-2:])
    if not words:
        return _among_numbers(plain, [*map(Ends._make, pairwise(usable[1:4]))])
    # Numbers that follow two other columns are their values, unless the second is a relation.
    outer = Ends(usable[0], usable[2])
    is_relation = usable[1].are_words and 2 * len(usable[1].values) <= len(plain.rows)
    number_pairs = [usable[1:3], *families, *[[*outer]] * (is_relation and not outer.loops)]
    others = [
        pair
        for pair in map(Ends._make, combinations(usable[:_MOST_COLUMNS], 2))
        if pair != plain and (pair.are_words or [*pair] in number_pairs)
        if pair.are_like_edges and not pair.describe(plain)
    ]
    if plain.are_like_edges and (not plain.loops or all(pair.loops for pair in others)):
        return plain
    others = [pair for pair in others if [*pair] in families][:1] or others
    # Without a header, "Ann Lee Bob Roe" would give the edge from Ann to Bob.
    may_be_split, has_repeats = len(words) > 3, len(set(plain.rows)) < len(plain.rows)
    is_apart = others and others[0].target.place > others[0].source.place + 1
    if len(others) == 1 and not (may_be_split and is_apart and not plain.source.name):
        return others[0]
    if others or (may_be_split and has_repeats):
        raise Unclear("more than two columns could hold vertices")
    if len(words) == 2 and (plain.source.are_words or plain.target.are_words):
        return Ends(*words)
    return outer if is_relation and has_repeats and len(plain.target.values) == 1 else plain


def _among_numbers(plain: Ends, later_pairs: list[Ends]) -> Ends:
    """The first column gives way only if it numbers the rows, or times them."""
    first = plain.source
    is_time = first.is_rising and int(first.filled[0]) >= _TIME_STAMPS
    for later in later_pairs:
        is_well_shared = later.shared >= _WELL_SHARED
        if later.loops or len(later.rows) < max(len(plain.rows), FEWEST_ROWS):
            continue
        if first.is_unique and first.is_rising and plain.loops:
            return later
        if not later.shared or (later.source is not plain.target and later.describe(plain)):
            continue
        if (first.is_unique or is_time) and (is_well_shared or not later.source.is_unique):
            # A tree lists each vertex once, after its parent; its weights follow no such order.
            is_tree = plain.falls == len(plain.rows) and later.falls
            has_too_many = first.is_rising and 2 * len(first.values) >= 3 * len(later.vertices)
            if plain.loops or not plain.shared or (has_too_many and is_well_shared and not is_tree):
                return later
        elif is_well_shared and not plain.shared and len(set(plain.rows)) < len(set(later.rows)):
            raise Unclear(f"the edges could be in {plain}, or in {later}")
    return plain


def _holds_more_vertices(column: Column, ends: Ends) -> bool:
    """Numbers count only where some rows lack them, as small weights look like vertices."""
    may_be_weights = column.are_numbers and ("" not in column.cells or len(column.values) < 2)
    is_mostly_known = 2 * len(column.values & ends.vertices) > len(column.values)
    return is_mostly_known and not (may_be_weights or any(Ends(end, column).loops for end in ends))
