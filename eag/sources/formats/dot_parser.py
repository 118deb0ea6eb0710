"""A program for dot.py: DOT on its input, and the graph as JSON on its output."""

import json
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import IO, Any

_MOST_BYTES = 2_000_000_000
_NAMING = ("label", "name")  # the second is igraph's


def _each(first: Callable[[], Any], following: Callable[[Any], Any]) -> Iterator[Any]:
    with suppress(StopIteration):
        item = first()
        while item is not None:
            yield item
            item = following(item)


def _by_private_bindings(file: IO[bytes]) -> dict[str, Any]:
    """pygraphviz does not document these, but the classes round them take five times as long."""
    from pygraphviz import graphviz as gv

    def text(value: str | bytes | None) -> str:
        return value.decode(errors="replace") if isinstance(value, bytes) else value or ""

    graph = gv.agread(file, None)
    nodes = [*_each(partial(gv.agfstnode, graph), partial(gv.agnxtnode, graph))]
    places = {int(node): at for at, node in enumerate(nodes)}
    edges = [
        (at, places[int(gv.aghead(edge))])
        for at, node in enumerate(nodes)
        for edge in _each(partial(gv.agfstout, graph, node), partial(gv.agnxtout, graph))
    ]
    names = [
        (text(gv.agnameof(node)), *(text(gv.agget(node, key.encode())) for key in _NAMING))
        for node in nodes
    ]
    return {"nodes": names, "edges": edges, "directed": bool(gv.agisdirected(graph))}


def _by_public_classes(file: IO[bytes]) -> dict[str, Any]:
    from pygraphviz import AGraph

    graph = AGraph()
    graph.read(file)
    # The text is UTF-8 by now, but labels are decoded by the charset that it declares.
    charset = graph.graph_attr.get("charset") or "utf-8"
    nodes = graph.nodes()
    labels = [
        [(node.attr.get(key) or "").encode(charset).decode() for node in nodes] for key in _NAMING
    ]
    places = {str(node): at for at, node in enumerate(nodes)}
    edges = [(places[tail], places[head]) for tail, head in graph.edges()]
    names = list(zip(places, *labels, strict=True))
    return {"nodes": names, "edges": edges, "directed": graph.is_directed()}


def _read_by(reader: Callable[[IO[bytes]], dict[str, Any]], text: bytes) -> dict[str, Any]:
    with tempfile.TemporaryFile() as file:
        file.write(text)
        file.seek(0)
        return reader(file)


def parse(text: bytes) -> dict[str, Any]:
    try:
        return _read_by(_by_private_bindings, text)
    except MemoryError:
        raise
    except Exception:
        return _read_by(_by_public_classes, text)


def main() -> None:
    with suppress(ImportError, ValueError, OSError):  # Windows and macOS have no such limit
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
    print(json.dumps(parse(sys.stdin.buffer.read())))


if __name__ == "__main__":
    main()
