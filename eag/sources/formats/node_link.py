"""JSON with nodes and links, as NetworkX, d3, Cytoscape.js, vis.js and graphology write it."""

import json
import re
import unicodedata
from collections.abc import ValuesView
from typing import Any, NamedTuple

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import messages
from eag.sources.formats.messages import line_error, quoted
from eag.sources.formats.records import NodesAndLinks
from eag.sources.formats.source import Source

_START = re.compile(rb'(?:(?://|/\*).*\s*)?(?:\[\s*)?\{\s*(?:"(?:[^"\\]|\\.)*"\s*:|\})')
_END_NAMES = (("source", "target"), ("from", "to"), ("src", "dst"))
_WRAPPERS = ("elements", "graph", "data")


class _Link(NamedTuple):
    """Far smaller than its dictionary, of which a large file has millions."""

    source: Any
    target: Any
    weight: Any = None


def recognises(source: Source) -> bool:
    return bool(_START.match(source.head))


def _slim(members: dict[str, Any]) -> Any:
    if isinstance(members.get("data"), _Link):  # Cytoscape's
        return members["data"]
    for first, second in _END_NAMES:
        if first in members and second in members:
            return _Link(
                members[first], members[second], members.get("weight", members.get("value"))
            )
    return members


def read(source: Source) -> Graph:
    try:
        document = json.loads(source.text, object_hook=_slim)
        return _graph(document)
    except json.JSONDecodeError as error:
        raise line_error(error.lineno, f"the JSON is broken or cut off ({error.msg})") from None
    except RecursionError:
        raise InputError("The JSON is nested too deeply to be a graph.") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("The JSON has a number that is too long to be an id.") from None


def _graph(document: Any) -> Graph:
    records = NodesAndLinks()
    nodes, links = _parts(document, records)
    ids = [_add_node(records, node, at) for at, node in enumerate(nodes)]
    ends = [end for link in links for end in link[:2]]
    # d3 may name a node by its place in the list.
    are_places = all(type(end) is int and 0 <= end < len(ids) for end in ends)
    by_place = are_places and not all(str(end) in records.names for end in ends)
    for link in links:
        one, other = (ids[end] if by_place else _id(end) for end in link[:2])
        records.add_edge(one, other)
        if link.weight is not None:
            records.weigh_last_edge(link.weight)
    return records.graph()


def _parts(document: Any, records: NodesAndLinks) -> tuple[list[Any], list[_Link]]:
    if isinstance(document, list) and any(isinstance(each, _Link) for each in document):
        others = [each for each in document if not isinstance(each, _Link)]
        return others, [each for each in document if isinstance(each, _Link)]
    if isinstance(document, _Link):  # a data frame, column by column
        columns = [it.values() if isinstance(it, dict) else it for it in document if it is not None]
        if all(isinstance(it, list | ValuesView) for it in columns) and len(columns) > 1:
            return [], [_Link(*row) for row in zip(*columns, strict=False)]
    members = document if isinstance(document, dict) else {}
    if members.get("directed") is True:
        records.note(messages.DIRECTIONS)
    nodes = members.get("nodes", members.get("vertices", []))
    links = members.get("edges", members.get("links"))
    if isinstance(nodes, dict):  # the JSON Graph Format's, by id
        nodes = [{**(it if isinstance(it, dict) else {}), "id": id_} for id_, it in nodes.items()]
    lists = members.get("adjacency")  # NetworkX's, in the order of the nodes
    if (
        isinstance(lists, list)
        and isinstance(nodes, list)
        and all(isinstance(it, list) for it in lists)
    ):
        links = [
            [node, other] for node, others in zip(nodes, lists, strict=False) for other in others
        ]
    if isinstance(links, list) and isinstance(nodes, list):
        return nodes, [*map(_link, links)]
    for name in _WRAPPERS:
        if name in members and "nodes" not in members and isinstance(members[name], dict | list):
            return _parts(members[name], records)
    if members and "nodes" not in members and all(map(_is_list_of_ids, members.values())):
        records.note("Each member was read as a vertex and its neighbours.")
        return [*members], [_Link(id_, it) for id_, others in members.items() for it in others]
    if members.get("format") == "eag-experiment":
        raise InputError("The file is a saved experiment, not a graph: open it under Save or open.")
    raise InputError(
        "The JSON holds no graph: it needs a list of “links” or “edges”, each with a “source” "
        "and a “target”."
    )


def _is_list_of_ids(value: Any) -> bool:
    return isinstance(value, list) and all(type(each) in (str, int) for each in value)


def _link(entry: Any) -> _Link:
    if isinstance(entry, _Link):
        return entry
    if isinstance(entry, list) and len(entry) in (2, 3):
        return _Link(*entry)
    raise InputError(f"The link {quoted(json.dumps(entry))} lacks its “source” or its “target”.")


def _id(value: Any) -> str | None:
    if isinstance(value, dict):  # d3 puts the nodes themselves into the links
        return _id(value.get("id", value.get("key", value.get("name", value.get("index")))))
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, list):  # a tuple of NetworkX's
        return str(tuple(value))
    return None if value is None else _text(value)


def _text(value: Any) -> str:
    whole = str(value).encode(errors="replace").decode()  # JSON allows half a surrogate pair
    return unicodedata.normalize("NFC", whole.strip())


def _add_node(records: NodesAndLinks, node: Any, place: int) -> str:
    if not isinstance(node, dict):
        return records.add_node(_id(node))
    inner = node.get("data", node.get("attributes"))
    node = inner | node if isinstance(inner, dict) else node
    id_ = records.add_node(_id(node) or str(place))
    records.names[id_] = _text(node.get("label") or node.get("name") or "")
    if "weight" in node:
        records.note(messages.VERTEX_WEIGHTS)
    return id_
