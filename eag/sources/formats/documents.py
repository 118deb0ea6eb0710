"""Dictionaries and lists, from JSON or from Python: nodes with links, neighbours, or a table."""

from collections.abc import Mapping
from functools import lru_cache
from numbers import Number
from typing import Any

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.links import Link, LinkReader, by_lower_name, is_collection, unwrapped
from eag.sources.formats.tables import names
from eag.sources.formats.tables.procedure import read_table
from eag.sources.formats.tables.table import Findings

_WRAPPERS = ("elements", "graph", "graphs", "data")
_MOST_FIELDS = 40  # that are searched for the names of an edge's ends


class Document:
    def __init__(self, choices: FileChoices, findings: Findings, *, is_json: bool) -> None:
        self._choices, self._findings, self._is_json = choices, findings, is_json
        self._links = LinkReader(choices.columns, keeps_objects=not is_json)

    def graph_of(self, content: Any) -> Graph:
        if not isinstance(content, Mapping):
            return self._from_rows([content] if isinstance(content, Link) else content)
        members = by_lower_name(content)
        if members.get("format") == "eag-experiment":
            raise InputError(
                "The file is a saved experiment, not a graph: open it under Save or open."
            )
        if members.get("directed") is True:
            self._links.records.note(messages.DIRECTIONS)
        nodes = members.get("nodes", members.get("vertices"))
        links = members.get("edges", members.get("links"))
        lists = members.get("adjacency")  # NetworkX's, in the order of the nodes
        if is_collection(nodes) and is_collection(lists) and all(map(is_collection, lists)):
            links = [(node, end) for node, ends in zip(nodes, lists, strict=False) for end in ends]
        if is_collection(links):
            return self._links.from_lists(_entries(nodes, by_id=True), _entries(links, by_id=False))
        if all(isinstance(members.get(name), list) for name in ("columns", "data")):
            return self._from_rows(_split_frame(members))
        if nodes is None and (inner := self._wrapped_in(members)):
            return self.graph_of(inner)
        if content and all(map(_is_link, content.values())):
            return self._from_rows([*content.values()])
        if content and nodes is None and all(map(is_collection, content.values())):
            if _are_columns(content) or self._choices.columns:
                return self._from_table(content)
            return self._links.from_neighbours(content)
        raise InputError(
            f"The {'JSON' if self._is_json else 'dictionary'} holds no graph: it needs a list of "
            "“links” or “edges”, columns such as “source” and “target”, or for each vertex a list "
            "of its neighbours."
        )

    def _wrapped_in(self, members: dict[str, Any]) -> Any:
        """A vertex may have a wrapper's name, but its neighbours hold nothing further."""
        for name in _WRAPPERS:
            if is_collection(inner := members.get(name)) and any(
                isinstance(part, Link) or (is_collection(part) and len(part))
                for part in _cells(inner)
            ):
                if name == "graphs" and len(inner) > 1:
                    self._links.records.note(messages.FIRST_GRAPH)
                return _cells(inner)[0] if name == "graphs" else inner
        return None

    def _from_rows(self, entries: list[Any]) -> Graph:
        rows = [*map(unwrapped, entries)]
        if not rows or not any(isinstance(row, Link | Mapping) for row in (rows[0], rows[-1])):
            return self._from_table(rows)
        links = [*filter(_is_link, rows)]
        if 0 < len(links) < len(rows):  # Cytoscape lists nodes and links together
            return self._links.from_lists([row for row in rows if not _is_link(row)], links)
        if len({*map(type, rows)}) > 1:
            rows = [row._asdict() if isinstance(row, Link) else row for row in rows]
        return self._from_table(rows)

    def _from_table(self, content: Mapping[Any, Any] | list[Any]) -> Graph:
        from eag.sources.formats.tables import holding  # pandas is slow to import

        convert = self._links.id_of if self._is_json else None
        if isinstance(content, Mapping):
            table = holding.columns_table(
                {name: _cells(content[name]) for name in content}, convert
            )
        else:
            table = holding.rows_table(content, convert)
        table.is_sorted_by_number = not self._is_json
        return read_table(table, self._choices, self._findings)


@lru_cache(maxsize=100)
def _name_the_ends(fields: tuple[Any, ...]) -> bool:
    return bool(names.sure_ends([*map(str, fields[:_MOST_FIELDS])]))


def _is_link(row: Any) -> bool:
    """Fields such as "source" could also be neighbours, each with its attributes."""
    if not isinstance(row, Mapping) or not _name_the_ends(tuple(row)):
        return isinstance(row, Link)
    return not all(isinstance(value, Mapping) and "id" not in value for value in row.values())


def _cells(column: Any) -> list[Any]:
    return [*(column.values() if isinstance(column, Mapping) else column)]


def _entries(collection: Any, *, by_id: bool) -> list[Any]:
    """Nodes or links as a list, whatever holds them."""
    if hasattr(collection, "columns"):  # a data frame
        return [*collection.to_dict("records")]
    if hasattr(collection, "tolist"):
        return [*collection.tolist()]
    if not isinstance(collection, dict):
        return [*collection] if is_collection(collection) else []
    if by_id:  # as the JSON Graph Format has them
        nodes = collection.items()
        return [{**(node if isinstance(node, dict) else {}), "id": id_} for id_, node in nodes]
    if _are_columns(collection):
        rows = zip(*map(_cells, collection.values()), strict=True)
        return [dict(zip(collection, row, strict=True)) for row in rows]
    return [*collection.values()]


def _split_frame(members: dict[str, Any]) -> list[Any]:
    """As pandas saves it in three parts. Its index counts only if it labels a matrix."""
    header, index, rows = members["columns"], members.get("index"), members["data"]
    are_rows = isinstance(index, list) and all(isinstance(row, list) for row in rows)
    if not are_rows or set(map(str, index or ())).isdisjoint(map(str, header)):
        return [header, *rows]
    return [["", *header], *([label, *row] for label, row in zip(index or (), rows, strict=False))]


def _are_columns(members: Mapping[Any, Any]) -> bool:
    """They are of one length, and are named like an edge's ends or cannot be neighbours."""
    columns, header = [*members.values()], [*map(str, members)]
    if len(columns) < 2 or not all(map(is_collection, columns)) or len({*map(len, columns)}) > 1:
        return False
    first, is_named = columns[0], len(header) < _MOST_FIELDS and bool(names.named_ends(header))
    if isinstance(first, Mapping):
        rows = [*map(str, first)]
        is_numbered = rows == [*map(str, range(len(rows)))] and set(header).isdisjoint(rows)
        are_alike = all([*map(str, column)] == rows for column in columns)
        has_values = not any(isinstance(cell, Mapping) for cell in first.values())
        return bool(rows) and are_alike and has_values and (is_numbered or is_named)
    values, own_names = [set(map(str, column)) for column in columns], set(header)
    is_apart = all(own_names.isdisjoint(column) for column in values)
    is_square = len(first) == len(columns) > 2 and all(isinstance(cell, Number) for cell in first)
    has_repeats = any(len(column) < len(first) for column in values)
    are_entries = len(first) > 2 and all(2 * len(column) <= len(first) + 1 for column in values[1:])
    return is_square or are_entries or (is_apart and (is_named or has_repeats))
