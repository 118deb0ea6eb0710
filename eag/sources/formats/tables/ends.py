"""Which two columns hold the edges: the first two, unless names and cells agree on others."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from eag.errors import InputError
from eag.sources.formats.messages import counted, quoted
from eag.sources.formats.tables import names
from eag.sources.formats.tables.cells import MISSING, is_date, is_number, whole_number

ARROWS = frozenset({"->", "-->", "→", "=>"})
_LINKS = ARROWS | {"-", "--", "–", "—", "<->"}
_MOST_COLUMNS = 12  # that are compared with each other
_FEWEST_ROWS = 4  # for a pattern to mean anything
_WELL_SHARED = 0.3  # of all values, which small weights and ids seldom reach by chance
_YEARS = range(1500, 2101)
_TIME_STAMPS = 10**7  # from which a sorted column is taken for seconds, or dates such as 20240301


class Unclear(InputError):
    """Its sentence lacks the place and the way on."""


class Column:
    """A sample of its cells, with "" for each that is empty or missing."""

    def __init__(self, place: int, name: str, cells: Sequence[str], margin: int) -> None:
        self.place, self.name = place, name
        self.number = str(margin + place + 1)  # as its owner counts
        self.cells = ["" if cell.casefold() in MISSING - _LINKS else cell for cell in cells]
        self.are_numbers = all(map(is_number, filter(None, self.cells)))
        if self.are_numbers:
            self.cells = [whole_number(cell) or cell for cell in self.cells]
        self.filled = [cell for cell in self.cells if cell]
        self.values = set(self.filled)

    @property
    def title(self) -> str:
        return quoted(self.name) if self.name else f"column {self.number}"

    @cached_property
    def may_hold_vertices(self) -> bool:
        if self.are_numbers:
            return bool(self.values) and all(map(whole_number, self.values))
        are_attributes = all(value.startswith("{") for value in self.values)
        return not (are_attributes or self.values <= _LINKS or all(map(is_date, self.values)))

    @property
    def are_words(self) -> bool:
        return self.may_hold_vertices and not self.are_numbers

    @property
    def is_unique(self) -> bool:
        return len(self.values) == len(self.filled) >= _FEWEST_ROWS

    @property
    def is_rising(self) -> bool:
        are_whole = self.are_numbers and self.may_hold_vertices
        return are_whole and all(int(one) <= int(other) for one, other in pairwise(self.filled))


class Ends(NamedTuple):
    source: Column
    target: Column

    @property
    def rows(self) -> list[tuple[str, str]]:
        return [row for row in zip(self.source.cells, self.target.cells, strict=True) if all(row)]

    @property
    def vertices(self) -> set[str]:
        return self.source.values | self.target.values

    @property
    def shared(self) -> float:
        """The share of the values that stand in both columns."""
        return len(self.source.values & self.target.values) / max(len(self.vertices), 1)

    @property
    def loops(self) -> int:
        return sum(one == other for one, other in self.rows)

    @property
    def are_words(self) -> bool:
        return self.source.are_words and self.target.are_words

    @property
    def are_like_edges(self) -> bool:
        """They share values, and are not two columns of a class or a colour, which often agree."""
        is_varied = len(self.vertices) > 2 or len(self.rows) < _FEWEST_ROWS
        return bool(self.shared) and is_varied and 3 * self.loops <= len(self.rows)

    @property
    def are_periods(self) -> bool:
        """Nearly all go from one date or year to a later one."""
        periods = [
            (is_date(start) and is_date(end))
            or (_is_year(start) and _is_year(end) and start <= end)
            for start, end in self.rows
        ]
        return sum(periods) > 0.8 * len(periods)

    def describe(self, ends: "Ends") -> bool:
        """Whether they only say something of the vertices in `ends`, such as an age or a name."""
        vertices = ends.source.cells + ends.target.cells
        facts = set(zip(vertices, self.source.cells + self.target.cells, strict=True))
        return len(facts) == len(set(vertices)) < len(vertices)


def _is_year(cell: str) -> bool:
    return len(cell) == 4 and cell.isdecimal() and int(cell) in _YEARS


def chosen_ends(columns: Sequence[Column], wanted: Sequence[Any]) -> Ends:
    """By name, or by a place that is counted from 1."""
    found = []
    for name in map(str, wanted):
        if name.isascii() and name.isdigit():
            matching = [column for column in columns if column.number == name.lstrip("0")]
        else:
            matching = [column for column in columns if column.name.casefold() == name.casefold()]
            matching.sort(key=lambda column: column.name != name)
        if not matching:
            titles = ", ".join(column.title for column in columns[:_MOST_COLUMNS] if column.name)
            raise InputError(
                f"There is no column {quoted(name)}: the table has "
                f"{counted(int(columns[-1].number), 'column')}, counted from 1"
                f"{titles and f' ({titles})'}."
            )
        found.append(matching[0])
    if found[0] is found[1]:
        raise InputError(f"Both ends of an edge cannot be in {found[0].title}.")
    return Ends(*found)


def find_ends(columns: Sequence[Column]) -> Ends:
    header, usable = [column.name for column in columns], _usable(columns)
    sure = names.sure_ends(header)
    named = [
        Ends(columns[places[0]], columns[places[1]])
        for places in names.named_ends(header)
        if places == sure or all(columns[place] in usable for place in places)
    ]
    for period in [pair for pair in named if pair.are_periods]:
        rest = [column for column in usable if column not in period]
        if len(rest) > 1 and (
            rest[0].place < period.source.place
            or Ends(*rest[:2]) in named
            or Ends(*rest[:2]).shared
        ):
            usable, named, sure = rest, [pair for pair in named if pair != period], None
    plain = Ends(*usable[:2])
    families = [[columns[place] for place in places] for places in names.families(header).values()]
    ends = _by_names(named, plain, bool(sure)) if named else _by_cells(usable, families)
    if sure == (ends.source.place, ends.target.place):
        return ends
    for family in families:
        if len(family) > 2 and ends.source in family:
            raise Unclear(f"{len(family)} columns are named like {ends.source.title}")
    further = [column for column in usable if _holds_more_vertices(column, ends)]
    if any(column.are_words for column in further) or len(further) > 1:
        raise Unclear("more than two columns hold vertices")
    return ends


def _usable(columns: Sequence[Column]) -> list[Column]:
    """At least two, without dates, fractions, row numbers and what is named like a weight."""
    used = [column for column in columns if column.values or column.name]
    if len(used) <= 2:
        return used if len(used) == 2 else [*columns[:2]]
    leading = Ends(*used[:2])
    are_like_rooms = leading.source.are_numbers and leading.shared and not leading.loops  # 1.1, 1.2
    usable = [
        each for each in used if each.may_hold_vertices or (are_like_rooms and each in leading)
    ]
    if not used[0].name and used[1].name and used[0].are_numbers and len(usable) > 2:
        usable = [column for column in usable if column is not used[0]]
    unreserved = [column for column in usable if not names.is_no_end(column.name)]
    return next(found for found in (unreserved, usable, used) if len(found) > 1)


def _by_names(named: list[Ends], plain: Ends, is_sure: bool) -> Ends:
    """The names win, unless two other columns are as much like edges."""
    ends, *others = named
    for rival in (plain, *others):
        is_earlier = rival.source.place < min(ends.source.place, ends.target.place)
        is_placed_well = is_earlier or (rival.are_words and not ends.are_words)
        if not is_placed_well or set(rival) & set(ends):
            continue
        if rival.describe(ends) and not (rival == plain and rival in others):
            continue
        is_like_edges = (rival.shared or rival in others) and 20 * rival.loops <= len(rival.rows)
        is_outdone = ends.are_words and ends.shared and not rival.are_words
        if not is_like_edges or is_outdone or len(set(rival.rows)) < len(set(ends.rows)):
            continue
        if rival == plain and (rival in others or not is_sure or not ends.shared):
            return plain
        raise _two_readings(rival, ends)
    return ends


def _by_cells(usable: list[Column], families: list[list[Column]]) -> Ends:
    plain = Ends(*usable[:2])
    if len(usable) == 2:
        return plain
    if usable[1:3] in families:
        return Ends(*usable[1:3])
    if all(column.are_numbers for column in usable[:3]) and not any(
        column.are_words for column in usable[3:]
    ):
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
    words = [column for column in usable if column.are_words]
    is_split = others and others[0].target.place > others[0].source.place + 1 and len(words) > 3
    if len(others) == 1 and not (is_split and not plain.source.name):
        return others[0]
    if others or (len(words) > 3 and len(set(plain.rows)) < len(plain.rows)):
        raise Unclear("more than two columns could hold vertices")
    if len(words) == 2 and not (plain.source.are_numbers and plain.target.are_numbers):
        if words[1].place > words[0].place + 1 and Ends(*words).loops:
            raise Unclear("no two columns share their vertices")
        return Ends(*words)
    has_repeats = len(plain.target.values) == 1 and len(set(plain.rows)) < len(plain.rows)
    return outer if is_relation and has_repeats else plain


def _among_numbers(plain: Ends, later_pairs: list[Ends]) -> Ends:
    """The first column gives way only if it numbers the rows, or times them."""
    first = plain.source
    is_time = first.is_rising and int(first.filled[0]) >= _TIME_STAMPS
    for later in later_pairs:
        is_well_shared = later.shared >= _WELL_SHARED
        if later.loops or len(later.rows) < max(len(plain.rows), _FEWEST_ROWS):
            continue
        if first.is_unique and first.is_rising and plain.loops:
            return later
        if not later.shared or (later.source is not plain.target and later.describe(plain)):
            continue
        if (first.is_unique or is_time) and (is_well_shared or not later.source.is_unique):
            # A tree lists each vertex once, after its parent; its weights follow no such order.
            is_tree = all(float(child) > float(parent) for child, parent in plain.rows) and any(
                float(one) > float(other) for one, other in later.rows
            )
            has_too_many = first.is_rising and 2 * len(first.values) >= 3 * len(later.vertices)
            if plain.loops or not plain.shared or (has_too_many and is_well_shared and not is_tree):
                return later
        elif is_well_shared and not plain.shared and len(set(plain.rows)) < len(set(later.rows)):
            raise _two_readings(plain, later)
    return plain


def _holds_more_vertices(column: Column, ends: Ends) -> bool:
    """Numbers count only where some rows lack them, as small weights look like vertices."""
    if column in ends or (column.are_numbers and "" not in column.cells):
        return False
    if any(Ends(end, column).loops for end in ends):
        return False
    return 2 * len(column.values & ends.vertices) > len(column.values) > column.are_numbers


def _two_readings(one: Ends, other: Ends) -> Unclear:
    first, second = (f"{pair.source.title} and {pair.target.title}" for pair in (one, other))
    return Unclear(f"the edges could be in {first}, or in {second}")
