"""Nodes and links that a document lists, in JSON or in Python."""

import unicodedata
from collections.abc import Collection, Iterable, Mapping
from itertools import chain
from numbers import Number
from typing import Any, NamedTuple, TypeGuard

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.messages import VERTEX_WEIGHTS, number_beside_text, quoted
from eag.sources.formats.records import NodesAndLinks
from eag.sources.formats.tables.names import end_fields

_ID_FIELDS = ("id", "key", "name", "index")


class Link(NamedTuple):
    """Far smaller than its dictionary, of which a large file has millions."""

    source: Any
    target: Any
    weight: Any = None


class LinkReader(NodesAndLinks):
    def __init__(self, chosen_fields: tuple[Any, Any] | None, *, keeps_objects: bool) -> None:
        super().__init__()
        self._chosen_fields, self._keeps_objects = chosen_fields, keeps_objects
        self._objects: dict[str, Any] = {}  # by id
        self._ids: dict[str | int, str] = {}  # as most come many times

    def read_neighbours(self, lists: Mapping[Any, Any]) -> Graph:
        links = [
            Link(vertex, other, _weight_in(others[other]) if isinstance(others, Mapping) else None)
            for vertex, others in lists.items()
            for other in others
        ]
        if not self._keeps_objects or len({*map(len, lists.values())}) == 1:  # as columns are
            self.note("Each member was read as a vertex and its neighbours.")
        for id_ in dict.fromkeys(map(self.id_of, lists)):
            self.add_node(id_)
        return self.read([], links)

    def read(self, nodes: list[Any], entries: list[Any]) -> Graph:
        links = [entry if isinstance(entry, Link) else self._link(entry) for entry in entries]
        ends = [self.id_of(end) for link in links for end in link[:2]]
        if nodes:
            ids = self._declare([by_lower_name(unwrapped(node)) for node in nodes], set(ends))
            ends = [ids.get(end, end) for end in ends]
        else:
            for id_ in (end for end in ends if end and end not in self.names):
                self.add_node(id_)
        for link, source, target in zip(links, ends[::2], ends[1::2], strict=True):
            self.add_edge(source, target)
            if link.weight is not None:
                self.weigh_last_edge(link.weight)
        return self.graph(self._objects)

    def id_of(self, value: Any) -> str | None:
        if type(value) in (str, int) and value in self._ids:
            return self._ids[value]
        if isinstance(value, Mapping):  # d3 puts the nodes themselves into the links
            return self.id_of(next((value[field] for field in _ID_FIELDS if field in value), None))
        value = tuple(value) if isinstance(value, list) else value  # a tuple of NetworkX's
        if value is None or value != value:
            return None
        id_ = _text(int(value) if isinstance(value, float) and value.is_integer() else value)
        known = self._objects.setdefault(id_, value) if self._keeps_objects else value
        if isinstance(known, str) != isinstance(value, str):
            self.note(number_beside_text(id_))
        return self._ids.setdefault(value, id_) if type(value) in (str, int) else id_

    def _declare(self, nodes: list[dict[str, Any]], ends: set[Any]) -> dict[Any, str]:
        """Gives each node's id by what the links call it: its id, another field, or its place."""
        ids = [self.id_of(node) or str(place) for place, node in enumerate(nodes)]
        places = [*map(str, range(len(ids)))]
        if len(set(ids)) < len(ids) and not any("id" in node for node in nodes):  # namesakes
            ids = places
        for id_, node in zip(ids, nodes, strict=True):
            self.names[self.add_node(id_)] = _text(node.get("label") or node.get("name") or "")
            if "weight" in node:
                self.note(VERTEX_WEIGHTS)
        fields = ([self.id_of(node.get(field)) for node in nodes] for field in nodes[0])
        namings: Iterable[list[Any]] = chain([ids], fields, [places])
        for naming in namings:
            if len(set(naming)) == len(ids) and ends - {None} <= set(naming):
                return dict(zip(naming, ids, strict=True))
        if ends.isdisjoint(ids):
            raise InputError(
                f"The links name vertices such as {quoted(min(ends - {None}))}, and no node has "
                "that id: give the links the ids of the nodes."
            )
        return {}

    def _link(self, entry: Any) -> Link:
        if isinstance(entry := unwrapped(entry), Mapping):
            fields = self._chosen_fields or end_fields(tuple(entry))
            if fields and all(field in entry for field in fields):
                return Link(entry[fields[0]], entry[fields[1]], _weight_in(entry))
        elif isinstance(entry, Link) or (is_collection(entry) and len(entry) in (2, 3)):
            source, target, weight, *_ = *entry, None
            return Link(source, target, _weight_in(weight))
        raise InputError(f"The link {quoted(str(entry))} lacks its “source” or its “target”.")


def is_collection(value: Any) -> TypeGuard[Collection[Any]]:
    return isinstance(value, Collection) and not isinstance(value, str | bytes | Link)


def by_lower_name(entry: Any) -> dict[str, Any]:
    """Its fields. A node that has none is its own id."""
    fields = entry if isinstance(entry, Mapping) else {"id": entry}
    return {name.lower(): value for name, value in fields.items() if isinstance(name, str)}


def unwrapped(entry: Any) -> Any:
    """Cytoscape and graphology keep an entry's fields one level down."""
    inner = entry.get("data", entry.get("attributes")) if isinstance(entry, dict) else None
    if isinstance(inner, dict):
        return inner | {name: value for name, value in entry.items() if value is not inner}
    return inner if isinstance(inner, Link) else entry


def _weight_in(value: Any) -> Any:
    """Among its attributes, or by itself: then NaN is a matrix's "no edge"."""
    if isinstance(value, Mapping):
        return next((value[name] for name in ("weight", "Weight", "value") if name in value), None)
    if isinstance(value, Number | str) or hasattr(value, "dtype"):
        return value if value == value else 0
    return None


def _text(value: Any) -> str:
    whole = str(value).encode(errors="replace").decode()  # JSON allows half a surrogate pair
    return unicodedata.normalize("NFC", whole.strip())
