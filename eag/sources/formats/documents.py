"""Dictionaries and lists, from JSON or from Python: nodes with links, neighbours, or a table."""

from collections.abc import Mapping
from numbers import Number
from typing import Any

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.links import Link, LinkReader, by_lower_name, is_collection, unwrapped
from eag.sources.formats.tables.names import end_fields
from eag.sources.formats.tables.procedure import read_table
from eag.sources.formats.tables.table import Findings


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
            self._links.note(messages.DIRECTIONS)
        nodes = _entries(members.get("nodes", members.get("vertices")), by_id=True)
        links = members.get("edges", members.get("links"))
        lists = members.get("adjacency")  # NetworkX's, in the order of the nodes
        if nodes and is_collection(lists) and all(map(is_collection, lists)):
            links = [(node, end) for node, ends in zip(nodes, lists, strict=False) for end in ends]
        if is_collection(links):
            return self._links.read(nodes, _entries(links))
        if all(isinstance(members.get(name), list) for name in ("columns", "data")):
            return self._from_rows(_split_frame(members))
        for name in () if nodes else ("elements", "graph", "graphs", "data"):
            # A vertex may have a wrapper's name, but its neighbours hold nothing further.
            parts = _cells(members[name]) if is_collection(members.get(name)) else []
            if any(isinstance(part, Link) or (is_collection(part) and len(part)) for part in parts):
                if name == "graphs" and parts[1:]:
                    self._links.note(messages.FIRST_GRAPH)
                return self.graph_of(parts[0] if name == "graphs" else members[name])
        if content and all(map(_is_link, content.values())):
            return self._from_rows([*content.values()])
        if content and "nodes" not in members and all(map(is_collection, content.values())):
            if _are_columns(content) or self._choices.columns:
                return self._from_table({name: _cells(content[name]) for name in content})
            return self._links.read_neighbours(content)
        raise InputError(
            f"The {'JSON' if self._is_json else 'dictionary'} holds no graph: it needs a list of "
            "“links” or “edges”, columns such as “source” and “target”, or for each vertex a list "
            "of its neighbours."
        )

    def _from_rows(self, entries: list[Any]) -> Graph:
        rows = [*map(unwrapped, entries)]
        if any(isinstance(row, Link | Mapping) for row in rows[:1] + rows[-1:]):
            nodes = [row for row in rows if not _is_link(row)]
            if 0 < len(nodes) < len(rows):  # Cytoscape lists nodes and links together
                return self._links.read(nodes, [*filter(_is_link, rows)])
            if len({*map(type, rows)}) > 1:
                rows = [row._asdict() if isinstance(row, Link) else row for row in rows]
        return self._from_table(rows)

    def _from_table(self, content: Mapping[Any, Any] | list[Any]) -> Graph:
        from eag.sources.formats.tables.holding import held_table  # pandas is slow to import

        table = held_table(content, self._links.id_of if self._is_json else None)
        table.is_sorted_by_number = not self._is_json
        return read_table(table, self._choices, self._findings)


def _is_link(row: Any) -> bool:
    """Fields such as "source" could also be neighbours, each with its attributes."""
    if not isinstance(row, Mapping) or not end_fields(tuple(row), only_sure=True):
        return isinstance(row, Link)
    return not all(isinstance(value, Mapping) and "id" not in value for value in row.values())


def _cells(column: Any) -> list[Any]:
    return [*(column.values() if isinstance(column, Mapping) else column)]


def _entries(collection: Any, *, by_id: bool = False) -> list[Any]:
    """Nodes or links as a list, whatever holds them."""
    if hasattr(collection, "tolist") or hasattr(collection, "columns"):  # an array, or a data frame
        return [
            *(
                collection.tolist()
                if hasattr(collection, "tolist")
                else collection.to_dict("records")
            )
        ]
    if not isinstance(collection, dict):
        return [*collection] if is_collection(collection) else []
    if by_id:  # as the JSON Graph Format has them
        return [by_lower_name(node) | {"id": id_} for id_, node in collection.items()]
    if _are_columns(collection):
        rows = zip(*map(_cells, collection.values()), strict=True)
        return [dict(zip(collection, row, strict=True)) for row in rows]
    return [*collection.values()]


def _split_frame(members: dict[str, Any]) -> list[Any]:
    """As pandas saves it in three parts. Its index counts only if it labels a matrix."""
    header, index, rows = members["columns"], _entries(members.get("index")), members["data"]
    if set(map(str, index)).isdisjoint(map(str, header)):
        return [header, *rows]
    return [
        ["", *header],
        *([label, *_entries(row)] for label, row in zip(index, rows, strict=False)),
    ]


def _are_columns(members: Mapping[Any, Any]) -> bool:
    """They are of one length, and are named like an edge's ends or cannot be neighbours."""
    columns, header = [*members.values()], {*map(str, members)}
    if len(columns) < 2 or not all(map(is_collection, columns)) or len({*map(len, columns)}) > 1:
        return False
    first, is_named = columns[0], bool(end_fields(tuple(members)))
    values = [set(map(str, column)) for column in columns]
    is_apart = all(map(header.isdisjoint, values))
    if isinstance(first, Mapping):  # by the rows' numbers
        is_numbered = is_apart and values[0] == {*map(str, range(len(first)))}
        has_values = any(not isinstance(cell, Mapping) for cell in first.values())
        return values.count(values[0]) == len(values) and has_values and (is_numbered or is_named)
    is_square = len(first) == len(columns) > 2 and all(isinstance(cell, Number) for cell in first)
    has_repeats = any(len(column) < len(first) for column in values)
    are_entries = len(first) > 2 and all(2 * len(column) <= len(first) + 1 for column in values[1:])
    return is_square or are_entries or (is_apart and (is_named or has_repeats))
