"""A program for dot.py: DOT on its input, and the graph as JSON on its output."""

import json
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

_MOST_BYTES = 2_000_000_000


def _each(first: Callable[[], Any], following: Callable[[Any], Any]) -> Iterator[Any]:
    with suppress(StopIteration):
        item = first()
        while item is not None:
            yield item
            item = following(item)


def main() -> None:
    # The bare bindings, as the classes round them take five times as long.
    from pygraphviz import graphviz as gv

    with suppress(ImportError, ValueError, OSError):  # Windows and macOS have no such limit
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
    with tempfile.TemporaryFile() as file:
        file.write(sys.stdin.buffer.read())
        file.seek(0)
        graph = gv.agread(file, None)

    def text(value: str | bytes | None) -> str:
        return value.decode(errors="replace") if isinstance(value, bytes) else value or ""

    nodes = [*_each(partial(gv.agfstnode, graph), partial(gv.agnxtnode, graph))]
    places = {int(node): at for at, node in enumerate(nodes)}
    edges = [
        (at, places[int(gv.aghead(edge))])
        for at, node in enumerate(nodes)
        for edge in _each(partial(gv.agfstout, graph, node), partial(gv.agnxtout, graph))
    ]
    names = [(text(gv.agnameof(node)), text(gv.agget(node, b"label"))) for node in nodes]
    print(json.dumps({"nodes": names, "edges": edges, "directed": bool(gv.agisdirected(graph))}))


if __name__ == "__main__":
    main()
