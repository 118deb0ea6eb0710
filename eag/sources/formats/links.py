"""Nodes and links that a document lists, in JSON or in Python."""

import unicodedata
from collections.abc import Collection, Mapping
from functools import lru_cache
from numbers import Number
from typing import Any, NamedTuple, TypeGuard

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.messages import quoted
from eag.sources.formats.records import NodesAndLinks
from eag.sources.formats.tables import names

_ID_FIELDS = ("id", "key", "name", "index")


class Link(NamedTuple):
    """Far smaller than its dictionary, of which a large file has millions."""

    source: Any
    target: Any
    weight: Any = None


class LinkReader:
    def __init__(self, end_fields: tuple[Any, Any] | None, *, keeps_objects: bool) -> None:
        self.records, self._end_fields = NodesAndLinks(), end_fields
        self._objects: dict[str, Any] | None = {} if keeps_objects else None  # by label
        self._ids: dict[str | int, str | None] = {}  # as most come many times

    def from_neighbours(self, lists: Mapping[Any, Any]) -> Graph:
        links = [
            Link(vertex, other, _weight_in(others[other]) if isinstance(others, Mapping) else None)
            for vertex, others in lists.items()
            for other in others
        ]
        vertices, neighbours = [*map(self.id_of, lists)], [self.id_of(end) for _, end, _ in links]
        may_be_columns = len({*map(len, lists.values())}) == 1
        if self._objects is None or may_be_columns or set(vertices).isdisjoint(neighbours):
            self.records.note("Each member was read as a vertex and its neighbours.")
        for id_ in dict.fromkeys([*vertices, *neighbours]):
            self.records.add_node(id_)
        return self._graph(links, {})

    def from_lists(self, nodes: list[Any], entries: list[Any]) -> Graph:
        links = [self._link(unwrapped(entry)) for entry in entries]
        ends = dict.fromkeys(self.id_of(end) for link in links for end in link[:2])
        fields = [
            by_lower_name(unwrapped(node)) if isinstance(node, Mapping) else {"id": node}
            for node in nodes or filter(None, ends)
        ]
        ids = self._add_nodes(fields)
        if None in ends or ends.keys() <= set(ids):
            return self._graph(links, {})
        # The links may name their nodes by another field, or by their place in the list.
        namings = [[self.id_of(node.get(field)) for node in fields] for field in fields[0]]
        namings.append([*map(str, range(len(ids)))])
        for naming in namings:
            if len(set(naming)) == len(ids) and ends.keys() <= set(naming):
                return self._graph(links, dict(zip(naming, ids, strict=True)))
        if ends.keys().isdisjoint(ids):
            raise InputError(
                f"The links name vertices such as {quoted(str(next(iter(ends))))}, and no node has "
                "that id: give the links the ids of the nodes."
            )
        return self._graph(links, {})

    def id_of(self, value: Any) -> str | None:
        if type(value) not in (str, int):
            return self._new_id(value)
        if value not in self._ids:
            self._ids[value] = self._new_id(value)
        return self._ids[value]

    def _new_id(self, value: Any) -> str | None:
        if isinstance(value, Mapping):  # d3 puts the nodes themselves into the links
            return self.id_of(next((value[field] for field in _ID_FIELDS if field in value), None))
        if value is None:
            return None
        if isinstance(value, list):  # a tuple of NetworkX's
            value = tuple(value)
        label = _text(int(value) if isinstance(value, float) and value.is_integer() else value)
        if self._objects is not None:
            known = self._objects.setdefault(label, value)
            if isinstance(known, str) != isinstance(value, str):
                self.records.note(messages.number_beside_text(label))
        return label

    def _add_nodes(self, nodes: list[dict[str, Any]]) -> list[str]:
        ids = [self.id_of(node) or str(place) for place, node in enumerate(nodes)]
        if len(set(ids)) < len(ids) and not any("id" in node for node in nodes):  # namesakes
            ids = [*map(str, range(len(ids)))]
        for id_, node in zip(ids, nodes, strict=True):
            self.records.add_node(id_)
            self.records.names[id_] = _text(node.get("label") or node.get("name") or "")
            if "weight" in node:
                self.records.note(messages.VERTEX_WEIGHTS)
        return ids

    def _link(self, entry: Any) -> Link:
        if isinstance(entry, Link):
            return entry
        if isinstance(entry, Mapping):
            fields = self._end_fields or _fields_of_ends(tuple(entry))
            if fields and all(field in entry for field in fields):
                return Link(entry[fields[0]], entry[fields[1]], _weight_in(entry))
        elif is_collection(entry) and len(entry) in (2, 3):
            source, target, *rest = entry
            return Link(source, target, _weight_in(rest[0]) if rest else None)
        raise InputError(f"The link {quoted(str(entry))} lacks its “source” or its “target”.")

    def _graph(self, links: list[Link], ids: dict[str | None, str]) -> Graph:
        for source, target, weight in links:
            one, other = self.id_of(source), self.id_of(target)
            self.records.add_edge(ids.get(one, one), ids.get(other, other))
            if weight is not None:
                self.records.weigh_last_edge(weight)
        return self.records.graph(self._objects)


def is_collection(value: Any) -> TypeGuard[Collection[Any]]:
    return isinstance(value, Collection) and not isinstance(value, str | bytes | Link)


def by_lower_name(members: Mapping[Any, Any]) -> dict[str, Any]:
    return {name.lower(): value for name, value in members.items() if isinstance(name, str)}


def unwrapped(entry: Any) -> Any:
    """Cytoscape and graphology keep an entry's fields one level down."""
    inner = entry.get("data", entry.get("attributes")) if isinstance(entry, dict) else None
    if isinstance(inner, dict):
        return inner | {name: value for name, value in entry.items() if value is not inner}
    return inner if isinstance(inner, Link) else entry


def _text(value: Any) -> str:
    whole = str(value).encode(errors="replace").decode()  # JSON allows half a surrogate pair
    return unicodedata.normalize("NFC", whole.strip())


@lru_cache(maxsize=100)
def _fields_of_ends(fields: tuple[Any, ...]) -> tuple[Any, Any] | None:
    named = names.named_ends([*map(str, fields)])
    return (fields[named[0][0]], fields[named[0][1]]) if named else None


def _weight_in(value: Any) -> Any:
    """Among its attributes, or by itself: then NaN is a matrix's "no edge"."""
    if isinstance(value, Mapping):
        return next((value[name] for name in ("weight", "Weight", "value") if name in value), None)
    if isinstance(value, Number | str) or hasattr(value, "dtype"):
        return value if value == value else 0
    return None
