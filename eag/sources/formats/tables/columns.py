"""Which two columns of a table hold the edges. Where two answers fit, neither is given."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from eag.errors import InputError
from eag.sources.formats.messages import counted, quoted
from eag.sources.formats.tables import names
from eag.sources.formats.tables.cells import MISSING, is_date, is_number

ARROWS = frozenset({"->", "-->", "→", "=>"})
_LINKS = ARROWS | {"-", "--", "–", "—", "<->"}
_MOST_COLUMNS = 12  # that are compared with each other
_FEWEST_ROWS = 4  # for a pattern to mean anything
_TIME_STAMPS = (
    10**7
)  # from which a sorted column is taken for seconds, or for dates such as 20240301


class Unclear(InputError):
    """Its sentence lacks the way on, which differs between a file and a data frame."""


class Column:
    """A sample of its cells, with "" for each that is empty or missing."""

    def __init__(self, place: int, name: str, cells: Sequence[str]) -> None:
        self.place, self.name = place, name
        self.cells = ["" if cell.casefold() in MISSING - _LINKS else cell for cell in cells]
        self.filled = [cell for cell in self.cells if cell]
        self.are_numbers = all(map(is_number, self.filled))
        if self.are_numbers:
            self.cells = [_whole(cell) or cell for cell in self.cells]
            self.filled = [cell for cell in self.cells if cell]
        self.values = set(self.filled)

    @property
    def title(self) -> str:
        return quoted(self.name) if self.name else f"column {self.place + 1}"

    @cached_property
    def may_hold_vertices(self) -> bool:
        if self.are_numbers:
            return bool(self.values) and all(map(_whole, self.values))
        is_attributes = all(value.startswith("{") for value in self.values)
        return not (is_attributes or self.values <= _LINKS or all(map(is_date, self.values)))

    @property
    def is_unique(self) -> bool:
        return len(self.values) == len(self.filled) >= _FEWEST_ROWS

    @property
    def is_rising(self) -> bool:
        if not (self.are_numbers and self.may_hold_vertices):
            return False
        return all(int(one) <= int(other) for one, other in pairwise(self.filled))


class Ends(NamedTuple):
    source: Column
    target: Column


def _whole(cell: str) -> str:
    """The number in its plain spelling, or "" if it is no whole one."""
    if cell.isascii() and cell.isdigit():
        return cell[:30]
    try:
        value = float(cell.replace(",", "."))
    except ValueError:
        return ""
    return str(int(value)) if value.is_integer() else ""


def _overlap(one: Column, other: Column) -> float:
    return len(one.values & other.values) / max(len(one.values | other.values), 1)


def _loops(one: Column, other: Column) -> int:
    return sum(bool(u) and u == v for u, v in zip(one.cells, other.cells, strict=True))


def _are_like_edges(one: Column, other: Column) -> bool:
    """They share values, and are not two columns of a class or a colour, which often agree."""
    is_varied = len(one.values | other.values) > 2 or len(one.cells) < _FEWEST_ROWS
    return bool(_overlap(one, other)) and is_varied and 3 * _loops(one, other) <= len(one.cells)


def chosen_ends(columns: Sequence[Column], wanted: Sequence[Any]) -> Ends:
    """By name, or by a place that is counted from 1."""
    found = []
    for each in map(str, wanted):
        if each.isascii() and each.isdigit():
            matching = [it for it in columns if str(it.place + 1) == each.lstrip("0")]
        else:
            matching = [it for it in columns if it.name == each]
            matching = matching or [it for it in columns if it.name.casefold() == each.casefold()]
        if not matching:
            titles = ", ".join(quoted(it.name) for it in columns[:_MOST_COLUMNS] if it.name)
            raise InputError(
                f"There is no column {quoted(each)}: the table has "
                f"{counted(len(columns), 'column')}, counted from 1{titles and f' ({titles})'}."
            )
        found.append(matching[0])
    if found[0] is found[1]:
        raise InputError(f"Both ends of an edge cannot be in {found[0].title}.")
    return Ends(*found)


def find_ends(columns: Sequence[Column]) -> Ends:
    """By their names if those tell, and otherwise by what they hold."""
    header = [column.name for column in columns]
    if places := names.sure_ends(header):
        return Ends(*(columns[at] for at in places))
    used = [column for column in columns if column.values or column.name]
    if len(used) <= 2:
        return Ends(*(used if len(used) == 2 else columns[:2]))
    usable = [column for column in used if column.may_hold_vertices]
    if any(header):
        named = [column for column in usable if not names.is_no_end(column.name)]
        usable = named if len(named) > 1 else [it for it in usable if it.name]
    if len(usable) < 2:  # so its vertices are dates, or numbers such as 1.1
        usable = used[:2] if all(it.are_numbers for it in used[2:]) else usable
    if len(usable) < 2:
        raise Unclear("no two columns could hold vertices")
    if len(usable) == 2:
        return Ends(*usable)
    return _by_names(usable, header) or _by_content(usable[:_MOST_COLUMNS])


def _by_names(usable: Sequence[Column], header: list[str]) -> Ends | None:
    by_place = {column.place: column for column in usable}
    families = names.families(header)
    telling = [places for stem, places in families.items() if names.is_about_vertices(stem)]
    groups: list[Sequence[int]] = [
        *(telling or families.values()),
        names.doubtful_ends(header) or (),
    ]
    groups = [group for group in groups if group and set(group) <= by_place.keys()]
    for group in groups:
        if len(group) > 2:
            raise Unclear(f"{len(group)} columns are named like {by_place[group[0]].title}")
    pairs = [Ends(by_place[first], by_place[second]) for first, second in groups]
    return pairs[0] if len(pairs) == 1 else None


def _by_content(usable: Sequence[Column]) -> Ends:
    words = [column for column in usable if not column.are_numbers]
    word_pairs = [Ends(*pair) for pair in combinations(words, 2) if _are_like_edges(*pair)]
    number_pair = _among_numbers([column for column in usable if column.are_numbers], usable)
    found = word_pairs + ([number_pair] if number_pair else [])
    if len(found) == 1:
        return found[0]
    if found:
        raise Unclear("more than two columns could hold vertices")
    if all(column.are_numbers for column in usable[2:]):
        return Ends(*usable[:2])
    if len(words) == 2:
        return Ends(*words)
    raise Unclear("no two columns share their vertices")


def _among_numbers(numbers: Sequence[Column], usable: Sequence[Column]) -> Ends | None:
    """As a rule, two columns of vertices come first, and any further numbers are their values."""
    if len(numbers) < 2 or sum(it.place < numbers[0].place for it in usable) > 1:
        return None
    first, second, *rest = numbers
    if rest and len(first.cells) >= _FEWEST_ROWS:
        for later in map(Ends._make, pairwise(numbers[1:4])):
            if _is_rival(first, second, later):
                return _settle(first, second, later)
    if any(_is_more_targets(first, second, column) for column in rest):
        raise Unclear("some lines have more vertices than others")
    return Ends(first, second) if _are_like_edges(first, second) else None


def _is_rival(first: Column, second: Column, later: Ends) -> bool:
    """Whether the first column could as well hold ids, times, or vertices with a list each."""
    if _loops(*later) or "" in later.target.cells:
        return False
    if first.is_unique and not later.source.is_unique and _overlap(*later):
        return True
    return _overlap(*later) >= 0.3 > 3 * _overlap(first, second)


def _settle(first: Column, second: Column, later: Ends) -> Ends:
    vertices = later.source.values | later.target.values
    is_time = first.is_rising and int(first.filled[0]) >= _TIME_STAMPS
    is_apart = vertices.isdisjoint(first.values) or 2 * len(first.values) >= 3 * len(vertices)
    if is_time or (first.is_unique and is_apart):
        return later
    raise Unclear(
        f"the edges could be in columns {first.place + 1} and {second.place + 1}, or in "
        f"{later.source.place + 1} and {later.target.place + 1}"
    )


def _is_more_targets(first: Column, second: Column, column: Column) -> bool:
    """Whether a column that only some lines have holds vertices rather than weights."""
    if "" not in column.cells or _loops(first, column) or _loops(second, column):
        return False
    return 2 * len(column.values & (first.values | second.values)) >= len(column.values) > 1
